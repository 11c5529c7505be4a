"""Turns the pressures of a load case into nodal forces."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import identity

from midship.analysis.pressures import N_PER_KN, sniped_spans
from midship.arrays import Floats
from midship.physics import GRAVITY, pressure_below
from midship.rules.iacs_ur.pressures import sea_pressure
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill, surface_factor
from midship.structure.mesh import HoldMesh
from midship.structure.parts import SEA, Form, Space
from midship.structure.shapes import gauss_points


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
        return tuple(resultant for resultant in self.contents if isinstance(resultant.fill, CargoFill))


class Pressures:
    """Integrates pressures over the plating that bounds each space, whichever way the plating was drawn.

    A `local` mesh has only pieces of the sniped longitudinals' spans, so there the plating keeps their load.
    """

    def __init__(self, mesh: HoldMesh, rule_length: float, local: bool = False) -> None:
        self._mesh, self._rule_length = mesh, rule_length
        self._handed_on = identity(len(mesh.nodes), format="csr") if local else sniped_spans(mesh)
        self._shape, self._points, self._areas = gauss_points(mesh.corners, 3)
        self._corrugated = mesh.of_property(lambda shell_property: shell_property.part.form is Form.CORRUGATION)
        self._filled: dict[Fill, Floats] = {}
        self._sides: dict[Space, Floats] = {}

    def of_case(self, case: LoadCase) -> AppliedLoads:
        sea = self._forces(
            SEA, lambda points, _: sea_pressure(points[..., 2], case.draught, case.wave, self._rule_length)
        )
        fills = [fill for fill in (*case.holds, *case.tanks) if fill]
        forces = [self._of_fill(fill) for fill in fills]
        resultants = tuple(Resultant(fill, _upward(force)) for fill, force in zip(fills, forces, strict=True))
        return AppliedLoads(sum(forces, sea), _upward(sea), resultants)

    def _of_fill(self, fill: Fill) -> Floats:
        def pressure(points: Floats, upward: Floats) -> Floats:
            full = pressure_below(fill.surface(points[..., 1]), points[..., 2], fill.density)
            return full * surface_factor(upward, fill.lateral)[:, None] if isinstance(fill, CargoFill) else full

        if fill not in self._filled:
            self._filled[fill] = self._forces(fill.space, pressure)
        return self._filled[fill]

    def _forces(self, space: Space, pressure: Callable[[Floats, Floats], Floats]) -> Floats:
        mesh = self._mesh
        if space not in self._sides:
            self._sides[space] = mesh.of_property(
                lambda shell_property: (shell_property.front == space) - (shell_property.back == space)
            )
        wetted = np.flatnonzero(self._sides[space])
        side = self._sides[space][wetted]
        # A corrugation is vertical, even where its mesh leans to meet a slope.
        upward = np.where(self._corrugated[wetted], 0.0, side * mesh.normals[wetted, 2])
        pushes = -(side[:, None] * pressure(self._points[wetted], upward))[..., None] * self._areas[wetted]
        at_corners = (self._shape.T @ pushes).reshape(-1, 3) * N_PER_KN
        nodes = mesh.model.shells[wetted].ravel()
        return self._handed_on @ np.column_stack([np.bincount(nodes, axis, len(mesh.nodes)) for axis in at_corners.T])


def _upward(forces: Floats) -> float:
    return float(forces[:, 2].sum() / N_PER_KN)
