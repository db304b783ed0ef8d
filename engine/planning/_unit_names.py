"""Groups of units as a table names them: "ALS, BLS", or "1 engine + 2 ambulance"."""

import re
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array, group_rows
from .._notes import Notes
from ..geo._ids import listed, loosely, positions
from ..geo._layer import Layer, is_blank
from ..geo._places import Places
from ..queueing._needs import MOST_UNITS
from ._fleet import Fleet

_COUNTED = re.compile(r"(\d{1,3})(?:\.0+)?(?:\s*[x*\u00d7]\s+|\s*|\s*[x*\u00d7])(.*)", re.ASCII)


class UnitNames:
    """A name is a type of unit or, failing that, a station's id."""

    def __init__(self, stations: Places, fleet: Fleet, notes: Notes) -> None:
        self.counts, self._stations, self._notes = fleet.counts, stations, notes
        self._types = {loosely(own): fleet.types == own for own in fleet.types if own}
        self._type_names = [own for own in dict.fromkeys(fleet.types) if own]

    def groups(self, table: Layer, field: str | None, *, empty: bool) -> Array:
        """Rows by stations. An empty cell stands for every station, or for none."""
        groups = np.full((len(table), len(self.counts)), empty)
        unknown = np.zeros(len(table), bool)
        for row, value in enumerate([] if field is None else table.column(field)):
            if names := listed(value, [*self._type_names, *self._stations.ids]):
                group = self._group(names)
                unknown[row], groups[row] = group is None, group
        table.refuse(field, unknown, tr("name something that is not a unit"), self._choices())
        return groups

    def needs(self, table: Layer, field: str | None) -> tuple[Array, Array]:
        """Needs by stations, and needs by rows: how many units."""
        rows = [self._needs(value) for value in table.column(field)] if field else None
        rows = rows or [self._needs(None)] * len(table)
        table.refuse(
            field,
            np.array([not 1 <= sum(count for _, count in row) <= MOST_UNITS for row in rows]),
            tr("do not ask for 1 to {most_units} units that exist", most_units=MOST_UNITS),
            tr(
                'Write a number, or counts and types as in "1 ALS + 2 BLS". {choices}',
                choices=self._choices(),
            ),
        )
        row, groups, counts = zip(
            *((at, *need) for at, own in enumerate(rows) for need in own), strict=True
        )
        first, need = group_rows(np.array(groups))
        totals = np.zeros((len(first), len(table)), np.int64)
        np.add.at(totals, (need, row), counts)
        return np.array(groups)[first], totals

    def _needs(self, value: Any) -> list[tuple[Array, int]]:
        """Empty if it cannot be read."""
        needs = []
        for piece in re.split(r"[+,;]", "1" if is_blank(value) else str(value)):
            match, count, group = _COUNTED.fullmatch(piece.strip()), 1, None
            if not (match and not match[2]):  # a bare number is a count, whatever else it names
                group = self._either(piece)
            if group is None and match:
                count, text = int(match[1]), match[2]
                group = self._either(text or "any")
                if group is None:
                    group = self._either(re.sub(r"^[x*\u00d7]", "", text))
            if group is None:
                return []
            needs.append((group, count))
        return needs

    def _either(self, text: str) -> Array | None:
        whole = self._group([text])
        return self._group(re.split(r"/| or ", text)) if whole is None else whole

    def _group(self, names: list[str]) -> Array | None:
        group = np.zeros(len(self.counts), bool)
        for name in names:
            station = positions([name], self._stations.ids)[0]
            if (typed := self._types.get(loosely(name))) is not None:
                group |= typed
                if station >= 0 and (typed.sum() > 1 or not typed[station]):
                    self._notes.warn(
                        tr(
                            '"{name}" is both a type of unit and a station. It is read as the '
                            "type. Rename one if you meant the station.",
                            name=name.strip(),
                        )
                    )
            elif station >= 0:
                group[station] = True
            elif loosely(name) in ("any", "all"):
                group[:] = True
            else:
                return None
        return group

    def _choices(self) -> str:
        types = ", ".join(self._type_names[:12]) or tr("none, as no field of unit types was chosen")
        return tr(
            'Use ids of "{stations}", or types of unit ({types}).',
            stations=self._stations.name,
            types=types,
        )
