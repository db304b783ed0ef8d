"""What the mouse does on the map."""

from typing import Any

from qgis.core import QgsGeometry
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence

from ..._language import tr
from .desk import Desk
from .picking import Marks, Picker

_DRAG_PIXELS = 5
_LEFT = Qt.MouseButton.LeftButton


class DeskTool(QgsMapTool):
    #: "station" or "atom" and its position, or "" for neither.
    picked = pyqtSignal(str, int)
    hinted = pyqtSignal(str)
    TITLE = ICON = HINT = ""

    def __init__(self, canvas: Any, desk: Desk, picker: Picker) -> None:
        super().__init__(canvas)
        self.desk, self.picker, self.marks = desk, picker, Marks(canvas)
        self.pressed: Any = None
        self.dragging = False
        #: Under the mouse when it was pressed.
        self.station: int | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def click(self, pixel: Any) -> None:
        raise NotImplementedError

    def drag(self, event: Any) -> None:
        """By default a drag moves the map."""
        self.canvas().panAction(event)

    def drop(self, pixel: Any) -> None:
        self.canvas().panActionEnd(pixel)

    def forget(self) -> None:
        self.pressed, self.dragging = None, False
        self.marks.clear()

    def activate(self) -> None:
        super().activate()
        self.hinted.emit(self.HINT)

    def deactivate(self) -> None:
        self.forget()
        self.hinted.emit("")
        super().deactivate()

    def canvasPressEvent(self, event: Any) -> None:
        self.forget()
        if event.button() == _LEFT and self.picker.stations:
            self.pressed, self.station = event.pos(), self.picker.station_at(event.pos())

    def canvasMoveEvent(self, event: Any) -> None:
        if self.pressed is not None:
            self.dragging = self.dragging or self._is_far(event.pos())
            if self.dragging:
                self.drag(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self.pressed is not None and event.button() == _LEFT:
            (self.drop if self.dragging or self._is_far(event.pos()) else self.click)(event.pos())
            self.forget()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.forget()
        elif event.matches(QKeySequence.StandardKey.Undo):
            self.desk.undo()
        elif event.matches(QKeySequence.StandardKey.Redo):
            self.desk.redo()

    def _is_far(self, pixel: Any) -> bool:
        return bool((pixel - self.pressed).manhattanLength() > _DRAG_PIXELS)


class Select(DeskTool):
    TITLE, ICON = tr("Inspect or move"), "mActionMoveFeaturePoint.svg"
    HINT = tr("Drag a station to move it. Click a station or a neighbourhood to inspect it.")

    def click(self, pixel: Any) -> None:
        if self.station is not None:
            self.picked.emit("station", self.station)
        elif (atom := self.picker.atom_at(pixel)) is not None:
            self.picked.emit("atom", atom)
        else:
            self.picked.emit("", 0)

    def drag(self, event: Any) -> None:
        if self.station is None:
            super().drag(event)
        elif (point := self.picker.point_at(event.pos(), self.picker.crs)) is not None:
            self.marks.clear()
            way = QgsGeometry.fromPolylineXY([self.picker.stations[self.station], point])
            for shape in way, QgsGeometry.fromPointXY(point):
                self.marks.add([shape], self.picker.crs)

    def drop(self, pixel: Any) -> None:
        if self.station is None:
            super().drop(pixel)
        elif (lonlat := self.picker.lonlat_at(pixel)) is not None:
            self.desk.edit(kind="move", station=self.station, to=lonlat)


class Add(DeskTool):
    TITLE, ICON = tr("Add a unit"), "symbologyAdd.svg"
    HINT = tr("Click a station to add a unit there, or anywhere else to open a new one.")

    def click(self, pixel: Any) -> None:
        if self.station is not None:
            self.desk.edit(kind="add", station=self.station)
        elif (lonlat := self.picker.lonlat_at(pixel)) is not None:
            self.desk.edit(kind="open", at=lonlat)


class Remove(DeskTool):
    TITLE, ICON = tr("Remove a unit"), "symbologyRemove.svg"
    HINT = tr("Click a station to remove one of its units.")

    def click(self, pixel: Any) -> None:
        if self.station is not None:
            self.desk.edit(kind="remove", station=self.station)


class Paint(DeskTool):
    TITLE, ICON = tr("Paint a district"), "propertyicons/symbology.svg"
    HINT = tr("Click a station, and then drag over the neighbourhoods that it should go to first.")

    def __init__(self, canvas: Any, desk: Desk, picker: Picker) -> None:
        super().__init__(canvas, desk, picker)
        #: The scenario, and the position of its station.
        self._owner: tuple[Any, int] | None = None
        self._atoms: set[int] = set()
        self._last: Any = None

    def forget(self) -> None:
        super().forget()
        self._atoms, self._last = set(), None

    def deactivate(self) -> None:
        self._owner = None
        super().deactivate()

    def click(self, pixel: Any) -> None:
        if self.station is None:
            self.drop(pixel)
        else:
            self._choose(self.station)

    def drag(self, event: Any) -> None:
        self._stroke(event.pos())

    def drop(self, pixel: Any) -> None:
        self._stroke(pixel)
        if (owner := self._chosen()) is not None and self._atoms:
            self.desk.edit(kind="paint", station=owner, atoms=sorted(self._atoms))

    def _choose(self, station: int) -> None:
        if (view := self.desk.answer.view) is not None:
            self._owner, name = (
                (self.desk.current, station),
                view.values("units", "unit_id")[station],
            )
            self.hinted.emit(
                tr(
                    'Drag over neighbourhoods to give them to "{station}", or click another '
                    "station.",
                    station=name,
                )
            )

    def _chosen(self) -> int | None:
        if self._owner is None or self._owner[0] is not self.desk.current:
            return None
        return self._owner[1] if self._owner[1] < len(self.picker.stations) else None

    def _stroke(self, pixel: Any) -> None:
        """A quick hand skips pixels, so the whole way from the last one is painted."""
        if self._chosen() is None and self.station is not None:
            self._choose(self.station)
        if self._chosen() is None:
            self.hinted.emit(self.HINT)
            return
        start, self._last = self.pressed if self._last is None else self._last, pixel
        way, steps = pixel - start, (pixel - start).manhattanLength() // 3 + 1
        spots = (
            start + QPoint(way.x() * n // steps, way.y() * n // steps) for n in range(steps + 1)
        )
        new = {
            atom for spot in spots if (atom := self.picker.atom_at(spot)) is not None
        } - self._atoms
        self._atoms |= new
        self.marks.add([self.picker.atoms[at] for at in new], self.picker.crs, 1)
