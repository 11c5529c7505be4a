"""Stretches of plating that lack a longitudinal, and the longitudinals that would fill them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from midship.arrays import Bools, Floats
from midship.prepared import Design
from midship.section.half import HalfSection
from midship.section.mesh_lines import Segment
from midship.section.plating import point_text
from midship.ship.model import Ship
from midship.ship.scantlings import Longitudinals, Strake

WIDE = 1.5  # usual spacings


@dataclass(frozen=True, eq=False)
class Gap:
    ends: Floats  # (2, 2): y and z in m
    parts: int  # panels that it becomes
    strakes: frozenset[str]
    added: tuple[tuple[str, float, Floats], ...]  # strake, mm from its start, and point of each new longitudinal
    like: tuple[str, int]  # the strake and set of the nearest longitudinal, whose profile they take
    spacing: float  # mm

    def contains(self, points: Floats) -> Bools:
        """Whether each point (y, z) lies in the gap, on either side of the ship."""
        detour = np.linalg.norm(np.abs(points)[:, None] - self.ends, axis=-1).sum(axis=1)
        return np.asarray(detour < np.linalg.norm(self.ends[1] - self.ends[0]) + 1e-3)

    def filled(self, ship: Ship) -> dict[str, tuple[Longitudinals, ...]]:
        """The sets to add, by strake."""
        neighbour: Strake = next(candidate for candidate in ship.strakes if candidate.name == self.like[0])
        model, sets = neighbour.longitudinals[self.like[1]], {}
        for strake in ship.strakes:
            grade = model.grade or neighbour.grade
            if firsts := sorted(first for name, first, _ in self.added if name == strake.name):
                sets[strake.name] = tuple(
                    Longitudinals(
                        profile=model.profile,
                        spacing=self.spacing,
                        first=first,
                        count=1,
                        grade=None if grade == strake.grade else grade,
                    )
                    for first in firsts
                )
        return sets

    def __str__(self) -> str:
        return f"at {' and '.join(point_text(point) for *_, point in self.added)}, like those of {self.like[0]}"


def find_gaps(design: Design) -> list[Gap]:
    gaps = (gap for half in design.sections if half.longitudinals for gap in _of_half(half))
    return list({tuple(addition[:2] for addition in gap.added): gap for gap in gaps}.values())


def _of_half(half: HalfSection) -> Iterator[Gap]:
    stiffened = {longitudinal.node for longitudinal in half.longitudinals}
    users = np.bincount([node for segment in half.segments for node in (segment.start, segment.end)])
    panel_numbers = np.cumsum([segment.start in stiffened for segment in half.segments])
    for _, group in groupby(zip(half.segments, panel_numbers, strict=True), key=lambda pair: (pair[0].run, pair[1])):
        segments = [segment for segment, _ in group]
        # A longitudinal needs the webs of a tank to carry it.
        if any(segment.strake.radius or max(half.sides(segment)) < 0 for segment in segments):
            continue
        first, last = segments[0].start, segments[-1].end
        ends = half.nodes[[first, last]]
        mirrored = bool(ends[0, 0] == 0 and users[first] == 1 and first not in stiffened)
        start = ends[0] * 2 - ends[1] if mirrored else ends[0]
        if (width := float(np.linalg.norm(ends[1] - start)) / half.size) >= WIDE:
            points = np.linspace(start, ends[1], round(width) + 1)[1:-1].round(6) + 0.0
            yield _gap(half, segments, ends, round(width), points[points[:, 0] >= 0])


def _gap(half: HalfSection, segments: list[Segment], ends: Floats, parts: int, points: Floats) -> Gap:
    strakes, curves = half.plating.strakes, half.plating.graph.plates
    roles = {segment.strake.role for segment in segments}

    def on_strake(point: Floats) -> tuple[str, float, Floats]:
        places = [
            (curve, float(curve.nearest(point)), candidate) for curve, candidate in zip(curves, strakes, strict=True)
        ]
        _, distance, strake = min(
            (place for place in places if place[2].role in roles),
            key=lambda place: float(np.linalg.norm(place[0].point(place[1]) - point)),
        )
        return strake.name, float(round(1000 * distance)), point

    # One on plating of the same role is preferred, as it is sized for a like pressure.
    nearest = min(
        half.longitudinals,
        key=lambda longitudinal: (
            longitudinal.strake.role not in roles,
            np.linalg.norm(half.nodes[longitudinal.node] - ends.mean(axis=0)),
        ),
    )
    like = nearest.strake.name, [group.profile for group in nearest.strake.longitudinals].index(nearest.profile)
    added = tuple(map(on_strake, points))
    names = frozenset(segment.strake.name for segment in segments) | {name for name, *_ in added}
    return Gap(ends, parts, names, added, like, round(1000 * half.size, 3))
