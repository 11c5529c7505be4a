"""Solves three-hold models for fatigue, and checks the solution before anything is concluded from it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats
from midship.assessment.fatigue.modelling import CASE_NAMES, Loaded
from midship.assessment.local_record import DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE
from midship.assessment.part import Run
from midship.assessment.results import CrossCheckResult
from midship.assessment.self_checks import EQUILIBRIUM_TOLERANCE, agreed, self_check_failed
from midship.loads.fatigue.ends import GirderLoads
from midship.solvers.calculix import CrossCheck, Progress, solve_steps
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.turning import solve_turning


@dataclass(frozen=True, eq=False)
class Solved:
    """Under local loads, with no hull girder moment or shear at mid-hold."""

    displacements: Floats  # (conditions, cases, nodes, 3)
    girder_loads: GirderLoads  # (conditions, cases, x, 4)
    unit_bending: Floats  # (2, nodes, 3)
    equilibrium_error: float  # the largest
    cross_check: CrossCheckResult | None


def solve_alike(run: Run, models: Sequence[Loaded], progress: Progress) -> list[Solved]:
    """Solve models that have the same stiffness together, while an ordinary step solves one case beside them."""
    first = models[0]
    halves, fixed, settlements = first.halves, first.ends.fixed, first.ends.settlements()
    forces = np.concatenate([0 * settlements, *(model.forces.reshape(-1, *fixed.shape) for model in models)])
    loads, count = Loads(forces, np.zeros(forces.shape)), len(settlements)
    loads.settlements[:count] = settlements
    solve = _solve_once if run.solver == "once" else solve_steps
    deck, agreement = first.deck(), None
    with (
        CrossCheck(deck.model, deck.fixed, deck.forces, 0 * deck.forces, first.folder)
        if run.cross_check and run.solver == "once"
        else nullcontext()
    ) as ordinary:
        arguments = fixed, loads, first.folder, progress
        found = halves.solve(solve, *arguments) if halves else solve(first.mesh.model, *arguments)
        if ordinary:
            probed = found.displacements[count + first.probed * first.forces.shape[1]]
            differences = ordinary.compare(halves.displacements(probed, 1) if halves else probed)
            name = f"{first.name}; try --solver steps"
            agreement = agreed(differences, (DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE), deck.case, name, first.folder)
    modes = Solution(found.displacements[:count], found.reactions[:count])
    clamped = map(
        Solution, *(np.split(response[count:], len(models)) for response in (found.displacements, found.reactions))
    )
    return [_released(model, modes, held, agreement) for model, held in zip(models, clamped, strict=True)]


def _solve_once(model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None) -> Solution:
    solution = solve_turning(model, fixed, loads, folder)
    if progress:
        progress(1.0)
    return Solution(solution.displacements, solution.reactions)


def _released(model: Loaded, modes: Solution, clamped: Solution, agreement: CrossCheckResult | None) -> Solved:
    """Move the clamped ends as the rule's supports let them move."""
    ends, shape, forces = model.ends, model.forces.shape, model.forces.reshape(clamped.reactions.shape)
    for_unit = np.linalg.inv(ends.unwanted(0 * modes.reactions, modes.reactions))
    amounts = -ends.unwanted(forces, clamped.reactions) @ for_unit
    reactions = clamped.reactions + np.tensordot(amounts, modes.reactions, axes=1)
    displacements = clamped.displacements + np.tensordot(amounts, modes.displacements, axes=1)

    names = [f"{condition.name}, {case}" for condition in model.conditions for case in CASE_NAMES[: shape[1]]]
    names += ["vertical bending", "horizontal bending"]
    bending = np.tensordot(for_unit[:2], modes.reactions, axes=1)
    errors = [*map(ends.unbalanced, forces, reactions), *map(ends.unbalanced, bending, 0 * bending)]
    if faults := [
        f"{name}: {error:.2g} of the load"
        for name, error in zip(names, errors, strict=True)
        if not error <= EQUILIBRIUM_TOLERANCE
    ]:
        raise self_check_failed(f"The model of {model.name} is out of equilibrium", faults, model.folder)

    along = [ends.girder_loads(nodal) for nodal in model.with_mirrored((forces + reactions).reshape(shape))]
    return Solved(
        model.with_mirrored(displacements.reshape(shape)),
        GirderLoads(along[0].x, np.array([curve.values for curve in along])),
        np.tensordot(for_unit[:2], modes.displacements, axes=1),
        max(errors),
        agreement,
    )
