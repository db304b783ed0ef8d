"""A result as the plan's map layers."""

from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array, group_rows, ratio
from .._notes import Notes, percent
from .._progress import Progress, part
from ..geo._areas import land_of, merged
from ..geo._earth import WGS84, reproject, transform
from ..geo._trips import ids_at
from ..queueing._measures import AreaMeasures
from ..queueing._mixture import Mixture
from ..queueing._result import Result
from ._by_type import by_place, type_mix
from ._standards import time_fields
from ._study import Study

_MOST_DISPATCH_LINES = 50_000
_MAIN_ROAD_KM_PER_HOUR = 70


def result_layers(study: Study, result: Result, notes: Notes, progress: Progress) -> dict[str, Any]:
    layers = {"atoms": _atoms(study, result, part(progress, 0, 0.4))}
    layers["units"] = _units(study, result)
    layers["beats"] = _beats(study, layers["units"])
    layers["districts"] = _districts(study, result, part(progress, 0.4, 0.7))
    layers["dispatches"] = _dispatches(study, result, notes)
    progress(1.0)
    return layers


def frame(study: Study, shapes: Any, columns: dict[str, Any]) -> Any:
    shapes = reproject(np.asarray(shapes, dtype=object), study.atoms.plane, study.crs)
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=study.crs)


def by_station(study: Study, by_unit: Array, weights: Array | None = None) -> Array:
    """The mean over each station's units; NaN where it has none."""
    weights = np.ones(len(by_unit)) if weights is None else weights
    station, count = study.station_of_unit, len(study.stations)
    total = np.bincount(station, np.nan_to_num(by_unit) * weights, count)
    return ratio(total, np.bincount(station, weights, count))


def _times(
    study: Study, areas: AreaMeasures, free: AreaMeasures, progress: Progress
) -> dict[str, Array]:
    return time_fields(areas, free, study.settings.target, study.settings.target.minutes, progress)


def district_ids(study: Study, result: Result) -> Any:
    """By atom: the station sent first to its commonest type of call; in a tie, the closest."""
    unit, count = study.station_of_unit, len(study.atoms)
    commonest = type_mix(study).argmax(axis=0) * count + np.arange(count)
    first_due = result._responses.first_due[:, commonest]
    first = unit[np.where(first_due, study.minutes[unit], np.inf).argmin(axis=0)]
    districts = np.where(first_due.any(axis=0), first, np.array(None))
    return ids_at(study.stations.ids, districts.tolist())


def _atoms(study: Study, result: Result, progress: Progress) -> Any:
    mix, unit = type_mix(study), study.station_of_unit
    atoms, free = by_place(study, result), by_place(study, result.always_free)
    closest = study.minutes[unit].min(axis=0)
    travel_error, response_error = (
        np.where(np.isnan(atoms.mean_travel), np.nan, np.nansum(own.reshape(mix.shape) * mix, 0))
        for own in (result.error.travel_by_atom, result.error.response_by_atom)
    )
    return frame(
        study,
        study.atoms.shapes,
        {
            "atom_id": study.atoms.ids,
            "calls_per_hour": study.demand * study.settings.calls_per_hour,
            "district": district_ids(study, result),
            "closest_min": np.where(np.isfinite(closest), closest, np.nan),
            **_times(study, atoms, free, progress),
            "p_wait": atoms.p_wait,
            "p_lost": atoms.p_lost,
            "mean_travel_error_min": travel_error,
            "mean_response_error_min": response_error,
            **_patrol(study, result),
        },
    )


def _patrol(study: Study, result: Result) -> dict[str, Array]:
    if study.beats is None:
        return {}
    free = (1 - result.workload) @ study.beats.positions[study.station_of_unit]
    return {"units_on_patrol": free, "patrols_per_hour": free / study.beats.lap_hours}


def _busy_minutes(result: Result) -> Array:
    if isinstance(result, Mixture):
        return ratio(
            (result.workload - result.own_workload) * result.duty, result.by_unit.dispatch_rate
        )
    if result.system.add_travel or result.system.service_times is not None:
        return ratio(result.workload - result.own_workload, result.by_unit.dispatch_rate)
    return 1 / result.system.service_rates


def _units(study: Study, result: Result) -> Any:
    units, share = result.by_unit, result.by_unit.dispatch_share
    return frame(
        study,
        study.stations.shapes,
        {
            "unit_id": study.stations.ids,
            "unit_count": study.fleet.counts,
            "unit_type": study.fleet.types,
            "workload": by_station(study, result.workload),
            "workload_error": by_station(study, result.error.workload),
            "own_workload": by_station(study, result.own_workload),
            "dispatch_share": np.bincount(study.station_of_unit, share, len(study.stations)),
            "mean_travel_min": by_station(study, units.mean_travel, share),
            "out_of_district": by_station(study, units.out_of_district, share),
            "busy_min_per_call": by_station(study, _busy_minutes(result), share + 1e-100),
            "calls_waiting": by_station(study, units.calls_waiting),
        },
    )


def _beats(study: Study, units: Any) -> Any:
    shapes = np.empty(0, object) if study.beats is None else study.beats.shapes
    kept = "unit_id", "unit_count", "workload"
    return frame(study, shapes, {name: units[name].to_numpy()[: len(shapes)] for name in kept})


def _districts(study: Study, result: Result, progress: Progress) -> Any:
    """Stations that tie for an atom all have it in their districts, and share its calls."""
    first_due, rates = result._responses.first_due, result.system.call_rates
    calls = first_due @ (rates * 60 / np.maximum(first_due.sum(axis=0), 1))
    holds = _by_type(study, first_due).any(axis=1)
    stations, unit = np.unique(study.station_of_unit, return_index=True)
    stations, unit = stations[holds[unit].any(axis=1)], unit[holds[unit].any(axis=1)]
    times = _times(study, result.by_district, result.always_free.by_district, progress)
    areas, (distinct, outline) = land_of(study.atoms), group_rows(holds[unit])
    return frame(
        study,
        np.array([merged(areas[holds[own]]) for own in unit[distinct]], object)[outline],
        {
            "unit_id": study.stations.ids[stations],
            "calls_per_hour": np.bincount(study.station_of_unit, calls)[stations],
            "workload": by_station(study, result.workload)[stations],
            **{name: values[unit] for name, values in times.items()},
        },
    )


def _by_type(study: Study, table: Array) -> Array:
    """A table by the system's atoms, as units by types by the study's atoms."""
    return table.reshape(len(table), *study.types.shares.shape)


def _dispatches(study: Study, result: Result, notes: Notes) -> Any:
    stations, unit = np.unique(study.station_of_unit, return_index=True)
    shares = np.add.reduceat(_by_type(study, result.dispatch).sum(axis=1), unit)
    kept = np.flatnonzero(shares)
    if len(kept) > _MOST_DISPATCH_LINES:
        largest = np.argpartition(shares.ravel(), -_MOST_DISPATCH_LINES)[-_MOST_DISPATCH_LINES:]
        notes.info(
            tr(
                "The dispatch flows are the largest {total:,} of {all:,}. They carry {share} "
                "of all dispatches.",
                total=len(largest),
                all=len(kept),
                share=percent(shares.ravel()[largest].sum()),
            )
        )
        kept = np.sort(largest)
    row, atom = np.divmod(kept, shares.shape[1])
    share, first_due = shares[row, atom], _by_type(study, result._responses.first_due).any(axis=1)
    ends = np.stack([study.stations.xy[stations[row]], study.atoms.xy[atom]], axis=1)
    return frame(
        study,
        shapely.linestrings(ends),
        {
            "unit_id": study.stations.ids[stations[row]],
            "atom_id": study.atoms.ids[atom],
            "share": share,
            "share_of_atom": share / shares.sum(axis=0)[atom],
            "calls_per_hour": share * result.by_unit.dispatch_rate.sum() * 60,
            "travel_min": study.minutes[stations[row], atom],
            "first_due": first_due[unit[row], atom],
        },
    )


def road_layer(study: Study) -> Any:
    """The network around the atoms, as a backdrop. Routing uses the plan's stored arrays."""
    lines, main = np.empty(0, object), np.empty(0, bool)
    if study.network is not None:
        xy = transform(study.network.nodes, WGS84, study.atoms.plane)[study.network.ends]
        bounds = shapely.total_bounds(study.atoms.shapes)
        near = ((xy >= bounds[:2] - 500) & (xy <= bounds[2:] + 500)).all(axis=2).any(axis=1)
        xy, minutes = xy[near], study.network.minutes[near].min(axis=1)
        fast = np.hypot(*(xy[:, 1] - xy[:, 0]).T) * 0.06 >= minutes * (_MAIN_ROAD_KM_PER_HOUR - 1)
        kinds = [kind for kind in (False, True) if (fast == kind).any()]
        merged = [shapely.multilinestrings(shapely.linestrings(xy[fast == k])) for k in kinds]
        lines, main = shapely.line_merge(np.array(merged, dtype=object)), np.array(kinds, bool)
    return frame(study, lines, {"fast": main})
