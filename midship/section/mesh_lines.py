"""Divides the plating of a half section into the segments that become elements (SDA 2.11 and 2.12)."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Floats
from midship.errors import InputError
from midship.section.graph import JOIN_TOLERANCE, Edge
from midship.section.plating import Plating, longitudinal_positions
from midship.ship.profiles import Profile
from midship.ship.scantlings import Strake
from midship.ship.steel import YIELD_STRESS

NARROWEST = 0.2  # m; no element is made narrower than this for the sake of a seam or a shelf
FEWEST_SEGMENTS = {"girder": 3, "stringer": 2, "bilge": 3}


@dataclass(frozen=True)
class Segment:
    """One element's width of plating. Across a seam it is the thinner strake, with the lower yield stress."""

    start: int
    end: int
    strake: Strake
    yield_stress: float
    run: int  # the stretch of plating between two junctions or knuckles


@dataclass(frozen=True)
class Longitudinal:
    node: int
    profile: Profile
    yield_stress: float
    strake: Strake
    segment: int  # one that it stands on


@dataclass(frozen=True, eq=False)
class MeshLines:
    nodes: Floats
    segments: tuple[Segment, ...]
    longitudinals: tuple[Longitudinal, ...]


def divide(plating: Plating, size: float, shelves: Sequence[tuple[float, Sequence[str]]]) -> MeshLines:
    """Put a node at each junction, knuckle, longitudinal and shelf (height, roles), and every `size` m."""
    nodes: list[Floats] = []
    numbers: dict[int, int] = {}
    segments: list[Segment] = []
    longitudinals: list[Longitudinal] = []

    def add(point: Floats) -> int:
        nodes.append(point)
        return len(nodes) - 1

    for index, run in enumerate(_runs(plating)):
        stiffened = run.longitudinals()
        stops = run.stops([distance for distance, _, _ in stiffened], size, shelves)
        for end in (run.edges[0].start, run.edges[-1].end):
            if end not in numbers:
                numbers[end] = add(plating.graph.nodes[end])
        inner = [add(run.point(distance)) for distance in stops[1:-1]]
        chain = [numbers[run.edges[0].start], *inner, numbers[run.edges[-1].end]]
        for distance, strake, group in stiffened:
            place = stops.index(distance)
            segment = len(segments) + min(place, len(chain) - 2)
            grade = strake.longitudinals[group].grade or strake.grade
            longitudinals.append(
                Longitudinal(chain[place], strake.longitudinals[group].profile, YIELD_STRESS[grade], strake, segment)
            )
        for (start, end), (low, high) in zip(pairwise(chain), pairwise(stops), strict=True):
            covered = run.strakes_between(low, high)
            thinnest = min(covered, key=lambda strake: (strake.thickness, strake.yield_stress, strake.name))
            segments.append(Segment(start, end, thinnest, min(strake.yield_stress for strake in covered), index))
    points = np.array(nodes).round(9)
    _refuse_crowding(points, longitudinals)
    return MeshLines(points, tuple(segments), tuple(longitudinals))


class _Run:
    """Edges that follow one another without junction or knuckle. Distances are along the run, in m."""

    def __init__(self, plating: Plating, edges: list[Edge], smooth_ends: tuple[bool, bool]) -> None:
        self.plating, self.edges, self.smooth_ends = plating, edges, smooth_ends
        self.seams = [0.0, *accumulate(abs(edge.ends - edge.begins) for edge in edges)]
        self.length = self.seams[-1]
        self.role = plating.strakes[edges[0].plate].role
        self.curved = plating.strakes[edges[0].plate].radius is not None

    def point(self, distance: float) -> Floats:
        index = bisect_left(self.seams, distance, 1, len(self.edges)) - 1
        edge = self.edges[index]
        along = edge.begins + math.copysign(distance - self.seams[index], edge.ends - edge.begins)
        return self.plating.graph.plates[edge.plate].point(along)

    def strakes_between(self, low: float, high: float) -> list[Strake]:
        overlaps = [min(end, high) - max(start, low) for start, end in pairwise(self.seams)]
        least = min(JOIN_TOLERANCE, max(overlaps))
        covered = (edge for edge, overlap in zip(self.edges, overlaps, strict=True) if overlap >= least)
        return [self.plating.strakes[edge.plate] for edge in covered]

    def longitudinals(self) -> list[tuple[float, Strake, int]]:
        """Distance, strake and set of each longitudinal."""
        found = []
        for edge, seam in zip(self.edges, self.seams, strict=False):
            strake, curve = self.plating.strakes[edge.plate], self.plating.graph.plates[edge.plate]
            for index, group in enumerate(strake.longitudinals):
                positions = longitudinal_positions(curve.length, group).clip(0, curve.length)
                for position in positions[(positions - edge.begins) * (positions - edge.ends) <= 1e-9].tolist():
                    distance = self._clear_of_ends(seam + abs(position - edge.begins))
                    found += [] if distance is None else [(distance, strake, index)]
        return sorted(found, key=lambda entry: entry[0])

    def _clear_of_ends(self, distance: float) -> float | None:
        """Where a longitudinal near an end goes: onto a smooth end, 200 mm off a joining plate, or nowhere if on it."""
        for end, smooth in zip((0.0, self.length), self.smooth_ends, strict=True):
            gap = abs(distance - end)
            if gap < NARROWEST - 1e-6:
                return end if smooth else None if gap < NARROWEST / 2 else abs(end - NARROWEST)
        return distance

    def stops(self, stiffened: list[float], size: float, shelves: Sequence[tuple[float, Sequence[str]]]) -> list[float]:
        stops = sorted({0.0, self.length, *stiffened})
        low, high = (round(float(self.point(end)[1]), 9) for end in (0.0, self.length))
        wanted = [
            (self.length * (height - low) / (high - low), NARROWEST)
            for height, roles in shelves
            if self.role in roles and min(low, high) < height < max(low, high)
        ]
        for distance, clearance in wanted + [(seam, 0.6 * size) for seam in self.seams[1:-1]]:
            if min(abs(distance - stop) for stop in stops) >= clearance:
                stops = sorted([*stops, distance])
        gaps = np.diff(stops)
        counts = np.maximum(np.round(gaps / size), 1).astype(int)
        while counts.sum() < (3 if self.curved else FEWEST_SEGMENTS.get(self.role, 1)):
            counts[(gaps / counts).round(6).argmax()] += 1
        spaces = zip(stops, gaps.tolist(), counts.tolist(), strict=False)
        divided = (start + gap * step / n for start, gap, n in spaces for step in range(n))
        return [*divided, self.length]


def _runs(plating: Plating) -> Iterator[_Run]:
    """The runs, in an order and direction that depend on the geometry alone and not on how it was drawn."""
    graph = plating.graph
    leaving: dict[int, list[Edge]] = {}
    for edge in graph.edges:
        leaving.setdefault(edge.start, []).append(edge)
        back = Edge(edge.end, edge.start, edge.plate, edge.ends, edge.begins)
        leaving.setdefault(edge.end, []).append(back)

    @cache
    def heading(edge: Edge) -> Floats:
        curve = graph.plates[edge.plate]
        return (
            curve.point(edge.begins + math.copysign(1e-3, edge.ends - edge.begins)) - curve.point(edge.begins)
        ) / 1e-3

    def is_smooth(node: int, degrees: float = 50) -> bool:
        first, *others = (heading(edge) for edge in leaving[node])
        return len(others) < 2 and all(first @ other < -math.cos(math.radians(degrees)) for other in others)

    @cache
    def is_seam(node: int) -> bool:
        kinds = {(plating.strakes[edge.plate].role, plating.strakes[edge.plate].radius) for edge in leaving[node]}
        return bool(graph.nodes[node, 0] > 0) and len(leaving[node]) == 2 and len(kinds) == 1 and is_smooth(node, 1)

    place = graph.nodes.round(6).tolist().__getitem__
    for node in sorted((node for node in leaving if not is_seam(node)), key=place):
        for first in sorted(leaving[node], key=lambda edge: tuple(heading(edge).round(3))):
            edges = [first]
            while is_seam(edges[-1].end):
                edges.append(next(edge for edge in leaving[edges[-1].end] if edge.end != edges[-1].start))
            if place(node) < place(edges[-1].end):
                yield _Run(plating, edges, (is_smooth(node), is_smooth(edges[-1].end)))


def _refuse_crowding(nodes: Floats, longitudinals: list[Longitudinal]) -> None:
    faults = []
    roots = nodes[[longitudinal.node for longitudinal in longitudinals]].reshape(-1, 2)
    for first, second in sorted(cKDTree(roots).query_pairs(NARROWEST / 2)):
        message = (
            f"its longitudinal at [{roots[second, 0]:.3f}, {roots[second, 1]:.3f}] is within 100 mm of one of "
            f'"{longitudinals[first].strake.name}". Change `first` or `count`.'
        )
        faults.append(longitudinals[second].strake.problem(message, "longitudinals"))
    if faults:
        raise InputError(faults)
