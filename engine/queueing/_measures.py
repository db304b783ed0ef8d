"""Larson's measures for groups of atoms, and for units."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..._language import tr
from .._arrays import Array, group_rows, ratio
from .._errors import InputError
from .._progress import Progress, silent
from ._arguments import checked, require_all
from ._responses import Responses
from ._timing import Curve

#: So that a travel time equal to the target is within it, whatever rounding did to either.
_SLACK = 1e-12


class AreaMeasures:
    """Measures of the calls from each of several areas, NaN where an area has none to measure.

    Means, percentiles and ``out_of_district`` are over served calls. ``p_wait``, ``p_lost`` and
    ``within`` are shares of all calls, so lost calls miss the target. Response is call handling,
    waiting, turnout and travel, until the first unit arrives.

    ``p_short`` is the share of all calls that get some units but too few. ``first_arrival`` and
    ``last_arrival`` are mean responses, over the calls that get more than one.
    """

    def __init__(
        self, responses: Responses, count: int, areas: Array, atoms: Array, weights: Array
    ) -> None:
        self._responses, self._count = responses, count
        self._areas, self._atoms, self._weights = areas, atoms, weights
        calls, served = self._sum(np.ones(len(atoms))), self._total(responses.served)
        self._calls, self._served = calls, served
        totals = responses.by_atom
        self.p_lost = ratio(np.maximum(calls - served, 0), calls)
        self.p_wait = ratio(self._total(responses.waits), calls)
        self.mean_travel = ratio(self._total(totals["travel"]), served)
        self.mean_wait = ratio(self._total(responses.wait), served)
        fixed = ratio(self._total(totals["fixed"]), served)
        self.mean_response = fixed + self.mean_wait + self.mean_travel
        self.out_of_district = ratio(self._total(totals["outside"]), served)
        crews = responses.crews
        several = self._total(crews.several)
        self.p_short = ratio(self._total(crews.short), calls)
        self.first_arrival = ratio(self._total(crews.first), several)
        self.last_arrival = ratio(self._total(crews.last), several)

    def within(self, target: ArrayLike, of: str = "response") -> Array:
        """The share of calls whose "response" or "travel" is within ``target``.

        That is one time, or one for each atom.
        """
        shape = self._responses.call_share.shape
        limits = checked(
            tr("The target"), target, tr("a time, or one for each atom"), shape, spread=True
        )
        require_all(tr("The target"), limits, limits >= 0, tr("a time of 0 or more"))
        limits = np.minimum(limits[self._atoms] * (1 + _SLACK), 2 * self._responses.longest)
        return ratio(self._sum(self._responses.curve(self._atoms, of)(limits)), self._calls)

    def percentile(
        self, percent: float, of: str = "response", *, progress: Progress = silent
    ) -> Array:
        """The shortest time within which ``percent`` of served calls are reached."""
        if not 0 < percent < 100:
            raise InputError(
                tr("The percentile is {percent!r}, but must be between 0 and 100.", percent=percent)
            )
        reached, wanted = self._curve(of), self._served * percent / 100 * (1 - _SLACK)
        low, high = np.zeros(self._count), np.full(self._count, self._responses.longest)
        high[reached(low) >= wanted] = 0
        # Scatter smooths the curve and costs more, and no target then sits on a step of it.
        tolerance = 1e-6 if self._responses.system.travel_scatter else 1e-10
        for done in range(80):
            progress(min(done / 45, 1.0))
            if (high - low <= tolerance * high).all():
                break
            middle = (low + high) / 2
            enough = reached(middle) >= wanted
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return np.where(self._served > 0, high, np.nan)

    def _sum(self, by_member: Array) -> Array:
        return np.bincount(self._areas, self._weights * by_member, self._count)

    def _total(self, by_atom: Array) -> Array:
        return self._sum(by_atom[self._atoms])

    def _curve(self, clock: str) -> Curve:
        by_member = self._responses.curve(self._atoms, clock)
        return lambda times: self._sum(by_member(times[self._areas]))


class _SharedAreas(AreaMeasures):
    """Areas of which several are the same, and so are measured once."""

    def __init__(self, distinct: AreaMeasures, area: Array) -> None:
        self._distinct, self._area = distinct, area
        vars(self).update(
            {name: own[area] for name, own in vars(distinct).items() if name[0] != "_"}
        )

    def within(self, target: ArrayLike, of: str = "response") -> Array:
        return self._distinct.within(target, of)[self._area]

    def percentile(
        self, percent: float, of: str = "response", *, progress: Progress = silent
    ) -> Array:
        return self._distinct.percentile(percent, of, progress=progress)[self._area]


class UnitMeasures(NamedTuple):
    """Measures of each unit's dispatches, NaN for a unit that has none."""

    dispatch_share: Array
    mean_travel: Array
    out_of_district: Array
    dispatch_rate: Array
    #: The mean number of waiting calls that it will take.
    calls_waiting: Array


def by_region(responses: Responses) -> AreaMeasures:
    atoms = np.flatnonzero(responses.call_share)
    return AreaMeasures(responses, 1, np.zeros_like(atoms), atoms, responses.call_share[atoms])


def by_atom(responses: Responses) -> AreaMeasures:
    atoms = np.arange(len(responses.call_share))
    return AreaMeasures(responses, len(atoms), atoms, atoms, np.ones(len(atoms)))


def by_district(responses: Responses) -> AreaMeasures:
    first_due = responses.first_due
    first, district = group_rows(first_due)
    weights = responses.call_share / np.maximum(first_due.sum(axis=0), 1)
    return _SharedAreas(by_areas(responses, first_due[first], weights), district)


def by_areas(responses: Responses, holds: Array, weights: Array) -> AreaMeasures:
    """``holds`` is areas by atoms."""
    areas, atoms = np.nonzero(holds)
    return AreaMeasures(responses, len(holds), areas, atoms, weights[atoms])


def by_unit(responses: Responses) -> UnitMeasures:
    crews, rates = responses.crews, responses.system.call_rates
    dispatched, waited = crews.sent @ rates, np.einsum("ua,a->u", crews.waited, rates)
    return UnitMeasures(
        dispatch_share=dispatched / dispatched.sum(),
        mean_travel=ratio(crews.travelled @ rates, dispatched),
        out_of_district=ratio((crews.sent * ~responses.first_due) @ rates, dispatched),
        dispatch_rate=dispatched,
        calls_waiting=waited,
    )
