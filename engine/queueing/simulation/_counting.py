"""Sums by key, and bins of time."""

import math

import numpy as np

from ..._arrays import Array

#: A float's exponent and first five bits make 32 bins for each doubling, with no logarithm.
_SHIFT = 18
_BINS = 32 * 20


class Sums:
    """Saves keys up until there are about as many as sums, since `np.bincount` fills them all."""

    def __init__(self, *shape: int) -> None:
        self._shape, self._size = shape, math.prod(shape)
        self._sums = np.zeros(self._size)
        self._keys: list[Array] = []
        self._values: list[Array] = []

    def add(self, keys: Array, values: Array | None = None) -> None:
        self._keys.append(keys.ravel())
        if values is not None:
            self._values.append(values.ravel())
        if 2 * sum(map(len, self._keys)) > self._size:
            self._add_up()

    def read(self) -> Array:
        self._add_up()
        return self._sums.reshape(self._shape)

    def _add_up(self) -> None:
        if any(map(len, self._keys)):
            values = _joined(self._values) if self._values else None
            self._sums += np.bincount(_joined(self._keys), values, self._size)
        self._keys, self._values = [], []


def _joined(parts: list[Array]) -> Array:
    return parts[0] if len(parts) == 1 else np.concatenate(parts)


class Bins:
    """Times from 0 to 16,000 times a typical one. Each bin holds its upper edge."""

    def __init__(self, typical: float) -> None:
        lowest = np.float32(2.0 ** math.floor(math.log2(typical)) / 64)
        self._first = int(lowest.view(np.int32)) >> _SHIFT
        bits = (self._first + np.arange(_BINS, dtype=np.int32)) << _SHIFT
        self.edges = np.append(0, bits.view(np.float32)).astype(float)

    def __len__(self) -> int:
        return _BINS

    def of(self, times: Array) -> Array:
        bits = times.astype(np.float32).view(np.int32)
        bits -= 1
        bits >>= _SHIFT
        bits -= self._first - 1
        return np.minimum(np.maximum(bits, 0, out=bits), _BINS - 1, out=bits)
