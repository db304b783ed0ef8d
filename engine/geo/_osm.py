"""A network from OpenStreetMap data. OSMnx builds the graph; this times it."""

import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import HypercubeError, InputError
from .._notes import Notes, counted
from .._progress import Progress, part
from . import _osm_tags
from ._earth import minutes_at
from ._graphml import graphml_network
from ._network import OSM_CREDIT, Network, assemble, one_way
from ._osm_files import Extract, read_pbf, read_xml
from ._osm_speeds import road_speeds
from ._osm_tags import Tags

SUFFIXES = (".osm", ".osm.bz2", ".xml", ".pbf", ".graphml")
#: OSMnx gets this many nodes at a time, which bounds its memory and the wait for a cancel.
BATCH_NODES = 10_000


def osm_network(path: Path, speed: float, progress: Progress) -> Network:
    notes = Notes()
    suffix = path.suffix.lower()
    if suffix == ".graphml":
        return graphml_network(path, speed, notes, progress)
    extract = read_pbf(path) if suffix == ".pbf" else read_xml(path, part(progress, 0, 0.25))
    if extract.others:
        notes.info(
            tr(
                '"{file}": left out {ways} that a vehicle cannot use, such as paths, rivers and '
                "closed roads.",
                file=path.name,
                ways=counted(extract.others, "way"),
            )
        )
    pieces = list(_unbroken(extract))
    if not pieces:
        raise InputError(
            tr(
                '"{file}" has no road that can be driven. Use an extract that holds both the '
                "highway ways and their nodes.",
                file=path.name,
            )
        )
    clipped = sum(bool((nodes < 0).any()) for nodes, _ in extract.ways)
    if clipped:
        notes.info(
            tr(
                '"{file}" is clipped: {roads} stop where it lacks their nodes. Trips near its '
                "edge may take false detours.",
                file=path.name,
                roads=counted(clipped, "road"),
            )
        )

    rows = []
    for batch in _batches(pieces):
        rows.append(_edges(extract.nodes, pieces, batch))
        progress(0.25 + 0.75 * batch.stop / len(pieces))
    edges = np.concatenate(rows)
    piece, backward, metres = edges[:, 2].astype(int), edges[:, 3].astype(int), edges[:, 4]
    tags = [tags for _, tags in pieces]
    speeds = road_speeds(tags, np.bincount(piece, metres, len(tags)), speed, notes)
    return assemble(
        path.name,
        extract.nodes,
        edges[:, :2].astype(np.int64),
        one_way(minutes_at(metres, speeds[piece, backward])),
        np.array([_osm_tags.has_entry(own) for own in tags])[piece],
        notes=notes.all,
        credit="" if extract.fictional else OSM_CREDIT,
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
            tr(
                "OSMnx's settings for one-way roads have been changed, probably by another plugin "
                "or script. Restart QGIS and run this first."
            )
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
