"""Area, neutral axis, inertia and moduli of a ship's midship section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.section.half import HalfSection, half_section
from midship.ship.model import Ship


@dataclass(frozen=True)
class SectionProperties:
    """Of the whole section in way of a hatch, with gross scantlings."""

    area: float  # m²
    neutral_axis: float  # m above base
    inertia: float  # m⁴
    deck_modulus: float  # m³
    bottom_modulus: float  # m³


def section_properties(ship: Ship) -> SectionProperties:
    """Count the strakes, their longitudinals, and the side coamings if they are continuous (IACS UR S5)."""
    port = half_section(ship, "port")
    halves = (port, port if ship.symmetrical else half_section(ship, "starboard"))
    area, first, second = np.sum([_moments(ship, half) for half in halves], axis=0).tolist()
    neutral_axis = first / area
    inertia = second - area * neutral_axis**2
    to_deck = ship.particulars.depth - neutral_axis
    if ship.coaming.continuous:
        y, z = port.hatch_side.tolist()
        to_deck = max(to_deck, (z + ship.coaming.height - neutral_axis) * (0.9 + 0.2 * y / ship.particulars.breadth))
    return SectionProperties(area, neutral_axis, inertia, inertia / to_deck, inertia / neutral_axis)


def _moments(ship: Ship, half: HalfSection) -> Floats:
    """Area, and first and second moment about the baseline."""
    roots, weights = np.polynomial.legendre.leggauss(6)
    powers, total = np.arange(3), np.zeros(3)
    for strake, curve in zip(half.plating.strakes, half.plating.graph.plates, strict=True):
        y, z = curve.point(curve.length * (roots + 1) / 2).T
        total += (1 if y.any() else 0.5) * strake.thickness / 1000 * curve.length * weights / 2 @ z[:, None] ** powers
    for each in half.longitudinals:
        (y, z), upward = half.nodes[each.node], half.direction(each)[1]
        area, first, second = np.array(each.profile.moments(each.strake.thickness / 2)) / 1000.0 ** (powers + 2)
        about_base = (area, area * z + first * upward, area * z**2 + 2 * z * first * upward + second * upward**2)
        total += (1 if y else 0.5) * np.array(about_base)
    if ship.coaming.continuous:
        coaming, deck = ship.coaming, half.hatch_side[1]
        z = deck + coaming.height * (roots + 1) / 2
        total += coaming.thickness / 1000 * coaming.height * weights / 2 @ z[:, None] ** powers
        total += coaming.top.area / 1e6 * (deck + coaming.height) ** powers
    return total
