"""A network from OpenStreetMap data. OSMnx builds the graph; this times it."""

import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from .._arrays import Array
from .._errors import HypercubeError, InputError
from .._notes import Notes, counted
from .._progress import Progress, part
from . import _osm_tags
from ._earth import WGS84, metres_between, minutes_at, transform
from ._layer import unreadable
from ._network import OSM_CREDIT, Network, assemble
from ._osm_files import Extract, read_pbf, read_xml
from ._osm_tags import Tags

SUFFIXES = (".osm", ".osm.bz2", ".xml", ".pbf", ".graphml")
#: OSMnx gets this many nodes at a time, which bounds its memory and the wait for a cancel.
BATCH_NODES = 10_000
#: A road class needs this many posted ways before their speed stands for the rest.
_ENOUGH_POSTED = 10


def osm_network(path: Path, speed: float, progress: Progress) -> Network:
    notes = Notes()
    suffix = path.suffix.lower()
    if suffix == ".graphml":
        return _from_graphml(path, speed, notes, progress)
    extract = read_pbf(path) if suffix == ".pbf" else read_xml(path, part(progress, 0, 0.25))
    if extract.others:
        notes.info(
            f'"{path.name}": left out {counted(extract.others, "way")} that a vehicle cannot use, '
            "such as paths, rivers and closed roads."
        )
    pieces = list(_unbroken(extract))
    if not pieces:
        raise InputError(
            f'"{path.name}" has no road that can be driven. Use an extract that holds both the '
            "highway ways and their nodes."
        )
    clipped = sum(bool((nodes < 0).any()) for nodes, _ in extract.ways)
    if clipped:
        notes.info(
            f'"{path.name}" is clipped: {counted(clipped, "road")} stop where it lacks their '
            "nodes. Trips near its edge may take false detours."
        )

    rows = []
    for batch in _batches(pieces):
        rows.append(_edges(extract.nodes, pieces, batch))
        progress(0.25 + 0.75 * batch.stop / len(pieces))
    edges = np.concatenate(rows)
    piece, backward, metres = edges[:, 2].astype(int), edges[:, 3].astype(int), edges[:, 4]
    tags = [tags for _, tags in pieces]
    speeds = _speeds(tags, np.bincount(piece, metres, len(tags)), speed, notes)
    return assemble(
        path.name,
        extract.nodes,
        edges[:, :2].astype(np.int64),
        _one_way(minutes_at(metres, speeds[piece, backward])),
        np.array([_osm_tags.has_entry(own) for own in tags])[piece],
        notes=notes.all,
        credit=OSM_CREDIT,
    )


def _unbroken(extract: Extract) -> Iterator[tuple[Array, Tags]]:
    """Each way cut at its missing nodes, so that no road jumps the gap."""
    for nodes, tags in extract.ways:
        for before, after in pairwise([-1, *np.flatnonzero(nodes < 0), len(nodes)]):
            if after - before > 2:
                yield nodes[before + 1 : after], tags


def _batches(pieces: list[tuple[Array, Tags]]) -> Iterator[range]:
    batch = np.cumsum([len(nodes) for nodes, _ in pieces]) // BATCH_NODES
    for start, stop in pairwise([0, *(np.flatnonzero(np.diff(batch)) + 1), len(pieces)]):
        yield range(start, stop)


def _edges(nodes: Array, pieces: list[tuple[Array, Tags]], batch: range) -> Array:
    """OSMnx's directed edges: tail, head, piece, whether it runs against the piece, metres."""
    import osmnx

    used = np.unique(np.concatenate([pieces[at][0] for at in batch]))
    lines = ['<osm version="0.6">']
    for node, (lon, lat) in zip(used.tolist(), nodes[used].tolist(), strict=True):
        lines.append(f'<node id="{node}" lon="{lon!r}" lat="{lat!r}"/>')
    expected, against = 0, set()
    for at in batch:
        refs, direction = pieces[at][0].tolist(), _osm_tags.direction(pieces[at][1])
        if direction == "-1":
            against.add(at)
            refs.reverse()
        oneway = "no" if direction == "no" else "yes"
        expected += (len(refs) - 1) * (2 if direction == "no" else 1)
        members = "".join(f'<nd ref="{node}"/>' for node in refs)
        lines.append(f'<way id="{at}">{members}<tag k="oneway" v="{oneway}"/></way>')
    with tempfile.TemporaryDirectory() as folder:
        clean = Path(folder, "roads.osm")
        clean.write_text("\n".join([*lines, "</osm>"]), encoding="utf-8")
        graph = osmnx.graph_from_xml(clean, simplify=False, retain_all=True)
    if graph.number_of_edges() != expected:
        raise HypercubeError(
            "OSMnx's settings for one-way roads have been changed, probably by another plugin "
            "or script. Restart QGIS and run this first."
        )
    return np.array(
        [
            (
                tail,
                head,
                edge["osmid"],
                edge["reversed"] or edge["osmid"] in against,
                edge["length"],
            )
            for tail, head, edge in graph.edges(data=True)
        ],
        dtype=float,
    )


def _speeds(tags: list[Tags], metres: Array, default: float, notes: Notes) -> Array:
    """Forward and backward km/h: as posted, else typical of the road's class, else the default."""
    speeds = np.array([_osm_tags.posted_speeds(own) for own in tags]).reshape(-1, 2)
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
            f"{np.count_nonzero(~posted):,} of {len(tags):,} roads have no usable speed limit "
            f"({unread:,} have one that cannot be read). Assumed, in km/h: {', '.join(assumed)}."
        )
    return speeds


def _one_way(minutes: Array) -> Array:
    return np.column_stack([minutes, np.full(len(minutes), np.inf)])


def _from_graphml(path: Path, speed: float, notes: Notes, progress: Progress) -> Network:
    import osmnx

    try:
        graph = osmnx.load_graphml(path)
        crs = graph.graph["crs"]
        points = [(float(own["x"]), float(own["y"])) for _, own in graph.nodes(data=True)]
        transform(np.array(points), crs, WGS84)
    except Exception as error:  # NetworkX, OSMnx and pyproj each raise their own kinds
        unreadable(path, "a GraphML file saved by OSMnx", repr(error))
    if not graph.is_directed():
        unreadable(path, "a road network", "its graph is undirected, so one-way roads are lost")
    progress(0.6)

    place: dict[Any, int] = {node: at for at, node in enumerate(graph)}
    tags, given, segments = [], [], []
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
        raise InputError(f'"{path.name}" has no road that can be driven. Choose other roads.')
    if others := graph.number_of_edges() - len(tags):
        notes.info(f'"{path.name}": left out {counted(others, "edge")} that a vehicle cannot use.')

    nodes, table = transform(np.array(points), crs, WGS84), np.array(segments)
    ends, edge = table[:, :2], table[:, 2]
    metres = np.maximum(metres_between(nodes[ends[:, 0]], nodes[ends[:, 1]]), 1e-6)
    drawn = np.bincount(edge, metres)
    seconds, length = np.array(given, dtype=float).T
    length, minutes = np.where(length > 0, length, drawn), seconds / 60
    untimed = np.flatnonzero(~(np.isfinite(minutes) & (minutes > 0)))
    speeds = _speeds([tags[at] for at in untimed], length[untimed], speed, notes)
    minutes[untimed] = minutes_at(length[untimed], speeds[:, 0])
    return assemble(
        path.name,
        nodes,
        ends,
        _one_way(minutes[edge] * metres / drawn[edge]),
        np.array([_osm_tags.has_entry(own) for own in tags])[edge],
        notes=notes.all,
        credit=OSM_CREDIT,
    )


def _edge_tags(edge: dict[str, Any]) -> Tags:
    """Tags for an edge of a simplified graph, which lists those of every way merged into it."""
    tags = {"highway": "road"}
    for key in ("highway", "access", "service", "emergency", "bridge", "tunnel", "maxspeed"):
        if key in edge:
            values = sorted(map(str, edge[key] if isinstance(edge[key], list) else [edge[key]]))
            if key == "highway":  # one stretch of footpath closes the whole edge
                values = [min(values, key=lambda kind: kind in _osm_tags.ROAD_CLASSES)]
            tags[key] = ";".join(values)
    if 0 < edge.get("speed_kph", 0) <= _osm_tags.FASTEST:
        tags["maxspeed"] = f"{edge['speed_kph']:f}"
    return tags
