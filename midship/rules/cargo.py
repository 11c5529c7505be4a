"""Pressures of dry cargo and liquids (SDA 4.7 and Section 7)."""

import math

import numpy as np

from midship.arrays import Floats
from midship.rules.waves import GRAVITY

ANGLE_OF_REPOSE = 35.0  # degrees (SDA 7.4)
LATERAL_FACTOR = math.tan(math.radians(45 - ANGLE_OF_REPOSE / 2)) ** 2  # f of SDA 7.3; unconfirmed


def heap_height(y: Floats, breadth: float) -> Floats:
    """hy, the height in m of the parabolic ore surface above its level at the side shell (SDA 7.8)."""
    return breadth / 4 * math.tan(math.radians(ANGLE_OF_REPOSE)) * (1 - 4 * y**2 / breadth**2)


def pressure_below(surface: float | Floats, z: Floats, density: float) -> Floats:
    """Pressure in kN/m² at heights z under a surface, both in m, of a liquid or cargo in t/m³."""
    return density * GRAVITY * np.maximum(surface - z, 0)


def surface_factor(upward: Floats, lateral: float) -> Floats:
    """f of SDA 7.3 and 7.6, from the upward part of the unit normal that points into the cargo."""
    return np.select([upward > 0.01, upward < -0.01], [1.0, 0.0], lateral)


def tank_head(top: float, overflow: float, *, reaches_topside: bool, flow_through: bool) -> float:
    """Height above base, in m, from which the pressure in a full tank is measured (SDA 4.7)."""
    if flow_through:
        return max(top, overflow)
    return top if reaches_topside else max(top, (top + overflow) / 2)
