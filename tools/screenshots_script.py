"""Runs inside the QGIS desktop, for screenshots.py."""

from desktop_driver import (
    FOLDER,
    answering,
    dock,
    iface,
    mouse,
    pause,
    picture,
    pixel_of,
    settle,
    start,
    text_of,
    wait_until,
)
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QDockWidget


def shoot() -> None:
    window, panel = iface.mainWindow(), dock()
    window.findChild(QDockWidget, "Browser").hide()
    window.resize(1280, 860)
    panel.try_example()
    window.resizeDocks([panel], [320], Qt.Orientation.Horizontal)
    wait_until(lambda: panel.desk.current)
    settle()
    picture(window, "desk")
    answering(FOLDER / "map.png", panel.results.export_button.click)
    QImage(str(FOLDER / "map.png")).scaledToWidth(
        1100, Qt.TransformationMode.SmoothTransformation
    ).save(str(FOLDER / "map.png"))
    iface.messageBar().clearWidgets()
    mouse(pixel_of("atoms", "atom_id", "Ward 30"))
    panel.desk.set_theme("within")
    picture(window, "inspect")
    panel.on_map.put_tools_down()
    panel.on_map.use(panel.on_map.tools[0])
    mouse(pixel_of("units", "unit_id", "Hillside"), pixel_of("atoms", "atom_id", "Ward 73"))
    panel.desk.set_theme("change")
    settle()
    picture(window, "what-if")

    QgsProject.instance().clear()
    town = f"{QgsApplication.qgisSettingsDirPath()}/hypercube_planner/example"
    layers = [
        QgsVectorLayer(f"{town}/{own}.geojson", own) for own in ("neighbourhoods", "stations")
    ]
    QgsProject.instance().addMapLayers(layers)
    panel.setup.numbers["CALLS_PER_HOUR"].setValue(3.5)
    wait_until(lambda: "busy" in text_of(panel.setup.load))
    pause(100)
    picture(panel, "set-up")


start(shoot)
