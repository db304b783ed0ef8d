"""The one way in to the solvers, and the choice among them."""

import math
from numbers import Integral
from typing import NamedTuple

import numpy as np

from ..._language import tr
from .._checks import require_choice, require_number
from .._errors import InputError, TooLargeError
from .._progress import Progress, part, silent
from ._approximate import approximate
from ._calibration import Solver, calibrated
from ._chain import ChainSolver
from ._derived import answerable, as_single, has_shared_wait, replaced, saturated_travel
from ._exact import ExactSolver
from ._hyperlattice import MOST_STATES, HyperlatticeSolver
from ._methods import CALLS_PER_LATTICE_STATE, budget, choose, exact_model, obstacle
from ._one_unit import one_unit
from ._result import Result, Schedule
from ._stability import Bottleneck, require_stable
from ._system import System
from .simulation._run import PRECISION, simulate

METHODS = ("auto", "exact", "approximate", "simulate")
#: A queue that could not clear is tolerated only if at most this share of calls finds one.
_RARE_WAIT = 1e-3


class _Request(NamedTuple):
    calibrating: bool
    states: bool
    precision: float
    seed: int
    start: Result | None
    memory_limit: float | None
    schedule: Schedule | None = None


def solve(
    system: System,
    method: str = "auto",
    *,
    states: bool = False,
    precision: float = PRECISION,
    seed: int = 0,
    start: Result | None = None,
    memory_limit: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Find the steady state of ``system``. The result's ``error`` says how far off it may be.

    Args:
        method: "exact", "approximate", "simulate", or "auto" for the quicker of the exact
            model and the simulation.
        states: Also return the probability of every set of busy units. Only "exact" can.
        precision: The simulation runs until its 95% intervals are within this share of the mean
            travel, this much of each workload, and four times this share of the mean response.
        seed: The same seed gives the same simulation.
        start: A result for the same units, from which the approximation settles sooner.
        memory_limit: Bytes that the solver may use. The default is what is free.
        progress: Called with the share done. It may raise `Cancelled`.
    """
    request = _Request(False, states, precision, seed, start, memory_limit)
    return _answer(system, method, request, progress)


def calibrate(
    system: System,
    method: str = "auto",
    *,
    precision: float = PRECISION,
    seed: int = 0,
    start: Result | None = None,
    memory_limit: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Solve ``system`` with each unit's mean travel added to its service time.

    Here the system's service is the time on a call besides travel. The result's ``system`` holds
    the calibrated rates. The options are those of `solve`.
    """
    if system.add_travel:
        raise InputError(
            tr("This system adds each trip's travel already. Use solve, not calibrate.")
        )
    request = _Request(True, False, precision, seed, start, memory_limit)
    return _answer(system, method, request, progress)


def solve_on_schedule(
    system: System,
    method: str,
    *,
    calibrating: bool,
    precision: float,
    seed: int,
    schedule: Schedule | None,
    progress: Progress,
) -> Result:
    """`solve` or `calibrate`, on the same random numbers as the result that had this schedule."""
    request = _Request(calibrating, False, precision, seed, None, None, schedule)
    return _answer(system, method, request, progress)


def estimate(system: System, *, calibrating: bool) -> Result:
    """For searches. A call for several units becomes several, so there may be more atoms."""
    require_stable(system)
    result = _estimate(system, _Request(calibrating, False, PRECISION, 0, None, None), silent)
    if system.own_work_rates is not None:  # it takes a set share of the time left free
        own = system.own_work_rates * system.own_work_times
        result.workload = (result.workload + own) / (1 + own)
    return result


def saturation(system: System) -> Bottleneck | None:
    """The load if a queue sent every unit everywhere, and that travel were added."""
    if system.queue != math.inf or not has_shared_wait(system):
        return None
    rates = 1 / (1 / system.service_rates + saturated_travel(system))
    return Bottleneck(np.arange(len(rates)), float(answerable(system).sum()), float(rates.sum()))


def _answer(system: System, method: str, request: _Request, progress: Progress) -> Result:
    _check(system, method, request)
    require_stable(system)
    calibrating, automatic = request.calibrating, method == "auto" and not request.states
    method, reason = "exact" if request.states else method, tr("it was asked for")
    most_states = MOST_STATES
    if automatic:
        method, reason = choose(system, request.precision, calibrating, request.memory_limit)
        most_states = budget(system, request.precision, calibrating) / CALLS_PER_LATTICE_STATE
    if cannot := obstacle(system, method, calibrating):
        raise InputError(
            tr(
                "The {method} method cannot model {cannot}. Use auto, or simulate.",
                method=method,
                cannot=cannot,
            )
        )
    result = None
    if method == "exact":
        try:
            result = _exact(system, request, most_states, progress)
        except TooLargeError:  # the depth of a hyperlattice shows only as it is solved
            if not automatic:
                raise
            reason = tr("the exact model would take longer")
    if result is None:
        result = _inexact(system, method, request, progress)
    if calibrating:
        _refuse_collapse(system, result)
    result.reason = reason
    return result


def _check(system: System, method: str, request: _Request) -> None:
    require_choice("method", method, METHODS)
    require_number("precision", request.precision, most=0.2)
    if not isinstance(request.seed, Integral) or request.seed < 0:
        raise InputError(
            tr("seed is {seed!r}, but must be a whole number of 0 or more.", seed=request.seed)
        )
    if request.states and method not in ("auto", "exact"):
        raise InputError(tr("Only the exact method gives the probabilities of states."))
    if request.start is not None and len(request.start.workload) != len(system.travel):
        raise InputError(
            tr(
                "start has {total} units, but the system has {units}. Leave it out.",
                total=len(request.start.workload),
                units=len(system.travel),
            )
        )


def _exact(system: System, request: _Request, most_states: float, progress: Progress) -> Result:
    calibrating, states, limit = request.calibrating, request.states, request.memory_limit
    model = exact_model(system, calibrating)
    solver: Solver
    if model == "one unit":
        if states:
            raise InputError(
                tr("The formula for one unit gives no states. Its workload says as much.")
            )
        return one_unit(system)
    if model == "hyperlattice":
        solver = HyperlatticeSolver(
            system, states=states, most_states=most_states, memory_limit=limit
        )
    elif model == "chain":
        solver = ChainSolver(system, states=states, memory_limit=limit)
    else:
        solver = ExactSolver(system, by_travel=calibrating, states=states, memory_limit=limit)
    if not calibrating:
        return solver.solve(system, progress)
    guess = _estimate(system, request, silent)
    times = 1 / system.service_rates + np.nan_to_num(guess.by_unit.mean_travel)
    return calibrated(
        system, solver, times if model == "chain" else 1 / guess.system.service_rates, progress
    )


def _inexact(system: System, method: str, request: _Request, progress: Progress) -> Result:
    if method == "approximate":
        return _estimate(system, request, progress)
    return simulate(
        system,
        _estimate(system, request, part(progress, 0, 0.05)),
        calibrating=request.calibrating,
        precision=request.precision,
        seed=int(request.seed),
        schedule=request.schedule,
        memory_limit=request.memory_limit,
        progress=part(progress, 0.05, 1),
    )


def _estimate(system: System, request: _Request, progress: Progress) -> Result:
    """The approximation, of the nearest system that it covers."""
    nearest = as_single(system)
    if not has_shared_wait(system):
        nearest = replaced(nearest, queue=0, priorities=None)
    result = approximate(
        nearest,
        calibrating=request.calibrating,
        start=request.start,
        memory_limit=request.memory_limit,
        progress=progress,
    )
    if request.calibrating:
        _refuse_collapse(system, result)
    return result


def _refuse_collapse(system: System, result: Result) -> None:
    """A long queue sends every unit everywhere. If it could not then clear, it never would."""
    if result.p_wait > _RARE_WAIT and (saturated := saturation(system)):
        saturated.refuse(len(result.workload))
