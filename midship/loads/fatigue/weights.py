"""What the sea and each space's contents should press on a three-hold model, from volumes and not from the mesh."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from midship.loads.contents import cell_volume
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.forces import FatigueForces
from midship.loads.fatigue.sources import Bulk, Sea, Source
from midship.loads.fatigue.spaces import cargo_volume
from midship.rules.waves import GRAVITY, SEA_DENSITY
from midship.section.volumes import integrate
from midship.structure.layout import Layout
from midship.structure.parts import SEA, Space


class Weighing(NamedTuple):
    """Vertical forces in still water, in kN, upward positive."""

    condition: str
    what: str
    expected: float
    applied: float

    @property
    def error(self) -> float:
        return self.applied / self.expected - 1


def weighings(condition: Condition, layouts: tuple[Layout, ...], forces: FatigueForces) -> list[Weighing]:
    """Of the sea and of everything that the condition has on board, whether or not any plating was found for it."""
    applied, found = forces.resultants(condition), []
    in_slots = [Space("tank", slot, tank.name) for slot in range(3) for tank in layouts[0].ship.tanks]
    for space in (SEA, *(Space("hold", slot) for slot in range(3)), *in_slots):
        sources = [(layout, forces.source(condition, space, layout.section.hand)) for layout in layouts]
        expected = GRAVITY * sum(_lift(layout, space, source) for layout, source in sources if source)
        if expected:
            hold = f"hold {layouts[0].hold_in(space.slot).number}"
            what = {"sea": "sea", "hold": hold, "tank": f"{space.tank} at {hold}"}[space.kind]
            found.append(Weighing(condition.name, what, expected, float(applied.get(space, np.zeros(3))[2])))
    return found


def _lift(layout: Layout, space: Space, source: Source) -> float:
    """In t, on one side of the ship."""
    section = layout.section
    level = lambda y: np.full_like(y, source.level)  # noqa: E731
    if isinstance(source, Sea):
        hold = np.vstack([section.nodes[list(section.hold)], (0, section.hatch_side[1])])
        polygons = (hold, *map(section.polygon, range(len(section.cells))))
        return SEA_DENSITY * sum(
            integrate(polygon, lambda y, _: np.full_like(y, layout.length), level) for polygon in polygons
        )
    shape = layout.hold_shape(space.slot)
    if isinstance(source, Bulk):
        return -source.density * cargo_volume(shape.length, shape.ends, source.surface)
    if space.kind == "hold":
        return -source.density * shape.volume()
    cells = (cell for cell in range(len(section.cells)) if layout.space(cell, space.slot) == space)
    return -source.density * sum(cell_volume(layout, cell, space.slot, source.level) for cell in cells)
