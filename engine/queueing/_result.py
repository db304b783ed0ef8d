"""What every solver returns."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..._language import tr
from .._arrays import Array
from .._progress import Progress, silent
from . import _measures
from ._accuracy import ROUNDING, BoundedError, Error
from ._arguments import amounts, require_all
from ._derived import replaced
from ._measures import AreaMeasures, UnitMeasures
from ._responses import Responses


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


class Schedule(NamedTuple):
    """How a simulation drew its random numbers."""

    copies: int
    warm_up: int
    #: The steps measured by the end of each stretch.
    goals: tuple[int, ...]
    #: Whether to stop there, even if that is short of the precision.
    closed: bool = False


class Result:
    """The steady state of a `System`. Made by `solve` and `calibrate`, not by hand.

    Attributes:
        system: What was solved; after `calibrate`, with the calibrated service rates.
        method, reason: The method that ran, and why.
        error: How far each figure may be off.
        workload: The share of time that each unit is busy, work of its own included.
        dispatch: Units by atoms, shares of all dispatches; sums to 1.
        mean_travel, mean_wait, mean_response, out_of_district: Over served calls.
        p_wait, p_lost: Shares of all calls.
        states: If asked for, the chance of each set of busy units with no call queued. Bit n
            of the index is unit n. What they leave of 1 is the chance of a queue.
    """

    def __init__(
        self,
        responses: Responses,
        *,
        method: str,
        workload: Array,
        error: Callable[["Result"], Error],
        states: Array | None = None,
    ) -> None:
        self.system, self.method, self.reason = responses.system, method, ""
        self.workload, self.states = workload, states
        self._responses, self._error = responses, error
        #: The approximation's own unknowns, for a warm start.
        self._approximation: tuple[Array, Array, float] | None = None
        self._schedule: Schedule | None = None
        dispatch = responses.crews.sent * responses.call_share
        self.dispatch = dispatch / dispatch.sum()
        self._region = region = _measures.by_region(responses)
        self.mean_travel = float(region.mean_travel[0])
        self.mean_wait = float(region.mean_wait[0])
        self.mean_response = float(region.mean_response[0])
        self.out_of_district = float(region.out_of_district[0])
        self.p_wait = float(region.p_wait[0])
        self.p_lost = float(region.p_lost[0])

    def within(self, target: ArrayLike, of: str = "response") -> float:
        """The share of calls whose "response" or "travel" is within ``target``. Lost calls miss."""
        return float(self._region.within(target, of)[0])

    def percentile(
        self, percent: float, of: str = "response", *, progress: Progress = silent
    ) -> float:
        """The shortest time within which ``percent`` (such as 90) of served calls are reached."""
        return float(self._region.percentile(percent, of, progress=progress)[0])

    @cached_property
    def error(self) -> Error:
        return self._error(self)

    @cached_property
    def always_free(self) -> "Result":
        """What a drive-time map would claim: the quickest unit always goes, in its mean time."""
        system = replaced(self.system, travel_scatter=0.0, positions=None, position_travel=None)
        arrival = np.where(
            np.isfinite(system.ranks), system.travel + system.turnout[:, None], np.inf
        )
        quickest = (arrival == arrival.min(axis=0)) & np.isfinite(arrival)
        return Result(
            Responses(system, quickest / np.maximum(quickest.sum(axis=0), 1)),
            method="always free",
            workload=np.zeros(len(arrival)),
            error=partial(BoundedError, bounds=ROUNDING),
        )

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

    def by_group(self, groups: ArrayLike) -> AreaMeasures:
        """For groups of atoms, such as types of call: each atom's group, numbered from 0."""
        share = self._responses.call_share
        number = amounts("groups", groups, tr("one for each atom"), share.shape)
        require_all(
            "groups", number, (number % 1 == 0) & (number < len(share)), tr("a group's number")
        )
        count, atoms = int(number.max()) + 1, np.arange(len(share))
        return AreaMeasures(self._responses, count, number.astype(np.intp), atoms, share)

    @cached_property
    def own_workload(self) -> Array:
        """The part of each workload that is own work, which starts only if the unit is free."""
        rates, times = self.system.own_work_rates, self.system.own_work_times
        return (1 - self.workload) * (0 if rates is None else rates * times)

    @cached_property
    def by_unit(self) -> UnitMeasures:
        return _measures.by_unit(self._responses)

    def __repr__(self) -> str:
        return (
            f"<Result ({self.method}): mean_travel={self.mean_travel:.4g}, "
            f"p_wait={self.p_wait:.4g}, p_lost={self.p_lost:.4g}>"
        )
