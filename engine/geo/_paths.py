"""Shortest times between points that lie along a network's segments."""

from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .._arrays import Array, slices
from .._progress import Progress
from ._network import Network

#: Distances held at once. Searches go in chunks of this, for memory, progress and cancel.
_CELLS = 1 << 20
#: Fewer searches than this are over sooner on the graph as it is.
_WORTH_CONTRACTING = 4


class Stops(NamedTuple):
    segment: Array
    #: From 0 at the segment's first end to 1 at its second.
    along: Array


class _Edges(NamedTuple):
    tail: Array
    head: Array
    minutes: Array


def shortest_minutes(network: Network, origins: Stops, targets: Stops, progress: Progress) -> Array:
    stops = Stops(*map(np.concatenate, zip(origins, targets, strict=True)))
    ends, minutes, nodes = _split(network, stops)
    if min(len(origins.segment), len(targets.segment)) < _WORTH_CONTRACTING:
        graph = directed_graph(ends, minutes, int(ends.max()) + 1)
    else:
        graph, nodes = _contracted(_edges(ends, minutes), nodes)
    starts, goals = np.split(nodes, [len(origins.segment)])
    if len(goals) < len(starts):
        return _search(graph.T.tocsr(), goals, starts, progress).T
    return _search(graph, starts, goals, progress)


def directed_graph(ends: Array, minutes: Array, nodes: int) -> Any:
    """Segments as a sparse matrix."""
    return _matrix(_edges(ends, minutes), nodes)


def _edges(ends: Array, minutes: Array) -> _Edges:
    drivable = np.isfinite(minutes)
    return _fastest(_Edges(ends[drivable], ends[:, ::-1][drivable], minutes[drivable]))


def _fastest(edges: _Edges) -> _Edges:
    """Sorted by tail, without loops, and with one edge for any that are parallel.

    A sparse matrix would add parallel edges together.
    """
    order = np.flatnonzero(edges.tail != edges.head)
    keys = edges.tail[order].astype(np.int64) << 32 | edges.head[order]
    by_key = np.argsort(keys, kind="stable")
    order, starts = order[by_key], np.flatnonzero(np.diff(keys[by_key], prepend=-1))
    minutes = np.minimum.reduceat(edges.minutes[order], starts)
    return _Edges(edges.tail[order[starts]], edges.head[order[starts]], minutes)


def _matrix(edges: _Edges, nodes: int) -> Any:
    weights = np.maximum(edges.minutes, 1e-12)  # 0 would be read as no edge
    ends = edges.tail.astype(np.int32), edges.head.astype(np.int32)
    return csr_matrix((weights, ends), shape=(nodes, nodes))


def _search(graph: Any, starts: Array, goals: Array, progress: Progress) -> Array:
    sources, row = np.unique(starts, return_inverse=True)
    times = np.empty((len(sources), len(goals)))
    for chunk in slices(len(sources), max(1, _CELLS // graph.shape[0])):
        times[chunk] = dijkstra(graph, indices=sources[chunk])[:, goals]
        progress(chunk.stop / len(sources))
    return times[row]


def _split(network: Network, stops: Stops) -> tuple[Array, Array, Array]:
    """Cut segments at the stops. Returns the new ends and minutes, and each stop's node."""
    node = network.ends[stops.segment, (stops.along == 1).astype(int)]
    inside = (stops.along > 0) & (stops.along < 1)
    cuts, cut = np.unique(stops.segment[inside] + 1j * stops.along[inside], return_inverse=True)
    segment, along = cuts.real.astype(np.int64), cuts.imag
    new = len(network.nodes) + np.arange(len(cuts))
    node[inside] = new[cut]

    first = np.diff(segment, prepend=-1) != 0
    last = np.diff(segment, append=-1) != 0
    behind = np.where(first, network.ends[segment, 0], new - 1)
    stretch = along - np.where(first, 0, np.roll(along, 1))
    ends = np.concatenate([network.ends, np.column_stack([behind, new])])
    minutes = np.concatenate([network.minutes, network.minutes[segment] * stretch[:, None]])
    ends[segment[last], 0] = new[last]
    minutes[segment[last]] *= 1 - along[last, None]
    return ends, minutes, node


def _contracted(edges: _Edges, stops: Array) -> tuple[Any, Array]:
    """A smaller graph with the same times between the stops, and their numbers in it.

    Most nodes are bends, forks or dead ends. Each round takes out some that are not neighbours,
    and joins every edge into one to every edge out of it.
    """
    chance = np.random.default_rng(0)
    count = int(max(edges.tail.max(), edges.head.max(), stops.max())) + 1
    while True:
        tail, head, minutes = edges
        ins, outs = np.bincount(head, minlength=count), np.bincount(tail, minlength=count)
        going = ins * outs <= ins + outs + 3
        going[stops] = False
        luck, rivals = chance.random(count), np.flatnonzero(going[tail] & going[head])
        going[np.where(luck[tail[rivals]] < luck[head[rivals]], tail[rivals], head[rivals])] = False
        if np.count_nonzero(going) <= count / 20:
            return _matrix(edges, count), stops

        into = np.flatnonzero(going[head])
        fan = outs[head[into]]
        first_out = (np.cumsum(outs) - outs)[head[into]]
        out_of = np.arange(fan.sum()) + np.repeat(first_out - (np.cumsum(fan) - fan), fan)
        into, kept = np.repeat(into, fan), ~(going[tail] | going[head])
        number = np.cumsum(~going) - 1
        edges = _fastest(
            _Edges(
                number[np.concatenate([tail[kept], tail[into]])],
                number[np.concatenate([head[kept], head[out_of]])],
                np.concatenate([minutes[kept], minutes[into] + minutes[out_of]]),
            )
        )
        count, stops = int(number[-1]) + 1, number[stops]
