"""A study whose day has several periods: each one's own study, and its results."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from .._progress import silent
from ..queueing._mixture import Mixture
from ..queueing._result import Result
from ._by_type import by_place
from ._layers import by_station
from ._study import Study
from ._summary import summarise

_KEPT = (
    *("units", "calls_per_hour", "mean_travel_min", "mean_response_min", "p90_response_min"),
    *("within_target", "meets_standard", "p_wait", "p_lost", "mean_workload"),
    "mean_response_error_min",
)
#: A period needs about this many settling times for its start not to matter.
_SETTLINGS = 4


def period_studies(study: Study) -> list[Study]:
    periods, rules, found = study.periods, study.rules, []
    if periods is None:
        return []
    # Slower roads do not change who is sent.
    rules = replace(rules, guesses=study.minutes if rules.guesses is None else rules.guesses)
    for name, calls, pace, duty in zip(
        periods.names, periods.calls, periods.travel, periods.duty, strict=True
    ):
        shares, counts = (
            study.types.shares * calls,
            np.ceil(study.fleet.counts * duty - 1e-9).astype(np.int64),
        )
        if not study.types.are_met_by(counts).all():
            raise InputError(
                tr("Too few units are on duty in the period {period}. Add some.", period=name)
            )
        found.append(
            replace(
                study,
                periods=None,
                settings=replace(
                    study.settings,
                    calls_per_hour=float(study.settings.calls_per_hour * shares.sum()),
                ),
                types=replace(study.types, shares=shares / shares.sum()),
                fleet=replace(study.fleet, counts=counts),
                rules=rules,
                minutes=study.minutes * pace,
            )
        )
    return found


def units_within(whole: Study, part: Study) -> Array:
    same = whole.station_of_unit[:, None] == part.station_of_unit
    return np.asarray(same / whole.fleet.counts[whole.station_of_unit, None])


def note_if_short(name: str, hours: float, result: Result, notes: Notes) -> None:
    """A fleet forgets its past in about one time on a call, and more slowly the busier it is."""
    on_calls = (result.workload - result.own_workload).sum()
    minutes = on_calls / result.by_unit.dispatch_rate.sum() / max(1 - result.workload.mean(), 0.01)
    if 60 * hours < _SETTLINGS * minutes:
        notes.warn(
            tr(
                "The period {period} is too short to settle, which takes about {hours:.1f} hours "
                "here. Its real figures lie nearer those of the period before. Use longer periods.",
                period=name,
                hours=_SETTLINGS * minutes / 60,
            )
        )


def period_tables(study: Study, result: Result) -> dict[str, Any]:
    if study.periods is None or not isinstance(result, Mixture):
        return {}
    target, rows, atoms, units = study.settings.target, [], [], []
    for name, hours, own, (solved, _, _) in zip(
        study.periods.names, study.periods.hours, period_studies(study), result.parts, strict=True
    ):
        summary, places = summarise(own, solved, silent), by_place(own, solved)
        rows.append({"period": name, "hours": hours} | {key: summary[key] for key in _KEPT})
        by_atom = {
            "calls_per_hour": own.demand * own.settings.calls_per_hour,
            "mean_travel_min": places.mean_travel,
            "mean_response_min": places.mean_response,
            "within_target": places.within(target.minutes, target.of),
        }
        atoms.append(pd.DataFrame({"atom_id": study.atoms.ids, "period": name} | by_atom))
        by_unit = {"unit_count": own.fleet.counts, "workload": by_station(own, solved.workload)}
        units.append(pd.DataFrame({"unit_id": study.stations.ids, "period": name} | by_unit))
    return {
        "periods": pd.DataFrame(rows),
        "atoms_by_period": pd.concat(atoms, ignore_index=True),
        "units_by_period": pd.concat(units, ignore_index=True),
    }
