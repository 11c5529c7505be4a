"""Starting and editing a tanker, and keys that refer to other items."""

import random
from dataclasses import replace

import pytest

from midship import InputError, load_ship
from midship.design import prepare
from midship.editing.consequences import with_consequences
from midship.editing.holds import with_another_hold
from midship.editing.items import with_added, with_split_strake, with_value, without
from midship.editing.outline import Edge, extent, guessed_roles, strakes_along, with_section
from midship.editing.suggestions import suggestion
from midship.editing.texts import checked
from midship.examples import example_ships
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.ship.loading import Filling, LoadingCondition
from midship.templates import Dimensions, tanker_for_section, template_tanker, usual_tanker_dimensions
from tests.ships.tankers import box
from tests.test_templates import random_dimensions


@pytest.fixture(scope="module")
def vlcc():
    return load_ship(example_ships()["vlcc"])


def edited(ship, path, value):
    return with_consequences(ship, with_value(ship, path, value))[0]


@pytest.mark.parametrize("seed", range(8))
def test_any_proportions_give_a_tanker_of_those_dimensions(seed):
    chance = random.Random(seed)
    main = random_dimensions(chance, round(chance.uniform(150, 350)))
    section = checked(template_tanker(main, two_bulkheads=bool(seed % 2))).sections[0]
    assert len(section.cargo_cells) == 1 + seed % 2
    assert extent(section.plating.strakes) == pytest.approx((main.breadth / 2, main.depth))


@pytest.mark.parametrize(("length", "two_bulkheads"), [(180, False), (230, False), (320, True)])
def test_a_tanker_of_usual_proportions_starts_with_its_fatigue_life(length, two_bulkheads):
    design = prepare(template_tanker(usual_tanker_dimensions(length), two_bulkheads))
    assert all(check.passes for check in assess_tanker_longitudinals(design, 3).checks)


def test_the_template_refuses_a_tanker_too_short_for_the_rules():
    with pytest.raises(InputError, match="length 120 m is outside 150 to 350"):
        template_tanker(Dimensions(120, 20, 11, 8))


def test_each_suggested_item_fits_the_tanker(vlcc):
    ship = with_another_hold(vlcc)
    for key in ("strakes", "webs", "tanks", "plane_bulkheads", "transverses", "cross_ties"):
        ship = with_added(ship, (key,), suggestion(ship, (key,)))
    for path in ("plane_bulkheads", 0, "stringers"), ("fatigue", "tanker", "connections"):
        ship = with_added(ship, path, suggestion(ship, path))
    assert len(checked(ship).capacities) == 6
    with pytest.raises(InputError, match="Only a bulk carrier has cases"):
        suggestion(ship, ("cases",))


def test_more_breadth_widens_the_centre_tank_and_more_depth_lifts_the_stringers_together(vlcc):
    ship = edited(vlcc, ("particulars",), replace(vlcc.particulars, breadth=64.0, depth=30.57))
    strakes = {strake.name: strake for strake in checked(ship).ship.strakes}
    assert (strakes["centre girder"].start[0], strakes["lower bulkhead"].start[0]) == (0, 13.18)
    assert strakes["upper stringer"].start[1] == ship.plane_bulkheads[0].stringers[2].height == 23.88
    assert ship.cross_ties[0].height == strakes["middle stringer"].start[1]


def test_connections_follow_a_strake_that_is_renamed_or_split(vlcc):
    assert "keel" in edited(vlcc, ("strakes", 0, "name"), "keel").fatigue.tanker.connections[2].strakes
    assert with_split_strake(vlcc, 0, 5.5).fatigue.tanker.connections[2].strakes[:2] == ("bottom", "bottom 2")


def test_loading_conditions_follow_a_renamed_tank_and_a_removed_hold():
    condition = LoadingCondition(name="part", tanks=(Filling(tank="cargo", holds=(2, 4)),))
    ship = with_value(box().written, ("loading", "conditions"), (condition,))
    assert edited(ship, ("tanks", 0, "name"), "oil").loading.conditions[0].tanks[0].tank == "oil"
    shorter = with_consequences(ship, without(ship, ("holds", 1)))[0]
    assert checked(shorter).ship.loading.conditions[0].tanks[0].holds == (3,)
    with pytest.raises(InputError, match='needed by loading condition "part"'):
        with_consequences(shorter, without(shorter, ("holds", 2)))


def test_a_tanker_is_made_from_its_drawing_alone(vlcc):
    edges = [Edge("", strake.end, strake.start, strake.radius, (29.2385, 0.7615)) for strake in vlcc.strakes]
    assert guessed_roles(edges) == [strake.role for strake in vlcc.strakes]
    base = tanker_for_section(60, 29.7, True, "Drawn")
    drawn = checked(with_section(base, strakes_along(edges, base))[0])
    assert drawn.capacities[1] / base.holds[0].length == pytest.approx(prepare(vlcc).capacities[1] / 51)
