"""Array types and small array operations that the whole engine shares."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def ratio(above: Array, below: Array) -> Array:
    """``above / below``, and NaN where there is nothing to average over."""
    out = np.full(np.broadcast(above, below).shape, np.nan)
    return np.divide(above, below, out=out, where=below > 0)


def group_rows(rows: Array) -> tuple[Array, Array]:
    """Number the distinct rows by first appearance: each group's first row, each row's group."""
    seen: dict[bytes, int] = {}
    group = np.array([seen.setdefault(row.tobytes(), len(seen)) for row in rows], dtype=np.intp)
    return np.unique(group, return_index=True)[1], group


def slices(length: int, step: int) -> Iterator[slice]:
    for start in range(0, length, step):
        yield slice(start, min(start + step, length))
