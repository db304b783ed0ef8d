"""One column of dates and times, taken apart.

A million stamps have only a few shapes, such as 9999-99-99 99:99. So each shape is parsed once,
and says where the digits of all its stamps are.
"""

import re
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..._arrays import Array
from ._numbers import readings

_MONTHS = "jan ene|feb fev|mar|apr abr|may mai|jun|jul|aug ago|sep set|oct out|nov|dec dic dez"
_MONTH = {name: at for at, own in enumerate(_MONTHS.split("|"), 1) for name in own.split()}
#: In hours. Names that mean several zones, such as CST and IST, are read as local time.
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "cest": 2, "eet": 2}
_ZONES |= {"est": -5, "edt": -4, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7, "brt": -3, "eest": 3}
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"
_DATES = (
    r"(?P<year>9999)[-/.](?P<month>99?)[-/.](?P<day>99?)",
    r"(?P<first>99?)[-/.](?P<second>99?)[-/.](?P<year>9999|99)",
    r"(?P<day>99?)(?:st|nd|rd|th)?[-/. ]*(?:de )?(?P<name>[a-zç]{3,10})"
    r"[-/., ]*(?:de )?(?P<year>9999|99)",
    r"(?P<name>[a-z]{3,10})\.? +(?P<day>99?)(?:st|nd|rd|th)?,? (?P<year>9999)",
    r"(?P<year>9999) (?P<name>[a-z]{3,10}) (?P<day>99?)",
)
_CLOCK = (
    r"(?P<hour>99?)[:.h](?P<minute>99)(?:[:.](?P<seconds>99)(?:[.,:](?P<fraction>9{1,9}))?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)? ?(?P<zone>[a-z]{1,4})? ?"
    r"(?:(?P<sign>[-+])(?P<zone_hour>99?):?(?P<zone_minute>99)?)?"
)
_COMPACT = (
    r"(?P<year>9999)(?P<month>99)(?P<day>99)"
    r"(?:[t _]?(?P<hour>99)(?P<minute>99)(?P<seconds>99)?(?P<zone>z)?)?"
)
_FORMS = [re.compile(rf"{_WEEKDAY}{date}(?:(?:t|:|,? +(?:at )?){_CLOCK})?") for date in _DATES]
_FORMS += [re.compile(_COMPACT), re.compile(_CLOCK)]
_NINES = str.maketrans("012345678\u00a0\u202f", "999999999  ")
_NOTHING = ("", "null", "\\n", "n/a", "na", "nan", "nat", "none", "-")
_EXCEL_TO_UNIX_DAYS = 25569


class Stamps(NamedTuple):
    """Each is by row, with NaN for a part that is not there."""

    year: Array
    month: Array
    day: Array
    #: The two numbers of a date such as 01/02/2024, which may be either way round.
    first: Array
    second: Array
    #: Seconds since midnight, and the seconds by which that clock is ahead of UTC.
    clock: Array
    offset: Array
    #: 1 where there is a value that is not a time.
    unread: Array

    def days(self, day_first: bool) -> Array:
        """Since 1970. A date that does not exist is inf."""
        day, month = (self.first, self.second) if day_first else (self.second, self.first)
        day, month = np.fmax(self.day, day), np.fmax(self.month, month)
        year = np.where(
            self.year < 100, self.year + np.where(self.year < 70, 2000, 1900), self.year
        )
        months = np.nan_to_num((year - 1970) * 12 + month - 1).astype(np.int64).astype("M8[M]")
        start, end = (own.astype("M8[D]").astype(np.int64) for own in (months, months + 1))
        real = (
            (month >= 1)
            & (month <= 12)
            & (day >= 1)
            & (day <= end - start)
            & (year > 1677)
            & (year < 2262)
        )
        return np.where(np.isnan(year), np.nan, np.where(real, start + day - 1, np.inf))


def stamps_of(column: Any) -> Stamps:
    stamps = Stamps(*np.full((len(Stamps._fields), len(column)), np.nan))
    if pd.api.types.is_numeric_dtype(column):
        _fill_serial(stamps, np.arange(len(column)), column.to_numpy(float, na_value=np.nan))
        return stamps
    texts = np.array(
        [str(own).strip() for own in column.astype(object).where(column.notna(), "")], object
    )
    shape_of, shapes = pd.factorize(np.array([own.translate(_NINES) for own in texts], object))
    order = np.argsort(shape_of, kind="stable")
    for shape, rows in zip(
        shapes, np.split(order, np.cumsum(np.bincount(shape_of))[:-1]), strict=False
    ):
        lowered = shape.lower()
        if lowered in _NOTHING:
            continue
        fits = len(shape) == len(lowered) <= 60
        found = (
            next(filter(None, (form.fullmatch(lowered) for form in _FORMS)), None) if fits else None
        )
        if found is not None:
            _fill(
                stamps,
                rows,
                found,
                texts[rows].astype(f"U{len(shape)}").view(np.uint32).reshape(len(rows), -1),
            )
        else:
            _fill_serial(stamps, rows, np.fmin(*readings(pd.Series(texts[rows], dtype=object))))
    return stamps


def _fill(stamps: Stamps, rows: Array, found: re.Match[str], letters: Array) -> None:
    words = found.groupdict()

    def number(name: str, default: float = np.nan) -> Any:
        if not words.get(name):
            return default
        digits = letters[:, slice(*found.span(name))].astype(np.int64) - ord("0")
        return digits @ 10.0 ** np.arange(digits.shape[1])[::-1]

    for name in "year", "month", "day", "first", "second":
        getattr(stamps, name)[rows] = number(name)
    if words.get("name"):
        stamps.month[rows] = _MONTH.get(words["name"][:3], 0)
    hour, minute, seconds = number("hour"), number("minute"), number("seconds", 0)
    wrong = (hour > (12 if words.get("half") else 24)) | (minute > 59) | (seconds > 60)
    if words.get("half"):
        hour = hour % 12 + 12 * (words["half"] == "p")
    fraction = number("fraction", 0) / 10 ** len(words.get("fraction") or "")
    stamps.clock[rows] = 3600 * hour + 60 * minute + seconds + fraction
    if words.get("sign"):
        offset = 3600 * number("zone_hour") + 60 * number("zone_minute", 0)
        stamps.offset[rows] = offset if words["sign"] == "+" else -offset
    elif words.get("zone"):
        stamps.offset[rows] = 3600 * _ZONES.get(words["zone"], np.nan)
        wrong |= words["zone"] not in _ZONES and not words["zone"].endswith("t")
    stamps.unread[rows] = np.where(wrong, 1, np.nan)


def _fill_serial(stamps: Stamps, rows: Array, values: Array) -> None:
    """Excel's days, a time of day as a share of one, or Unix seconds or milliseconds."""
    given, values = ~np.isnan(values), np.nan_to_num(values, nan=-1).clip(-1, 1e14)
    excel, of_day = (values > 20_000) & (values < 80_000), (values >= 0) & (values < 1)
    unix, milli = (values > 3e8) & (values < 5e9), (values > 3e11) & (values < 5e12)
    seconds = np.select(
        [excel, of_day, unix, milli],
        [(values - _EXCEL_TO_UNIX_DAYS) * 86400, values * 86400, values, values / 1000],
    ).round(2)
    dated = excel | unix | milli
    dates = pd.DatetimeIndex((seconds // 86400).astype(np.int64).astype("M8[D]"))
    for name in "year", "month", "day":
        getattr(stamps, name)[rows] = np.where(dated, getattr(dates, name), np.nan)
    stamps.clock[rows] = np.where(dated | of_day, seconds % 86400, np.nan)
    stamps.offset[rows] = np.where(unix | milli, 0, np.nan)
    stamps.unread[rows] = np.where(given & ~(dated | of_day), 1, np.nan)
