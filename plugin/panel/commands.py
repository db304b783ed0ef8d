"""The panel's way to the algorithms: it runs them, or opens their dialogs."""

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsSettings,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from ..._language import tr
from .. import folders
from ..maps import themes
from .desk import Desk

TITLE = "Hypercube Planner"
_LAST_FOLDER = "hypercube_planner/last_folder"


class _Feedback(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = error


class Commands(QObject):
    running = pyqtSignal(bool)
    progressed = pyqtSignal(int)
    failed = pyqtSignal(str)

    def __init__(self, iface: Any, desk: Desk) -> None:
        super().__init__()
        self._iface, self._desk = iface, desk
        self._task: Any = None
        self._dialogs: list[Any] = []

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def evaluate(self, parameters: dict[str, Any], name: str) -> None:
        """In the background. The plan becomes the baseline."""
        path = folders.new_plan_file(self._desk.project, name)
        context, feedback = self._context(), _Feedback()
        values = parameters | {"OUTPUT": str(path), "LOAD_PLAN": False}
        task = self._task = QgsProcessingAlgRunnerTask(
            _algorithm("evaluate"), values, context, feedback
        )

        def done(succeeded: bool, results: dict[str, Any]) -> None:
            # This closure also keeps the context and the feedback for as long as the task lives.
            if self._task is not task or context is None:
                return
            self._task = None
            self.running.emit(False)
            if succeeded:
                self._desk.open(Path(results["OUTPUT"]), name, as_baseline=True)
            elif not feedback.isCanceled():
                self.failed.emit(feedback.error)

        task.executed.connect(done)
        task.progressChanged.connect(self._progress)
        self.running.emit(True)
        QgsApplication.taskManager().addTask(task)

    def cancel(self, *, wait: bool = False) -> None:
        task, self._task = self._task, None
        if task is not None and not sip.isdeleted(task):
            task.cancel()
            if wait:
                task.waitForFinished(0)
            self.running.emit(False)

    def close(self) -> None:
        self.cancel(wait=True)
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()

    def plan_dialog(self, algorithm: str, parameters: dict[str, Any], name: str) -> None:
        """The plan that it makes comes to the desk."""
        dialog = self._dialog(algorithm, parameters | {"LOAD_PLAN": False})

        def finished(succeeded: bool, results: dict[str, Any]) -> None:
            if results.get("OUTPUT") and self._desk.worker.is_alive:
                path = Path(results["OUTPUT"])
                title = name if path.stem == "OUTPUT" else path.stem
                self._desk.open(path, title, as_baseline="PLAN" not in parameters)

        dialog.algorithmFinished.connect(finished)

    def improve(self, algorithm: str, name: str) -> None:
        self._desk.with_file(lambda path: self.plan_dialog(algorithm, {"PLAN": str(path)}, name))

    def publish_dialog(self, algorithm: str) -> None:
        values = self._shown()
        self._desk.with_file(lambda path: self._dialog(algorithm, values | {"PLAN": str(path)}))

    def compare_dialog(self) -> None:
        if (baseline := self._desk.baseline) is not None:
            before = str(baseline.path)
            self._desk.with_file(
                lambda path: self._dialog("compare", {"PLAN": before, "OTHER": str(path)})
            )

    def export_map(self) -> None:
        self._export("map", tr("Export the map"), "PDF (*.pdf);;PNG (*.png);;SVG (*.svg)")

    def export_report(self) -> None:
        self._export("report", tr("Write a report"), "HTML (*.html)")

    def ask_for_plan(self) -> None:
        folder = QgsSettings().value(_LAST_FOLDER, str(Path.home()))
        name, _ = QFileDialog.getOpenFileName(
            self._iface.mainWindow(), tr("Open a plan"), folder, "GeoPackage (*.gpkg)"
        )
        if name:
            self._desk.open(Path(name), Path(name).stem)

    def _export(self, algorithm: str, title: str, kinds: str) -> None:
        values, settings = self._shown(), QgsSettings()
        stem = folders.file_name(values.get("TITLE", ""))
        start = Path(
            settings.value(_LAST_FOLDER, str(Path.home())),
            stem + kinds[kinds.index("*") + 1 : kinds.index(")")],
        )
        name, kind = QFileDialog.getSaveFileName(self._iface.mainWindow(), title, str(start), kinds)
        if not name:
            return
        target = (
            Path(name)
            if f"*{Path(name).suffix.lower()})" in kinds
            else Path(name + kind[kind.index("*") + 1 : -1])
        )
        settings.setValue(_LAST_FOLDER, str(target.parent))
        values["OUTPUT"] = str(target)
        if algorithm == "report":
            beside = folders.unused(
                target.stem, lambda own: target.with_name(f"{own}.xlsx").exists()
            )
            values["OUTPUT_TABLES"] = str(target.with_name(f"{beside}.xlsx"))
        self._desk.with_file(lambda path: self._publish(algorithm, values | {"PLAN": str(path)}))

    def _publish(self, algorithm: str, values: dict[str, Any]) -> None:
        feedback = _Feedback()
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            results, succeeded = _algorithm(algorithm).run(values, self._context(), feedback)
        finally:
            QApplication.restoreOverrideCursor()
        if not succeeded:
            self.failed.emit(feedback.error)
            return
        files = [Path(results[own]) for own in ("OUTPUT", "OUTPUT_TABLES") if own in results]
        links = [
            f'<a href="{escape(QUrl.fromLocalFile(str(own)).toString())}">{escape(own.name)}</a>'
            for own in files
        ]
        self._iface.messageBar().pushMessage(
            TITLE, tr("Saved {files}", files=", ".join(links)), Qgis.MessageLevel.Success, 15
        )

    def _shown(self) -> dict[str, Any]:
        """The parameters for a map or a report of what the desk shows."""
        desk, scenario = self._desk, self._desk.current
        if scenario is None or desk.baseline is None:
            return {}
        values: dict[str, Any] = {
            "TITLE": tr("Changes to {name}", name=scenario.name)
            if scenario.edits
            else scenario.name
        }
        differs = scenario.edits or scenario is not desk.baseline
        if differs and not desk.answer.message:
            values["BASELINE"] = str(desk.baseline.path)
        if desk.theme in themes.THEMES and (desk.theme != "change" or "BASELINE" in values):
            values["THEME"] = list(themes.THEMES).index(desk.theme)
        return values

    def _dialog(self, algorithm: str, parameters: dict[str, Any]) -> Any:
        import processing

        dialog = processing.createAlgorithmDialog(f"hypercube:{algorithm}", parameters)
        self._dialogs = [own for own in self._dialogs if not sip.isdeleted(own)] + [dialog]
        dialog.show()
        return dialog

    def _context(self) -> Any:
        context = QgsProcessingContext()
        context.setProject(self._desk.project)
        return context

    def _progress(self, percent: float) -> None:
        self.progressed.emit(round(percent))


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"hypercube:{name}")
