"""The roads in an OSM XML or PBF file, before they are a graph.

OSMnx cannot take such files as they come: it fails on clipped extracts, keeps rivers and
buildings as roads, and does not read PBF.
"""

import bz2
import re
from array import array
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

import numpy as np
import pyogrio
import shapely

from ..._language import tr
from .._arrays import Array
from .._limits import ROAD_LINKS, UNPACKED
from .._progress import Progress, silent
from ._layer import unreadable
from ._osm_tags import Tags, is_road

_HSTORE = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
#: The bytes after which the size of a packed file is estimated.
_JUDGED_FROM = 50_000_000


class Extract(NamedTuple):
    #: Longitude and latitude, by node.
    nodes: Array
    #: Each road's nodes, with -1 for one that the file lacks, and its tags.
    ways: list[tuple[Array, Tags]]
    #: How many ways are not roads.
    others: int
    #: Whether the file says, with ``fictional="yes"``, that it owes nothing to OpenStreetMap.
    fictional: bool = False


class _XmlReader:
    def __init__(self) -> None:
        self.ids, self.lonlat = array("q"), array("d")
        self.ways: dict[str, tuple[list[int], dict[str, str]]] = {}
        self.others, self.root, self.remark, self.fictional = 0, "", "", False
        self._way: tuple[list[int], dict[str, str]] | None = None
        self._way_id, self.links = "", 0
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.EntityDeclHandler = self._entity

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if not self.root:
            self.root, self.fictional = name, attributes.get("fictional") == "yes"
        if self._way is not None:
            if name == "nd":
                self._way[0].append(int(attributes["ref"]))
            elif name == "tag":
                self._way[1][attributes["k"]] = attributes["v"]
        elif attributes.get("action") == "delete" or attributes.get("visible") == "false":
            return
        elif name == "node":
            self.ids.append(int(attributes["id"]))
            self.lonlat.extend((float(attributes["lon"]), float(attributes["lat"])))
        elif name == "way":
            self._way, self._way_id = ([], {}), attributes["id"]
        elif name == "remark":
            self.parser.CharacterDataHandler = self._text

    def _end(self, name: str) -> None:
        if name == "way" and self._way is not None:
            if is_road(self._way[1]):
                self.ways[self._way_id] = self._way
                self.links += len(self._way[0]) - 1
            else:
                self.others += 1
            self._way = None
        elif name == "remark":
            self.parser.CharacterDataHandler = None

    def _text(self, text: str) -> None:
        self.remark += text

    def _entity(self, *_: object) -> None:
        raise ValueError(tr("it declares XML entities, which OSM files never do"))


def read_xml(path: Path, progress: Progress = silent) -> Extract:
    reader, size = _XmlReader(), max(path.stat().st_size, 1)
    try:
        with path.open("rb") as raw:
            packed = raw.peek(3)[:3] == b"BZh"
            file = bz2.BZ2File(raw) if packed else raw
            while chunk := file.read(1 << 18):
                reader.parser.Parse(chunk)
                ROAD_LINKS.check(reader.links, path.name)
                if file.tell() > _JUDGED_FROM:  # the rest is taken to be packed as tightly
                    UNPACKED.check(file.tell() * size / raw.tell(), path.name)
                progress(raw.tell() / size)
        reader.parser.Parse(b"", True)
    except KeyError as error:
        line = reader.parser.CurrentLineNumber
        unreadable(
            path,
            "OpenStreetMap XML",
            tr("line {line} lacks the attribute {error}", line=line, error=error),
        )
    except (expat.ExpatError, ValueError, LookupError, OverflowError, OSError, EOFError) as error:
        unreadable(path, "OpenStreetMap XML", error)
    if reader.root != "osm":
        unreadable(
            path, "OpenStreetMap XML", tr("it starts with <{root}>, not <osm>", root=reader.root)
        )
    if re.search("error|timed out|out of memory", reader.remark, re.IGNORECASE):
        reason = tr(
            'it is only part of a download, and says "{remark}"', remark=reader.remark.strip()[:200]
        )
        unreadable(path, "OpenStreetMap XML", reason)
    nodes = np.array(reader.lonlat).reshape(-1, 2)
    wrong = np.flatnonzero(~(np.abs(nodes) <= [180, 90]).all(axis=1))
    if len(wrong):
        reason = tr(
            "node {id} has the impossible position {nodes}",
            id=reader.ids[wrong[0]],
            nodes=nodes[wrong[0]],
        )
        unreadable(path, "OpenStreetMap XML", reason)

    place = {node: at for at, node in enumerate(reader.ids)}
    ways: list[tuple[Array, Tags]] = [
        (np.array([place.get(node, -1) for node in refs], dtype=np.int64), tags)
        for refs, tags in reader.ways.values()
    ]
    return Extract(nodes, ways, reader.others, reader.fictional)


def read_pbf(path: Path) -> Extract:
    """GDAL gives no node ids, so ways join where they have a vertex in the same place."""
    try:
        frame = pyogrio.read_dataframe(path, layer="lines")
    except (RuntimeError, ValueError) as error:
        unreadable(path, tr("an OpenStreetMap PBF file"), error)
    tags = [
        dict(_HSTORE.findall(others if isinstance(others, str) else ""), highway=kind)
        if isinstance(kind, str)
        else {}
        for kind, others in zip(frame["highway"], frame["other_tags"], strict=True)
    ]
    roads = [at for at, own in enumerate(tags) if is_road(own)]
    shapes = frame.geometry.to_numpy()[roads]
    points = shapely.get_coordinates(shapes)
    distinct, node = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
    lines = np.split(node, np.cumsum(shapely.get_num_coordinates(shapes)))
    ways: list[tuple[Array, Tags]] = [(lines[n], tags[at]) for n, at in enumerate(roads)]
    return Extract(np.column_stack([distinct.real, distinct.imag]), ways, len(tags) - len(roads))
