"""From layers to an evaluated plan."""

import math
from collections.abc import Callable
from dataclasses import fields
from typing import Any

from .._notes import Note, Notes
from .._progress import Progress, part, silent
from ..geo._travel import Travel
from ..queueing._result import Result
from ..queueing.simulation._run import PRECISION
from ._by_period import period_tables
from ._by_type import type_tables
from ._dispatch import Dispatch
from ._doubts import check_study
from ._hospitals import Hospitals
from ._layers import result_layers, road_layer
from ._patrol import Patrol
from ._plan import Plan
from ._reading import Sources, read_study
from ._response_curve import response_curve
from ._solving import solve_study
from ._story import tell
from ._study import Settings, Study
from ._summary import summarise


def evaluate(
    atoms: Any,
    units: Any,
    *,
    calls_per_hour: float,
    service_minutes: float,
    atom_id: str | None = None,
    demand: str | None = None,
    incidents: Any = None,
    unit_id: str | None = None,
    unit_count: str | None = None,
    unit_type: str | None = None,
    service_field: str | None = None,
    own_work_rate: str | None = None,
    own_work_minutes: str | None = None,
    call_types: Any = None,
    dispatch: Dispatch | None = None,
    patrol: Patrol | None = None,
    hospitals: Hospitals | None = None,
    travel: Travel | None = None,
    include_travel: bool = True,
    queue: float | str = math.inf,
    queued_from: str = "base",
    target_minutes: float = 8.0,
    target_percent: float = 90.0,
    target_of: str = "response",
    standard: str = "own",
    handling_minutes: float = 0.0,
    turnout_minutes: float = 0.0,
    turnout_field: str | None = None,
    travel_scatter: float = 0.0,
    service_distribution: str = "exponential",
    service_spread: float = 0.5,
    own_travel: bool = False,
    method: str = "auto",
    precision: float = PRECISION,
    seed: int = 0,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Predict how a fleet performs. Layers are paths or GeoDataFrames.

    Args:
        atoms, atom_id: Polygons or points where calls arise, and their id field.
        demand, incidents: What spreads the calls: a field of the atoms, or a point layer.
        units, unit_id, unit_count: Stations or beats, their id field, and a field of units at each.
        service_minutes: Time on a call, besides travel to it if ``include_travel``.
        unit_type, service_field: Fields of the units: their type, and their own time on a call.
        own_work_rate, own_work_minutes: Fields of the units: how often an hour work of its own
            comes up for each unit, and how long it takes.
        call_types: A table with a row for each type of call, as the manual's recipes describe.
        queue: Places for calls that find every unit busy; with 0 they are passed on. With
            "per_unit", each unit has its own queue.
        queued_from: Whether a unit goes to a queued call from its "base" or its last "scene".
        target_minutes, target_percent, target_of: The standard: that this percentage of calls
            have a "response", or a "travel", within these minutes.
        standard: "nfpa_1710" or "nhs_category_1" in place of those three.
        handling_minutes, turnout_minutes, turnout_field: What a response adds to waiting and
            travel. The field gives turnout by station.
        own_travel: Add each trip's own travel to its time on a call, not the unit's mean.
        travel_scatter, service_distribution, service_spread: As for `System`.
        method, precision, seed: As for `solve`.
        progress: Called with the share done. It may raise `Cancelled`.
        on_note: Called with each (level, text) note as it arises.
    """
    given = locals()
    settings = Settings(**{own.name: given[own.name] for own in fields(Settings)})
    sources = Sources(**{name: given[name] for name in Sources._fields})
    notes = Notes(on_note)
    study, problems = read_study(sources, settings, notes, part(progress, 0, 0.5))
    return evaluate_study(study, problems, notes, part(progress, 0.5, 1))


def evaluate_study(study: Study, problems: Any, notes: Notes, progress: Progress) -> Plan:
    check_study(study, notes)
    result = solve_study(study, notes, part(progress, 0, 0.7))
    return plan_of(study, result, problems, notes, part(progress, 0.7, 1))


def plan_of(
    study: Study,
    result: Result,
    problems: Any,
    notes: Notes,
    progress: Progress,
    earlier: Plan | None = None,
) -> Plan:
    """``earlier`` is a plan of the same atoms and roads."""
    summary = summarise(study, result, part(progress, 0, 0.15))
    layers = result_layers(study, result, notes, part(progress, 0.15, 0.75))
    layers["roads"] = road_layer(study) if earlier is None else earlier.layers["roads"]
    layers["response_curve"] = response_curve(result, study.settings.target)
    layers |= type_tables(study, result, part(progress, 0.75, 1))
    layers |= period_tables(study, result)
    story = tell(study, summary, layers)
    return Plan(study, layers | {"problems": problems}, summary, notes.all, story)
