"""Sending units to calls, with a queue that has priorities.

A later call can overtake, so waiting calls are kept in a pool. Before each arrival, the units that
finished since the last one take calls from it, in the order in which they finished.
"""

import math

import numpy as np

from ..._arrays import Array
from .._derived import places
from .._needs import slots
from .._system import System
from ._answers import Answers
from ._calls import Calls
from ._dispatcher import Dispatcher
from ._fleet import Fleet

_BY_CALL = {"atom": np.intp, "real": bool, "since": float, "used": bool}
_BY_SLOT = {"unit": np.intp, "list": np.intp, "bound": np.intp, "pending": bool} | dict.fromkeys(
    ("wait", "travel", "trip", "busy", "luck", "scatter"), float
)


class PriorityDispatcher(Dispatcher):
    def __init__(
        self, system: System, fleet: Fleet, station: Array, random: np.random.Generator
    ) -> None:
        super().__init__(system, fleet, station, random)
        copies, count = len(fleet.rows), len(slots(system._needs))
        self._level = np.unique(np.asarray(system.priorities), return_inverse=True)[1]
        #: Copies by places, after an axis of slots for those that have one.
        self._pool = {name: np.zeros((copies, 2), kind) for name, kind in _BY_CALL.items()}
        self._pool |= {name: np.zeros((count, copies, 2), kind) for name, kind in _BY_SLOT.items()}
        self._now = np.zeros(copies)
        #: For each slot of the present call: the copies where it waits, and for which unit.
        self._blocked: list[tuple[Array, Array]] = []
        self._reserved: list[tuple[Array, Array, Array]] = []
        self._finished: list[list[Array]] = []
        self._pooled = np.zeros(0, bool)

    def waiting(self) -> Array:
        return (self._pool["used"] & self._pool["real"]).sum(axis=1)

    def answer(self, calls: Calls) -> Answers:
        """Calls are reported when their last unit sets out."""
        self._pooled, self._finished = np.zeros(calls.time.shape, bool), []
        answers, done = super().answer(calls), ~self._pooled
        at_once = [done.nonzero()[1], *(own[..., done] for own in answers[1:])]
        return Answers(
            *(np.concatenate(own, -1) for own in zip(at_once, *self._finished, strict=True))
        )

    def _step(self, calls: Calls, answers: Answers, step: int) -> None:
        self._drain(calls.time[step])
        self._now, self._blocked = calls.time[step], []
        super()._step(calls, answers, step)
        if any(len(rows) for rows, _ in self._blocked):
            self._add(calls, answers, step)

    def _queue(self, unit: Array, own_list: Array, now: Array, real: Array, wait: Array) -> Array:
        rows, first, _ = self._next_unit(unit, own_list)
        if self._limited:
            room = self.waiting()[rows] < places(self.system)
            rows, first = rows[room], first[room]
        self._blocked.append((rows, first))
        if self.lists.weights is not None and len(self._pool["unit"]) > 1:
            self._reserve(rows, first)
        return rows[:0]

    def _reserve(self, rows: Array, unit: Array) -> None:
        """Keep a call's later slots from joining the same unit's queue."""
        self._reserved.append((rows, unit, self.fleet.free_at[rows, unit]))
        self.fleet.free_at[rows, unit] = math.inf

    def _add(self, calls: Calls, answers: Answers, step: int) -> None:
        for rows, unit, before in self._reserved:
            self.fleet.free_at[rows, unit] = before
        self._reserved = []
        rows = np.unique(np.concatenate([own for own, _ in self._blocked]))
        if self._pool["used"][rows].all(axis=1).any():
            self._pool = {
                name: np.concatenate([own, np.zeros_like(own)], -1)
                for name, own in self._pool.items()
            }
        pool, atom = self._pool, calls.atom[step, rows]
        place = pool["used"][rows].argmin(axis=1)
        self._pooled[step, rows] = pool["used"][rows, place] = True
        pool["atom"][rows, place], pool["real"][rows, place] = atom, calls.real[step, rows]
        pool["since"][rows, place] = calls.time[step, rows]
        for name in Answers._fields[3:]:
            pool[name][:, rows, place] = getattr(answers, name)[:, step, rows]
        pool["scatter"][:, rows, place] = (
            1 if calls.scatter is None else calls.scatter[:, step, rows]
        )
        for slot, (waiting, unit) in enumerate(self._blocked):
            pool["list"][slot, rows, place] = self.lists.of(atom, slot)
            at = slot, waiting, place[rows.searchsorted(waiting)]
            pool["pending"][at], pool["bound"][at] = True, unit

    def _drain(self, now: Array) -> None:
        pool, fleet = self._pool, self.fleet
        (rows,) = pool["used"].any(axis=1).nonzero()
        due = fleet.free_at[rows]
        due[due <= self._now[rows, None]] = math.inf
        while len(rows):
            unit = due.argmin(axis=1)
            time = due[np.arange(len(rows)), unit]
            (going,) = ((time <= now[rows]) & pool["used"][rows].any(axis=1)).nonzero()
            rows, due, unit, time = rows[going], due[going], unit[going], time[going]
            if len(rows):
                due[np.arange(len(rows)), unit] = self._take(rows, unit, time)

    def _take(self, rows: Array, unit: Array, time: Array) -> Array:
        """Each unit takes its most urgent call. Returns when it next looks, or inf for no call."""
        pool, fleet = self._pool, self.fleet
        wants = pool["pending"][:, rows]
        if self.lists.weights is not None:
            wants &= pool["bound"][:, rows] == unit[:, None]
        elif self._restricted:
            wants &= self.lists.merit[pool["list"][:, rows], unit[:, None]] > 0
        if len(wants) > 1:
            wants &= (pool["unit"][:, rows] != unit[:, None]).all(axis=0)
        wanting = wants.any(axis=0)
        level = np.where(wanting, self._level[pool["atom"][rows]], len(self._level))
        urgent = level == level.min(axis=1, keepdims=True)
        place = np.where(urgent, pool["since"][rows], math.inf).argmin(axis=1)
        (found,), again = wanting.any(axis=1).nonzero(), np.full(len(rows), math.inf)

        rows, unit, time, place = rows[found], unit[found], time[found], place[found]
        at = wants[:, found, place].argmax(axis=0), rows, place
        cell, atom, real = (
            fleet.rows[rows] + unit,
            pool["atom"][rows, place],
            pool["real"][rows, place],
        )
        pool["travel"][at] = travel = fleet.travel(cell, unit, atom, np.arange(len(rows)))
        pool["trip"][at] = trip = travel * pool["scatter"][at]
        pool["busy"][at] = busy = fleet.busy(cell, unit, atom, trip, pool["luck"][at])
        pool["unit"][at], pool["wait"][at] = unit, time - pool["since"][rows, place]
        pool["pending"][at] = False
        fleet.occupy(cell * real, time + busy, atom)
        again[found] = time + busy * real
        self._finish(rows, place)
        return again

    def _finish(self, rows: Array, place: Array) -> None:
        pool, merit = self._pool, self.lists.merit
        if (
            len(pool["unit"]) > 1
        ):  # a slot is given up if the call has every unit that could fill it
            own_list, unit = pool["list"][:, rows, place], pool["unit"][:, rows, place]
            had = ((merit[own_list[:, None], unit] > 0) & (unit != self.fleet.nobody)).sum(axis=1)
            pool["pending"][:, rows, place] &= had < np.count_nonzero(merit[own_list], axis=2) - 1
        done = ~pool["pending"][:, rows, place].any(axis=0)
        rows, place = rows[done], place[done]
        pool["used"][rows, place] = False
        self._finished.append(
            [rows, *(pool[name][..., rows, place] for name in Answers._fields[1:])]
        )
