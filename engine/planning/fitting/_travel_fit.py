"""Real travel times against those of the roads.

Short trips are slower, as in Kolesar's square-root law. A log says little about trips longer than
most of its own, so those get no further gain in speed.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize_scalar

from ..._arrays import Array
from ..._notes import Notes
from ..._progress import silent
from ...geo._places import Places
from ...geo._travel import Timer, curved
from ._log import Log

TRAVEL_FITS = ("auto", "scale", "curve", "none")
_FEWEST, _MOST_ROUTED = 20, 10_000
#: The curve must beat plain scaling by this much (chi-squared, 1 in 1,000) for Auto to take it.
_CONVINCING = 10.8
#: That of a vehicle that gains speed all the way.
FLATTEST = 0.5
_SHORTEST_MINUTES = 0.25
_NINTH_DECILE = 1.2816


class TravelFit(NamedTuple):
    factor: float = 1.0
    power: float = 1.0
    cruise_minutes: float = 1.0
    scatter: float = 0.0
    trips: int = 0

    def of(self, minutes: Array) -> Array:
        return curved(minutes, self.factor, self.power, self.cruise_minutes)


def fit_travel(
    log: Log, to_atoms: Array, how: str, timer: Timer | None, stations: Places
) -> TravelFit:
    """``to_atoms`` is each response's time to its atom. ``timer`` can time any other trip."""
    (rows,) = np.nonzero(np.isfinite(log.travel + to_atoms))
    if len(rows) < _FEWEST or not log.travel[rows].any() or not to_atoms[rows].any():
        return TravelFit()
    real, planned, fit = log.travel[rows], to_atoms[rows], TravelFit(trips=len(rows))
    if how in ("auto", "curve"):
        some = rows[:: len(rows) // _MOST_ROUTED + 1]
        minutes = to_atoms[some]
        # Against the atom's point, errors in the time would flatten the curve.
        if timer is not None and (log.station >= 0).all():
            calls = stations.only(np.zeros(len(some), int)).at(log.xy[some])
            minutes = (
                timer.noting(Notes())
                .trips(stations, calls, silent)
                .minutes[log.station[some], np.arange(len(some))]
            )
        known, cruise = np.isfinite(minutes), max(round(float(np.quantile(planned, 0.9)), 2), 1)
        fit = fit._replace(
            power=_power(minutes[known], log.travel[some][known], cruise, how == "curve"),
            cruise_minutes=cruise,
        )
    if how != "none":
        fit = fit._replace(factor=float(real.sum() / fit.of(planned).sum()))
    return fit._replace(scatter=_scatter(real / np.maximum(fit.of(planned), _SHORTEST_MINUTES)))


def _power(planned: Array, real: Array, cruise: float, always: bool) -> float:
    """By the gamma likelihood, which is right for the mean whatever the scatter's real shape."""
    planned = np.maximum(planned, _SHORTEST_MINUTES)
    if len(real) < _FEWEST or not real.any():
        return 1.0

    def loss(power: float) -> float:
        shape = curved(planned, 1, power, cruise)
        return float(np.log((real / shape).mean()) + np.log(shape).mean())

    best = minimize_scalar(loss, bounds=(FLATTEST, 1.3), method="bounded").x
    ratios = real / curved(planned, 1, best, cruise)
    evidence = 2 * len(real) * (loss(1) - loss(best)) / (ratios.var() / ratios.mean() ** 2 + 1e-4)
    return round(float(best), 3) if always or evidence > _CONVINCING else 1.0


def _scatter(ratios: Array) -> float:
    """That of the lognormal with the same ninth decile, which a few wild times cannot move."""
    top = min(math.log(max(np.quantile(ratios, 0.9) / ratios.mean(), 1)), _NINTH_DECILE**2 / 2)
    deviation = _NINTH_DECILE - math.sqrt(max(_NINTH_DECILE**2 - 2 * top, 0))
    return round(math.sqrt(math.expm1(deviation**2)), 3)
