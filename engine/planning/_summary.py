"""The region's figures, as the plan's ``summary`` table holds them."""

from typing import Any

import numpy as np

from ..queueing._result import Result
from ._study import Study

_EXACT_ERROR = 1e-6


def summarise(study: Study, result: Result) -> dict[str, Any]:
    settings, imbalance = study.settings, result.imbalance
    closest = result.system.travel.min(axis=0)
    reached = np.isfinite(closest)
    return {
        "units": len(result.workload),
        "atoms": len(study.atoms),
        "calls_per_hour": float(settings.calls_per_hour),
        "service_min": float(settings.service_minutes),
        "target_min": float(settings.target_minutes),
        "closest_min": float(np.average(closest[reached], weights=study.demand[reached])),
        "mean_travel_min": result.mean_travel,
        "mean_wait_min": result.mean_wait,
        "mean_response_min": result.mean_response,
        "p90_response_min": result.percentile(90),
        "within_target": result.within(settings.target_minutes),
        "p_wait": result.p_wait,
        "p_lost": result.p_lost,
        "out_of_district": result.out_of_district,
        "mean_workload": float(result.workload.mean()),
        "workload_gap": imbalance.gap,
        "workload_deviation": imbalance.deviation,
        "workload_above_mean": imbalance.above_mean,
        "workload_below_mean": imbalance.below_mean,
        "method": result.method,
        "workload_error": _EXACT_ERROR,
        "mean_travel_error_min": _EXACT_ERROR * result.mean_travel,
        "travel_source": study.travel_source,
        "credit": study.network.credit if study.network else "",
    }
