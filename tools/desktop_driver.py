"""Working the real QGIS desktop from a script that runs inside it. See `Profile.desktop`."""

import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QMetaObject, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent, QTextDocument
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

iface: Any = qgis.utils.iface
FOLDER = Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"])
#: What the script reports.
seen: dict[str, Any] = {}


def start(script: Callable[[], None]) -> None:
    def main() -> None:
        errors: list[str] = []
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        try:
            script()
        except Exception:
            errors.append(traceback.format_exc())
        (FOLDER / "seen.json").write_text(json.dumps(seen | {"errors": errors}))
        QgsProject.instance().clear()  # or QGIS asks about unsaved work
        iface.actionExit().trigger()

    QTimer.singleShot(500, main)


def pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(done: Callable[[], Any]) -> None:
    deadline = time.monotonic() + 120
    while not done():
        if time.monotonic() > deadline:
            raise TimeoutError
        pause(20)


def menu() -> dict[str, Any]:
    found = [own for own in iface.pluginMenu().actions() if own.text() == "Hypercube Planner"]
    return (
        {own.text(): own for own in found[0].menu().actions() if own.isVisible()} if found else {}
    )


def dock() -> Any:
    return qgis.utils.plugins["hypercube_planner"].dock


def settle() -> None:
    """Wait for the desk's final answer."""
    desk = dock().desk
    wait_until(lambda: not desk.is_stale and desk.answer.stage in ("accurate", "failed"))
    pause(50)


def text_of(label: Any) -> str:
    document = QTextDocument()
    document.setHtml(label.text())
    return " ".join(document.toPlainText().split())


def picture(widget: Any, name: str) -> None:
    pause(600)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    pause(200)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def pixel_of(layer_name: str, field: str, value: Any) -> Any:
    """Where a feature of one of the desk's layers is on the canvas."""
    layer, canvas = dock().on_map.layers.layers()[layer_name], iface.mapCanvas()
    shape = next(own.geometry() for own in layer.getFeatures() if own[field] == value)
    to_map = QgsCoordinateTransform(
        layer.crs(), canvas.mapSettings().destinationCrs(), QgsProject.instance()
    )
    point = canvas.getCoordinateTransform().transform(
        to_map.transform(shape.pointOnSurface().asPoint())
    )
    return QPoint(round(point.x()), round(point.y()))


def mouse(*pixels: Any) -> None:
    """Press at the first, and release at the last."""
    left, none, kinds = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, QEvent.Type
    for kind, pixel, button, held in (
        (kinds.MouseButtonPress, pixels[0], left, left),
        *((kinds.MouseMove, own, none, left) for own in pixels[1:]),
        (kinds.MouseButtonRelease, pixels[-1], left, none),
    ):
        event = QMouseEvent(kind, QPointF(pixel), button, held, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(iface.mapCanvas().viewport(), event)


def answering(text: Any, action: Callable[[], Any]) -> None:
    """Do what opens a dialog, type into it, and accept it."""

    def answer() -> None:
        dialog = QApplication.activeModalWidget()
        if dialog is None:
            QTimer.singleShot(50, answer)
        else:
            (dialog.findChild(QLineEdit, "fileNameEdit") or dialog.findChild(QLineEdit)).setText(
                str(text)
            )
            QMetaObject.invokeMethod(dialog, "accept")

    QTimer.singleShot(50, answer)
    action()


def action_in(owner: Any, text: str) -> Any:
    return next(own for own in owner.actions() if own.text() == text)
