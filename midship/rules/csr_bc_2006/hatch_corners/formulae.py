"""Stress at a hatch corner from the torsion of the hull (CSR-BC Ch 8 Sec 5). Lengths are in m."""

from __future__ import annotations

from collections.abc import Iterable

from midship.ship.fatigue.hatch_corners import Shoulder
from midship.ship.steel import YOUNG

STRESS_CORRECTION = 5.0  # F_S
RANGE_OVER_AMPLITUDE = 2.0  # the torsional moment acts both ways
USUAL_ELLIPSE = 2.0  # r_a/r_b of CSR-BC Ch 3 Sec 6 [9.6.3]


def deck_opening_coefficient(cargo_length: float, breadth: float, hatch_areas: Iterable[float]) -> float:
    """DOC ([2.1.1])."""
    return cargo_length * breadth / sum(hatch_areas)


def warping_displacement(moment: float, sectorial: float, torsion_constant: float, opening: float) -> float:
    """u in m, for M_WT in kN·m, ω in m², I_T in m⁴ and DOC ([2.1.1])."""
    return 31.2 / 1000 * moment * abs(sectorial) / (torsion_constant * YOUNG * opening)


def cross_deck_shear(displacement: float, hatch_breadth: float, strip: float, inertia: float, area: float) -> float:
    """Q in kN, for u, B_H, b_S, I_Q in m⁴ and A_Q in m² ([2.1.1])."""
    flexibility = (hatch_breadth + strip) ** 3 / (12 * YOUNG * inertia) + 2.6 * hatch_breadth / (YOUNG * area)
    return 1000 * displacement / flexibility


def position_factor(x_over_length: float) -> float:
    """F_L ([2.1.1])."""
    return 1.75 * x_over_length if 0.57 <= x_over_length <= 0.85 else 1.0


def nominal_stress(shear: float, hatch_breadth: float, modulus: float, position: float) -> float:
    """The amplitude σ_WT in MPa, for Q in kN, W_Q in m³ and F_L, by the background document's equation (4)."""
    return STRESS_CORRECTION * position * shear * hatch_breadth / modulus / 1000


def corner_concentration(major: float, minor: float, cross_deck: float, strip: float, shoulder: Shoulder) -> float:
    """K_gh, for the radii r_a and r_b, the cross deck's length l_CD and the deck strip's breadth b ([3.1.1])."""
    step = strip * (2 if shoulder == "2b" else 1)
    round_corner = 1 + (step / (1.23 * cross_deck + 0.8 * step) * 0.22 * cross_deck / major) ** 0.65
    return float(max(1.0, (major + 2 * minor) / (3 * major) * round_corner))


def modelled_concentration(major: float, minor: float, cross_deck: float, strip: float, shoulder: Shoulder) -> float:
    """No part of the rule: an upper fit to plane-stress models of a corner whose major axis lies along the ship.

    The bent cross deck strains the ellipse at its sharp end, so it does worse than a circle of its minor radius.
    """
    return corner_concentration(minor, minor, cross_deck, strip, shoulder) * (1 + 0.14 * (major / minor - 1))


def credited_concentration(major: float, minor: float, cross_deck: float, strip: float, shoulder: Shoulder) -> float:
    """The rule's K_gh up to the usual ellipse. Beyond it, that ellipse's K_gh rises as the models' factor does.

    The rule's formula falls to 1 for any ellipse that is long enough, however sharp its end.
    """
    usual, deck = min(major, USUAL_ELLIPSE * minor), (cross_deck, strip, shoulder)
    sharper = modelled_concentration(major, minor, *deck) / modelled_concentration(usual, minor, *deck)
    return corner_concentration(usual, minor, *deck) * sharper


def least_radius(major: float, minor: float, hatch_breadth: float) -> float:
    """The least minor radius of a corner of these proportions (CSR-BC Ch 3 Sec 6 [9.6.3]).

    It is 5 % of the hatch's breadth, but 0.6 m is enough for an ellipse that is at least twice as long as wide.
    """
    return min(hatch_breadth / 20, 0.6) if major >= USUAL_ELLIPSE * minor else hatch_breadth / 20
