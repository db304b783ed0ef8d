"""The state space of the exact model, and its layout in memory.

A state counts the busy units at each station, so with one unit a station it is Larson's
hypercube. States are held as ``[pivot, row, column]``: the pivot is station 0, which has one
unit; the other stations are split between the rows and the columns.

Every transition changes the total count by one, so states fall into two colours, even and odd,
and each colour feeds only the other. A colour is held as ``[row, column]``, since the colour
then fixes the pivot.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from .._arrays import Array


class Side:
    """The stations that make up the rows, or the columns; the first is the most significant."""

    def __init__(self, stations: range, sizes: Sequence[int]) -> None:
        self.stations = stations
        self.sizes = tuple(sizes)
        self.size = math.prod(self.sizes)
        #: Busy units, by station and state of this side.
        self.busy = np.indices(self.sizes, dtype=np.intp).reshape(len(sizes), self.size)
        self.parity = self.busy.sum(axis=0) & 1
        #: A sweep takes this many stations in the natural order, and the rest with the halves
        #: swapped, so that these come first.
        self.leading = (len(self.sizes) + 1) // 2
        self.leading_size = math.prod(self.sizes[: self.leading])

    def order(self, axis: int) -> Array:
        """This side's states, in the order in which a sweep holds them for one station."""
        natural = np.arange(self.size)
        return natural if axis < self.leading else natural.reshape(self.leading_size, -1).T.ravel()

    def before(self, axis: int) -> int:
        """How many combinations the stations ahead of this one have, in that order."""
        return math.prod(self.sizes[0 if axis < self.leading else self.leading : axis])


class Lattice:
    def __init__(self, counts: Array) -> None:
        self.counts = counts
        self.sizes = sizes = [int(count) + 1 for count in counts]
        self.size = math.prod(sizes)
        self.strides = np.array([math.prod(sizes[g + 1 :]) for g in range(len(sizes))])
        cut = min(
            range(1, len(sizes) + 1),
            key=lambda at: max(math.prod(sizes[1:at]), math.prod(sizes[at:])),
        )
        self.rows = Side(range(1, cut), sizes[1:cut])
        self.columns = Side(range(cut, len(sizes)), sizes[cut:])
        self.shape = (self.rows.size, self.columns.size)
        #: Where the even colour has the pivot busy, and so the odd colour has it free.
        self.checker = (self.rows.parity[:, None] == 1) != (self.columns.parity == 1)

    def recolour(self, pair: Sequence[Array] | Array) -> tuple[Array, Array]:
        """Turn (pivot free, pivot busy) into (even, odd), or back."""
        return np.where(self.checker, pair[1], pair[0]), np.where(self.checker, pair[0], pair[1])

    def sum_above(self, values: Array) -> Callable[[Array], Array]:
        """A look-up of the sum of ``values`` over the states at least as busy as a given one."""
        columns = self.columns.size
        summed = values.copy()
        accumulate(summed, (2, *self.rows.sizes), downward=True)
        summed = np.ascontiguousarray(summed.reshape(-1, columns).T)
        accumulate(summed, self.columns.sizes, downward=True)
        return lambda states: summed[states % columns, states // columns]


def accumulate(values: Array, sizes: Sequence[int], *, downward: bool = False) -> None:
    """Running sums in place along every leading axis: the subset-sum transform, for counts.

    ``values`` is contiguous. Its trailing axis is long, which is what keeps numpy fast.
    """
    for axis, size in enumerate(sizes):
        view = values.reshape(math.prod(sizes[:axis]), size, -1)
        if downward:
            view = view[:, ::-1]
        for count in range(1, size):
            np.add(view[:, count], view[:, count - 1], out=view[:, count])


def aligned(length: int, dtype: type) -> Array:
    """An empty array that starts on a cache line, as wide vector loads prefer."""
    spare: Array = np.empty(length + 16, dtype)
    start = -spare.ctypes.data % 64 // spare.itemsize
    return spare[start : start + length]
