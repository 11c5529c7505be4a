"""Turns the pressures of a load case into nodal forces."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from midship.analysis.pressures import PressureIntegrator, resultant
from midship.arrays import Floats
from midship.physics import GRAVITY, pressure_below
from midship.rules.iacs_ur.pressures import sea_pressure
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill, surface_factor
from midship.structure.mesh import HoldMesh
from midship.structure.parts import SEA, Form


@dataclass(frozen=True)
class Resultant:
    """The vertical force of one hold's or tank's contents on the model, beside their weight. In kN, upward positive."""

    fill: Fill
    applied: float

    @property
    def weight(self) -> float:
        return -GRAVITY * self.fill.modelled_mass


@dataclass(frozen=True, eq=False)
class AppliedLoads:
    forces: Floats  # (nodes, 3) in N
    sea: float  # kN, upward
    contents: tuple[Resultant, ...]

    @property
    def cargo(self) -> tuple[Resultant, ...]:
        return tuple(load for load in self.contents if isinstance(load.fill, CargoFill))


class Pressures:
    """The pressures of the SDA load cases on the plating that bounds each space.

    A `local` mesh has only pieces of the sniped longitudinals' spans, so there the plating keeps their load.
    """

    def __init__(self, mesh: HoldMesh, rule_length: float, local: bool = False) -> None:
        self._rule_length = rule_length
        self._bounding = cache(PressureIntegrator(mesh, order=3, sniped_to_webs=not local).bounding)
        # A corrugation is vertical, even where its mesh leans to meet a slope.
        corrugated = mesh.of_property(lambda shell_property: shell_property.part.form is Form.CORRUGATION)
        self._upward = np.where(corrugated, 0.0, mesh.normals[:, 2])
        self._filled: dict[Fill, Floats] = {}

    def of_case(self, case: LoadCase) -> AppliedLoads:
        shell = self._bounding(SEA)
        sea = shell.pressure_forces(sea_pressure(shell.points[:, 2], case.draught, case.wave, self._rule_length))
        fills = [fill for fill in (*case.holds, *case.tanks) if fill]
        forces = [self._of_fill(fill) for fill in fills]
        contents = (Resultant(fill, float(resultant(force)[2])) for fill, force in zip(fills, forces, strict=True))
        return AppliedLoads(sum(forces, sea), float(resultant(sea)[2]), tuple(contents))

    def _of_fill(self, fill: Fill) -> Floats:
        if fill not in self._filled:
            faces = self._bounding(fill.space)
            pressure = pressure_below(fill.surface(faces.points[:, 1]), faces.points[:, 2], fill.density)
            if isinstance(fill, CargoFill):
                pressure = pressure * surface_factor(faces.side * self._upward[faces.shell], fill.lateral)
            self._filled[fill] = faces.pressure_forces(pressure)
        return self._filled[fill]
