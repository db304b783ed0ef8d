"""The description of a service that every solver takes."""

import math
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._arrays import Array
from .._errors import InputError, OverloadError


@dataclass(frozen=True, init=False, eq=False, repr=False)
class System:
    """Units that answer calls from atoms. Rates and times share one time unit.

    Args:
        call_rates: One for each atom.
        service_rates: One for each unit; used as given.
        travel: Units by atoms; ``inf`` where the unit cannot get there.
        ranks: Units by atoms. The lowest free unit goes, equal ranks tie (each is as likely),
            and ``inf`` is never sent. The default is ``travel``.
        queue: Places for calls that find no free unit: 0, a number, or ``math.inf``.
        atom_travel: Atoms by atoms. If given, a unit goes to a queued call from its last scene;
            otherwise from its base.
    """

    call_rates: Array
    service_rates: Array
    travel: Array
    ranks: Array
    queue: float
    atom_travel: Array | None

    def __init__(
        self,
        *,
        call_rates: ArrayLike,
        service_rates: ArrayLike,
        travel: ArrayLike,
        ranks: ArrayLike | None = None,
        queue: float = 0,
        atom_travel: ArrayLike | None = None,
    ) -> None:
        calls = _array("call_rates", call_rates, "one for each atom")
        _require("call_rates", calls, np.isfinite(calls) & (calls >= 0), "finite and 0 or more")
        if not calls.any():
            raise InputError("Every call rate is 0. Give at least one atom a rate above 0.")
        service = _array("service_rates", service_rates, "one for each unit")
        _require("service_rates", service, np.isfinite(service) & (service > 0), "finite, above 0")

        shape = (len(service), len(calls))
        times = _array("travel", travel, "units by atoms", shape)
        _require("travel", times, times >= 0, "0 or more, or inf where there is no route")
        order = times
        if ranks is not None:
            order = _array("ranks", ranks, "units by atoms", shape)
            _require("ranks", order, order > -np.inf, "a number, or inf for never")
            _require("ranks", order, np.isinf(order) | np.isfinite(times), "inf, as travel is inf")
        if not np.isfinite(order[:, calls > 0]).any():
            raise InputError("No unit can be sent to any atom that has calls. Check the infs.")

        between = None
        if atom_travel is not None:
            between = _array("atom_travel", atom_travel, "atoms by atoms", (len(calls),) * 2)
            usable = np.isfinite(between) & (between >= 0)
            _require("atom_travel", between, usable, "finite and 0 or more")

        vars(self).update(
            call_rates=calls,
            service_rates=service,
            travel=times,
            ranks=order,
            queue=_places(queue),
            atom_travel=between,
        )

    def __repr__(self) -> str:
        units, atoms = self.travel.shape
        return f"<System of {units} units and {atoms} atoms, queue={self.queue}>"


def with_service_rates(system: System, service_rates: Array) -> System:
    """The same system at other service rates, sharing its arrays."""
    changed = object.__new__(System)
    vars(changed).update(vars(system), service_rates=service_rates)
    return changed


def answerable(system: System) -> Array:
    """The call rates, with 0 for atoms that no unit is sent to. Their calls are lost at once."""
    return system.call_rates * np.isfinite(system.ranks).any(axis=0)


def has_full_backup(system: System) -> bool:
    """Whether every unit may take every call that any may take."""
    return bool(np.isfinite(system.ranks).all(axis=0)[answerable(system) > 0].all())


def require_stable(system: System) -> None:
    calls, capacity = float(answerable(system).sum()), float(system.service_rates.sum())
    if system.queue == math.inf and calls >= capacity * (1 - 1e-12):
        raise OverloadError(
            f"The units can finish {capacity:.4g} calls per unit of time, but {calls:.4g} arrive, "
            "so the queue would grow without end. Add units, or limit the queue.",
            calls,
            capacity,
        )


def _array(name: str, values: ArrayLike, layout: str, shape: tuple[int, ...] = ()) -> Array:
    try:
        array = np.array(values, dtype=float, order="C") + 0.0  # adding 0 turns -0.0 into 0.0
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be numbers, {layout}: {error}") from None
    if not (array.shape == shape if shape else array.ndim == 1 and array.size):
        wanted = f" {shape}" if shape else ""
        raise InputError(f"{name} must be {layout}{wanted}, but its shape is {array.shape}.")
    array.flags.writeable = False
    return array


def _require(name: str, values: Array, good: Array, rule: str) -> None:
    if not good.all():
        first = np.argwhere(~good)[0]
        raise InputError(
            f"{name}{first.tolist()} is {values[tuple(first)]:g}, but must be {rule} "
            f"({np.count_nonzero(~good)} of {good.size} values are not)."
        )


def _places(queue: Any) -> float:
    if isinstance(queue, Real) and not isinstance(queue, bool):
        places = float(queue)
        if places == math.inf:
            return places
        if places >= 0 and places.is_integer():
            return int(places)
    raise InputError(f"queue is {queue!r}, but must be 0, a whole number of places, or math.inf.")
