"""The quick estimate of a change.

The approximation puts travel too low, so set beside an accurate plan it would show a gain where
there is none. The estimate is therefore the accurate plan, plus the change that the approximation
finds between the two studies.
"""

from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from .._by_type import by_place
from .._layers import by_station, district_ids
from .._plan import Plan
from .._response_curve import shares_within
from .._study import Study
from ..search._goals import roughly

_SHARES = "within_target", "p_wait", "p_lost", "mean_workload", "workload", "share"


class Estimate(NamedTuple):
    """Some fields of the plan's tables of these names. The summary's have one value each."""

    summary: dict[str, Array]
    atoms: dict[str, Array]
    units: dict[str, Array]
    response_curve: dict[str, Array]


def rough_figures(study: Study) -> Estimate | None:
    result, target = roughly(study), study.settings.target
    if result is None:
        return None
    summary = {
        "mean_response_min": result.mean_response,
        "p90_response_min": result.percentile(90),
        "within_target": result.within(target.minutes, target.of),
        "p_wait": result.p_wait,
        "p_lost": result.p_lost,
        "mean_workload": result.workload.mean(),
    }
    atoms = {}
    # The approximation makes several calls of one that needs several units.
    if len(result.system.call_rates) == study.types.shares.size:
        places = by_place(study, result)
        atoms = {
            "mean_response_min": places.mean_response,
            "within_target": places.within(target.minutes, target.of),
            "district": district_ids(study, result).to_numpy(object, na_value=None),
        }
    return Estimate(
        {name: np.array([value]) for name, value in summary.items()},
        atoms,
        {"workload": by_station(study, result.workload)},
        {"share": shares_within(result, target)},
    )


def corrected(plan: Plan, before: Estimate, after: Estimate) -> Estimate:
    tables = []
    for name, was, now in zip(Estimate._fields, before, after, strict=True):
        known, table = plan.summary if name == "summary" else plan.layers[name], dict(now)
        for field in was.keys() & now.keys() - {"district"}:
            bias = np.zeros(len(now[field]))
            bias[: len(was[field])] = np.nan_to_num(np.asarray(known[field], float) - was[field])
            table[field] = np.clip(now[field] + bias, 0, 1 if field in _SHARES else np.inf)
        tables.append(table)
    return Estimate(*tables)
