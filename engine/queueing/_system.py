"""The description of a service that every solver takes."""

import math
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._arrays import Array, group_rows
from .._checks import require_choice, require_number
from .._errors import InputError
from ._arguments import checked, positive, require_all

DISTRIBUTIONS = ("exponential", "lognormal", "gamma", "fixed")
#: A standard deviation of more means than this has a tail that no simulation would sample.
MOST_SPREAD = 3


@dataclass(frozen=True, init=False, eq=False, repr=False)
class System:
    """Units that answer calls from atoms. Rates and times share one time unit.

    Args:
        call_rates: One for each atom.
        service_rates: One for each unit; used as given.
        service_times: In place of ``service_rates``, mean times by unit and atom, or by atom.
        travel: Units by atoms; ``inf`` where the unit cannot get there.
        ranks: Units by atoms. The lowest free unit goes, equal ranks tie (each is as likely),
            and ``inf`` is never sent. The default is ``travel``.
        queue: Places for calls that find no free unit: 0, a number, or ``math.inf``.
        atom_travel: Atoms by atoms. If given, a unit goes to a queued call from its last scene;
            otherwise from its base.
        add_travel: Add each trip's own travel to its service time. (`calibrate` adds each
            unit's mean travel, which the exact model can solve.)
        service_distribution: "exponential", "lognormal", "gamma" or "fixed".
        service_spread: For lognormal and gamma, the standard deviation over the mean.
        handling: The time from a call until it is ready for dispatch.
        turnout: The time from dispatch until the unit moves; one value, or one for each unit.
            It is part of the response, and is taken to be within the service time.
        travel_scatter: The standard deviation of a trip's time over its mean. It is lognormal.
    """

    call_rates: Array
    #: With ``service_times``, each unit's rate over all the calls that it may take.
    service_rates: Array
    service_times: Array | None
    travel: Array
    ranks: Array
    queue: float
    atom_travel: Array | None
    add_travel: bool
    service_distribution: str
    service_spread: float
    handling: float
    turnout: Array
    travel_scatter: float

    def __init__(
        self,
        *,
        call_rates: ArrayLike,
        service_rates: ArrayLike | None = None,
        travel: ArrayLike,
        ranks: ArrayLike | None = None,
        queue: float = 0,
        atom_travel: ArrayLike | None = None,
        service_times: ArrayLike | None = None,
        add_travel: bool = False,
        service_distribution: str = "exponential",
        service_spread: float | None = None,
        handling: float = 0,
        turnout: ArrayLike = 0,
        travel_scatter: float = 0,
    ) -> None:
        calls = checked("call_rates", call_rates, "one for each atom")
        require_all("call_rates", calls, np.isfinite(calls) & (calls >= 0), "finite and 0 or more")
        if not calls.any():
            raise InputError("Every call rate is 0. Give at least one atom a rate above 0.")
        if (service_rates is None) == (service_times is None):
            raise InputError("Give either service_rates or service_times.")
        if service_rates is not None:
            service = positive("service_rates", service_rates, "one for each unit")
        units = len(service) if service_rates is not None else np.size(travel) // len(calls)

        shape = (units, len(calls))
        times = checked("travel", travel, "units by atoms", shape)
        require_all("travel", times, times >= 0, "0 or more, or inf where there is no route")
        order = times
        if ranks is not None:
            order = checked("ranks", ranks, "units by atoms", shape)
            require_all("ranks", order, order > -np.inf, "a number, or inf for never")
            require_all(
                "ranks", order, np.isinf(order) | np.isfinite(times), "inf, as travel is inf"
            )
        if not np.isfinite(order[:, calls > 0]).any():
            raise InputError("No unit can be sent to any atom that has calls. Check the infs.")

        between = None
        if atom_travel is not None:
            between = checked("atom_travel", atom_travel, "atoms by atoms", (len(calls),) * 2)
            usable = np.isfinite(between) & (between >= 0)
            require_all("atom_travel", between, usable, "finite and 0 or more")

        by_call = None
        if service_times is not None:
            by_call = positive("service_times", service_times, "units by atoms", shape, spread=True)
            service = 1 / np.where(
                np.isfinite(order).any(axis=1), mean_taken(calls, order, by_call), 1
            )
            if np.allclose(by_call, by_call[:, :1], rtol=1e-12, atol=0):
                service, by_call = 1 / by_call[:, 0], None
        leaving = checked("turnout", turnout, "one for each unit", shape[:1], spread=True)
        require_all(
            "turnout", leaving, np.isfinite(leaving) & (leaving >= 0), "finite and 0 or more"
        )
        require_number("handling", handling, zero=True)
        require_number("travel_scatter", travel_scatter, zero=True, most=MOST_SPREAD)

        vars(self).update(
            call_rates=calls,
            service_rates=service,
            service_times=by_call,
            travel=times,
            ranks=order,
            queue=_places(queue),
            atom_travel=between,
            add_travel=bool(add_travel),
            service_distribution=service_distribution,
            service_spread=_spread(service_distribution, service_spread),
            handling=float(handling),
            turnout=leaving,
            travel_scatter=float(travel_scatter),
        )

    def __repr__(self) -> str:
        units, atoms = self.travel.shape
        return f"<System of {units} units and {atoms} atoms, queue={self.queue}>"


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


def mean_taken(calls: Array, ranks: Array, values: Array) -> Array:
    """Each unit's mean of ``values`` over all the calls that it may take."""
    weights = np.isfinite(ranks) * (calls + 1e-200)
    total = (np.where(weights > 0, values, 0) * weights).sum(axis=1)
    return total / np.maximum(weights.sum(axis=1), 1e-300)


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
    if system.service_times is not None:
        traits.append(system.service_times)
    if by_travel:
        traits += [system.turnout, *[system.travel] * (system.travel is not system.ranks)]
    return group_rows(np.column_stack(traits))


def _spread(distribution: str, spread: float | None) -> float:
    require_choice("service_distribution", distribution, DISTRIBUTIONS)
    own = {"exponential": 1.0, "fixed": 0.0}.get(distribution)
    if own is None:
        require_number(f"service_spread, which {distribution} needs,", spread, most=MOST_SPREAD)
    elif spread not in (None, own):
        raise InputError(
            f"service_spread is {spread!r}, but that of {distribution} times is {own:g}. "
            "Leave it out, or choose lognormal or gamma."
        )
    return float(spread or own or 0)


def _places(queue: Any) -> float:
    if isinstance(queue, Real) and not isinstance(queue, bool):
        places = float(queue)
        if places == math.inf:
            return places
        if places >= 0 and places.is_integer():
            return int(places)
    raise InputError(f"queue is {queue!r}, but must be 0, a whole number of places, or math.inf.")
