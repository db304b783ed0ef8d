"""What happens to a call from each atom: who answers, and how long it takes."""

from functools import cached_property

import numpy as np

from .._arrays import Array, slices
from ._system import System, answerable
from ._waiting import Waiting

_CELLS = 1 << 20


class Responses:
    """Every array is conditional on the call's atom, so atoms without calls get answers too.

    ``immediate`` and ``queued`` are units by atoms: the chance that the unit answers at once,
    and after a wait. What they leave of 1 is lost.
    """

    def __init__(self, system: System, immediate: Array, queued: Array, waiting: Waiting) -> None:
        self.system, self.immediate, self.queued, self.waiting = system, immediate, queued, waiting
        self.call_share = system.call_rates / system.call_rates.sum()
        #: Larson's equation 28: a unit's last scene is drawn from the answered calls at large.
        self._scenes = answerable(system) / answerable(system).sum()
        self.answered = immediate + queued
        served = self.answered.sum(axis=0)
        self.served = np.where(served > 1 - 1e-12, 1.0, served)  # so that no loss reads as 0
        self.waits = queued.sum(axis=0)
        self.base_travel = np.where(np.isfinite(system.travel), system.travel, 0.0)

    @cached_property
    def travelled(self) -> Array:
        """Units by atoms: the chance of answering, times the mean travel."""
        between = self.system.atom_travel
        to_queued = self.base_travel if between is None else self._scenes @ between
        return self.immediate * self.base_travel + self.queued * to_queued

    @cached_property
    def first_due(self) -> Array:
        """Units by atoms: whether the atom is in the unit's district. Tied units share it."""
        ranks = self.system.ranks
        return (ranks == ranks.min(axis=0)) & np.isfinite(ranks)

    @cached_property
    def longest(self) -> float:
        between = self.system.atom_travel
        travel = max(self.base_travel.max(), 0 if between is None else between.max())
        return float(travel + (self.waiting.longest if self.waits.any() else 0))

    def reached(self, atoms: Array, times: Array) -> Array:
        """The chance that a call from each of ``atoms`` is reached within its time."""
        between = self.system.atom_travel
        origins = len(self.immediate) + (0 if between is None else len(between))
        chance = np.empty(len(atoms))
        for batch in slices(len(atoms), max(1, _CELLS // origins)):
            some, limit = atoms[batch], times[batch]
            spare = limit - self.base_travel[:, some]
            chance[batch] = np.einsum("ua,ua->a", self.immediate[:, some], spare >= 0)
            if not self.waits.any():
                continue
            queued = self.queued[:, some]
            if between is not None:
                spare = limit - between[:, some]
                queued = np.outer(self._scenes, self.waits[some])
            in_time = 1 - self.waiting.survival(np.maximum(spare, 0))
            chance[batch] += np.einsum("ua,ua->a", queued, in_time)
        return np.minimum(chance, 1)
