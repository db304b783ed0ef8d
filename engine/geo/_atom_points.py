"""Where in an atom its calls are taken to arise."""

from dataclasses import replace

import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array
from .._notes import Notes, counted
from ._earth import WGS84, transform
from ._layer import Layer
from ._network import Network
from ._places import Places

#: The fields in which "Build neighbourhoods" leaves each point.
POINT_FIELDS = ("point_lon", "point_lat")
#: A middle that is further than this from the atom's own roads is probably in water or waste.
_NEAR_ROAD_METRES = 250


def at_points(atoms: Places, which: Array, xy: Array) -> Places:
    lonlat = atoms.lonlat.copy()
    if len(xy):
        lonlat[which] = transform(xy, atoms.plane, WGS84)
    return replace(atoms, lonlat=lonlat)


def central(xy: Array, group: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """Each group that has points, and the one of them that is nearest to their mean."""
    weights = np.ones(len(xy)) if weights is None else weights + 1e-9
    total = np.bincount(group, weights).clip(1e-300)
    mean = np.column_stack([np.bincount(group, own * weights) / total for own in xy.T])
    order = np.lexsort([*xy.T.round(), np.hypot(*(xy - mean[group]).T).round(1), group])
    groups, first = np.unique(group[order], return_index=True)
    return groups, xy[order[first]]


def at_calls(
    atoms: Places, xy: Array, atom: Array, network: Network | None, notes: Notes
) -> Places:
    """At a real call, which is on land. One without calls goes to a road, if it is far from any."""
    if not atoms.are_polygons:
        return atoms
    inside = atom >= 0
    inside[inside] = shapely.intersects_xy(atoms.shapes[atom[inside]], *xy[inside].T)
    which, points = central(xy[inside], atom[inside])
    notes.info(
        tr(
            "The point of {atoms} is at the most central of its calls.",
            atoms=counted(len(which), "atom"),
        )
    )
    atoms, rest = at_points(atoms, which, points), np.setdiff1d(np.arange(len(atoms)), which)
    if network is None or not len(rest):
        return atoms
    nodes = transform(network.nodes[np.unique(network.ends[network.entry])], WGS84, atoms.plane)
    nodes = nodes[np.isfinite(nodes).all(axis=1)]
    own, node = shapely.STRtree(shapely.points(nodes)).query(atoms.shapes[rest], "contains")
    away = np.hypot(*(nodes[node] - atoms.xy[rest[own]]).T)
    order = np.lexsort([away, own])
    nearest = order[np.unique(own[order], return_index=True)[1]]
    nearest = nearest[away[nearest] > _NEAR_ROAD_METRES]
    return at_points(atoms, rest[own[nearest]], nodes[node[nearest]])


def as_stated(atoms: Places, layer: Layer, notes: Notes) -> Places:
    """At the points in the layer's own fields, if it has them."""
    fields = [layer.find(own) for own in POINT_FIELDS]
    if not (fields[0] and fields[1] and atoms.are_polygons):
        return atoms
    lonlat = np.column_stack(
        [layer.numbers(str(own), signed=True, fractional=True) for own in fields]
    )
    xy = transform(np.nan_to_num(lonlat), WGS84, atoms.plane)
    inside = shapely.distance(atoms.shapes, shapely.points(np.nan_to_num(xy).clip(-1e9, 1e9))) < 1
    if not inside.all():
        fault = layer.describe(fields[0], ~inside, tr("are not in their own atom"))
        notes.warn(fault + " " + tr("Used their middle."))
    return at_points(atoms, inside, xy[inside])
