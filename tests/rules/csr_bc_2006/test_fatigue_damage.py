"""The damage chain of CSR-BC Ch 8 Sec 2."""

import math

import numpy as np
import pytest

from midship.report.wording import years
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import Details, damage_chain, damage_check
from midship.rules.csr_bc_2006.damage.chapter import chain_table
from midship.ship.fatigue.damage import DamageConstants

RULE = DamageConstants()
THREE = ("homogeneous", "normal ballast", "heavy ballast")


def chain_of(ranges, means, residual=True, constants=RULE, yield_stress=315, **parts):
    """One detail of a BC-B ship of 280 m, with a row of pairs for each condition."""
    ranges, means = (np.reshape(stress, (1, 3, -1)) for stress in (ranges, means))
    details = Details(1.3, 1.05, yield_stress, 30, residual)
    pairs = "HFRP"[: ranges.shape[2]]
    ship = {"length": 280, "notation": "BC-B", "constants": constants}
    return damage_chain(ranges, means, details, conditions=THREE, pairs=pairs, **ship, **parts)


def check_of(chain):
    return damage_check(chain, 0, kind="fatigue-stiffener", member="a", group="b", location_m=(1, 2, 3))


@pytest.mark.parametrize(
    ("stress_range", "mean", "residual", "expected"),
    [
        (100, 50, False, 50),
        (100, 50, True, 50 + 78.75),
        (220, 120, True, 315 - 0.6 * 220),
        (1312, 0, True, 315 - 0.6 * 1312),
        (1313, 0, True, -0.18 * 1313),
    ],
    ids=["elastic", "with residual stress", "shakes down", "just short of reversal", "yields both ways"],
)
def test_each_branch_of_condition_1(stress_range, mean, residual, expected):
    chain = chain_of([1, stress_range, 1], [-900, mean, -900], residual)
    assert chain.first[0] == 1
    assert chain.local_mean[0, 1] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("stress_range", "mean", "expected"),
    [
        (180, -80, 183 - 120 - 80),
        (180, -400, -315 + 0.24 * 180),
        (1312, -900, -315 + 0.24 * 1312),
        (1313, -900, -236.34),
    ],
    ids=["keeps what is locked in", "shakes down in compression", "just short of reversal", "yields both ways"],
)
def test_each_branch_of_the_other_conditions(stress_range, mean, expected):
    chain = chain_of([220, stress_range, 0], [120, mean, 0])
    assert chain.local_mean[0, :2] == pytest.approx([183, expected])


@pytest.mark.parametrize(
    ("stress_range", "local_mean", "expected"),
    [(220, 183, 1.247), (180, -17, 0.729), (100, 0, 0.5**0.25), (100, -21, 0.4), (100, -300, 0.4), (10, 300, 2.888)],
)
def test_the_mean_stress_factor_has_a_floor_and_no_ceiling(stress_range, local_mean, expected):
    found = factors.mean_stress_factor(np.array(stress_range), np.array(local_mean), RULE)
    assert found == pytest.approx(expected, abs=5e-4)


def test_the_largest_range_is_predominant_and_brings_its_own_mean():
    chain = chain_of([[50, -90, 70], [90, 20, 90], [0, 0, 0]], [[1, 2, 3], [10, 99, 30], [0, 0, 0]])
    assert chain.stress_range.tolist() == [[90, 90, 0]]
    assert chain.mean.tolist() == [[2, 30, 0]]
    assert chain.damages[0, 2] == 0


def test_condition_1_has_the_highest_peak_which_is_neither_the_highest_mean_nor_range():
    assert chain_of([20, 200, 120], [100, 0, 60]).first[0] == 2


def test_the_corrections_and_time_fractions_multiply():
    chain = chain_of([200] * 3, [0] * 3, residual=False)
    assert chain.corrected_range == pytest.approx(200 * 0.5**0.25 * 1.3 * 1.05 * 1200 / 1280 * (30 / 22) ** 0.25)
    assert chain.damages[0] / chain.damage == pytest.approx([0.5, 0.2, 0.3])
    assert chain.life * chain.damage == pytest.approx(25)
    assert factors.thickness_factor([0, 10, 22]).tolist() == [1, 1, 1]


@pytest.mark.parametrize(
    ("length", "notation", "expected"),
    [
        (199.9, "BC-A", [0.6, 0.1, 0.15, 0.15]),
        (150, "BC-C no MP", [0.7, 0.15, 0.15]),
        (200, "BC-A no MP", [0.25, 0.25, 0.2, 0.3]),
        (200, "BC-B", [0.5, 0.2, 0.3]),
    ],
)
def test_time_fractions(length, notation, expected):
    assert list(factors.time_fractions(length, notation).values()) == expected


def test_a_missing_condition_is_refused():
    with pytest.raises(ValueError, match="alternate"):
        damage_chain(
            np.ones((1, 3, 1)),
            0,
            Details(1, 1, 235, 0),
            conditions=THREE,
            pairs="H",
            length=200,
            notation="BC-A",
            constants=RULE,
        )


def test_what_is_out_of_scope_gets_no_check():
    assert not factors.out_of_scope(150, 390)
    assert "149.9 m" in factors.out_of_scope(149.9)
    assert "400 MPa" in factors.out_of_scope(200, 400)
    with pytest.raises(ValueError, match="scope"):
        check_of(chain_of([1] * 3, [0] * 3, yield_stress=400))


def test_a_stress_that_is_no_number_gives_a_damage_that_is_none():
    assert math.isnan(chain_of([[100, np.nan], [1, 1], [1, 1]], [0] * 3).damage[0])


def test_a_check_can_be_retraced_and_says_what_it_rests_on():
    check = check_of(chain_of([100, 220, 180], [0, 120, -80]))
    steps = {step.name: step.value for step in check.inputs}
    assert (check.case, check.limit) == ("normal ballast, H", 1)
    assert check.value == pytest.approx(sum(steps[f"D, {name}"] for name in THREE))
    assert steps["σ_m, normal ballast, condition 1"] == pytest.approx(183)
    assert "fatigue.constants.residual_stress" in check.unconfirmed
    assert (check.symbol, check["sigma_m_normal_ballast"]) == ("D", pytest.approx(183))
    assert set(check.unconfirmed) == {"damage formulae", "mean stress formulae", *RULE.unconfirmed()}
    supported = {premise for premise in check.unconfirmed if premise.standing == "supported"}
    assert supported == {"damage formulae", "fatigue.constants.knee_stress"}
    assert (check.basis, check.assumed) == ("recalled", ())


def test_an_overridden_constant_is_used_and_counts_as_confirmed():
    chain = chain_of([100] * 3, [0] * 3, constants=DamageConstants(residual_stress=0.5))
    assert chain.local_mean == pytest.approx(157.5)
    assert "fatigue.constants.residual_stress" not in check_of(chain).unconfirmed


def test_the_table_gives_each_load_its_share_whatever_the_sign_of_the_range():
    chain = chain_of([-200] * 3, [0] * 3, range_parts={"hull girder": -250, "<sea>": 50})
    page = chain_table(chain, 0)
    assert "250.0 (125\u00a0%)" in page
    assert "−50.0 (−25\u00a0%)" in page
    assert "<sea>" not in page
    assert "(50\u00a0%)" in page


def test_a_life_is_never_rounded_up():
    assert [years(life) for life in (24.99, 25, 140.9, math.inf)] == ["24.9", "25.0", "140", "> 1000"]
