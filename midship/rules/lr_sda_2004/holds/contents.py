"""What a hold or tank holds: its surface, its mass, and the pressure that it gives (SDA 4.7 and Section 7)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from midship.arrays import Floats
from midship.physics import SEA_DENSITY
from midship.premises import Premise
from midship.rules.iacs_ur.pressures import tank_head
from midship.section.contents import tank_cells
from midship.ship.model import Tank
from midship.structure.layout import Layout
from midship.structure.parts import Space
from midship.structure.volumes import cell_volume

ANGLE_OF_REPOSE = 35.0  # degrees (SDA 7.4)
LATERAL_FACTOR = math.tan(math.radians(45 - ANGLE_OF_REPOSE / 2)) ** 2  # f of SDA 7.3
LATERAL_PRESSURE = Premise(
    "lateral pressure",
    "supported",
    "The factor f on vertical surfaces (SDA 7.3) is taken as tan²(45° − ψ/2), as in IACS UR S18. "
    "Set constants.lateral_pressure to use your own.",
)


def heap_height(y: Floats, breadth: float) -> Floats:
    """hy, the height in m of the parabolic ore surface above its level at the side shell (SDA 7.8)."""
    return breadth / 4 * math.tan(math.radians(ANGLE_OF_REPOSE)) * (1 - 4 * y**2 / breadth**2)


def surface_factor(upward: Floats, lateral: float) -> Floats:
    """The factor f of SDA 7.3 and 7.6, from the upward part of the unit normal that points into the cargo."""
    return np.select([upward > 0.01, upward < -0.01], [1.0, 0.0], lateral)


@dataclass(frozen=True)
class Fill:
    """A liquid with a level surface."""

    space: Space
    name: str
    mass: float  # t, in the whole hold or tank
    modelled_mass: float  # t, inside the model
    density: float  # t/m³
    level: float  # m above base, from which the pressure is measured

    def surface(self, y: Floats) -> Floats:
        return np.full_like(y, self.level)


@dataclass(frozen=True)
class CargoFill(Fill):
    """Dry cargo. If it is heaped, `level` is the height of its surface at the side shell."""

    heaped: bool
    breadth: float
    lateral: float  # f on vertical surfaces
    confined: bool  # it reaches plating above it, so that its load exceeds its weight (SDA 7.5 and 7.6)

    def surface(self, y: Floats) -> Floats:
        return self.level + self.heaped * heap_height(y, self.breadth)


@dataclass(frozen=True)
class TankFill(Fill):
    tank: Tank
    in_double_bottom: bool

    @property
    def hold_index(self) -> int:
        return self.space.hold_index


def _modelled_share(layouts: tuple[Layout, ...], hold_index: int) -> float:
    return len(layouts) / 2 * (1.0 if hold_index == 1 else 0.5)


def _capacity(layouts: tuple[Layout, ...], hold_index: int) -> float:
    return 2 * float(np.mean([layout.hold_shape(hold_index).volume() for layout in layouts]))


def ballast_fill(layouts: tuple[Layout, ...], hold_index: int) -> Fill:
    """Sea water to the top of the coaming (SDA 4.7)."""
    mass, top = SEA_DENSITY * _capacity(layouts, hold_index), layouts[0].hold_shape(hold_index).top
    return Fill(
        Space("hold", hold_index), "ballast", mass, mass * _modelled_share(layouts, hold_index), SEA_DENSITY, top
    )


def full_fill(layouts: tuple[Layout, ...], hold_index: int, name: str, mass: float) -> CargoFill:
    """Light cargo of the density that just fills the hold to the top of the coaming (SDA 7.5)."""
    return cargo_fill(layouts, hold_index, name, mass, mass / _capacity(layouts, hold_index), heaped=False)


def cargo_fill(
    layouts: tuple[Layout, ...], hold_index: int, name: str, mass: float, density: float, heaped: bool
) -> CargoFill:
    """Cargo with its surface at the height that gives its mass in the hold's real shape (SDA 7.7 and 7.8)."""
    ship, shapes = layouts[0].ship, [layout.hold_shape(hold_index) for layout in layouts]
    breadth, top = ship.particulars.breadth, shapes[0].top
    # The hatch is modelled to the nearest frame, which can take a little from a hold that the cargo just fills.
    density = max(density, mass / _capacity(layouts, hold_index))

    def excess(level: float) -> float:
        volumes = [shape.volume(lambda y: level + heaped * heap_height(y, breadth)) for shape in shapes]
        return 2 * float(np.mean(volumes)) - mass / density

    level = top if excess(top) < 1e-6 else float(brentq(excess, -breadth, top, xtol=1e-7))
    section, upper_shelf = layouts[0].section, min(shape.levels[2] for shape, _ in shapes[0].ends)
    overhead = np.vstack([section.nodes[list(section.hold[section.hold_side[1] :])], (0, upper_shelf)])
    confined = bool((level + heaped * heap_height(overhead[:, 0], breadth) > overhead[:, 1]).any())
    lateral = ship.constants.lateral_pressure or LATERAL_FACTOR
    modelled = mass * _modelled_share(layouts, hold_index)
    return CargoFill(
        Space("hold", hold_index), name, mass, modelled, density, level, heaped, breadth, lateral, confined
    )


def weighed_fill(hold_index: int, name: str, mass: float) -> CargoFill:
    """Cargo of which only the mass is known."""
    return CargoFill(Space("hold", hold_index), name, mass, np.nan, np.nan, np.nan, False, np.nan, np.nan, False)


def tank_fills(layouts: tuple[Layout, ...]) -> list[TankFill]:
    """Each tank of the model as it is when full."""
    ship, fills = layouts[0].ship, []
    for hold_index, hold in enumerate(layouts[0].holds):
        for tank in ship.tanks:
            cells = [
                (layout, cell) for layout in layouts for cell in tank_cells(ship, layout.section, tank, hold.number)
            ]
            if not cells:
                continue
            zones = {layout.section.cells[cell].zone for layout, cell in cells}
            top = max(float(layout.section.polygon(cell)[:, 1].max()) for layout, cell in cells)
            level = tank_head(top, tank.overflow, reaches_topside="topside" in zones, flow_through=tank.flow_through)
            # SDA Ch 1, 2.1 fixes the density of sea water, whatever the loading conditions use.
            density = max(tank.density, SEA_DENSITY) if tank.kind == "ballast" else tank.density
            modelled = density * sum(cell_volume(layout, cell, hold_index) for layout, cell in cells)
            mass, low = modelled / _modelled_share(layouts, hold_index), "double bottom" in zones
            fills.append(
                TankFill(Space("tank", hold_index, tank.name), tank.name, mass, modelled, density, level, tank, low)
            )
    return fills
