"""What the fatigue checks ask of longitudinals, inserts and the deck."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from midship.assessment.fatigue.corner_stresses import thickest_closing
from midship.assessment.fatigue.hatch_corners import assess_hatch_corners
from midship.assessment.fatigue.longitudinals import LongitudinalsResult
from midship.assessment.results import Assessment
from midship.checks.check import Check
from midship.design import prepare
from midship.report.governing import inputs, worst_by
from midship.sizing.hot_spots import detail_of
from midship.sizing.inventory import Inventory
from midship.sizing.keys import Choice, Key
from midship.sizing.ladders import modulus
from midship.sizing.needs import Girder, Need
from midship.sizing.powers import Powers

_SLOPE = 4.0  # damage grows with about this power of the stress range
_TRIAL_STEPS = 4
_LONGITUDINAL = re.compile(r"(, no\. \d+| longitudinal at \[[^]]*\](, \w+)?)$")  # what follows the strake's name


def fatigue_needs(
    assessment: Assessment, found: Inventory, choice: Choice, girder: Girder, powers: Powers
) -> Iterator[Need]:
    damages = [
        damage_check
        for damage_check in assessment.checks
        if damage_check.quantity.endswith("fatigue damage") and damage_check.value > 0.02
    ]
    for check in worst_by(damages, lambda damage_check: (damage_check.member, damage_check.quantity)).values():
        if check.kind in ("fatigue-stiffener", "fatigue-spectral"):
            yield from _of_longitudinal(check, assessment, found, choice, girder)
        elif check.kind == "fatigue-hot-spot":
            yield from _of_hot_spot(check, found, choice, powers)
    if corners := [damage_check for damage_check in damages if damage_check.kind == "hatch-corner"]:
        yield from _of_hatch_corners(corners, found, choice)


def _of_longitudinal(
    check: Check, assessment: Assessment, found: Inventory, choice: Choice, girder: Girder
) -> Iterator[Need]:
    stress = check.utilisation ** (1 / _SLOPE)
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


def _of_hot_spot(check: Check, found: Inventory, choice: Choice, powers: Powers) -> Iterator[Need]:
    plates = found.members.get(check.member.partition(": ")[2], ())
    key = found.hot_spots.get(detail_of(check)) or next((plate.size for plate in plates), None)
    if key is None:
        return
    sizes = np.array([step if key.what == "thickness" else step.web_thickness for step in key.steps])
    present = max(inputs(check).get("thickness as built", 0), sizes[choice[key]])
    if present > sizes[choice[key]]:  # the plate is thicker than the insert
        sizes = np.maximum(sizes, present)
    stress = check.utilisation ** (1 / _SLOPE)
    power = powers.of_hot_spot(detail_of(check), check.member, present, stress)
    yield Need(check, {key: np.log(stress) + power * np.log(present / sizes)})


def _of_hatch_corners(corners: list[Check], found: Inventory, choice: Choice) -> Iterator[Need]:
    """Their checks are quick, so each plate's effect is found by trying it."""
    names = ["cross deck", "hatch end beam", *(strake.name for strake in found.ship.strakes if strake.role == "deck")]
    keys = [member.size for name in names for member in found.members[name] if len(member.size.steps) > 1]
    if all(check.passes for check in corners) and not any(choice[key] for key in keys):
        return
    present = {check.member: check.utilisation for check in corners}
    terms: dict[str, dict[Key, np.ndarray]] = {member: {} for member in present}

    def changes(key: Key, step: int) -> dict[str, float]:
        trial = assess_hatch_corners(prepare(found.written({**choice, key: step})))
        damages = {check.member: check.utilisation for check in trial.checks}
        return {member: np.log(damages[member] / damage) / _SLOPE for member, damage in present.items()}

    for key in keys:
        growth, last = np.log(np.array(key.steps) / key.value(choice)), len(key.steps) - 1
        if key.member == "cross deck":
            # Its effect turns where it becomes thicker than the side shell.
            turn = min(int(np.searchsorted(key.steps, thickest_closing(found.written(choice)))), last)
            steps = sorted({0, max(turn - 1, 0), turn, last, choice[key]})
            tried = [changes(key, step) for step in steps]
            for member in present:
                terms[member][key] = np.interp(growth, growth[steps], [change[member] for change in tried])
        else:
            step = max(choice[key] - _TRIAL_STEPS, 0) if choice[key] else min(_TRIAL_STEPS, last)
            for member, change in changes(key, step).items():
                terms[member][key] = change * growth / growth[step]
    yield from (Need(check, terms[check.member], offset=float(np.log(check.utilisation)) / _SLOPE) for check in corners)
