"""What the fields of the units layer say about each station."""

from dataclasses import dataclass

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._limits import UNITS
from .._notes import Notes
from ..geo._ids import loosely
from ..geo._layer import Layer, is_blank

_MOST_UNITS_AT_A_STATION = 1000
#: In minutes. Longer handling or turnout was probably given in seconds.
LONGEST_DELAY = 20


@dataclass(frozen=True, kw_only=True)
class Fleet:
    """Every array is by station."""

    counts: Array
    turnout: Array
    service_minutes: Array
    #: "" where there is none.
    types: Array
    #: For each of its units, per hour, and the mean minutes that a piece takes.
    own_work_rates: Array
    own_work_minutes: Array


def unit_counts(layer: Layer, field: str | None) -> Array:
    if not field:
        return np.ones(len(layer), np.int64)
    counts = layer.numbers(field)
    layer.refuse(
        field,
        ~((counts % 1 == 0) & (counts <= _MOST_UNITS_AT_A_STATION)),
        tr(
            "are not whole numbers from 0 to {most_units_at_a_station:,}",
            most_units_at_a_station=_MOST_UNITS_AT_A_STATION,
        ),
        tr("Give each station its number of units, and 0 if it has none."),
    )
    if not counts.any():
        raise InputError(
            tr(
                'Layer "{layer}", field "{field}": every value is 0. Give a station some units.',
                layer=layer.name,
                field=field,
            )
        )
    UNITS.check(counts.sum(), layer.name)
    return counts.astype(np.int64)


def turnouts(layer: Layer, field: str | None, default: float, notes: Notes) -> Array:
    minutes = _minutes(layer, field, default, notes)
    if field and (long := layer.numbers(field) >= LONGEST_DELAY).any():
        fault = layer.describe(field, long, tr("are very long for a turnout"))
        notes.warn(
            tr("{fault} They are read as minutes: convert them if they are seconds.", fault=fault)
        )
    if np.ptp(minutes):
        notes.info(
            tr("Turnout differs by station, so the closest unit is the one that arrives first.")
        )
    return minutes


def service_times(layer: Layer, field: str | None, default: float, notes: Notes) -> Array:
    minutes = _minutes(layer, field, default, notes)
    layer.refuse(
        field, minutes == 0, tr("are 0"), tr("Give the minutes on a call, or leave them empty.")
    )
    return minutes


def unit_types(layer: Layer, field: str | None, notes: Notes) -> Array:
    """Values that differ only in case or stray spaces are one type, spelled as it first is."""
    if not field:
        return np.full(len(layer), "", object)
    texts = ["" if is_blank(value) else str(value).strip() for value in layer.column(field)]
    spelling = {loosely(text): text for text in reversed(texts)}
    types = np.array([spelling[loosely(text)] for text in texts], object)
    if (types == "").any():
        fault = layer.describe(field, types == "", tr("are empty"))
        notes.warn(tr("{fault} Those units go only where any type will do.", fault=fault))
    return types


def own_work(layer: Layer, rate_field: str | None, minutes_field: str | None) -> dict[str, Array]:
    rates = minutes = np.zeros(len(layer))
    if bool(rate_field) != bool(minutes_field):
        raise InputError(
            tr(
                "The units' own work needs both a field of how often it comes up and a field of "
                "how long it takes. Choose both, or neither."
            )
        )
    if rate_field and minutes_field:
        rates, minutes = (np.nan_to_num(layer.numbers(own)) for own in (rate_field, minutes_field))
        way_out = tr('Give the minutes, or set "{rate_field}" to 0 there.', rate_field=rate_field)
        layer.refuse(minutes_field, (rates > 0) & (minutes == 0), tr("are 0 or empty"), way_out)
        way_out = tr(
            'Give how often per hour, or 0. "{minutes_field}" has a time there.',
            minutes_field=minutes_field,
        )
        empty = np.isnan(layer.numbers(rate_field))
        layer.refuse(rate_field, empty & (minutes > 0), tr("are empty"), way_out)
    return {"own_work_rates": rates, "own_work_minutes": minutes}


def _minutes(layer: Layer, field: str | None, default: float, notes: Notes) -> Array:
    if not field:
        return np.full(len(layer), float(default))
    minutes = layer.numbers(field)
    if np.isnan(minutes).any():
        notes.warn(
            tr(
                "{fault} Used {default:g}.",
                fault=layer.describe(field, np.isnan(minutes), tr("are empty")),
                default=default,
            )
        )
    return np.where(np.isnan(minutes), default, minutes)
