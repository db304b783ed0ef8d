"""A network from a graph that OSMnx saved, simplified or not, in any CRS."""

from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..._language import tr
from .._errors import InputError
from .._notes import Notes, counted
from .._progress import Progress
from . import _osm_tags
from ._earth import WGS84, metres_between, minutes_at, transform
from ._layer import unreadable
from ._network import OSM_CREDIT, Network, assemble, one_way
from ._osm_speeds import road_speeds
from ._osm_tags import Tags

#: The later wins. An edge's ``travel_time`` wins over both.
_SPEED_KEYS = ("maxspeed", "speed_kph")


def graphml_network(path: Path, speed: float, notes: Notes, progress: Progress) -> Network:
    import osmnx

    try:
        graph = osmnx.load_graphml(path)
        crs = graph.graph["crs"]
        points = [(float(own["x"]), float(own["y"])) for _, own in graph.nodes(data=True)]
        transform(np.array(points), crs, WGS84)
    except Exception as error:  # NetworkX, OSMnx and pyproj each raise their own kinds
        unreadable(path, tr("a GraphML file saved by OSMnx"), repr(error))
    if not graph.is_directed():
        unreadable(
            path, tr("a road network"), tr("its graph is undirected, so one-way roads are lost")
        )
    progress(0.6)

    place: dict[Any, int] = {node: at for at, node in enumerate(graph)}
    tags: list[Tags] = []
    given, segments = [], []
    for tail, head, edge in graph.edges(data=True):
        own = _edge_tags(edge)
        if not _osm_tags.is_road(own):
            continue
        chain = [place[tail]]
        bends = list(edge["geometry"].coords) if "geometry" in edge else []
        if bends and bends[-1][:2] == points[place[tail]] != bends[0][:2]:
            bends.reverse()
        for bend in bends[1:-1]:  # shared with the opposite edge, and with nothing else
            chain.append(place.setdefault((frozenset((tail, head)), bend), len(points)))
            if chain[-1] == len(points):
                points.append(bend[:2])
        segments += [(*ends, len(tags)) for ends in pairwise([*chain, place[head]])]
        tags.append(own)
        given.append([edge.get(key, np.nan) for key in ("travel_time", "length")])
    if not tags:
        raise InputError(
            tr('"{file}" has no road that can be driven. Choose other roads.', file=path.name)
        )
    if others := graph.number_of_edges() - len(tags):
        notes.info(
            tr(
                '"{file}": left out {edges} that a vehicle cannot use.',
                file=path.name,
                edges=counted(others, "edge"),
            )
        )

    nodes, table = transform(np.array(points), crs, WGS84), np.array(segments)
    ends, edge = table[:, :2], table[:, 2]
    metres = np.maximum(metres_between(nodes[ends[:, 0]], nodes[ends[:, 1]]), 1e-6)
    drawn = np.bincount(edge, metres)
    seconds, length = np.array(given, dtype=float).T
    length, minutes = np.where(length > 0, length, drawn), seconds / 60
    untimed = np.flatnonzero(~(np.isfinite(minutes) & (minutes > 0)))
    speeds = road_speeds([tags[at] for at in untimed], length[untimed], speed, notes)
    minutes[untimed] = minutes_at(length[untimed], speeds[:, 0])
    return assemble(
        path.name,
        nodes,
        ends,
        one_way(minutes[edge] * metres / drawn[edge]),
        np.array([_osm_tags.has_entry(own) for own in tags])[edge],
        notes=notes.all,
        credit=OSM_CREDIT,
    )


def _edge_tags(edge: dict[str, Any]) -> Tags:
    """Tags for an edge of a simplified graph, which lists those of every way merged into it."""
    tags = {"highway": "road"}
    for key in ("highway", "access", "service", "emergency", "bridge", "tunnel", *_SPEED_KEYS):
        if key in edge:
            values = sorted(map(str, edge[key] if isinstance(edge[key], list) else [edge[key]]))
            if key == "highway":  # one stretch of footpath closes the whole edge
                values = [min(values, key=lambda kind: kind in _osm_tags.ROAD_CLASSES)]
            tags["maxspeed" if key in _SPEED_KEYS else key] = ";".join(values)
    return tags
