"""Larson's measures for groups of atoms, and for units."""

from typing import NamedTuple

import numpy as np

from .._arrays import Array, ratio
from .._errors import InputError
from ._responses import Responses

#: So that a travel time equal to the target is within it, whatever rounding did to either.
_SLACK = 1e-12


class AreaMeasures:
    """Measures of the calls from each of several areas, NaN where an area has none to measure.

    Means, percentiles and ``out_of_district`` are over served calls. ``p_wait``, ``p_lost`` and
    ``within`` are shares of all calls.
    """

    def __init__(
        self, responses: Responses, count: int, areas: Array, atoms: Array, weights: Array
    ) -> None:
        self._responses, self._count = responses, count
        self._areas, self._atoms, self._weights = areas, atoms, weights
        calls, served = self._sum(np.ones(len(atoms))), self._total(responses.served)
        self._calls, self._served = calls, served
        waits = self._total(responses.waits)
        outside = (responses.answered * ~responses.first_due).sum(axis=0)
        self.p_lost = ratio(np.maximum(calls - served, 0), calls)
        self.p_wait = ratio(waits, calls)
        self.mean_travel = ratio(self._total(responses.travelled.sum(axis=0)), served)
        self.mean_wait = ratio(waits * responses.waiting.mean, served)
        self.mean_response = self.mean_wait + self.mean_travel
        self.out_of_district = ratio(self._total(outside), served)

    def within(self, target: float) -> Array:
        """The share of calls reached within ``target``. Lost calls miss it."""
        if not target >= 0:
            raise InputError(f"The target is {target!r}, but must be a time of 0 or more.")
        return ratio(self._reached(np.full(self._count, target * (1 + _SLACK))), self._calls)

    def percentile(self, percent: float) -> Array:
        """The shortest time within which ``percent`` of served calls are reached."""
        if not 0 < percent < 100:
            raise InputError(f"The percentile is {percent!r}, but must be between 0 and 100.")
        wanted = self._served * percent / 100 * (1 - _SLACK)
        low, high = np.zeros(self._count), np.full(self._count, self._responses.longest)
        high[self._reached(low) >= wanted] = 0
        for _ in range(80):
            if (high - low <= 1e-10 * high).all():
                break
            middle = (low + high) / 2
            enough = self._reached(middle) >= wanted
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return np.where(self._served > 0, high, np.nan)

    def _sum(self, by_member: Array) -> Array:
        return np.bincount(self._areas, self._weights * by_member, self._count)

    def _total(self, by_atom: Array) -> Array:
        return self._sum(by_atom[self._atoms])

    def _reached(self, times: Array) -> Array:
        return self._sum(self._responses.reached(self._atoms, times[self._areas]))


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
    units, atoms = np.nonzero(first_due)
    weights = responses.call_share[atoms] / first_due.sum(axis=0)[atoms]
    return AreaMeasures(responses, len(first_due), units, atoms, weights)


def by_unit(responses: Responses) -> UnitMeasures:
    share = responses.call_share
    dispatched = responses.answered @ share
    return UnitMeasures(
        dispatch_share=dispatched / dispatched.sum(),
        mean_travel=ratio(responses.travelled @ share, dispatched),
        out_of_district=ratio((responses.answered * ~responses.first_due) @ share, dispatched),
    )
