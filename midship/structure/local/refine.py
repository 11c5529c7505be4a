"""Meshes a region finer. The edges of its elements are divided first, so that all plates that meet there conform."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix

from midship.arrays import Floats, Ints
from midship.errors import SolverError
from midship.solvers.gmsh import FACE_WAYS, SurfaceMesh, mesh_faces
from midship.structure.extent import require_refinable
from midship.structure.local.faces import Faces, shape_values
from midship.structure.local.region import LocalMesh
from midship.structure.local.sizing import Graded, Uniform, divide_edges
from midship.structure.mesh import MM, HoldMesh
from midship.structure.shapes import area_vectors, corner_angles, edge_keys, lone_edges, turned_to

_TRIES = (1.0, 0.85, 0.7, 0.55, 0.4)  # of the size that is asked for


def refine(local: LocalMesh, sizing: Graded | Uniform, folder: Path) -> LocalMesh:
    """The region with each element divided as far as `sizing` asks. Its nodes keep their numbers."""
    if isinstance(sizing, Graded):
        return _refined(local, sizing, folder)[0]
    # gmsh keeps to a size only roughly where it cannot lay a grid.
    for share in _TRIES:
        found, coarse = _refined(local, replace(sizing, size=share * sizing.size), folder)
        longest = longest_edges(found.mesh)[slice(None) if sizing.shells is None else sizing.shells[coarse]]
        if longest.max() <= sizing.size + 1e-3:
            return found
    raise SolverError(f"gmsh did not keep to elements of {sizing.size:g} mm. Its log is {folder / 'faces.log'}")


def longest_edges(mesh: HoldMesh) -> Floats:
    """The longest edge of each shell, in mm."""
    return MM * np.linalg.norm(mesh.corners - np.roll(mesh.corners, 1, axis=1), axis=-1).max(axis=1)


def _refined(local: LocalMesh, sizing: Graded | Uniform, folder: Path) -> tuple[LocalMesh, Ints]:
    """The finer region, and the coarse shell that each of its shells lies in."""
    mesh, model = local.mesh, local.mesh.model
    around = np.stack([model.shells, np.roll(model.shells, -1, axis=1)], axis=-1)
    real = around[..., 0] != around[..., 1]
    keys, first = np.unique(edge_keys(around[real]), return_index=True)
    pairs = around[real][first]
    sides = np.where(real, np.searchsorted(keys, edge_keys(around)), -1)
    shares = divide_edges(mesh, pairs, sides, sizing)
    require_refinable(np.where(real, np.array([len(edge_shares) + 1 for edge_shares in shares])[sides], 0), sizing.size)
    faces = Faces(mesh.nodes, pairs, shares)
    spots = [local.node_at(point) for point in sizing.points] if isinstance(sizing, Graded) else []
    divided = [faces.add(shell, nodes, spots, sizing.size / MM) for shell, nodes in enumerate(model.shells.tolist())]
    if not any(divided):
        return local, np.arange(len(model.shells))

    for way in FACE_WAYS:
        filled = mesh_faces(np.array(faces.points), faces.outlines, faces.corners, folder, way)
        found, coarse = _joined(local, faces, filled, np.flatnonzero(np.logical_not(divided)))
        if _is_whole(local, found, coarse, faces):
            return found, coarse
    raise SolverError(f"gmsh left gaps or overlaps in a local mesh. Try another version; its log is {folder}/faces.log")


def _joined(local: LocalMesh, faces: Faces, filled: SurfaceMesh, whole: Ints) -> tuple[LocalMesh, Ints]:
    """The shells that stay `whole` and those that gmsh made as one region, with the coarse shell of each."""
    mesh, model, points = local.mesh, local.mesh.model, filled.nodes
    shells = np.vstack([model.shells[whole], filled.shells])
    coarse = np.concatenate([whole, np.array(faces.shell)[filled.surface]])

    # Each node is put on its coarse element, which may be warped.
    host = np.zeros(len(points), dtype=np.int64)
    host[shells] = coarse[:, None]
    hosts, weights = model.shells[host], shape_values(mesh.corners[host], points)
    on_edges = len(faces.between)
    hosts[:on_edges], weights[:on_edges] = np.repeat(faces.between, 2, axis=1), 0.0
    weights[:on_edges, 0], weights[:on_edges, 2] = 1 - faces.shares, faces.shares
    rows = np.repeat(np.arange(len(points)), 4)
    spread = coo_matrix((weights.ravel(), (rows, hosts.ravel())), shape=(len(points), len(mesh.nodes))).tocsr()
    points = spread @ mesh.nodes

    shells = turned_to(mesh.normals[coarse], shells, points)
    shells, coarse = _split_reflex(points, shells, coarse)
    rods, coarse_rod = faces.segments(model.rods)
    cut = faces.segments(local.cut)[0]
    driven = np.pad(local.driven, (0, len(points) - len(local.driven)))
    driven[cut] = True
    on_mirror = np.flatnonzero(spread @ np.isin(np.arange(len(mesh.nodes)), model.on_mirror) > 1 - 1e-9)
    fine = replace(
        model,
        nodes=points * MM,
        shells=shells,
        thickness=model.thickness[coarse],
        rods=rods,
        rod_area=model.rod_area[coarse_rod],
        on_mirror=on_mirror,
    )
    part = mesh.part[np.concatenate([coarse, len(mesh.shell_property) + coarse_rod])]
    refined = replace(mesh, model=fine, shell_property=mesh.shell_property[coarse], part=part)
    return LocalMesh(local.parent, refined, local.origin[coarse], spread @ local.interpolation, driven, cut), coarse


def _split_reflex(points: Floats, shells: Ints, coarse: Ints) -> tuple[Ints, Ints]:
    """A quadrilateral with a nearly straight corner has no proper stiffness, and becomes two triangles."""
    angles = np.nan_to_num(corner_angles(points[shells]))
    poor = (angles.max(axis=1) > 165) & (shells[:, 2] != shells[:, 3])
    turned = np.take_along_axis(shells[poor], (angles[poor].argmax(axis=1)[:, None] + np.arange(4)) % 4, axis=1)
    halves = turned[:, [0, 1, 2, 2]], turned[:, [0, 2, 3, 3]]
    return np.vstack([shells[~poor], *halves]), np.concatenate([coarse[~poor], coarse[poor], coarse[poor]])


def _is_whole(before: LocalMesh, after: LocalMesh, coarse: Ints, faces: Faces) -> bool:
    """Every coarse shell must be covered once, and no edge be free that was not so before."""
    # Seen along the coarse normal, even a warped shell has exactly the area of its pieces.
    seen = (area_vectors(after.mesh.corners) * before.mesh.normals[coarse]).sum(axis=1)
    covered = np.bincount(coarse, seen, len(before.origin)) / before.mesh.areas
    free_before = edge_keys(faces.segments(lone_edges(before.mesh.model.shells))[0])
    free_after = edge_keys(lone_edges(after.mesh.model.shells))
    return bool(np.abs(covered - 1).max() < 1e-4 and np.isin(free_after, free_before).all())
