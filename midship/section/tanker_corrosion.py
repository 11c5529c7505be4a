"""The corrosion additions of a tanker's longitudinal structure, from the spaces on either side (CSR-OT Sec 6/3.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence

from midship.rules.tanker import corrosion as rule
from midship.section.half import OUTSIDE
from midship.section.spaces import Additions, Tanks
from midship.ship.scantlings import Point


class TankerAdditions(Additions):
    """The table has no fuel tanks, so they count as cargo tanks."""

    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        first, second = (self.space(cell, tanks) for cell in sides)
        top = any(self.near_top(cell, points, tanks) for cell in sides)
        addition = rule.plate_addition(first, second, role, top, any(self._heated(cell, tanks) for cell in sides))
        low, high = rule.quay_contact_region(self.ship.draughts.normal_ballast, self.ship.draughts.scantling)
        heights = [z for _, z in points]
        return addition + rule.QUAY_CONTACT * (role == "side" and max(heights) > low and min(heights) < high)

    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        heated = any(self._heated(index, tanks) for index in range(len(tanks))) and any(
            self._heated(side, tanks) for side in self._behind(point)
        )
        return rule.stiffener_addition(self.space(cell, tanks), self.near_top(cell, [point], tanks), heated)

    def space(self, cell: int, tanks: Tanks) -> str:
        if cell == OUTSIDE:
            return "outside"
        tank = tanks[cell]
        return "void" if tank is None else "ballast" if tank.kind == "ballast" else "cargo"

    def near_top(self, cell: int, points: Sequence[Point], tanks: Tanks) -> bool:
        """Whether a member reaches within 3 m of the weather deck, in a tank that has that deck as its top."""
        if cell == OUTSIDE or tanks[cell] is None or min(map(self.depth_below_deck, points)) > rule.TOP_OF_TANK:
            return False
        return any(tanks[index] is tanks[cell] for index in self.under_deck)

    def _heated(self, cell: int, tanks: Tanks) -> bool:
        tank = None if cell == OUTSIDE else tanks[cell]
        return tank is not None and (tank.heated or (tank.kind == "fuel" and self.ship.corrosion.heated_fuel))

    def _behind(self, point: Point) -> tuple[int, int]:
        """The cells on either side of the plating that the nearest longitudinal stands on."""
        half = self.half
        nearest = min(half.longitudinals, key=lambda longitudinal: math.dist(half.nodes[longitudinal.node], point))
        return half.sides(half.segments[nearest.segment])
