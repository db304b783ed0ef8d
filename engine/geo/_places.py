"""Atoms, stations and other ends of a trip: an id and a point each."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array
from .._notes import Notes
from ._earth import WGS84, lonlat_shapes, metres_between, reproject, transform, utm_zone
from ._layer import Layer
from .tables._coordinates import SWAP

#: Up to this far from the middle, one UTM zone is true to about 1.5%.
WIDEST_KM = 1000
_POINTS = (shapely.GeometryType.POINT, shapely.GeometryType.MULTIPOINT)


@dataclass(frozen=True)
class Places:
    name: str
    ids: Array
    #: Where a trip starts or ends, in longitude and latitude.
    lonlat: Array
    #: Points or valid polygons, in the CRS ``plane``.
    shapes: Array
    #: The UTM zone in which the study is measured.
    plane: str

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def xy(self) -> Array:
        return transform(self.lonlat, WGS84, self.plane)

    @property
    def are_polygons(self) -> bool:
        return bool(shapely.get_dimensions(self.shapes[0]) == 2)

    def at(self, xy: Array) -> "Places":
        """The same ids as points elsewhere."""
        return replace(self, lonlat=transform(xy, self.plane, WGS84), shapes=shapely.points(xy))

    def plus(self, more: "Places") -> "Places":
        kind = self.ids.dtype if more.ids.dtype == self.ids.dtype else object
        ids = np.append(self.ids.astype(kind), more.ids.astype(kind))
        lonlat, shapes = np.vstack([self.lonlat, more.lonlat]), np.append(self.shapes, more.shapes)
        return replace(self, ids=ids, lonlat=lonlat, shapes=shapes)

    def only(self, which: Array) -> "Places":
        kept = {name: getattr(self, name)[which] for name in ("ids", "lonlat", "shapes")}
        return replace(self, **kept)


def read_places(
    layer: Layer, id_field: str | None, notes: Notes, *, near: Places | None = None
) -> Places:
    """Read points or polygons. With ``near``, they must be in that region, and share its plane."""
    shapes = lonlat_shapes(layer)
    layer.refuse(
        None,
        shapely.is_missing(shapes) | shapely.is_empty(shapes),
        tr("have no geometry"),
        tr("Draw them, delete them, or run on selected features only."),
    )
    ids = layer.ids(id_field)
    polygons = shapely.get_dimensions(shapes) == 2
    layer.refuse(
        None,
        ~polygons if polygons.any() else ~np.isin(shapely.get_type_id(shapes), _POINTS),
        tr("are not polygons, as the others are")
        if polygons.any()
        else tr("are not points or polygons"),
        tr("Use a layer of points or a layer of polygons."),
    )

    corners, feature = shapely.get_coordinates(shapes, return_index=True)
    corners = corners[np.unique(feature, return_index=True)[1]]
    region = corners if near is None else near.lonlat
    middle = region[np.argsort(region[:, 1])[len(region) // 2]]
    away = metres_between(corners, np.tile(middle, (len(corners), 1))) / 1000
    layer.refuse(
        None,
        away > WIDEST_KM,
        tr(
            'are up to {away:,.0f} km from the middle of "{name}"',
            away=away.max(),
            name=(near or layer).name,
        ),
        tr(
            "Check each layer's CRS, and whether latitude and longitude are swapped or zero. A "
            "study can reach {widest_km:,} km from its middle.",
            widest_km=WIDEST_KM,
        )
        + f" {SWAP}" * layer.is_table,
    )

    plane = utm_zone(corners) if near is None else near.plane
    shapes = reproject(shapes, WGS84, plane)
    if polygons.any():
        shapes = _repaired(layer, shapes, notes)
        points = inner_points(shapes)
    else:
        several = shapely.get_num_geometries(shapes) > 1
        if several.any():
            notes.warn(
                layer.describe(None, several, tr("are several points"))
                + " "
                + tr("Used their middle.")
            )
        shapes = points = shapely.centroid(shapes)
    lonlat = transform(shapely.get_coordinates(points), plane, WGS84)
    return Places(layer.name, ids, lonlat, shapes, plane)


def valid_polygons(shapes: Array) -> Array:
    """The same areas as valid polygons."""
    shapes = shapes.copy()
    for at in np.flatnonzero(~shapely.is_valid(shapes)):
        parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapes[at])))
        shapes[at] = shapely.MultiPolygon(list(parts[shapely.get_dimensions(parts) == 2]))
    return shapes


def _repaired(layer: Layer, shapes: Array, notes: Notes) -> Array:
    invalid = ~shapely.is_valid(shapes)
    if invalid.any():
        shapes = valid_polygons(shapes)
        layer.refuse(
            None, shapely.is_empty(shapes), tr("have no area"), tr("Redraw or delete them.")
        )
        notes.warn(
            layer.describe(None, invalid, tr("are invalid polygons"))
            + " "
            + tr("They were repaired.")
        )
    return shapes


def inner_points(shapes: Array) -> Array:
    """The centroid, or where that is outside the shape, a point inside its largest part."""
    points = shapely.centroid(shapes)
    for at in np.flatnonzero(~shapely.intersects(shapes, points)):
        largest = max(shapely.get_parts(shapes[at]), key=shapely.area)
        inside = largest.intersects(largest.centroid)
        points[at] = largest.centroid if inside else largest.representative_point()
    return points
