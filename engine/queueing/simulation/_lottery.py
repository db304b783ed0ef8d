"""Walker's alias method: a draw from any number of outcomes at the same small cost."""

import numpy as np

from ..._arrays import Array


class Lottery:
    def __init__(self, shares: Array) -> None:
        (outcomes,) = shares.nonzero()
        room = (shares[outcomes] * len(outcomes) / shares.sum()).tolist()
        alias = list(range(len(room)))
        short, spare = [at for at in alias if room[at] < 1], [at for at in alias if room[at] >= 1]
        while short and spare:
            at = short.pop()
            alias[at] = donor = spare[-1]
            room[donor] -= 1 - room[at]
            if room[donor] < 1:
                short.append(spare.pop())
        self._limits = np.arange(len(room)) + np.array(room)
        self._outcomes = np.column_stack([outcomes, outcomes[alias]]).ravel()

    def pick(self, uniform: Array) -> Array:
        """An outcome for each number from 0 up to 1."""
        position = uniform * len(self._limits)
        slot = position.astype(np.intp)
        passed_on = position >= self._limits.take(slot, mode="clip")
        slot += slot
        slot += passed_on
        return self._outcomes.take(slot, mode="clip")
