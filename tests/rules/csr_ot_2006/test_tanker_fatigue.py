"""Appendix C on whole ships. `kc` numbers are those of the IACS Knowledge Centre's answers."""

import csv
import math
import pickle
from functools import cache

import numpy as np
import pytest
from scipy.special import gamma, gammainc

from midship import InputError, load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.report.markup import render
from midship.rules.csr_ot_2006.longitudinals import chapter as tanker_fatigue
from midship.rules.csr_ot_2006.longitudinals.part import DETAILS_FILE, assess_tanker_longitudinals
from midship.section.bending import bending
from midship.section.girder import girder_section
from tests.rules.retraceable import assert_retraceable
from tests.ships.tankers import box

LOADED, BALLAST = 0, 1
MOMENTS = (
    "full_load: {still_water_moments: [0, 0, -8e5, -4e5, 0, 0]}, ballast: {still_water_moments: [0, 0, 1e6, 1e6, 0, 0]}"
)


@cache
def assessed(*replacements, fatigue="", hold=3):
    return assess_tanker_longitudinals(box(*replacements, fatigue=fatigue), hold)


def row_at(result, x, y, z):
    details = result.details
    (row,) = (
        n for n in np.flatnonzero(np.isclose(details.x, x)) if np.allclose(details.spots[n].longitudinal.foot, (y, z))
    )
    return row


def at(result, name, *place):
    return getattr(result.details, name)[row_at(result, *place)]


def worked_out_separately(draught, gm, radius, factors, still_water, ballast):
    """The damage of the box's side longitudinal 4 m above base, at the aft bulkhead of hold 3, in one condition."""
    g, x, z = 9.81, 94, 4
    girder = bending(girder_section(box().ship, 0.25))
    vertical, horizontal = (z - girder.neutral_axis) / girder.iy, (16 - 0.5285 - girder.centroid_y) / girder.iz
    s_v = 2e-3 * abs(vertical) * 0.25 * 9.75 * 200**2 * 32 * (0.19 * 0.8 + 0.11 * 1.5)
    s_h = 2e-3 * horizontal * 0.5 * 0.4 * 9.75 * 200**2 * draught * 0.8

    breadth = 0.67 * 1000 * math.sin(math.pi / 6 * 4 * (1 - 3**-0.5) / 2)
    parts = [(breadth, 15.5, 0), (10.5, 501.5, 7.75 + 250.75), (148.5, 18.5, 7.75 + 501.5 + 9.25)]
    axis = sum(b * h * c for b, h, c in parts) / sum(b * h for b, h, _ in parts)
    modulus = sum(b * h**3 / 12 + b * h * (c - axis) ** 2 for b, h, c in parts) / (527.75 - axis)
    local = 1.15 * 1e-3 * 1000 * 4000**2 / 12 / modulus

    roll_period = 2.3 * math.pi * radius / math.sqrt(g * gm)
    roll = 50 / 107 * (1.25 - 0.025 * roll_period)
    h = draught / 14 * 0.8 / 14

    def wave(z):
        p_1 = 3.2 * 9.75 + 2 * 135 * 32 / 428 - 1.2 * (draught - z)
        return max(p_1, 13 * (8 * roll + h * (0.7 + 2 * z / draught) * (16 + 0.8 * 9.75)))

    wet = max(draught - wave(draught) / 10, 0)
    sea = np.interp(z, (wet, draught), (wave(min(z, wet)), wave(draught) / 2))

    a_0 = (1.58 - 0.47 * 0.8) * (2.4 / 200**0.5 + 34 / 200 - 600 / 200**2) * g
    pitch = math.radians(960 * (15 / 0.8) ** 0.25 / 200)
    pitch_period = (1 + 0.75 * (200 / 525 - 0.67)) * math.sqrt(1.2 * math.pi / g * (1 + draught / 14) * 200)
    rolling, pitching = roll * (2 * math.pi / roll_period) ** 2, pitch * (2 * math.pi / pitch_period) ** 2
    arm = 428 / 68 - min(5 + draught / 2, 10)
    a_v = 0.45 * math.hypot(a_0, (0.3 + 200 / 325) * pitching * (108 - 90), 1.2 * rolling * 796 / 68)
    a_t = 0.5 * math.hypot(0.3 * a_0, g * math.sin(roll) + rolling * arm)
    a_l = 0.35 * math.hypot(0.2 * a_0, 200 / 325 * (g * math.sin(pitch) + 1.7 * pitching * arm))
    tank = ballast * 1.025 * (0.9 * a_v * (20 - z) + 0.6 * a_t * 1 + 0.4 * a_l * (108 - x))

    s = 1.06 * abs(np.dot(factors, (s_v, s_h, 2 * local * sea, 2 * local * tank)))
    mean = 1e-3 * vertical * still_water + local * 1.025 * g * (ballast * (20 - z) - (draught - z))
    s = max(mean + s / 2, 0) - max(mean - s / 2, 0) + 0.6 * (min(mean + s / 2, 0) - min(mean - s / 2, 0))
    xi, log = 1.1 * (1.1 - 0.35 / 3), math.log(1e4)
    v, low, high = (35 / s) ** xi * log, 1 + 3 / xi, 1 + 5 / xi
    mu = 1 - (gammainc(low, v) * gamma(low) - v ** (-2 / xi) * gammainc(high, v) * gamma(high)) / gamma(low)
    return 0.5 * 0.85 * 0.788e9 / (4 * math.log10(200)) / 0.43e12 * s**3 / log ** (3 / xi) * mu * gamma(low)


def test_a_side_longitudinal_has_the_damage_worked_out_separately():
    result = assessed(fatigue=MOMENTS)
    loaded = worked_out_separately(13, 0.12 * 32, 0.35 * 32, (0.132, 0.686, 0.948, 0), -8e5, False)
    ballast = worked_out_separately(7, 0.33 * 32, 0.45 * 32, (0.644, 0.5, 0.592, 0.184), 1e6, True)
    assert at(result, "damages", 92, 16, 4) == pytest.approx([loaded, ballast], rel=1e-5)


def test_every_support_of_every_longitudinal_is_assessed():
    result = assessed(hold=None)
    assert len(result.details) == 5 * 9 * (14 + 18 + 14 + 13 + 16 + 17)
    assert max(check.value for check in result.checks) == result.details.damage.max()
    assert len({check.member for check in result.checks}) == 92
    assert not any(check.confirmed for check in result.checks)
    assert len(pickle.loads(pickle.dumps(result)).details) == len(result.details)


def test_kc_139_girders_are_not_assessed():
    assert "side girder" not in {spot.longitudinal.strake for spot in assessed().details.spots}


def test_kc_85_bilge_brackets_shorten_the_span_only_where_the_file_says_so():
    shortened = assessed(fatigue="connections: {name: bilge brackets, strakes: [side], span: 2}")
    assert [at(shortened, "spots", 96, *place).span for place in ((16, 1), (15, 0))] == [2, 4]
    assert at(assessed(), "spots", 96, 16, 1).span == 4
    assert any("span of 2 m between webs 4 m apart" in omitted.reason for omitted in shortened.not_run)
    assert at(shortened, "ranges", 96, 16, 1)[LOADED, 2] < 0.35 * at(assessed(), "ranges", 96, 16, 1)[LOADED, 2]


def test_kc_153_the_cargo_density_is_at_least_0_9_and_a_heavy_part_cargo_counts_only_as_an_owners_extra():
    def pressure(tank="", fatigue=""):
        return at(assessed(("kind: cargo", f"kind: cargo{tank}"), fatigue=fatigue), "loads", 92, 5, 2)[LOADED, 3]

    assert pressure(", density: 0.8, heavy_densities: [1.5]") == pressure() > 0
    assert pressure(", density: 1.0") == pytest.approx(pressure() / 0.9)
    assert pressure(fatigue="cargo_density: 1.35") == pytest.approx(1.5 * pressure())


def test_kc_281_each_condition_has_half_the_life():
    details = assessed().details
    row = row_at(assessed(), 100, 1, 20)
    cycles = 0.85 * 0.788e9 / (4 * math.log10(200))
    draws = (-np.log((np.arange(200_000) + 0.5) / 200_000) / math.log(1e4)) ** (1 / details.shape[row, :, None])
    ranges = details.corrected_range[row, :, None] * draws
    per_cycle = (ranges**3 / 0.43e12 * np.minimum(ranges / 35, 1) ** 2).mean(axis=1)
    assert details.damages[row] == pytest.approx(0.5 * cycles * per_cycle, rel=0.005)


def test_kc_531_a_deflection_factor_from_the_users_fe_analysis_replaces_the_rules():
    given = assessed(fatigue="connections: {name: FE, at: bulkheads, deflection_factor: 1.8}")
    assert [at(given, "spots", x, 7, 0).deflection for x in (92, 96)] == [(1.8, 1.8), (1, 1)]


def test_the_deflection_factor_peaks_between_girders_and_on_the_loaded_side():
    places = [(7, 0), (3, 0), (16, 13), (16, 4), (14, 13)]
    expected = [(1.5, 1.5), (1.3, 1.3), (1.3, 1.15), (1.15, 1.15), (1.15, 1.15)]
    assert np.array([at(assessed(), "spots", 124, *place).deflection for place in places]) == pytest.approx(
        np.array(expected)
    )


def test_kc_605_a_wash_bulkhead_raises_the_deflection_factor_of_all_longitudinals_in_its_section():
    def least(result):
        return min(min(spot.deflection) for spot in result.details.spots[np.isclose(result.details.x, 108)])

    assert (least(assessed()), least(assessed(("number: 3,", "number: 3, wash_bulkhead: true,")))) == (1, 1.15)


def test_kc_642_nominal_ranges_carry_the_corrosion_factor():
    result, place = assessed(), (100, 8, 20)
    plain = at(result, "ranges", *place)[LOADED, :2] @ (1.02 - 0.26 / 4, 1.4 / 4 - 0.16)
    assert at(result, "stress_range", *place)[LOADED] == pytest.approx(1.06 * plain)


def test_kc_828_only_large_openings_are_deducted_from_the_section():
    def factor(size):
        hole = ("to: [16, 6], thickness: 12", f"to: [16, 6], thickness: 12, manhole: {size}")
        return at(assessed(hole), "ranges", 100, 8, 0)[0, 0]

    assert factor("{width: 100, height: 50}") == pytest.approx(at(assessed(), "ranges", 100, 8, 0)[0, 0], 1e-12)
    assert factor("{width: 3000, height: 900}") > 1.001 * factor("{width: 100, height: 50}")


def test_kc_934_the_reference_thickness_is_net():
    # The deck's longitudinals lose half of 4 mm.
    factors = [at(assessed(("150x20", f"150x{t}")), "thickness_factor", 100, 8, 20) for t in (24, 35)]
    assert factors == pytest.approx([1, 1.5**0.25])


def test_kc_981_a_conventional_slot_fails_under_note_6_and_an_equivalent_one_is_listed_as_not_covered():
    def slots(cut_out):
        result = assessed(fatigue=f"connections: {{name: no bars, sketch: 32, cut_out: {cut_out}}}")
        failing = {check.group for check in result.checks if "note 6" in check.clause and not check.passes}
        return failing, any('needed for "no bars"' in omitted.reason for omitted in result.not_run)

    groups = {f"{plating} longitudinals" for plating in ("bottom", "inner bottom", "side", "inner hull")}
    assert [slots(design) for design in ("conventional", "improved", "equivalent")] == [
        (groups, False),
        (set(), False),
        (set(), True),
    ]


def test_kc_996_a_lower_stool_counts_as_inner_bottom():
    stool = (
        "  - {name: bulkhead, role: longitudinal bulkhead, from: [0, 2],",
        "  - {name: stool, role: longitudinal bulkhead, from: [2, 2], to: [0, 6], thickness: 15,\n"
        "     longitudinals: *tees}\n"
        "  - {name: bulkhead, role: longitudinal bulkhead, from: [0, 6],",
    )
    spots = assessed(stool).details.spots
    assert {spot.longitudinal.location for spot in spots if spot.longitudinal.strake == "stool"} == {"inner bottom"}


def test_a_strake_of_the_inner_hull_that_is_called_a_bulkhead_is_no_stool():
    upper = (
        "role: inner side, from: [14, 2], to: [14, 20], thickness: 15, longitudinals: *tees}",
        "role: inner side, from: [14, 2], to: [14, 6], thickness: 15, longitudinals: *tees}\n"
        "  - {name: upper, role: longitudinal bulkhead, from: [14, 6], to: [14, 20], thickness: 15,\n"
        "     longitudinals: *tees}",
    )
    for z in (8, 15):
        assert at(assessed(upper), "damage", 100, 14, z) == pytest.approx(at(assessed(), "damage", 100, 14, z))


def test_a_ship_without_ballast_tanks_is_refused_and_a_void_is_named():
    with pytest.raises(InputError, match="there is no ballast tank"):
        assessed(("  - {name: ballast, zones: [double bottom, side]}\n", ""))
    dry_side = assessed(("zones: [double bottom, side]", "zones: [double bottom]"))
    assert dry_side.details.damage.max() < 1 < assessed().details.damage.max()
    reasons = [" ".join(omitted.reason for omitted in result.not_run) for result in (assessed(), dry_side)]
    assert ["No tank fills the side cell" in reason for reason in reasons] == [False, True]


def test_mean_stresses_from_an_estimated_loading_condition_are_marked_as_such():
    estimated = assessed(fatigue="ballast: {loading_condition: 'normal ballast, departure'}")
    assert all("estimated lightship" in check.unconfirmed for check in estimated.checks)
    assert "estimated lightship" in estimated.checks[0].assumed
    assert not any("estimated lightship" in check.unconfirmed for check in assessed(fatigue=MOMENTS).checks)


def test_kc_575_filling_limits_are_given_for_each_heavy_cargo():
    result = assessed(("kind: cargo", "kind: cargo, heavy_densities: [1.23, 2.05]"))
    assert [limit.height for limit in result.filling_limits] == pytest.approx([15, 9])
    assert any("Sloshing" in omitted.reason for omitted in result.not_run)


def test_the_flange_is_in_tension_under_pressure_on_its_own_side():
    sea, tanks = at(assessed(), "means", 100, 5, 0)[BALLAST, 1:]
    assert tanks / sea == pytest.approx(-20 / 7)
    assert at(assessed(), "means", 100, 5, 2)[LOADED, 2] < 0 < tanks
    assert not at(assessed(), "loads", 100, 8, 20)[:, 2:].any()


def test_without_actual_moments_no_detail_gains_from_hull_girder_compression():
    assert (assessed().details.means[:, :, 0] >= 0).all()
    assert (assessed().details.damage >= assessed(fatigue=MOMENTS).details.damage - 1e-12).all()


def test_a_gap_between_longitudinals_widens_the_spacing():
    sparse = (
        "thickness: 20, longitudinals: *tees",
        "thickness: 20, longitudinals: {<<: *tees, first: 1000, count: 10}",
    )
    assert at(assessed(sparse), "spots", 100, 10, 20).longitudinal.spacing == pytest.approx(2500)


def test_both_sides_are_assessed_where_they_differ():
    result = assessed(("zones: [double bottom, side]", "zones: [double bottom, side], side: port"))
    assert at(result, "loads", 100, -5, 0)[BALLAST, 3] == 0
    assert at(result, "damage", 100, 5, 0) == pytest.approx(at(assessed(), "damage", 100, 5, 0), rel=0.03)


def test_what_the_rule_does_not_cover_is_not_run():
    short = assessed(
        ("length: 200", "length: 149"), ("holds_start: 28", "holds_start: 10"), *[("length: 32", "length: 24")] * 5
    )
    assert not short.checks
    assert "150 m and over" in render(tanker_fatigue.write(short))
    sniped = assessed(
        ("thickness: 20, longitudinals: *tees", "thickness: 20, longitudinals: {<<: *tees, sniped: true}")
    )
    assert not any(check.member.startswith("deck") for check in sniped.checks)
    assert ['"deck"' in omitted.reason for omitted in sniped.not_run].count(True) == 1
    assert any("holds 1, 2, 4, 5" in omitted.reason for omitted in sniped.not_run)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"hold": 9}, "there is no hold 9"),
        ({"fatigue": "ballast: {loading_condition: balast}"}, 'there is no loading condition "balast"'),
        ({"fatigue": "ballast: {loading_condition: 'full load, departure'}"}, "that can be normal ballast"),
        ({"fatigue": "full_load: {metacentric_height: 0.2}"}, "roll period of 58 s"),
    ],
)
def test_what_cannot_be_assessed_is_refused(keys, expected):
    with pytest.raises(InputError, match=expected):
        assessed(**keys)


def test_the_vlcc_passes_and_fails_with_plain_connections(tmp_path):
    text = example_ships()["vlcc"].read_text(encoding="utf-8")
    (tmp_path / "plain.yaml").write_text(text.partition("    connections:")[0], encoding="utf-8")
    good = assess_tanker_longitudinals(prepare(load_ship(example_ships()["vlcc"])))
    plain = assess_tanker_longitudinals(prepare(load_ship(tmp_path / "plain.yaml")), 3)
    assert all(check.passes for check in good.checks)
    failing = {spot.longitudinal.name for spot in plain.details.spots[plain.details.damage > 1]}
    assert failing
    assert failing == {check.member for check in plain.checks if not check.passes}


def test_the_chapter_and_the_table_keep_a_users_text_as_text(tmp_path):
    result = assessed(("name: side,", 'name: "=<side>",'))
    page = render(tanker_fatigue.write(result))
    assert "=&lt;side&gt;" in page
    assert "<side>" not in page
    result.write_files(tmp_path)
    with (tmp_path / DETAILS_FILE).open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert not any(row["longitudinal"].startswith("=") for row in rows)
    totals = [float(row["damage, full load"]) + float(row["damage, normal ballast"]) for row in rows]
    assert totals == pytest.approx(result.details.damage, rel=1e-5)


def test_the_steps_of_both_conditions_can_be_told_apart():
    for check in assessed().checks:
        assert_retraceable(check)
        assert check.value == pytest.approx(check["DM_full_load"] + check["DM_normal_ballast"])


def test_still_water_moments_that_are_not_given_are_assumed():
    assert "tanker still-water moment" in assessed().checks[0].assumed
    assert "tanker still-water moment" not in assessed(fatigue=MOMENTS).checks[0].assumed
