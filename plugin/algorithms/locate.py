"""hypercube:locate"""

from typing import Any

from ..._language import tr
from . import moves, search
from .base import Inputs
from .search import SearchAlgorithm

_OBJECTIVES = {
    "mean": tr("The mean response"),
    "within": tr("The share of calls within the target"),
    "p90": tr("The 90th percentile of response"),
    "worst": tr("The slowest neighbourhood's mean response"),
}
_POLICIES = {
    "plan": tr("As in the plan"),
    "reserve": tr("A reserve unit from elsewhere answers"),
    "scene": tr("The call waits, and a unit goes from its last scene"),
    "base": tr("The call waits, and a unit goes from its station"),
}

_HELP = tr(
    "<p>Finds better places for a plan's units to wait, allowing for how often they are busy. It "
    "can move some or all of them, add units, or close some.</p> <p>The new plan is never worse "
    "than the given one with as many units. It comes with the moves, and a table of figures before "
    "and after.</p>"
)


class Locate(SearchAlgorithm):
    MORE_LAYERS = "changes", "moves", "comparison"
    MORE_NUMBERS = {"UNITS_MOVED": ("units_moved", tr("Units moved"))}

    def name(self) -> str:
        return "locate"

    def displayName(self) -> str:
        return tr("Find better stations")

    def shortDescription(self) -> str:
        return tr("Moves, adds or closes units, allowing for how often they are busy.")

    def shortHelpString(self) -> str:
        return (_HELP + search.HELP).replace("\n", " ")

    def tags(self) -> list[str]:
        return ["location", "allocation", "median", "site", "optimise", "ambulance", "station"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_given_plan()
        self.add_choice(
            "OBJECTIVE", tr("Improve"), _OBJECTIVES, tr("The target is the plan's own.")
        )
        self.add_number(
            "ADD_UNITS", tr("Add this many units"), 0, tr("At the best sites."), whole=True
        )
        self.add_number(
            "CLOSE_UNITS", tr("…or close this many units"), 0, tr("Those least missed."), whole=True
        )
        moves.add_parameters(self, tr("all may move, but none when units are added or closed"))
        self.add_choice(
            "WHEN_BUSY",
            tr("When all units are busy"),
            _POLICIES,
            tr("The figures before and after both use this."),
            advanced=True,
        )
        self.add_number(
            "RESERVE_MINUTES",
            tr("Response of a reserve unit (minutes)"),
            None,
            tr(
                "A call that none of the plan's units answers counts as this. The default is twice "
                "the target."
            ),
            optional=True,
            advanced=True,
        )
        self.add_number(
            "STARTS",
            tr("Searches to run"),
            5,
            tr("One starts from the plan, and the rest at random. More may find a better plan."),
            whole=True,
            advanced=True,
        )
        self.add_search_outputs()

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        allowed = moves.read(inputs)
        options: dict[str, Any] = {
            "objective": inputs.choice("OBJECTIVE", _OBJECTIVES),
            "add": int(inputs.number("ADD_UNITS")),
            "close": int(inputs.number("CLOSE_UNITS")),
            "when_busy": inputs.choice("WHEN_BUSY", _POLICIES),
            "reserve_minutes": inputs.optional_number("RESERVE_MINUTES"),
            "starts": int(inputs.number("STARTS")),
        }

        def make(plan: Any, shared: dict[str, Any]) -> Any:
            from ...engine.planning import locate

            return locate(plan, moves=allowed(), **options, **shared)

        return self.search(inputs, make)
