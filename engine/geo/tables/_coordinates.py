"""Shapes from a table's columns of coordinates."""

import re
from typing import TYPE_CHECKING, Any

import geopandas as gpd
import numpy as np
import pyproj
import shapely

from ...._language import tr
from ..._errors import InputError

if TYPE_CHECKING:
    from .._layer import Layer

_EAST = (
    "longitude",
    "longitud",
    "lon",
    "long",
    "lng",
    "x",
    "easting",
    "x_coord",
    "xcoord",
    "point_x",
)
_NORTH = ("latitude", "latitud", "lat", "y", "northing", "y_coord", "ycoord", "point_y")
_SHAPE = re.compile(r"\s*(multi)?(point|linestring|polygon)\s*z?m?\s*\(", re.IGNORECASE)
#: As open data portals and web maps write a place: latitude first.
_PAIR = re.compile(r"\s*\(?\s*(-?\d{1,3}\.\d+)\s*,\s*(-?\d{1,3}\.\d+)\s*\)?\s*", re.ASCII)
_SAMPLE = 200
SWAP = tr('If the table\'s coordinates are swapped, turn on "Swap latitude and longitude".')


def coordinate_fields(layer: "Layer") -> list[str]:
    """Those for x and y, or one that holds whole shapes, or none."""
    pair = [layer.find(*names) or _ending(layer, names[:5]) for names in (_EAST, _NORTH)]
    if pair[0] and pair[1]:
        return [pair[0], pair[1]]
    for name in layer.fields:
        sample = layer.frame[name].iloc[:: len(layer) // _SAMPLE + 1]
        texts = [own for own in sample if isinstance(own, str) and own.strip()]
        if 2 * sum(bool(_SHAPE.match(_as_wkt(own))) for own in texts) > len(texts):
            return [name]
    return []


def _as_wkt(text: str) -> str:
    pair = _PAIR.fullmatch(text)
    return f"POINT ({pair[2]} {pair[1]})" if pair else text


def shapes_of(layer: "Layer") -> Any:
    fields, form = coordinate_fields(layer), layer.form
    if not fields:
        raise InputError(
            tr(
                'Layer "{layer}" has no geometry, and no columns named longitude and latitude, or '
                "x and y. Add them, or choose a layer that is on a map.",
                layer=layer.name,
            )
        )
    if len(fields) == 1:
        texts = layer.column(fields[0]).to_numpy(object)
        shapes = shapely.from_wkt(
            [_as_wkt(own) if isinstance(own, str) else None for own in texts], on_invalid="ignore"
        )
    else:
        x, y = (
            layer.numbers(own, signed=True, fractional=form.crs is None, spared=0.05)
            for own in fields
        )
        known = np.isfinite(x + y)
        shapes = np.full(len(layer), None)
        shapes[known] = shapely.points(x[known], y[known])
    # Dispatch systems write 0, 0 for a place that they do not know.
    shapes[(shapely.get_x(shapes) == 0) & (shapely.get_y(shapes) == 0)] = None
    if form.swap_xy:
        shapes = shapely.transform(shapes, lambda xy: xy[:, ::-1])
    return gpd.GeoSeries(
        shapes, layer.frame.index, crs=_crs(layer, fields, shapely.get_coordinates(shapes))
    )


def _ending(layer: "Layer", names: tuple[str, ...]) -> str | None:
    """Such as "incident_lat", if there is only one."""
    found = [
        own for own in layer.fields if str(own).lower().replace(" ", "_").split("_")[-1] in names
    ]
    return found[0] if len(found) == 1 else None


def _crs(layer: "Layer", fields: list[str], xy: Any) -> Any:
    names = ", ".join(f'"{own}"' for own in fields)
    if layer.form.crs is not None:
        try:
            return pyproj.CRS.from_user_input(layer.form.crs)
        except pyproj.exceptions.CRSError as error:
            raise InputError(
                tr("The CRS of the tables is not known: {error}", error=error)
            ) from None
    middle = np.median(xy, axis=0) if len(xy) else np.zeros(2)
    if (np.abs(middle) > [360, 90]).any():
        raise InputError(
            tr(
                'Layer "{layer}": {fields} hold values such as {x:.8g} and {y:.8g}, which are not '
                'longitude and latitude. Set "CRS of coordinates in tables". {swap}',
                layer=layer.name,
                fields=names,
                x=middle[0],
                y=middle[1],
                swap=SWAP,
            )
        )
    layer.notes.info(
        tr(
            'Layer "{layer}": {fields} are read as longitude and latitude (WGS 84).',
            layer=layer.name,
            fields=names,
        )
    )
    return "EPSG:4326"
