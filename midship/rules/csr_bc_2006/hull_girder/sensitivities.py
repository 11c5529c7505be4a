"""What the hull girder's own checks ask of the section."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.results.check import Check
from midship.rules.csr_bc_2006.hull_girder.bending import FLANGE_MODULI, ULTIMATE_SAGGING
from midship.rules.iacs_ur.steel import material_factor
from midship.sensitivity.constraints import Conditions, Constraint, GirderSensitivity, merged
from midship.sensitivity.inventory import Inventory
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import Choice, Member
from midship.ship.steel import YIELD_STRESS

KINDS = ("section-modulus", "inertia", "hull-shear", "ultimate")
_SHEAR_POWER = 0.95  # a thicker plate takes a little more of the shear flow


def girder_constraints(checks: Sequence[Check], state: SizingState) -> list[Constraint]:
    return merged(_of_checks(checks, state.inventory, state.choice, state.net))


def _of_checks(
    checks: Sequence[Check], found: Inventory, choice: Choice, girder: GirderSensitivity
) -> Iterator[Constraint]:
    for check in (girder_check for girder_check in checks if girder_check.kind in KINDS and girder_check.value > 0):
        excess, z = float(np.log(check.utilisation)), check.location_m[2]
        if check.kind == "inertia":
            yield girder.constraint(check, girder.gradient(None), {}, offset=excess)
        elif check.kind == "ultimate":
            # The flange in compression gives way first, and the deck is the nearer to yield either way.
            deck, bottom = girder.gradient(girder.depth), girder.gradient(0)
            yield girder.constraint(
                check, deck if check.symbol == ULTIMATE_SAGGING else (deck + bottom) / 2, {}, offset=excess
            )
        elif check.kind == "hull-shear":
            yield from _against_shear(check, found, choice)
        else:
            for when, factor in (constraint for one in _holding_k(check, found) for constraint in _grades(one, check)):
                yield girder.constraint(check, girder.gradient(z), {}, offset=excess + float(np.log(factor)), when=when)


def _against_shear(check: Check, found: Inventory, choice: Choice) -> Iterator[Constraint]:
    net = check["t"]
    for member in found.members.get(check.owner, ()):
        key = member.size
        nets = np.maximum(np.array(key.steps) - key.value(choice) + net, 0.1)
        for when, factor in _grades(member, check):
            yield Constraint(check, {key: np.log(check.utilisation * factor * (net / nets) ** _SHEAR_POWER)}, when=when)


def _holding_k(check: Check, found: Inventory) -> list[Member]:
    """The members whose weakest steel sets a check's material factor."""
    names = [check.owner]
    if check.symbol in FLANGE_MODULI:
        names = [strake.name for strake in found.ship.strakes if strake.role == check.owner]
    return [member for name in names for member in found.members.get(name, ())]


def _grades(member: Member, check: Check) -> Iterator[tuple[Conditions, float]]:
    """Each grade that a member may have, and its material factor over the check's."""
    key = member.grade
    if len(key.steps) == 1:
        yield (), min(float(material_factor(YIELD_STRESS[key.steps[0]])) / check["k"], 1.0)
        return
    for step, grade in enumerate(key.steps):
        yield ((key, step),), float(material_factor(YIELD_STRESS[grade])) / check["k"]
