"""One change to a study, as an analyst makes it on the map.

An edit is a dict that JSON can hold, since QGIS projects keep unsaved ones. Its "kind" names a
method of `Editor`, and the rest are that method's arguments. Stations are only ever appended, so
their positions name them.
"""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ...._language import tr
from ..._arrays import Array
from ..._checks import require_choice, require_number
from ..._errors import InputError
from ..._notes import Notes
from ..._progress import silent
from ...geo._earth import WGS84, metres_between, transform
from ...geo._places import WIDEST_KM, Places
from ...geo._travel import Timer
from .._dispatch import guessed_trips
from .._stations import new_ids, stations_like, typical_station
from .._study import Study
from ..search._given import timer_of

Edit = dict[str, Any]
_KINDS = "move", "open", "add", "remove", "paint", "scale", "drop_districts"
#: What a log showed of who is sent where fades as a station moves this far from its site.
_HABIT_METRES = 1000


class Editor:
    def __init__(self, start: Study) -> None:
        self._start = start
        #: What timing new trips had to report. The accurate answer times them again to say so.
        self._unheard = Notes()

    @cached_property
    def timer(self) -> Timer:
        return timer_of(self._start, tr("trips from new sites"), self._unheard)

    def apply(self, study: Study, edit: Edit) -> Study:
        arguments = dict(edit)
        kind = arguments.pop("kind")
        require_choice(tr("The kind of change"), kind, _KINDS)
        study = getattr(self, f"_{kind}")(study, **arguments)
        if study.rules.guesses is None or kind == "scale":
            return study
        needs_map = study.rules.rule != "expected_scm"
        guesses = guessed_trips(
            study.rules,
            study.minutes,
            study.demand,
            (study.stations, study.atoms),
            study.fleet.counts > 0,
            self.timer if needs_map else None,
            patrolling=study.beats is not None,
        )
        return replace(study, rules=replace(study.rules, guesses=guesses))

    def _move(self, study: Study, station: int, to: list[float]) -> Study:
        if study.beats is not None:
            raise InputError(
                tr("These units patrol beats, so have no site. Redraw the beats, and run again.")
            )
        site = _site(study, station, to)
        minutes = self.timer.trips(site, study.atoms, silent).minutes
        if np.isinf(minutes).all():
            raise InputError(tr("No road leads from there to any atom. Choose another spot."))
        transport, stations = study.transport, study.stations
        if transport is not None:
            back = self.timer.trips(transport.hospitals, site, silent).minutes.T
            transport = replace(transport, minutes_back=_put(transport.minutes_back, station, back))
        stations = replace(
            stations,
            lonlat=_put(stations.lonlat, station, site.lonlat),
            shapes=_put(stations.shapes, station, site.shapes),
        )
        minutes = _put(study.minutes, station, minutes)
        rules = study.rules
        if rules.handicaps is not None:
            metres = np.hypot(*(site.xy - study.stations.xy[station]).T)
            faded = rules.handicaps[[station]] * np.exp(-((metres / _HABIT_METRES) ** 2))
            rules = replace(rules, handicaps=_put(rules.handicaps, station, faded))
        return replace(study, stations=stations, minutes=minutes, transport=transport, rules=rules)

    def _open(self, study: Study, at: list[float]) -> Study:
        new, rules = len(study.stations), study.rules
        like = np.append(np.arange(new), typical_station(study))
        grown = stations_like(study, like)
        unlisted: dict[str, Any] = {
            name: np.vstack([table, np.full(len(study.atoms), absent)])
            for name, absent in (("owners", np.nan), ("cards", np.inf))
            if (table := getattr(rules, name)) is not None
        }
        site = replace(study.stations.only(like[-1:]), ids=new_ids(study.stations.ids, 1))
        grown = replace(
            grown,
            stations=study.stations.plus(site),
            fleet=replace(grown.fleet, counts=np.append(study.fleet.counts, 1)),
            rules=replace(grown.rules, **unlisted),
        )
        return self._move(grown, new, at)

    def _add(self, study: Study, station: int) -> Study:
        return _with_count(study, station, study.fleet.counts[station] + 1)

    def _remove(self, study: Study, station: int) -> Study:
        name = study.stations.ids[station]
        if not study.fleet.counts[station]:
            raise InputError(tr('"{station}" has no unit to remove.', station=name))
        study = _with_count(study, station, study.fleet.counts[station] - 1)
        if not study.types.are_met_by(study.fleet.counts).all():
            raise InputError(
                tr(
                    'Without the unit at "{station}", some calls could never get the units that '
                    "they need. Add another first.",
                    station=name,
                )
            )
        return study

    def _paint(self, study: Study, station: int, atoms: list[int]) -> Study:
        rules, name = study.rules, study.stations.ids[station]
        if not study.fleet.counts[station]:
            raise InputError(tr('"{station}" has no unit to send. Add one first.', station=name))
        owners, cards = rules.owners, rules.cards
        if cards is None and not rules.own_first:
            cards = np.full(study.minutes.shape, np.inf)
        if cards is not None:  # run cards come before districts
            cards = cards.copy()
            cards[station, atoms] = np.minimum(cards[:, atoms].min(axis=0), 1) - 1
        if owners is not None or cards is None:
            owners = np.full(study.minutes.shape, np.nan) if owners is None else owners.copy()
            owners[:, atoms] = np.nan
            owners[station, atoms] = 1
        return replace(study, rules=replace(rules, owners=owners, cards=cards))

    def _scale(self, study: Study, calls_per_hour: float) -> Study:
        require_number(tr("Calls per hour"), calls_per_hour)
        return replace(study, settings=replace(study.settings, calls_per_hour=calls_per_hour))

    def _drop_districts(self, study: Study) -> Study:
        return replace(study, rules=replace(study.rules.without_lists(), handicaps=None))


def _site(study: Study, station: int, lonlat: list[float]) -> Places:
    point = np.array([lonlat], float)
    if not metres_between(point, study.atoms.lonlat[:1])[0] <= 1000 * WIDEST_KM:
        raise InputError(tr("That spot is far outside the area. Choose another."))
    shapes = shapely.points(transform(point, WGS84, study.atoms.plane))
    return replace(study.stations.only(np.array([station])), lonlat=point, shapes=shapes)


def _put(table: Array, row: int, values: Array) -> Array:
    table = table.copy()
    table[row] = values[0]
    return table


def _with_count(study: Study, station: int, count: int) -> Study:
    counts = _put(study.fleet.counts, station, np.array([count]))
    return replace(study, fleet=replace(study.fleet, counts=counts))
