"""What follows from an edit, new items, the scantling table and strakes from a drawing."""

from dataclasses import replace

import numpy as np
import pytest

from midship.design import load_ship, prepare
from midship.editing.consequences import with_consequences
from midship.editing.holds import with_another_hold
from midship.editing.items import spec_of, with_added, with_split_strake, with_value, without
from midship.editing.outline import Edge, guessed_roles
from midship.editing.suggestions import suggestion
from midship.editing.table import ScantlingTable
from midship.editing.texts import checked, from_text
from midship.errors import InputError
from midship.examples import example_ships
from midship.ship.model import Cargo, Case, Tank
from midship.ship.scantlings import Bulkhead

CASE = Case(
    name="Own", hold=4, draught=5.0, still_water_moment=0.0, cargo=(Cargo(hold=5, mass=500.0),), tanks=("fuel",)
)


def after(ship, path, value):
    edited = with_consequences(ship, with_value(ship, path, value))[0]
    prepare(edited)
    return edited


def ends(ship):
    return {strake.name: (strake.start, strake.end) for strake in ship.strakes}


def test_a_knuckle_of_three_strakes_moves_as_one(small_ship):
    moved = ends(after(small_ship, ("strakes", 8, "end"), (7.0, 4.5)))
    assert moved == ends(small_ship) | {
        "hopper": ((4, 1.2), (7, 4.5)),
        "lower side": ((7, 1), (7, 4.5)),
        "side": ((7, 4.5), (7, 7)),
    }


def test_joined_ends_stay_when_asked_to(small_ship):
    edited = with_value(small_ship, ("strakes", 8, "end"), (7.0, 4.5))
    assert with_consequences(small_ship, edited, move_joined_ends=False) == (edited, [])


def test_a_girder_stays_upright_under_an_inner_bottom_that_tilts(small_ship):
    girder = replace(small_ship.strakes[11], name="middle", start=(2.0, 0.0), end=(2.0, 1.2))
    moved = ends(after(with_added(small_ship, ("strakes",), girder), ("strakes", 9, "end"), (4.0, 1.4)))
    assert moved["middle"] == ((2, 0), (2, 1.3))
    assert moved["side girder"] == ((4, 0), (4, 1.4))


def test_breadth_and_depth_stretch_the_section(small_ship):
    wider = after(small_ship, ("particulars", "breadth"), 16.0)
    moved = ends(after(wider, ("particulars", "depth"), 11.0))
    assert moved["bilge"] == ((7, 0), (8, 1))
    assert moved["side"] == ((8, 4.2), (8, 8))
    assert moved["deck"] == ((8, 11), (4, 11.2))


def test_floors_and_webs_keep_their_number_of_frames(small_ship):
    ship = after(small_ship, ("particulars", "frame_spacing"), 800.0)
    assert (ship.particulars.floor_spacing, [web.spacing for web in ship.webs]) == (1.6, [0, 0, 3.2])


def test_the_notation_can_go_there_and_back(small_ship):
    plain = after(small_ship, ("notation",), "BC-B")
    assert not any(hold.carries_ore for hold in plain.holds)
    assert [hold.kind for hold in after(plain, ("notation",), "BC-A").holds] == [hold.kind for hold in small_ship.holds]


def test_references_follow_a_new_name(small_ship):
    ship = replace(small_ship, cases=(CASE,), skipped_cases=("Own", "Homo.1"))
    assert after(ship, ("tanks", 2, "name"), "oil").cases[0].tanks == ("oil",)
    assert after(ship, ("cases", 0, "name"), "Mine").skipped_cases == ("Mine", "Homo.1")
    assert after(ship, ("cases",), ()).skipped_cases == ("Homo.1",)


def test_references_follow_the_holds_when_one_is_deleted(small_ship):
    deep_tank = replace(small_ship.bulkheads[0], name="deep tank", between=((3, 4), (4, 5)))
    ship = replace(small_ship, cases=(CASE,), bulkheads=(*small_ship.bulkheads, deep_tank))
    edited = after(ship, ("holds",), without(ship, ("holds", 1)).holds)
    assert [(hold.number, hold.kind) for hold in edited.holds] == [(1, "ore"), (2, "ore"), (3, "ballast"), (4, "ore")]
    assert edited.bulkheads[1].between == ((2, 3), (3, 4))
    assert (edited.tanks[2].holds, edited.cases[0].hold, edited.cases[0].cargo[0].hold) == ((2,), 3, 4)


def test_a_tank_of_a_deleted_hold_does_not_spread_to_all_holds(small_ship):
    with pytest.raises(InputError, match='hold 3: is needed by tank "fuel"'):
        with_consequences(small_ship, without(small_ship, ("holds", 2)))


@pytest.fixture(scope="module", params=["panamax", "double-side"])
def example(request):
    return load_ship(example_ships()[request.param])


def test_each_suggested_item_fits_the_ship(example):
    ship = with_another_hold(example)
    assert len(prepare(ship).capacities) == len(example.holds) + 1
    for path in ("strakes",), ("strakes", 0, "longitudinals"), ("webs",), ("bulkheads",), ("tanks",), ("cases",):
        ship = with_added(ship, path, suggestion(ship, path))
    ship = with_added(ship, ("cases", 0, "cargo"), suggestion(ship, ("cases", 0, "cargo")))
    assert len(checked(ship).sections[0].cells) == len(prepare(example).sections[0].cells) + 1


@pytest.mark.parametrize(("strake", "distance"), [(0, 2.0), (0, 2.4), (1, 0.6), (5, 0.3), (7, 3.1)])
def test_a_seam_moves_no_longitudinal(small_ship, strake, distance):
    def feet(ship):
        section = prepare(ship).sections[0]
        return np.array(
            sorted(section.nodes[longitudinal.node].round(5).tolist() for longitudinal in section.longitudinals)
        )

    split = with_split_strake(small_ship, strake, distance)
    assert len(split.strakes) == len(small_ship.strakes) + 1
    assert feet(split) == pytest.approx(feet(small_ship), abs=2e-5)


def test_roles_are_guessed_from_the_drawing_alone(example):
    edges = [Edge("", strake.end, strake.start, strake.radius) for strake in example.strakes]
    assert guessed_roles(edges) == [strake.role for strake in example.strakes]


def test_the_table_gives_back_what_it_was_given(example):
    ship = with_added(example, ("strakes", 0, "longitudinals"), suggestion(example, ("strakes", 0, "longitudinals")))
    assert ScantlingTable(ship.strakes).read() == (ship.strakes, {})


def test_the_table_adds_and_removes_longitudinals_and_names_faulty_cells(small_ship):
    table = ScantlingTable(small_ship.strakes)
    table.texts[0][4] = ""
    table.texts[3][2:] = ["17.5", "dh36", "fb 200x12", "700"]
    strakes, faults = table.read()
    assert not faults
    assert strakes[0].longitudinals == ()
    assert (strakes[3].thickness, strakes[3].grade, strakes[3].longitudinals[0].profile.area) == (17.5, "DH36", 2400)
    table.texts[3][2], table.texts[3][5] = "0.02", ""
    assert table.read()[1] == {
        (3, 2): 'strake "side": thickness 0.02 is outside 4 to 100 mm. Did you mean 20?',
        (3, 5): 'strake "side": spacing has no value.',
    }


@pytest.mark.parametrize("text", ["3, 4", "[3, 4]", "[[3, 4]]"])
def test_one_pair_may_be_typed_with_or_without_brackets(text):
    assert from_text(text, spec_of(Bulkhead, "between")) == ((3, 4),)


@pytest.mark.parametrize("text", ["1,5, 2", "[1, 2", "[1, 2], 3", "a, b", "{a: 1}", "[[1, [2]]]"])
def test_text_that_spells_no_points_is_refused(text):
    with pytest.raises(InputError, match=r"^inside "):
        from_text(text, spec_of(Tank, "inside"))
