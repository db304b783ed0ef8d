"""A result as the plan's map layers."""

from typing import Any

import geopandas as gpd
import numpy as np
import shapely
from scipy.spatial import Voronoi

from .._arrays import Array, ratio
from .._notes import Notes, percent
from .._progress import Progress, part
from ..geo._earth import WGS84, reproject, transform
from ..geo._trips import ids_at
from ..queueing._measures import AreaMeasures
from ..queueing._result import Result
from ._standards import percentiles
from ._study import Study

_MOST_DISPATCH_LINES = 50_000
_MAIN_ROAD_KM_PER_HOUR = 70


def result_layers(study: Study, result: Result, notes: Notes, progress: Progress) -> dict[str, Any]:
    layers = {"atoms": _atoms(study, result, part(progress, 0, 0.4))}
    layers["units"] = _units(study, result)
    layers["districts"] = _districts(study, result, part(progress, 0.4, 0.7))
    layers["dispatches"] = _dispatches(study, result, notes)
    layers["roads"] = _roads(study)
    progress(1.0)
    return layers


def _frame(study: Study, shapes: Any, columns: dict[str, Any]) -> Any:
    shapes = reproject(np.asarray(shapes, dtype=object), study.atoms.plane, study.crs)
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=study.crs)


def _by_station(study: Study, by_unit: Array, weights: Array | None = None) -> Array:
    """The mean over each station's units; NaN where it has none."""
    weights = np.ones(len(by_unit)) if weights is None else weights
    station, count = study.station_of_unit, len(study.stations)
    total = np.bincount(station, np.nan_to_num(by_unit) * weights, count)
    return ratio(total, np.bincount(station, weights, count))


def _times(
    study: Study, areas: AreaMeasures, free: AreaMeasures, progress: Progress
) -> dict[str, Array]:
    target = study.settings.target
    p90, percentile = percentiles(areas, target, progress)
    return {
        "mean_travel_min": areas.mean_travel,
        "mean_response_min": areas.mean_response,
        "p90_response_min": p90,
        "percentile_min": percentile,
        "within_target": areas.within(target.minutes, target.of),
        "free_mean_response_min": free.mean_response,
        "free_within_target": free.within(target.minutes, target.of),
        "out_of_district": areas.out_of_district,
    }


def _atoms(study: Study, result: Result, progress: Progress) -> Any:
    system, atoms = result.system, result.by_atom
    closest = system.travel.min(axis=0)
    first = study.station_of_unit[system.ranks.argmin(axis=0)]
    reached = np.isfinite(closest)
    return _frame(
        study,
        study.atoms.shapes,
        {
            "atom_id": study.atoms.ids,
            "calls_per_hour": system.call_rates * 60,
            "district": ids_at(
                study.stations.ids, np.where(reached, first, np.array(None)).tolist()
            ),
            "closest_min": np.where(reached, closest, np.nan),
            **_times(study, atoms, result.always_free.by_atom, progress),
            "p_wait": atoms.p_wait,
            "p_lost": atoms.p_lost,
            "mean_travel_error_min": result.error.travel_by_atom,
            "mean_response_error_min": result.error.response_by_atom,
        },
    )


def _busy_minutes(result: Result) -> Array:
    calls = result.by_unit.dispatch_share * result.system.call_rates.sum() * (1 - result.p_lost)
    if result.system.add_travel:
        return ratio(result.workload, calls)
    return 1 / result.system.service_rates


def _units(study: Study, result: Result) -> Any:
    units, share = result.by_unit, result.by_unit.dispatch_share
    return _frame(
        study,
        study.stations.shapes,
        {
            "unit_id": study.stations.ids,
            "unit_count": study.unit_counts,
            "workload": _by_station(study, result.workload),
            "workload_error": _by_station(study, result.error.workload),
            "dispatch_share": np.bincount(study.station_of_unit, share, len(study.stations)),
            "mean_travel_min": _by_station(study, units.mean_travel, share),
            "out_of_district": _by_station(study, units.out_of_district, share),
            "busy_min_per_call": _by_station(study, _busy_minutes(result)),
        },
    )


def _districts(study: Study, result: Result, progress: Progress) -> Any:
    """Stations that tie for an atom all have it in their districts, and share its calls."""
    system, districts = result.system, result.by_district
    first_due = (system.ranks == system.ranks.min(axis=0)) & np.isfinite(system.ranks)
    calls = first_due @ (system.call_rates * 60 / np.maximum(first_due.sum(axis=0), 1))
    stations, unit = np.unique(study.station_of_unit, return_index=True)
    stations, unit = stations[first_due[unit].any(axis=1)], unit[first_due[unit].any(axis=1)]
    times = _times(study, districts, result.always_free.by_district, progress)
    areas = study.atoms.shapes if study.atoms.are_polygons else _cells(study.atoms.shapes)
    return _frame(
        study,
        [_merged(areas[first_due[own]]) for own in unit],
        {
            "unit_id": study.stations.ids[stations],
            "calls_per_hour": np.bincount(study.station_of_unit, calls)[stations],
            **{name: values[unit] for name, values in times.items()},
        },
    )


def _merged(areas: Array) -> Any:
    """One outline, without the hairline gaps that neighbours leave where they do not quite meet."""
    grown = shapely.union_all(areas).buffer(1, join_style="mitre")
    return grown.buffer(-1, join_style="mitre")


def _cells(points: Array) -> Array:
    """The land nearest to each point, so that point atoms have districts to draw."""
    together = shapely.multipoints(points)
    spacing = together.convex_hull.length / 4 / np.sqrt(len(points))
    outline = together.convex_hull.buffer(max(spacing / 2, 100))
    # GEOS's own diagram fails on points in a line. Four far corners close every cell.
    corners = outline.buffer(outline.length).envelope.exterior.coords[:4]
    sites = np.vstack([shapely.get_coordinates(points), corners])
    diagram = Voronoi(sites - sites[0])
    regions = [diagram.regions[own] for own in diagram.point_region[: len(points)]]
    cell = np.repeat(np.arange(len(points)), [len(region) for region in regions])
    vertices = shapely.multipoints(diagram.vertices[np.concatenate(regions)] + sites[0], cell)
    return shapely.intersection(shapely.convex_hull(vertices), outline)


def _dispatches(study: Study, result: Result, notes: Notes) -> Any:
    stations, unit = np.unique(study.station_of_unit, return_index=True)
    shares = np.add.reduceat(result.dispatch, unit)
    kept = np.flatnonzero(shares)
    if len(kept) > _MOST_DISPATCH_LINES:
        largest = np.argpartition(shares.ravel(), -_MOST_DISPATCH_LINES)[-_MOST_DISPATCH_LINES:]
        notes.info(
            f"The dispatch flows are the largest {len(largest):,} of {len(kept):,}. "
            f"They carry {percent(shares.ravel()[largest].sum())} of all dispatches."
        )
        kept = np.sort(largest)
    row, atom = np.divmod(kept, shares.shape[1])
    ranks, share = result.system.ranks, shares[row, atom]
    ends = np.stack([study.stations.xy[stations[row]], study.atoms.xy[atom]], axis=1)
    return _frame(
        study,
        shapely.linestrings(ends),
        {
            "unit_id": study.stations.ids[stations[row]],
            "atom_id": study.atoms.ids[atom],
            "share": share,
            "share_of_atom": share / shares.sum(axis=0)[atom],
            "calls_per_hour": share * study.settings.calls_per_hour * (1 - result.p_lost),
            "travel_min": study.minutes[stations[row], atom],
            "first_due": ranks[unit[row], atom] == ranks.min(axis=0)[atom],
        },
    )


def _roads(study: Study) -> Any:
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
    return _frame(study, lines, {"fast": main})
