"""What was not checked is said in sentences that need no kind beside them."""

from dataclasses import replace

import pytest

from midship.cli import main
from midship.design import prepare
from midship.rules.lr_sda_2004.holds.scope import beyond_hold_models, holds_left_out
from midship.ship.model import Cargo, Case
from tests.ships.variants import SMALL


@pytest.fixture(scope="module")
def odd_bulkhead(small_ship):
    (usual,) = small_ship.bulkheads
    return prepare(replace(small_ship, bulkheads=(usual, replace(usual, name="odd", between=((4, 5),))))).ship


def test_one_model_leaves_out_the_other_holds_and_their_bulkheads_by_name(odd_bulkhead):
    assert dict(holds_left_out(odd_bulkhead, [3], alone=True)) == {
        "holds": "Stress and buckling were not assessed in holds 1 (ore), 2 (empty), 4 (ballast) and 5 (ore).",
        "bulkheads": 'The bulkheads "bulkhead" between holds 1 and 2 and "odd" between holds 4 and 5 were '
        "not assessed.",
        "bulkheads-in-part": 'The bulkheads "bulkhead" between holds 2 and 3 and between holds 3 and 4 were assessed '
        "only in the load cases of hold 3.",
    }


def test_a_hold_stands_for_no_other_that_has_a_different_bulkhead(odd_bulkhead):
    missed, covered, bulkhead = (entry.reason for entry in holds_left_out(odd_bulkhead, [2, 3, 4], alone=False))
    assert "not assessed in hold 5 (ore)" in missed and "stands for hold 1," in covered
    assert bulkhead.startswith('The bulkhead "odd" between holds 4 and 5 was assessed only')


@pytest.mark.parametrize(
    ("ship", "expected", "absent"),
    [
        (
            SMALL,
            ("No hold or bulkhead was assessed", "a hold flooded", "its hold flooded", "Grab", "coil", "Hatch covers"),
            "strength of the tanks",
        ),
        (SMALL.with_name("short_tanks.yaml"), ("The strength of the tanks was not assessed",), "Grab"),
    ],
)
def test_the_screen_and_page_one_say_what_is_missing(ship, expected, absent, tmp_path, capsys):
    main(["assess", str(ship), "--only", "hull-girder", "--no-cache", "--out", str(tmp_path)])
    screen = capsys.readouterr().out.partition("Not run, and no part of this verdict:\n")[2].partition("Report:")[0]
    page_one = (tmp_path / "report.html").read_text(encoding="utf-8").partition("</header>")[0]
    for words in (*expected, "Residual strength", "buckling under hull girder shear"):
        assert words in screen and words in page_one
    assert absent not in screen
    assert all(line.strip()[0].isupper() and line.endswith(".") for line in screen.splitlines())


def test_a_case_of_the_users_says_which_of_its_loaded_holds_it_does_not_judge(small_ship):
    case = Case(name="own", hold=3, draught=5, still_water_moment=0, cargo=(Cargo(hold=2, mass=3000),))
    reasons = [entry.reason for entry in beyond_hold_models(replace(small_ship, cases=(case,)), [2, 3, 4])]
    assert 'The case "own" is judged in hold 3 alone, though it also loads hold 2.' in reasons
