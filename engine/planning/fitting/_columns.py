"""Which column of a call log is which."""

import re
import unicodedata
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...._language import tr
from ..._errors import InputError
from ..._notes import Notes
from ...geo._layer import Layer
from ...geo.tables._stamps import stamps_of

TIMES = ("received", "dispatched", "en_route", "on_scene", "available")
LABELS = {
    "call_id": tr("call id"),
    "unit": tr("unit"),
    "call_type": tr("type of call"),
    "date": tr("date"),
    "received": tr("received"),
    "dispatched": tr("dispatched"),
    "en_route": tr("en route"),
    "on_scene": tr("on scene"),
    "available": tr("available again"),
}
#: The likeliest first. They take in English, Portuguese and Spanish.
_NAMES = {
    "dispatched": ("dispatch|despach", "assign|notif|acion|^disp"),
    "on_scene": ("scene", "arriv|llegad|chegad"),
    "en_route": ("en_?route|enrt", "respon|mobil|rolling|salida|saida"),
    "available": ("avail|in_?service|disponi", "clear|free|libre|liber", "clos|finish|complet"),
    "received": (
        "receiv|recv|recib|receb|recep",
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
        "(unit|apparatus|vehicle|resource)_?(id|name)?$|call_?sign|^engine$",
        "^(station|base)(_?(id|name|no|number))?$",
    ),
    "call_type": ("(call|incident|event)_?type$", "nature|problem|categor|^type$|^tipo"),
}
_SAMPLE = 500


@dataclass(frozen=True, kw_only=True)
class Columns:
    """The names of a call log's columns. Any that is None is guessed, and "-" means there is none.

    Attributes:
        call_id: What the rows of one call share.
        unit: The unit that was sent, or a list of them. It matches the stations' ids.
        date: For times that have none of their own.
        received, dispatched, en_route, on_scene, available: Times.
    """

    call_id: str | None = None
    unit: str | None = None
    call_type: str | None = None
    date: str | None = None
    received: str | None = None
    dispatched: str | None = None
    en_route: str | None = None
    on_scene: str | None = None
    available: str | None = None


def columns_of(layer: Layer, given: Columns, notes: Notes) -> dict[str, str]:
    """Those that the log has, by role."""
    stated = {own.name: name.strip() for own in fields(given) if (name := getattr(given, own.name))}
    found = {role: str(layer.column(name).name) for role, name in stated.items() if name != "-"}
    guessed = {}
    for role, patterns in _NAMES.items():
        free = [name for name in layer.fields if name not in found.values()]
        likely = (name for own in patterns for name in free if re.search(own, _plain(name)))
        if role not in stated and (
            name := next((own for own in likely if _fits(layer, own, role)), None)
        ):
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
    return found


def _plain(name: Any) -> str:
    letters = unicodedata.normalize("NFKD", str(name)).encode("ascii", "ignore").decode()
    return re.sub("[^a-z0-9]+", "_", letters.lower().replace("#", "no")).strip("_")


def _fits(layer: Layer, name: str, role: str) -> bool:
    if role not in (*TIMES, "date"):
        return True
    if re.search("hosp|transport|dest|seconds|minutes|duration", _plain(name)):
        return False
    stamps = stamps_of(layer.column(name).iloc[:: len(layer) // _SAMPLE + 1])
    read = ~np.isnan(stamps.year if role == "date" else stamps.clock) & (stamps.unread != 1)
    if role != "date" and not (stamps.clock > 0).any():  # dates alone, or flags of 0
        return False
    return bool(read.sum() > (stamps.unread == 1).sum())
