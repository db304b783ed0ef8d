"""The exact model when each unit has its own queue (Zhu, Xing and Xie's hyperlattice).

A state counts each unit's calls in hand. The lattice is cut off at a total, which grows until the
probability measured at that boundary is small. The paper's own rule for the depth takes the total
to be an M/M/1 queue, which it is not.
"""

import math
from functools import cache, partial

import numpy as np
from scipy.sparse import csr_matrix

from ..._language import tr
from .._arrays import Array, group_rows
from .._errors import TooLargeError
from .._machine import require_memory
from .._progress import Progress, part
from ._accuracy import ROUNDING, BoundedError, Bounds
from ._crews import busy_sets, mask_of, members
from ._derived import answerable
from ._responses import Responses
from ._result import Result
from ._stationary import stationary
from ._system import System
from ._timing import Curve, arrives, fixed_times, longest_trip, trips_of
from ._waiting import ErlangMixtureWait

#: What the cut-off may cost a unit's mean calls in hand: if that is cheap, and at most.
_FINE, _GOOD_ENOUGH = 1e-8, 5e-5
_CHEAP_STATES = 50_000
MOST_STATES = 8e6
_DEEPEST = 1200


class _Lattice:
    """States in the order of their keys, which are the counts as digits."""

    def __init__(self, units: int, depth: int) -> None:
        self.depth, self.places = depth, (depth + 1) ** np.arange(units)[::-1]
        keys, self.total = np.zeros(1, np.int64), np.zeros(1, np.int64)
        for place in self.places:
            room = depth + 1 - self.total
            digit = np.arange(room.sum()) - np.repeat(room.cumsum() - room, room)
            keys, self.total = (
                np.repeat(keys, room) + digit * place,
                np.repeat(self.total, room) + digit,
            )
        self.keys = keys
        self.counts = np.array(
            [(keys // place % (depth + 1)).astype(np.int16) for place in self.places]
        )
        self.busy = busy_sets(self.counts)


class HyperlatticeSolver:
    """Solves one system at any service rates, each time from the last answer."""

    def __init__(
        self, system: System, *, states: bool, most_states: float, memory_limit: float | None
    ) -> None:
        self._states, self._most_states, self._limit = states, most_states, memory_limit
        self._units = units = len(system.travel)
        self._lattice = self._grown(units + 6)
        self._last = 0.5**self._lattice.total
        self._free = ~members(np.arange(1 << units), units)
        self._weights = np.asarray(system.assignment)
        #: Busy sets by units: the rate at which each gets calls.
        self._rates = np.zeros(self._free.shape)
        order = np.array([np.unique(own, return_inverse=True)[1] for own in system.ranks.T]).T
        pattern = np.vstack([np.where(np.isfinite(system.ranks), order, -1), self._weights]).T
        self._first, self._kind = group_rows(pattern)
        for atom, calls in zip(
            self._first, np.bincount(self._kind, answerable(system)), strict=True
        ):
            self._rates += calls * sum(self._choice(system, atom))

    def solve(self, system: System, progress: Progress, tolerance: float = 0) -> Result:
        while True:
            lattice = self._lattice
            step = part(progress, 0, 1 if len(lattice.keys) > 10 * _CHEAP_STATES else 0.1)
            self._last = chances = self._solve(system.service_rates, step)
            levels = np.bincount(lattice.total, chances) + 1e-300
            decay = min(levels[-1] / levels[-2], 1 - 1e-9)
            error = levels[-1] * lattice.depth / (1 - decay) / self._units
            wanted = _FINE if len(chances) * 4 < _CHEAP_STATES else _GOOD_ENOUGH
            if error <= wanted or levels[-1] < 1e-13:
                return self._result(system, chances, float(levels[-1]), min(error, _GOOD_ENOUGH))
            more = math.ceil(math.log(wanted / error) / math.log(decay))
            self._lattice = deeper = self._grown(lattice.depth + min(more + 1, lattice.depth // 2))
            self._last = np.full(len(deeper.keys), 1e-30)
            self._last[np.searchsorted(deeper.keys, deeper.places @ lattice.counts)] = chances

    def _grown(self, depth: int) -> _Lattice:
        units, way_out = self._units, tr("Leave the method on Auto.")
        states = math.comb(depth + units, units)
        if states > self._most_states or depth > _DEEPEST or (depth + 1) ** units >= 2**63:
            raise TooLargeError(
                tr(
                    "The exact model of {units} units with their own queues needs over "
                    "{value:,.0f} states. There are too many units, or one's queue grows too "
                    "long. {way_out}",
                    units=units,
                    value=min(states, self._most_states),
                    way_out=way_out,
                )
            )
        require_memory(states * (100.0 * units + 150), tr("The exact model"), way_out, self._limit)
        return _Lattice(units, depth)

    def _choice(self, system: System, atom: int) -> tuple[Array, Array]:
        """Busy sets by units: the chance that the unit takes a call at once, and into its queue."""
        weights, ranks = self._weights[:, atom], np.where(self._free, system.ranks[:, atom], np.inf)
        best = ranks.min(axis=1, keepdims=True)
        at_once = ((ranks == best) & np.isfinite(best)) * (weights + 1e-100)
        at_once /= np.maximum(at_once.sum(axis=1, keepdims=True), 1e-300)
        return at_once, np.isinf(best) * weights / max(weights.sum(), 1e-300)

    def _solve(self, service_rates: Array, progress: Progress) -> Array:
        lattice, moves = self._lattice, []
        below = np.flatnonzero(lattice.total < lattice.depth).astype(np.int32)
        for unit in range(self._units):
            above = np.flatnonzero(lattice.counts[unit]).astype(np.int32)  # in the same order
            moves.append((self._rates[lattice.busy[below], unit], above, below))
            moves.append((np.full(len(below), service_rates[unit]), below, above))
        rates, end, start = map(np.concatenate, zip(*moves, strict=True))
        del moves
        matrix = csr_matrix((rates, (end, start)), shape=(len(lattice.keys),) * 2)
        del rates, end, start
        return stationary(matrix, self._last, progress, tolerance=1e-10, flat=self._units <= 2)

    def _result(self, system: System, chances: Array, boundary: float, error: float) -> Result:
        lattice, sets = self._lattice, len(self._free)
        by_set = np.bincount(lattice.busy, chances, sets)
        at_once = np.array([by_set @ self._choice(system, atom)[0] for atom in self._first])
        width = lattice.depth + 1
        in_hand = [
            np.bincount(lattice.busy * width + own, chances, sets * width) for own in lattice.counts
        ]
        delays = _OwnQueues(system, np.reshape(in_hand, (self._units, sets, width)))
        unqueued = chances * (lattice.counts.max(axis=0) <= 1)
        bounds = Bounds._make(own + 2 * error for own in ROUNDING)
        return Result(
            Responses(system, at_once[self._kind].T, delays),
            method="exact",
            workload=by_set @ ~self._free,
            error=partial(BoundedError, bounds=bounds, boundary_mass=boundary),
            states=np.bincount(lattice.busy, unqueued, sets) if self._states else None,
        )


class _OwnQueues:
    """A call that joins k others at a unit waits for k of its services."""

    def __init__(self, system: System, in_hand: Array) -> None:
        """``in_hand`` is units by busy sets by the unit's count: the chance of those two."""
        self._system, may_take = system, np.isfinite(system.ranks)
        first, self._region = group_rows(may_take.T)
        sets = np.arange(in_hand.shape[1])
        masks = [mask_of(may_take[:, atom]) for atom in first]
        #: Units by regions by calls ahead, from 1: with every unit of the region busy.
        self._ahead = np.stack([in_hand[:, sets & own == own, 1:].sum(axis=1) for own in masks], 1)
        weights = np.asarray(system.assignment)
        share = weights / np.maximum(weights.sum(axis=0), 1e-300)
        stages = np.arange(1, in_hand.shape[2])
        self.answered = share * self._ahead.sum(axis=2)[:, self._region]
        self.waits = self.answered.sum(axis=0)
        self.waited = (
            share * (self._ahead @ stages)[:, self._region] / system.service_rates[:, None]
        )
        travel = np.where(may_take, system.travel, 0)
        self.travelled = self.answered * travel
        furthest = max(
            trips_of(system, unit)[1].max(where=may_take[unit], initial=0)
            for unit in range(len(travel))
        )
        self.longest = (
            longest_trip(system, furthest) + (3 * len(stages) + 50) / system.service_rates.min()
        )
        self._waiting = cache(self._wait_at)

    def _wait_at(self, unit: int, region: int) -> ErlangMixtureWait:
        chances = self._ahead[unit, region]
        rate = float(self._system.service_rates[unit])
        return ErlangMixtureWait(np.arange(len(chances)), chances / chances.sum(), rate)

    def curve(self, atoms: Array, clock: str) -> Curve:
        system, fixed, parts = self._system, fixed_times(self._system, clock), []
        for unit, chances in enumerate(self.answered[:, atoms]):
            shares, travel = trips_of(system, unit)
            for region in np.unique(self._region[atoms[chances > 1e-12]]).tolist():
                own = np.flatnonzero((chances > 1e-12) & (self._region[atoms] == region))
                waiting = self._waiting(unit, region) if clock == "response" else None
                parts.append(
                    (
                        own,
                        np.outer(shares, chances[own]),
                        fixed[unit],
                        travel[:, atoms[own]],
                        waiting,
                    )
                )

        def curve(times: Array) -> Array:
            total = np.zeros(len(atoms))
            for own, chances, before, travel, waiting in parts:
                in_time = arrives(times[own] - before, travel, system.travel_scatter, waiting)
                total[own] += (chances * in_time).sum(axis=0)
            return total

        return curve
