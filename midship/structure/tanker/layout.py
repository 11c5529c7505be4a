"""Where web frames, bulkheads and cells lie in a tanker's model of three tanks (CSR-OT App. B 2.2.1)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from midship.arrays import Floats, Ints
from midship.section.half import OUTSIDE, HalfSection
from midship.ship.model import Ship
from midship.ship.tanker import PlaneBulkhead
from midship.structure.mesh import HoldMesh

TANKS = 3
_BESIDE = 1e-3  # m from an element to the point that tells which space it faces


@dataclass(frozen=True, eq=False)
class TankLayout:
    """One side of a prismatic model: three tanks like the middle one, and a web frame space beyond either end."""

    ship: Ship
    section: HalfSection
    middle: int

    @property
    def tank_length(self) -> float:
        return self.ship.hold(self.middle).length

    @cached_property
    def _in_tank(self) -> Floats:
        """The distance from a tank's aft bulkhead to each web frame. The two end bays share any remainder."""
        spacing = self.ship.particulars.floor_spacing
        bays = max(math.ceil(self.tank_length / spacing - 1e-3), 2)
        return self.tank_length / 2 + spacing * (np.arange(bays - 1) - (bays - 2) / 2)

    @cached_property
    def bulkheads(self) -> Floats:
        return self.ship.particulars.floor_spacing + self.tank_length * np.arange(TANKS + 1)

    @property
    def length(self) -> float:
        return float(self.bulkheads[0] + self.bulkheads[-1])

    @property
    def offset(self) -> float:
        """The ship's x at the model's aft end."""
        return self.ship.aft_end(self.middle) - float(self.bulkheads[1])

    def frames(self, spacing: float = 0.0) -> Floats:
        """x of the webs that stand `spacing` m apart, counted from mid-tank; by default, of every web frame."""
        every = max(round(spacing / self.ship.particulars.floor_spacing), 1)
        own = self._in_tank[len(self._in_tank) // 2 % every :: every]
        return np.concatenate([[0.0], np.add.outer(self.bulkheads[:-1], own).ravel(), [self.length]])

    @cached_property
    def stations(self) -> Floats:
        """x of the nodes along the plating. No element is longer than two stiffener spaces (2.2.1.6)."""
        count = max(math.ceil(self.ship.particulars.floor_spacing / (2 * self.section.size)), 3)
        bays = pairwise(np.union1d(self.frames(), self.bulkheads))
        return np.append([np.linspace(*bay, count, endpoint=False) for bay in bays], self.length)

    def wash_bulkheads(self, cell: int) -> Floats:
        """x of those in a cargo cell, each at the frame nearest mid-tank."""
        given = self.ship.fatigue.knuckle.wash_bulkhead
        in_cell = given and (not given.inside or cell in map(self.section.cell_at, given.inside))
        if in_cell and self.ship.hold(self.middle).wash_bulkhead:
            return np.asarray(self.bulkheads[:-1] + self._in_tank[len(self._in_tank) // 2])
        return np.empty(0)

    def bulkhead(self, index: int) -> PlaneBulkhead:
        """The bulkhead at a place in `bulkheads`. The aft two repeat the middle tank's aft one, the rest its fore."""
        numbers = {hold.number for hold in self.ship.holds}
        way = 1 if index < 2 else -1
        beyond = self.middle + (way if self.middle + way in numbers else -way)
        return self.ship.plane_bulkhead(self.middle, beyond)

    def cells_at(self, points: Floats) -> Ints:
        """The cell round each point (points, 3) on either side of the ship, or OUTSIDE."""
        places, index = np.unique(np.abs(points[:, 1]).clip(1e-6) + 1j * points[:, 2], return_inverse=True)
        y, z = places.real[:, None], places.imag[:, None]
        found = np.full(len(places), OUTSIDE)
        for cell in range(len(self.section.cells)):
            start = self.section.polygon(cell)
            step = np.roll(start, -1, axis=0) - start
            level = (start[:, 1] <= z) != (np.roll(start[:, 1], -1) <= z)
            outboard = (step[:, 0] * (z - start[:, 1]) - step[:, 1] * (y - start[:, 0])) * step[:, 1] > 0
            found[(level & outboard).sum(axis=1) % 2 == 1] = cell
        return found[index]


Layouts = tuple[TankLayout, TankLayout]  # port, starboard


def beside(mesh: HoldMesh, layouts: Layouts) -> tuple[Floats, Ints]:
    """A point (2, elements, 3) in front of each element and one behind it, and the cell that each lies in."""
    normals = np.pad(mesh.normals, ((0, len(mesh.model.rods)), (0, 0)))
    points = mesh.centres + _BESIDE * np.stack([normals, -normals])
    cells = np.empty(points.shape[:2], dtype=np.int64)
    for layout, here in zip(layouts, (points[..., 1] >= 0, points[..., 1] < 0), strict=True):
        cells[here] = layout.cells_at(points[here].round(5))
    return points, cells
