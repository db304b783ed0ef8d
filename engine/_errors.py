"""The errors that the engine raises on purpose. Each message says what to do next."""


class HypercubeError(Exception):
    """Base of every error whose message is meant for the analyst."""


class InputError(HypercubeError, ValueError):
    """A layer, file, array or setting cannot be used as given."""


class OverloadError(InputError):
    """Calls arrive faster than the units can finish them, so there is no steady state."""

    def __init__(
        self, message: str, calls: float, capacity: float, units: tuple[int, ...] | None = None
    ) -> None:
        super().__init__(message, calls, capacity, units)
        self.calls, self.capacity = calls, capacity
        #: The group of units that is overloaded, if it is not the whole fleet.
        self.units = units

    def __str__(self) -> str:
        return str(self.args[0])


class TooLargeError(HypercubeError):
    """The work would not fit in memory."""


class ConvergenceError(HypercubeError):
    """An iteration did not reach its tolerance, so no answer is given."""


class Cancelled(HypercubeError):
    """Raise this from a ``progress`` callback to stop the work."""
