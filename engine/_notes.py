"""The record of what was dropped, repaired or assumed."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from .._language import figure, tr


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
    one, many = {
        "atom": (tr("1 atom"), tr("{count:,} atoms", count=number)),
        "candidate": (tr("1 candidate"), tr("{count:,} candidates", count=number)),
        "district": (tr("1 district"), tr("{count:,} districts", count=number)),
        "edge": (tr("1 edge"), tr("{count:,} edges", count=number)),
        "incident": (tr("1 incident"), tr("{count:,} incidents", count=number)),
        "island": (tr("1 island"), tr("{count:,} islands", count=number)),
        "road": (tr("1 road"), tr("{count:,} roads", count=number)),
        "unit": (tr("1 unit"), tr("{count:,} units", count=number)),
        "way": (tr("1 way"), tr("{count:,} ways", count=number)),
    }[noun]
    return one if number == 1 else many


def joined(parts: Sequence[str]) -> str:
    if len(parts) < 2:
        return "".join(parts)
    return tr("{others} and {last}", others=", ".join(parts[:-1]), last=parts[-1])


def percent(share: float) -> str:
    """Rounded, but never to 0% or 100% unless it is so."""
    if 1e-9 < share < 0.001:
        return tr("under 0.1%")
    if 0.999 < share < 1 - 1e-9:
        return tr("over 99.9%")
    return figure(share, ".1%" if 0.001 <= share < 0.095 or 0.85 < share <= 0.999 else ".0%")
