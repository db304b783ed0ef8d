"""Progress reporting. A callback gets the share done, and cancels by raising."""

from collections.abc import Callable

Progress = Callable[[float], None]


def silent(share: float) -> None:
    """The callback for callers that do not watch."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """A callback for one step that fills ``start`` to ``end`` of the whole."""
    return lambda share: progress(start + (end - start) * min(max(share, 0.0), 1.0))
