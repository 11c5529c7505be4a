"""A tanker's description: its spaces, its faults and its corrosion additions."""

import numpy as np
import pytest

from midship import InputError, load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.rules.csr_ot_2006.loads.tanks import tank_spaces
from midship.section.bending import bending, plastic_moment
from midship.section.curves import polygon_area
from midship.section.girder import girder_section
from midship.section.transverses import cross_tie_outlines, transverse_outlines
from midship.section.ultimate import ultimate_strength
from tests.ships.tankers import box
from tests.ships.variants import edited


@pytest.fixture(scope="module")
def vlcc():
    return prepare(load_ship(example_ships()["vlcc"]))


def test_the_cells_are_the_spaces():
    design = box()
    assert sorted(cell.zone for cell in design.sections[0].cells) == ["cargo", "double bottom", "side", "side"]
    assert design.capacities[3] == pytest.approx(2 * 14 * 18 * 32)


def test_a_centre_girder_divides_the_ballast_unless_it_has_manholes():
    def ballast(design):
        return [space for space in tank_spaces(design, 3) if space.tank.name == "ballast"]

    port = max(ballast(box()), key=lambda space: space.centre)
    assert port.centre == pytest.approx(((28 * 7 + 40 * 15) / 68, (28 * 1 + 40 * 10) / 68))
    assert (port.top_edges, port.top) == ((14, 16), 20)
    (whole,) = ballast(
        box(("to: [0, 2], thickness: 15", "to: [0, 2], thickness: 15, manhole: {width: 600, height: 400}"))
    )
    assert (whole.centre[0], whole.top_edges) == (pytest.approx(0), (-16, 16))


def test_a_centre_tank_is_one_and_the_wing_tanks_are_two(vlcc):
    cargo = sorted(space.top_edges for space in tank_spaces(vlcc, 3) if space.tank.kind == "cargo")
    assert np.array(cargo) == pytest.approx(np.array([(-26.66, -11.18), (-11.18, 11.18), (11.18, 26.66)]))


def test_deep_webs_and_cross_ties_meet_without_overlap(vlcc):
    design = box()
    deck, vertical = (
        next(transverse_outlines(design.ship, design.sections[0], transverse))[1]
        for transverse in design.ship.transverses
    )
    assert [abs(polygon_area(outline)) for outline in (deck, vertical)] == pytest.approx([14 * 1.8, 1.5 * (18 - 1.8)])
    ((_, tie),) = cross_tie_outlines(vlcc.ship, vlcc.sections[0], vlcc.ship.cross_ties[0])
    assert polygon_area(tie) == pytest.approx(11.18 * 1.74)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("holds:", "coaming: {thickness: 16}\nholds:", "box.yaml:30: ship: `coaming` belongs to a bulk carrier"),
        ("number: 2,", "number: 2, kind: ore,", "hold 2: `kind` belongs to a bulk carrier"),
        ("holds:", "fatigue: {hatch_corners: {}}\nholds:", "`hatch_corners` belongs to a bulk carrier"),
        ("type: tanker\n", "", "`transverses` belongs to a tanker. This ship has no `type: tanker`"),
        ("CSR-OT", "BC-A", "use CSR-OT"),
        ("role: stringer", "role: hatch girder", "belongs to a bulk carrier"),
        ("number: 2, length: 32", "number: 2, length: 31", "Did you mean 32?"),
        ("  - {name: cargo, kind: cargo, zones: [cargo]}\n", "", "no tank fills the cargo cell"),
        ("kind: cargo, ", "", "Did you mean kind: cargo?"),
        ("zones: [cargo]", "zones: [cargo], inside: [15, 10]", "part of the double hull"),
        ("zones: [cargo]", "zones: [cargo], density: 1.2", "more than the approved_density"),
        ("[double bottom, side]", "[double bottom, side], heated: true", "only a cargo tank"),
        ("role: inner side", "role: longitudinal bulkhead", "needs a double hull"),
        ("role: longitudinal bulkhead", "role: girder", "bounds a cargo tank"),
        ("  - {name: deck transverse", "#", "no web supports its longitudinals"),
        ("along: deck,", "along: deck, inside: [15, 10],", "in no cargo cell"),
        ("along: deck,", "along: deck, bracket: 2,", "only a vertical web"),
        ("depth: 1500", "depth: 7000, bracket: 9", "too deep"),
        ("along: longitudinal bulkhead", "along: deck", 'as "deck transverse" does'),
        ("zone: side,", "zone: side, inside: [5, 10],", "belong under `transverses`"),
        ("height: 6, depth: 2000", "height: 26, depth: 2000", "is not within"),
        ("height: 6, depth: 2000", "height: 6, depth: 5000", "past the next web frame"),
        (
            "holds:",
            "cross_ties: {name: tie, height: 19, depth: 900, thickness: 15, face_plate: FB 300x20}\nholds:",
            "between the floor",
        ),
        ("design: 13", "design: 15", "through design to scantling"),
    ],
)
def test_a_faulty_tanker_is_refused(old, new, expected):
    with pytest.raises(InputError) as caught:
        box((old, new))
    assert any(expected in problem for problem in caught.value.problems), caught.value.problems


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("connections: {name: a, strakes: [botom]}", 'Did you mean "bottom"?'),
        ("connections: {name: a, span: 4.5}", "more than the spacing"),
        ("connections: {name: a, distance_a: 800}", "a tenth of the span"),
        ("connections: {name: a, cut_out: improved}", "only sketch 32"),
        ("ballast: {still_water_moments: [0, 0]}", "Give 6"),
    ],
)
def test_faulty_fatigue_keys_are_refused(keys, expected):
    with pytest.raises(InputError, match=expected):
        box(fatigue=keys)


def test_a_bulk_carrier_still_needs_its_bulkheads(tmp_path):
    path = edited(tmp_path)
    text = path.read_text(encoding="utf-8")
    path.write_text(text[: text.index("bulkheads:")] + text[text.index("holds:\n") :], encoding="utf-8")
    with pytest.raises(InputError, match="ship: bulkheads is missing"):
        load_ship(path)


def test_a_tanker_lists_no_default_of_a_bulk_carrier():
    keys = {default.key for default in box().defaults}
    assert "tanks.density" in keys
    assert not keys & {"ore_density", "coaming.height", "holds.kind", "draughts.deepest_ballast"}


def corrosion_at(design, y, z):
    """Of the plating just beyond a longitudinal's foot, and of that longitudinal."""
    half = design.sections[0]
    found = design.net().additions(design.ship, half)
    (longitudinal,) = (
        longitudinal for longitudinal in half.longitudinals if np.allclose(half.nodes[longitudinal.node], (y, z))
    )
    return found.segment(half.segments[longitudinal.segment]), found.longitudinal(longitudinal)


@pytest.mark.parametrize(
    ("y", "z", "unheated", "heated"),
    [
        (5, 0, (3.0, 3.0), (3.0, 3.0)),
        (5, 2, (4.0, 3.0), (4.5, 3.5)),
        (16, 3, (3.0, 3.0), (3.0, 3.0)),
        (16, 10, (3.5, 3.0), (3.5, 3.0)),
        (16, 19, (3.5, 4.0), (3.5, 4.0)),
        (14, 10, (3.0, 3.0), (3.5, 3.5)),
        (14, 19, (4.0, 4.0), (4.5, 4.5)),
        (0, 10, (2.5, 2.5), (2.5, 2.5)),
        (0, 19, (4.0, 4.0), (4.0, 4.0)),
        (5, 20, (4.0, 4.0), (4.0, 4.0)),
    ],
)
def test_corrosion_additions_are_those_of_table_6_3_1(y, z, unheated, heated):
    assert corrosion_at(box(), y, z) == unheated
    assert corrosion_at(box(("kind: cargo", "kind: cargo, heated: true")), y, z) == heated


def test_the_section_has_the_area_of_its_parts():
    plates = 2 * (16 * 18 + 20 * 17 + 16 * 20 + 14 * 17 + 18 * 15 + 2 * 15 + 2 * 12) + 18 * 15 + 2 * 15
    tees = 2 * (14 + 18 + 14 + 13 + 16) + 17
    area = plates / 1000 + (tees * (500 * 12 + 150 * 20) + 2 * 150 * 12) / 1e6
    assert bending(girder_section(box().ship, 0)).area == pytest.approx(area)


def test_the_ultimate_moments_lie_between_first_buckling_and_full_plasticity(vlcc):
    section = girder_section(vlcc.ship)
    strength, first_yield = ultimate_strength(section), 315e3 * bending(section).deck_modulus
    assert 0.8 * first_yield < strength.sagging.moment < strength.hogging.moment < plastic_moment(section)


def test_the_vlcc_has_the_papers_particulars_and_longitudinals(vlcc):
    main, half = vlcc.ship.particulars, vlcc.sections[0]
    assert (main.length, main.breadth, main.depth, main.block_coefficient) == (317.69, 60, 29.7, 0.81)
    assert vlcc.ship.draughts.design == 19.2
    across = [(0.86 * n, z) for n, deck in ((4, 30.9), (24, 30.3)) for z in (0, 3, deck)]
    walls = {30: (40, 52, 55, 62), 26.66: (55,), 11.18: (40, 55)}
    places = [*across, (26.14, 9.26), *((y, 3 + 0.87 * (n - 33)) for y, numbers in walls.items() for n in numbers)]
    feet = half.nodes[[longitudinal.node for longitudinal in half.longitudinals]]
    assert len(places) == 14
    assert max(np.linalg.norm(feet - place, axis=1).min() for place in places) < 0.01
