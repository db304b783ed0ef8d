"""Ids as people write them in other tables, and lists of them."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal, InvalidOperation
from typing import Any

import numpy as np
import pandas as pd

from .._arrays import Array
from ._layer import is_blank


def positions(values: Any, ids: Array) -> Array:
    """Each value's place among ``ids``, or -1. They match as text or, if unambiguous, by value."""
    codes, distinct = pd.factorize(pd.Series(values, dtype=getattr(values, "dtype", object)))
    exact = {str(own): at for at, own in enumerate(ids.tolist())}
    loose: dict[Any, int] = {}
    for text, at in exact.items():
        loose[loosely(text)] = -1 if loosely(text) in loose else at
    found = [exact.get(str(value), -1) for value in distinct]
    # "01" does not stand for the place "1" if the table also has rows for "1" itself.
    taken = set(found)
    for at, value in enumerate(distinct):
        if found[at] < 0 and not is_blank(value):
            match = loose.get(loosely(str(value)), -1)
            if match not in taken or _folded(str(value)) == _folded(str(ids[match])):
                found[at] = match
    return np.array([*found, -1])[codes]


def loosely(text: str) -> Any:
    """Spreadsheets turn 8350104.10 into 8350104.1 or 8350104,1, and 007 into 7."""
    try:
        number = Decimal(text.strip().replace(",", "."))
    except InvalidOperation:
        return _folded(text)
    return number if number.is_finite() else _folded(text)


def listed(value: Any, names: Sequence[Any]) -> list[str]:
    """The items of a list field, or of a text such as "E1, E7". ``names`` are what it may hold."""
    if isinstance(value, list | tuple | np.ndarray):
        return [str(item) for item in value if not is_blank(item)]
    if is_blank(value):
        return []
    text, known = str(value).strip(), {loosely(str(name)) for name in names}
    if loosely(text) in known:
        return [text]
    # Names may hold spaces, or even commas, so the first way of splitting that fits them wins.
    splits = [
        [item.strip() for item in re.split(marks, text) if item.strip()]
        for marks in (r"[,;|>\n]", r"[;|>\n]", r"[,;|>\s]")
    ]
    return next((own for own in splits if {*map(loosely, own)} <= known), splits[0])


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip()).casefold()
