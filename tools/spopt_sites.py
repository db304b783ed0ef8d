"""Sites by spopt's p-median and maximal covering, which run in an environment of their own."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

PYTHON = Path(os.environ.get("HYPERCUBE_DEV", "nowhere"), "spopt", "bin", "python")


def spopt_sites(
    minutes: Any, calls: Any, count: int, target: float | None = None
) -> tuple[list[int], float]:
    """Rows of ``minutes``, and the seconds taken. Without a target, they are the medians."""
    with tempfile.TemporaryDirectory() as folder:
        np.savez(path := Path(folder, "case.npz"), minutes=minutes, calls=calls)
        command = [str(PYTHON), "-I", __file__, str(path), str(count), json.dumps(target)]
        done = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True)
    sites, seconds = json.loads(done.stdout.splitlines()[-1])
    return sites, seconds


def _solve(path: str, count: int, target: float | None) -> tuple[list[int], float]:
    import pulp
    from spopt.locate import MCLP, PMedian

    with np.load(path) as case:
        minutes, calls = case["minutes"].T.clip(max=1e3), case["calls"] / case["calls"].mean()
    start = time.perf_counter()
    if target is None:
        model = PMedian.from_cost_matrix(minutes, calls, p_facilities=count)
    else:
        model = MCLP.from_cost_matrix(minutes, calls, target, p_facilities=count)
    model.solve(pulp.HiGHS(msg=False), results=False)
    chosen = [at for at, site in enumerate(model.fac_vars) if site.value() > 0.5]
    return chosen, time.perf_counter() - start


if __name__ == "__main__":
    print(json.dumps(_solve(sys.argv[1], int(sys.argv[2]), json.loads(sys.argv[3]))))
