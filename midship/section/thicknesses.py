"""The thicknesses that a section or a mesh is given: as built, or net of a rule's corrosion additions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.section.half import HalfSection
from midship.section.spaces import Additions, Exposure, Tanks
from midship.ship.model import Ship
from midship.ship.scantlings import Point

if TYPE_CHECKING:
    from midship.structure.mesh import HoldMesh


class CorrosionRule(NamedTuple):
    """How a rule set finds the total corrosion additions t_C, in mm."""

    of_section: type[Additions]
    of_mesh: Callable[[HoldMesh, Any], Floats]  # of each element, from the mesh and its layouts


@dataclass(frozen=True)
class Thicknesses:
    """The as-built thicknesses less a share of the corrosion additions. Sections and meshes ask only this."""

    corrosion: CorrosionRule
    deduction: float  # the share of t_C

    def additions(self, ship: Ship, half: HalfSection, hold: int | None = None) -> Additions:
        """The additions in way of one hold, or else the largest of all holds."""
        return self.corrosion.of_section(ship, half, hold)

    def loss(self, addition: float) -> float:
        """What a member of the section with this addition has lost, in mm."""
        return self.deduction * addition

    def mesh_losses(self, mesh: HoldMesh, layouts: Sequence[Any]) -> Floats:
        """What each element of a mesh has lost, in mm."""
        return self.deduction * self.corrosion.of_mesh(mesh, layouts)


class _NoAdditions(Additions):
    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        return 0.0

    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        return 0.0

    def exposed(self, first: Exposure, second: Exposure) -> float:
        return 0.0


GROSS = Thicknesses(CorrosionRule(_NoAdditions, lambda mesh, layouts: np.zeros(len(mesh.part))), 0.0)
