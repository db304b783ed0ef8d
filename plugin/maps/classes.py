"""Legend classes with round limits."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class Class(NamedTuple):
    low: float
    high: float
    label: str


def round_classes(values: Sequence[float], most: int, unit: str, scale: float = 1) -> list[Class]:
    """At most ``most`` classes that hold every value. Labels show values times ``scale``.

    The first and last are open, so that one remote place does not flatten the rest.
    """
    ordered = sorted(value * scale for value in values)
    trim = len(ordered) // 20
    low, high = ordered[trim], ordered[-1 - trim]
    steps = (factor * 10.0**power for power in range(-1, 15) for factor in (1, 2, 5))
    step = next(s for s in steps if math.ceil(high / s) - math.floor(low / s) <= most)
    limits = [n * step for n in range(math.floor(low / step) + 1, math.ceil(high / step))]
    if not limits:
        limits = [math.floor(high / step + 1) * step]
    labels = [
        f"Up to {limits[0]:g}{unit}",
        *(f"{start:g} to {end:g}{unit}" for start, end in pairwise(limits)),
        f"Over {limits[-1]:g}{unit}",
    ]
    edges = [0, *limits, max(ordered[-1], limits[-1]) + step]
    return [
        Class(start / scale, end / scale, label)
        for (start, end), label in zip(pairwise(edges), labels, strict=True)
    ]
