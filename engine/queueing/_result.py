"""What every solver returns."""

from functools import cached_property
from typing import NamedTuple

from .._arrays import Array
from . import _measures
from ._measures import AreaMeasures, UnitMeasures
from ._responses import Responses
from ._system import System
from ._waiting import Waiting


class Imbalance(NamedTuple):
    """Larson's measures of unequal workloads."""

    #: The busiest unit's workload less the least busy one's.
    gap: float
    #: The standard deviation over units.
    deviation: float
    #: How far the busiest is above the mean, as a share of the mean.
    above_mean: float
    #: How far the least busy is below the mean, as a share of the mean.
    below_mean: float


class Result:
    """The steady state of a `System`. Made by `solve` and `calibrate`, not by hand.

    Attributes:
        system: What was solved; after `calibrate`, with the calibrated service rates.
        method: The method that ran.
        workload: The share of time that each unit is busy.
        dispatch: Units by atoms, shares of all dispatches; sums to 1.
        mean_travel, mean_wait, mean_response, out_of_district: Over served calls.
        p_wait, p_lost: Shares of all calls.
        states: If asked for, the chance of each set of busy units with no call queued. Bit n
            of the index is unit n. What they leave of 1 is the chance of a queue.
    """

    def __init__(
        self,
        system: System,
        *,
        method: str,
        workload: Array,
        immediate: Array,
        queued: Array,
        waiting: Waiting,
        states: Array | None = None,
    ) -> None:
        self.system, self.method, self.workload, self.states = system, method, workload, states
        self._responses = responses = Responses(system, immediate, queued, waiting)
        dispatch = responses.answered * responses.call_share
        self.dispatch = dispatch / dispatch.sum()
        self._region = region = _measures.by_region(responses)
        self.mean_travel = float(region.mean_travel[0])
        self.mean_wait = float(region.mean_wait[0])
        self.mean_response = float(region.mean_response[0])
        self.out_of_district = float(region.out_of_district[0])
        self.p_wait = float(region.p_wait[0])
        self.p_lost = float(region.p_lost[0])

    def within(self, target: float) -> float:
        """The share of calls reached within ``target``. Lost calls miss it."""
        return float(self._region.within(target)[0])

    def percentile(self, percent: float) -> float:
        """The shortest time within which ``percent`` (such as 90) of served calls are reached."""
        return float(self._region.percentile(percent)[0])

    @cached_property
    def imbalance(self) -> Imbalance:
        most, least, mean = (float(f(self.workload)) for f in (max, min, lambda w: w.mean()))
        deviation = float(self.workload.std())
        return Imbalance(most - least, deviation, most / mean - 1, 1 - least / mean)

    @cached_property
    def by_atom(self) -> AreaMeasures:
        return _measures.by_atom(self._responses)

    @cached_property
    def by_district(self) -> AreaMeasures:
        """By unit's district: the atoms for which it is ranked first."""
        return _measures.by_district(self._responses)

    @cached_property
    def by_unit(self) -> UnitMeasures:
        return _measures.by_unit(self._responses)

    def __repr__(self) -> str:
        return (
            f"<Result ({self.method}): mean_travel={self.mean_travel:.4g}, "
            f"p_wait={self.p_wait:.4g}, p_lost={self.p_lost:.4g}>"
        )
