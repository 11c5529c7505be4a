"""The list of plate panels and longitudinals, on a box whose panels can be read from its ship file."""

import math
from dataclasses import replace

import pytest

from midship.rules.csr_bc_2006.longitudinals.end_connections import named_longitudinals
from midship.rules.csr_ot_2006.longitudinals.end_connections import tanker_longitudinals
from midship.section.girder import girder_section
from midship.section.half import OUTSIDE, half_section
from midship.section.panels import PanelList
from tests.ships.fatigue_variants import long_design
from tests.ships.tankers import box


@pytest.fixture(scope="module")
def design():
    return box()


def listed_with(ship, without=(), **changes):
    """The port side's list, with some strakes left out and the keys of others changed."""
    strakes = [replace(strake, **changes.get(strake.name, {})) for strake in ship.strakes if strake.name not in without]
    ship = replace(ship, strakes=tuple(strakes))
    return PanelList(ship, half_section(ship, "port"))


def on(members, strake):
    return [member for member in members if member.strake.name == strake]


def bottom_set(ship, **keys):
    return replace(ship.strakes[0].longitudinals[0], **keys)


def test_the_panels_cover_the_plating_once(design):
    panels = PanelList(design.ship, design.sections[0]).panels
    # Bottom, side, deck, inner bottom, inner hull, bulkhead, two girders and the stringer.
    assert sum(panel.width for panel in panels) == pytest.approx(16 + 20 + 16 + 14 + 18 + 18 + 2 + 2 + 2)
    assert [panel.width for panel in on(panels, "bottom")] == pytest.approx([1.0] * 16)
    assert {panel.span for panel in panels} == {4.0}
    assert not any(panel.radius or panel.framed or panel.crosses_centreline for panel in panels)


def test_an_unstiffened_plate_is_one_panel_between_its_junctions(design):
    half = design.sections[0]
    (stringer,) = on(PanelList(design.ship, half).panels, "stringer")
    assert stringer.ends == ((14, 6), (16, 6))
    assert stringer.width == pytest.approx(2.0)
    assert stringer.spaces == (half.cell_at((15, 7)), half.cell_at((15, 5)))


def test_a_longitudinal_knows_its_number_its_panels_and_its_spaces(design):
    uneven = bottom_set(design.ship, first=3000, spacing=2000, count=2)
    listed = listed_with(design.ship, bottom={"longitudinals": (uneven,)})
    first, second = on(listed.longitudinals, "bottom")
    assert (first.name, second.name) == ("bottom, no. 1", "bottom, no. 2")
    assert (second.foot, second.direction) == ((5, 0), (0, 1))
    # From the other longitudinal at 3 m, and to the side girder at 14 m.
    assert [panel.width for panel in second.panels] == pytest.approx([2, 9])
    assert (second.given_spacing, second.spacing, second.span) == pytest.approx((2000, 5500, 4))
    assert (second.own_space, second.space_behind) == (listed.half.cell_at((5, 1)), OUTSIDE)


def test_longitudinals_are_numbered_from_the_from_end(design):
    listed = listed_with(design.ship, deck={"start": (16.0, 20.0), "end": (0.0, 20.0)})
    first = min(on(listed.longitudinals, "deck"), key=lambda bar: bar.number)
    assert (first.number, first.foot, first.direction) == (1, (15, 20), (0, -1))


def test_plating_with_nothing_on_the_centreline_goes_on_in_the_other_side(design):
    off_centre = bottom_set(design.ship, first=400)
    listed = listed_with(design.ship, without=("centre girder",), bottom={"longitudinals": (off_centre,)})
    central = on(listed.panels, "bottom")[0]
    assert central.crosses_centreline
    assert central.width == pytest.approx(0.8)
    assert on(listed.longitudinals, "bottom")[0].spacing == pytest.approx(900)


def test_a_bare_bilge_is_one_curved_panel(design):
    bottom = design.ship.strakes[0]
    bilge = replace(bottom, name="bilge", role="bilge", start=(14.5, 0), end=(16, 1.5), radius=1.5, longitudinals=())
    ship = replace(design.ship, strakes=(*design.ship.strakes, bilge))
    (panel,) = on(listed_with(ship, bottom={"end": (14.5, 0)}, side={"start": (16, 1.5)}).panels, "bilge")
    assert panel.radius == 1.5
    assert panel.width == pytest.approx(3 * 2 * 1.5 * math.sin(math.radians(15)))  # three chords of 30°


def test_the_list_is_given_its_thicknesses(design):
    gross, net = PanelList(design.ship, design.sections[0]), PanelList(design.ship, design.sections[0], design.net(0.5))
    assert gross.thickness(on(gross.panels, "bottom")[0]) == 18
    # CSR-OT Table 6.3.1 has 3 mm for the shell of a ballast tank, and for the stiffeners in it.
    assert net.thickness(on(net.panels, "bottom")[0]) == 18 - 1.5
    assert net.profile(on(net.longitudinals, "bottom")[0]).web_thickness == 12 - 1.5


def test_fatigue_takes_the_whole_panel_that_crosses_the_centreline(tmp_path):
    """The first longitudinal is 1.5 m out, so it carries half of 3 m and half of 1 m, whatever its given spacing."""
    tanker = box(
        ("  - {name: bulkhead,", "#"),
        ("  - {name: vertical web", "#"),
        (
            "to: [16, 20], thickness: 20, longitudinals: *tees",
            "to: [16, 20], thickness: 20, longitudinals: {profile: T 500x12+150x20, spacing: 1000, first: 1500}",
        ),
    )
    assert next(bar for bar in tanker_longitudinals(tanker, 3) if bar.strake == "deck").spacing == pytest.approx(2000)
    bulker = long_design(
        tmp_path,
        ("  - {name: centre girder", "#"),
        ("HP 220x10, spacing: 1000", "HP 220x10, spacing: 1000, first: 1500, count: 2"),
    )
    assert named_longitudinals(bulker, girder_section(bulker.ship))[0].spacing == pytest.approx(2.0)
