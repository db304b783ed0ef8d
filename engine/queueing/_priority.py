"""Waits in a shared queue with priorities, where no call is interrupted.

Priorities change only the order of the queue, so the chain and the chance of waiting stay as they
are. A call that waits does so for the calls of its own level or above that it finds, and for those
above it that come meanwhile. The mean is Cobham's, and the transform Kella and Yechiali's.
"""

import math

import numpy as np
from scipy.special import comb

from .._arrays import Array
from ._waiting import ExponentialWait, TabulatedWait, Waiting

#: Abate and Whitt's Euler inversion, which is good to about exp(-this).
_DAMPING = 18.4
_TERMS, _AVERAGED = 24, 12


def waits_by_level(calls: Array, capacity: float) -> list[Waiting]:
    """``calls`` is the rate of each level, the most urgent first."""
    through = calls.cumsum()
    return [
        _wait(float(total - own), capacity - float(total), capacity)
        for own, total in zip(calls, through, strict=True)
    ]


def _wait(above: float, spare: float, capacity: float) -> Waiting:
    if above <= 1e-14 * capacity:
        return ExponentialWait(1 / spare)
    mean = capacity / (spare * (capacity - above))
    slowest = 40 * (mean + 1 / (math.sqrt(capacity) - math.sqrt(above)) ** 2)
    times = np.geomspace(1e-5 / capacity, slowest, 12_000)
    term = np.arange(_TERMS + _AVERAGED + 1)
    at = (_DAMPING + 2j * math.pi * term) / (2 * times[:, None])
    middle, reach = at + above + capacity, 2 * math.sqrt(above * capacity)
    busy_period = 2 * capacity / (middle + np.sqrt(middle - reach) * np.sqrt(middle + reach))
    stretched = at + above * (1 - busy_period)
    terms = (stretched / (spare + stretched) / at).real * (-1.0) ** term
    sums = (terms.cumsum(axis=1) - terms[:, :1] / 2)[:, _TERMS:]
    weights = comb(_AVERAGED, np.arange(_AVERAGED + 1)) / 2**_AVERAGED
    longer = math.exp(_DAMPING / 2) / times * (sums * weights).sum(axis=1)
    return TabulatedWait(mean, np.append(0, times), np.append(1, longer))
