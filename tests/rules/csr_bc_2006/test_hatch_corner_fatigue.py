"""The hatch corners of a bulk carrier."""

import json
from dataclasses import replace
from math import log, log10, pi, sin, sqrt

import numpy as np
import pytest
from scipy.integrate import quad

from midship.design import load_ship, prepare
from midship.errors import InputError
from midship.examples import example_ships
from midship.report.markup import render
from midship.rules.csr_bc_2006.hatch_corners import chapter
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.csr_bc_2006.hatch_corners.stresses import cross_deck_section
from midship.section.volumes import BulkheadShape
from midship.ship.fatigue.hatch_corners import HatchCorners
from midship.ship.profiles import Profile
from midship.ship.steel import YIELD_STRESS
from tests.rules.retraceable import assert_retraceable
from tests.ships.fatigue_variants import long_design


def assessed(folder, *replacements, keys=""):
    return assess_hatch_corners(long_design(folder, *replacements, extra=f"fatigue: {{hatch_corners: {{{keys}}}}}\n"))


def with_corners(ship, minor, major=0.0, cross_deck=None):
    fatigue = replace(ship.fatigue, hatch_corners=HatchCorners(radius=minor, major_radius=major))
    plating = replace(ship.cross_deck, thickness=cross_deck or ship.cross_deck.thickness)
    return assess_hatch_corners(prepare(replace(ship, fatigue=fatigue, cross_deck=plating)))


@pytest.fixture(scope="module")
def panamax():
    """The example, with the cross deck beams and coaming top for which `damage_of_the_panamax` has the constants."""
    ship = load_ship(example_ships()["panamax"])
    beams, top = Profile.parse("HP 260x11"), Profile.parse("FB 300x20")
    return replace(ship, cross_deck=replace(ship.cross_deck, beams=beams), coaming=replace(ship.coaming, top=top))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("ship"))


def test_a_corner_says_what_is_assumed_and_what_is_supported(result):
    end, inner = result.checks[:2]
    assert_retraceable(end)
    assert set(end.assumed) - set(inner.assumed) == {"end hatch"}
    assert "hatch corner radius" in inner.assumed
    standings = {premise: premise.standing for premise in inner.unconfirmed}
    assert standings["fatigue.hatch_corners.constants.range_factor"] == "supported"
    assert standings["hatch corner formulae"] == inner.basis == "recalled"


def test_both_ends_of_every_hatch_are_checked(result):
    assert [check.location_m for check in result.checks] == [(x, 3, 10.2) for x in range(107, 52, -6)]
    assert [check.member for check in result.checks[:2]] == ["hatch 1, fore corners", "hatch 1, aft corners"]
    assert ["end hatch" in check.unconfirmed for check in result.checks] == [True, *[False] * 8, True]
    assert result.chain.coating.tolist() == [1.03] * 6 + [1.05] * 2 + [1.03] * 2


def test_the_cross_decks_section(tmp_path):
    """Worked out separately. t_C is 4 mm for the deck, stool and coaming top, 4.5 in the hold, 3.5 for coamings."""
    design = long_design(tmp_path, ("cross_deck: {thickness: 14}", "cross_deck: {thickness: 14, beams: FB 200x12}"))
    depth = float(np.ptp(BulkheadShape(design.ship.bulkheads[0], design.sections[0]).levels[2:]))
    deck, shelf, side, beam, top = 6 * 0.012, 0.8 * 0.012, depth * 0.012, 0.2 * 0.00975, 0.3 * 0.018
    end = 0.7 * 0.01175 + 0.3 * 0.01775 + 0.9 * 0.01425
    inertia = (
        deck * 3 + shelf * 0.8**2 / 12 + 2 * side * 0.4**2 + beam * 10 + 2 * end * 9 + 2 * top * (2.85**2 + 0.3**2 / 12)
    )
    found = cross_deck_section(design, design.ship.hold(3), design.ship.hold(2))
    assert (found.length, found.inertia, *found.moduli, found.shear_area) == pytest.approx(
        (6, inertia, inertia / 3, inertia / 3, deck + shelf)
    )


def test_each_corner_takes_the_modulus_of_its_own_edge(tmp_path):
    result = assessed(
        tmp_path, ("kind: empty, length: 12, hatch_length: 6", "kind: empty, length: 12, hatch_length: 3")
    )
    # The stool draws the neutral axis towards hatch 3, whose end is nearer to the bulkhead.
    of_hatch_2, of_hatch_3 = result.corners[3:5]
    assert of_hatch_2.cross_deck.length == of_hatch_3.cross_deck.length == 7.5
    assert of_hatch_2.modulus < of_hatch_3.modulus


def test_the_stress_follows_from_the_steps(result):
    steps = {step.name: step.value for step in result.checks[0].inputs}
    wave = 0.5 * (10.75 - 1.5**1.5) * 14**2 * 0.8
    peak = max(
        wave * (0.4 * sqrt(150 / 6.5) * 10 * sin(2 * pi * xi) + 33 * sin(pi * xi) ** 2)
        for xi in np.linspace(0, 0.5, 500)
    )
    displacement = 31.2 * peak * steps["ω"] / (steps["I_T"] * 206_000 * 60 * 14 / (5 * 6 * 6))
    shear = displacement * 206_000 / ((6 + 4) ** 3 / (12 * steps["I_Q"]) + 2.6 * 6 / steps["A_Q"])
    stress = 5 * 1.75 * 107 / 150 * shear * 6 / steps["W_Q"] / 1000
    factor = 1 + (8 / (1.23 * 6 + 1.6 * 4) * 0.22 * 6 / 0.3) ** 0.65
    assert steps["Δσ_E"] == pytest.approx(2 * stress * factor * 0.77 * 1.03, rel=1e-4)


def damage_of_the_panamax(concentration):
    """At the fore end of hatch 2, from the main dimensions and the section's constants, with Miner's sum integrated."""
    length, breadth, hatch, strip = 217, 32.26, 15, 8.63
    torsion_constant, sectorial, inertia, modulus, shear_area = 369.0, 69.05, 1.597, 0.4174, 0.1168
    along = np.linspace(0, 0.5, 500)
    moments = 0.4 * sqrt(length / 13.9) * 19.6 * np.sin(2 * pi * along) + 0.22 * length * np.sin(pi * along) ** 2
    moment = 0.5 * (10.75 - 0.83**1.5) * breadth**2 * 0.87 * moments.max()
    opening = (22.95 + 6 * 25.5) * breadth / ((15.3 + 6 * 17.85) * hatch)
    # Warping moves the two ends of the cross deck in opposite directions, and the beam is clamped at both.
    offset = 2 * 0.0312 * moment * sectorial / (torsion_constant * 206_000 * opening)
    force = offset * 206_000 / ((hatch + strip) ** 3 / (12 * inertia) + 2.6 * hatch / shear_area)
    amplitude = 5 * 1.75 * 179.175 / length * force * hatch / 2 / modulus
    scale = 2 * amplitude * concentration * 0.77 * 1.03 * 1200 / (965 + 315) / log(1e4)

    def per_cycle(stress):
        return np.exp(-stress / scale) / scale * stress**4 * min(1, stress / 100.3) ** 3

    cycles = 0.85 * 7.884e8 / (4 * log10(length))
    return cycles / 1.014e15 * (quad(per_cycle, 0, 100.3)[0] + quad(per_cycle, 100.3, np.inf)[0])


@pytest.mark.parametrize(("minor", "major", "about"), [(1.1, 1.1, 7.4), (0.75, 1.5, 0.85)])
def test_the_damage_of_the_panamax_is_that_of_the_whole_range(panamax, minor, major, about):
    shoulder = 1 + (2 * 8.63 / (1.23 * 7.65 + 1.6 * 8.63) * 0.22 * 7.65 / major) ** 0.65
    expected = damage_of_the_panamax((major + 2 * minor) / (3 * major) * shoulder)
    assert expected == pytest.approx(about, rel=0.01)
    assert with_corners(panamax, minor, major).chain.damage.max() == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("name", ["panamax", "bulker-242", "double-side"])
def test_the_examples_have_usual_ellipses_that_pass(name):
    result = assess_hatch_corners(prepare(load_ship(example_ships()[name])))
    assert result.checks and all(check.passes for check in result.checks)
    assert all(major == 2 * minor for major, minor in (corner.radii for corner in result.corners))


@pytest.mark.parametrize("radii", [(0.1, 1.0), (0.3, 0.9), (0.75, 5.0)])
def test_a_slender_ellipse_that_the_formula_would_pass_fails(panamax, radii):
    result = with_corners(panamax, *radii)
    assert max(damage.by_rule for damage in result.readings) < 1 < result.chain.damage.max()
    assert "Slender hatch corner" in render(chapter.write(result))


def test_a_longer_ellipse_is_better_up_to_twice_its_width_and_worse_beyond(panamax):
    damages = [with_corners(panamax, 0.75, major).chain.damage.max() for major in (1.0, 1.499, 1.501, 2.0)]
    assert damages[0] > damages[1] == pytest.approx(damages[2], rel=0.01)
    assert damages[3] > 1.2 * damages[2]


def test_no_thickness_of_cross_deck_takes_the_stress_away(panamax):
    """With its whole thickness in the closed section, 45 mm would leave a twenty-fifth of the stress."""
    given, thick = (with_corners(panamax, 0.75, cross_deck=thickness) for thickness in (15.5, 45))
    assert thick.corners[2].nominal > given.corners[2].nominal * 15.5 / 45
    assert not thick.checks[2].passes
    assert ["Thick cross deck" in render(chapter.write(result)) for result in (given, thick)] == [False, True]


@pytest.mark.parametrize(
    ("minor", "major", "least"), [(0.75, 0, None), (0.7, 0, 0.75), (0.7, 1.3, 0.75), (0.6, 1.2, None), (0.5, 1, 0.6)]
)
def test_a_corner_under_the_rules_least_size_fails(panamax, minor, major, least):
    result = with_corners(panamax, minor, major)
    expected = [(least, minor, False)] * 7 if least else []
    assert [(check.value, check.limit, check.passes) for check in result.too_small] == expected
    assert ("smaller than the rule allows" in render(chapter.write(result))) == bool(least)


def test_the_open_points_are_inputs(tmp_path, result):
    halved = assessed(tmp_path, keys="constants: {range_factor: 1}")
    assert halved.chain.stress_range == pytest.approx(result.chain.stress_range / 2)
    assert [damage.factor_2 for damage in halved.readings] == result.chain.damage.tolist()
    assert [damage.factor_1 for damage in result.readings] == halved.chain.damage.tolist()
    assert ["on the unsafe side" in render(chapter.write(found)) for found in (result, halved)] == [False, True]
    for key, value in (("moment_at", "corner"), ("shoulder", "b")):
        milder = assessed(tmp_path, keys=f"{key}: {value}")
        assert (milder.chain.damage < result.chain.damage).all()
        assert set(result.checks[0].unconfirmed) - set(milder.checks[0].unconfirmed) == {f"fatigue.hatch_corners.{key}"}


def test_corners_by_hold(tmp_path):
    result = assessed(tmp_path, keys="radius: 0.5, special: {holds: [2], radius: 0.6, major_radius: 1.2, grade: DH36}")
    assert [corner.radii for corner in result.corners[1:5]] == [(0.5, 0.5), (1.2, 0.6), (1.2, 0.6), (0.5, 0.5)]
    assert result.chain.yield_stress[1:3].tolist() == [235, 355]
    assert "Elliptic corners" in render(chapter.write(result))


def test_an_ellipse_gets_the_rules_factor_unless_the_fit_is_asked_for(tmp_path):
    circle = assessed(tmp_path, keys="radius: 0.6")
    by_rule, by_fit = (
        assessed(tmp_path, keys=f"radius: 0.6, major_radius: 1.2{more}") for more in ("", ", ellipse: model")
    )
    assert (by_rule.chain.damage < circle.chain.damage).all() and (circle.chain.damage < by_fit.chain.damage).all()
    assert [damage.by_rule for damage in by_fit.readings] == by_rule.chain.damage.tolist()
    assert [damage.by_fit for damage in by_rule.readings] == by_fit.chain.damage.tolist()
    assert "FE fit" not in render(chapter.write(circle))
    factor = 2 / 3 * (1 + (8 / (1.23 * 6 + 1.6 * 4) * 0.22 * 6 / 1.2) ** 0.65)
    assert by_rule.corners[0].concentration == pytest.approx(factor)
    assert f"K_gh of {factor:.2f} gives a damage" in render(chapter.write(by_fit))


def test_the_damage_by_the_fit_stands_beside_the_check_of_an_ellipse(panamax):
    result = assess_hatch_corners(prepare(panamax))
    round_corner = 1 + (2 * 8.63 / (1.23 * 7.65 + 1.6 * 8.63) * 0.22 * 7.65 / 0.75) ** 0.65
    expected = pytest.approx(damage_of_the_panamax(1.14 * round_corner), rel=0.005)
    check, (shown,) = result.checks[2], result.detail_tables()
    assert check.passes and "elliptic hatch corner" in check.unconfirmed
    assert (check.inputs[0].name, check["D_fit"]) == ("damage by the FE fit, not in the verdict", expected)
    assert json.loads(json.dumps(result.summary()))["corners"][2]["damage_with_fitted_concentration"] == expected
    assert [step.values[2] for step in shown.steps if "fit" in step.heading and step.name == "Damage"] == [[expected]]
    (row,) = (row for row in render(chapter.write(result)).split("<tr>") if f"<td>{check.member}</td>" in row)
    assert "<b>22 by the FE fit</b>" in row


def test_an_unsymmetrical_ship_has_four_corners_to_a_hatch(tmp_path):
    result = assessed(tmp_path, ("holds: [3]}", "holds: [3], side: port}"))
    assert [check.location_m[1] for check in result.checks] == [3, -3] * 10
    assert chapter.plots(result)[0].drawing.count("<circle") == 20


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("major_radius: 1", "needs a `radius`"),
        ("radius: 1, major_radius: 0.5", "no greater"),
        ("radius: 1, major_radius: 3.5", "does not fit a hatch 6 m long"),
        ("special: {holds: 9, radius: 1}", "no hold 9"),
        ("special: {holds: 2}", "radius is missing"),
        ("special: [{holds: 2, radius: 1}, {holds: 2, radius: 2}]", "another special corner"),
    ],
)
def test_faulty_corners(tmp_path, keys, message):
    with pytest.raises(InputError, match=f"ship.yaml:.*{message}"):
        assessed(tmp_path, keys=keys)


def test_what_is_out_of_scope_is_not_run(tmp_path, small_ship, monkeypatch):
    short = assess_hatch_corners(prepare(small_ship))
    assert (short.checks, short.summary()["corners"]) == ((), [])
    assert "150 m" in render(chapter.write(short))
    monkeypatch.setitem(YIELD_STRESS, "AH40", 400.0)
    strong = assessed(tmp_path, keys="special: {holds: 1, radius: 1, grade: AH40}")
    assert (len(strong.checks), ["400 MPa" in omitted.reason for omitted in strong.not_run]) == (8, [True, True])


def test_the_summary_gives_the_damage_with_both_factors(result):
    corner = json.loads(json.dumps(result.summary(), allow_nan=False))["corners"][0]
    assert corner["damage"] == corner["damage_with_factor_2"] > 16 * corner["damage_with_factor_1"]
    assert render(chapter.write(result)).count("<circle") == 20
