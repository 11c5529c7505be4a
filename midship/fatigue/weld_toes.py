"""Where the stress at a weld toe is read from a t × t mesh."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Bools, Floats, Ints, unit
from midship.structure.local.region import LocalMesh
from midship.structure.mesh import MM, HoldMesh
from midship.structure.parts import ShellProperty

READ_AT = (0.5, 1.5)  # plate thicknesses from the weld (CSR-BC Ch 7 Sec 4 [3.2.1])
_IN_LINE = np.cos(np.radians(12))


@dataclass(frozen=True, eq=False)
class Toe:
    """One row of elements that leads away from a weld, beside the hot spot."""

    shell_property: ShellProperty
    thickness: float  # mm, as meshed
    axes: Floats  # (2, 3): in the plate away from the weld, and along the weld
    shells: Ints
    weights: Floats  # (distances, shells): what each shell's centre counts for at each distance from the weld

    def read(self, mesh: HoldMesh, stress: Floats) -> Floats:
        """Stress (..., shells, 3) in the mesh's axes as σ across the weld, σ along it and τ: (..., distances, 3)."""
        turn = self.axes @ mesh.axes[self.shells].transpose(0, 2, 1)
        tensor = turn @ stress[..., self.shells, :][..., [[0, 2], [2, 1]]] @ turn.transpose(0, 2, 1)
        return self.weights @ tensor[..., [0, 1, 0], [0, 1, 1]]


def toes(
    local: LocalMesh, spot: ArrayLike, weld: ArrayLike, plates: Bools, distances: ArrayLike = READ_AT
) -> list[Toe]:
    """A toe for each of the shells `plates` that has a corner at the hot spot and an edge along the weld.

    So a plate that runs on past the hot spot has one on either side, each half a thickness from it.
    `distances` are in thicknesses of the plate.
    """
    mesh, node = local.mesh, local.node_at(spot)
    found = []
    for shell in np.flatnonzero(plates & (mesh.model.shells == node).any(axis=1)):
        nodes = list(dict.fromkeys(mesh.model.shells[shell].tolist()))
        at = nodes.index(node)
        sides = unit(mesh.nodes[[nodes[at - 1], nodes[(at + 1) % len(nodes)]]] - mesh.nodes[node])
        alignment = np.abs(sides @ unit(np.asarray(weld, dtype=float)))
        if alignment.max() > _IN_LINE:
            along, other = sides[np.argsort(-alignment)]
            found.append(_toe(mesh, int(shell), mesh.nodes[node], along, other, np.asarray(distances, dtype=float)))
    return found


def _toe(mesh: HoldMesh, shell: int, spot: Floats, along: Floats, other: Floats, distances: Floats) -> Toe:
    shell_property, thickness = mesh.shell_properties[mesh.shell_property[shell]], float(mesh.model.thickness[shell])
    away = unit(other - along * (other @ along))
    offsets = (mesh.centres[: len(mesh.shell_property)] - spot) * MM / thickness
    # Coordinates along the weld and square to it, with the row following the mesh where that is skew.
    places = offsets @ np.linalg.pinv(np.array([along, other / (other @ away)]))
    in_plate = (np.abs(mesh.normals @ mesh.normals[shell]) > _IN_LINE) & (
        mesh.shell_property == mesh.shell_property[shell]
    )
    candidates = np.flatnonzero(in_plate & (places > 0).all(axis=1))
    weights = np.zeros((len(distances), len(candidates)))
    for row, distance in zip(weights, distances, strict=True):
        # A plane is fitted to the nearest centres, and passes through one that lies at the point itself.
        arms = places[candidates] - (0.5, distance)
        nearest = np.argsort(np.linalg.norm(arms, axis=1))[:6]
        closeness = 1 / (1e-6 + (arms[nearest] ** 2).sum(axis=1))
        basis = np.column_stack([np.ones(len(nearest)), arms[nearest]])
        row[nearest] = (np.linalg.pinv(closeness[:, None] * basis) * closeness)[0]
    used = weights.any(axis=0)
    return Toe(shell_property, thickness, np.array([away, along]), candidates[used], weights[:, used])
