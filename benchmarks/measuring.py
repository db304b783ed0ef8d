"""Timing, memory and printing for the benchmarks."""

import json
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from checkout import ROOT

from hypercube_planner.engine import System

SHARED = ROOT.parent / "shared"
missed: list[str] = []


def fastest(*jobs: Callable[[], Any], rounds: int = 5) -> list[float]:
    """Each job's best time in seconds. They take turns, so a busy spell slows them alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for at, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[at] = min(best[at], time.perf_counter() - start)
    return best


def in_new_process(job: Callable[..., Any], *arguments: Any) -> tuple[float, float]:
    """Seconds for the job, and the peak memory of its whole process in MB."""
    command = [sys.executable, __file__, job.__module__, job.__name__, json.dumps(arguments)]
    done = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True)
    seconds, megabytes = done.stdout.split()[-2:]
    return float(seconds), float(megabytes)


def report(
    name: str,
    value: float,
    unit: str = "",
    *,
    least: float | None = None,
    most: float | None = None,
    detail: str = "",
) -> None:
    goal = f"at least {least:g}" if least else f"at most {most:g}" if most else ""
    if (least and value < least) or (most and value > most):
        missed.append(name)
        goal += ": MISSED"
    shown = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    print(f"  {name:<58}{shown + ' ' + unit:<14}{goal:<24}{detail}", flush=True)


def square_city(units: int, atoms: int, load: float = 0.5, seed: int = 0, **options: Any) -> System:
    """Unequal service rates near 1, and right-angle travel in a unit square."""
    rng = np.random.default_rng(seed)
    bases, places = rng.random((units, 2)), rng.random((atoms, 2))
    service, calls = rng.uniform(0.7, 1.3, units), rng.exponential(size=atoms)
    return System(
        call_rates=calls / calls.sum() * load * service.sum(),
        service_rates=service,
        travel=sum(np.abs(bases[:, axis, None] - places[:, axis]) for axis in (0, 1)),
        **options,
    )


if __name__ == "__main__":
    chosen = getattr(__import__(sys.argv[1]), sys.argv[2])
    taken = fastest(lambda: chosen(*json.loads(sys.argv[3])), rounds=1)[0]
    status = dict(row.split(":", 1) for row in Path("/proc/self/status").read_text().splitlines())
    print(taken, int(status["VmHWM"].split()[0]) * 1024 / 1e6)
