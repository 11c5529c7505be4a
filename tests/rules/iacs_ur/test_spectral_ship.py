import json
import pickle
import sys
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from midship.cli import main
from midship.design import load_ship, prepare
from midship.errors import InputError
from midship.examples import example_ships
from midship.fatigue.spectral.reading.load_files import read_loads
from midship.fatigue.spectral.reading.scatter import north_atlantic
from midship.fatigue.spectral.seakeeping.flow import missing_solver
from midship.fatigue.spectral.seakeeping.panels import hull_panels
from midship.fatigue.spectral.stresses import SplashZone, wetted_share
from midship.fatigue.spectral.transfer import Transfer
from midship.hydrostatics import still_water
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_bc_2006.loads.motions import WAVE_CASES
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.rules.iacs_ur.spectral import chapter
from midship.rules.rule_sets import rule_sets_of
from midship.ship.spectral import MOMENTS, MOTIONS, Spectral
from tests.rules.retraceable import assert_retraceable
from tests.ships.input_files import xlsx
from tests.spectral.responses import HEADINGS, rao_text, table_file

OMEGA = np.linspace(0.45, 0.75, 7).round(3)
HALF = HEADINGS[:7]
HUMP = np.tile(np.sin(np.linspace(0, np.pi, 7)) ** 2 + 0j, (7, 1))
PEAK = 3  # at 0.6 rad/s
ACROSS = np.sin(np.radians(HALF))[:, None]
# Hogging on a crest, which also presses on the shell and lifts the ship. Waves from starboard press harder there.
LOADS = {
    **{"vertical bending": 6e5 * HUMP, "horizontal bending": 3e5 * ACROSS * HUMP, "heave": 0.5 * HUMP},
    **{"surge": 0 * HUMP, "sway": 0 * HUMP, "roll": 2 * ACROSS * HUMP, "pitch": 0 * HUMP, "yaw": 0 * HUMP},
    **{"keel": 3 * HUMP, "port": (8 - 4 * ACROSS) * HUMP, "starboard": (8 + 4 * ACROSS) * HUMP},
}


@cache
def example(kind):
    return prepare(load_ship(example_ships()[kind]))


def with_files(folder, kind="vlcc", edit=lambda text: text, extra=""):
    """An example ship whose loads in every condition are LOADS."""
    table_file(folder / "loads.csv", Transfer(tuple(LOADS), HALF, OMEGA, np.array(list(LOADS.values()))))
    (folder / "sea.csv").write_text("Hs/Tz,7,10\n2,50,20\n9,5,25\n")
    ship = example(kind).ship
    found, side = ship.draughts, ship.particulars.breadth / 2
    draughts = (
        {"full load": found.design}
        if not ship.traits.carries_dry_cargo
        else dict.fromkeys(("homogeneous", "alternate"), found.scantling)
    )
    draughts |= {"normal ballast": found.normal_ballast} | (
        {} if not ship.traits.carries_dry_cargo else {"heavy ballast": found.deepest_ballast}
    )
    text = f"spectral:\n  scatter: sea.csv\n{extra}  conditions:\n"
    for name, draught in draughts.items():
        text += f"    - name: {name}\n      centre_x: 150\n      centre_z: 10\n      files:\n"
        text += "".join(f"        - {{load: {load}, file: loads.csv}}\n" for load in MOMENTS + MOTIONS)
        for point, (y, z) in {"keel": (0, 0), "port": (side, draught), "starboard": (-side, draught)}.items():
            text += f"        - {{load: sea pressure, file: loads.csv, component: {point}, at: [{y}, {z}]}}\n"
    (path := folder / "ship.yaml").write_text(example_ships()[kind].read_text("utf-8") + edit(text), "utf-8")
    return path


def spectral_result(run):
    (part,) = (part for rules in rule_sets_of(run.design.ship) for part in rules.parts if part.name == "spectral")
    (result,) = part.assess(run)
    return result


def assessed(path):
    return spectral_result(Run(prepare(load_ship(path)), path.parent))


def row_at(found, y, z, place):
    feet = found.details.factors[0].plating + 99 * (found.details.places != place)[:, None]
    return int(np.linalg.norm(feet - (y, z), axis=1).argmin())


@pytest.fixture(scope="module")
def tanker(tmp_path_factory):
    return assessed(with_files(tmp_path_factory.mktemp("tanker")))


@pytest.fixture(scope="module")
def bulker(tmp_path_factory):
    return assessed(with_files(tmp_path_factory.mktemp("bulker"), "panamax"))


def test_each_load_stresses_a_tankers_longitudinal_with_its_physical_sign(tanker):
    found = tanker.analysis
    rule = assess_tanker_longitudinals(tanker.design, found.hold).details

    def stresses(y, z, condition, heading):
        row = row_at(found, y, z, "web frame")
        same = np.flatnonzero((rule.points == found.details.points[row]).all(axis=1))[0]
        assert found.details.simplified[row] == rule.damage[same]
        values = found.study(row, condition).transfer.values[:, heading, PEAK]
        return values.real, np.abs(rule.stress_factors[same, condition]), rule.near_tanks[same, condition]

    # Head seas: hogging and the sea compress a bottom longitudinal's flange, and ballast is light on a crest.
    met = 0.6 + 0.36 * 11.25 * 0.514444 / 9.81
    values, factors, tank = stresses(3.44, 0, 1, 6)
    sea = 3 + 5 * 3.44 / (30 + found.conditions[1].loading.draught)
    assert values == pytest.approx(
        factors * [-6e5, 0, -sea, -1.025 * 0.5 * met**2 * tank.reference[2]], rel=1e-4, abs=1e-9
    )
    # Waves from starboard at full load: starboard in tension compresses the port side, which is in the lee.
    for heading, moment, pressure in ((3, -3e5, 4), (9, 3e5, 12)):
        values, factors, _ = stresses(30, 19.53, 0, heading)
        share = 0.5 - 0.33 / 2 / found.conditions[0].splash.above
        assert values == pytest.approx(factors * [6e5, moment, -pressure * share, 0], rel=1e-3)


def test_heel_to_starboard_presses_the_cargo_on_the_starboard_wall(tanker):
    loads = tanker.analysis.conditions[0].loads
    across = loads.accelerations(np.array([[150.0, 0, 10], [150, 20, 15]]))[:, :, 3, PEAK].real
    heel, heave = np.radians(2), -0.36 * 0.5
    assert across[0] == pytest.approx([0, 9.81 * heel, heave])
    assert across[1] == pytest.approx([0, (9.81 + 0.36 * 5) * heel, heave - 0.36 * 20 * heel])
    # The inner hull's longitudinals stand in the empty ballast tank, and the port one's pressure falls.
    factors = tanker.analysis.details.factors[0]
    assert factors.tanks[row_at(tanker.analysis, 26.66, 22.14, "web frame"), 1, 1] > 0


def test_a_tankers_damage_has_the_rules_corrections_and_half_the_time_in_each_condition(tanker):
    found = tanker.analysis
    rule = assess_tanker_longitudinals(tanker.design, found.hold).details
    for row in found.worst()[::40]:
        same = np.flatnonzero((rule.points == found.details.points[row]).all(axis=1))[0]
        for condition in range(2):
            study = found.study(row, condition)
            whole, mean = 2 * 1.06 * study.long.total, rule.means[same, condition].sum()
            tensile = np.clip(mean + whole / 2, 0, whole)
            scale = 1.06 * (0.6 + 0.4 * tensile / whole) * rule.thickness_factor[same]
            assert study.exposure[1:] == pytest.approx((0.5 * 0.85 * 0.788e9, scale), rel=1e-3)
            assert found.damages[row, condition] == pytest.approx(study.damages.sum(), rel=1e-4)


def test_a_bulk_carriers_factors_give_the_rules_own_pressure_stresses(bulker):
    """An upward acceleration of g doubles the static pressure."""
    found = bulker.analysis
    rule = assess_longitudinals(bulker.design, [found.hold], {}).details
    inner_bottom = [row for row, name in enumerate(found.details.names) if name.startswith("inner bottom")]
    row = inner_bottom[0]
    same = np.flatnonzero(
        (rule.unit.face == found.details.points[row]).all(axis=1) & (rule.chain.damage == found.details.simplified[row])
    )[0]
    lateral = (rule.ends.lateral * rule.unit.unsymmetry * rule.unit.pressure)[same]
    cargo = rule.conditions[0].in_hold(found.hold)
    static = cargo.on_stiffeners(WAVE_CASES[0], rule.unit.foot[[same]], np.array([[0, 0, 1.0]])).static[0]
    homogeneous, _, ballast, _ = (factors.tanks[row, :, 2] for factors in found.details.factors)
    assert 9.81 * homogeneous[1] == pytest.approx(-lateral * static)
    assert ballast[0] > 0 == ballast[1]
    sea = found.details.factors[0].sea
    assert not sea[inner_bottom].any()
    assert (sea[[name.startswith("bottom") for name in found.details.names]] < 0).all()
    assert sum(condition.loading.seconds for condition in found.conditions) == pytest.approx(0.85 * 7.884e8)
    assert found.details.curves[row, :2].tolist() == [1.014e15, 4]


def test_the_rules_premises_are_taken_over_but_for_those_of_its_wave_loads(tanker, bulker):
    of_tanker, of_bulker = (set(result.checks[0].unconfirmed) for result in (tanker, bulker))
    assert {"tanker stress formulae", "fatigue.tanker.constants.effective_breadth", "spectral fatigue"} <= of_tanker
    assert of_tanker.isdisjoint({"tanker load formulae", "fatigue.tanker.constants.pitch_angle", "computed wave loads"})
    assert {"mean stress formulae", "fatigue loading patterns", "fatigue still-water moment"} <= of_bulker
    assert of_bulker.isdisjoint({"fatigue load formulae", "fatigue.loads.constants.pitch", "relative displacement"})
    assert_retraceable(tanker.checks[0])
    assert_retraceable(bulker.checks[0])


def test_port_and_starboard_of_a_symmetrical_ship_suffer_alike(bulker):
    found = bulker.analysis
    for name in set(found.details.names):
        both = found.damage[found.details.names == name]
        assert both == pytest.approx(both[::-1], rel=1e-3)  # the centre girder has its stiffeners on one side


@pytest.mark.parametrize("ship", ["tanker", "bulker"])
def test_every_damage_over_one_is_a_failing_check_and_is_reported(ship, request, tmp_path):
    result = pickle.loads(pickle.dumps(request.getfixturevalue(ship)))
    found = result.analysis
    assert sum(not check.passes for check in result.checks) == (found.damage > 1).sum() > 0
    assert {check.member for check in result.checks} == set(found.details.names)
    assert not any(check.confirmed for check in result.checks)
    assert json.loads(json.dumps(result.summary(), allow_nan=False))["details"][0]["damage"] == found.damage.max()
    result.write_files(tmp_path)
    assert len((tmp_path / "fatigue-spectral.csv").read_text("utf-8").splitlines()) == 1 + len(found.damage)
    page = render(chapter.write(result))
    assert page.count("<svg") == len(chapter.plots(result))
    assert "nan" not in page.replace("nant", "")


def test_the_command_takes_its_options_over_the_keys_and_says_what_is_kept_out_of_the_verdict(tmp_path, capsys):
    ship = with_files(tmp_path, extra="  probability: 1e-2\n  speed: 5\n  in_verdict: false\n  rec34_revision: 2\n")
    assert main(["spectral", str(ship), "--probability", "1e-8", "--json", "--plots", str(tmp_path / "a.html")]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [found["conditions"][0][key] for key in ("probability", "speed_knots", "loads")] == [1e-8, 5, "files"]
    assert [found["conditions"][0][key] for key in ("peakedness", "cosine_power")] == [1.5, 3]
    over = sum(detail["damage"] > 1 for detail in found["details"])
    assert f"out of the verdict. It is over 1 in {over} details" in (tmp_path / "a.html").read_text("utf-8")


def test_the_splash_zone_halves_the_pressure_at_the_waterline():
    assert wetted_share(np.array([0, 6, 8, 10, 14, 18, 30]), 10, SplashZone(4, 8)) == pytest.approx(
        [1, 1, 0.75, 0.5, 0.25, 0, 0]
    )


def test_loads_whose_frequencies_stop_short_are_named_beside_the_verdict(tanker, tmp_path):
    path = with_files(tmp_path)
    rows = (tmp_path / "loads.csv").read_text().splitlines()
    (tmp_path / "loads.csv").write_text("\n".join(row for row in rows if row.split(",")[2] not in ("0.7", "0.75")))
    reasons = [" ".join(omitted.reason for omitted in result.not_run) for result in (tanker, assessed(path))]
    assert ['In full load, "vertical bending" is cut off above 0.65' in reason for reason in reasons] == [False, True]


def loads_of(path):
    ship = load_ship(path)
    return read_loads(ship.spectral.conditions[0], ship.draughts.design, north_atlantic(), None, 11.25)


def test_loads_are_read_from_a_workbook_as_from_text(tmp_path):
    from_text, _ = loads_of(with_files(tmp_path))
    (tmp_path / "loads.xlsx").write_bytes(xlsx((tmp_path / "loads.csv").read_text()))
    path = with_files(tmp_path, edit=lambda text: text.replace("loads.csv", "loads.xlsx"))
    (tmp_path / "loads.csv").unlink()
    loads, _ = loads_of(path)
    assert (loads.vertical[6, PEAK], loads.horizontal[3, PEAK]) == pytest.approx((6e5, 3e5))
    for name in ("headings", "frequencies", "vertical", "horizontal", "motions", "points", "pressures"):
        # A workbook keeps 16 digits.
        assert getattr(loads, name) == pytest.approx(getattr(from_text, name), rel=1e-14), name


def test_a_rao_file_brings_its_unit_and_speed_and_may_be_reversed(tmp_path):
    text = rao_text(HALF, OMEGA, -1000 * LOADS["vertical bending"], "INTERNALLOAD", 5, "N.m/m", speed=5.14444)
    (tmp_path / "my.rao").write_text(text)
    old, new = "vertical bending, file: loads.csv", "vertical bending, file: my.rao, reversed: true"
    loads, speed = loads_of(with_files(tmp_path, edit=lambda text: text.replace(old, new)))
    assert (loads.vertical[6, PEAK], speed, loads.speed) == pytest.approx((6e5, 10, 10), rel=1e-5)
    with pytest.raises(InputError, match=r"is in N\.m/m, and heave in m/m"):
        loads_of(with_files(tmp_path, edit=lambda text: text.replace("heave, file: loads.csv", "heave, file: my.rao")))
    with pytest.raises(InputError, match="holds a response that is symmetric"):
        loads_of(
            with_files(
                tmp_path, edit=lambda text: text.replace("tal bending, file: loads.csv", "tal bending, file: my.rao")
            )
        )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("load: yaw", "load: roll", "needs one file for each of: roll, yaw"),
        ("      centre_z: 10\n", "", "needs `centre_x` and `centre_z`"),
        ("name: full load", "name: alternate", "is not a condition of this ship"),
        ("component: keel", "component: keal", 'Did you mean "keel"'),
        (", at: [0, 0]", "", "needs one point"),
        ("at: [0, 0]", "at: [0, -19]", "is outside the section"),
        ("at: [-30.0, 19.2]", "at: [-30.0, 18]", r"needs the pressure at \[-30, 19.2\]"),
        ("19.2]", "9]", "must be at or just under the draught"),
        ("file: loads.csv", "file: none.csv", "none.csv: cannot be read"),
    ],
)
def test_faulty_keys_are_refused_with_the_cause(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        loads_of(with_files(tmp_path, edit=lambda text: text.replace(old, new)))


def test_without_capytaine_it_is_not_run_and_says_what_to_install(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "capytaine", None)
    result = spectral_result(Run(example("panamax"), tmp_path))
    assert not result.checks
    assert 'pip install "capytaine>=3"' in result.not_run[0].reason
    assert "pip install" in render(chapter.write(result))
    assert main(["spectral", str(example_ships()["panamax"])]) == 3
    assert "pip install" in capsys.readouterr().err


@pytest.mark.parametrize("kind", list(example_ships()))
def test_the_panels_are_closed_and_displace_what_the_hull_does(kind):
    design = example(kind)
    hull, main = still_water(design).hull, design.ship.particulars
    for draught in (design.ship.draughts.normal_ballast, design.ship.draughts.scantling):
        panels = hull_panels(hull, draught, 40, 0.56 * main.length)
        volumes = (panels.vectors * (panels.centres - (0, 0, draught))).sum(axis=0)
        assert volumes == pytest.approx(hull.displaced(draught)[0], rel=0.02)
        assert np.abs(panels.centres[:, 0] - 0.56 * main.length).min() < 1e-6


@pytest.mark.skipif(bool(missing_solver()), reason="needs Capytaine")
def test_computed_loads_are_near_the_rules_moment(tmp_path):
    ship = load_ship(example_ships()["vlcc"])
    result = spectral_result(Run(prepare(replace(ship, spectral=Spectral(panels=16))), tmp_path))
    found = result.analysis
    deck = row_at(found, 3.44, 30.9, "web frame")
    moment = found.long_terms[0].amplitudes[deck, 0] / found.details.factors[0].vertical[deck]
    # Half the mean of UR S11's hogging and sagging moments, which is meant for a probability of 1e-4.
    assert moment == pytest.approx(0.25 * 10.75 * 317.69**2 * 60 * (0.19 * 0.81 + 0.11 * 1.51), rel=0.2)
    assert "computed wave loads" in result.checks[0].unconfirmed
    assert "likely to be low" in render(chapter.write(result))
