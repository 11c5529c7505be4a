"""First estimates of what a failing member needs, from the inputs of its own checks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from midship.assessment.results import Assessment
from midship.checks.check import Check
from midship.checks.loading import FLOATING
from midship.checks.loading import KINDS as LOADING_KINDS
from midship.checks.stresses import von_mises
from midship.report.governing import inputs, worst_by
from midship.report.wording import short
from midship.rules.members import Form
from midship.rules.plate_buckling import johnson_ostenfeld

PLATE_STEP = 0.5  # mm
GREATEST_GAIN = 2.0  # beyond this more steel is the wrong cure, and the estimate is worthless
# What cures a check that is not of a hold model. One whose value falls in proportion takes the percentage.
_CURES = {
    "section-modulus": "modulus + {} %",
    "inertia": "inertia + {} %",
    "hull-shear": "thickness + {} %",
    "ultimate": "capacity + {} %",
    **dict.fromkeys(LOADING_KINDS, "other loading or limit"),
    "slenderness": "stockier stiffener",
    "fine-mesh": "thicker insert",
    "fatigue-stiffener": "better detail or profile",
    "fatigue-spectral": "better detail or profile",
    "fatigue-hot-spot": "thicker insert, or grind",
    "hatch-corner": "larger 2:1 ellipse",
    "stiffener-modulus": "modulus + {} %",
    "plate-thickness": "thickness + {} %",
}


@dataclass(frozen=True)
class Amendment:
    worst: Check
    deciding: Check  # the one that asks for most steel
    thickness: float | None  # mm; None for a profile or face plate
    gain: float  # factor on the thickness or section; inf if that is no cure

    @property
    def proposal(self) -> str:
        if self.deciding.quantity == FLOATING:
            return "it sinks: other loading"
        if self.deciding.kind in _CURES:
            return _CURES[self.deciding.kind].format(math.ceil(100 * (self.gain - 1)))
        if self.gain > GREATEST_GAIN:
            if self.deciding.kind == "buckling":
                return "more stiffeners"
            return "stronger hull girder" if is_combined(self.deciding) else "more support"
        if self.thickness is None:
            return f"section + {math.ceil(100 * (self.gain - 1))} %"
        needed = PLATE_STEP * math.ceil(self.thickness * self.gain / PLATE_STEP - 1e-9)
        return f"{short(self.thickness)} → {short(needed)} mm"


def amendments(assessment: Assessment) -> list[Amendment]:
    """One for each member that fails in the hold models, and one for each other kind that it fails; worst first."""
    meshes = {result.model.name: result.model.mesh for result in assessment.models}
    failing = [check for check in assessment.hold_checks if not check.passes]
    by_criterion = worst_by(failing, lambda check: (check.member, check.model, check.quantity, check.clause))
    found = []
    for member, worst in worst_by(failing, lambda check: check.member).items():
        deciding = max((check for check in by_criterion.values() if check.member == member), key=needed_gain)
        mesh = meshes[deciding.model]
        part = mesh.parts[mesh.part[deciding.element]]
        is_profile = part.form in (Form.STIFFENER, Form.FACE_PLATE)
        found.append(Amendment(worst, deciding, None if is_profile else part.thickness, needed_gain(deciding)))
    others = (check for part in assessment.parts for check in part.checks if not check.passes)
    found += [Amendment(check, check, None, check.utilisation) for check in worst_by(others, subject).values()]
    return sorted(found, key=lambda amendment: -amendment.worst.utilisation)


def subject(check: Check) -> tuple[str, str]:
    """What one amendment is about."""
    return check.member, check.kind if check.kind in _CURES else ""


def is_combined(check: Check) -> bool:
    return check.quantity.startswith("combined")


def needed_gain(check: Check) -> float:
    """The factor on a member's thickness at which the check would just pass; inf if there is none."""
    return _gain_against_buckling(check) if check.kind == "buckling" else _gain_against_yield(check)


def _gain_against_yield(check: Check) -> float:
    """Local stress falls as the thickness grows. Hull girder stress does not, as one member barely moves it."""
    given = inputs(check)
    bending = np.array([given.get(f"hull girder {name}", 0.0) for name in ("σ1", "σ2", "τ")])
    fixed = float(von_mises(bending) if "von Mises" in check.quantity else np.abs(bending[:2]).max())
    return (check.value - fixed) / (check.limit - fixed) if fixed < check.limit else math.inf


def _gain_against_buckling(check: Check) -> float:
    """σc grows with the square of a flat panel's thickness, and at least in proportion to a curved one's."""
    given = inputs(check)
    thickness, corroded = given["thickness"], given["corroded thickness"]
    added = PLATE_STEP * np.arange(1, GREATEST_GAIN * thickness / PLATE_STEP)
    growth = 1 + added / corroded
    elastic = given["elastic critical stress σc"] * growth ** (1 if "radius" in given else 2)
    limit = johnson_ostenfeld(elastic, given["yield stress σo"]) / given["required factor λ"]
    enough = (check.value if is_combined(check) else check.value / growth) <= limit
    return float(1 + added[enough][0] / thickness) if enough.any() else math.inf
