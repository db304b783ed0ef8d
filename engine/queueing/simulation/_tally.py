"""The running totals of a simulation.

Figures for an atom are means over its own arrivals, and the region's weight those by the true
call rates. Copies are split into independent groups, whose differences give the intervals.
"""

import numpy as np

from ..._arrays import Array
from .._result import Result
from .._system import System
from .._timing import CLOCKS
from ._calls import Calls, arrival_rates
from ._counting import Bins, Sums
from ._fleet import Answers

GROUPS = 32


class Tally:
    def __init__(self, system: System, station: Array, copies: int, guess: Result) -> None:
        typical = max(guess.mean_response - guess.mean_wait, 1 / system.service_rates.max() / 64)
        self.system, self.station, self.bins = system, station, Bins(typical)
        self.counts = np.bincount(station)
        stations, atoms = len(self.counts), len(system.call_rates)
        self._station = np.append(station, stations)
        self._group = np.arange(copies) // (copies // GROUPS)
        self._fixed = np.append(system.handling + system.turnout, 0)
        #: What share of an atom's arrivals are calls.
        self.weight = system.call_rates / np.maximum(arrival_rates(system), 1e-300)
        self.calls = 0
        #: These two are by copy, since the worst of hundreds of intervals has to be steady.
        self.time, self.busy = np.zeros(copies), Sums(copies, stations + 1)
        self._rows = np.arange(copies) * (stations + 1)
        self._slack = np.append(1 - guess.workload ** self.counts[station], 0)
        names = "arrived", "lost", "travel", "fixed", "work", "waited", "wait"
        self.by_group = {name: Sums(GROUPS, atoms) for name in names}
        #: By atom and station; the last station stands for none.
        self.answered, self.queued, self.queued_travel = (Sums(atoms, stations + 1) for _ in "123")
        #: By clock: all served calls by group, and the queued ones by atom.
        self.group_times = {clock: Sums(GROUPS, len(self.bins)) for clock in CLOCKS}
        self.queued_times = {clock: Sums(atoms, len(self.bins)) for clock in CLOCKS}

    def add(self, calls: Calls, answers: Answers, work: Array) -> None:
        """``work`` is the mean time that each answer keeps its unit busy."""
        atom, unit, by_group = calls.atom, answers.unit, self.by_group
        station, width = self._station.take(unit), len(self.counts) + 1
        key, cell = self._group * len(self.weight) + atom, atom * width + station
        self.calls += int(np.count_nonzero(calls.real))
        self.answered.add(cell)
        by_group["arrived"].add(key)
        by_group["travel"].add(key, answers.travel)
        by_group["work"].add(key, work)
        # A control variate: a service's luck averages 0, and a station with room keeps most of it.
        luck = (answers.busy - work) * self._slack.take(unit)
        self.busy.add(self._rows + station, (answers.busy - luck) * calls.real)
        weight, lost = self.weight.take(atom), np.flatnonzero(unit == len(self.station))
        by_group["lost"].add(key.take(lost))
        weight.put(lost, 0)

        trip = answers.travel if calls.scatter is None else answers.travel * calls.scatter
        response = trip + answers.wait
        if self._fixed.any():
            fixed = self._fixed.take(unit)
            by_group["fixed"].add(key, fixed)
            response += fixed
        bins = {"travel": self.bins.of(trip), "response": self.bins.of(response)}
        for clock, own in bins.items():
            self.group_times[clock].add(self._group * len(self.bins) + own, weight)

        if len(waited := np.flatnonzero(answers.wait)):
            key, cell, atom = key.take(waited), cell.take(waited), atom.take(waited)
            by_group["waited"].add(key)
            by_group["wait"].add(key, answers.wait.take(waited))
            self.queued.add(cell)
            self.queued_travel.add(cell, answers.travel.take(waited))
            for clock in CLOCKS if self.system.atom_travel is not None else ["response"]:
                self.queued_times[clock].add(atom * len(self.bins) + bins[clock].take(waited))

    def mark(self, now: Array, in_hand: Array, sign: int) -> None:
        """Call with -1 where measuring starts and 1 where it stops, to count just that time."""
        self.time += sign * now
        self.busy.add(self._rows[:, None] + self.station, -sign * in_hand)
