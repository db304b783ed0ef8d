"""Checks of single settings."""

import math
from collections.abc import Collection
from numbers import Real
from typing import Any

from .._language import tr
from ._errors import InputError


def require_number(name: str, value: Any, *, zero: bool = False, most: float = math.inf) -> None:
    """``value`` must be finite and above 0, or also 0 itself."""
    number = float(value) if isinstance(value, Real) else math.nan
    if not (math.isfinite(number) and (number > 0 or (zero and number == 0)) and number <= most):
        rule = tr("a number of 0 or more") if zero else tr("a number above 0")
        if most < math.inf:
            rule = tr("{rule} and at most {most:g}", rule=rule, most=most)
        raise InputError(
            tr("{name} is {value!r}, but must be {rule}.", name=name, value=value, rule=rule)
        )


def require_choice(name: str, value: Any, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise InputError(
            tr(
                "{name} is {value!r}, but must be one of: {names}.",
                name=name,
                value=value,
                names=", ".join(choices),
            )
        )
