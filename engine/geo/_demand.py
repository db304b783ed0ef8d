"""How calls are spread over the atoms."""

import numpy as np
import shapely

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes, counted
from ._earth import WGS84, crs_of, transform
from ._layer import Layer
from ._places import Places
from .tables._coordinates import SWAP

#: An incident further than this from every point atom is outside the study.
_REACH_METRES = 5000


def field_weights(layer: Layer, field: str, notes: Notes) -> Array:
    weights = layer.numbers(field)
    if np.isnan(weights).any():
        notes.warn(
            layer.describe(field, np.isnan(weights), tr("are empty")) + " " + tr("They count as 0.")
        )
    weights = np.nan_to_num(weights)
    if not weights.any():
        raise InputError(
            tr(
                'Layer "{layer}", field "{field}": every value is 0 or empty, so there would be '
                "no calls. Choose a field such as population or past calls.",
                layer=layer.name,
                field=field,
            )
        )
    return weights


def plane_points(layer: Layer, plane: str) -> tuple[Array, Array]:
    """Every point of the layer, and the position of its feature."""
    crs, shapes = crs_of(layer), layer.geometry.to_numpy()
    not_points = shapely.get_dimensions(shapes) > 0
    layer.refuse(None, not_points, tr("are not points"), tr("Choose a layer with a point a call."))
    points, feature = shapely.get_coordinates(shapes, return_index=True)
    return transform(transform(points, crs, WGS84), WGS84, plane), feature


def atoms_at(atoms: Places, xy: Array) -> Array:
    """The polygon that holds each point, or the point that is nearest; -1 if there is none."""
    found = np.full(len(xy), -1)
    (known,) = np.nonzero(np.isfinite(xy).all(axis=1))
    placed = shapely.points(xy[known])
    if atoms.are_polygons:
        atom, point = shapely.STRtree(placed).query(atoms.shapes, predicate="intersects")
    else:
        tree = shapely.STRtree(atoms.shapes)
        point, atom = tree.query_nearest(placed, max_distance=_REACH_METRES, all_matches=False)
    # One on a shared boundary goes to the first atom.
    point, first = np.unique(point, return_index=True)
    found[known[point]] = atom[first]
    return found


def locate_incidents(atoms: Places, incidents: Layer, notes: Notes) -> tuple[Array, Array, Array]:
    """Each point, its feature, and its atom or -1."""
    points, feature = plane_points(incidents, atoms.plane)
    unplaced = np.bincount(feature, minlength=len(incidents)) == 0
    if unplaced.any():
        fault = incidents.describe(None, unplaced, tr("have no geometry"))
        notes.warn(fault + " " + tr("They are left out."))
    found = atoms_at(atoms, points)
    atom = found[found >= 0]
    where = (
        tr("outside")
        if atoms.are_polygons
        else tr("over {reach_metres:g} km from", reach_metres=_REACH_METRES / 1000)
    )
    if not len(atom):
        raise InputError(
            tr(
                'Every incident in layer "{incidents}" is {where} the atoms of "{atoms}". Check '
                "both layers' CRS, and whether latitude and longitude are swapped.",
                incidents=incidents.name,
                where=where,
                atoms=atoms.name,
            )
            + f" {SWAP}" * incidents.is_table
        )
    if len(atom) < len(points):
        notes.warn(
            tr(
                'Layer "{incidents}": {total:,} of {all:,} incidents are {where} every atom. '
                "They are left out.",
                incidents=incidents.name,
                total=len(points) - len(atom),
                all=len(points),
                where=where,
            )
        )
    return points, feature, found


def incident_weights(atoms: Places, found: Array, notes: Notes) -> Array:
    """The number of incidents in each atom, from the atom of each."""
    atom = found[found >= 0]
    notes.info(
        tr(
            "Calls are spread over the atoms as {incidents} were.",
            incidents=counted(len(atom), "incident"),
        )
    )
    return np.bincount(atom, minlength=len(atoms)).astype(float)
