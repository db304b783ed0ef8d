"""Which column of a call log is which."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...._language import tr
from ..._errors import InputError
from ..._notes import Notes
from ...geo._layer import Layer
from ...geo.tables._coordinates import coordinate_fields
from ...geo.tables._stamps import Stamps, stamps_of
from ...geo.tables._times import DAY

TIMES = ("received", "dispatched", "en_route", "on_scene", "available")
LABELS = {
    "call_id": tr("call id"),
    "unit": tr("unit"),
    "call_type": tr("type of call"),
    "atom": tr("neighbourhood"),
    "date": tr("date"),
    "received": tr("received"),
    "dispatched": tr("dispatched"),
    "en_route": tr("en route"),
    "on_scene": tr("on scene"),
    "available": tr("available again"),
}
#: The likeliest first. They take in English, Portuguese and Spanish.
_NAMES = {
    "dispatched": ("dispatch|despach", "assign|notif|mobili[sz]|acion|^disp", "alarm"),
    "on_scene": ("scene", "arriv|llegad|chegad"),
    "en_route": ("en_?route|enrt", "respon|mobil|activat|rolling|salida|saida"),
    "available": (
        "avail|in_?service|disponi",
        "clear|free|libre|liber",
        "clos|finish|complet|return",
    ),
    "received": (
        "receiv|recv|psap|recib|receb|recep",
        "call|creat|alarm|report|incident|abert",
        "time|hora",
    ),
    "date": ("date|fecha|^data",),
    "call_id": (
        "(call|incident|event|cad|case|ocorr|llamada|chamado).*_?(number|num|no|id|nbr)$",
        "^(call|incident|event|llamada|chamado)$",
    ),
    "unit": (
        "^(unit|units|unidad|unidade|viatura)(_?(id|name|no|number|code))?$",
        "(unit|apparatus|vehicle|resource)_?(id|name|code)?$|call_?sign|^engine$",
        "^(station|base)(_?(id|name|no|number))?$",
    ),
    "call_type": ("(call|incident|event)_?type$", "nature|problem|categor|^type$|^tipo"),
    "atom": ("atom|tract|beat|neighbo|barrio|bairro", "zip|post_?code|ward|zon[ae]|distri|sector"),
}
#: Names of other moments than the role's.
_NOT_TIMES, _NOT_ARRIVALS = "hosp|transport|dest|seconds|minutes|duration", "depart|left|leav|clear"
_SAMPLE = 500


@dataclass(frozen=True, kw_only=True)
class Columns:
    """The names of a call log's columns. Any that is None is guessed, and "-" means there is none.

    Attributes:
        call_id: What the rows of one call share.
        unit: The unit that was sent, or a list of them. It matches the stations' ids.
        atom: The ids of the atoms, for a log without coordinates.
        date: For times that have none of their own.
        received, dispatched, en_route, on_scene, available: Times.
    """

    call_id: str | None = None
    unit: str | None = None
    call_type: str | None = None
    atom: str | None = None
    date: str | None = None
    received: str | None = None
    dispatched: str | None = None
    en_route: str | None = None
    on_scene: str | None = None
    available: str | None = None


def columns_of(layer: Layer, given: Columns, notes: Notes, atom_id: str | None) -> dict[str, str]:
    """Those that the log has, by role."""
    stated = {own.name: name.strip() for own in fields(given) if (name := getattr(given, own.name))}
    found = {role: str(layer.column(name).name) for role, name in stated.items() if name != "-"}
    names, guessed = dict(_NAMES), {}
    if not layer.is_table or coordinate_fields(layer):
        del names["atom"]
    elif atom_id and _plain(atom_id) not in ("id", "fid", "objectid"):  # as any table has
        names["atom"] = (f"^{_plain(atom_id)}$", *names["atom"])
    for role, patterns in names.items():
        if role not in stated and (name := _guess(layer, role, patterns, found)):
            found[role] = guessed[role] = name
    if guessed:
        pairs = "; ".join(
            f'{LABELS[role]} = "{guessed[role]}"' for role in LABELS if role in guessed
        )
        notes.info(
            tr(
                'Guessed these columns of "{layer}": {pairs}. Name any that is wrong.',
                layer=layer.name,
                pairs=pairs,
            )
        )
    if "received" not in found and "dispatched" not in found:
        raise InputError(
            tr(
                'Layer "{layer}": no column was found for the time at which calls were received. '
                "Name it. The columns are: {names}.",
                layer=layer.name,
                names=", ".join(f'"{own}"' for own in layer.fields[:40]),
            )
        )
    _note_missing(found, notes)
    return found


def _guess(layer: Layer, role: str, patterns: Sequence[str], found: dict[str, str]) -> str | None:
    """A name that fits only a vague pattern must also keep the times in order."""
    for at, pattern in enumerate(patterns):
        for name in layer.fields:
            likely = name not in found.values() and re.search(pattern, _plain(name))
            if (
                likely
                and _fits(layer, name, role)
                and (not at or _in_order(layer, name, role, found))
            ):
                return name
    return None


def _note_missing(found: dict[str, str], notes: Notes) -> None:
    if "received" not in found:
        notes.warn(
            tr(
                "The log has no column for when calls were received, so response times leave out "
                "call handling."
            )
        )
    merged = {
        (False, True): tr("Call handling counts as turnout."),
        (True, False): tr("Turnout counts as travel, so moving a station may seem to matter more."),
        (False, False): tr(
            "Call handling and turnout count as travel, so moving a station may seem to matter "
            "more."
        ),
    }.get(("dispatched" in found, "en_route" in found))
    if merged and "on_scene" in found:
        steps = ", ".join(LABELS[own] for own in ("dispatched", "en_route") if own not in found)
        notes.warn(tr("The log has no column for: {steps}.", steps=steps) + " " + merged)


def _plain(name: Any) -> str:
    letters = unicodedata.normalize("NFKD", str(name)).encode("ascii", "ignore").decode()
    return re.sub("[^a-z0-9]+", "_", letters.lower().replace("#", "no")).strip("_")


def _fits(layer: Layer, name: str, role: str) -> bool:
    if role not in (*TIMES, "date"):
        return True
    if re.search(_NOT_TIMES + f"|{_NOT_ARRIVALS}" * (role == "on_scene"), _plain(name)):
        return False
    stamps = _sample(layer, name)
    read = ~np.isnan(stamps.year if role == "date" else stamps.clock) & (stamps.unread != 1)
    if role != "date" and not (stamps.clock > 0).any():  # dates alone, or flags of 0
        return False
    return bool(read.sum() > (stamps.unread == 1).sum())


def _in_order(layer: Layer, name: str, role: str, found: dict[str, str]) -> bool:
    """By the time of day alone, since the order of day and month is not known yet."""
    for other in TIMES if role in TIMES else ():
        if other in found:
            own, known = _sample(layer, name), _sample(layer, found[other])
            later = own.clock - known.clock - np.nan_to_num(own.offset - known.offset)
            step = later * np.sign(TIMES.index(role) - TIMES.index(other)) % DAY
            if (step > DAY / 2).sum() > (step <= DAY / 2).sum():
                return False
    return True


def _sample(layer: Layer, name: str) -> Stamps:
    return stamps_of(layer.column(name).iloc[:: len(layer) // _SAMPLE + 1])
