"""Geometry of many elements at once. `corners` is (elements, 4, 3); a triangle repeats its third corner."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats, Ints, pair_keys, unit


def area_vectors(corners: Floats) -> Floats:
    return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2


def corner_angles(corners: Floats) -> Floats:
    """Interior angles in degrees, above 180 at a re-entrant corner; NaN for a triangle's repeated one."""
    is_triangle = (corners[:, 2] == corners[:, 3]).all(axis=1)
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    ahead[is_triangle, 2] = ahead[is_triangle, 3]
    turn = (np.cross(ahead, behind) * unit(area_vectors(corners))[:, None]).sum(axis=-1)
    angles = np.degrees(np.arctan2(turn, (ahead * behind).sum(axis=-1))) % 360
    angles[is_triangle, 3] = np.nan
    return angles


def gauss_points(corners: Floats, order: int) -> tuple[Floats, Floats, Floats]:
    """Shape functions (points, 4), positions (elements, points, 3) and the area vector that each point stands for."""
    roots, weights = np.polynomial.legendre.leggauss(order)
    xi, eta = (grid.ravel()[:, None] for grid in np.meshgrid(roots, roots))
    xi_signs, eta_signs = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    shape = (1 + xi * xi_signs) * (1 + eta * eta_signs) / 4
    along_xi = (xi_signs * (1 + eta * eta_signs) / 4) @ corners
    along_eta = (eta_signs * (1 + xi * xi_signs) / 4) @ corners
    return shape, shape @ corners, np.cross(along_xi, along_eta) * np.outer(weights, weights).reshape(-1, 1)


def edge_keys(pairs: Ints) -> Ints:
    """One number for each pair of nodes along the last axis, whichever way round."""
    return pair_keys(pairs.min(axis=-1), pairs.max(axis=-1))


def edges(shells: Ints) -> tuple[Ints, Ints]:
    """Each edge of each element: its two nodes, and the element."""
    pairs = np.stack([shells, np.roll(shells, -1, axis=1)], axis=-1).reshape(-1, 2)
    real = pairs[:, 0] != pairs[:, 1]
    return pairs[real], np.repeat(np.arange(len(shells)), 4)[real]


def lone_edges(shells: Ints) -> Ints:
    """The two nodes of each edge that only one of these elements has."""
    pairs = edges(shells)[0]
    _, first, users = np.unique(edge_keys(pairs), return_index=True, return_counts=True)
    return pairs[first[users == 1]]


def turned_to(facing: ArrayLike, shells: Ints, nodes: Floats) -> Ints:
    """The elements with their corners in the order that puts each normal on the side of `facing`."""
    backward = (area_vectors(nodes[shells]) * np.asarray(facing)).sum(axis=1, keepdims=True) < 0
    is_triangle = shells[:, 2:3] == shells[:, 3:]
    return np.where(backward, np.where(is_triangle, shells[:, [1, 0, 2, 2]], shells[:, ::-1]), shells)
