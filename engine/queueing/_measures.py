"""Larson's measures for groups of atoms, and for units."""

from typing import NamedTuple

import numpy as np

from .._arrays import Array, group_rows, ratio
from .._errors import InputError
from .._progress import Progress, silent
from ._responses import Responses
from ._timing import Curve

#: So that a travel time equal to the target is within it, whatever rounding did to either.
_SLACK = 1e-12


class AreaMeasures:
    """Measures of the calls from each of several areas, NaN where an area has none to measure.

    Means, percentiles and ``out_of_district`` are over served calls. ``p_wait``, ``p_lost`` and
    ``within`` are shares of all calls, so lost calls miss the target. Response is call handling,
    waiting, turnout and travel.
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

    def within(self, target: float, of: str = "response") -> Array:
        """The share of calls whose "response" or "travel" is within ``target``."""
        if not target >= 0:
            raise InputError(f"The target is {target!r}, but must be a time of 0 or more.")
        limit = min(target * (1 + _SLACK), 2 * self._responses.longest)
        return ratio(self._curve(of)(np.full(self._count, limit)), self._calls)

    def percentile(
        self, percent: float, of: str = "response", *, progress: Progress = silent
    ) -> Array:
        """The shortest time within which ``percent`` of served calls are reached."""
        if not 0 < percent < 100:
            raise InputError(f"The percentile is {percent!r}, but must be between 0 and 100.")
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

    def within(self, target: float, of: str = "response") -> Array:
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


def by_region(responses: Responses) -> AreaMeasures:
    atoms = np.flatnonzero(responses.call_share)
    return AreaMeasures(responses, 1, np.zeros_like(atoms), atoms, responses.call_share[atoms])


def by_atom(responses: Responses) -> AreaMeasures:
    atoms = np.arange(len(responses.call_share))
    return AreaMeasures(responses, len(atoms), atoms, atoms, np.ones(len(atoms)))


def by_district(responses: Responses) -> AreaMeasures:
    first_due = responses.first_due
    first, district = group_rows(first_due)
    areas, atoms = np.nonzero(first_due[first])
    weights = responses.call_share[atoms] / first_due.sum(axis=0)[atoms]
    return _SharedAreas(AreaMeasures(responses, len(first), areas, atoms, weights), district)


def by_unit(responses: Responses) -> UnitMeasures:
    share = responses.call_share
    dispatched = responses.answered @ share
    return UnitMeasures(
        dispatch_share=dispatched / dispatched.sum(),
        mean_travel=ratio(responses.travelled @ share, dispatched),
        out_of_district=ratio((responses.answered * ~responses.first_due) @ share, dispatched),
    )
