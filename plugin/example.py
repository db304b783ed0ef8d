"""The "Try an example" command: the made-up town, through the same algorithm as a real one."""

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)

from .._language import tr
from . import example_town, folders
from .maps.loading import add_plan, zoom_to


class _Feedback(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = error


class ExampleRun:
    """Starts in the background when made, and shows the plan when it is ready."""

    def __init__(self, iface: Any) -> None:
        self._iface, self.running = iface, True
        self._context, self._feedback = QgsProcessingContext(), _Feedback()
        parameters = example_town.parameters(example_town.write_example(folders.example()))
        parameters["OUTPUT"] = QgsProcessingUtils.generateTempFilename("Larkmouth.gpkg")
        algorithm = QgsApplication.processingRegistry().algorithmById("hypercube:evaluate")
        self.task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self._feedback)
        self.task.executed.connect(self._show)
        QgsApplication.taskManager().addTask(self.task)

    def _show(self, succeeded: bool, results: dict[str, Any]) -> None:
        self.running = False
        bar = self._iface.messageBar()
        if not succeeded:
            if not self._feedback.isCanceled():
                bar.pushCritical(tr("The example failed"), self._feedback.error)
            return
        layers = add_plan(QgsProject.instance(), Path(results["OUTPUT"]))
        zoom_to(self._iface.mapCanvas(), layers["atoms"])
        bar.pushMessage(
            tr("Larkmouth, a made-up town"),
            tr(
                "help arrives in {MEAN_RESPONSE:.1f} minutes on average.",
                MEAN_RESPONSE=results["MEAN_RESPONSE"],
            ),
            tr(
                "{SUMMARY}\n\nThe example's input files are in {example}",
                SUMMARY=results["SUMMARY"],
                example=folders.example(),
            ),
            Qgis.MessageLevel.Success,
            0,
        )
