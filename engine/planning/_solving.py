"""Solving a study, with errors and warnings in the analyst's terms."""

from typing import Any

import numpy as np

from ..._language import tr
from .._errors import InputError, OverloadError
from .._notes import Notes, counted, joined, percent
from .._progress import Progress, part
from ..queueing._methods import exact_model, obstacle
from ..queueing._mixture import Mixture, Part
from ..queueing._result import Result, Schedule
from ..queueing._solve import saturation, solve_on_schedule
from ._by_period import note_if_short, period_studies, units_within
from ._modelling import system_of
from ._study import Periods, Study

#: Above this share of calls that wait, their longer trips lengthen the waits noticeably.
_MANY_WAIT = 0.05


def solve_study(
    study: Study, notes: Notes, progress: Progress, schedule: Schedule | None = None
) -> Result:
    if study.periods is not None:
        return _solve_periods(study, study.periods, notes, progress)
    system, settings = system_of(study, notes), study.settings
    calibrating = settings.calibrating
    if settings.method != "auto" and (cannot := obstacle(system, settings.method, calibrating)):
        method = tr("exact") if settings.method == "exact" else tr("approximate")
        raise InputError(
            tr(
                'The {method} method cannot model {cannot}. Set "Method" to "Auto".',
                method=method,
                cannot=cannot,
            )
        )
    try:
        result = solve_on_schedule(
            system,
            settings.method,
            calibrating=calibrating,
            precision=settings.precision,
            seed=settings.seed,
            schedule=schedule,
            progress=progress,
        )
    except OverloadError as error:
        group = None
        if error.units is not None:
            group = study.stations.ids[np.unique(study.station_of_unit[list(error.units)])].tolist()
        units = len(error.units or system.travel)
        raise overload(units, error.calls * 60, error.capacity * 60, group) from None

    if calibrating and (saturated := saturation(system)) and saturated.load >= 1:
        notes.warn(
            tr(
                "A queue is rare here, but a long one would not clear. Waiting calls go to "
                "whichever unit finishes first, however far, and the units could then finish only "
                "{capacity:,.3g} calls an hour.",
                capacity=saturated.capacity * 60,
            )
        )
    elif calibrating and result.p_wait > _MANY_WAIT:
        notes.warn(
            tr(
                "{p_wait} of calls wait. They often get a distant unit, which keeps it busy for "
                "longer than its average, so real waits may be longer. Turn on \"Add each trip's "
                'own travel" under Advanced to see by how much.',
                p_wait=percent(result.p_wait),
            )
        )
    by_formula = result.method == "exact" and exact_model(system, calibrating) == "one unit"
    if by_formula and system.add_travel and system.atom_travel is not None:
        notes.warn(
            tr(
                "The formula for one unit takes each trip from a last scene to be independent of "
                'the one before. "Auto" follows the unit from call to call, so its waits differ a '
                "little."
            )
        )
    if result.method == "approximate":
        notes.warn(
            tr(
                "The approximation tends to put travel too low. Use it to compare plans quickly, "
                'and "Auto" for figures to act on.'
            )
        )
    if not result.error.precise:
        notes.warn(
            tr(
                "The simulation stopped at its limit of {calls:,} calls, short of the precision "
                "asked for. The summary gives the errors that remain.",
                calls=result.error.calls,
            )
        )
    return result


def _solve_periods(study: Study, periods: Periods, notes: Notes, progress: Progress) -> Result:
    parts = []
    for at, own in enumerate(period_studies(study)):
        name, hours, said = periods.names[at], periods.hours[at], Notes()
        try:
            result = solve_study(
                own, said, part(progress, at / len(periods.names), (at + 1) / len(periods.names))
            )
        except OverloadError as error:
            raise OverloadError(f"{name}: {error}", error.calls, error.capacity) from None
        notes.extend(note._replace(text=f"{name}: {note.text}") for note in said.all)
        note_if_short(name, hours, result, notes)
        parts.append(Part(result, hours / periods.hours.sum(), units_within(study, own)))
    return Mixture(system_of(study, Notes()), parts)


def overload(
    units: int, calls: float, capacity: float, group: list[Any] | None = None
) -> OverloadError:
    who, arriving = counted(units, "unit"), tr("{calls:,.4g} arrive", calls=calls)
    if group:
        names = joined([f'"{name}"' for name in group[:8]] + [tr("more")] * (len(group) > 8))
        who = tr("{who} at {names}", who=who, names=names)
        arriving = tr("{calls:,.4g} arrive that no other unit may take", calls=calls)
    return OverloadError(
        tr(
            "{who} can finish at most about {capacity:,.3g} calls an hour, but {arriving}, so the "
            'queue would grow without end. Add units, or set "When all units are busy" to "Pass '
            'the call on".',
            who=who,
            capacity=capacity,
            arriving=arriving,
        ),
        calls,
        capacity,
    )
