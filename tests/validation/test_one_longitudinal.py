"""A side longitudinal worked out separately, from the ship's dimensions to its damage, by CSR-BC Ch 4 and Ch 8.

It is an angle in the hopper tank, near the ballast waterline. Only N, I_Y and I_Z are taken from Midship.
"""

from math import exp, log, log10, pi, radians, sin, sqrt

import numpy as np
import pytest
from scipy.integrate import quad

from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from tests.ships.fatigue_variants import long_design, no_displacements

L, B, D, TS, CB, V, G, RHO = 150, 14, 10, 6.5, 0.8, 15, 9.81, 1.025
C, Z, SPACING, YIELD = 10.75 - 1.5**1.5, 2.6 + 1.067 / 2, 1.067, 235
# Draught, k_r/B, GM/B, still-water moment, share of the time
CONDITIONS = [
    (6.5, 0.35, 0.12, -4e4, 0.6),
    (6.5, 0.35, 0.12, 9e4, 0.1),
    (2.925, 0.45, 0.33, 8e4, 0.15),
    (4.5, 0.4, 0.25, -6e4, 0.15),
]
NAMES = ("homogeneous", "alternate", "normal ballast", "heavy ballast")
# t_C is 3 mm in a ballast tank, and 3.5 mm for the shell between the draughts.
PLATE, WEB, FLANGE, WEB_HEIGHT, FLANGE_WIDTH = 16 - 1.75, 11 - 1.5, 16 - 1.5, 284, 90
TANK = np.array([(4, 0), *((6 + sin(pi * n / 6), 1 - np.cos(pi * n / 6)) for n in range(4)), (7, 4.2), (4, 1.2)])
STILL_DISPLACEMENT, WAVE_DISPLACEMENT = 0.3, {"H": 0.2, "F": -0.1, "R": 0.05, "P": -0.15}


def section(span):
    """I in cm⁴ and w in cm³."""
    plating = 670 * SPACING * sin(pi / 6 * span * (1 - 1 / sqrt(3)) / (2 * SPACING))
    pieces = [
        (plating, PLATE, -PLATE / 2),
        (WEB, WEB_HEIGHT, WEB_HEIGHT / 2),
        (FLANGE_WIDTH, FLANGE, WEB_HEIGHT + FLANGE / 2),
    ]
    neutral = sum(b * h * z for b, h, z in pieces) / sum(b * h for b, h, _ in pieces)
    inertia = sum(b * h**3 / 12 + b * h * (z - neutral) ** 2 for b, h, z in pieces)
    return inertia / 1e4, inertia / (WEB_HEIGHT + FLANGE - neutral) / 1e3


def flange_factor():
    b, a, web, flange = WEB / 2, FLANGE_WIDTH - WEB / 2, WEB_HEIGHT * WEB, FLANGE_WIDTH * FLANGE
    arm = FLANGE_WIDTH / 2 - b
    centre = flange * arm / (web + flange)
    inertia = web * (WEB**2 / 12 + centre**2) + flange * (FLANGE_WIDTH**2 / 12 + (arm - centre) ** 2)
    w_a, w_b = inertia / (a - centre) / 1e3, inertia / (b + centre) / 1e3
    return 1 + FLANGE * (a**2 - b**2) / (2 * w_b) * (1 - b / FLANGE_WIDTH * (1 + w_b / w_a)) / 1e3


def near_surface(level, pressure):
    head = abs(pressure) / (RHO * G)
    return 1 if level - head >= Z else exp(-log(2) * ((Z - level + head) / head) ** 2.5)


def loads_of_case_1(wave, weather, x, draught, radius, gm):
    """C_WV, C_WH M_WH, the sea pressure here and at the waterline, and the ballast's here and at the tank top."""
    f_t, xi = draught / TS, x / L
    a0 = 0.5 * (1.58 - 0.47 * CB) * (2.4 / sqrt(L) + 34 / L - 600 / L**2) * G
    t_roll, t_pitch = 2.3 * radius * B / sqrt(gm * B), sqrt(2 * pi * 0.6 * (1 + f_t) * L / G)
    roll = radians(9000 * (1.25 - 0.025 * t_roll) * 0.5 * 1.2 / ((B + 75) * pi))
    pitch = radians(0.5 * 960 / L * (V / CB) ** 0.25)
    rolling, pitching = roll * (2 * pi / t_roll) ** 2, pitch * (2 * pi / t_pitch) ** 2
    following = np.roll(TANK, -1, axis=0)
    weights = TANK[:, 0] * following[:, 1] - TANK[:, 1] * following[:, 0]
    y_g, z_g = weights @ (TANK + following) / (3 * weights.sum())
    above = z_g - min(D / 4 + draught / 2, D / 2)

    def height(length):
        return 0.5 * C * sqrt((L + length - 125) / L)

    def sea(z):
        k_l = 1 + 6 / CB * (xi - 0.5) ** 3
        k_p = (1.25 - f_t) * np.cos(2 * pi * (xi - 0.5)) - f_t + 0.25
        return {
            "H": -k_l * k_p * 3 * height(0.6 * (1 + f_t) * L) * (z / draught + 2),
            "F": -3 * height(0.6 * (1 + 2 * f_t / 3) * L) * (z / draught + 2),
            "R": 70 * weather * sin(roll) + 0.88 * height(G * t_roll**2 / (2 * pi)) * 2,
            "P": 4.5 * height((0.2 + 0.4 * f_t) * L) * (2 * z / draught + 3) / (1 if weather > 0 else 3),
        }[wave]

    a_x = (G * sin(pitch) + pitching * above - 0.16 * a0) * (wave == "H")
    a_z = {
        "H": 0.6 * f_t * a0 + pitching * 0.2 * L,
        "F": 0,
        "R": sqrt(L) / 40 * a0 + weather * rolling * y_g,
        "P": a0 + 0.3 * weather * rolling * y_g,
    }[wave]
    # The tank's highest point is at the side, above the longitudinal, so a_Y has no lever.
    horizontal = weather * (1.2 - f_t) * (0.3 + L / 2000) * 0.5 * C * L**2 * draught * CB * (wave == "R")
    vertical = {"H": -1, "F": -1, "R": 0, "P": 0.4 - f_t}[wave]
    return vertical, horizontal, sea(min(Z, draught)), sea(draught), RHO * a_z * (4.2 - Z), RHO * a_x * 0.75 * 12


def range_and_mean(girder, x, span, factors, ballasted, draught, radius, gm, moment):
    k_gl, k_gh, per_mm = factors
    per_pressure = k_gl * flange_factor() * SPACING * span**2 / (12 * section(span)[1]) * 1e3
    vertical = k_gh * (Z - girder.neutral_axis) / girder.iy / 1e3
    horizontal = -k_gh * (7 - (PLATE / 2 + WEB_HEIGHT + FLANGE) / 1e3) / girder.iz / 1e3
    both_moments = 0.5 * C * L**2 * B * (0.19 * CB + 0.11 * (CB + 0.7))
    static = ballasted * RHO * G * (4.2 - Z) - RHO * G * max(draught - Z, 0)
    found = []
    for wave, weather in [("H", 1), ("F", 1), ("R", 1), ("P", 1), ("R", -1), ("P", -1)]:
        c_wv, m_wh, sea, waterline, heaving, surging = loads_of_case_1(wave, weather, x, draught, radius, gm)
        c_ne, c_ni = near_surface(draught, waterline), near_surface(4.2, surging)
        # a_X and x − x_B both change sign in case 2, so that part of the pressure stays.
        pressure = ballasted * c_ni * 2 * heaving - 2 * c_ne * sea
        stress = vertical * c_wv * both_moments + horizontal * 2 * m_wh + per_pressure * pressure
        shift = -per_pressure * sea * min(c_ne, 1 - c_ne)
        mean = vertical * moment + per_pressure * static + per_mm * STILL_DISPLACEMENT
        mean += abs(shift) if sea < 0 else shift
        found.append((abs(stress + per_mm * 2 * WAVE_DISPLACEMENT[wave]), mean))
    return max(found)


def damage(stresses):
    first_range, first_mean = max(stresses, key=lambda pair: pair[1] + pair[0] / 2)
    locked_in = min(0.25 * YIELD, YIELD - 0.6 * first_range - first_mean)
    total = 0
    for (stress_range, mean), (*_, share) in zip(stresses, CONDITIONS, strict=True):
        local = mean + locked_in if mean == first_mean else max(mean + locked_in, 0.24 * stress_range - YIELD)
        f_mean = max(0.4, max(0, 0.5 + log(1e4) / 4 * local / stress_range) ** 0.25)
        scale = 1.3 * 1.05 * f_mean * stress_range / log(1e4)

        def per_cycle(s, scale=scale):
            return exp(-s / scale) / scale * s**4 * min(s / 100.3, 1) ** 3 / 1.014e15 * 1e8

        total += share * 0.85 * 7.884 / (4 * log10(L)) * quad(per_cycle, 0, 100.3 + 50 * scale, points=[100.3])[0]
    return total


@pytest.mark.parametrize("place", ["web, aft side", "fore bulkhead, aft side"])
def test_from_dimensions_to_damage(tmp_path, place, record_property):
    conditions = ", ".join(
        f"{{name: {name}, draught: {condition[0]}, still_water_moment: {condition[3]:.0f}}}"
        for name, condition in zip(NAMES, CONDITIONS, strict=True)
    )
    design = long_design(
        tmp_path,
        ("profile: HP 220x10, spacing: 1067", "profile: L 300x90x11x16, spacing: 1067"),
        ("zones: [double bottom, hopper]}", "zones: [double bottom]}\n  - {name: hopper ballast, zones: [hopper]}"),
        ("width: 2, thickness: 16", "width: 0.8, thickness: 16"),
        extra=f"fatigue: {{loads: {{conditions: [{conditions}]}}}}\n",
    )
    moved = no_displacements(design)
    waves = [sign * WAVE_DISPLACEMENT[wave] for wave in "HFRPRP" for sign in (1, -1)]
    moved[0].values[1, ..., 0] = STILL_DISPLACEMENT + np.array([0, *waves])
    details = assess_longitudinals(design, [3], {3: moved}).details
    # Hold 3 runs from 74 to 86 m. Its floors are 2 m apart from its middle, and its stools are 0.8 m wide.
    x, span = (82, 2.0) if "web" in place else (85.6, 1.6)
    at = next(
        row
        for row in details.of("lower side, no. 2")
        if details.longitudinal(row).ship_side == "port"
        and details.place(row) == place
        and abs(details.ends.x[row] - x) < 1e-6
    )

    def stresses_with(far):
        (inertia, modulus), (beyond, _) = section(span), section(far)
        per_mm = 1.5 * 3.9 * 206_000 * inertia * beyond / (modulus * span * (span * beyond + far * inertia)) * 1e-5
        factors = (1.65, 1.1, 0) if "web" in place else (1.5, 1.1, per_mm)
        return [
            range_and_mean(details.girder, x, span, factors, "ballast" in name, *condition[:4])
            for name, condition in zip(NAMES, CONDITIONS, strict=True)
        ]

    # The other span is the stool's width, or the first one of the next hold.
    stresses = max(stresses_with(0.8), stresses_with(1.6), key=damage)
    record_property(
        "damage, separately and by Midship", [round(damage(stresses), 5), round(details.check(at).value, 5)]
    )
    assert np.column_stack([details.chain.stress_range[at], details.chain.mean[at]]) == pytest.approx(
        np.array(stresses), rel=1e-4
    )
    assert details.check(at).value == pytest.approx(damage(stresses), rel=1e-3)
