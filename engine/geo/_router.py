"""Travel over a network: onto the nearest usable road, along the fastest route, and off it."""

from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components, dijkstra

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes, percent
from .._progress import Progress
from ._earth import WGS84, minutes_at, transform
from ._network import Network
from ._paths import Stops, directed_graph, shortest_minutes
from ._places import Places
from ._trips import FAR, OFF_NETWORK, Problem, Trips

#: A part of the network within which every trip is possible is a scrap, and is not snapped to,
#: if it is shorter than both of these.
_SCRAP_SHARE_OF_LARGEST = 0.1
_SCRAP_METRES = 10_000
_AT_NODE_METRES = 0.02


class Access(NamedTuple):
    km_per_hour: float
    #: A longer way to the road is reported.
    far_metres: float
    #: A place with a longer way than this has no travel times.
    limit_metres: float


class _Snaps(NamedTuple):
    stops: Stops
    metres: Array
    on_road: Array


class Router:
    def __init__(self, network: Network, plane: str, access: Access, notes: Notes) -> None:
        self.network, self._access, self._notes = network, access, notes
        self._xy = transform(network.nodes, WGS84, plane)[network.ends]
        placed = np.isfinite(self._xy).all(axis=(1, 2))
        self._xy[~placed] = 0
        metres = np.hypot(*(self._xy[:, 1] - self._xy[:, 0]).T)

        graph = directed_graph(network.ends, network.minutes, len(network.nodes))
        core, parts = _core(graph, network.ends, metres)
        drivable = np.isfinite(network.minutes) & placed[:, None]
        # A trip can start on a one-way road that leads to the core, and end on one from it.
        leaving = (drivable & _reached(graph.T.tocsr(), core)[network.ends[:, ::-1]]).any(axis=1)
        arriving = (drivable & _reached(graph, core)[network.ends]).any(axis=1)
        lines = shapely.linestrings(self._xy)
        self._leaving, self._arriving = (
            shapely.STRtree(np.where(_preferring(usable, network.entry), lines, np.array(None)))
            for usable in (leaving, arriving)
        )

        cut_off = metres[~(leaving | arriving)].sum() / max(metres.sum(), 1e-9)
        if cut_off > 0.2:
            notes.warn(
                tr(
                    '{cut_off} of the road length in "{network}" is cut off from the rest and is '
                    "not used, so travel times may be wrong. Lines join only where they share a "
                    'vertex: try the "Split with lines" tool, and check the one-way field.',
                    cut_off=percent(cut_off),
                    network=network.name,
                )
            )
        elif cut_off:
            notes.info(
                tr(
                    "{cut_off} of the road length is cut off, and is not used.",
                    cut_off=percent(cut_off),
                )
            )
        if parts > 1:
            notes.warn(
                tr(
                    'The roads in "{network}" form {parts} networks that are not all linked both '
                    "ways. If they should be, look for lines that do not share a vertex.",
                    network=network.name,
                    parts=parts,
                )
            )

    def trips(self, origins: Places, destinations: Places, progress: Progress) -> Trips:
        starts, goals = self._snap(origins, self._leaving), self._snap(destinations, self._arriving)
        minutes = shortest_minutes(self.network, starts.stops, goals.stops, progress)
        minutes += self._legs(starts)[:, None]
        minutes += self._legs(goals)
        minutes = minutes.round(9)  # so that equal times tie, in whatever order they were added up
        # Someone who is already there does not drive to the road and back.
        here = shapely.STRtree(shapely.points(destinations.xy))
        same = here.query(shapely.buffer(shapely.points(origins.xy), _AT_NODE_METRES, quad_segs=1))
        minutes[tuple(same)] = 0
        problems = self._far(origins, starts, True) + self._far(destinations, goals, False)
        return Trips(minutes, problems)

    def _snap(self, places: Places, tree: Any) -> _Snaps:
        xy = places.xy
        segment = tree.query_nearest(shapely.points(xy), all_matches=False)
        if segment.shape[1] == len(xy):
            segment = segment[1]
            start, end = self._xy[segment].transpose(1, 0, 2)
            length = np.maximum(np.hypot(*(end - start).T), 1e-9)
            along = np.clip(((xy - start) * (end - start)).sum(axis=1) / length**2, 0, 1)
            # At a junction, every road from it is open, and not only the one that was nearest.
            at_end = np.minimum(along, 1 - along) * length < _AT_NODE_METRES
            along = np.where(at_end, np.round(along), along)
            on_road = start + along[:, None] * (end - start)
            metres = np.hypot(*(xy - on_road).T)
            if metres.min() <= self._access.limit_metres:
                return _Snaps(Stops(segment, along), metres, on_road)
        raise InputError(
            tr(
                'No feature of layer "{places}" is within {limit_metres:,.0f} m of a usable road '
                'in "{network}". Check that the roads cover the area, and each layer\'s CRS.',
                places=places.name,
                limit_metres=self._access.limit_metres,
                network=self.network.name,
            )
        )

    def _legs(self, snaps: _Snaps) -> Array:
        minutes = minutes_at(snaps.metres, self._access.km_per_hour)
        return np.where(snaps.metres > self._access.limit_metres, np.inf, minutes)

    def _far(self, places: Places, snaps: _Snaps, leaving: bool) -> list[Problem]:
        speed, far, limit = self._access
        off = snaps.metres > limit
        problems, xy = [], places.xy
        for kind, which, bound, effect in (
            (
                FAR,
                (snaps.metres > far) & ~off,
                far,
                tr("That way is driven straight at {speed:g} km/h", speed=speed),
            ),
            (OFF_NETWORK, off, limit, tr("They get no travel times")),
        ):
            if not which.any():
                continue
            worst = np.argmax(snaps.metres * which)
            self._notes.warn(
                tr(
                    'Layer "{places}": {count:,} of {total:,} features are over {bound:,.0f} m '
                    'from a usable road (furthest: "{id}", {metres:,.0f} m). {effect}. See the '
                    "routing problems layer.",
                    places=places.name,
                    count=which.sum(),
                    total=len(places),
                    bound=bound,
                    id=places.ids[worst],
                    metres=snaps.metres[worst],
                    effect=effect,
                )
            )
            for at in np.flatnonzero(which).tolist():
                start, end = (at, None) if leaving else (None, at)
                line = xy[at], snaps.on_road[at]
                problems.append(Problem(kind, start, end, snaps.metres[at], *line))
        return problems


def _core(graph: Any, ends: Array, metres: Array) -> tuple[Array, int]:
    """The nodes of the strongly connected parts that are not scraps, and how many such parts."""
    count, part = connected_components(graph, connection="strong")
    within = part[ends[:, 0]] == part[ends[:, 1]]
    length = np.bincount(part[ends[within, 0]], metres[within], count)
    # Measured against the largest linked group of roads, one-way or not.
    group = connected_components(graph, connection="weak")[1]
    largest = np.bincount(group[ends[:, 0]], metres).max()
    kept = length >= min(_SCRAP_SHARE_OF_LARGEST * largest, _SCRAP_METRES)
    if not kept.any():  # no round trip to speak of, so no road is a better start than another
        return np.arange(len(part)), 1
    return np.flatnonzero(kept[part]), int(kept.sum())


def _reached(graph: Any, sources: Array) -> Array:
    return np.isfinite(dijkstra(graph, indices=sources, min_only=True, unweighted=True))


def _preferring(usable: Array, entry: Array) -> Array:
    return usable & entry if (usable & entry).any() else usable
