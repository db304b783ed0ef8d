"""Anderson's acceleration of a fixed-point iteration."""

import numpy as np

from .._arrays import Array


class Anderson:
    def __init__(self, memory: int) -> None:
        self._memory = memory
        self._wanted: list[Array] = []
        self._errors: list[Array] = []

    def step(self, wanted: Array, error: Array) -> Array:
        """What to add to ``wanted``: the mix of the last rounds whose errors cancel best."""
        self._wanted = [*self._wanted, wanted][-self._memory :]
        self._errors = [*self._errors, error][-self._memory :]
        if len(self._errors) < 2 or np.abs(error).max() >= np.abs(self._errors[-2]).max():
            return np.zeros(len(wanted))
        changes = np.array(self._errors[:-1]) - error
        mix = np.linalg.lstsq(changes.T, -error, rcond=1e-6)[0]
        return mix @ (np.array(self._wanted[:-1]) - wanted)
