"""Turns the pressures of a load case into nodal forces."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, identity

from midship.arrays import Floats
from midship.loads.cases import LoadCase
from midship.loads.contents import CargoFill, Fill
from midship.rules.cargo import pressure_below, surface_factor
from midship.rules.members import Form
from midship.rules.waves import GRAVITY, sea_pressure
from midship.structure.mesh import HoldMesh
from midship.structure.parts import SEA, Space
from midship.structure.shapes import gauss_points

N_PER_KN = 1000.0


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
        self._corrugated = mesh.of_skin(lambda skin: skin.part.form is Form.CORRUGATION)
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
            self._sides[space] = mesh.of_skin(lambda skin: (skin.front == space) - (skin.back == space))
        wetted = np.flatnonzero(self._sides[space])
        side = self._sides[space][wetted]
        # A corrugation is vertical, even where its mesh leans to meet a slope.
        upward = np.where(self._corrugated[wetted], 0.0, side * mesh.normals[wetted, 2])
        pushes = -(side[:, None] * pressure(self._points[wetted], upward))[..., None] * self._areas[wetted]
        at_corners = (self._shape.T @ pushes).reshape(-1, 3) * N_PER_KN
        nodes = mesh.model.shells[wetted].ravel()
        return self._handed_on @ np.column_stack([np.bincount(nodes, axis, len(mesh.nodes)) for axis in at_corners.T])


def sniped_spans(mesh: HoldMesh) -> csr_matrix:
    """The matrix that hands the nodal forces on sniped longitudinals to the webs, as simply supported beams do."""
    model, count = mesh.model, len(mesh.nodes)
    on_line = np.unique(model.rods[mesh.of_part(lambda part: part.sniped)[len(mesh.skin) :]])
    is_primary = mesh.of_skin(lambda skin: skin.part.form in (Form.WEB, Form.PLATE, Form.CORRUGATION))
    at_web = np.isin(on_line, model.shells[is_primary & (np.abs(mesh.normals[:, 0]) > 0.5)])
    line = np.unique(mesh.nodes[on_line, 1:].round(4), axis=0, return_inverse=True)[1].ravel()
    aft, fore, share = np.arange(count), np.arange(count), np.zeros(count)
    for number in np.unique(line[at_web]):
        nodes, webs = on_line[line == number], on_line[at_web & (line == number)]
        webs = webs[mesh.nodes[webs, 0].argsort()]
        # A span that an end of the model cuts is symmetrical about it, so its one web takes all.
        place = np.interp(mesh.nodes[nodes, 0], mesh.nodes[webs, 0], np.arange(len(webs)))
        aft[nodes], fore[nodes], share[nodes] = webs[place.astype(int)], webs[np.ceil(place).astype(int)], place % 1
    entries = np.concatenate([1 - share, share]), (np.concatenate([aft, fore]), np.tile(np.arange(count), 2))
    return csr_matrix(entries, shape=(count, count))


def _upward(forces: Floats) -> float:
    return float(forces[:, 2].sum() / N_PER_KN)
