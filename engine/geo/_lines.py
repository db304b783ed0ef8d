"""A network from a line layer."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..._language import tr
from .._arrays import Array, ratio
from .._limits import ROAD_LINKS
from .._notes import Notes
from ._earth import lonlat_shapes, metres_between, minutes_at
from ._layer import Layer, is_blank
from ._network import Network, assemble
from ._osm_tags import FASTEST, NO_ENTRY

#: Vertices this close, in degrees, are one: about a centimetre.
_SAME_VERTEX = 1e-7

BOTH, FORWARD, BACKWARD, CLOSED = (True, True), (True, False), (False, True), (False, False)
DIRECTIONS = {"both": BOTH, "forward": FORWARD, "backward": BACKWARD}
_NO = ("no", "n", "false", "0")
_YES = ("yes", "y", "true", "1")
#: "N" and "F" mean different things in different data, so a field must keep to one of these.
_CONVENTIONS = {
    "yes, no, -1": dict.fromkeys(_YES, FORWARD)
    | dict.fromkeys(_NO, BOTH)
    | dict.fromkeys(("-1", "reverse"), BACKWARD)
    | DIRECTIONS,
    "F, T, B": {"f": FORWARD, "t": BACKWARD, "b": BOTH},
    "FT, TF, B, N": {"ft": FORWARD, "tf": BACKWARD, "b": BOTH, "n": CLOSED},
}


class Roads(NamedTuple):
    """A line layer's vertices and, by feature, how it may be driven."""

    name: str
    vertices: Array
    #: By vertex: which single line it is on, and which feature.
    line: Array
    feature: Array
    km_per_hour: Array
    #: The time to drive the whole feature, where that is given; otherwise NaN.
    minutes: Array
    allowed: Array
    entry: Array

    def content(self) -> Iterator[bytes]:
        yield self.name.encode()
        yield from (np.ascontiguousarray(array).tobytes() for array in self[1:])


def read_roads(
    layer: Layer,
    notes: Notes,
    *,
    speed: float,
    speed_field: str | None,
    to_km_per_hour: float,
    minutes_field: str | None,
    direction_field: str | None,
    direction: str,
    no_entry_field: str | None,
) -> Roads:
    shapes = lonlat_shapes(layer)
    empty = shapely.is_missing(shapes) | shapely.is_empty(shapes)
    if empty.any():
        notes.warn(
            layer.describe(None, empty, tr("have no geometry")) + " " + tr("They are left out.")
        )
    not_lines = ~empty & ~np.isin(shapely.get_type_id(shapes), (1, 2, 5))
    layer.refuse(None, not_lines, tr("are not lines"), tr("Choose a layer of road centre lines."))
    lines, feature = shapely.get_parts(shapes, return_index=True)
    ROAD_LINKS.check(shapely.get_num_coordinates(lines).sum() - len(lines), layer.name)
    vertices, line = shapely.get_coordinates(lines, return_index=True)

    minutes = speeds = np.full(len(layer), np.nan)
    if minutes_field:
        minutes = layer.numbers(minutes_field)
        minutes = np.where(minutes > 0, minutes, np.nan)
    if speed_field:
        speeds = layer.numbers(speed_field) * to_km_per_hour
        way_out = tr("Correct them, or check the unit of the speed field.")
        layer.refuse(
            speed_field, speeds > FASTEST, tr("are over {fastest} km/h", fastest=FASTEST), way_out
        )
    unknown = ~(speeds > 0) & np.isnan(minutes)
    if not (speed_field or minutes_field):
        notes.info(
            tr("No speed field is set, so every road is driven at {speed:g} km/h.", speed=speed)
        )
    elif unknown.any():
        described = layer.describe(speed_field or minutes_field, unknown, tr("are empty or 0"))
        notes.warn(
            tr(
                "{described} Those roads are driven at {speed:g} km/h.",
                described=described,
                speed=speed,
            )
        )

    entry = np.ones(len(layer), bool)
    if no_entry_field:
        entry = ~np.isin(_words(layer, no_entry_field), (*_YES, "t", *NO_ENTRY))
    allowed = _allowed(layer, direction_field, direction, notes)
    speeds = np.where(speeds > 0, speeds, speed)
    return Roads(layer.name, vertices, line, feature[line], speeds, minutes, allowed, entry)


def line_network(roads: Roads) -> Network:
    """Lines join wherever they share a vertex, and nowhere else."""
    nodes, node = _joined(roads.vertices)
    starts = np.flatnonzero(roads.line[1:] == roads.line[:-1])
    feature = roads.feature[starts]
    metres = metres_between(roads.vertices[starts], roads.vertices[starts + 1])
    given = roads.minutes[feature] * ratio(metres, np.bincount(feature, metres)[feature])
    minutes = np.where(np.isnan(given), minutes_at(metres, roads.km_per_hour[feature]), given)
    return assemble(
        roads.name,
        nodes,
        np.column_stack([node[starts], node[starts + 1]]),
        np.where(roads.allowed[feature], minutes[:, None], np.inf),
        roads.entry[feature],
        notes=[],
    )


def _joined(vertices: Array) -> tuple[Array, Array]:
    distinct, vertex = np.unique(vertices[:, 0] + 1j * vertices[:, 1], return_inverse=True)
    points = np.column_stack([distinct.real, distinct.imag])
    pairs = cKDTree(points).query_pairs(_SAME_VERTEX, output_type="ndarray")
    close = coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(points),) * 2)
    node = connected_components(close, directed=False)[1]
    return points[np.unique(node, return_index=True)[1]], node[vertex]


def _words(layer: Layer, field: str) -> Array:
    def word(value: Any) -> str:
        return "" if is_blank(value) else str(value).strip().lower().removesuffix(".0")

    return np.array([word(value) for value in layer.column(field)])


def _allowed(layer: Layer, field: str | None, default: str, notes: Notes) -> Array:
    if not field:
        ways = {
            "both": tr("both ways"),
            "forward": tr("only forward along their lines"),
            "backward": tr("only backward along their lines"),
        }[default]
        notes.info(tr("No one-way field is set, so all roads are driven {ways}.", ways=ways))
        return np.tile(DIRECTIONS[default], (len(layer), 1))
    words = _words(layer, field)
    fits = {name: np.isin(words, ["", *meanings]) for name, meanings in _CONVENTIONS.items()}
    name = max(fits, key=lambda name: fits[name].sum())
    way_out = (
        tr("Use one of these sets, whose first value is the direction in which the line is drawn: ")
        + "; ".join(_CONVENTIONS)
        + "."
    )
    layer.refuse(field, ~fits[name], tr("are not directions like the others"), way_out)
    if name == "F, T, B" and "b" not in words:
        unclear = tr('could mean true and false, or "from" and "to"')
        layer.refuse(field, words != "", unclear, tr("Write them as yes and no, or as FT and TF."))
    meanings = _CONVENTIONS[name] | {"": DIRECTIONS[default]}
    allowed = np.array([meanings[word] for word in words.tolist()])
    both, one, closed = (np.count_nonzero(allowed.sum(axis=1) == ways) for ways in (2, 1, 0))
    notes.info(
        tr(
            'Layer "{layer}", field "{field}", read as {name}: {one:,} roads are one-way, '
            "{both:,} two-way and {closed:,} closed; {count:,} of the values are empty and count "
            'as "{default}".',
            layer=layer.name,
            field=field,
            name=name,
            one=one,
            both=both,
            closed=closed,
            count=np.count_nonzero(words == ""),
            default=default,
        )
    )
    return allowed
