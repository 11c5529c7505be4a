"""What a viewer reads back must be what the assessment found."""

import copy
import json
import math
from dataclasses import replace

import numpy as np
import pytest

from midship.errors import InputError
from midship.rules.lr_sda_2004.holds.part import HoldsResult, hold_models
from midship.viewing.colouring import SET_APART, UNCHECKED, colouring, deflected
from midship.viewing.saved import SavedCheck, SavedRun, utilisation_text
from midship.viewing.saving import save_assessment
from midship.viewing.sight import clear_view

FAILING = {"1.0 – 1.2", "> 1.2"}


def saved(assessment, folder):
    save_assessment(assessment, "of a ship", {"report.html": "σ".encode()}, folder / "run.npz")
    return SavedRun(folder / "run.npz")


def with_tables(assessment, tables):
    """The ore hold alone, with other checks."""
    result = hold_models(assessment)[1]
    result = replace(result, checks=replace(result.checks, tables=tuple(tables)))
    holds = replace(assessment.part(HoldsResult), models=(result,), checks=result.checks.assessed)
    return replace(assessment, parts=(holds,))


def labels(colours):
    return np.array([band.label for band in colours.bands])[colours.band]


@pytest.fixture(scope="module")
def run(small_assessment, tmp_path_factory):
    return saved(small_assessment, tmp_path_factory.mktemp("saved"))


@pytest.fixture
def ore(run, small_assessment):
    return run.model("hold 3"), hold_models(small_assessment)[1]


def test_verdict_checks_and_files_come_back(run, small_assessment):
    assert (run.verdict, run.ship, run.fingerprint) == (small_assessment.verdict, "Small", "of a ship")
    assert run.not_run == small_assessment.not_run
    assert [model.name for model in run.models] == ["hold 2", "hold 3", "hold 4"]
    assert run.file("report.html").decode() == "σ"
    for found, check in zip(run.checks, small_assessment.checks, strict=True):
        for name in ("kind", "member", "case", "utilisation", "passes", "inputs", "unconfirmed"):
            assert getattr(found, name) == getattr(check, name)
        assert found.element == (check.element if check.element >= 0 else None)


def test_every_element_shows_the_check_that_the_assessment_works_out(ore):
    model, result = ore
    expected = {}
    for table in result.checks.tables:
        checks = result.checks.work_out(table, np.arange(len(table.elements)))
        for element, place in zip(table.covered.tolist(), table.place_of_covered.tolist(), strict=True):
            expected.setdefault((element, table.kind), []).append(checks[place])
    found = {(index, check.kind): check for index in range(len(model.part)) for check in model.checks_at(index)}
    assert found.keys() == expected.keys()
    for key, check in found.items():
        worst = max(expected[key], key=lambda check: check.utilisation)
        assert check.utilisation == pytest.approx(worst.utilisation, abs=1e-9)
        for name in ("member", "clause", "quantity", "case", "arrangement", "element", "unconfirmed", "passes"):
            assert getattr(check, name) == getattr(worst, name)
        assert check.set_apart == result.checks.beside_supports[worst.element]
        assert [step.name for step in check.inputs] == [step.name for step in worst.inputs]
        assert all(
            math.isclose(a.value, b.value, rel_tol=1e-6, abs_tol=1e-9)
            for a, b in zip(check.inputs, worst.inputs, strict=True)
        )


def test_fields_of_each_case_come_back(ore):
    model, result = ore
    for index, case in enumerate(result.cases):
        assert model.stress(index) == pytest.approx(result.stresses.combined(index), abs=0.01)
        assert np.abs(model.stress(index, combined=False) - result.stresses.local(index)).max() < 0.01
        moved = case.displacements + case.corrected_moment * result.unit_bending
        assert np.abs(model.displacement(index) - moved).max() < 0.002
        for kind, field in result.checks.utilisation.items():
            assert np.abs(np.nan_to_num(model.utilisation(kind, index)) - field[index]).max() <= 0.001


@pytest.mark.parametrize(
    ("utilisation", "fails", "text"), [(1 + 1e-9, True, "1.001"), (1 - 1e-9, False, "1.000"), (900, True, "900.000")]
)
def test_colour_and_text_agree_with_the_verdict_at_the_limit(small_assessment, tmp_path, utilisation, fails, text):
    worst = hold_models(small_assessment)[1].checks.assessed[0]
    scale = worst.utilisation / utilisation
    tables = (replace(table, limit=table.limit * scale) for table in hold_models(small_assessment)[1].checks.tables)
    run = saved(with_tables(small_assessment, tables), tmp_path)
    shown = labels(colouring(run.models[0], "utilisation"))
    assert run.verdict == ("fail" if fails else "pass")
    assert (shown[worst.element] in FAILING) == fails == bool(FAILING & set(shown))
    assert all(shown[check.element] in FAILING for check in run.checks if not check.passes)
    assert run.models[0].checks_at(worst.element)[0].passes != fails
    assert utilisation_text(run.checks[0].utilisation) == text


@pytest.mark.parametrize("field", ["utilisation", "stress", "buckling", "von Mises", "σ1"])
def test_elements_beside_the_supports_never_take_a_colour_of_the_scale(ore, field):
    model, result = ore
    colours = colouring(model, field)
    assert result.checks.beside_supports.sum() > 100
    assert set(labels(colours)[result.checks.beside_supports]) == {SET_APART.label}
    assert np.isnan(colours.values[result.checks.beside_supports]).all()


def test_an_element_without_a_criterion_does_not_look_like_a_pass(ore, run):
    model, result = ore
    judged = ~result.checks.beside_supports
    stiffener = model.of_part(lambda part: part.group == "Longitudinals and stiffeners") & judged
    assert set(labels(colouring(model, "buckling"))[stiffener]) == {UNCHECKED.label}
    # SDA Table 2.5.1(a) holds the floors to no limit in Bal.4.
    ballast = run.model("hold 4")
    floors = ballast.of_part(lambda part: part.group == "Double bottom floors") & ~ballast.beside_supports
    case = [case.name for case in ballast.cases].index("Bal.4")
    assert set(labels(colouring(ballast, "utilisation", case))[floors]) == {UNCHECKED.label}


def test_each_element_lies_within_the_range_of_its_band(ore):
    model, result = ore
    stress = np.array([result.stresses.combined(index) for index in range(len(result.cases))])
    first, second, shear = np.moveaxis(stress, -1, 0)
    expected = {
        ("von Mises", None): np.sqrt(first**2 + second**2 - first * second + 3 * shear**2).max(axis=0),
        ("σ1", 0): first[0],
        ("σ2", 2): second[2],
        ("τ", 1): shear[1],
        ("thickness", None): result.model.mesh.of_part(lambda part: part.thickness),
        ("utilisation", None): result.checks.envelope,
    }
    for (field, case), values in expected.items():
        shown = labels(colouring(model, field, case))
        for label in set(shown) - {SET_APART.label, UNCHECKED.label}:
            ends = [float(number) for number in label.replace("−", "-").split()[::2]]
            slack = 0.001 if field == "utilisation" else 0.02
            assert ends[0] - slack <= values[shown == label].min() <= values[shown == label].max() <= ends[-1] + slack


def test_deflection_is_magnified_by_the_stated_factor(ore):
    model, result = ore
    nodes, scale, peak = deflected(model, 0, False, 1.0)
    true = result.cases[0].displacements
    assert peak == pytest.approx(np.linalg.norm(true, axis=1).max(), rel=1e-3)
    assert np.abs((nodes - model.nodes) * 1000 / scale - true).max() < 0.002


def test_a_floor_is_seen_by_hiding_the_plating_round_it(ore):
    model, _ = ore
    floors = np.flatnonzero(model.of_part(lambda part: part.member == "floor"))
    middle = model.nodes.mean(axis=0)[0]
    element = int(floors[np.linalg.norm(model.centres[floors] - (middle, 2.5, 0.6), axis=1).argmin()])
    direction, hidden = clear_view(model, element)
    assert abs(direction[0]) > 0.4
    assert hidden & {"Bottom shell, inner bottom and hopper slope", "Double bottom girders"}
    assert "Double bottom floors" not in hidden
    deck = np.flatnonzero(model.of_part(lambda part: part.member == "deck"))
    assert clear_view(model, int(deck[model.centres[deck, 1].argmax()]))[1] == frozenset()


def test_a_check_without_an_element_can_be_listed():
    written = {"kind": "section-modulus", "member": "deck", "case": "", "clause": "S11", "quantity": "Z", "unit": "m³"}
    check = SavedCheck.from_json(
        written | {"value": 5, "limit": 4, "utilisation": 1.25, "passes": False, "element": -1, "added_later": 1}
    )
    assert (check.element, check.location_m, check.passes) == (None, None, False)


def test_damaged_pickled_or_newer_data_is_refused(tmp_path):
    path = tmp_path / "run.npz"
    path.write_bytes(b"PK\x03\x04 and no more")
    with pytest.raises(InputError, match="cannot be read"):
        SavedRun(path)
    np.savez(path, about=np.array([{"format": 1}], dtype=object))
    with pytest.raises(InputError, match="allow_pickle=False"):
        SavedRun(path)
    np.savez(path, about=np.frombuffer(json.dumps({"format": 99, "midship": "7.0"}).encode(), np.uint8))
    with pytest.raises(InputError, match=r"Midship 7\.0\. Update"):
        SavedRun(path)


def test_the_way_to_see_an_element_does_not_depend_on_the_size_of_the_mesh(ore):
    model, _ = ore
    element = int(np.flatnonzero(model.of_part(lambda part: part.member == "floor"))[40])
    tiny = copy.copy(model)
    tiny.nodes = model.nodes / 64
    assert clear_view(tiny, element)[1] == clear_view(model, element)[1] != frozenset()
