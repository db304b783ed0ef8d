"""How an agency really dispatches: its run cards, and how often a free unit is passed over.

The log says which units were free at each dispatch. A conditional logit then gives each station
a handicap in minutes, overall and at each atom, shrunk towards none. An atom's run card is the
order of time plus handicap, so a new or moved station can take its place on it. A unit that the
card still puts ahead of the one that went is taken to have been out of service.
"""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from ..._arrays import Array
from ..._progress import Progress
from ._log import Log

_CANDIDATES, _MOST_CHOICES = 10, 60_000
#: What a handicap is expected to do to the log odds of being sent: a station's, and at an atom.
_STATION_SPREAD, _ATOM_SPREAD = 0.7, 1.2
#: A dispatch past more free units than this has some cause that no run card explains.
_MOST_PASSED = 5
_OUT_SHARES = np.linspace(0, 0.6, 121)
_SPELL_MINUTES = np.array([10, 15, 20, 30, 45, 60, 90, 120, 180, 240])
_NEGLIGIBLE = 0.02
#: Between stations on a run card, so that moving one across the street does not change it.
_LEAST_GAP_MINUTES = 0.03


class Habits(NamedTuple):
    #: Stations by atoms, in minutes; None if the closest unit simply goes.
    handicaps: Array | None
    #: By station: the share of its time between calls that a unit is out of service.
    out: Array
    spell_minutes: float
    #: The shares of dispatches that pass over a free unit: by distance, and by the run cards.
    past_closest: float
    past_card: float


class Busy:
    """How many of a station's units were on calls."""

    def __init__(self, log: Log) -> None:
        start = np.where(np.isnan(log.dispatched), log.received, log.dispatched)
        usual = np.nanmedian(log.busy) if np.isfinite(log.busy).any() else 0
        end = np.where(np.isnan(log.available), start + usual, log.available)
        # One line of time holds every station's, one after another.
        self.start, self._origin, self._span = start, start.min() - 1e4, np.ptp([start, end]) + 2e4
        self._starts, self._ends = (np.sort(self._place(log.station, own)) for own in (start, end))

    def at(self, station: Array, time: Array) -> Array:
        place = self._place(station, time)
        return (
            np.searchsorted(self._starts, place - 1e-4) - np.searchsorted(self._ends, place + 1e-4)
        ).clip(0)

    def _place(self, station: Array, time: Array) -> Array:
        return np.asarray(station * self._span + (time - self._origin))


class _Choices(NamedTuple):
    """Dispatches by candidates, of which the first is the one that went."""

    station: Array
    atom: Array
    free: Array
    time: Array


def fit_habits(
    log: Log, minutes: Array, on_duty: Array, period: Array, progress: Progress
) -> Habits:
    """``on_duty`` is periods by stations, and ``period`` is by response."""
    choices = _choices(log, minutes, on_duty, period)
    closest = _passed(choices, minutes)
    past_closest = float(closest.any(axis=1).mean()) if len(closest) else 0.0
    if past_closest < _NEGLIGIBLE / 2:
        return Habits(None, np.zeros(len(minutes)), 0, past_closest, past_closest)
    handicaps = _least_handicaps(minutes, minutes + _handicaps(choices, minutes, progress))
    passed = _passed(choices, minutes + handicaps)
    past_card = float(passed.any(axis=1).mean())
    if past_card < _NEGLIGIBLE:
        return Habits(handicaps, np.zeros(len(minutes)), 0, past_closest, past_card)
    offered = passed.copy()
    offered[:, 0] = True
    offered &= passed.sum(axis=1, keepdims=True) <= _MOST_PASSED
    times = np.broadcast_to(choices.time[:, None], passed.shape)
    offers = choices.station[offered], choices.free[offered], passed[offered]
    out = _out_shares(*offers, len(minutes))
    return Habits(handicaps, out, _spell(*offers, times[offered], out), past_closest, past_card)


def _choices(log: Log, minutes: Array, on_duty: Array, period: Array) -> _Choices:
    busy, count = Busy(log), len(minutes)
    rows = np.flatnonzero(np.isfinite(minutes[log.station, log.atom]))[-_MOST_CHOICES:]
    went, atom, time = log.station[rows], log.atom[rows], busy.start[rows]
    staffed = np.where(on_duty.any(axis=0)[:, None], minutes, np.inf)
    others = np.argsort(staffed, axis=0, kind="stable")[:_CANDIDATES].T[atom]
    station = np.column_stack([went, others])
    free = on_duty[period[rows, None], station] - busy.at(station, time[:, None])
    # Those that went to the same call were not passed over.
    along = np.isin(log.call[rows, None] * count + station, log.call * count + log.station)
    free = np.where(along | np.isinf(minutes[station, atom[:, None]]), 0, free.clip(0))
    free[:, 0] = (on_duty[period[rows], went] - busy.at(went, time)).clip(1)
    # A unit that takes a call the moment it is free was not chosen: the call was waiting for it.
    waiting = busy.at(went, time - 0.02) >= on_duty[period[rows], went]
    real = ~(waiting & ~free[:, 1:].any(axis=1))
    return _Choices(station[real], atom[real], free[real], time[real])


def _passed(choices: _Choices, keys: Array) -> Array:
    own = keys[choices.station, choices.atom[:, None]]
    return np.asarray((choices.free > 0) & (own < own[:, :1] - 1e-9))


def _handicaps(choices: _Choices, minutes: Array, progress: Progress) -> Array:
    station, count, usable = choices.station, len(minutes), choices.free > 0
    times = np.where(usable, minutes[station, choices.atom[:, None]], 0)
    gaps = np.abs(times - times[:, :1])[usable]
    times = times / (scale := float(np.median(gaps[gaps > 0])))
    pairs, pair = np.unique(station * minutes.shape[1] + choices.atom[:, None], return_inverse=True)
    pair, rounds = pair.reshape(station.shape), iter(range(10**6))
    spread = np.concatenate(
        [[10], np.full(count, _STATION_SPREAD), np.full(len(pairs), _ATOM_SPREAD)]
    )

    def loss(unknowns: Array) -> tuple[float, Array]:
        progress(min(next(rounds) / 150, 1))
        cost = unknowns[0] * times + unknowns[1 + station] + unknowns[1 + count + pair]
        cost = np.where(usable, cost - cost[:, :1], np.inf)
        least = cost.min(axis=1, keepdims=True)
        odds = np.exp(least - cost)
        total = odds.sum(axis=1, keepdims=True)
        slope = -odds / total
        slope[:, 0] += 1
        by_part = [
            np.bincount(own.ravel(), slope.ravel(), size)
            for own, size in ((station, count), (pair, len(pairs)))
        ]
        gradient = np.concatenate([[(slope * times).sum()], *by_part])
        return float(
            (np.log(total) - least).sum() + ((unknowns / spread) ** 2).sum() / 2
        ), gradient + unknowns / spread**2

    start, bounds = (
        np.append(1.0, np.zeros(len(spread) - 1)),
        [(0.3, None)] + [(None, None)] * (len(spread) - 1),
    )
    found = minimize(
        loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"maxiter": 150}
    ).x
    handicaps = np.repeat(found[1 : 1 + count, None], minutes.shape[1], axis=1)
    handicaps.flat[pairs] += found[1 + count :]
    return np.asarray(handicaps * scale / found[0]).round(4)


def _least_handicaps(minutes: Array, keys: Array) -> Array:
    """The smallest that give the same run cards, by isotonic regression.

    The logit's own also favour a unit that is the closest anyway, which would then keep its atoms
    from a new station that is closer still.
    """
    order = np.argsort(keys, axis=0, kind="stable")
    times = np.take_along_axis(minutes, order, axis=0)
    steps = _LEAST_GAP_MINUTES * np.arange(len(times))[:, None]
    level, depth = np.minimum(times, 1e6) - steps, min(len(times), _CANDIDATES + 2)
    sums = np.vstack([0 * level[0], level[:depth].cumsum(axis=0)])
    level[:depth] = -np.inf
    for start in range(depth):
        means = (sums[start + 1 :] - sums[start]) / np.arange(1, depth - start + 1)[:, None]
        least = np.minimum.accumulate(means[::-1], axis=0)[::-1]
        level[start:depth] = np.maximum(level[start:depth], least)
    wanted = level + steps
    wanted[depth:] = np.maximum(wanted[depth:], wanted[depth - 1] + _LEAST_GAP_MINUTES)
    handicaps = np.zeros(minutes.shape)
    np.put_along_axis(handicaps, order, np.where(np.isfinite(times), wanted - times, 0), axis=0)
    return handicaps.round(4)


def _out_shares(station: Array, free: Array, passed: Array, count: int) -> Array:
    """A station is passed over when all its free units are out. Each leans on the fleet's share."""
    keys, sizes = np.unique(np.column_stack([station, free, passed]), axis=0, return_counts=True)
    all_out = (_OUT_SHARES ** keys[:, 1:2]).clip(1e-6)
    likelihood = np.zeros((count, len(_OUT_SHARES)))
    np.add.at(
        likelihood,
        keys[:, 0],
        sizes[:, None] * np.log(np.where(keys[:, 2:] > 0, all_out, 1 - all_out)),
    )
    pooled = _OUT_SHARES[likelihood.sum(axis=0).argmax()]
    relative = np.exp(likelihood - likelihood.max(axis=1, keepdims=True))
    priors = [
        np.exp(((_OUT_SHARES - pooled) / spread) ** 2 / -2)
        for spread in (0.005, 0.02, 0.05, 0.1, 0.2)
    ]
    prior = max(priors, key=lambda own: np.log(relative @ own / own.sum() + 1e-300).sum())
    posterior = likelihood + np.log(prior + 1e-300)
    shares = _OUT_SHARES[posterior.argmax(axis=1)]
    return np.where(shares < _NEGLIGIBLE, 0, shares)


def _spell(station: Array, free: Array, passed: Array, time: Array, out: Array) -> float:
    """How long a unit stays out, from how often it is passed over again, and how soon."""
    order = np.lexsort([time, station])
    station, free, passed, time = (own[order] for own in (station, free, passed, time))
    again = passed[:-1] & (station[1:] == station[:-1]) & (free[1:] == 1) & (np.diff(time) > 0)
    if again.sum() < 30:
        return 30.0
    share, gap = out[station[1:][again]], np.diff(time)[again]
    still = (share + (1 - share) * np.exp(-gap / (_SPELL_MINUTES[:, None] * (1 - share)))).clip(
        0.02, 0.98
    )
    return float(
        _SPELL_MINUTES[np.log(np.where(passed[1:][again], still, 1 - still)).sum(axis=1).argmax()]
    )
