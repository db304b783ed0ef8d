"""The region's figures, as the plan's ``summary`` table holds them."""

import math
from typing import Any

import numpy as np
import pandas as pd

from .._progress import Progress
from ..queueing._result import Result
from ._standards import percentiles, verdict
from ._study import Study

#: The fields that plans are compared by, and those of their errors.
_COMPARED = {
    "units": None,
    "mean_travel_min": "mean_travel_error_min",
    "mean_response_min": "mean_response_error_min",
    "p90_response_min": None,
    "within_target": "within_target_error",
    "p_wait": "p_wait_error",
    "p_lost": "p_lost_error",
    "out_of_district": None,
    "mean_workload": None,
    "workload_gap": None,
}


def summarise(study: Study, result: Result, progress: Progress) -> dict[str, Any]:
    settings, imbalance, error = study.settings, result.imbalance, result.error
    target, free = settings.target, result.always_free
    p90, percentile = percentiles(result, target, progress)
    closest = study.minutes[study.station_of_unit].min(axis=0)
    reached = np.isfinite(closest)
    return {
        "units": len(result.workload),
        "atoms": len(study.atoms),
        "calls_per_hour": float(settings.calls_per_hour),
        "service_min": _minutes_on_a_call(study, result),
        "standard": target.name,
        "target_of": target.of,
        "target_min": target.minutes,
        "target_percent": target.percent,
        "closest_min": float(np.average(closest[reached], weights=study.demand[reached])),
        "mean_travel_min": result.mean_travel,
        "mean_wait_min": result.mean_wait,
        "mean_response_min": result.mean_response,
        "p90_response_min": p90,
        "percentile_min": percentile,
        "within_target": result.within(target.minutes, target.of),
        "meets_standard": verdict(target, result),
        "free_mean_response_min": free.mean_response,
        "free_percentile_min": free.percentile(target.percent, target.of),
        "free_within_target": free.within(target.minutes, target.of),
        "p_wait": result.p_wait,
        "p_lost": result.p_lost,
        "p_short": float(result._region.p_short[0]),
        "out_of_district": result.out_of_district,
        "mean_workload": float(result.workload.mean()),
        "workload_gap": imbalance.gap,
        "workload_deviation": imbalance.deviation,
        "workload_above_mean": imbalance.above_mean,
        "workload_below_mean": imbalance.below_mean,
        "method": result.method,
        "method_reason": result.reason,
        "simulated_calls": error.calls,
        "workload_error": float(error.workload.max()),
        "mean_travel_error_min": error.mean_travel,
        "mean_response_error_min": error.mean_response,
        "percentile_error_min": error.percentile(target.percent, target.of),
        "within_target_error": error.within(target.minutes, target.of),
        "p_wait_error": error.p_wait,
        "p_lost_error": error.p_lost,
        "boundary_mass": error.boundary_mass,
        "travel_source": study.travel_source,
        "credit": study.network.credit if study.network else "",
    }


def summary_changes(
    was: dict[str, Any], now: dict[str, Any], first: dict[str, tuple[float, float]] | None = None
) -> Any:
    """A row for each measure. ``first`` are further ones, before and after."""
    rows = [(name, *pair, math.nan) for name, pair in (first or {}).items()]
    for name, error in _COMPARED.items():
        noise = math.hypot(was.get(error, math.nan), now[error]) if error else math.nan
        rows.append((name, was.get(name, math.nan), now[name], noise))
    table = pd.DataFrame(rows, columns=["measure", "before", "after", "change_error"])
    table.insert(3, "change", table["after"] - table["before"])
    return table


def _minutes_on_a_call(study: Study, result: Result) -> float:
    """The mean over dispatches of the times that the analyst gave."""
    own = study.types.service_minutes
    given = np.where(np.isnan(own), study.fleet.service_minutes[study.station_of_unit, None], own)
    return round(float((result.dispatch.reshape(*given.shape, -1).sum(axis=2) * given).sum()), 9)
