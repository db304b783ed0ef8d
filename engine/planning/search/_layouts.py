"""Where the units are, what may be changed, and the study that a layout stands for.

Units that differ in nothing but their site are of one class. A layout is a sorted tuple with a
number for each unit: its class times the number of sites, plus its site.
"""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ...geo._ids import listed, positions
from .._stations import new_ids, stations_like, unit_classes
from .._study import Study
from ._sites import Sites

Layout = tuple[int, ...]


def layout_of(units: Iterable[Any]) -> Layout:
    return tuple(sorted(map(int, units)))


@dataclass(frozen=True, kw_only=True)
class Board:
    study: Study
    sites: Sites
    #: Whether each of the plan's stations keeps its units.
    fixed: Array
    most_moved: float = math.inf

    @cached_property
    def _classes(self) -> tuple[Array, Array]:
        return unit_classes(self.study)

    @property
    def examples(self) -> Array:
        return self._classes[0]

    @property
    def width(self) -> int:
        return len(self.sites.room)

    @cached_property
    def codes(self) -> Array:
        """By station of the plan, the number of a unit that is there."""
        return self._classes[1] * self.width + self.sites.of_station

    @cached_property
    def home(self) -> Layout:
        return layout_of(self.codes.repeat(self.study.fleet.counts))

    @cached_property
    def _at_home(self) -> Array:
        return self._counts(self.home)

    @cached_property
    def _pinned(self) -> Array:
        return self._counts(layout_of(self.codes.repeat(self.study.fleet.counts * self.fixed)))

    def _counts(self, layout: Layout) -> Array:
        shape = len(self.examples), self.width
        return np.bincount(np.array(layout, np.intp), minlength=math.prod(shape)).reshape(shape)

    def moved(self, layout: Layout) -> int:
        """Units that are added or closed have not moved."""
        return int(np.minimum(*self._traffic(self._counts(layout))).sum())

    def _traffic(self, counts: Array) -> tuple[Array, Array]:
        """By class, the units that are new at their site, and those that have left theirs."""
        change = counts - self._at_home
        return change.clip(min=0).sum(axis=1), (-change).clip(min=0).sum(axis=1)

    def spare_room(self, layout: Layout) -> Array:
        return self.sites.room - self._counts(layout).sum(axis=0)

    def removable(self, layout: Layout) -> Array:
        units = np.array(layout, np.intp)
        return self._counts(layout).flat[units] > self._pinned.flat[units]

    def open_to(self, layout: Layout, kind: int) -> Array:
        """The sites at which a unit of this class may be added."""
        counts = self._counts(layout)
        arrived, left = self._traffic(counts)
        back = counts[kind] < self._at_home[kind]
        own = np.minimum(arrived[kind] + ~back, left[kind] - back)
        moved = np.minimum(arrived, left)
        return (moved.sum() - moved[kind] + own <= self.most_moved) & (self.spare_room(layout) > 0)

    def allowed_moves(self, layout: Layout) -> Array:
        """Units by sites."""
        counts, (kind, site) = self._counts(layout), np.divmod(layout, self.width)
        allowed = self.removable(layout)[:, None] & (self.spare_room(layout) > 0)
        allowed[np.arange(len(site)), site] = False
        allowed[1:][np.diff(layout) == 0] = False  # the same moves as the unit before
        if self.most_moved < math.inf:
            arrived, left = self._traffic(counts)
            guest = (counts > self._at_home)[kind, site][:, None]
            back = (counts < self._at_home)[kind]
            own = np.minimum(arrived[kind, None] - guest + ~back, left[kind, None] + ~guest - back)
            moved = np.minimum(arrived, left)
            allowed &= moved.sum() - moved[kind, None] + own <= self.most_moved
        return allowed

    def closed(self, layout: Layout) -> list[int]:
        """Units that are missing from their site, of a class that now has fewer units."""
        change = self._counts(layout) - self._at_home
        return np.flatnonzero((change < 0) & (change.sum(axis=1, keepdims=True) < 0)).tolist()

    def allows(self, layout: Layout) -> bool:
        kept = (self._counts(layout) >= self._pinned).all() and self.spare_room(layout).min() >= 0
        return bool(kept and self.moved(layout) <= self.most_moved and self.staffs(layout))

    def staffs(self, layout: Layout) -> bool:
        """Whether every type of call has as many units as it needs."""
        sizes, types = self._counts(layout).sum(axis=1), self.study.types
        return bool(types.are_met_by(np.bincount(self.examples, sizes, len(self.codes))).all())

    def study_of(self, layout: Layout) -> Study:
        """The plan's own stations come first, even if they are now empty, and then the new."""
        rows = self.rows_of(layout)
        code, counts = np.array(rows).T
        kind, site = np.divmod(code, self.width)
        study, sites = stations_like(self.study, self.examples[kind]), self.sites
        transport, old, new = study.transport, self.study.stations, site[len(self.codes) :]
        if transport is not None and sites.minutes_back is not None:
            transport = replace(transport, minutes_back=sites.minutes_back[site])
        return replace(
            study,
            stations=old.plus(replace(sites.places.only(new), ids=new_ids(old.ids, len(new)))),
            fleet=replace(study.fleet, counts=counts, turnout=sites.turnout[site]),
            transport=transport,
            minutes=sites.minutes[site],
        )

    def rows_of(self, layout: Layout) -> list[tuple[int, int]]:
        """For each station of `study_of`: the number of its units, and how many there are."""
        left, codes = Counter(layout), self.codes.tolist()
        counts = [0] * len(codes)
        for row in np.argsort(~self.fixed, kind="stable").tolist():
            counts[row] = min(left[codes[row]], int(self.study.fleet.counts[row]))
            left[codes[row]] -= counts[row]
        empty = {codes[row] % self.width: row for row in range(len(codes)) if not counts[row]}
        row_of = {code: row for row, code in reversed(list(enumerate(codes)))}
        for code, count in sorted((+left).items(), key=lambda own: own[0] not in row_of):
            row = row_of.get(code, empty.get(code % self.width))
            if row is None or (counts[row] and codes[row] != code):
                codes.append(code)
                counts.append(count)
            else:
                codes[row], counts[row] = code, counts[row] + count
        return list(zip(codes, counts, strict=True))


def fixed_stations(study: Study, fixed: Any) -> Array:
    """From a list of ids, or a text of them."""
    ids = study.stations.ids
    names = listed(list(fixed) if isinstance(fixed, set) else fixed, ids.tolist())
    found = positions(names, ids)
    if (found < 0).any():
        raise InputError(
            tr(
                '"{names}" is to stay fixed, but is not a station of the plan. Use ids such as '
                '"{id}", with commas between.',
                names=names[found.argmin()],
                id=ids[0],
            )
        )
    return np.isin(np.arange(len(ids)), found)
