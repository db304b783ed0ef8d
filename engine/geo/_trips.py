"""Travel times between two sets of places, and what was wrong with them."""

from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..._language import tr
from .._arrays import Array
from .._notes import Notes
from ._earth import reproject
from ._places import Places

FAR, OFF_NETWORK, NO_ROUTE = "far from a road", "too far from a road", "no route"
_MOST_PAIRS_DRAWN = 10_000


class Problem(NamedTuple):
    kind: str
    #: Positions among the origins and the destinations.
    origin: int | None
    destination: int | None
    metres: float
    start: Array
    end: Array


class Trips(NamedTuple):
    #: Origins by destinations; inf where there is no route.
    minutes: Array
    problems: list[Problem]


def with_missing_routes(trips: Trips, origins: Places, destinations: Places, notes: Notes) -> Trips:
    """Add the pairs without a route, other than those of a place that is off the network."""
    missing = np.isinf(trips.minutes)
    for problem in trips.problems:
        if problem.kind == OFF_NETWORK:
            missing[
                problem.origin if problem.destination is None else (..., problem.destination)
            ] = 0
    pairs = np.argwhere(missing)
    if not len(pairs):
        return trips
    drawn = (
        tr("them")
        if len(pairs) <= _MOST_PAIRS_DRAWN
        else tr("the first {most_pairs_drawn:,}", most_pairs_drawn=_MOST_PAIRS_DRAWN)
    )
    notes.warn(
        tr(
            '{total:,} of {size:,} trips from "{origins}" to "{destinations}" have no route '
            '(first: "{id}" to "{other_id}"), and so no travel time. The routing problems layer '
            "shows "
            "{drawn}.",
            total=len(pairs),
            size=missing.size,
            origins=origins.name,
            destinations=destinations.name,
            id=origins.ids[pairs[0, 0]],
            other_id=destinations.ids[pairs[0, 1]],
            drawn=drawn,
        )
    )
    starts, ends = origins.xy, destinations.xy
    unrouted = [
        Problem(NO_ROUTE, start, end, np.nan, starts[start], ends[end])
        for start, end in pairs[:_MOST_PAIRS_DRAWN].tolist()
    ]
    return Trips(trips.minutes, trips.problems + unrouted)


def problem_layer(problems: list[Problem], origins: Places, destinations: Places, crs: Any) -> Any:
    ends = np.array([(problem.start, problem.end) for problem in problems]).reshape(-1, 2, 2)
    columns = {
        "problem": np.array([problem.kind for problem in problems], dtype=object),
        "origin_id": ids_at(origins.ids, [problem.origin for problem in problems]),
        "destination_id": ids_at(destinations.ids, [problem.destination for problem in problems]),
        "metres_to_road": np.array([problem.metres for problem in problems], dtype=float),
    }
    lines = reproject(shapely.linestrings(ends), origins.plane, crs)
    return gpd.GeoDataFrame(columns, geometry=lines, crs=crs)


def ids_at(ids: Array, positions: list[int | None]) -> Any:
    """A column of the ids' own type, empty where the position is None."""
    kind = {"i": "Int64", "f": float}.get(ids.dtype.kind, object)
    return pd.Series([None if at is None else ids[at] for at in positions], dtype=kind)
