"""The hull girder's main figures, quick enough to follow the edit of a plate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from midship.hydrostatics import still_water
from midship.prepared import Design
from midship.results.check import Check
from midship.rules.csr_bc_2006.hull_girder.bending import (
    FLANGE_MODULI,
    MINIMUM_INERTIA,
    ULTIMATE_MOMENTS,
    GirderBending,
)
from midship.rules.iacs_ur.loading.design_conditions import LONG_SHIP, SENSES, DesignCondition, design_conditions
from midship.section.hull_girder import girder_section
from midship.section.ultimate import ultimate_strength


class Figure(NamedTuple):
    value: float
    required: float | None = None  # the least value that passes every check on it

    @property
    def passes(self) -> bool:
        return self.required is None or self.value >= self.required


def girder_loads(design: Design) -> tuple[DesignCondition, ...]:
    """The design conditions, which do not depend on scantlings, so that one set serves for many edits."""
    return design_conditions(design, still_water(design))


def girder_figures(design: Design, loads: Sequence[DesignCondition]) -> dict[str, Figure]:
    """The figures of the net section, in m and kN·m. Without `loads`, nothing is said to be required."""
    ship, section = design.ship, girder_section(design.ship, design.net())
    girder, strength = GirderBending(ship, section, loads), ultimate_strength(section, ship.hull_girder.ultimate)
    checks = list(girder.checks()) if loads else []
    if ship.particulars.length >= LONG_SHIP:
        checks += girder.ultimate_checks(strength)
    net = girder.properties
    found = {
        "area": Figure(net.area),
        "neutral_axis": Figure(net.neutral_axis),
        "inertia": _against(net.iy, (check for check in checks if check.symbol == MINIMUM_INERTIA)),
    }
    for flange in girder.flanges:
        own = (check for check in checks if check.symbol in FLANGE_MODULI and check.owner == flange.name)
        found[f"{flange.name}_modulus"] = _against(flange.modulus, own)
    for sense, symbol, collapse in zip(SENSES, ULTIMATE_MOMENTS, (strength.hogging, strength.sagging), strict=True):
        own = (check for check in checks if check.symbol == symbol)
        found[sense] = _against(collapse.moment, own)
    return found


def _against(value: float, checks: Iterable[Check]) -> Figure:
    return Figure(value, max((value * check.utilisation for check in checks), default=None))
