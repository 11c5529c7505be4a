"""Wave moments and shear forces of the hull girder (IACS UR S11; CSR-BC Ch 4 Sec 3), in kN·m and kN."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.ship.model import Particulars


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


def wave_moment_curves(ship: Particulars, x: Floats) -> Floats:
    """Magnitudes (hogging, sagging) at x m from the aft end (Ch 4 Sec 3 [3.1.1])."""
    return np.outer(wave_moments(ship), np.interp(x / ship.length, (0, 0.4, 0.65, 1), (0, 1, 1, 0)))


def wave_shear_curves(ship: Particulars, x: Floats) -> Floats:
    """Magnitudes (positive, negative) at x m from the aft end (Ch 4 Sec 3 [3.2.1])."""
    block = max(ship.block_coefficient, 0.6)
    a = 190 * block / (110 * (block + 0.7))
    # fmt: off
    places =   (0, 0.2,      0.3,      0.4, 0.6, 0.7, 0.85, 1)
    positive = (0, 0.92 * a, 0.92 * a, 0.7, 0.7, 1.0, 1.0,  0)
    negative = (0, 0.92,     0.92,     0.7, 0.7, a,   a,    0)
    # fmt: on
    amplitude = 0.30 * wave_coefficient(ship.length) * ship.length * ship.breadth * (block + 0.7)
    return amplitude * np.array([np.interp(x / ship.length, places, factors) for factors in (positive, negative)])


def still_water_shape(along: Floats) -> Floats:
    """The preliminary still-water moment over its midship value, at x/L (Ch 4 Sec 3 [2.2.2])."""
    return np.asarray(np.interp(along, (0, 0.3, 0.7, 1), (0.2, 1, 1, 0.2)))
