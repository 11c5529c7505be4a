"""Hot spot stress by CSR-BC Ch 7 Sec 4. A stress is σ across the weld, σ along it and τ, on the last axis, in MPa."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.ship.fatigue.hot_spots import HopperKnuckle, HotSpotConstants

EXTRAPOLATION, CORRECTION, SIMPLIFIED = (f"CSR-BC Ch 7 Sec 4 [{paragraph}]" for paragraph in ("3.2.1", "3.2.2", "3.3"))


def extrapolated(read: Floats) -> Floats:
    """The stress at the weld from those at 0.5 t and 1.5 t, which are (..., 2, 3) ([3.2.1])."""
    return 1.5 * read[..., 0, :] - 0.5 * read[..., 1, :]


def principal_angle(stress: Floats) -> Floats:
    """The angle in rad from the weld's normal to the principal stress that lies within 45° of it ([3.2.1])."""
    across, along, shear = np.moveaxis(stress, -1, 0)
    return np.arctan2(2 * shear * np.where(across < along, -1, 1), np.abs(across - along)) / 2


def direct_stress(stress: Floats, angle: ArrayLike) -> Floats:
    """The direct stress at an angle in rad from the weld's normal."""
    across, along, shear = np.moveaxis(stress, -1, 0)
    cosine, sine = np.cos(angle), np.sin(angle)
    return np.asarray(across * cosine**2 + along * sine**2 + 2 * shear * sine * cosine)


def range_and_mean(first: Floats, second: Floats, angle: Floats) -> tuple[Floats, Floats]:
    """The signed range and the mean between two load cases (Ch 8 Sec 3 [2.1] and [3.1]).

    `angle` is the principal direction of the range of all loads. Each case's own would jump where its stresses cross.
    """
    return direct_stress(first - second, angle), direct_stress((first + second) / 2, angle)


def intersection_factor(angle: float, flat: float, square: float) -> float:
    """λ for welded plane plates at an angle of 0° to 90° ([3.2.2]): `flat` up to 75°, falling evenly to `square`."""
    return float(np.interp(angle, (75, 90), (flat, square)))


def nominal_stress(near: Floats, far: Floats) -> Floats:
    """Nominal stress at the knuckle, from the membrane stresses 1.5 and 2.5 frame spacings from it ([3.3.2])."""
    return 2.5 * near - 1.5 * far


# fmt: off
K0_THICKNESSES = (16,  18,  20,  22,  24,  26,  28,  30)
K0 = {       40: (3.0, 2.9, 2.8, 2.7, 2.6, 2.6, 2.5, 2.4),
             45: (3.2, 3.1, 3.0, 2.9, 2.8, 2.7, 2.7, 2.6),
             50: (3.4, 3.3, 3.2, 3.1, 3.0, 2.9, 2.8, 2.7),
             90: (4.2, 4.0, 3.8, 3.6, 3.5, 3.4, 3.3, 3.2)}
# fmt: on
K1_WELDED, K2_THICKER_WEB, K3_WELDED_RIB, K4_TRANSVERSE_RIB = 1.7, 0.9, 0.9, 0.9


def in_k0_table(angle: float, thickness: float) -> bool:
    return min(K0) <= round(angle, 1) <= max(K0) and K0_THICKNESSES[0] <= thickness <= K0_THICKNESSES[-1]


def k0(angle: float, thickness: float) -> float:
    """K0 for a slope in degrees and a net thickness in mm ([3.3.3]): by Table 1, and outside it by its formula."""
    if in_k0_table(angle, thickness):
        return float(np.interp(angle, list(K0), [np.interp(thickness, K0_THICKNESSES, row) for row in K0.values()]))
    return float(0.14 * angle * (1.15 - 0.0033 * angle) / (0.5 * thickness) ** (0.2 + 0.0028 * angle))


def knuckle_factors(
    angle: float, thickness: float, thick_web: bool, knuckle: HopperKnuckle, constants: HotSpotConstants
) -> tuple[float, float, float, float, float]:
    """K0 to K4, whose product is K_gl ([3.3.3]), for a slope in degrees and a net thickness in mm."""
    k1, k3 = K1_WELDED, K3_WELDED_RIB
    if knuckle.radius:
        k1, k3 = (
            float(
                np.interp(
                    knuckle.radius / thickness, (4, 8), [constants[f"{k}_{bend}_bend"] for bend in ("tight", "wide")]
                )
            )
            for k in ("k1", "k3")
        )
    k2, k4 = K2_THICKER_WEB if thick_web else 1.0, K4_TRANSVERSE_RIB if knuckle.transverse_rib else 1.0
    return k0(angle, thickness), k1, k2, k3 if knuckle.longitudinal_rib else 1.0, k4
