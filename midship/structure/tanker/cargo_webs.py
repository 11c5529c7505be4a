"""Deck transverses, vertical webs and cross ties. Where one ends on plating, it ends at the nearest node."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.section.transverses import cells_with
from midship.ship.tanker import CrossTie, Transverse
from midship.structure.builder import Builder, line
from midship.structure.ladder import Stiffening, add_stiffener, stiffened_rungs
from midship.structure.layout import in_plane
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Y, Z, face_plate_part
from midship.structure.tanker.cargo_cell import cargo_cell, nearest
from midship.structure.tanker.layout import TankLayout

_FEWEST = 3  # elements over a web's depth (CSR-OT App. B 2.2.1.6)


@dataclass(frozen=True, eq=False)
class _DeepWeb:
    item: Transverse | CrossTie
    rungs: list[Floats]  # across its depth, from the plating to the face plate

    def edge(self, end: int = -1) -> Floats:
        return np.array([rung[end] for rung in self.rungs])


def add_cargo_webs(builder: Builder, layout: TankLayout, cell: int) -> None:
    for web in _deep_webs(layout, cell):
        item = web.item
        is_tie = isinstance(item, CrossTie)
        role = Role.CROSS_TIE if is_tie else Role.TRANSVERSE
        part = MemberPiece(
            item.name,
            Group.OTHER_TRANSVERSE,
            Form.WEB,
            item.thickness,
            item.yield_stress,
            "girder",
            role=role,
            owner=item.name,
        )
        shell_property = ShellProperty(part, Y if isinstance(item, CrossTie) or item.along == "deck" else Z, X)
        stiffening = Stiffening(None if isinstance(item, CrossTie) else item.stiffeners, 1000 * layout.section.size)
        stiffened = stiffened_rungs(web.rungs, with_first=False)
        face_plate = face_plate_part(part, item.face_plate.web_thickness)
        for x in np.setdiff1d(layout.frames(), layout.wash_bulkheads(cell)):
            for first, second in pairwise(web.rungs):
                builder.strip(in_plane(x, first), in_plane(x, second), shell_property)
            for rung, width in stiffened:
                add_stiffener(builder, in_plane(x, rung), width, stiffening, part)
            for end in (0, -1) if is_tie else (-1,):
                builder.rods(in_plane(x, web.edge(end)), item.face_plate.area, face_plate)


def _deep_webs(layout: TankLayout, number: int) -> Iterator[_DeepWeb]:
    ship, section, size = layout.ship, layout.section, layout.section.size
    cell = cargo_cell(ship, section, number)
    transverses = [transverse for transverse in ship.transverses if number in cells_with(section, transverse)]
    roof, walls = cell.deck, list(cell.walls)
    for item in (transverse for transverse in transverses if transverse.along == "deck"):
        depth = item.depth / 1000
        stops = [nearest(wall[:, 1], wall[-1, 1] - depth, 1, 1) for wall in walls]
        start, end = (wall[stop:][::-1] for wall, stop in zip(walls, stops, strict=True))
        start = line(roof[0], roof[0] - (0, depth), _FEWEST) if cell.is_open else start
        web = _DeepWeb(item, _across(roof, roof - (0, depth), start, end, 0, size))
        roof, walls = web.edge(), [wall[: stop + 1] for wall, stop in zip(walls, stops, strict=True)]
        yield web

    for side, way in enumerate((1, -1)):
        for item in (transverse for transverse in transverses if transverse.along in cell.roles[side]):
            wall, depth, arm = walls[side], item.depth / 1000, item.bracket or 0.0
            foot, head = (
                chain[: 1 + nearest(np.abs(chain[:, 0] - chain[0, 0]), reach, 1, 1)]
                for chain, reach in ((cell.floor[::way], depth + arm), (roof[::way], depth))
            )
            depths = depth + np.maximum(arm - (wall[:, 1] - wall[0, 1]), 0)
            web = _DeepWeb(item, _across(wall, wall + np.outer(depths, (way, 0)), foot, head, 1, size))
            walls[side] = web.edge()
            yield web

    for tie in (cross_tie for cross_tie in ship.cross_ties if number in cells_with(section, cross_tie)):
        start, end = (_landing(wall, tie) for wall in walls)
        edges = tie.height + np.array([-0.5, 0.5]) * tie.depth / 1000
        if cell.is_open:
            start = line(np.array([0, edges[0]]), np.array([0, edges[1]]), max(len(end) - 1, 2))
        count = max(round((end[0, 0] - start[0, 0]) / size), 1)
        low, high = (line(start[index], end[index], count) for index in (0, -1))
        # Only its ends go to the nearest nodes. Between them it has its own depth.
        low[1:-1, 1], high[1:-1, 1] = edges
        yield _DeepWeb(tie, _across(low, high, start, end, 0, size, fewest=2))


def _landing(wall: Floats, tie: CrossTie) -> Floats:
    low = nearest(wall[:, 1], tie.height - tie.depth / 2000, 0, 1)
    return wall[low : nearest(wall[:, 1], tie.height + tie.depth / 2000, low + 1) + 1]


def _across(
    plating: Floats, edge: Floats, start: Floats, end: Floats, along: int, size: float, fewest: int = _FEWEST
) -> list[Floats]:
    """Rungs from the plating to an edge, whose points slide `along` that axis to suit the given end rungs."""
    edge = edge.copy()
    edge[:, along] += np.linspace(start[-1, along] - edge[0, along], end[-1, along] - edge[-1, along], len(edge))
    inner = zip(plating[1:-1], edge[1:-1], strict=True)
    return [start, *(line(a, b, max(round(float(np.linalg.norm(b - a)) / size), fewest)) for a, b in inner), end]
