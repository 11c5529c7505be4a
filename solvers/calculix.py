"""Linear static solutions by CalculiX: all cases from one factorisation, or each by its own static run."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, tril

from midship.arrays import Bools, Floats, Ints
from midship.errors import SolverError
from midship.solvers.assembly import model_stiffness
from midship.solvers.ccx_runs import POLL_SECONDS, StaticStep
from midship.solvers.dissection import free_in_order
from midship.solvers.expansion import expansion_normals, suppressed_freedoms
from midship.solvers.factorise import factorise
from midship.solvers.machine import jobs_that_fit
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.resource_checks import (
    STEP_BYTES_PER_SHELL,
    require_memory_to_factorise,
    require_resources_for_steps,
)
from midship.solvers.solvable import require_solvable, rigid_motions
from midship.solvers.stress import membrane_stress, rod_stress
from midship.solvers.versions import program_digest
from midship.store.entries import current_store

Progress = Callable[[float], None]

# Shares of solve_once's time that have passed after each stage.
_FORMED, _FACTORISED = 0.35, 0.8
_RIGID_MOTION_TOLERANCE = 0.01


def solve_once(
    model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
) -> Solution:
    """Solve all cases with one factorisation of the stiffness of the elements that CalculiX forms.

    `fixed` is (nodes, 3). `progress` gets the fraction done. The deck and the log stay in `folder`.
    """
    require_solvable(model, fixed, loads)
    require_memory_to_factorise(len(model.shells), len(loads.forces))
    report = progress or (lambda fraction: None)
    normals = expansion_normals(model)
    held = suppressed_freedoms(model, normals)
    held[:, :3] = fixed
    free, lower, supports = _partition(model_stiffness(model, normals, folder, lambda: report(0.0)), model.nodes, held)
    report(_FORMED)
    solve = factorise(lower)
    del lower
    report(_FACTORISED)

    # One more case moves the supports as a rigid body, and every node has to follow.
    may_roll = not len(model.on_mirror)
    rigid = np.tensordot([0.3, 0.5, 0.7, 1.1 * may_roll, 1.3, 1.7 * may_roll], rigid_motions(model.nodes), axes=1)
    settlements = np.vstack([loads.settlements[:, fixed], rigid[fixed]])
    motions = np.zeros((len(settlements), *held.shape))
    unknowns = motions.reshape(len(motions), -1)
    motions[:-1, :, :3] = loads.forces
    unknowns[:, free] = solve(unknowns[:, free].T - supports[:, free].T @ settlements.T).T
    displacements = motions[..., :3]
    displacements[:, fixed] = settlements
    if not np.abs(displacements[-1] - rigid).max() <= _RIGID_MOTION_TOLERANCE * np.abs(rigid).max():
        raise SolverError(
            "The model does not follow its supports when they move as a rigid body, so some of it is loose. "
            f"See {folder / 'stiffness.log'}"
        )
    reactions = np.zeros(loads.forces.shape)
    reactions[:, fixed] = unknowns[:-1] @ supports.T - loads.forces[:, fixed]
    report(1.0)
    return Solution(displacements[:-1].copy(), reactions)


def solve_steps(
    model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
) -> Solution:
    """Solve each case by its own CalculiX static run, as many at a time as cores and memory allow."""
    require_solvable(model, fixed, loads)
    cases = len(loads.forces)
    require_resources_for_steps(len(model.shells), cases, folder)
    solution = Solution(np.zeros(loads.forces.shape), np.zeros(loads.forces.shape))
    waiting = list(range(cases))
    running: list[tuple[int, StaticStep, ExitStack]] = []
    limit = parallel_steps(model)
    with ExitStack() as all_steps:
        while waiting or running:
            while waiting and len(running) < limit:
                case = waiting.pop(0)
                step = StaticStep(model, fixed, loads.forces[case], loads.settlements[case], folder, f"case-{case + 1}")
                context = all_steps.enter_context(ExitStack())
                running.append((case, context.enter_context(step), context))
            for case, step, context in running.copy():
                if step.job.ends_within(POLL_SECONDS / len(running)):
                    solution.displacements[case], solution.reactions[case] = step.result()
                    context.close()
                    running.remove((case, step, context))
            if progress:
                progress(1 - (len(waiting) + len(running)) / cases)
    return solution


@dataclass(frozen=True)
class Agreement:
    """The largest differences between two solutions, as fractions of the CalculiX static run's peak values."""

    displacement_error: float
    stress_error: float


class CrossCheck:
    """A context in which a CalculiX static run solves one case in the background. All arrays are (nodes, 3)."""

    def __init__(self, model: ShellModel, fixed: Bools, forces: Floats, settlements: Floats, folder: Path) -> None:
        require_solvable(model, fixed, Loads(forces[None], settlements[None]))
        if not (forces[~fixed].any() or settlements[fixed].any()):
            raise SolverError("The case chosen for the cross-check has no load, so it would prove nothing.")
        self._model, self._folder = model, folder
        self._step = StaticStep(model, fixed, forces, settlements, folder, "cross-check")
        self._store = store = current_store()
        self._key = store.key("step", model, fixed, forces, settlements, program_digest("ccx")) if store else ""
        self._stored = store and store.read(self._key, "displacements")

    def __enter__(self) -> "CrossCheck":
        if not self._stored:
            require_resources_for_steps(len(self._model.shells), 1, self._folder)
            self._step.__enter__()
        return self

    def __exit__(self, *exception: object) -> None:
        if not self._stored:
            self._step.__exit__(*exception)

    def _static_displacements(self) -> Floats:
        displacements = self._stored[0] if self._stored else self._step.result()[0]
        if self._store and not self._stored:
            self._store.write(self._key, displacements=displacements)
        return displacements

    def compare(self, displacements: Floats) -> Agreement:
        """Wait for the step, then compare displacements and the membrane and rod stresses that follow from them."""
        model = self._model
        both = np.stack([self._static_displacements(), displacements])
        first_edges = model.nodes[model.shells[:, 1]] - model.nodes[model.shells[:, 0]]
        stresses = np.hstack([membrane_stress(model, both, first_edges).reshape(2, -1), rod_stress(model, both)])
        return Agreement(_relative_error(*both), _relative_error(*stresses))


def _relative_error(reference: Floats, other: Floats) -> float:
    """Infinite rather than NaN, which would slip under any limit."""
    difference, peak = np.abs(other - reference).max(), np.abs(reference).max()
    return float(difference / peak) if np.isfinite(difference) and peak > 0 else np.inf


def _partition(stiffness: csr_matrix, nodes: Floats, held: Bools) -> tuple[Ints, coo_matrix, csr_matrix]:
    """The free equations in order of elimination, the lower triangle among them, and the rows of the supports."""
    free, equations = free_in_order(stiffness, nodes, held), np.arange(held.size).reshape(held.shape)
    return free, tril(stiffness[free][:, free], format="coo"), stiffness[equations[:, :3][held[:, :3]]]


def parallel_steps(model: ShellModel) -> int:
    """One step for each core, within half of the free memory."""
    return jobs_that_fit(2 * STEP_BYTES_PER_SHELL * len(model.shells))
