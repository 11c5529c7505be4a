"""First estimates of the thickness that a failing member of a hold model needs."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from midship.analysis.stresses import von_mises
from midship.report.wording import short
from midship.results.check import Check
from midship.results.governing import worst_by
from midship.results.part import Estimate
from midship.rules.lr_sda_2004.holds.plate_buckling import johnson_ostenfeld
from midship.rules.lr_sda_2004.holds.yielding import VON_MISES, girder_stress
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form

PLATE_STEP = 0.5  # mm
GREATEST_GAIN = 2.0  # beyond this more steel is the wrong cure, and the estimate is worthless


def estimate(failing: tuple[Check, ...], meshes: Mapping[str, HoldMesh]) -> Estimate:
    """What one member needs, from its failing checks and the meshes of their models by name."""
    by_criterion = worst_by(failing, lambda check: (check.model, check.symbol, check.combined, check.clause))
    deciding = max(by_criterion.values(), key=needed_gain)
    mesh = meshes[deciding.model]
    piece = mesh.parts[mesh.part[deciding.element]]
    is_profile = piece.form in (Form.STIFFENER, Form.FACE_PLATE)
    return Estimate(failing, deciding, proposal(deciding, None if is_profile else piece.thickness))


def proposal(check: Check, thickness: float | None) -> str:
    """What would just cure a failing check, of a plate of this thickness in mm or else of a profile."""
    gain = needed_gain(check)
    if gain > GREATEST_GAIN and check.kind == "buckling":
        return "more stiffeners"
    if gain > GREATEST_GAIN:
        return "stronger hull girder" if check.combined else "more support"
    if thickness is None:
        return f"section + {math.ceil(100 * (gain - 1))} %"
    needed = PLATE_STEP * math.ceil(thickness * gain / PLATE_STEP - 1e-9)
    return f"{short(thickness)} → {short(needed)} mm"


def needed_gain(check: Check) -> float:
    """The factor on a member's thickness at which the check would just pass; inf if there is none."""
    return _gain_against_buckling(check) if check.kind == "buckling" else _gain_against_yield(check)


def _gain_against_yield(check: Check) -> float:
    """Local stress falls as the thickness grows. Hull girder stress does not, as one member barely moves it."""
    bending = girder_stress(check)
    fixed = float(von_mises(bending) if check.symbol in VON_MISES else np.abs(bending[:2]).max())
    return (check.value - fixed) / (check.limit - fixed) if fixed < check.limit else math.inf


def _gain_against_buckling(check: Check) -> float:
    """σc grows with the square of a flat panel's thickness, and at least in proportion to a curved one's."""
    thickness, corroded = check["t"], check["t_corroded"]
    added = PLATE_STEP * np.arange(1, GREATEST_GAIN * thickness / PLATE_STEP)
    growth = 1 + added / corroded
    elastic = check["sigma_c"] * growth ** (1 if "R" in check else 2)
    limit = johnson_ostenfeld(elastic, check["sigma_o"]) / check["lambda"]
    enough = (check.value if check.combined else check.value / growth) <= limit
    return float(1 + added[enough][0] / thickness) if enough.any() else math.inf
