"""Texts in the user's language, for the engine and the plugin alike.

The plugin sets the language once, before it imports anything that has texts. Without QGIS, they
are English.
"""

from collections.abc import Callable
from numbers import Number
from string import Formatter
from typing import Any


class _Language(Formatter):
    def __init__(self) -> None:
        self.translate: Callable[[str], str] = str
        self.marks: dict[int, str] = {}

    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        # A number without a format is an id or a user's own value, and stays as it is.
        return text.translate(self.marks) if format_spec and isinstance(value, Number) else text


_language = _Language()


def speak(translate: Callable[[str], str] = str, decimal: str = ".", group: str = ",") -> None:
    """Numbers follow the language, since 1,250 is little more than one in Portuguese."""
    _language.translate, _language.marks = translate, {ord("."): decimal, ord(","): group}


def tr(text: str, /, **values: Any) -> str:
    """``text`` must be a literal, for tools/translations.py to find it."""
    return _language.vformat(_language.translate(text), (), values)


def figure(value: float, format_spec: str = "g") -> str:
    return _language.format_field(value, format_spec)
