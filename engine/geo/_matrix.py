"""Travel times from a ready table with a row for each trip."""

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from ._ids import positions
from ._layer import Layer
from ._places import Places

#: Other tools write 9999 or the like for "no route".
_LONGEST_MINUTES = 998


def matrix_minutes(
    table: Layer, fields: tuple[str, str, str], origins: Places, destinations: Places, notes: Notes
) -> Array:
    """Origins by destinations; inf where the row is missing or its time is empty."""
    row = _positions(table, fields[0], origins)
    column = _positions(table, fields[1], destinations)
    times = table.numbers(fields[2])
    wanted = (row >= 0) & (column >= 0)
    table.refuse(
        fields[2],
        wanted & (times > _LONGEST_MINUTES),
        tr("are too long for a trip in minutes"),
        tr("Convert seconds to minutes, and leave the time empty where there is no route."),
    )
    if not wanted.all():
        described = table.describe(None, ~wanted, tr("are about places that are not in this study"))
        notes.info(tr("{described} They are not used.", described=described))

    times = np.where(np.isnan(times), np.inf, times)
    minutes = np.full((len(origins), len(destinations)), np.inf)
    minutes[row[wanted], column[wanted]] = times[wanted]
    table.refuse(
        fields[2],
        wanted & (minutes[row, column] != times),
        tr("disagree with another row for the same trip"),
        tr("Keep one row for each origin and destination."),
    )
    return minutes


def _positions(table: Layer, field: str, places: Places) -> Array:
    """Each row's place, or -1."""
    found = positions(table.column(field), places.ids)
    absent = np.flatnonzero(np.bincount(found + 1, minlength=len(places) + 1)[1:] == 0)
    if len(absent):
        raise InputError(
            tr(
                'Layer "{layer}", field "{field}": {total:,} of the {all:,} ids of "{places}" '
                'never appear (first: "{id}"). Choose the id field that the matrix was made with, '
                "or add their rows; leave the time empty for no route.",
                layer=table.name,
                field=field,
                total=len(absent),
                all=len(places),
                places=places.name,
                id=places.ids[absent[0]],
            )
        )
    return found
