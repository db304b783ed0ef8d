"""The call-type table. docs/recipes.md describes its fields."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from ..geo._demand import field_weights
from ..geo._layer import Layer, is_blank
from ._unit_names import UnitNames

#: The names that each field may have.
_FIELDS = {
    "type": ("type", "call_type", "name"),
    "share": ("share", "percent"),
    "calls_per_hour": ("calls_per_hour", "calls_per_"),  # a shapefile cuts names to ten letters
    "demand": ("demand",),
    "service_min": ("service_min", "service_minutes", "service_mi"),
    "target_min": ("target_min", "target_minutes"),
    "priority": ("priority",),
    "units": ("units", "units_needed", "units_need"),
    "eligible": ("eligible",),
    "prefer": ("prefer", "preferred"),
    "transported": ("transported", "transporte"),
    "carried_by": ("carried_by",),
}
_MOST_TYPES = 100
_TOTALS = ("total", "totals", "grand total", "sum", "all")


@dataclass(frozen=True, kw_only=True)
class CallTypes:
    names: Array
    #: Types by atoms; it sums to 1.
    shares: Array
    #: By type; NaN where the plan's own setting holds.
    service_minutes: Array
    target_minutes: Array
    transported: Array
    priorities: Array
    #: Types by stations.
    eligible: Array
    preferred: Array
    carrying: Array
    #: Needs by stations: whose units meet it. And needs by types: how many of them a call takes.
    need_stations: Array
    need_counts: Array

    def __len__(self) -> int:
        return len(self.names)

    def needs(self, kind: int) -> list[tuple[Array, int]]:
        """For one type: the stations that may meet each need, and how many units it takes."""
        pairs = zip(self.need_stations, self.need_counts[:, kind].tolist(), strict=True)
        return [(stations & self.eligible[kind], count) for stations, count in pairs if count]

    def are_met_by(self, counts: Array) -> Array:
        """By type: whether stations with this many units could fill a call."""
        met = np.ones(len(self), bool)
        for kind in range(len(self)):
            needs = self.needs(kind)
            # Hall's condition, for each need together with those that can only draw on its units.
            groups = [own for own, _ in needs]
            for stations in [*groups, np.any(groups, axis=0)]:
                wanted = sum(count for own, count in needs if not (own & ~stations).any())
                met[kind] &= counts[stations].sum() >= wanted
        return met


def one_type(demand: Array, stations: int) -> CallTypes:
    unset, every = np.full(1, np.nan), np.ones((1, stations), bool)
    return CallTypes(
        names=np.array([""], object),
        shares=demand[None, :],
        service_minutes=unset,
        target_minutes=unset,
        transported=unset,
        priorities=np.zeros(1),
        eligible=every,
        preferred=~every,
        carrying=every,
        need_stations=every,
        need_counts=np.ones((1, 1), np.int64),
    )


def read_call_types(
    table: Layer,
    atoms: Layer,
    demand: Callable[[], Array],
    units: UnitNames,
    calls_per_hour: float,
    notes: Notes,
) -> CallTypes:
    """``demand`` gives the atoms' weights for a type that has no field of its own."""
    field = {name: table.find(*names) for name, names in _FIELDS.items()}
    if field["type"] is None:
        table.column("type")
    if len(table) > _MOST_TYPES:
        raise InputError(
            tr(
                'Layer "{layer}" has {total:,} rows, but there can be at most {most_types} types '
                "of call. Give it a row for each type, not for each call.",
                layer=table.name,
                total=len(table),
                most_types=_MOST_TYPES,
            )
        )
    if unused := [own for own in table.fields if own not in {*field.values(), "fid"}]:
        notes.warn(
            tr(
                'Layer "{layer}": these fields are not used: {names}. Those that are, are named '
                "{known}.",
                layer=table.name,
                names=", ".join(map(str, unused)),
                known=", ".join(_FIELDS),
            )
        )
    names = table.ids(field["type"], tr("Give each type of call its own name."))
    spread = _spread(table, field["demand"], atoms, demand, notes)
    need_stations, need_counts = units.needs(table, field["units"])
    types = CallTypes(
        names=names,
        shares=spread * _shares(table, field, calls_per_hour, notes)[:, None],
        service_minutes=_minutes(table, field["service_min"]),
        target_minutes=_minutes(table, field["target_min"]),
        transported=_transported(table, field["transported"]),
        priorities=_priorities(table, field["priority"]),
        eligible=units.groups(table, field["eligible"], empty=True),
        preferred=units.groups(table, field["prefer"], empty=False),
        carrying=units.groups(table, field["carried_by"], empty=True),
        need_stations=need_stations,
        need_counts=need_counts,
    )
    _require_units(table, field, types, units.counts)
    return types


def _shares(
    table: Layer, field: dict[str, str | None], calls_per_hour: float, notes: Notes
) -> Array:
    name = field["share"] or field["calls_per_hour"]
    if name is None and len(table) == 1:
        return np.ones(1)
    if name is None or (field["share"] and field["calls_per_hour"]):
        found = tr("both") if name else tr("neither")
        raise InputError(
            tr(
                'Layer "{layer}" needs one field, "share" or "calls_per_hour", that says how '
                "common each type of call is, but it has {found}.",
                layer=table.name,
                found=found,
            )
        )
    values = table.numbers(name)
    table.refuse(
        name, np.isnan(values), tr("are empty"), tr("Give each type a figure, 0 if it has none.")
    )
    total = float(values.sum())
    table.refuse(
        name, np.full(len(table), not total), tr("are 0"), tr("Give some type a figure above 0.")
    )
    named = np.isin([str(own).strip().lower() for own in table.column(str(field["type"]))], _TOTALS)
    sums = named & np.isclose(2 * values, total, rtol=0.02)
    table.refuse(field["type"], sums, tr("are the sum of the other rows"), tr("Delete that row."))
    expected = [1, 100] if field["share"] else [calls_per_hour]
    if not np.isclose(total, expected, rtol=0.005).any():
        notes.warn(
            tr(
                'Layer "{layer}", field "{name}": the values add up to {total:g}. They are used '
                "as proportions of the {calls_per_hour:g} calls an hour in the whole area.",
                layer=table.name,
                name=name,
                total=total,
                calls_per_hour=calls_per_hour,
            )
        )
    return values / total


def _spread(
    table: Layer, field: str | None, atoms: Layer, demand: Callable[[], Array], notes: Notes
) -> Array:
    names = [None] * len(table) if field is None else table.column(field)
    weights = np.array(
        [demand() if is_blank(own) else field_weights(atoms, str(own), notes) for own in names]
    )
    return weights / weights.sum(axis=1, keepdims=True)


def _numbers(table: Layer, field: str | None) -> Array:
    return np.full(len(table), np.nan) if field is None else table.numbers(field)


def _minutes(table: Layer, field: str | None) -> Array:
    minutes = _numbers(table, field)
    table.refuse(field, minutes == 0, tr("are 0"), tr("Give the minutes, or leave them empty."))
    return minutes


def _transported(table: Layer, field: str | None) -> Array:
    shares = _numbers(table, field)
    table.refuse(
        field, shares > 1, tr("are above 1"), tr("Write shares from 0 to 1, as 0.7 for 70%.")
    )
    return shares


def _priorities(table: Layer, field: str | None) -> Array:
    values = _numbers(table, field)
    if np.isnan(values).all():
        return np.zeros(len(table))
    table.refuse(field, np.isnan(values), tr("are empty"), tr("Give every type one: 1 goes first."))
    return values


def _require_units(
    table: Layer, field: dict[str, str | None], types: CallTypes, counts: Array
) -> None:
    able = [np.any([own for own, _ in types.needs(kind)], axis=0) for kind in range(len(types))]
    unused = types.preferred.any(axis=1) & ~(types.preferred & able).any(axis=1)
    table.refuse(
        field["units"] or field["eligible"],
        ~types.are_met_by(counts),
        tr("ask for more units than the fleet has of that kind"),
        tr('Add such units, or change the "units" or "eligible" field.'),
    )
    way_out = tr('Change it, or the "units" or "eligible" field.')
    table.refuse(
        field["prefer"], unused, tr("name only units that may not go to that call"), way_out
    )
