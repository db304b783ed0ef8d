"""hypercube:fleet"""

from typing import Any

from ..._language import tr
from . import moves, search
from .base import Inputs
from .search import SearchAlgorithm

_LIMITS = {
    "TARGET_MINUTES": (tr("Response target (minutes)"), tr("If not set, the plan's.")),
    "TARGET_PERCENT": (
        tr("Share of calls that must meet the target (%)"),
        tr("If not set, the plan's. A call that gets no unit misses the target."),
    ),
    "PERCENTILE_MINUTES": (
        tr("Longest 90th percentile of response (minutes)"),
        tr("Over the calls that get a unit. The percentile can be changed under Advanced."),
    ),
    "MEAN_MINUTES": (tr("Longest mean response (minutes)"), tr("Over the calls that get a unit.")),
    "MAX_WORKLOAD": (
        tr("Highest workload of any unit (%)"),
        tr("The share of time that it is busy."),
    ),
}

_HELP = tr(
    "<p>Finds the fewest units, and where they should wait, that meet every limit that you set. If "
    "you set none, it uses the plan's own standard.</p> <p>It also gives a curve of performance "
    "against the size of the fleet, and how much calls can grow before the standard is missed. If "
    "no number of units at these sites would do, it says so.</p>"
)


class Fleet(SearchAlgorithm):
    MORE_LAYERS = "changes", "moves", "curve", "comparison"
    MORE_NUMBERS = {
        "UNITS_NEEDED": ("units_needed", tr("Units needed")),
        "DEMAND_GROWTH": ("demand_growth", tr("Growth in calls that it can take (0.1 is 10%)")),
    }

    def name(self) -> str:
        return "fleet"

    def displayName(self) -> str:
        return tr("Size the fleet")

    def shortDescription(self) -> str:
        return tr("Finds the fewest units that meet a standard.")

    def shortHelpString(self) -> str:
        return (_HELP + search.HELP).replace("\n", " ")

    def tags(self) -> list[str]:
        return ["how many", "units", "standard", "coverage", "growth", "optimise"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_given_plan()
        for name, (label, help) in _LIMITS.items():
            self.add_number(name, label, None, help, optional=True)
        self.add_number(
            "PERCENTILE",
            tr("The percentile to limit (%)"),
            90,
            tr("In place of the 90th."),
            most=99.99,
            advanced=True,
        )
        moves.add_parameters(self, tr("all may move"))
        self.add_search_outputs()

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        allowed = moves.read(inputs)
        limits: dict[str, Any] = {name.lower(): inputs.optional_number(name) for name in _LIMITS}
        limits["percentile"] = inputs.number("PERCENTILE")
        if limits["max_workload"] is not None:
            limits["max_workload"] /= 100
        if limits["percentile_minutes"] is None:
            inputs.warn_if_changed(tr("the percentile has no limit in minutes"), "PERCENTILE")

        def make(plan: Any, shared: dict[str, Any]) -> Any:
            from ...engine.planning import size_fleet

            return size_fleet(plan, moves=allowed(), **limits, **shared)

        return self.search(inputs, make)
