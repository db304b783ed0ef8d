"""The running totals of a simulation.

Figures for an atom are means over its own arrivals, and the region's weight those by the true
call rates. Copies are split into independent groups, whose differences give the intervals.
"""

import numpy as np

from ..._arrays import Array
from .._needs import slots
from .._result import Result
from .._system import System
from .._timing import CLOCKS
from ._answers import Answers
from ._calls import arrival_rates
from ._counting import Bins, Sums
from ._workloads import BusyTime

GROUPS = 32


class Tally:
    def __init__(self, system: System, station: Array, copies: int, guess: Result) -> None:
        typical = guess.mean_travel + system.handling + system.turnout.mean()
        self.bins = Bins(max(typical, 1 / system.service_rates.max() / 64))
        self.system, self.station, self.counts = system, station, np.bincount(station)
        stations, atoms = len(self.counts), len(system.call_rates)
        self._station = np.append(station, stations)
        self._per_group = copies // GROUPS
        self._fixed = np.append(system.handling + system.turnout, 0)
        self._needed = (slots(system._needs) >= 0).sum(axis=0)
        #: What share of an atom's arrivals are calls.
        self.weight = system.call_rates / np.maximum(arrival_rates(system), 1e-300)
        self.calls = 0
        self.busy = BusyTime(system, station, copies, guess)
        names = "arrived", "lost", "travel", "fixed", "work", "waited", "wait"
        self.by_group = {name: Sums(GROUPS, atoms) for name in names}
        #: By atom and station, where the last station stands for none. The "timed" answers are
        #: those whose times cannot be worked out from who gave them, such as all that waited.
        names = "answered", "timed", "timed travel", "wait", "sent", "sent travel", "sent wait"
        self.by_cell = {name: Sums(atoms, stations + 1) for name in names}
        self.by_atom = {name: Sums(atoms) for name in ("short", "several", "first", "last")}
        #: By clock: all served calls by group, and the timed ones by atom.
        self.group_times = {clock: np.zeros((GROUPS, len(self.bins))) for clock in CLOCKS}
        self.atom_times = {clock: Sums(atoms, len(self.bins)) for clock in CLOCKS}
        several = self._needed.max() > 1
        self._all_timed = system.positions is not None or (several and system.travel_scatter > 0)

    def add(self, answers: Answers, work: Array) -> None:
        """``work`` is the mean time that each slot's answer keeps its unit busy."""
        atom, group = answers.atom, answers.copy // self._per_group
        key, station = group * len(self.weight) + atom, self._station.take(answers.unit)
        self.calls += int(np.count_nonzero(answers.real))
        self.by_group["arrived"].add(key)
        self.by_group["work"].add(key, work[0] if len(work) == 1 else work.sum(axis=0))
        self.busy.add(answers, station, work)
        cell = atom * (len(self.counts) + 1) + station
        parts = cell, answers.unit, answers.wait, answers.travel, answers.trip
        if len(station) == 1:
            self._add_first(group, key, atom, *(own[0] for own in parts))
        else:
            first = self._add_crews(answers, cell)[None]
            self._add_first(
                group, key, atom, *(np.take_along_axis(own, first, 0)[0] for own in parts)
            )

    def _add_crews(self, answers: Answers, cell: Array) -> Array:
        """Returns the slot that arrives first."""
        for name, values in (
            ("sent", None),
            ("sent travel", answers.travel),
            ("sent wait", answers.wait),
        ):
            self.by_cell[name].add(cell, values)
        went, atom = answers.unit < len(self.station), answers.atom
        response, size = self._fixed.take(answers.unit) + answers.wait + answers.trip, went.sum(0)
        arrival, many = np.where(went, response, np.inf), size > 1
        self.by_atom["short"].add(atom[(size > 0) & (size < self._needed.take(atom))])
        self.by_atom["several"].add(atom[many])
        self.by_atom["first"].add(atom[many], arrival.min(axis=0)[many])
        self.by_atom["last"].add(atom[many], response.max(axis=0)[many])
        return arrival.argmin(axis=0)

    def _add_first(
        self,
        group: Array,
        key: Array,
        atom: Array,
        cell: Array,
        unit: Array,
        wait: Array,
        travel: Array,
        trip: Array,
    ) -> None:
        by_group, by_cell, system = self.by_group, self.by_cell, self.system
        travel = (
            trip if self._all_timed and self._needed.max() > 1 else travel
        )  # luck picks the first
        by_cell["answered"].add(cell)
        by_group["travel"].add(key, travel)
        weight, lost = self.weight.take(atom), np.flatnonzero(unit == len(self.station))
        by_group["lost"].add(key.take(lost))
        weight.put(lost, 0)

        bins = dict.fromkeys(CLOCKS, self.bins.of(trip))
        timed, delay = np.flatnonzero(wait > 0), wait
        by_group["waited"].add(key.take(timed))
        by_group["wait"].add(key.take(timed), wait.take(timed))
        if self._fixed.any():
            fixed = self._fixed.take(unit)
            by_group["fixed"].add(key, fixed)
            delay = delay + fixed
        counts = self._histograms(group, bins["travel"], weight)
        self.group_times["travel"] += counts
        if len(timed) or self._fixed.any():
            bins["response"] = self.bins.of(trip + delay)
            counts = self._histograms(group, bins["response"], weight)
        self.group_times["response"] += counts

        if self._all_timed:
            timed = np.flatnonzero(unit < len(self.station))
        if len(timed):
            cell, atom = cell.take(timed), atom.take(timed)
            by_cell["timed"].add(cell)
            by_cell["timed travel"].add(cell, travel.take(timed))
            by_cell["wait"].add(cell, wait.take(timed))
            from_base = system.atom_travel is None and not self._all_timed
            for clock in ["response"] if from_base else CLOCKS:
                self.atom_times[clock].add(atom * len(self.bins) + bins[clock].take(timed))

    def _histograms(self, group: Array, bins: Array, weight: Array) -> Array:
        key = group * len(self.bins) + bins
        return np.bincount(key.ravel(), weight.ravel(), GROUPS * len(self.bins)).reshape(GROUPS, -1)
