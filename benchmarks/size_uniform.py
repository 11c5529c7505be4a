"""Strengthening as it is done by hand, for benchmarks/size.py: each failing group of members is thickened uniformly.

The groups are the structural items of SDA's tables of criteria. Every plate of a failing group gets the same
increase, a failing stiffener takes the next profile, and the ship is solved again. Each increase is half of what
the excess asks for, so the passing ship is approached from below.
"""

import math
from collections import defaultdict

from midship.design import prepare
from midship.results.governing import worst_by
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.sensitivity.catalogue import PLATE_STEP, modulus
from midship.sensitivity.constraints import subject
from midship.structure.parts import Group

# A utilisation falls at most with this power of the thickness.
_POWERS = {"buckling": 3, "stress": 1}
_MOST_SOLVES = 30


def thicken_uniformly(found, solve):
    """Yields each assessment, up to one that passes. `found` is an Inventory without inserts or added stiffeners."""
    groups = _plates_by_group(found)
    choice, assessment = dict(found.given), found.first
    for _ in range(_MOST_SOLVES):
        failing = [check for check in worst_by(assessment.checks, subject).values() if not check.passes]
        more = defaultdict(int)
        for check in failing:
            for key, steps in _cures(check, found, choice, groups):
                more[key] = max(more[key], steps)
        grown = {key: min(step + more[key], len(key.steps) - 1) for key, step in choice.items()}
        if grown == choice:
            return
        choice, assessment = grown, solve(prepare(found.written(grown)))
        yield assessment


def _plates_by_group(found):
    groups = defaultdict(set)
    for part in (part for result in hold_models(found.first) for part in result.model.mesh.parts):
        sizes = (member.size for member in found.members.get(part.member, ()))
        groups[part.group] |= {key for key in sizes if key.what == "thickness"}
    return groups


def _cures(check, found, choice, groups):
    own = [member.size for member in found.members.get(check.member, ())]
    power = _POWERS.get(check.kind, 1)
    if not own or check.kind in ("section-modulus", "inertia", "ultimate"):
        is_low = "hogging" in check.quantity if check.kind == "ultimate" else "bottom" in check.member
        yield from ((key, 1) for key in groups[Group.BOTTOM if is_low else Group.DECK])
    for key in own:
        if key.what == "profile":
            least = check.utilisation * modulus(key.value(choice))
            yield key, max(sum(modulus(each) < least for each in key.steps[choice[key] + 1 :]), 1)
            continue
        steps = max(math.floor(key.value(choice) * (check.utilisation ** (1 / power) - 1) / 2 / PLATE_STEP), 1)
        yield from ((each, steps) for each in next((each for each in groups.values() if key in each), {key}))
