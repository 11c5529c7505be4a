"""S-N curves of two slopes, and Miner's sum on them for Weibull distributed stress ranges."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gamma, gammainc, gammaincc

from midship.arrays import Floats


class SnCurve(NamedTuple):
    """N = constant / S^slope above the knee, and unbroken at `slope_below` under it. Fields may be arrays."""

    constant: float | Floats
    slope: float | Floats
    knee: float | Floats  # stress range, MPa
    slope_below: float | Floats

    def endurance(self, stress_range: ArrayLike) -> Floats:
        """Cycles to failure at a constant range in MPa."""
        ratio = np.asarray(stress_range, dtype=float) / self.knee
        with np.errstate(divide="ignore"):
            beyond_knee = ratio ** -np.where(ratio >= 1, self.slope, self.slope_below)
        return np.asarray(self.constant / self.knee**self.slope * beyond_knee)


def weibull_damage(
    stress_range: ArrayLike, cycles: ArrayLike, curve: SnCurve, shape: ArrayLike = 1.0, exceeded_once_in: float = 1e4
) -> Floats:
    """Miner's sum over `cycles` ranges, of which one in `exceeded_once_in` exceeds `stress_range` in MPa.

    All arguments broadcast. No range gives no damage, and NaN stays NaN.
    """
    shape = np.asarray(shape, dtype=float)
    scale = np.asarray(stress_range, dtype=float) / np.log(exceeded_once_in) ** (1 / shape) / curve.knee
    with np.errstate(divide="ignore", over="ignore"):
        nu = scale**-shape
    above, below = 1 + curve.slope / shape, 1 + curve.slope_below / shape
    large = scale**curve.slope * gamma(above) * gammaincc(above, nu)
    small = scale**curve.slope_below * gamma(below) * gammainc(below, nu)
    return np.asarray(np.asarray(cycles) * curve.knee**curve.slope / curve.constant * (large + small))
