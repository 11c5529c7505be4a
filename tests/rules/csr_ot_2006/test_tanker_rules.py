"""CSR-OT Section 7 and Appendix C, by formula. `kc` numbers are those of the IACS Knowledge Centre's answers."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from midship.rules.csr_ot_2006 import damage
from midship.rules.csr_ot_2006.loads.motions import motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import (
    FullTank,
    sea_pressure_amplitude,
    tank_pressure_amplitude,
    waterline_head,
    wave_pressure,
)
from midship.rules.csr_ot_2006.loads.tanks import filling_limit
from midship.rules.csr_ot_2006.longitudinals import formulae as stiffeners
from midship.rules.csr_ot_2006.longitudinals.combination import TABLES, zone_factors, zone_weights
from midship.rules.csr_ot_2006.sn_classes import CURVES, classes, needs_collar_or_cut_out
from midship.ship.fatigue.tanker import TankerConnection
from midship.ship.profiles import Profile
from tests.ships.tankers import box

TEE, BULB, ANGLE, FLAT = map(Profile.parse, ("T 400x12+150x16", "HP 300x12", "L 300x90x11x16", "FB 300x20"))


def graded(profile=TEE, location="side", height=0.5, **keys):
    return tuple(classes(TankerConnection(name="", **keys), profile, location, height).values())


@pytest.mark.parametrize(
    ("name", "mean", "deviation"),
    [
        ("B", 2.343e15, 0.1821),
        ("C", 1.082e14, 0.2041),
        ("D", 3.988e12, 0.2095),
        ("E", 3.289e12, 0.2509),
        ("F", 1.726e12, 0.2183),
        ("F2", 1.231e12, 0.2279),
        ("G", 0.566e12, 0.1793),
        ("W", 0.368e12, 0.1846),
    ],
)
def test_each_curve_is_two_deviations_below_the_mean_with_its_knee_at_ten_million(name, mean, deviation):
    curve = CURVES[name]
    assert curve.constant == pytest.approx(mean * 10 ** (-2 * deviation), rel=0.02)
    assert curve.endurance(curve.knee) == pytest.approx(1e7, rel=0.01)
    assert curve.slope_below == curve.slope + 2


def test_damage_is_the_integral_of_the_weibull_density_over_the_curve():
    shape, cycles = 0.925, 0.85 * 0.788e9 / (4 * math.log10(250))
    scale = 120 / math.log(1e4) ** (1 / shape)

    def per_cycle(s):
        endurance = 0.63e12 / s**3 * (39.8 / min(s, 39.8)) ** 2
        return shape / scale * (s / scale) ** (shape - 1) * math.exp(-((s / scale) ** shape)) / endurance

    expected = 0.5 * cycles * (quad(per_cycle, 0, 39.8)[0] + quad(per_cycle, 39.8, 2000)[0])
    assert damage.condition_damage(120, damage.basic_shape(250), CURVES["F"], 250, 25) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("location", "y", "z", "factor"),
    [
        ("bottom", 0, 0, 0.9),
        ("bottom", -8, 0, 0.925),
        ("side", 16, 13, 1.1),
        ("side", 16, 16.5, 1.05),
        ("inner hull", 14, 10, 1.1),
        ("centreline bulkhead", 0, 15, 1.05),
        ("deck", 3, 20, 1.0),
        ("inner bottom", 3, 2, 1.0),
    ],
)
def test_the_weibull_shape_follows_table_c_1_1(location, y, z, factor):
    shape = damage.weibull_shape(box().ship.particulars, 13, location, y, z)
    assert shape == pytest.approx(factor * (1.1 - 0.35 / 3))


def test_the_compressive_part_of_a_range_counts_60_per_cent():
    assert damage.range_with_mean(100, [80, 50, 10, -50, -200]) == pytest.approx([100, 100, 60 + 0.6 * 40, 60, 60])


def test_kc_412_the_thickness_exponent_is_a_quarter():
    assert damage.thickness_factor([10, 22, 44]) == pytest.approx([1, 1, 2**0.25])


def test_the_factors_below_and_above_half_the_depth_meet_there():
    pairs = [
        (rows[name], rows[name.replace("below", "above")])
        for rows in TABLES.values()
        for name in rows
        if "below" in name
    ]
    assert len(pairs) == 24
    for below, above in pairs:
        assert np.dot((0.5, 1), below) == pytest.approx(np.dot((0.5, 1), above))


def test_kc_1021_the_inner_hull_keeps_its_larger_horizontal_factor_in_ballast():
    def f_2(location):
        return zone_factors(box().ship.particulars, "normal ballast", location, 14, 19)[1, 1]

    assert (f_2("inner hull"), f_2("side")) == pytest.approx((0.5 * 0.95, 1.15 - 0.95))


def test_factors_are_held_within_one():
    main = box().ship.particulars
    assert zone_factors(main, "normal ballast", "inner hull", 14, 2)[:, 0] == pytest.approx([-1, 0.98, 1])


def test_zone_m_gives_way_over_half_the_next_tank():
    # The tanks' middles are at 0.22, 0.38, 0.54, 0.70 and 0.86 L, so zone M runs from 60 to 156 m.
    weights = zone_weights(box().ship, [28, 44, 56, 60, 156, 164, 172, 188])
    assert weights.tolist() == [
        [1, 0, 0],
        [1, 0, 0],
        [0.25, 0.75, 0],
        [0, 1, 0],
        [0, 1, 0],
        [0, 0.5, 0.5],
        [0, 0, 1],
        [0, 0, 1],
    ]


def test_kc_138_an_attachment_of_up_to_150_mm_with_its_soft_toe_is_upgraded():
    assert graded(sketch=3, attachment_length=150) == ("E", "F")
    assert graded(sketch=3, attachment_length=200) == graded(sketch=3) == ("F", "F2")


def test_kc_175_the_upgrade_for_length_and_the_downgrade_for_edge_clearance_cancel():
    assert graded(BULB, edge_clearance=7.9) == graded(ANGLE) == graded(FLAT, edge_clearance=20) == ("G", "G")
    assert graded(BULB, edge_clearance=7.9, attachment_length=150) == graded(ANGLE, edge_clearance=8) == ("F2", "F2")


def test_a_soft_heel_is_class_f_only_within_a_tenth_of_the_depth_of_the_deck():
    assert [graded(sketch=4, height=height) for height in (0.89, 0.9)] == [("F", "F2"), ("F", "F")]
    assert graded(sketch=4, location="deck", height=0.85) == ("F", "F2")  # low on an upper stool


def test_kc_140_a_collar_welded_to_the_flange_is_id_31_and_takes_no_upgrade_or_downgrade():
    assert graded(sketch=31, attachment_length=20) == graded(FLAT, sketch=31) == ("F2", "F2")


def test_kc_141_a_conventional_slot_is_class_f_and_so_is_a_tight_collar_on_deck():
    assert graded(sketch=32) == graded(sketch=32, cut_out="improved", location="deck") == ("F",)
    assert graded(sketch=32, cut_out="improved") == ("E",)
    assert graded(sketch=31, location="deck", height=1) == ("F", "F")


def test_kc_139_note_6_holds_in_the_wetted_side_bottom_and_inner_hull_but_not_on_inner_bulkheads():
    places = [
        ("side", 15),
        ("side", 17),
        ("inner hull", 17),
        ("inner hull", 18.5),
        ("bottom", 0),
        ("longitudinal bulkhead", 5),
    ]
    assert [needs_collar_or_cut_out(*place, 20, 16) for place in places] == [True, False, True, False, True, False]


def test_the_section_modulus_of_a_flat_bar_on_plating():
    axis = 4000 * 105 / 9000
    inertia = 20 * 200**3 / 12 + 4000 * (105 - axis) ** 2 + 500 * 10**3 / 12 + 5000 * axis**2
    assert stiffeners.section_modulus(Profile.parse("FB 200x20"), 10, 500) == pytest.approx(
        inertia / (205 - axis) / 1000
    )


def test_an_angle_has_the_unsymmetry_factor_of_its_formula():
    beta, modulus = 1 - 11 / 90, stiffeners.section_modulus(ANGLE, 15, 800)
    eta = 4**4 * 1e12 / (90**3 * 16 * 300**2 * (4 * 300 / 11**3 + 800 / 15**3))
    lam = 3 * (1 + eta / 280) / (1 + eta / 40)
    expected = (1 + lam * beta**2) / (1 + lam * beta**2 * 284**2 * 11 / (4000 * modulus))
    assert stiffeners.unsymmetry_factor(ANGLE, 15, 800, 4) == pytest.approx(expected)
    assert (
        stiffeners.unsymmetry_factor(TEE, 15, 800, 4) == 1 < stiffeners.unsymmetry_factor(BULB, 15, 800, 4) < expected
    )


def test_the_moment_factor_is_that_of_a_clamped_beam():
    assert [stiffeners.moment_factor(x, 4) for x in (0, 2 - 2 / math.sqrt(3), 2)] == pytest.approx(
        [1, 0, 0.5], abs=1e-12
    )


def test_gm_and_the_roll_radius_follow_table_7_3_1_unless_given():
    loaded, ballast = motions_in_conditions(box(("design: 13", "design: 10.5")).ship)
    assert (loaded.metacentric_height, loaded.roll_radius) == pytest.approx((0.18 * 32, 0.375 * 32))
    assert (ballast.metacentric_height, ballast.roll_radius) == pytest.approx((0.33 * 32, 0.45 * 32))
    assert motions_in_conditions(box(fatigue="ballast: {metacentric_height: 7}").ship)[1].metacentric_height == 7


def test_wave_moments_fall_off_toward_the_ends():
    loaded = motions_in_conditions(box().ship)[0]
    amidships = 0.25 * 9.75 * 200**2 * 32 * (0.19 * 0.8 + 0.11 * 1.5)
    assert loaded.vertical_moment([20, 50, 80, 130, 180]) == pytest.approx(amidships * np.array([0.1, 0.55, 1, 1, 0.1]))


def test_the_pressure_is_halved_at_the_waterline_and_whole_a_wave_head_below():
    loaded = replace(motions_in_conditions(box().ship)[0], draught=10)
    head = float(waterline_head(loaded, 100))
    heights = np.array([0, 10 - head, 10, 10 + head / 2, 10 + head])
    expected = [*wave_pressure(loaded, 100, 16, heights[:2]), 5 * head, 2.5 * head, 0]
    assert sea_pressure_amplitude(loaded, 100, 16, heights) == pytest.approx(expected)


def test_between_like_tanks_only_the_transverse_pressures_are_left_and_they_add():
    loaded = motions_in_conditions(box().ship)[0]
    tanks = tuple(FullTank("", True, 0.9, (100, y, 11), (100, y, 20), 32, 14) for y in (7, -7))
    one = 0.9 * 0.9 * 7 * loaded.accelerations(100, 7, 11)[1]
    assert tank_pressure_amplitude(loaded, tanks, 90, 0, [5, 20]) == pytest.approx([2 * one, one])


def test_kc_575_the_filling_height_keeps_the_pressure_of_the_approved_density():
    assert 1.5 * filling_limit(18, 1.025, 1.5) == pytest.approx(1.025 * 18)
    assert filling_limit(18, 1.025, 0.95) == 18
