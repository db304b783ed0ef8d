"""Run cards: for each atom, the order in which stations are called."""

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from ..geo._ids import listed, positions
from ..geo._layer import Layer, is_blank
from ..geo._places import Places


def cards_from_field(layer: Layer, field: str, stations: Places) -> Array:
    """Stations by atoms: the place in the atom's list, and inf if it is not there."""
    cards = np.full((len(stations), len(layer)), np.inf)
    unknown, repeats = np.zeros((2, len(layer)), bool)
    read: dict[str, Array] = {}
    for atom, value in enumerate(layer.column(field)):
        if (order := read.get(key := str(value))) is None:
            order = read[key] = positions(listed(value, stations.ids.tolist()), stations.ids)
        unknown[atom], repeats[atom] = (order < 0).any(), len(set(order)) < len(order)
        cards[order, atom] = np.arange(len(order))
    layer.refuse(
        field, unknown, tr("name a station that does not exist"), unknown_station(stations)
    )
    layer.refuse(field, repeats, tr("name a station twice"), tr("List each station once."))
    return cards


def cards_from_table(table: Layer, atoms: Places, stations: Places, notes: Notes) -> Array:
    """From rows of atom_id, unit_id and order. Equal orders tie."""
    atom_field = table.find("atom_id", "atom") or "atom_id"
    unit_field = table.find("unit_id", "unit", "station_id", "station") or "unit_id"
    order_field = table.find("order", "rank") or "order"
    atom = positions(table.column(atom_field), atoms.ids)
    station = positions(table.column(unit_field), stations.ids)
    order = table.numbers(order_field)
    blank = np.array([is_blank(own) for own in table.column(atom_field)])
    table.refuse(atom_field, blank, tr("are empty"), tr("Give every row its atom."))
    if (atom < 0).all():
        raise InputError(
            tr(
                '{fault} Choose the id field of "{atoms}" that the run cards were made with.',
                fault=table.describe(atom_field, atom < 0, tr("are not ids of atoms")),
                atoms=atoms.name,
            )
        )
    if (atom < 0).any():
        fault = table.describe(
            atom_field, atom < 0, tr('are not ids of "{atoms}"', atoms=atoms.name)
        )
        notes.warn(tr("{fault} Those rows are not used.", fault=fault))
    used = atom >= 0
    table.refuse(
        unit_field, used & (station < 0), tr("are not stations"), unknown_station(stations)
    )
    table.refuse(
        order_field, used & np.isnan(order), tr("are empty"), tr("Number them: 1 goes first.")
    )
    cards = np.full((len(stations), len(atoms)), np.inf)
    cards[station[used], atom[used]] = order[used]
    twice = used & (cards[station, atom] != order)
    way_out = tr("Keep one row for each atom and station.")
    table.refuse(order_field, twice, tr("disagree with another row for the same station"), way_out)
    return cards


def unknown_station(stations: Places) -> str:
    some = ", ".join(f'"{own}"' for own in stations.ids[:3])
    return tr(
        'Use the ids of "{stations}", such as {some}, and check which id field is chosen. Keep a '
        "closed station in that layer, with 0 units.",
        stations=stations.name,
        some=some,
    )
