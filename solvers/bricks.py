"""The stiffness matrices of separate solids, as CalculiX forms them."""

from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.errors import SolverError
from midship.solvers.ccx_runs import Waiting, stored_matrix
from midship.solvers.deck import write_solids_deck
from midship.solvers.resource_checks import require_disk_for_solids
from midship.solvers.solvable import rigid_motions
from midship.solvers.versions import program_digest
from midship.store.entries import remembered

_INCOMPATIBLE_MODES = 9  # the equations that a C3D8I has besides those of its nodes
_PROBED = 20  # so many solids are moved as rigid bodies, to show that their equations are understood


def solid_stiffness(
    solids: Floats, young: float, poisson: float, shares: Floats, folder: Path, waiting: Waiting = lambda: None
) -> Floats:
    """The stiffness for the corners' translations of bricks (solids, 8, 3) or wedges (solids, 6, 3), in N/mm.

    Each has its share of the material's stiffness in shear across the plane of x and y.
    """
    inputs = solids, young, poisson, shares
    return remembered("elements", lambda: (inputs, program_digest("ccx")), lambda: _formed(*inputs, folder, waiting))


def _formed(solids: Floats, young: float, poisson: float, shares: Floats, folder: Path, waiting: Waiting) -> Floats:
    count, corners, _ = solids.shape
    require_disk_for_solids(count, folder)
    lower = stored_matrix(lambda deck: write_solids_deck(deck, solids, young, poisson, shares), folder, waiting)
    outer, inner = 3 * corners, _INCOMPATIBLE_MODES if corners == 8 else 0
    owner = np.concatenate([np.repeat(np.arange(count), outer), np.repeat(np.arange(count), inner)])
    place = np.concatenate([np.tile(np.arange(outer), count), np.tile(outer + np.arange(inner), count)])
    if lower.shape[0] != len(owner) or (owner[lower.row] != owner[lower.col]).any():
        raise _misnumbered(folder)
    matrices = np.zeros((count, outer + inner, outer + inner))
    matrices[owner[lower.row], place[lower.row], place[lower.col]] = lower.data
    matrices[owner[lower.row], place[lower.col], place[lower.row]] = lower.data

    motions = np.stack([rigid_motions(solid).reshape(6, -1).T for solid in solids[:_PROBED]])
    probed = matrices[:_PROBED, :, :outer]
    if not np.abs(probed @ motions).max() <= 1e-8 * np.abs(probed).max():
        raise _misnumbered(folder)
    if not inner:
        return matrices
    coupling = matrices[:, outer:, :outer]
    modes = np.linalg.solve(matrices[:, outer:, outer:], coupling)
    return matrices[:, :outer, :outer] - coupling.transpose(0, 2, 1) @ modes


def _misnumbered(folder: Path) -> SolverError:
    return SolverError(
        "This CalculiX numbers the equations of its solids in an unknown way. Use --solver steps, or set MIDSHIP_CCX "
        f"to another version; 2.20 is known to work. See {folder / 'stiffness.log'}"
    )
