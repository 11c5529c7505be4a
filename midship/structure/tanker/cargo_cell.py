"""A cargo cell's outline as four chains of the section's nodes, on which its webs and bulkheads are hung."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.section.half import HalfSection
from midship.section.transverses import walls
from midship.ship.model import Ship


@dataclass(frozen=True, eq=False)
class CargoCell:
    """Points are (y, z) in m. Floor and deck run outboard, and the walls upward."""

    floor: Floats  # inner bottom and hopper
    deck: Floats
    walls: tuple[Floats, Floats]  # inboard and outboard
    roles: tuple[frozenset[str], frozenset[str]]  # of their plating; none where the cell is open at the centreline

    @property
    def is_open(self) -> bool:
        return not self.roles[0]


def cargo_cell(ship: Ship, section: HalfSection, cell: int) -> CargoCell:
    nodes, decks = section.cells[cell].nodes, walls(section, cell, "deck")
    start = nodes.index(decks[0][-1])
    path = (nodes[start:] + nodes[:start])[: len(nodes) - len(decks[0]) + 2]
    roles = [segment.strake.role if (segment := section.segment(*step)) else "" for step in pairwise(path)]
    on_floor = np.flatnonzero(np.isin(roles, ("inner bottom", "hopper")))
    first, last = on_floor[0], on_floor[-1] + 1
    if len(decks) > 1 or len(on_floor) < last - first or first == 0 or last == len(roles):
        message = f"{section.cell_name(cell)} needs one floor, one deck and two walls for the cargo tank model."
        raise InputError(ship.problem(message, "strakes"))
    points = section.nodes[list(path)]
    inboard, outboard = (frozenset(side_roles) - {""} for side_roles in (roles[:first], roles[last:]))
    sides = points[first::-1], points[last:]
    return CargoCell(points[first : last + 1], section.nodes[decks[0][::-1]], sides, (inboard, outboard))


def nearest(values: Floats, wanted: float, low: int = 0, high: int = 0) -> int:
    """The place of the nearest value, leaving out so many at the `low` and the `high` end."""
    return low + int(np.abs(values[low : max(len(values) - high, low + 1)] - wanted).argmin())
