"""Load-end shortening curves: CSR-BC Ch 5 App 1 [2.2.3] to [2.2.8], as corrected in 2007.

Shortening and compression are positive. Every length is in mm, net, and every stress in MPa. `strain` is the relative
strain ε: the element's own over its strain at yield. The buckling curves hold for ε > 0.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Bools, Floats
from midship.ship.profiles import Profile
from midship.ship.steel import YOUNG


@dataclass(frozen=True, eq=False)
class StiffenedStrip:
    """Stiffeners with their attached plating, as arrays that broadcast against the strains."""

    spacing: Floats
    span: Floats
    plate_thickness: Floats
    web_height: Floats
    web_thickness: Floats
    flange_width: Floats  # 0 for a flat bar
    flange_thickness: Floats
    tee: Bools  # else an angle, a bulb as an angle, or a flat bar
    plate_yield: Floats
    stiffener_yield: Floats

    @property
    def plate_area(self) -> Floats:
        return self.spacing * self.plate_thickness

    @property
    def web_area(self) -> Floats:
        return self.web_height * self.web_thickness

    @property
    def flange_area(self) -> Floats:
        return self.flange_width * self.flange_thickness

    @property
    def stiffener_area(self) -> Floats:
        return self.web_area + self.flange_area

    @property
    def equivalent_yield(self) -> Floats:
        """R_eHA of [2.2.3]."""
        return self.mean(self.plate_yield, self.stiffener_yield)

    def mean(self, in_plate: Floats, in_stiffener: Floats) -> Floats:
        forces = self.plate_area * in_plate + self.stiffener_area * in_stiffener
        return forces / (self.plate_area + self.stiffener_area)

    def plate_slenderness(self, strain: Floats) -> Floats:
        """β_E of [2.2.4]."""
        return slenderness(self.spacing, self.plate_thickness, self.plate_yield, strain)

    def plate_stress(self, strain: Floats) -> Floats:
        """σ_CP of [2.2.5]."""
        return effective_share(self.plate_slenderness(strain)) * self.plate_yield


def web_and_flange(profile: Profile) -> tuple[float, float, float, float]:
    """h_w, t_w, b_f and t_f. A bulb flat becomes its equivalent angle (IACS UR S35 [2.3.3])."""
    height, thickness = profile.web_height, profile.web_thickness
    if profile.kind != "HP":
        return height, thickness, profile.flange_width, profile.flange_thickness
    factor = 1.1 + (120 - height) ** 2 / 3000 if height <= 120 else 1.0
    return height - height / 9.2 + 2, thickness, factor * (thickness + height / 6.7 - 2), height / 9.2 - 2


def edge_function(strain: Floats) -> Floats:
    """Φ of [2.2.3]."""
    return np.clip(strain, -1.0, 1.0)


def slenderness(breadth: Floats, thickness: Floats, yield_stress: Floats, strain: Floats) -> Floats:
    return breadth / thickness * np.sqrt(yield_stress / YOUNG) * np.sqrt(strain)


def effective_share(beta: Floats) -> Floats:
    """The part of a plate's breadth that carries load: 2.25/β − 1.25/β², and all of it up to β = 1.25."""
    inverse = 1 / np.maximum(beta, 1.25)
    return (2.25 - 1.25 * inverse) * inverse


def critical_stress(euler: Floats, yield_stress: Floats, strain: Floats) -> Floats:
    """σ_C1, σ_C2 or σ_C4 from its Euler stress. Φ has no place inside the bracket (IACS answer 348)."""
    elastic = euler / strain
    return np.where(elastic <= yield_stress / 2, elastic, yield_stress * (1 - yield_stress / (4 * elastic)))


def elasto_plastic(yield_stress: Floats, strain: Floats) -> Floats:
    """[2.2.3], for shortening and lengthening alike."""
    return edge_function(strain) * yield_stress


def beam_column(strip: StiffenedStrip, strain: Floats) -> Floats:
    """σ_CR1 of [2.2.4]."""
    beta, plate, stiffener = strip.plate_slenderness(strain), strip.plate_thickness, strip.stiffener_area
    stiff_plating = strip.plate_area / np.maximum(beta, 1.0)  # A_pE1
    area = stiffener + effective_share(beta) * strip.plate_area  # A_E
    # Moments about the plate's mid-plane.
    web_arm, flange_arm = (plate + strip.web_height) / 2, (plate + strip.flange_thickness) / 2 + strip.web_height
    first = strip.web_area * web_arm + strip.flange_area * flange_arm
    second = strip.web_area * (web_arm**2 + strip.web_height**2 / 12)
    second = second + strip.flange_area * (flange_arm**2 + strip.flange_thickness**2 / 12)
    axis = first / (stiffener + stiff_plating)
    inertia = second + stiff_plating * plate**2 / 12 - first * axis
    of_plate = stiff_plating * (axis + plate / 2)
    of_stiffener = stiffener * (flange_arm + strip.flange_thickness / 2 - axis)
    yield_stress = (strip.plate_yield * of_plate + strip.stiffener_yield * of_stiffener) / (of_plate + of_stiffener)
    euler = np.pi**2 * YOUNG / strip.span**2 * inertia / area
    return edge_function(strain) * critical_stress(euler, yield_stress, strain) * area / (stiffener + strip.plate_area)


def torsional_euler_stress(strip: StiffenedStrip) -> Floats:
    """σ_E2 of Ch 6 Sec 3 [4.3], as IACS UR S11A Annex 2 [4.4.4] prints it."""
    height, web, width, flange = strip.web_height, strip.web_thickness, strip.flange_width, strip.flange_thickness
    arm = height + flange / 2
    polar = strip.web_area * height**2 / 3 + strip.flange_area * arm**2
    st_venant = (web**3 * (height - 0.63 * web) + flange**3 * (width - 0.63 * flange)) / 3
    of_tee = strip.flange_area * (arm * width) ** 2 / 12
    of_angle = of_tee * (strip.flange_area + 2.6 * strip.web_area) / strip.stiffener_area
    warping = np.where(width > 0, np.where(strip.tee, of_tee, of_angle), strip.web_area**3 / 36)
    flexibility = 0.75 * strip.spacing / strip.plate_thickness**3 + height / web**3
    fixation = 1 + (strip.span / np.pi) ** 2 / np.sqrt(warping * flexibility)
    return np.asarray(YOUNG / polar * (fixation * np.pi**2 * warping / strip.span**2 + 0.385 * st_venant))


def torsional(strip: StiffenedStrip, strain: Floats) -> Floats:
    """σ_CR2 of [2.2.5]."""
    in_stiffener = critical_stress(torsional_euler_stress(strip), strip.stiffener_yield, strain)
    return edge_function(strain) * strip.mean(strip.plate_stress(strain), in_stiffener)


def flanged_web(strip: StiffenedStrip, strain: Floats) -> Floats:
    """σ_CR3 of [2.2.6]."""
    share = effective_share(slenderness(strip.web_height, strip.web_thickness, strip.stiffener_yield, strain))
    in_stiffener = strip.stiffener_yield * (share * strip.web_area + strip.flange_area) / strip.stiffener_area
    return edge_function(strain) * strip.mean(strip.plate_stress(strain), in_stiffener)


def outstand_stress(height: Floats, thickness: Floats, yield_stress: Floats, strain: Floats) -> Floats:
    """σ_C4 of [2.2.7], for a strip with one free edge."""
    return critical_stress(160_000 * (thickness / height) ** 2, yield_stress, strain)


def flat_bar_web(strip: StiffenedStrip, strain: Floats) -> Floats:
    """σ_CR4 of [2.2.7]."""
    in_stiffener = outstand_stress(strip.web_height, strip.web_thickness, strip.stiffener_yield, strain)
    return edge_function(strain) * strip.mean(strip.plate_stress(strain), in_stiffener)


def plate_buckling(spacing: Floats, length: Floats, thickness: Floats, yield_stress: Floats, strain: Floats) -> Floats:
    """σ_CR5 of [2.2.8]: `spacing` is that of the frames, and `length` the plate's longer side (IACS answer 428).

    The first bracket is held at 1 below β = 1. As printed it falls away and turns negative there, which would put a
    nearly square plate in tension when it is first shortened.
    """
    beta, ratio = slenderness(spacing, thickness, yield_stress, strain), spacing / length
    held = np.maximum(beta, 1.0)
    share = ratio * (2.25 / held - 1.25 / held**2) + 0.1 * (1 - ratio) * (1 + 1 / beta**2) ** 2
    return elasto_plastic(yield_stress, strain) * np.minimum(share, 1.0)
