"""Meshes, loads and solves a model of half + one + half hold, and refuses it if a self-check fails."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.analysis.global_model import GlobalModel, GlobalSolution, Probe, global_run
from midship.analysis.pressures import N_PER_KN
from midship.analysis.self_checks import (
    WEIGHT_TOLERANCE,
    CrossCheckResult,
    checked_mesh,
    self_check_failed,
)
from midship.analysis.stresses import Stresses
from midship.arrays import Floats
from midship.errors import InputError
from midship.prepared import Design
from midship.rules.lr_sda_2004.holds.cases import LoadCase, load_cases
from midship.rules.lr_sda_2004.holds.contents import CargoFill
from midship.rules.lr_sda_2004.holds.model_checks import ModelChecks
from midship.rules.lr_sda_2004.holds.pressures import AppliedLoads, Pressures
from midship.rules.lr_sda_2004.holds.scope import stood_for
from midship.rules.lr_sda_2004.holds.supports import LINE_FORCE, BeamCurves, Supports, beam_curves, hold_supports
from midship.ship.steel import DENSITY
from midship.solvers.model import Solver
from midship.solvers.stress import rod_lengths
from midship.structure.bulk_carrier.hold_model import mesh_holds
from midship.structure.layout import Layout
from midship.structure.mesh import MM, HoldMesh
from midship.structure.quality import Finding


@dataclass(frozen=True, eq=False)
class HoldModel:
    """A meshed and loaded model of half + one + half hold."""

    layouts: tuple[Layout, ...]  # port, and starboard at full breadth
    mesh: HoldMesh
    findings: tuple[Finding, ...]
    supports: Supports
    cases: tuple[LoadCase, ...]
    loads: tuple[AppliedLoads, ...]

    @property
    def hold(self) -> int:
        return self.layouts[0].middle

    @property
    def name(self) -> str:
        return f"hold {self.hold}"

    @property
    def folder(self) -> str:
        return f"hold-{self.hold}"

    @property
    def steel_per_metre(self) -> float:
        """The steel of the whole breadth, in t/m."""
        model = self.mesh.model
        thickness = model.thickness + self.mesh.of_property(lambda shell_property: shell_property.unmeshed)
        volume = self.mesh.areas @ thickness / MM + rod_lengths(model) @ model.rod_area / MM**3
        return float(DENSITY * volume * (2 if self.mesh.half_breadth else 1) / self.mesh.length)


@dataclass(frozen=True, eq=False)
class CaseResult:
    case: LoadCase
    loads: AppliedLoads
    forces: Floats  # (nodes, 3) in N: the loads together with the forces on Lines C
    line_forces: Floats  # kN upward on each Line C
    displacements: Floats  # (nodes, 3) in mm, from local loads
    curves: BeamCurves
    local_moment: float  # ΔMa of SDA 4.11, in kN·m
    equilibrium_error: float

    @property
    def corrected_moment(self) -> float:
        """Mt of SDA 4.11, in kN·m."""
        return 0.0 if self.case.still_water_moment is None else self.case.moment - self.local_moment


@dataclass(frozen=True, eq=False)
class ModelResult:
    model: HoldModel
    cases: tuple[CaseResult, ...]
    unit_bending: Floats  # (nodes, 3): displacements in mm under a hogging moment of 1 kN·m
    stresses: Stresses
    checks: ModelChecks
    deck_case: int  # the case that is written as a CalculiX deck
    cross_check: CrossCheckResult | None


def layouts_of(design: Design, hold: int, full_breadth: bool = False) -> tuple[Layout, ...]:
    """The port side of a hold's model, and the starboard side if that is modelled too."""
    sections = design.sections if full_breadth or not design.ship.symmetrical else design.sections[:1]
    return tuple(Layout(design.ship, section, hold) for section in sections)


def model_cases(design: Design, layouts: tuple[Layout, ...], alone: bool = False) -> tuple[LoadCase, ...]:
    """A model's load cases. Unless its hold is asked for `alone`, it stands for the like holds that get no model."""
    return load_cases(design, layouts, () if alone else stood_for(design.ship, layouts[0].middle))


def hold_model(design: Design, hold: int, folder: Path, full_breadth: bool = False, alone: bool = False) -> HoldModel:
    layouts = layouts_of(design, hold, full_breadth)
    cases = model_cases(design, layouts, alone)
    mesh = mesh_holds(layouts, folder)
    findings = checked_mesh(mesh, layouts, f"mesh of hold {hold}", folder)
    if not cases:
        message = f"every load case of hold {hold} is switched off. Switch one on."
        raise InputError(design.ship.problem(message, "skipped_cases"))
    pressures = Pressures(mesh, design.ship.particulars.length)
    loads = tuple(pressures.of_case(case) for case in cases)
    if faults := [fault for pair in zip(cases, loads, strict=True) for fault in _weight_faults(*pair)]:
        raise self_check_failed(f"The loads on hold {hold} do not match their weights", faults, folder)
    return HoldModel(layouts, mesh, findings, hold_supports(mesh, layouts), cases, loads)


def _weight_faults(case: LoadCase, loads: AppliedLoads) -> list[str]:
    faults = []
    for resultant in loads.contents:
        may_exceed = case.name == "Bal.4" or (isinstance(resultant.fill, CargoFill) and resultant.fill.confined)
        error = resultant.applied / resultant.weight - 1
        if not -WEIGHT_TOLERANCE <= error <= (float("inf") if may_exceed else WEIGHT_TOLERANCE):
            faults.append(
                f"{case.label}: {resultant.fill.name} weighs {-resultant.weight:.0f} kN "
                f"and presses {-resultant.applied:.0f} kN"
            )
    return faults


@dataclass(frozen=True, eq=False)
class Solved:
    cases: list[tuple[CaseResult, ...]]  # for each model
    unit_bending: Floats
    cross_check: Callable[[], CrossCheckResult | None]  # waits for the CalculiX static run


def heaviest_case(model: HoldModel) -> int:
    """The case with the most load among those that are alike fore and aft."""
    sizes = [
        np.abs(loads.forces).sum() * (1e-3 if case.arrangement else 1)
        for case, loads in zip(model.cases, model.loads, strict=True)
    ]
    return int(np.argmax(sizes))


@contextmanager
def solved(
    models: Sequence[HoldModel], solver: Solver, cross_check: bool, folder: Path, progress: Callable[[float], None]
) -> Iterator[Solved]:
    """The solution, while the cross-check may still be running beside whatever the caller does with it."""
    first, probed = models[0], heaviest_case(models[0])
    probe = Probe(first.cases[probed].name, first.supports.roughly_balanced(first.loads[probed].forces))
    supports = first.supports.scheme()
    problems = [
        GlobalModel(
            name=model.name,
            folder=folder,
            shells=model.mesh.model,
            supports=supports,
            cases=[case.label for case in model.cases],
            forces=np.array([loads.forces for loads in model.loads]),
            joints="knots",
            stored=True,
        )
        for model in models
    ]
    with global_run(problems, solver, progress, probe if cross_check else None) as run:
        cases = [
            tuple(_case_result(model, solution, index) for index in range(len(model.cases)))
            for model, solution in zip(models, run.solutions, strict=True)
        ]
        yield Solved(cases, run.solutions[0].unit_bending[0], run.cross_check)


def _case_result(model: HoldModel, solution: GlobalSolution, index: int) -> CaseResult:
    curves = beam_curves(model.mesh, solution.forces[index])
    return CaseResult(
        case=model.cases[index],
        loads=model.loads[index],
        forces=solution.forces[index],
        line_forces=solution.amounts[index] * LINE_FORCE / N_PER_KN,
        displacements=solution.displacements[index],
        curves=curves,
        local_moment=curves.moment_at(sum(model.layouts[0].bulkheads) / 2),
        equilibrium_error=solution.equilibrium_errors[index],
    )
