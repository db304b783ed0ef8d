"""Districts that are each in one piece."""

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, connected_components
from scipy.spatial import KDTree

from ...._language import tr
from ..._arrays import Array
from ..._notes import Notes, counted
from ...geo._areas import borders, land_of
from ...geo._places import Places

_GAP_METRES = 1.0
_SMOOTHINGS = 3


class Ground:
    """Which of the atoms that units can reach are neighbours."""

    def __init__(self, atoms: Places, reached: Array, calls: Array, notes: Notes) -> None:
        pairs, metres = borders(land_of(atoms), _GAP_METRES)
        around = np.bincount(pairs[0], metres, len(atoms))
        #: Pairs of atoms, and the share of the first one's borders that it has with the second.
        self._borders = *pairs, metres / around[pairs[0]]
        self._pairs, self._calls = pairs[:, reached[pairs].all(axis=0)], calls + 1e-9
        links = 0
        while len(np.unique(piece := self._pieces(reached * 1)[reached])) > 1:
            smallest = np.flatnonzero(reached)[piece == _rarest(piece)]
            rest = np.setdiff1d(np.flatnonzero(reached), smallest)
            metres, nearest = KDTree(atoms.xy[rest]).query(atoms.xy[smallest])
            one, other = smallest[metres.argmin()], rest[nearest[metres.argmin()]]
            self._pairs, links = np.hstack([self._pairs, [[one, other], [other, one]]]), links + 1
        if links:
            notes.info(
                tr(
                    "The atoms have {islands}. Each counts as bordering the closest atom across "
                    "the gap.",
                    islands=counted(links, "island"),
                )
            )

    def smoothed(self, keys: Array, minutes: float) -> Array:
        """Keys that are up to this much lower for the owners of the surrounding atoms."""
        atom, beside, share = self._borders
        eased = keys
        for _ in range(_SMOOTHINGS):
            cells = eased.argmin(axis=0)[beside] * keys.shape[1] + atom
            eased = keys - minutes * np.bincount(cells, share, keys.size).reshape(keys.shape)
        return eased

    def contiguous(self, keys: Array, pinned: Array) -> Array:
        """Each atom's owner, or -1: the row of its least key, unless that would leave it cut off.

        ``pinned`` is an owner for some atoms, and -1 for the rest.
        """
        wanted = np.where(np.isfinite(keys).any(axis=0), keys.argmin(axis=0), -1)
        wanted = np.where(pinned >= 0, pinned, wanted)
        piece = self._pieces(wanted)
        weight = np.bincount(piece, self._calls + (pinned >= 0) * 1e3)[piece]
        heaviest = np.zeros(len(keys) + 1)
        np.maximum.at(heaviest, wanted, weight)
        main = np.zeros(len(keys) + 1, np.intp)
        main[wanted[weight == heaviest[wanted]]] = piece[weight == heaviest[wanted]]
        owner = np.where((piece == main[wanted]) | (weight >= 1e3), wanted, -1)
        while True:
            atom, beside = self._pairs[
                :, (owner[self._pairs[0]] < 0) & (owner[self._pairs[1]] >= 0)
            ]
            key = keys[owner[beside], atom]
            order = np.argsort(-key, kind="stable")[np.count_nonzero(np.isinf(key)) :]
            if not len(order):
                return np.where(owner < 0, wanted, owner)
            owner[atom[order]] = owner[beside[order]]  # the last, which is the least, stays

    def split_districts(self, owner: Array) -> int:
        """How many owners have more than one piece."""
        pieces = np.unique(np.column_stack([owner, self._pieces(owner)])[owner >= 0], axis=0)
        return int((np.bincount(pieces[:, 0]) > 1).sum())

    def linked(self, pinned: Array, owner: Array) -> Array:
        """Also pin the shortest ways between an owner's pinned atoms, through its present atoms."""
        pinned, graph = pinned.copy(), self._graph(owner)
        for own in np.unique(pinned[pinned >= 0]):
            root, *others = np.flatnonzero(pinned == own)
            previous = breadth_first_order(graph, root, directed=False)[1]
            for atom in others:
                while (atom := previous[atom]) >= 0 and pinned[atom] < 0:
                    pinned[atom] = own
        return pinned

    def _graph(self, owner: Array) -> csr_matrix:
        one, other = self._pairs[:, owner[self._pairs[0]] == owner[self._pairs[1]]]
        return csr_matrix((np.ones(len(one)), (one, other)), shape=(len(owner),) * 2)

    def _pieces(self, owner: Array) -> Array:
        return connected_components(self._graph(owner), directed=False)[1]


def compactness(outlines: Array) -> float:
    """Polsby and Popper's measure, which is 1 for a circle: the mean over districts."""
    return float(np.mean(4 * np.pi * shapely.area(outlines) / shapely.length(outlines) ** 2))


def _rarest(values: Array) -> int:
    distinct, counts = np.unique(values, return_counts=True)
    return int(distinct[counts.argmin()])
