"""The first-come, first-served queue that forms when every unit is busy."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from scipy.special import gammaincc

from ..._language import tr
from .._arrays import Array, slices
from .._machine import require_memory

#: Queue lengths whose chance is below exp(-this) of the likeliest are left out.
_NEGLIGIBLE = 40.0


class Waiting(Protocol):
    """How long the calls that wait do so."""

    @property
    def mean(self) -> float: ...

    @property
    def longest(self) -> float:
        """A wait that practically no call exceeds."""

    def survival(self, time: Array) -> Array:
        """The chance of waiting longer than ``time``, which is 0 or more."""


class ExponentialWait(NamedTuple):
    mean: float

    @property
    def longest(self) -> float:
        return _NEGLIGIBLE * self.mean

    def survival(self, time: Array) -> Array:
        return np.exp(time / -self.mean)


class TabulatedWait:
    def __init__(self, mean: float, times: Array, longer: Array) -> None:
        self.mean, self.longest = mean, float(times[-1])
        self._times, self._longer = times, np.minimum.accumulate(longer.clip(0, 1))

    def survival(self, time: Array) -> Array:
        return np.interp(time, self._times, self._longer, right=0)


class ErlangMixtureWait:
    """A call that finds k others queued waits for k + 1 units to finish."""

    def __init__(self, ahead: Array, chances: Array, capacity: float) -> None:
        self._stages, self._chances, self._capacity = ahead + 1, chances, capacity
        self.mean = float(self._stages @ chances / capacity)
        most = float(self._stages[-1])
        self.longest = (most + 10 * math.sqrt(most) + _NEGLIGIBLE) / capacity

    @cached_property
    def _curve(self) -> Callable[[Array], Array]:
        # A sum over every queue length at every time asked for would be slow. The spline is
        # within 1e-8 of it.
        from scipy.interpolate import CubicSpline

        shortest = max(0.0, self._stages[0] - 10 * math.sqrt(self._stages[0]))
        times = np.linspace(shortest / self._capacity, self.longest, 4097)
        values = np.concatenate(
            [
                gammaincc(self._stages, self._capacity * times[some, None]) @ self._chances
                for some in slices(len(times), 1 + 100_000 // len(self._stages))
            ]
        )
        spline = CubicSpline(times, values)
        return lambda time: spline(np.clip(time, times[0], times[-1]))

    def survival(self, time: Array) -> Array:
        return np.clip(self._curve(time), 0, 1)


class Tail(NamedTuple):
    #: What the queue multiplies the probabilities of the states without one by.
    scale: float
    #: The chance that at least one call is queued.
    p_queue: float
    p_wait: float
    waiting: Waiting


def queue_tail(calls: float, capacity: float, places: float, all_busy: float) -> Tail:
    """The queue's effect, from the chance that all units are busy when there is no queue."""
    load = calls / capacity
    if places == 0:
        return Tail(1.0, 0.0, 0.0, ExponentialWait(1 / capacity))
    if places == math.inf:
        scale = 1 / (1 + all_busy * load / (1 - load))
        p_wait = scale * all_busy / (1 - load)
        return Tail(scale, p_wait * load, p_wait, ExponentialWait(1 / (capacity - calls)))

    growth, all_busy = math.log(load), max(all_busy, 1e-300)
    span = min(places, math.ceil(_NEGLIGIBLE / max(abs(growth), 1e-300)) + 1)
    require_memory(
        64.0 * span, tr("A queue of {places} places", places=places), tr("Give it fewer places.")
    )
    likeliest = places if growth > 0 else 0
    offsets = np.arange(-span, 1.0) if growth > 0 else np.arange(span + 1.0)
    weights = np.exp(growth * offsets)
    # Relative to the likeliest length, so that an overloaded long queue does not overflow.
    empty = math.exp(-growth * likeliest)
    total = (1 - all_busy) * empty + all_busy * float(weights.sum())
    joining = weights[:-1]
    waiting = ErlangMixtureWait(likeliest + offsets[:-1], joining / joining.sum(), capacity)
    return Tail(empty / total, 1 - empty / total, all_busy * float(joining.sum()) / total, waiting)
