"""A plan with changes: first a quick estimate, and then the accurate answer."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ...._language import tr
from ..._arrays import Array
from ..._errors import HypercubeError
from ..._notes import Note, Notes, counted, joined
from ..._progress import Progress, part, silent
from ...geo._trips import problem_layer
from .._doubts import check_study
from .._evaluate import plan_of
from .._plan import Plan
from .._solving import solve_study
from .._stations import note_new_sites
from .._study import Study
from ..search._given import open_plan, timer_of
from ._edits import Edit, Editor
from ._estimate import Estimate, corrected, rough_figures


class WhatIf:
    """Keeps the study after each edit, so that a further edit or an undo repeats no routing."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._start = open_plan(plan, Notes())[1]
        self._editor = Editor(self._start)
        self._steps: list[tuple[Edit, Study]] = []

    def prepare(self) -> None:
        """Do now what would otherwise delay the first estimate."""
        with suppress(HypercubeError):
            _ = self._rough_start, self._editor.timer

    def study(self, edits: Sequence[Edit]) -> Study:
        study = self._start
        for at, edit in enumerate(edits):
            if at >= len(self._steps) or self._steps[at][0] != edit:
                self._steps[at:] = [(edit, self._editor.apply(study, edit))]
            study = self._steps[at][1]
        return study

    def estimate(self, edits: Sequence[Edit]) -> Estimate | None:
        """None where the approximation has no answer."""
        before, after = self._rough_start, rough_figures(self.study(edits))
        return None if before is None or after is None else corrected(self.plan, before, after)

    def accurate(self, edits: Sequence[Edit], progress: Progress = silent) -> Plan:
        if not edits:
            return self.plan
        study, notes, problems = self.study(edits), Notes(), self.plan.layers["problems"]
        notes.extend(Note(*row) for row in study.notes)
        kinds = {edit["kind"] for edit in edits}
        if kinds & {"move", "open"}:
            trips = timer_of(study, "", notes).trips(study.stations, study.atoms, silent)
            problems = problem_layer(trips.problems, study.stations, study.atoms, study.crs)
            note_new_sites(self._start, notes)
        changes = _changes(self._start, study, "paint" in kinds)
        notes.extend(Note("info", text) for text in changes)
        _note_lists(self._start, study, notes)
        study = replace(study, notes=np.array(notes.all, object).reshape(-1, 2))
        check_study(study, notes)
        result = solve_study(study, notes, part(progress, 0.1, 0.7))
        plan = plan_of(study, result, problems, notes, part(progress, 0.7, 1), self.plan)
        _note_vain_paint(plan, edits, notes)
        return replace(plan, story=changes + plan.story)

    @cached_property
    def _rough_start(self) -> Estimate | None:
        return rough_figures(self._start)


def _earlier(start: Study, study: Study) -> tuple[Array, Array]:
    """By station: the kilometres that it has moved, and the units that it had."""
    old, new = len(start.stations), len(study.stations) - len(start.stations)
    km = np.hypot(*(study.stations.xy[:old] - start.stations.xy).T) / 1000
    return np.pad(km, (0, new)), np.pad(start.fleet.counts, (0, new))


def _changes(start: Study, study: Study, painted: bool) -> list[str]:
    ids, counts, (km, had) = study.stations.ids, study.fleet.counts, _earlier(start, study)
    changes = [
        tr('"{station}" moved {km:.1f} km', station=ids[at], km=km[at]) for at in km.nonzero()[0]
    ]
    changes += [
        tr(
            'units at "{station}" from {before} to {after}',
            station=ids[at],
            before=had[at],
            after=counts[at],
        )
        for at in np.flatnonzero(had != counts)
    ]
    before, after = start.settings.calls_per_hour, study.settings.calls_per_hour
    if before != after:
        changes.append(
            tr("calls an hour from {before:.4g} to {after:.4g}", before=before, after=after)
        )
    if painted or (study.rules.send_closest and not start.rules.send_closest):
        changes.append(tr("other districts"))
    return [tr("Changed on the map: {changes}.", changes=joined(changes))] * bool(changes)


def _note_lists(start: Study, study: Study, notes: Notes) -> None:
    ids, counts, (km, had) = study.stations.ids, study.fleet.counts, _earlier(start, study)
    listed = study.rules.listed(study.minutes.shape).any(axis=1)
    if not (listed.any() and start.rules.listed(start.minutes.shape).any()):
        return
    if (kept := (km > 0) & listed).any():
        notes.warn(
            tr(
                '"{station}" has moved, but keeps its district and its place on the run cards. '
                "Paint it a new district, or let the closest unit go.",
                station=ids[kept.argmax()],
            )
        )
    if (unlisted := (counts > 0) & (had == 0) & ~listed).any():
        notes.warn(
            tr(
                '"{station}" is in no district and on no run card, so it goes only after the '
                "units that are. Paint it a district, or let the closest unit go.",
                station=ids[unlisted.argmax()],
            )
        )


def _note_vain_paint(plan: Plan, edits: Sequence[Edit], notes: Notes) -> None:
    wanted: dict[int, Any] = {}
    for edit in edits:
        if edit["kind"] == "paint":
            wanted |= dict.fromkeys(edit["atoms"], plan._study.stations.ids[edit["station"]])
        elif edit["kind"] == "drop_districts":
            wanted = {}
    district = plan.layers["atoms"]["district"].tolist()
    vain = [
        at for at, station in wanted.items() if pd.isna(district[at]) or district[at] != station
    ]
    if vain:
        notes.warn(
            tr(
                'The painted district does not hold for {atoms} (first: "{first}"). Its station '
                "has no unit or no route there, or another rule comes first.",
                atoms=counted(len(vain), "atom"),
                first=plan._study.atoms.ids[vain[0]],
            )
        )
