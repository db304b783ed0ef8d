"""The steady state of a chain that is given as a sparse matrix of rates."""

import inspect
import math
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import ConvergenceError
from .._progress import Progress

_DIRECT_UP_TO = 1500
_MOST_RESTARTS = 60


def stationary(
    rates: Any, guess: Array, progress: Progress, *, tolerance: float = 1e-12, flat: bool = False
) -> Array:
    """``rates`` is to by from, and every state must lead to state 0.

    ``flat`` says that the chain has at most two dimensions, so that elimination stays sparse.
    """
    from scipy.sparse import diags, linalg

    leaving = np.asarray(rates.sum(axis=0)).ravel()
    if flat or len(leaving) <= _DIRECT_UP_TO:
        balance = (diags(leaving) - rates).tocsc()
        rest = linalg.splu(balance[1:, 1:], "MMD_AT_PLUS_A").solve(
            -balance[1:, 0].toarray().ravel()
        )
        return _shares(np.append(1, rest))

    # In terms of the flow out of each state, which is what Jacobi's preconditioner amounts to.
    def surplus(flow: Array) -> Array:
        return flow - rates @ (flow / leaving)

    operator = linalg.LinearOperator(rates.shape, surplus, dtype=float)
    relative = "rtol" if "rtol" in inspect.signature(linalg.bicgstab).parameters else "tol"
    flow, best, done = _shares(guess * leaving), math.inf, 0.0
    for _ in range(_MOST_RESTARTS):
        residual = surplus(flow)
        size = float(np.abs(residual).sum())
        if size <= tolerance:
            return _shares(flow / leaving)
        done = max(done, math.log(size) / math.log(tolerance))
        options = {relative: max(0.3 * tolerance / size, 1e-7), "atol": 0}
        # BiCGSTAB is quick but can stall, and GMRES cannot get worse.
        method, steps = (linalg.bicgstab, 200) if size < best / 2 else (linalg.lgmres, 6)
        with np.errstate(all="ignore"):
            step = method(
                operator,
                residual / size,
                maxiter=steps,
                callback=lambda _, at=done: progress(at),
                **options,
            )[0]
        best, tried = min(best, size), flow - step * size
        if np.isfinite(tried).all() and np.abs(surplus(tried / tried.sum())).sum() < size:
            flow = tried / tried.sum()
    raise ConvergenceError(
        tr(
            "The exact model's equations were still out by {size:.1e}. Use the simulation.",
            size=size,
        )
    )


def _shares(values: Array) -> Array:
    values = np.maximum(values, 0)
    return values / values.sum()
