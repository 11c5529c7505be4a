"""What the hull girder's checks have in common."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from midship.arrays import Floats
from midship.premises import Premise
from midship.results.check import Check, Step
from midship.rules.iacs_ur.loading.design_conditions import SHEAR_CORRECTION, DesignCondition
from midship.ship.model import Ship

GIRDER = "hull girder"
YIELDING = "CSR-BC Ch 5 Sec 1"


def girder_check(
    kind: str,
    member: str,
    quantity: str,
    clause: str,
    value: float,
    limit: float,
    unit: str,
    *,
    at: Iterable[float],
    case: str = "rule minimum",
    arrangement: str = "",
    steps: Iterable[Step] = (),
    unconfirmed: Iterable[Premise] = (),
    symbol: str = "",
    owner: str = "",
    remedy: str = "",
) -> Check:
    x, y, z = map(float, at)
    inputs = tuple(step._replace(value=float(step.value)) for step in steps)
    return Check(
        *(kind, member, "Hull girder", GIRDER, case, arrangement, clause, quantity),
        *(float(value), float(limit), unit, (x, y, z), -1, inputs, tuple(dict.fromkeys(unconfirmed))),
        symbol=symbol,
        owner=owner,
        remedy=remedy,
    )


def shear_basis(ship: Ship, design_condition: DesignCondition) -> tuple[Premise, ...]:
    """What a check of a design condition's corrected shear forces rests on."""
    constants = ship.hull_girder.constants.unconfirmed("correction_base", "correction_slope")
    return design_condition.unconfirmed + ((SHEAR_CORRECTION, *constants) if design_condition.corrections.any() else ())


def worst_place(values: Floats, x: Floats) -> tuple[int, ...]:
    """The index of the greatest value, whose last axis runs along x. Of equal ones, that nearest to midship."""
    preference = 1 - 1e-12 * np.abs(x - (x[0] + x[-1]) / 2)
    return tuple(int(index) for index in np.unravel_index((values * preference).argmax(), values.shape))
