"""The membrane stresses of a solved hold model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.solvers.stress import membrane_gradient, membrane_stress, rod_stress
from midship.structure.mesh import MM, HoldMesh


@dataclass(frozen=True, eq=False)
class Stresses:
    """In MPa along the mesh's axes. The last row of each array is for a hogging moment of 1 kN·m."""

    membrane: Floats  # (cases + 1, elements, 3): σ1, σ2, τ; a rod has σ1 alone
    gradient: Floats  # (cases + 1, shells, 2): dσ1/d(e2) and dσ2/d(e1), per m
    moments: Floats  # (cases,) in kN·m, to be added to the local loads (Mt of SDA 4.11)

    @classmethod
    def recover(cls, mesh: HoldMesh, displacements: Floats, moments: Floats) -> Stresses:
        axes = mesh.axes[:, 0]
        rods = np.pad(rod_stress(mesh.model, displacements)[..., None], ((0, 0), (0, 0), (0, 2)))
        membrane = np.concatenate([membrane_stress(mesh.model, displacements, axes), rods], axis=1)
        return cls(membrane, membrane_gradient(mesh.model, displacements, axes) * MM, moments)

    def local(self, case: int) -> Floats:
        return self.membrane[case]

    def combined(self, case: int) -> Floats:
        return self.membrane[case] + self.moments[case] * self.membrane[-1]


def von_mises(stress: Floats) -> Floats:
    """σe from σ1, σ2 and τ along the last axis (SDA Table 2.5.1(b))."""
    first, second, shear = np.moveaxis(stress, -1, 0)
    return np.sqrt(first**2 + second**2 - first * second + 3 * shear**2)
