"""What the algorithms that improve a plan share."""

from typing import Any

from ..._language import tr
from . import table_forms
from .base import Inputs
from .plan_output import PlanAlgorithm

HELP = tr(
    "<h3>Stopping early</h3> <p>If you cancel, or the time budget runs out, the best plan so far "
    "is finished and saved. The log says where. The same seed otherwise gives the same plan.</p>"
)


class SearchAlgorithm(PlanAlgorithm):
    """A subclass starts with `add_given_plan` and ends with `add_search_outputs`."""

    SAVES_WHEN_CANCELLED = True

    def add_given_plan(self) -> None:
        self.add_plan(
            "PLAN", tr("Plan"), tr('A file from "Evaluate a deployment", or from another search.')
        )

    def add_search_outputs(self) -> None:
        self.add_number(
            "BUDGET_MINUTES",
            tr("Time budget (minutes)"),
            10,
            tr("Most searches end well before it."),
            advanced=True,
        )
        self.add_number(
            "SEED",
            tr("Random seed of the search"),
            0,
            tr("Another seed may find another plan that is as good."),
            whole=True,
            advanced=True,
        )
        table_forms.add_parameters(self)
        self.add_plan_outputs(tr("New plan"))
        if "curve" in self.MORE_LAYERS:
            self.add_plot(tr("The plan's curve, as a picture."))

    def search(self, inputs: Inputs, make: Any) -> dict[str, Any]:
        """``make`` runs inside `run_engine`, with the given plan's path and the shared options."""
        given, path = inputs.path("PLAN"), self.destination(inputs)
        options = {
            "seed": int(inputs.number("SEED")),
            "budget_minutes": inputs.number("BUDGET_MINUTES"),
        }

        def job(progress: Any, on_note: Any) -> Any:
            return make(given, options | {"progress": progress, "on_note": on_note})

        return self.write_plan(inputs, path, job, self.plot_path(inputs))
