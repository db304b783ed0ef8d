"""What a search for sites minimises, and the two ways of scoring a study by it."""

import math
from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from ..._errors import ConvergenceError, OverloadError
from ..._notes import Notes
from ..._progress import Progress
from ...queueing._result import Result, Schedule
from ...queueing._solve import estimate
from .._modelling import system_of
from .._solving import solve_study
from .._standards import Standard
from .._study import Study

OBJECTIVES = ("mean", "within", "p90", "worst")
#: The weight of mean response beside the other objectives, which have flat stretches.
_TIE_BREAK = 1e-5
#: What one point of workload over the ceiling costs, as a share of the target or of all calls.
_OVER_CEILING = 2.0


class Goal(NamedTuple):
    objective: str
    standard: Standard
    #: The response that a call counts as if none of the plan's units answers it.
    reserve_minutes: float
    atoms: int
    #: A workload that no unit should exceed.
    ceiling: float = math.inf

    def value(self, result: Result) -> float:
        if self.objective == "within":
            return 1 - result.within(self.standard.minutes, self.standard.of)
        if self.objective == "p90":
            return _rough_p90(result) if result.method == "approximate" else result.percentile(90)
        return self._mean(result) if self.objective == "mean" else float(self.by_atom(result).max())

    def score(self, result: Result) -> float:
        over = max(float(result.workload.max()) - self.ceiling, 0) * _OVER_CEILING
        over *= 1 if self.objective == "within" else self.standard.minutes
        return self.value(result) + _TIE_BREAK * self._mean(result) + over

    def error(self, result: Result) -> float:
        error = result.error
        if self.objective == "within":
            return error.within(self.standard.minutes, self.standard.of)
        if self.objective == "p90":
            return error.percentile(90)
        if self.objective == "mean":
            return error.mean_response + error.p_lost * self.reserve_minutes
        worst = np.nan_to_num(error.response_by_atom).reshape(-1, self.atoms).max(axis=0)
        return float(worst[self.by_atom(result).argmax()])

    def by_atom(self, result: Result) -> Array:
        """Mean responses. An atom without calls, or that no unit reaches, has 0."""
        atoms = result.by_atom
        minutes = np.nan_to_num(atoms.mean_response) * (1 - atoms.p_lost)
        minutes += atoms.p_lost * self.reserve_minutes
        calls = (result.system.call_rates * (atoms.p_lost < 1)).reshape(-1, self.atoms)
        return (calls * minutes.reshape(calls.shape)).sum(axis=0) / (calls.sum(axis=0) + 1e-300)

    def _mean(self, result: Result) -> float:
        return (1 - result.p_lost) * result.mean_response + result.p_lost * self.reserve_minutes


def _rough_p90(result: Result) -> float:
    """A few halvings and a straight line, which is quick and also smooths the steps."""
    reached, wanted = result._region._curve("response"), 0.9 * (1 - result.p_lost)
    low, high = (0.0, 0.0), (10 * result.mean_response, 1.0)  # Markov's inequality
    for _ in range(8):
        time = (low[0] + high[0]) / 2
        share = float(reached(np.array([time]))[0])
        low, high = (low, (time, share)) if share >= wanted else ((time, share), high)
    return low[0] + (high[0] - low[0]) * (wanted - low[1]) / (high[1] - low[1])


def roughly(study: Study) -> Result | None:
    """By the approximation; None if the units could not keep up."""
    try:
        return estimate(system_of(study, Notes()), calibrating=study.settings.calibrating)
    except (OverloadError, ConvergenceError):
        return None


def accurately(study: Study, schedule: Schedule | None, progress: Progress) -> Result | None:
    try:
        return solve_study(study, Notes(), progress, schedule)
    except (OverloadError, ConvergenceError):
        return None
