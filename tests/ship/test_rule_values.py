"""The user's one file of rule values for all ships."""

import json
import re
import sys
from dataclasses import replace

import pytest

import midship
from midship.api import Options
from midship.cli import main
from midship.design import prepare
from midship.errors import InputError
from midship.output.reuse import ship_digest
from midship.ship.model import Constants
from midship.ship.recalled import RecalledConstants
from midship.ship.rule_values import rule_constants, rule_values, rule_values_path, rule_values_taken, template
from midship.ship.schema import keys_of, walk
from midship.ship.writer import ship_text
from midship.sweep.task import Task, perform
from midship.sweep.variants import variants_of
from tests.ships.tankers import box
from tests.ships.variants import SMALL

STRESS = "hull_girder.constants.midship_stress"
GIRDER = "hull_girder:\n  constants:\n    midship_stress: 175\n"


@pytest.fixture
def file(tmp_path, monkeypatch):
    """The user's file, which does not exist yet."""
    monkeypatch.setenv("MIDSHIP_RULE_VALUES", str(path := tmp_path / "mine" / "values.yaml"))
    path.parent.mkdir()
    return path


def test_a_value_completes_the_ship_and_is_listed_but_never_written(small_ship, file):
    file.write_text(GIRDER + "constants: {lateral_pressure: 0.5}\n")
    design = prepare(small_ship)
    assert design.ship.hull_girder.constants["midship_stress"] == 175
    assert design.ship.hull_girder.constants["end_stress"] == 130
    assert design.ship.constants.lateral_pressure == 0.5
    assert "midship_stress" not in ship_text(design.written)
    listed = [
        (default.key, default.value) for default in design.defaults if default.key.endswith(("_stress", "_pressure"))
    ]
    assert listed == [
        ("constants.lateral_pressure", "0.5 (from values.yaml:4)"),
        (STRESS, "175 MPa (from values.yaml:3)"),
    ]
    assert rule_values_taken(small_ship).path == file


def test_the_ship_files_own_value_wins(small_ship, file):
    file.write_text(GIRDER + "    end_stress: 120\n")
    girder = small_ship.hull_girder
    ship = replace(small_ship, hull_girder=replace(girder, constants=replace(girder.constants, midship_stress=180.0)))
    constants = prepare(ship).ship.hull_girder.constants
    assert (constants["midship_stress"], constants["end_stress"]) == (180, 120)
    assert [given.constant.key for given in rule_values_taken(ship).values] == ["hull_girder.constants.end_stress"]


def test_values_of_the_other_type_of_ship_are_passed_over(small_ship, file):
    file.write_text(
        GIRDER
        + "    flooded_wave: 0.7\nfatigue: {constants: {knee_stress: 99}, knuckle: {constants: {vertical_share: 0.8}}}"
    )
    assert {given.value for given in rule_values_taken(small_ship).values} == {175, 0.7, 99}
    assert {given.value for given in rule_values_taken(box().written).values} == {175, 0.8}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GIRDER.replace("midship_", "midshp_"), ':3: .*unknown key "midshp_stress". Did you mean "midship_stress"?'),
        (GIRDER.replace("175", "1750"), ":3: .*midship_stress 1750 is outside 100 to 235 MPa"),
        (GIRDER.replace("175", ".nan"), ":3: .*is not a number"),
        (GIRDER + "    midship_stress: 180\n", ":4: .*given twice, here and on line 3"),
        (GIRDER + "  shear_route: direct\n", ':4: .*unknown key "shear_route". Remove it'),
        ("\nname: mine\n", ':2: .*unknown key "name". Choose from: constants, hull_girder, fatigue'),
        ("hull_girder: 3\n", ":1: .*hull_girder must hold keys and values: constants"),
        ("- 3\n", ":1: rule values: the file must hold keys and values"),
        ("constants: {roll_angle: 3\n", ":2: not valid YAML"),
    ],
)
def test_a_fault_is_told_with_its_file_and_line(file, text, message):
    file.write_text(text)
    with pytest.raises(InputError, match=re.escape(str(file)) + message):
        midship.load_ship(SMALL)


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "---\n", "fatigue:\n  constants:\n"])
def test_a_file_may_set_nothing(file, text):
    file.write_text(text)
    assert rule_values().values == ()


def test_a_file_that_the_variable_names_must_be_readable(file):
    with pytest.raises(InputError, match=r"values\.yaml: there is no such file, yet MIDSHIP_RULE_VALUES names it"):
        rule_values()
    file.mkdir()
    with pytest.raises(InputError, match=r"values\.yaml: cannot be read"):
        rule_values()


@pytest.mark.parametrize(
    ("platform", "folder"),
    [("linux", "xdg/midship"), ("win32", "roaming/Midship"), ("darwin", "Library/Application Support/Midship")],
)
def test_without_the_variable_the_file_is_in_the_configuration_folder(platform, folder, tmp_path, monkeypatch):
    monkeypatch.delenv("MIDSHIP_RULE_VALUES")
    for name, below in {"HOME": "", "USERPROFILE": "", "XDG_CONFIG_HOME": "xdg", "APPDATA": "roaming"}.items():
        monkeypatch.setenv(name, str(tmp_path / below))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        path, absent = rule_values_path(), rule_values()
        path.parent.mkdir(parents=True)
        path.write_text(GIRDER)
        present = rule_values()
    assert path == tmp_path / folder / "rule-values.yaml"
    assert (len(absent.values), len(present.values)) == (0, 1)


def test_every_constant_of_the_ship_file_can_be_set(small_ship):
    groups = [item for item in walk(small_ship) if isinstance(item, RecalledConstants | Constants)]
    keys = {f"{getattr(group, 'place', 'constants')}.{spec.key}" for group in groups for spec in keys_of(group)}
    assert keys == {constant.key for constant in rule_constants()}


def test_the_template_sets_nothing_until_its_lines_are_uncommented(small_ship, file):
    file.write_text(template(), encoding="utf-8")
    assert rule_values().values == ()
    before = prepare(small_ship).ship
    file.write_text(re.sub(r"(?m)^( +)# ", r"\1", template()), encoding="utf-8")
    formulae = {constant.key for constant in rule_constants()} - {given.constant.key for given in rule_values().values}
    assert formulae == {"constants.lateral_pressure", "constants.roll_angle"}
    for old, new in zip(walk(before), walk(prepare(small_ship).ship), strict=True):
        if isinstance(old, RecalledConstants):
            assert [new[spec.name] for spec in keys_of(new)] == pytest.approx([old[spec.name] for spec in keys_of(old)])


def test_stored_work_is_reused_only_with_the_same_values(small_ship, file):
    digests = []
    for text in ("", "# a comment\n", GIRDER, GIRDER.replace("175", "176")):
        file.write_text(text)
        digests.append(ship_digest(small_ship))
    assert digests[0] == digests[1]
    assert len(set(digests)) == 3


def test_a_sweeps_worker_uses_the_values_of_the_user_and_not_its_own(file):
    def results(variant):
        outcome = perform(Task(variant.files, Options(only=("hull-girder",)), "nothing", "variant"))
        assert outcome.status == "assessed", outcome.message
        return outcome.files["results.json"].decode(), outcome.files["report.html"].decode()

    file.write_text("")
    (without,) = variants_of(SMALL, {})
    file.write_text(GIRDER)
    (with_value,) = variants_of(SMALL, {})
    assert without.content != with_value.content
    file.write_text("faulty: on this worker")
    (before, _), (after, report) = results(without), results(with_value)
    assert "175 MPa (from rule-values.yaml:3)" in report
    pairs = zip(json.loads(before)["checks"], json.loads(after)["checks"], strict=True)
    growth = max(new["utilisation"] / old["utilisation"] for old, new in pairs if old["utilisation"])
    assert growth == pytest.approx(190 / 175, rel=1e-3)


def test_the_command_shows_the_values_and_never_overwrites(file, capsys):
    file.parent.rmdir()
    assert main(["rule-values", "--write"]) == 0
    assert file.read_text(encoding="utf-8") == template()
    file.write_text(GIRDER)
    assert main(["rule-values", "--write"]) == 2
    assert "exists already" in capsys.readouterr().err
    assert file.read_text() == GIRDER
    assert main(["rule-values"]) == 0
    shown = capsys.readouterr().out
    assert f"{file} sets 1 of" in shown
    assert re.search(r"midship_stress +line 3 +175 MPa .*CSR-BC Ch 5 Sec 1 \[3.1.1\]", shown)
    assert re.search(r"end_stress +default +130 MPa", shown)
