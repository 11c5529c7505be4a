"""Holds and tanks along the ship: the midship section's, tapering with the hull's sectional area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from midship.arrays import Floats
from midship.hydrostatics.hull import Hull, crossings
from midship.hydrostatics.results import Masses
from midship.prepared import Design
from midship.section.contents import tank_cells
from midship.section.half import HalfSection
from midship.ship.model import Hold, Tank


@dataclass(frozen=True, eq=False)
class Space:
    levels: Floats  # m above base
    areas: Floats  # m² of its section below each level
    lengths: Floats  # m of it in each strip, less for the taper

    @cached_property
    def volume(self) -> float:
        return float(self.areas[-1] * self.lengths.sum())

    @cached_property
    def _moments(self) -> Floats:
        return np.append(0, np.cumsum(np.diff(self.areas) * (self.levels[:-1] + self.levels[1:]) / 2))

    def level(self, share: float) -> float:
        """The height of a level surface when this share of the volume is filled."""
        return float(np.interp(share * self.areas[-1], self.areas, self.levels))

    def filled(self, level: Floats | float, density: float) -> Masses:
        """The space's contents up to a level, which may differ from strip to strip."""
        area, moment = np.interp(level, self.levels, self.areas), np.interp(level, self.levels, self._moments)
        return Masses(density * area * self.lengths, density * moment * self.lengths)


@dataclass(frozen=True, eq=False)
class TankSpace:
    tank: Tank
    hold: int
    space: Space
    double_bottom: Space  # its part between the hopper girders


def hold_ends(design: Design) -> dict[int, tuple[float, float]]:
    ship = design.ship
    ordered = sorted(ship.holds, key=lambda hold: hold.number)
    return {hold.number: (ship.aft_end(hold.number), ship.aft_end(hold.number - 1)) for hold in ordered}


def spaces_of(design: Design, hull: Hull, x: Floats) -> tuple[dict[int, Space], list[TankSpace]]:
    """Each hold of a bulk carrier, and each tank in way of each hold."""
    ship, ends = design.ship, hold_ends(design)
    areas = hull.at((x[:-1] + x[1:]) / 2).areas(ship.particulars.depth)
    holds, tanks = {}, []
    for number, (aft, fore) in ends.items():
        lengths = np.diff(np.clip(x, aft, fore)) * np.maximum(areas / areas.max(), 0.05)
        if ship.traits.carries_dry_cargo:
            holds[number] = _hold(design, ship.hold(number), lengths)
        for tank in ship.tanks:
            cells = [(half, cell) for half in design.sections for cell in tank_cells(ship, half, tank, number)]
            if cells:
                whole = _space([half.polygon(cell) for half, cell in cells], lengths)
                low = [half.polygon(cell) for half, cell in cells if half.cells[cell].zone == "double bottom"]
                below = _space(low, lengths) if low else replace(whole, areas=0 * whole.areas)
                tanks.append(TankSpace(tank, number, whole, below))
    return holds, tanks


def _hold(design: Design, hold: Hold, lengths: Floats) -> Space:
    """A hold with its hatchway spread over its length, scaled to the capacity that allows for the stools."""

    def outline(half: HalfSection) -> Floats:
        side, deck = half.hatch_side
        hatch, top = side * hold.hatch_length / hold.length, deck + design.ship.coaming.height
        return np.vstack([half.nodes[list(half.hold)], (hatch, deck), (hatch, top), (0, top)])

    space = _space([outline(half) for half in design.sections], lengths)
    return replace(space, areas=space.areas * design.capacities[hold.number] / (space.areas[-1] * hold.length))


def _space(polygons: Sequence[Floats], lengths: Floats) -> Space:
    """The space within anticlockwise polygons in (y, z)."""
    edges = np.concatenate([np.stack([polygon, np.roll(polygon, -1, axis=0)], axis=1) for polygon in polygons])
    heights = edges[:, 0, 1]
    levels = np.unique(np.append(heights, np.linspace(heights.min(), heights.max(), 40)).round(6))
    widths = crossings(edges, (levels[:-1] + levels[1:]) / 2) @ np.sign(edges[:, 1, 1] - edges[:, 0, 1])
    return Space(levels, np.append(0, np.cumsum(widths * np.diff(levels))), lengths)
