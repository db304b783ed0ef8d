"""The one way in to the solvers, and the choice among them."""

import math
from numbers import Integral
from typing import NamedTuple

import numpy as np

from .._checks import require_choice, require_number
from .._errors import InputError
from .._machine import free_memory
from .._progress import Progress, part, silent
from ._approximate import approximate
from ._calibration import calibrated
from ._exact import ExactSolver, memory_needed, stations_of
from ._result import Result
from ._stability import Bottleneck, require_stable
from ._system import System, answerable, has_full_backup, replaced, saturated_travel
from .simulation._run import PRECISION, expected_calls, simulate

METHODS = ("auto", "exact", "approximate", "simulate")
#: Solving for one state takes about as long as simulating this many calls.
_CALLS_PER_STATE = 2.0
_SOLVES_TO_CALIBRATE = 4.0
#: An answer without noise is worth a longer wait.
_PREMIUM = 3.0
#: A queue that could not clear is tolerated only if at most this share of calls finds one.
_RARE_WAIT = 1e-3


class _Request(NamedTuple):
    calibrating: bool
    states: bool
    precision: float
    seed: int
    start: Result | None
    memory_limit: float | None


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
        raise InputError("This system adds each trip's travel already. Use solve, not calibrate.")
    request = _Request(True, False, precision, seed, start, memory_limit)
    result = _answer(system, method, request, progress)
    _refuse_collapse(system, result)
    return result


def saturation(system: System) -> Bottleneck | None:
    """The load if a queue sent every unit everywhere, and that travel were added."""
    if system.queue != math.inf or not has_full_backup(system):
        return None
    rates = 1 / (1 / system.service_rates + saturated_travel(system))
    return Bottleneck(np.arange(len(rates)), float(answerable(system).sum()), float(rates.sum()))


def obstacle(system: System, method: str) -> str | None:
    """What this method cannot model, if anything."""
    if method == "simulate":
        return None
    if system.service_distribution != "exponential":
        return f"{system.service_distribution} service times"
    if system.queue and not has_full_backup(system):
        return "a queue when some units are never sent to some atoms"
    if method == "exact" and (system.add_travel or system.service_times is not None):
        return "service times that depend on the call"
    return None


def _answer(system: System, method: str, request: _Request, progress: Progress) -> Result:
    _check(system, method, request)
    require_stable(system)
    reason = "it was asked for"
    if method == "auto":
        method, reason = _choose(system, request)
    if cannot := obstacle(system, method):
        raise InputError(f"The {method} method cannot model {cannot}. Use auto, or simulate.")
    result = _run(system, method, request, progress)
    result.reason = reason
    return result


def _check(system: System, method: str, request: _Request) -> None:
    require_choice("method", method, METHODS)
    require_number("precision", request.precision, most=0.2)
    if not isinstance(request.seed, Integral) or request.seed < 0:
        raise InputError(f"seed is {request.seed!r}, but must be a whole number of 0 or more.")
    if request.states and method not in ("auto", "exact"):
        raise InputError("Only the exact method gives the probabilities of states.")
    if request.start is not None and len(request.start.workload) != len(system.travel):
        raise InputError(
            f"start has {len(request.start.workload)} units, but the system has "
            f"{len(system.travel)}. Leave it out."
        )


def _choose(system: System, request: _Request) -> tuple[str, str]:
    """The approximation is never within 1% for sure, so it is not a candidate."""
    if request.states:
        return "exact", "only it gives the probabilities of states"
    if cannot := obstacle(system, "exact"):
        return "simulate", f"the exact model does not cover {cannot}"
    counts = np.bincount(stations_of(system, by_travel=request.calibrating)[1])
    cost = np.log(counts + 1.0).sum() + math.log(_CALLS_PER_STATE)
    cost += math.log(_SOLVES_TO_CALIBRATE) * request.calibrating
    if cost > math.log(_PREMIUM * expected_calls(system, request.precision)):
        return "simulate", "the exact model of this many stations would take longer"
    needed, limit = memory_needed(counts), request.memory_limit
    if needed > (0.9 * free_memory() if limit is None else limit):
        return "simulate", "the exact model would not fit in memory"
    return "exact", "it is quick for this many stations"


def _run(system: System, method: str, request: _Request, progress: Progress) -> Result:
    calibrating, limit = request.calibrating, request.memory_limit

    def estimate(progress: Progress) -> Result:
        plain = system if has_full_backup(system) else replaced(system, queue=0)
        result = approximate(
            plain,
            calibrating=calibrating,
            start=request.start,
            memory_limit=limit,
            progress=progress,
        )
        if calibrating:
            _refuse_collapse(system, result)
        return result

    if method == "approximate":
        return estimate(progress)
    if method == "simulate":
        return simulate(
            system,
            estimate(part(progress, 0, 0.05)),
            calibrating=calibrating,
            precision=request.precision,
            seed=int(request.seed),
            memory_limit=limit,
            progress=part(progress, 0.05, 1),
        )
    solver = ExactSolver(system, by_travel=calibrating, states=request.states, memory_limit=limit)
    if not calibrating:
        return solver.solve(system.service_rates, progress)
    return calibrated(system, solver, 1 / estimate(silent).system.service_rates, progress)


def _refuse_collapse(system: System, result: Result) -> None:
    """A long queue sends every unit everywhere. If it could not then clear, it never would."""
    if result.p_wait > _RARE_WAIT and (saturated := saturation(system)):
        saturated.refuse(len(result.workload))
