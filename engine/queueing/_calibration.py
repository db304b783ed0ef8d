"""Service times that include the travel to the call, which itself depends on them."""

import math

import numpy as np

from .._arrays import Array
from .._errors import ConvergenceError
from .._progress import Progress, part, silent
from ._exact import TOLERANCE, ExactSolver
from ._result import Result
from ._solve import check_method
from ._system import System, answerable, require_stable, with_service_rates

MAX_ROUNDS = 200
_SETTLED = 1e-7
_MEMORY = 5


def calibrate(
    system: System,
    method: str = "auto",
    *,
    memory_limit: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Solve ``system`` with each unit's mean travel added to its service time.

    Here ``system.service_rates`` are for the time on a call besides travel. The result's
    ``system`` holds the calibrated rates. The options are those of `solve`.
    """
    check_method(method)
    besides_travel = 1 / system.service_rates
    saturated = besides_travel + saturated_travel(system)
    # A long queue sends every unit everywhere. If it could not then clear, it never would.
    require_stable(with_service_rates(system, 1 / saturated))
    traits = np.column_stack([system.service_rates, system.travel])
    solver = ExactSolver(system, traits, memory_limit=memory_limit)

    times, change = saturated, 0.1
    history: list[tuple[Array, Array]] = []
    for _ in range(MAX_ROUNDS):
        # Solve only as finely as the service times are yet known.
        tolerance = max(TOLERANCE, min(1e-3, change * 1e-2))
        done = max(0.0, math.log(change / 0.1) / math.log(_SETTLED / 0.1))
        step = part(progress, min(done, 0.9), min(done + 0.1, 1.0))
        result = solver.solve(1 / times, step, tolerance)
        # A unit that is hardly ever sent has a mean travel made of rounding, and no effect.
        sent = result.by_unit.dispatch_share
        wanted = np.where(sent > 0, besides_travel + result.by_unit.mean_travel, times)
        weight = np.minimum(sent * len(sent), 1) / times
        change = max(float(np.abs((wanted - times) * weight).max()), 1e-300)
        if change < _SETTLED and tolerance == TOLERANCE:
            progress(1.0)
            return result
        history = [*history, (times, wanted)][-_MEMORY:]
        times = _keep_stable(system, _extrapolate(history, weight), saturated)
    raise ConvergenceError(
        f"Service times still changed by {change:.1e} after {MAX_ROUNDS} rounds of adding travel "
        "to them. Give service times that already include travel."
    )


def saturated_travel(system: System) -> Array:
    """Each unit's mean travel when it only takes calls from the queue."""
    share = answerable(system) / answerable(system).sum()
    if system.atom_travel is not None and system.queue:
        return np.full(len(system.service_rates), share @ system.atom_travel @ share)
    eligible = np.isfinite(system.ranks)
    travel = (np.where(eligible, system.travel, 0) * share).sum(axis=1)
    return travel / np.maximum((eligible * share).sum(axis=1), 1e-300)


def _extrapolate(history: list[tuple[Array, Array]], weight: Array) -> Array:
    """Anderson's step: the mix of the last rounds whose errors cancel best."""
    given, wanted = np.array(history).transpose(1, 0, 2)
    errors = (wanted - given) * weight
    if len(history) > 1 and np.abs(errors[-1]).max() < np.abs(errors[-2]).max():
        mix = np.linalg.lstsq((errors[:-1] - errors[-1]).T, -errors[-1], rcond=1e-6)[0]
        step = (mix[:, None] * (wanted[:-1] - wanted[-1])).sum(axis=0)
        return wanted[-1] + np.clip(step, -0.1 * wanted[-1], 0.1 * wanted[-1])
    return wanted[-1]


def _keep_stable(system: System, times: Array, saturated: Array) -> Array:
    while system.queue == math.inf and (1 / times).sum() <= answerable(system).sum() * (1 + 1e-12):
        times = (times + saturated) / 2
    return times
