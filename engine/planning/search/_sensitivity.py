"""How travel and workloads respond to the stations' offsets, and the best small change of them.

Raising an offset swaps its base with the next in some atoms' lists, which moves calls directly.
A base that gets busier is then full more often, and spills calls to those behind it.
"""

import math

import numpy as np
from scipy.optimize import minimize

from ..._arrays import Array
from ...queueing._result import Result

_DEPTH = 10
#: As shares of the mean travel: the width over which swaps are smoothed, and the longest step.
_SMOOTHING, _LONGEST_STEP = 0.12, 0.2
#: Workloads this close to the highest or lowest count towards the gap.
_SOFTNESS = 0.004


def best_step(
    result: Result,
    base: Array,
    keys: Array,
    offsets: Array,
    minutes: Array,
    workloads: Array,
    spare: float | None,
) -> Array:
    """For the least gap with at most ``spare`` more travel; without that, for the least travel.

    ``base`` is by unit, and ``workloads`` by unit that has one.
    """
    count, scale = len(keys), max(result.mean_travel, 1e-9)
    member = (base == np.arange(count)[:, None]) * 1.0
    units = member.sum(axis=1)
    busy = (member[:, base >= 0] @ workloads / units).clip(1e-6, 0.98)
    sent = result._responses.immediate * result.system.call_rates
    sent = member @ sent.reshape(len(base), -1, keys.shape[1]).sum(axis=1)
    total = sent.sum() + 1e-300
    power = (units + 1) / 2  # a base is full about as often as its workload to this power
    swaps, spills, detours = _flows(sent / total, keys, minutes, 1 - busy**power, scale)

    fuller = power * busy ** (power - 1) / (1 - busy**power)
    hours = member @ (1 / result.system.service_rates) / units**2 * total
    feedback = np.identity(count) - hours[:, None] * (spills - np.diag(spills.sum(axis=0))) * fuller
    response = -np.linalg.solve(feedback, hours[:, None] * swaps)
    slope = swaps @ offsets + (detours * fuller) @ response
    # Without this, a base that borders few others would be free to jump.
    curve = swaps + np.identity(count) * 0.05 * swaps.diagonal().mean()

    def cost(step: Array) -> tuple[float, Array]:
        travel, gradient = slope @ step + step @ curve @ step / 2, slope + curve @ step
        if spare is None:
            return travel / scale, gradient / scale
        after, over = (busy + response @ step) / _SOFTNESS, max(travel - spare, 0) / scale
        high, low = np.exp(after - after.max()), np.exp(after.min() - after)
        gap = _SOFTNESS * (np.ptp(after) + math.log(high.sum() * low.sum()))
        value, pull = gap + 0.05 * travel / scale, (high / high.sum() - low / low.sum()) @ response
        return value + 1000 * over**2, pull + (0.05 + 2000 * over) * gradient / scale

    bounds = [(-_LONGEST_STEP * scale, _LONGEST_STEP * scale)] * count
    options = {"maxiter": 40, "gtol": 1e-9}
    return minimize(
        cost, 0 * offsets, jac=True, method="L-BFGS-B", bounds=bounds, options=options
    ).x


def _flows(
    sent: Array, keys: Array, minutes: Array, free: Array, scale: float
) -> tuple[Array, Array, Array]:
    """The Laplacian of calls swapped for each minute, spills to by from, and their extra travel."""
    count, width = len(keys), _SMOOTHING * scale
    order = keys.argsort(axis=0)[:_DEPTH]
    sent, keys, minutes = (
        np.take_along_axis(np.nan_to_num(own, posinf=1e6), order, 0)
        for own in (sent, keys, minutes)
    )

    def between(one: Array, other: Array, flow: Array) -> Array:
        pairs = (one * count + other).ravel()
        return np.bincount(pairs, flow.ravel(), count * count).reshape(count, count)

    nearness = np.exp(-np.diff(keys, axis=0) / width) / (2 * width)
    swaps = between(order[:-1], order[1:], sent[:-1] * free[order[1:]] * nearness)
    swaps = np.diag((swaps + swaps.T).sum(axis=0)) - swaps - swaps.T
    spills, detours = np.zeros((count, count)), np.zeros(count)
    for at in range(len(order) - 1):
        later = sent[at + 1 :]
        flow = later * (sent[at] / (later.sum(axis=0) + 1e-300))
        spills += between(order[at + 1 :], order[at], flow)
        detours += np.bincount(order[at], (flow * (minutes[at + 1 :] - minutes[at])).sum(0), count)
    return swaps, spills, detours
