"""The split into elements, and the IACS answers on it."""

import numpy as np
import pytest

from midship.errors import InputError
from midship.section.ultimate import KINDS, MODES, split, without_span
from midship.section.ultimate.curves import STRAINS, tabulate
from midship.ship.ultimate import Ultimate
from tests.section.ultimate import printed_curves as printed
from tests.section.ultimate.drawn_sections import box, drawn, longitudinal, plate, stiffened_deck

TEE = (300, 12, 120, 16, True)
SOME = slice(40, 130, 10)  # of the table: ε from 1/3 to 3


def at(elements, y, z):
    return int(np.linalg.norm(elements.centroid - (y, z), axis=1).argmin())


def kind_at(elements, y, z):
    return KINDS[elements.kind[at(elements, y, z)]]


def stresses(curves, row):
    return (curves.share[row] * np.minimum(STRAINS, 1) * curves.yield_stress[row])[SOME]


def lowest(*strip):
    return [min(printed.stiffener_curves(strain, *strip)) for strain in STRAINS[SOME]]


def test_answer_499_a_corner_reaches_half_a_space_or_twenty_gross_thicknesses():
    deck = plate((0, 4), (0.7, 4), (1.6, 4), (4, 4), t=14.0)
    rest = plate((0, 4), (0, 0), (4, 0), (4, 4), t=16.0, gross=18.0, frames=0.8)
    elements = split(drawn(deck + rest, [longitudinal((y, 4), (0, -1)) for y in (0.7, 1.6)]))
    assert kind_at(elements, 0, 4) == "hard corner"
    assert elements.area[at(elements, 0, 4)] == pytest.approx(0.35 * 0.014 + 0.36 * 0.016)
    assert elements.width[at(elements, 0.7, 4)] == pytest.approx(0.8)


def test_a_corner_does_not_take_half_of_a_very_slender_panel():
    elements = split(stiffened_deck(places=(2.0,)))
    assert elements.width[at(elements, 0, 3.5)] == pytest.approx(50 * 0.014 + 20 * 0.04)
    assert (kind_at(elements, 0.85, 4), elements.width[at(elements, 0.85, 4)]) == ("plate", pytest.approx(0.3))


def test_answer_428_a_framed_side_buckles_with_the_frame_spacing_and_its_whole_height():
    elements = split(box(4, 6, t=15.0, R=315.0, frames=0.8))
    side = at(elements, 0, 3)
    assert elements.area[side] == pytest.approx((6 - 2 * 0.3) * 0.015)
    expected = [printed.plate_curve(strain, 0.8, 6, 15, 315) for strain in STRAINS[SOME]]
    assert stresses(tabulate(elements, Ultimate()), side) == pytest.approx(expected)


def test_a_stiffener_beside_a_framed_panel_takes_the_width_of_its_other_panel():
    side = plate((0, 0), (0, 0.7), t=15.0) + plate((0, 0.7), (0, 6), t=15.0, frames=0.8)
    elements = split(drawn(side + plate((0, 6), (4, 6), (4, 0), (0, 0)), [longitudinal((0, 0.7), (1, 0))]))
    assert elements.width[at(elements, 0, 0.7)] == pytest.approx(0.7)
    assert elements.width[at(elements, 0, 3.4)] == pytest.approx(5.3 - 0.35 - 0.3)


def test_answer_519_a1_and_634_each_steel_has_its_own_curve():
    elements = split(stiffened_deck(R=355.0))
    curves = tabulate(elements, Ultimate())
    assert stresses(curves, elements.of_stiffener[1]) == pytest.approx(lowest(0.8, 3, 14, *TEE, 235, 235))
    assert stresses(curves, curves.of_stiffener[1]) == pytest.approx(lowest(0.8, 3, 14, *TEE, 355, 355))


def test_mixed_steels_can_take_the_later_equivalent_yield_stress():
    elements = split(stiffened_deck(R=355.0))
    curves = tabulate(elements, Ultimate(mixed_steels="equivalent"))
    assert curves.of_stiffener[1] == elements.of_stiffener[1]
    assert curves.yield_stress[curves.of_stiffener[1]] == pytest.approx((11200 * 235 + 5520 * 355) / 16720)
    assert stresses(curves, curves.of_stiffener[1]) == pytest.approx(lowest(0.8, 3, 14, *TEE, 235, 355))


def seam_at_1_4(yield_stress):
    thin = plate((0, 4), (0.8, 4), (1.4, 4), t=12.0, R=yield_stress)
    elements = split(stiffened_deck(deck=thin + plate((1.4, 4), (1.6, 4), (2.4, 4), (3.2, 4), (4, 4), t=20.0)))
    return stresses(tabulate(elements, Ultimate()), elements.of_stiffener[1])


def test_answer_519_a2_mixed_thicknesses_are_averaged():
    assert seam_at_1_4(235.0) == pytest.approx(lowest(0.8, 3, (0.2 * 12 + 0.6 * 20) / 0.8, *TEE, 235, 235))


def test_answer_519_a3_mixed_plate_steels_are_averaged_by_area():
    mean = (2.4 * 355 + 12 * 235) / 14.4
    assert seam_at_1_4(355.0) == pytest.approx(lowest(0.8, 3, 18, *TEE, mean, mean))


def test_answer_520_a_sniped_stiffener_has_no_area_but_divides_the_plating():
    elements = split(stiffened_deck(sniped=True, profile="T 400x25+200x30"))
    element, curves = elements.of_stiffener[1], tabulate(elements, Ultimate())
    assert elements.area[element] == pytest.approx(0.8 * 0.014)
    alone = [printed.phi(e) * 235 * printed.width(800 / 14 * np.sqrt(e * 235 / 206_000)) for e in STRAINS[SOME]]
    assert stresses(curves, element)[3:] == pytest.approx(alone[3:])
    assert MODES[curves.mode[element]] == "plate"


def test_a_weak_sniped_stiffener_does_not_hold_its_plating_straight():
    elements = split(stiffened_deck(sniped=True, profile="FB 60x8"))
    found = stresses(tabulate(elements, Ultimate()), elements.of_stiffener[1])
    assert found == pytest.approx(lowest(0.8, 3, 14, 60, 8, 0, 0, False, 235, 235))


def test_answer_521_brackets_between_the_webs_do_not_shorten_a_stiffener():
    bracketed = plate(*((y, 4) for y in (0, 0.8, 1.6, 2.4, 3.2, 4)), t=14.0, span=5.4, frames=0.9)
    elements = split(stiffened_deck(deck=bracketed, span=None))
    found = stresses(tabulate(elements, Ultimate()), elements.of_stiffener[1])
    assert found == pytest.approx(lowest(0.8, 5.4, 14, *TEE, 235, 235))


@pytest.mark.parametrize(("degrees", "corners"), [(29, 4), (31, 5)])
def test_a_knuckle_of_more_than_30_degrees_is_a_hard_corner(degrees, corners):
    ridge = (3, 4 + 3 * np.tan(np.radians(degrees / 2)))
    elements = split(drawn(plate((0, 0), (6, 0), (6, 4), ridge, (0, 4), (0, 0))))
    assert (elements.kind == 0).sum() == corners


@pytest.mark.parametrize("chords", [4, 9, 40])
def test_an_unstiffened_bilge_is_one_hard_corner(chords):
    turn = np.linspace(0, np.pi / 2, chords + 1)
    bilge = list(zip(6 + 2 * np.sin(turn), 2 - 2 * np.cos(turn), strict=True))
    elements = split(drawn(plate((0, 0), *bilge, (8, 9), (0, 9), (0, 0), t=15.0)))
    assert kind_at(elements, 7.3, 0.7) == "hard corner"
    assert elements.width[at(elements, 7.3, 0.7)] == pytest.approx(chords * 4 * np.sin(np.pi / 4 / chords) + 0.6)
    assert kind_at(elements, 8, 5.5) == kind_at(elements, 3, 0) == "plate"


def test_a_gently_curved_shell_is_no_hard_corner():
    turn = np.linspace(0, 2 * np.pi, 41)
    elements = split(drawn(plate(*zip(5 * np.sin(turn), 5 * np.cos(turn), strict=True), t=10.0)))
    assert [KINDS[kind] for kind in elements.kind] == ["plate"]


def test_unstiffened_plating_between_two_corners_buckles():
    elements = split(box(2, 2, t=10.0, span=5.0))
    deck = at(elements, 1, 2)
    expected = [printed.phi(e) * 235 * printed.width(200 * np.sqrt(e * 235 / 206_000)) for e in STRAINS[SOME]]
    assert elements.width[deck] == pytest.approx(1.6)
    assert stresses(tabulate(elements, Ultimate()), deck) == pytest.approx(expected)


def test_plating_with_a_free_edge_buckles_as_an_outstand():
    elements = split(drawn(plate((0, 1), (0, 0), (3, 0), (3, 1), t=20.0)))
    edge = at(elements, 0, 0.7)
    assert elements.outstand[edge]
    assert stresses(tabulate(elements, Ultimate()), edge)[4] == pytest.approx(160_000 / 50**2)


def test_an_opening_takes_area_from_a_plate_but_not_breadth_from_its_panel():
    side = plate((0, 0), (0, 2)) + plate((0, 2), (0, 3), opening=True) + plate((0, 3), (0, 5))
    elements = split(drawn(side + plate((0, 5), (4, 5), (4, 0), (0, 0))))
    element = at(elements, 0, 2.5)
    assert (elements.area[element], elements.panel_breadth[element]) == pytest.approx(((5 - 1 - 0.8) * 0.02, 5))


@pytest.mark.parametrize("span", [np.nan, 0.0])
def test_a_missing_span_is_named(span):
    section = box(2, 2, span=span)
    assert without_span(section) == ["steel 235"]
    with pytest.raises(InputError, match='"steel 235" has no span'):
        split(section)
