"""Area, neutral axis, inertia and moduli of a ship's midship section."""

from __future__ import annotations

from dataclasses import dataclass

from midship.section.bending import bending
from midship.section.hull_girder import girder_section
from midship.section.thicknesses import GROSS
from midship.ship.model import Ship


@dataclass(frozen=True)
class SectionProperties:
    """The properties of the whole gross section in way of a hatch, with no manholes, as in the hold model."""

    area: float  # m²
    neutral_axis: float  # m above base
    inertia: float  # m⁴
    deck_modulus: float  # m³
    bottom_modulus: float  # m³


def section_properties(ship: Ship) -> SectionProperties:
    """Count the strakes, their continuous longitudinals, and the side coamings if they are continuous."""
    found = bending(girder_section(ship, GROSS, openings=False))
    return SectionProperties(found.area, found.neutral_axis, found.iy, found.deck_modulus, found.bottom_modulus)
