"""Hull girder loads and criteria: CSR-BC Ch 4 Sec 3 and Ch 5. Moments in kN·m, forces in kN, stresses in MPa."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.rules.iacs_ur.wave_loads import wave_coefficient
from midship.ship.hull_girder import GirderConstants
from midship.ship.model import Particulars

SHEAR_STRESS = 120.0  # times 1/k (Ch 5 Sec 1 [3.2.1])
WAVE_FACTOR, CAPACITY_FACTOR = 1.2, 1.1  # γW and γR (Ch 5 Sec 2 [2.1.1], [2.3.1])


def allowable_normal_stress(along: Floats, constants: GirderConstants) -> Floats:
    """k·σ1,ALL at x/L (Ch 5 Sec 1 [3.1.1])."""
    toward_the_end = np.clip((np.abs(along - 0.5) - 0.2) / 0.2, 0, 1)
    amidships = constants["midship_stress"]
    return np.asarray(amidships - (amidships - constants["end_stress"]) * toward_the_end**2)


def minimum_modulus(ship: Particulars, k: float, constants: GirderConstants) -> float:
    """Z_R,MIN in m³ (Ch 5 Sec 1 [4.2.1])."""
    size = wave_coefficient(ship.length) * ship.length**2 * ship.breadth * (max(ship.block_coefficient, 0.6) + 0.7)
    return constants["minimum_modulus"] * size * k * 1e-6


def minimum_inertia(ship: Particulars, constants: GirderConstants) -> float:
    """I_YR in m⁴ (Ch 5 Sec 1 [4.4.1])."""
    return constants["minimum_inertia"] * minimum_modulus(ship, 1.0, constants) * ship.length * 1e-2


def higher_strength_extents(
    bottom: float, deck: float, mild: float, depth: float, deck_level: float
) -> tuple[float, float]:
    """V_HB and V_HD in m, from σ1 at bottom and deck, the allowable for mild steel, z_D and N + V_D ([4.5.1])."""
    return max(bottom - mild, 0) / (bottom + deck) * depth, max(deck - mild, 0) / (bottom + deck) * deck_level


def inner_side_share(inner_thickness: float, outer_thickness: float) -> float:
    """φ of a double side, from the mean net thicknesses (Ch 5 Sec 1 Table 1)."""
    return 0.275 + 0.25 * inner_thickness / outer_thickness
