"""The cargo hold assessment of SDA Chapter 2, from a checked design to its verdict."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from midship.analysis.global_model import stiffness_key
from midship.analysis.stresses import Stresses
from midship.arrays import Bools, Floats
from midship.physics import pressure_below
from midship.premises import Premise
from midship.report.chapter import Chapter
from midship.report.markup import Content, link, tag
from midship.report.wording import counted
from midship.results.assessment import Assessment
from midship.results.check import Check, Kind
from midship.results.detail_table import DetailTable
from midship.results.governing import failures_by
from midship.results.model_record import ModelRecord
from midship.results.part import Estimate, HoldLoad, NotRun, PartResult, Run
from midship.rules.lr_sda_2004.holds.buckling import buckling_checks
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill, surface_factor
from midship.rules.lr_sda_2004.holds.estimates import estimate
from midship.rules.lr_sda_2004.holds.files import hold_record
from midship.rules.lr_sda_2004.holds.model import (
    CaseResult,
    HoldModel,
    ModelResult,
    Solved,
    heaviest_case,
    hold_model,
    solved,
)
from midship.rules.lr_sda_2004.holds.model_checks import ModelChecks
from midship.rules.lr_sda_2004.holds.scope import beyond_hold_models, holds_left_out, middle_holds
from midship.rules.lr_sda_2004.holds.yielding import stress_checks
from midship.section.volumes import AFT, FORE
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.sentences import holds_named
from midship.solvers.calculix import parallel_steps
from midship.solvers.model import Solver
from midship.structure.layout import SIGN, Layout
from midship.structure.mesh import HoldMesh

# Shares of the time, for the estimate of what is left.
_MESHING, _WORKING = 0.15, 0.55  # the rest is for the last cross-checks
_SOLVING = 0.5  # of the work on one model
_TOLERANCE = 1e-3  # m


@dataclass(frozen=True, eq=False, kw_only=True)
class HoldsResult(PartResult):
    key = "models"

    models: tuple[ModelResult, ...]
    solver: Solver

    def summary(self) -> list[dict[str, Any]]:
        return [hold_record(result).summary() for result in self.models]

    def estimates(self, kinds: Mapping[str, Kind]) -> Iterable[Estimate]:
        meshes = {result.model.name: result.model.mesh for result in self.models}
        return (estimate(failing, meshes) for failing in failures_by(self.checks, lambda check: check.member))

    def premises(self) -> Iterable[Premise]:
        """The workbench can work out any element's check, and not only the listed ones."""
        for result in self.models:
            tables, cases = result.checks.tables, result.model.cases
            flagged = (name for table in tables for name, flags in table.unconfirmed.items() if np.any(flags))
            of_pieces = (name for piece in result.model.mesh.parts for name in piece.unconfirmed)
            of_cases = (name for case in cases for name in case.unconfirmed_in(True))
            yield from (*of_cases, *of_pieces, *flagged)

    def remarks(self) -> Iterable[Content]:
        holds = holds_named(result.model.hold for result in self.models)
        yield f"Stress and buckling are from {'a model' if len(self.models) == 1 else 'models'} of {holds}."
        if apart := {check.member for result in self.models for check in result.checks.set_apart if not check.passes}:
            outside = tag("b", link("set-apart", "In the outer half holds"))
            yield outside, tag("b", f", outside the verdict: {counted(len(apart), 'member')} over a limit.")
        if self.solver == "once" and any(result.cross_check is None for result in self.models):
            yield "The solution was not cross-checked."

    def steel_per_metre(self) -> float:
        return sum(result.model.steel_per_metre for result in self.models) / len(self.models)

    def hold_loads(self) -> Iterable[HoldLoad]:
        fills = ((case.name, case.holds[1]) for result in self.models for case in result.model.cases)
        return [HoldLoad(name, partial(_pressure_of, fill)) for name, fill in fills if fill]

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.lr_sda_2004.holds.chapters.contents import chapters_of

        return chapters_of(self)

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return map(hold_record, self.models)

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        from midship.rules.lr_sda_2004.holds.sensitivities import hold_constraints

        return hold_constraints(self.models, state)


def assess_holds(run: Run) -> HoldsResult:
    ship, holds = run.design.ship, middle_holds(run.design.ship, run.hold)
    models = solve_holds(run, holds)
    checks = sorted(
        (check for result in models for check in result.checks.assessed), key=lambda check: -check.utilisation
    )
    return HoldsResult(
        design=run.design,
        checks=tuple(checks),
        not_run=(
            *holds_left_out(ship, holds, run.hold is not None),
            *beyond_hold_models(ship, holds),
            *_unchecked(models, checks),
        ),
        models=models,
        solver=run.solver,
    )


def hold_models(assessment: Assessment) -> tuple[ModelResult, ...]:
    """The hold models of an assessment; none if that part did not run."""
    holds = assessment.part(HoldsResult)
    return holds.models if holds else ()


def _unchecked(models: Sequence[ModelResult], checks: Sequence[Check]) -> Iterator[NotRun]:
    meshes = [result.model.mesh for result in models]
    modelled = {mesh.parts[piece].member for mesh in meshes for piece in np.unique(mesh.part)}
    if unchecked := sorted(modelled - {check.member for check in checks}):
        message = "These members are modelled, but under no criterion in the cases that were run"
        yield NotRun("members", f"{message}: {'; '.join(unchecked)}.")


def _pressure_of(fill: Fill, point: Floats, upward: float) -> float:
    pressure = pressure_below(fill.surface(point[:1]), point[1:], fill.density)
    if isinstance(fill, CargoFill):
        pressure = pressure * surface_factor(np.array([upward]), fill.lateral)
    return float(pressure[0])


def solve_holds(run: Run, holds: Sequence[int]) -> tuple[ModelResult, ...]:
    folder, solver, cross_check, progress = run.folder, run.solver, run.cross_check, run.progress
    alike: dict[bytes, list[HoldModel]] = {}
    for index, hold in enumerate(holds):
        progress(f"Meshing hold {hold}", _MESHING * index / len(holds))
        model = hold_model(run.design, hold, folder / f"hold-{hold}", run.full_breadth, alone=run.hold is not None)
        key = stiffness_key(model.mesh.model, model.supports.fixed, model.supports.lines_c)
        alike.setdefault(key, []).append(model)

    results: list[ModelResult] = []
    unsettled: deque[tuple[list[ModelResult], Solved]] = deque()  # their cross-checks run on beside the next model

    def settle(leaving: int, done: float) -> None:
        while len(unsettled) > leaving:
            checked, found = unsettled.popleft()
            if cross_check and solver == "once":
                progress(f"Cross-checking {checked[0].model.name}", done)
            agreement = found.cross_check()
            results.extend(replace(result, cross_check=agreement) for result in checked)

    with ExitStack() as running:
        for index, models in enumerate(alike.values()):
            names = "hold " + ", ".join(str(model.hold) for model in models)
            start, span = _MESHING + _WORKING * index / len(alike), _WORKING / len(alike)

            def solving(done: float, start: float = start, span: float = span, names: str = names) -> None:
                progress(f"Solving {names}", start + span * _SOLVING * done)

            settle(parallel_steps(models[0].mesh.model) - 1, start)
            solving(0)
            found = running.enter_context(solved(models, solver, cross_check, folder / models[0].folder, solving))
            progress(f"Checking {names}", start + span * _SOLVING)
            model_cases = zip(models, found.cases, strict=True)
            unsettled.append(([_checked(model, cases, found.unit_bending) for model, cases in model_cases], found))
        settle(0, _MESHING + _WORKING)
    return tuple(sorted(results, key=lambda result: result.model.hold))


def _checked(model: HoldModel, cases: tuple[CaseResult, ...], unit_bending: Floats) -> ModelResult:
    mesh, layout = model.mesh, model.layouts[0]
    displacements = np.array([*(case.displacements for case in cases), unit_bending])
    stresses = Stresses.recover(mesh, displacements, np.array([case.corrected_moment for case in cases]))
    names = [case.name for case in model.cases]
    tables = (*stress_checks(mesh, stresses, names), *buckling_checks(mesh, layout, stresses, names))
    checks = ModelChecks(
        model.name, model.hold, mesh, layout.offset, model.cases, tables, *_outside_the_verdict(mesh, layout)
    )
    return ModelResult(model, cases, unit_bending, stresses, checks, heaviest_case(model), None)


def _outside_the_verdict(mesh: HoldMesh, layout: Layout) -> tuple[Bools, Bools]:
    """The elements that are set apart, and those of them that are no part of the ship.

    The hull girder moment is right at mid-hold and too great toward the supports, so the verdict ends one floor space
    beyond the stools. Beyond an end hold's outer bulkhead the model only mirrors the hold on its other side.
    """
    ship, x = layout.ship, mesh.centres[:, 0]
    spacing = ship.particulars.floor_spacing
    apart = np.minimum(x, mesh.length - x) < spacing - _TOLERANCE  # SDA 3.1.3
    mirrored = np.abs(x + layout.offset - ship.particulars.length / 2) > ship.particulars.length / 2
    for end, last_hold in ((AFT, len(ship.holds)), (FORE, 1)):
        shape = layout.shape(end)
        beyond = SIGN[end] * (x - layout.position(end)) - shape.reach(end, shape.levels).max()
        apart |= beyond > spacing + _TOLERANCE
        if layout.middle == last_hold:
            mirrored |= beyond > _TOLERANCE
    return apart | mirrored, mirrored
