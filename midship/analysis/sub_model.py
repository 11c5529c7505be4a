"""Solves a sub-model under its parent's displacements and its own pressures."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from midship.analysis.deck import Deck
from midship.analysis.self_checks import (
    EQUILIBRIUM_TOLERANCE,
    RIGID_JOINT_TOLERANCES,
    CrossCheckResult,
    agreed,
    self_check_failed,
)
from midship.arrays import Bools, Floats
from midship.fatigue.weld_toes import Toe
from midship.solvers.model import Loads
from midship.solvers.rotations import solve_with_rotations
from midship.solvers.stress import bending_stress, membrane_stress, rod_forces
from midship.structure.local.region import LocalMesh

_LIGHT_CASE = 0.05  # of the greatest strain energy; a case with less says nothing about the region's stiffness


@dataclass(frozen=True, eq=False)
class SubModelSolution:
    """Stresses are in MPa along `local.mesh.axes`, as solved: a check takes them times `stiffness_correction`."""

    local: LocalMesh
    fixed: Bools  # (nodes, 3)
    forces: Floats  # (cases, nodes, 3) in N
    displacements: Floats  # (cases, nodes, 3) in mm
    rotations: Floats
    parent_stress: Floats  # (cases, shells, 3): membrane stress of the parent's element that each shell lies in
    folder: Path  # of its working files

    @cached_property
    def membrane(self) -> Floats:
        """(cases, shells, 3)"""
        return membrane_stress(self.local.mesh.model, self.displacements, self.local.mesh.axes[:, 0])

    @cached_property
    def bending(self) -> Floats:
        """(cases, shells, 3): to be added on the skin's front, and taken off on its back."""
        return bending_stress(self.local.mesh.model, self.rotations, self.local.mesh.axes[:, 0])

    @cached_property
    def stiffness_ratio(self) -> float:
        """The load that the region's plates carry, as a share of what they carry in the parent; the least of any case.

        A finer mesh is less stiff, so the same displacements put less load into it. Load is measured as the work that
        the stresses do on the parent's strains.
        """
        mesh, origin = self.local.mesh, self.local.origin
        poisson = mesh.model.poisson
        strain = self.parent_stress @ np.array([[1, -poisson, 0], [-poisson, 1, 0], [0, 0, 2 + 2 * poisson]])
        here = (self.membrane * strain).sum(axis=-1) @ (mesh.areas * mesh.model.thickness)
        there = (self.parent_stress * strain).sum(axis=-1) @ (mesh.areas * self.local.parent.model.thickness[origin])
        counted = there > _LIGHT_CASE * there.max()
        return float((here[counted] / there[counted]).min()) if counted.any() else 1.0

    @property
    def stiffness_correction(self) -> float:
        """The factor that restores the parent's load. A region that is stiffer than its parent gets no relief."""
        return 1 / min(self.stiffness_ratio, 1.0)

    def at_toe(self, toe: Toe) -> Floats:
        """(cases, front and back, distances, 3): surface stress across the weld, along it and τ, corrected."""
        membrane, bending = (toe.read(self.local.mesh, stress) for stress in (self.membrane, self.bending))
        return self.stiffness_correction * np.stack([membrane + bending, membrane - bending], axis=1)

    def surface_stress(self, amounts: Floats) -> Floats:
        """The corrected stress (sums, front and back, shells, 3) of sums of the cases; `amounts` is (sums, cases)."""
        membrane, bending = (
            self.stiffness_correction * np.tensordot(amounts, stress, axes=1)
            for stress in (self.membrane, self.bending)
        )
        return np.stack([membrane + bending, membrane - bending], axis=1)

    def deck(self, amounts: Floats, case: str) -> Deck:
        """The deck of so much of each solved case, with all its displacements.

        CalculiX's springs are nonlinear under a settlement, so rods at the cut are written as the forces they exert.
        """
        model = self.local.mesh.model
        forces, moved = (np.tensordot(amounts, response, axes=1) for response in (self.forces, self.displacements))
        at_cut = self.local.driven[model.rods].any(axis=1)
        outer, inner = (
            replace(model, rods=model.rods[chosen], rod_area=model.rod_area[chosen]) for chosen in (at_cut, ~at_cut)
        )
        return Deck(case, replace(inner, unlocked=True), self.fixed, forces - rod_forces(outer, moved), moved)


def cross_check_sub_model(deck: Deck, name: str, folder: Path) -> CrossCheckResult:
    """Solve a sub-model's deck by a CalculiX static run, and refuse the model if the two disagree."""
    with deck.static_run(folder) as static_run:
        return agreed(static_run.compare(deck.displacements), RIGID_JOINT_TOLERANCES, deck.case, name, folder)


def solve_sub_model(local: LocalMesh, parent_displacements: Floats, forces: Floats, folder: Path) -> SubModelSolution:
    """Solve all cases with one factorisation, from the parent's displacements in mm and the local nodes' forces in N.

    Both are (cases, nodes, 3). Cases beyond those of `forces` are the parent's unit bending, which has no pressure.
    The cut takes translations only, so it is a hinge, and its plates cannot bulge: keep it two stiffener spacings or
    more from whatever is read.
    """
    mesh, parent = local.mesh, local.parent
    forces = np.pad(forces, ((0, len(parent_displacements) - len(forces)), (0, 0), (0, 0)))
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
    return SubModelSolution(local, fixed, forces, solution.displacements, solution.rotations, stress, folder)
