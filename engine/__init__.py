"""The hypercube queueing model, on numpy and scipy alone.

The names in ``__all__`` here and in ``engine.planning`` are public and stay compatible.
Everything else in the project is private.
"""

from ._errors import (
    Cancelled,
    ConvergenceError,
    HypercubeError,
    InputError,
    OverloadError,
    TooLargeError,
)
from .queueing._result import Result
from .queueing._solve import calibrate, solve
from .queueing._system import System

__all__ = [
    "Cancelled",
    "ConvergenceError",
    "HypercubeError",
    "InputError",
    "OverloadError",
    "Result",
    "System",
    "TooLargeError",
    "calibrate",
    "solve",
]
