"""The moment Ma of the hold models' load cases (SDA 4.10)."""

from dataclasses import replace

import pytest

from midship.design import prepare
from midship.rules.lr_sda_2004.holds.model import layouts_of, model_cases
from midship.rules.lr_sda_2004.holds.scope import stood_for
from midship.ship.loading import Loading
from midship.ship.model import Moments
from tests.ships.barge import barge, cargo
from tests.ships.variants import with_hold, with_only

ALTERNATE = cargo({1: 1600, 3: 1600, 5: 1600})


def cases(ship, hold, *names, alone=True):
    design = prepare(with_only(ship, *names))
    return model_cases(design, layouts_of(design, hold), alone)


def moments(ship, hold, *names, alone=True):
    return [case.still_water_moment for case in cases(ship, hold, *names, alone=alone)]


def alternate_moment(x):
    """Of the barge with 1600 t in holds 1, 3 and 5, aft of its middle."""
    ramps = sum(sign * max(x - at, 0) ** 2 / 2 for at, sign in ((17.5, 1), (29.5, -1), (41.5, 1)))
    return 9.81 * (1600 / 12 * ramps - 4800 / 95 * x**2 / 2)


def roomy(ship, *conditions):
    return replace(barge(ship, *conditions), moments=Moments(hogging=3e5, sagging=3e5, harbour_sagging=4e5))


def test_ma_is_that_at_mid_hold(small_ship):
    expected = [1.05 * alternate_moment(47.5)] * 2
    assert moments(roomy(small_ship, ALTERNATE), 3, "Alt.1H", "Alt.1S") == pytest.approx(expected)


def test_ma_is_kept_within_the_permissible_moment(small_ship):
    assert moments(barge(small_ship, ALTERNATE), 3, "Alt.1S") == [-90_000]


def test_a_model_takes_the_most_severe_ma_of_the_holds_that_it_stands_for(small_ship):
    ship = roomy(small_ship, ALTERNATE)
    assert stood_for(prepare(ship).ship, 3) == (1, 5)
    expected = [1.05 * alternate_moment(23.5), 1.05 * alternate_moment(47.5)]
    assert moments(ship, 3, "Alt.1H", "Alt.1S", alone=False) == pytest.approx(expected)
    given = with_hold(ship, 1, alternate_moment=-250e3)
    assert moments(given, 3, "Alt.1S", alone=False) == pytest.approx([-262.5e3])


def test_without_a_condition_that_floats_the_permissible_moment_is_taken(small_ship):
    permissible = [100e3, -90e3, 100e3, 100e3]
    names = ("Alt.1H", "Alt.1S", "Bal.1")
    assert moments(barge(small_ship, replace(ALTERNATE, at="harbour")), 3, *names) == permissible
    assert moments(replace(small_ship, loading=Loading(lightship=30_000)), 3, *names) == permissible
    far_from_scantling_draught = barge(small_ship)
    assert moments(far_from_scantling_draught, 3, *names[:2]) == permissible[:2]
    without_heavy_ballast = barge(small_ship, cargo({}))
    assert moments(without_heavy_ballast, 3, "Bal.1") == permissible[2:]


def test_a_block_needs_a_condition_for_each_of_its_pairs(small_ship):
    ship = small_ship
    for number in (2, 3, 4):
        ship = with_hold(ship, number, block=1300.0)
    fore, aft = cargo({2: 1300, 3: 1300}, "fore"), cargo({3: 1300, 4: 1300}, "aft")
    assert moments(roomy(ship, fore), 3, "Blk.1H") == [3e5, 3e5]
    assert max(moments(roomy(ship, fore, aft), 3, "Blk.1H")) < 0


def test_estimates_mark_the_checks_that_use_the_moment(small_ship):
    homogeneous, alternate = cases(small_ship, 3, "Homo.1", "Alt.1H")
    assert {"estimated hull", "estimated lightship"} <= set(alternate.unconfirmed_in(True))
    assert alternate.unconfirmed_in(False) == homogeneous.unconfirmed_in(True) == ["lateral pressure"]
    for known in (barge(small_ship, ALTERNATE), with_hold(small_ship, 3, alternate_moment=0.0)):
        assert cases(known, 3, "Alt.1H")[0].unconfirmed_in(True) == ["lateral pressure"]
