"""What the checks of the stiffeners ask of their profiles, and of the plating that they stand on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from midship.results.check import Check
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener
from midship.rules.iacs_ur.stiffeners.part import StiffenerResult, requirements
from midship.sensitivity.constraints import FAR, Constraint
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import Choice, DesignVariable, Member
from midship.ship.steel import YIELD_STRESS


def stiffener_constraints(result: StiffenerResult, state: SizingState) -> Iterator[Constraint]:
    """Each key's effect is worked out in full with the others as they are, and the effects are multiplied."""
    found, choice = state.inventory, state.choice
    for check, stiffener in zip(result.checks, result.stiffeners, strict=True):
        plates = found.members.get(stiffener.plate.member, [])[:1]
        bars = [bar for bar in found.members.get(stiffener.member, ()) if bar.size.value(choice) == stiffener.profile]
        for bar in bars if bars else (None,):
            if constraint := _need(check, stiffener, bar, plates[0] if plates else None, choice):
                yield constraint


def _need(
    check: Check, given: PlatedStiffener, bar: Member | None, plate: Member | None, choice: Choice
) -> Constraint | None:
    def changed(key: DesignVariable, value: Any) -> PlatedStiffener:
        stiffener, present = given, key.value(choice)
        if bar and key is bar.size:
            return replace(stiffener, profile=value)
        if bar and key is bar.grade:
            stiffener = replace(stiffener, yield_stress=YIELD_STRESS[value])
        if plate and key is plate.grade:
            return replace(stiffener, plate=replace(given.plate, yield_stress=YIELD_STRESS[value]))
        if key.what == "thickness":
            return replace(stiffener, plate=replace(given.plate, thickness=given.plate.thickness + value - present))
        if key.what == "spacing":
            return replace(stiffener, spacing=given.spacing * value / present)
        if key.what == "buckling stiffeners":
            return replace(stiffener, spacing=given.spacing * (present + 1) / (value + 1))
        return stiffener

    def utilisation(key: DesignVariable, value: Any) -> float:
        if key.what == "buckling stiffeners" and not value:
            return 1e-3
        return next(found.utilisation for found in requirements(changed(key, value)) if found.symbol == check.symbol)

    keys = [bar.size, bar.grade] if bar else []
    if plate:
        keys += [plate.size, plate.grade]
        # A strake's buckling stiffeners leave the spacing of its longitudinals as it is.
        keys += [plate.stiffening] if plate.stiffening and given.role != "longitudinal" else []
    effects = {key: np.log([utilisation(key, value) / check.utilisation for value in key.steps]) for key in keys}
    terms = {key: effect.clip(-5 * FAR, 5 * FAR) for key, effect in effects.items() if np.ptp(effect) > 1e-9}
    if bar:
        terms.setdefault(bar.size, np.zeros(len(bar.size.steps)))  # so that a locked member is named as such
    excess = float(np.log(check.utilisation))
    return Constraint(check, terms, offset=excess) if excess + sum(term.max() for term in terms.values()) > 0 else None
