"""Slenderness, and sniped stiffeners under pressure, against sums done by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

import midship
from midship.design import prepare
from midship.rules.iacs_ur.stiffeners import formulae as rule
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.sizing import size
from tests.ships.tankers import box
from tests.ships.variants import edited, with_only

DECK = "thickness: 18, longitudinals: {profile: FB 200x18, spacing: 1000}"
INNER_BOTTOM = "thickness: 17, longitudinals: {profile: T 250x10+100x14, spacing: 1000}"
BOTTOM = "HP 220x10, spacing: 1000}"


def checks_of(design, member, models=()):
    """The worst check of each criterion."""
    found = sorted(assess_stiffeners(design, models).checks, key=lambda check: check.utilisation)
    return {check.quantity: check for check in found if check.member == member}


def small(folder, *replacements):
    return prepare(midship.load_ship(edited(folder, *replacements)))


def flat_bar_on_plate(height, web, breadth, plate):
    """Area in cm², inertia in cm⁴ and modulus in cm³, by the parallel axis theorem."""
    bar, strip, lever = height * web, breadth * plate, (height + plate) / 2
    inertia = web * height**3 / 12 + breadth * plate**3 / 12 + bar * strip / (bar + strip) * lever**2
    return (bar + strip) / 100, inertia / 1e4, inertia / (height / 2 + lever * strip / (bar + strip)) / 1e3


def test_the_least_inertia_is_that_of_a_column_which_yields_before_it_buckles():
    """At C = 1.43 Euler's stress is 1.24 times the yield stress, and at 0.72 it is 0.62 times."""
    for coefficient, ratio in ((rule.LONGITUDINAL, 1.237), (rule.OTHER, 0.623)):
        inertia = 1e4 * rule.least_inertia(coefficient, 3.0, 120.0, 315)
        assert math.pi**2 * 206_000 * inertia / (12_000 * 3000**2) / 315 == pytest.approx(ratio, abs=1e-3)


def test_the_small_ship_passes_and_every_kind_of_stiffener_is_checked(small_ship):
    result = assess_stiffeners(prepare(small_ship), ())
    assert all(check.passes for check in result.checks) and not result.not_run
    assert {
        *("deck: longitudinals", "floor: stiffeners", "floor at bulkheads: stiffeners", "hopper web: stiffeners"),
        *("hopper web: face plate", "bulkhead: lower stool: stiffeners", "bulkhead: upper stool: stiffeners"),
        *("side frames", "cross deck: beams", "hatch end beam: face plate", "hatch side coaming: top stiffener"),
    } <= {check.member for check in result.checks}


def test_a_deck_longitudinal_spans_between_the_topside_webs(small_ship):
    """Near the deck of a ballast tank, plate and bar both lose 4 mm."""
    found = checks_of(prepare(small_ship), "deck: longitudinals")
    area, inertia, _ = flat_bar_on_plate(200, 14, 800, 14)
    stiffness, web = found["stiffener inertia"], found["web thickness"]
    assert (stiffness.value, stiffness.limit) == pytest.approx((1.43 * 4**2 * area, inertia), rel=2e-3)
    assert (web.kind, web.value, web.limit) == ("slenderness", pytest.approx(200 / 22 + 4), 18)


def test_a_lone_longitudinal_has_the_plating_that_it_really_holds_whatever_its_spacing_says(tmp_path):
    design = small(tmp_path, (DECK, DECK.replace("spacing: 1000", "spacing: 200, count: 1")))
    area, *_ = flat_bar_on_plate(200, 14, 0.8 * math.hypot(4000, 200) / 2, 14)
    assert checks_of(design, "deck: longitudinals")["stiffener inertia"].value == pytest.approx(1.43 * 16 * area)


def test_a_thick_insert_of_strong_steel_asks_more_of_the_longitudinals(tmp_path):
    design = small(tmp_path, (DECK, DECK + ", near_stools: {thickness: 30, grade: AH36}"))
    area, inertia, _ = flat_bar_on_plate(200, 14, 800, 26)
    found = checks_of(design, "deck: longitudinals")["stiffener inertia"]
    assert found.utilisation == pytest.approx(1.43 * 16 * area * 355 / 235 / inertia, rel=2e-3)


@pytest.mark.parametrize(
    ("profile", "quantity", "required"),
    [
        ("T 600x10+150x20", "web thickness", 600 / 75 + 3),
        ("HP 340x10", "web thickness", 340 / 45 + 3),
        ("T 250x10+300x14", "flange thickness", 150 / 12 + 3),
        ("L 250x150x10x14", "flange thickness", 145 / 12 + 3),
        ("T 400x12+60x20", "flange breadth", 80),
    ],
)
def test_proportions(tmp_path, profile, quantity, required):
    design = small(tmp_path, (INNER_BOTTOM, INNER_BOTTOM.replace("T 250x10+100x14", profile)))
    found = checks_of(design, "inner bottom: longitudinals")
    assert [name for name, check in found.items() if not check.passes] == [quantity]
    assert found[quantity].value == pytest.approx(required)


def test_a_bar_that_corrodes_away_fails_by_a_number(tmp_path):
    found = checks_of(small(tmp_path, (DECK, DECK.replace("FB 200x18", "FB 40x3"))), "deck: longitudinals")
    assert [1 < check.utilisation < math.inf for check in found.values()] == [True, True]


def test_buckling_stiffeners_are_held_to_the_rule_for_stiffeners_across_the_stress(tmp_path):
    """Three in 2 m are 500 mm apart, and span the 1 m between the longitudinals on 17 − 4.5 mm."""
    design = small(tmp_path, (INNER_BOTTOM, INNER_BOTTOM + ", buckling_stiffeners: {profile: FB 60x8, count: 3}"))
    found = checks_of(design, "inner bottom: buckling stiffeners")["stiffener inertia"]
    assert found.value == pytest.approx(1.14e-5 * 1 * 500**2 * 12.5 * (2.5 * 2 - 2 / 2))
    assert found.limit == pytest.approx(flat_bar_on_plate(60, 5, 400, 12.5)[1])


def test_a_floor_stiffener_spans_between_the_longitudinals_unless_it_is_sniped():
    floor = "zone: double bottom, thickness: 14"
    for ends, span in ((0, 2 - 2 * 0.5), (2, 2.0)):
        given = f"{floor}, stiffeners: {{profile: FB 150x12, sniped_ends: {ends}}}, at_bulkhead: {{thickness: 14, "
        design = box((floor, given + "stiffeners: {profile: HP 200x10}}"), ("T 500x12+", "T 480x12+"))
        found = checks_of(design, "floor: stiffeners")["stiffener inertia"]
        assert found["l"] == pytest.approx(span)


def test_a_sniped_longitudinal_is_a_simply_supported_beam_under_the_sea(tmp_path):
    design = small(tmp_path, (BOTTOM, "FB 150x12, spacing: 1000, sniped: true}"))
    beam = checks_of(design, "bottom: longitudinals")["modulus as a simply supported beam"]
    pressure = beam["P"]
    # The tank's head is half way from its top at 4.2 m to the overflow, or else the sea's with a crest governs.
    assert 1.025 * 9.81 * (4.2 + 10.76) / 2 <= pressure <= 1.025 * 9.81 * (6.5 + 2.9)
    # At y = 5 m the stool's side meets the hopper 1 m up, 0.4 m short of its foot, so the last bay is 2.4 m.
    assert beam.value == pytest.approx(1e3 * pressure * 1 * 2.4**2 / 8 / (0.75 * 235))
    assert beam.limit == pytest.approx(flat_bar_on_plate(150, 9, 480, 12)[2])
    assert (beam.kind, beam.passes) == ("stiffener-modulus", False)
    assert (beam.basis, beam.assumed) == ("supported", ())


def test_a_strong_sniped_longitudinal_still_needs_plating_that_hands_on_its_load(tmp_path, small_assessment):
    holds = small_assessment.part(HoldsResult)
    ore_hold = replace(holds, models=tuple(result for result in holds.models if result.model.hold == 3))
    sniped = "thickness: 12, longitudinals: {profile: T 400x12+150x20, spacing: 1000, sniped: true}"
    design = small(tmp_path, (INNER_BOTTOM, sniped))
    assert all(check.passes for check in checks_of(design, "inner bottom: longitudinals", [ore_hold]).values())
    plating = checks_of(design, "inner bottom", [ore_hold])["thickness at sniped ends"]
    # 1,600 t on 12 m × 14 m press no less than their mean.
    assert plating["P"] > 1600 * 9.81 / (12 * 14)
    assert plating["t_net"] == pytest.approx(1.2 * math.sqrt(1500 * 1000 * plating["P"] / 1e6))
    assert (plating.kind, plating.passes) == ("plate-thickness", False)


@pytest.mark.parametrize(("manhole", "pressure"), [(", manhole: {width: 600, height: 400}", None), ("", 1.025 * 9.81)])
def test_a_sniped_stiffener_has_pressure_only_on_a_plate_that_can_be_tight(manhole, pressure):
    girder = "from: [0, 0], to: [0, 2], thickness: 15"
    design = box((girder, f"{girder}, longitudinals: {{profile: FB 250x16, spacing: 1000, sniped: true}}{manhole}"))
    beam = checks_of(design, "centre girder: longitudinals").get("modulus as a simply supported beam")
    head = (20 + 20.76) / 2 - 1
    assert (beam and beam["P"]) == (pressure and pytest.approx(pressure * head))


def test_the_hold_model_hands_a_sniped_longitudinals_load_to_the_floors(tmp_path):
    """Under the flat bottom the sea's pressure is uniform, so each floor gets pressure × spacing × span."""
    ship = with_only(midship.load_ship(edited(tmp_path, (BOTTOM, BOTTOM[:-1] + ", sniped: true}"))), "Har.1")
    model = hold_model(prepare(ship), 3, tmp_path)
    (case,), forces, nodes = model.cases, model.loads[0].forces, model.mesh.nodes
    floors = model.layouts[0].span(1).floors
    on_line = (np.abs(nodes[:, 1:] - (5, 0)).max(axis=1) < 1e-6) & (np.abs(nodes[:, 0] - floors[1]) < 1.5)
    assert forces[on_line, 2] == pytest.approx([0, 1e3 * 1.025 * 9.81 * case.draught * 1 * 2, 0])


def test_long_cross_deck_beams_name_the_supports_that_they_need(tmp_path):
    design = small(tmp_path, ("cross_deck: {thickness: 14", "cross_deck: {beams: HP 160x9, thickness: 14"))
    result = assess_stiffeners(design, ())
    assert all(check.passes for check in result.checks)
    assert ["at most 3.00 m apart" in reason for _, reason in result.not_run] == [True]


def test_sizing_cures_a_slender_longitudinal_and_a_slender_web_stiffener(tmp_path):
    ship = edited(tmp_path, (DECK, DECK.replace("200x18", "180x10")), ("{profile: HP 160x8}", "{profile: FB 120x8}"))
    assert {
        check.kind for check in midship.assess(ship, tmp_path, only=["hull-girder"]).checks if not check.passes
    } == {"slenderness"}
    sized = size(ship, only=["hull-girder"])
    assert sized.verdict == "pass"
    assert [change.member for change in sized.amendments.changes] == [
        "deck: longitudinals",
        "topside web: stiffeners",
        "topside web at bulkheads: stiffeners",
    ]
    bar = sized.ship.strakes[5].longitudinals[0].profile
    area, inertia, _ = flat_bar_on_plate(bar.web_height, bar.web_thickness - 4, 800, 14)
    assert bar.web_thickness - 4 >= bar.web_height / 22 and 1 <= inertia / (1.43 * 16 * area) < 1.25


def span_of(design, member):
    return checks_of(design, member)["stiffener inertia"]["l"]


def test_the_span_is_the_longest_bay_that_the_ship_has(tmp_path, small_ship):
    """The stool's side slopes from 1 m to 0.4 m off the bulkhead, so above it the last bay of 2 m has 0.6 m more."""
    assert span_of(prepare(small_ship), "inner bottom: longitudinals") == pytest.approx(2)
    assert span_of(prepare(small_ship), "lower side: longitudinals") == pytest.approx(2.6)
    # Webs every 4 m that stand at both ends of an 8 m hatch leave one bay of 5 m.
    longer = small(tmp_path, ("hatch_length: 6", "hatch_length: 8"))
    assert span_of(longer, "deck: longitudinals") == pytest.approx(5)
    assert not checks_of(longer, "deck: longitudinals")["stiffener inertia"].passes


def test_a_rings_longest_stiffener_is_in_its_corner():
    ring = "zone: double bottom, thickness: 14, stiffeners: {profile: FB 150x12, spacing: 700}, "
    design = box(
        ("zone: double bottom, thickness: 14", ring + "ring: {depth: 600, radius: 300, face_plate: FB 150x14}")
    )
    # The side girder has a node 0.5 m from a corner, whose arc has its centre 0.9 m from both plates.
    assert span_of(design, "floor: stiffeners") == pytest.approx(math.hypot(0.9, 0.9 - 0.5) - 0.3, abs=1e-3)


def test_a_tiny_face_plate_does_not_hold_the_edge_of_its_ring(tmp_path):
    design = small(tmp_path, ("face_plate: FB 150x14", "face_plate: FB 40x12"))
    found = checks_of(design, "hopper web: face plate")["flange breadth"]
    assert (found.value, found.limit) == (pytest.approx(50 * 1.067), 40)


def test_sizing_enlarges_a_far_too_small_bar_and_leaves_its_plating(tmp_path):
    ship = edited(
        tmp_path, ("to: [7, 7], thickness: 15,", "to: [7, 7], thickness: 15, buckling_stiffeners: {profile: FB 60x8},")
    )
    sized = size(ship, only=["hull-girder"])
    assert (sized.verdict, [change.member for change in sized.changes]) == ("pass", ["topside: buckling stiffeners"])


def test_a_face_plates_limits_are_from_a_sister_rule_and_a_longitudinals_proportions_are_read(small_ship):
    design = prepare(small_ship)
    assert {check.basis for check in checks_of(design, "hopper web: face plate").values()} == {"supported"}
    bases = {check.symbol: check.basis for check in checks_of(design, "inner bottom: longitudinals").values()}
    assert bases == {"t_w": "read", "t_f": "read", "b_f": "read", "I_st": "supported"}
