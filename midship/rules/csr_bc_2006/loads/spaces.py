"""The shapes of holds and tanks, as far as their contents' pressures depend on them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from midship.arrays import Floats
from midship.prepared import Design
from midship.section.contents import tank_cells
from midship.section.half import HalfSection, ShipSide
from midship.section.volumes import AFT, FORE, BulkheadShape, integrate
from midship.ship.model import Hold, Tank

Surface = Callable[[Floats], Floats]
_MIRROR = np.array([-1.0, 1.0])


def in_ship_axes(section: HalfSection, polygon: Floats) -> Floats:
    """An anticlockwise polygon of a half section, with y negative to starboard and still anticlockwise."""
    return polygon if section.ship_side == "port" else polygon[::-1] * _MIRROR


def centroid(polygons: Sequence[Floats]) -> Floats:
    """The centroid (y, z) of anticlockwise polygons taken together."""
    start, end = np.vstack(polygons), np.vstack([np.roll(polygon, -1, axis=0) for polygon in polygons])
    doubled = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    return doubled @ (start + end) / (3 * doubled.sum())


def below(polygons: Sequence[Floats], level: float) -> Floats:
    """The corners of those parts of some polygons that lie below a level."""
    start, end = np.vstack(polygons), np.vstack([np.roll(polygon, -1, axis=0) for polygon in polygons])
    crosses = (start[:, 1] - level) * (end[:, 1] - level) < 0
    step = (end - start)[crosses]
    cuts = start[crosses] + step * (level - start[crosses, 1:]) / step[:, 1:]
    return np.vstack([start[start[:, 1] <= level + 1e-9], cuts])


def tank_polygons(design: Design, tank: Tank, hold: int, ship_side: ShipSide) -> list[Floats]:
    """The cells of one side's tank. It takes in the other side's too unless a tight centre girder divides them."""
    cells = [(half, cell) for half in sides(design) for cell in tank_cells(design.ship, half, tank, hold)]
    undivided = any(_open_to_other_side(half, cell) for half, cell in cells)
    return [in_ship_axes(half, half.polygon(cell)) for half, cell in cells if undivided or half.ship_side == ship_side]


def _open_to_other_side(half: HalfSection, cell: int) -> bool:
    nodes = half.cells[cell].nodes
    segments = (half.segment(*step) for step in pairwise(nodes + nodes[:1]))
    return any(segment is None or (half.on_centreline(segment) and segment.strake.manhole) for segment in segments)


def sides(design: Design) -> tuple[HalfSection, HalfSection]:
    """The port and starboard half sections, each of which knows its side even in a symmetrical ship."""
    port, starboard = design.sections
    return port, starboard if starboard.ship_side == "starboard" else replace(starboard, ship_side="starboard")


def hold_polygons(design: Design) -> list[Floats]:
    """The outline of both sides of a hold in way of the hatch, to the top of the coaming."""
    polygons = []
    for half in sides(design):
        hatch_side, top = half.hatch_side[0], half.hatch_side[1] + design.ship.coaming.height
        polygons.append(in_ship_axes(half, np.vstack([half.nodes[list(half.hold)], (hatch_side, top), (0, top)])))
    return polygons


def hold_breadth(design: Design) -> float:
    return float(sum(half.nodes[half.hold[half.hold_side[0]], 0] for half in design.sections))


def cargo_volume(length: float, ends: Sequence[tuple[BulkheadShape, int]], surface: Surface) -> float:
    """m³ on one side under a surface, in a hold whose side and corrugations go straight up (Ch 4 Sec 6 [1.1])."""
    section = ends[0][0].section
    floor = ends[0][0].outline[: section.hold_side[0] + 1]
    top = 2 * section.hatch_side[1]

    def clear_length(y: Floats, z: Floats) -> Floats:
        taken = [shape.taken_from_hold(face, y, np.minimum(z, shape.levels[1:3].mean())) for shape, face in ends]
        return length - np.sum(taken, axis=0)

    breaks = np.concatenate([shape.levels for shape, _ in ends])
    return integrate(np.vstack([floor, (floor[-1, 0], top), (0, top)]), clear_length, surface, breaks)


def cargo_level(design: Design, hold: Hold, volume: float, heap: Surface) -> float:
    """The height above base at the hold's side of the surface under which there is a volume in m³."""
    aft, fore = (design.ship.bulkhead(hold.number, other.number) for other in design.ship.neighbours(hold.number))
    halves = design.sections[: 1 if design.ship.symmetrical else 2]
    ends = [((BulkheadShape(aft, half, AFT), FORE), (BulkheadShape(fore, half, FORE), AFT)) for half in halves]

    def excess(level: float) -> float:
        return 2 * float(np.mean([cargo_volume(hold.length, end, lambda y: level + heap(y)) for end in ends])) - volume

    main = design.ship.particulars
    return float(brentq(excess, -main.breadth, 2 * main.depth, xtol=1e-4))
