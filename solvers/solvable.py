"""Faults in a model to which CalculiX would answer with numbers instead of an error."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from midship.arrays import Bools, Floats
from midship.errors import SolverError
from midship.solvers.model import Loads, ShellModel
from midship.solvers.stress import rod_lengths


def require_solvable(model: ShellModel, fixed: Bools, loads: Loads) -> None:
    """Raise a SolverError unless all numbers make sense and the supports hold every part of the model."""
    if fixed.dtype != bool or not fixed.shape == model.nodes.shape == loads.forces.shape[1:]:
        raise ValueError("supports must be (nodes, 3) booleans, and forces (cases, nodes, 3)")
    if loads.settlements.shape != loads.forces.shape:
        raise ValueError("settlements must have the shape of the forces")
    numbers = {"coordinate": model.nodes, "force": loads.forces, "settlement": loads.settlements}
    for name, values in numbers.items():
        if not np.isfinite(values).all():
            raise SolverError(f"The model cannot be solved: a {name} is not a finite number.")
    length = rod_lengths(model)
    for name, values in {"shell thickness": model.thickness, "rod area": model.rod_area, "rod length": length}.items():
        if not (np.isfinite(values) & (values > 0)).all():
            raise SolverError(f"The model cannot be solved: a {name} is not a positive number.")
    _require_supported(model, fixed)


def rigid_motions(points: Floats) -> Floats:
    """Three translations and three rotations about the centroid, all of about unit size: (6, points, 3)."""
    arm = points - points.mean(axis=0)
    axes = np.eye(3)[:, None, :]
    return np.concatenate([np.broadcast_to(axes, (3, *arm.shape)), np.cross(axes, arm / np.abs(arm).max())])


def _require_supported(model: ShellModel, fixed: Bools) -> None:
    start, end = np.concatenate([model.shells[:, :2], model.shells[:, 1:3], model.shells[:, 2:], model.rods]).T
    links = coo_matrix((np.ones(len(start)), (start, end)), shape=(len(model.nodes),) * 2)
    count, part_of_node = connected_components(links, directed=False)
    for part in range(count):
        members = np.flatnonzero(part_of_node == part)
        place = "node {} at ({:.0f}, {:.0f}, {:.0f}) mm".format(members[0] + 1, *model.nodes[members[0]])
        if len(members) == 1:
            raise SolverError(f"The model cannot be solved: {place} belongs to no element.")
        motions = rigid_motions(model.nodes[members])
        if _rank(motions[:, fixed[members]]) < _rank(motions.reshape(6, -1)):
            raise SolverError(f"The model cannot be solved: the part with {place} is free to move as a rigid body.")


def _rank(matrix: Floats) -> int:
    return int(np.linalg.matrix_rank(matrix, tol=1e-8)) if matrix.size else 0
