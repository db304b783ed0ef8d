"""Runs inside the real QGIS desktop: a meeting at the planning desk, by mouse and button."""

import hashlib
import shutil
import sys
import threading
from pathlib import Path

import qgis.utils
from desktop_driver import (
    FOLDER,
    action_in,
    answering,
    dock,
    iface,
    menu,
    mouse,
    pause,
    picture,
    pixel_of,
    seen,
    settle,
    start,
    text_of,
    wait_until,
)
from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapTool
from qgis.PyQt.QtWidgets import QDialog, QDockWidget

project = QgsProject.instance()


def station(name):
    return pixel_of("units", "unit_id", name)


def ward(number):
    return pixel_of("atoms", "atom_id", f"Ward {number}")


def panel():
    settle()
    return text_of(dock().results.figures)


def tool(title):
    action_in(dock().results.toolbar, title).trigger()


def on_map(layer, key, field):
    return {own[key]: own[field] for own in dock().on_map.layers.layers()[layer].getFeatures()}


def traces():
    toolbar = [own.text() for own in iface.pluginToolBar().actions()]
    return {
        "menu": list(menu()),
        "toolbar": toolbar,
        "docks": [
            own.objectName()
            for own in iface.mainWindow().findChildren(QDockWidget)
            if "yper" in own.objectName()
        ],
        "provider": QgsApplication.processingRegistry().providerById("hypercube") is not None,
        "threads": [own.name for own in threading.enumerate() if "Hypercube" in own.name],
        "tools": [
            type(own).__name__
            for own in iface.mapCanvas().findChildren(QgsMapTool)
            if "hypercube" in type(own).__module__
        ],
        "marks": len(iface.mapCanvas().scene().items()),
        "desk": [
            own.name() for own in project.mapLayers().values() if own.providerType() == "memory"
        ],
        "groups": [
            own.name()
            for own in project.layerTreeRoot().findGroups()
            if own.name() == "Planning desk"
        ],
        "tasks": QgsApplication.taskManager().countActiveTasks(),
    }


def watch_main_thread(frame, event, argument):
    if event == "call" and "/hypercube_planner/engine/" in frame.f_code.co_filename:
        seen["engine on the main thread"].append(frame.f_code.co_name)


def first_clicks():
    action_in(iface.pluginToolBar(), "Planning desk").trigger()
    dock().setup.example_button.click()
    wait_until(lambda: dock().desk.current)
    seen["baseline"] = panel()
    seen["atoms on the map"] = len(on_map("atoms", "atom_id", "mean_response_min"))
    answering(FOLDER / "first.pdf", dock().results.export_button.click)
    picture(iface.mainWindow(), "desk")
    seen["inputs"] = [box.currentText() for box in dock().setup.layers.values()]


def drag_and_undo():
    page, stages = dock().results, []

    def record():
        stages.append([dock().desk.answer.stage, text_of(page.status)])

    dock().desk.answered.connect(record)
    before = on_map("atoms", "atom_id", "mean_response_min")
    mouse(station("Harbour"), ward(50), ward(2))
    seen["at once"] = text_of(page.status)
    seen["dragged"], seen["stages"] = panel(), list(stages)
    seen["dropped off by"] = (station("Harbour") - ward(2)).manhattanLength()
    seen["ward 2 gain"] = (
        before["Ward 2"] - on_map("atoms", "atom_id", "mean_response_min")["Ward 2"]
    )
    page.undo.trigger()
    seen["undone"] = panel()
    page.redo.trigger()
    seen["redone"] = panel()
    # Many in a row, with no time to answer any but the last.
    for rate in 2, 5, 1, 4:
        page.calls.setValue(rate)
        pause(15)
    for _ in range(4):
        page.undo.trigger()
    seen["after a flurry"] = panel()
    pause(1000)
    seen["later"] = panel()
    dock().desk.answered.disconnect(record)


def other_tools():
    page = dock().results
    mouse(station("Central"))
    seen["station"] = text_of(page.details)
    mouse(ward(30))
    seen["atom"] = text_of(page.details)
    tool("Add a unit")
    mouse(ward(90))
    mouse(station("Hillside"))
    settle()
    tool("Remove a unit")
    mouse(station("Central"))
    settle()
    seen["counts"] = on_map("units", "unit_id", "unit_count")
    tool("Paint a district")
    mouse(station("Northgate"))
    mouse(ward(40), ward(42))
    settle()
    seen["painted"] = [on_map("atoms", "atom_id", "district")[f"Ward {n}"] for n in (40, 41, 42)]
    page.calls.setValue(40)
    seen["overloaded"] = [panel(), text_of(page.status), page.export_button.isEnabled()]
    page.undo.trigger()
    settle()
    tool("Inspect or move")
    edits = len(dock().desk.current.edits)
    iface.mapCanvas().zoomByFactor(8)
    mouse(station("Mill Lane"), iface.mapCanvas().rect().topLeft() + station("Mill Lane") / 50)
    settle()
    seen["refused"] = len(dock().desk.current.edits) == edits
    iface.mapCanvas().zoomByFactor(1 / 8)
    for at in range(page.themes.count()):
        page.themes.activated.emit(at)
        picture(iface.mapCanvas(), f"theme {at}")


def save_and_reopen():
    page = dock().results
    answering("Plan B", page.save.trigger)
    wait_until(lambda: len(dock().desk.scenarios) == 2)
    seen["saved"] = panel()
    page.calls.setValue(3)
    seen["unsaved"] = panel()
    (FOLDER / "here").mkdir()
    assert project.write(str(FOLDER / "here" / "meeting.qgz"))
    project.clear()
    seen["cleared"] = [len(dock().desk.scenarios), len(project.mapLayers())]
    shutil.move(FOLDER / "here", FOLDER / "there")
    assert project.read(str(FOLDER / "there" / "meeting.qgz"))
    seen["reopened"] = panel()
    seen["scenarios"] = [[own.name, own.path.parent.name] for own in dock().desk.scenarios]
    seen["desk groups"] = [own.name() for own in project.layerTreeRoot().findGroups()].count(
        "Planning desk"
    )
    (layout,) = project.layoutManager().printLayouts()
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=50).save(str(FOLDER / "kept.png"))
    page.undo.trigger()
    seen["undone after reopening"] = panel()
    answering(FOLDER / "second.pdf", page.export_button.click)
    answering(FOLDER / "report.html", action_in(page.share_menu, "Report and spreadsheet…").trigger)


def search_from_the_desk():
    dock().results.scenarios.activated.emit(0)
    settle()
    action_in(dock().results.improve_menu, "Redraw districts…").trigger()
    dialog = next(
        own for own in iface.mainWindow().findChildren(QDialog) if hasattr(own, "runButton")
    )
    dialog.runButton().click()
    wait_until(lambda: len(dock().desk.scenarios) == 3)
    settle()
    dialog.close()
    seen["searched"] = dock().desk.current.name


def own_layers():
    project.clear()
    folder = Path(QgsApplication.qgisSettingsDirPath(), "hypercube_planner", "example")
    files = folder / "neighbourhoods.geojson", folder / "stations.geojson"
    sums = [hashlib.sha256(own.read_bytes()).digest() for own in files]
    layers = project.addMapLayers([QgsVectorLayer(str(own), own.stem) for own in files])
    page = dock().setup
    page.source.setCurrentIndex(page.source.findData("OSM_FILE"))
    page.osm_file.setFilePath(str(folder / "larkmouth.osm"))
    page.numbers["CALLS_PER_HOUR"].setValue(12)
    wait_until(lambda: "busy" in text_of(page.load))
    seen["guessed"] = {name: box.currentField() for name, box in page.fields.items()}
    seen["too heavy"] = [text_of(page.load), page.run_button.isEnabled()]
    page.fields["DEMAND"].setField("name")
    wait_until(lambda: "busy" not in text_of(page.load))
    seen["wrong field"] = text_of(page.load)
    page.fields["DEMAND"].setField("population")
    page.numbers["CALLS_PER_HOUR"].setValue(3.5)
    page.numbers["TARGET_MINUTES"].setValue(6)
    wait_until(page.run_button.isEnabled)
    seen["load"] = text_of(page.load)
    page.run_button.click()
    wait_until(lambda: dock().desk.current)
    seen["own"] = panel()
    mouse(station("Harbour"), ward(2))
    settle()
    untouched = sums == [hashlib.sha256(own.read_bytes()).digest() for own in files]
    seen["untouched"] = untouched and not any(own.isEditable() for own in layers)


def meeting():
    iface.mainWindow().resize(1400, 950)
    qgis.utils.unloadPlugin("hypercube_planner")
    pause(200)
    seen["without"] = traces()
    qgis.utils.loadPlugin("hypercube_planner")
    qgis.utils.startPlugin("hypercube_planner")
    seen["engine on the main thread"] = []
    sys.setprofile(watch_main_thread)
    for step in (
        first_clicks,
        drag_and_undo,
        other_tools,
        save_and_reopen,
        search_from_the_desk,
        own_layers,
    ):
        step()
    sys.setprofile(None)
    mouse(station("Central"))
    dock().results.calls.setValue(4)
    dock().try_example()
    pause(30)
    seen["with"] = traces()
    qgis.utils.unloadPlugin("hypercube_planner")
    pause(1000)
    seen["left"] = traces()


start(meeting)
