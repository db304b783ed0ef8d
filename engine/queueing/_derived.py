"""What follows from a `System`, and simpler systems that stand in for it."""

import math
from typing import Any

import numpy as np

from .._arrays import Array, group_rows
from ._arguments import mean_taken
from ._system import System


def replaced(system: System, **changes: Any) -> System:
    """The same system with some attributes changed, unchecked, and sharing its other arrays."""
    changed = object.__new__(System)
    vars(changed).update(vars(system), **changes)
    return changed


def with_added_time(system: System, by_unit: Array) -> System:
    """The same system with a time added to each unit's every service."""
    by_call = None if system.service_times is None else system.service_times + by_unit[:, None]
    rates = 1 / (1 / system.service_rates + by_unit)
    return replaced(system, service_rates=rates, service_times=by_call)


def answerable(system: System) -> Array:
    """The call rates, with 0 for atoms that no unit is sent to. Their calls are lost at once."""
    return system.call_rates * np.isfinite(system.ranks).any(axis=0)


def has_full_backup(system: System) -> bool:
    """Whether every unit may take every call that any may take."""
    return bool(np.isfinite(system.ranks).all(axis=0)[answerable(system) > 0].all())


def places(system: System) -> float:
    """How many calls can wait."""
    return math.inf if isinstance(system.queue, str) else system.queue


def needs_several(system: System) -> bool:
    return bool(np.sum([need.counts for need in system._needs], axis=0).max() > 1)


def has_shared_wait(system: System) -> bool:
    """Whether a queue forms only when all are busy, and then holds single units' work alone."""
    simple = system.queue != "per_unit" and system.own_work_rates is None
    return simple and not needs_several(system) and has_full_backup(system)


def as_single(system: System) -> System:
    """The same work as calls for one unit each, without work of the units' own."""
    if not needs_several(system):
        return replaced(system, own_work_rates=None)
    ranks = [np.where(need.units[:, None], system.ranks, np.inf) for need in system._needs]
    rates = [
        system.call_rates * np.minimum(need.counts, np.isfinite(own).sum(axis=0))
        for need, own in zip(system._needs, ranks, strict=True)
    ]
    times = system.service_times
    return System(
        call_rates=np.concatenate(rates),
        service_rates=system.service_rates if times is None else None,
        service_times=None if times is None else np.tile(times, len(ranks)),
        travel=np.tile(system.travel, len(ranks)),
        ranks=np.hstack(ranks),
        queue=system.queue,
        # From a last scene, this travel is not the one that counts.
        add_travel=system.add_travel and system.atom_travel is None,
        service_distribution=system.service_distribution,
        service_spread=system.service_spread,
        handling=system.handling,
        turnout=system.turnout,
        travel_scatter=system.travel_scatter,
    )


def saturated_travel(system: System) -> Array:
    """Each unit's mean travel when it only takes calls from the queue."""
    if system.atom_travel is None or not system.queue:
        return mean_taken(system.call_rates, system.ranks, system.travel)
    taken = np.isfinite(system.ranks) * system.call_rates
    kinds, kind = group_rows(taken)
    share = taken[kinds] / np.maximum(taken[kinds].sum(axis=1, keepdims=True), 1e-300)
    return ((share @ system.atom_travel) * share).sum(axis=1)[kind]


def stations(system: System, *, by_travel: bool = True) -> tuple[Array, Array]:
    """Group interchangeable units: a unit of each group, and each unit's group.

    Without ``by_travel``, they need only be sent alike and be busy as long.
    """
    traits = [system.ranks, system.service_rates]
    optional = system.service_times, system.own_work_rates, system.own_work_times, system.assignment
    traits += [own for own in optional if own is not None] + [need.units for need in system._needs]
    if by_travel:
        traits += [] if system.positions is None else [system.positions]
        traits += [system.turnout, *[system.travel] * (system.travel is not system.ranks)]
    return group_rows(np.column_stack(traits))
