"""The stiffness of each shell on its own, with three translations and three rotations at each corner.

CalculiX expands a shell into a solid, and hides its rotations in face nodes and knots. Here the same solids are
written out apart from each other, CalculiX forms their matrices, and the faces are tied to the corners afterwards.
So every junction of plates is rigid, no knot hinders a plate from thinning, and the rotations are known.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.solvers.bricks import solid_stiffness
from midship.solvers.expansion import FREEDOMS, face_ties
from midship.solvers.locking import shear_share
from midship.solvers.model import ShellModel
from midship.solvers.stress import centre_slopes

_DRILLING = 0.01  # of the bending stiffness; ties a corner's rotation about the normal to that of the element


def shell_stiffness(model: ShellModel, folder: Path) -> Floats:
    """Element stiffnesses (shells, 24, 24) in the global axes, for each corner's translations and then rotations."""
    corners = model.nodes[model.shells]
    frame, slopes = centre_slopes(model, corners[:, 1] - corners[:, 0])
    flat = (corners - corners[:, :1]) @ frame.transpose(0, 2, 1)
    stiffness = np.zeros((len(corners), 24, 24))
    for count, chosen in ((4, ~model.is_triangle), (3, model.is_triangle)):
        if chosen.any():
            shapes = np.column_stack([flat[chosen, :count].reshape(-1, 3 * count), model.thickness[chosen]])
            shapes, alike = np.unique(shapes.round(4) + 0.0, axis=0, return_inverse=True)
            matrices = _of_shapes(model, shapes[:, :-1].reshape(-1, count, 3), shapes[:, -1], folder)
            stiffness[chosen, : 6 * count, : 6 * count] = matrices[alike.ravel()]

    slip = np.zeros((len(corners), 4, 4, 6))
    slip[..., 0], slip[..., 1] = slopes[:, None, 1] / 2, -slopes[:, None, 0] / 2
    slip[..., 5] = np.eye(4)
    slip = slip.reshape(-1, 4, 24)
    stiffness += (_DRILLING * model.young * model.thickness**3 / 12)[:, None, None] * (slip.transpose(0, 2, 1) @ slip)
    transformation = np.einsum("ab,sij->saibj", np.eye(8), frame).reshape(-1, 24, 24)
    return transformation.transpose(0, 2, 1) @ stiffness @ transformation


def _of_shapes(model: ShellModel, corners: Floats, thickness: Floats, folder: Path) -> Floats:
    """The stiffness of shells with `count` corners (shapes, count, 3) that lie about level."""
    count = corners.shape[1]
    half = np.multiply.outer(thickness / 2, [0, 0, 1])[:, None]
    solids = np.concatenate([corners - half, corners + half], axis=1)
    share = shear_share(corners, thickness)
    ties = face_ties(np.broadcast_to(half, corners.shape))
    tied = ties.transpose(0, 2, 1) @ solid_stiffness(solids, model.young, model.poisson, share, folder) @ ties

    # The thickness stretch at each corner is statically condensed.
    equations = np.arange(count * FREEDOMS).reshape(count, FREEDOMS)
    outer, inner = equations[:, :6].ravel(), equations[:, 6]
    coupling, thinning = tied[:, inner[:, None], outer], tied[:, inner[:, None], inner]
    return tied[:, outer[:, None], outer] - coupling.transpose(0, 2, 1) @ np.linalg.solve(thinning, coupling)
