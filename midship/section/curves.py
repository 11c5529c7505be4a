"""Straight lines and circular arcs in the (y, z) plane, in m."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats


def cross(first: Floats, second: Floats) -> Floats:
    """The scalar cross product of plane vectors."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def left_of(direction: Floats) -> Floats:
    """Plane vectors turned a quarter turn anticlockwise."""
    return direction[..., ::-1] * (-1.0, 1.0)


def polygon_area(points: Floats) -> float:
    """The area of a polygon, which is positive if it runs anticlockwise."""
    return float(cross(points, _following(points)).sum() / 2)


def polygon_centroid(outline: Floats) -> Floats:
    following = np.roll(outline, -1, axis=0)
    weights = cross(outline, following)
    return np.asarray(weights @ (outline + following) / (3 * weights.sum()))


def _following(points: Floats) -> Floats:
    return np.concatenate([points[1:], points[:1]])


def contains(polygon: Floats, point: tuple[float, float]) -> bool:
    """Whether a point lies inside a polygon, by its winding number."""
    spokes = polygon - point
    following = _following(spokes)
    return bool(abs(np.arctan2(cross(spokes, following), (spokes * following).sum(axis=1)).sum()) > 1.5 * math.pi)


@dataclass(frozen=True, eq=False)
class Curve:
    """The line between two points, or with a radius the shorter arc that bulges outboard (upward if level)."""

    start: Floats
    end: Floats
    radius: float | None = None

    @cached_property
    def chord(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def length(self) -> float:
        return self.chord if self.radius is None else 2 * self.radius * self._half_angle

    @cached_property
    def _half_angle(self) -> float:
        return math.asin(min(1.0, self.chord / (2 * (self.radius or math.inf))))

    @cached_property
    def _axes(self) -> tuple[Floats, Floats]:
        along = (self.end - self.start) / self.chord
        bulge = left_of(along)
        return along, bulge if (round(bulge[0], 9), bulge[1]) > (0, 0) else -bulge

    def point(self, distance: float | Floats) -> Floats:
        """The point at a distance along the curve."""
        along, bulge = self._axes
        if self.radius is None and isinstance(distance, float):
            return self.start + distance * along
        distance = np.asarray(distance, dtype=float)[..., None]
        if self.radius is None:
            return self.start + distance * along
        angle = distance / self.radius - self._half_angle
        rise = np.cos(angle) - math.cos(self._half_angle)
        return (self.start + self.end) / 2 + self.radius * (np.sin(angle) * along + rise * bulge)

    def nearest(self, points: Floats) -> Floats:
        """The distance along the curve at which it comes nearest to each point."""
        along, bulge = self._axes
        if self.radius is None:
            return ((points - self.start) @ along).clip(0, self.length)
        spokes = points - ((self.start + self.end) / 2 - self.radius * math.cos(self._half_angle) * bulge)
        return np.clip(self.radius * (np.arctan2(spokes @ along, spokes @ bulge) + self._half_angle), 0, self.length)
