"""Runs inside the real QGIS desktop: the menu, and the algorithms' dialogs."""

import processing
import qgis.utils
from desktop_driver import dock, iface, menu, pause, picture, seen, start, wait_until
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QGroupBox, QLabel, QTextEdit


def plan_layers():
    group = QgsProject.instance().layerTreeRoot().findGroup("Plan")
    return len(group.children()) if group else 0


def explore():
    seen["menu"] = [text for text in menu() if text]
    bar = iface.messageBar()
    seen["notices"] = [own.toPlainText() for own in bar.findChildren(QTextEdit)]
    seen["notices"] += [own.text() for own in bar.findChildren(QLabel)]
    if "Install missing packages…" in seen["menu"]:
        picture(iface.mainWindow(), "missing")
        return

    # Three in a row, each on one of Qt's worker threads.
    for count in 1, 2, 3:
        menu()["Try an example"].trigger()
        wait_until(lambda count=count: len(dock().desk.scenarios) == count)
    seen["scenarios"] = [own.name for own in dock().desk.scenarios]

    from hypercube_planner.plugin import example_town, folders

    parameters = example_town.parameters(example_town.write_example(folders.example()))
    dialog = processing.createAlgorithmDialog("hypercube:evaluate", parameters)
    dialog.resize(1000, 1500)
    dialog.show()
    picture(dialog, "evaluate")
    advanced = dialog.findChild(QGroupBox, "grpAdvanced")
    advanced.setProperty("collapsed", False)
    picture(advanced, "advanced")
    dialog.runButton().click()
    wait_until(lambda: plan_layers() >= 7)
    picture(dialog, "log")
    seen["log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    seen["layers"] = plan_layers()
    dialog.close()
    for name in (
        "travelmatrix",
        "locate",
        "districts",
        "fleet",
        "compare",
        "map",
        "report",
        "fit",
        "atoms",
    ):
        dialog = processing.createAlgorithmDialog(f"hypercube:{name}")
        dialog.resize(1000, 950)
        dialog.show()
        picture(dialog, name)
        dialog.close()

    import osmnx

    seen["osmnx"] = osmnx.__file__
    menu()["Try an example"].trigger()
    pause(100)
    qgis.utils.unloadPlugin("hypercube_planner")
    pause(300)
    seen["left"] = [*menu(), QgsApplication.processingRegistry().providerById("hypercube")]


start(explore)
