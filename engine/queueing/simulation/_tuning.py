"""Calibration while the simulation runs."""

import numpy as np

from ..._arrays import Array
from .._result import Result
from ._answers import Answers
from ._tally import GROUPS

#: The approximation's figure counts as this many trips.
_PRIOR_TRIPS = 10.0


class MeanTravel:
    """Each station's running mean travel, which is added to its service time.

    Each group of copies keeps its own, so the groups stay independent, and their intervals
    include the noise of calibration. Later trips weigh more, so that the start is soon forgotten.
    """

    def __init__(self, station: Array, guess: Result, copies: int) -> None:
        first = np.unique(station, return_index=True)[1]
        self._station = np.append(station, len(first))
        self._group = np.arange(copies) // (copies // GROUPS)
        self._trips = np.full((GROUPS, len(first) + 1), _PRIOR_TRIPS)
        self._travel = self._trips * np.append(np.nan_to_num(guess.by_unit.mean_travel[first]), 0)
        self._steps = 0

    def by_cell(self) -> Array:
        return np.append(0, (self._travel / self._trips)[:, self._station][self._group])

    def learn(self, answers: Answers, steps: int) -> None:
        before, self._steps = self._steps, self._steps + steps
        kept, width = max(before / self._steps, 0.5), self._trips.shape[1]
        key = (self._group[answers.copy] * width + self._station.take(answers.unit)).ravel()
        real = np.broadcast_to(answers.real, answers.unit.shape)
        for sums, values in (self._trips, real), (self._travel, answers.travel * real):
            sums *= kept
            sums += np.bincount(key, values.ravel(), sums.size).reshape(sums.shape)
