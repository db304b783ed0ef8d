"""Sending units to calls, with a queue that is first come, first served.

No later call can then change who takes a waiting one, or when. So it is assigned as it arrives,
and every copy takes exactly one step for each call.
"""

import math

import numpy as np

from ..._arrays import Array
from .._derived import places
from .._system import System
from ._answers import Answers
from ._calls import Calls
from ._fleet import Fleet
from ._lists import Lists, draw_lots


class Dispatcher:
    def __init__(
        self, system: System, fleet: Fleet, station: Array, random: np.random.Generator
    ) -> None:
        self.system, self.fleet, self._random = system, fleet, random
        self.lists = Lists(system, station, len(fleet.rows))
        self._restricted = not self.lists.merit.all()
        #: When each place in a limited queue is next empty. More are added as they are needed.
        self._places = np.full((len(fleet.rows), 1), -math.inf)
        #: The place that each copy's present call holds, or -1.
        self._held = np.full(len(fleet.rows), -1)
        self._limited = 0 < places(system) < math.inf

    def waiting(self) -> Array | float:
        """By copy, the calls whose work no unit has in hand yet."""
        return 0.0

    def answer(self, calls: Calls) -> Answers:
        shape = calls.luck.shape
        travel, busy = np.empty((2, *shape))
        trip = travel if calls.scatter is None else np.empty(shape)
        copy, unit, wait = np.arange(shape[2]), np.empty(shape, np.intp), np.zeros(shape)
        answers = Answers(copy, calls.atom, calls.real, unit, wait, travel, trip, busy, calls.luck)
        for step in range(shape[1]):
            self._step(calls, answers, step)
        return answers

    def _step(self, calls: Calls, answers: Answers, step: int) -> None:
        fleet, slots = self.fleet, len(answers.unit)
        now, atom, real = calls.time[step], calls.atom[step], calls.real[step]
        if self._limited:
            self._held[:] = -1
        taken = []
        for slot in range(slots):
            own_list, at = self.lists.of(atom, slot), (slot, step)
            unit = self.lists.first_free(fleet.free_at, own_list, now, self._random)
            wait = answers.wait[at]
            waiting = (
                self._queue(unit, own_list, now, real, wait) if self.system.queue else unit[:0]
            )
            cell = fleet.rows + unit
            answers.unit[at], answers.travel[at] = unit, fleet.travel(cell, unit, atom, waiting)
            if calls.scatter is not None:
                answers.trip[at] = answers.travel[at] * calls.scatter[at]
            answers.busy[at] = busy = fleet.busy(cell, unit, atom, answers.trip[at], calls.luck[at])
            cell *= unit != fleet.nobody
            taken.append((cell, now + wait + busy, fleet.cells.take(cell) if slots > 1 else None))
            if slots > 1:  # so that no later slot takes the same unit
                fleet.cells.put(cell, math.inf)
        for cell, until, before in taken:
            if before is not None:
                fleet.cells.put(cell, before)
            fleet.occupy(cell * real, until, atom)
        if calls.own_work is not None:
            fleet.start_own_work(calls.own_work[step], now, calls.luck[0, step])

    def _queue(self, unit: Array, own_list: Array, now: Array, real: Array, wait: Array) -> Array:
        """Give a unit and a wait to the calls that found none free. Returns their copies."""
        rows, first, start = self._next_unit(unit, own_list)
        if self._limited and len(rows):
            room = self._admit(rows, now[rows], start, real[rows])
            rows, first, start = rows[room], first[room], start[room]
        unit[rows], wait[rows] = first, start - now[rows]
        return rows

    def _next_unit(self, unit: Array, own_list: Array) -> tuple[Array, Array, Array]:
        """The calls that could wait, the unit that each would wait for, and until when."""
        (rows,) = (unit == self.fleet.nobody).nonzero()
        if self.lists.empty is not None:
            rows = rows[own_list[rows] != self.lists.empty]
        if not len(rows):
            return rows, rows, rows
        free_at = self.fleet.free_at.take(rows, axis=0)
        free_at[:, -1] = math.inf
        if self._restricted:
            free_at[self.lists.merit[own_list[rows]] == 0] = math.inf
        if self.lists.weights is None:
            first = free_at.argmin(axis=1)
        else:
            weights = self.lists.weights[own_list[rows]] * np.isfinite(free_at[:, :-1])
            first = draw_lots(weights, self._random)
        start = free_at[np.arange(len(rows)), first]
        if self.lists.empty is not None:  # the call may already have every unit that it could
            some = np.isfinite(start)
            rows, first, start = rows[some], first[some], start[some]
        return rows, first, start

    def _admit(self, rows: Array, now: Array, start: Array, real: Array) -> Array:
        """A call holds one place until its last unit sets out."""
        held, width = self._held[rows], self._places.shape[1]
        place = np.where(held < 0, self._places[rows].argmin(axis=1), held)
        room = (self._places[rows, place] <= now) | (held >= 0)
        if not room.all() and (more := int(min(places(self.system) - width, width))):
            self._places = np.pad(self._places, ((0, 0), (0, more)), constant_values=-math.inf)
            return self._admit(rows, now, start, real)
        stays = room & real
        self._held[rows[stays]] = place[stays]
        at = rows[stays], place[stays]
        self._places[at] = np.maximum(self._places[at], start[stays])
        return room
