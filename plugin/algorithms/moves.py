"""The parameters that say where units may go."""

from collections.abc import Callable
from typing import Any

from ..._language import tr
from .. import compat
from .base import Algorithm, Inputs


def add_parameters(to: Algorithm, unset: str) -> None:
    """``unset`` says how many units may move if no limit is given."""
    to.add_number(
        "MOVE_AT_MOST",
        tr("Move at most this many units"),
        None,
        tr("If not set, {unset}.", unset=unset),
        whole=True,
        optional=True,
    )
    to.add_text("FIXED", tr("Stations whose units stay"), tr("Their ids, with commas between."))
    to.add_layer(
        "CANDIDATES",
        tr("Candidate sites"),
        [compat.POINTS, compat.POLYGONS],
        tr(
            "The default is every neighbourhood. The plan's own stations are always candidates too."
        ),
        optional=True,
    )
    to.add_switch(
        "EXISTING_ONLY",
        tr("Use only the existing stations"),
        False,
        tr("This spreads the units over the plan's stations, empty ones included."),
    )
    to.add_number(
        "CAPACITY",
        tr("Most units at one site"),
        None,
        tr("If not set, any number may share a site."),
        whole=True,
        optional=True,
    )
    to.add_field(
        "CAPACITY_FIELD",
        tr("…or a field of each site's capacity"),
        "CANDIDATES",
        tr("For existing stations, choose their layer as the candidate sites."),
    )
    to.add_field(
        "CANDIDATE_ID",
        tr("Candidate id field"),
        "CANDIDATES",
        tr("Else the feature id."),
        advanced=True,
    )
    to.add_text(
        "NEW_TYPE",
        tr("Type of any added unit"),
        tr("One of the plan's types of unit. The default is the commonest."),
        advanced=True,
    )
    to.add_switch(
        "DROP_DISTRICTS",
        tr("Drop the districts and run cards"),
        False,
        tr("They cannot follow a unit to a new site. In the new plan, the closest unit goes."),
        advanced=True,
    )


def read(inputs: Inputs) -> Callable[[], Any]:
    """What is returned makes the engine's `Moves`, inside `run_engine`."""
    texts = "CANDIDATE_ID", "CAPACITY_FIELD", "FIXED", "NEW_TYPE"
    options: dict[str, Any] = {name.lower(): inputs.text(name) for name in texts}
    options |= {name.lower(): inputs.switch(name) for name in ("EXISTING_ONLY", "DROP_DISTRICTS")}
    options.update(at_most=inputs.count("MOVE_AT_MOST"), capacity=inputs.count("CAPACITY"))
    sites = inputs.whole("CANDIDATES")

    def moves() -> Any:
        from ...engine.planning import Moves

        return Moves(candidates=sites and sites.layer(), **options)

    return moves
