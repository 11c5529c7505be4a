import json
import pickle
import random
from dataclasses import replace

import numpy as np
import pytest

import midship
from midship.design import prepare
from midship.errors import InputError, SolverError
from midship.examples import example_ships
from midship.hydrostatics import still_water, vessel
from midship.hydrostatics.floating import waterline
from midship.report.chapters.still_water import plots, write
from midship.report.markup import render
from midship.ship.loading import Filling, Loading, LoadingCondition, Parcel
from tests.ships.barge import barge, cargo, loads_of
from tests.ships.variants import cases_of, edited, with_hold


@pytest.fixture(scope="module")
def small(small_ship):
    return loads_of(small_ship)


def named(loads, name):
    return next(condition for condition in (*loads.intact, *loads.flooded) if condition.name == name)


@pytest.mark.parametrize("name", ["panamax", "bulker-242", "double-side", "vlcc"])
def test_an_example_floats_like_a_ship_and_its_curves_close(name, record_property):
    design = prepare(replace(midship.load_ship(example_ships()[name]), loading=Loading()))
    loads, main, draught = still_water(design), design.ship.particulars, design.ship.draughts.scantling
    volume, _ = loads.hull.displaced(draught)
    assert volume == pytest.approx(main.block_coefficient * main.length * main.breadth * draught, rel=1e-4)
    assert not loads.sunk and len(loads.flooded) == (0 if name == "vlcc" else len(loads.intact) * len(loads.hold_ends))
    for condition in (*loads.intact, *loads.flooded):
        for curve in (condition.shear, condition.moment):
            assert np.abs(curve[[0, -1]]).max() < 0.005 * np.abs(curve).max()
    assert all(abs(condition.trim) < 0.025 * main.length for condition in loads.intact)
    assert loads.intact[0].draught == pytest.approx(design.ship.draughts.design, rel=0.03)
    assert named(loads, "normal ballast, departure").moment[loads.index(main.length / 2)] > 0
    record_property("closure", f"{max(condition.closure for condition in (*loads.intact, *loads.flooded)):.0e}")


def test_curves_that_do_not_close_give_no_verdict(small_ship, monkeypatch):
    monkeypatch.setattr(vessel, "waterline", lambda *given: waterline(*given) + 0.01)
    with pytest.raises(SolverError, match="of their peak"):
        loads_of(small_ship)


def test_the_waterline_is_found_wherever_there_is_one(small):
    """Any waterline's own buoyancy is a weight that must float there."""
    rng, middles = random.Random(4), (small.x[:-1] + small.x[1:]) / 2
    sections = small.hull.at(middles)

    def lift(draughts):
        return sections.areas(draughts) * np.diff(small.x)

    for _ in range(40):
        draughts = np.interp(middles, (-3, 95), (rng.uniform(-2, 14), rng.uniform(0.5, 9.8))[:: rng.choice((1, -1))])
        assert waterline(lift, lift(draughts), small.x, 10) == pytest.approx(draughts, abs=1e-4)


def test_the_places_hold_each_bulkhead_and_mid_hold(small):
    assert np.diff(small.x).min() > 1e-9
    assert {30.25 + 6 * step for step in range(11)} | {0, 95} <= set(small.x)


def test_standard_conditions_follow_the_notation(small, small_ship):
    def names(loads):
        return [condition.name.removesuffix(", departure") for condition in loads.intact[::2]]

    assert names(small) == ["homogeneous", "homogeneous ore", "alternate", "normal ballast", "heavy ballast"]
    holds = tuple(replace(hold, kind="empty", alternate=0.0) for hold in small_ship.holds)
    assert names(loads_of(replace(small_ship, notation="BC-C", holds=holds))) == ["homogeneous", "normal ballast"]
    assert [condition.homogeneous for condition in small.intact[::2]] == [True, True, False, True, False]


def test_end_holds_keep_their_cargo_and_taper(small):
    found = named(small, "alternate, arrival")
    aft, fore = map(small.index, small.hold_ends[1])
    load = (found.masses.strips - small.lightship.strips)[aft:fore]
    assert [hold.mass for hold in found.holds.values()] == [1600, 0, 1600, 0, 1600]
    assert load.sum() == pytest.approx(1600)
    per_metre = load / np.diff(small.x[aft : fore + 1])
    assert per_metre[-1] < 0.8 * per_metre[0]


def test_a_block_has_empty_neighbours(small_ship):
    loads = loads_of(with_hold(with_hold(small_ship, 2, block=1300.0), 3, block=1300.0))
    masses = [hold.mass for hold in named(loads, "block in holds 2 and 3, departure").holds.values()]
    assert masses[:4] == [0, 1300, 1300, 0] and 0 < masses[4] <= 1600


def test_tanks_hold_their_cells_and_fill_from_below(small_ship):
    tanks = (
        Filling(tank="fuel", share=0.5),
        Filling(tank="bottom ballast", holds=(2,)),
        Filling(tank="peak", share=0.2),
    )
    (found,) = loads_of(barge(small_ship, LoadingCondition(name="own", tanks=tanks))).intact
    fuel, bottom, hopper = 0.5 * 8 * 1.2 * 12, 1.025 * 8 * 1.2 * 12, 1.025 * 2 * (3 * 1.2 + 4.5 - 1 + np.pi / 4) * 12
    assert [hold.double_bottom for hold in found.holds.values()] == pytest.approx([0, bottom, fuel, 0, 0])
    assert found.displacement == pytest.approx(1900 + 20 + fuel + bottom + hopper, rel=1e-3)
    (found,) = loads_of(barge(small_ship, LoadingCondition(name="own", tanks=tanks[:1]))).intact
    assert found.vcg == pytest.approx((1900 * 5 + fuel * 0.3) / (1900 + fuel), rel=1e-5)


def test_ballast_runs_out_of_a_flooded_ballast_hold(small):
    heavy, normal = (named(small, f"{kind} ballast, arrival, hold 4 flooded") for kind in ("heavy", "normal"))
    assert heavy.holds[4].mass == 0 and heavy.moment == pytest.approx(normal.moment, abs=0.01)


def test_a_harbour_condition_is_not_flooded(small_ship):
    loads = loads_of(barge(small_ship, cargo({3: 900}, at="harbour")))
    assert (loads.intact[0].at_sea, loads.flooded) == (False, ())


@pytest.mark.parametrize(
    ("masses", "kind"),
    [
        ({}, "normal ballast"),
        ({1: 900, 3: 900, 5: 900}, "alternate"),
        ({1: 900, 2: 900, 3: 800, 4: 900, 5: 900}, "homogeneous"),
        ({1: 900, 2: 900, 3: 700, 4: 900, 5: 900}, "slack"),
        ({2: 900}, "other"),
    ],
)
def test_the_kind_of_a_users_condition_is_told_from_its_holds(small_ship, masses, kind):
    assert loads_of(barge(small_ship, cargo(masses, at="harbour"))).intact[0].kind == kind


def test_the_lightship_has_the_users_mass_and_centre(small_ship, small):
    loads = loads_of(replace(small_ship, loading=Loading(lightship=1500, lightship_lcg=45, lightship_vcg=6, lcb=50)))
    assert (loads.lightship.total, loads.lightship.lcg(loads.x), loads.lightship.vcg) == pytest.approx((1500, 45, 6))
    assert loads.hull.displaced(6.5)[1] == pytest.approx(50)
    assert loads.unconfirmed == ("estimated hull", "lightship distribution", "estimated compartments")
    assert "estimated lightship" in small.unconfirmed and loads_of(barge(small_ship)).unconfirmed == ()


@pytest.mark.parametrize(
    ("masses", "cause"),
    [
        (dict.fromkeys(range(1, 6), 2500), "it weighs 14400 t, and the hull carries 1363[23] t"),
        ({1: 3300, 2: 3300, 3: 2000}, "down by the head"),
    ],
)
def test_a_users_loading_that_sinks_the_ship_is_refused(small_ship, masses, cause):
    with pytest.raises(InputError, match=f'"own": the ship sinks, as .*{cause}'):
        loads_of(barge(small_ship, cargo(masses)))


def test_a_flooding_or_standard_condition_that_sinks_the_ship_is_recorded(small_ship):
    loads = loads_of(barge(small_ship, cargo({1: 2800, 2: 2800, 4: 2800, 5: 2800})))
    assert 3 in [condition.flooded_hold for condition in loads.sunk] and len(loads.sunk) + len(loads.flooded) == 5
    assert "deeper than its scantling draught" in loads.warnings[0]
    heavy = loads_of(replace(small_ship, loading=Loading(lightship=30_000)))
    assert (heavy.intact, len(heavy.sunk)) == ((), 10)
    assert render(write(heavy)).count("does not float") == len(heavy.summary()["cannot_float"]) == 10


def test_a_sinking_reaches_the_log_once_with_its_cause(small_ship, caplog):
    loads_of(replace(small_ship, loading=Loading(lightship=30_000)))
    (message,) = caplog.messages
    assert message.startswith('In "homogeneous, departure" the ship sinks, as it weighs 35') and "9 more" in message


def test_a_hold_models_load_cases_give_the_warnings_of_their_still_water_loads(small_ship, caplog):
    cases_of(replace(small_ship, loading=Loading(lightship=3000)), 3)
    assert "deeper than its scantling draught" in caplog.text


def test_a_ballast_draught_beyond_the_stated_ones_is_warned_of(small_ship):
    # The barge is 95 m by 14 m, and its ballast hold about 1100 m³: it floats at about 2.2 m.
    ship = barge(small_ship, LoadingCondition(name="own", ballast_holds=(4,)))

    def warnings(deepest, shallowest):
        draughts = replace(ship.draughts, deepest_ballast=deepest, shallowest_ballast=shallowest)
        return [warning for warning in loads_of(replace(ship, draughts=draughts)).warnings if "_ballast" in warning]

    assert warnings(3, 2) == []
    (deep,), (shallow,) = warnings(2, 2), warnings(3, 3)
    assert "deeper than draughts.deepest_ballast, 2 m: 2." in deep and "short of draughts.shallowest_ballast" in shallow


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("conditions: [{name: a, cargo: [{hold: 9, mass: 5}]}]", "there is no hold 9"),
        ("conditions: [{name: a, cargo: [{hold: 4, mass: 5}], ballast_holds: [4]}]", "hold 4 is filled twice"),
        ("conditions: [{name: a, ballast_holds: [2]}]", "not of kind ballast"),
        ("conditions: [{name: a, tanks: [{tank: feul}]}]", 'Did you mean "fuel"'),
        ("conditions: [{name: a, tanks: [{tank: fuel, holds: [1]}]}]", "does not lie in way of hold 1"),
        ("conditions: [{name: a, tanks: [{tank: fuel}, {tank: fuel, holds: [3]}]}]", "filled twice"),
        ("conditions: [{name: a, cargo: [{hold: 3, mass: 2000, density: 1}]}]", "2000 t does not fit"),
        ("conditions: [{name: 'alternate, arrival'}]", "a standard condition has that name"),
        ("standard_conditions: false", "no loading condition"),
        ("weights: [{name: a, aft: 9, fore: 3, mass: 900}]", "must be greater than aft"),
        ("weights: [{name: a, aft: 0, fore: 95, mass: 900}], lightship: 900", "weights are the whole lightship"),
        ("compartments: [{name: a, aft: 100, fore: 120, mass: 9}]", "outside the ship"),
        ("lightship_lcg: 80", "far from the usual"),
        ("hull: {stations: [0, 95], waterlines: [0, 10], half_breadths: [[7, 7]]}", "must be 2 lists"),
        ("hull: {stations: [0, 20], waterlines: [0, 10], half_breadths: [[7, 7], [7, 7]]}", "run from 0 to 20 m"),
        ("hull: {stations: [0, 95], waterlines: [0, 10], half_breadths: [[14, 14], [14, 14]]}", "28 m broad"),
        ("hull: {stations: [0, 95], waterlines: [0, 5], half_breadths: [[7, 7], [7, 7]]}", "below the scantling"),
        ("hull: {stations: [0, 95], waterlines: [0, 10], half_breadths: [[7, 7], [7, 7]]}", "coefficient of 1.000"),
    ],
)
def test_bad_loading_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"ship.yaml:\d+: .*{message}"):
        loads_of(midship.load_ship(edited(tmp_path, extra=f"loading: {{{text}}}\n")))


def test_a_hull_that_differs_a_little_from_the_particulars_is_warned_of(small_ship):
    ship = barge(small_ship, cargo({}))
    loads = loads_of(replace(ship, particulars=replace(ship.particulars, block_coefficient=0.95)))
    assert "block coefficient is 1.000" in loads.warnings[0]


def test_results_can_be_kept_and_reported(small_ship):
    own = LoadingCondition(name="<b>mine", cargo=(Parcel(hold=3, mass=900),))
    design = prepare(replace(small_ship, loading=Loading(conditions=(own,))))
    loads = still_water(design)
    assert still_water(design) is loads
    summary = json.loads(json.dumps(pickle.loads(pickle.dumps(loads)).summary(), allow_nan=False))
    assert len(summary["conditions"]) + len(summary["cannot_float"]) == 11 * 6
    page = render(write(loads))
    assert "&lt;b&gt;mine" in page and "<b>mine" not in page and page.count("<svg") == len(plots(loads)) == 8


def test_what_is_estimated_is_an_assumed_input(small):
    assert {premise.standing for premise in small.unconfirmed} == {"assumed"}


def test_only_a_standard_condition_has_a_stage_whatever_its_name(small, small_ship):
    arrival = named(small, "alternate, arrival")
    assert (arrival.pattern, arrival.stage, arrival.standard) == ("alternate", "arrival", True)
    (own,) = loads_of(barge(small_ship, cargo({3: 500}, name="ore, departure"))).intact
    assert (own.pattern, own.stage, own.standard) == ("ore, departure", None, False)
