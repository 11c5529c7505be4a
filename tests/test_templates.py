"""The ship that New Ship makes."""

import random

import pytest

from midship.design import prepare
from midship.errors import InputError
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.section.properties import section_properties
from midship.ship.reader import parse
from midship.ship.writer import ship_text
from midship.templates import Dimensions, template_ship, template_tanker, usual_dimensions, usual_tanker_dimensions
from tests.ships.random_ships import random_dimensions


@pytest.mark.parametrize("seed", range(18))
def test_any_proportions_give_a_good_ship_of_those_dimensions(seed):
    main, notation = random_dimensions(random.Random(seed)), ("BC-A", "BC-B", "BC-C no MP")[seed % 3]
    ship = template_ship(main, notation, double_side=seed % 2)
    assert parse(ship_text(ship), "ship") == (ship, [])
    design = prepare(ship)
    assert all(check.passes for check in assess_stiffeners(design, ()).checks)
    section = design.sections[0]
    assert section.single_side != seed % 2
    assert section.nodes[:, 0].max() == pytest.approx(main.breadth / 2)
    assert section.nodes[section.nodes[:, 0] > main.breadth / 2 - 0.01, 1].max() == pytest.approx(main.depth)
    assert any(hold.carries_ore for hold in ship.holds) == (notation == "BC-A")
    assert [hold.kind for hold in ship.holds].count("ballast") == 1
    assert sum(hold.homogeneous for hold in ship.holds) < 1.025 * 0.85 * main.length * main.breadth * main.draught


@pytest.mark.parametrize(("length", "double_side"), [(100, True), (330, False)])
def test_it_meshes_soundly_at_both_ends_of_its_range(length, double_side, tmp_path):
    main = random_dimensions(random.Random(length), length)
    model = hold_model(prepare(template_ship(main, "BC-A", double_side)), 2, tmp_path)
    assert not [finding.what for finding in model.findings if finding.fatal and len(finding.elements)]
    assert model.mesh.is_triangle.mean() < 0.02


@pytest.mark.parametrize("length", [100, 180, 250, 330])
def test_the_deck_has_the_least_modulus_of_ur_s7(length):
    main = usual_dimensions(length)
    wave = 10.75 - (max(300 - length, 0) / 100) ** 1.5
    least = wave * length**2 * main.breadth * (main.block_coefficient + 0.7) * 0.72 / 1e6
    assert section_properties(template_ship(main)).deck_modulus >= least


@pytest.mark.parametrize(("length", "double_side"), [(150, False), (204, True), (254, False), (350, True)])
def test_its_hatch_corners_are_usual_ellipses_that_pass(length, double_side):
    result = assess_hatch_corners(prepare(template_ship(usual_dimensions(length), double_side=double_side)))
    major, minor = result.corners[0].radii
    assert major == 2 * minor and 1 / 20 <= minor / result.hull.hatch_breadth < 1 / 13
    assert all(check.passes for check in result.checks)


def test_dimensions_of_no_bulk_carrier_are_refused_by_name():
    with pytest.raises(InputError) as error:
        template_ship(Dimensions(180, 60, 30, 29))
    assert [problem.split(" m ")[0] for problem in error.value.problems] == ["breadth 60", "draught 29"]


@pytest.mark.parametrize(("length", "two_bulkheads"), [(150, False), (320, True)])
def test_a_tankers_stiffeners_are_stocky_and_stiff_enough(length, two_bulkheads):
    ship = template_tanker(usual_tanker_dimensions(length), two_bulkheads)
    assert parse(ship_text(ship), "ship") == (ship, [])
    assert all(check.passes for check in assess_stiffeners(prepare(ship), ()).checks)
