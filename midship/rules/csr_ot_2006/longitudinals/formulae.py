"""Local bending of a longitudinal at its supports (CSR-OT App. C 1.4.4.11 to 1.4.4.17). Scantlings are net50, in mm."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from midship.ship.profiles import Profile

# Table C.1.2: a bulb's height, and of its equivalent flange b_f − t_w, t_f and 2 b_g − t_w.
_BULBS = np.array(
    [
        (200, 24.5, 22.9, 0.9),
        (220, 27.6, 25.4, 1.0),
        (240, 30.3, 28.0, 1.1),
        (260, 33.0, 30.6, 1.3),
        (280, 35.4, 33.3, 1.4),
        (300, 38.4, 35.9, 1.5),
        (320, 41.0, 38.5, 1.6),
        (340, 43.3, 41.3, 1.7),
        (370, 47.5, 45.2, 1.9),
        (400, 51.7, 49.1, 2.1),
        (430, 55.8, 53.1, 2.3),
    ]
)
AT_BULKHEADS = 1.15  # K_d


def section_modulus(profile: Profile, plate_thickness: float, plate_breadth: float) -> float:
    """Section modulus at the top of the flange, with attached plating, in cm³."""
    area, first, second = profile.moments(plate_thickness / 2)
    axis = first / (area + plate_thickness * plate_breadth)
    inertia = second + plate_breadth * plate_thickness**3 / 12 - first * axis
    return inertia / (plate_thickness / 2 + profile.height - axis) / 1000


def effective_breadth(spacing: float, span: float, greatest_share: float) -> float:
    """b_eff at the end of a span in m (Sec 4/2.3.3.2)."""
    slenderness = 1000 * span * (1 - 1 / math.sqrt(3)) / (2 * spacing)
    return greatest_share * spacing * math.sin(math.pi / 6 * min(slenderness, 3))


def moment_factor(distance: float, span: float) -> float:
    """r_p at a hot spot a distance from the span's end, both in m (1.4.4.11)."""
    return abs(6 * (distance / span) ** 2 - 6 * distance / span + 1)


def stress_per_pressure(spacing: float, span: float, modulus: float) -> float:
    """s l² / (12 Z) in MPa per kN/m², for a span in m and a modulus in cm³ (1.4.4.11)."""
    return spacing * span**2 / (12 * modulus)


def bulb_flange(height: float) -> tuple[float, float, float]:
    """A row of Table C.1.2. Beyond the table the nearest row is scaled with the height."""
    within = float(np.clip(height, _BULBS[0, 0], _BULBS[-1, 0]))
    projection, thickness, offset = (
        np.interp(within, _BULBS[:, 0], column) * height / within for column in _BULBS.T[1:]
    )
    return float(projection), float(thickness), float(offset)


def unsymmetry_factor(
    profile: Profile, plate_thickness: float, spacing: float, span: float, loss: float = 0.0
) -> float:
    """K_n at the web, for a span in m (1.4.4.15 to 1.4.4.17). A bulb's flange is `loss` thinner than in the table."""
    if profile.kind in ("T", "FB"):
        return 1.0
    web, height = profile.web_thickness, profile.height
    if profile.kind == "HP":
        projection, flange, offset = bulb_flange(height)
        breadth, flange, near_edge = web + projection, flange - loss, (web + offset) / 2
    else:
        breadth, flange, near_edge = profile.flange_width, profile.flange_thickness, web / 2
    beta = 1 - 2 * near_edge / breadth
    psi = (height - flange) ** 2 * web / (4000 * section_modulus(profile, plate_thickness, spacing))
    eta = (1000 * span) ** 4 / (breadth**3 * flange * height**2 * (4 * height / web**3 + spacing / plate_thickness**3))
    lam = 3 * (1 + eta / 280) / (1 + eta / 40)
    return (1 + lam * beta**2) / (1 + lam * beta**2 * psi)


def bulkhead_factor(location: str, loaded: bool, position: float, supports: Sequence[float]) -> float:
    """K_d at a transverse or wash bulkhead (1.4.4.11).

    For the bottom, `position` and `supports` are the y of the longitudinal and of the girders and bulkheads. For the
    side they are the z of the longitudinal, and of the lowest stringer and the deck.
    """
    midway = 1.5 if location == "bottom" else 1.3 if location == "side" and loaded else AT_BULKHEADS
    low = max((support for support in supports if support <= position), default=None)
    high = min((support for support in supports if support > position), default=None)
    if low is None or high is None:
        return AT_BULKHEADS
    return AT_BULKHEADS + (midway - AT_BULKHEADS) * 2 * min(position - low, high - position) / (high - low)
