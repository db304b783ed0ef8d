"""What happens to the calls that wait."""

from collections.abc import Iterator
from functools import cached_property
from typing import Protocol

import numpy as np

from .._arrays import Array, slices
from ._derived import answerable
from ._priority import waits_by_level
from ._system import System
from ._timing import Curve, arrives, fixed_times, longest_trip, start_table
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
    def waited(self) -> Array:
        """Units by atoms: that chance, times the mean wait."""

    @property
    def waits(self) -> Array:
        """By atom: the chance of waiting."""

    @property
    def longest(self) -> float:
        """A wait and trip that practically no call exceeds."""

    def curve(self, atoms: Array, clock: str) -> Curve: ...


class SharedQueue:
    """One queue for all units, whose next call the first to finish takes."""

    def __init__(self, system: System, rates: Array, p_wait: float, waiting: Waiting) -> None:
        """``waiting`` is for first come, first served."""
        self._system, self._p_wait = system, p_wait
        self._by_unit = rates * p_wait / rates.sum()
        self._queueing, calls = np.isfinite(system.ranks).all(axis=0), answerable(system)
        #: Larson's equation 28: a unit's last scene is drawn from the answered calls at large.
        self._scenes = calls / calls.sum()
        self._level, self._waiting = np.zeros(len(calls), np.intp), [waiting]
        if system.priorities is not None:
            self._level = np.unique(system.priorities, return_inverse=True)[1]
            self._waiting = waits_by_level(np.bincount(self._level, calls), float(rates.sum()))
        self.answered = np.outer(self._by_unit, self._queueing)
        self.waits = p_wait * self._queueing
        self.waited = self.answered * np.array([own.mean for own in self._waiting])[self._level]

    @cached_property
    def _travel(self) -> Array:
        between = self._system.atom_travel
        table = start_table(self._system) if between is None else between
        return np.where(np.isfinite(table), table, 0)

    @cached_property
    def travelled(self) -> Array:
        if self._system.atom_travel is not None:
            return self.answered * (self._scenes @ self._travel)
        return self.answered * np.where(self._queueing, self._system.travel, 0)

    @property
    def longest(self) -> float:
        trip = longest_trip(self._system, float(self._travel.max()))
        return trip + max(own.longest for own in self._waiting) if self._p_wait else 0.0

    def curve(self, atoms: Array, clock: str) -> Curve:
        origins = list(self._origins(fixed_times(self._system, clock)))
        batches = []
        for level, waiting in enumerate(self._waiting):
            own = np.flatnonzero((self._level[atoms] == level) & self._queueing[atoms])
            for batch in slices(len(own), max(1, _CELLS // len(self._travel))):
                batches.append((own[batch], waiting if clock == "response" else None))

        def curve(times: Array) -> Array:
            chance = np.zeros(len(atoms))
            for some, waiting in batches:
                travel = self._travel[:, atoms[some]]
                for shares, fixed in origins:
                    in_time = arrives(
                        times[some] - fixed, travel, self._system.travel_scatter, waiting
                    )
                    chance[some] += np.einsum("o,oa->a", shares, in_time)
            return chance

        return curve if self._p_wait > 1e-10 else np.zeros_like

    def _origins(self, fixed: Array) -> Iterator[tuple[Array, Array]]:
        """The chance of a trip from each row of the travel table, and the fixed time before it."""
        system = self._system
        if system.atom_travel is None and system.positions is None:
            yield self._by_unit, fixed[:, None]
            return
        for time in np.unique(fixed):
            units = self._by_unit * (fixed == time)
            from_scene = system.atom_travel is not None or system.positions is None
            yield (
                self._scenes * units.sum() if from_scene else units @ np.asarray(system.positions),
                time,
            )
