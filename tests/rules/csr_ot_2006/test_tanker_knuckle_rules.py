"""The hopper knuckle's formulae, against CSR-OT App. C and the answers of the IACS Knowledge Centre (KC)."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from midship.rules.csr_ot_2006.knuckle import formulae as rule
from midship.ship.fatigue.knuckle import KnuckleConstants

RECALLED = KnuckleConstants()
#                     e1    e2   ix   iy    iz   e1    e2
COMPONENTS = np.array([-200, -40, 5, -30, 100, -150, -50.0])


def test_kc_396_full_load_takes_the_tank_pressure_off_the_sea_pressure():
    tank = 0.4 * 5 + 0.9 * 30 + 0.9 * 100
    assert rule.combined_ranges(COMPONENTS, 1.0, RECALLED)[0] == pytest.approx(0.85 * (200 + 0.25 * 40) - 0.3 * tank)


def test_kc_642_no_corrosive_factor_is_applied():
    sea_only = np.array([100, 0, 0, 0, 0, 100, 0.0])
    assert rule.combined_ranges(sea_only, 1.0, RECALLED) == pytest.approx([85, 85])
    assert rule.corrected_ranges(np.array([85, 85.0]), 20, RECALLED) == pytest.approx([85, 0.6 * 85])


def test_a_far_side_stress_of_the_other_sign_never_relieves():
    opposed = COMPONENTS * (1, -1, 1, 1, 1, 1, -1)
    alike, found = (rule.combined_ranges(components, 1.0, RECALLED) for components in (COMPONENTS, opposed))
    assert alike[1] == pytest.approx(0.85 * (150 - 0.2 * 50))
    assert found == pytest.approx([alike[0], 0.85 * (150 + 0.2 * 50)])


def test_a_model_of_net50_scantlings_is_relieved_by_5_percent():
    assert (rule.MODEL_FACTOR["net75"], rule.DEDUCTION["net75"], rule.DEDUCTION["net50"]) == (1, 0.25, 0.5)
    relieved = rule.combined_ranges(COMPONENTS, rule.MODEL_FACTOR["net50"], RECALLED)
    assert relieved == pytest.approx(0.95 * rule.combined_ranges(COMPONENTS, 1.0, RECALLED))


def test_a_recalled_constant_can_be_overridden():
    given = replace(RECALLED, ballast_sea=1.0, ballast_far_side=0.0, ballast_mean=1.0)
    assert rule.corrected_ranges(rule.combined_ranges(COMPONENTS, 1.0, given), 20, given)[1] == pytest.approx(150)


@pytest.mark.parametrize(("weld_toe", "weights"), [(0, (1, 0)), (5, (0.75, 0.25)), (20, (0, 1))])
def test_kc_509_interpolation_is_linear_between_the_first_two_centroids(weld_toe, weights):
    assert rule.read_out_weights(10, 30, 20, weld_toe) == pytest.approx(weights)


def test_kc_412_and_934_thickness_counts_from_22_mm_net_to_the_power_of_a_quarter():
    ranges = np.array([100, 100.0])
    assert rule.corrected_ranges(ranges, 22, RECALLED)[0] == 100
    assert rule.corrected_ranges(ranges, 44, RECALLED)[0] == pytest.approx(118.92, abs=0.01)


def test_damage_is_the_integral_of_the_weibull_ranges_over_the_class_d_curve():
    length, stress_range = 310, 180
    shape, cycles = 1.1 - 0.35 * 210 / 300, 0.5 * 0.85 * 0.788e9 / (4 * math.log10(length))
    scale = stress_range / math.log(1e4) ** (1 / shape)

    def share(s):
        endurance = 1.52e12 / s**3 if s > 53.4 else 1e7 * (53.4 / s) ** 5
        return shape / scale * (s / scale) ** (shape - 1) * math.exp(-((s / scale) ** shape)) / endurance

    expected = cycles * (quad(share, 0, 53.4)[0] + quad(share, 53.4, 3000)[0])
    assert rule.damages(np.array([stress_range]), length, 25) == pytest.approx([expected], rel=2e-3)


@pytest.mark.parametrize(("life", "ground", "factor"), [(16.9, True, 1), (17.01, True, 2), (40, False, 1)])
@pytest.mark.parametrize("design_life", [25, 30])
def test_kc_643_grinding_doubles_a_life_only_from_17_years_up(life, ground, factor, design_life):
    assert rule.grinding_factor(design_life / life, design_life, ground) == factor
