"""The random inputs. They do not depend on the fleet, so one seed gives every plan the same."""

from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from .._derived import answerable
from .._needs import slots
from .._system import System
from .._timing import log_deviation
from ._lottery import Lottery

#: Probes top each atom's rate up to this share of the mean.
_FLOOR = 0.5


class Calls(NamedTuple):
    #: These four are steps by copies.
    time: Array
    atom: Array
    #: False for a probe, which is answered like a call but keeps no unit busy. Probes give
    #: figures for atoms that have few calls or none.
    real: Array
    #: The unit for which work of its own comes up just after this probe, or -1.
    own_work: Array | None
    #: Slots by steps by copies: what multiplies the mean service time, and the mean travel.
    luck: Array
    scatter: Array | None


def arrival_rates(system: System) -> Array:
    """By atom, of calls and probes together."""
    atom, _, _, rate = _kinds(system)
    return np.bincount(atom, rate)


def _kinds(system: System) -> tuple[Array, Array, Array, Array]:
    """For each kind of arrival: its atom, whether it is a call, its own-work unit, and its rate."""
    calls, reached = answerable(system), np.isfinite(system.ranks).any(axis=0)
    probes = np.maximum(_FLOOR * calls[reached].mean() - calls, 0) * reached
    own = np.zeros(0) if system.own_work_rates is None else system.own_work_rates
    atoms = np.arange(len(calls))
    atom = np.concatenate([atoms, atoms, np.resize(atoms[reached], len(own))])
    unit = np.append(np.full(2 * len(calls), -1), np.arange(len(own)))
    return atom, np.arange(len(atom)) < len(calls), unit, np.concatenate([calls, probes, own])


class Source:
    def __init__(self, system: System, copies: int, random: np.random.Generator) -> None:
        self._system, self._random, self._slots = system, random, len(slots(system._needs))
        self._atom, self._real, self._unit, rates = _kinds(system)
        self._rate, self._kinds = float(rates.sum()), Lottery(rates)
        self.now = np.zeros(copies)

    def draw(self, steps: int) -> Calls:
        random, shape = self._random, (self._slots, steps, len(self.now))
        time = random.standard_exponential(shape[1:])
        time /= self._rate
        for row in time:  # far quicker than numpy's cumsum down columns
            self.now = np.add(row, self.now, out=row)
        kind, scatter = self._kinds.pick(random.random(shape[1:])), self._system.travel_scatter
        return Calls(
            time,
            self._atom.take(kind),
            self._real.take(kind),
            None if self._system.own_work_rates is None else self._unit.take(kind),
            self._service(shape),
            self._lognormal(scatter, shape) if scatter else None,
        )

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
