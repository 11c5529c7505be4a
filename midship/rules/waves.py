"""Wave loads: sea pressure, hull girder moments and the roll head."""

import math

import numpy as np

from midship.arrays import Floats
from midship.ship.model import Particulars, Wave

GRAVITY = 9.81  # m/s²
SEA_DENSITY = 1.025  # t/m³


def wave_height(length: float) -> float:
    """Hw, the head of the design wave's crest or trough, in m, for a rule length in m (SDA Fig. 2.4.1)."""
    return 0.046 * length * math.exp(-0.0044 * length) if length < 227 else 3.846


def sea_pressure(z: Floats, draught: float, wave: Wave | None, length: float) -> Floats:
    """Still-water plus wave pressure in kN/m² at heights z above base (SDA 4.8 and Fig. 2.4.1). Lengths in m."""
    depth = draught - z
    head = np.maximum(depth, 0)
    height = wave_height(length)
    decay = (1 - math.exp(-2 * math.pi * draught / length)) / draught
    if wave == "crest":
        head = head + np.where(depth < 0, np.maximum(height + depth, 0), height * (1 - decay * depth))
    elif wave == "trough":
        head = head - np.minimum(head, height) * (1 - decay * np.maximum(depth, height))
    return SEA_DENSITY * GRAVITY * head


def wave_coefficient(length: float) -> float:
    """C for a rule length of 90 to 500 m (IACS UR S11.2.2.1)."""
    return 10.75 - (max(300 - length, 0) / 100) ** 1.5 - (max(length - 350, 0) / 150) ** 1.5


def _moment_scale(ship: Particulars) -> tuple[float, float]:
    return wave_coefficient(ship.length) * ship.length**2 * ship.breadth, max(ship.block_coefficient, 0.6)


def wave_moments(ship: Particulars) -> tuple[float, float]:
    """Magnitudes of the hogging and sagging wave moments amidships, in kN·m (IACS UR S11.2.2.1)."""
    scale, block = _moment_scale(ship)
    return 0.190 * scale * block, 0.110 * scale * (block + 0.7)


def preliminary_still_water_moments(ship: Particulars) -> tuple[float, float]:
    """Magnitudes, hogging and sagging, in kN·m (CSR-BC Ch 4 Sec 3 [2.2.2]; unconfirmed)."""
    scale, block = _moment_scale(ship)
    hogging, sagging = wave_moments(ship)
    return 0.175 * scale * (block + 0.7) - hogging, 0.175 * scale * (block + 0.7) - sagging


def roll_angle(length: float, breadth: float) -> float:
    """θ of case Bal.4 in degrees (SDA Table 2.4.2(b-2); unconfirmed, the leading factor is at most 0.9)."""
    return 0.9 * math.degrees(math.asin(min((0.45 + 0.1 * length / breadth) * (0.54 - length / 1270), 1)))


def roll_head(angle: float, across: float, down: float) -> float:
    """Δh in m, for a point `across` and `down` m from the top of the opposite coaming (SDA Table 2.4.2(b-2))."""
    return across * math.sin(math.radians(angle)) + down * (math.cos(math.radians(angle)) - 1)
