"""The details of primary members (CSR-BC Ch 8 Sec 1 Table 1), their nominal stresses, and the places that are worst."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.errors import InputError
from midship.premises import Premise
from midship.results.check import Step
from midship.rules.csr_bc_2006.damage.chain import DamageChain, Details, damage_chain
from midship.rules.csr_bc_2006.damage.factors import COATING, NOTCH, NOTCH_GROUND
from midship.rules.csr_bc_2006.hot_spots import formulae as rule
from midship.rules.csr_bc_2006.hot_spots.formulae import principal_angle, range_and_mean
from midship.rules.csr_bc_2006.loads.model import CASES, FatigueModel
from midship.rules.csr_bc_2006.loads.motions import PAIRS
from midship.ship.fatigue.hot_spots import DetailName
from midship.solvers.stress import membrane_stress
from midship.structure.local.junctions import Junctions, in_middle_hold, is_modelled
from midship.structure.mesh import SAME_PLACE
from midship.structure.parts import MemberPiece

KIND = "fatigue-hot-spot"
PAIR_NAMES = tuple(f"{first.wave} from starboard" if first.weather < 0 else first.wave for first, _ in PAIRS)
FIRST, SECOND = np.array([[CASES.index(case) for case in pair] for pair in PAIRS]).T
BACKING = (
    "web",
    "girder",
    "stringer",
    "diaphragm",
    "frame bracket",
    "backing bracket",
)


_K0_FORMULA = Premise(
    "K0 formula",
    "recalled",
    f"Outside the slopes and thicknesses of its Table 1, K0 ({rule.SIMPLIFIED}) is by a recalled formula.",
)
_KNUCKLE_FORMULAE = Premise(
    "simplified knuckle",
    "recalled",
    "K_gl is taken as the product of K0 to K4, and the nominal stress as that across the knuckle in the inner "
    f"bottom at the floor. The equation and the figure of {rule.SIMPLIFIED} could not be read.",
)
_USUAL_CONCENTRATION = 3.0  # brings nominal stresses to the part of the S-N curve that matters; it only ranks places
_FARTHEST_PICK = 2.0  # m


@dataclass(frozen=True)
class Detail:
    """A kind of hot spot, by the pieces of `structure.local.junctions` that meet there."""

    name: DetailName
    meeting: tuple[str, ...]  # the pieces that have a node at the hot spot
    joints: tuple[tuple[str, str], ...]  # each plate that is read, with the one that it is welded to

    @property
    def plates(self) -> tuple[str, ...]:
        return tuple(plate for plate, _ in self.joints)

    @property
    def is_frame_end(self) -> bool:
        return "frame" in self.meeting


def _both(first: str, second: str) -> tuple[tuple[str, str], ...]:
    return (first, second), (second, first)


def _on_stool(name: DetailName, stool: str) -> Detail:
    shelf = f"{stool} shelf"
    return Detail(name, ("corrugation", shelf, stool), (*_both("corrugation", shelf), (stool, shelf)))


KNUCKLE = Detail("inner bottom to hopper", ("inner bottom", "hopper", "web"), _both("inner bottom", "hopper"))
DETAILS = (
    KNUCKLE,
    Detail(
        "inner bottom to lower stool", ("inner bottom", "lower stool", "girder"), _both("inner bottom", "lower stool")
    ),
    _on_stool("corrugation to lower stool", "lower stool"),
    _on_stool("corrugation to upper stool", "upper stool"),
    Detail("frame to hopper", ("frame", "hopper"), (("hopper", "frame bracket"),)),
    Detail("frame to topside", ("frame", "topside"), (("topside", "frame bracket"),)),
    Detail("inner side to hopper", ("inner side", "hopper", "web"), _both("inner side", "hopper")),
)


def notch_factor(model: FatigueModel, detail: Detail) -> float:
    """K_f of a fillet weld (Ch 8 Sec 2 Table 1)."""
    ground = model.layouts[0].ship.fatigue.hot_spots.is_ground(detail.name, model.hold)
    return (NOTCH_GROUND if ground else NOTCH)["fillet"]


def chain_of(model: FatigueModel, loads: Mapping[str, Floats], details: Details) -> DamageChain:
    """The damage from each load's hot spot stress (details, conditions, cases, 3): across the weld, along it and τ.

    Range and mean are taken along the principal direction of the range (Ch 7 Sec 4 [3.2.1], Ch 8 Sec 3 [2], [3]).
    """
    ship = model.layouts[0].ship
    angle = principal_angle(np.sum([load[:, :, FIRST] - load[:, :, SECOND] for load in loads.values()], axis=0))
    ranges, means = {}, {}
    for name, stress in loads.items():
        ranges[name], means[name] = range_and_mean(stress[:, :, FIRST], stress[:, :, SECOND], angle)
    return damage_chain(
        sum(ranges.values()),
        sum(means.values()),
        details,
        conditions=[condition.name for condition in model.conditions],
        pairs=PAIR_NAMES,
        length=ship.particulars.length,
        notation=ship.notation,
        constants=ship.fatigue.constants,
        range_parts=ranges,
        mean_parts=means,
    )


@dataclass(frozen=True, eq=False)
class SimplifiedKnuckle:
    part: MemberPiece  # of the inner bottom
    factors: tuple[float, ...]  # K0 to K4
    chain: DamageChain  # of one detail
    steps: tuple[Step, ...]
    unconfirmed: tuple[Premise, ...]

    @property
    def factor(self) -> float:
        """The stress concentration factor K_gl."""
        return math.prod(self.factors)


def simplified_knuckle(model: FatigueModel, junctions: Junctions, node: int) -> SimplifiedKnuckle:
    mesh, ship = model.mesh, model.layouts[0].ship
    keys, given = ship.fatigue.hot_spots, ship.fatigue.hot_spots.of_detail(KNUCKLE.name, model.hold)
    around = junctions.around(node)
    plates, slopes, webs = (np.flatnonzero(around & junctions.shells(role)) for role in KNUCKLE.meeting)
    plate = plates[mesh.model.thickness[plates].argmin()]
    part = mesh.parts[mesh.part[plate]]
    gross = max(part.thickness, given.insert or 0)
    thickness = float(mesh.model.thickness[plate] + gross - part.thickness)
    web = max(min(mesh.parts[part_index].thickness for part_index in mesh.part[webs]), given.web_insert or 0)
    angle = math.degrees(math.acos(min(abs(mesh.normals[slopes[0], 2]), 1)))
    factors = rule.knuckle_factors(angle, thickness, web >= gross, keys.knuckle, keys.constants)

    stress = np.zeros((1, len(model.conditions), model.target_moments().shape[1], 3))
    stress[0, ..., 0] = math.prod(factors) * _nominal_stress(model, junctions, node)
    details = Details(notch_factor(model, KNUCKLE), COATING["ballast"], part.yield_stress, thickness)
    steps = (
        Step("t_net", thickness, "mm", label="net thickness"),
        Step("theta", angle, "°", label="slope of the hopper"),
        *(Step(f"K{index}", concentration, "", rule.SIMPLIFIED) for index, concentration in enumerate(factors)),
    )
    premises = [_KNUCKLE_FORMULAE]
    if not rule.in_k0_table(angle, thickness):
        premises.append(_K0_FORMULA)
    if keys.knuckle.radius:
        premises += keys.constants.unconfirmed("k1_tight_bend", "k1_wide_bend")
        if keys.knuckle.longitudinal_rib:
            premises += keys.constants.unconfirmed("k3_tight_bend", "k3_wide_bend")
    chain = chain_of(model, {"all loads": stress}, details)
    return SimplifiedKnuckle(part, tuple(factors), chain, steps, tuple(premises))


def _nominal_stress(model: FatigueModel, junctions: Junctions, node: int) -> Floats:
    """Transverse stress (conditions, cases) in the inner bottom, as the mean of both sides of the floor."""
    mesh, layout = model.mesh, model.layouts[0]
    x, y, _ = mesh.nodes[node]
    at_floor = (np.abs(mesh.corners[..., 0] - x) < SAME_PLACE).any(axis=1)
    shells = np.flatnonzero(junctions.shells("inner bottom") & at_floor)
    used, corners = np.unique(mesh.model.shells[shells], return_inverse=True)
    piece = replace(mesh.model, nodes=mesh.model.nodes[used], shells=corners.reshape(-1, 4))
    moved = model.displacements("direct", x + layout.offset, used)
    across = np.broadcast_to((0.0, 1.0, 0.0), (len(shells), 3))
    stress = membrane_stress(piece, moved.reshape(-1, len(used), 3), across)[..., 0]
    inboard, row = np.unique(((y - mesh.centres[shells, 1]) * np.sign(y)).round(3), return_inverse=True)
    rows = np.array([np.bincount(row, component) / np.bincount(row) for component in stress])
    near, far = np.array(
        [np.interp(np.array([1.5, 2.5]) * layout.frame_spacing, inboard, profile) for profile in rows]
    ).T
    return rule.nominal_stress(near, far).reshape(moved.shape[:2])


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
    """The nodes of each side. Seas come from both, so a symmetrical ship's port side stands for starboard too."""
    to_port = model.mesh.nodes[nodes, 1] > -SAME_PLACE
    sides = (nodes[to_port], nodes[~to_port])[: 1 if model.layouts[0].ship.symmetrical else 2]
    return [side for side in sides if len(side)]


def _nominal_damage(model: FatigueModel, junctions: Junctions, detail: Detail, nodes: Ints) -> Floats:
    """The greatest damage at each node from the membrane stress across a weld in the coarse elements there."""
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
    yield_stress = mesh.of_property(lambda shell_property: shell_property.part.yield_stress)[shell]
    details = Details(NOTCH["fillet"], COATING["hold"], yield_stress, mesh.model.thickness[shell])
    damage = np.zeros(len(mesh.nodes))
    np.maximum.at(damage, node, chain_of(model, {"all": _USUAL_CONCENTRATION * stress}, details).damage)
    return damage[nodes]
