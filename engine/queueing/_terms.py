"""The dispatch rule as a short sum, so that no solver walks the states once for each atom.

The chance that a station gets an atom's call in state s is a sum of terms
``weight * [s is at least as busy as state]``. Without ties there are two: +1 on "all stations
ahead are full" and -1 on "and so is this one". Within a tie a station's chance is its share of
the tied free units, and the terms are that table's finite differences.

Summing terms upward gives the transition rates; weighting them by the chance of being at least
that busy gives the dispatch shares.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .._arrays import Array, slices
from ._lattice import Lattice

_BATCH = 1 << 20


class Terms(NamedTuple):
    """One station's terms for some atoms; ``states`` has a row for each atom."""

    atoms: Array
    states: Array
    weights: Array


def station_terms(lattice: Lattice, ranks: Array, station: int) -> Iterator[Terms]:
    """Terms for every atom that ``station`` may be sent to. ``ranks`` is stations by atoms."""
    own = ranks[station]
    full = lattice.counts * lattice.strides
    ahead = full @ (ranks < own)
    tied = ranks == own
    tied[station] = False
    sent, shared = np.isfinite(own), tied.any(axis=0)

    alone = np.flatnonzero(sent & ~shared)
    if len(alone):
        yield Terms(alone, ahead[alone, None] + [0, full[station]], np.array([1.0, -1.0]))

    # Ties among stations of the same sizes share one table.
    by_size = np.argsort(lattice.counts, kind="stable")
    kinds: dict[tuple[int, ...], list[int]] = {}
    for atom in np.flatnonzero(sent & shared).tolist():
        kinds.setdefault(tuple(lattice.counts[by_size[tied[by_size, atom]]]), []).append(atom)
    for others, members in kinds.items():
        counts = (int(lattice.counts[station]), *map(int, others))
        weights = _differences(counts) if len(counts) < 12 else _differences.__wrapped__(counts)
        for batch in slices(len(members), max(1, _BATCH // len(weights))):
            atoms = np.array(members[batch])
            partners = by_size[np.nonzero(tied[by_size][:, atoms].T)[1]].reshape(len(atoms), -1)
            strides = lattice.strides[np.column_stack([np.full(len(atoms), station), partners])]
            states = ahead[atoms, None]
            for axis, count in enumerate(counts):
                steps = strides[:, axis, None, None] * np.arange(count + 1)
                states = (states[:, :, None] + steps).reshape(len(atoms), -1)
            yield Terms(atoms, states, weights)


@lru_cache(maxsize=64)
def _differences(counts: tuple[int, ...]) -> Array:
    """Finite differences of the first station's share of the free units, flattened."""
    free = np.ix_(*(np.arange(count, -1.0, -1) for count in counts))
    table = free[0] / np.maximum(sum(free), 1)
    for axis in range(len(counts)):
        table = np.diff(table, axis=axis, prepend=0)
    return table.reshape(math.prod(table.shape))
