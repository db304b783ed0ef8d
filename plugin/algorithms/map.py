"""hypercube:map"""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
    QgsProject,
)

from ..._language import tr
from .. import folders
from ..maps import exporting, loading, sheets, themes
from .base import Inputs
from .publishing import PublishingAlgorithm

_ORIENTATIONS = {
    "auto": tr("To suit the region"),
    "landscape": tr("Landscape"),
    "portrait": tr("Portrait"),
}
_PAPERS = {"A4": "A4", "A3": "A3", "Letter": tr("Letter")}
_HELP = tr(
    "<p>Makes a finished map of a plan, with a legend, a scale bar, the key figures and the "
    "assumptions.</p> <p>The layout stays in the project, under <i>Project > Layouts</i>, where "
    "you can edit it and export it again.</p>"
)


class Map(PublishingAlgorithm):
    def name(self) -> str:
        return "map"

    def displayName(self) -> str:
        return tr("Print a map")

    def shortDescription(self) -> str:
        return tr("A finished map of a plan, as PDF, PNG or SVG.")

    def shortHelpString(self) -> str:
        return _HELP

    def tags(self) -> list[str]:
        return ["layout", "atlas", "pdf", "print", "export"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_plans()
        self.add_choice("THEME", tr("Theme"), themes.THEMES, tr("The last two need a baseline."))
        self.add_choice("PAPER", tr("Paper"), _PAPERS, tr("Larger paper has room for more labels."))
        self.add_choice(
            "ORIENTATION",
            tr("Orientation"),
            _ORIENTATIONS,
            tr("A wide region gets a wide page."),
            advanced=True,
        )
        self.add_switch(
            "ATLAS",
            tr("A page for each district"),
            False,
            tr("One PDF of many pages, or numbered PNG or SVG files."),
        )
        self.add_switch(
            "KEEP_LAYOUT",
            tr("Keep the layout in the project"),
            True,
            tr("Its layers are kept too, in a group that is turned off."),
            advanced=True,
        )
        kinds = "PDF (*.pdf);;PNG (*.png);;SVG (*.svg)"
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), kinds),
            tr("PDF, PNG or SVG."),
        )
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the layout")))

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        path = self.file(inputs, "OUTPUT", exporting.KINDS)
        options = sheets.Options(
            inputs.choice("THEME", themes.THEMES),
            self.title(inputs),
            inputs.choice("PAPER", _PAPERS),
            inputs.choice("ORIENTATION", _ORIENTATIONS),
            inputs.text("CREDIT") or "",
            inputs.switch("ATLAS"),
        )
        if options.theme in themes.NEED_BASELINE and not inputs.given("BASELINE"):
            raise QgsProcessingException(
                tr(
                    'The theme "{theme}" compares two plans. Choose a baseline too.',
                    theme=themes.THEMES[options.theme],
                )
            )
        keep = inputs.switch("KEEP_LAYOUT") and inputs.context.project() is not None
        project = inputs.context.project() if keep else QgsProject()
        name, copy = f"{options.title} - {themes.THEMES[options.theme]}", None
        if keep:
            name = folders.unused(name, project.layoutManager().layoutByName)
            copy = folders.new_plan_file(project, tr("Map of {name}", name=name))
        copy = copy or Path(QgsProcessingUtils.generateTempFilename("map.gpkg"))
        sheet = sheets.sheet_of(project, self.material(inputs, copy), options)
        files = exporting.export(sheet.layout, path, inputs.feedback)
        if len(files) > 1:
            inputs.feedback.pushInfo(
                tr('The pages are "{first}" to "{last}".', first=files[0].name, last=files[-1].name)
            )
        if keep:
            _keep(project, sheet, name)
        return {"OUTPUT": str(files[0]), "LAYOUT": name if keep else ""}


def _keep(project: Any, sheet: sheets.Sheet, name: str) -> None:
    group = project.layerTreeRoot().addGroup(tr("Map of {name}", name=name))
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for layer in sheet.layers:
        layer.setCustomProperty(loading.OUTPUT, "map")
        group.addLayer(project.addMapLayer(layer, False))
    sheet.layout.setName(name)
    project.layoutManager().addLayout(sheet.layout)
