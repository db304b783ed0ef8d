"""What happens to a call from each atom: who answers, and how long it takes."""

from functools import cached_property

import numpy as np

from .._arrays import Array
from ._delays import Delays
from ._system import System
from ._timing import Curve, from_base, longest_trip


class Responses:
    """Every array is conditional on the call's atom, so atoms without calls get answers too.

    ``immediate`` is units by atoms: the chance that the unit answers at once. What that and the
    ``delays`` leave of 1 is lost.
    """

    def __init__(self, system: System, immediate: Array, delays: Delays | None = None) -> None:
        self.system, self.immediate, self._delays = system, immediate, delays
        self.call_share = system.call_rates / system.call_rates.sum()
        self.answered = immediate
        #: Units by atoms: the chance of answering, times the mean travel.
        self.travelled = immediate * np.where(np.isfinite(system.travel), system.travel, 0.0)
        self.waits = self.wait = np.zeros(len(self.call_share))
        if delays is not None:
            self.answered = immediate + delays.answered
            self.travelled += delays.travelled
            self.waits, self.wait = delays.answered.sum(axis=0), delays.wait
        served = self.answered.sum(axis=0)
        self.served = np.where(served > 1 - 1e-12, 1.0, served)  # so that no loss reads as 0

    @cached_property
    def first_due(self) -> Array:
        """Units by atoms: whether the atom is in the unit's district. Tied units share it."""
        ranks = self.system.ranks
        return (ranks == ranks.min(axis=0)) & np.isfinite(ranks)

    @cached_property
    def by_atom(self) -> dict[str, Array]:
        """What one call adds, on average, to the total travel, fixed time and outside answers."""
        system = self.system
        return {
            "travel": self.travelled.sum(axis=0),
            "fixed": np.einsum("u,ua->a", system.handling + system.turnout, self.answered),
            "outside": (self.answered * ~self.first_due).sum(axis=0),
        }

    @cached_property
    def longest(self) -> float:
        system = self.system
        trip = longest_trip(system, system.travel.max(where=self.immediate > 0, initial=0))
        delayed = 0 if self._delays is None else self._delays.longest
        return float(system.handling + system.turnout.max() + max(trip, delayed))

    def curve(self, atoms: Array, clock: str) -> Curve:
        at_once = from_base(self.system, self.immediate, atoms, clock)
        later = np.zeros_like if self._delays is None else self._delays.curve(atoms, clock)
        return lambda times: np.minimum(at_once(times) + later(times), 1)
