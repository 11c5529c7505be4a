"""Stress on the face plate at the end of a longitudinal, by the simplified procedure (CSR-BC Ch 8 Sec 4 [2.3])."""

from __future__ import annotations

import math

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY
from midship.ship.profiles import Profile
from midship.ship.steel import YOUNG


def effective_breadth(spacing: Floats, span: Floats, share: float) -> Floats:
    """s_e in m, for s and l in m ([2.3.3]). `share` is the rule's 0.67."""
    between_zeros = span * (1 - 1 / math.sqrt(3)) / 2
    return share * spacing * np.sin(math.pi / 6 * np.minimum(between_zeros / spacing, 3))


def stress_per_pressure(spacing: Floats, span: Floats, offset: Floats, modulus: Floats) -> Floats:
    """Nominal MPa for each kN/m² on the stiffener's side of the plate; s, l and x_f in m, w in cm³ ([2.3.3])."""
    along = offset / span
    return spacing * span**2 * (1 - 6 * along + 6 * along**2) / (12 * modulus) * 1e3


def equivalent_angle(bulb: Profile) -> Profile:
    """The angle that stands for a bulb flat (Ch 3 Sec 6 [4.1.1])."""
    height = bulb.web_height
    widening = 1.1 + (120 - height) ** 2 / 3000 if height <= 120 else 1.0
    flange = height / 9.2 - 2
    return Profile("L", height - flange, bulb.web_thickness, widening * (bulb.web_thickness + height / 6.7 - 2), flange)


def unsymmetrical_flange_factor(profile: Profile) -> float:
    """K_s of a net profile ([2.3.3])."""
    if profile.kind in ("T", "FB"):
        return 1.0
    angle = equivalent_angle(profile) if profile.kind == "HP" else profile
    width, thickness = angle.flange_width, angle.flange_thickness
    b = angle.web_thickness / 2
    a = width - b
    web, flange = angle.web_height * angle.web_thickness, width * thickness
    centroid = flange * (a - b) / 2 / (web + flange)  # from the web's mid-plane
    inertia = web * b**2 / 3 + thickness * (a**3 + b**3) / 3 - (web + flange) * centroid**2
    w_a, w_b = inertia / (a - centroid) / 1e3, inertia / (b + centroid) / 1e3
    return max(1.0, 1 + thickness * (a**2 - b**2) / (2 * w_b) * (1 - b / width * (1 + w_b / w_a)) * 1e-3)


def surface_factor(z: Floats, level: float, at_surface: Floats, density: float, exponent: float) -> Floats:
    """C_NE or C_NI at a height z, for a surface at `level` in m that has a dynamic pressure in kN/m² ([2.3.3])."""
    head = np.maximum(np.abs(at_surface) / (density * GRAVITY), 1e-9)
    return np.exp(-math.log(2) * np.clip((z - level + head) / head, 0, 100) ** exponent)


def corrected_wave_pressure(pressure: Floats, factor: Floats, number: int) -> Floats:
    """p_CW in the first or second load case of a pair, from p_W and C_NE ([2.3.3])."""
    return pressure * (np.minimum(2 * factor, 1) if number == 1 else np.maximum(2 * factor - 1, 0))


def stress_per_displacement(
    spans: tuple[Floats, Floats], inertias: tuple[Floats, Floats], modulus: Floats, offset: Floats
) -> tuple[Floats, Floats]:
    """Nominal MPa for each mm that the next web is displaced on the hot spot's side, and on the other ([2.3.6]).

    `spans` in m and `inertias` in cm⁴ are in that order too. `modulus` in cm³ and x_f in m are on the hot spot's side.
    """
    (near, far), (near_inertia, far_inertia) = spans, inertias
    stiffness = 3.9 * YOUNG * near_inertia * far_inertia / (near * far_inertia + far * near_inertia)
    moment = stiffness * (1 - 1.15 * offset / near)
    return (
        moment / near - 0.9 * YOUNG * near_inertia * offset / near**3
    ) / modulus * 1e-5, moment / far / modulus * 1e-5
