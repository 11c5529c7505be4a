"""What was released still works. The keys of whole assessments are held in tests/snapshot, which has the runs."""

import dataclasses
import json

import pytest

import midship
from tests.released import record
from tests.released.record import SHIPS, lost, run

EXAMPLES = ("panamax", "double-side", "bulker-242", "vlcc")
CHECK_ATTRIBUTES = ("kind", "member", "group", "model", "case", "arrangement", "clause", "quantity", "value", "limit")
CHECK_ATTRIBUTES += ("unit", "utilisation", "element", "confirmed")


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", [*EXAMPLES, "small", "short_tanks", "box_tanker"])
def test_a_released_ship_file_gets_a_verdict(name):
    code, output = run("assess", SHIPS / f"{name}.yaml", "--only", "hull-girder", "--out", "out", "--json")
    assert code in (0, 1)
    kinds = {check["kind"] for check in json.loads(output)["checks"]}
    assert kinds >= {"section-modulus", "inertia", "hull-shear"}
    assert "ultimate" in kinds or name == "small"  # which is shorter than 150 m


@pytest.mark.parametrize("kind", EXAMPLES)
def test_new_writes_each_released_kind_of_ship(kind):
    assert run("new", kind, "ship.yaml")[0] == 0
    assert midship.load_ship("ship.yaml").name == midship.load_ship(SHIPS / f"{kind}.yaml").name


@pytest.mark.parametrize("name", record.JSON_COMMANDS)
def test_a_command_writes_its_released_keys(name):
    assert lost(name, record.command_keys(name)) == []


@pytest.mark.parametrize(
    ("name", "facts"),
    [
        ("sweep", record.sweep_columns),
        ("flags", record.flags),
        ("python", record.python_names),
        ("macros", record.macro_names),
        ("ship-fields", record.ship_fields),
    ],
)
def test_no_released_name_is_lost(name, facts):
    assert lost(name, facts()) == []


def test_the_result_has_the_attributes_that_the_json_has_as_keys(tmp_path):
    ship = dataclasses.replace(midship.load_ship(SHIPS / "small.yaml"), name="Changed")
    fractions = []
    assessment = midship.assess(
        ship,
        "out",
        only=["hull-girder"],
        hold=3,
        solver="once",
        cross_check=False,
        full_breadth=False,
        cache=False,
        progress=lambda stage, fraction: fractions.append(fraction),
    )
    written = json.loads((tmp_path / "out" / "results.json").read_text(encoding="utf-8"))
    assert (assessment.verdict, written["ship"]["name"]) == (written["verdict"], "Changed")
    assert fractions and written["checks"] and written["not_run"]
    assert [{"kind": gap.kind, "reason": gap.reason} for gap in assessment.not_run] == [
        {"kind": gap["kind"], "reason": gap["reason"]} for gap in written["not_run"]
    ]
    for check, keys in zip(assessment.checks, written["checks"], strict=True):
        assert {name: getattr(check, name) for name in CHECK_ATTRIBUTES} == {
            name: keys[name] for name in CHECK_ATTRIBUTES
        }
        assert list(check.location_m) == pytest.approx(keys["location_m"], abs=1e-3)
        assert list(check.unconfirmed) == keys["unconfirmed"]
        assert len(check.inputs) >= len(keys["inputs"])


def test_sizing_gives_the_released_attributes(tmp_path):
    from midship.sizing import size

    assert size is midship.size
    sizing = size(midship.load_ship(SHIPS / "short_tanks.yaml"), "stronger.yaml", only=["hull-girder"])
    assert sizing.verdict == sizing.assessment.verdict == sizing.summary()["verdict"]
    assert sizing.changes and bool(sizing.blocking) == (sizing.verdict == "fail")
    assert (tmp_path / "stronger.yaml").read_text(encoding="utf-8") == sizing.text
    assert sizing.ship.strakes == midship.load_ship("stronger.yaml").strakes


def test_bad_input_raises_the_released_error(tmp_path):
    text = (SHIPS / "small.yaml").read_text(encoding="utf-8")
    (tmp_path / "bad.yaml").write_text(text.replace("breadth: 14", "breadth: wide"), encoding="utf-8")
    with pytest.raises(midship.InputError) as raised:
        midship.load_ship("bad.yaml")
    assert "breadth" in raised.value.problems[0]
    assert issubclass(midship.InputError, midship.MidshipError)
    assert issubclass(midship.SolverError, midship.MidshipError)


def test_the_released_example_of_ultimate_strength():
    from midship.design import prepare
    from midship.section.girder import girder_section
    from midship.section.ultimate import ultimate_strength

    ship = prepare(midship.load_ship(SHIPS / "bulker-242.yaml")).ship
    strength = ultimate_strength(girder_section(ship), ship.hull_girder.ultimate)

    checks = midship.assess(SHIPS / "bulker-242.yaml", "out", only=["hull-girder"]).checks
    for sense in ("hogging", "sagging"):
        collapse = getattr(strength, sense)
        limits = [check.limit for check in checks if check.quantity == f"ultimate {sense} moment"]
        assert collapse.moment / 1.1 == pytest.approx(max(limits))  # γR of CSR-BC Ch 5 Sec 2
        assert len(collapse.curvatures) == len(collapse.moments) == len(collapse.neutral_axes) > 1
        assert len(collapse.order) == len(collapse.mode) > 1


def test_the_released_example_of_hold_mass_curves():
    from midship.design import prepare
    from midship.loads.hold_mass import hold_mass_curves

    curves = hold_mass_curves(prepare(midship.load_ship(SHIPS / "bulker-242.yaml")))
    least, greatest = curves.of(3).limits([10, 12, 16])
    assert [low < high for low, high in zip(least, greatest, strict=True)] == [True] * 3
    assert curves.of(3).allows((least[0] + greatest[0]) / 2, draught=10)
    assert not curves.of(3, 4).allows(400_000, draught=9, harbour=True)
