"""What happens to a call from each atom: who answers, and how long it takes."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._arrays import Array
from ._delays import Delays
from ._system import System
from ._timing import Curve, from_base, longest_trip, start_table


class Crews(NamedTuple):
    """Every unit that goes to a call from each atom, and not only the first to arrive."""

    #: Units by atoms: the chance of going, and that times the mean travel and the mean wait.
    sent: Array
    travelled: Array
    waited: Array
    #: By atom: the chance of getting some but too few units, and of getting more than one.
    short: Array
    several: Array
    #: That last chance, times the mean response of the first unit and of the last.
    first: Array
    last: Array


class Responses:
    """Every array is conditional on the call's atom, so atoms without calls get answers too.

    ``immediate`` is units by atoms: the chance that the unit goes at once and arrives first. What
    that and the ``delays`` leave of 1 is lost.
    """

    def __init__(
        self,
        system: System,
        immediate: Array,
        delays: Delays | None = None,
        *,
        crews: Crews | None = None,
    ) -> None:
        self.system, self.immediate, self._delays = system, immediate, delays
        self.call_share = system.call_rates / system.call_rates.sum()
        self.answered, waited = immediate, np.broadcast_to(0.0, immediate.shape)
        #: Units by atoms: the chance of answering, times the mean travel.
        self.travelled = immediate * np.where(np.isfinite(system.travel), system.travel, 0.0)
        self.waits = self.wait = none = np.zeros(len(self.call_share))
        if delays is not None:
            self.answered, waited = immediate + delays.answered, delays.waited
            self.travelled += delays.travelled
            self.waits, self.wait = delays.waits, waited.sum(axis=0)
        self.crews = crews or Crews(self.answered, self.travelled, waited, none, none, none, none)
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
        table = start_table(system)
        trip = longest_trip(system, table.max(where=np.isfinite(table), initial=0))
        delayed = 0 if self._delays is None else self._delays.longest
        return float(system.handling + system.turnout.max() + max(trip, delayed))

    def curve(self, atoms: Array, clock: str) -> Curve:
        at_once = from_base(self.system, self.immediate, atoms, clock)
        later = np.zeros_like if self._delays is None else self._delays.curve(atoms, clock)
        return lambda times: np.minimum(at_once(times) + later(times), 1)
