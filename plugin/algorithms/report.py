"""hypercube:report"""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
    QgsProject,
)

from ..._language import tr
from ..maps.exporting import drafts_for
from ..maps.report import report_of
from ..maps.workbook import write_workbook
from .base import Inputs
from .publishing import PublishingAlgorithm

_HELP = tr(
    "<p>Writes what a plan says in plain language, with maps, charts and tables, as one HTML file "
    "that can be sent on as it is.</p> <p>The workbook has the figures for every station and "
    "neighbourhood.</p>"
)


class Report(PublishingAlgorithm):
    def name(self) -> str:
        return "report"

    def displayName(self) -> str:
        return tr("Write a report")

    def shortDescription(self) -> str:
        return tr("A plan in plain language, and its tables for a spreadsheet.")

    def shortHelpString(self) -> str:
        return _HELP

    def tags(self) -> list[str]:
        return ["html", "excel", "spreadsheet", "export"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_plans()
        page = QgsProcessingParameterFileDestination("OUTPUT", tr("Report"), "HTML (*.html)")
        self.add(page, tr("It holds its own pictures."))
        tables = QgsProcessingParameterFileDestination(
            "OUTPUT_TABLES", tr("Tables"), "Excel (*.xlsx)", None, True, False
        )
        self.add(tables, tr("A sheet for each table of the plan."))

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        page = self.file(inputs, "OUTPUT", (".html", ".htm"))
        book = (
            self.file(inputs, "OUTPUT_TABLES", (".xlsx",))
            if inputs.given("OUTPUT_TABLES")
            else None
        )
        material = self.material(inputs, Path(QgsProcessingUtils.generateTempFilename("maps.gpkg")))

        def progress(share: float) -> None:
            if inputs.feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled. Nothing was written."))
            inputs.feedback.setProgress(100 * share)

        project, credit = QgsProject(), inputs.text("CREDIT") or ""
        text = report_of(project, material, self.title(inputs), credit, progress)
        with drafts_for(page) as folder:
            (folder / page.name).write_text(text, encoding="utf-8")
        if book is None:
            return {"OUTPUT": str(page)}
        with drafts_for(book) as folder:
            write_workbook(material.view, folder / book.name)
        return {"OUTPUT": str(page), "OUTPUT_TABLES": str(book)}
