"""Travel times from a ready table with a row for each trip."""

import unicodedata
from decimal import Decimal, InvalidOperation
from typing import Any

import numpy as np
import pandas as pd

from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from ._layer import Layer, is_blank
from ._places import Places

#: Other tools write 9999 or the like for "no route".
_LONGEST_MINUTES = 998


def matrix_minutes(
    table: Layer, fields: tuple[str, str, str], origins: Places, destinations: Places, notes: Notes
) -> Array:
    """Origins by destinations; inf where the row is missing or its time is empty."""
    row = _positions(table, fields[0], origins)
    column = _positions(table, fields[1], destinations)
    times = table.numbers(fields[2])
    wanted = (row >= 0) & (column >= 0)
    table.refuse(
        fields[2],
        wanted & (times > _LONGEST_MINUTES),
        "are too long for a trip in minutes",
        "Convert seconds to minutes, and leave the time empty where there is no route.",
    )
    if not wanted.all():
        described = table.describe(None, ~wanted, "are about places that are not in this study")
        notes.info(f"{described} They are not used.")

    times = np.where(np.isnan(times), np.inf, times)
    minutes = np.full((len(origins), len(destinations)), np.inf)
    minutes[row[wanted], column[wanted]] = times[wanted]
    table.refuse(
        fields[2],
        wanted & (minutes[row, column] != times),
        "disagree with another row for the same trip",
        "Keep one row for each origin and destination.",
    )
    return minutes


def _positions(table: Layer, field: str, places: Places) -> Array:
    """Each row's place, or -1. Ids match as text or, where that is unambiguous, by value."""
    codes, values = pd.factorize(table.column(field))
    exact = {str(own): at for at, own in enumerate(places.ids.tolist())}
    loose: dict[Any, int] = {}
    for text, at in exact.items():
        loose[_loosely(text)] = -1 if _loosely(text) in loose else at
    found = [exact.get(str(value), -1) for value in values]
    # "01" does not stand for the place "1" if the table also has rows for "1" itself.
    taken = set(found)
    for at, value in enumerate(values):
        if found[at] < 0 and not is_blank(value):
            match = loose.get(_loosely(str(value)), -1)
            if match not in taken or str(value).strip() == str(places.ids[match]).strip():
                found[at] = match

    absent = np.setdiff1d(np.arange(len(places)), found)
    if len(absent):
        raise InputError(
            f'Layer "{table.name}", field "{field}": {len(absent):,} of the {len(places):,} ids of '
            f'"{places.name}" never appear (first: "{places.ids[absent[0]]}"). Choose the id field '
            "that the matrix was made with, or add their rows; leave the time empty for no route."
        )
    return np.array([*found, -1])[codes]


def _loosely(text: str) -> Any:
    """Spreadsheets turn 8350104.10 into 8350104.1, and 007 into 7."""
    text = unicodedata.normalize("NFC", text.strip())
    try:
        number = Decimal(text)
    except InvalidOperation:
        return text.casefold()
    return number if number.is_finite() else text.casefold()
