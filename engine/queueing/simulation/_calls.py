"""The random inputs. They do not depend on the fleet, so one seed gives every plan the same."""

from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from .._system import System, answerable
from .._timing import log_deviation
from ._lottery import Lottery

#: Probes top each atom's rate up to this share of the mean.
_FLOOR = 0.5


class Calls(NamedTuple):
    """Each array is steps by copies."""

    time: Array
    atom: Array
    #: False for a probe, which is answered like a call but keeps no unit busy. Probes give
    #: figures for atoms that have few calls or none.
    real: Array
    #: What multiplies the mean service time, and the mean travel.
    service: Array
    scatter: Array | None


def arrival_rates(system: System) -> Array:
    """By atom, of calls and probes together."""
    calls, reached = answerable(system), np.isfinite(system.ranks).any(axis=0)
    return np.maximum(calls, _FLOOR * calls[reached].mean()) * reached


class Source:
    def __init__(self, system: System, copies: int, random: np.random.Generator) -> None:
        self._system, self._random = system, random
        calls, rates = answerable(system), arrival_rates(system)
        self.rate = float(rates.sum())
        shares = np.column_stack([rates - calls, calls]).ravel() / self.rate
        self._kinds = Lottery(shares)
        self.now = np.zeros(copies)

    def draw(self, steps: int) -> Calls:
        random, shape = self._random, (steps, len(self.now))
        time = random.standard_exponential(shape)
        time /= self.rate
        for row in time:  # far quicker than numpy's cumsum down columns
            self.now = np.add(row, self.now, out=row)
        kind = self._kinds.pick(random.random(shape))
        scatter = self._system.travel_scatter
        factors = self._lognormal(scatter, shape) if scatter else None
        return Calls(time, kind >> 1, (kind & 1).astype(bool), self._service(shape), factors)

    def remaining(self, shape: tuple[int, ...]) -> Array:
        """What is left of services under way at a random moment, as shares of their mean."""
        return self._service(shape, by_length=True) * self._random.random(shape)

    def _service(self, shape: tuple[int, ...], by_length: bool = False) -> Array:
        kind, spread = self._system.service_distribution, self._system.service_spread
        if kind == "fixed":
            return np.ones(shape)
        if kind == "lognormal":
            return self._lognormal(spread, shape) * (1 + spread**2 * by_length)
        if kind == "exponential" and not by_length:
            return self._random.standard_exponential(shape)
        return self._random.gamma(spread**-2 + by_length, spread**2, shape)

    def _lognormal(self, spread: float, shape: tuple[int, ...]) -> Array:
        deviation = log_deviation(spread)
        return self._random.lognormal(-(deviation**2) / 2, deviation, shape)
