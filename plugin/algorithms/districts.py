"""hypercube:districts"""

from typing import Any

from ..._language import tr
from .. import compat
from . import search
from .base import Inputs
from .search import SearchAlgorithm

_OBJECTIVES = {"balance": tr("Balance the workloads"), "travel": tr("Cut travel")}

_HELP = tr(
    "<p>Redraws the districts in which each station is sent first, and the order in which the "
    "others back it up. No station moves, and each district is in one piece.</p> <p>The new plan "
    "has the run cards to put it into practice, the neighbourhoods that change district, and the "
    "trade-off between balance and travel. For up to 14 units it also says how far it is from the "
    "best possible dispatcher.</p>"
)


class Districts(SearchAlgorithm):
    MORE_LAYERS = "changes", "run_cards", "curve", "comparison"
    MORE_NUMBERS = {"WORKLOAD_GAP": ("workload_gap", tr("Busiest less least busy unit (0 to 1)"))}

    def name(self) -> str:
        return "districts"

    def displayName(self) -> str:
        return tr("Redraw districts")

    def shortDescription(self) -> str:
        return tr("Moves district boundaries to balance workloads or to cut travel.")

    def shortHelpString(self) -> str:
        return (_HELP + search.HELP).replace("\n", " ")

    def tags(self) -> list[str]:
        return ["first due", "boundary", "workload", "balance", "run cards", "optimise"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_given_plan()
        self.add_choice(
            "OBJECTIVE", tr("Aim"), _OBJECTIVES, tr("The trade-off is given either way.")
        )
        self.add_number(
            "ALLOWANCE",
            tr("Most extra travel, for the sake of balance (%)"),
            3,
            tr("As a share of the given plan's mean travel."),
            most=100,
        )
        self.add_layer(
            "LOCKED",
            tr("Neighbourhoods that keep their station"),
            [compat.POLYGONS, compat.POINTS],
            tr(
                'Points in them or polygons over them. Or select some, and tick "Selected features '
                'only".'
            ),
            optional=True,
        )
        self.add_search_outputs()

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        locked = inputs.features("LOCKED") if inputs.given("LOCKED") else None
        objective, share = inputs.choice("OBJECTIVE", _OBJECTIVES), inputs.number("ALLOWANCE") / 100

        def make(plan: Any, shared: dict[str, Any]) -> Any:
            from ...engine.planning import redraw_districts

            kept = locked and locked.layer()
            return redraw_districts(
                plan, objective=objective, allowance=share, locked=kept, **shared
            )

        return self.search(inputs, make)
