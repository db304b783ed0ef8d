"""The units in every copy, and the dispatcher.

The state is the time at which each unit will be free. A queue is first come, first served, so no
later call can change who takes a waiting one, or when. It is therefore assigned as it arrives,
and every copy takes exactly one step for each call.
"""

import math
from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from .._system import System
from ._calls import Calls
from ._lists import Lists


class Answers(NamedTuple):
    """What became of some `Calls`."""

    #: One past the last unit, for a lost call.
    unit: Array
    wait: Array
    #: The mean time of the trip that was made.
    travel: Array
    busy: Array


class Fleet:
    def __init__(
        self, system: System, station: Array, left: Array, random: np.random.Generator
    ) -> None:
        """``left`` is copies by units: the work that each has in hand at time 0."""
        self._system, self._random = system, random
        copies, self._nobody = left.shape
        self._lists = Lists(system, station, copies)
        # What probes and lost calls would write goes to cell 0, which is spare.
        self._rows = 1 + np.arange(copies) * (self._nobody + 1)
        self._cells = np.full(copies * (self._nobody + 1) + 1, -math.inf)
        self._free_at = self._cells[1:].reshape(copies, -1)
        self._free_at[:, :-1] = left
        self._partial = not np.isfinite(system.ranks).all()
        self._travel = by_atom_and_unit(system.travel)
        self._times = np.append(1 / system.service_rates, 0)
        self._by_call = None
        if system.service_times is not None:
            self._by_call = by_atom_and_unit(system.service_times)
        #: Copies by units: the mean travel that calibration adds to each service.
        self.added: Array | None = None
        self._scene = None
        if system.atom_travel is not None and system.queue:
            self._scene = self._first_scenes(copies)
        #: When each place in a limited queue is next empty. More are added as they are needed.
        self._places = np.full((copies, 1), -math.inf) if 0 < system.queue < math.inf else None

    def in_hand(self, now: Array) -> Array:
        """Copies by units: the work that is assigned and not yet done."""
        return np.maximum(self._free_at[:, :-1] - now[:, None], 0)

    def answer(self, calls: Calls) -> Answers:
        system, shape = self._system, calls.time.shape
        answers = Answers(np.empty(shape, np.intp), np.zeros(shape), *np.empty((2, *shape)))
        for step, (now, atom, real) in enumerate(zip(*calls[:3], strict=True)):
            unit = self._lists.first_free(self._free_at, atom, now, self._random)
            wait, travel, busy = answers.wait[step], answers.travel[step], answers.busy[step]
            waiting = self._queue(unit, atom, now, real, wait) if system.queue else None
            cell, trip = self._rows + unit, atom * (self._nobody + 1) + unit
            self._travel.take(trip, out=travel, mode="clip")
            if self._scene is not None and system.atom_travel is not None:
                travel[waiting] = system.atom_travel[self._scene[cell[waiting]], atom[waiting]]

            mean = self._times.take(unit) if self._by_call is None else self._by_call.take(trip)
            if self.added is not None:
                mean += self.added.take(cell - 1)
            np.multiply(mean, calls.service[step], out=busy)
            if system.add_travel:
                busy += travel if calls.scatter is None else travel * calls.scatter[step]
            cell *= real & (unit != self._nobody)
            self._cells.put(cell, now + wait + busy)
            if self._scene is not None:
                self._scene[cell] = atom
            answers.unit[step] = unit
        return answers

    def mean_service(self, atom: Array, unit: Array) -> Array:
        """Without travel."""
        if self._by_call is None:
            return self._times.take(unit)
        return self._by_call.take(atom * (self._nobody + 1) + unit)

    def _queue(self, unit: Array, atom: Array, now: Array, real: Array, wait: Array) -> Array:
        """Give the calls that found no unit the first to finish. Returns their copies."""
        (rows,) = (unit == self._nobody).nonzero()
        if not len(rows):
            return rows
        free_at = self._free_at.take(rows, axis=0)
        free_at[:, -1] = math.inf
        if self._partial:
            free_at[self._lists.merit[atom[rows]] == 0] = math.inf
        first = free_at.argmin(axis=1)
        start = self._cells.take(self._rows[rows] + first)
        if self._places is not None:
            room = self._admit(rows, now[rows], start, real[rows], self._places)
            rows, first, start = rows[room], first[room], start[room]
        unit[rows], wait[rows] = first, start - now[rows]
        return rows

    def _admit(self, rows: Array, now: Array, start: Array, real: Array, places: Array) -> Array:
        place = places[rows].argmin(axis=1)
        room = places[rows, place] <= now
        if not room.all() and (more := min(self._system.queue - places.shape[1], places.shape[1])):
            self._places = np.pad(places, ((0, 0), (0, int(more))), constant_values=-math.inf)
            return self._admit(rows, now, start, real, self._places)
        staying = room & real
        places[rows[staying], place[staying]] = start[staying]
        return room

    def _first_scenes(self, copies: int) -> Array:
        """Any call that the unit could have had. The warm-up forgets it."""
        likeliest = (np.isfinite(self._system.ranks) * self._system.call_rates).argmax(axis=1)
        return np.append(0, np.tile(np.append(likeliest, 0), copies))


def by_atom_and_unit(table: Array) -> Array:
    """Flat, with 0 for trips that cannot be made and for the unit that stands for none."""
    return np.pad(np.where(np.isfinite(table), table, 0).T, ((0, 0), (0, 1))).ravel()
