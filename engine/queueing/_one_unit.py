"""One unit with any service times, whose first service in a busy period differs (M/G/1).

The first call of a busy period is reached from the base, and later ones perhaps from the last
scene. As in Larson and Odoni's section 5.2, successive services are taken to be independent.
"""

from functools import partial

import numpy as np
from scipy.special import gammaincc, ndtr

from .._arrays import Array
from ._accuracy import ROUNDING, BoundedError
from ._delays import SharedQueue
from ._derived import answerable
from ._responses import Responses
from ._result import Result
from ._system import System
from ._timing import log_deviation
from ._waiting import TabulatedWait

_POINTS = 1 << 18
#: Means are closed forms, and the distribution of the wait is found on a grid.
_BOUNDS = ROUNDING._replace(percentile=1e-3, share=1e-3)


def one_unit(system: System) -> Result:
    calls, reached = answerable(system), np.isfinite(system.ranks[0])
    rate, share = float(calls.sum()), calls[reached] / calls.sum()
    first = later = system.travel[0, reached] * system.add_travel, share
    if system.atom_travel is not None:
        between = system.atom_travel[np.ix_(reached, reached)] * system.add_travel
        later = between.ravel(), np.outer(share, share).ravel()

    mean = float(1 / system.service_rates[0])
    variance = (mean * system.service_spread) ** 2
    (mean_1, square_1), (mean_2, square_2) = (
        (float(chance @ (mean + trip)), float(chance @ (mean + trip) ** 2) + variance)
        for trip, chance in (first, later)
    )
    workload, load = rate * mean_1 / (1 - rate * (mean_2 - mean_1)), rate * mean_2
    # A call that waits does so for what is left of a first service, and of a geometric number
    # of later ones. That is the book's formula, rearranged.
    wait = square_1 / (2 * mean_1) + rate * square_2 / (2 * (1 - load))

    step = 30 * wait * max(1, system.service_spread**2) / _POINTS
    left_1, left_2 = (_left_over(system, *own, step) for own in (first, later))
    chances = np.fft.irfft(left_1 * (1 - load) / (1 - load * left_2))[:_POINTS]
    times, longer = (np.arange(_POINTS) + 0.5) * step, 1 - chances.cumsum()
    waiting = TabulatedWait(wait, np.append(0, times), np.append(1, longer))
    delays = SharedQueue(system, system.service_rates, workload, waiting)
    return Result(
        Responses(system, (1 - workload) * reached[None, :], delays),
        method="exact",
        workload=np.array([workload]),
        error=partial(BoundedError, bounds=_BOUNDS),
    )


def _left_over(system: System, trips: Array, chances: Array, step: float) -> Array:
    """The Fourier transform of what is left of a service at a random moment, on the grid."""
    size = 2 * _POINTS
    # The second differences of the mean excess put a time on the grid and keep its mean.
    excess = _mean_excess(system, np.arange(_POINTS + 1) * step)
    on_scene = np.diff(np.append(excess[0] + step, excess), 2) / step
    cell, along = np.divmod(np.minimum(trips / step, _POINTS - 1), 1)
    travel = np.bincount(cell.astype(int), chances * (1 - along), size)
    travel += np.bincount(cell.astype(int) + 1, chances * along, size)
    longer = 1 - np.fft.irfft(np.fft.rfft(on_scene, size) * np.fft.rfft(travel))[:_POINTS].cumsum()
    left = np.append(0, longer) + np.append(longer, 0)
    return np.fft.rfft(left / left.sum(), size)


def _mean_excess(system: System, limits: Array) -> Array:
    """The mean of how far the time on scene is above each limit."""
    mean, spread = 1 / system.service_rates[0], system.service_spread
    if system.service_distribution == "fixed":
        return np.maximum(mean - limits, 0)
    if system.service_distribution == "lognormal":
        deviation = log_deviation(spread)
        score = np.log(mean / np.maximum(limits, 1e-100)) / deviation
        return mean * ndtr(score + deviation / 2) - limits * ndtr(score - deviation / 2)
    shape, scaled = spread**-2, limits / (mean * spread**2)
    return mean * gammaincc(shape + 1, scaled) - limits * gammaincc(shape, scaled)
