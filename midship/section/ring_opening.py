"""The opening that a ring web leaves in a cell, convex or not. Outlines run anticlockwise, and points are in m.

It is all that a circle of the corner radius can sweep while it keeps the ring's depth from the plating.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from midship.arrays import Floats, unit
from midship.section.curves import contains, cross, left_of, polygon_area
from midship.section.graph import clusters
from midship.ship.scantlings import Ring

_ARC_STEP = 0.05  # radians
_SAME = 1e-7  # m


def openings(outline: Floats, ring: Ring) -> list[Floats]:
    """The points round each opening, largest first. A cell with a waist has two, and one that is too small has none."""
    radius = ring.radius / 1000
    loops = sorted(_inset(outline, ring.depth / 1000 + radius), key=polygon_area, reverse=True)
    return [_widened(centres, radius) for centres in loops if polygon_area(centres) > 1e-4]


def opening(outline: Floats, ring: Ring) -> Floats:
    """The points round the largest opening; none if the ring leaves no room for one."""
    return next(iter(openings(outline, ring)), np.empty((0, 2)))


def opening_in_half(outline: Floats, ring: Ring) -> Floats:
    """The part of the opening on this side of the centreline. If it crosses that, it starts and ends there."""
    edge = opening(outline, ring)
    outboard = edge[:, 0] > 0
    if outboard.all():
        return edge
    edge = np.roll(edge, -int(np.argmax(~outboard & np.roll(outboard, -1))), axis=0)
    edge = np.vstack([edge, edge[:1]])[: outboard.sum() + 2]
    foot, head = (np.array([0, np.interp(0, *ends.T)]) for ends in (edge[:2], edge[:-3:-1]))
    return np.vstack([foot, edge[1:-1], head])


def turns(outline: Floats) -> Floats:
    """The angle in radians by which an outline turns at each corner, negative where it is concave."""
    leaving = np.roll(outline, -1, axis=0) - outline
    arriving = np.roll(leaving, 1, axis=0)
    return np.arctan2(cross(arriving, leaving), (arriving * leaving).sum(axis=1))


def distances(outline: Floats, points: Floats) -> Floats:
    """The distance from each point to each side of an outline."""
    steps = np.roll(outline, -1, axis=0) - outline
    offsets = points[:, None] - outline
    along = ((offsets * steps).sum(axis=-1) / (steps**2).sum(axis=-1)).clip(0, 1)
    return np.linalg.norm(offsets - along[..., None] * steps, axis=-1).round(9)


def depth_through(points: Floats, directions: Floats, outline: Floats, edge: Floats) -> Floats:
    """The length of web along a line through each point, between plating and plating or the opening's `edge`."""
    starts, across = np.vstack([outline, edge]) - points[:, None], directions[:, None]
    steps = np.vstack([np.roll(loop, -1, axis=0) - loop for loop in (outline, edge)])
    with np.errstate(divide="ignore", invalid="ignore"):
        distance, along = (cross(starts, line) / cross(across, steps) for line in (steps, across))
    hit = (along >= -1e-9) & (along <= 1 + 1e-9)
    return sum(np.where(hit & (way * distance > 0), way * distance, np.inf).min(axis=1) for way in (1, -1))


def _inset(outline: Floats, distance: float) -> Iterator[Floats]:
    """The outlines of the regions that lie at least a distance inside an outline."""
    corners = outline[np.abs(turns(outline)) > 1e-5]
    pieces = _split_at_crossings(np.array(list(_parallels(corners, distance))))
    middles = pieces.mean(axis=1)
    clear = distances(corners, middles).min(axis=1) > distance - _SAME
    inside = [index for index in np.flatnonzero(clear) if contains(corners, tuple(middles[index]))]
    for loop in _loops(pieces[inside]):
        distinct = loop[np.linalg.norm(loop - np.roll(loop, 1, axis=0), axis=1) > 1e-4]
        if len(distinct) > 2:
            yield distinct


def _parallels(corners: Floats, distance: float) -> Iterator[tuple[Floats, Floats]]:
    """Lines at a distance inside each side, and tangents to the arc of that radius round each concave corner."""
    following = np.roll(corners, -1, axis=0)
    normals = left_of(unit(following - corners))
    for corner, end, normal, turn in zip(corners, following, normals, turns(corners), strict=True):
        if turn < 0:
            count = int(-turn / _ARC_STEP) + 1
            shares = np.concatenate([[count], np.arange(count)[::-1] + 0.5, [0]]) / count
            reach = np.pad(np.full(count, distance / np.cos(turn / count / 2)), 1, constant_values=distance)
            yield from pairwise(corner + reach[:, None] * _directions(np.arctan2(*normal[::-1]) - turn * shares))
        yield corner + distance * normal, end + distance * normal


def _split_at_crossings(lines: Floats) -> Floats:
    """Lines (lines, 2, 2) as the pieces into which they cut one another."""
    starts, steps = lines[:, 0], lines[:, 1] - lines[:, 0]
    skew = cross(steps[:, None], steps)
    oblique = np.abs(cross(unit(steps)[:, None], unit(steps))) > 1e-7
    along = np.divide(cross(starts - starts[:, None], steps), skew, out=np.full(skew.shape, -1.0), where=oblique)
    within = (along > -1e-9) & (along < 1 + 1e-9)
    pieces = [
        piece
        for start, step, shares, crossing in zip(starts, steps, along, within & within.T, strict=True)
        for piece in pairwise(start + np.outer(np.unique([0, 1, *shares[crossing].clip(0, 1)]), step))
    ]
    return np.array(pieces)


def _loops(pieces: Floats) -> Iterator[Floats]:
    """The closed chains that pieces (pieces, 2, 2) form, head to tail. Loose ends are left out."""
    if not len(pieces):
        return
    ends = clusters(pieces.reshape(-1, 2), _SAME).reshape(-1, 2)
    kept = ends[:, 0] != ends[:, 1]
    while (loose := kept & ~(np.isin(ends[:, 0], ends[kept, 1]) & np.isin(ends[:, 1], ends[kept, 0]))).any():
        kept &= ~loose
    leaving = {int(ends[index, 0]): index for index in np.flatnonzero(kept)}
    while leaving:
        node, chain = next(iter(leaving)), []
        while node in leaving:
            chain.append(leaving.pop(node))
            node = int(ends[chain[-1], 1])
        yield pieces[chain, 0]


def _widened(centres: Floats, radius: float) -> Floats:
    """The outline that a circle sweeps when its centre goes round these points."""
    steps = np.roll(centres, -1, axis=0) - centres
    lengths, outward = np.linalg.norm(steps, axis=1), -left_of(steps)
    shortest, leaving = np.minimum(lengths, np.roll(lengths, 1)), np.arctan2(outward[:, 1], outward[:, 0])
    arcs = []
    for centre, end, turn, room in zip(centres, leaving, turns(centres), shortest, strict=True):
        if turn > -1e-6:
            count = int(abs(turn) / _ARC_STEP) + 1 + (turn > 1e-3)
            arcs.append(centre + radius * _directions(np.linspace(end - turn, end, count)))
        elif room > radius * np.tan(-turn / 2):  # or the edge would double back here
            arcs.append(centre + radius / np.cos(turn / 2) * _directions(np.array([end - turn / 2])))
    return np.vstack(arcs)


def _directions(angles: Floats) -> Floats:
    return np.column_stack([np.cos(angles), np.sin(angles)])
