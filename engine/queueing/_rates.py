"""The rate of every upward transition, stored in the order in which a sweep reads it."""

from collections.abc import Sequence
from math import prod
from typing import NamedTuple

import numpy as np

from .._arrays import Array, slices
from ._lattice import Lattice, Side, accumulate, aligned
from ._terms import station_terms
from ._threads import Workers

#: A tile is all states of one side by a few of the other. This many stay near a core's cache.
#: Threads take twice as many, so that they meet less often at the interpreter's lock.
TILE_STATES = 1 << 17
NARROWEST_TILE = 16


class Tile(NamedTuple):
    span: slice
    #: Dispatch rates by station, as [colour, stations before, own count, the rest].
    rates: list[Array]


class DispatchRates:
    """Every upward transition rate. They do not depend on the service rates."""

    def __init__(self, lattice: Lattice, ranks: Array, call_rates: Array, workers: Workers) -> None:
        self.lattice = lattice
        self._tile_states = TILE_STATES * min(workers.lanes, 2)
        self._ranks, self._call_rates = ranks, call_rates
        # One block, since the system gives large blocks in large pages, which fault far less.
        share = lattice.counts / (lattice.counts + 1)
        ends = np.cumsum(np.rint(share[1:] * lattice.size).astype(np.int64))
        self.block = aligned(int(ends[-1]) if len(ends) else 0, np.float64)
        self.parts = [slice(a, b) for a, b in zip([0, *ends], ends, strict=False)]
        self.tiles = self.tile(self.block)
        workers.run(self._fill, range(1, len(share)))

        rows = lattice.rows
        states, weights = self._seeds(0)
        free = states < lattice.size // 2
        table = _upward(states[free], weights[free], rows.sizes, lattice.columns.sizes)
        #: The pivot's dispatch rate, which is the same array for both colours.
        self.pivot = table.reshape(lattice.shape)
        #: The total dispatch rate out of each state, by colour.
        self.total = self._total()

    def tile(self, block: Array) -> tuple[list[Tile], list[Tile]]:
        """Cut a block into the views that the rows' and the columns' tiles work on."""
        rows, columns = self.lattice.rows, self.lattice.columns
        return self._tile_side(block, rows, columns), self._tile_side(block, columns, rows)

    def _tile_side(self, block: Array, side: Side, other: Side) -> list[Tile]:
        tiles = []
        for span in slices(other.size, max(NARROWEST_TILE, self._tile_states // side.size)):
            rates = []
            for axis, station in enumerate(side.stations):
                before, size = side.before(axis), side.sizes[axis]
                part = block[self.parts[station - 1]]
                each = len(part) // other.size
                piece = part[span.start * each : span.stop * each]
                rates.append(piece.reshape(2, before, size - 1, -1))
            tiles.append(Tile(span, rates))
        return tiles

    def _seeds(self, station: int) -> tuple[Array, Array]:
        states, weights = [np.zeros(0, np.int64)], [np.zeros(0)]
        for terms in station_terms(self.lattice, self._ranks, station):
            states.append(terms.states.ravel())
            weights.append((self._call_rates[terms.atoms, None] * terms.weights).ravel())
            if sum(map(len, states)) > 2 * self.lattice.size:  # only wide ties get here
                dense = np.bincount(np.concatenate(states), np.concatenate(weights))
                states, weights = [np.flatnonzero(dense)], [dense[dense != 0]]
        return np.concatenate(states), np.concatenate(weights)

    def _fill(self, station: int) -> None:
        lattice = self.lattice
        states, weights = self._seeds(station)
        pivot, row, column = np.unravel_index(states, (2, *lattice.shape))
        if station in lattice.rows.stations:
            side, other, tiles, own, across = lattice.rows, lattice.columns, 0, row, column
        else:
            side, other, tiles, own, across = lattice.columns, lattice.rows, 1, column, row

        # Keep only the states in which this station still has a free unit.
        axis = side.stations.index(station)
        free = side.busy[axis] < lattice.counts[station]
        keep, position = free[own], np.cumsum(free) - 1
        states = (position[own] * 2 + pivot) * other.size + across
        sizes = [size - (at == axis) for at, size in enumerate(side.sizes)]
        swap = (np.arange(2)[:, None] ^ other.parity) * other.size + np.arange(other.size)
        table = _upward(states[keep], weights[keep], sizes, (2, *other.sizes), swap.ravel())

        table = table.reshape(-1, other.size)
        order = side.order(axis)
        order = order[free[order]]
        lines = 2 * position[order] + (np.arange(2)[:, None] ^ side.parity[order])
        for tile in self.tiles[tiles]:
            tile.rates[axis].reshape(*lines.shape, -1)[...] = table[lines, tile.span]

    def _total(self) -> tuple[Array, Array]:
        lattice = self.lattice
        eligible = (lattice.counts * lattice.strides) @ np.isfinite(self._ranks)
        lost = _upward(
            eligible, self._call_rates, (2, *lattice.rows.sizes), lattice.columns.sizes
        ).reshape(2, *lattice.shape)
        return lattice.recolour(lost[-1, -1, -1] - lost)


def _upward(
    states: Array,
    weights: Array,
    lead: Sequence[int],
    trail: Sequence[int],
    order: Array | None = None,
) -> Array:
    """Sum terms over all states at least as busy, as [leading state, trailing state]."""
    height, width = prod(lead), prod(trail)
    # Few leading states hold a term, so the trailing sums are done on those alone.
    used, place = np.unique(states // width, return_inverse=True)
    table = np.zeros((height, width))
    if len(used):
        few = np.bincount(states % width * len(used) + place, weights, width * len(used))
        accumulate(few, trail)
        few = few.reshape(width, -1)
        table[used] = (few if order is None else few[order]).T
        accumulate(table, lead)
    return table
