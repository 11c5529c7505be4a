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
from midship.structure.parts import Role


def stiffener_constraints(result: StiffenerResult, state: SizingState) -> Iterator[Constraint]:
    """Each variable's effect is worked out in full with the others as they are, and the effects are multiplied."""
    inventory, choice = state.inventory, state.choice
    for check, stiffener in zip(result.checks, result.stiffeners, strict=True):
        plates = inventory.members.get(stiffener.plate.member, [])[:1]
        bars = [
            bar for bar in inventory.members.get(stiffener.member, ()) if bar.size.value(choice) == stiffener.profile
        ]
        for bar in bars if bars else (None,):
            if constraint := _constraint(check, stiffener, bar, plates[0] if plates else None, choice):
                yield constraint


def _constraint(
    check: Check, given: PlatedStiffener, bar: Member | None, plate: Member | None, choice: Choice
) -> Constraint | None:
    def changed(variable: DesignVariable, value: Any) -> PlatedStiffener:
        stiffener, present = given, variable.value(choice)
        if bar and variable is bar.size:
            return replace(stiffener, profile=value)
        if bar and variable is bar.grade:
            stiffener = replace(stiffener, yield_stress=YIELD_STRESS[value])
        if plate and variable is plate.grade:
            return replace(stiffener, plate=replace(given.plate, yield_stress=YIELD_STRESS[value]))
        if variable.what == "thickness":
            return replace(stiffener, plate=replace(given.plate, thickness=given.plate.thickness + value - present))
        if variable.what == "spacing":
            return replace(stiffener, spacing=given.spacing * value / present)
        if variable.what == "buckling stiffeners":
            return replace(stiffener, spacing=given.spacing * (present + 1) / (value + 1))
        return stiffener

    def utilisation(variable: DesignVariable, value: Any) -> float:
        if variable.what == "buckling stiffeners" and not value:
            return 1e-3
        return next(
            requirement.utilisation
            for requirement in requirements(changed(variable, value))
            if requirement.symbol == check.symbol
        )

    variables = [bar.size, bar.grade] if bar else []
    if plate:
        variables += [plate.size, plate.grade]
        # A strake's buckling stiffeners leave the spacing of its longitudinals as it is.
        variables += [plate.stiffening] if plate.stiffening and given.role is not Role.LONGITUDINAL else []
    effects = {
        variable: np.log([utilisation(variable, value) / check.utilisation for value in variable.steps])
        for variable in variables
    }
    terms = {variable: effect.clip(-5 * FAR, 5 * FAR) for variable, effect in effects.items() if np.ptp(effect) > 1e-9}
    if bar:
        terms.setdefault(bar.size, np.zeros(len(bar.size.steps)))  # so that a locked member is named as such
    excess = float(np.log(check.utilisation))
    return Constraint(check, terms, offset=excess) if excess + sum(term.max() for term in terms.values()) > 0 else None
