"""A study as the queueing system that it stands for.

Each type of call has its own copy of the atoms (Larson and Odoni's layering), type after type.
"""

from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._machine import require_memory
from .._notes import Notes, percent
from ..queueing._system import System
from ._ranks import queue_weights, station_ranks
from ._study import Study


def system_of(study: Study, notes: Notes) -> System:
    """In minutes. Its service times are those that the analyst gave, without travel to the call."""
    settings, fleet, types, unit = study.settings, study.fleet, study.types, study.station_of_unit
    if not np.isfinite(study.minutes[unit][:, study.demand > 0]).any():
        raise InputError(
            tr(
                'No unit of "{stations}" has a route to any atom that has calls. Check the roads '
                "and their one-way field, or the matrix.",
                stations=study.stations.name,
            )
        )
    width = types.shares.size
    rows = len(unit) + (0 if study.atom_minutes is None else width)
    way_out = tr("Use fewer or larger atoms, or fewer types of call.")
    require_memory(40.0 * rows * width, tr("This model"), way_out)
    ranks = [station_ranks(study, kind, notes) for kind in range(len(types))]
    _note_unanswered(study, ranks, notes)
    options = _travel(study) | _service(study, ranks) | _needs(study)
    if study.rules.weighted:
        options["assignment"] = np.hstack([queue_weights(study, own) for own in ranks])[unit]
    if settings.queued_from == "scene" and settings.queue:
        between = _between_scenes(study, np.isfinite(ranks).any(axis=(0, 1)))
        options["atom_travel"] = np.tile(between, (len(types),) * 2)
    shaped = settings.service_distribution in ("lognormal", "gamma")
    return System(
        call_rates=types.shares.ravel() * settings.calls_per_hour / 60,
        ranks=np.hstack(ranks)[unit],
        queue=settings.queue,
        priorities=np.repeat(types.priorities, len(study.atoms)),
        own_work_rates=fleet.own_work_rates[unit] / 60,
        own_work_times=fleet.own_work_minutes[unit],
        add_travel=settings.own_travel,
        service_distribution=settings.service_distribution,
        service_spread=settings.service_spread if shaped else None,
        handling=settings.handling_minutes,
        turnout=fleet.turnout[unit],
        travel_scatter=settings.travel_scatter,
        **options,
    )


def _travel(study: Study) -> dict[str, Any]:
    unit, copies = study.station_of_unit, len(study.types)
    if study.beats is None or study.atom_minutes is None:
        return {"travel": np.tile(study.minutes[unit], copies)}
    shares = study.beats.positions[unit]
    used = shares.any(axis=0)
    return {
        "positions": shares[:, used],
        "position_travel": np.tile(study.atom_minutes[used], copies),
    }


def _service(study: Study, ranks: list[Array]) -> dict[str, Any]:
    types, transport, unit = study.types, study.transport, study.station_of_unit
    if transport is None and np.isnan(types.service_minutes).all():
        return {"service_rates": 1 / study.fleet.service_minutes[unit]}
    blocks = []
    for kind, own in enumerate(types.service_minutes):
        by_station = np.where(np.isnan(own), study.fleet.service_minutes, own)
        minutes = np.repeat(by_station[:, None], len(study.atoms), axis=1)
        if transport is not None:
            share = np.nan_to_num(types.transported[kind], nan=transport.share)
            carries = np.isfinite(ranks[kind]) & types.carrying[kind][:, None] & (share > 0)
            transport.require_routes(carries, study.stations, study.atoms)
            minutes += share * np.where(carries, transport.minutes(), 0)
        blocks.append(minutes[unit])
    return {"service_times": np.hstack(blocks)}


def _needs(study: Study) -> dict[str, Any]:
    """A single unit's type is in the ranks already. Otherwise each station is a type of unit."""
    types, unit = study.types, study.station_of_unit
    if types.need_counts.sum(axis=0).max() == 1:
        return {}
    needed: dict[tuple[int, ...], Array] = {}
    for stations, counts in zip(types.need_stations, types.need_counts, strict=True):
        key = tuple(np.unique(unit[stations[unit]]).tolist())
        needed[key] = needed.get(key, 0) + np.repeat(counts, len(study.atoms))
    return {"unit_types": unit.tolist(), "units_needed": needed}


def _between_scenes(study: Study, reached: Array) -> Array:
    minutes = np.asarray(study.atom_minutes)
    needed = np.outer(reached & (study.demand > 0), reached)
    missing = np.argwhere(needed & np.isinf(minutes))
    if len(missing):
        start, end = study.atoms.ids[missing[0]]
        raise InputError(
            tr(
                '{total:,} trips between atoms have no route (first: "{start}" to "{end}"), so '
                "units cannot go to queued calls from their last scene. Mend the roads, or let "
                "them go from their station.",
                total=len(missing),
                start=start,
                end=end,
            )
        )
    return np.where(needed, minutes, 0)


def _note_unanswered(study: Study, ranks: list[Array], notes: Notes) -> None:
    reached = np.isfinite(study.minutes[study.station_of_unit]).any(axis=0)
    for name, shares, own in zip(study.types.names, study.types.shares, ranks, strict=True):
        missed = reached & np.isinf(own).all(axis=0) & (shares > 0)
        if missed.any():
            notes.warn(
                tr(
                    'No unit that may take a "{name}" call has a route to {count:,} of {total:,} '
                    'atoms (first: "{id}"). Those calls, {share} of all, count as lost.',
                    name=name,
                    count=missed.sum(),
                    total=len(missed),
                    id=study.atoms.ids[missed.argmax()],
                    share=percent(shares[missed].sum()),
                )
            )
