"""The exact hypercube model."""

import math
from functools import partial

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._machine import cores, require_memory
from .._progress import Progress, part
from ._accuracy import ROUNDING, BoundedError
from ._balance import Balance, erlang_start
from ._delays import SharedQueue
from ._derived import answerable, places, stations
from ._lattice import Lattice
from ._rates import DispatchRates
from ._responses import Responses
from ._result import Result
from ._system import System
from ._terms import station_terms
from ._threads import workers
from ._waiting import queue_tail

TOLERANCE = 2e-8
THREADS_FROM = 1 << 21


def stations_of(system: System, *, by_travel: bool, merge: bool = True) -> tuple[Array, Array]:
    """As `stations`, but station 0 has one unit, as the lattice needs; one may be split off."""
    station = stations(system, by_travel=by_travel)[1] if merge else np.arange(len(system.travel))
    counts = np.bincount(station)
    pivot = np.flatnonzero(station == counts.argmin())[0]
    station[pivot] = -1
    _, first, station = np.unique(station, return_index=True, return_inverse=True)
    return first, station


def memory_needed(counts: Array) -> float:
    """Peak bytes: the rates in both precisions, and the work vectors."""
    states = math.exp(min(np.log(counts + 1.0).sum(), 600))
    return states * (12 * float((counts / (counts + 1)).sum()) + 110)


class ExactSolver:
    """Solves one system at any service rates, each time from the last answer.

    Units that `stations` groups must always be given equal service rates.
    """

    def __init__(
        self,
        system: System,
        *,
        by_travel: bool,
        states: bool = False,
        memory_limit: float | None = None,
    ) -> None:
        self._states = states
        self._first, self._station = stations_of(system, by_travel=by_travel, merge=not states)
        self._counts = np.bincount(self._station)
        require_memory(
            memory_needed(self._counts),
            tr("The exact model of {total} units", total=len(self._station)),
            tr("Each unit at a station of its own doubles that, so leave the method on Auto."),
            memory_limit,
        )
        self._lattice = Lattice(self._counts)
        self._ranks = system.ranks[self._first]
        self._rates: DispatchRates | None = None
        self._last: Array | None = None

    def solve(self, system: System, progress: Progress, tolerance: float = TOLERANCE) -> Result:
        lattice, service_rates = self._lattice, system.service_rates
        by_station = service_rates[self._first]
        progress(0.0)
        lanes = min(cores(), 4) if lattice.size >= THREADS_FROM else 1
        if self._rates is None:
            with workers(lanes, lambda: progress(0.0)) as team:
                self._rates = DispatchRates(lattice, self._ranks, system.call_rates, team)
        with workers(lanes, lambda: None) as team:
            if self._last is None:
                self._last = erlang_start(lattice, answerable(system).sum(), by_station)
            balance = Balance(self._rates, by_station, team, part(progress, 0.05, 0.98))
            self._last = probabilities = balance.solve(self._last, tolerance)
            del balance
            answers = self._answers(probabilities)

        # Only the all-busy state leads to the queue, so the queue leaves the proportions of the
        # other states as they are without one.
        calls, capacity = float(answerable(system).sum()), float(service_rates.sum())
        tail = queue_tail(calls, capacity, places(system), float(probabilities[-1, -1, -1]))
        per_unit = tail.scale / self._counts
        workload = (self._mean_busy(probabilities) * per_unit)[self._station] + tail.p_queue
        progress(1.0)
        delays = SharedQueue(system, service_rates, tail.p_wait, tail.waiting)
        return Result(
            Responses(system, (answers * per_unit[:, None])[self._station], delays),
            method="exact",
            workload=workload,
            error=partial(BoundedError, bounds=ROUNDING),
            states=self._in_unit_order(probabilities) * tail.scale if self._states else None,
        )

    def _answers(self, probabilities: Array) -> Array:
        """Stations by atoms: the chance that a call from the atom goes to the station at once."""
        at_least = self._lattice.sum_above(probabilities)
        answers = np.zeros(self._ranks.shape)
        for station, row in enumerate(answers):
            for terms in station_terms(self._lattice, self._ranks, station):
                row[terms.atoms] = np.einsum("at,t->a", at_least(terms.states), terms.weights)
        return np.maximum(answers, 0)

    def _mean_busy(self, probabilities: Array) -> Array:
        by_row = probabilities.sum(axis=2)
        by_column = probabilities.sum(axis=(0, 1))
        rows, columns = self._lattice.rows.busy, self._lattice.columns.busy
        return np.concatenate([[by_row[1].sum()], rows @ by_row.sum(axis=0), columns @ by_column])

    def _in_unit_order(self, probabilities: Array) -> Array:
        """Indexed so that bit n is unit n."""
        return probabilities.reshape(self._lattice.sizes).transpose(self._station[::-1]).ravel()
