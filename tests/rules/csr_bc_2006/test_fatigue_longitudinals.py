"""The end connections of a bulk carrier's longitudinals."""

import csv
import json
import pickle
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from midship.design import load_ship, prepare
from midship.errors import InputError, SolverError
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_bc_2006 import fatigue as ships
from midship.rules.csr_bc_2006.fatigue import assess_bulk_carrier_fatigue
from midship.rules.csr_bc_2006.hot_spots.part import HotSpotResult
from midship.rules.csr_bc_2006.loads.motions import WaveCase
from midship.rules.csr_bc_2006.longitudinals import chapter
from midship.rules.csr_bc_2006.longitudinals.part import FILE, assess_longitudinals
from midship.rules.csr_bc_2006.longitudinals.stresses import hot_spot_stresses
from midship.ship.fatigue.hatch_corners import CornerConstants, HatchCorners
from midship.ship.fatigue.stiffeners import ConnectionConstants
from midship.ship.steel import YIELD_STRESS
from tests.rules.retraceable import assert_retraceable
from tests.ships.fatigue_variants import long_design, no_displacements

AFT_BULKHEAD, FORE_BULKHEAD, WEB = range(3)


def assessed(folder, *replacements, keys="", hold=3):
    design = long_design(folder, *replacements, extra=f"fatigue: {{longitudinals: {{{keys}}}}}\n")
    return assess_longitudinals(design, [hold], {hold: no_displacements(design)})


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("ship"))


def rows(details, name, support, ship_side="port"):
    """From aft to fore."""
    return [
        n
        for n in sorted(details.of(name))
        if details.ends.support[n] == support and details.longitudinal(n).ship_side == ship_side
    ]


def test_every_longitudinal_is_assessed_on_both_sides_at_every_web_and_both_bulkheads(result):
    details = result.details
    assert len(details.longitudinals) == 2 * len(result.design.sections[0].longitudinals)
    for name in {longitudinal.name for longitudinal in details.longitudinals}:
        for ship_side in ("port", "starboard"):
            assert [len(rows(details, name, bulkhead, ship_side)) for bulkhead in (AFT_BULKHEAD, FORE_BULKHEAD)] == [
                2,
                2,
            ]
    assert details.ends.x[rows(details, "bottom, no. 1", WEB)].tolist() == [77, 79, 81, 83]
    assert {check.member for check in result.checks} == {longitudinal.name for longitudinal in details.longitudinals}
    assert not result.not_run


def test_longitudinals_are_numbered_from_the_strakes_from_end(result):
    feet = {
        longitudinal.name: longitudinal.foot[0]
        for longitudinal in result.details.longitudinals
        if longitudinal.ship_side == "port"
    }
    assert [feet[f"bottom, no. {n}"] for n in (1, 2, 3, 4)] == pytest.approx([1, 2, 3, 5])
    assert feet["deck, no. 1"] > feet["deck, no. 3"]


def test_a_symmetrical_ship_has_the_same_damage_on_both_sides(result):
    port, starboard = result.details.chain.damage.reshape(2, -1)
    assert port == pytest.approx(starboard, rel=1e-9)


def test_the_checks_hold_the_worst_of_each_name_and_each_failing_connection(result):
    details = result.details
    damage, checked = (
        details.chain.damage,
        {(check.member, check.arrangement.rsplit(",", 1)[0]) for check in result.checks},
    )
    assert 0 < (damage > 1).sum() < len(damage)
    for name in {longitudinal.name for longitudinal in details.longitudinals}:
        assert max(check.value for check in result.checks if check.member == name) == pytest.approx(
            damage[details.of(name)[0]]
        )
    for at in np.flatnonzero(damage > 1):
        assert (
            details.longitudinal(at).name,
            f"{details.longitudinal(at).ship_side}, {details.place(at).split(',')[0]}",
        ) in checked


def test_the_loads_add_up_and_press_the_right_way(result):
    details, chain = result.details, result.details.chain
    assert sum(chain.range_parts.values()) == pytest.approx(chain.stress_range)
    assert sum(chain.mean_parts.values()) == pytest.approx(chain.mean)
    bottom, inner = (rows(details, name, WEB)[0] for name in ("bottom, no. 1", "inner bottom, no. 1"))
    per_pressure = details.ends.lateral * details.unit.unsymmetry * details.unit.pressure
    # Pressure on the plate's side compresses the face plate at a support. The fuel tank is half full.
    assert chain.mean_parts["sea"][bottom, 0] / per_pressure[bottom] == pytest.approx(-1.025 * 9.81 * 6.5, rel=1e-2)
    assert chain.mean_parts["liquid"][bottom] / per_pressure[bottom] == pytest.approx(9.81 * 0.6)
    cargo = details.conditions[0].in_hold(3)
    weight = cargo.density * 9.81 * (cargo.level - 1.2)
    assert chain.mean_parts["dry cargo"][inner, [0, 2]] / per_pressure[inner] == pytest.approx([-weight, 0])
    ranges = hot_spot_stresses(details.ends, details.unit, details.conditions, ConnectionConstants()).ranges
    downward = cargo.floating_position.acceleration(WaveCase("H", 1), cargo.centre)[2]
    assert ranges["dry cargo"][inner, 0, :2] / per_pressure[inner] == pytest.approx([-2 * weight * downward / 9.81, 0])


def test_there_is_no_cargo_inside_a_stool(result):
    details = result.details
    for support, expected in ((AFT_BULKHEAD, [False, True]), (FORE_BULKHEAD, [True, False])):
        at = rows(details, "inner bottom, no. 1", support)
        assert details.chain.mean_parts["dry cargo"][at].any(axis=1).tolist() == expected


def test_a_displacement_reaches_only_its_own_longitudinal_side_and_bulkhead(result):
    moved, longitudinal = (
        no_displacements(result.design),
        result.details.longitudinal(result.details.of("bottom, no. 2")[0]),
    )
    moved[1].values[AFT_BULKHEAD, longitudinal.index, :, 1::2] = 0, 5
    details = assess_longitudinals(result.design, [3], {3: moved}).details
    at = rows(details, "bottom, no. 2", AFT_BULKHEAD, "starboard")
    assert np.flatnonzero(details.chain.damage != result.details.chain.damage).tolist() == at
    # Type 1 has K_dF = 1.15 aft and 1.55 forward. Both spans are 2 m, so the stress is 1.95 E I δ / (w l²).
    nominal = 1.95 * 206_000 * details.unit.inertia[at] / details.unit.modulus[at] * 5 / 2**2 * 1e-5
    assert np.abs(details.chain.range_parts["relative displacement"][at, 0]) == pytest.approx(nominal * (1.15, 1.55))


@pytest.mark.parametrize(("beyond", "reading", "kink"), [(5, "one support", 10), (-5, "each face", 5)])
def test_the_severer_reading_of_a_stool_counts(result, beyond, reading, kink):
    """With the webs on both sides displaced alike, the stool as one support has twice the kink that either face has."""
    moved, index = (
        no_displacements(result.design),
        result.details.longitudinal(result.details.of("bottom, no. 2")[0]).index,
    )
    # In the following sea alone, and so large that this pair predominates.
    moved[0].values[AFT_BULKHEAD, index, :, 3] = 10 * beyond, 50
    details = assess_longitudinals(result.design, [3], {3: moved}).details
    at = rows(details, "bottom, no. 2", AFT_BULKHEAD)[1]
    # All three spans are 2 m. Point f of type 1 has K_dF = 1.55 and K_dA = 1.05.
    per_mm = 1.95 * 206_000 * details.unit.inertia[at] / details.unit.modulus[at] / 2**2 * 1e-5
    expected = per_mm * 10 * (5 * 1.55 + (kink - 5) * 1.05)
    assert np.abs(details.chain.range_parts["relative displacement"][at]) == pytest.approx(expected)
    assert any(reading in step.clause for step in details.check(at).inputs)


def test_a_displacement_that_is_no_number_gives_no_verdict(result):
    moved = no_displacements(result.design)
    moved[0].values[0, 0, 0, 5] = np.nan
    with pytest.raises(SolverError):
        assess_longitudinals(result.design, [3], {3: moved})


def test_connections_by_strake_and_support(tmp_path):
    special = (
        "{strakes: bottom, type: 12}, {strakes: bottom, at: aft bulkhead, type: 9, mirrored: true},"
        "{strakes: deck, at: webs, factors: {lateral: 1.2, hull_girder: 1.3},"
        " span_reduction: 400, hot_spot_offset: 100}"
    )
    details = assessed(tmp_path, keys=f"type: 2, large_bracket: true, special: [{special}]").details
    ends = details.ends
    assert ends.lateral[rows(details, "hopper, no. 1", WEB)[:2]].tolist() == [1.5, 1.5]
    assert ends.lateral[rows(details, "bottom, no. 1", WEB)[:2]].tolist() == [1.15, 1.35]
    assert ends.displacement[rows(details, "bottom, no. 1", FORE_BULKHEAD)].tolist() == [1.2, 1.05]
    mirrored = rows(details, "bottom, no. 1", AFT_BULKHEAD)
    assert (ends.lateral[mirrored].tolist(), ends.displacement[mirrored].tolist()) == ([1.6, 1.4], [1.05, 1.75])
    own = rows(details, "deck, no. 1", WEB)[1]
    assert (ends.lateral[own], ends.hull_girder[own], ends.span[own], ends.offset[own]) == pytest.approx(
        (1.2, 1.3, 3.6, 0.1)
    )
    assert "end connection type" not in details.check(own).unconfirmed


def test_a_connection_that_is_not_given_is_assumed(result):
    assert all("end connection type" in check.assumed for check in result.checks)


def test_the_steps_of_every_kind_of_hot_spot_can_be_told_apart(result):
    details = result.details
    for hot_spot in details.worst_by(details.ends.support, details.ends.side).tolist():
        assert_retraceable(details.check(hot_spot))


def test_an_open_web_at_a_stool_takes_table_1(tmp_path):
    details = assessed(tmp_path, ("- name: bulkhead", "- name: bulkhead\n    tank_ends: aft")).details
    assert [details.ends.lateral[rows(details, "bottom, no. 1", index)[0]] for index in range(2)] == [1.65, 1.5]


def test_a_longitudinal_carries_the_plating_up_to_the_next_support(tmp_path):
    details = assessed(
        tmp_path, ("T 250x10+100x14, spacing: 1000}", "T 250x10+100x14, spacing: 1000, first: 1000, count: 1}")
    ).details
    assert details.longitudinal(details.of("inner bottom, no. 1")[0]).spacing == pytest.approx(2)


def test_a_centre_girder_between_two_tanks_has_one_on_each_side(tmp_path):
    stiffened = ("manhole: {width: 600, height: 400}}", "longitudinals: {profile: FB 150x12, spacing: 600}}")
    details = assessed(tmp_path, stiffened, hold=2).details
    at = rows(details, "centre girder, no. 1", WEB)[0]
    assert not rows(details, "centre girder, no. 1", WEB, "starboard")
    assert [
        details.ends.compartments[space[at]].ship_side for space in (details.ends.own_space, details.ends.other_space)
    ] == ["port", "starboard"]
    assert details.chain.pairs[details.chain.predominant[at, 2]].startswith("R")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("special: {strakes: botom, type: 2}", 'Did you mean "bottom"'),
        ("special: {strakes: bottom}", "needs a `type` or `factors`"),
        ("type: 2, factors: {lateral: 1.2, hull_girder: 1.1, displacement: 1.1}", "both a type and its own factors"),
        ("factors: {lateral: 1.2, hull_girder: 1.1}", "needs `displacement`"),
        ("factors: {lateral: 0.5, hull_girder: 1.1, displacement: 1.1}", "outside 1 to 5"),
        ("span_reduction: 1100", "over half the floor spacing"),
        ("hot_spot_offset: 450", "over a fifth of the span"),
    ],
)
def test_faulty_connections(tmp_path, keys, message):
    with pytest.raises(InputError, match=f"ship.yaml:.*{message}"):
        assessed(tmp_path, keys=keys)


def test_what_is_not_assessed_is_listed_and_has_no_check(tmp_path, small_ship, monkeypatch):
    short = assess_longitudinals(prepare(small_ship), [3], {})
    assert (short.checks, chapter.plots(short)) == ((), [])
    assert "150 m" in short.not_run[0].reason
    monkeypatch.setitem(YIELD_STRESS, "AH40", 400.0)
    changes = (
        ("HP 220x10, spacing: 1000", "HP 220x10, spacing: 1000, grade: AH40"),
        ("spacing: 943", "spacing: 943, sniped: true"),
    )
    result = assess_longitudinals(long_design(tmp_path, *changes), [3], {})
    steel, sniped, bulkheads = (omitted.reason for omitted in result.not_run)
    assert (
        "of bottom are not" in steel and "400 MPa" in steel,
        "of topside are not" in sniped and "sniped" in sniped,
        "hold 3" in bulkheads,
    ) == (True,) * 3
    assert not any(
        check.member.startswith(("bottom", "topside")) or "bulkhead" in check.arrangement for check in result.checks
    )


def test_transverse_stiffeners_in_a_double_side_are_listed_as_not_run():
    design = prepare(load_ship(Path(__file__).parents[3] / "resources" / "ships" / "double-side.yaml"))
    (missed,) = assess_longitudinals(design, [3], {3: no_displacements(design)}).not_run
    assert "transverse stiffeners in the double side" in missed.reason


def without_solving(run, monkeypatch):
    moved = no_displacements(run.design)[0]
    unsolved = SimpleNamespace(
        hold=3,
        relative_displacements=lambda ship_side: moved,
        record=SimpleNamespace(specifics=SimpleNamespace(conditions=())),
    )
    monkeypatch.setattr(ships, "fatigue_models", lambda run, holds: [unsolved])
    for name in ("assess_hot_spots", "assess_picked_connections"):
        monkeypatch.setattr(ships, name, lambda run, model: HotSpotResult.of(run.design, [], [], []))
    return list(assess_bulk_carrier_fatigue(run))


@pytest.mark.parametrize("range_factor", [None, 1.0])
def test_a_pass_that_rests_on_half_the_range_is_warned_of(tmp_path, monkeypatch, caplog, range_factor):
    ship = load_ship(Path(__file__).parents[3] / "resources" / "ships" / "double-side.yaml")
    corners = HatchCorners(radius=1.1, constants=CornerConstants(range_factor=range_factor))
    design = prepare(replace(ship, fatigue=replace(ship.fatigue, hatch_corners=corners)))
    without_solving(Run(design, tmp_path, hold=3), monkeypatch)
    assert ("with the whole stress range" in caplog.text) == (range_factor == 1)


@pytest.mark.parametrize(("only", "left_out"), [(None, "1 and 5"), (3, "1, 2, 4 and 5")])
def test_holds_whose_longitudinals_are_not_assessed_are_listed(result, tmp_path, monkeypatch, only, left_out):
    parts = without_solving(Run(result.design, tmp_path, hold=only), monkeypatch)
    reasons = [omitted.reason for part in parts for omitted in part.not_run]
    assert f"No longitudinal in holds {left_out} is assessed for fatigue." in reasons


def test_the_files_and_the_chapter_keep_a_name_as_text(tmp_path):
    result = pickle.loads(pickle.dumps(assessed(tmp_path, ("name: bottom,", "name: =<b>bottom,"))))
    result.write_files(tmp_path)
    with (tmp_path / FILE).open(encoding="utf-8-sig", newline="") as file:
        table = list(csv.DictReader(file))
    assert table[0]["longitudinal"] == "'=<b>bottom, no. 1"
    assert [float(row["damage"]) for row in table] == pytest.approx(result.details.chain.damage, rel=1e-5)
    assert len(json.loads(json.dumps(result.summary(), allow_nan=False))["longitudinals"]) == len(
        result.details.longitudinals
    )
    page = render(chapter.write(result))
    assert "=&lt;b&gt;bottom, no." in page
    assert "<b>bottom" not in page
    assert [drawing.drawing.count("<circle") for drawing in chapter.plots(result)] == [
        len(result.details.longitudinals)
    ] * 2
