"""How far a result may be from the model's true steady state."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .._arrays import Array

if TYPE_CHECKING:
    from ._result import Result


class Error:
    """Each figure is how far the result's figure of that name may be off, either way.

    For the simulation these are 95% confidence intervals. For the approximation they cover the
    worst errors measured on test cities. None says how well the model fits the real service.

    Attributes:
        workload: One for each unit.
        mean_travel, mean_wait, mean_response, p_wait, p_lost: For the region.
        travel_by_atom, response_by_atom: For the means of each atom.
        calls: How many calls the simulation measured; 0 for the other methods.
        boundary_mass: With a queue for each unit, the probability where the exact model is cut off.
        precise: False if the simulation stopped at its limit, short of the precision asked for.
    """

    workload: Array
    mean_travel: float
    mean_wait: float
    mean_response: float
    p_wait: float
    p_lost: float
    travel_by_atom: Array
    response_by_atom: Array
    calls = 0
    precise = True
    boundary_mass = 0.0
    _result: "Result"

    def within(self, target: float, of: str = "response") -> float:
        raise NotImplementedError

    def percentile(self, percent: float, of: str = "response") -> float:
        raise NotImplementedError

    def _response_of(self, atoms: Array) -> float:
        """For the mean response of the atoms that are marked."""
        weights = (self._result._responses.served * self._result.system.call_rates)[atoms]
        return float(
            np.nan_to_num(self.response_by_atom[atoms]) @ weights / (weights.sum() + 1e-300)
        )


class Bounds(NamedTuple):
    workload: float
    #: These three are shares of the figure.
    travel: float
    wait: float
    percentile: float
    #: For any share of calls.
    share: float
    #: How many times further off a single atom can be.
    by_atom: float


ROUNDING = Bounds(1e-6, 1e-6, 1e-6, 1e-6, 1e-6, 1)


class BoundedError(Error):
    def __init__(self, result: "Result", bounds: Bounds, boundary_mass: float = 0.0) -> None:
        self._result, self._bounds, self.boundary_mass = result, bounds, boundary_mass
        self.workload = np.full(len(result.workload), bounds.workload)
        self.mean_travel = bounds.travel * result.mean_travel
        self.mean_wait = bounds.wait * result.mean_wait
        self.mean_response = self.mean_travel + self.mean_wait
        self.p_wait, self.p_lost = (bounds.share * (p > 0) for p in (result.p_wait, result.p_lost))
        atoms = result.by_atom
        self.travel_by_atom = (
            bounds.by_atom * bounds.travel * np.fmax(atoms.mean_travel, result.mean_travel)
        )
        self.response_by_atom = self.travel_by_atom + bounds.wait * atoms.mean_wait

    def within(self, target: float, of: str = "response") -> float:
        return self._bounds.share

    def percentile(self, percent: float, of: str = "response") -> float:
        return self._bounds.percentile * self._result.percentile(percent, of)
