"""The brackets at a hopper knuckle, which only its local model has (CSR-OT App. C Figs C.2.2 and C.2.3)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats, Ints, unit
from midship.errors import SolverError
from midship.rules.csr_ot_2006.knuckle.formulae import FINE_ELEMENTS
from midship.section.curves import cross
from midship.ship.fatigue.knuckle import ScarfingBracket
from midship.solvers.gmsh import mesh_faces
from midship.structure.builder import line
from midship.structure.local.region import LocalMesh, with_free_nodes
from midship.structure.mesh import MM, SAME_PLACE
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, Vector, X, Y, Z
from midship.structure.shapes import edge_keys, edges, lone_edges, turned_to

_OVERHANG, _NOSE = 0.05, 0.015  # m; the width of a scarfing bracket at its ends, and the height of a soft toe


def with_level_edge(region: LocalMesh, knuckle: Floats, web: Bools) -> LocalMesh:
    """The web's coarse shells at the knuckle as a fan round a new node, which is level with the inner bottom."""
    mesh, model, apex = region.mesh, region.mesh.model, region.node_at(knuckle)
    removed = web & (model.shells == apex).any(axis=1)
    border = lone_edges(model.shells[removed])
    start, end = (mesh.nodes[border] - knuckle)[..., 1:].transpose(1, 0, 2)
    crossing = (start[:, 1] <= 0) != (end[:, 1] <= 0)
    room = (cross(start, end)[crossing] / (end - start)[crossing, 1]).max()
    for reach in room * np.arange(0.8, 0.3, -0.1):
        if (cross(start - (reach, 0), end - (reach, 0)) > 0.02 * room**2).all():
            break
    else:
        raise SolverError(
            "The hopper web's mesh leaves no room for a scarfing bracket. Change the ring's depth a little."
        )

    fan = np.column_stack([border, np.full((len(border), 2), len(mesh.nodes))])
    shells, like = np.flatnonzero(~removed), np.full(len(fan), np.flatnonzero(removed)[0])
    source = np.concatenate([shells, like])
    # A web stiffener on the knuckle itself has lost its edge, and would stop short of the weld in a real ship.
    rods = ~np.isin(edge_keys(model.rods), np.setdiff1d(edge_keys(edges(model.shells[removed])[0]), edge_keys(border)))
    changed = replace(
        model,
        nodes=np.vstack([model.nodes, MM * (knuckle + reach * np.array(Y))]),
        shells=np.vstack([model.shells[shells], fan]),
        thickness=model.thickness[source],
        rods=model.rods[rods],
        rod_area=model.rod_area[rods],
    )
    part = np.concatenate([mesh.part[source], mesh.part[len(web) :][rods]])
    fanned = replace(mesh, model=changed, shell_property=mesh.shell_property[source], part=part)
    return with_free_nodes(replace(region, mesh=fanned, origin=region.origin[source]))


def with_scarfing_bracket(
    local: LocalMesh, knuckle: Floats, given: ScarfingBracket, size: float, folder: Path
) -> LocalMesh:
    """Add a blunt triangle on each side of the web. It stops at the last nodes within the given sizes."""
    on_web = _chain(local, knuckle, Y, given.length / MM)
    for way in (1.0, -1.0):
        on_girder = _chain(local, knuckle, (way, 0.0, 0.0), given.width / MM)
        ends = on_web[-1] + (way * _OVERHANG, 0, 0), on_girder[-1] + (0, _OVERHANG, 0)
        arms = np.linalg.norm([on_web[-1] - knuckle, on_girder[-1] - knuckle], axis=1)
        regular = (
            np.abs(np.linalg.norm(np.diff(chain, axis=0), axis=1) / size - 1) < 1e-3 for chain in (on_web, on_girder)
        )
        count = min(
            FINE_ELEMENTS,
            int(1 / (size / arms).sum()) - 1,
            *(int(is_regular[:-1].cumprod().sum()) for is_regular in regular),
        )
        free_edge = line(*ends, max(round(float(np.linalg.norm(ends[1] - ends[0])) / (2 * size)), 2))
        corner = on_web[count] + on_girder[count] - knuckle
        inner = np.vstack([line(on_girder[count], corner, count)[1:], line(corner, on_web[count], count)[1:-1]])
        block = np.vstack([on_web[: count + 1], inner[::-1], on_girder[count:0:-1]])
        rest = np.vstack([on_web[count:], free_edge, on_girder[: count - 1 : -1], inner])
        local = _with_plate(local, rest, block, _bracket(Role.SCARFING_BRACKET, given.thickness, X, Z), folder)
    return local


def with_soft_bracket(
    local: LocalMesh, knuckle: Floats, toes: Sequence[Floats], thickness: float, folder: Path
) -> LocalMesh:
    """Add a bracket with a parabolic edge in the web's plane, from a toe on the inner bottom to one on the hopper."""
    ways = unit(np.array(toes) - knuckle)
    arms = [
        _chain(local, knuckle, tuple(way), float((toe - knuckle) @ way)) for way, toe in zip(ways, toes, strict=True)
    ]
    base = np.vstack([arms[0][:0:-1], arms[1]])
    passed = np.append(0, np.linalg.norm(np.diff(base, axis=0), axis=1).cumsum())
    share = (passed / passed[-1])[:, None]
    normals = np.cross(X, ways) * [[-1], [1]]
    controls = toes[0] + _NOSE * normals[0], knuckle + _NOSE * unit(normals.sum(axis=0)), toes[1] + _NOSE * normals[1]
    edge = (1 - share) ** 2 * controls[0] + 2 * share * (1 - share) * controls[1] + share**2 * controls[2]
    return _with_plate(
        local, np.vstack([base, edge[::-1]]), None, _bracket(Role.KNUCKLE_BRACKET, thickness, Y, X), folder
    )


def _bracket(role: Role, thickness: float, axis: Vector, facing: Vector) -> ShellProperty:
    part = MemberPiece(role.value, Group.OTHER_TRANSVERSE, Form.BRACKET, thickness, 235.0, role=role, owner="knuckle")
    return ShellProperty(part, axis, facing)


def _chain(local: LocalMesh, start: Floats, direction: Vector, length: float) -> Floats:
    """The points that edges lead through along a ray, as far as a length."""
    offsets = local.mesh.nodes - start
    along = offsets @ direction
    on_ray = (np.linalg.norm(offsets - np.outer(along, direction), axis=1) < 1e-5) & (along > -SAME_PLACE)
    nodes = np.flatnonzero(on_ray & (along < length + SAME_PLACE))
    nodes = nodes[along[nodes].argsort()]
    joined = np.isin(edge_keys(np.array(list(pairwise(nodes)))), edge_keys(edges(local.mesh.model.shells)[0]))
    return local.mesh.nodes[nodes[: 1 + int(joined.cumprod().sum())]]


def _with_plate(
    local: LocalMesh, outline: Floats, block: Floats | None, shell_property: ShellProperty, folder: Path
) -> LocalMesh:
    """Add a freely meshed outline and a square grid, joined to the nodes that they pass through."""
    mesh, model = local.mesh, local.mesh.model
    points = outline if block is None else np.vstack([outline, block])
    same: Ints = np.array([min(coincident) for coincident in cKDTree(points).query_ball_point(points, 1e-6)])
    loops = [loop for loop in np.split(same, [len(outline)]) if len(loop)]
    filled = mesh_faces(points, loops, [None, *(loop[:: len(loop) // 4] for loop in loops[1:])], folder)
    distance, number = cKDTree(mesh.nodes).query(filled.nodes)
    is_new = distance > 1e-6
    number[is_new] = len(mesh.nodes) + np.arange(is_new.sum())
    nodes, shells = np.vstack([model.nodes, MM * filled.nodes[is_new]]), number[filled.shells]
    shells = turned_to(shell_property.facing, shells, nodes)
    added = (0, len(shells))
    thickness = np.pad(model.thickness, added, constant_values=shell_property.part.thickness)
    changed = replace(
        mesh,
        model=replace(model, nodes=nodes, shells=np.vstack([model.shells, shells]), thickness=thickness),
        shell_properties=(*mesh.shell_properties, shell_property),
        shell_property=np.pad(mesh.shell_property, added, constant_values=len(mesh.shell_properties)),
        parts=(*mesh.parts, shell_property.part),
        part=np.insert(mesh.part, len(mesh.shell_property), np.full(len(shells), len(mesh.parts))),
    )
    return with_free_nodes(replace(local, mesh=changed, origin=np.pad(local.origin, added, constant_values=-1)))
