"""The least mean travel that any dispatcher could reach, who may look at which units are busy.

It is found by policy iteration. A queue forms only when all units are busy, and no choice is made
in it, so it is folded into that one state.
"""

import numpy as np
from scipy.sparse import csr_matrix

from ..._language import tr
from .._arrays import Array, slices
from .._errors import ConvergenceError
from .._progress import Progress, silent
from ._delays import SharedQueue
from ._derived import answerable, has_shared_wait, places
from ._stationary import stationary
from ._system import System
from ._waiting import queue_tail

MOST_UNITS = 14
_MOST_CHOICES = 2e8
_MOST_POLICIES, _MOST_SWEEPS = 50, 100_000


def policy_obstacle(system: System) -> str | None:
    units, atoms = system.travel.shape
    if units > MOST_UNITS or 2.0**units * units * atoms > _MOST_CHOICES:
        return tr(
            "there are too many units or atoms; the most is {most_units} units",
            most_units=MOST_UNITS,
        )
    plain = system.service_times is None and system.service_distribution == "exponential"
    if system.add_travel or not (plain and has_shared_wait(system)):
        return tr(
            "it needs exponential times that do not depend on the call, and any one unit to do"
        )
    return None


def least_travel(system: System, progress: Progress = silent) -> float:
    """For a system without a `policy_obstacle`. A call is never held while a unit is free."""
    calls = answerable(system)
    travel, calls, rates = system.travel[:, calls > 0], calls[calls > 0], system.service_rates
    bits = 1 << np.arange(len(rates))
    states = np.arange(2 * bits[-1])[:, None]
    busy, flipped = states & bits > 0, states ^ bits

    # By state, the rate of served calls. In the last, they are those that its queue serves.
    served, queued_travel = np.full(len(states), calls.sum()), 0.0
    tail = queue_tail(float(calls.sum()), float(rates.sum()), places(system), 1.0)
    served[-1] *= tail.p_wait / max(tail.scale, 1e-200)
    if system.queue:
        trips = SharedQueue(system, rates, 1.0, tail.waiting).travelled.sum(axis=0)
        queued_travel = float(trips @ answerable(system) / calls.sum())

    values, chances, best = np.zeros(len(states)), np.ones(len(states)), np.inf
    for done in range(_MOST_POLICIES):
        progress(min(done / 6, 1))
        up, cost = _choices(np.where(busy, np.inf, values[flipped]), travel, calls)
        cost[-1] = served[-1] * queued_travel
        moves = (up + busy * rates).ravel(), (states.repeat(len(bits)), flipped.ravel())
        matrix = csr_matrix(moves, shape=(len(states),) * 2)
        chances = stationary(matrix.T.tocsr(), chances, silent)
        mean = float(chances @ cost / (chances @ served))
        if mean >= best * (1 - 1e-10):
            return min(mean, best)
        best, values = mean, _relative_values(matrix, cost - mean * served, values, mean)
    raise ConvergenceError(tr("The best dispatch policy did not settle."))


def _choices(after: Array, travel: Array, calls: Array) -> tuple[Array, Array]:
    """Each state's rate of sending each unit, and of travel. ``after`` is states by units."""
    up, cost = np.zeros(after.shape), np.zeros(len(after))
    for some in slices(len(after) - 1, 1 + (1 << 20) // travel.size):
        unit = (after[some, None, :] + travel.T).argmin(axis=2)
        cost[some] = travel[unit, np.arange(len(calls))] @ calls
        for own in range(len(travel)):
            up[some, own] = (unit == own) @ calls
    return up, cost


def _relative_values(matrix: csr_matrix, excess: Array, values: Array, scale: float) -> Array:
    """The further travel that each state leads to. Undamped, the sweeps would ring."""
    leaving = np.asarray(matrix.sum(axis=1)).ravel()
    for _ in range(_MOST_SWEEPS):
        step = (excess + matrix @ values) / leaving - values
        values = values + 0.8 * step
        if np.ptp(step) <= 1e-9 * scale:
            return values - values[0]
    raise ConvergenceError(tr("The best dispatch policy did not settle."))
