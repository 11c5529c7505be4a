"""The mesh check: free edges, duplicates, loose pieces and distorted elements."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.section.graph import group
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form
from midship.structure.shapes import corner_angles, edge_keys, edges


@dataclass(frozen=True, eq=False)
class Finding:
    what: str
    fatal: bool  # the model would give wrong results
    elements: Ints


def check_mesh(mesh: HoldMesh) -> tuple[Finding, ...]:
    """Every test, with the elements that fail it."""
    shells = len(mesh.shell_property)
    is_plate = mesh.of_part(lambda part: part.form not in (Form.STIFFENER, Form.BRACKET))[:shells]
    angles = corner_angles(mesh.corners)
    smallest, largest = np.nanmin(angles, axis=1), np.nanmax(angles, axis=1)
    tests = (
        ("unintended free edges", True, _free_edges(mesh, is_plate)),
        ("duplicate elements", True, _duplicates(mesh.model.shells)),
        ("elements not joined to the rest", True, _loose(mesh)),
        ("collapsed or folded elements", True, (smallest < 1) | (largest > 179) | (mesh.areas < 1e-4)),
        ("corner angles outside 20° to 155°", False, (smallest < 20) | (largest > 155)),
        ("plate elements more than 5 times as long as wide", False, is_plate & (_aspect(mesh) > 5)),
        ("triangles, if 2 % of the elements or more", False, mesh.is_triangle & (mesh.is_triangle.mean() >= 0.02)),
        ("elements warped by more than 15°", False, _warp(mesh) > 15),
    )
    return tuple(Finding(what, fatal, np.flatnonzero(failing)) for what, fatal, failing in tests)


def _free_edges(mesh: HoldMesh, is_plate: Bools) -> Bools:
    """Plates with a lone edge that has no face plate and is no boundary, and stiffeners that stand on no plate."""
    pairs, owner = edges(mesh.model.shells)
    keys = edge_keys(pairs)
    _, edge, users = np.unique(keys, return_inverse=True, return_counts=True)
    on_plate = np.bincount(edge, is_plate[owner])[edge] > 0
    has_face_plate = mesh.of_part(lambda part: part.form is Form.FACE_PLATE)[len(is_plate) :]
    intended = mesh.on_boundary(pairs) | np.isin(keys, edge_keys(mesh.model.rods[has_face_plate]))
    free = np.bincount(owner, (users[edge] == 1) & ~intended) > 0
    return np.where(is_plate, free, np.bincount(owner, on_plate) == 0)


def _duplicates(shells: Ints) -> Bools:
    corners = np.sort(np.where((shells[:, 2] == shells[:, 3])[:, None] & (np.arange(4) == 3), -1, shells), axis=1)
    _, same, counts = np.unique(corners, axis=0, return_inverse=True, return_counts=True)
    return counts[same.ravel()] > 1


def _loose(mesh: HoldMesh) -> Bools:
    piece = group(len(mesh.nodes), edges(mesh.model.shells)[0])
    apart = piece != np.bincount(piece).argmax()
    return np.concatenate([apart[mesh.model.shells].any(axis=1), apart[mesh.model.rods].any(axis=1)])


def _aspect(mesh: HoldMesh) -> Floats:
    longest = np.linalg.norm(mesh.corners - np.roll(mesh.corners, 1, axis=1), axis=-1).max(axis=1)
    return longest**2 / np.maximum(mesh.areas * np.where(mesh.is_triangle, 2, 1), 1e-12)


def _warp(mesh: HoldMesh) -> Floats:
    """The angle in degrees between the two triangles of a quadrilateral."""
    first, second, third, fourth = mesh.corners.transpose(1, 0, 2)
    normals = unit(np.cross(second - first, third - first)), unit(np.cross(third - first, fourth - first))
    return np.where(mesh.is_triangle, 0, np.degrees(np.arccos((normals[0] * normals[1]).sum(axis=1).clip(-1, 1))))
