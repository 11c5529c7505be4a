"""An order of elimination that keeps the factor of a stiffness matrix small: nested dissection by plane cuts.

The CHOLMOD of cvxopt has only minimum degree, which takes several times the work on a ship's structure.
"""

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from midship.arrays import Bools, Floats, Ints, pair_keys

_SMALLEST_PART = 8  # nodes
_DIRECTIONS = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 1, 1], [0, 1, -1]], dtype=float)
_TIE_BREAK = np.array([1e-7, 1e-9, 1e-11])


def free_in_order(stiffness: csr_matrix, points: Floats, held: Bools) -> Ints:
    """The equations that are not `held` (nodes, freedoms), in the order in which to eliminate them.

    The stiffness must store the entry of the first freedoms of every coupled pair of nodes, even if it is zero.
    """
    coupled = stiffness[:: held.shape[1]][:, :: held.shape[1]].tocoo()
    order = _dissected(points, coupled.row, coupled.col)
    return np.arange(held.size).reshape(held.shape)[order][~held[order]]


def _dissected(points: Floats, start: Ints, end: Ints) -> Ints:
    """The nodes, with each cut after the parts that it separates.

    Node `start` is coupled to node `end`. These must list each node with itself, each pair both ways, and by `start`.
    """
    count = len(points)
    along = np.argsort(np.argsort((_DIRECTIONS + _TIE_BREAK) @ points.T, axis=1), axis=1)
    depth, piece = np.zeros((2, count), dtype=np.int64)
    nodes = np.arange(count)
    while len(nodes):
        links = csr_matrix((np.ones(len(end)), end, np.searchsorted(start, np.arange(len(nodes) + 1))))
        part = connected_components(links, connection="strong")[1].astype(np.int64)
        depth[nodes] += 1
        piece[nodes] = part
        scores, cuts = zip(*(_best_cuts(part, pair_keys(part, rank[nodes]), links) for rank in along), strict=True)
        in_cut = np.array(cuts)[np.argmin(scores, axis=0)[part], np.arange(len(nodes))]
        uncut = np.isinf(np.min(scores, axis=0)) | (np.bincount(part) <= _SMALLEST_PART)
        left = ~in_cut & ~uncut[part]
        number, kept = np.cumsum(left) - 1, left[start] & left[end]
        nodes, start, end = nodes[left], number[start[kept]], number[end[kept]]
    return np.lexsort((piece, -depth))


def _best_cuts(part: Ints, key: Ints, links: csr_matrix) -> tuple[Floats, Bools]:
    """For each part, the least ratio of a cut's size to the sizes of its sides; and the nodes of those cuts."""
    order = np.argsort(key)
    places = np.arange(len(order))
    place = np.empty_like(order)
    place[order] = places
    reach = np.maximum.reduceat(place[links.indices], links.indptr[:-1])
    # A cut after some place holds the nodes up to there that have a neighbour beyond it.
    size = places + 1 - np.cumsum(np.bincount(reach, minlength=len(order)))
    owner, ends = part[order], np.cumsum(np.bincount(part))
    starts = np.concatenate([[0], ends[:-1]])
    sides = (places + 1 - starts[owner] - size) * (ends[owner] - 1 - places)
    ratio = np.divide(size, sides, out=np.full(len(order), np.inf), where=sides > 0)
    least = np.minimum.reduceat(ratio, starts)
    best = np.minimum.reduceat(np.where(ratio == least[owner], places, len(order)), starts)[part]
    return least, (place <= best) & (reach > best)
