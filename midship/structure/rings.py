"""The mesh of a ring web in its own plane, with two elements or more over its depth (SDA 2.13).

Bays between two longitudinals are regular. gmsh fills each corner in several ways, and the best shaped is kept.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count, islice, pairwise, product
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints, unit
from midship.section.curves import cross, left_of
from midship.section.ring_opening import depth_through, distances, opening, opening_in_half, turns
from midship.ship.scantlings import Ring
from midship.solvers.gmsh import POLYGON_ALGORITHMS, mesh_polygons
from midship.structure.builder import line
from midship.structure.shapes import corner_angles

_SIZES = (0.5, 0.65, 0.8, 1.0, 1.25)  # trial element sizes in a corner, in longitudinal spacings
_STRAY = 0.2  # of the ring's depth; how far a straight piece of face plate may lie from the opening's edge


@dataclass(frozen=True, eq=False)
class RingMesh:
    """Points are (y, z) in m."""

    elements: Floats  # (elements, 4, 2); a triangle repeats its third corner
    segment: list[int]  # for each element, the segment of the cell's outline that its stiffeners stand on
    reach: list[float]  # for an element in a corner, the length of a stiffener there; else 0
    rungs: list[tuple[int, Floats]]  # the node of the outline that each starts from, and its points
    edge: Floats  # the face plate's points, with the first repeated at the end of a closed ring
    radii: Floats  # mm, of each piece of the face plate; infinite where it is straight


def ring_mesh(outline: Floats, ring: Ring, size: float, folder: Path) -> RingMesh:
    """An outline that crosses the centreline starts from its foot there, and only its half with y ≥ 0 is meshed."""
    edge = _Edge(opening(outline, ring), _STRAY * ring.depth / 1000)
    starts, places = _rung_places(outline, edge, ring.depth / 1000)
    nodes, halved = len(outline), outline[:, 0].min() < 0
    if halved:
        foot, head = edge.nearest(opening_in_half(outline, ring)[[0, -1]]).tolist()
        inner = [index for index, start in enumerate(starts) if 0 < start < nodes // 2]
        starts = [0, *(starts[index] for index in inner), nodes // 2]
        places = [foot, *(places[index] for index in inner), head]
    rungs = [line(outline[start], edge.at(place), 2) for start, place in zip(starts, places, strict=True)]
    elements, segment, reach, marks, corners = [], [], [], list(places), []
    for index, (start, end) in enumerate(pairwise(starts if halved else [*starts, starts[0] + nodes])):
        first, second = rungs[index], rungs[(index + 1) % len(rungs)]
        arc = (places[(index + 1) % len(rungs)] - places[index]) % edge.length or edge.length
        if end - start == 1 and edge.is_followed(places[index], arc, 1):
            elements += [[first[row], second[row], second[row + 1], first[row + 1]] for row in range(2)]
            segment += [start] * 2
            reach += [0.0] * 2
        else:
            corners.append(_Corner(outline[np.arange(start, end + 1) % nodes], first, second, places[index], arc))
    for corner, (found, pieces) in zip(corners, _fill(corners, edge, size, folder), strict=True):
        elements += list(found)
        standing_on, lengths = _corner_stiffeners(found.mean(axis=1), outline, edge)
        segment += standing_on.tolist()
        # Where a line square to the plating misses the opening, the stiffener is turned toward it.
        to_opening = np.linalg.norm(corner.outer - edge.at(edge.nearest(corner.outer)), axis=1).max()
        reach += lengths.clip(max=to_opening).tolist()
        marks += list(corner.marks(pieces) % edge.length)
    if halved:
        marks = sorted(places[0] + (mark - places[0]) % edge.length for mark in marks)
    else:
        marks = [*sorted(marks), min(marks) + edge.length]
    return RingMesh(
        np.array(elements),
        segment,
        reach,
        list(zip(starts, rungs, strict=True)),
        edge.at(np.array(marks)),
        np.array([_radius(edge, ring, *piece) for piece in pairwise(marks)]),
    )


class _Edge:
    """The opening's edge, by distance round it."""

    def __init__(self, points: Floats, tolerance: float) -> None:
        self.points, self.tolerance = np.vstack([points, points[0]]), tolerance
        self.steps = np.linalg.norm(np.diff(self.points, axis=0), axis=1)
        self.distances = np.concatenate([[0], self.steps.cumsum()])
        self.length = float(self.distances[-1])

    def at(self, distance: float | Floats) -> Floats:
        return np.stack([np.interp(distance % self.length, self.distances, axis) for axis in self.points.T], axis=-1)

    def nearest(self, points: Floats) -> Floats:
        segment = distances(self.points[:-1], points).argmin(axis=1)
        along = ((points - self.points[segment]) * np.diff(self.points, axis=0)[segment]).sum(axis=1) / self.steps[
            segment
        ]
        return self.distances[segment] + along.clip(0, self.steps[segment])

    def is_followed(self, start: float, arc: float, pieces: int) -> bool:
        """Whether so many equal straight pieces keep close to a stretch of the edge."""
        points = self.at(start + np.linspace(0, arc, 10 * pieces + 1))
        chords = np.linspace(points[:-1:10], points[10::10], 10, endpoint=False, axis=1).reshape(-1, 2)
        return bool(np.linalg.norm(points[:-1] - chords, axis=1).max() <= self.tolerance)


def _radius(edge: _Edge, ring: Ring, start: float, end: float) -> float:
    """The smallest radius, in mm, that a quarter or more of a stretch of the edge has; infinite if there is none."""
    bends = turns(edge.at(np.linspace(start, end, 21)))[1:-1]
    # Round a concave corner of the cell the edge bends the other way, with the ring's depth as its radius.
    arcs = (ring.radius, bends.clip(min=0).sum()), (ring.depth, -bends.clip(max=0).sum())
    return min((radius for radius, angle in arcs if angle * radius / 1000 > (end - start) / 4), default=np.inf)


def _rung_places(outline: Floats, edge: _Edge, depth: float) -> tuple[list[int], list[float]]:
    """The nodes that have a short, square rung to the opening, and where each rung meets it."""
    normals = left_of(unit(np.roll(outline, -1, axis=0) - outline))
    # A whole arc of the opening is equally near to a concave corner, whose rung goes to the middle of it.
    aims = outline + depth * unit(normals + np.roll(normals, 1, axis=0))
    places = edge.nearest(np.where(turns(outline)[:, None] < -1e-5, aims, outline))
    rungs = edge.at(places) - outline
    squareness = np.minimum(*((unit(rungs) * normal).sum(axis=1) for normal in (normals, np.roll(normals, 1, axis=0))))
    fit = (squareness > np.cos(np.radians(27))) & (np.linalg.norm(rungs, axis=1) < 1.6 * depth)
    fit[np.linalg.norm(rungs, axis=1).argmin()] |= not fit.any()
    starts = np.flatnonzero(fit).tolist()
    while len(starts) > 1:
        following = np.roll(starts, -1)
        inner = np.linalg.norm(edge.at(places[following]) - edge.at(places[starts]), axis=1)
        narrowing = inner / np.linalg.norm(outline[following] - outline[starts], axis=1)
        worst = int(narrowing.argmin())
        if narrowing[worst] > 0.25:
            break
        starts.remove(min(starts[worst], int(following[worst]), key=lambda node: squareness[node]))
    return starts, places[starts].tolist()


@dataclass(frozen=True, eq=False)
class _Corner:
    outer: Floats
    first: Floats
    second: Floats
    place: float
    arc: float

    def marks(self, pieces: int) -> Floats:
        return self.place + self.arc * np.arange(1, pieces) / pieces

    def divisions(self, edge: _Edge, size: float) -> list[int]:
        """The two smallest numbers of pieces of face plate that follow the opening and suit the element size."""
        # Only an even outline can be filled without a triangle.
        even = (pieces for pieces in count(max(1, round(self.arc / size))) if (len(self.outer) + pieces) % 2)
        return list(islice((pieces for pieces in even if edge.is_followed(self.place, self.arc, pieces)), 2))

    def polygon(self, edge: _Edge, pieces: int) -> Floats:
        return np.vstack([self.outer, self.second[1:], edge.at(self.marks(pieces))[::-1], self.first[:0:-1]])


def _corner_stiffeners(points: Floats, outline: Floats, edge: _Edge) -> tuple[Ints, Floats]:
    """The segment that a stiffener through each point stands on, and its length.

    That is the nearest plating, but in a narrow wedge the stiffeners run across it and not in from its blunt end.
    """
    normals = left_of(unit(np.roll(outline, -1, axis=0) - outline))
    apart = distances(outline, points)
    nearest = apart.argmin(axis=1)
    beside = np.where(np.abs(normals[nearest] @ normals.T) < 0.7, apart, np.inf).argmin(axis=1)
    direct, crosswise = (
        depth_through(points, normals[index], outline, edge.points[:-1]) for index in (nearest, beside)
    )
    turned = crosswise < direct / 2
    return np.where(turned, beside, nearest), np.where(turned, crosswise, direct)


def _fill(corners: list[_Corner], edge: _Edge, size: float, folder: Path) -> list[tuple[Floats, int]]:
    """The elements of each corner, and the number of pieces of face plate along it."""
    trials = [
        (index, pieces, scale * size, algorithm)
        for index, corner in enumerate(corners)
        for pieces, scale, algorithm in product(corner.divisions(edge, size), _SIZES, POLYGON_ALGORITHMS)
    ]
    if not trials:
        return []
    polygons = [(corners[index].polygon(edge, pieces), trial, algorithm) for index, pieces, trial, algorithm in trials]
    mesh = mesh_polygons(polygons, folder)
    best: dict[int, tuple[float, Floats, int]] = {}
    for number, ((index, pieces, _, _), (polygon, *_)) in enumerate(zip(trials, polygons, strict=True)):
        elements = mesh.nodes[mesh.shells[mesh.surface == number], :2]
        distance, place = cKDTree(polygon).query(elements)
        place = np.where(distance < 1e-6, place, -1)
        outer = len(corners[index].outer)
        at_plating, at_opening = (place >= 0) & (place < outer), (place > outer) & (place < len(polygon) - 1)
        score = _badness(elements) + 100 * (at_plating.any(axis=1) & at_opening.any(axis=1)).sum()
        if index not in best or score < best[index][0]:
            best[index] = score, elements, pieces
    return [best[index][1:] for index in range(len(corners))]


def _badness(elements: Floats) -> float:
    """A mesh's fault in degrees: how far its worst corner is from square, and more for triangles and size."""
    if not len(elements):
        return np.inf
    sides = np.roll(elements, -1, axis=1) - elements
    bends = cross(np.roll(sides, 1, axis=1), sides)
    if bends.min() < -1e-9 and bends.max() > 1e-9:  # gmsh has folded an element over its neighbours
        return np.inf
    angles = corner_angles(np.pad(elements, ((0, 0), (0, 0), (0, 1))))
    is_triangle = np.isnan(angles).any(axis=1)
    skew = np.nanmax(np.abs(angles - np.where(is_triangle, 60, 90)[:, None]), axis=1)
    return float(skew.max() + skew.mean() + 15 * is_triangle.sum() + 0.6 * len(elements))
