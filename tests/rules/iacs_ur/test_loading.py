"""A loading condition beyond the limits that the structure is checked for fails under its own name."""

from dataclasses import replace
from pathlib import Path

import pytest

import midship
from midship.assessment import steps_of
from midship.design import load_ship, prepare
from midship.examples import RESOURCES
from midship.results.part import Run
from midship.rules.iacs_ur.rule_set import IACS_UR
from midship.ship.fatigue.loads import FatigueCondition
from midship.ship.hull_girder import HullGirder
from midship.ship.loading import Filling
from midship.ship.model import Moments
from midship.sizing import size
from tests.ships.barge import barge, cargo
from tests.ships.variants import SMALL, edited, with_hold, with_only

ROOMY = Moments(hogging=3e5, sagging=3e5, harbour_sagging=4e5)
TIGHT = Moments(hogging=3e4, sagging=3e4, harbour_sagging=3e4)
EVEN = dict.fromkeys(range(1, 6), 900)


def loading_results(ship, *parts):
    """The results of the hold mass and loading parts, in a run of the named ones."""
    design, names = prepare(ship), parts or ("holds",)
    takes_loads = any(part.takes_permissible_loads(design) for part in steps_of(design.ship, names) if part.scope)
    run = Run(design, Path(), asked=names, takes_permissible_loads=takes_loads)
    steps = (part for part in steps_of(design.ship, names) if part.name in ("loading", "hold-mass"))
    return [result for part in steps for result in part.assess(run)]


def failing(ship, *parts):
    checks = (check for result in loading_results(ship, *parts) for check in result.checks)
    return {(check.kind, check.member, check.quantity): check for check in checks if not check.passes}


def roomy(ship, *conditions):
    return replace(barge(ship, *conditions), moments=ROOMY)


def test_a_hold_with_more_than_mhd_fails_and_one_with_mhd_does_not(small_ship):
    def loaded(mass):
        return failing(roomy(small_ship, cargo({1: 1400, 2: 1000, 3: mass, 4: 1000, 5: 1400})))

    key = "hold-mass", "load in hold 3", "greatest mass"
    assert key not in loaded(1600)
    assert (loaded(1800)[key].value, loaded(1800)[key].limit) == (1800, 1600)


def test_ballast_under_a_full_hold_counts_as_mass(small_ship):
    ballasted = replace(cargo(EVEN | {3: 1600}), tanks=(Filling(tank="bottom ballast", holds=(3,)),))
    no_fuel = replace(small_ship, tanks=small_ship.tanks[:2])
    check = failing(roomy(no_fuel, ballasted))["hold-mass", "load in hold 3", "greatest mass"]
    assert check.value == pytest.approx(1600 + 1.025 * 8 * 1.2 * 12, abs=4)


def test_an_empty_hold_deeper_than_any_load_case_has_it_fails(small_ship):
    ship = roomy(small_ship, cargo({1: 1600, 2: 1300, 4: 1300, 5: 1600}))
    check = failing(ship)["hold-mass", "load in hold 3", "buoyancy less mass"]
    draught = check["T"]
    # Mp.2 has the hold empty at 0.83 Tsc, and the side is upright there.
    assert check.value - check.limit == pytest.approx(1.025 * 14 * 12 * (draught - 0.83 * 6.5), abs=1.5)


def test_a_condition_deeper_than_the_scantling_draught_fails(small_ship):
    ship = roomy(small_ship, cargo({1: 1600, 2: 1300, 3: 1600, 4: 1300, 5: 1600}))
    check = failing(ship)["hold-mass", "loading conditions", "draught"]
    lightship = sum(weight.mass for weight in ship.loading.weights)
    assert check.value == pytest.approx((7400 + lightship) / (1.025 * 95 * 14))


def test_a_generated_condition_outside_the_curves_is_named_and_does_not_fail(small_ship):
    found, limits = loading_results(small_ship)
    assert limits.examined and not limits.checks and not found.checks
    assert ['"alternate, departure"' in entry.reason for entry in found.not_run] == [True]


def test_moments_under_those_of_the_conditions_fail_a_run_of_the_holds_alone(small_ship, tmp_path):
    ship = with_only(replace(small_ship, moments=TIGHT), "Homo.1")
    found = midship.assess(ship, tmp_path, only=["holds"], hold=3, cross_check=False)
    assert found.verdict == "fail" and {check.kind for check in found.checks if not check.passes} == {"still-water"}
    assert "other loading or limit" in (tmp_path / "report.html").read_text("utf-8").partition("</header>")[0]
    assert "still-water" in (tmp_path / "checks.csv").read_text("utf-8")


def test_the_moment_and_shear_of_a_condition_are_those_of_a_beam(small_ship):
    ship = replace(barge(small_ship, cargo({3: 1500})), hull_girder=HullGirder(shear_force=500))
    found = failing(ship)
    moment = found["still-water", "loading conditions", "still-water sagging moment"]
    assert (moment.value, moment.limit) == (pytest.approx(9.81 * 1500 * (95 - 12) / 8), 90_000)
    force = found["still-water", "loading conditions", "still-water shear force"]
    assert force["Q_uncorrected"] == pytest.approx(9.81 * 750 * (1 - 12 / 95))


def test_a_given_moment_over_the_permissible_one_fails(small_ship):
    (check,) = failing(with_hold(small_ship, 3, alternate_moment=-180_000.0)).values()
    assert (check.kind, check.utilisation, check.arrangement) == ("still-water", 2, "alternate_moment of hold 3")


def test_fatigue_rests_on_the_permissible_moments_unless_it_has_its_own(small_ship):
    ship = replace(small_ship, moments=TIGHT)
    assert {kind for kind, *_ in failing(ship, "fatigue")} == {"still-water"}
    names = ("homogeneous", "alternate", "normal ballast", "heavy ballast")
    own = tuple(FatigueCondition(name=name, still_water_moment=7e4) for name in names)
    loads = replace(ship.fatigue.loads, conditions=own)
    assert not failing(replace(ship, fatigue=replace(ship.fatigue, loads=loads)), "fatigue")
    tanker = replace(load_ship(SMALL.with_name("short_tanks.yaml")), moments=TIGHT)
    assert {kind for kind, *_ in failing(tanker, "fatigue")} == {"still-water"}


@pytest.mark.parametrize("part", ["hull-girder", "holds", "fine-mesh", "fatigue"])
def test_a_generated_condition_that_sinks_fails_every_part(small_ship, part):
    check = failing(with_hold(small_ship, 1, alternate=2600.0), part)[
        "still-water", "loading conditions", "weight to be floated"
    ]
    assert check.arrangement.startswith("alternate")


def test_the_estimate_for_a_ship_that_sinks_says_so(small_ship):
    _, loading = loading_results(with_hold(small_ship, 1, alternate=2600.0))
    kinds = {kind.name: kind for part in IACS_UR.parts for kind in part.kinds}
    assert [estimate.proposal for estimate in loading.estimates(kinds)] == ["it sinks: other loading"]


def test_the_shear_correction_is_recalled_and_a_hold_mass_check_assumes_the_waterplane(small_ship):
    ship = replace(barge(small_ship, cargo({3: 1800})), hull_girder=HullGirder(shear_force=500))
    checks = {check.symbol: check for check in failing(ship).values()}
    assert (checks["M_sw_sagging"].basis, checks["Q_sw"].basis) == ("read", "recalled")
    assert checks["M_max"].basis == "supported" and "hold waterplane" in checks["M_max"].assumed


def test_what_floats_is_a_wedge_with_its_centre_under_the_weight(small_ship):
    ship = barge(small_ship)
    for number, mass in ((1, 3500.0), (3, 3500.0), (5, 1000.0)):
        ship = with_hold(ship, number, alternate=mass)
    (sunk, *_) = loading_results(ship)[-1].water.sunk
    # A trapezium of 10 m at the bow and `aft` at the stern has its centre at L (aft + 20) / (3 aft + 30).
    share = sunk.lcg / 95
    aft = (20 - 30 * share) / (3 * share - 1)
    assert 0 < aft < 10 and sunk.floatable == pytest.approx(1.025 * 95 * 14 * (aft + 10) / 2, rel=0.005)


def test_sinking_when_flooded_fails_only_where_the_rule_floods(small_ship):
    assert not failing(small_ship)
    panamax = load_ship(RESOURCES / "ships" / "panamax.yaml")
    heavy = replace(panamax, loading=replace(panamax.loading, lightship=34_000.0, lightship_lcg=112.0))
    sunk = [check for (*_, quantity), check in failing(heavy).items() if quantity == "weight to be floated"]
    assert [check.case for check in sunk] == ["flooded"]


def test_sizing_says_that_no_steel_cures_a_loading(small_ship):
    ship = roomy(small_ship, cargo(EVEN | {3: 1800}))
    sizing = size(replace(ship, moments=small_ship.moments), only=["hull-girder"])
    assert sizing.verdict == "fail" and {check.kind for check, _ in sizing.blocking} == {"hold-mass", "still-water"}
    assert all("no steel cures" in why for _, why in sizing.blocking)


@pytest.mark.parametrize(("shallowest", "fails"), [(4.0, True), (3.0, False)])
def test_a_full_ballast_hold_needs_the_draught_of_its_load_cases(tmp_path, shallowest, fails):
    """With nothing else aboard the small ship floats at a little over 3 m."""
    conditions = "loading: {conditions: [{name: mine, ballast_holds: [4]}]}\n"
    ship = load_ship(edited(tmp_path, ("shallowest_ballast: 4", f"shallowest_ballast: {shallowest}"), extra=conditions))
    assert (("hold-mass", "load in hold 4", "least draught with ballast in the hold") in failing(ship)) == fails
