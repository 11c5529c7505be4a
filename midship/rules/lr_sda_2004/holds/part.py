"""The cargo hold assessment of SDA Chapter 2, from a checked design to its verdict."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace

import numpy as np

from midship.analysis.global_model import stiffness_key
from midship.analysis.stresses import Stresses
from midship.arrays import Bools, Floats
from midship.results.part import Run
from midship.rules.lr_sda_2004.holds.buckling import buckling_checks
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
from midship.rules.lr_sda_2004.holds.yielding import stress_checks
from midship.section.volumes import AFT, FORE
from midship.solvers.calculix import parallel_steps
from midship.structure.layout import SIGN, Layout
from midship.structure.mesh import HoldMesh

# Shares of the time, for the estimate of what is left.
_MESHING, _WORKING = 0.15, 0.55  # the rest is for the last cross-checks
_SOLVING = 0.5  # of the work on one model
_TOLERANCE = 1e-3  # m


def assess_holds(run: Run, holds: Sequence[int]) -> tuple[ModelResult, ...]:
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
    checks = ModelChecks(model.name, mesh, layout.offset, model.cases, tables, *_outside_the_verdict(mesh, layout))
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
