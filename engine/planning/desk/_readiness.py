"""Checking the inputs of a plan before it is run."""

from typing import Any, NamedTuple

from ...._language import tr
from ..._limits import ATOMS, UNITS
from ..._notes import Notes
from ...geo._demand import field_weights
from ...geo._opening import open_layer
from ...geo._places import read_places
from .._fleet import unit_counts


class Readiness(NamedTuple):
    atoms: int
    units: int
    warnings: list[str]


def check_layers(atoms: Any, units: Any, fields: dict[str, str | None]) -> Readiness:
    """Reads them as `evaluate` will, and so raises what it would. ``fields`` are its arguments."""
    notes = Notes()
    atoms, units = (
        open_layer(atoms, tr("atoms"), notes, ATOMS),
        open_layer(units, tr("units"), notes, UNITS),
    )
    read_places(units, fields["unit_id"], notes, near=read_places(atoms, fields["atom_id"], notes))
    if demand := fields["demand"]:
        field_weights(atoms, demand, notes)
    else:
        notes.warn(tr("No demand field or incidents were chosen, so every atom has as many calls."))
    count = int(unit_counts(units, fields["unit_count"]).sum())
    return Readiness(len(atoms), count, [own.text for own in notes.all if own.level == "warning"])


def least_workload(units: int, calls_per_hour: float, service_minutes: float) -> float:
    """The mean workload if travel took no time, and every call were answered."""
    return calls_per_hour * service_minutes / 60 / units
