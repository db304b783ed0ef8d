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


def incident_weights(atoms: Places, incidents: Layer, notes: Notes) -> Array:
    """The number of incidents in each polygon, or nearest to each point."""
    crs, shapes = crs_of(incidents), incidents.frame.geometry.to_numpy()
    not_points = shapely.get_dimensions(shapes) > 0
    incidents.refuse(
        None, not_points, tr("are not points"), tr("Choose a layer with a point a call.")
    )
    points, feature = shapely.get_coordinates(shapes, return_index=True)
    unplaced = np.bincount(feature, minlength=len(shapes)) == 0
    if unplaced.any():
        notes.warn(
            incidents.describe(None, unplaced, tr("have no geometry"))
            + " "
            + tr("They are left out.")
        )

    xy = transform(transform(points, crs, WGS84), WGS84, atoms.plane)
    placed = shapely.points(xy[np.isfinite(xy).all(axis=1)])
    if atoms.are_polygons:
        atom, incident = shapely.STRtree(placed).query(atoms.shapes, predicate="intersects")
    else:
        tree = shapely.STRtree(atoms.shapes)
        incident, atom = tree.query_nearest(placed, max_distance=_REACH_METRES, all_matches=False)
    # One on a shared boundary counts once.
    atom = atom[np.unique(incident, return_index=True)[1]]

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
    notes.info(
        tr(
            "Calls are spread over the atoms as {incidents} were.",
            incidents=counted(len(atom), "incident"),
        )
    )
    return np.bincount(atom, minlength=len(atoms)).astype(float)
