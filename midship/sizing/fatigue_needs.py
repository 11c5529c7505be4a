"""What the fatigue checks ask of longitudinals, inserts and the deck."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from midship.results.assessment import Assessment
from midship.results.check import Check
from midship.results.governing import inputs, worst_by
from midship.rules.csr_bc_2006.hatch_corners.sensitivities import hatch_corner_constraints
from midship.rules.csr_bc_2006.longitudinals.part import LongitudinalsResult
from midship.sensitivity.catalogue import modulus
from midship.sensitivity.constraints import DAMAGE_SLOPE, Constraint, GirderSensitivity
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.inventory import Inventory
from midship.sensitivity.variables import Choice
from midship.sizing.hot_spots import detail_of

_LONGITUDINAL = re.compile(r"(, no\. \d+| longitudinal at \[[^]]*\](, \w+)?)$")  # what follows the strake's name


def fatigue_constraints(
    assessment: Assessment, found: Inventory, choice: Choice, girder: GirderSensitivity, exponents: Exponents
) -> Iterator[Constraint]:
    damages = [
        damage_check
        for damage_check in assessment.checks
        if damage_check.quantity.endswith("fatigue damage") and damage_check.value > 0.02
    ]
    for check in worst_by(damages, lambda damage_check: (damage_check.member, damage_check.quantity)).values():
        if check.kind in ("fatigue-stiffener", "fatigue-spectral"):
            yield from _of_longitudinal(check, assessment, found, choice, girder)
        elif check.kind == "fatigue-hot-spot":
            yield from _of_hot_spot(check, found, choice, exponents)
    if corners := [damage_check for damage_check in damages if damage_check.kind == "hatch-corner"]:
        yield from hatch_corner_constraints(corners, found, choice)


def _of_longitudinal(
    check: Check, assessment: Assessment, found: Inventory, choice: Choice, girder: GirderSensitivity
) -> Iterator[Constraint]:
    stress = check.utilisation ** (1 / DAMAGE_SLOPE)
    longitudinal = check.member.removesuffix(", local model")
    members = found.members.get(f"{_LONGITUDINAL.sub('', longitudinal)}: longitudinals", ())
    bending, forced = _shares(check, longitudinal, assessment)
    for key in (member.size for member in members):
        moduli, heights = np.array([(modulus(profile), profile.height) for profile in key.steps]).T
        # A deeper profile takes more stress from the displacement that the webs force on it.
        local = (1 - bending - forced) * moduli[choice[key]] / moduli + forced * heights / heights[choice[key]]
        yield girder.shared(check, key, stress * (bending + local), stress * bending)


def _shares(check: Check, longitudinal: str, assessment: Assessment) -> tuple[float, float]:
    """Of the stress range, from hull girder bending and from relative displacement."""
    result = assessment.part(LongitudinalsResult)
    if check.quantity == "fatigue damage" and result and result.details:
        row, chain = result.details.of(longitudinal)[0], result.details.chain
        at = row, chain.damages[row].argmax()
        parts = (
            chain.range_parts[load][at] / chain.stress_range[at] for load in ("hull girder", "relative displacement")
        )
        bending, forced = (float(np.clip(share, 0, 1)) for share in parts)
        return bending, forced
    # A tanker's check lists each range, and then its combination factor.
    ranges = [
        (a.name, abs(a.value * b.value)) for a, b in pairwise(check.inputs) if a.name in ("S_v", "S_h", "S_e", "S_i")
    ]
    total = sum(value for _, value in ranges)
    return (sum(value for name, value in ranges if name in ("S_v", "S_h")) / total if total else 0.5), 0.0


def _of_hot_spot(check: Check, found: Inventory, choice: Choice, exponents: Exponents) -> Iterator[Constraint]:
    plates = found.members.get(check.member.partition(": ")[2], ())
    key = found.hot_spots.get(detail_of(check)) or next((plate.size for plate in plates), None)
    if key is None:
        return
    sizes = np.array([step if key.what == "thickness" else step.web_thickness for step in key.steps])
    present = max(inputs(check).get("thickness as built", 0), sizes[choice[key]])
    if present > sizes[choice[key]]:  # the plate is thicker than the insert
        sizes = np.maximum(sizes, present)
    stress = check.utilisation ** (1 / DAMAGE_SLOPE)
    power = exponents.of_hot_spot(detail_of(check), check.member, present, stress)
    yield Constraint(check, {key: np.log(stress) + power * np.log(present / sizes)})
