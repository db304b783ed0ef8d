"""Legend classes with round limits."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..._language import tr


class Class(NamedTuple):
    low: float
    high: float
    label: str


def round_step(least: float) -> float:
    """The smallest of 0.1, 0.2, 0.5, 1, 2, 5, 10… that is this large."""
    return next(step for step in _steps() if step >= least)


def round_classes(
    values: Sequence[float], most: int, unit: str, scale: float = 1, least_step: float = 0
) -> list[Class]:
    """At most ``most`` classes that hold every value. Labels show values times ``scale``.

    The first and last are open, so that one remote place does not flatten the rest.
    """
    ordered = sorted(value * scale for value in values) or [0.0]
    trim = len(ordered) // 20
    low, high = ordered[trim], ordered[-1 - trim]
    steps = (step for step in _steps() if step >= least_step)
    step = next(s for s in steps if math.ceil(high / s) - math.floor(low / s) <= most)
    limits = [n * step for n in range(math.floor(low / step) + 1, math.ceil(high / step))]
    return classes_at(limits or [math.floor(high / step + 1) * step], unit, scale)


def classes_at(limits: Sequence[float], unit: str, scale: float = 1) -> list[Class]:
    labels = [
        tr("Up to {high:g}{unit}", high=limits[0], unit=unit),
        *(tr("{low:g} to {high:g}{unit}", low=a, high=b, unit=unit) for a, b in pairwise(limits)),
        tr("Over {low:g}{unit}", low=limits[-1], unit=unit),
    ]
    # The last has no end, so that the classes of one plan hold any value of another.
    edges = [0, *limits, 1e9]
    return [
        Class(start / scale, end / scale, label)
        for (start, end), label in zip(pairwise(edges), labels, strict=True)
    ]


def _steps() -> list[float]:
    return [factor * 10.0**power for power in range(-1, 15) for factor in (1, 2, 5)]
