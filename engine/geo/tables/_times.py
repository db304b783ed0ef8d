"""A table's columns of times, which follow each other in each row, on one clock."""

from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from .._layer import Layer
from ._stamps import Stamps, stamps_of

DAY = 86400
#: With more unreadable times than this, the column is in a form that is not understood.
_MOST_UNREAD = 0.05


class Times(NamedTuple):
    #: Columns by rows, in seconds since 1970 on a clock that never changes; NaN where empty.
    seconds: Array
    #: The first column, on the local clock.
    local: Array


def read_times(
    layer: Layer,
    fields: list[str],
    *,
    date_field: str | None,
    day_first: bool | None,
    zone: str | None,
) -> Times:
    names = [*fields, *filter(None, [date_field])]
    columns = [stamps_of(layer.column(own)) for own in names]
    if day_first is None:
        day_first = _day_first(layer, names, columns)
    days = [
        _days(layer, name, own, day_first, name != date_field)
        for name, own in zip(names, columns, strict=True)
    ]
    wall = np.array(
        [day * DAY + own.clock for day, own in zip(days, columns, strict=True)][: len(fields)]
    )
    latest = days[-1] * DAY if date_field else np.full(len(layer), np.nan)
    for at, own in enumerate(columns[: len(fields)]):
        # A time without a date is the one nearest after the row's last, but for small slips.
        undated = np.isnan(days[at]) & ~np.isnan(own.clock)
        layer.refuse(
            fields[at],
            undated & np.isnan(latest) & (at == 0) & (not date_field),
            tr("have no date"),
            tr("Name the column of dates."),
        )
        slip = 3700 * (at > 0)
        wall[at] = np.where(undated, latest + (own.clock - latest + slip) % DAY - slip, wall[at])
        latest = np.where(np.isnan(wall[at]), latest, wall[at])
    offsets = np.array([own.offset for own in columns[: len(fields)]])
    if zone is not None:
        return _in_zone(wall, offsets, zone)
    plain, zoned = np.isnan(offsets) & ~np.isnan(wall), ~np.isnan(offsets) & ~np.isnan(wall)
    if plain.any() and zoned.any():
        at = int(plain.any(axis=1).argmax())
        fault = tr("have no time zone, though other times have one")
        layer.refuse(fields[at], plain[at], fault, tr('Set "Time zone".'))
    if plain.any():
        _note_clock_change(layer, wall)
    elif zoned.any() and not offsets[zoned].any():
        layer.notes.info(
            tr(
                "The times are marked as UTC, and hours of the day are taken as written. For local "
                'hours, set "Time zone".'
            )
        )
    return Times(wall - np.nan_to_num(offsets), wall[0])


def _day_first(layer: Layer, names: list[str], columns: list[Stamps]) -> bool:
    days, months = (
        sum(int((getattr(own, part) > 12).sum()) for own in columns) for part in ("first", "second")
    )
    if bool(days) != bool(months):
        return bool(days)
    for name, own in zip(names, columns, strict=True):
        layer.refuse(
            name,
            np.abs(own.first - own.second) > 0,
            tr("could have the day or the month first"),
            tr('Set "Order of dates".'),
        )
    return True


def _days(layer: Layer, field: str, stamps: Stamps, day_first: bool, needs_clock: bool) -> Array:
    days = stamps.days(day_first)
    unread = (
        (stamps.unread == 1)
        | np.isinf(days)
        | (needs_clock & np.isnan(stamps.clock) & ~np.isnan(days))
    )
    fault = tr("are not dates with a time of day")
    if unread.sum() > _MOST_UNREAD * (unread | ~np.isnan(stamps.clock) | ~np.isnan(days)).sum():
        layer.refuse(
            field,
            unread,
            fault,
            tr('Write them as in 2024-03-31 17:05:00, or check "Order of dates".'),
        )
    elif unread.any():
        layer.notes.warn(layer.describe(field, unread, fault) + " " + tr("They count as missing."))
    # Some systems write a date in 1899, 1900 or 1970 for "never".
    nothing = unread | (days <= 0)
    stamps.clock[nothing] = np.nan
    return np.where(nothing, np.nan, days)


def _in_zone(wall: Array, offsets: Array, name: str) -> Times:
    try:
        zone = ZoneInfo(name.strip())
    except (LookupError, ValueError, OSError):
        raise InputError(
            tr('The time zone "{name}" is unknown. Use a name such as America/Edmonton.', name=name)
        ) from None

    def index(seconds: Array) -> pd.DatetimeIndex:
        return pd.DatetimeIndex(np.nan_to_num(seconds).astype(np.int64).ravel().astype("M8[s]"))

    def whole(times: pd.DatetimeIndex) -> Array:
        return times.tz_localize(None).to_numpy().astype("M8[s]").astype(np.int64)

    options = []
    for summer in True, False:
        local = index(wall).tz_localize(zone, np.full(wall.size, summer), "shift_forward")
        utc = whole(local.tz_convert("UTC")).reshape(wall.shape) + wall % 1
        options.append(np.where(np.isnan(offsets), utc, wall - offsets))
    early, late = np.minimum(*options), np.maximum(*options)
    # The hour that comes twice is read so that each row runs forward, and as briefly as it can.
    seconds, bound = early.copy(), np.full(wall.shape[1], -np.inf)
    for at in range(len(wall)):
        seconds[at] = np.where(early[at] < bound, late[at], early[at])
        bound = np.fmax(bound, seconds[at])
    for at in reversed(range(len(wall))):
        seconds[at] = np.where(late[at] <= bound, late[at], seconds[at])
        bound = np.fmin(bound, seconds[at])
    return Times(
        seconds, whole(index(seconds[0]).tz_localize("UTC").tz_convert(zone)) + seconds[0] % 1
    )


def _note_clock_change(layer: Layer, wall: Array) -> None:
    """Clocks change in the small hours of a Sunday."""
    steps, start = np.diff(wall, axis=0), wall[:-1]
    then = ((start // DAY + 4) % 7 == 0) & (start % DAY < 4 * 3600)
    jumps = (steps < -600) & (steps > -3600)
    jumps[:-1] |= (steps[:-1] > 3600) & (steps[:-1] < 4800)  # the last step is often that long
    if (rows := (then & jumps).any(axis=0)).any():
        fault = layer.describe(
            None, rows, tr("have times that jump by about an hour, as when the clocks change")
        )
        layer.notes.warn(fault + " " + tr('Set "Time zone".'))
