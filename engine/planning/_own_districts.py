"""Districts as the analyst draws them: which stations call each atom their own."""

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from ..geo._areas import borders, cover, holders
from ..geo._ids import positions
from ..geo._layer import Layer, is_blank
from ..geo._places import Places, read_places
from ._run_cards import unknown_station

#: Regions this close are neighbours, since drawn boundaries seldom quite meet.
_GAP_METRES = 25


def districts_from_layer(
    layer: Layer,
    unit_field: str | None,
    weight_field: str | None,
    atoms: Places,
    stations: Places,
    staffed: Array,
    notes: Notes,
) -> Array:
    """Stations by atoms: the weight of its claim on the atom, or NaN if it has none."""
    regions = read_places(layer, None, notes, near=atoms)
    if not regions.are_polygons:
        raise InputError(
            tr('Layer "{layer}" holds points, but districts are polygons.', layer=layer.name)
        )
    unit_field = unit_field or layer.find("unit_id") or "unit_id"
    station = positions(layer.column(unit_field), stations.ids)
    named = np.array([not is_blank(value) for value in layer.column(unit_field)])
    layer.refuse(
        unit_field, named & (station < 0), tr("are not stations"), unknown_station(stations)
    )
    weights = np.ones(len(layer))
    if weight_field:
        weights = layer.numbers(weight_field)
        way_out = tr("Give each district the weight of its unit, 0 or more.")
        layer.refuse(weight_field, named & np.isnan(weights), tr("are empty"), way_out)
    return claims(layer, regions.shapes, station, weights, atoms, staffed, notes)


def claims(
    layer: Layer,
    shapes: Array,
    station: Array,
    weights: Array,
    atoms: Places,
    staffed: Array,
    notes: Notes,
) -> Array:
    """From each region's station, or -1. A region without a unit is shared by its neighbours."""
    holds, manned = holders(cover(shapes, atoms)), (station >= 0) & staffed[station]
    owners = np.full((len(staffed), len(atoms)), np.nan)
    for region in np.flatnonzero(manned):
        claim = np.where(holds[region], weights[region], np.nan)
        owners[station[region]] = np.fmax(owners[station[region]], claim)
    if not manned.all():
        unclaimed, (one, other) = np.isnan(owners).all(axis=0), borders(shapes, _GAP_METRES)[0]
        for region in np.flatnonzero(~manned):
            beside = other[(one == region) & manned[other]]
            owners[np.ix_(station[beside], holds[region] & unclaimed)] = 1.0
        fault = layer.describe(None, ~manned, tr("have no unit"))
        notes.info(tr("{fault} Each is shared by the units of those that border it.", fault=fault))
    return owners
