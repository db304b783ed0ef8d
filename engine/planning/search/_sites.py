"""The places where a search may put units: the plan's stations, and the candidates."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ...._language import tr
from ..._arrays import Array, group_rows
from ..._errors import InputError
from ..._notes import Notes, counted
from ..._progress import Progress, part
from ...geo._opening import open_layer
from ...geo._places import Places, read_places
from .._fleet import unit_counts
from .._study import Study
from ._given import timer_of

#: A candidate this close to a station is that station.
SAME_SITE_METRES = 25


@dataclass(frozen=True, kw_only=True)
class Sites:
    """The plan's stations come first, and those that are alike and together are one."""

    places: Places
    #: Sites by atoms, and sites by hospitals.
    minutes: Array
    minutes_back: Array | None
    turnout: Array
    #: The most units that each can hold.
    room: Array
    #: Each of the plan's stations' site.
    of_station: Array


def read_sites(
    study: Study,
    notes: Notes,
    progress: Progress,
    *,
    candidates: Any,
    candidate_id: str | None,
    capacity: int | None,
    capacity_field: str | None,
    existing_only: bool,
) -> Sites:
    traits = study.stations.xy.round(), study.fleet.turnout, study.minutes
    first, site = group_rows(np.column_stack(traits))
    most = math.inf if capacity is None else capacity
    sites = Sites(
        places=study.stations.only(first),
        minutes=study.minutes[first],
        minutes_back=None if study.transport is None else study.transport.minutes_back[first],
        turnout=study.fleet.turnout[first],
        room=np.full(len(first), most, float),
        of_station=site,
    )
    if candidates is None and (candidate_id or capacity_field):
        raise InputError(
            tr("A field of the candidate sites is chosen, but no layer of them. Add it.")
        )
    places, room = study.atoms, np.full(len(study.atoms), most, float)
    if candidates is not None:
        layer = open_layer(candidates, tr("candidate sites"), notes)
        places = read_places(layer, candidate_id, notes, near=study.atoms)
        room = np.full(len(places), most, float)
        if capacity_field:
            room = np.minimum(room, unit_counts(layer, capacity_field))
    away, nearest = KDTree(sites.places.xy).query(places.xy)
    known = away <= SAME_SITE_METRES
    if capacity_field:
        stated = np.bincount(nearest[known], minlength=len(first)) > 0
        sites.room[stated] = np.bincount(nearest[known], room[known], len(first))[stated]
    new = ~known & (room > 0)
    if existing_only and candidates is not None and new.any():
        notes.warn(
            tr(
                "Only existing stations are used, so not {candidates}.",
                candidates=counted(new.sum(), "candidate"),
            )
        )
    if existing_only or not new.any():
        return sites
    if study.from_matrix and candidates is None:
        notes.warn(
            tr("The plan's matrix has no times from new sites, so only its stations are used.")
        )
        return sites
    return _with_new(sites, study, places.at(places.xy).only(new), room[new], notes, progress)


def _with_new(
    sites: Sites, study: Study, places: Places, room: Array, notes: Notes, progress: Progress
) -> Sites:
    timer = timer_of(study, tr("trips from new sites"), Notes())
    minutes = timer.trips(places, study.atoms, part(progress, 0, 0.9)).minutes
    reach = np.isfinite(minutes) @ study.demand
    typical = np.median(np.isfinite(sites.minutes) @ study.demand)
    usable, back = reach >= min(typical - 1e-9, 0.5), None
    if study.transport is not None and sites.minutes_back is not None:
        back = timer.trips(study.transport.hospitals, places, part(progress, 0.9, 1)).minutes.T
        usable &= (np.isfinite(back) | np.isinf(sites.minutes_back).all(axis=0)).all(axis=1)
        back = np.vstack([sites.minutes_back, back[usable]])
    if not usable.all():
        notes.warn(
            tr(
                'Layer "{places}": {count:,} of {total:,} candidate sites lack routes, and are '
                'left out (first: "{id}").',
                places=places.name,
                count=(~usable).sum(),
                total=len(usable),
                id=places.ids[usable.argmin()],
            )
        )
    turnout = float(np.average(study.fleet.turnout, weights=study.fleet.counts))
    if np.ptp(study.fleet.turnout):
        notes.info(
            tr("A new site has the units' mean turnout, {turnout:.2g} minutes.", turnout=turnout)
        )
    else:
        turnout = study.fleet.turnout[0]
    return replace(
        sites,
        places=sites.places.plus(places.only(usable)),
        minutes=np.vstack([sites.minutes, minutes[usable]]),
        minutes_back=back,
        turnout=np.append(sites.turnout, np.full(usable.sum(), turnout)),
        room=np.append(sites.room, room[usable]),
    )
