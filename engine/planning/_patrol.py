"""Units that patrol a beat while they are free."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array
from .._checks import require_number
from .._notes import Notes, counted
from ..geo._areas import cover, land_of, street_km
from ..geo._earth import minutes_at
from ..geo._layer import Layer
from ..geo._network import Network
from ..geo._osm_tags import FASTEST
from ..geo._places import Places

#: The mean right-angle distance between two random points of a square, over its side.
_WITHIN_SQUARE = 2 / 3


@dataclass(frozen=True, kw_only=True)
class Patrol:
    """How units patrol, when the units layer holds beat polygons.

    Attributes:
        weight_field: A field of the atoms, by which a unit divides its time within its beat.
            The default is their calls.
        speed: While patrolling, in km/h.
        street_field: A field of the atoms' kilometres of street. The default is the roads'.
    """

    weight_field: str | None = None
    speed: float = 15.0
    street_field: str | None = None

    def __post_init__(self) -> None:
        require_number(tr("The patrol speed"), self.speed, most=FASTEST)


@dataclass(frozen=True, kw_only=True)
class Beats:
    #: By station.
    shapes: Array
    #: Stations by atoms: the share of its free time that a unit spends there.
    positions: Array
    #: By atom, the hours that one pass of all its streets takes; NaN if unknown.
    lap_hours: Array


def with_inner_trips(between: Array, atoms: Places, km_per_hour: float, notes: Notes) -> Array:
    """Atoms by atoms, with a time for a trip within an atom wherever there was none."""
    inner = minutes_at(_WITHIN_SQUARE * np.sqrt(shapely.area(land_of(atoms))), km_per_hour)
    given = between.diagonal()
    missing = (given == 0) | np.isinf(given)
    if missing.any():
        notes.info(
            tr(
                "A trip within an atom is taken to be two thirds of the side of a square of its "
                "area, at {km_per_hour:g} km/h: {median:.2g} minutes in a typical one.",
                km_per_hour=km_per_hour,
                median=np.median(inner[missing]),
            )
        )
    between = between.copy()
    np.fill_diagonal(between, np.where(missing, inner.round(6), given))
    return between


def patrol_positions(
    beat_layer: Layer, beats: Places, atoms: Places, weights: Array, between: Array, notes: Notes
) -> Array:
    """Stations by atoms. An atom that is partly in a beat counts for that part."""
    inside = cover(beats.shapes, atoms)
    way_out = tr("Check each layer's CRS, and that the atoms cover the beats.")
    beat_layer.refuse(
        None, ~inside.any(axis=1), tr('hold no part of "{atoms}"', atoms=atoms.name), way_out
    )

    # A unit that was sometimes on an island could be sent nowhere.
    reach = np.isfinite(between).sum(axis=1) * (inside > 0)
    cut_off = (inside > 0) & (2 * reach <= reach.max(axis=1, keepdims=True))
    if cut_off.any():
        notes.warn(
            tr(
                '{atoms} cannot be patrolled, for lack of routes from there (first: "{id}").',
                atoms=counted(int(cut_off.any(axis=0).sum()), "atom"),
                id=atoms.ids[cut_off.any(axis=0).argmax()],
            )
        )
    inside[cut_off] = 0

    time = inside * weights
    if (even := ~time.any(axis=1)).any():
        fault = beat_layer.describe(None, even, tr("have no calls or patrol weight"))
        notes.warn(tr("{fault} Their units patrol them evenly.", fault=fault))
        time[even] = inside[even] * shapely.area(land_of(atoms))
    return time / time.sum(axis=1, keepdims=True)


def lap_hours(
    patrol: Patrol, layer: Layer, atoms: Places, network: Network | None, notes: Notes
) -> Array:
    if patrol.street_field:
        km = layer.numbers(patrol.street_field)
    elif network is not None:
        km = street_km(network, atoms)
        notes.info(
            tr(
                'Patrol frequency is for the {count:,.0f} km of "{network}" in the atoms. It is '
                "too high if those leave out side streets.",
                count=km.sum(),
                network=network.name,
            )
        )
    else:
        km = np.full(len(atoms), np.nan)
        notes.info(
            tr("Patrol frequency is left empty: it needs roads, or a field of street length.")
        )
    return np.where(km > 0, km / patrol.speed, np.nan)
