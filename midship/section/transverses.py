"""Where a tanker's deep webs, cross ties and bulkhead stringers lie in its cargo cells. Points are (y, z) in m."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.section.half import HalfSection
from midship.ship.model import Ship
from midship.ship.tanker import CrossTie, Transverse


def cells_with(section: HalfSection, item: Transverse | CrossTie) -> list[int]:
    """The cargo cells that a transverse or cross tie is given for."""
    named = {section.cell_at(point) for point in item.inside}
    return [cell for cell in section.cargo_cells if not item.inside or cell in named]


def walls(section: HalfSection, cell: int, role: str) -> list[list[int]]:
    """Each unbroken stretch of a cell's outline that has a role, as nodes in anticlockwise order."""
    nodes = section.cells[cell].nodes
    found: list[list[int]] = []
    for start, end in pairwise(nodes + nodes[:1]):
        segment = section.segment(start, end)
        if segment and segment.strake.role == role:
            if not found or found[-1][-1] != start:
                found.append([start])
            found[-1].append(end)
    if len(found) > 1 and found[-1][-1] == found[0][0]:
        found[0] = found.pop()[:-1] + found[0]
    return found


def crossings(outline: Floats, axis: int, level: float) -> Floats:
    """The other coordinate, in rising order, of the points at which an outline crosses a given y (axis 0) or z."""
    start, end = outline, np.roll(outline, -1, axis=0)
    cut = (start[:, axis] <= level) != (end[:, axis] <= level)
    share = (level - start[cut, axis]) / (end[cut, axis] - start[cut, axis])
    return np.sort(start[cut, 1 - axis] + share * (end[cut, 1 - axis] - start[cut, 1 - axis]))


def transverse_outlines(ship: Ship, section: HalfSection, web: Transverse) -> Iterator[tuple[int, Floats]]:
    """The cell and outline of each piece of a deep web. A vertical web stops under the cell's deck transverse."""
    for cell in cells_with(section, web):
        for wall in walls(section, cell, web.along):
            line = section.nodes[wall]
            if web.along == "deck":
                yield cell, np.vstack([line, line[::-1] - (0, web.depth / 1000)])
            else:
                yield cell, _vertical_web(section.polygon(cell), line, web, deck_transverse_depth(ship, section, cell))


def deck_transverse_depth(ship: Ship, section: HalfSection, cell: int) -> float:
    """The depth of a cell's deck transverse in m, or 0 if the cell has none."""
    webs = (web for web in ship.transverses if web.along == "deck" and cell in cells_with(section, web))
    return max((web.depth / 1000 for web in webs), default=0.0)


def _vertical_web(outline: Floats, line: Floats, web: Transverse, under_deck: float) -> Floats:
    inward = -1.0 if line[-1, 1] > line[0, 1] else 1.0
    foot, head = sorted(line[[0, -1]], key=lambda point: point[1])
    depth, arm = web.depth / 1000, web.bracket or 0.0

    def limits(y: float) -> tuple[float, float]:
        found = crossings(outline, 0, y)
        return (found[0], found[-1] - under_deck) if len(found) else (foot[1], head[1] - under_deck)

    edge, top, toe = foot[0] + inward * depth, head[0] + inward * depth, foot[0] + inward * (depth + arm)
    bracket = [(toe, limits(toe)[0]), (edge, limits(edge)[0] + arm)] if arm else [(edge, limits(edge)[0])]
    return np.array([foot, *bracket, (top, limits(top)[1]), head - (0, under_deck)])


def clear_breadth(ship: Ship, section: HalfSection, cell: int, height: float) -> tuple[float, float]:
    """The y at which a level line across a cell meets the vertical webs' face plates, or else the plating."""
    inboard, *_, outboard = crossings(section.polygon(cell), 1, height)
    for web in (transverse for transverse in ship.transverses if transverse.along != "deck"):
        for outline in (outline for where, outline in transverse_outlines(ship, section, web) if where == cell):
            if len(found := crossings(outline, 1, height)):
                on_inboard_wall = found[0] - inboard < outboard - found[-1]
                inboard, outboard = (found[-1], outboard) if on_inboard_wall else (inboard, found[0])
    return float(inboard), float(outboard)


def cross_tie_outlines(ship: Ship, section: HalfSection, tie: CrossTie) -> Iterator[tuple[int, Floats]]:
    """The cell and outline of each cross tie. One in a centre tank runs to the centreline."""
    low, high = tie.height - tie.depth / 2000, tie.height + tie.depth / 2000
    for cell in cells_with(section, tie):
        (a, b), (d, c) = (clear_breadth(ship, section, cell, height) for height in (low, high))
        yield cell, np.array([(a, low), (b, low), (c, high), (d, high)])
