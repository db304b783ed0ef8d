"""Results by type of call, and for all the types of one atom together."""

from typing import Any

import numpy as np
import pandas as pd

from .._arrays import Array
from .._progress import Progress, part, silent
from ..queueing._measures import AreaMeasures
from ..queueing._result import Result
from ._standards import time_fields
from ._study import Study


def type_mix(study: Study) -> Array:
    """Types by atoms: each type's share of the atom's calls, or of all calls if it has none."""
    shares = study.types.shares
    mix = np.where(study.demand > 0, shares, shares.sum(axis=1, keepdims=True))
    return mix / mix.sum(axis=0)


def by_place(study: Study, result: Result) -> AreaMeasures:
    mix = type_mix(study)
    members = np.arange(mix.size)
    place = members % len(study.atoms)
    return AreaMeasures(result._responses, len(study.atoms), place, members, mix.ravel())


def type_tables(study: Study, result: Result, progress: Progress) -> dict[str, Any]:
    """Both are empty if the analyst gave no types."""
    types, count, standard = study.types, len(study.atoms), study.settings.target
    targets = np.nan_to_num(types.target_minutes, nan=standard.minutes)
    kind = np.repeat(np.arange(len(types)), count)
    rates = result.system.call_rates * 60

    def measures(group: Array, weights: Array, progress: Progress) -> dict[str, Array]:
        members = np.arange(len(kind) * study.has_types)
        size = int(group.max() + 1) * study.has_types
        areas, free = (
            AreaMeasures(own._responses, size, group[members], members, weights[members])
            for own in (result, result.always_free)
        )
        return {
            "calls_per_hour": np.bincount(group, rates)[:size],
            **time_fields(areas, free, standard, targets[kind], progress),
            "mean_wait_min": areas.mean_wait,
            "p_wait": areas.p_wait,
            "p_lost": areas.p_lost,
            "p_short": areas.p_short,
            "first_arrival_min": areas.first_arrival,
            "last_arrival_min": areas.last_arrival,
        }

    def table(ids: dict[str, Array], values: dict[str, Array], errors: Array) -> Any:
        size = len(values["p_wait"])
        errors = np.where(np.isnan(values["mean_response_min"]), np.nan, errors[:size])
        columns = ids | values | {"mean_response_error_min": errors}
        return pd.DataFrame({name: own[:size] for name, own in columns.items()})

    errors = [result.error._response_of(kind == own) for own in range(len(types))]
    return {
        "call_types": table(
            {"call_type": types.names, "target_min": targets},
            measures(kind, rates, silent),
            np.array(errors),
        ),
        "atoms_by_type": table(
            {"atom_id": np.tile(study.atoms.ids, len(types)), "call_type": types.names[kind]},
            measures(np.arange(len(kind)), np.ones(len(kind)), part(progress, 0.5, 1)),
            result.error.response_by_atom,
        ),
    }
