"""Gravity, sea water and hydrostatic pressure, which every rule takes alike."""

import numpy as np

from midship.arrays import Floats

GRAVITY = 9.81  # m/s²
SEA_DENSITY = 1.025  # t/m³


def pressure_below(surface: float | Floats, z: Floats, density: float) -> Floats:
    """Pressure in kN/m² at heights z under a surface, both in m, of a liquid or cargo in t/m³."""
    return density * GRAVITY * np.maximum(surface - z, 0)
