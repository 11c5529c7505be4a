"""The greatest pressure across a point of the plating, for the stiffeners that the FE models do not load."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.physics import SEA_DENSITY, pressure_below
from midship.results.part import HoldLoad
from midship.rules.iacs_ur.pressures import sea_pressure, tank_head
from midship.section.half import HOLD, OUTSIDE
from midship.section.mesh_lines import Segment
from midship.section.spaces import Additions, Tanks


class Pressure(NamedTuple):
    value: float = 0.0  # kN/m²
    case: str = ""


class LateralPressures:
    """Each side of the plating is loaded alone: by a wave crest, by a full tank, or by a hold in its load cases."""

    def __init__(self, spaces: Additions, cases: Sequence[HoldLoad]) -> None:
        self._ship, self._half, self._arrangements, self._cases = spaces.ship, spaces.half, spaces.arrangements, cases

    def on(self, segment: Segment, point: Floats) -> Pressure:
        half = self._half
        left, right = half.sides(segment)
        normal = half.left_normal(segment)
        # Without a manhole, a plate on the centreline may part a port tank from a starboard one.
        divides = half.on_centreline(segment) and not segment.strake.manhole
        found = [Pressure()]
        for cell, other, upward in ((left, right, normal[1]), (right, left, -normal[1])):
            if cell == OUTSIDE:
                draught, length = self._ship.draughts.scantling, self._ship.particulars.length
                found.append(Pressure(float(sea_pressure(point[1:], draught, "crest", length)[0]), "wave crest"))
            elif cell == HOLD:
                found += self._of_holds(point, float(upward))
            else:
                tight = (tanks for tanks in self._arrangements if divides or other < 0 or tanks[other] != tanks[cell])
                found += (self._of_tank(tanks, cell, point[1]) for tanks in tight)
        return max(found)

    def in_tank(self, cell: int, height: float) -> Pressure:
        return max(self._of_tank(tanks, cell, height) for tanks in self._arrangements)

    def _of_tank(self, tanks: Tanks, cell: int, height: float) -> Pressure:
        if (tank := tanks[cell]) is None:
            return Pressure()
        cells = [index for index, other in enumerate(tanks) if other is tank]
        top = max(float(self._half.polygon(index)[:, 1].max()) for index in cells)
        topside = any(self._half.cells[index].zone == "topside" for index in cells)
        level = tank_head(top, tank.overflow, reaches_topside=topside, flow_through=tank.flow_through)
        least = {"ballast": SEA_DENSITY, "cargo": tank.approved_density}.get(tank.kind, 0.0)
        return Pressure(float(pressure_below(level, np.array(height), max(tank.density, least))), "full tank")

    def _of_holds(self, point: Floats, upward: float) -> Iterator[Pressure]:
        return (Pressure(load.pressure(point, upward), load.case) for load in self._cases)
