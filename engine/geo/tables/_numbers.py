"""Numbers that are stored as text."""

import re
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..._arrays import Array

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_SPACES = "' \u2019\u00a0\u202f\u2009"
#: What is written for "no value". Anything else that is not a number is an error.
_NOTHING = ("", "null", "\\n")


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    marks = f"[{re.escape(group + _SPACES)}]"
    whole = rf"\d+|[1-9]\d{{0,2}}(?:{marks}\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}}"
    return re.compile(
        rf"([+-]?)({whole})?(?:{re.escape(decimal)}(\d*))?([eE][+-]?\d+)?\s?(%?)", re.ASCII
    )


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


class Readings(NamedTuple):
    """A column with each decimal mark: NaN where it is empty, and inf where it is no number."""

    point: Array
    comma: Array

    def mark(self) -> str | None:
        """The one with which all of it can be read, if only one can."""
        point, comma = (not np.isinf(own).any() for own in self)
        return None if point == comma else "." if point else ","

    def differing(self) -> Array:
        return (self.point != self.comma) & np.isfinite(self.point) & np.isfinite(self.comma)


def readings(column: Any) -> Readings:
    try:
        codes, distinct = pd.factorize(column)
    except TypeError:  # a field of lists
        codes, distinct = pd.factorize(column.astype(str))
    both = np.array([*map(_both, distinct), (np.nan, np.nan)], float)
    percent = np.array([*(str(own).endswith("%") for own in distinct), False])
    if (~percent & (np.nan_to_num(both) != 0).any(axis=1)).any():  # 30 beside 50% may be either
        both[percent] = np.inf
    return Readings(both[codes, 0], both[codes, 1])


def _both(value: Any) -> tuple[float, float]:
    if isinstance(value, float):
        return float(value), float(value)
    text = str(value).strip().replace("\u2212", "-")
    if text.lower() in _NOTHING:
        return np.nan, np.nan
    return float(text) if _PLAIN.fullmatch(text) else _read(text, "."), _read(text, ",")


def _read(text: str, mark: str) -> float:
    found = _PATTERNS[mark].fullmatch(text)
    if found is None or not (found[2] or found[3]) or mark in (found[2] or ""):
        return np.inf
    sign, whole, fraction, exponent, percent = found.groups("")
    return float(f"{sign}0{re.sub('[^0-9]', '', whole)}.{fraction}0{exponent}") / (
        100 if percent else 1
    )
