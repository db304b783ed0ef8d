"""Larson's approximation, with Jarvis's service times and several units at a station.

A call passes down its atom's list of stations until one has a free unit. Each station is taken
to be an Erlang loss system under the load that reaches it. That alone would treat stations as
independent. Larson's correction supplies the dependence from the fleet as a whole: in Erlang's
model, a station is likelier to be full once those ahead of it are known to be.

Larson applies the correction as a factor Q on a product of workloads, which can exceed 1 in a
large and unevenly loaded fleet. Here it multiplies each station's odds of being full. The two are
the same when workloads are equal, and this one always gives probabilities.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.special import gammaln

from ..._language import tr
from .._arrays import Array
from .._errors import ConvergenceError
from .._machine import require_memory
from .._progress import Progress
from ._accuracy import BoundedError, Bounds
from ._anderson import Anderson
from ._delays import SharedQueue
from ._derived import (
    answerable,
    has_full_backup,
    places,
    saturated_travel,
    stations,
    with_added_time,
)
from ._responses import Responses
from ._result import Result
from ._stability import Bottleneck, queue_rates
from ._system import System
from ._waiting import queue_tail

#: Above the worst of `make bench ONLY=accuracy`, which fails if one is exceeded.
BOUNDS = Bounds(workload=0.1, travel=0.15, wait=0.35, percentile=0.3, share=0.1, by_atom=3)
MAX_ROUNDS = 1000
_SETTLED = 1e-6
#: Lists are followed only until this share of an atom's calls is left.
_LEFT_OVER = 1e-8
_TINY = 1e-300


class _Round(NamedTuple):
    #: By place in the list and atom: the chance that the station there answers at once.
    answers: Array
    all_busy: float
    #: By station, as the rest are.
    carried: Array
    offered: Array
    added: Array
    fleet_offered: float


def approximate(
    system: System,
    *,
    calibrating: bool,
    start: Result | None,
    memory_limit: float | None,
    progress: Progress,
) -> Result:
    way_out = tr("Use fewer or larger atoms.")
    require_memory(100.0 * system.travel.size, tr("The approximation"), way_out, memory_limit)
    model = _Model(system, calibrating)
    state, mixer, damping, before = model.first_guess(start), Anderson(8), 1.0, math.inf
    for _ in range(MAX_ROUNDS):
        found = model.round(state)
        wanted = model.pack(found.offered, found.added, found.fleet_offered)
        error = (wanted - state) * model.weights(found)
        change = max(float(np.abs(error).max()), _TINY)
        progress(min(1.0, max(0.0, math.log(change) / math.log(_SETTLED))))
        if change < _SETTLED:
            return model.result(found)
        if change > before and damping > 0.2:
            damping *= 0.85
        wanted, before = state + damping * (wanted - state), change
        state = wanted + mixer.step(wanted, error).clip(-0.5, 0.5)
    raise ConvergenceError(
        tr(
            "The approximation still changed by {change:.1e} after {max_rounds} rounds. Use the "
            "simulation.",
            change=change,
            max_rounds=MAX_ROUNDS,
        )
    )


def _bounds(system: System) -> Bounds:
    """Up to three times as wide if some units are over twice as fast as others."""
    wider = float(np.clip(system.service_rates.max() / system.service_rates.min() / 2, 1, 3))
    return Bounds._make(own * wider for own in BOUNDS)._replace(by_atom=BOUNDS.by_atom)


def log_all_busy(units: int, offered: float) -> Array:
    """For 0 to ``units`` named units, the log of the chance that all are busy, by Erlang."""
    count = np.arange(units + 1)
    powers, factorials = count * math.log(offered), gammaln(count + 1)
    below = np.logaddexp.accumulate(powers - factorials)
    return powers + factorials[::-1] - factorials[-1] + below[::-1] - below[-1]


class _Model:
    """The system without its queue, whose effect `queue_tail` adds."""

    def __init__(self, system: System, calibrating: bool) -> None:
        self._system, self._calibrating = system, calibrating
        self._first, self._station = first, station = stations(system)
        self._counts = counts = np.bincount(station)
        self._calls, self._full_backup = answerable(system), has_full_backup(system)
        self._times = 1 / system.service_rates[first]
        self._queue_times = 1 / queue_rates(system)[first]
        self._queue_travel = saturated_travel(system)[first] * (calibrating and bool(system.queue))

        ranks = np.ascontiguousarray(system.ranks[first].T)
        order = np.argsort(ranks, axis=1)
        ranks = np.take_along_axis(ranks, order, axis=1).T
        listed = np.isfinite(ranks)
        self._longest = int(listed.sum(axis=0).max())
        self._depth = min(self._longest, 24)
        self._order = np.ascontiguousarray(order.T[: self._longest])
        self._listed = listed[: self._longest]
        self._whole = bool(self._listed.all())
        self._tied = np.zeros(ranks.shape, bool)
        self._tied[1:] = (ranks[1:] == ranks[:-1]) & listed[1:]
        self._tied_places = self._tied.any(axis=1)

        def in_order(table: Array) -> Array:
            return np.where(self._listed, np.take_along_axis(table[first], self._order, 0), 0)

        self._travel = in_order(system.travel) if calibrating or system.add_travel else None
        self._by_call = None if system.service_times is None else in_order(system.service_times)
        self._sizes, size = np.unique(counts, return_inverse=True)
        # Where each place's correction is, in a table by units ahead and size of station.
        self._entry = np.arange(self._longest)[:, None] * counts[0]
        if len(self._sizes) > 1:
            own = counts[self._order]
            self._entry = (own.cumsum(axis=0) - own) * len(self._sizes) + size[self._order]

    def first_guess(self, start: Result | None) -> Array:
        counts, added = self._counts, np.zeros(len(self._counts))
        if start is not None:
            if start._approximation is not None:
                offered, was_added, fleet = start._approximation
                return self.pack(offered[self._first] * counts, was_added[self._first], fleet)
            busy = start.workload[self._first].clip(0, 0.99)
        else:
            busy = np.full(len(counts), min(self._calls.sum() / (counts / self._times).sum(), 0.9))
        fleet = float(self._calls.sum() * np.average(self._times, weights=counts))
        return self.pack(counts * busy / (1 - busy**counts), added, fleet)

    def pack(self, offered: Array, added: Array, fleet_offered: float) -> Array:
        added = added * self._calibrating / self._times
        return np.concatenate([np.log(offered + 1e-12), np.log1p(added), [math.log(fleet_offered)]])

    def weights(self, found: _Round) -> Array:
        """A station that is hardly ever sent has figures made of rounding, and no effect."""
        matters = np.minimum(found.carried * 10, 1)
        return np.concatenate([matters, matters, [1]])

    def round(self, state: Array) -> _Round:
        counts, count = self._counts, len(self._counts)
        offered, added = np.exp(state[:count]), np.expm1(state[count:-1]) * self._times
        log_busy = log_all_busy(int(counts.sum()), math.exp(state[-1]))
        all_busy = math.exp(log_busy[-1])
        full, free = self._erlang(offered)
        answers = self._answers(full / free, log_busy, counts - offered * free)
        if self._full_backup:
            complete = self._listed[-1] & (self._longest == count)
            answers *= np.where(complete, (1 - all_busy) / (answers.sum(axis=0) + _TINY), 1)

        depth, flows = len(answers), answers * self._calls
        order = self._order[:depth].ravel()

        def total(table: Array | None) -> Array:
            if table is None:
                return np.zeros(count)
            return np.bincount(order, (flows * table[:depth]).ravel(), count)

        flow, travel = np.bincount(order, flows.ravel(), count), total(self._travel)
        carried = flow * self._times if self._by_call is None else total(self._by_call)
        if self._calibrating:
            scale, queued = self._queued(all_busy, added)
            sent = scale * flow + queued
            mean = (scale * travel + queued * self._queue_travel) / (sent + _TINY)
            added = np.where(sent > 1e-9 * sent.sum(), mean, added)
        carried += flow * added + travel * self._system.add_travel
        # With partial backup fewer calls are served than Erlang's fleet would take.
        fleet = carried.sum() * min(self._calls.sum() / flow.sum(), 1 / max(1 - all_busy, 1e-12))
        return _Round(answers, all_busy, carried, carried / free, added, float(fleet))

    def result(self, found: _Round) -> Result:
        station, system = self._station, self._system
        if self._calibrating:
            system = with_added_time(system, found.added[station])
        rates, calls = 1 / (self._queue_times + found.added)[station], float(self._calls.sum())
        if system.queue == math.inf:
            Bottleneck(station, calls, float(rates.sum())).refuse(len(station))
        tail = queue_tail(calls, float(rates.sum()), places(system), found.all_busy)
        answers = np.zeros((len(self._counts), len(self._calls)))
        np.put_along_axis(answers, self._order[: len(found.answers)], found.answers, 0)
        per_unit = tail.scale / self._counts
        delays = SharedQueue(system, rates, tail.p_wait, tail.waiting) if system.queue else None
        result = Result(
            Responses(system, (answers * per_unit[:, None])[station], delays),
            method="approximate",
            workload=np.minimum((found.carried * per_unit)[station] + tail.p_queue, 1),
            error=partial(BoundedError, bounds=_bounds(system)),
        )
        offered = (found.offered / self._counts)[station]
        result._approximation = offered, found.added[station], found.fleet_offered
        return result

    def _erlang(self, offered: Array) -> tuple[Array, Array]:
        """The chances that each station is full, and that it is not."""
        full, free = np.ones(len(offered)), np.zeros(len(offered))
        for count in range(1, int(self._sizes[-1]) + 1):
            lost, here = offered * full, self._counts >= count
            full = np.where(here, lost / (count + lost), full)
            free = np.where(here, count / (count + lost), free)
        return np.maximum(full, 1e-100), free

    def _answers(self, odds: Array, log_busy: Array, free_units: Array) -> Array:
        ahead = np.arange(len(log_busy) - 1)[:, None]
        given_ahead = log_busy[np.minimum(ahead + self._sizes, len(ahead))] - log_busy[ahead]
        odds_against = np.expm1(-given_ahead.clip(-230, -1e-14))
        correction = (odds_against[0] / odds_against).ravel()
        while True:
            while self._depth < self._longest and self._tied_places[self._depth]:
                self._depth += 1
            depth = self._depth
            passes = odds[self._order[:depth]]
            passes *= correction[self._entry[:depth]]
            takes = 1 / (1 + passes)
            passes *= takes
            if not self._whole:
                takes *= self._listed[:depth]
            passes = np.cumprod(passes, axis=0, out=passes)
            if depth == self._longest or passes[-1].max() < _LEFT_OVER:
                break
            self._depth = min(self._longest, depth + depth // 2)
        takes[1:] *= passes[:-1]
        return self._shared(takes, free_units) if self._tied_places.any() else takes

    def _shared(self, answers: Array, free_units: Array) -> Array:
        """Stations that tie share their calls as they do their free units."""
        depth, atoms = answers.shape
        tie = ((~self._tied[:depth]).cumsum(axis=0) - 1) * atoms + np.arange(atoms)
        claim = np.maximum(free_units, 1e-12)[self._order[:depth]]
        totals = [np.bincount(tie.ravel(), own.ravel()) for own in (answers, claim)]
        return claim * (totals[0] / (totals[1] + _TINY))[tie]

    def _queued(self, all_busy: float, added: Array) -> tuple[float, Array]:
        """What the queue scales the other dispatches by, and each station's rate of its own."""
        rates, calls = self._counts / (self._queue_times + added), float(self._calls.sum())
        if self._system.queue == math.inf and calls >= rates.sum():
            return 0.0, calls * rates / rates.sum()
        tail = queue_tail(calls, float(rates.sum()), places(self._system), all_busy)
        return tail.scale, tail.p_wait * calls * rates / rates.sum()
