"""The macro API in FreeCAD without its window, on the real gmsh and CalculiX."""

import json
import os
import runpy
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

import midship
from midship.errors import InputError, MidshipError, SolverError
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.ship.model import Case
from midship.ship.spectral import Spectral
from tests.viewing.processes import eventually, solving_in, working_in
from tests.workbench.conftest import FREECAD

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def api(freecad):
    from midship.workbench import api

    return api


@pytest.fixture(autouse=True)
def child_python(monkeypatch):
    monkeypatch.setenv("MIDSHIP_PYTHON", sys.executable)


@pytest.fixture(scope="module")
def assessed_file(freecad, api, small_ship, tmp_path_factory):
    """A saved document: the small ship with Mp.2 switched off, assessed in hold 3. Its other files are in `out`."""
    folder, document, heard = tmp_path_factory.mktemp("assessed"), freecad.newDocument("Assessed"), []
    api.add_ship(document, small_ship)
    api.generate_load_cases(document)
    api.switch_case(document, "Mp.2", False)
    api.choose_path("python", sys.executable)
    try:
        api.assess(document, 3, only=["holds"], out=folder / "out", progress=lambda stage, done: heard.append(done))
    finally:
        api.choose_path("python", "")
    assert heard == sorted(heard)
    assert len(set(heard)) > 2
    document.saveAs(str(folder / "assessed.FCStd"))
    freecad.closeDocument(document.Name)
    return folder / "assessed.FCStd"


@pytest.fixture
def assessed(freecad, document, assessed_file):
    reopened = freecad.openDocument(str(assessed_file))
    reopened.UndoMode = 1
    return reopened


def by_label(document, label):
    (found,) = document.getObjectsByLabel(label)
    return found


def test_reopened_results_are_those_of_the_command_line(api, assessed, assessed_file, small_assessment, tmp_path):
    run = api.results(assessed)
    written = json.loads((assessed_file.parent / "out" / "results.json").read_text())
    assert run.verdict == written["verdict"]
    assert [check.utilisation for check in run.checks] == [check["utilisation"] for check in written["checks"]]
    worst = max(check.utilisation for check in hold_models(small_assessment)[1].checks.assessed if check.case != "Mp.2")
    of_the_model = (check for check in run.checks if check.kind in ("stress", "buckling"))
    assert next(of_the_model).utilisation == pytest.approx(worst, rel=1e-4)
    api.save_report(assessed, tmp_path / "report.html")
    assert (tmp_path / "report.html").read_bytes() == (assessed_file.parent / "out" / "report.html").read_bytes()


def test_a_case_that_is_off_is_not_solved_and_is_reported(api, assessed):
    run = api.results(assessed)
    assert [case.label for case in run.models[0].cases] == [case.label for case in api.load_cases(assessed, 3)]
    assert "Mp.2" not in [case.name for case in run.models[0].cases]
    assert ("load-case", "Mp.2 was switched off.") in run.not_run
    assert "Mp.2 was switched off" in run.file("report.html").decode()


def test_an_edit_makes_results_stale_and_undo_makes_them_current(api, assessed, tmp_path):
    holder = assessed.MidshipResults
    assessed.openTransaction("edit")
    by_label(assessed, "deck").Thickness = 9
    assert api.is_stale(assessed)
    assessed.recompute()
    assessed.commitTransaction()
    assert (holder.Stale, holder.Label) == (True, "STALE: Results, hold 3")
    with pytest.raises(InputError, match="stale"):
        api.results(assessed)
    api.save_report(assessed, tmp_path / "report.html")
    assert "STALE" in (tmp_path / "report.html").read_text().partition("<body>")[2][:200]
    assessed.undo()
    assert (api.is_stale(assessed), holder.Stale, holder.Label) == (False, False, "Results, hold 3")
    assessed.redo()
    assert holder.Stale


def test_stale_results_are_still_stale_after_save_as_and_reopening(freecad, api, assessed, tmp_path):
    api.switch_case(assessed, "Mp.2", True)
    assessed.saveAs(str(tmp_path / "edited.FCStd"))
    freecad.closeDocument(assessed.Name)
    reopened = freecad.openDocument(str(tmp_path / "edited.FCStd"))
    assert api.is_stale(reopened)
    assert api.results(reopened, allow_stale=True).checks
    api.switch_case(reopened, "Mp.2", False)
    assert not api.is_stale(reopened)


def test_results_without_their_ship_are_stale(api, assessed):
    assessed.removeObject(api.find_ship(assessed).Name)
    assert api.is_stale(assessed)


def test_a_document_that_lacks_a_later_property_gains_it(freecad, api, assessed, tmp_path):
    assessed.MidshipResults.removeProperty("Made")
    assessed.saveAs(str(tmp_path / "earlier.FCStd"))
    freecad.closeDocument(assessed.Name)
    reopened = freecad.openDocument(str(tmp_path / "earlier.FCStd"))
    assert "Made" in reopened.MidshipResults.PropertiesList
    assert api.results(reopened).checks


def test_a_document_with_results_of_the_first_format_opens_whole(freecad, api, document, tmp_path):
    """The small ship with hold 3 in two cases. The figures are those that it was saved with."""
    saved = shutil.copy(Path(__file__).parent / "documents" / "format-1-results.FCStd", tmp_path)
    opened = freecad.openDocument(str(saved))
    opened.recompute()
    run = api.results(opened)
    (model,), worst = run.views, run.checks[0]
    assert (run.verdict, run.ran, len(run.checks), len(model.part)) == ("pass", ("holds",), 172, 4615)
    assert (worst.member, worst.utilisation) == ("side girder", pytest.approx(0.816969))
    assert model.checks_at(worst.element)[0].utilisation == pytest.approx(0.816969)
    assert [case.name for case in model.cases] == ["Homo.1", "Alt.1H"]
    assert model.stress(1).shape == (4615, 3)
    assert (run.plots, run.fatigue, run.first_view) == ((), (), model)
    assert "side girder" in run.file("report.html").decode()
    assert not by_label(opened, "Bal.1 (off)").Active
    by_label(opened, "deck").Thickness = 19
    assert api.is_stale(opened)


def test_the_hull_girder_alone_needs_no_other_program(api, document, small_ship, monkeypatch):
    monkeypatch.setenv("MIDSHIP_CCX", "/nowhere/ccx")
    monkeypatch.setenv("MIDSHIP_GMSH", "/nowhere/gmsh")
    api.add_ship(document, small_ship)
    run = api.assess(document, only=["hull-girder"])
    assert (run.models, run.ran, document.MidshipResults.Label) == ((), ("hull-girder",), "Results, hull girder")
    assert {"section-modulus", "inertia"} <= {check.kind for check in run.checks}
    assert {"holds", "fine-mesh", "fatigue"} <= {kind for kind, _ in run.not_run}
    assert any("trims" in warning for warning in run.warnings)
    with pytest.raises(InputError, match='Did you mean "fatigue"'):
        api.assess(document, only=["fatige"])
    with pytest.raises(InputError, match="nothing would be checked"):
        api.assess(document, only=[])


def test_a_hold_that_is_asked_for_alone_is_shown_with_its_own_moment(api, assessed):
    def moments(cases):
        return [case.moment for case in cases]

    solved = json.loads(api.results(assessed).file("results.json"))["models"][0]["cases"]
    alone = moments(api.load_cases(assessed, 3, alone=True))
    assert alone == pytest.approx(
        [variant["moment_knm"] for case in solved for variant in (case, *case["other_arrangements"])]
    )
    assert alone != moments(api.load_cases(assessed, 3))


def test_a_fine_mesh_place_and_the_spectral_analysis_are_steps_of_undo(api, assessed):
    ship_object = api.find_ship(assessed)
    start = api.ship_of(ship_object).particulars.holds_start
    with pytest.raises(InputError, match="outside the holds"):
        api.add_fine_mesh_place(assessed, (start + 200, 4, 1.2))
    for _ in range(2):
        api.add_fine_mesh_place(assessed, (50, 4, 1.2))
    assert [(place.x, place.y, place.z) for place in api.ship_of(ship_object).fine_mesh.places] == [(50, 4, 1.2)]
    api.switch_spectral(assessed, True)
    assert api.ship_of(ship_object).spectral == Spectral()
    assessed.undo()
    assert api.ship_of(ship_object).spectral is None
    api.set_ship(ship_object, replace(api.ship_of(ship_object), spectral=Spectral(panels=20)))
    with pytest.raises(InputError, match="settings of its own"):
        api.switch_spectral(assessed, False)


@pytest.mark.parametrize("ending", ["cancel", "close"])
def test_cancel_and_closing_leave_no_process(freecad, api, assessed, ending):
    job = api.start_assessment(assessed, 2, only=["holds"])
    with pytest.raises(InputError, match="under way"):
        api.start_assessment(assessed, 2)
    eventually(lambda: solving_in(job.run.folder))
    if ending == "cancel":
        job.cancel()
        assert [model.name for model in api.results(assessed).models] == ["hold 3"]
    else:
        freecad.closeDocument(assessed.Name)
    eventually(lambda: not working_in(job.run.folder), seconds=1)
    assert not job.run.folder.exists()
    with pytest.raises(MidshipError, match="cancelled"):
        job.wait()


def test_without_ccx_assess_says_what_to_install_and_mesh_works(api, assessed, small_assessment, monkeypatch):
    monkeypatch.setenv("MIDSHIP_CCX", "/nowhere/ccx")
    with pytest.raises(SolverError, match=r"Debian 12 or Ubuntu: apt install calculix-ccx; on Debian 13, \./run"):
        api.assess(assessed, 3)
    assert api.results(assessed).checks
    mesh = api.mesh(assessed, 3)
    assert mesh.verdict is None
    assert (mesh.models[0].shells == hold_models(small_assessment)[1].model.mesh.model.shells).all()


def test_programs_are_found_in_order(freecad, api, monkeypatch, tmp_path):
    from midship.workbench.analysis.programs import find

    own, variable, fem = (Path(shutil.copy("/bin/true", tmp_path / name)) for name in ("own", "variable", "fem"))
    settings = freecad.ParamGet("User parameter:BaseApp/Preferences/Mod/Fem/Ccx")
    monkeypatch.delenv("MIDSHIP_CCX", raising=False)
    try:
        settings.SetString("ccxBinaryPath", str(fem))
        assert find("ccx") == fem
        settings.SetBool("UseStandardCcxLocation", True)
        assert find("ccx") == Path(shutil.which("ccx"))
        monkeypatch.setenv("MIDSHIP_CCX", str(variable))
        assert find("ccx") == variable
        api.choose_path("ccx", str(own))
        assert find("ccx") == own
        own.unlink()
        with pytest.raises(SolverError, match="not a program"):
            find("ccx")
    finally:
        settings.Clear()
        api.choose_path("ccx", "")
    monkeypatch.delenv("MIDSHIP_PYTHON")
    assert os.access(find("python"), os.X_OK)


def test_load_cases_follow_the_notation(api, document, small_ship):
    ship_object = api.add_ship(document, small_ship)
    names = [case.CaseName for case in api.generate_load_cases(document).Cases]
    assert {"Homo.1", "Mp.3B", "Alt.1H", "Alt.2H", "Bal.4", "Har.3"} <= set(names)
    holds = tuple(replace(hold, alternate=0.0, kind=hold.kind.replace("ore", "empty")) for hold in small_ship.holds)
    api.set_ship(ship_object, replace(small_ship, notation="BC-B no MP", holds=holds))
    names = [case.CaseName for case in api.generate_load_cases(document).Cases]
    assert names == ["Homo.1", "Homo.2", "Bal.1", "Bal.2", "Bal.3", "Bal.4", "Har.1", "Har.2"]
    assert not document.getObjectsByLabel("Alt.1H")


def test_a_case_is_switched_in_the_tree_and_undone(api, document, small_ship):
    own = Case(name="own", hold=3, draught=5.0, still_water_moment=50_000.0)
    ship_object = api.add_ship(document, replace(small_ship, cases=(own,)))
    api.generate_load_cases(document)
    case = by_label(document, "Homo.2")
    document.openTransaction("switch")
    case.Active = False
    document.recompute()
    document.commitTransaction()
    assert (api.ship_of(ship_object).skipped_cases, case.Label) == (("Homo.2",), "Homo.2 (off)")
    document.undo()
    assert (api.ship_of(ship_object).skipped_cases, case.Active) == ((), True)
    assert api.load_cases(document, 3)[-1].name == "own"
    api.switch_case(document, "own", False)
    assert api.load_cases(document, 3)[-1].name != "own"
    with pytest.raises(InputError, match=r'Did you mean "Homo\.1"'):
        api.switch_case(document, "Homo1", False)


def test_package_xml_is_read_by_freecad(freecad):
    package = freecad.Metadata(str(ROOT / "package.xml"))
    (workbench,) = package.Content["workbench"]
    assert (package.Name, package.Version, workbench.Classname) == ("Midship", midship.__version__, "MidshipWorkbench")
    assert (ROOT / package.Icon).is_file()
    assert (ROOT / package.License[0]["file"]).is_file()


def test_the_addon_manager_may_install_every_dependency(freecad):
    """That of FreeCAD 0.20 minds the case of the names."""
    allowed = (FREECAD / "Mod" / "AddonManager" / "ALLOWED_PYTHON_PACKAGES.txt").read_text(encoding="utf-8")
    (workbench,) = freecad.Metadata(str(ROOT / "package.xml")).Content["workbench"]
    assert workbench.Depend and {dependency["package"] for dependency in workbench.Depend} <= set(allowed.split())


def test_the_translation_template_gathers_commands_and_tooltips():
    template = runpy.run_path(str(ROOT / "resources" / "translations" / "extract.py"))["template"]()
    assert {"Assess", "Von Mises stress", "Rule length"} <= {
        source.text for source in ElementTree.fromstring(template).iter("source")
    }
