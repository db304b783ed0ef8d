"""A road network as plain arrays: straight segments between nodes."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._limits import ROAD_LINKS
from .._notes import Note

OSM_CREDIT = "© OpenStreetMap contributors, ODbL"


@dataclass(frozen=True)
class Network:
    name: str
    #: Longitude and latitude, by node.
    nodes: Array
    #: Two nodes, by segment. No two segments have the same pair.
    ends: Array
    #: From the first end to the second, and back; inf where that is not allowed.
    minutes: Array
    #: Whether a trip may start or end beside the segment. Not so on motorways and bridges.
    entry: Array
    credit: str
    #: What was dropped or assumed in preparing it.
    notes: tuple[Note, ...]

    def arrays(self) -> dict[str, Array]:
        about = np.array(json.dumps([self.name, self.credit, self.notes]))
        names = ("nodes", "ends", "minutes", "entry")
        return {"about": about} | {name: getattr(self, name) for name in names}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "Network":
        name, credit, notes = json.loads(str(arrays["about"]))
        geometry = arrays["nodes"], arrays["ends"], arrays["minutes"], arrays["entry"]
        return cls(name, *geometry, credit, tuple(Note(*note) for note in notes))


def assemble(
    name: str,
    nodes: Array,
    ends: Array,
    minutes: Array,
    entry: Array,
    *,
    notes: list[Note],
    credit: str = "",
) -> Network:
    """Make a network of segments that may repeat, in either direction.

    Repeats become one segment with the faster time each way. So a road drawn once for each
    direction can be joined in both, and no sparse matrix later adds parallel edges together.
    """
    ROAD_LINKS.check(len(ends), name)
    usable = (ends[:, 0] != ends[:, 1]) & np.isfinite(minutes).any(axis=1)
    if not usable.any():
        raise InputError(
            tr('"{name}" has no road that can be driven. Choose other roads.', name=name)
        )
    used, ends = np.unique(ends[usable], return_inverse=True)
    ends, minutes = ends.reshape(-1, 2).astype(np.int64), minutes[usable]
    minutes = np.where(ends[:, :1] > ends[:, 1:], minutes[:, ::-1], minutes)
    keys = ends.min(axis=1) * len(used) + ends.max(axis=1)
    order = np.argsort(keys, kind="stable")
    pairs, starts = np.unique(keys[order], return_index=True)
    return Network(
        name,
        nodes[used],
        np.column_stack(np.divmod(pairs, len(used))),
        np.minimum.reduceat(minutes[order], starts),
        np.logical_or.reduceat(entry[usable][order], starts),
        credit,
        tuple(notes),
    )


def one_way(minutes: Array) -> Array:
    return np.column_stack([minutes, np.full(len(minutes), np.inf)])
