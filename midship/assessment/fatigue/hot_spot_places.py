"""Picks the places of each detail that the three-hold model shows to be worst."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.assessment.fatigue.hot_spot_details import KNUCKLE, Detail, chain_of
from midship.assessment.fatigue.hot_spot_knuckle import simplified_knuckle
from midship.assessment.fatigue.model import FatigueModel
from midship.errors import InputError
from midship.rules.fatigue.damage import Details
from midship.rules.fatigue.factors import COATING, NOTCH
from midship.solvers.stress import membrane_stress
from midship.structure.local.junctions import Junctions, in_middle_hold, is_modelled
from midship.structure.mesh import SAME_PLACE

_USUAL_CONCENTRATION = 3.0  # brings nominal stresses to the part of the S-N curve that matters; it only ranks places
_FARTHEST_PICK = 2.0  # m


class Place(NamedTuple):
    detail: Detail
    number: int
    node: int


def places(model: FatigueModel, junctions: Junctions, detail: Detail) -> Iterator[Place]:
    """The worst places on either side, and the user's own."""
    layout, points = model.layouts[0], model.mesh.nodes
    keys, nodes = layout.ship.fatigue.hot_spots, _nodes(model, junctions, detail)
    if not len(nodes):
        return
    chosen = []
    for side in _by_side(model, nodes):
        chosen += junctions.worst_of_each_kind(side, _nominal_damage(model, junctions, detail, side), keys.most_places)
    for pick in keys.of_detail(detail.name, model.hold).places:
        if is_modelled(layout, pick):
            distances = np.linalg.norm(points[nodes] - (pick.x - layout.offset, pick.y, pick.z), axis=1)
            if distances.min() > _FARTHEST_PICK:
                message = f'the nearest "{detail.name}" is {distances.min():.1f} m away. Pick a place at one.'
                raise InputError(pick.problem(message))
            chosen.append(int(nodes[distances.argmin()]))
    yield from (Place(detail, number, node) for number, node in enumerate(dict.fromkeys(chosen), start=1))


def ways_built(model: FatigueModel, junctions: Junctions, detail: Detail) -> int:
    """The `most_places` that would give each way in which the detail is built a model."""
    sides = _by_side(model, _nodes(model, junctions, detail))
    return max((len(junctions.worst_of_each_kind(side, np.zeros(len(side)), len(side))) for side in sides), default=0)


def _nodes(model: FatigueModel, junctions: Junctions, detail: Detail) -> Ints:
    nodes = np.flatnonzero(junctions.meeting(*detail.meeting))
    return nodes[in_middle_hold(model.layouts[0], model.mesh.nodes[nodes])]


def _by_side(model: FatigueModel, nodes: Ints) -> list[Ints]:
    """The seas come from both sides, so a symmetrical ship's port side stands for its starboard side too."""
    to_port = model.mesh.nodes[nodes, 1] > -SAME_PLACE
    sides = (nodes[to_port], nodes[~to_port])[: 1 if model.layouts[0].ship.symmetrical else 2]
    return [side for side in sides if len(side)]


def _nominal_damage(model: FatigueModel, junctions: Junctions, detail: Detail, nodes: Ints) -> Floats:
    """At each node, the greatest damage from the membrane stress across a weld in the coarse elements there."""
    mesh, knuckle = model.mesh, model.layouts[0].ship.fatigue.hot_spots.knuckle
    if detail is KNUCKLE and (knuckle.simplified or knuckle.radius):
        return np.array([simplified_knuckle(model, junctions, node).chain.damage[0] for node in nodes])
    # At a frame's end it is the bracket's load that stresses the slope.
    found = [junctions.welds(*joint[:: -1 if detail.is_frame_end else 1]) for joint in detail.joints]
    node, shell, direction, _ = (np.concatenate(column) for column in zip(*found, strict=True))
    wanted = np.isin(node, nodes)
    node, shell, direction = node[wanted], shell[wanted], direction[wanted]
    used, corners = np.unique(mesh.model.shells[shell], return_inverse=True)
    piece = replace(mesh.model, nodes=mesh.model.nodes[used], shells=corners.reshape(-1, 4))
    moved = model.displacements("direct", nodes=used)
    stress = membrane_stress(piece, moved.reshape(-1, len(used), 3), np.cross(direction, mesh.normals[shell]))
    stress = np.moveaxis(stress.reshape(*moved.shape[:2], -1, 3), 2, 0)
    yield_stress = mesh.of_skin(lambda skin: skin.part.yield_stress)[shell]
    details = Details(NOTCH["fillet"], COATING["hold"], yield_stress, mesh.model.thickness[shell])
    damage = np.zeros(len(mesh.nodes))
    np.maximum.at(damage, node, chain_of(model, {"all": _USUAL_CONCENTRATION * stress}, details).damage)
    return damage[nodes]
