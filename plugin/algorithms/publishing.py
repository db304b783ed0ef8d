"""What the map and the report share."""

from pathlib import Path
from typing import Any

from ..._language import tr
from .. import compat
from ..background import run_engine
from ..maps.exporting import check_destination
from ..maps.material import Material, gather
from .base import Algorithm, Inputs


class PublishingAlgorithm(Algorithm):
    def flags(self) -> Any:
        """Only the main thread may touch a layout."""
        return super().flags() | compat.NO_THREADING

    def add_plans(self) -> None:
        self.add_plan("PLAN", tr("Plan"), tr("The plan to show."))
        self.add_plan(
            "BASELINE",
            tr("Baseline to compare it with"),
            tr("An earlier plan of the same neighbourhoods. Figures then show their change."),
            optional=True,
        )
        self.add_text("TITLE", tr("Title"), tr("The default is the plan's name."))
        self.add_text(
            "CREDIT",
            tr("Credits for your data"),
            tr(
                "OpenStreetMap is credited for its own files and downloads. If a road layer comes "
                "from it, say so here."
            ),
        )

    def title(self, inputs: Inputs) -> str:
        name = inputs.path("PLAN").stem  # Processing names a temporary file after its parameter
        return inputs.text("TITLE") or (tr("Deployment plan") if name == "OUTPUT" else name)

    def file(self, inputs: Inputs, name: str, kinds: tuple[str, ...]) -> Path:
        path = Path(self.parameterAsFileOutput(inputs.values, name, inputs.context))
        path = path if path.suffix else path.with_suffix(kinds[0])
        check_destination(path, kinds)
        return path

    def material(self, inputs: Inputs, copy: Path) -> Material:
        plan, baseline = (
            inputs.path("PLAN"),
            inputs.path("BASELINE") if inputs.given("BASELINE") else None,
        )
        material = run_engine(lambda own: gather(plan, baseline, copy, own.note), inputs.feedback)
        if material.baseline_name == "OUTPUT":
            material = material._replace(baseline_name=tr("Baseline"))
        return material
