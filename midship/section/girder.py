"""The hull girder's section as users' programs ask for it: from a ship alone, by the rules for its type."""

from __future__ import annotations

from midship.rules.rule_sets import corrosion_rule
from midship.section import hull_girder
from midship.section.thicknesses import Thicknesses
from midship.section.walls import ThinSection
from midship.ship.model import Ship


def girder_section(
    ship: Ship, deduction: float = 0.5, hold: int | None = None, closed: bool = False, openings: bool = True
) -> ThinSection:
    """The whole section of a completed ship, at the gross thickness less `deduction` × t_C."""
    return hull_girder.girder_section(ship, Thicknesses(corrosion_rule(ship), deduction), hold, closed, openings)
