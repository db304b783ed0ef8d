"""The desk's side in the engine's thread. It holds the plans, and hands out only plain data."""

import json
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..background import explain
from ..features import Rows
from ..maps import styles
from ..maps.view import DISTRICT_COLOURS, View, view_of

Edit = dict[str, Any]
_PLANS_KEPT, _ANSWERS_KEPT = 3, 6


class Request(NamedTuple):
    path: Path
    edits: tuple[Edit, ...]
    baseline: Path


class Answer(NamedTuple):
    #: "estimate" or "accurate". In "waiting" and "failed", only the stations are up to date.
    stage: str
    view: View | None = None
    #: None if the plan is the baseline, or cannot be compared with it.
    baseline: View | None = None
    message: str = ""

    @property
    def has_figures(self) -> bool:
        return self.stage in ("estimate", "accurate")


class Refusal(NamedTuple):
    #: The place of the edit that could not be made.
    at: int
    message: str


class Workbench:
    def __init__(self) -> None:
        self._opened = lru_cache(_PLANS_KEPT)(_open)
        self._answers: dict[str, Any] = {}

    def answer(self, request: Request, send: Callable[[Any], None], check: Any) -> None:
        """``check`` is a progress callback that raises `Cancelled` after a newer request."""
        from ...engine import Cancelled, HypercubeError

        what_if, start = self._open(request.path)
        edits, outline = request.edits, start
        for at in range(len(edits)):
            try:
                what_if.study(edits[: at + 1])
            except Exception as error:
                return send(Refusal(at, explain(error)))
        if edits and _key(request) not in self._answers:
            outline = _outline(start, what_if.study(edits))
            send(self._quick(request, outline))
        try:
            plan = self._accurate(request, check)
        except Cancelled:
            raise
        except HypercubeError as error:
            return send(Answer("failed", outline, None, str(error)))
        send(self._compared(request, plan) if _has_baseline(request) else Answer("accurate", start))
        what_if.prepare()
        return None

    def save(self, request: Request, path: Path, check: Any) -> Path:
        from ...engine.planning import _plan_file

        plan = self._accurate(request, check)
        return _plan_file.write(plan, path, styles.for_plan(plan), in_use=True, progress=check)

    def _open(self, path: Path) -> tuple[Any, View]:
        return self._opened(path, _version(path))

    def _accurate(self, request: Request, check: Any) -> Any:
        key = _key(request)
        plan = self._answers.pop(key, None)
        self._answers[key] = plan or self._open(request.path)[0].accurate(request.edits, check)
        if len(self._answers) > _ANSWERS_KEPT:
            del self._answers[next(iter(self._answers))]
        return self._answers[key]

    def _quick(self, request: Request, outline: View) -> Answer:
        what_if, start = self._open(request.path)
        estimate = what_if.estimate(request.edits)
        if estimate is None:
            return Answer("waiting", outline)
        tables = {
            name: outline.tables[name].replaced(getattr(estimate, name), "unit_count", "minutes")
            for name in ("atoms", "units", "response_curve")
        }
        baseline = self._open(request.baseline)[1] if request.baseline.is_file() else None
        if baseline and baseline.values("atoms", "atom_id") != start.values("atoms", "atom_id"):
            baseline = None
        if baseline and estimate.atoms:
            tables["atom_changes"] = _changes(baseline, tables["atoms"])
        summary = {name: float(values[0]) for name, values in estimate.summary.items()}
        view = outline._replace(
            tables=outline.tables | tables,
            geometries=outline.geometries | {"atom_changes": start.geometries["atoms"]},
            summary=outline.summary | summary,
        )
        return Answer("estimate", view, baseline)

    def _compared(self, request: Request, plan: Any) -> Answer:
        from ...engine import HypercubeError
        from ...engine._notes import Notes
        from ...engine.planning.desk._comparison import compare

        try:
            other, baseline = self._open(request.baseline)
            return Answer("accurate", view_of(plan, compare(other.plan, plan, Notes())), baseline)
        except HypercubeError as error:
            return Answer("accurate", view_of(plan), None, str(error))


def _open(path: Path, version: Any) -> tuple[Any, View]:
    from ...engine.planning import Plan
    from ...engine.planning.desk._what_if import WhatIf

    plan = Plan.load(path)
    return WhatIf(plan), view_of(plan)


def _version(path: Path) -> Any:
    """So that a file which has been replaced is read again."""
    if not path.is_file():
        return None
    status = path.stat()
    return status.st_ino, status.st_size, status.st_mtime_ns


def _key(request: Request) -> str:
    return json.dumps([str(request.path), _version(request.path), request.edits])


def _has_baseline(request: Request) -> bool:
    return bool(request.edits) or request.path != request.baseline


def _outline(start: View, study: Any) -> View:
    """The stations as they now are, and none of the results that no longer hold."""
    from ...engine.planning._layers import frame

    columns = {"unit_id": study.stations.ids, "unit_count": study.fleet.counts}
    tables = {name: start.tables[name].only([]) for name in ("districts", "dispatches")}
    tables["units"] = Rows.of(
        frame(study, study.stations.shapes, columns | {"workload": float("nan")})
    )
    return start._replace(
        tables=start.tables | tables,
        summary=start.summary | {"calls_per_hour": study.settings.calls_per_hour},
        story=[],
        colours=[
            *start.colours,
            *(at % DISTRICT_COLOURS for at in range(len(start.colours), len(study.stations))),
        ],
    )


def _changes(baseline: View, atoms: Rows) -> Rows:
    from ...engine.planning.desk._comparison import rough_changes

    before, after = baseline.values("atoms", "mean_response_min"), atoms.values("mean_response_min")
    kinds = {"mean_response_change_min": "f", "outcome": "O"}
    return Rows(kinds, list(rough_changes(before, after)), atoms.wkb)
