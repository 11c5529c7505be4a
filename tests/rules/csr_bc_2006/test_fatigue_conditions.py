"""The contents of the fatigue loading conditions, and their pressures."""

import math
from dataclasses import replace

import numpy as np
import pytest

from midship import InputError, load_ship
from midship.design import prepare
from midship.rules.csr_bc_2006.loads.conditions import load_premises, loading_conditions
from midship.rules.csr_bc_2006.loads.motions import WAVE_CASES
from tests.ships.variants import edited

CASE = {case.name: case for case in WAVE_CASES}
UP = np.array([0.0, 0, 1])
# The small ship's holds, in m and m³: two halves of a lower stool 1.5 m high, 2 m wide below and 0.8 m above.
BREADTH, LENGTH, INNER_BOTTOM, STOOLS = 14, 12, 1.2, 1.5 * (16 + 4 * 1.4 * 9.5 + 0.8 * 11) / 6


@pytest.fixture(scope="module")
def conditions(small_ship):
    return {condition.name: condition for condition in loading_conditions(prepare(small_ship))}


def with_loads(tmp_path, text):
    return prepare(load_ship(edited(tmp_path, extra=f"fatigue:\n  loads: {text}\n")))


def test_what_each_condition_carries(conditions, small_ship):
    def carried(condition):
        holds = [number for number in range(1, 6) if condition.in_hold(number)]
        return (
            condition.draught,
            holds,
            [tank.name for tank in small_ship.tanks if condition.in_tank(tank.name, 3, "port")],
        )

    ballast = ["bottom ballast", "topside ballast", "fuel"]
    assert {name: carried(condition) for name, condition in conditions.items()} == {
        "homogeneous": (6.5, [1, 2, 3, 4, 5], ["fuel"]),
        "alternate": (6.5, [1, 3, 5], ["fuel"]),
        "normal ballast": (0.45 * 6.5, [], ballast),
        "heavy ballast": (4.5, [4], ballast),
    }
    holds = tuple(replace(hold, kind="empty", alternate=0.0) for hold in small_ship.holds)
    lighter = prepare(replace(small_ship, notation="BC-B", holds=holds))
    assert [condition.name for condition in loading_conditions(lighter)] == [
        "homogeneous",
        "normal ballast",
        "heavy ballast",
    ]


def test_ore_stands_as_high_as_the_rules_formula_says(conditions):
    """Ch 4 Sec 6 [1.1.2], with a hopper 3 m high and 8 m of inner bottom. It takes the hopper as covered."""
    ore, slope = conditions["alternate"].in_hold(3), math.tan(math.radians(15))
    h_1 = 1600 / (3 * BREADTH * LENGTH) - 3 * (BREADTH + 8) / (2 * BREADTH) - 3 / 16 * BREADTH * slope
    h_1 += STOOLS / (BREADTH * LENGTH)
    expected = 3 + h_1 + slope * np.array([BREADTH / 4, BREADTH / 4, 1, 0])
    assert h_1 > 0
    assert ore.surface(np.array([0, 3.5, -6, 7])) - INNER_BOTTOM == pytest.approx(expected, abs=0.02)


def test_a_full_hold_has_the_equivalent_level_surface(conditions):
    """Ch 4 Sec 6 [1.1.1], less the upper stool of 6 × 0.8 × 1.2 m and its wedges, which the formula leaves in."""
    above_topside = (14 + 6) / 2 * 2.5 + 6 * 0.7
    h_c = 7 - INNER_BOTTOM + (above_topside + (6 * 6 * 0.9 - 0.8 * (6 * 1.2 + 0.4)) / LENGTH) / BREADTH
    assert conditions["homogeneous"].in_hold(3).level - INNER_BOTTOM == pytest.approx(h_c, abs=0.02)


def test_point_b_is_the_highest_of_the_rolled_tank(conditions):
    condition = conditions["normal ballast"]
    tank = condition.in_tank("topside ballast", 3, "port")
    points = np.array([[50, 3, 10.2], [50, 7, 7], [50, 7, 10]])
    _, a_y, a_z = condition.floating_position.acceleration(CASE["R1"], tank.centre)
    assert a_y > 0
    dynamic = tank.on_stiffeners(CASE["R1"], points, UP).dynamic
    assert dynamic == pytest.approx(1.025 * np.array([0, 3.2 * a_z + 4 * a_y, 0.2 * a_z + 4 * a_y]))
    assert tank.on_stiffeners(CASE["R2"], points, UP).dynamic[0] == pytest.approx(1.025 * 4 * a_y)


def test_only_a_tight_centre_girder_divides_a_tank(conditions, tmp_path):
    assert conditions["normal ballast"].in_tank("bottom ballast", 2, "port").centre[1] == pytest.approx(0)
    tight = prepare(load_ship(edited(tmp_path, (", manhole: {width: 600, height: 400}", ""))))
    assert loading_conditions(tight)[2].in_tank("bottom ballast", 2, "starboard").centre[1] < -3.5


def test_fuel_is_half_full_and_its_tank_top_takes_no_inertia(conditions):
    fuel = conditions["homogeneous"].in_tank("fuel", 3, "port")
    found = fuel.on_stiffeners(CASE["H1"], np.array([[50, 2, 0], [50, 2, 1.2]]), np.array([UP, -UP]))
    a_x, _, a_z = conditions["homogeneous"].floating_position.acceleration(CASE["H1"], fuel.centre)
    assert found.static == pytest.approx([0.6 * 9.81, 0])
    assert found.dynamic == pytest.approx([0.6 * a_z + 9 * a_x, 0])


def test_the_side_takes_the_waterline_pressure_and_the_deck_none(conditions):
    sea, points = conditions["homogeneous"].sea, np.array([[50, 7, 6.5], [50, 7, 9], [50, 5, 10.1]])
    found = sea.on_stiffeners(CASE["P1"], points, UP)
    waterline = found.dynamic[0]
    assert found.dynamic == pytest.approx([waterline, waterline, 0])
    assert waterline > 4 * 1.025 * 9.81
    assert sea.pressure(CASE["P1"], points, UP) == pytest.approx([waterline, waterline - 2.5 * 1.025 * 9.81, 0])


def test_the_loading_manuals_values_replace_the_defaults(tmp_path):
    given = ", ".join(
        f"{{name: {name}, gm: 4, roll_radius: 6, draught: 5, still_water_moment: -1234, empty_tanks: [fuel]}}"
        for name in ("homogeneous", "alternate", "normal ballast", "heavy ballast")
    )
    design = with_loads(tmp_path, f"{{conditions: [{given}], constants: {{pitch: 900}}}}")
    for condition in loading_conditions(design):
        assert (condition.draught, condition.motions.roll_period, condition.still_water_moment(30)) == pytest.approx(
            (5, 6.9, -1234)
        )
        assert condition.in_tank("fuel", 3, "port") is None
    assert not {"fatigue still-water moment", "fatigue.loads.constants.pitch"} & set(load_premises(design))
    assert "fatigue.loads.constants.pressure_p" in load_premises(design)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("{name: homogeneous, empty_tanks: [fule]}", 'no tank "fule"'),
        ("{name: homogeneous, draught: 7}", "above the scantling draught"),
        ("{name: alternate}, {name: alternate, gm: 2}", "given twice"),
        ("{name: alternate, gm: 0.3, roll_radius: 12}", "roll period of 50 s"),
    ],
)
def test_bad_conditions(tmp_path, given, message):
    with pytest.raises(InputError, match=rf"ship.yaml:\d+: .*{message}"):
        loading_conditions(with_loads(tmp_path, f"{{conditions: [{given}]}}"))
