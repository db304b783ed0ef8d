"""The outputs of every algorithm that writes a plan."""

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFileDestination,
)

from ..._language import tr
from ..background import Reporter, run_engine
from ..maps import loading, styles
from ..maps.exporting import check_destination
from .base import Inputs, require_packages
from .geopackage import GeoPackageAlgorithm

_NUMBERS = {
    "MEAN_TRAVEL": ("mean_travel_min", tr("Mean travel (minutes)")),
    "MEAN_RESPONSE": ("mean_response_min", tr("Mean response (minutes)")),
    "P90_RESPONSE": ("p90_response_min", tr("90th percentile of response (minutes)")),
    "WITHIN_TARGET": ("within_target", tr("Share of calls within the target (0 to 1)")),
    "P_WAIT": ("p_wait", tr("Share of calls that wait (0 to 1)")),
    "P_LOST": ("p_lost", tr("Share of calls that get no unit (0 to 1)")),
}
_LAYERS = (
    "atoms",
    "units",
    "districts",
    "dispatches",
    "summary",
    "problems",
    "beats",
    "call_types",
    "atoms_by_type",
)


class _Saved(NamedTuple):
    path: Path
    summary: dict[str, Any]
    story: list[str]
    warnings: int
    filled: list[str]


class PlanAlgorithm(GeoPackageAlgorithm):
    """A subclass calls `add_plan_outputs`, and ends its `perform` with `write_plan`."""

    #: Its further outputs: layers of the plan, and by name a field of the summary and a label.
    MORE_LAYERS: tuple[str, ...] = ()
    MORE_NUMBERS: dict[str, tuple[str, str]] = {}
    SAVES_WHEN_CANCELLED = False

    def add_plan_outputs(self, title: str = tr("Plan")) -> None:
        self.add_geopackage(title, tr("One file with the inputs, the results and their styles."))
        for name, (_, label) in (_NUMBERS | self.MORE_NUMBERS).items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("What the results say")))
        for name in _LAYERS + self.MORE_LAYERS:
            label = loading.TITLES[name]
            self.addOutput(QgsProcessingOutputVectorLayer(f"OUTPUT_{name.upper()}", label))

    def add_plot(self, help: str) -> None:
        kinds = "HTML (*.html);;PNG (*.png);;SVG (*.svg);;PDF (*.pdf)"
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT_PLOT", tr("Plot"), kinds, None, True),
            help,
        )

    def plot_path(self, inputs: Inputs) -> Path | None:
        if not inputs.given("OUTPUT_PLOT"):
            return None
        require_packages({"matplotlib": "3.3"})
        path = Path(self.parameterAsFileOutput(inputs.values, "OUTPUT_PLOT", inputs.context))
        check_destination(path, (".html", ".png", ".svg", ".pdf"))
        return path

    def write_plan(
        self, inputs: Inputs, path: Path, make: Any, plot: Path | None = None
    ) -> dict[str, Any]:
        """``make`` runs inside `run_engine`, with a progress and a note callback."""
        in_use = self.is_open(path)

        def job(reporter: Reporter) -> _Saved:
            from ...engine._progress import part
            from ...engine.planning import _geopackage, _plan_file

            _geopackage.check_destination(path)
            plan = make(part(reporter.progress, 0, 0.9), reporter.note)
            reporter.may_cancel = not self.SAVES_WHEN_CANCELLED
            if plot is not None:
                from ..maps import charts

                if (figure := charts.of_plan(plan)) is not None:
                    charts.save(figure, plot)
            saved = _plan_file.write(
                plan,
                path,
                styles.for_plan(plan),
                in_use=in_use,
                progress=part(reporter.progress, 0.9, 1),
            )
            warnings = sum(note.level == "warning" for note in plan.notes)
            filled = [
                name for name, layer in plan.layers.items() if len(layer) and name in loading.TITLES
            ]
            return _Saved(saved, plan.summary, plan.story, warnings, [*filled, "summary", "notes"])

        feedback = inputs.feedback
        saved = run_engine(job, feedback)
        self.announce(inputs, path, saved.path, saved.story)
        if saved.warnings:
            feedback.pushInfo(tr("Read the warnings above before you use these figures."))
        if feedback.isCanceled():
            feedback.pushWarning(
                tr('The plan is saved as "{path}". Drag it into QGIS to see it.', path=saved.path)
            )
        elif inputs.switch("LOAD_PLAN") and inputs.context.project():
            loading.load_on_completion(inputs.context, saved.path, saved.filled)
        numbers, layers = _NUMBERS | self.MORE_NUMBERS, _LAYERS + self.MORE_LAYERS
        return {
            "OUTPUT": str(saved.path),
            **({"OUTPUT_PLOT": str(plot)} if plot and plot.exists() else {}),
            "SUMMARY": " ".join(saved.story),
            **{name: saved.summary[field] for name, (field, _) in numbers.items()},
            **{f"OUTPUT_{name.upper()}": loading.uri(saved.path, name) for name in layers},
        }
