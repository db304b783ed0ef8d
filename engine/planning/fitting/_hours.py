"""The time that a log covers, and the periods of the day."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ..._notes import Notes

DAY = 24 * 60
_MOST_PERIODS = 12


class Day(NamedTuple):
    #: The minute at which each period starts, in order. The last runs on past midnight.
    starts: Array

    @property
    def minutes(self) -> Array:
        return np.diff(self.starts, append=self.starts[0] + DAY)

    @property
    def names(self) -> list[str]:
        clock = [f"{int(own) // 60:02}:{int(own) % 60:02}" for own in self.starts]
        return [f"{start}-{end}" for start, end in zip(clock, [*clock[1:], clock[0]], strict=True)]

    def period_of(self, local: Array) -> Array:
        return (np.searchsorted(self.starts, local % DAY, "right") - 1) % len(self.starts)

    def hours_in(self, spans: Array) -> Array:
        """By period, from rows of start and end."""
        days, rest = np.divmod(spans[..., None] - self.starts, DAY)
        until = days * self.minutes + np.minimum(rest, self.minutes)
        return np.asarray((until[:, 1] - until[:, 0]).sum(axis=0) / 60)


def read_day(periods: str | Sequence[Any] | None) -> tuple[Day, Array]:
    """From the times at which periods start, as in "7, 19" or "07:30; 23:00". Also their order."""
    texts = (
        re.split(r"[,;\s]+", periods.strip())
        if isinstance(periods, str)
        else [f"{own}" for own in periods or []]
    )
    found = [
        re.fullmatch(r"([01]?\d|2[0-4])(?:[:h]([0-5]\d)?)?", own, re.ASCII) for own in texts if own
    ]
    starts = np.array([(60 * int(own[1]) + int(own[2] or 0)) % DAY for own in found if own], float)
    if not found:
        return Day(np.zeros(1)), np.zeros(1, int)
    if len(set(starts)) != len(found) or not 2 <= len(found) <= _MOST_PERIODS:
        raise InputError(
            tr(
                'The periods are "{periods}". Give from 2 to {most} different times at which they '
                'start, as in "7, 15, 23:30".',
                periods=periods,
                most=_MOST_PERIODS,
            )
        )
    return Day(np.sort(starts)), np.argsort(starts)


def covered(local: Array, notes: Notes) -> Array:
    """Rows of start and end. A silence that chance could not explain is a gap in the log."""
    times = np.sort(local)
    gaps = np.diff(times)
    usual = max(float(gaps[gaps <= np.quantile(gaps, 0.99, method="lower")].mean()), 1e-3)
    (breaks,) = np.nonzero(gaps > max(20 * 60, 40 * usual))
    spans = np.column_stack([times[np.append(0, breaks + 1)], times[np.append(breaks, -1)]])
    if len(breaks):
        notes.warn(
            tr(
                "The log has no calls for {days:,.1f} days, first from {date}. That time is taken "
                "to be missing, and not quiet.",
                days=gaps[breaks].sum() / DAY,
                date=date_of(times[breaks[0]]),
            )
        )
    # The first call came a little after the log began, and the last a little before it ended.
    return spans + np.array([-usual, usual]) / 2


def date_of(minutes: float) -> str:
    return str(np.datetime64(round(minutes), "m")).replace("T", " ")
