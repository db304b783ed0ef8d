"""Exact service times that include the travel to the call, which itself depends on them."""

import math
from typing import Protocol

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import ConvergenceError
from .._progress import Progress, part
from ._anderson import Anderson
from ._derived import answerable, with_added_time
from ._exact import TOLERANCE
from ._result import Result
from ._system import System

MAX_ROUNDS = 200
_SETTLED = 1e-7


class Solver(Protocol):
    def solve(self, system: System, progress: Progress, tolerance: float = ...) -> Result: ...


def calibrated(system: System, solver: Solver, guess: Array, progress: Progress) -> Result:
    """``guess`` is service times with travel, at which the system is stable."""
    besides_travel = 1 / system.service_rates
    times, change, mixer = guess, 0.1, Anderson(5)
    for _ in range(MAX_ROUNDS):
        # Solve only as finely as the service times are yet known.
        tolerance = max(TOLERANCE, min(1e-3, change * 1e-2))
        done = max(0.0, math.log(change / 0.1) / math.log(_SETTLED / 0.1))
        step = part(progress, min(done, 0.9), min(done + 0.1, 1.0))
        result = solver.solve(with_added_time(system, times - besides_travel), step, tolerance)
        # A unit that is hardly ever sent has a mean travel made of rounding, and no effect.
        sent = result.by_unit.dispatch_share
        wanted = np.where(sent > 0, besides_travel + result.by_unit.mean_travel, times)
        error = (wanted - times) * np.minimum(sent * len(sent), 1) / times
        change = max(float(np.abs(error).max()), 1e-300)
        if change < _SETTLED and tolerance == TOLERANCE:
            progress(1.0)
            return result
        times = wanted + mixer.step(wanted, error).clip(-0.1 * wanted, 0.1 * wanted)
        while system.queue == math.inf and (1 / times).sum() <= answerable(system).sum() * (
            1 + 1e-12
        ):
            times = (times + guess) / 2
    raise ConvergenceError(
        tr(
            "Service times still changed by {change:.1e} after {max_rounds} rounds of adding "
            "travel to them. Give service times that already include travel.",
            change=change,
            max_rounds=MAX_ROUNDS,
        )
    )
