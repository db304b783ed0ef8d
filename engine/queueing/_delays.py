"""What happens to the calls that wait."""

from collections.abc import Iterator
from functools import cached_property
from typing import Protocol

import numpy as np

from .._arrays import Array, slices
from ._system import System, answerable
from ._timing import Curve, arrives, fixed_times, longest_trip
from ._waiting import Waiting

_CELLS = 1 << 16


class Delays(Protocol):
    """Every figure is for one call from an atom, and counts 0 if the call does not wait."""

    @property
    def answered(self) -> Array:
        """Units by atoms: the chance that the unit answers."""

    @property
    def travelled(self) -> Array:
        """Units by atoms: that chance, times the mean travel."""

    @property
    def wait(self) -> Array:
        """By atom: the mean wait."""

    @property
    def longest(self) -> float:
        """A wait and trip that practically no call exceeds."""

    def curve(self, atoms: Array, clock: str) -> Curve: ...


class SharedQueue:
    """One first-come, first-served queue, whose next call the first unit to finish takes."""

    def __init__(self, system: System, rates: Array, p_wait: float, waiting: Waiting) -> None:
        self._system, self._waiting, self._p_wait = system, waiting, p_wait
        self._by_unit = rates * p_wait / rates.sum()
        self._queueing = np.isfinite(system.ranks).all(axis=0)
        #: Larson's equation 28: a unit's last scene is drawn from the answered calls at large.
        self._scenes = answerable(system) / answerable(system).sum()
        self.answered = np.outer(self._by_unit, self._queueing)
        self.wait = p_wait * waiting.mean * self._queueing

    @cached_property
    def _travel(self) -> Array:
        between = self._system.atom_travel
        return np.where(self._queueing, self._system.travel if between is None else between, 0)

    @cached_property
    def travelled(self) -> Array:
        from_base = self._system.atom_travel is None
        return self.answered * (self._travel if from_base else self._scenes @ self._travel)

    @property
    def longest(self) -> float:
        trip = longest_trip(self._system, float(self._travel.max()))
        return trip + self._waiting.longest if self._p_wait else 0.0

    def curve(self, atoms: Array, clock: str) -> Curve:
        origins = list(self._origins(fixed_times(self._system, clock)))
        waiting = self._waiting if clock == "response" else None

        def curve(times: Array) -> Array:
            chance = np.zeros(len(atoms))
            for batch in slices(len(atoms), max(1, _CELLS // len(self._travel))):
                travel = self._travel[:, atoms[batch]]
                for shares, fixed in origins:
                    spare = times[batch] - fixed
                    in_time = arrives(spare, travel, self._system.travel_scatter, waiting)
                    chance[batch] += np.einsum("o,oa->a", shares, in_time)
            return chance * self._queueing[atoms]

        return curve if self._p_wait > 1e-10 else np.zeros_like

    def _origins(self, fixed: Array) -> Iterator[tuple[Array, Array]]:
        """The chance of a trip from each row of the travel table, and the fixed time before it."""
        if self._system.atom_travel is None:
            yield self._by_unit, fixed[:, None]
        else:
            for time in np.unique(fixed):
                yield self._scenes * self._by_unit[fixed == time].sum(), time
