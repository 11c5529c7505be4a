"""Finds where members of a hold mesh meet."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.section.volumes import AFT, FORE
from midship.ship.fine_mesh import PickedPlace
from midship.ship.model import Ship
from midship.structure.layout import Layout
from midship.structure.mesh import SAME_PLACE, HoldMesh
from midship.structure.parts import STRAKE_PLATING, Form, Group, MemberPiece, Role
from midship.structure.shapes import edge_keys, edges

_WEBS = (Group.FLOOR, Group.HOPPER_WEB, Group.HOPPER_END, Group.OTHER_TRANSVERSE)
_BULKHEADS = (Group.DEEP_TANK, Group.WATERTIGHT)


def piece_of(part: MemberPiece, roles: dict[str, str]) -> str:
    """A junction calls a part "web" or "frame", or by its strake's role or its own. The rest have no name."""
    if part.role in STRAKE_PLATING:
        return roles[part.owner]
    if part.group in _BULKHEADS or part.role is Role.FRAME_BRACKET:
        return part.role.value
    if part.group in _WEBS and part.form is Form.WEB:
        return "web"
    if part.role is Role.FACE_PLATE and part.attached_to is Role.SIDE_FRAME:
        return "frame"
    return "backing bracket" if part.form is Form.BRACKET else ""


class Welds(NamedTuple):
    """A row for each shell of a plate and each end of an edge that it shares with another plate."""

    node: Ints
    shell: Ints
    direction: Floats  # (rows, 3)
    angle: Floats  # between the plates, from 0° to 90°


class Junctions:
    def __init__(self, mesh: HoldMesh, ship: Ship) -> None:
        roles: dict[str, str] = {strake.name: strake.role for strake in ship.strakes}
        self.mesh, self._pieces = mesh, np.array([piece_of(part, roles) for part in mesh.parts])

    def elements(self, *pieces: str) -> Bools:
        return np.isin(self._pieces, pieces)[self.mesh.part]

    def shells(self, *pieces: str) -> Bools:
        return self.elements(*pieces)[: len(self.mesh.shell_property)]

    def rods(self, *pieces: str) -> Bools:
        return self.elements(*pieces)[len(self.mesh.shell_property) :]

    def meeting(self, *pieces: str) -> Bools:
        """The nodes that all of these pieces have."""
        model, found = self.mesh.model, np.zeros((len(pieces), len(self.mesh.nodes)), dtype=bool)
        for has, piece in zip(found, pieces, strict=True):
            has[model.shells[self.shells(piece)]] = has[model.rods[self.rods(piece)]] = True
        return np.asarray(found.all(axis=0))

    def around(self, node: int) -> Bools:
        """The shells that have a node."""
        return np.asarray((self.mesh.model.shells == node).any(axis=1))

    def welds(self, plate: str, other: str) -> Welds:
        mesh = self.mesh
        mine, theirs = (np.flatnonzero(self.shells(role)) for role in (plate, other))
        (pairs, owner), (other_pairs, other_owner) = (edges(mesh.model.shells[shells]) for shells in (mine, theirs))
        _, partner, at = np.intersect1d(edge_keys(other_pairs), edge_keys(pairs), return_indices=True)
        shared = np.flatnonzero(np.isin(edge_keys(pairs), edge_keys(pairs[at])))
        partner = partner[np.searchsorted(edge_keys(pairs[at]), edge_keys(pairs[shared]))]
        shell, across = mine[owner[shared]], theirs[other_owner[partner]]
        direction = unit(np.diff(mesh.nodes[pairs[shared]], axis=1)[:, 0])
        angle = np.degrees(np.arccos(np.abs((mesh.normals[shell] * mesh.normals[across]).sum(axis=1)).clip(max=1)))
        return Welds(pairs[shared].ravel(), *(np.repeat(column, 2, axis=0) for column in (shell, direction, angle)))

    def worst_of_each_kind(self, nodes: Ints, severity: Floats, most: int) -> list[int]:
        """The worst node of each way in which the junction is built, for the `most` worst ways."""
        plating = self.mesh.is_plating
        worst: dict[frozenset[int], int] = {}
        for node in nodes[np.argsort(-severity, kind="stable")].tolist():
            if len(worst) == most:
                break
            worst.setdefault(frozenset(self.mesh.part[: len(plating)][self.around(node) & plating].tolist()), node)
        return list(worst.values())


def in_middle_hold(layout: Layout, points: Floats) -> Bools:
    """Whether points of the model lie between the outer faces of the middle hold's bulkheads, and in the cargo area."""
    section = np.column_stack([np.abs(points[:, 1]), points[:, 2]])
    aft, fore = layout.on_face(0, AFT, section)[:, 0], layout.on_face(1, FORE, section)[:, 0]
    ship = layout.ship
    aft = np.maximum(aft, ship.particulars.holds_start - layout.offset)
    fore = np.minimum(fore, ship.aft_end(0) - layout.offset)
    return np.asarray((points[:, 0] > aft - SAME_PLACE) & (points[:, 0] < fore + SAME_PLACE))


def is_modelled(layout: Layout, pick: PickedPlace) -> bool:
    """Whether a place of the user's lies in the model's middle hold."""
    return bool(in_middle_hold(layout, np.array([[pick.x - layout.offset, pick.y, pick.z]]))[0])


def region_reach(layout: Layout) -> float:
    """A local model's reach in m, which takes in the next floor each way so that longitudinals span whole bays."""
    return max(layout.ship.particulars.floor_spacing, 3 * layout.frame_spacing)
