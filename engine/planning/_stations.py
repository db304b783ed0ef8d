"""Giving a study other stations."""

from dataclasses import replace

import numpy as np

from ..._language import tr
from .._arrays import Array, group_rows
from .._notes import Notes
from ._study import Study


def unit_classes(study: Study) -> tuple[Array, Array]:
    """A station of each class, and each station's class. A class's units differ only in site."""
    fleet, types = study.fleet, study.types
    traits = [np.unique(fleet.types, return_inverse=True)[1], fleet.service_minutes]
    traits += [fleet.own_work_rates, fleet.own_work_minutes, study.rules.last_resort]
    traits += [*types.eligible, *types.preferred, *types.carrying, *types.need_stations]
    traits += [] if study.periods is None else list(study.periods.duty)
    return group_rows(np.column_stack(traits))


def typical_station(study: Study, among: Array | None = None) -> int:
    """One of the commonest class; in a tie, of that with the most typical time on a call."""
    examples, classes = unit_classes(study)
    score = np.bincount(classes, study.fleet.counts) - 1e6 * study.rules.last_resort[examples]
    if among is not None:
        score = np.where(among[examples], score, -np.inf)
    minutes = study.fleet.service_minutes[examples]
    return int(examples[np.lexsort([np.abs(minutes - np.median(minutes)), -score])[0]])


def stations_like(study: Study, like: Array) -> Study:
    """Its stations, and any further ones, each with the units of the one that ``like`` says."""
    by_station = "eligible", "preferred", "carrying", "need_stations"
    transport, periods, handicaps = study.transport, study.periods, study.rules.handicaps
    if handicaps is not None:  # they belong to a site, and the first rows keep theirs
        handicaps = np.pad(handicaps, ((0, len(like) - len(handicaps)), (0, 0)))
    return replace(
        study,
        stations=study.stations.only(like),
        fleet=replace(study.fleet, **{name: own[like] for name, own in vars(study.fleet).items()}),
        types=replace(study.types, **{n: getattr(study.types, n)[:, like] for n in by_station}),
        rules=replace(study.rules, last_resort=study.rules.last_resort[like], handicaps=handicaps),
        periods=periods and replace(periods, duty=periods.duty[:, like]),
        transport=transport and replace(transport, minutes_back=transport.minutes_back[like]),
        minutes=study.minutes[like],
    )


def note_new_sites(study: Study, notes: Notes) -> None:
    if study.rules.handicaps is not None and study.rules.handicaps.any():
        notes.warn(
            tr(
                "Units at new sites are sent by distance alone, and the others by the fitted "
                "run cards. Part of any gain may come from that, and not from the sites."
            )
        )


def new_ids(taken: Array, count: int) -> Array:
    if taken.dtype != object:
        return taken.max() + 1 + np.arange(count)
    names = (tr("New {number}", number=n + 1) for n in range(len(taken) + count))
    used = set(taken)
    return np.array([name for name in names if name not in used][:count], object)
