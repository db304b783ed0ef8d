"""The one way in to the solvers."""

from .._errors import InputError
from .._progress import Progress, silent
from ._exact import ExactSolver
from ._result import Result
from ._system import System, require_stable

METHODS = ("auto", "exact")


def solve(
    system: System,
    method: str = "auto",
    *,
    states: bool = False,
    memory_limit: float | None = None,
    progress: Progress = silent,
) -> Result:
    """Find the steady state of ``system``.

    Args:
        method: "auto" or "exact".
        states: Also return the probability of every set of busy units.
        memory_limit: Bytes that the solver may use. The default is what is free.
        progress: Called with the share done. It may raise `Cancelled`.
    """
    check_method(method)
    require_stable(system)
    solver = ExactSolver(system, system.service_rates, states=states, memory_limit=memory_limit)
    return solver.solve(system.service_rates, progress)


def check_method(method: str) -> None:
    if method not in METHODS:
        raise InputError(f"method is {method!r}, but must be one of {', '.join(METHODS)}.")
