"""Each atom's order of units, laid out to find the first free one quickly."""

import numpy as np

from ..._arrays import Array
from .._derived import needs_several
from .._needs import slots
from .._system import System

#: Most calls are answered from the first few places, so only the rest look at the whole fleet.
_FIRST_PLACES = 6
#: In a large fleet, it pays to look at some more places first.
_NEXT_PLACES, _LARGE_FLEET = 20, 120


class _Places:
    """A stretch of every atom's list."""

    def __init__(self, units: Array) -> None:
        self._units = np.ascontiguousarray(units.T)
        self._countdown = np.arange(len(self._units), 0, -1, dtype=np.uint8)[:, None]
        self._place = np.append(0, np.arange(len(self._units))[::-1])

    def look(self, free_at: Array, rows: Array, atom: Array, now: Array) -> tuple[Array, Array]:
        """Each call's first free unit here, and which calls found none."""
        units = self._units.take(atom, axis=1)
        free = free_at.take(units + rows) <= now
        best = np.maximum.reduce(free.view(np.uint8) * self._countdown)
        unit = units.take(self._place.take(best) * len(atom) + np.arange(len(atom)))
        return unit, np.logical_not(best).nonzero()[0]


class Lists:
    """Unit number ``nobody``, one past the last, is always free and comes after every other.

    Where calls need several units, an atom has a list for each need, and one more list is empty.
    """

    def __init__(self, system: System, station: Array, copies: int) -> None:
        ranks = np.ascontiguousarray(system.ranks.T)
        #: By list and unit, for units' own queues. A unit with no weight goes if no other can.
        self.weights = None if system.assignment is None else system.assignment.T + 1e-100
        self.empty, self._by_slot = None, None
        if needs_several(system):
            need, lists = slots(system._needs), len(system._needs) * len(ranks)
            self._by_slot = np.where(need < 0, lists, need * len(ranks) + np.arange(len(ranks)))
            ranks = np.vstack([np.where(own.units, ranks, np.inf) for own in system._needs])
            ranks, self.empty = np.vstack([ranks, np.full(ranks.shape[1], np.inf)]), lists
            self.weights = None if self.weights is None else np.resize(self.weights, ranks.shape)
        atoms, self.nobody = ranks.shape
        order = np.argsort(ranks, axis=1, kind="stable")
        in_order = np.take_along_axis(ranks, order, axis=1)
        listed = np.isfinite(in_order)
        #: Lists by units: higher goes first, and 0 never goes.
        self.merit = np.ones((atoms, self.nobody + 1), np.min_scalar_type(self.nobody + 1))
        np.put_along_axis(self.merit, order, np.arange(self.nobody + 1, 1, -1) * listed, axis=1)

        head = np.column_stack([np.where(listed, order, self.nobody), np.full(atoms, self.nobody)])
        self._first = _Places(head[:, :_FIRST_PLACES])
        self._next = None
        if self.nobody >= _LARGE_FLEET:
            self._next = _Places(head[:, _FIRST_PLACES : _FIRST_PLACES + _NEXT_PLACES])
        self._rows = np.arange(copies) * (self.nobody + 1)

        # Ties within a station need no lot, since its units' figures are averaged.
        level = np.zeros(ranks.shape, np.intp)
        level[:, 1:] = in_order[:, 1:] != in_order[:, :-1]
        rivals = (level[:, 1:] == 0) & listed[:, 1:] & (np.diff(station[order], axis=1) != 0)
        self._ranks, self._tied = ranks, None
        if rivals.any():
            level[:, 0] = 1
            level = level.cumsum().reshape(ranks.shape)
            self._tied = np.zeros(self.merit.shape, bool)
            np.put_along_axis(self._tied, order, np.isin(level, level[:, 1:][rivals]), axis=1)

    def of(self, atom: Array, slot: int) -> Array:
        return atom if self._by_slot is None else self._by_slot[slot].take(atom)

    def first_free(
        self, free_at: Array, atom: Array, now: Array, random: np.random.Generator
    ) -> Array:
        """For one list in each copy. ``free_at`` is copies by units."""
        unit, rest = self._first.look(free_at, self._rows, atom, now)
        if self._next is not None and len(rest):
            unit[rest], further = self._next.look(free_at, self._rows[rest], atom[rest], now[rest])
            rest = rest[further]
        if len(rest):
            merit = self.merit.take(atom[rest], axis=0)
            merit *= free_at.take(rest, axis=0) <= now[rest, None]
            unit[rest] = merit.argmax(axis=1)
        if self._tied is not None:
            (tied,) = self._tied[atom, unit].nonzero()
            ranks = self._ranks[atom[tied]]
            level = ranks == self._ranks[atom[tied], unit[tied], None]
            level &= free_at[tied, :-1] <= now[tied, None]
            weights = level if self.weights is None else level * self.weights[atom[tied]]
            unit[tied] = draw_lots(weights, random)
        return unit


def draw_lots(weights: Array, random: np.random.Generator) -> Array:
    """A column for each row."""
    total = weights.cumsum(axis=1)
    return (total > (random.random(len(total)) * total[:, -1])[:, None]).argmax(axis=1)
