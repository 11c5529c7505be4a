"""A template's main dimensions, and the bulk carrier's arrangement that follows from them. Lengths in m."""

from __future__ import annotations

import math
from dataclasses import dataclass

from midship.errors import InputError
from midship.ship.model import Particulars
from midship.ship.values import at_least, at_most

LENGTHS = (90.0, 350.0)


@dataclass(frozen=True)
class Dimensions:
    length: float
    breadth: float
    depth: float
    draught: float
    block_coefficient: float = 0.85

    def faults(self, lengths: tuple[float, float] = LENGTHS) -> list[str]:
        """What lies outside the range for which the template was made."""
        ranges = (
            ("length", self.length, lengths, "the template's range"),
            ("breadth", self.breadth, (self.length / 8, self.length / 4.8), "L/8 to L/4.8"),
            ("depth", self.depth, (max(7.0, self.breadth / 2.3), self.breadth / 1.4), "B/2.3 to B/1.4, at least 7"),
            ("draught", self.draught, (0.5 * self.depth, 0.85 * self.depth), "0.5 D to 0.85 D"),
        )
        return [
            f"{name} {value:g} m is outside {at_least(low, 2)} to {at_most(high, 2)} m ({rule})."
            for name, value, (low, high), rule in ranges
            if not low <= value <= high
        ]

    def particulars(self, frame_spacing: float, floor_spacing: float) -> Particulars:
        """Both spacings are in m."""
        return Particulars(
            length=self.length,
            breadth=self.breadth,
            depth=self.depth,
            block_coefficient=self.block_coefficient,
            frame_spacing=round(1000 * frame_spacing),
            floor_spacing=floor_spacing,
        )


def usual_dimensions(length: float) -> Dimensions:
    """B = L/6.2, D = L/11.3 and T = 0.72 D."""
    depth = round(length / 11.3, 1)
    return Dimensions(length, round(length / 6.2, 1), depth, round(0.72 * depth, 1), round(0.76 + length / 3000, 2))


def dimensions_round(breadth: float, depth: float, lengths: tuple[float, float], kind: str) -> Dimensions:
    """The dimensions of a ship of this kind round a section that was drawn."""
    if not 12 <= breadth <= 72 or depth < 7:
        size = f"{breadth:g} m broad and {depth:g} m deep"
        raise InputError(f"The section is {size}, which no {kind} is. Draw one half of it at full size.")
    length = min(max(round(6.2 * breadth), lengths[0]), lengths[1])
    usual_depth = min(max(depth, breadth / 2.3), breadth / 1.4)
    draught = round(max(0.72 * min(depth, usual_depth), 0.51 * usual_depth), 1)
    return Dimensions(length, breadth, usual_depth, draught)


class Proportions:
    """Girders, stringers and the stools' shelves all lie in line with longitudinals."""

    def __init__(self, main: Dimensions, double_side: bool) -> None:
        self.main, self.double_side = main, double_side
        self.spacing = round(min(0.5 + 0.0015 * main.length, 0.95), 2)  # of frames and longitudinals
        self.floor_spacing = round(3 * self.spacing, 3)
        self._section()
        self._bulkheads()
        self._holds()

    def bays(self, width: float) -> int:
        return max(1, round(width / self.spacing))

    def _section(self) -> None:
        breadth, depth = self.main.breadth, self.main.depth
        self.side = breadth / 2
        self.hold_side = round(self.side - (max(1.0, round(0.045 * breadth, 1)) if self.double_side else 0.0), 3)
        self.double_bottom = round(max(1.0, 0.03 * breadth + 0.22 * math.sqrt(self.main.draught)), 1)
        self.bilge_start = round(self.side - self.double_bottom, 3)

        # The hopper slopes at 45°, and leaves at least one panel of flat bottom inboard of the bilge.
        width = max(min(0.13 * breadth, 0.22 * depth), self.hold_side - self.bilge_start + 1.2 * self.spacing)
        panels = self.bays(self.hold_side - width)
        self.hopper_foot = round(panels * self.spacing, 3)
        self.hopper_top = round(self.double_bottom + self.hold_side - self.hopper_foot, 3)
        cells = math.ceil(panels / 4.5)
        self.girders = [round(round(panels * cell / cells) * self.spacing, 3) for cell in range(cells + 1)]

        # The topside slopes at 30° where the depth allows it.
        hatch = round(0.23 * breadth, 1)
        self.hatch_side = hatch, round(depth + 0.06 * (self.side - hatch), 2)
        self.hatch_girder_foot = hatch, round(self.hatch_side[1] - min(0.9, 0.35 + 0.02 * depth), 2)
        drop = min((self.hold_side - hatch) * math.tan(math.radians(30)), 0.26 * depth)
        self.topside_foot = round(self.hatch_girder_foot[1] - drop, 2)

        height = self.topside_foot - self.hopper_top
        rows, tiers = self.bays(height), math.ceil(height / 4.5)
        steps = (round(rows * tier / tiers) / rows for tier in range(tiers + 1))
        self.stringers = [round(self.hopper_top + height * step, 3) for step in steps]

    def _bulkheads(self) -> None:
        self.corrugation_depth = 50.0 * round(max(0.6, 0.055 * self.main.depth) * 20)  # mm
        rise = self.hopper_top - self.double_bottom
        bays = self.bays(math.sqrt(2) * rise)
        self.lower_stool = round(rise * min(round(0.7 * bays), bays - 1) / bays, 3)
        drop = self.hatch_girder_foot[1] - self.topside_foot
        bays = self.bays(math.hypot(drop, self.hold_side - self.hatch_side[0]))
        self.upper_stool = round(self.hatch_side[1] - self.hatch_girder_foot[1] + drop * round(0.3 * bays) / bays, 3)

    def _holds(self) -> None:
        """The holds take up about 78 % of the length, and the hatches about two thirds of that."""
        length = self.main.length
        self.holds, self.ballast_hold = next(
            layout
            for longest, layout in ((135, (3, 2)), (205, (5, 3)), (255, (7, 4)), (math.inf, (9, 6)))
            if length < longest
        )
        floors = round(0.78 * length / self.holds / self.floor_spacing)
        self.hold_length = round(floors * self.floor_spacing, 3)
        self.hatch_length = round((floors - 1 - 2 * max(1, round(floors / 8))) * self.floor_spacing, 3)
