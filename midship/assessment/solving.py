"""Solves hold models that share one mesh, and checks the solution before anything is concluded from it."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.assessment.part import Solver
from midship.assessment.results import CaseResult, CrossCheckResult, HoldModel
from midship.assessment.self_checks import EQUILIBRIUM_TOLERANCE, agreed, equilibrium_error, self_check_failed
from midship.loads.pressures import N_PER_KN
from midship.loads.supports import LINE_FORCE, beam_curves
from midship.solvers.calculix import CrossCheck, solve_once, solve_steps
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.versions import program_digest
from midship.store.entries import remembered

DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE = 0.002, 0.01


@dataclass(frozen=True, eq=False)
class Solved:
    cases: list[tuple[CaseResult, ...]]  # for each model
    unit_bending: Floats
    cross_check: Callable[[], CrossCheckResult | None]  # waits for the ordinary step


def stiffness_key(model: ShellModel, *supports: np.ndarray) -> bytes:
    """Equal for models that can share one factorisation."""
    arrays = model.nodes, model.shells, model.thickness, model.rods, model.rod_area, *supports
    return hashlib.sha256(b"".join(np.round(array.astype(float), 6).tobytes() for array in arrays)).digest()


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
    first = models[0]
    supports, shell_model = first.supports, first.mesh.model
    unit = supports.unit_loads()
    probed = heaviest_case(first)
    probe = [supports.roughly_balanced(first.loads[probed].forces)] if cross_check and solver == "once" else []
    pressures = np.array([loads.forces for model in models for loads in model.loads] + probe)
    loads = Loads(
        np.concatenate([unit.forces, pressures]), np.concatenate([unit.settlements, np.zeros_like(pressures)])
    )

    solve = solve_once if solver == "once" else solve_steps
    with (
        CrossCheck(shell_model, supports.fixed, probe[0], 0 * probe[0], folder) if probe else nullcontext() as ordinary
    ):
        problem = shell_model, supports.fixed, loads
        solution = remembered(
            "solution", lambda: (solver, problem, program_digest("ccx")), lambda: solve(*problem, folder, progress)
        )
        count = len(unit.forces)
        responses = Solution(solution.displacements[:count], solution.reactions[:count])
        amounts = supports.balancing(responses, solution.reactions[count:])
        forces, displacements, reactions = (
            response[count:] + np.tensordot(amounts, response[:count], axes=1)
            for response in (loads.forces, solution.displacements, solution.reactions)
        )
        line_forces = amounts[:, : len(supports.points_e)] * LINE_FORCE / N_PER_KN
        rows = zip(forces, line_forces, displacements, reactions, strict=True)
        cases = [
            tuple(_case_result(model, index, *next(rows)) for index in range(len(model.cases))) for model in models
        ]
        bending = supports.unit_bending(responses)
        bending_reactions = np.tensordot(bending, responses.reactions, axes=1)
        errors = {result.case.label: result.equilibrium_error for results in cases for result in results}
        errors["hull girder bending"] = equilibrium_error(bending_reactions, 0 * bending_reactions)
        if faults := [
            f"{name}: {error:.2g} of the load" for name, error in errors.items() if not error <= EQUILIBRIUM_TOLERANCE
        ]:
            raise self_check_failed(f"The model of {first.name} is out of equilibrium", faults, folder)

        def compare() -> CrossCheckResult | None:
            if ordinary is None:
                return None
            found = ordinary.compare(solution.displacements[-1])
            name = f"{first.name}; try --solver steps"
            return agreed(found, (DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE), first.cases[probed].name, name, folder)

        yield Solved(cases, np.tensordot(bending, responses.displacements, axes=1), compare)


def _case_result(
    model: HoldModel, index: int, forces: Floats, line_forces: Floats, displacements: Floats, reactions: Floats
) -> CaseResult:
    curves = beam_curves(model.mesh, forces)
    local_moment = curves.moment_at(sum(model.layouts[0].bulkheads) / 2)
    error = equilibrium_error(forces, reactions)
    return CaseResult(
        model.cases[index], model.loads[index], forces, line_forces, displacements, curves, local_moment, error
    )
