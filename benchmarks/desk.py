"""How soon the planning desk answers."""

import tempfile
from itertools import count
from pathlib import Path
from typing import Any

from measuring import SHARED, fastest, report
from siting import edmonton

from hypercube_planner.engine import Cancelled
from hypercube_planner.engine.planning import evaluate
from hypercube_planner.plugin.panel.workbench import Request, Workbench


def run() -> None:
    if not (SHARED / "data").is_dir():
        return
    with tempfile.TemporaryDirectory() as folder:
        city, path = edmonton(folder), Path(folder, "plan.gpkg")
        evaluate(**city).save(path)
        bench, tries = Workbench(), count()
        bench.answer(Request(path, (), path), lambda answer: None, lambda share: None)

        def drag(last: str) -> None:
            """To a new spot each time, until the answer of that stage is ready to be drawn."""

            def take(answer: Any) -> None:
                if answer.stage == last:
                    raise Cancelled

            edit = {"kind": "move", "station": 2, "to": [-113.55 + next(tries) / 500, 53.47]}
            try:
                bench.answer(Request(path, (edit,), path), take, lambda share: None)
            except Cancelled:
                return
            raise RuntimeError(f"No {last} answer came")

        jobs = lambda: evaluate(**city), lambda: drag("estimate"), lambda: drag("accurate")
        full, quick, accurate = fastest(*jobs)
    for name, seconds, most in ("first estimate", quick, 0.1), ("accurate answer", accurate, None):
        label = f"Time of the {name} over evaluate, Edmonton"
        report(label, seconds / full, "x", most=most, detail=f"{seconds:.3f} s, {full:.2f} s")
