"""The options that say who is sent, read into arrays. `_ranks` applies them."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError
from .._notes import Notes, counted
from .._progress import silent
from ..geo._layer import Layer
from ..geo._opening import open_layer
from ..geo._places import Places
from ..geo._travel import Timer
from ._own_districts import claims, districts_from_layer
from ._run_cards import cards_from_field, cards_from_table

RULES = ("closest", "mcm", "scm", "expected_scm", "random")


@dataclass(frozen=True, kw_only=True)
class Dispatch:
    """Which free unit is sent. The default is the closest.

    Attributes:
        rule: "closest" (which is Larson's expected MCM), "mcm", "scm", "expected_scm" or "random".
        districts: Polygons, which may overlap, as a path or a GeoDataFrame.
        district_unit_field: Their field of station ids. The default is "unit_id".
        district_weight_field: Their field of the weights by which units share an overlap, when
            each has its own queue.
        district_field: In place of ``districts``, a field of the atoms that names their stations.
        own_first: Whether the units of an atom's district or beat go before others.
        run_cards: A table of atom_id, unit_id and order.
        run_card_field: In its place, a field of the atoms that lists stations in order.
        listed_only: Send no unit from beyond the run card, district or beat.
        backup_units, backup_minutes: Send only the first so many units, or those this close.
        last_resort_field: A field of the units, true for those that go when no other is free.
    """

    rule: str = "closest"
    districts: Any = None
    district_unit_field: str | None = None
    district_weight_field: str | None = None
    district_field: str | None = None
    own_first: bool = True
    run_cards: Any = None
    run_card_field: str | None = None
    listed_only: bool = False
    backup_units: int | None = None
    backup_minutes: float | None = None
    last_resort_field: str | None = None

    def __post_init__(self) -> None:
        require_choice(tr("The dispatch rule"), self.rule, RULES)
        if self.backup_minutes is not None:
            require_number(tr("The longest trip that a unit is sent on"), self.backup_minutes)
        if self.backup_units is not None:
            require_number(tr("The number of units that may answer an atom"), self.backup_units)
            if self.backup_units % 1:
                raise InputError(
                    tr(
                        "{backup_units!r} is not a whole number of units.",
                        backup_units=self.backup_units,
                    )
                )
        if self.districts is not None and self.district_field:
            raise InputError(
                tr("Choose either a layer of districts or a district field, not both.")
            )
        if self.run_cards is not None and self.run_card_field:
            raise InputError(
                tr("Choose either a table of run cards or a run card field, not both.")
            )
        if self.districts is None and (self.district_unit_field or self.district_weight_field):
            raise InputError(
                tr("A field of the districts is chosen, but no layer of them. Add it.")
            )


@dataclass(frozen=True, kw_only=True)
class Rules:
    rule: str
    own_first: bool
    listed_only: bool
    backup_units: int | None
    backup_minutes: float | None
    #: Whether ``owners`` holds weights that the analyst gave.
    weighted: bool
    #: By station.
    last_resort: Array
    #: Stations by atoms: the weight of its claim on the atom, or NaN.
    owners: Array | None
    #: Stations by atoms: its place on the run card, or inf.
    cards: Array | None
    #: Stations by atoms: the dispatcher's guess of the trip, if that is not the true mean.
    guesses: Array | None = None
    #: Stations by atoms: minutes that are added to that guess, as a log showed them to be.
    handicaps: Array | None = None

    @classmethod
    def closest(cls, stations: int, handicaps: Array | None) -> "Rules":
        return cls(
            rule="closest",
            own_first=True,
            listed_only=False,
            backup_units=None,
            backup_minutes=None,
            weighted=False,
            last_resort=np.zeros(stations, bool),
            owners=None,
            cards=None,
            handicaps=handicaps,
        )

    @property
    def send_closest(self) -> bool:
        """Whether the first choice for every atom is simply the closest unit."""
        stated = self.cards is not None or self.owners is not None or self.last_resort.any()
        return self.rule == "closest" and not stated and self.handicaps is None

    def without_lists(self) -> "Rules":
        """Without districts and run cards."""
        return replace(self, owners=None, cards=None, listed_only=False, weighted=False)

    def listed(self, shape: tuple[int, ...]) -> Array:
        """Stations by atoms: whether it is the station's district, or has it on its run card."""
        listed = np.zeros(shape, bool)
        if self.owners is not None:
            listed |= ~np.isnan(self.owners)
        return listed if self.cards is None else listed | np.isfinite(self.cards)


def read_rules(
    given: Dispatch,
    layers: tuple[Layer, Layer],
    atoms: Places,
    stations: Places,
    staffed: Array,
    notes: Notes,
) -> Rules:
    """``layers`` are those of the atoms and the units. ``stations`` may still be beats."""
    atom_layer, unit_layer = layers
    owners = cards = None
    if given.districts is not None:
        layer = open_layer(given.districts, tr("districts"), notes)
        fields = given.district_unit_field, given.district_weight_field
        owners = districts_from_layer(layer, *fields, atoms, stations, staffed, notes)
    elif given.district_field:
        named = np.isfinite(cards_from_field(atom_layer, given.district_field, stations))
        owners = np.where(named & staffed[:, None], 1.0, np.nan)
    drawn, consulted = owners is not None, given.own_first or given.listed_only
    if not drawn and stations.are_polygons:
        each = np.arange(len(stations))
        owners = claims(unit_layer, stations.shapes, each, each * 0 + 1.0, atoms, staffed, notes)
    if given.run_cards is not None:
        table = open_layer(given.run_cards, tr("run cards"), notes)
        cards = cards_from_table(table, atoms, stations, notes)
    elif given.run_card_field:
        cards = cards_from_field(atom_layer, given.run_card_field, stations)

    if drawn and not consulted and "scm" not in given.rule:
        raise InputError(
            tr(
                "The districts would have no effect. Let a district's own unit go first, or leave "
                "them out."
            )
        )
    if given.listed_only and owners is None and cards is None:
        raise InputError(
            tr(
                "Units are to keep to their own districts, beats or run cards, but there are none. "
                "Choose some, or let any unit answer."
            )
        )
    if owners is not None and (drawn or consulted):
        _note_gaps(~np.isnan(owners), tr("district or beat with a unit"), atoms, notes)
    if cards is not None:
        _note_gaps(np.isfinite(cards[staffed]), tr("run card with a unit"), atoms, notes)
    last = given.last_resort_field
    return Rules(
        rule=given.rule,
        own_first=bool(given.own_first),
        listed_only=bool(given.listed_only),
        backup_units=None if given.backup_units is None else int(given.backup_units),
        backup_minutes=given.backup_minutes,
        weighted=bool(given.district_weight_field),
        last_resort=unit_layer.switches(last) if last else np.zeros(len(stations), bool),
        owners=owners,
        cards=cards,
    )


def guessed_trips(
    rules: Rules,
    minutes: Array,
    demand: Array,
    places: tuple[Places, Places],
    staffed: Array,
    timer: Timer | None,
    *,
    patrolling: bool,
) -> Array | None:
    """Larson's centre-of-mass rules. ``places`` are the stations, or beats' centres, and atoms.

    Only "expected_scm" can do without a ``timer``.
    """
    stations, atoms = places
    if rules.rule in ("closest", "random") or (rules.rule == "mcm" and not patrolling):
        return None
    if rules.rule == "expected_scm":
        timer = None
    if timer is not None:
        timer.require_map(tr("centres of mass"), tr("Choose another dispatch rule"))
        if rules.rule == "mcm":
            return timer.trips(stations, atoms, silent).minutes

    # The dispatcher knows only the call's district: those atoms that have the same owners.
    usable = np.where(staffed[:, None], minutes, np.inf)
    owned = usable == usable.min(axis=0)
    if rules.owners is not None:
        stated = ~np.isnan(rules.owners)
        owned = np.where(stated.any(axis=0), stated, owned)
    first, district = np.unique(owned, axis=1, return_index=True, return_inverse=True)[1:]
    district = district.ravel()
    weights = (district == np.arange(len(first))[:, None]) * (demand + 1e-100)
    if timer is not None:
        centres = atoms.only(first).at(weights @ atoms.xy / weights.sum(axis=1, keepdims=True))
        return timer.trips(stations, centres, silent).minutes[:, district]
    reached = np.isfinite(minutes)
    total = np.where(reached, minutes, 0) @ weights.T
    return (total / np.maximum(reached @ weights.T, 1e-300))[:, district]


def _note_gaps(listed: Array, what: str, atoms: Places, notes: Notes) -> None:
    gaps = ~listed.any(axis=0)
    if gaps.all():
        raise InputError(
            tr(
                'No atom of "{atoms}" has a {what}. Check the ids, and each layer\'s CRS.',
                atoms=atoms.name,
                what=what,
            )
        )
    if gaps.any():
        notes.warn(
            tr(
                'Layer "{atoms}": there is no {what} for {count} (first: "{id}"). The other '
                "rules decide who goes there.",
                atoms=atoms.name,
                what=what,
                count=counted(int(gaps.sum()), "atom"),
                id=atoms.ids[gaps.argmax()],
            )
        )
