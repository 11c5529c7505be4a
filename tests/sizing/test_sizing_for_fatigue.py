"""The search on each kind of fatigue check by itself."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from midship import load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.results.assessment import Assessment
from midship.results.part import Run
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.csr_bc_2006.hot_spots import part as hot_spots
from midship.rules.csr_bc_2006.loads.model import fatigue_model
from midship.rules.csr_bc_2006.longitudinals.local_models import ConnectionsResult
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.sensitivity.catalogue import read_catalogue
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.places import SHIP
from midship.ship.sizing import SizingChoices
from midship.sizing.search import Search
from tests.ships.fatigue_variants import long_design

STOOL = "inner bottom to lower stool"


def assessment_of(result):
    return Assessment(result.design, "once", (), (result,), ("fatigue",), (), {})


def sized(ship, part):
    def solve(design):
        return assessment_of(part(design))

    search = Search(solve, prepare(ship), SizingChoices(), read_catalogue(SizingChoices()))
    best = search.run()
    changed = [variable.member for variable, step in best.choice.items() if step != variable.given]
    return search, changed, solve(prepare(search.inventory.written(best.choice))).verdict


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("vlcc", lambda design: assess_tanker_longitudinals(design, 3)),
        ("panamax", lambda design: assess_longitudinals(design, [3], {})),
    ],
)
def test_weakened_side_longitudinals_get_a_larger_profile(name, part):
    ship = load_ship(example_ships()[name])
    index, strake = next(
        (n, strake) for n, strake in enumerate(ship.strakes) if strake.role == "side" and strake.longitudinals
    )
    place = SHIP.at("strakes").at(index).at("longitudinals").at(0).at("profile")
    weak = replace(place.read(ship), web_height=0.6 * place.read(ship).web_height)
    search, changed, verdict = sized(place.write(ship, weak), part)
    assert search.trials[0].failing and verdict == "pass"
    assert f"{strake.name}: longitudinals" in changed
    assert len(search.trials) <= 8


def test_a_connection_that_fails_on_its_local_model_asks_for_a_larger_longitudinal(tmp_path):
    design = long_design(tmp_path)
    simplified = assess_longitudinals(design, [3], {})
    check = next(check for check in simplified.checks if check.member == "bottom, no. 2")
    site = SimpleNamespace(simplified=simplified.details, picked=SimpleNamespace(name=check.member))
    failing = replace(check, member="bottom, no. 2, local model", value=1.5)
    modelled = ConnectionsResult(design=design, checks=(failing,), connections=(SimpleNamespace(site=site),))
    assessment = assessment_of(modelled)
    search = Search(lambda _: assessment, design, SizingChoices(), read_catalogue(SizingChoices()))
    assert {variable.member for constraint in search.trials[0].constraints for variable in constraint.terms} == {
        "bottom: longitudinals"
    }


def panamax_with_corners(minor, major):
    ship = load_ship(example_ships()["panamax"])
    corners = SHIP.at("fatigue").at("hatch_corners")
    return corners.write(ship, replace(corners.read(ship), radius=minor, major_radius=major))


def test_a_hatch_corner_that_just_fails_gets_thicker_plating():
    search, changed, verdict = sized(panamax_with_corners(0.6, 1.2), assess_hatch_corners)
    assert search.trials[0].failing and changed == ["cross deck"] and verdict == "pass"


def test_a_hatch_corner_that_no_plating_cures_is_said_to_be_so():
    search, _, verdict = sized(panamax_with_corners(0.3, 0.3), assess_hatch_corners)
    assert verdict == "fail" and search.best.failing <= search.blocked
    assert ("hatch 2, fore corners", "hatch-corner") in search.blocked


def test_a_failing_hot_spot_gets_an_insert(tmp_path, monkeypatch):
    """An insert changes the local model alone, so one three-hold model serves every solve."""
    places = hot_spots.places
    monkeypatch.setattr(hot_spots, "places", lambda *given: places(*given) if given[-1].name == STOOL else [])
    keys = "fatigue: {hot_spots: {most_places: 1, constants: {lambda_oblique: 1, lambda_square: 1}}}\n"
    given = long_design(tmp_path, extra=keys)
    model = fatigue_model(Run(given, tmp_path, cross_check=False), 3)

    def part(design):
        layouts = tuple(replace(layout, ship=design.ship) for layout in model.layouts)
        return hot_spots.assess_hot_spots(Run(design, tmp_path, cross_check=False), replace(model, layouts=layouts))

    search, changed, verdict = sized(given.written, part)
    assert search.trials[0].failing and verdict == "pass"
    assert changed == [f"{STOOL}: insert"]


def test_an_insert_that_did_little_is_not_trusted_again_once_it_is_taken_out():
    exponents, spot = Exponents(), (STOOL, "inner bottom")
    exponents.of_hot_spot(*spot, 25, 1.5)
    assert exponents.of_hot_spot(*spot, 50, 1.5 / 2**0.1) == pytest.approx(0.1)
    assert exponents.of_hot_spot(*spot, 25, 1.5) == pytest.approx(0.1)
    assert exponents.of_hot_spot(*spot, 25.5, 1.2) == pytest.approx(0.1)
    assert exponents.of_hot_spot(STOOL, "lower stool", 25, 1.2) == pytest.approx(0.1)
