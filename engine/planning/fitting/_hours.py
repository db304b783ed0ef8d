"""The time that a log covers, and the periods of the day."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.special import rel_entr

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ..._notes import Notes

DAY = 24 * 60
_MOST_PERIODS = 12
#: A station or a period is not in use where it should have had this many responses, but has no
#: more than this share of them, as at the ends of a shift.
_TELLING, _STRAY_SHARE = 10, 0.05
#: A peak is worth a warning from this many times the day's average, and this far beyond chance
#: (chi-squared, allowing for the 300 spans of hours that are tried).
_PEAK, _CONVINCING = 1.2, 20
_PEAK_HOURS = np.arange(4, 17)


class Day(NamedTuple):
    #: The minute at which each period starts, in order, and its length. It may pass midnight.
    starts: Array
    minutes: Array

    @classmethod
    def split_at(cls, starts: Array) -> "Day":
        return cls(starts, np.diff(starts, append=starts[0] + DAY))

    def only(self, which: Array) -> "Day":
        return Day(self.starts[which], self.minutes[which])

    @property
    def shares(self) -> Array:
        return self.minutes / self.minutes.sum()

    @property
    def names(self) -> list[str]:
        return [f"{_clock(start)}-{_clock(start + own)}" for start, own in zip(*self, strict=True)]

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
        return Day.split_at(np.zeros(1)), np.zeros(1, int)
    if len(set(starts)) != len(found) or not 2 <= len(found) <= _MOST_PERIODS:
        raise InputError(
            tr(
                'The periods are "{periods}". Give from 2 to {most} different times at which they '
                'start, as in "7, 15, 23:30".',
                periods=periods,
                most=_MOST_PERIODS,
            )
        )
    return Day.split_at(np.sort(starts)), np.argsort(starts)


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


def next_to_none(found: Array, expected: Array) -> Array:
    return (found <= _STRAY_SHARE * expected) & (expected >= _TELLING)


def periods_in_use(day: Day, local: Array, notes: Notes) -> Array:
    """Whether each has calls. A service may close at night, or its log be of one shift."""
    found = np.bincount(day.period_of(local), minlength=len(day.starts))
    hours = day.hours_in(np.array([[local.min(), local.max() + 1]]))
    unused = next_to_none(found, len(local) * hours / hours.sum())
    for at in np.flatnonzero(unused):
        notes.warn(
            tr(
                "The period {period} has next to no calls ({count}), so the plan leaves it out.",
                period=day.names[at],
                count=found[at],
            )
        )
    return ~unused


def note_peak(local: Array, notes: Notes) -> None:
    """For a plan without periods: the span of hours that stands out most from the rest."""
    clock = Day.split_at(60.0 * np.arange(24))
    by_hour = (
        np.bincount(clock.period_of(local), minlength=24),
        clock.hours_in(covered(local, Notes())),
    )
    length, start = (own.ravel() for own in np.meshgrid(_PEAK_HOURS, np.arange(24)))
    inside = (np.arange(24) - start[:, None]) % 24 < length[:, None]
    calls, time = ((inside @ own / own.sum()).clip(1e-9, 1 - 1e-9) for own in by_hour)
    evidence = 2 * len(local) * (rel_entr(calls, time) + rel_entr(1 - calls, 1 - time))
    best = np.argmax(evidence * (calls >= _PEAK * time))
    if calls[best] >= _PEAK * time[best] and evidence[best] > _CONVINCING:
        first, last = start[best], (start[best] + length[best]) % 24
        notes.warn(
            tr(
                "From {start} to {end}, calls come {ratio:.1f} times as fast as the day's average. "
                "The plan takes the average, so it understates workloads and waits then. Set the "
                'periods of the day to "{periods}".',
                start=_clock(60 * first),
                end=_clock(60 * last),
                ratio=calls[best] / time[best],
                periods=f"{first}, {last}",
            )
        )


def _clock(minute: float) -> str:
    return f"{int(minute % DAY) // 60:02}:{int(minute) % 60:02}"


def date_of(minutes: float) -> str:
    return str(np.datetime64(round(minutes), "m")).replace("T", " ")
