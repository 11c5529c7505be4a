"""The hold mass curves of the small ship against the closed forms of a wall-sided hold."""

import json
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

import midship
from midship.design import prepare
from midship.errors import InputError
from midship.examples import RESOURCES
from midship.report.markup import render
from midship.rules.lr_sda_2004.hold_mass import chapter
from midship.rules.lr_sda_2004.hold_mass.curves import hold_mass_curves
from midship.ship.model import Cargo, Case
from tests.ships.variants import SMALL

TSC, TBD, MH, MFULL, MHD, MBLK = 6.5, 4.5, 1000, 1200, 1600, 1400
SLOPE = 1.025 * 12 * 14  # t/m of one hold, above the bilge
T = np.linspace(1, TSC, 45)
OWN = Case(name="<heavy>", hold=2, draught=5, still_water_moment=0, cargo=(Cargo(hold=2, mass=1500),))


@cache
def curves(notation="BC-A", block=False, **changes):
    """Of three holds, the first and last of which carry ore in a BC-A ship."""
    ship = midship.load_ship(SMALL)
    holds = [replace(hold, full=MFULL) for hold in ship.holds[:3]]
    if not notation.startswith("BC-A"):
        holds = [replace(hold, kind="empty", alternate=0.0) for hold in holds]
    if block:
        holds[:2] = [replace(hold, block=MBLK) for hold in holds[:2]]
        holds[2] = replace(holds[2], slack=0.0, slack_draught=6.2)
    return hold_mass_curves(prepare(replace(ship, notation=notation, holds=tuple(holds), **changes)))


def line(mass, draught, holds=1):
    return mass + holds * SLOPE * (T - draught)


def up_to(ceiling, *lines):
    return np.clip(np.max(lines, axis=0), 0, ceiling)


def down_to_zero(*lines):
    return np.maximum(np.min(lines, axis=0), 0)


def assert_limits(curve, least, greatest, harbour=False):
    assert np.array(curve.limits(T, harbour)) == pytest.approx(np.array([least + 0 * T, greatest]), abs=0.01)


@pytest.mark.parametrize("notation", ["BC-B", "BC-C"])
def test_light_and_heavy_cargo_ships_with_multi_port_loading(notation):
    found = curves(notation)
    assert_limits(found.of(2), down_to_zero(line(0, 0.83 * TSC)), up_to(MFULL, line(MFULL, 0.67 * TSC)))
    pair = up_to(2 * MFULL, line(2 * MFULL, 0.67 * TSC, 2))
    assert_limits(found.of(2, 3), down_to_zero(line(0, 0.75 * TSC, 2)), pair)


@pytest.mark.parametrize("notation", ["BC-B no MP", "BC-C no MP"])
def test_light_and_heavy_cargo_ships_without_multi_port_loading(notation):
    found = curves(notation)
    assert_limits(found.of(1), down_to_zero(line(0, TBD), line(MH / 2, TSC)), up_to(MFULL, line(MFULL, TSC)))
    assert_limits(found.of(1, 2), down_to_zero(line(0, TBD, 2)), up_to(2 * MFULL, line(2 * MFULL, TSC, 2)))


def test_half_the_homogeneous_cargo_is_enough_at_the_scantling_draught():
    shallow = replace(midship.load_ship(SMALL).draughts, deepest_ballast=3.0, shallowest_ballast=3.0)
    assert curves("BC-B no MP", draughts=shallow).of(2).limits(TSC)[0] == pytest.approx(MH / 2)


def test_ore_and_empty_holds_with_multi_port_loading():
    assert_limits(curves().of(3), down_to_zero(line(0, 0.83 * TSC)), up_to(MHD, line(MHD + MH / 10, TSC)))
    assert_limits(curves().of(2), 0, up_to(MFULL, line(MFULL, 0.67 * TSC)))


def test_ore_and_empty_holds_without_multi_port_loading():
    found = curves("BC-A no MP")
    assert_limits(found.of(3), down_to_zero(line(0, TBD)), up_to(MHD, line(MHD + MH / 10, TSC)))
    assert_limits(found.of(2), 0, up_to(MFULL, line(MFULL, TSC)))


def test_block_loading_raises_its_own_pair_only():
    block, multi_port = line(2 * MBLK + MH / 5, TSC, 2), up_to(2 * MFULL, line(2 * MFULL, 0.67 * TSC, 2))
    least = down_to_zero(line(0, 0.75 * TSC, 2))
    assert_limits(curves(block=True).of(1, 2), least, up_to(2 * MBLK, block, multi_port))
    assert_limits(curves(block=True).of(2, 3), least, multi_port)
    assert_limits(curves("BC-A no MP", block=True).of(1, 2), down_to_zero(line(0, TBD, 2)), up_to(2 * MBLK, block))


def test_a_slack_hold_lowers_its_least_mass():
    assert curves(block=True).of(3).limits(T)[0] == pytest.approx(down_to_zero(line(0, 6.2)))


def test_harbour_allows_15_per_cent_more_but_never_more_than_at_the_scantling_draught():
    at_sea = up_to(MFULL, line(MFULL, 0.67 * TSC))
    least = down_to_zero(line(0, 0.83 * TSC) - 0.15 * at_sea)
    assert_limits(curves("BC-B").of(2), least, np.minimum(1.15 * at_sea, MFULL), harbour=True)


def test_the_harbour_cases_widen_the_harbour_curves_alone():
    found = curves("BC-A no MP")
    for holds, mass in (((3,), MHD), ((2,), MFULL), ((2, 3), 2 * MFULL)):
        assert found.of(*holds).limits(0.67 * TSC, harbour=True)[1] == pytest.approx(mass)
        assert not found.of(*holds).allows(0.9 * mass, 0.67 * TSC)


def test_buoyancy_follows_the_waterplane_round_the_bilge():
    section = 14 - 2 * (1 - np.pi / 4)  # m² below 1 m; the bilge is modelled by chords
    assert curves().of(2).buoyancy(np.array(1.0)) == pytest.approx(1.025 * 12 * section, rel=0.015)


def test_a_skipped_case_no_longer_widens_a_curve():
    found = curves(skipped_cases=("Alt.1S", "Alt.2H", "Mp.1"))
    assert_limits(found.of(3), down_to_zero(line(0, 0.83 * TSC)), up_to(MFULL, line(MFULL, TSC)))
    assert not found.of(2).allows(0, TSC)
    assert not found.of(3).allows(MHD, 0.67 * TSC, harbour=True)
    assert "Mp.1" not in {mark.case for mark in found.of(3).marks}
    assert "Alt.1S, Alt.2H, Mp.1" in render(chapter.write(found))


def test_an_own_case_is_marked_but_widens_nothing():
    found = curves(cases=(OWN,))
    summary = json.loads(json.dumps(found.summary()))
    marked = [curve["holds"] for curve in summary["curves"] if any(case["name"] == OWN.name for case in curve["cases"])]
    assert marked == [[2], [1, 2], [2, 3]]
    assert summary["curves"][1]["cases"][-1] == {"name": OWN.name, "draught_m": 5, "cargo_t": 1500, "inside": False}
    assert summary["curves"][1]["sea"]["greatest_t"][-1] == MFULL
    assert OWN.name in ElementTree.fromstring(chapter.plots(found)[1].drawing).itertext()
    assert OWN.name not in render(chapter.write(found))


def test_ballast_in_a_hold_is_left_out(small_ship):
    marks = hold_mass_curves(prepare(small_ship)).of(4).marks
    assert {mark.case for mark in marks} == {"Homo.1", "Homo.2", "Mp.1", "Mp.2", "Alt.2H", "Bal.1", "Har.1"}


def test_only_the_cases_with_a_margin_lie_outside_the_curves():
    cases = [case for curve in curves(block=True).summary()["curves"] for case in curve["cases"]]
    assert {case["name"] for case in cases if not case["inside"]} == {"Alt.1H", "Alt.1S", "Alt.3", "Blk.1H", "Blk.1S"}


def test_allows_says_whether_a_mass_is_inside():
    ore = curves().of(3)
    assert ore.allows(MHD, TSC)
    assert ore.allows(0, 5)
    outside = [(MHD + 1, TSC), (0, TSC), (MHD, 4), (1000, TSC + 0.01), (500, -1), (np.nan, 5), (500, np.nan)]
    assert not any(ore.allows(*point) for point in outside)


def test_holds_that_are_not_adjacent_have_no_curve():
    with pytest.raises(InputError, match="adjacent holds of 1 to 3"):
        curves().of(1, 3)


def test_a_tanker_has_no_curves():
    with pytest.raises(InputError, match="this is a tanker"):
        hold_mass_curves(prepare(midship.load_ship(RESOURCES / "ships" / "vlcc.yaml")))


def test_the_table_rounds_to_the_safe_side():
    text = render(chapter.write(curves()))
    assert ">191<" in text  # least in an ore hold at Tsc: 172.2 × 0.17 × 6.5 = 190.3
    assert ">1330<" in text  # greatest at 0.67 Tsc: 1700 − 172.2 × 0.33 × 6.5 = 1330.6
