"""Workloads from busy time, less the part of it that was plainly luck.

Three control variates, each with a known mean of 0, cut the calls needed to about a third: how
long a station's own services happened to be, how much work happened to arise around it, and how
much arose in all. Sums are by copy, since the worst of hundreds of intervals has to be steady.
"""

import numpy as np

from ..._arrays import Array
from .._derived import answerable
from .._result import Result
from .._system import System
from ._answers import Answers
from ._counting import Sums

#: A station's surroundings are where its work comes from after this many overflows.
_OVERFLOWS = (1, 4, 16)


class BusyTime:
    def __init__(self, system: System, station: Array, copies: int, guess: Result) -> None:
        self._station, self._counts = station, np.bincount(station)
        count = len(self._counts)
        self._rows = np.arange(copies) * (count + 1)
        self._time = np.zeros(copies)
        self._busy, self._arisen = Sums(copies, count + 1), Sums(copies, count + 1)
        self._slack = np.append(1 - guess.workload ** self._counts[station], 0)
        self._district = station[system.ranks.argmin(axis=0)]
        self._calls = np.bincount(self._district, answerable(system), count)
        flows = np.identity(count) * 1e-200
        origin = station[guess.system.ranks.argmin(axis=0)]
        for own, shares in zip(station, guess.dispatch, strict=True):
            flows[:, own] += np.bincount(origin, shares, count)
        flows /= flows.sum(axis=1, keepdims=True)
        self._spreads = [np.linalg.matrix_power(flows, power) for power in _OVERFLOWS]

    def add(self, answers: Answers, station: Array, work: Array) -> None:
        rows = answers.copy * (len(self._counts) + 1)
        # A station with room keeps most of a long service, and a full one passes calls on.
        luck = (answers.busy - work) * self._slack.take(answers.unit)
        self._busy.add(rows + station, (answers.busy - luck) * answers.real)
        arisen = answers.real * (0.7 + 0.3 * answers.luck[0])  # a long service mostly stays put
        self._arisen.add(rows + self._district.take(answers.atom), arisen)

    def mark(self, now: Array, in_hand: Array, sign: int) -> None:
        """Call with -1 where measuring starts and 1 where it stops, to count just that time."""
        self._time += sign * now
        self._busy.add(self._rows[:, None] + self._station, -sign * in_hand)

    def estimate(self, work: float) -> tuple[Array, Array, Array]:
        """By unit: time on calls that adds up to ``work``, each copy's pull, and ``work``'s."""
        counts, time = self._counts, self._time[:, None]
        busy = self._busy.read()[:, :-1] / counts
        surplus = self._arisen.read()[:, :-1] - time * self._calls
        causes = np.stack([time + 0 * busy, *(surplus @ own for own in self._spreads)]).T
        inverse = np.linalg.pinv(causes.transpose(0, 2, 1) @ causes, hermitian=True, rcond=1e-10)
        effects = np.einsum("sij,sj->si", inverse, np.einsum("scj,cs->sj", causes, busy))
        busy -= np.einsum("sci,si->cs", causes[:, :, 1:], effects[:, 1:])

        seen = (busy.sum(axis=0) / time.sum()).clip(0, 1)
        fitted = len(_OVERFLOWS) / len(time)
        pulls = (busy - time * seen) / time.sum() / (1 - fitted)
        room = seen * (1 - seen)
        room /= max(room @ counts, 1e-300)
        pulls -= np.outer(np.einsum("cs,s->c", pulls, counts), room)
        workload = (seen + room * (work - seen @ counts)).clip(0, 1)
        return workload[self._station], pulls[:, self._station], room[self._station]
