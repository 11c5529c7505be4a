"""The hull girder's section of a ship, and its corrosion additions (CSR-BC Ch 3 Sec 3, Ch 5 Sec 1 [1.2])."""

import math
from dataclasses import replace

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.errors import InputError
from midship.examples import example_ships
from midship.rules.csr_bc_2006.corrosion import addition_between, carries_heavy_cargo, total_addition
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.section.openings import deducted_breadth
from midship.section.shear_flow import shear_flow
from midship.section.torsion import torsion
from midship.ship.corrosion import Corrosion
from midship.ship.model import Tank
from midship.ship.profiles import Profile
from midship.ship.scantlings import Strake


@pytest.fixture(scope="module")
def bulker():
    return prepare(load_ship(example_ships()["bulker-242"])).ship


@pytest.fixture(scope="module")
def small(small_ship):
    return prepare(small_ship).ship


def with_strake(ship, name, **changes):
    return replace(
        ship, strakes=tuple(replace(strake, **changes) if strake.name == name else strake for strake in ship.strakes)
    )


def wall_at(section, point):
    beyond = np.linalg.norm(section.points - point, axis=2).sum(axis=1) - section.lengths
    assert beyond.min() < 0.01
    return beyond.argmin()


def addition_at(section, point):
    return section.corrosion[wall_at(section, point)]


@pytest.mark.parametrize(
    ("first", "second", "heavy", "other"),
    [
        ("hold, bottom", "ballast", 5.5, 4.5),
        ("hold, lower stool", "void", 6.5, 4.0),
        ("hold, bulkhead", "hold, bulkhead", 6.5, 3.5),
        ("hold, lower frame bracket", "hold, lower frame bracket", 5.0, 3.0),
        ("ballast, face plate", "ballast, face plate", 3.5, 3.5),
        ("hold, upper part", "ballast", 3.5, 3.0),
        ("dry space", "dry space", 2.0, 2.0),
    ],
)
def test_total_addition(first, second, heavy, other):
    assert [addition_between(first, second, is_heavy) for is_heavy in (True, False)] == [heavy, other]


def test_only_a_stiffener_may_have_less_than_2_mm_and_only_long_bc_a_or_b_take_the_first_column():
    assert total_addition(0.5, 0.5, stiffener=True) == 1.5
    ships = [("BC-A", 150), ("BC-B no MP", 200), ("BC-A", 149), ("BC-C", 200)]
    assert [carries_heavy_cargo(*vessel) for vessel in ships] == [True, True, False, False]


@pytest.mark.parametrize(
    ("point", "expected"),
    [
        pytest.param((1, 0), 3.0, id="shell at the pipe tunnel: 1.0 + 1.2"),
        pytest.param((1, 2.5), 5.0, id="inner bottom over it: 3.7 + 0.7"),
        pytest.param((10, 2.5), 5.5, id="inner bottom: 3.7 + 1.2"),
        pytest.param((2.46, 1), 2.5, id="its girder: 0.7 + 1.2"),
        pytest.param((22.5, 4), 3.0, id="side below the ballast draught: 1.0 + 1.2"),
        pytest.param((22.5, 6.1), 3.5, id="a strake that reaches above it: 1.5 + 1.2"),
        pytest.param((22.5, 12), 4.0, id="single side: 1.5 + 2.0"),
        pytest.param((22.5, 17), 3.5, id="a strake that reaches the top 3 m: 1.0 + 1.7"),
        pytest.param((16.1, 22.86), 4.0, id="deck: 1.7 + 1.7"),
        pytest.param((16.105, 18.695), 4.0, id="topside slope: 1.8 + 1.7"),
    ],
)
def test_plating_takes_its_addition_from_the_spaces_on_either_side(bulker, point, expected):
    section = girder_section(bulker)
    wall = wall_at(section, point)
    assert section.corrosion[wall] == addition_at(section, (-point[0], point[1])) == expected
    assert section.thickness[wall] == section.gross_thickness[wall] - expected / 2


def test_a_longitudinal_takes_the_zone_of_its_foot_and_the_span_of_its_cell(bulker):
    section = girder_section(bulker)
    side = {
        round(section.nodes[stiffener.node, 1], 2): stiffener
        for stiffener in section.stiffeners
        if stiffener.name.startswith("side")
    }
    assert [(side[z].corrosion, side[z].span) for z in (2.5, 18.88, 19.7)] == [(3, 2.76), (3, 5.52), (4, 5.52)]
    assert side[19.7].profile == Profile("T", 450, 13, 220, 18)
    assert section.frame_spacing[wall_at(section, (22.5, 12))] == 0.92
    assert math.isnan(section.frame_spacing[wall_at(section, (22.5, 8.5))])


def test_tanks_differ_by_hold_and_no_hold_gives_the_largest(bulker):
    def at(point, ship=bulker):
        return [addition_at(girder_section(ship, hold=hold), point) for hold in (3, 6, None)]

    assert at((5.74, 1)) == [3.0, 2.0, 3.0]
    assert at((9.02, 1)) == [3.0, 3.5, 3.5]
    assert at((9.02, 1), replace(bulker, corrosion=Corrosion(heated_fuel=False))) == [3.0, 2.5, 3.0]
    assert at((10, 2.5), replace(bulker, corrosion=Corrosion(wood_ceiling=True))) == [4.0] * 3
    with pytest.raises(InputError, match="no hold 9"):
        girder_section(bulker, hold=9)


def test_a_net_bulb_loses_about_as_much_as_its_equivalent_angle():
    """IACS UR S35 [2.3.3] gives HP 260x11 a web 233.7 mm high and a flange 47.8 mm wide."""
    bulb = Profile.parse("HP 260x11")
    assert bulb.area - bulb.thinned(1.5).area == pytest.approx(1.5 * (233.7 + 47.8), rel=0.06)


def test_manholes_are_deducted_by_their_excess_and_large_ones_whole(small):
    whole, holed = (girder_section(small, 0, openings=is_open) for is_open in (False, True))
    assert bending(whole).area - bending(holed).area == pytest.approx(0.015 * (0.4 - 0.075))
    assert holed.points[holed.opening].mean(axis=(0, 1)) == pytest.approx((0, 0.6))
    sizes = [(950, 950), (1000, 950), (2600, 500), (50, 50)]
    assert [deducted_breadth(*dimension, 2000) for dimension in sizes] == [950, 875, 500, 0]


def test_sniped_longitudinals_carry_nothing(small):
    (bars,) = next(strake.longitudinals for strake in small.strakes if strake.name == "deck")
    sniped, bare = (
        girder_section(with_strake(small, "deck", longitudinals=rows)) for rows in ((replace(bars, sniped=True),), ())
    )
    assert sum(stiffener.sniped for stiffener in sniped.stiffeners) == 6
    assert bending(sniped).iy == pytest.approx(bending(bare).iy)
    assert shear_flow(sniped).peak.max() == pytest.approx(shear_flow(bare).peak.max())
    assert torsion(sniped).constant == pytest.approx(torsion(bare).constant)


def test_a_continuous_coaming_counts_and_sets_the_deck_modulus(small):
    ship = replace(small, coaming=replace(small.coaming, continuous=True))
    without, found = (bending(girder_section(vessel, 0)) for vessel in (small, ship))
    assert found.area - without.area == pytest.approx(2 * (0.9 * 0.016 + 0.3 * 0.02))
    assert without.deck_modulus == pytest.approx(without.iy / (10 - without.neutral_axis))
    assert found.deck_modulus == pytest.approx(found.iy / ((11.1 - found.neutral_axis) * (0.9 + 0.2 * 3.3 / 14)))


def test_the_cross_deck_closes_the_hatch(small):
    opened, closed = (girder_section(small, closed=is_closed) for is_closed in (False, True))
    assert closed.areas.sum() - opened.areas.sum() == pytest.approx(6 * (0.014 - 0.0035 / 2))
    assert torsion(closed).constant > 10 * torsion(opened).constant
    assert torsion(opened).shear_centre[1] < 0 < torsion(closed).shear_centre[1]


def test_an_unsymmetrical_ship(small):
    side = next(strake for strake in small.strakes if strake.name == "side")
    thicker = replace(side, name="port side", side="port", thickness=26)
    ship = with_strake(small, "side", side="starboard")
    fuel = Tank(name="port fuel", kind="fuel", inside=((1, 0.5),), side="port")
    ship = prepare(replace(ship, strakes=(*ship.strakes, thicker), tanks=(*small.tanks[:2], fuel))).ship
    even, uneven = (bending(girder_section(vessel, 0)) for vessel in (small, ship))
    assert uneven.area - even.area == pytest.approx(0.028)
    assert uneven.area * uneven.centroid_y == pytest.approx(0.028 * 7)
    assert addition_at(girder_section(ship), (0, 0.1)) == 3.5


def test_a_centre_girder_counts_once_where_only_one_side_joins_it(small):
    shelf = Strake(name="shelf", role="stringer", start=(0, 0.7), end=(4, 0.7), thickness=10, side="port")
    even, uneven = (
        girder_section(replace(small, strakes=small.strakes + added), 0, openings=False) for added in ((), (shelf,))
    )
    assert uneven.areas.sum() - even.areas.sum() == pytest.approx(0.04)


def test_a_tanker_is_closed_and_its_deck_modulus_is_at_the_side():
    ship = prepare(load_ship(example_ships()["vlcc"])).ship
    section, main = girder_section(ship), ship.particulars
    found = bending(section)
    assert found.deck_distance == pytest.approx(main.depth - found.neutral_axis)
    assert 0.88 < found.area / bending(girder_section(ship, 0)).area < 0.95
    shell = np.isin(section.roles, ("bottom", "bilge", "side", "deck"))
    by_shell_alone = 4 * (main.breadth * main.depth) ** 2 / (1000 * section.lengths / section.thickness)[shell].sum()
    assert by_shell_alone < torsion(section).constant < 2 * by_shell_alone


def test_a_plate_that_corrodes_away_is_refused(bulker):
    with pytest.raises(InputError, match=r"inner bottom 2.*nothing is left of 5 mm"):
        girder_section(with_strake(bulker, "inner bottom 2", thickness=5), deduction=1)
