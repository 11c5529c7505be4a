import math
from dataclasses import replace

import pytest

from midship.design import prepare
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.rules.lr_sda_2004.holds.model import layouts_of, model_cases
from midship.rules.lr_sda_2004.holds.scope import middle_holds
from midship.ship.model import Cargo, Case
from tests.ships.variants import cases_of, with_hold

EVERY_HOLD = {"Homo.1", "Homo.2", "Bal.1", "Har.1", "Har.2"}
MULTI_PORT = {"Mp.1", "Mp.2", "Mp.3", "Mp.4"}
ORE = {"Alt.1H", "Alt.1S", "Alt.3", "Har.3"}
BALLAST = {"Bal.2", "Bal.3", "Bal.4"}


def with_notation(ship, notation):
    if not notation.startswith("BC-A"):
        for number in (1, 3, 5):
            ship = with_hold(ship, number, kind="empty", alternate=0.0)
    return replace(ship, notation=notation)


def case(ship, hold, label):
    return next(load_case for load_case in cases_of(ship, hold) if load_case.label == label)


def masses(found):
    return [round(fill.mass) if fill else 0 for fill in found.holds]


@pytest.mark.parametrize(
    ("notation", "hold", "expected"),
    [
        ("BC-A", 3, EVERY_HOLD | MULTI_PORT | ORE | {"Mp.3B"}),
        ("BC-A", 2, EVERY_HOLD | MULTI_PORT | {"Alt.2H"}),
        ("BC-A", 4, EVERY_HOLD | MULTI_PORT | BALLAST | {"Alt.2H", "Mp.3B"}),
        ("BC-A no MP", 3, EVERY_HOLD | ORE),
        ("BC-B", 4, EVERY_HOLD | MULTI_PORT | BALLAST | {"Mp.3B"}),
        ("BC-C no MP", 2, EVERY_HOLD),
    ],
)
def test_cases_follow_notation_and_hold(small_ship, notation, hold, expected):
    assert {load_case.name for load_case in cases_of(with_notation(small_ship, notation), hold)} == expected


def test_block_and_slack_masses_bring_the_optional_cases(small_ship):
    ship = with_hold(with_hold(small_ship, 2, block=1500.0, slack=300.0, slack_draught=6.0), 3, block=1400.0)
    assert {load_case.name for hold in (2, 3, 4) for load_case in cases_of(ship, hold)} == RULE_CASE_NAMES
    assert masses(case(ship, 3, "Blk.1S")) == [0, 1500, 1600]
    assert (masses(case(ship, 2, "Slk.1")), case(ship, 2, "Slk.1").draught) == ([1000, 300, 1000], 6)


@pytest.mark.parametrize(
    ("hold", "label", "expected", "draught", "wave"),
    [
        (3, "Homo.2", [1000, 500, 1000], 6.5, "crest"),
        (3, "Mp.2", [1000, 0, 1000], 0.83 * 6.5, "crest"),
        (3, "Mp.4 (holds 3 and 4)", [0, 0, 1000], 0.75 * 6.5, "crest"),
        (3, "Mp.4 (holds 2 and 3)", [1000, 0, 0], 0.75 * 6.5, "crest"),
        (3, "Alt.1S", [0, 1700, 0], 6.5, "trough"),
        (3, "Har.3", [0, 1600, 0], 0.67 * 6.5, None),
        (2, "Alt.2H", [1600, 0, 1600], 6.5, "crest"),
    ],
)
def test_masses_draught_and_wave(small_ship, hold, label, expected, draught, wave):
    found = case(small_ship, hold, label)
    assert (masses(found), found.draught, found.wave) == (expected, pytest.approx(draught), wave)


def test_mfull_is_ore_but_for_bc_c_where_it_fills_the_hold(small_ship):
    heavy = case(small_ship, 3, "Homo.1").holds[1]
    light = case(with_notation(small_ship, "BC-C"), 3, "Homo.1").holds[1]
    assert (heavy.density, heavy.heaped, heavy.mass) == (3, True, pytest.approx(prepare(small_ship).capacities[3]))
    assert (light.density, light.heaped, light.level) == (pytest.approx(1), False, pytest.approx(10.2 + 0.9))


def test_which_tanks_are_full(small_ship):
    def full(label):
        return {(tank.name, tank.hold_index) for tank in case(small_ship, 3, label).tanks}

    # Under hold 3 the double bottom has fuel, which leaves the ballast tank there the hopper alone.
    upper = {("topside ballast", hold_index) for hold_index in range(3)} | {("bottom ballast", 1)}
    assert full("Alt.1H") == {("fuel", 1)}
    assert full("Homo.2") == set()
    assert full("Bal.1 (other holds empty)") == upper
    assert full("Bal.1 (neighbours ballasted)") == upper | {("bottom ballast", 0), ("bottom ballast", 2)}
    levels = {tank.name: tank.level for tank in case(small_ship, 4, "Bal.2").tanks}
    assert levels == pytest.approx(
        {"bottom ballast": (4.2 + 10.76) / 2, "topside ballast": 10.2, "fuel": (1.2 + 10.76) / 2}
    )


def test_ballast_is_never_lighter_than_sea_water(small_ship):
    given = {"bottom ballast": 1.0, "topside ballast": 1.1, "fuel": 0.9}
    ship = replace(small_ship, tanks=tuple(replace(tank, density=given[tank.name]) for tank in small_ship.tanks))
    assert {tank.name: tank.density for tank in case(ship, 4, "Bal.2").tanks} == given | {"bottom ballast": 1.025}


@pytest.mark.parametrize(("actual", "hogging", "sagging"), [(-40e3, -42e3, -42e3), (99e3, 100e3, 100e3)])
def test_the_actual_moment_is_raised_by_5_per_cent_but_not_beyond_the_permissible(small_ship, actual, hogging, sagging):
    ship = with_hold(small_ship, 3, alternate_moment=actual)
    scale = (10.75 - 2.05**1.5) * 95**2 * 14
    assert case(ship, 3, "Alt.1H").moment == pytest.approx(hogging + 0.19 * scale * 0.8)
    assert case(ship, 3, "Alt.1S").moment == pytest.approx(sagging - 0.11 * scale * 1.5)
    assert (case(ship, 3, "Har.1").moment, case(ship, 3, "Alt.3").moment) == (-150e3, 0)


def test_bal_4_adds_its_roll_head_inside_and_out(small_ship):
    ship = replace(small_ship, constants=replace(small_ship.constants, roll_angle=20.0))
    extra = (3 + 5) * math.sin(math.radians(20)) + (11.1 - 8.25) * (math.cos(math.radians(20)) - 1)
    found = case(ship, 4, "Bal.4")
    assert (found.holds[1].level, found.draught) == pytest.approx((11.1 + extra, 10 / 3 + extra))
    assert (found.unconfirmed, case(small_ship, 4, "Bal.4").unconfirmed) == ((), ("roll angle",))


def test_a_users_case_gets_its_hold_a_model(small_ship):
    own = Case(name="Part", hold=5, draught=5, wave="trough", still_water_moment=-1e4, cargo=(Cargo(hold=5, mass=900),))
    ship = replace(small_ship, cases=(own,))
    assert middle_holds(prepare(small_ship).ship, None) == [2, 3, 4]
    assert middle_holds(prepare(ship).ship, None) == [2, 3, 4, 5]
    assert masses(case(ship, 5, "Part")) == [0, 900, 0]
    assert case(ship, 5, "Part").wave_moment < 0


@pytest.mark.parametrize(
    ("hold", "change", "expected"),
    [
        (5, {"alternate": 2400.0}, [2, 3, 4, 5]),
        (1, {"full": 2000.0}, [1, 2, 3, 4]),
        (1, {"length": 14.0}, [1, 2, 3, 4]),
        (3, {"alternate_moment": 0.0}, [2, 3, 4, 5]),
        (1, {"alternate": 1200.0}, [2, 3, 4]),
    ],
)
def test_no_hold_goes_without_a_model_unless_a_like_one_carries_as_much(small_ship, hold, change, expected):
    assert middle_holds(prepare(with_hold(small_ship, hold, **change)).ship, None) == expected


# Homo.2 has 1.025 × 14 × 0.17 × 6.5 = 15.9 t/m more buoyancy than Mp.2, which half of 381 t in a hold of 12 m makes up.
@pytest.mark.parametrize(
    ("notation", "skipped", "homogeneous", "half"),
    [
        ("BC-A no MP", (), 700.0, 350),
        ("BC-A no MP", (), 998.0, None),
        ("BC-A", (), 390.0, None),
        ("BC-A", (), 370.0, 185),
        ("BC-A", ("Mp.2",), 700.0, 350),
    ],
)
def test_homo_2_is_run_again_for_a_lighter_hold_without_a_model(small_ship, notation, skipped, homogeneous, half):
    design = prepare(
        replace(with_hold(small_ship, 5, homogeneous=homogeneous), notation=notation, skipped_cases=skipped)
    )
    assert middle_holds(design.ship, None) == [2, 3, 4]
    found = {
        load_case.label: masses(load_case)
        for load_case in model_cases(design, layouts_of(design, 3))
        if load_case.name == "Homo.2"
    }
    again = {"Homo.2 (as light as hold 5)": [1000, half, 1000]} if half else {}
    assert found == {"Homo.2": [1000, 500, 1000]} | again
