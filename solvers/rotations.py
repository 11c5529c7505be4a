"""Solutions that include the nodes' rotations, from which the stress on the faces of a plate follows."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, tril

from midship.arrays import Bools, Floats, Ints, unit
from midship.solvers.dissection import free_in_order
from midship.solvers.factorise import factorise
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.resource_checks import require_memory_to_factorise
from midship.solvers.solids import shell_stiffness
from midship.solvers.solvable import require_solvable
from midship.solvers.stress import rod_stiffness


@dataclass(frozen=True, eq=False)
class SolutionWithRotations(Solution):
    rotations: Floats  # (cases, nodes, 3) in rad


def solve_with_rotations(model: ShellModel, fixed: Bools, loads: Loads, folder: Path) -> SolutionWithRotations:
    """Solve all cases with one factorisation. `fixed` is (nodes, 3); only nodes `on_mirror` have rotations held.

    The shells are always softened in transverse shear, whether or not the model is `unlocked`.
    """
    require_solvable(model, fixed, loads)
    count, cases = len(model.nodes), len(loads.forces)
    require_memory_to_factorise(len(model.shells), cases)
    along = unit(np.diff(model.nodes[model.rods], axis=1)[:, 0])
    stretch = np.hstack([-along, along])
    rods = rod_stiffness(model)[:, None, None] * stretch[:, None] * stretch[..., None]
    stiffness = _assemble([(shell_stiffness(model, folder), model.shells), (rods, model.rods)], count)

    held = np.hstack([fixed, np.zeros_like(fixed)])
    held[model.on_mirror[:, None], [3, 5]] = True
    held[np.setdiff1d(np.arange(count), model.shells), 3:] = True
    free = free_in_order(stiffness, model.nodes, held)

    def columns(values: Floats) -> Floats:
        return np.pad(values, ((0, 0), (0, 0), (0, 3))).reshape(cases, -1).T

    forces, unknowns = columns(loads.forces), columns(loads.settlements * fixed)
    solve = factorise(tril(stiffness[free][:, free], format="coo"))
    unknowns[free] = solve((forces - stiffness @ unknowns)[free])
    motions, unbalanced = (values.T.reshape(cases, count, 6) for values in (unknowns, stiffness @ unknowns - forces))
    return SolutionWithRotations(motions[..., :3], unbalanced[..., :3] * fixed, motions[..., 3:])


def _assemble(elements: list[tuple[Floats, Ints]], count: int) -> csr_matrix:
    """The sum of matrices (elements, size, size), each on the first equations of its nodes."""
    rows, columns = [], []
    for matrices, nodes in elements:
        size = matrices.shape[1]
        equations = (6 * nodes[..., None] + np.arange(size // nodes.shape[1])).reshape(-1, size).astype(np.int32)
        rows.append(np.repeat(equations, size, axis=1).ravel())
        columns.append(np.tile(equations, size).ravel())
    values = np.concatenate([matrices.ravel() for matrices, _ in elements])
    return coo_matrix((values, (np.concatenate(rows), np.concatenate(columns))), shape=(6 * count,) * 2).tocsr()
