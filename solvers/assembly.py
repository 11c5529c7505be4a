"""The stiffness that a CalculiX static run would use, put together from its distinct elements.

A hold model has few distinct shells. CalculiX forms the solid of each of them once, and they are joined here as
`expansion` describes. That is many times quicker than having it write the whole matrix.
"""

from pathlib import Path

import numpy as np
from scipy.sparse import bsr_matrix, csr_matrix

from midship.arrays import Floats, Ints, key_pairs, pair_keys, unit
from midship.solvers.bricks import solid_stiffness
from midship.solvers.ccx_runs import Waiting
from midship.solvers.expansion import FREEDOMS, face_ties
from midship.solvers.locking import shear_shares
from midship.solvers.model import ShellModel
from midship.solvers.stress import centre_slopes, rod_stiffness

_DECIMALS = 6  # of a mm: shells that differ by less are the same


def model_stiffness(model: ShellModel, normals: Floats, folder: Path, waiting: Waiting) -> csr_matrix:
    """The unsupported model's stiffness, in a 7 × 7 block for each pair of nodes. `normals` are the expansion's."""
    kinds = [(count, chosen) for count, chosen in ((4, ~model.is_triangle), (3, model.is_triangle)) if chosen.any()]
    elements = [_shells(model, normals, np.flatnonzero(chosen), count, folder, waiting) for count, chosen in kinds]
    return _summed([*elements, _rods(model)], len(model.nodes)).tocsr()


def _shells(
    model: ShellModel, normals: Floats, chosen: Ints, count: int, folder: Path, waiting: Waiting
) -> tuple[Floats, Ints, Ints]:
    """The distinct matrices in the global axes, the one that each shell has, and the shell's nodes."""
    corners, shares = model.nodes[model.shells], shear_shares(model)
    frames = centre_slopes(model, corners[:, 1] - corners[:, 0])[0][chosen]
    vectors = np.stack([corners - corners[:, :1], normals * model.thickness[:, None, None] / 2], axis=1)
    own = vectors[chosen, :, :count] @ frames.transpose(0, 2, 1)[:, None]
    first, shape = _distinct(np.column_stack([own.reshape(len(own), -1), shares[chosen]]), _DECIMALS)
    middle, to_face = own[first, 0], own[first, 1]
    solids = np.concatenate([middle - to_face, middle + to_face], axis=1)
    faces = solid_stiffness(solids, model.young, model.poisson, shares[chosen][first], folder, waiting)
    ties = face_ties(to_face)
    matrices = ties.transpose(0, 2, 1) @ faces @ ties

    first, placing = _distinct(np.column_stack([shape, frames.reshape(-1, 9)]), 10)
    transformation = np.zeros((len(first), 1, 1, FREEDOMS, FREEDOMS))
    transformation[..., :3, :3] = transformation[..., 3:6, 3:6] = frames[first, None, None]
    transformation[..., 6, 6] = 1
    blocks = matrices.reshape(-1, count, FREEDOMS, count, FREEDOMS).swapaxes(2, 3)[shape[first]]
    return transformation.swapaxes(-1, -2) @ blocks @ transformation, placing, model.shells[chosen, :count]


def _rods(model: ShellModel) -> tuple[Floats, Ints, Ints]:
    along = unit(model.nodes[model.rods[:, 1]] - model.nodes[model.rods[:, 0]])
    ends = np.pad(np.stack([-along, along], axis=1), ((0, 0), (0, 0), (0, FREEDOMS - 3)))
    blocks = np.einsum("r,rai,rbj->rabij", rod_stiffness(model), ends, ends)
    return blocks, np.arange(len(blocks)), model.rods


def _distinct(rows: Floats, decimals: int) -> tuple[Ints, Ints]:
    """The first of each kind of row, and the kind of each row."""
    rounded = np.ascontiguousarray(rows.round(decimals) + 0.0)
    whole = rounded.view(np.dtype((np.void, rounded.itemsize * rounded.shape[1]))).ravel()
    _, first, kind = np.unique(whole, return_index=True, return_inverse=True)
    return first, kind


def _summed(elements: list[tuple[Floats, Ints, Ints]], nodes: int) -> bsr_matrix:
    """The assembled matrix. Each entry has blocks (kinds, nodes, nodes, 7, 7), each element's kind, and its nodes."""
    pairs, sources, start = [], [], 0
    for blocks, kind, connected in elements:
        size = connected.shape[1] ** 2
        pairs.append(pair_keys(connected[:, :, None], connected[:, None]).ravel())
        sources.append((start + size * kind[:, None] + np.arange(size)).ravel())
        start += size * len(blocks)
    pair, target = np.unique(np.concatenate(pairs), return_inverse=True)
    adding = csr_matrix((np.ones(len(target)), (target, np.concatenate(sources))), shape=(len(pair), start))
    sums = adding @ np.concatenate([blocks.reshape(-1, FREEDOMS**2) for blocks, _, _ in elements])
    rows, columns = key_pairs(pair)
    row_starts = np.searchsorted(rows, np.arange(nodes + 1))
    return bsr_matrix((sums.reshape(-1, FREEDOMS, FREEDOMS), columns, row_starts), shape=(FREEDOMS * nodes,) * 2)
