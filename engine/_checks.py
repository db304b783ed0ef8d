"""Checks of single settings."""

import math
from collections.abc import Collection
from numbers import Real
from typing import Any

from ._errors import InputError


def require_number(name: str, value: Any, *, zero: bool = False, most: float = math.inf) -> None:
    """``value`` must be finite and above 0, or also 0 itself."""
    number = float(value) if isinstance(value, Real) else math.nan
    if not (math.isfinite(number) and (number > 0 or (zero and number == 0)) and number <= most):
        rule = "of 0 or more" if zero else "above 0"
        limit = f" and at most {most:g}" if most < math.inf else ""
        raise InputError(f"{name} is {value!r}, but must be a number {rule}{limit}.")


def require_choice(name: str, value: Any, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} is {value!r}, but must be one of: {', '.join(choices)}.")
