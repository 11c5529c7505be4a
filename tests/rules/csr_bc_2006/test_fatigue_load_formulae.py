"""The loads of CSR-BC Ch 4 on a Capesize at full load, against values that were worked out separately."""

import math

import numpy as np
import pytest

from midship.rules.csr_bc_2006.loads import internal
from midship.rules.csr_bc_2006.loads import motions as moments
from midship.rules.csr_bc_2006.loads.motions import PAIRS, WAVE_CASES, accelerations, combination_factors, ship_motions
from midship.rules.csr_bc_2006.loads.sea import amplitude_along, phase_along, total_sea_pressure, wave_pressure
from midship.ship.fatigue.loads import WaveLoadConstants
from midship.ship.model import Moments, Particulars

SHIP = Particulars(length=280, breadth=45, depth=24.7, block_coefficient=0.85, frame_spacing=900, bilge_keels=True)
CONSTANTS = WaveLoadConstants()
MOTIONS = ship_motions(SHIP, 18, 18, 0.12 * 45, 0.35 * 45, CONSTANTS)
CASE = {case.name: case for case in WAVE_CASES}


def sea(name, y, z, x=140.0, constants=CONSTANTS):
    return wave_pressure(CASE[name], np.array([x, y, z]), SHIP, 18, 18, MOTIONS, constants)


def test_motions():
    found = MOTIONS.a0, MOTIONS.roll_period, MOTIONS.roll, MOTIONS.pitch_period, MOTIONS.pitch
    assert found == pytest.approx((0.1518, 15.59, 10.27, 14.67, 3.51), rel=1.5e-3)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        # a0 g = 1.489, g sin Φ = 0.601, g sin θ = 1.749, pitching 0.01125 and rolling 0.02912 rad/s², R = 2.65 m
        ("H1", (0.601 - 0.8 * 0.298 + 0.01125 * 2.65, 0, 0.6 * 1.489 + 0.01125 * 56)),
        ("F1", (0, 0, 0)),
        ("R1", (0, 1.749 + 0.02912 * 2.65, 0.4183 * 1.489 + 0.2912)),
        ("P2", (0, -0.447 - 0.3 * 1.826, -1.489 - 0.0874)),
        ("R1 mirrored", (0, -1.826, 0.4183 * 1.489 - 0.2912)),
    ],
)
def test_accelerations(name, expected):
    factors = combination_factors(CASE[name], 280, 1.0, CONSTANTS)
    assert accelerations(MOTIONS, factors, 280, np.array([140, 10, 15])) == pytest.approx(expected, abs=3e-3)


def test_the_second_case_of_a_pair_reverses_the_first():
    for pair in PAIRS:
        first, second = (np.array(combination_factors(case, 280, 0.5, CONSTANTS)) for case in pair)
        assert first.any() and (second == -first).all()


def test_wave_moments():
    assert moments.vertical_wave_moments(SHIP, 140) == pytest.approx((3.037e6, 3.206e6), rel=1e-3)
    assert moments.horizontal_wave_moment(SHIP, 18, [56, 140], CONSTANTS) == pytest.approx(
        [1.4065e6, 2.813e6], rel=1e-3
    )
    assert moments.torsional_wave_moment(SHIP, 18, [140, 182], CONSTANTS) == pytest.approx([5.65e5, 7.38e5], rel=2e-3)


@pytest.mark.parametrize(
    ("name", "xi", "expected"),
    [
        ("homogeneous", 0.5, -2e6),
        ("alternate", 0.15, 0.6 * 5e6),
        ("normal ballast", 0.6, 5e6),
        ("heavy ballast", 0.1, 0.266 * 5e6),
        ("heavy ballast", 0.4, -0.35 * 4e6),
        ("heavy ballast", 0.65, -0.175 * 4e6),
        ("heavy ballast", 0.8, 0.266 * 5e6),
    ],
)
def test_default_still_water_moment(name, xi, expected):
    permissible = Moments(hogging=5e6, sagging=4e6)
    assert moments.default_still_water_moment(SHIP, permissible, name, 280 * xi) == pytest.approx(expected)


def test_sea_pressure_at_the_waterline():
    found = [sea(name, 22.5, 18) for name in ("H1", "F1", "R1", "P1", "P2")]
    assert found == pytest.approx([0.5 * 63.5, -59.8, 53.1, 128.8, -128.8], rel=2e-3)
    assert sea("P1", -22.5, 18) == sea("P1 mirrored", 22.5, 18) == pytest.approx(128.8 / 3, rel=2e-3)
    assert sea("F2", 0, 0) == pytest.approx(59.8 / 3, rel=2e-3)


def test_a_constant_can_be_overridden():
    assert sea("P1", 22.5, 18, constants=WaveLoadConstants(pressure_p=9.0)) == pytest.approx(257.6, rel=2e-3)


def test_head_sea_along_the_ship():
    assert amplitude_along(np.array([0.3, 0.7]), np.array(0.25), 0.8) == pytest.approx([1.06, 1.15])
    assert phase_along(np.array([0.5, 0.25]), 0.5) == pytest.approx([0.5, -0.25])


def test_a_crest_wets_the_side_and_a_trough_dries_it():
    head, z = 1.025 * 9.81, np.array([15.0, 17, 19, 21])
    assert total_sea_pressure(np.array(2 * head), z, 18) == pytest.approx(head * np.array([5, 3, 1, 0]))
    assert total_sea_pressure(np.array(-2 * head), z, 18) == pytest.approx(head * np.array([1, 0, 0, 0]))


@pytest.mark.parametrize("degrees", [0, 20, 45, 80])
def test_pressure_and_shear_on_a_slope_carry_the_cargo_above_it(degrees):
    angle = math.radians(degrees)
    normal = np.array([0, -math.sin(angle), math.cos(angle)])
    k_c = internal.cargo_coefficient(normal, 30)
    shear = internal.slope_shear(3, 9.81, np.array(5.0), normal, 30)
    assert k_c == pytest.approx(math.cos(angle) ** 2 + 0.5 * math.sin(angle) ** 2)
    assert shear @ normal == pytest.approx(0, abs=1e-9)
    assert (shear - 3 * 9.81 * 5 * k_c * normal)[2] == pytest.approx(-3 * 9.81 * 5 * math.cos(angle))


def test_cargo_neither_presses_upward_nor_pulls():
    assert internal.cargo_coefficient(np.array([0, -0.5, -0.866]), 30) == 0
    depths, ones = np.array([-1, 0.1, 10]), np.ones(3)
    found = internal.cargo_inertia(2, np.array([0, -2, 1]), 0.5 * ones, depths, 0 * ones, 16 * ones)
    assert found == pytest.approx([0, -0.981, -6])
