"""The opening that a ring web leaves in a cell."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats, unit
from midship.section.curves import left_of, polygon_area
from midship.ship.scantlings import Ring


def opening(outline: Floats, ring: Ring) -> Floats:
    """Points round the opening in an anticlockwise outline, in m; none if the ring leaves no room for one."""
    radius = ring.radius / 1000
    centres = outline
    for point, normal in zip(outline, left_of(unit(np.roll(outline, -1, axis=0) - outline)), strict=True):
        centres = _cut(centres, (centres - point) @ normal - ring.depth / 1000 - radius)
    centres = centres[np.linalg.norm(centres - np.roll(centres, 1, axis=0), axis=1) > 1e-4]
    if len(centres) < 3 or polygon_area(centres) < 1e-4:
        return np.empty((0, 2))
    outward = -left_of(np.roll(centres, -1, axis=0) - centres)
    leaving = np.arctan2(outward[:, 1], outward[:, 0])
    turns = (leaving - np.roll(leaving, 1) + np.pi) % (2 * np.pi) - np.pi
    arcs = [
        np.linspace(end - turn, end, int(abs(turn) / 0.05) + 1 + (turn > 1e-3))
        for end, turn in zip(leaving, turns, strict=True)
    ]
    return np.vstack(
        [
            centre + radius * np.column_stack([np.cos(arc), np.sin(arc)])
            for centre, arc in zip(centres, arcs, strict=True)
        ]
    )


def _cut(polygon: Floats, clearance: Floats) -> Floats:
    """The part of a polygon in which a linear function, given at its corners, is not negative."""
    kept = []
    for index, (point, here) in enumerate(zip(polygon, clearance, strict=True)):
        before = clearance[index - 1]
        if (here < 0) != (before < 0):
            kept.append(point + (polygon[index - 1] - point) * here / (here - before))
        if here >= 0:
            kept.append(point)
    return np.array(kept).reshape(-1, 2)
