"""A call log as arrays. Its times are in minutes."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ..._notes import Notes, percent
from ..._progress import Progress
from ...geo._demand import locate_incidents
from ...geo._ids import listed, loosely, positions
from ...geo._layer import Layer, is_blank
from ...geo._places import Places
from ...geo.tables._times import read_times
from ._columns import TIMES

#: A longer step, in minutes, is a fault in the log.
_LONGEST = {"dispatched": 240, "en_route": 30, "on_scene": 180, "available": 24 * 60}
_FEW_LOST = 0.02


class Log(NamedTuple):
    """A row for each response by one of the plan's units, in the order of their calls."""

    #: Numbered from 0.
    call: Array
    #: -1 if the log does not name units.
    station: Array
    atom: Array
    xy: Array
    kind: Array
    #: When the call was received, on the local clock.
    local: Array
    received: Array
    #: A step that the log has no column for takes no time. Otherwise, NaN is a missing time.
    dispatched: Array
    en_route: Array
    on_scene: Array
    available: Array

    def only(self, rows: Array) -> "Log":
        kept = Log(*(own[rows] for own in self))
        return kept._replace(call=np.unique(kept.call, return_inverse=True)[1])

    @property
    def firsts(self) -> Array:
        """The row of each call's first arrival."""
        order = np.lexsort([np.nan_to_num(self.on_scene, nan=np.inf), self.call])
        return order[np.unique(self.call[order], return_index=True)[1]]

    @property
    def travel(self) -> Array:
        return self.on_scene - self.en_route

    @property
    def busy(self) -> Array:
        return self.available - self.dispatched


def read_log(
    layer: Layer,
    columns: dict[str, str],
    atoms: Places,
    names: tuple[Array, Array],
    notes: Notes,
    progress: Progress,
    clock: dict[str, Any],
) -> Log:
    """``names`` are what the log may call a unit, and each one's station."""
    times, local = _times(layer, columns, notes, clock)
    progress(0.5)
    atom, xy = _places(layer, columns.get("atom"), atoms, notes)
    progress(0.8)
    call = _calls(layer, columns, times[0], xy)
    row, station, unit = _responses(layer, columns.get("unit"), names, notes)
    usable = (atom[row] >= 0) & ~np.isnan(times[0, row])
    if (lost := 1 - usable.mean()) > _FEW_LOST:
        notes.warn(
            tr(
                "{share} of the units' responses have no time, or no place in the atoms. The plan "
                "lacks their work, so its workloads and waits may be too low.",
                share=percent(lost).capitalize(),
            )
        )
    row, station, unit = row[usable], station[usable], unit[usable]
    keys = pd.DataFrame({"call": call[row], "unit": unit, "sent": times[1, row]})
    repeats = keys.duplicated().to_numpy()
    if repeats.any():
        fault = layer.describe(
            None, np.bincount(row[repeats], minlength=len(layer)) > 0, tr("repeat an earlier row")
        )
        notes.warn(fault + " " + tr("They are left out."))
    row, station = row[~repeats], station[~repeats]
    if len(np.unique(call[row])) < 20:
        raise InputError(
            tr(
                'Layer "{layer}": only {count} calls can be used, which is too few. See the '
                "warnings, or use a longer log.",
                layer=layer.name,
                count=len(np.unique(call[row])),
            )
        )
    # Sorted by what they say, so that the order of the file makes no difference.
    start = pd.Series(times[0, row]).groupby(call[row]).transform("min").to_numpy()
    order = np.lexsort([station, times[1, row], call[row], *xy[row].round().T, start.round(3)])
    row, station, start = row[order], station[order], start[order]
    kind = _kinds(layer, columns.get("call_type"))[row]
    log = Log(
        pd.factorize(call[row])[0],
        station,
        atom[row],
        xy[row],
        kind,
        local[row],
        start,
        *times[1:, row],
    )
    if "on_scene" in columns and (cancelled := np.isnan(log.on_scene)).any():
        notes.info(
            tr(
                "Of {total:,} responses, {count:,} never arrived, and {calls:,} calls had no "
                "arrival at all. They count as cancelled: they add work, but not travel or "
                "response times.",
                total=len(row),
                count=cancelled.sum(),
                calls=cancelled[log.firsts].sum(),
            )
        )
    return log


def _times(
    layer: Layer, columns: dict[str, str], notes: Notes, clock: dict[str, Any]
) -> tuple[Array, Array]:
    roles = [own for own in TIMES if own in columns]
    read = read_times(
        layer, [columns[own] for own in roles], date_field=columns.get("date"), **clock
    )
    times = np.full((len(TIMES), len(layer)), np.nan)
    latest = times[0] = read.seconds[0] / 60
    if np.isnan(latest).any():
        fault = layer.describe(columns[roles[0]], np.isnan(latest), tr("are empty"))
        notes.warn(fault + " " + tr("They are left out."))
    for at, role in enumerate(TIMES[1:], 1):
        if role not in columns:
            times[at] = times[at - 1] if role in ("dispatched", "en_route") else np.nan
            continue
        own = read.seconds[roles.index(role)] / 60
        if role != "on_scene" and np.isnan(own).any():
            notes.info(layer.describe(columns[role], np.isnan(own), tr("are empty")))
        for wrong, fault in (
            (own < latest - 1e-6, tr("are earlier than the time before them")),
            (
                own > latest + _LONGEST[role],
                tr(
                    "are over {minutes:g} minutes after the time before them",
                    minutes=_LONGEST[role],
                ),
            ),
        ):
            if wrong.sum() > np.isfinite(own + latest).sum() / 2:
                way_out = tr('Name the columns of times, or type "-" for one that the log lacks.')
                layer.refuse(columns[role], wrong, fault, way_out)
            if wrong.any():
                notes.warn(
                    layer.describe(columns[role], wrong, fault) + " " + tr("They count as missing.")
                )
                own = np.where(wrong, np.nan, own)
        times[at], latest = own, np.where(np.isnan(own), latest, own)
    return times, read.local / 60


def _places(layer: Layer, field: str | None, atoms: Places, notes: Notes) -> tuple[Array, Array]:
    """Each row's atom or -1, and its point."""
    if field is None:
        points, feature, found = locate_incidents(atoms, layer, notes)
        atom, xy = np.full(len(layer), -1), np.zeros((len(layer), 2))
        atom[feature], xy[feature] = found, points
        return atom, xy
    atom = positions(layer.column(field), atoms.ids)
    unknown, fault = atom < 0, tr('are not ids of "{atoms}"', atoms=atoms.name)
    if unknown.mean() > 0.5:
        way_out = tr('Name the column that has ids such as "{id}".', id=atoms.ids[0])
        layer.refuse(field, unknown, fault, way_out)
    if unknown.any():
        notes.warn(layer.describe(field, unknown, fault) + " " + tr("They are left out."))
    if (named := len(np.unique(atom[~unknown]))) < min(len(atoms), len(atom)) / 10:
        notes.warn(
            tr(
                'Field "{field}" names only {count:,} of the {total:,} atoms. Check that it holds '
                "their ids.",
                field=field,
                count=named,
                total=len(atoms),
            )
        )
    return atom, np.where(unknown[:, None], 0, atoms.xy[atom])


def _calls(layer: Layer, columns: dict[str, str], received: Array, xy: Array) -> Array:
    """Rows are of one call if they share its id within a day, or else its time and place."""
    keys = pd.DataFrame({"time": received.round(3), "x": xy[:, 0].round(), "y": xy[:, 1].round()})
    by_place = keys.groupby(["time", "x", "y"], dropna=False).ngroup().to_numpy()
    if "call_id" not in columns:
        return np.asarray(by_place)
    codes, ids = pd.factorize(layer.column(columns["call_id"]))
    blank = np.array([*map(is_blank, ids), True])[codes]
    codes = np.where(blank, len(ids) + by_place, codes)
    # Some systems start their numbers again each day or year.
    order = np.lexsort([received, codes])
    new = (np.diff(codes[order], prepend=-1) != 0) | (np.diff(received[order], prepend=0) > 12 * 60)
    call = np.empty(len(codes), np.int64)
    call[order] = np.cumsum(new)
    return call


def _responses(
    layer: Layer, field: str | None, names: tuple[Array, Array], notes: Notes
) -> tuple[Array, Array, Array]:
    """Each one's row, station and unit. A row may list several units."""
    if field is None:
        notes.warn(
            tr(
                "The log names no units, so all its calls are taken to be this fleet's, and to get "
                "the closest free unit."
            )
        )
        return np.arange(len(layer)), np.full(len(layer), -1), np.zeros(len(layer), np.int64)
    codes, cells = pd.factorize(layer.column(field))
    known = {loosely(str(own)) for own in names[0]}
    lists = [
        [str(own)] if loosely(str(own)) in known else listed(own, names[0].tolist())
        for own in cells
    ]
    sizes = np.array([*map(len, lists), 0])
    items = np.array([item.strip() for own in lists for item in own], object)
    row = np.repeat(np.arange(len(layer)), sizes[codes])
    item = (np.cumsum(sizes) - sizes)[codes[row]] + np.arange(len(row)) - np.searchsorted(row, row)
    unit = positions(items, names[0])[item]
    ours = np.bincount(row[unit >= 0], minlength=len(layer)) > 0
    if not ours.any():
        way_out = tr(
            'Choose the id field that the log uses, with ids such as "{id}", or a field that '
            "lists each station's units.",
            id=items[0] if len(items) else "",
        )
        layer.refuse(field, ~ours, tr("are not units of the plan"), way_out)
    if not ours.all():
        others = pd.Series(items[item[unit < 0]]).value_counts().sort_index().nlargest(5)
        notes.warn(
            layer.describe(field, ~ours, tr("are not units of the plan"))
            + " "
            + tr(
                "They are left out. The commonest are: {names}.",
                names=", ".join(map(str, others.index)),
            )
        )
    return row[unit >= 0], names[1][unit[unit >= 0]], unit[unit >= 0]


def _kinds(layer: Layer, field: str | None) -> Array:
    """Values that differ only in case or stray spaces are one type, in its commonest spelling."""
    if field is None:
        return np.full(len(layer), "", object)
    codes, values = pd.factorize(layer.column(field))
    texts = ["" if is_blank(own) else str(own).strip() for own in values]
    uses = np.bincount(codes + 1, minlength=len(texts) + 1)[1:]
    spelling = {loosely(texts[at]): texts[at] for at in np.argsort(uses, kind="stable")}
    return np.array([*(spelling[loosely(own)] for own in texts), ""], object)[codes]
