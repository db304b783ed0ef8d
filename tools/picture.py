"""Draw a plan in the styles that its file carries: python tools/picture.py PLAN PNG [TITLE]"""

import os
import sys
from pathlib import Path
from typing import Any

import checkout  # noqa: F401
from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from hypercube_planner.plugin.maps.loading import add_plan


def draw(plan: Path, picture: Path, title: str) -> None:
    project = core.QgsProject()
    layers = add_plan(project, plan)
    layout = core.QgsPrintLayout(project)
    layout.initializeDefaults()

    # In UTM, since degrees would squash the map.
    atoms, lonlat = layers["atoms"], core.QgsCoordinateReferenceSystem("EPSG:4326")
    middle = core.QgsCoordinateTransform(atoms.crs(), lonlat, project).transform(
        layers["units"].extent().center()
    )
    utm = core.QgsCoordinateReferenceSystem(f"EPSG:{32601 + int(middle.x() + 180) // 6}")
    reached = core.QgsRectangle(layers["districts"].extent())
    extent = core.QgsCoordinateTransform(atoms.crs(), utm, project).transformBoundingBox(reached)
    view = _placed(layout, core.QgsLayoutItemMap(layout), 3, 3, 204, 204)
    view.setCrs(utm)
    view.setLayers([layer for layer in layers.values() if layer.isSpatial()])
    view.zoomToExtent(extent.buffered(extent.width() / 50))

    _text(layout, title, 13, 5, 8)
    story = [note["text"] for note in layers["notes"].getFeatures() if note["level"] == "result"]
    _text(layout, " ".join(story[:3]), 7.5, 13, 26)
    legend = _placed(layout, core.QgsLayoutItemLegend(layout), 208, 38, 86, 150)
    legend.setAutoUpdateModel(False)
    tree = legend.model().rootGroup()
    tree.removeAllChildren()
    for name in (
        "atoms",
        "units",
        "changes",
        "moves",
        "beats",
        "districts",
        "dispatches",
        "problems",
    ):
        if name in layers:
            tree.addLayer(layers[name])
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    for style, size in (core.QgsLegendStyle.Subgroup, 9), (core.QgsLegendStyle.SymbolLabel, 8):
        legend.setStyleFont(style, QFont("Sans", size))
    _text(layout, next(layers["summary"].getFeatures())["credit"] or "", 6.5, 202, 6)

    image = core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=130)
    if not image.save(str(picture)):
        raise OSError(f"{picture} could not be written")


def _placed(layout: Any, item: Any, *box: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*box))
    return item


def _text(layout: Any, text: str, points: float, top: float, height: float) -> None:
    label, font = _placed(layout, core.QgsLayoutItemLabel(layout), 210, top, 83, height), QFont()
    font.setPointSizeF(points)
    label.setFont(font)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setText(text)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = core.QgsApplication([], True)
    application.initQgis()
    source = Path(sys.argv[1])
    draw(source, Path(sys.argv[2]), sys.argv[3] if len(sys.argv) > 3 else source.stem)
    application.exitQgis()
