"""Solves a local model under its parent's displacements and its own pressures."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from midship.analysis.self_checks import EQUILIBRIUM_TOLERANCE, self_check_failed
from midship.arrays import Bools, Floats
from midship.fatigue.weld_toes import Toe
from midship.solvers.model import Loads
from midship.solvers.rotations import solve_with_rotations
from midship.solvers.stress import bending_stress, membrane_stress
from midship.structure.local.region import LocalMesh

_LIGHT_CASE = 0.05  # of the greatest strain energy; a case with less says nothing about the region's stiffness


@dataclass(frozen=True, eq=False)
class LocalSolution:
    """Stresses are in MPa along `local.mesh.axes`, as solved: multiply them by `gain` before any check."""

    local: LocalMesh
    fixed: Bools  # (nodes, 3)
    forces: Floats  # (cases, nodes, 3) in N
    displacements: Floats  # (cases, nodes, 3) in mm
    rotations: Floats
    parent_stress: Floats  # (cases, shells, 3): membrane stress of the parent's element that each shell lies in

    @cached_property
    def membrane(self) -> Floats:
        """(cases, shells, 3)"""
        return membrane_stress(self.local.mesh.model, self.displacements, self.local.mesh.axes[:, 0])

    @cached_property
    def bending(self) -> Floats:
        """(cases, shells, 3): to be added on the skin's front, and taken off on its back."""
        return bending_stress(self.local.mesh.model, self.rotations, self.local.mesh.axes[:, 0])

    @cached_property
    def carried(self) -> float:
        """The load that the region's plates carry, as a share of what they carry in the parent; the least of any case.

        A finer mesh is softer, so the same displacements put less load into it. Load is measured as the work that the
        stresses do on the parent's strains.
        """
        mesh, origin = self.local.mesh, self.local.origin
        poisson = mesh.model.poisson
        strain = self.parent_stress @ np.array([[1, -poisson, 0], [-poisson, 1, 0], [0, 0, 2 + 2 * poisson]])
        here = (self.membrane * strain).sum(axis=-1) @ (mesh.areas * mesh.model.thickness)
        there = (self.parent_stress * strain).sum(axis=-1) @ (mesh.areas * self.local.parent.model.thickness[origin])
        counted = there > _LIGHT_CASE * there.max()
        return float((here[counted] / there[counted]).min()) if counted.any() else 1.0

    @property
    def gain(self) -> float:
        return gain_for(self.carried)

    def at_toe(self, toe: Toe) -> Floats:
        """(cases, front and back, distances, 3): surface stress across the weld, along it and τ, times `gain`."""
        membrane, bending = (toe.read(self.local.mesh, stress) for stress in (self.membrane, self.bending))
        return self.gain * np.stack([membrane + bending, membrane - bending], axis=1)


def gain_for(carried: float) -> float:
    """What restores the parent's load. A region that is stiffer than its parent gets no relief."""
    return 1 / min(carried, 1.0)


def solve_local(local: LocalMesh, parent_displacements: Floats, forces: Floats, folder: Path) -> LocalSolution:
    """Solve all cases with one factorisation, from the parent's displacements in mm and the local nodes' forces in N.

    Both are (cases, nodes, 3). The cut takes translations only, so it is a hinge, and its plates cannot bulge:
    keep it two stiffener spacings or more from whatever is read.
    """
    mesh, parent = local.mesh, local.parent
    fixed = np.repeat(local.driven[:, None], 3, axis=1)
    settlements = local.interpolated(parent_displacements) * fixed
    fixed[mesh.model.on_mirror, 1] = True
    solution = solve_with_rotations(mesh.model, fixed, Loads(forces, settlements), folder)
    acting = forces + solution.reactions
    errors = np.linalg.norm(acting.sum(axis=1), axis=1) / np.linalg.norm(acting, axis=2).sum(axis=1).max().clip(1.0)
    if not errors.max() <= EQUILIBRIUM_TOLERANCE:
        raise self_check_failed("A local model is out of equilibrium", [f"{errors.max():.2g} of the load"], folder)

    hosts, host = np.unique(local.origin.clip(0), return_inverse=True)
    coarse = replace(parent.model, shells=parent.model.shells[hosts])
    stress = (
        membrane_stress(coarse, parent_displacements, parent.axes[hosts, 0])[:, host] * (local.origin >= 0)[:, None]
    )
    return LocalSolution(local, fixed, forces, solution.displacements, solution.rotations, stress)
