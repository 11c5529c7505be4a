"""Solves a model of several holds or tanks on a rule's supports, and refuses it if a self-check fails.

The model is solved with some freedoms fixed, under its load cases and under the supports' modes: unit forces or
settlements. The modes are then superposed until the rule's conditions hold. So one factorisation serves all cases.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from midship.analysis.deck import Deck
from midship.analysis.self_checks import (
    EQUILIBRIUM_TOLERANCE,
    KNOT_TOLERANCES,
    RIGID_JOINT_TOLERANCES,
    CrossCheckResult,
    agreed,
    equilibrium_error,
    self_check_failed,
)
from midship.arrays import Bools, Floats
from midship.solvers.calculix import Progress, solve_once, solve_steps
from midship.solvers.model import Loads, ShellModel, Solution, Solver
from midship.solvers.rotations import solve_with_rotations
from midship.solvers.symmetry import SymmetrySplit
from midship.solvers.versions import program_digest
from midship.store.entries import remembered


class Conditions(NamedTuple):
    """Linear conditions on the forces and reactions, and as many of the supports' modes to meet them with."""

    # (cases, conditions), from the forces and the reactions (cases, nodes, 3) in N
    values: Callable[[Floats, Floats], Floats]
    modes: slice = slice(None)


@dataclass(frozen=True, eq=False)
class SupportScheme:
    """A rule's supports, as fixed freedoms and the modes that release them."""

    fixed: Bools  # (nodes, 3)
    modes: Loads
    release: Conditions  # zero in every load case
    bending: Conditions  # first the hull girder moments in kN·m, then what is zero in pure bending
    moments: tuple[str, ...]  # the names of those moments


@dataclass(frozen=True, eq=False, kw_only=True)
class GlobalModel:
    """A meshed, supported and loaded model."""

    name: str
    folder: Path  # for working files
    shells: ShellModel
    supports: SupportScheme
    cases: Sequence[str]
    forces: Floats  # (cases, nodes, 3) in N
    joints: Literal["knots", "rigid"]  # plates join as CalculiX's own do, or as a sub-model's do
    symmetry_split: bool = False  # whether it is solved as a symmetric and an antisymmetric part
    stored: bool = False  # whether its solution is kept among the stored work
    imbalance: Callable[[Floats, Floats], float] = equilibrium_error  # of one case's forces and reactions

    def deck(self, case: str, forces: Floats) -> Deck:
        """A case with the fixed freedoms held still. Of a split model, it is the symmetric part."""
        deck = Deck(case, self.shells, self.supports.fixed, forces.copy(), 0 * forces)
        return deck.symmetric_part() if self.symmetry_split else deck


@dataclass(frozen=True, eq=False)
class GlobalSolution:
    """The load cases on the rule's supports. Arrays are (cases, nodes, 3), in N and mm."""

    forces: Floats  # with those of the modes
    displacements: Floats
    reactions: Floats
    amounts: Floats  # (cases, modes of the release): how much of each was added
    equilibrium_errors: list[float]  # of each case
    unit_bending: Floats  # (moments, nodes, 3): the displacements under 1 kN·m of each
    bending_error: float  # the largest equilibrium error of those


class Probe(NamedTuple):
    """The case of the first model that a CalculiX static run solves too."""

    case: str
    forces: Floats  # (nodes, 3) in N


class GlobalRun(NamedTuple):
    solutions: list[GlobalSolution]  # one for each model
    cross_check: Callable[[], CrossCheckResult | None]  # waits for the static run


def stiffness_key(model: ShellModel, *supports: np.ndarray) -> bytes:
    """Equal for models that can share one factorisation."""
    arrays = model.nodes, model.shells, model.thickness, model.rods, model.rod_area, *supports
    return hashlib.sha256(b"".join(np.round(array.astype(float), 6).tobytes() for array in arrays)).digest()


@contextmanager
def global_run(
    models: Sequence[GlobalModel], solver: Solver, progress: Progress, probe: Probe | None = None
) -> Iterator[GlobalRun]:
    """Solve models that have one `stiffness_key`. The cross-check runs on beside whatever is done in the context.

    The solver "steps" is itself a static run of each case, so it is not cross-checked.
    """
    first = models[0]
    if probe is None or solver == "steps":
        yield GlobalRun(_solutions(models, [], solver, progress)[0], lambda: None)
        return
    with first.deck(*probe).static_run(first.folder) as static_run:
        solutions, (probed,) = _solutions(models, [probe.forces], solver, progress)
        if first.symmetry_split:
            probed = SymmetrySplit(first.shells).displacements(probed, 1)
        limits = KNOT_TOLERANCES if first.joints == "knots" else RIGID_JOINT_TOLERANCES
        name = f"{first.name}; try --solver steps"
        yield GlobalRun(solutions, lambda: agreed(static_run.compare(probed), limits, probe.case, name, first.folder))


def _solutions(
    models: Sequence[GlobalModel], probes: list[Floats], solver: Solver, progress: Progress
) -> tuple[list[GlobalSolution], Floats]:
    """Each model's solution, and the displacements under the probes with the fixed freedoms held still."""
    modes = models[0].supports.modes
    blocks = [modes.forces, *(model.forces for model in models), np.reshape(probes, (-1, *modes.forces.shape[1:]))]
    forces = np.concatenate(blocks)
    settlements = np.zeros(forces.shape)
    settlements[: len(modes.forces)] = modes.settlements
    found = _solve(models[0], Loads(forces, settlements), solver, progress)
    ends = np.cumsum([len(block) for block in blocks[:-1]])
    of_modes, *of_models, of_probes = map(
        Solution, np.split(found.displacements, ends), np.split(found.reactions, ends)
    )
    released = [_released(model, held, modes.forces, of_modes) for model, held in zip(models, of_models, strict=True)]
    return released, of_probes.displacements.copy()


def _solve(model: GlobalModel, loads: Loads, solver: Solver, progress: Progress) -> Solution:
    solve = solve_steps if solver == "steps" else solve_once if model.joints == "knots" else _solve_rigidly_joined
    problem = model.supports.fixed, loads

    def work() -> Solution:
        if model.symmetry_split:
            return SymmetrySplit(model.shells).solve(solve, *problem, model.folder, progress)
        return solve(model.shells, *problem, model.folder, progress)

    if not model.stored:
        return work()
    inputs = solver, model.joints, model.symmetry_split, model.shells, problem
    return remembered("solution", lambda: (*inputs, program_digest("ccx")), work)


def _solve_rigidly_joined(
    model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
) -> Solution:
    report = progress or (lambda fraction: None)
    report(0.0)
    solution = solve_with_rotations(model, fixed, loads, folder)
    report(1.0)
    return Solution(solution.displacements, solution.reactions)


def _released(model: GlobalModel, held: Solution, mode_forces: Floats, modes: Solution) -> GlobalSolution:
    """Superpose the modes until the rule's conditions hold, and check the equilibrium of what results."""
    release, bending, moments = model.supports.release, model.supports.bending, model.supports.moments
    of_modes = mode_forces, modes.displacements, modes.reactions

    def for_unit_values(conditions: Conditions) -> Floats:
        return np.linalg.inv(conditions.values(mode_forces[conditions.modes], modes.reactions[conditions.modes]))

    amounts = -release.values(model.forces, held.reactions) @ for_unit_values(release)
    forces, displacements, reactions = (
        own + np.tensordot(amounts, of_mode[release.modes], axes=1)
        for own, of_mode in zip((model.forces, held.displacements, held.reactions), of_modes, strict=True)
    )
    per_moment = for_unit_values(bending)[: len(moments)]
    bending_forces, unit_bending, bending_reactions = (
        np.tensordot(per_moment, of_mode[bending.modes], axes=1) for of_mode in of_modes
    )

    errors = list(map(model.imbalance, forces, reactions))
    # Bending has no load of its own, so its reactions are measured against themselves.
    bending_errors = [model.imbalance(acting, 0 * acting) for acting in bending_forces + bending_reactions]
    if faults := [
        f"{name}: {error:.2g} of the load"
        for name, error in zip((*model.cases, *moments), errors + bending_errors, strict=True)
        if not error <= EQUILIBRIUM_TOLERANCE
    ]:
        raise self_check_failed(f"The model of {model.name} is out of equilibrium", faults, model.folder)
    return GlobalSolution(forces, displacements, reactions, amounts, errors, unit_bending, max(bending_errors))
