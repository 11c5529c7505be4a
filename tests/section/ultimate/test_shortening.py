"""Each load-end shortening curve against values worked out separately."""

import numpy as np
import pytest

from midship.section.ultimate import shortening as rule
from midship.ship.profiles import Profile
from tests.section.ultimate import printed_curves as printed

STRAINS = np.array([0.05, 0.3, 0.8, 1.0, 1.4, 3.0, 12.0])
# s, l, t_p, h_w, t_w, b_f, t_f, tee, R_eHp, R_eHs
STRIPS = {
    "tee": (0.8, 4.0, 16, 350, 12, 150, 15, True, 315, 315),
    "slender tee of a stronger steel": (0.9, 6.0, 10, 600, 9, 120, 12, True, 235, 355),
    "long angle of a weaker steel": (0.7, 7.5, 14, 135, 9, 90, 15, False, 355, 235),
    "flat bar": (0.82, 2.76, 13, 250, 12, 0, 0, False, 315, 355),
}


def strip(s, span, *others):
    return rule.StiffenedStrip(*map(np.array, (1000 * s, 1000 * span, *others)))


def test_elasto_plastic_curve_is_the_same_in_tension_and_compression():
    assert rule.elasto_plastic(315.0, np.array([-2, -0.4, 0, 0.4, 2])) == pytest.approx([-315, -126, 0, 126, 315])


def test_equivalent_yield_is_the_mean_by_area():
    # 9000 mm² at 235 and 6840 mm² at 355
    assert strip(*STRIPS["slender tee of a stronger steel"]).equivalent_yield == pytest.approx(286.818, abs=1e-3)


@pytest.mark.parametrize("name", STRIPS)
def test_stiffener_curves_follow_the_printed_formulae(name):
    given = strip(*STRIPS[name])
    web = rule.flat_bar_web if name == "flat bar" else rule.flanged_web
    found = [curve(given, STRAINS) for curve in (rule.beam_column, rule.torsional, web)]
    expected = [printed.stiffener_curves(strain, *STRIPS[name]) for strain in STRAINS]
    assert np.transpose(found) == pytest.approx(np.array(expected), rel=1e-10)


def test_torsional_euler_stress_of_a_tee():
    # I_P = 45906 cm⁴, I_T = 35.54 cm⁴, I_w = 539183 cm⁶, degree of fixation 4.737
    assert rule.torsional_euler_stress(strip(*STRIPS["tee"])) == pytest.approx(768.4, abs=0.05)


def test_a_long_column_carries_its_euler_stress():
    # 300 x 20 plating, fully effective, and a 100 x 20 bar: A = 8000 mm², I = 7.26667e6 mm⁴
    column = strip(0.3, 8.0, 20, 100, 20, 0, 0, False, 235, 235)
    euler = np.pi**2 * 206_000 * 7.26667e6 / (8000 * 8000**2)
    assert rule.beam_column(column, np.array([0.5, 1, 2])) == pytest.approx([euler, euler, euler / 2], rel=1e-5)


@pytest.mark.parametrize(("s", "long_side", "t"), [(0.92, 6.5, 17), (0.8, 1.0, 8), (0.7, 0.7, 6)])
def test_plate_curve_follows_the_printed_formula(s, long_side, t):
    strains = STRAINS[1:]
    expected = [printed.plate_curve(strain, s, long_side, t, 315) for strain in strains]
    assert rule.plate_buckling(1000 * s, 1000 * long_side, t, 315, strains) == pytest.approx(expected, rel=1e-10)


def test_a_nearly_square_plate_is_elastic_at_first_although_the_printed_formula_is_negative():
    assert printed.plate_curve(0.08, 0.8, 1.0, 20, 235) < 0
    assert rule.plate_buckling(800, 1000, 20, 235, np.array(0.08)) == pytest.approx(0.08 * 235)


def test_answer_348_no_edge_function_inside_the_critical_stress():
    # 300 (1 − 300 × 0.5 / (4 × 600)); with Φ = 0.5 in the bracket it would be 290.6.
    assert rule.critical_stress(600.0, 300.0, np.array(0.5)) == pytest.approx(281.25)


def test_answer_348_edge_function_multiplies_the_plate_curve():
    # β = 100 √(0.5 × 412 / 206000) = √10; 0.2 × 0.586512 + 0.08 × 1.21 = 0.214102
    assert rule.plate_buckling(1000, 5000, 10, 412, np.array(0.5)) == pytest.approx(0.5 * 412 * 0.214102, rel=1e-5)


def test_a_bulb_flat_becomes_an_angle():
    assert rule.web_and_flange(Profile.parse("HP 276x12")) == pytest.approx((248, 12, 51.194, 28), abs=1e-3)
    assert rule.web_and_flange(Profile.parse("HP 92x7")) == pytest.approx((84, 7, 25.4996, 8), abs=1e-3)
