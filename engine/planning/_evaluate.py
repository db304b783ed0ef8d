"""From layers to an evaluated plan."""

import math
from collections.abc import Callable
from dataclasses import fields
from typing import Any

import numpy as np

from .._arrays import Array
from .._errors import InputError
from .._notes import Note, Notes, percent
from .._progress import Progress, part, silent
from ..geo._demand import field_weights, incident_weights
from ..geo._earth import crs_of
from ..geo._layer import Layer, open_layer
from ..geo._places import Places, read_places
from ..geo._travel import Timer, Travel, travel_options
from ..geo._trips import problem_layer
from ..queueing.simulation._run import PRECISION
from ._layers import result_layers
from ._plan import Plan
from ._solving import overload, solve_study
from ._story import tell
from ._study import Settings, Study
from ._summary import summarise

_MOST_UNITS_AT_A_STATION = 1000
_IMPLAUSIBLE_MINUTES = 45
_LONGEST_DELAY = 20


def evaluate(
    atoms: Any,
    units: Any,
    *,
    calls_per_hour: float,
    service_minutes: float,
    atom_id: str | None = None,
    demand: str | None = None,
    incidents: Any = None,
    unit_id: str | None = None,
    unit_count: str | None = None,
    travel: Travel | None = None,
    include_travel: bool = True,
    queue: float = math.inf,
    queued_from: str = "base",
    target_minutes: float = 8.0,
    target_percent: float = 90.0,
    target_of: str = "response",
    standard: str = "own",
    handling_minutes: float = 0.0,
    turnout_minutes: float = 0.0,
    turnout_field: str | None = None,
    travel_scatter: float = 0.0,
    service_distribution: str = "exponential",
    service_spread: float = 0.5,
    own_travel: bool = False,
    method: str = "auto",
    precision: float = PRECISION,
    seed: int = 0,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Predict how a fleet performs. Layers are paths or GeoDataFrames.

    Args:
        atoms, atom_id: Polygons or points where calls arise, and their id field.
        demand, incidents: What spreads the calls: a field of the atoms, or a point layer.
        units, unit_id, unit_count: Stations, their id field, and a field of units at each.
        service_minutes: Time on a call, besides travel to it if ``include_travel``.
        queue: Places for calls that find every unit busy; with 0 they are passed on.
        queued_from: Whether a unit goes to a queued call from its "base" or its last "scene".
        target_minutes, target_percent, target_of: The standard: that this percentage of calls
            have a "response", or a "travel", within these minutes.
        standard: "nfpa_1710" or "nhs_category_1" in place of those three.
        handling_minutes, turnout_minutes, turnout_field: What a response adds to waiting and
            travel. The field gives turnout by station.
        own_travel: Add each trip's own travel to its time on a call, not the unit's mean.
        travel_scatter, service_distribution, service_spread: As for `System`.
        method, precision, seed: As for `solve`.
        progress: Called with the share done. It may raise `Cancelled`.
        on_note: Called with each (level, text) note as it arises.
    """
    given = locals()
    settings = Settings(**{own.name: given[own.name] for own in fields(Settings)})
    travel, notes = travel or Travel(), Notes(on_note)
    from_scene = queued_from == "scene" and queue > 0
    if from_scene and travel.matrix is not None:
        raise InputError(
            "A matrix gives only the times from stations, so units cannot go to queued calls from "
            "their last scene. Let them go from their station, or use roads."
        )

    atom_layer, unit_layer = open_layer(atoms, "atoms", notes), open_layer(units, "units", notes)
    areas = read_places(atom_layer, atom_id, notes)
    weights = _weights(atom_layer, areas, demand, incidents, notes)
    stations = read_places(unit_layer, unit_id, notes, near=areas)
    if stations.are_polygons:
        raise InputError(
            f'Layer "{unit_layer.name}" holds polygons, but units wait at points. '
            'Make points of them with the "Point on surface" tool.'
        )
    counts = _unit_counts(unit_layer, unit_count)
    turnout = _turnout(unit_layer, turnout_field, turnout_minutes, notes)
    if queue == math.inf and calls_per_hour >= counts.sum() * 60 / service_minutes:
        # Known before the slow work on roads begins.
        raise overload(int(counts.sum()), calls_per_hour, counts.sum() * 60 / service_minutes)

    progress(0.02)
    timer = Timer(travel, areas.plane, notes, part(progress, 0.02, 0.4))
    trips = timer.trips(stations, areas, part(progress, 0.4, 0.45))
    between = timer.trips(areas, areas, part(progress, 0.45, 0.5)).minutes if from_scene else None
    study = Study(
        settings=settings,
        atoms=areas,
        demand=weights / weights.sum(),
        stations=stations,
        unit_counts=counts,
        turnout=turnout,
        minutes=trips.minutes,
        atom_minutes=between,
        network=timer.network,
        travel_source=timer.description,
        travel_options=travel_options(travel),
        crs=crs_of(atom_layer).to_wkt(),
    )
    problems = problem_layer(trips.problems, stations, areas, study.crs)
    return evaluate_study(study, problems, notes, part(progress, 0.5, 1))


def evaluate_study(study: Study, problems: Any, notes: Notes, progress: Progress) -> Plan:
    _note_reach(study, notes)
    _note_standard(study.settings, notes)
    result = solve_study(study, notes, part(progress, 0, 0.7))
    summary = summarise(study, result, part(progress, 0.7, 0.8))
    layers = result_layers(study, result, notes, part(progress, 0.8, 1))
    story = tell(study, summary, layers)
    return Plan(study, layers | {"problems": problems}, summary, notes.all, story)


def _weights(layer: Layer, atoms: Places, field: str | None, incidents: Any, notes: Notes) -> Array:
    if field and incidents is not None:
        raise InputError("Choose either a demand field or a layer of incidents, not both.")
    if field:
        return field_weights(layer, field, notes)
    if incidents is not None:
        return incident_weights(atoms, open_layer(incidents, "incidents", notes), notes)
    notes.warn("No demand field or incidents were chosen, so every atom has as many calls.")
    return np.ones(len(atoms))


def _unit_counts(layer: Layer, field: str | None) -> Array:
    if not field:
        return np.ones(len(layer), np.int64)
    counts = layer.numbers(field)
    layer.refuse(
        field,
        ~((counts % 1 == 0) & (counts <= _MOST_UNITS_AT_A_STATION)),
        f"are not whole numbers from 0 to {_MOST_UNITS_AT_A_STATION:,}",
        "Give each station its number of units, and 0 if it has none.",
    )
    if not counts.any():
        raise InputError(
            f'Layer "{layer.name}", field "{field}": every value is 0. Give a station some units.'
        )
    return counts.astype(np.int64)


def _turnout(layer: Layer, field: str | None, default: float, notes: Notes) -> Array:
    if not field:
        return np.full(len(layer), float(default))
    minutes = layer.numbers(field)
    if np.isnan(minutes).any():
        notes.warn(f"{layer.describe(field, np.isnan(minutes), 'are empty')} Used {default:g}.")
    if (minutes >= _LONGEST_DELAY).any():
        long = layer.describe(field, minutes >= _LONGEST_DELAY, "are very long for a turnout")
        notes.warn(f"{long} They are read as minutes: convert them if they are seconds.")
    minutes = np.where(np.isnan(minutes), default, minutes)
    if np.ptp(minutes):
        notes.info("Turnout differs by station, so calls go to the unit that would arrive first.")
    return minutes


def _note_standard(settings: Settings, notes: Notes) -> None:
    for name, minutes in (
        ("Call handling", settings.handling_minutes),
        ("Turnout", settings.turnout_minutes),
    ):
        if minutes >= _LONGEST_DELAY:
            notes.warn(f"{name} is {minutes:g} minutes. Convert it if that is seconds.")
    if settings.standard == "own":
        return
    standard = settings.target
    notes.info(
        f"{standard.name} sets the target: {standard.of} within {standard.minutes:g} minutes for "
        f"{standard.percent:g}% of calls."
    )
    if standard.of == "response" and not settings.handling_minutes:
        notes.warn(f"{standard.name} counts call handling, which is set to 0 under Advanced.")


def _note_reach(study: Study, notes: Notes) -> None:
    staffed = study.unit_counts > 0
    stranded = staffed & np.isinf(study.minutes).all(axis=1)
    if stranded.any():
        notes.warn(
            f'Layer "{study.stations.name}": {stranded.sum():,} of {len(stranded):,} stations '
            f'reach no atom (first: "{study.stations.ids[stranded.argmax()]}"). '
            "Their units are left out."
        )
    closest = study.minutes[staffed].min(axis=0)
    cut_off = np.isinf(closest)
    if cut_off.any():
        notes.warn(
            f'Layer "{study.atoms.name}": no unit reaches {cut_off.sum():,} of {len(closest):,} '
            f'atoms (first: "{study.atoms.ids[cut_off.argmax()]}"). Their calls, '
            f"{percent(study.demand[cut_off].sum())} of all, count as lost."
        )
    if not cut_off.all() and np.median(closest[~cut_off]) > _IMPLAUSIBLE_MINUTES:
        notes.warn(
            f"Half of the atoms are over {np.median(closest[~cut_off]):,.0f} minutes from their "
            "closest station. Check each layer's CRS, and the units of speeds and times."
        )
