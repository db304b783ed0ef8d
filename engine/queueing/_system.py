"""The description of a service that every solver takes."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._language import tr
from .._arrays import Array
from .._checks import require_number
from .._errors import InputError
from . import _arguments as read
from ._needs import Need, read_needs

_BY_UNIT, _BY_ATOM, _TABLE = tr("one for each unit"), tr("one for each atom"), tr("units by atoms")


@dataclass(frozen=True, init=False, eq=False, repr=False)
class System:
    """Units that answer calls from atoms. Rates and times share one time unit.

    For several types of call from one place, give it an atom for each type.

    Args:
        call_rates: One for each atom.
        service_rates: One for each unit; used as given.
        service_times: In place of ``service_rates``, mean times by unit and atom, or by atom.
        travel: Units by atoms; ``inf`` where the unit cannot get there.
        positions, position_travel: In place of ``travel``, for units that patrol: the share of
            its free time that each unit spends at each position, and positions by atoms.
        ranks: Units by atoms. The lowest free unit goes, equal ranks tie (each is as likely),
            and ``inf`` is never sent. The default is ``travel``.
        queue: Places for calls that find no free unit: 0, a number, or ``math.inf``. With
            "per_unit", such a call joins one unit's own queue, and stays there.
        assignment: For "per_unit", units by atoms: the weights by which a call picks a queue,
            and picks among tied free units. The default is equal among those ranked first.
        priorities: One for each atom. The lowest leaves the queue first; none is interrupted.
        atom_travel: Atoms by atoms. If given, a unit goes to a queued call from its last scene;
            otherwise from its base.
        units_needed: One for each atom. Or a mapping to that from a type of unit, a tuple of
            types, or None for any. A call takes those that are free. It waits for each of the
            rest if there is a queue, and otherwise does without. Each is then busy on its own.
        unit_types: A label for each unit.
        own_work_rates, own_work_times: By unit, the rate at which work of its own comes up, and
            its mean length. Work that finds the unit busy is dropped.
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
    #: With ``positions``, the mean over them.
    travel: Array
    positions: Array | None
    position_travel: Array | None
    #: Also ``inf`` where a call needs no unit of that type.
    ranks: Array
    queue: float | str
    assignment: Array | None
    priorities: Array | None
    atom_travel: Array | None
    units_needed: Any
    unit_types: tuple[Hashable, ...] | None
    own_work_rates: Array | None
    own_work_times: Array | None
    add_travel: bool
    service_distribution: str
    service_spread: float
    handling: float
    turnout: Array
    travel_scatter: float
    _needs: tuple[Need, ...]

    def __init__(
        self,
        *,
        call_rates: ArrayLike,
        service_rates: ArrayLike | None = None,
        travel: ArrayLike | None = None,
        ranks: ArrayLike | None = None,
        queue: float | str = 0,
        atom_travel: ArrayLike | None = None,
        units_needed: ArrayLike | Mapping[Any, ArrayLike] | None = None,
        unit_types: Sequence[Hashable] | None = None,
        service_times: ArrayLike | None = None,
        positions: ArrayLike | None = None,
        position_travel: ArrayLike | None = None,
        assignment: ArrayLike | None = None,
        priorities: ArrayLike | None = None,
        own_work_rates: ArrayLike | None = None,
        own_work_times: ArrayLike | None = None,
        add_travel: bool = False,
        service_distribution: str = "exponential",
        service_spread: float | None = None,
        handling: float = 0,
        turnout: ArrayLike = 0,
        travel_scatter: float = 0,
    ) -> None:
        calls = read.amounts("call_rates", call_rates, _BY_ATOM)
        if not calls.any():
            raise InputError(tr("Every call rate is 0. Give at least one atom a rate above 0."))
        if (service_rates is None) == (service_times is None):
            raise InputError(tr("Give either service_rates or service_times."))
        if (travel is None) == (positions is None) or (positions is None) != (
            position_travel is None
        ):
            raise InputError(tr("Give either travel, or both positions and position_travel."))
        require_number("handling", handling, zero=True)
        require_number("travel_scatter", travel_scatter, zero=True, most=read.MOST_SPREAD)
        if service_rates is None:
            units = read.row_count("travel", positions if travel is None else travel)
        else:
            vars(self)["service_rates"] = read.positive("service_rates", service_rates, _BY_UNIT)
            units = len(self.service_rates)

        shape = units, len(calls)
        needs = read_needs(1 if units_needed is None else units_needed, unit_types, shape)
        vars(self).update(
            call_rates=calls,
            queue=read.queue_of(queue),
            units_needed=dict(units_needed)
            if isinstance(units_needed, Mapping)
            else needs[0].counts,
            unit_types=None if unit_types is None else tuple(unit_types),
            add_travel=bool(add_travel),
            service_distribution=service_distribution,
            service_spread=read.spread_of(service_distribution, service_spread),
            handling=float(handling),
            turnout=read.amounts("turnout", turnout, _BY_UNIT, (units,), spread=True),
            travel_scatter=float(travel_scatter),
            _needs=needs,
        )
        vars(self).update(_travel(shape, travel, positions, position_travel, atom_travel))
        vars(self).update(ranks=_ranks(self, ranks))
        vars(self).update(_service(self, service_times))
        vars(self).update(_queueing(self, assignment, priorities))
        vars(self).update(_own_work(units, own_work_rates, own_work_times))

    def __repr__(self) -> str:
        units, atoms = self.travel.shape
        return f"<System of {units} units and {atoms} atoms, queue={self.queue}>"


def _travel(shape: tuple[int, int], travel: Any, shares: Any, onward: Any, between: Any) -> Any:
    units, atoms = shape
    if shares is None:
        travel = read.trips("travel", travel, _TABLE, shape)
    else:
        count = read.row_count("position_travel", onward)
        onward = read.trips("position_travel", onward, tr("positions by atoms"), (count, atoms))
        shares = read.amounts("positions", shares, tr("units by positions"), (units, count))
        totals = shares.sum(axis=1)
        read.require_all(tr("The sum of positions"), totals, np.abs(totals - 1) < 1e-6, "1")
        shares = shares / totals[:, None]
        travel = read.mean_trips(shares, onward).round(12)  # so that equal means tie
    if between is not None:
        between = read.amounts("atom_travel", between, tr("atoms by atoms"), (atoms, atoms))
    return {
        "travel": travel,
        "positions": shares,
        "position_travel": onward,
        "atom_travel": between,
    }


def _ranks(system: System, given: Any) -> Array:
    ranks = travel = system.travel
    if given is not None:
        ranks = read.checked("ranks", given, _TABLE, travel.shape)
        read.require_all("ranks", ranks, ranks > -np.inf, tr("a number, or inf for never"))
        read.require_all(
            "ranks", ranks, np.isinf(ranks) | np.isfinite(travel), tr("inf, as travel is inf")
        )
    if not all(need.units.all() for need in system._needs):
        wanted = np.any([np.outer(need.units, need.counts > 0) for need in system._needs], axis=0)
        ranks = np.where(wanted, ranks, np.inf)
    if not np.isfinite(ranks).any(axis=0)[system.call_rates > 0].any():
        raise InputError(tr("No unit can be sent to any atom that has calls. Check the infs."))
    return ranks


def _service(system: System, given: Any) -> Any:
    if given is None:
        return {"service_times": None}
    times = read.positive("service_times", given, _TABLE, system.travel.shape, spread=True)
    mean = read.mean_taken(system.call_rates, system.ranks, times)
    mean = np.where(mean > 0, mean, times[:, 0])
    alike = np.isclose(times, mean[:, None], rtol=1e-12, atol=0) | np.isinf(system.ranks)
    return {"service_rates": 1 / mean, "service_times": None if alike.all() else times}


def _queueing(system: System, weights: Any, priorities: Any) -> Any:
    ranks, sent = system.ranks, np.isfinite(system.ranks)
    if weights is not None and system.queue != "per_unit":
        raise InputError(
            tr('assignment chooses among the units\' own queues, so needs queue="per_unit".')
        )
    if weights is not None:
        weights = read.amounts("assignment", weights, _TABLE, ranks.shape)
        read.require_all(
            "assignment", weights, sent | (weights == 0), tr("0, as the unit is never sent")
        )
        totals = weights.sum(axis=0)
        read.require_all(
            tr("The sum of assignment"), totals, (totals > 0) | ~sent.any(axis=0), tr("above 0")
        )
    elif system.queue == "per_unit":
        weights = 1.0 * ((ranks == ranks.min(axis=0)) & sent)
    if priorities is not None:
        priorities = read.checked("priorities", priorities, _BY_ATOM, ranks.shape[1:])
        read.require_all("priorities", priorities, np.isfinite(priorities), tr("finite"))
    matter = priorities is not None and system.queue and np.ptp(priorities)
    return {"assignment": weights, "priorities": priorities if matter else None}


def _own_work(units: int, rates: Any, times: Any) -> Any:
    if (rates is None) != (times is None):
        raise InputError(tr("Give both own_work_rates and own_work_times, or neither."))
    if rates is not None:
        rates = read.amounts("own_work_rates", rates, _BY_UNIT, (units,), spread=True)
        times = read.amounts("own_work_times", times, _BY_UNIT, (units,), spread=True)
        read.require_all("own_work_times", times, (times > 0) | (rates == 0), tr("above 0"))
    some = rates is not None and rates.any()
    return {"own_work_rates": rates if some else None, "own_work_times": times if some else None}
