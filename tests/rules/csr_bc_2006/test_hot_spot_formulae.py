"""The formulae of CSR-BC Ch 7 Sec 4."""

import numpy as np
import pytest

from midship.rules.csr_bc_2006.hot_spots import formulae as rule
from midship.ship.fatigue.hot_spots import HopperKnuckle, HotSpotConstants


def test_the_principal_stress_is_the_one_within_45_degrees_of_the_welds_normal():
    stresses = np.random.default_rng(1).normal(size=(200, 3)) * 100
    values, vectors = np.linalg.eigh(stresses[:, [[0, 2], [2, 1]]])
    expected = values[np.arange(200), np.abs(vectors[:, 0]).argmax(axis=1)]
    assert rule.direct_stress(stresses, rule.principal_angle(stresses)) == pytest.approx(expected)


def test_range_and_mean_ignore_a_steady_stress_along_the_weld():
    first, second = np.array([120.0, 100, 0]), np.array([20.0, 100, 0])
    assert rule.range_and_mean(first, second, rule.principal_angle(first - second)) == pytest.approx((100, 70))


def test_extrapolations_follow_a_straight_line():
    assert rule.extrapolated(np.array([[90.0, 0, 0], [70, 0, 0]]))[0] == 100
    assert rule.nominal_stress(np.array(70.0), np.array(50.0)) == 100


def test_lambda():
    assert [rule.intersection_factor(angle, 0.8, 0.6) for angle in (45, 75, 82.5, 90)] == pytest.approx(
        [0.8, 0.8, 0.7, 0.6]
    )


def test_k0_by_the_table_and_its_formula_joins_it():
    assert [rule.k0(45, 20), rule.k0(42.5, 17), rule.k0(90, 30)] == pytest.approx([3.0, 3.05, 3.2])
    for angle, row in rule.K0.items():
        assert [rule.k0(angle, 15.99), rule.k0(angle, 30.01)] == pytest.approx([row[0], row[-1]], abs=0.07)


def test_knuckle_factors():
    constants, ribbed = HotSpotConstants(), {"longitudinal_rib": True, "transverse_rib": True}
    assert rule.knuckle_factors(45, 20, False, HopperKnuckle(), constants) == (3.0, 1.7, 1, 1, 1)
    assert rule.knuckle_factors(45, 20, True, HopperKnuckle(**ribbed), constants) == (3.0, 1.7, 0.9, 0.9, 0.9)
    bent = rule.knuckle_factors(45, 20, False, HopperKnuckle(radius=120, **ribbed), constants)
    assert bent == pytest.approx((3.0, 2.275, 1, 0.7, 0.9))
