"""The corrosion additions of a ship's longitudinal structure, from the spaces on either side (CSR-BC Ch 3 Sec 3)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

from midship.rules import corrosion as rule
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.spaces import Additions, Tanks
from midship.section.tanker_corrosion import TankerAdditions
from midship.ship.model import Ship
from midship.ship.scantlings import Point


def additions(ship: Ship, half: HalfSection, hold: int | None = None) -> Additions:
    """The additions by the rules for the ship's type."""
    return (TankerAdditions if ship.is_tanker else BulkCarrierAdditions)(ship, half, hold)


class BulkCarrierAdditions(Additions):
    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        first, second = (self.exposure(cell, role, points, tanks) for cell in sides)
        return rule.addition_between(first, second, self.heavy, self.ship.corrosion.heated_fuel)

    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        each_side = rule.one_side(self.exposure(cell, "", [point], tanks), self.heavy)
        return rule.total_addition(each_side, each_side, stiffener=True)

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
        near_deck = min(map(self.depth_below_deck, points)) <= rule.TOP_OF_TANK
        return (
            "ballast, top"
            if near_deck and any(tanks[deck_cell] is tank for deck_cell in self.under_deck)
            else "ballast"
        )

    @cached_property
    def heavy(self) -> bool:
        return rule.carries_heavy_cargo(self.ship.notation, self.ship.particulars.length)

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
        level = math.degrees(math.atan2(abs(z2 - z1), abs(y2 - y1))) <= rule.HORIZONTAL
        if role in ("deck", "cross deck") or (level and max(z1, z2) > draughts.scantling):
            return "atmosphere, horizontal"
        if min(z1, z2) >= draughts.scantling:
            return "atmosphere"
        return "sea, between the draughts" if max(z1, z2) > draughts.normal_ballast else "sea"
