"""Which units a call takes, for every set of busy units at once. Sets are bit masks."""

from collections.abc import Sequence

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._machine import require_memory


def mask_of(units: Array) -> int:
    return sum(1 << unit for unit in np.flatnonzero(units).tolist())


def busy_sets(work: Array) -> Array:
    """Each state's set of busy units. ``work`` is units by states, and 0 where the unit is free."""
    sets = np.zeros(work.shape[1], np.int64)
    for unit, own in enumerate(work):
        sets |= (own > 0).astype(np.int64) << unit
    return sets


def members(masks: Array, units: int) -> Array:
    """Masks by units."""
    return (masks[:, None] >> np.arange(units) & 1).astype(bool)


def crews(ranks: Array, wanted: Sequence[Array]) -> tuple[Array, Array, Array]:
    """Every outcome of a call: the busy set, the set that goes, and its chance.

    The call takes the best-ranked free unit from each of ``wanted`` in turn, if there is one.
    """
    units = len(ranks)
    busy = np.arange(1 << units)
    crew, chance = np.zeros_like(busy), np.ones(len(busy))
    for allowed in wanted:
        levels = np.unique(ranks[allowed & np.isfinite(ranks)])
        masks = [mask_of(allowed & (ranks == level)) for level in levels]
        best, free, left = np.zeros_like(busy), ~(busy | crew), np.arange(len(busy))
        for mask in masks:
            best[left] = found = free[left] & mask
            left = left[found == 0]
        if any(mask & (mask - 1) for mask in masks):
            busy, crew, chance = _by_lot(busy, crew, chance, best, units)
        else:
            crew |= best
    return busy, crew, chance


def _by_lot(
    busy: Array, crew: Array, chance: Array, tied: Array, units: int
) -> tuple[Array, Array, Array]:
    require_memory(40.0 * units * len(busy), tr("The exact model"), tr("Leave the method on Auto."))
    choices = np.column_stack([members(tied, units), tied == 0])
    row, unit = np.nonzero(choices)
    added = np.where(unit < units, 1 << unit, 0)
    outcomes, outcome = np.unique(busy[row] << units | crew[row] | added, return_inverse=True)
    chance = np.bincount(outcome, (chance / choices.sum(axis=1))[row])
    return outcomes >> units, outcomes & ((1 << units) - 1), chance
