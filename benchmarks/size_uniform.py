"""Strengthening as it is done by hand, for benchmarks/size.py: each failing group of members is thickened uniformly.

The groups are the structural items of SDA's tables of criteria. Every plate of a failing group gets the same
increase, a failing stiffener takes the next profile, and the ship is solved again. Each increase is half of what
the excess asks for, so the passing ship is approached from below.
"""

import math
from collections import defaultdict

from midship.design import prepare
from midship.results.governing import subject, worst_by
from midship.rules.csr_bc_2006.hull_girder.bending import ULTIMATE_MOMENTS
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.sensitivity.catalogue import PLATE_STEP, modulus
from midship.structure.parts import Group

# A utilisation falls at most with this exponent of the thickness.
_EXPONENTS = {"buckling": 3, "stress": 1}
_MOST_SOLVES = 30


def thicken_uniformly(inventory, solve):
    """Yields each assessment, up to one that passes. The inventory has no inserts or added stiffeners."""
    groups = _plates_by_group(inventory)
    choice, assessment = dict(inventory.given), inventory.first
    for _ in range(_MOST_SOLVES):
        failing = [check for check in worst_by(assessment.checks, subject).values() if not check.passes]
        more = defaultdict(int)
        for check in failing:
            for variable, steps in _cures(check, inventory, choice, groups):
                more[variable] = max(more[variable], steps)
        grown = {variable: min(step + more[variable], len(variable.steps) - 1) for variable, step in choice.items()}
        if grown == choice:
            return
        choice, assessment = grown, solve(prepare(inventory.written(grown)))
        yield assessment


def _plates_by_group(inventory):
    groups = defaultdict(set)
    for part in (part for result in hold_models(inventory.first) for part in result.model.mesh.parts):
        sizes = (member.size for member in inventory.members.get(part.member, ()))
        groups[part.group] |= {variable for variable in sizes if variable.what == "thickness"}
    return groups


def _cures(check, inventory, choice, groups):
    own = [member.size for member in inventory.members.get(check.member, ())]
    exponent = _EXPONENTS.get(check.kind, 1)
    if not own or check.kind in ("section-modulus", "inertia", "ultimate"):
        is_low = check.symbol == ULTIMATE_MOMENTS[0] if check.kind == "ultimate" else check.location_m[2] < 1
        yield from ((variable, 1) for variable in groups[Group.BOTTOM if is_low else Group.DECK])
    for variable in own:
        if variable.what == "profile":
            least = check.utilisation * modulus(variable.value(choice))
            yield variable, max(sum(modulus(profile) < least for profile in variable.steps[choice[variable] + 1 :]), 1)
            continue
        steps = max(math.floor(variable.value(choice) * (check.utilisation ** (1 / exponent) - 1) / 2 / PLATE_STEP), 1)
        plates = next((group for group in groups.values() if variable in group), {variable})
        yield from ((plate, steps) for plate in plates)
