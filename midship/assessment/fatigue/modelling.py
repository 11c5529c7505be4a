"""Meshes and loads a three-hold model for fatigue, and refuses it if a self-check fails."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats
from midship.assessment.part import Run
from midship.assessment.self_checks import WEIGHT_TOLERANCE, checked_mesh, self_check_failed
from midship.loads.fatigue.conditions import Condition, loading_conditions
from midship.loads.fatigue.ends import RigidEnds
from midship.loads.fatigue.forces import FatigueForces
from midship.loads.fatigue.spaces import sides
from midship.loads.fatigue.weights import Weighing, weighings
from midship.rules.fatigue.wave_cases import WAVE_CASES
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.solvers.halves import Halves
from midship.solvers.model import ShellModel
from midship.structure.hold_model import mesh_holds
from midship.structure.layout import Layout
from midship.structure.mesh import HoldMesh
from midship.structure.net import DEDUCTION, net_mesh

CASES = (None, *WAVE_CASES)
CASE_NAMES = tuple(case.name if case else "still water" for case in CASES)
# The mirrored cases come last.
_ORIGINALS = [CASES.index(case._replace(weather=1)) for case in WAVE_CASES if case.weather < 0]


@dataclass(frozen=True, eq=False)
class Deck:
    """One case with both ends clamped, as an ordinary CalculiX step takes it."""

    case: str
    model: ShellModel  # the symmetric half, if the model is solved by halves
    fixed: Bools
    forces: Floats


@dataclass(frozen=True, eq=False)
class Loaded:
    folder: Path
    layouts: tuple[Layout, ...]  # port, starboard
    mesh: HoldMesh
    ends: RigidEnds
    halves: Halves | None
    conditions: tuple[Condition, ...]
    forces: Floats  # (conditions, cases, nodes, 3); by halves, without the mirrored cases
    weighings: tuple[Weighing, ...]

    @property
    def name(self) -> str:
        return f"fatigue, hold {self.layouts[0].middle}"

    @property
    def probed(self) -> int:
        """The condition with the most load, whose still water case is cross-checked."""
        return int(np.abs(self.forces[:, 0]).sum(axis=(1, 2)).argmax())

    def with_mirrored(self, vectors: Floats) -> Floats:
        """(conditions, cases, nodes, 3) for all of `CASES`, from those that were solved."""
        return np.hstack([vectors, self.halves.mirrored(vectors[:, _ORIGINALS])]) if self.halves else vectors

    def deck(self) -> Deck:
        case, forces = f"{self.conditions[self.probed].name}, still water", self.forces[self.probed, 0]
        if self.halves:
            return Deck(
                case, self.halves.model(1), self.halves.supports(self.ends.fixed, 1), self.halves.forces(forces, 1)
            )
        return Deck(case, self.mesh.model, self.ends.fixed, forces.copy())


def loaded_model(run: Run, hold: int) -> Loaded:
    design, folder = run.design, run.folder / f"fatigue-hold-{hold}"
    layouts = tuple(Layout(design.ship, section, hold, whole_holds=True) for section in sides(design))
    mesh = net_mesh(mesh_holds(layouts, folder), layouts)
    checked_mesh(mesh, layouts, f"fatigue mesh of hold {hold}", folder)
    conditions, forces = loading_conditions(design), FatigueForces(mesh, layouts[0])
    weighed = tuple(weighing for condition in conditions for weighing in weighings(condition, layouts, forces))
    if faults := [
        f"{weighing.condition}: {weighing.what} should press {weighing.expected:.0f} kN upward "
        f"and presses {weighing.applied:.0f} kN"
        for weighing in weighed
        if not abs(weighing.error) <= WEIGHT_TOLERANCE
    ]:
        raise self_check_failed(f"The fatigue loads on hold {hold} do not match their weights", faults, folder)
    neutral_axis = bending(girder_section(design.ship, DEDUCTION, hold, openings=False)).neutral_axis
    ends = RigidEnds(mesh, neutral_axis, sum(layouts[0].bulkheads) / 2)
    halves = Halves(mesh.model) if design.ship.symmetrical and not run.full_breadth else None
    cases = CASES[: -len(_ORIGINALS)] if halves else CASES
    return Loaded(folder, layouts, mesh, ends, halves, conditions, forces.of_cases(conditions, cases), weighed)
