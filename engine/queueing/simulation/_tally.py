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
from ._workloads import BusyTime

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
        self.busy = BusyTime(system, station, copies, guess)
        names = "arrived", "lost", "travel", "fixed", "work", "waited", "wait"
        self.by_group = {name: Sums(GROUPS, atoms) for name in names}
        #: By atom and station; the last station stands for none.
        self.answered, self.queued, self.queued_travel = (Sums(atoms, stations + 1) for _ in "123")
        #: By clock: all served calls by group, and the queued ones by atom.
        self.group_times = {clock: np.zeros((GROUPS, len(self.bins))) for clock in CLOCKS}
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
        self.busy.add(calls, answers, station, work)
        weight, lost = self.weight.take(atom), np.flatnonzero(unit == len(self.station))
        by_group["lost"].add(key.take(lost))
        weight.put(lost, 0)

        trip = answers.travel if calls.scatter is None else answers.travel * calls.scatter
        bins = dict.fromkeys(CLOCKS, self.bins.of(trip))
        waited, delay = np.flatnonzero(answers.wait > 0), answers.wait
        if self._fixed.any():
            fixed = self._fixed.take(unit)
            by_group["fixed"].add(key, fixed)
            delay = delay + fixed
        counts = self._by_group(bins["travel"], weight)
        self.group_times["travel"] += counts
        if len(waited) or self._fixed.any():
            bins["response"] = self.bins.of(trip + delay)
            counts = self._by_group(bins["response"], weight)
        self.group_times["response"] += counts

        if len(waited):
            key, cell, atom = key.take(waited), cell.take(waited), atom.take(waited)
            by_group["waited"].add(key)
            by_group["wait"].add(key, answers.wait.take(waited))
            self.queued.add(cell)
            self.queued_travel.add(cell, answers.travel.take(waited))
            for clock in CLOCKS if self.system.atom_travel is not None else ["response"]:
                self.queued_times[clock].add(atom * len(self.bins) + bins[clock].take(waited))

    def _by_group(self, bins: Array, weight: Array) -> Array:
        key = self._group * len(self.bins) + bins
        return np.bincount(key.ravel(), weight.ravel(), GROUPS * len(self.bins)).reshape(GROUPS, -1)
