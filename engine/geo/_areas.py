"""The land that atoms stand for, and how regions such as beats lie over it."""

import numpy as np
import shapely
from scipy.spatial import Voronoi

from .._arrays import Array
from ._earth import WGS84, transform
from ._network import Network
from ._places import Places


def land_of(atoms: Places) -> Array:
    """Polygons as they are; for points, the land nearest to each."""
    return atoms.shapes if atoms.are_polygons else _cells(atoms.shapes)


def merged(areas: Array) -> object:
    """One outline, without the hairline gaps that neighbours leave where they do not quite meet."""
    grown = shapely.union_all(areas).buffer(1, join_style="mitre")
    return grown.buffer(-1, join_style="mitre")


def cover(regions: Array, atoms: Places) -> Array:
    """Regions by atoms: the share of the atom that is in the region."""
    region, atom = shapely.STRtree(atoms.shapes).query(regions, predicate="intersects")
    shares = np.zeros((len(regions), len(atoms)))
    shares[region, atom] = 1.0
    if atoms.are_polygons:
        inside = shapely.area(shapely.intersection(regions[region], atoms.shapes[atom]))
        shares[region, atom] = (inside / shapely.area(atoms.shapes[atom])).round(4)
    return shares


def holders(shares: Array) -> Array:
    """Whether each region holds each atom: half of it, or the most of one that is half covered."""
    most = (shares == shares.max(axis=0)) & (shares.sum(axis=0) >= 0.5)
    return (shares >= 0.5) | most


def borders(areas: Array, gap_metres: float) -> tuple[Array, Array]:
    """Two rows of the pairs that overlap or run side by side, and about how many metres for."""
    grown = shapely.buffer(areas, gap_metres, join_style="mitre", mitre_limit=1.5)
    pairs = shapely.STRtree(areas).query(grown, predicate="intersects")
    one, other = pairs = pairs[:, pairs[0] < pairs[1]]
    shared = shapely.area(shapely.intersection(grown[one], areas[other]))
    kept = shared > 4 * gap_metres**2  # a corner is no border
    return np.hstack([pairs[:, kept], pairs[::-1, kept]]), np.tile(shared[kept] / gap_metres, 2)


def street_km(network: Network, atoms: Places) -> Array:
    """The length of road in each atom. A road on a boundary is shared equally."""
    ends = transform(network.nodes, WGS84, atoms.plane)[network.ends]
    lines = shapely.linestrings(ends[np.isfinite(ends).all(axis=(1, 2))])
    land = shapely.buffer(land_of(atoms), 0.5, join_style="mitre")
    atom, line = shapely.STRtree(lines).query(land, predicate="intersects")
    metres = shapely.length(shapely.intersection(land[atom], lines[line]))
    counted = np.bincount(line, metres, len(lines))[line] / shapely.length(lines[line]).clip(1e-9)
    return np.bincount(atom, metres / np.maximum(counted, 1), len(atoms)) / 1000


def _cells(points: Array) -> Array:
    together = shapely.multipoints(points)
    spacing = together.convex_hull.length / 4 / np.sqrt(len(points))
    outline = together.convex_hull.buffer(max(spacing / 2, 100))
    # GEOS's own diagram fails on points in a line. Four far corners close every cell.
    corners = outline.buffer(outline.length).envelope.exterior.coords[:4]
    sites = np.vstack([shapely.get_coordinates(points), corners])
    diagram = Voronoi(sites - sites[0])
    regions = [diagram.regions[own] for own in diagram.point_region[: len(points)]]
    cell = np.repeat(np.arange(len(points)), [len(region) for region in regions])
    vertices = shapely.multipoints(
        diagram.vertices[np.concatenate(regions)] + sites[0], indices=cell
    )
    return shapely.intersection(shapely.convex_hull(vertices), outline)
