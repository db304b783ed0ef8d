"""What a map of a study should show, and colours for its districts."""

from typing import Any, NamedTuple

import numpy as np
import shapely

from ..._arrays import Array
from ...geo._areas import land_of
from ...geo._ids import positions
from .._study import Study

#: Outlying atoms are left off a map only if they have at most this share of the calls and of the
#: atoms, and if they would make it this many times as large.
_MOST_CALLS, _MOST_ATOMS, _SWELLING = 0.02, 0.05, 2.5
_LEAST_METRES = 500


class Frame(NamedTuple):
    #: West, south, east and north, in the study's plane.
    bounds: tuple[float, ...]
    #: Atoms that lie wholly beyond it, and their share of the calls.
    beyond: int
    calls_beyond: float


def frame_of(study: Study) -> Frame:
    """So that offshore islands, and tracts of open water, do not shrink the city to a dot."""
    boxes, middle = shapely.bounds(study.atoms.shapes), np.median(study.atoms.xy, axis=0)
    order = np.argsort(np.abs(boxes - np.tile(middle, 2)).max(axis=1), kind="stable")
    sites = study.stations.xy
    low = np.minimum(np.minimum.accumulate(boxes[order, :2]), sites.min(axis=0))
    high = np.maximum(np.maximum.accumulate(boxes[order, 2:]), sites.max(axis=0))
    size = np.maximum(high - low, _LEAST_METRES)
    area, count = size.prod(axis=1), len(order)
    spared = 1 - np.cumsum(study.demand[order]) <= _MOST_CALLS
    spared &= np.arange(count)[::-1] <= max(_MOST_ATOMS * count, count >= 10)
    last = count - 1
    while (smaller := np.flatnonzero(spared & (area * _SWELLING < area[last]))).size:
        last = int(smaller[-1])
    centre = (low[last] + high[last]) / 2
    bounds = (*(centre - size[last] / 2).tolist(), *(centre + size[last] / 2).tolist())
    beyond = ~shapely.intersects(study.atoms.shapes, shapely.box(*bounds).buffer(1))
    return Frame(bounds, int(beyond.sum()), float(study.demand[beyond].sum()))


def neighbours(study: Study) -> Array:
    """Two rows of the atoms whose bounding boxes meet."""
    land = land_of(study.atoms)
    return shapely.STRtree(land).query(land)


def district_colours(stations: Array, districts: Any, pairs: Array, colours: int) -> list[int]:
    """A number for each station, its own as far as no bordering district has it already."""
    owners = positions(districts, stations)[pairs]
    borders = np.unique(owners[:, (owners[1] >= 0) & (owners[1] < owners[0])], axis=1)
    chosen: list[int] = []
    for station in range(len(stations)):
        taken = {chosen[other] for other in borders[1, borders[0] == station]}
        tries = ((station + step) % colours for step in range(colours))
        chosen.append(next((own for own in tries if own not in taken), station % colours))
    return chosen
