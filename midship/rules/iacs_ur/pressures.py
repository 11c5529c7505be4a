"""Static heads of the sea and of a full tank (SDA 4.7 and 4.8), which the checks of sniped stiffeners take too."""

import math

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY, SEA_DENSITY
from midship.ship.model import Wave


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


def tank_head(top: float, overflow: float, *, reaches_topside: bool, flow_through: bool) -> float:
    """Height above base, in m, from which the pressure in a full tank is measured (SDA 4.7)."""
    if flow_through:
        return max(top, overflow)
    return top if reaches_topside else max(top, (top + overflow) / 2)
