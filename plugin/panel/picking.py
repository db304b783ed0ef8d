"""Finding the station or the atom under the mouse, and marking them on the map."""

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsSpatialIndex,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from .. import compat
from ..features import shape_of
from ..maps.view import View

_REACH_PIXELS = 12
_MARK = "#c51b7d"


class Picker:
    def __init__(self, canvas: Any) -> None:
        self._canvas, self.crs = canvas, QgsCoordinateReferenceSystem()
        self._atom_wkb: list[bytes] | None = None
        self._index: Any = None
        self.stations: list[Any] = []
        self.atoms: list[Any] = []

    def follow(self, view: View | None) -> None:
        if view is None:
            self.stations, self.atoms, self._atom_wkb = [], [], None
            return
        self.crs = QgsCoordinateReferenceSystem.fromWkt(view.crs)
        self.stations = [shape_of(own).asPoint() for own in view.tables["units"].wkb or []]
        self._staffed = view.values("units", "unit_count")
        if view.tables["atoms"].wkb != self._atom_wkb:
            self._atom_wkb = view.tables["atoms"].wkb
            self.atoms, self._index = (
                [shape_of(own) for own in self._atom_wkb or []],
                QgsSpatialIndex(),
            )
            for at, shape in enumerate(self.atoms):
                self._index.addFeature(at, shape.boundingBox())

    def station_at(self, pixel: Any) -> int | None:
        """Of several at one spot, one that has units."""
        found = [
            (round(away), not self._staffed[at], at)
            for at, point in enumerate(self.stations)
            if (away := self._pixels_between(point, pixel)) <= _REACH_PIXELS
        ]
        return min(found)[2] if found else None

    def atom_at(self, pixel: Any) -> int | None:
        point = self.point_at(pixel, self.crs)
        if point is None or not self.atoms:
            return None
        if self.atoms[0].type() == compat.POINT_SHAPE:
            nearest = self._index.nearestNeighbor(point, 1)[0]
            near = self._pixels_between(self.atoms[nearest].asPoint(), pixel) <= _REACH_PIXELS
            return nearest if near else None
        around = self._index.intersects(QgsRectangle(point, point))
        return next((at for at in sorted(around) if self.atoms[at].contains(point)), None)

    def point_at(self, pixel: Any, crs: Any) -> Any:
        """None where the spot has no place in that CRS."""
        point = self._canvas.getCoordinateTransform().toMapCoordinates(pixel)
        return _moved(point, self._canvas.mapSettings().destinationCrs(), crs)

    def lonlat_at(self, pixel: Any) -> list[float] | None:
        point = self.point_at(pixel, QgsCoordinateReferenceSystem("EPSG:4326"))
        return None if point is None else [point.x(), point.y()]

    def _pixels_between(self, point: Any, pixel: Any) -> float:
        on_map = _moved(point, self.crs, self._canvas.mapSettings().destinationCrs())
        if on_map is None:
            return float("inf")
        return float(
            self._canvas.getCoordinateTransform().transform(on_map).distance(pixel.x(), pixel.y())
        )


class Marks:
    """Shapes drawn over the map until they are cleared."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._bands: list[Any] = []

    def add(self, shapes: Sequence[Any], crs: Any, width: float = 2) -> None:
        if not shapes:
            return
        band, colour = QgsRubberBand(self._canvas, shapes[0].type()), QColor(_MARK)
        band.setStrokeColor(colour)
        colour.setAlpha(70)
        band.setFillColor(colour)
        band.setWidth(round(width))
        band.setIconSize(16)
        band.addGeometry(QgsGeometry.collectGeometry(list(shapes)), crs)
        self._bands.append(band)

    def clear(self) -> None:
        for band in self._bands:
            if not sip.isdeleted(band):
                self._canvas.scene().removeItem(band)
                sip.delete(band)
        self._bands.clear()


def _moved(point: Any, source: Any, target: Any) -> Any:
    try:
        return QgsCoordinateTransform(source, target, QgsProject.instance()).transform(point)
    except QgsCsException:
        return None
