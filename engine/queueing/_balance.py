"""Solving the balance equations on the lattice.

The unknown is the flow out of each even state. A sweep sends it through the odd states and back,
and the residual is what fails to return. Corrections are found by Orthomin (truncated GCR), in
single precision on large chains. The residual that accepts an answer is always computed in
double precision, so single precision costs no accuracy.
"""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.special import gammaln

from ..._language import tr
from .._arrays import Array
from .._errors import ConvergenceError
from .._machine import free_memory
from .._progress import Progress
from ._lattice import Lattice, aligned
from ._rates import DispatchRates
from ._sweep import Sweep
from ._threads import Workers

MAX_SWEEPS = 4000
SINGLE_PRECISION_FROM = 1 << 13
_ROUNDING = 1e-14
#: How far one pass in single precision is asked to cut the residual.
_SINGLE_REACH = 3e-5
_PATIENCE = 40


def _over_states(lattice: Lattice, tables: list[Array], op: np.ufunc = np.add) -> Array:
    """Combine one table a station, indexed by its busy count, into [pivot, row, column]."""
    start = np.full(1, op.identity, tables[0].dtype)
    sides = []
    for side in (lattice.rows, lattice.columns):
        values = start
        for station in side.stations:
            values = op.outer(values, tables[station]).ravel()
        sides.append(values)
    return op.outer(op.outer(tables[0], sides[0]), sides[1])


def erlang_start(lattice: Lattice, calls: float, service_rates: Array) -> Array:
    """The exact answer if free units were picked at random; each level's mass is nearly right."""
    busy = [np.arange(size) for size in lattice.sizes]
    logs = [
        -count * np.log(rate) - gammaln(count + 1) - gammaln(count[::-1] + 1)
        for count, rate in zip(busy, service_rates, strict=True)
    ]
    level = np.arange(lattice.counts.sum() + 1)
    by_level = level * np.log(calls) + gammaln(level[::-1] + 1)
    log = _over_states(lattice, logs)
    log += by_level[_over_states(lattice, busy)]
    log -= log.max()
    return np.exp(log, out=log)


class _Operator:
    """``flow - (what returns of it)``, in one precision."""

    def __init__(self, sweep: Sweep, scale: Array, out: tuple[Array, Array], dtype: type) -> None:
        self.sweep, self.dtype = sweep, dtype
        self._into = (scale * sweep.unit / out[0]).astype(dtype, copy=False)
        self._through: Array = (sweep.unit / out[1]).astype(dtype, copy=False)
        self._back: Array = (1 / scale).astype(dtype, copy=False)
        #: The odd states' scaled probabilities, as the last call left them.
        self.odd = aligned(scale.size, dtype).reshape(scale.shape)

    def __call__(self, flow: Array, result: Array) -> Array:
        np.multiply(flow, self._into, out=result)
        self.sweep(result, 0, self.odd)
        self.odd *= self._through
        self.sweep(self.odd, 1, result)
        result *= self._back
        return np.subtract(flow, result, out=result)


class Balance:
    """The balance equations at given service rates."""

    def __init__(
        self, rates: DispatchRates, service_rates: Array, workers: Workers, progress: Progress
    ) -> None:
        self._workers = workers
        self._rates, self._service_rates, self._progress = rates, service_rates, progress
        lattice = rates.lattice
        busy = [np.arange(size) for size in lattice.sizes]
        sweep = Sweep(rates, service_rates, np.float64, workers)
        finishing = [count * rate for count, rate in zip(busy, service_rates, strict=True)]
        self._out = lattice.recolour(_over_states(lattice, finishing))
        for out, dispatching in zip(self._out, rates.total, strict=True):
            out += dispatching
        scales = [scale**count for count, scale in zip(busy, sweep.scales, strict=True)]
        self._scale = lattice.recolour(_over_states(lattice, scales, np.multiply))
        self._double = _Operator(sweep, self._scale[0], self._out, np.float64)
        self._sweeps, self._target = 0, 0.5

    @cached_property
    def _single(self) -> _Operator:
        sweep = Sweep(self._rates, self._service_rates, np.float32, self._workers)
        return _Operator(sweep, self._scale[0], self._out, np.float32)

    def solve(self, start: Array, tolerance: float) -> Array:
        """State probabilities as [pivot, row, column].

        The flow out of balance ends below ``tolerance`` times the slowest service rate. That
        rate sets how fast the chain forgets, so the error of a probability is of that order.
        """
        lattice = self._rates.lattice
        flow = np.where(lattice.checker, start[1], start[0]) * self._out[0]
        # Half of all flow leaves even states, so this is the rate of calls that are answered.
        pace = float(flow.sum() / start.sum())
        flow /= flow.sum()
        self._aim(tolerance, pace)

        quick = lattice.size >= SINGLE_PRECISION_FROM
        if quick:  # far from the answer, even the residual can be had in single precision
            residual = self._single(flow.astype(np.float32), np.empty(flow.shape, np.float32))
            quick = self._correct(flow, residual, self._single, 1, _SINGLE_REACH)
        residual = np.empty_like(flow)
        while True:
            np.maximum(flow, 0, out=flow)
            flow /= flow.sum()
            size = float(np.abs(self._double(flow, residual)).sum())
            self._count(size)
            odd = self._double.odd
            odd /= self._scale[1]
            odd /= self._double.sweep.unit
            mass = float((flow / self._out[0]).sum() + odd.sum())
            self._aim(tolerance, 1 / mass)
            if size <= self._target:
                flow /= self._out[0]
                probabilities = np.stack(lattice.recolour((flow, odd)))
                probabilities /= mass
                return probabilities
            if quick:
                quick = self._correct(flow, residual, self._single, 1, _SINGLE_REACH)
            else:
                room = 60 if flow.nbytes < 1 << 19 else int(free_memory() / 4 / flow.nbytes)
                self._correct(flow, residual, self._double, max(2, min(60, room)), 1e-12)

    def _aim(self, tolerance: float, pace: float) -> None:
        gap = min(1.0, self._service_rates.min() / (2 * pace))
        self._target = max(tolerance * gap, _ROUNDING)
        if gap * 1e-5 < _ROUNDING:
            raise ConvergenceError(
                tr(
                    "The service rates run from {service_rates:.3g} to {fastest:.3g}, too "
                    "far apart for the exact solver to vouch for its answer. Check that they are "
                    "all in the same unit of time.",
                    service_rates=self._service_rates.min(),
                    fastest=self._service_rates.max(),
                )
            )

    def _count(self, residual: float) -> None:
        self._sweeps += 1
        if self._sweeps > MAX_SWEEPS:
            raise ConvergenceError(
                tr(
                    "The exact solver did not converge in {max_sweeps} sweeps: {residual:.1e} of "
                    "the flow is out of balance, and {target:.1e} is allowed. No result is given. "
                    "Check for service rates that differ by orders of magnitude.",
                    max_sweeps=MAX_SWEEPS,
                    residual=residual,
                    target=self._target,
                )
            )
        if 0 < residual < math.inf:
            self._progress(min(1.0, max(0.0, math.log(residual) / math.log(self._target))))

    def _correct(
        self, flow: Array, residual: Array, operator: _Operator, window: int, reach: float
    ) -> bool:
        """Add a correction to ``flow``. False if the iteration broke down or stalled."""
        size = float(np.abs(residual).sum())
        if not self._target < size < math.inf:
            return size <= self._target
        residual /= size
        scaled: Array = residual.astype(operator.dtype, copy=False)
        goal = max(reach, 0.7 * self._target / size)
        step, reached = _orthomin(operator, scaled, window, goal, lambda r: self._count(r * size))
        if np.isfinite(step.sum()):
            flow -= np.multiply(step, size, out=step)
        if not reached:  # plain sweeps always make progress, if slowly
            for _ in range(5):
                flow -= self._double(np.abs(flow, out=flow), np.empty_like(flow))
        return reached


def _orthomin(
    operator: _Operator, residual: Array, window: int, goal: float, count: Callable[[float], None]
) -> tuple[Array, bool]:
    """Reduce a residual of 1-norm 1 to ``goal``. Returns the step, and whether it got there."""
    shape = residual.shape
    residual = residual.ravel()
    step, scratch = np.zeros_like(residual), np.empty_like(residual)
    history: list[tuple[Array, Array, float]] = []
    best, waited = 1.0, 0
    while waited < _PATIENCE + window:
        if len(history) > window:
            image, direction, _ = history.pop(0)
        else:
            image, direction = (aligned(len(residual), operator.dtype) for _ in range(2))
        operator(residual.reshape(shape), image.reshape(shape))
        direction[...] = residual
        for old_image, old_direction, old_square in history:
            overlap = _dot(image, old_image) / old_square
            image -= np.multiply(old_image, overlap, out=scratch)
            direction -= np.multiply(old_direction, overlap, out=scratch)
        square = _dot(image, image)
        if not 0 < square < math.inf:
            break
        length = _dot(image, residual) / square
        step += np.multiply(direction, length, out=scratch)
        residual -= np.multiply(image, length, out=scratch)
        history.append((image, direction, square))
        size = float(np.einsum("i->", np.abs(residual, out=scratch)))
        count(size)
        # No step changes the residual's sum, which is rounding. Once it dominates, start afresh.
        if size <= goal or (waited > 2 and size < min(1e-2, 2 * abs(residual.sum()))):
            return step.reshape(shape), True
        best, waited = (size, 0) if size < best / 2 else (best, waited + 1)
    return step.reshape(shape), False


def _dot(a: Array, b: Array) -> float:
    # Not BLAS: its threads would spin against ours, and some QGIS builds have only a slow one.
    return float(np.einsum("i,i", a, b))
