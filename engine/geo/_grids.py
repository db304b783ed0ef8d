"""Making atoms: a grid over a boundary or the calls, or many small areas merged."""

import math
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError
from .._limits import ATOMS
from .._notes import Notes, counted
from ._areas import land_of, merged
from ._atom_points import POINT_FIELDS, at_calls, at_points, central
from ._demand import atoms_at, field_weights, plane_points
from ._earth import WGS84, crs_of, reproject, transform, utm_zone
from ._layer import Layer
from ._opening import open_layer
from ._places import Places, inner_points, read_places, valid_polygons

SHAPES = ("hexagon", "square", "merge")
#: A call this far from the middle of them all has a wrong position.
_STRAY_METRES = 300_000
#: What is left of a cell at the boundary joins a neighbour if it is less than this of a whole one.
_SLIVER = 0.15


def build_atoms(
    *,
    boundary: Any = None,
    calls: Any = None,
    water: Any = None,
    shape: str = "hexagon",
    count: int = 300,
    metres: float | None = None,
    demand: str | None = None,
    notes: Notes,
) -> Any:
    """A cell has the area of a square of side ``metres``, or else there are about ``count``."""
    require_choice(tr("The shape"), shape, SHAPES)
    require_number(tr("The size"), count if metres is None else metres)
    ATOMS.check(count, tr("The grid"))
    if boundary is None and (calls is None or shape == "merge" or demand):
        raise InputError(
            tr(
                "Choose a boundary, or the small areas to merge. A grid can also cover the calls "
                "alone."
            )
        )
    layer = None if boundary is None else open_layer(boundary, tr("boundary"), notes)
    areas = None if layer is None else read_places(layer, None, notes)
    log = None if calls is None else open_layer(calls, tr("incidents"), notes)
    plane = areas.plane if areas is not None else plane_of(log)
    xy = np.empty((0, 2)) if log is None else plane_points(log, plane)[0]
    weights = field_weights(layer, demand, notes) if layer is not None and demand else None
    grid = _Grid(shape == "hexagon")
    if areas is None:
        xy = _without_strays(xy)
        shapes = grid.over_points(xy, count, metres)
    elif shape == "merge":
        group = grid.groups(areas.xy, count, metres)
        order, land = np.argsort(group, kind="stable"), land_of(areas)
        shapes = np.array(
            [merged(land[own]) for own in np.split(order, np.cumsum(np.bincount(group))[:-1])],
            object,
        )
    else:
        shapes = grid.over_land(merged(land_of(areas)), count, metres)
    kept = np.arange(len(shapes))
    if water is not None:
        kept, shapes = _dry(shapes, open_layer(water, tr("water"), notes), plane, notes)
    points = transform(shapely.get_coordinates(inner_points(shapes)), plane, WGS84)
    atoms = Places("", np.arange(1, len(shapes) + 1), points, shapes, plane)
    columns: dict[str, Any] = {"atom_id": atoms.ids}
    if areas is not None and weights is not None:
        columns["demand"] = _shared_out(areas, weights, atoms)
        holder = atoms_at(atoms, areas.xy)
        known = (holder >= 0) & (weights > 0) & (len(areas) > len(kept))
        atoms = at_points(atoms, *central(areas.xy[known], holder[known], weights[known]))
    if log is not None:
        holder = atoms_at(atoms, xy)
        columns["calls"] = np.bincount(holder[holder >= 0], minlength=len(atoms))
        atoms = at_calls(atoms, xy, holder, None, Notes())
        if missed := len(log) - int(columns["calls"].sum()):
            notes.warn(
                tr("Calls that have no position, or are in no atom: {count:,}.", count=missed)
            )
    notes.info(
        tr(
            "Made {atoms}, typically of {km2:.2g} km².",
            atoms=counted(len(atoms), "atom"),
            km2=np.median(shapely.area(shapes)) / 1e6,
        )
    )
    crs = crs_of(layer) if layer is not None else WGS84
    columns |= dict(zip(POINT_FIELDS, atoms.lonlat.T, strict=True))
    return gpd.GeoDataFrame(columns, geometry=reproject(shapes, plane, crs), crs=crs)


def plane_of(layer: Layer | None) -> str:
    lonlat = np.empty((0, 2)) if layer is None else plane_points(layer, WGS84)[0]
    lonlat = lonlat[np.isfinite(lonlat).all(axis=1)]
    if not len(lonlat):
        raise InputError(tr("No call has a position. Check the columns of coordinates."))
    return utm_zone(lonlat)


class _Grid:
    """Cells are numbered by column and row, as one complex number."""

    def __init__(self, hexagons: bool) -> None:
        self._hexagons = hexagons

    def over_points(self, xy: Array, count: int, metres: float | None) -> Array:
        side = metres or self._side_for(xy, count)
        return self._shapes(self._occupied(xy, side)[0], side)

    def groups(self, xy: Array, count: int, metres: float | None) -> Array:
        return self._occupied(xy, metres or self._side_for(xy, count))[1]

    def over_land(self, land: Any, count: int, metres: float | None) -> Array:
        side = metres or math.sqrt(land.area / count)
        ATOMS.check(land.area / side**2, tr("The grid"))
        cells = []
        for west, south, east, north in shapely.bounds(shapely.get_parts(land)):
            ATOMS.check((east - west) * (north - south) / side**2 / 50, tr("The grid"))
            axes = (
                np.arange(low - side, high + side, side / 2)
                for low, high in ((west, east), (south, north))
            )
            cells.append(
                np.unique(self._cells(np.stack(np.meshgrid(*axes), -1).reshape(-1, 2), side))
            )
        shapes = self._shapes(np.unique(np.concatenate(cells)), side)
        shapely.prepare(land)
        shapes = shapes[shapely.intersects(land, shapes)]
        edge = ~shapely.contains(land, shapes)
        shapes[edge] = _polygons(shapely.intersection(shapes[edge], land))
        return _without_slivers(shapes[shapely.area(shapes) > 0], side**2)

    def _side_for(self, xy: Array, count: int) -> float:
        """By halving, until about that many cells hold points."""
        sample, low, high = xy[:: len(xy) // 200_000 + 1], 20.0, 200_000.0
        for _ in range(14):
            side = math.sqrt(low * high)
            low, high = (
                (side, high) if len(np.unique(self._cells(sample, side))) > count else (low, side)
            )
        return high

    def _occupied(self, xy: Array, side: float) -> tuple[Array, Array]:
        cells, group = np.unique(self._cells(xy, side), return_inverse=True)
        ATOMS.check(len(cells), tr("The grid"))
        return cells, group

    def _steps(self, side: float) -> Array:
        """Between the middles of columns, and of rows."""
        across = side * math.sqrt(2 / math.sqrt(3))
        return np.array([across, across * math.sqrt(3) / 2] if self._hexagons else [side, side])

    def _middles(self, cells: Array, side: float) -> Array:
        shift = cells.imag % 2 / 2 if self._hexagons else 0
        return np.column_stack([cells.real + shift, cells.imag]) * self._steps(side)

    def _cells(self, xy: Array, side: float) -> Array:
        x, y = (xy / self._steps(side)).T
        if not self._hexagons:
            return x.round() + 1j * y.round()
        below, above = (
            (x - row % 2 / 2).round() + 1j * row for row in (np.floor(y), np.floor(y) + 1)
        )
        to_below, to_above = (
            np.hypot(*(xy - self._middles(own, side)).T) for own in (below, above)
        )
        return np.where(to_below <= to_above, below, above)

    def _shapes(self, cells: Array, side: float) -> Array:
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
        if self._hexagons:
            corners = np.array([(0, -2), (1, -1), (1, 1), (0, 2), (-1, 1), (-1, -1)]) / [2, 3]
        rings = self._middles(cells, side)[:, None] + corners * self._steps(side)
        return np.asarray(shapely.polygons(rings.round(3)))


def _without_strays(xy: Array) -> Array:
    xy = xy[np.isfinite(xy).all(axis=1)]
    return xy[np.hypot(*(xy - np.median(xy, axis=0)).T) < _STRAY_METRES]


def _polygons(shapes: Array) -> Array:
    """Without the lines and points that cutting leaves."""
    mixed = ~np.isin(shapely.get_type_id(shapes), (3, 6))
    shapes[mixed] = shapely.buffer(shapes[mixed], 0)
    return valid_polygons(shapes)


def _without_slivers(shapes: Array, whole: float) -> Array:
    small = shapely.area(shapes) < _SLIVER * whole
    large, slivers = shapes[~small], shapes[small]
    sliver, host = shapely.STRtree(large).query_nearest(slivers, max_distance=1, all_matches=False)
    for one, other in zip(sliver, host, strict=True):
        large[other] = shapely.union(large[other], slivers[one])
    return np.append(large, np.delete(slivers, sliver))


def _dry(shapes: Array, layer: Layer, plane: str, notes: Notes) -> tuple[Array, Array]:
    water = read_places(layer, None, notes)
    if not water.are_polygons:
        raise InputError(
            tr('Layer "{layer}" holds points, but water is polygons.', layer=layer.name)
        )
    wet = shapely.union_all(valid_polygons(reproject(water.shapes, water.plane, plane)))
    shapes = _polygons(shapely.difference(shapes, wet))
    (kept,) = np.nonzero(shapely.area(shapes) > 1)
    if not len(kept):
        raise InputError(
            tr(
                'Layer "{layer}" covers all the land. Choose another layer of water.',
                layer=layer.name,
            )
        )
    return kept, shapes[kept]


def _shared_out(areas: Places, weights: Array, atoms: Places) -> Array:
    """Each area's weight, by how much of it each atom holds, or else to the nearest atom."""
    tree, land = shapely.STRtree(atoms.shapes), areas.shapes
    area, atom = tree.query(land, "intersects")
    size = shapely.area(shapely.intersection(land[area], atoms.shapes[atom])) + 1e-9
    totals = np.bincount(atom, weights[area] * size / np.bincount(area, size)[area], len(atoms))
    rest = np.setdiff1d(np.arange(len(land)), area)
    return totals + np.bincount(tree.nearest(land[rest]), weights[rest], len(atoms))
