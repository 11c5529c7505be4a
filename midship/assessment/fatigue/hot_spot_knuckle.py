"""The hopper knuckle by the simplified method of CSR-BC Ch 7 Sec 4 [3.3]."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.hot_spot_details import KNUCKLE, chain_of, notch_factor
from midship.assessment.fatigue.model import FatigueModel
from midship.checks.check import Step
from midship.rules import hot_spot as rule
from midship.rules.fatigue.damage import DamageChain, Details
from midship.rules.fatigue.factors import COATING
from midship.solvers.stress import membrane_stress
from midship.structure.local.junctions import Junctions
from midship.structure.mesh import SAME_PLACE
from midship.structure.parts import Part

K0_FORMULA, KNUCKLE_FORMULAE = "K0 formula", "simplified knuckle"
BASIS = {
    K0_FORMULA: f"Outside the slopes and thicknesses of its Table 1, K0 ({rule.SIMPLIFIED}) is by a recalled formula.",
    KNUCKLE_FORMULAE: f"K_gl is taken as the product of K0 to K4, and the nominal stress as that across the knuckle in "
    f"the inner bottom at the floor. The equation and the figure of {rule.SIMPLIFIED} could not be read.",
}


@dataclass(frozen=True, eq=False)
class SimplifiedKnuckle:
    part: Part  # of the inner bottom
    factor: float  # K_gl
    chain: DamageChain  # of one detail
    steps: tuple[Step, ...]
    unconfirmed: tuple[str, ...]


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

    factor = math.prod(factors)
    stress = np.zeros((1, len(model.conditions), model.target_moments().shape[1], 3))
    stress[0, ..., 0] = factor * _nominal_stress(model, junctions, node)
    details = Details(notch_factor(model, KNUCKLE), COATING["ballast"], part.yield_stress, thickness)
    steps = (
        Step("net thickness", thickness, "mm"),
        Step("slope of the hopper", angle, "°"),
        *(Step(f"K{index}", concentration, "", rule.SIMPLIFIED) for index, concentration in enumerate(factors)),
    )
    bent = ("k1", "k3")[: 1 + keys.knuckle.longitudinal_rib] if keys.knuckle.radius else ()
    constants = [f"{symbol}_{bend}_bend" for symbol in bent for bend in ("tight", "wide")]
    unconfirmed = (
        KNUCKLE_FORMULAE,
        *(K0_FORMULA,) * (not rule.in_k0_table(angle, thickness)),
        *(keys.constants.unconfirmed(*constants) if constants else ()),
    )
    return SimplifiedKnuckle(part, factor, chain_of(model, {"all loads": stress}, details), steps, unconfirmed)


def _nominal_stress(model: FatigueModel, junctions: Junctions, node: int) -> Floats:
    """(conditions, cases): athwartships in the inner bottom, as the mean of both sides of the floor."""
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
