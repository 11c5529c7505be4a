"""Stress from the relative displacement of the webs beside a bulkhead (CSR-BC Ch 8 Sec 4 [2.3.6]), in two readings.

The rule measures δ from the line through the stool's two faces, and has equations for one support between two spans.
Either each face is that support, with the stool's width as one span, or the whole stool is. Neither is always severer.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.assessment.fatigue.end_connections import AT_WEB, Ends
from midship.assessment.fatigue.model import RelativeDisplacements
from midship.assessment.fatigue.stiffener_list import NamedLongitudinal
from midship.assessment.fatigue.stiffener_stresses import UnitStresses, sections_for
from midship.rules.fatigue.stiffeners import stress_per_displacement
from midship.rules.fatigue.wave_cases import WAVE_CASES
from midship.section.half import HANDS
from midship.ship.fatigue.stiffeners import ConnectionConstants

READINGS = ("each face of the stool is a support", "the stool is one support")
WEBS = ("in the hold", "beyond the stool")


class Displaced(NamedTuple):
    """For the hot spots at bulkheads."""

    rows: Ints
    moved: Floats  # δ in mm: (rows, WEBS, conditions, still water and then WAVE_CASES)
    per_mm: Floats  # hot spot stress in MPa: (READINGS, rows, WEBS)

    def stresses(self) -> Floats:
        """(READINGS, rows, conditions, cases) in MPa."""
        return np.asarray(np.einsum("inw,nwck->inck", self.per_mm, self.moved))


def displaced(
    displacements: Mapping[int, Sequence[RelativeDisplacements]],
    longitudinals: Sequence[NamedLongitudinal],
    ends: Ends,
    unit: UnitStresses,
    conditions: int,
    constants: ConnectionConstants,
) -> Displaced:
    rows = np.flatnonzero(ends.support != AT_WEB)
    number, support, offset, modulus = (
        ends.longitudinal[rows],
        ends.support[rows],
        ends.offset[rows],
        unit.modulus[rows],
    )
    side, index = np.array([(HANDS.index(longitudinal.hand), longitudinal.index) for longitudinal in longitudinals])[
        number
    ].T
    moved = np.zeros((len(rows), len(WEBS), conditions, 1 + len(WAVE_CASES)))
    for hold, sides in displacements.items():
        for hand in range(2):
            at = np.flatnonzero((ends.hold[rows] == hold) & (side == hand))
            # In the hold it is δ_F at the aft bulkhead, and δ_A at the fore one.
            for web, which in enumerate((1 - support[at], support[at])):
                moved[at, web] = sides[hand].values[support[at], index[at], :, :, which]

    def per_mm(near: Floats, far: Floats) -> Floats:
        """For the next web on the hot spot's side, and on the other."""
        own, other = (sections_for(longitudinals, number, distance, constants)[1] for distance in (near, far))
        return np.array(stress_per_displacement((near, far), (own, other), modulus, offset))

    span, far_span, beyond = ends.span[rows], ends.far_span[rows], ends.beyond_span[rows]
    in_stool = ends.side[rows] == support
    by_face = per_mm(span, far_span)
    as_one = per_mm(np.where(in_stool, beyond, span), np.where(in_stool, far_span, beyond))
    nominal = np.array([np.where(in_stool, spaces[::-1], spaces).T for spaces in (by_face, as_one)])
    nominal[0, :, 1] = 0  # the other face lies on the line from which δ is measured
    return Displaced(rows, moved, nominal * np.column_stack([ends.displacement, ends.beyond_displacement])[rows])
