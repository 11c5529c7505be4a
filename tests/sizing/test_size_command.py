"""`midship size` from end to end. Its results are judged by `assess`, run apart from it."""

import json
import logging

import pytest

import midship
from midship.cli import main
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.sensitivity.places import SHIP
from midship.ship.sizing import Minimum, SizingChoices
from midship.sizing import size
from tests.ships.variants import edited

GIRDER = ["hull-girder"]
HEAVY = ("hogging: 100_000", "hogging: 480_000")
ONE_CASE = f"skipped_cases: [{', '.join(sorted(RULE_CASE_NAMES - {'Alt.1H'}))}]\n"
THIN_BOTTOM = ("to: [6, 0], thickness: 15", "to: [6, 0], thickness: 11")


def run(capsys, *arguments):
    code = main(["size", *map(str, arguments)])
    return code, *capsys.readouterr()


def test_a_weak_hull_girder_gets_a_new_file_that_passes_and_keeps_the_comments(tmp_path, capsys):
    ship, out = edited(tmp_path, HEAVY, extra="# the yard's remark\n"), tmp_path / "new.yaml"
    given = ship.read_bytes()
    code, printed, _ = run(capsys, ship, "--out", out, "--only", "hull-girder", "--json")
    found = json.loads(printed)
    assert (code, found["verdict"], ship.read_bytes()) == (0, "pass", given)
    assert found["changes"] and all(
        set(change) == {"member", "before", "after", "because"} for change in found["changes"]
    )
    before, after = (midship.assess(path, tmp_path / "again", only=GIRDER) for path in (ship, out))
    assert (before.verdict, after.verdict) == ("fail", "pass")
    assert after.checks[0].utilisation > 0.99
    assert [found["steel_before_t_per_m"], found["steel_after_t_per_m"]] == [
        before.steel_per_metre,
        after.steel_per_metre,
    ]
    old, new = (path.read_text(encoding="utf-8").splitlines() for path in (ship, out))
    assert len(old) == len(new) and new[-1] == "# the yard's remark"
    assert sum(a != b for a, b in zip(old, new, strict=True)) <= len(found["changes"])
    strakes = zip(before.design.ship.strakes, after.design.ship.strakes, strict=True)
    assert all(was.thickness <= now.thickness and was.grade == now.grade for was, now in strakes)
    report = (tmp_path / "new-report" / "report.html").read_text(encoding="utf-8")
    assert "is the re-assessment of ship.yaml" in report and "have not been re-assessed" not in report


def test_locked_members_stay_and_a_higher_grade_saves_steel(tmp_path):
    ship = midship.load_ship(edited(tmp_path, HEAVY))
    plain = size(ship, only=GIRDER, choices=SizingChoices(locked=("deck",)))
    graded = size(ship, only=GIRDER, choices=SizingChoices(highest_grade="AH36"))
    assert (plain.verdict, graded.verdict) == ("pass", "pass")
    assert plain.changes and plain.ship.strakes[5] == ship.strakes[5]
    # Stronger plating needs stiffer longitudinals, but no plate grows.
    assert [strake.thickness for strake in graded.ship.strakes] == [strake.thickness for strake in ship.strakes]
    assert graded.amendments.steel_after < plain.amendments.steel_after
    assert graded.ship.strakes[5].grade in ("AH32", "AH36") and graded.ship.strakes[-1].grade == "A"


def test_only_a_stated_minimum_makes_a_member_lighter(small_ship):
    assert size(small_ship, only=GIRDER).ship == small_ship
    lighter = size(small_ship, only=GIRDER, choices=SizingChoices(minimums=(Minimum(member="deck", thickness=16),)))
    assert [change[:3] for change in lighter.changes] == [("deck", "18 mm", "16 mm")]


def test_a_loading_condition_over_its_permissible_moment_blocks_a_pass(tmp_path, capsys):
    ship = edited(tmp_path, ("hogging: 100_000, sagging: 90_000", "hogging: 30_000, sagging: 30_000"))
    code, printed, _ = run(capsys, ship, "--out", tmp_path / "new.yaml", "--only", "hull-girder")
    assert code == 1
    assert "Nothing was changed" in printed and "loading conditions" in printed and "no steel cures" in printed


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--out", "ship.yaml", "--force"), "is the ship file itself"),
        (("--out", "other.yaml"), "exists already"),
        (("--out", "."), "is a folder"),
        (("--lock", "dek"), 'Did you mean "deck"'),
        (("--minimum", "deck=19"), "is not a lighter one"),
        (("--minimum", "deck"), "is not like"),
        (("--minimum", "deck=HP 200x10"), "no member"),
        (("--highest-grade", "S355"), "there is no grade"),
        (("--most-added", "nan"), "is outside 0.5 to 60 mm"),
        (("--catalogue", "none.csv"), "none.csv"),
    ],
)
def test_bad_input_is_told_and_no_file_is_touched(tmp_path, capsys, monkeypatch, flags, message):
    monkeypatch.chdir(tmp_path)
    files = [edited(tmp_path), tmp_path / "other.yaml"]
    files[1].write_text("mine", encoding="utf-8")
    given = [path.read_bytes() for path in files]
    code, printed, told = run(capsys, "ship.yaml", "--out", "new.yaml", "--only", "hull-girder", *flags)
    assert (code, printed) == (2, "") and message in told
    assert [path.read_bytes() for path in files] == given and not (tmp_path / "new.yaml").exists()


def test_a_buckling_bottom_gets_stiffeners_or_plate_and_no_step_to_spare(tmp_path, monkeypatch):
    ship, solved = edited(tmp_path, THIN_BOTTOM, extra=ONE_CASE), []
    assess_parts = midship.sizing.run.assess_parts
    monkeypatch.setattr("midship.sizing.run.assess_parts", lambda *given: solved.append(1) or assess_parts(*given))
    sizing = size(ship, only=["holds"], hold=3, cross_check=False, choices=SizingChoices(thorough=True))
    assert sizing.verdict == "pass" and sizing.amendments.solves == len(solved)
    assert not sizing.amendments.earlier[0].passes
    assert all(
        change.member.startswith("bottom") and "buckling of bottom" in change.because for change in sizing.changes
    )

    # The same steel as plain plating does not do.
    added = sizing.amendments.steel_after - sizing.amendments.steel_before
    plain = SHIP.at("strakes").at(0).at("thickness").write(midship.load_ship(ship), 11 + added / (12 * 7.85e-3))
    assert midship.assess(plain, tmp_path, only=["holds"], hold=3, cross_check=False).verdict == "fail"


def test_only_the_confirmed_ship_is_warned_about(tmp_path, monkeypatch, caplog):
    solved, assess_parts = [], midship.sizing.run.assess_parts

    def warning(*given):
        solved.append(1)
        logging.getLogger("midship.rules.part").warning("Of solve %d", len(solved))
        return assess_parts(*given)

    monkeypatch.setattr("midship.sizing.run.assess_parts", warning)
    size(edited(tmp_path, HEAVY), only=GIRDER)
    assert len(solved) > 2
    assert [message for message in caplog.messages if message.startswith("Of solve")] == [f"Of solve {len(solved)}"]
