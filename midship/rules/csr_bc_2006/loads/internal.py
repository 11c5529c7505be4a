"""Pressures of dry bulk cargo and liquids for fatigue (CSR-BC Ch 4 Sec 6), in kN/m².

Densities are in t/m³, lengths in m and accelerations (a_X, a_Y, a_Z) in m/s². `normals` are unit vectors from the
plating into the cargo.
"""

from __future__ import annotations

import math

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY
from midship.rules.csr_bc_2006.loads.motions import WaveCase

WALL_SHARE = 0.25  # of the cargo's horizontal inertia; friction on the inner bottom takes the rest
_OVERHANG = -0.01  # the upward part of a normal below which plating faces down


def heap_height(y: Floats, breadth: float, repose: float) -> Floats:
    """h_2 in a hold of breadth B_H, for an angle of repose in degrees ([1.1.2])."""
    return math.tan(math.radians(repose / 2)) * np.clip(breadth / 2 - np.abs(y), 0, breadth / 4)


def cargo_coefficient(normals: Floats, repose: float) -> Floats:
    """K_C, which is zero under topside tanks, decks and sloping upper stools."""
    upward = normals[..., 2]
    return np.where(upward < _OVERHANG, 0.0, 1 - math.sin(math.radians(repose)) * (1 - upward**2))


def cargo_inertia(density: float, acceleration: Floats, k_c: Floats, depth: Floats, dx: Floats, dy: Floats) -> Floats:
    """p_CW at a depth below the surface, dx and dy from the centre of gravity ([1.3.1]). The total is not negative."""
    a_x, a_y, a_z = acceleration
    inertia = WALL_SHARE * (a_x * dx + a_y * dy) + k_c * a_z * depth
    return density * np.where(depth > 0, np.maximum(inertia, -GRAVITY * k_c * depth), 0.0)


def slope_shear(density: float, downward: float, depth: Floats, normals: Floats, repose: float) -> Floats:
    """The vector p_CS-S + p_CW-S down a slope, where `downward` is g + a_Z ([1.4.1]).

    (1 − K_C)/tan α is sin ψ sin α cos α, which has no trouble at level or upright plating.
    """
    upward = np.maximum(normals[..., 2:], 0)
    down_slope = upward * normals - (0, 0, 1)  # of length sin α
    return density * downward * math.sin(math.radians(repose)) * np.maximum(depth, 0)[..., None] * upward * down_slope


def inner_bottom_shear(density: float, acceleration: Floats, height: Floats) -> Floats:
    """The vector p_CW-S on the inner bottom under cargo of height h_C ([1.4.2])."""
    return (1 - WALL_SHARE) * density * np.maximum(height, 0)[..., None] * acceleration * (1, 1, 0)


def liquid_inertia(density: float, acceleration: Floats, depth: Floats, dx: Floats, dy: Floats) -> Floats:
    """p_BW at a depth below the tank top or liquid surface, dx and dy from point B ([2.2.1])."""
    a_x, a_y, a_z = acceleration
    return density * (a_z * depth + a_x * dx + a_y * dy)


def point_b(case: WaveCase, ends: tuple[float, float], outline: Floats, acceleration: Floats) -> tuple[float, float]:
    """x_B and y_B: the end that is up, and the point (y, z) of the outline that is highest against the total force."""
    _, a_y, a_z = acceleration
    highest = np.argmax((GRAVITY + a_z) * outline[:, 1] - a_y * outline[:, 0])
    return ends[case.number - 1], float(outline[highest, 0])
