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


class Stops(NamedTuple):
    segment: Array
    #: From 0 at the segment's first end to 1 at its second.
    along: Array


def shortest_minutes(network: Network, origins: Stops, targets: Stops, progress: Progress) -> Array:
    stops = Stops(*map(np.concatenate, zip(origins, targets, strict=True)))
    ends, minutes, nodes = _split(network, stops)
    graph, nodes = _contracted(ends, minutes, nodes)
    starts, goals = np.split(nodes, [len(origins.segment)])
    if len(goals) < len(starts):
        return _search(graph.T.tocsr(), goals, starts, progress).T
    return _search(graph, starts, goals, progress)


def directed_graph(tails: Array, heads: Array, minutes: Array, nodes: int) -> Any:
    """The finite edges as a sparse matrix, with the fastest of any that are parallel."""
    open_ = np.flatnonzero(np.isfinite(minutes))
    open_ = open_[np.argsort(minutes[open_])]
    first = open_[np.unique(tails[open_].astype(np.int64) * nodes + heads[open_], True)[1]]
    # A weight of 0 would be read as no edge.
    weights = np.maximum(minutes[first], 1e-12)
    ends = tails[first].astype(np.int32), heads[first].astype(np.int32)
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


def _contracted(ends: Array, minutes: Array, stops: Array) -> tuple[Any, Array]:
    """The graph of junctions and stops, and the stops' numbers in it.

    Most nodes are only bends. Each half of a segment takes over the time of the one that it leads
    to through a bend, doubling its reach every round, until it gets to a junction.
    """
    tail, cost = ends.ravel(), minutes.ravel().copy()
    head = ends[:, ::-1].flatten()
    junction = np.bincount(tail) != 2
    junction[stops] = True

    leaving = np.flatnonzero(~junction[tail])
    pairs = leaving[np.argsort(tail[leaving], kind="stable")].reshape(-1, 2)
    onward = np.full(len(tail), -1)
    onward[pairs ^ 1] = pairs[:, ::-1]
    active = np.flatnonzero(onward >= 0)
    for _ in range(len(tail).bit_length()):  # a ring without a junction would go on for ever
        ahead = onward[active]
        cost[active] += cost[ahead]
        head[active], onward[active] = head[ahead], onward[ahead]
        active = active[onward[active] >= 0]

    number, kept = np.cumsum(junction) - 1, junction[tail]
    graph = directed_graph(number[tail[kept]], number[head[kept]], cost[kept], int(junction.sum()))
    return graph, number[stops]
