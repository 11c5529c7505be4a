"""CSR-BC Ch 5 on the Panamax, with a test for each IACS Knowledge Centre answer that moves a number."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from midship.cli import main
from midship.design import load_ship, prepare
from midship.errors import InputError
from midship.examples import RESOURCES
from midship.hydrostatics.results import are_uneven
from midship.results.part import Run
from midship.rules.csr_bc_2006.hull_girder import formulae as rule
from midship.rules.csr_bc_2006.hull_girder.part import assess_hull_girder
from midship.rules.iacs_ur.loading.part import assess_loading
from midship.rules.iacs_ur.steel import material_factor
from midship.rules.iacs_ur.wave_loads import wave_moment_curves, wave_shear_curves
from midship.rules.lr_sda_2004.hold_mass.part import CurvesResult, assess_hold_mass
from midship.section.bending import first_moment
from midship.ship.hull_girder import GirderConstants, HullGirder
from midship.ship.loading import Filling, Loading, LoadingCondition, Parcel
from midship.ship.model import Moments
from midship.ship.scantlings import NearStools
from tests.rules.retraceable import assert_retraceable
from tests.ships.barge import barge
from tests.ships.variants import edited

L, B, CB = 217, 32.26, 0.87
C = 10.75 - 0.83**1.5
WAVE_HOGGING, WAVE_SAGGING = 0.19 * C * L**2 * B * CB, 0.11 * C * L**2 * B * (CB + 0.7)
WAVE_SHEAR = 0.3 * C * L * B * (CB + 0.7)
BULKHEADS = 30 + 25.5 * np.arange(7)  # the aft ends of holds 7 to 1
ROOMY = Moments(hogging=2e6, sagging=2e6)


def cargo(name, masses, **more):
    parcels = tuple(Parcel(hold=hold, mass=mass) for hold, mass in masses.items())
    return LoadingCondition(name=name, cargo=parcels, **more)


ALTERNATE = cargo("alternate", {1: 16_000, 3: 18_500, 5: 18_500, 7: 18_500})
EVEN = cargo("even", {1: 7_500} | dict.fromkeys(range(2, 7), 10_000) | {7: 9_500})
BALLAST = (Filling(tank="bottom ballast"), Filling(tank="topside ballast"))
HEAVY_BALLAST = LoadingCondition(name="heavy ballast", ballast_holds=(4,), tanks=BALLAST)


@pytest.fixture(scope="module")
def panamax():
    return load_ship(RESOURCES / "ships" / "panamax.yaml")


def assessed(ship, *conditions, **changes):
    loading = replace(ship.loading, standard_conditions=False, conditions=conditions)
    return assess_hull_girder(prepare(replace(ship, **{"loading": loading, "moments": ROOMY} | changes)))


@pytest.fixture(scope="module")
def mixed(panamax):
    return assessed(panamax, ALTERNATE, EVEN, HEAVY_BALLAST, replace(ALTERNATE, name="in port", at="harbour"))


@pytest.fixture(scope="module")
def even(panamax):
    return assessed(panamax, EVEN)


def check(result, quantity, case="at sea", member=None):
    run = Run(result.design, Path(), asked=("hull-girder",))
    checks = assess_loading(run).checks if "still-water" in quantity else result.checks
    found = [c for c in checks if (c.quantity, c.case) == (quantity, case) and member in (None, c.member)]
    return max(found, key=lambda candidate: candidate.utilisation)


def step(found, start):
    return next(number.value for number in found.inputs if number.name.startswith(start))


def sides(design_condition, x):
    """The places just aft and just forward of a bulkhead."""
    aft, fore = np.flatnonzero(np.isclose(design_condition.x, x))
    return aft, fore


def correction(design_condition, name, x):
    return design_condition.corrections[design_condition.conditions.index(name), list(sides(design_condition, x))]


def by_the_rule(mass, draught):
    """ΔQc of a 25.5 m hold between 2.55 m stools, whose inner bottom is 23.4 m wide."""
    l0, b0 = 25.5 - 2.55, 23.4
    alpha = 9.81 * l0 * b0 / (2 + (1.38 + 1.55 * l0 / b0) * l0 / b0)
    return alpha * abs(mass / (B * 25.5) - 1.025 * draught)


def test_material_factor_is_interpolated_and_stops_at_390():
    assert material_factor([235, 275, 315, 355, 390, 460]) == pytest.approx([1, 0.89, 0.78, 0.72, 0.68, 0.68])


def test_allowable_stress_along_the_length():
    found = rule.allowable_normal_stress(np.array([0, 0.1, 0.2, 0.3, 0.7, 0.75, 0.95]), GirderConstants())
    assert found == pytest.approx([130, 130, 190 - 1500 * 0.1**2, 190, 190, 190 - 1500 * 0.05**2, 130])


def test_wave_loads_along_the_length(panamax):
    x = L * np.array([0, 0.25, 0.5, 0.8, 1])
    shape = np.array([0, 0.25 / 0.4, 1, 0.2 / 0.35, 0])
    assert wave_moment_curves(panamax.particulars, x) == pytest.approx(np.outer([WAVE_HOGGING, WAVE_SAGGING], shape))
    a = 190 * CB / (110 * (CB + 0.7))
    factors = np.array([[0, 0.92 * a, 0.7, 1, 0], [0, 0.92, 0.7, a, 0]])
    assert wave_shear_curves(panamax.particulars, x) == pytest.approx(WAVE_SHEAR * factors)


def test_minimum_modulus_takes_the_steel_of_each_flange_and_inertia_takes_none(even):
    mild = 0.9 * C * L**2 * B * (CB + 0.7) * 1e-6
    for flange, k in (("deck", 0.72), ("bottom", 0.78)):
        assert check(even, "minimum modulus", "rule minimum", f"hull girder, {flange}").value == pytest.approx(mild * k)
    inertia = check(even, "minimum inertia", "rule minimum")
    assert (inertia.kind, inertia.value) == ("inertia", pytest.approx(2.7 * C * L**3 * B * (CB + 0.7) * 1e-8))


def test_required_modulus_and_deck_stress_agree(even):
    required = check(even, "required modulus", member="hull girder, deck")
    assert required.value == pytest.approx((2e6 + WAVE_SAGGING) / (190 / 0.72) / 1000)
    net = even.bending.properties
    assert required.limit == pytest.approx(net.iy / (19.6 - net.neutral_axis))
    worst = max(check.utilisation for check in even.checks if check.quantity == "required modulus")
    assert max(check.utilisation for check in even.checks if check.quantity == "normal stress") == pytest.approx(worst)


def test_mild_steel_within_the_extent_of_higher_strength_steel_fails(panamax):
    strakes = tuple(replace(strake, grade="A") if "side" in strake.name else strake for strake in panamax.strakes)
    found = assessed(panamax, EVEN, strakes=strakes)
    net, (_, below_deck) = found.bending.properties, found.bending.higher_strength_extents()
    at_top = next(c for c in found.checks if (c.member, c.kind) == ("upper side", "section-modulus"))
    assert at_top.quantity == "extent of higher-strength steel" and at_top.limit == pytest.approx(190)
    assert not at_top.passes
    # Stress is linear over the depth, and V_HD ends where it has fallen to what mild steel may take.
    assert at_top.value * (1 - below_deck / (19.6 - net.neutral_axis)) == pytest.approx(190)
    assert below_deck < 19.6 - 14.15
    assert next(c for c in found.checks if (c.member, c.kind) == ("side", "section-modulus")).passes


def test_answer_283_the_preliminary_moment_is_a_fifth_at_the_ends(even):
    sea = even.design_conditions[0]
    assert np.interp([0, 0.3 * L, 0.7 * L, L], sea.x, sea.design_moments[0]) == pytest.approx([4e5, 2e6, 2e6, 4e5])


def test_answer_283_the_preliminary_moment_is_no_minimum(panamax):
    found = assessed(panamax, EVEN, moments=Moments(hogging=4e5, sagging=1.25e6))
    assert step(check(found, "ultimate hogging moment"), "still-water") == pytest.approx(4e5)
    assert 0.175 * C * L**2 * B * (CB + 0.7) - WAVE_HOGGING > 4e5


def test_answer_283_the_design_moment_covers_the_envelope(panamax):
    found = assessed(panamax, HEAVY_BALLAST, moments=Moments(hogging=3e5, sagging=3e5))
    sagging = -found.water.intact[0].moment.min()
    assert step(check(found, "ultimate sagging moment"), "still-water") == pytest.approx(sagging, rel=1e-3)
    over = check(found, "still-water sagging moment")
    assert (over.value, over.limit, over.passes) == (pytest.approx(sagging), 3e5, False)
    assert found.bending.permissible(found.design_conditions[0]).max() == 3e5


def test_answer_283_the_flooded_moment_is_calculated_and_checked_as_well(panamax):
    found = assessed(panamax, EVEN, moments=Moments(hogging=1e6, sagging=1e6))
    flooded = check(found, "required modulus", "flooded", "hull girder, deck")
    assert step(flooded, "still-water") == pytest.approx(-min(c.moment.min() for c in found.water.flooded), rel=2e-3)
    assert step(flooded, "wave") == pytest.approx(0.8 * WAVE_SAGGING)
    assert "flooded" in flooded.arrangement


def test_harbour_limits_take_up_what_the_smaller_waves_leave(mixed):
    sea, harbour, _ = mixed.design_conditions
    middle = np.abs(sea.x - L / 2).argmin()
    assert harbour.design_moments[:, middle] == pytest.approx(2e6 + 0.6 * np.array([WAVE_HOGGING, WAVE_SAGGING]))
    gained = mixed.shear.permissible(harbour) - mixed.shear.permissible(sea)
    assert gained[:, middle] == pytest.approx(0.6 * 0.7 * WAVE_SHEAR)


def test_ultimate_strength_with_its_two_factors(even):
    for case, still_water, share in (("at sea", 2e6, 1), ("in harbour", 2e6 + 0.6 * WAVE_HOGGING, 0.4)):
        found = check(even, "ultimate hogging moment", case)
        assert found.value == pytest.approx(still_water + 1.2 * share * WAVE_HOGGING)
        assert found.limit == pytest.approx(even.ultimate.hogging.moment / 1.1)


def test_a_moment_that_fails_in_ultimate_strength_is_not_permissible(panamax):
    found = assessed(panamax, EVEN, moments=Moments(hogging=2e6, sagging=3e6))
    sea = found.design_conditions[0]
    middle = np.abs(sea.x - L / 2).argmin()
    allowed = found.ultimate.sagging.moment / 1.1 - 1.2 * WAVE_SAGGING
    assert allowed < min(found.bending.still_water_capacity(sea)[1, middle], 3e6)
    assert found.bending.permissible(sea)[1, middle] == pytest.approx(allowed)


def test_answer_353_q1_each_side_of_a_bulkhead_has_its_own_correction(mixed):
    holds = mixed.water.intact[0].holds
    aft, fore = correction(mixed.design_conditions[0], "alternate", BULKHEADS[3])  # ore in hold 5, and hold 4 empty
    expected = by_the_rule(18_500, holds[5].draught), by_the_rule(0, holds[4].draught)
    assert (-aft, -fore) == pytest.approx(expected, rel=0.01)


def test_answer_353_q1_the_side_with_less_correction_governs(mixed):
    found, sea = check(mixed, "hull girder shear stress"), mixed.design_conditions[0]
    name = found.arrangement.partition(", ")[2]
    assert step(found, "correction") == pytest.approx(np.abs(correction(sea, name, found.location_m[0])).min())


def test_answer_353_q2_each_condition_has_its_own_permissible_force(mixed):
    sea = mixed.design_conditions[0]
    limits = mixed.shear.widened(sea)[:, 0, sides(sea, BULKHEADS[3])[0]]
    assert limits[0] - limits[1] == pytest.approx(by_the_rule(18_500, mixed.water.intact[0].holds[5].draught), rel=0.01)
    assert limits[2] == limits[1]  # in heavy ballast the force is negative there


def test_answers_353_q3_and_453_q2_in_heavy_ballast_only_the_ballast_holds_bulkheads_are_corrected(mixed):
    corrected = [bool(correction(mixed.design_conditions[0], "heavy ballast", x).any()) for x in BULKHEADS]
    assert corrected == [False, False, False, True, True, False, False]


def test_answer_353_q4_the_double_bottom_counts_between_the_hopper_girders(mixed):
    hold = mixed.water.intact[2].holds[4]
    assert hold.double_bottom == pytest.approx(1.025 * 23.4 * 1.68 * 25.5, rel=0.04)
    found = correction(mixed.design_conditions[0], "heavy ballast", BULKHEADS[3])[1]
    assert found == pytest.approx(by_the_rule(hold.mass + hold.double_bottom, hold.draught), rel=0.01)


def test_answer_353_q4_and_q5_flood_water_counts_at_the_flooded_draught(mixed):
    flooded = next(
        condition
        for condition in mixed.water.flooded
        if (condition.intact_name, condition.flooded_hold) == ("alternate", 5)
    )
    hold = flooded.holds[5]
    found = correction(mixed.design_conditions[2], flooded.name, BULKHEADS[3])[0]
    assert hold.flood_water > 1000
    assert -found == pytest.approx(by_the_rule(18_500 + hold.flood_water, hold.draught), rel=0.01)


def test_answer_353_q5_the_correction_applies_in_harbour(mixed):
    sea, harbour, _ = mixed.design_conditions
    assert harbour.corrections[0].any() and harbour.corrections[0] == pytest.approx(sea.corrections[0])


def test_the_outer_ends_of_the_end_holds_get_no_correction(mixed):
    for x in (BULKHEADS[0], BULKHEADS[-1] + 22.95):
        assert not correction(mixed.design_conditions[0], "alternate", x).any()


def test_answer_453_q1_only_the_limit_with_the_sign_of_the_force_is_widened(mixed):
    sea = mixed.design_conditions[0]
    gained = (mixed.shear.widened(sea) - mixed.shear.permissible(sea))[0]
    for x in BULKHEADS[1:]:
        place = sides(sea, x)[0]
        same = int(sea.shear[0, place] < 0)
        assert gained[same, place] > 5000 and gained[1 - same, place] == 0


@pytest.mark.parametrize(
    ("fillings", "uneven"), [([1, 1.2], False), ([1, 1.21], True), ([0, 0], False), ([0, 1], True)]
)
def test_answer_1051_holds_are_even_up_to_a_ratio_of_1_2(fillings, uneven):
    assert are_uneven(fillings) is uneven


def test_answer_1051_a_homogeneous_condition_gets_no_correction(panamax, even):
    assert not even.design_conditions[0].corrections.any()
    heavier = replace(EVEN, cargo=tuple(replace(p, mass=13_000) if p.hold == 4 else p for p in EVEN.cargo))
    assert correction(assessed(panamax, heavier).design_conditions[0], "even", BULKHEADS[3]).any()


def test_a_condition_that_is_called_homogeneous_is_corrected_only_beside_flood_water(panamax):
    heavier = tuple(replace(cargo, mass=13_000) if cargo.hold == 4 else cargo for cargo in EVEN.cargo)
    sea, _, flooded = assessed(panamax, replace(EVEN, cargo=heavier, kind="homogeneous")).design_conditions
    assert not sea.corrections.any()
    corrected = [bool(correction(flooded, "even, hold 6 flooded", x).any()) for x in BULKHEADS]
    assert corrected == [False, True, True, False, False, False, False]


def test_answer_459_the_routes_are_never_mixed(panamax, even):
    simplified = assessed(panamax, EVEN, hull_girder=HullGirder(shear_route="simplified"))
    clauses = [{c.clause for c in girder.checks if c.kind == "hull-shear"} for girder in (even, simplified)]
    assert clauses == [{"CSR-BC Ch 5 Sec 1 [2.2.1], [3.2.1]"}, {"CSR-BC Ch 5 Sec 1 [2.2.2], [3.2.1]"}]
    section, net = simplified.shear.section, simplified.bending.properties
    thinnest = section.thickness[section.roles == "side"].min()
    capacity = 120 / 0.78 * net.iy * thinnest / (0.5 * first_moment(section, net.neutral_axis))
    assert simplified.shear.permissible(simplified.design_conditions[0])[:, 0] == pytest.approx(capacity)
    # At the neutral axis a single side carries all the flow, so there the two routes give one flow.
    flow = step(check(even, "hull girder shear stress"), "shear flow")
    shares = check(simplified, "hull girder shear stress")
    assert flow == pytest.approx(0.5 * step(shares, "first moment") / step(shares, "net inertia"), rel=1e-3)


def test_the_simplified_route_shares_the_force_between_two_skins():
    ship = load_ship(RESOURCES / "ships" / "double-side.yaml")
    found = assess_hull_girder(prepare(replace(ship, hull_girder=HullGirder(shear_route="simplified"))))
    section = found.shear.section
    inner, outer = (
        section.areas[section.roles == role].sum() / section.lengths[section.roles == role].sum()
        for role in ("inner side", "side")
    )
    phi = 0.275 + 0.25 * inner / outer
    shares = {round(step(c, "share"), 6) for c in found.checks if c.quantity == "hull girder shear stress"}
    assert sorted(shares) == pytest.approx(sorted([0.5 * phi, 0.5 * (1 - phi)]), abs=1e-6)


def test_the_simplified_route_is_refused_with_longitudinal_bulkheads():
    ship = load_ship(RESOURCES / "ships" / "vlcc.yaml")
    with pytest.raises(InputError, match="knows no longitudinal bulkheads"):
        prepare(replace(ship, hull_girder=HullGirder(shear_route="simplified")))


def test_answer_685_still_water_and_wave_forces_of_one_sign_are_added(mixed):
    found = check(mixed, "hull girder shear stress")
    assert found.location_m[0] == BULKHEADS[1] and found.arrangement == "positive, alternate"
    wave = 0.92 * 190 * CB / (110 * (CB + 0.7)) * WAVE_SHEAR
    force = mixed.water.intact[0].shear[mixed.water.index(BULKHEADS[1])] - step(found, "correction") + wave
    assert found.value == pytest.approx(force * step(found, "shear flow") / step(found, "net thickness"))
    assert found.limit == pytest.approx(120 / 0.72)


def test_shear_stress_rises_beside_a_manhole(even):
    found = check(even, "hull girder shear stress", "flooded", "girder 3")
    force = step(found, "still-water") - step(found, "correction") + step(found, "wave")
    plain = force * step(found, "shear flow") / step(found, "net thickness")
    assert found.value == pytest.approx(plain * 1.68 / (1.68 - 0.55))


def shear_checks(ship, insert):
    """Of the barge with 1500 t in its middle hold, by the route in which stress falls in proportion to thickness."""
    strakes = tuple(replace(strake, near_stools=insert) if strake.role == "side" else strake for strake in ship.strakes)
    ship = barge(replace(ship, strakes=strakes), cargo("one hold", {3: 1500}))
    found = assess_hull_girder(prepare(replace(ship, hull_girder=HullGirder(shear_route="simplified"))))
    of_shear = [check for check in found.checks if check.kind == "hull-shear"]
    return found, {check.member.endswith("near stools"): check for check in of_shear}


def test_shear_counts_an_insert_at_the_bulkhead_and_the_plain_plate_where_it_ends(small_ship):
    _, plain = shear_checks(small_ship, None)
    result, inserted = shear_checks(small_ship, NearStools(bays=1, thickness=24.0, grade="AH36"))
    insert, beyond = inserted[True], inserted[False]
    assert insert.location_m[0] == plain[False].location_m[0] and insert.limit == pytest.approx(120 / 0.72)
    assert step(insert, "least net") == pytest.approx(step(plain[False], "least net") + 8)
    # The first floor is 3 m from a bulkhead. Outside the loaded hold, only its buoyancy of 1500 t over 95 m acts.
    from_middle = abs(beyond.location_m[0] - 47.5)
    assert round(from_middle, 6) in (9, 15) and beyond.limit == 120
    assert step(beyond, "still-water") == pytest.approx(9.81 * 1500 / 95 * (47.5 - from_middle))
    sea = result.design_conditions[0].at(np.array([41.5, 44.4, 44.5, 47.5]))
    at_bulkhead, inside, at_the_end, mid_hold = (result.shear.permissible(sea) + sea.wave_shear)[0]
    assert at_bulkhead == pytest.approx(inside) and at_the_end == pytest.approx(mid_hold) and inside > 2 * mid_hold


def test_an_insert_that_is_thinner_than_its_strake_fails_in_shear(small_ship):
    _, found = shear_checks(small_ship, NearStools(thickness=4.0))
    assert found[False].passes and not found[True].passes


def test_answer_788_a_design_shear_force_is_checked_and_becomes_the_limit(panamax):
    found = assessed(panamax, ALTERNATE, hull_girder=HullGirder(shear_force=40_000))
    assert found.shear.permissible(found.design_conditions[0]) == pytest.approx(40_000)
    assert not check(found, "still-water shear force").passes
    found = assessed(panamax, EVEN, hull_girder=HullGirder(shear_force=120_000))
    stress = check(found, "hull girder shear stress")
    assert step(stress, "still-water") == 120_000 and not stress.passes


def test_answer_977_shear_is_checked_along_the_whole_length(panamax):
    found = assessed(panamax, cargo("at the ends", {1: 16_000, 7: 18_500}))
    assert found.design_conditions[0].x[[0, -1]] == pytest.approx([0, L])
    assert abs(check(found, "hull girder shear stress").location_m[0] / L - 0.5) > 0.2


def test_answers_365_and_366_a_bc_c_ship_is_checked_flooded(panamax):
    holds = tuple(replace(hold, kind="empty", alternate=0.0) for hold in panamax.holds)
    found = assessed(panamax, EVEN, notation="BC-C", holds=holds)
    assert {c.kind for c in found.checks if c.case == "flooded"} == {"section-modulus", "hull-shear", "ultimate"}


def test_answers_365_and_366_a_ship_under_150_m_is_not(small_ship):
    found = assess_hull_girder(prepare(small_ship))
    assert not [c for c in found.checks if c.case == "flooded" or c.kind == "ultimate"]
    assert "ultimate" in [omitted.kind for omitted in found.not_run]


def test_a_constant_that_is_given_is_used_and_no_longer_unconfirmed(panamax, even):
    found = assessed(panamax, EVEN, hull_girder=HullGirder(constants=GirderConstants(minimum_modulus=1.0)))
    before, after = (check(girder, "minimum modulus", "rule minimum") for girder in (even, found))
    assert after.value == pytest.approx(before.value / 0.9)
    assert after.confirmed and not before.confirmed
    assert (before.basis, after.basis) == ("supported", "read")


def test_only_checks_with_a_recalled_value_count_as_recalled(panamax):
    found = assessed(panamax, EVEN, ALTERNATE)
    recalled = {
        (check.symbol, premise)
        for check in found.checks
        for premise in check.unconfirmed
        if premise.standing == "recalled"
    }
    assert {symbol for symbol, _ in recalled}.isdisjoint({"Z_R_MIN", "I_YR"})
    assert ("Z_R", "hull_girder.constants.midship_stress") in recalled
    assert {premise for _, premise in recalled}.isdisjoint(
        {"hull_girder.constants.harbour_wave", "hull_girder.constants.flooded_wave"}
    )
    assert "estimated hull" in check(found, "required modulus").assumed  # the example has no offsets


def test_the_file_of_rule_values_confirms_a_constant(panamax, even, tmp_path, monkeypatch):
    (path := tmp_path / "rule-values.yaml").write_text("hull_girder: {constants: {midship_stress: 190}}\n")
    monkeypatch.setenv("MIDSHIP_RULE_VALUES", str(path))
    before, after = (check(result, "required modulus") for result in (even, assessed(panamax, EVEN)))
    assert after.value == before.value
    assert (before.basis, after.basis) == ("recalled", "read")


def test_every_check_can_be_retraced(mixed):
    for girder_check in mixed.checks:
        assert_retraceable(girder_check)


def test_a_lightship_that_sinks_the_ship_is_refused(tmp_path, capsys):
    ship = edited(tmp_path, extra="loading: {lightship: 30000}\n")
    assert main(["assess", str(ship), "--only", "hull-girder", "--no-cache", "--out", str(tmp_path / "out")]) == 2
    assert 'in "homogeneous, departure" the ship sinks, as it weighs 35' in capsys.readouterr().err


def test_a_standard_condition_that_sinks_reaches_the_log_and_page_one(tmp_path, caplog):
    ship = edited(tmp_path, *[("alternate: 1600", "alternate: 3000")] * 3)
    assert main(["assess", str(ship), "--only", "hull-girder", "--no-cache", "--out", str(tmp_path / "out")]) == 1
    assert 'In "alternate, departure" the ship sinks, as it' in caplog.text
    page_one = (tmp_path / "out" / "report.html").read_text(encoding="utf-8").partition("</header>")[0]
    assert "in which the ship sinks" in page_one


def test_a_condition_outside_the_hold_mass_curves_is_warned_of(small_ship):
    within, beyond = cargo("within", dict.fromkeys(range(1, 6), 900)), cargo("beyond", {3: 1800})
    design = prepare(replace(small_ship, loading=Loading(conditions=(within, beyond))))
    found = assess_hold_mass(Run(design, Path(), asked=("hull-girder",)))
    (curves,) = (result for result in found if isinstance(result, CurvesResult))
    (warning,) = curves.summary()["warnings"]
    assert warning.startswith('"beyond" lies outside the hold mass curves: hold 3, greatest mass, 1800 t')
