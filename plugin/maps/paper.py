"""Putting items on a print layout, in millimetres."""

import base64
import textwrap
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF

from ..._language import tr
from .. import compat
from .symbols import INK, lettering

GREY = "#555555"
_MM_PER_POINT = 25.4 / 72
_LEGEND_LETTERS = 32
_NORTH = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40"><g stroke="#08203f" '
    b'stroke-linejoin="round"><path fill="#fff" d="M10 13 3 38 10 32Z"/><path fill="#08203f" '
    b'd="M10 13 17 38 10 32Z"/><path fill="none" stroke-width="1.6" d="M6.5 10V2L13.5 10V2"/>'
    b"</g></svg>"
)


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    def below(self, used: float) -> "Box":
        return self._replace(top=self.top + used, height=self.height - used)

    def split(self, shares: list[float], gap: float, *, across: bool = True) -> list["Box"]:
        start, size = (self.left, self.width) if across else (self.top, self.height)
        parts = []
        for own in shares:
            length = (size - gap * (len(shares) - 1)) * own / sum(shares)
            parts.append(
                self._replace(left=start, width=length)
                if across
                else self._replace(top=start, height=length)
            )
            start += length + gap
        return parts


def literal(text: str) -> str:
    """A label would run [% … %] as an expression, and fill in $CURRENT_DATE."""
    pieces = (own.replace("$CURRENT", "[% char(36) %]CURRENT") for own in text.split("[%"))
    return "[% char(91) %]%".join(pieces)


class Paper:
    def __init__(self, project: Any, width: float, height: float, zoom: float) -> None:
        """Text and spacing are ``zoom`` times as large as on A4."""
        self.layout, self.zoom = QgsPrintLayout(project), zoom
        self.layout.initializeDefaults()
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))

    def height_of(self, text: str, width: float, points: float, bold: bool = False) -> float:
        font = lettering(points, bold=bold).font()
        font.setPixelSize(200)
        mm = points * self.zoom * _MM_PER_POINT / 200
        flags = Qt.TextFlag.TextWordWrap
        # A little narrower, since QGIS's versions wrap a little differently.
        room = QRectF(0, 0, 0.97 * width / mm, 1e6)
        return QFontMetricsF(font).boundingRect(room, flags, text).height() * mm * 1.04

    def text(
        self,
        text: str,
        box: Box,
        points: float,
        colour: str = INK,
        *,
        bold: bool = False,
        like: str = "",
    ) -> float:
        """Shrinks the letters until they fit, and returns the height used.

        With ``like``, the text holds expressions of ours, and takes as much room as that.
        """
        while points > 4 and self.height_of(like or text, box.width, points, bold) > box.height:
            points -= 0.25
        height = self.height_of(like or text, box.width, points, bold)
        label = self._add(QgsLayoutItemLabel(self.layout), box._replace(height=height))
        compat.set_label_text_format(label, lettering(points * self.zoom, colour, bold=bold))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setMargin(0)
        label.setText(text if like else literal(text))
        return height

    def map(self, box: Box, layers: list[Any], plane: str, bounds: tuple[float, ...]) -> Any:
        view = self._add(QgsLayoutItemMap(self.layout), box)
        view.setCrs(QgsCoordinateReferenceSystem(plane))
        view.setLayers(layers)
        view.setKeepLayerSet(True)
        view.setMapFlags(view.mapFlags() & ~QgsLayoutItemMap.MapItemFlag.ShowPartialLabels)
        view.setFrameEnabled(True)
        view.setFrameStrokeColor(QColor("#bbbbbb"))
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
        extent = QgsRectangle(*bounds)
        extent.scale(1.04)
        view.zoomToExtent(extent)
        return view

    def bearings(self, view: Any, box: Box) -> None:
        """A north arrow and a scale bar, side by side."""
        arrow = self._add(QgsLayoutItemPicture(self.layout), box._replace(width=box.height / 2))
        arrow.setPicturePath("base64:" + base64.b64encode(_NORTH).decode(), compat.SVG_PICTURE)
        arrow.setLinkedMap(view)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setLinkedMap(view)
        bar.setUnits(compat.KILOMETRES)
        bar.setUnitLabel(tr("km"))
        bar.setTextFormat(lettering(7 * self.zoom))
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        bar.setSegmentSizeMode(compat.FIT_WIDTH)
        bar.setMinimumBarWidth(18 * self.zoom)
        bar.setMaximumBarWidth(38 * self.zoom)
        bar.setHeight(1.3 * self.zoom)
        bar.setLabelBarSpace(self.zoom)
        self._add(bar, box._replace(left=box.left + box.height, top=box.top + self.zoom, width=1))
        bar.update()
        bar.resizeToMinimumWidth()

    def legend(self, box: Box, layers: list[Any]) -> float:
        """Returns the height used."""
        legend = QgsLayoutItemLegend(self.layout)
        legend.setAutoUpdateModel(False)
        legend.setBackgroundEnabled(False)
        legend.setBoxSpace(0)
        tree = legend.model().rootGroup()
        tree.removeAllChildren()
        for layer in layers:
            node = tree.addLayer(layer)
            node.setCustomProperty(
                "legend/title-label", textwrap.fill(layer.name(), _LEGEND_LETTERS)
            )
            if layer is not layers[0] and "dispatches" not in layer.source().rpartition("=")[2]:
                QgsLegendRenderer.setNodeLegendStyle(node, compat.LEGEND_HIDDEN)
        for shrink in 1, 0.92, 0.85, 0.78, 0.7, 0.6:
            zoom = self.zoom * shrink
            compat.set_legend_text_format(
                legend, compat.LEGEND_HEADING, lettering(8 * zoom, bold=True)
            )
            compat.set_legend_text_format(legend, compat.LEGEND_LABEL, lettering(7.5 * zoom))
            legend.setStyleMargin(compat.LEGEND_SYMBOL, QgsLegendStyle.Side.Top, 1.2 * zoom)
            legend.setStyleMargin(compat.LEGEND_HEADING, QgsLegendStyle.Side.Top, 2 * zoom)
            legend.setSymbolWidth(6 * zoom)
            legend.setSymbolHeight(3.4 * zoom)
            context = QgsRenderContext()
            context.setScaleFactor(300 / 25.4)
            size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
            if size.width() <= box.width and size.height() <= box.height:
                break
        self._add(legend, box._replace(width=size.width(), height=size.height()))
        return float(size.height())

    def _add(self, item: Any, box: Box) -> Any:
        self.layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*box))
        return item
