"""From the analyst's layers to a study."""

import math
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._limits import ATOMS, UNITS
from .._notes import Notes
from .._progress import Progress, part
from ..geo._atom_points import as_stated, at_calls
from ..geo._demand import field_weights, incident_weights, locate_incidents
from ..geo._earth import crs_of
from ..geo._layer import Layer
from ..geo._opening import open_layer
from ..geo._places import Places, read_places
from ..geo._travel import Timer, Travel, travel_options
from ..geo._trips import problem_layer
from ..queueing._arguments import mean_trips
from ._call_types import CallTypes, one_type, read_call_types
from ._dispatch import Dispatch, guessed_trips, read_rules
from ._fleet import Fleet, own_work, service_times, turnouts, unit_counts, unit_types
from ._hospitals import Hospitals, read_transport
from ._patrol import Beats, Patrol, lap_hours, patrol_positions, with_inner_trips
from ._solving import overload
from ._study import Settings, Study
from ._unit_names import UnitNames


class Sources(NamedTuple):
    """The arguments of `evaluate` that name layers and fields."""

    atoms: Any
    units: Any
    atom_id: str | None
    demand: str | None
    incidents: Any
    unit_id: str | None
    unit_count: str | None
    unit_type: str | None
    turnout_field: str | None
    service_field: str | None
    own_work_rate: str | None
    own_work_minutes: str | None
    call_types: Any
    dispatch: Dispatch | None
    patrol: Patrol | None
    hospitals: Hospitals | None
    travel: Travel | None


def read_study(
    given: Sources, settings: Settings, notes: Notes, progress: Progress
) -> tuple[Study, Any]:
    """Also returns the layer of routing problems. The slow work on roads comes last."""
    layers = (
        open_layer(given.atoms, tr("atoms"), notes, ATOMS),
        open_layer(given.units, tr("units"), notes, UNITS),
    )
    atoms = as_stated(read_places(layers[0], given.atom_id, notes), layers[0], notes)
    incidents = None
    if given.incidents is not None:
        if given.demand:
            raise InputError(tr("Choose either a demand field or a layer of incidents, not both."))
        incidents = locate_incidents(
            atoms, open_layer(given.incidents, tr("incidents"), notes), notes
        )
    stations = read_places(layers[1], given.unit_id, notes, near=atoms)
    fleet = _fleet(layers[1], given, settings, notes)
    types = _types(
        layers[0],
        atoms,
        UnitNames(stations, fleet, notes),
        given._replace(incidents=incidents),
        settings,
        notes,
    )
    staffed, demand = fleet.counts > 0, types.shares.sum(axis=0)
    rules = read_rules(given.dispatch or Dispatch(), layers, atoms, stations, staffed, notes)
    capacity = float(fleet.counts @ (60 / fleet.service_minutes))
    unlimited = settings.queue in (math.inf, "per_unit") and np.isnan(types.service_minutes).all()
    if unlimited and settings.calls_per_hour >= capacity:
        raise overload(int(fleet.counts.sum()), settings.calls_per_hour, capacity)
    patrolling, patrol = stations.are_polygons, given.patrol or Patrol()
    if not patrolling and patrol != Patrol():
        raise InputError(
            tr(
                'Layer "{stations}" holds points, so its units do not patrol. Choose a layer of '
                "beat polygons, or leave the patrol settings as they were.",
                stations=stations.name,
            )
        )

    progress(0.04)
    travel = given.travel or Travel()
    timer = Timer.of(travel, atoms.plane, notes, part(progress, 0.04, 0.75))
    if incidents is not None and travel.matrix is None:
        atoms = at_calls(atoms, incidents[0], incidents[2], timer.network, notes)
    from_scene = settings.queued_from == "scene" and settings.queue and not patrolling
    if from_scene:
        timer.require_map(tr("trips from a last scene"), tr("Let units go from their station"))
    trips = timer.trips(atoms if patrolling else stations, atoms, part(progress, 0.75, 0.85))
    crs, rest = crs_of(layers[0]).to_wkt(), part(progress, 0.85, 0.95)
    problems = problem_layer(trips.problems, atoms if patrolling else stations, atoms, crs)
    minutes, beats, transport = trips.minutes, None, None
    between = timer.trips(atoms, atoms, rest).minutes if from_scene else None
    if patrolling:
        between = with_inner_trips(minutes, atoms, travel.speed, notes)
        beats = _beats(layers, atoms, stations, demand, between, patrol, timer, notes)
        stations = stations.at(beats.positions @ atoms.xy)
        minutes = mean_trips(beats.positions, between).round(9)
    if given.hospitals is not None:
        rest = part(progress, 0.95, 1)
        transport = read_transport(given.hospitals, atoms, stations, timer, notes, rest)
    places = stations, atoms
    guesses = guessed_trips(rules, minutes, demand, places, staffed, timer, patrolling=patrolling)
    study = Study(
        settings=settings,
        atoms=atoms,
        stations=stations,
        fleet=fleet,
        types=types,
        rules=replace(rules, guesses=guesses),
        beats=beats,
        transport=transport,
        minutes=minutes,
        atom_minutes=between,
        network=timer.network,
        travel_source=timer.description,
        travel_options=travel_options(travel),
        from_matrix=travel.matrix is not None,
        notes=np.array(notes.all, object).reshape(-1, 2),
        crs=crs,
    )
    return study, problems


def _fleet(layer: Layer, given: Sources, settings: Settings, notes: Notes) -> Fleet:
    return Fleet(
        counts=unit_counts(layer, given.unit_count),
        turnout=turnouts(layer, given.turnout_field, settings.turnout_minutes, notes),
        service_minutes=service_times(layer, given.service_field, settings.service_minutes, notes),
        types=unit_types(layer, given.unit_type, notes),
        **own_work(layer, given.own_work_rate, given.own_work_minutes),
    )


def _types(
    layer: Layer, atoms: Places, units: UnitNames, given: Sources, settings: Settings, notes: Notes
) -> CallTypes:
    """Here the incidents of ``given`` are what `locate_incidents` found."""

    @cache
    def weights() -> Array:
        if given.demand:
            return field_weights(layer, given.demand, notes)
        if given.incidents is not None:
            return incident_weights(atoms, given.incidents[2], notes)
        notes.warn(tr("No demand field or incidents were chosen, so every atom has as many calls."))
        return np.ones(len(atoms))

    if given.call_types is None:
        return one_type(weights() / weights().sum(), len(units.counts))
    table = open_layer(given.call_types, tr("call types"), notes)
    types = read_call_types(table, layer, weights, units, settings.calls_per_hour, notes)
    if (given.demand or given.incidents is not None) and not weights.cache_info().currsize:
        notes.info(
            tr("Every type of call has its own demand field, so no other spreads the calls.")
        )
    return types


def _beats(
    layers: tuple[Layer, Layer],
    atoms: Places,
    beats: Places,
    demand: Array,
    between: Array,
    patrol: Patrol,
    timer: Timer,
    notes: Notes,
) -> Beats:
    field = patrol.weight_field
    notes.info(
        tr(
            'Layer "{beats}" holds polygons, so free units patrol them, dividing their time as ',
            beats=beats.name,
        )
        + (tr('"{field}" does.', field=field) if field else tr("the calls do."))
    )
    weights = field_weights(layers[0], field, notes) if field else demand
    return Beats(
        shapes=beats.shapes,
        positions=patrol_positions(layers[1], beats, atoms, weights, between, notes),
        lap_hours=lap_hours(patrol, layers[0], atoms, timer.network, notes),
    )
