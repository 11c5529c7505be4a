"""Joins plates into a plane graph and finds the cells that they enclose."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints, key_pairs, pair_keys
from midship.section.curves import Curve, cross, polygon_area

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


def join(plates: Sequence[Curve], tolerance: float = JOIN_TOLERANCE, centreline: bool = True) -> Graph:
    """Join ends that lie within a tolerance of each other, of another plate or of the centreline, and crossings."""
    ends = np.array([point for plate in plates for point in (plate.start, plate.end)])
    labels = clusters(ends, tolerance)
    # A vertical plate keeps its y and a level one its z, so that joining tilts neither.
    keeps = np.repeat(np.abs(ends[::2] - ends[1::2]) < 1e-9, 2, axis=0)
    weights = np.where(keeps, 1e12, 1.0)
    nodes = np.stack(
        [np.bincount(labels, weights[:, i] * ends[:, i]) / np.bincount(labels, weights[:, i]) for i in (0, 1)], axis=1
    ).round(9)
    if centreline:
        nodes[np.abs(nodes[:, 0]) <= tolerance, 0] = 0.0
    tips = labels.reshape(-1, 2)
    radii = {index: plate.radius for index, plate in enumerate(plates) if plate.radius is not None}

    _, touching, _, feet = _Plates(nodes, tips, radii).touching(nodes, tolerance)
    furthest_first = np.argsort(-np.linalg.norm(feet - nodes[touching], axis=1), kind="stable")
    nodes[touching[furthest_first]] = feet[furthest_first].round(9)
    joined = _Plates(nodes, tips, radii)
    crossings = joined.crossings()
    if len(crossings):
        crossings = crossings[cKDTree(nodes).query(crossings)[0] > tolerance]
    if len(crossings):
        nodes = np.vstack([nodes, crossings[np.unique(clusters(crossings, tolerance), return_index=True)[1]]])

    plate, node, distance, _ = joined.touching(nodes, tolerance)
    every = np.arange(len(tips))
    plate, node = np.concatenate([every, plate, every]), np.concatenate([tips[:, 0], node, tips[:, 1]])
    distance = np.concatenate([np.zeros(len(tips)), distance, joined.lengths])
    order = np.lexsort((distance, plate))
    stops = zip(plate[order].tolist(), node[order].tolist(), distance[order].tolist(), strict=True)
    edges = tuple(Edge(a, b, this, s, t) for (this, a, s), (following, b, t) in pairwise(stops) if this == following)
    curves = (Curve(start, end, radii.get(index)) for index, (start, end) in enumerate(nodes[tips]))
    return Graph(nodes, edges, tuple(curves))


def clusters(points: Floats, tolerance: float) -> Ints:
    """A label for each point, equal for those linked by steps within a tolerance."""
    return group(len(points), cKDTree(points).query_pairs(tolerance, output_type="ndarray"))


class _Plates:
    """Plates as arrays. Points spaced along the straight ones find what is near without trying every pair."""

    def __init__(self, nodes: Floats, tips: Ints, radii: Mapping[int, float]) -> None:
        self.tips, self.starts, self.steps = tips, nodes[tips[:, 0]], nodes[tips[:, 1]] - nodes[tips[:, 0]]
        self.arcs = {
            index: Curve(nodes[tips[index, 0]], nodes[tips[index, 1]], radius) for index, radius in radii.items()
        }
        self.lengths = np.linalg.norm(self.steps, axis=1)
        self.pitch = max(float(self.lengths.mean()), 1e-9)
        counts = np.ceil(self.lengths / self.pitch).astype(np.int64)
        for index, arc in self.arcs.items():
            self.lengths[index], counts[index] = arc.length, 0
        self.owner = np.repeat(np.arange(len(tips)), counts)
        along = (np.arange(len(self.owner)) - (counts.cumsum() - counts)[self.owner] + 0.5) / counts[self.owner]
        self.tree = cKDTree(self.starts[self.owner] + along[:, None] * self.steps[self.owner])

    def touching(self, nodes: Floats, tolerance: float) -> tuple[Ints, Ints, Floats, Floats]:
        """Plate, node, distance along the plate and the point there, wherever a node lies on a plate not its own."""
        near = self.tree.sparse_distance_matrix(cKDTree(nodes), self.pitch / 2 + tolerance, output_type="ndarray")
        plate, node = key_pairs(np.unique(pair_keys(self.owner[near["i"]], near["j"])))
        starts, steps, lengths = self.starts[plate], self.steps[plate], self.lengths[plate]
        along = np.clip(((nodes[node] - starts) * steps).sum(axis=1) / lengths**2, 0, 1)
        found = [(plate, node, along * lengths, starts + along[:, None] * steps)]
        for index, arc in self.arcs.items():
            distances = arc.nearest(nodes)
            found.append((np.full(len(nodes), index), np.arange(len(nodes)), distances, arc.point(distances)))
        plate, node, distances, feet = (np.concatenate(column) for column in zip(*found, strict=True))
        on = (np.linalg.norm(feet - nodes[node], axis=1) <= tolerance) & (self.tips[plate] != node[:, None]).all(axis=1)
        return plate[on], node[on], distances[on], feet[on]

    def crossings(self) -> Floats:
        """The points at which straight plates cross."""
        first, second = self.owner[self.tree.query_pairs(self.pitch, output_type="ndarray")].T
        turn = cross(self.steps[first], self.steps[second])
        askew = np.abs(turn) > 1e-3 * self.lengths[first] * self.lengths[second]
        first, second, turn = first[askew], second[askew], turn[askew]
        gap = self.starts[second] - self.starts[first]
        here, there = cross(gap, self.steps[second]) / turn, cross(gap, self.steps[first]) / turn
        inside = (here > 0) & (here < 1) & (there > 0) & (there < 1)
        return (self.starts[first] + here[:, None] * self.steps[first])[inside]


def cells(nodes: Floats, segments: Sequence[tuple[int, int]]) -> list[list[int]]:
    """The bounded faces of a plane graph of straight segments, each as its nodes in anticlockwise order."""
    around: dict[int, list[int]] = {}
    for start, end in segments:
        around.setdefault(start, []).append(end)
        around.setdefault(end, []).append(start)
    y, z = nodes.T.tolist()
    for node, others in around.items():
        if len(others) > 2:
            bearings = {other: math.atan2(z[other] - z[node], y[other] - y[node]) for other in others}
            others.sort(key=bearings.__getitem__)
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
