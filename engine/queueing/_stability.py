"""Whether an unlimited queue would grow without end."""

import math
from typing import NamedTuple

import numpy as np

from ..._language import tr
from .._arrays import Array, group_rows
from .._errors import OverloadError
from ._derived import (
    answerable,
    as_single,
    has_full_backup,
    has_shared_wait,
    places,
    saturated_travel,
)
from ._system import System

_FLOW_UNITS = 1 << 29


class Bottleneck(NamedTuple):
    """The group of units that is most loaded by the calls that it alone can take."""

    units: Array
    calls: float
    capacity: float

    @property
    def load(self) -> float:
        return self.calls / self.capacity

    def refuse(self, fleet: int) -> None:
        if self.load < 1 - 1e-12:
            return
        calls, capacity, group = self.calls, self.capacity, None
        message = tr(
            "The units can finish {capacity:.4g} calls per unit of time, but {calls:.4g} arrive, "
            "so the queue would grow without end. Add units, or limit the queue.",
            capacity=capacity,
            calls=calls,
        )
        if len(self.units) < fleet:
            group = tuple(self.units.tolist())
            message = tr(
                "Units {group} can finish {capacity:.4g} calls per unit of time, but {calls:.4g} "
                "arrive that no other unit may take, so the queue would grow without end. Add "
                "units, or limit the queue.",
                group=list(group),
                capacity=capacity,
                calls=calls,
            )
        raise OverloadError(message, calls, capacity, group)


def require_stable(system: System) -> None:
    """This is only necessary where units have their own queues, work together, or differ by call.

    The solvers then find out the rest.
    """
    if places(system) != math.inf:
        return
    shared, system = has_shared_wait(system), as_single(system)
    calls, rates = answerable(system), system.service_rates
    if shared:
        rates = queue_rates(system)
    elif system.service_times is not None:
        relative = np.where(
            np.isfinite(system.ranks), system.service_times * rates[:, None], np.inf
        )
        calls = calls * np.where(calls > 0, relative.min(axis=0), 0)
    bottleneck(system, calls, rates).refuse(len(rates))


def queue_rates(system: System) -> Array:
    """Each unit's service rate when it only takes calls from the queue."""
    if not system.add_travel:
        return system.service_rates
    return 1 / (1 / system.service_rates + saturated_travel(system))


def bottleneck(system: System, calls: Array, rates: Array) -> Bottleneck:
    """By Dinkelbach's iteration: a minimum cut finds a group more loaded than the last, if any."""
    worst = Bottleneck(np.arange(len(rates)), float(calls.sum()), float(rates.sum()))
    if has_full_backup(system):
        return worst
    may_take = np.isfinite(system.ranks[:, calls > 0]).T
    first, kind = group_rows(may_take)
    may_take, calls = may_take[first], np.bincount(kind, calls[calls > 0])
    while (units := _short_of_capacity(may_take, calls, rates * worst.load)).any():
        theirs = calls[~may_take[:, ~units].any(axis=1)]
        group = Bottleneck(np.flatnonzero(units), float(theirs.sum()), float(rates[units].sum()))
        if group.load <= worst.load * (1 + 1e-13):
            break
        worst = group
    return worst


def _short_of_capacity(may_take: Array, calls: Array, capacity: Array) -> Array:
    """The units that calls could still reach after a maximum flow has filled them."""
    from scipy.sparse import csgraph, csr_matrix

    kinds, units = may_take.shape
    source, sink = kinds + units, kinds + units + 1
    kind, unit = np.nonzero(may_take)
    scale = _FLOW_UNITS / calls.sum()
    tails = [np.full(kinds, source), kind, kinds + np.arange(units)]
    heads = [np.arange(kinds), kinds + unit, np.full(units, sink)]
    limits = [calls * scale, np.full(len(kind), 2 * _FLOW_UNITS), (capacity * scale).clip(0, 2**30)]
    limit, tail, head = (np.concatenate(own).astype(np.int32) for own in (limits, tails, heads))
    graph = csr_matrix((limit, (tail, head)), shape=(sink + 1,) * 2)
    spare = graph - csgraph.maximum_flow(graph, source, sink).flow
    reached = csgraph.breadth_first_order(spare > 0, source, return_predecessors=False)
    return np.isin(kinds + np.arange(units), reached)
