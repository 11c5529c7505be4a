"""The fatigue loads as nodal forces on any piece of a mesh, and the weights that they must add up to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from midship.analysis.pressures import N_PER_KN, PressureIntegrator, WettedFaces, resultant
from midship.arrays import Floats, unit
from midship.physics import GRAVITY, SEA_DENSITY
from midship.rules.csr_bc_2006.loads.conditions import Condition
from midship.rules.csr_bc_2006.loads.motions import WaveCase
from midship.rules.csr_bc_2006.loads.sources import Bulk, Sea, Source
from midship.rules.csr_bc_2006.loads.spaces import cargo_volume
from midship.section.half import SHIP_SIDES, ShipSide
from midship.section.volumes import integrate
from midship.ship.steel import DENSITY
from midship.solvers.stress import rod_lengths
from midship.structure.layout import Layout
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh
from midship.structure.parts import SEA, VOID, Form, Space
from midship.structure.volumes import cell_volume


@dataclass(frozen=True, eq=False)
class _Wetted:
    """The plating round one space on one side of the ship, as points of integration."""

    space: Space
    ship_side: ShipSide
    faces: WettedFaces
    points: Floats  # those of the faces in the ship's axes, for the hold that the hold index stands for
    upright: Floats  # the faces' normals, but level on a corrugation, which is vertical even where its mesh leans

    def forces(self, source: Source, case: WaveCase | None) -> Floats:
        traction, normals = source.traction(case, self.points, self.upright), self.faces.normals
        leaning = np.flatnonzero(normals[:, 2] != self.upright[:, 2])
        if len(leaning):
            pressure = source.pressure(case, self.points[leaning], self.upright[leaning])
            traction[leaning] = -pressure[:, None] * normals[leaning]
        return self.faces.traction_forces(traction)


class FatigueForces:
    """Nodal forces of the fatigue loads, in N. The contents of the stubs beyond the end bulkheads are left out."""

    def __init__(self, mesh: HoldMesh, layout: Layout) -> None:
        self._mesh, self._layout = mesh, layout
        self._wetted = list(self._find_wetted())

    def of_cases(self, conditions: Sequence[Condition], cases: Sequence[WaveCase | None]) -> Floats:
        """Forces (conditions, cases, nodes, 3) of all pressures and the steel's weight (Ch 7 Sec 1 [1.5.2])."""
        forces = np.zeros((len(conditions), len(cases), *self._mesh.nodes.shape))
        forces[..., 2] = -self._steel_weight()
        for of_condition, condition in zip(forces, conditions, strict=True):
            for wetted in self._wetted:
                if source := self.source(condition, wetted.space, wetted.ship_side):
                    for of_case, case in zip(of_condition, cases, strict=True):
                        of_case += wetted.forces(source, case)
        return forces

    def resultants(self, condition: Condition, case: WaveCase | None = None) -> dict[Space, Floats]:
        """The force in kN of the sea and of each space that holds something, both sides together."""
        found: dict[Space, Floats] = {}
        for wetted in self._wetted:
            if source := self.source(condition, wetted.space, wetted.ship_side):
                found[wetted.space] = found.get(wetted.space, 0) + resultant(wetted.forces(source, case))
        return found

    def source(self, condition: Condition, space: Space, ship_side: ShipSide) -> Source | None:
        if space.kind == "sea":
            return condition.sea
        number = self._layout.hold_in(space.hold_index).number
        return condition.in_hold(number) if space.kind == "hold" else condition.in_tank(space.tank, number, ship_side)

    def _find_wetted(self) -> Iterator[_Wetted]:
        mesh = self._mesh
        integrator = PressureIntegrator(mesh, order=2)
        corrugated = mesh.of_property(lambda shell_property: shell_property.part.form is Form.CORRUGATION)
        spaces = sorted(
            {space for shell_property in mesh.shell_properties for space in (shell_property.front, shell_property.back)}
            - {VOID}
        )
        number = {space: index for index, space in enumerate(spaces)}
        sides = mesh.of_property(
            lambda shell_property: (number.get(shell_property.front, -1), number.get(shell_property.back, -1))
        )
        central = np.abs(mesh.corners[..., 1]).max(axis=1) < SAME_PLACE
        # Each face of a centre girder belongs to the side that it looks at.
        to_port = (
            np.where(central[:, None], np.outer(mesh.normals[:, 1], (1, -1)), mesh.centres[: len(central), 1:2]) > 0
        )
        for index, space in enumerate(spaces):
            for ship_side in SHIP_SIDES if space.hold_index in range(3) else ():
                shell, face = np.nonzero((sides == index) & (to_port == (ship_side == "port")))
                if not len(shell):
                    continue
                faces = integrator.faces(shell, 1 - 2 * face)
                upright, level = faces.normals.copy(), corrugated[faces.shell]
                upright[level] = unit(upright[level] * (1.0, 1.0, 0.0))
                yield _Wetted(space, ship_side, faces, np.add(faces.points, (self._offset(space), 0, 0)), upright)

    def _offset(self, space: Space) -> float:
        """Beside an end hold, its neighbour stands in at a place that is not its own."""
        layout = self._layout
        if space.kind == "sea":
            return layout.offset
        return layout.ship.aft_end(layout.hold_in(space.hold_index).number) - layout.position(space.hold_index - 1)

    def _steel_weight(self) -> Floats:
        mesh, model = self._mesh, self._mesh.model
        plates, rods = mesh.areas * model.thickness / MM, rod_lengths(model) * model.rod_area / MM**3
        volumes = np.concatenate([np.repeat(plates / 4, 4), np.repeat(rods / 2, 2)])
        nodes = np.concatenate([model.shells.ravel(), model.rods.ravel()])
        return DENSITY * GRAVITY * N_PER_KN * np.bincount(nodes, volumes, len(mesh.nodes))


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
    """The weighings of the sea and of all that is on board, whether or not any plating was found for it."""
    applied, found = forces.resultants(condition), []
    in_slots = [Space("tank", hold_index, tank.name) for hold_index in range(3) for tank in layouts[0].ship.tanks]
    for space in (SEA, *(Space("hold", hold_index) for hold_index in range(3)), *in_slots):
        sources = [(layout, forces.source(condition, space, layout.section.ship_side)) for layout in layouts]
        expected = GRAVITY * sum(_lift(layout, space, source) for layout, source in sources if source)
        if expected:
            hold = f"hold {layouts[0].hold_in(space.hold_index).number}"
            what = {"sea": "sea", "hold": hold, "tank": f"{space.tank} at {hold}"}[space.kind]
            found.append(Weighing(condition.name, what, expected, float(applied.get(space, np.zeros(3))[2])))
    return found


def _lift(layout: Layout, space: Space, source: Source) -> float:
    """The upward load in t of the sea or of a space's contents, on one side of the ship."""
    section = layout.section
    level = lambda y: np.full_like(y, source.level)  # noqa: E731
    if isinstance(source, Sea):
        hold = np.vstack([section.nodes[list(section.hold)], (0, section.hatch_side[1])])
        polygons = (hold, *map(section.polygon, range(len(section.cells))))
        return SEA_DENSITY * sum(
            integrate(polygon, lambda y, _: np.full_like(y, layout.length), level) for polygon in polygons
        )
    shape = layout.hold_shape(space.hold_index)
    if isinstance(source, Bulk):
        return -source.density * cargo_volume(shape.length, shape.ends, source.surface)
    if space.kind == "hold":
        return -source.density * shape.volume()
    cells = (cell for cell in range(len(section.cells)) if layout.space(cell, space.hold_index) == space)
    return -source.density * sum(cell_volume(layout, cell, space.hold_index, source.level) for cell in cells)
