"""hypercube:compare"""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
)

from ..._language import tr
from ..background import Reporter, run_engine
from ..maps import loading, styles
from .base import Inputs
from .geopackage import GeoPackageAlgorithm

_TITLES = {
    "units": tr("Change in workload (points)"),
    "moves": tr("Moves"),
    "atoms": tr("Change in mean response"),
    "summary": tr("Before and after"),
    "notes": tr("Findings and warnings"),
}
_NUMBERS = {
    "MEAN_RESPONSE_CHANGE": ("mean_response_min", tr("Change in mean response (minutes)")),
    "WITHIN_TARGET_CHANGE": ("within_target", tr("Change in the share within the target")),
}
_HELP = tr(
    "<p>Shows who gains and who loses if one plan gives way to another, by neighbourhood and by "
    "station. Both must have the same neighbourhoods.</p> <p>Each change is the other plan's "
    "figure less the first's. A change that a simulation's own error could explain is marked as "
    "within the noise.</p>"
)


class Compare(GeoPackageAlgorithm):
    def name(self) -> str:
        return "compare"

    def displayName(self) -> str:
        return tr("Compare two plans")

    def shortDescription(self) -> str:
        return tr("Shows who gains and who loses.")

    def shortHelpString(self) -> str:
        return _HELP

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_plan("PLAN", tr("Plan (before)"), tr("The baseline."))
        self.add_plan("OTHER", tr("Other plan (after)"), tr("The plan that would replace it."))
        self.add_geopackage(tr("Differences"), tr("One file of styled layers."))
        for name, (_, label) in _NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("What the results say")))
        for name in "atoms", "units", "moves", "summary":
            self.addOutput(QgsProcessingOutputVectorLayer(f"OUTPUT_{name.upper()}", _TITLES[name]))

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        paths, target = (inputs.path("PLAN"), inputs.path("OTHER")), self.destination(inputs)
        in_use = self.is_open(target)

        def job(reporter: Reporter) -> tuple[Path, list[str], dict[str, float], list[str]]:
            import pandas as pd

            from ...engine._notes import Note, Notes
            from ...engine.planning import Plan
            from ...engine.planning._geopackage import write_tables
            from ...engine.planning.desk._comparison import compare

            plan, other = map(Plan.load, paths)
            found = compare(plan, other, Notes(reporter.note))
            notes = [*(Note("result", text) for text in found.story), *found.notes]
            tables = found.layers | {"notes": pd.DataFrame(notes)}
            saved = write_tables(
                tables,
                target,
                credit=other.summary["credit"] or plan.summary["credit"],
                styles=styles.for_comparison(found),
                in_use=in_use,
                progress=reporter.progress,
            )
            changes = found.layers["summary"].set_index("measure")["change"].to_dict()
            return saved, found.story, changes, [name for name in _TITLES if len(tables[name])]

        saved, story, changes, filled = run_engine(job, inputs.feedback)
        self.announce(inputs, target, saved, story)
        if inputs.switch("LOAD_PLAN") and inputs.context.project():
            loading.load_on_completion(inputs.context, saved, filled, _TITLES)
        return {
            "OUTPUT": str(saved),
            "SUMMARY": " ".join(story),
            **{name: changes[field] for name, (field, _) in _NUMBERS.items()},
            **{
                f"OUTPUT_{own.upper()}": loading.uri(saved, own)
                for own in _TITLES
                if own != "notes"
            },
        }
