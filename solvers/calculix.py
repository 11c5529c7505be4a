"""Linear static solutions by CalculiX: all cases from one factorisation, or each by an ordinary step."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, tril

from midship.arrays import Bools, Floats
from midship.errors import SolverError
from midship.solvers.ccx_runs import POLL_SECONDS, StaticStep, form_stiffness
from midship.solvers.factorise import factorise
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.solvable import require_solvable, rigid_motions
from midship.solvers.stress import membrane_stress, rod_stress

Progress = Callable[[float], None]

# Shares of solve_once's time that have passed after each stage.
_FORMED, _FACTORISED = 0.7, 0.92
# Once it reports this much, its ccx has begun to write the matrix and needs half of the memory that it did.
PAST_PEAK_MEMORY = _FORMED / 2
_RIGID_MOTION_TOLERANCE = 0.01
_STEP_BYTES_PER_SHELL = 120_000
_ASSUMED_MEMORY_BYTES = 8 * 2**30


def solve_once(
    model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
) -> Solution:
    """Solve all cases with one factorisation of the stiffness that CalculiX forms.

    `fixed` is (nodes, 3). `progress` gets the fraction done. The deck and the log stay in `folder`.
    """
    require_solvable(model, fixed, loads)
    report = progress or (lambda fraction: None)
    stiffness = form_stiffness(model, folder, lambda fraction: report(_FORMED * fraction))
    report(_FORMED)
    if stiffness.shape[0] < fixed.size:
        raise _misnumbered(folder)
    held = np.pad(fixed.ravel(), (0, stiffness.shape[0] - fixed.size))
    stiffness, coupling = _partition(stiffness, held)
    solve = factorise(stiffness)
    del stiffness
    report(_FACTORISED)

    # One more case moves the supports as a rigid body, and every node has to follow.
    may_roll = not len(model.on_mirror)
    rigid = np.tensordot([0.3, 0.5, 0.7, 1.1 * may_roll, 1.3, 1.7 * may_roll], rigid_motions(model.nodes), axes=1)
    forces = _as_columns(np.concatenate([loads.forces, np.zeros((1, *fixed.shape))]), len(held))
    unknowns = _as_columns(np.concatenate([loads.settlements, rigid[None]]) * fixed, len(held))
    unknowns[~held] = solve((forces - coupling @ unknowns)[~held])
    displacements = unknowns[: fixed.size].T.reshape(-1, *fixed.shape)
    if not np.abs(displacements[-1] - rigid).max() <= _RIGID_MOTION_TOLERANCE * np.abs(rigid).max():
        raise _misnumbered(folder)
    support_forces = (coupling[: fixed.size] @ unknowns).T.reshape(displacements.shape)
    report(1.0)
    return Solution(displacements[:-1], np.where(fixed, support_forces[:-1] - loads.forces, 0.0))


def solve_steps(
    model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
) -> Solution:
    """Solve each case by its own ordinary step, as many at a time as cores and memory allow."""
    require_solvable(model, fixed, loads)
    cases = len(loads.forces)
    solution = Solution(np.zeros(loads.forces.shape), np.zeros(loads.forces.shape))
    waiting = list(range(cases))
    running: list[tuple[int, StaticStep, ExitStack]] = []
    limit = _parallel_steps(model)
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
    """The largest differences between two solutions, as fractions of the ordinary step's peak values."""

    displacement_error: float
    stress_error: float


class CrossCheck:
    """A context in which an ordinary step solves one case in the background. All arrays are (nodes, 3)."""

    def __init__(self, model: ShellModel, fixed: Bools, forces: Floats, settlements: Floats, folder: Path) -> None:
        require_solvable(model, fixed, Loads(forces[None], settlements[None]))
        if not (forces[~fixed].any() or settlements[fixed].any()):
            raise SolverError("The case chosen for the cross-check has no load, so it would prove nothing.")
        self._model = model
        self._step = StaticStep(model, fixed, forces, settlements, folder, "cross-check")

    def __enter__(self) -> "CrossCheck":
        self._step.__enter__()
        return self

    def __exit__(self, *exception: object) -> None:
        self._step.__exit__(*exception)

    def compare(self, displacements: Floats) -> Agreement:
        """Wait for the step, then compare displacements and the membrane and rod stresses that follow from them."""
        model = self._model
        both = np.stack([self._step.result()[0], displacements])
        first_edges = model.nodes[model.shells[:, 1]] - model.nodes[model.shells[:, 0]]
        stresses = np.hstack([membrane_stress(model, both, first_edges).reshape(2, -1), rod_stress(model, both)])
        return Agreement(_relative_error(*both), _relative_error(*stresses))


def _relative_error(reference: Floats, other: Floats) -> float:
    """Infinite rather than NaN, which would slip under any limit."""
    difference, peak = np.abs(other - reference).max(), np.abs(reference).max()
    return float(difference / peak) if np.isfinite(difference) and peak > 0 else np.inf


def _partition(lower: coo_matrix, held: Bools) -> tuple[coo_matrix, csr_matrix]:
    """The lower triangle among the free equations, and the whole rows and columns of the held ones."""
    touches = held[lower.row] | held[lower.col]
    border = coo_matrix((lower.data[touches], (lower.row[touches], lower.col[touches])), shape=lower.shape)
    inner = ~touches
    number = np.cumsum(~held, dtype=np.int32) - 1
    size = int(number[-1]) + 1
    free = coo_matrix((lower.data[inner], (number[lower.row[inner]], number[lower.col[inner]])), shape=(size, size))
    return free, (border + tril(border, -1).T).tocsr()


def _as_columns(values: Floats, equations: int) -> Floats:
    """(cases, nodes, 3) as (equations, cases), with zeros for CalculiX's internal equations."""
    columns = np.zeros((equations, len(values)))
    columns[: values[0].size] = values.reshape(len(values), -1).T
    return columns


def _misnumbered(folder: Path) -> SolverError:
    return SolverError(
        "The model does not follow its supports when they move as a rigid body. Either some of it is loose, or this "
        f"CalculiX numbers its equations in an unknown way; then use ordinary steps. See {folder / 'stiffness.log'}"
    )


def _parallel_steps(model: ShellModel) -> int:
    """One step for each core, within half of the computer's memory."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    try:
        memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        memory = _ASSUMED_MEMORY_BYTES
    return max(1, min(cores, memory // 2 // (_STEP_BYTES_PER_SHELL * len(model.shells) + 1)))
