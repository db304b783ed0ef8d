"""Runs inside the real QGIS desktop, and writes what it saw to $REPORT."""

import json
import os
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QGroupBox, QLabel, QTextEdit

iface, report, seen = qgis.utils.iface, Path(os.environ["REPORT"]), {}


def wait_until(done):
    deadline = time.monotonic() + 120
    while not done():
        assert time.monotonic() < deadline, "timed out"
        pause(50)


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def menu():
    found = [own for own in iface.pluginMenu().actions() if own.text() == "Hypercube Planner"]
    return (
        {own.text(): own for own in found[0].menu().actions() if own.isVisible()} if found else {}
    )


def groups():
    return [len(node.children()) for node in QgsProject.instance().layerTreeRoot().children()]


def picture(widget, name):
    pause(800)
    widget.grab().save(str(report.with_name(f"{name}.png")))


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
        wait_until(lambda count=count: len(groups()) == count)
        if count == 1:
            picture(iface.mainWindow(), "example")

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
    wait_until(lambda: len(groups()) == 4 and groups()[0] == groups()[1])
    picture(dialog, "log")
    seen["log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    seen["groups"] = groups()
    dialog.close()
    for name in "travelmatrix", "locate", "districts", "fleet":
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


def main():
    try:
        explore()
    except Exception:
        seen["error"] = traceback.format_exc()
    report.write_text(json.dumps(seen))
    QgsProject.instance().clear()  # or QGIS asks about the temporary layers
    iface.actionExit().trigger()


QTimer.singleShot(500, main)
