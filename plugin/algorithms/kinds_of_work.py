"""The parameters for types of call and of unit, trips to hospital, own work and patrol."""

from collections.abc import Callable
from typing import Any

from ..._language import tr
from .. import compat
from .base import Algorithm, Inputs

#: The fields that these parameters name, by layer.
FIELDS = {
    "ATOMS": ("PATROL_WEIGHT", "STREET_FIELD"),
    "UNITS": ("UNIT_TYPE", "SERVICE_FIELD", "OWN_WORK_RATE", "OWN_WORK_MINUTES"),
}


def add_parameters(to: Algorithm) -> None:
    to.add_layer(
        "CALL_TYPES",
        tr("Types of call: a table"),
        [compat.TABLES],
        tr(
            'A row for each type, with the fields "type" and "share". Optional fields: '
            'service_min, target_min, priority (1 goes first), units (such as "2" or "1 ALS + 1 '
            'BLS"), eligible and prefer (types of unit, or station ids), demand (a field of the '
            "neighbourhoods), transported (0 to 1) and carried_by."
        ),
        optional=True,
        advanced=True,
    )
    for name, label, help in (
        (
            "UNIT_TYPE",
            tr("Units: field of their type"),
            tr("Such as ALS or BLS. For two types at one station, give it a feature for each."),
        ),
        (
            "SERVICE_FIELD",
            tr("Units: field of their own time on a call (minutes)"),
            tr("It replaces the time above. A type of call's own time replaces both."),
        ),
        (
            "OWN_WORK_RATE",
            tr("Own work: field of how often it comes up (per hour)"),
            tr(
                "For each unit: traffic stops, say, or patients who walk in. It is dropped if the "
                "unit is busy."
            ),
        ),
        (
            "OWN_WORK_MINUTES",
            tr("Own work: field of how long it takes (minutes)"),
            tr("The unit takes no call meanwhile."),
        ),
    ):
        to.add_field(name, label, "UNITS", help, advanced=True)
    _add_hospitals(to)
    _add_patrol(to)


def _add_hospitals(to: Algorithm) -> None:
    to.add_layer(
        "HOSPITALS",
        tr("Hospitals: a layer"),
        [compat.POINTS, compat.POLYGONS],
        tr(
            "The drive to the closest one, the time there and the drive back are added to the time "
            "on a call, so leave them out of that."
        ),
        optional=True,
        advanced=True,
    )
    to.add_number(
        "TRANSPORTED",
        tr("Hospitals: share of calls that go there (%)"),
        70,
        tr("Unless a type of call has its own."),
        most=100,
        advanced=True,
    )
    to.add_number(
        "HANDOVER_MINUTES",
        tr("Hospitals: time there (minutes)"),
        20,
        tr("From arriving until ready to leave."),
        advanced=True,
    )


def _add_patrol(to: Algorithm) -> None:
    to.add_field(
        "PATROL_WEIGHT",
        tr("Patrol: field of the time spent in each neighbourhood"),
        "ATOMS",
        tr("Only the proportions within a beat matter. The default is the calls."),
        advanced=True,
    )
    to.add_number(
        "PATROL_SPEED",
        tr("Patrol: speed (km/h)"),
        15,
        tr("It sets how often a patrol passes, and not the drive to a call."),
        advanced=True,
    )
    to.add_field(
        "STREET_FIELD",
        tr("Patrol: field of each neighbourhood's street length (km)"),
        "ATOMS",
        tr("The default is measured from the roads."),
        advanced=True,
    )


def read(inputs: Inputs) -> Callable[[], dict[str, Any]]:
    """What is returned makes the engine's arguments, inside `run_engine`."""
    fields = {name.lower(): inputs.text(name) for name in FIELDS["UNITS"]}
    types = inputs.whole("CALL_TYPES", geometry=False)
    hospitals = inputs.features("HOSPITALS") if inputs.given("HOSPITALS") else None
    if hospitals is None:
        inputs.warn_if_changed(tr("no hospitals are chosen"), "TRANSPORTED", "HANDOVER_MINUTES")
    share, handover = inputs.number("TRANSPORTED") / 100, inputs.number("HANDOVER_MINUTES")
    weight, streets = map(inputs.text, FIELDS["ATOMS"])
    speed = inputs.number("PATROL_SPEED")

    def arguments() -> dict[str, Any]:
        from ...engine.planning import Hospitals, Patrol

        return fields | {
            "call_types": types and types.layer(),
            "patrol": Patrol(weight_field=weight, speed=speed, street_field=streets),
            "hospitals": hospitals
            and Hospitals(layer=hospitals.layer(), transported=share, handover_minutes=handover),
        }

    return arguments
