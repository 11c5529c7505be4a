"""The mesh of a ring web in its own plane, with two elements or more over its depth (SDA 2.13).

Bays between two longitudinals are regular. gmsh fills each corner in several ways, and the best shaped is kept.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats, Ints, unit
from midship.section.curves import cross, left_of
from midship.section.opening import opening
from midship.ship.scantlings import Ring
from midship.solvers.gmsh import POLYGON_ALGORITHMS, mesh_polygons
from midship.structure.builder import line
from midship.structure.shapes import corner_angles

_SIZES = (0.5, 0.65, 0.8, 1.0, 1.25)  # trial element sizes in a corner, in longitudinal spacings


@dataclass(frozen=True, eq=False)
class RingMesh:
    """Points are (y, z) in m."""

    elements: Floats  # (elements, 4, 2); a triangle repeats its third corner
    segment: list[int]  # for each element, the segment of the cell's outline that its stiffeners stand on
    reach: list[float]  # for an element in a corner, the length of a stiffener there; else 0
    rungs: list[tuple[int, Floats]]  # the node of the outline that each starts from, and its points
    edge: Floats  # the face plate's points, the first repeated at the end
    curved: Bools  # for each piece of the face plate


def ring_mesh(outline: Floats, ring: Ring, size: float, folder: Path) -> RingMesh:
    edge = _Edge(opening(outline, ring), ring.radius / 1000)
    starts, places = _rung_places(outline, edge, ring.depth / 1000)
    rungs = [line(outline[start], edge.at(place), 2) for start, place in zip(starts, places, strict=True)]
    count = len(outline)
    elements, segment, reach, marks, corners = [], [], [], list(places), []
    for index, (start, end) in enumerate(pairwise([*starts, starts[0] + count])):
        first, second = rungs[index], rungs[(index + 1) % len(rungs)]
        arc = (places[(index + 1) % len(rungs)] - places[index]) % edge.length or edge.length
        if end - start == 1:
            elements += [[first[row], second[row], second[row + 1], first[row + 1]] for row in range(2)]
            segment += [start] * 2
            reach += [0.0] * 2
        else:
            corners.append(_Corner(outline[np.arange(start, end + 1) % count], first, second, places[index], arc))
    for corner, (found, pieces) in zip(corners, _fill(corners, edge, size, folder), strict=True):
        elements += list(found)
        standing_on, lengths = _corner_stiffeners(found.mean(axis=1), outline, edge)
        segment += standing_on.tolist()
        # Where a line square to the plating misses the opening, the stiffener is turned toward it.
        to_opening = np.linalg.norm(corner.outer - edge.at(edge.nearest(corner.outer)), axis=1).max()
        reach += lengths.clip(max=to_opening).tolist()
        marks += list(corner.marks(pieces) % edge.length)
    marks = sorted(marks)
    marks.append(marks[0] + edge.length)
    return RingMesh(
        np.array(elements),
        segment,
        reach,
        list(zip(starts, rungs, strict=True)),
        edge.at(np.array(marks)),
        np.array([edge.curved_share(*piece) > 0.25 for piece in pairwise(marks)]),
    )


class _Edge:
    """The opening's edge, by distance round it."""

    def __init__(self, points: Floats, radius: float) -> None:
        self.points, self.radius = np.vstack([points, points[0]]), radius
        self.steps = np.linalg.norm(np.diff(self.points, axis=0), axis=1)
        self.distances = np.concatenate([[0], self.steps.cumsum()])
        self.length = float(self.distances[-1])

    def at(self, distance: float | Floats) -> Floats:
        return np.stack([np.interp(distance % self.length, self.distances, axis) for axis in self.points.T], axis=-1)

    def nearest(self, points: Floats) -> Floats:
        segment = _distances(self.points[:-1], points).argmin(axis=1)
        along = ((points - self.points[segment]) * np.diff(self.points, axis=0)[segment]).sum(axis=1) / self.steps[
            segment
        ]
        return self.distances[segment] + along.clip(0, self.steps[segment])

    def curved_share(self, start: float, end: float) -> float:
        heading = unit(np.diff(self.at(np.linspace(start, end, 21)), axis=0))
        turned = np.arccos((heading[1:] * heading[:-1]).sum(axis=1).clip(-1, 1)).sum()
        return float(turned * self.radius / (end - start))


def _distances(outline: Floats, points: Floats) -> Floats:
    """From each point to each segment of a closed outline."""
    steps = np.roll(outline, -1, axis=0) - outline
    offsets = points[:, None] - outline
    along = ((offsets * steps).sum(axis=-1) / (steps**2).sum(axis=-1)).clip(0, 1)
    return np.linalg.norm(offsets - along[..., None] * steps, axis=-1).round(9)


def _rung_places(outline: Floats, edge: _Edge, depth: float) -> tuple[list[int], list[float]]:
    """The nodes that have a short, square rung to the opening, and where each rung meets it."""
    places = edge.nearest(outline)
    rungs = edge.at(places) - outline
    normals = left_of(unit(np.roll(outline, -1, axis=0) - outline))
    squareness = np.minimum(*((unit(rungs) * each).sum(axis=1) for each in (normals, np.roll(normals, 1, axis=0))))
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

    def polygon(self, edge: _Edge, pieces: int) -> Floats:
        return np.vstack([self.outer, self.second[1:], edge.at(self.marks(pieces))[::-1], self.first[:0:-1]])


def _corner_stiffeners(points: Floats, outline: Floats, edge: _Edge) -> tuple[Ints, Floats]:
    """The segment that a stiffener through each point stands on, and its length.

    That is the nearest plating, but in a narrow wedge the stiffeners run across it and not in from its blunt end.
    """
    normals = left_of(unit(np.roll(outline, -1, axis=0) - outline))
    distances = _distances(outline, points)
    nearest = distances.argmin(axis=1)
    beside = np.where(np.abs(normals[nearest] @ normals.T) < 0.7, distances, np.inf).argmin(axis=1)
    direct, crosswise = (_depth_through(points, normals[each], outline, edge) for each in (nearest, beside))
    turned = crosswise < direct / 2
    return np.where(turned, beside, nearest), np.where(turned, crosswise, direct)


def _depth_through(points: Floats, directions: Floats, outline: Floats, edge: _Edge) -> Floats:
    """The length of web along a line through each point, between plating and plating or opening."""
    closed, across = np.vstack([outline, outline[0]]), directions[:, None]
    starts = np.vstack([outline, edge.points[:-1]]) - points[:, None]
    steps = np.vstack([np.diff(closed, axis=0), np.diff(edge.points, axis=0)])
    with np.errstate(divide="ignore", invalid="ignore"):
        distance, along = (cross(starts, each) / cross(across, steps) for each in (steps, across))
    hit = (along >= -1e-9) & (along <= 1 + 1e-9)
    return sum(np.where(hit & (way * distance > 0), way * distance, np.inf).min(axis=1) for way in (1, -1))


def _fill(corners: list[_Corner], edge: _Edge, size: float, folder: Path) -> list[tuple[Floats, int]]:
    """For each corner, its elements and the number of pieces of face plate along it."""
    trials = [
        (index, pieces, scale * size, algorithm)
        for index, corner in enumerate(corners)
        for least in [max(1, round(corner.arc / size))]
        for pieces, scale, algorithm in product(range(least, least + 4), _SIZES, POLYGON_ALGORITHMS)
        if (len(corner.outer) + pieces) % 2 == 1  # only an even outline can be filled without a triangle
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
    """In degrees: mostly how far the worst corner is from square, and something for triangles and for many elements."""
    if not len(elements):
        return np.inf
    angles = corner_angles(np.pad(elements, ((0, 0), (0, 0), (0, 1))))
    is_triangle = np.isnan(angles).any(axis=1)
    skew = np.nanmax(np.abs(angles - np.where(is_triangle, 60, 90)[:, None]), axis=1)
    return float(skew.max() + skew.mean() + 15 * is_triangle.sum() + 0.6 * len(elements))
