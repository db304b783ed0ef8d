"""The desk's part of the map canvas: its layers, its tools, and what is picked."""

from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDatumTransform,
    QgsGeometry,
    QgsRectangle,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ..features import shape_of
from . import details
from .desk import Desk
from .layers import DeskLayers
from .map_tools import Add, Paint, Remove, Select
from .picking import Marks, Picker
from .results_page import ResultsPage, icon

#: A flow is marked with the first of these widths whose least weight it has.
_WIDTHS = ((0.5, 5), (0.2, 3), (0.03, 1))


class OnMap:
    def __init__(self, canvas: Any, desk: Desk, page: ResultsPage) -> None:
        self._canvas, self._desk, self._page = canvas, desk, page
        self.layers, self._picker, self._marks = (
            DeskLayers(desk.project),
            Picker(canvas),
            Marks(canvas),
        )
        self._picked: tuple[Any, str, int] = None, "", 0
        #: The bounds of the region that the map was last moved to.
        self.region: Any = None
        # QGIS zooms to a project's first layers and takes their CRS, but only once we return.
        self._zoom = QTimer(page)
        self._zoom.setSingleShot(True)
        self._zoom.timeout.connect(self._zoom_to_region)
        self.tools = [kind(canvas, desk, self._picker) for kind in (Select, Add, Remove, Paint)]
        for tool in self.tools:
            action = page.toolbar.addAction(icon(tool.ICON), tool.TITLE, partial(self.use, tool))
            action.setCheckable(True)
            page.toolbar.insertAction(page.undo, action)
            tool.setAction(action)
            tool.picked.connect(self._pick)
            tool.hinted.connect(lambda text: page.hint.say((text, "quiet")))
        page.toolbar.insertSeparator(page.undo)
        desk.answered.connect(self._show)

    def use(self, tool: Any) -> None:
        self._canvas.setMapTool(tool)
        tool.action().setChecked(True)
        if isinstance(tool, Paint):
            self._desk.set_theme("districts")

    def put_tools_down(self) -> None:
        for tool in self.tools:
            self._canvas.unsetMapTool(tool)
        self._pick("", 0)

    def close(self) -> None:
        self._desk.answered.disconnect(self._show)
        self._zoom.stop()
        self.put_tools_down()
        self.layers.clear()
        for tool in self.tools:
            sip.delete(tool)

    def _show(self) -> None:
        view = self._desk.answer.view
        self._picker.follow(view)
        self.layers.show(self._desk.answer, self._desk.theme)
        self._mark()
        if view is None:
            self.region = None
        elif self.region != view.tables["atoms"].wkb:
            if self.region != "kept":
                self._zoom.start()
            self.region = view.tables["atoms"].wkb
            if self._page.isVisible():
                self.use(self.tools[0])

    def _zoom_to_region(self) -> None:
        if (view := self._desk.answer.view) is None:
            return
        project, plane = self._desk.project, QgsCoordinateReferenceSystem(view.plane)
        own = QgsCoordinateReferenceSystem.fromWkt(view.crs)
        if not project.crs().isValid() or len(project.mapLayers()) == len(self.layers.layers()):
            # Degrees would squash the map, but for a choice of datum shifts QGIS would stop to ask.
            plain = own.isGeographic() and len(QgsDatumTransform.operations(own, plane)) == 1
            project.setCrs(plane if plain else own)
        try:
            extent = QgsCoordinateTransform(plane, project.crs(), project).transformBoundingBox(
                QgsRectangle(*view.frame[0])
            )
        except QgsCsException:
            return
        extent.scale(1.08)
        self._canvas.setExtent(extent)
        self._canvas.refresh()

    def _pick(self, kind: str, at: int) -> None:
        self._picked = self._desk.current, kind, at
        self._mark()

    def _mark(self) -> None:
        (scenario, kind, at), answer, picker = self._picked, self._desk.answer, self._picker
        self._marks.clear()
        self._page.details.set_html("")
        count = len(picker.stations if kind == "station" else picker.atoms)
        if not kind or scenario is not self._desk.current or at >= count:
            return
        shape = (
            QgsGeometry.fromPointXY(picker.stations[at]) if kind == "station" else picker.atoms[at]
        )
        self._marks.add([shape], picker.crs)
        if answer.view is None or answer.stage != "accurate":
            return
        found = (details.of_station if kind == "station" else details.of_atom)(answer.view, at)
        self._page.details.set_html(found.html)
        lines, most = answer.view.tables["dispatches"].wkb or [], 2.0
        for least, width in _WIDTHS:
            rows = [row for row, weight in found.flows.items() if least <= weight < most]
            self._marks.add([shape_of(lines[row]) for row in rows], picker.crs, width)
            most = least
