"""Checks of the arguments that describe a system."""

import math
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError

DISTRIBUTIONS = ("exponential", "lognormal", "gamma", "fixed")
#: A standard deviation of more means than this has a tail that no simulation would sample.
MOST_SPREAD = 3


def checked(
    name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = (), *, spread: bool = False
) -> Array:
    """A read-only copy. With ``spread``, values without the first axis are repeated along it."""
    try:
        array = np.array(values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("{name} must be numbers, {layout}: {error}", name=name, layout=layout, error=error)
        ) from None
    array += 0.0  # turns -0.0 into 0.0
    if spread and array.shape == shape[1:]:
        array = np.broadcast_to(array, shape)
    if not (array.shape == shape if shape else array.ndim == 1 and array.size):
        wanted = f" {shape}" if shape else ""
        raise InputError(
            tr(
                "{name} must be {layout}{wanted}, but its shape is {shape}.",
                name=name,
                layout=layout,
                wanted=wanted,
                shape=array.shape,
            )
        )
    array.flags.writeable = False
    return array


def positive(
    name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = (), *, spread: bool = False
) -> Array:
    array = checked(name, values, layout, shape, spread=spread)
    require_all(name, array, np.isfinite(array) & (array > 0), tr("finite and above 0"))
    return array


def require_all(name: str, values: Array, good: Array, rule: str) -> None:
    if not good.all():
        first = np.argwhere(~good)[0]
        raise InputError(
            tr(
                "{name}{first} is {values:g}, but must be {rule} ({count} of {size} values are "
                "not).",
                name=name,
                first=first.tolist(),
                values=values[tuple(first)],
                rule=rule,
                count=np.count_nonzero(~good),
                size=good.size,
            )
        )


def amounts(
    name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = (), *, spread: bool = False
) -> Array:
    array = checked(name, values, layout, shape, spread=spread)
    require_all(name, array, np.isfinite(array) & (array >= 0), tr("finite and 0 or more"))
    return array


def trips(name: str, values: ArrayLike, layout: str, shape: tuple[int, int]) -> Array:
    array = checked(name, values, layout, shape)
    require_all(name, array, array >= 0, tr("0 or more, or inf where there is no route"))
    return array


def row_count(name: str, values: Any) -> int:
    try:
        return len(values)
    except TypeError:
        raise InputError(
            tr("{name} must be a table of numbers, but it is {values!r}.", name=name, values=values)
        ) from None


def mean_taken(calls: Array, ranks: Array, values: Array) -> Array:
    """Each unit's mean of ``values`` over all the calls that it may take."""
    weights = np.isfinite(ranks) * (calls + 1e-200)
    total = (np.where(weights > 0, values, 0) * weights).sum(axis=1)
    return total / np.maximum(weights.sum(axis=1), 1e-300)


def mean_trips(shares: Array, travel: Array) -> Array:
    """From a random position; inf if there is no route from one of them."""
    missing = np.isinf(travel)
    return np.where(shares @ missing > 0, np.inf, shares @ np.where(missing, 0, travel))


def spread_of(distribution: str, spread: float | None) -> float:
    require_choice("service_distribution", distribution, DISTRIBUTIONS)
    own = {"exponential": 1.0, "fixed": 0.0}.get(distribution)
    if own is None:
        require_number(
            tr("service_spread, which {distribution} needs,", distribution=distribution),
            spread,
            most=MOST_SPREAD,
        )
    elif spread not in (None, own):
        raise InputError(
            tr(
                "service_spread is {spread!r}, but that of {distribution} times is {own:g}. Leave "
                "it out, or choose lognormal or gamma.",
                spread=spread,
                distribution=distribution,
                own=own,
            )
        )
    return float(spread or own or 0)


def queue_of(queue: Any) -> float | str:
    if isinstance(queue, str) and queue == "per_unit":
        return queue
    if isinstance(queue, Real) and not isinstance(queue, bool):
        places = float(queue)
        if places == math.inf:
            return places
        if places >= 0 and places.is_integer():
            return int(places)
    raise InputError(
        tr(
            'queue is {queue!r}, but must be 0, a whole number of places, math.inf or "per_unit".',
            queue=queue,
        )
    )
