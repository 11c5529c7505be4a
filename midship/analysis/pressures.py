"""Turns pressures into nodal forces, on any mesh."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from midship.arrays import Floats, Ints, unit
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form, Space
from midship.structure.shapes import gauss_points

N_PER_KN = 1000.0


@dataclass(frozen=True, eq=False)
class WettedFaces:
    """The Gauss points of some faces of shells. Each array has a row for each point."""

    shell: Ints
    side: Ints  # 1 on the shell's front, -1 on its back
    points: Floats  # in the mesh's axes, in m
    normals: Floats  # unit vectors from the plating into the space that wets it
    to_nodes: csr_matrix  # (nodes, points): N for each kN/m²

    def traction_forces(self, traction: Floats) -> Floats:
        """The nodal forces (nodes, 3) in N of a traction (points, 3) in kN/m²."""
        return self.to_nodes @ traction

    def pressure_forces(self, pressure: Floats) -> Floats:
        """The nodal forces (nodes, 3) in N of a pressure (points,) in kN/m²."""
        return self.traction_forces(-pressure[:, None] * self.normals)


class PressureIntegrator:
    """Gives consistent nodal forces by Gauss quadrature, with `order` × `order` points on each shell.

    With `sniped_to_webs`, the load on a sniped longitudinal goes to the webs. That needs its whole spans in the mesh.
    """

    def __init__(self, mesh: HoldMesh, order: int, sniped_to_webs: bool = False) -> None:
        self._mesh = mesh
        self._shape, self._points, self._areas = gauss_points(mesh.corners, order)
        self._to_webs = sniped_spans(mesh) if sniped_to_webs else None

    def faces(self, shells: Ints, sides: Ints | int) -> WettedFaces:
        """One face of each of the shells: its front where the side is 1, and its back where it is -1."""
        count, areas = len(self._shape), self._areas[shells]
        shell, side = np.repeat(shells, count), np.repeat(np.broadcast_to(sides, len(shells)), count)
        weights = np.linalg.norm(areas, axis=-1)[..., None] * self._shape * N_PER_KN
        entries = weights.ravel(), (self._mesh.model.shells[shell].ravel(), np.repeat(np.arange(len(shell)), 4))
        to_nodes = csr_matrix(entries, shape=(len(self._mesh.nodes), len(shell)))
        points, normals = self._points[shells].reshape(-1, 3), unit(areas).reshape(-1, 3) * side[:, None]
        return WettedFaces(
            shell, side, points, normals, to_nodes if self._to_webs is None else self._to_webs @ to_nodes
        )

    def bounding(self, space: Space) -> WettedFaces:
        """The faces that bound a space. A shell with the space on both sides takes no load from it."""
        sides = self._mesh.of_property(lambda plate: (plate.front == space) - (plate.back == space))
        shells = np.flatnonzero(sides)
        return self.faces(shells, sides[shells])


def resultant(forces: Floats) -> Floats:
    """The sum in kN of nodal forces (nodes, 3) in N."""
    return forces.sum(axis=0) / N_PER_KN


def sniped_spans(mesh: HoldMesh) -> csr_matrix:
    """The matrix that hands the nodal forces on sniped longitudinals to the webs, as simply supported beams do."""
    model, count = mesh.model, len(mesh.nodes)
    on_line = np.unique(model.rods[mesh.of_part(lambda part: part.sniped)[len(mesh.shell_property) :]])
    is_primary = mesh.of_property(
        lambda shell_property: shell_property.part.form in (Form.WEB, Form.PLATE, Form.CORRUGATION)
    )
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
