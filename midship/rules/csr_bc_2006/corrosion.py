"""Corrosion additions of a bulk carrier in mm, for its section and for its meshes (CSR-BC Ch 3 Sec 2 and 3)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache, cached_property

import numpy as np

from midship.arrays import Bools, Floats
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import HOLD, OUTSIDE
from midship.section.spaces import Additions, Exposure, Tanks
from midship.section.thicknesses import CorrosionRule
from midship.section.volumes import AFT, FORE
from midship.ship.scantlings import Point
from midship.structure.layout import SIGN, Layout
from midship.structure.mesh import HoldMesh
from midship.structure.parts import STRAKE_PLATING, Form, Group, MemberPiece, Role

# Table 1, for one side: (BC-A and BC-B ships of 150 m or more, other ships).
ONE_SIDE = {
    "ballast, face plate, top": (2.0, 2.0),
    "ballast, face plate": (1.5, 1.5),
    "ballast, top": (1.7, 1.7),
    "ballast": (1.2, 1.2),
    "hold, bulkhead, upper part": (2.4, 1.0),
    "hold, lower stool": (5.2, 2.6),
    "hold, bulkhead": (3.0, 1.5),
    "hold, upper part": (1.8, 1.0),
    "hold, upper frame bracket": (1.8, 1.0),
    "hold, lower frame bracket": (2.2, 1.2),
    "hold": (2.0, 1.2),
    "hold, bottom with ceiling": (2.0, 1.2),
    "hold, bottom": (3.7, 2.4),
    "atmosphere, horizontal": (1.7, 1.7),
    "atmosphere": (1.0, 1.0),
    "sea": (1.0, 1.0),
    "sea, between the draughts": (1.5, 1.5),  # note 7
    "fuel": (0.7, 0.7),
    "fresh water": (0.7, 0.7),
    "void": (0.7, 0.7),
    "dry space": (0.5, 0.5),
}
_ROWS = {
    Exposure.VOID: "void",
    Exposure.HOLD: "hold",
    Exposure.UPPER_HOLD: "hold, upper part",
    Exposure.HOLD_AT_LOWER_STOOL: "hold, lower stool",
    Exposure.HOLD_AT_UPPER_STOOL: "hold, bulkhead, upper part",
    Exposure.WEATHER: "atmosphere",
    Exposure.WEATHER_ON_TOP: "atmosphere, horizontal",
}
TOP_OF_TANK = 3.0  # m below a tank top that is the weather deck (note 3)
HORIZONTAL = 20.0  # degrees (note 5)
HEATED_FUEL = 0.7  # on plating between ballast and heated fuel (note 2)
RESERVE = 0.5
LEAST = 2.0


DEDUCTION = 0.5  # of t_C, for finite element analysis (Ch 3 Sec 2 [3.2])
_BESIDE = 0.02  # m from a plate to the point that tells which space it faces
_KINDS = ("void", "tank", "hold", "sea")


def carries_heavy_cargo(notation: str, length: float) -> bool:
    """Whether the first column of Table 1 applies, for a rule length in m."""
    return notation.startswith(("BC-A", "BC-B")) and length >= 150


def one_side(exposure: str, heavy: bool) -> float:
    """t_C1 or t_C2 for a key of `ONE_SIDE` (Table 1)."""
    return ONE_SIDE[exposure][0 if heavy else 1]


def total_addition(first: float, second: float, stiffener: bool = False) -> float:
    """t_C from the additions of the two sides; only an ordinary stiffener may have less than 2 mm ([1.2.1])."""
    total = math.ceil(2 * (first + second) - 1e-9) / 2 + RESERVE
    return total if stiffener else max(total, LEAST)


def addition_between(first: str, second: str, heavy: bool, heated_fuel: bool = True) -> float:
    """t_C of plating between two exposures. The extra for heated fuel is added before rounding up."""
    heated = heated_fuel and {first.partition(",")[0], second.partition(",")[0]} == {"ballast", "fuel"}
    return total_addition(one_side(first, heavy) + (HEATED_FUEL if heated else 0.0), one_side(second, heavy))


class BulkCarrierAdditions(Additions):
    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        first, second = (self.exposure(cell, role, points, tanks) for cell in sides)
        return addition_between(first, second, self.heavy, self.ship.corrosion.heated_fuel)

    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        each_side = one_side(self.exposure(cell, "", [point], tanks), self.heavy)
        return total_addition(each_side, each_side, stiffener=True)

    def exposed(self, first: Exposure, second: Exposure) -> float:
        return addition_between(_ROWS[first], _ROWS[second], self.heavy)

    def exposure(self, cell: int, role: str, points: Sequence[Point], tanks: Tanks) -> str:
        """The severest row of Table 1 on one side of a member that reaches these points."""
        if cell == OUTSIDE:
            return self._outside(role, points)
        if cell == HOLD:
            if role in ("inner bottom", "hopper"):
                return "hold, bottom with ceiling" if self.ship.corrosion.wood_ceiling else "hold, bottom"
            return "hold, upper part" if min(z for _, z in points) > self.upper_part - JOIN_TOLERANCE else "hold"
        tank = tanks[cell]
        if tank is None:
            # Note 6. Any void in the double bottom may be the pipe tunnel.
            return "ballast" if role in ("bottom", "bilge") else "void"
        if tank.kind != "ballast":
            return "fuel"
        near_deck = min(map(self.depth_below_deck, points)) <= TOP_OF_TANK
        return (
            "ballast, top"
            if near_deck and any(tanks[deck_cell] is tank for deck_cell in self.under_deck)
            else "ballast"
        )

    @cached_property
    def heavy(self) -> bool:
        return carries_heavy_cargo(self.ship.notation, self.ship.particulars.length)

    @cached_property
    def upper_part(self) -> float:
        """The height in m at which the hold's upper part begins (note 4)."""
        plating = self.half.plating
        slopes = [
            curve
            for strake, curve in zip(plating.strakes, plating.graph.plates, strict=True)
            if strake.role == "topside"
        ]
        if slopes:
            return float(min(min(curve.start[1], curve.end[1]) for curve in slopes))
        floor, deck = self.half.nodes[[self.half.hold[0], self.half.hold[-1]], 1]
        return float(deck - (deck - floor) / 3)

    def _outside(self, role: str, points: Sequence[Point]) -> str:
        (y1, z1), (y2, z2), draughts = points[0], points[-1], self.ship.draughts
        level = math.degrees(math.atan2(abs(z2 - z1), abs(y2 - y1))) <= HORIZONTAL
        if role in ("deck", "cross deck") or (level and max(z1, z2) > draughts.scantling):
            return "atmosphere, horizontal"
        if min(z1, z2) >= draughts.scantling:
            return "atmosphere"
        return "sea, between the draughts" if max(z1, z2) > draughts.normal_ballast else "sea"


def corrosion_additions(mesh: HoldMesh, layouts: tuple[Layout, ...]) -> Floats:
    """t_C in mm of each element. One that spans two zones has the larger."""
    rods, sides = len(mesh.model.rods), (_Side(layouts[0]), _Side(layouts[-1]))
    corners = mesh.element_corners
    across, heights = np.abs(corners[..., 1]), corners[..., 2]
    place = [across.min(axis=1), heights.min(axis=1), across.max(axis=1), heights.max(axis=1)]
    exposures = []
    spaces = mesh.of_property(lambda shell: (_KINDS.index(shell.front.kind), _KINDS.index(shell.back.kind)))
    for way, kinds in zip((1, -1), np.pad(spaces, ((0, rods), (0, 0))).T, strict=True):
        beside = mesh.centres + way * _BESIDE * np.pad(mesh.normals, ((0, rods), (0, 0)))
        hold_indices, in_stool = _along(layouts[0], beside)
        ship_sides = (beside[:, 1] < 0) & (not layouts[0].ship.symmetrical)
        keys = np.column_stack(
            [ship_sides, mesh.part, kinds, hold_indices, in_stool, np.abs(beside[:, 1]), beside[:, 2], *place]
        )
        distinct, index = np.unique(keys.round(3), axis=0, return_inverse=True)
        found = [
            sides[int(ship_side)].exposure(
                mesh.parts[int(part)], _KINDS[int(kind)], int(hold_index), bool(stool), (y, z), box
            )
            for ship_side, part, kind, hold_index, stool, y, z, *box in distinct.tolist()
        ]
        exposures.append(np.array(found)[index.ravel()].tolist())

    ship = layouts[0].ship
    heavy = carries_heavy_cargo(ship.notation, ship.particulars.length)

    @cache
    def addition(first: str, second: str, stiffener: bool) -> float:
        if stiffener:
            return total_addition(one_side(first, heavy), one_side(second, heavy), stiffener=True)
        return addition_between(first, second, heavy, ship.corrosion.heated_fuel)

    stiffeners = mesh.of_part(lambda part: part.form is Form.STIFFENER).tolist()
    return np.array(list(map(addition, *exposures, stiffeners)))


def _along(layout: Layout, points: Floats) -> tuple[Floats, Bools]:
    """The index of the hold whose tanks each point is in way of, and whether it lies within the outline of a stool."""
    x, y, z = points[:, 0], np.abs(points[:, 1]), points[:, 2]
    hold_indices, in_stool = np.full(len(points), float(layout.hold_indices[0])), np.zeros(len(points), dtype=bool)
    for bulkhead in layout.all_bulkheads:
        shape = layout.shape(bulkhead)
        aft, fore = (layout.position(bulkhead) + SIGN[face] * shape.web_reach(face, y, z) for face in (AFT, FORE))
        hold_indices += x > (fore if layout.hold_index_under(bulkhead) == bulkhead else aft)
        in_stool |= (x > aft) & (x < fore) & ((z < shape.levels[1]) | (z > shape.levels[2]))
    return hold_indices, in_stool


class _Side:
    def __init__(self, layout: Layout) -> None:
        self.section, self.roles = layout.section, {strake.name: strake.role for strake in layout.ship.strakes}
        self.additions = {
            hold_index: BulkCarrierAdditions(layout.ship, layout.section, layout.hold_in(hold_index).number)
            for hold_index in layout.hold_indices
        }
        self.cell_at = cache(layout.section.cell_at)

    def exposure(
        self, part: MemberPiece, kind: str, hold_index: int, in_stool: bool, beside: Point, box: list[float]
    ) -> str:
        """The row of Ch 3 Sec 3 Table 1 for one side of an element. Stiffeners and brackets know only their place."""
        additions, points = self.additions[hold_index], [(box[0], box[1]), (box[2], box[3])]
        cell = OUTSIDE if kind == "sea" else HOLD if kind == "hold" else self.cell_at(beside)
        if cell is None:
            if beside[1] > self.section.hatch_side[1]:
                cell = OUTSIDE
            elif in_stool:
                return "void"
            else:
                cell = HOLD
        role = self.roles[part.owner] if part.role in STRAKE_PLATING else ""
        found = additions.exposure(cell, role, points, additions.arrangements[0])
        if cell == HOLD:
            return _in_hold(part, found, upper=box[1] > additions.upper_part - _BESIDE, high=box[1] > self._mid_side)
        if part.form is Form.FACE_PLATE and found.startswith("ballast"):
            return found.replace("ballast", "ballast, face plate")
        # In the section's plane an end coaming can look level.
        return "atmosphere" if found == "atmosphere, horizontal" and part.form is Form.WEB else found

    @property
    def _mid_side(self) -> float:
        return float(self.section.nodes[[self.section.hold[place] for place in self.section.hold_side], 1].mean())


def _in_hold(part: MemberPiece, otherwise: str, upper: bool, high: bool) -> str:
    if part.group in (Group.DEEP_TANK, Group.WATERTIGHT):
        if part.role in (Role.LOWER_STOOL, Role.LOWER_SHELF):
            return "hold, lower stool"
        return "hold, bulkhead, upper part" if upper else "hold, bulkhead"
    if part.role is Role.FRAME_BRACKET:
        return "hold, upper frame bracket" if high else "hold, lower frame bracket"
    return otherwise


CORROSION = CorrosionRule(BulkCarrierAdditions, corrosion_additions)
