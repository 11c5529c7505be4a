"""Joins plates into a plane graph and finds the cells that they enclose."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints
from midship.section.curves import Curve, polygon_area

JOIN_TOLERANCE = 0.020 + 1e-9  # m


@dataclass(frozen=True)
class Edge:
    """The piece of plate number `plate` between two nodes, from one distance along the plate to another."""

    start: int
    end: int
    plate: int
    begins: float
    ends: float


@dataclass(frozen=True, eq=False)
class Graph:
    nodes: Floats
    edges: tuple[Edge, ...]
    plates: tuple[Curve, ...]  # with their ends moved onto the nodes


def group(count: int, pairs: Ints) -> Ints:
    """A label for each of `count` things, equal for those linked by a chain of pairs."""
    links = coo_matrix((np.ones(len(pairs), dtype=bool), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.int64)


def join(plates: Sequence[Curve]) -> Graph:
    """Join ends that lie within 20 mm of each other, of another plate or of the centreline, and plates that cross."""
    ends = np.array([point for plate in plates for point in (plate.start, plate.end)])
    labels = group(len(ends), cKDTree(ends).query_pairs(JOIN_TOLERANCE, output_type="ndarray"))
    # A vertical plate keeps its y and a level one its z, so that joining tilts neither.
    keeps = np.repeat(np.abs(ends[::2] - ends[1::2]) < 1e-9, 2, axis=0)
    weights = np.where(keeps, 1e12, 1.0)
    nodes = np.stack(
        [np.bincount(labels, weights[:, i] * ends[:, i]) / np.bincount(labels, weights[:, i]) for i in (0, 1)], axis=1
    ).round(9)
    nodes[np.abs(nodes[:, 0]) <= JOIN_TOLERANCE, 0] = 0.0
    tips = labels.reshape(-1, 2)

    def joined() -> list[Curve]:
        return [
            Curve(nodes[a].copy(), nodes[b].copy(), plate.radius) for (a, b), plate in zip(tips, plates, strict=True)
        ]

    for curve, own in zip(joined(), tips, strict=True):
        touching, distances = _touching(curve, nodes, own)
        nodes[touching] = curve.point(distances).round(9)
    curves = joined()
    for first, second in combinations(curves, 2):
        point = first.crossing(second)
        if point is not None and np.linalg.norm(nodes - point, axis=1).min() > JOIN_TOLERANCE:
            nodes = np.vstack([nodes, point])

    edges = []
    for index, (curve, own) in enumerate(zip(curves, tips, strict=True)):
        touching, distances = _touching(curve, nodes, own)
        stops = [(0.0, own[0]), *sorted(zip(distances, touching, strict=True)), (curve.length, own[1])]
        edges += [Edge(int(a), int(b), index, float(s), float(t)) for (s, a), (t, b) in pairwise(stops)]
    return Graph(nodes, tuple(edges), tuple(curves))


def _touching(curve: Curve, nodes: Floats, own: Ints) -> tuple[Ints, Floats]:
    distances = curve.nearest(nodes)
    near = np.linalg.norm(curve.point(distances) - nodes, axis=1) <= JOIN_TOLERANCE
    near[own] = False
    return np.flatnonzero(near), distances[near]


def cells(nodes: Floats, segments: Sequence[tuple[int, int]]) -> list[list[int]]:
    """The bounded faces of a plane graph of straight segments, each as its nodes in anticlockwise order."""
    around: dict[int, list[int]] = {}
    for start, end in segments:
        around.setdefault(start, []).append(end)
        around.setdefault(end, []).append(start)
    for node, others in around.items():
        others.sort(key=lambda other, node=node: math.atan2(*(nodes[other] - nodes[node])[::-1]))  # type: ignore[misc]
    unwalked = {(node, other) for node, others in around.items() for other in others}
    faces = []
    for step in sorted(unwalked):
        loop = []
        while step in unwalked:
            unwalked.remove(step)
            behind, here = step
            loop.append(behind)
            step = here, around[here][around[here].index(behind) - 1]
        if loop and polygon_area(nodes[loop]) > 1e-9:
            faces.append(loop)
    return faces
