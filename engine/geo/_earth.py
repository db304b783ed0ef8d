"""Coordinates. Everything is placed by longitude and latitude, and measured in true metres."""

from typing import Any

import numpy as np
import pyproj
import shapely

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from ._layer import Layer

WGS84 = "EPSG:4326"
_SET_CRS = tr("Set it under Layer Properties > Source, or with the Assign Projection tool.")


def crs_of(layer: Layer) -> Any:
    crs = layer.geometry.crs
    if crs is None or crs.geodetic_crs is None or crs.name.lower().startswith("undefined"):
        raise InputError(
            tr(
                'Layer "{layer}" has no coordinate reference system (CRS) that places it on the '
                "Earth, so its distances are unknown. {set_crs}",
                layer=layer.name,
                set_crs=_SET_CRS,
            )
        )
    return crs


def transform(points: Array, source: Any, target: Any) -> Array:
    """Rows of x and y in another CRS; inf where they have no place in it."""
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    # Lists, since pyproj takes an array of one for a scalar, which numpy deprecates.
    x, y = (column.tolist() if len(points) == 1 else column for column in points.T)
    return np.column_stack(transformer.transform(x, y))


def reproject(shapes: Array, source: Any, target: Any) -> Array:
    return shapely.transform(shapes, lambda points: transform(points, source, target))


def lonlat_shapes(layer: Layer) -> Array:
    """The layer's geometries in longitude and latitude, without Z."""
    crs = crs_of(layer)
    shapes = reproject(layer.geometry.to_numpy(), crs, WGS84)
    points, feature = shapely.get_coordinates(shapes, return_index=True)
    outside = np.zeros(len(shapes), bool)
    outside[feature[~(np.abs(points) <= [360, 90]).all(axis=1)]] = True
    if outside.any():
        x, y = shapely.get_coordinates(layer.geometry.iloc[outside.argmax()])[0]
        layer.refuse(
            None,
            outside,
            tr(
                "have coordinates, such as {x:.8g}, {y:.8g}, that are impossible in {crs}",
                x=x,
                y=y,
                crs=crs.name,
            ),
            tr(
                "The CRS is probably wrong, or latitude and longitude are swapped. {set_crs}",
                set_crs=_SET_CRS,
            ),
        )
    return shapes


def utm_zone(lonlat: Array) -> str:
    """The UTM zone at the middle of some points; it is the plane in which they are measured."""
    radians = np.radians(lonlat[:, 0])
    longitude = np.degrees(np.arctan2(np.median(np.sin(radians)), np.median(np.cos(radians))))
    hemisphere = 32600 if np.median(lonlat[:, 1]) >= 0 else 32700
    return f"EPSG:{hemisphere + int((longitude + 180) // 6) % 60 + 1}"


def metres_between(start: Array, end: Array) -> Array:
    """Distances on the ellipsoid between rows of longitude and latitude."""
    columns = [*start.T, *end.T]
    if len(start) == 1:
        columns = [column.tolist() for column in columns]
    return np.asarray(pyproj.Geod(ellps="WGS84").inv(*columns)[2])


def minutes_at(metres: Array, km_per_hour: Array | float) -> Array:
    return metres * 0.06 / km_per_hour
