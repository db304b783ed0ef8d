"""Checks of the arrays that describe a system."""

import numpy as np
from numpy.typing import ArrayLike

from .._arrays import Array
from .._errors import InputError


def checked(
    name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = (), *, spread: bool = False
) -> Array:
    """A read-only copy. With ``spread``, values without the first axis are repeated along it."""
    try:
        array = np.array(values, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be numbers, {layout}: {error}") from None
    array += 0.0  # turns -0.0 into 0.0
    if spread and array.shape == shape[1:]:
        array = np.broadcast_to(array, shape)
    if not (array.shape == shape if shape else array.ndim == 1 and array.size):
        wanted = f" {shape}" if shape else ""
        raise InputError(f"{name} must be {layout}{wanted}, but its shape is {array.shape}.")
    array.flags.writeable = False
    return array


def positive(
    name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = (), *, spread: bool = False
) -> Array:
    array = checked(name, values, layout, shape, spread=spread)
    require_all(name, array, np.isfinite(array) & (array > 0), "finite and above 0")
    return array


def require_all(name: str, values: Array, good: Array, rule: str) -> None:
    if not good.all():
        first = np.argwhere(~good)[0]
        raise InputError(
            f"{name}{first.tolist()} is {values[tuple(first)]:g}, but must be {rule} "
            f"({np.count_nonzero(~good)} of {good.size} values are not)."
        )
