"""The choice of where travel times come from."""

import copy
import os
from dataclasses import dataclass, fields
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError
from .._limits import MATRIX_CELLS, ROAD_LINKS, UNPACKED
from .._machine import require_memory
from .._notes import Notes
from .._progress import Progress
from ._cache import cached, file_chunks
from ._earth import minutes_at
from ._lines import DIRECTIONS, line_network, read_roads
from ._matrix import matrix_minutes
from ._network import Network
from ._opening import open_layer
from ._osm import SUFFIXES, osm_network
from ._osm_tags import FASTEST, MILE_KM
from ._places import Places
from ._router import Access, Router
from ._trips import Trips, with_missing_routes

SPEED_UNITS = {"km/h": 1.0, "mph": MILE_KM}


@dataclass(frozen=True, kw_only=True)
class Travel:
    """Where travel times come from: at most one of ``osm_file``, ``roads`` and ``matrix``.

    With none, travel is right-angle distance at ``speed``.

    Attributes:
        osm_file: A .osm, .osm.bz2, .pbf or .graphml file.
        roads: A line layer, as a path or a GeoDataFrame.
        speed_field, speed_unit: The roads' speeds, in "km/h" or "mph".
        minutes_field: The time to drive each road; it overrides the speed.
        direction_field: One-way roads, as yes/no/-1, F/T/B or FT/TF/B/N.
        direction: For a road without one: "both", "forward" or "backward".
        no_entry_field: True, or "motorway", where a trip cannot start or end beside the road.
        matrix, matrix_fields: A table, and its origin, destination and minutes fields.
        speed: In km/h, for right-angle travel and for a road that has none.
        access_speed: In km/h, between a place and its nearest road. The default is ``speed``.
        far_metres: A place further than this from a road is reported.
        limit_metres: A place further than this from a road has no travel times.
        factor, power, cruise_minutes: A trip takes factor * minutes ** power, where minutes is the
            source's time. Longer trips than ``cruise_minutes`` keep the speed of that one.
        cache: A folder in which to keep prepared networks.
    """

    osm_file: str | os.PathLike[str] | None = None
    roads: Any = None
    speed_field: str | None = None
    speed_unit: str = "km/h"
    minutes_field: str | None = None
    direction_field: str | None = None
    direction: str = "both"
    no_entry_field: str | None = None
    matrix: Any = None
    matrix_fields: tuple[str, str, str] = ("origin_id", "destination_id", "minutes")
    speed: float = 40.0
    access_speed: float | None = None
    far_metres: float = 500.0
    limit_metres: float = 5000.0
    factor: float = 1.0
    power: float = 1.0
    cruise_minutes: float = 1.0
    cache: str | os.PathLike[str] | None = None

    def __post_init__(self) -> None:
        if sum(source is not None for source in (self.osm_file, self.roads, self.matrix)) > 1:
            raise InputError(
                tr(
                    "Choose only one source of travel times: an OpenStreetMap file, a download, a "
                    "road layer or a matrix."
                )
            )
        require_choice(tr("The speed unit"), self.speed_unit, SPEED_UNITS)
        require_choice(tr("The direction of a road without one"), self.direction, DIRECTIONS)
        require_number(tr("The speed"), self.speed, most=FASTEST)
        require_number("factor", self.factor)
        require_number("cruise_minutes", self.cruise_minutes)
        require_number("power", self.power, most=2)
        if self.access_speed is not None:
            require_number(tr("The speed to and from the road"), self.access_speed, most=FASTEST)
        require_number(tr("The distance from a road to report"), self.far_metres, zero=True)
        require_number(tr("The greatest distance from a road"), self.limit_metres)


def curved(minutes: Array, factor: float, power: float, cruise_minutes: float) -> Array:
    return np.asarray(
        factor
        * np.minimum(minutes, cruise_minutes) ** power
        * np.maximum(minutes / cruise_minutes, 1)
    )


def travel_options(travel: Travel) -> dict[str, Any]:
    """The plain settings, without layers or paths."""
    sources = ("osm_file", "roads", "matrix", "cache")
    return {
        own.name: getattr(travel, own.name) for own in fields(travel) if own.name not in sources
    }


class Timer:
    """A travel source made ready to time trips."""

    @classmethod
    def of(cls, travel: Travel, plane: str, notes: Notes, progress: Progress) -> "Timer":
        return cls(travel, _network(travel, notes, progress), plane, notes)

    def __init__(self, travel: Travel, network: Network | None, plane: str, notes: Notes) -> None:
        self._travel, self.network, self._notes = travel, network, notes
        self._table = (
            None
            if travel.matrix is None
            else open_layer(travel.matrix, tr("matrix"), notes, MATRIX_CELLS)
        )
        self._router = None
        if self.network is not None:
            notes.extend(self.network.notes)
            access = Access(
                travel.access_speed or travel.speed, travel.far_metres, travel.limit_metres
            )
            self._router = Router(self.network, plane, access, notes)
            self.description = tr('the roads in "{network}"', network=self.network.name)
        elif self._table is not None:
            self.description = tr('the matrix "{layer}"', layer=self._table.name)
        else:
            self.description = tr("right-angle distance at {speed:g} km/h", speed=travel.speed)
            notes.warn(
                tr(
                    "No roads were chosen, so travel is {description}.",
                    description=self.description,
                )
            )

    def noting(self, notes: Notes) -> "Timer":
        """The same timer, with what it finds on later trips going to other notes."""
        other = copy.copy(self)
        other._notes, other._router = notes, copy.copy(self._router)
        if other._router is not None:
            other._router._notes = notes
        return other

    def require_map(self, what: str, way_out: str) -> None:
        """Refuse what needs trips to or from places that a matrix does not list."""
        if self._table is not None:
            raise InputError(
                tr(
                    "The matrix has no travel times for {what}. {way_out}, or use roads.",
                    what=what,
                    way_out=way_out,
                )
            )

    def trips(self, origins: Places, destinations: Places, progress: Progress) -> Trips:
        MATRIX_CELLS.check(
            len(origins) * len(destinations), f"{origins.name} - {destinations.name}"
        )
        require_memory(
            32.0 * len(origins) * len(destinations),
            tr(
                "A matrix of {total:,} by {columns:,} trips",
                total=len(origins),
                columns=len(destinations),
            ),
            tr("Use fewer or larger areas."),
        )
        if self._router is not None:
            trips = self._router.trips(origins, destinations, progress)
        elif self._table is not None:
            names = self._travel.matrix_fields
            trips = Trips(
                matrix_minutes(self._table, names, origins, destinations, self._notes), []
            )
        else:
            axes = zip(origins.xy.T, destinations.xy.T, strict=True)
            east, north = (np.abs(start[:, None] - end) for start, end in axes)
            # Rounded to a millimetre, so that equal distances tie whatever the CRS.
            trips = Trips(minutes_at(np.round(east + north, 3), self._travel.speed), [])
        curve = self._travel.factor, self._travel.power, self._travel.cruise_minutes
        if curve[:2] != (1, 1):
            trips = trips._replace(minutes=curved(trips.minutes, *curve))
        return with_missing_routes(trips, origins, destinations, self._notes)


def _network(travel: Travel, notes: Notes, progress: Progress) -> Network | None:
    folder = None if travel.cache is None else Path(travel.cache)
    if travel.osm_file is not None:
        path = Path(travel.osm_file)
        if not path.is_file():
            raise InputError(
                tr('The OpenStreetMap file "{path}" does not exist. Check the path.', path=path)
            )
        if not path.name.lower().endswith(SUFFIXES):
            raise InputError(
                tr(
                    '"{file}" is not a kind of OpenStreetMap file that can be read ({names}). '
                    "Unpack it, or load it and choose it as the road layer.",
                    file=path.name,
                    names=", ".join(SUFFIXES),
                )
            )
        UNPACKED.check(path.stat().st_size, path.name)
        content = chain([f"{path.name} {travel.speed:f}".encode()], file_chunks(path))
        return cached(folder, content, lambda: osm_network(path, travel.speed, progress), notes)
    if travel.roads is None:
        return None
    roads = read_roads(
        open_layer(travel.roads, tr("roads"), notes, ROAD_LINKS),
        notes,
        speed=travel.speed,
        speed_field=travel.speed_field,
        to_km_per_hour=SPEED_UNITS[travel.speed_unit],
        minutes_field=travel.minutes_field,
        direction_field=travel.direction_field,
        direction=travel.direction,
        no_entry_field=travel.no_entry_field,
    )
    return cached(folder, roads.content(), lambda: line_network(roads), notes)
