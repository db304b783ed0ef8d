"""The parameters that say which free unit is sent."""

from collections.abc import Callable
from typing import Any

from ..._language import tr
from .. import compat
from .base import Algorithm, Inputs

#: The fields that these parameters name, by layer.
FIELDS = {"ATOMS": ("DISTRICT_FIELD", "RUN_CARD_FIELD"), "UNITS": ("LAST_RESORT_FIELD",)}

_RULES = {
    "closest": tr("The closest on average (expected MCM)"),
    "mcm": tr("The one whose beat's centre is closest to the call (MCM)"),
    "scm": tr("The one whose centre is closest to the centre of the call's district (SCM)"),
    "expected_scm": tr("The closest on average to the call's whole district (expected SCM)"),
    "random": tr("Any, at random"),
}


def add_parameters(to: Algorithm) -> None:
    to.add_choice(
        "DISPATCH_RULE",
        tr("Dispatch: of the free units, send"),
        _RULES,
        tr("It orders the units wherever districts and run cards do not."),
        advanced=True,
    )
    _add_districts(to)
    to.add_layer(
        "RUN_CARDS",
        tr("Run cards: a table"),
        [compat.TABLES],
        tr("Rows of atom_id, unit_id and order, where 1 goes first. Equal orders share the calls."),
        optional=True,
        advanced=True,
    )
    to.add_field(
        "RUN_CARD_FIELD",
        tr("Run cards: …or a field of the neighbourhoods"),
        "ATOMS",
        tr('Station ids in the order in which they are called, such as "E1, E7, E3".'),
        advanced=True,
    )
    _add_backup(to)


def _add_districts(to: Algorithm) -> None:
    to.add_layer(
        "DISTRICTS",
        tr("Districts: a layer"),
        [compat.POLYGONS],
        tr(
            "Where each station's units go first. They may overlap. One without a unit is shared "
            "by those that border it."
        ),
        optional=True,
        advanced=True,
    )
    to.add_field(
        "DISTRICT_UNIT_FIELD",
        tr("Districts: their station id field"),
        "DISTRICTS",
        tr('The default is "unit_id".'),
        advanced=True,
    )
    to.add_field(
        "DISTRICT_WEIGHT_FIELD",
        tr("Districts: their field of weights where they overlap"),
        "DISTRICTS",
        tr(
            "For units with their own queues. With 3 and 1, the first gets 3 calls in 4 when both "
            "are free or both are busy."
        ),
        advanced=True,
    )
    to.add_field(
        "DISTRICT_FIELD",
        tr("Districts: …or a field of the neighbourhoods"),
        "ATOMS",
        tr("The id of each one's own station, or a list of several."),
        advanced=True,
    )
    to.add_switch(
        "OWN_FIRST",
        tr("Districts and beats: their own unit goes first"),
        True,
        tr("Even if another free unit is closer."),
        advanced=True,
    )


def _add_backup(to: Algorithm) -> None:
    to.add_switch(
        "LISTED_ONLY",
        tr("Backup: none from beyond the district, beat or run card"),
        False,
        tr("A call then waits, or is passed on, even though other units are free."),
        advanced=True,
    )
    to.add_number(
        "BACKUP_UNITS",
        tr("Backup: only this many units may answer a neighbourhood"),
        None,
        tr("The first choice counts as one. If not set, any unit may."),
        whole=True,
        optional=True,
        advanced=True,
    )
    to.add_number(
        "BACKUP_MINUTES",
        tr("Backup: only from within (minutes)"),
        None,
        tr("A unit that is further away is not sent, unless none is closer."),
        optional=True,
        advanced=True,
    )
    to.add_field(
        "LAST_RESORT_FIELD",
        tr("Backup: field of units of last resort"),
        "UNITS",
        tr(
            "Yes, true or 1 for a unit, such as a supervisor, that goes only when no other is free."
        ),
        advanced=True,
    )


def read(inputs: Inputs) -> Callable[[], dict[str, Any]]:
    """What is returned makes the engine's arguments, inside `run_engine`."""
    names = *FIELDS["ATOMS"], *FIELDS["UNITS"], "DISTRICT_UNIT_FIELD", "DISTRICT_WEIGHT_FIELD"
    options: dict[str, Any] = {name.lower(): inputs.text(name) for name in names}
    options |= {name.lower(): inputs.switch(name) for name in ("OWN_FIRST", "LISTED_ONLY")}
    options |= {n.lower(): inputs.optional_number(n) for n in ("BACKUP_UNITS", "BACKUP_MINUTES")}
    options["rule"] = inputs.choice("DISPATCH_RULE", _RULES)
    districts, cards = inputs.whole("DISTRICTS"), inputs.whole("RUN_CARDS", geometry=False)

    def arguments() -> dict[str, Any]:
        from ...engine.planning import Dispatch

        layers: dict[str, Any] = {
            "districts": districts and districts.layer(),
            "run_cards": cards and cards.layer(),
        }
        return {"dispatch": Dispatch(**layers, **options)}

    return arguments
