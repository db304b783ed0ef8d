"""Several steady states, such as those of day and night, as one result."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from .._arrays import Array, ratio
from ._accuracy import Error
from ._responses import Crews, Responses
from ._result import Result
from ._system import System
from ._timing import Curve


class Part(NamedTuple):
    result: Result
    #: Its share of the time.
    time: float
    #: The whole's units by its own: how much of each one's work is counted as theirs.
    units: Array


class _Responses(Responses):
    def __init__(self, system: System, parts: Sequence[Part]) -> None:
        self.system, self.call_share = system, system.call_rates / system.call_rates.sum()
        self._parts = [own.result._responses for own in parts]
        calls = np.array([own.time * (own.result.system.call_rates + 1e-200) for own in parts])
        self.weights = calls / calls.sum(axis=0)

        def mean(tables: Sequence[Array]) -> Array:
            whole = (
                own.units @ table if table.ndim == 2 else table
                for own, table in zip(parts, tables, strict=True)
            )
            return np.asarray(
                sum(table * weight for table, weight in zip(whole, self.weights, strict=True))
            )

        for name in "immediate", "answered", "travelled", "waits", "wait", "served":
            setattr(self, name, mean([getattr(own, name) for own in self._parts]))
        self.served = np.where(self.served > 1 - 1e-12, 1.0, self.served)
        self.crews = Crews(*map(mean, zip(*(own.crews for own in self._parts), strict=True)))

    @cached_property
    def longest(self) -> float:
        return max(own.longest for own in self._parts)

    def curve(self, atoms: Array, clock: str) -> Curve:
        curves = [
            (own.curve(atoms, clock), weight[atoms])
            for own, weight in zip(self._parts, self.weights, strict=True)
        ]
        return lambda times: np.asarray(sum(weight * own(times) for own, weight in curves))


class Mixture(Result):
    """``system`` is their average. A workload is a share of the time that the unit is on duty."""

    def __init__(self, system: System, parts: Sequence[Part]) -> None:
        self.parts = parts
        self.duty = np.sum([own.time * own.units.sum(axis=1) for own in parts], axis=0)
        least_sure = max(
            parts,
            key=lambda own: ("exact", "simulate", "approximate", "always free").index(
                own.result.method
            ),
        )
        super().__init__(
            _Responses(system, parts),
            method=least_sure.result.method,
            workload=self.while_on_duty([own.result.workload for own in parts]),
            error=partial(_Error, parts=parts),
        )
        self.reason = least_sure.result.reason

    def while_on_duty(self, shares: Sequence[Array]) -> Array:
        total = sum(
            own.time * own.units @ share for own, share in zip(self.parts, shares, strict=True)
        )
        return np.nan_to_num(ratio(np.asarray(total), self.duty))

    @cached_property
    def always_free(self) -> Result:
        return Mixture(
            self.system, [own._replace(result=own.result.always_free) for own in self.parts]
        )

    @cached_property
    def own_workload(self) -> Array:
        return self.while_on_duty([own.result.own_workload for own in self.parts])


class _Error(Error):
    """The parts' errors are averaged, which holds even if they all err the same way."""

    def __init__(self, result: Any, parts: Sequence[Part]) -> None:
        self._result, self._errors = result, [own.result.error for own in parts]
        self._shares = result._responses.weights @ result._responses.call_share
        self.workload = result.while_on_duty([own.workload for own in self._errors])
        for name in "mean_travel", "mean_wait", "mean_response", "p_wait", "p_lost":
            setattr(self, name, float(self._shares @ [getattr(own, name) for own in self._errors]))
        for name in "travel_by_atom", "response_by_atom":
            each = np.nan_to_num([getattr(own, name) for own in self._errors])
            setattr(self, name, (result._responses.weights * each).sum(axis=0))
        self.calls = sum(own.calls for own in self._errors)
        self.precise = all(own.precise for own in self._errors)
        self.boundary_mass = max(own.boundary_mass for own in self._errors)

    def within(self, target: float, of: str = "response") -> float:
        return float(self._shares @ [own.within(target, of) for own in self._errors])

    def percentile(self, percent: float, of: str = "response") -> float:
        return max(own.percentile(percent, of) for own in self._errors)
