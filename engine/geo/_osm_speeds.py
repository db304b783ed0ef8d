"""Speeds for OpenStreetMap's roads, most of which have none posted."""

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._notes import Notes
from ._osm_tags import Tags, posted_speeds

#: A road class needs this many posted ways before their speed stands for the rest.
_ENOUGH_POSTED = 10


def road_speeds(tags: list[Tags], metres: Array, default: float, notes: Notes) -> Array:
    """Forward and backward km/h: as posted, else typical of the road's class, else the default."""
    speeds = np.array([posted_speeds(own) for own in tags]).reshape(-1, 2)
    known = np.fmin(*speeds.T)
    speeds = np.where(np.isnan(speeds), known[:, None], speeds)
    posted = ~np.isnan(known)
    kinds = np.array([own.get("highway", "road") for own in tags])
    assumed = []
    for kind in np.unique(kinds[~posted]):
        peers = posted & (kinds == kind) & (metres > 0)
        typical = default
        if np.count_nonzero(peers) >= _ENOUGH_POSTED:
            typical = np.average(known[peers], weights=metres[peers])
        speeds[~posted & (kinds == kind)] = typical
        assumed.append(f"{kind} {typical:.0f}")
    if assumed:
        unread = sum("maxspeed" in tags[at] for at in np.flatnonzero(~posted))
        notes.info(
            tr(
                "{count:,} of {total:,} roads have no usable speed limit ({unread:,} have one "
                "that cannot be read). Assumed, in km/h: {names}.",
                count=np.count_nonzero(~posted),
                total=len(tags),
                unread=unread,
                names=", ".join(assumed),
            )
        )
    return speeds
