"""Travel times between two layers, as a table."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ..._language import tr
from .._notes import Note, Notes
from .._progress import Progress, part, silent
from ..geo._earth import crs_of
from ..geo._opening import open_layer
from ..geo._places import read_places
from ..geo._travel import Timer, Travel
from ..geo._trips import problem_layer


class TravelMatrix(NamedTuple):
    #: A DataFrame of origin_id, destination_id and minutes, which is NaN where there is no route.
    table: Any
    #: A GeoDataFrame of far snaps and of trips without a route.
    problems: Any
    notes: list[Note]


def travel_matrix(
    origins: Any,
    destinations: Any,
    *,
    origin_id: str | None = None,
    destination_id: str | None = None,
    travel: Travel | None = None,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> TravelMatrix:
    """Time every trip between two layers of points or polygons. The options are `evaluate`'s."""
    notes = Notes(on_note)
    ends = read_places(open_layer(destinations, tr("destinations"), notes), destination_id, notes)
    layer = open_layer(origins, tr("origins"), notes)
    starts = read_places(layer, origin_id, notes, near=ends)
    timer = Timer.of(travel or Travel(), ends.plane, notes, part(progress, 0, 0.5))
    trips = timer.trips(starts, ends, part(progress, 0.5, 1))
    if timer.network is not None and timer.network.credit:
        notes.info(tr("Roads {credit}.", credit=timer.network.credit))
    table = {
        "origin_id": np.repeat(starts.ids, len(ends)),
        "destination_id": np.tile(ends.ids, len(starts)),
        "minutes": np.where(np.isinf(trips.minutes), np.nan, trips.minutes).ravel(),
    }
    problems = problem_layer(trips.problems, starts, ends, crs_of(layer))
    return TravelMatrix(pd.DataFrame(table), problems, notes.all)
