"""Corrosion additions t_corr of a tanker's cargo region in mm, for its section and meshes (CSR-OT Sec 6/3.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from midship.arrays import Floats
from midship.section.half import OUTSIDE
from midship.section.spaces import Additions, Tanks
from midship.section.thicknesses import CorrosionRule
from midship.ship.scantlings import Point
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form, Role
from midship.structure.tanker.layout import Layouts, beside

TOP_OF_TANK = 3.0  # m below a weather deck that is the tank's top (note 1)
WEATHER_DECK = 4.0
QUAY_CONTACT = 0.5  # more on the side shell (note 2)

# Within 3 m of the top of the tank, and elsewhere.
_STIFFENERS = {"ballast": (4.0, 3.0), "ballast, on heated cargo": (4.5, 3.5), "cargo": (4.0, 2.5), "void": (2.0, 2.0)}
_FACE_PLATES = {"ballast": (4.5, 3.5), "cargo": (4.0, 3.5), "void": (2.0, 2.0)}
_PLATES = {
    ("ballast", "ballast"): (4.0, 3.0),
    ("cargo", "cargo"): (4.0, 2.5),
    ("void", "void"): (2.0, 2.0),
    ("ballast", "cargo"): (4.0, 3.0),
    ("ballast", "outside"): (3.5, 3.0),
    ("ballast", "void"): (3.0, 2.5),
    ("cargo", "void"): (3.0, 2.5),
}
_INNER_BOTTOM, _HEATED = 4.0, 0.5


def plate_addition(first: str, second: str, role: str, top: bool, heated: bool = False) -> float:
    """A plate's addition between ballast, cargo, void or outside. Against the outside, any space is ballast."""
    low, high = sorted((first, second))
    if "outside" in (low, high):
        return WEATHER_DECK if role == "deck" else _PLATES["ballast", "outside"][not top]
    addition = _PLATES[low, high][not top]
    if role == "inner bottom" and "cargo" in (low, high):
        addition = _INNER_BOTTOM
    return addition + _HEATED if heated and (low, high) == ("ballast", "cargo") else addition


def stiffener_addition(space: str, top: bool, on_heated_cargo: bool = False) -> float:
    """The addition of a stiffener or web in a space."""
    row = "ballast, on heated cargo" if on_heated_cargo and space == "ballast" else space
    return _STIFFENERS[row][not top]


def face_plate_addition(space: str, top: bool) -> float:
    """The addition of the face plate of a primary support member."""
    return _FACE_PLATES[space][not top]


def quay_contact_region(ballast_draught: float, scantling_draught: float) -> tuple[float, float]:
    """The lowest and highest z of the quay contact region, in m (Sec 8/2.2.4.3)."""
    return ballast_draught - 0.3, scantling_draught + max(0.25 * scantling_draught, 2.2)


class TankerAdditions(Additions):
    """The table has no fuel tanks, so they count as cargo tanks."""

    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        first, second = (self.space(cell, tanks) for cell in sides)
        top = any(self.near_top(cell, points, tanks) for cell in sides)
        addition = plate_addition(first, second, role, top, any(self._heated(cell, tanks) for cell in sides))
        low, high = quay_contact_region(self.ship.draughts.normal_ballast, self.ship.draughts.scantling)
        heights = [z for _, z in points]
        at_quay = role == "side" and max(heights) > low and min(heights) < high
        return addition + QUAY_CONTACT if at_quay else addition

    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        heated = any(self._heated(index, tanks) for index in range(len(tanks))) and any(
            self._heated(side, tanks) for side in self._behind(point)
        )
        return stiffener_addition(self.space(cell, tanks), self.near_top(cell, [point], tanks), heated)

    def space(self, cell: int, tanks: Tanks) -> str:
        if cell == OUTSIDE:
            return "outside"
        tank = tanks[cell]
        return "void" if tank is None else "ballast" if tank.kind == "ballast" else "cargo"

    def near_top(self, cell: int, points: Sequence[Point], tanks: Tanks) -> bool:
        """Whether a member reaches within 3 m of the weather deck, in a tank that has that deck as its top."""
        if cell == OUTSIDE or tanks[cell] is None or min(map(self.depth_below_deck, points)) > TOP_OF_TANK:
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


def corrosion_additions(mesh: HoldMesh, layouts: Layouts) -> Floats:
    """t_corr in mm of each element, with the middle hold's tanks all along."""
    points, cells = beside(mesh, layouts)
    heights = mesh.element_corners[..., 2]
    starboard = points[0, :, 1] < 0
    # In the centre plane the cell behind is the other side's, whose mirror image stands for it.
    cells[1] = np.where(starboard == (points[1, :, 1] < 0), cells[1], cells[0])
    places = np.column_stack([np.abs(mesh.centres[:, 1]), heights.min(axis=1), heights.max(axis=1)]).round(1)
    keys = np.column_stack([starboard & (not layouts[0].ship.symmetrical), mesh.part, *cells, places])
    distinct, index = np.unique(keys, axis=0, return_inverse=True)
    roles = {strake.name: strake.role for strake in layouts[0].ship.strakes}
    sides = [TankerAdditions(layout.ship, layout.section, layout.middle) for layout in layouts]

    def addition(side: float, number: float, front: float, back: float, y: float, low: float, high: float) -> float:
        additions, part, cell, ends = (
            sides[int(side)],
            mesh.parts[int(number)],
            int(max(front, back)),
            [(y, low), (y, high)],
        )
        tanks = additions.arrangements[0]
        if part.form is Form.FACE_PLATE and cell != OUTSIDE:
            return face_plate_addition(additions.space(cell, tanks), additions.near_top(cell, ends, tanks))
        if part.form is Form.STIFFENER and cell != OUTSIDE:
            return additions.stiffener(cell, ends[1])
        role = roles[part.owner] if part.role is Role.STRAKE else ""
        return additions.plate((int(front), int(back)), role, ends)

    return np.array([addition(*key) for key in distinct.tolist()])[index.ravel()]


CORROSION = CorrosionRule(TankerAdditions, corrosion_additions)
