"""The record of what was dropped, repaired or assumed."""

from collections.abc import Callable, Iterable
from typing import NamedTuple


class Note(NamedTuple):
    #: "warning" if the analyst should check something before using the numbers, else "info".
    level: str
    text: str


class Notes:
    """Keeps each note once, and passes it on as it comes, so that a later error loses none."""

    def __init__(self, listener: Callable[[Note], None] | None = None) -> None:
        self.all: list[Note] = []
        self._listener = listener

    def info(self, text: str) -> None:
        self.extend([Note("info", text)])

    def warn(self, text: str) -> None:
        self.extend([Note("warning", text)])

    def extend(self, notes: Iterable[Note]) -> None:
        for note in notes:
            if note not in self.all:
                self.all.append(note)
                if self._listener:
                    self._listener(note)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def percent(share: float) -> str:
    """Rounded, but never to 0% or 100% unless it is so."""
    if 1e-9 < share < 0.001:
        return "under 0.1%"
    if 0.999 < share < 1 - 1e-9:
        return "over 99.9%"
    return f"{share:.1%}" if 0.001 <= share < 0.095 or 0.85 < share <= 0.999 else f"{share:.0%}"
