"""First estimates of what a failing member needs, from the inputs of its own checks."""

from __future__ import annotations

import math
from dataclasses import dataclass

from midship.report.wording import short
from midship.results.assessment import Assessment
from midship.results.check import Check
from midship.results.governing import worst_by
from midship.rules.iacs_ur.loading.part import FLOATING
from midship.rules.iacs_ur.loading.part import KINDS as LOADING_KINDS
from midship.rules.lr_sda_2004.holds.estimates import GREATEST_GAIN, PLATE_STEP, is_combined, needed_gain
from midship.structure.parts import Form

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
