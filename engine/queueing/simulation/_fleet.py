"""The units in every copy: when each will be free, and what an answer costs it."""

import math

import numpy as np

from ..._arrays import Array
from .._system import System
from .._timing import start_table

_NOBODY_WAITS = np.zeros(0, np.intp)


class Fleet:
    """Unit number ``nobody``, one past the last, stands for none. A cell is a unit in a copy."""

    def __init__(self, system: System, left: Array, random: np.random.Generator) -> None:
        """``left`` is copies by units: the work that each has in hand at time 0."""
        self._system, self._random = system, random
        copies, self.nobody = left.shape
        #: What probes and lost calls would write goes to cell 0, which is spare.
        self.cells = np.full(copies * (self.nobody + 1) + 1, -math.inf)
        self.rows = 1 + np.arange(copies) * (self.nobody + 1)
        self.free_at = self.cells[1:].reshape(copies, -1)
        self.free_at[:, :-1] = left
        #: By cell: the mean travel that calibration adds to each service.
        self.added: Array | None = None
        self._times = np.append(1 / system.service_rates, 0)
        self._by_call = None if system.service_times is None else _flat(system.service_times)
        self._travel, self._starts = _flat(start_table(system)), len(start_table(system)) + 1
        self._patrol = None
        if system.positions is not None:
            unit, position = system.positions.nonzero()
            ends = system.positions.cumsum(axis=1).clip(0, 1) + np.arange(self.nobody)[:, None]
            self._patrol = ends[unit, position], np.append(position, self._starts - 1)
        self._scene = None
        if system.atom_travel is not None and system.queue:
            # Any call that the unit could have had. The warm-up forgets it.
            likeliest = (np.isfinite(system.ranks) * system.call_rates).argmax(axis=1)
            self._scene = np.append(0, np.tile(np.append(likeliest, 0), copies))

    def in_hand(self, now: Array) -> Array:
        """Copies by units: the work that is assigned and not yet done."""
        return np.maximum(self.free_at[:, :-1] - now[:, None], 0)

    def travel(
        self, cell: Array, unit: Array, atom: Array, waiting: Array = _NOBODY_WAITS
    ) -> Array:
        """The mean time of each trip. ``waiting`` says which of the calls were queued."""
        start = unit
        if self._patrol is not None:
            ends, position = self._patrol
            start = position[
                ends.searchsorted(unit + self._random.uniform(1e-9, 1 - 1e-9, len(unit)))
            ]
        travel = self._travel.take(atom * self._starts + start)
        if self._scene is not None and self._system.atom_travel is not None:
            travel[waiting] = self._system.atom_travel[self._scene[cell[waiting]], atom[waiting]]
        return travel

    def mean_service(self, unit: Array, atom: Array) -> Array:
        """Without travel."""
        if self._by_call is None:
            return self._times.take(unit)
        return self._by_call.take(atom * (self.nobody + 1) + unit)

    def busy(self, cell: Array, unit: Array, atom: Array, trip: Array, luck: Array) -> Array:
        busy = self.mean_service(unit, atom)
        if self.added is not None:
            busy += self.added.take(cell)
        busy *= luck
        return busy + trip if self._system.add_travel else busy

    def occupy(self, cell: Array, until: Array, atom: Array) -> None:
        self.cells.put(cell, until)
        if self._scene is not None:
            self._scene.put(cell, atom)

    def start_own_work(self, unit: Array, now: Array, luck: Array) -> None:
        """For one unit in each copy, or -1."""
        (rows,) = (unit >= 0).nonzero()
        rows = rows[self.free_at[rows, unit[rows]] <= now[rows]]
        length = np.asarray(self._system.own_work_times)[unit[rows]] * luck[rows]
        self.free_at[rows, unit[rows]] = now[rows] + length


def _flat(table: Array) -> Array:
    """By atom and then row, with 0 for a trip that cannot be made, and a last row of 0."""
    return np.pad(np.where(np.isfinite(table), table, 0).T, ((0, 0), (0, 1))).ravel()
