"""Strengthen in the real FreeCAD, on a small ship whose hull girder is too weak."""

import sys

import pytest

import midship
from midship.errors import InputError
from tests.ships.variants import edited
from tests.workbench.remote_window import RemoteWindow

GIRDER = ["hull-girder"]
HEAVY = ("hogging: 100_000", "hogging: 480_000")


@pytest.fixture
def api(freecad, monkeypatch):
    from midship.workbench import api

    monkeypatch.setenv("MIDSHIP_PYTHON", sys.executable)
    return api


def test_the_changes_are_one_step_of_undo_and_come_with_current_results(freecad, api, document, tmp_path):
    (tmp_path / "yard.csv").write_text("profile\nFB 250x20\n", encoding="utf-8")
    ship_object = api.open_ship_file(edited(tmp_path, HEAVY, extra="sizing: {catalogue: yard.csv}\n"), document)
    given, steps, heard = api.ship_of(ship_object), document.UndoNames, []
    proposal = api.strengthen(document, only=GIRDER, progress=lambda stage, done: heard.append(stage))
    assert heard and proposal.changes and not proposal.blocking
    assert (api.ship_of(ship_object), document.UndoNames, document.getObject("MidshipResults")) == (given, steps, None)

    proposal.apply()
    stronger, run = api.ship_of(ship_object), api.results(document)
    assert document.UndoNames == ["Strengthen", *steps]
    assert "Proposed amendments" in run.file("report.html").decode()
    api.save_ship_file(ship_object, tmp_path / "new.yaml")
    assert "catalogue: yard.csv" in (tmp_path / "new.yaml").read_text(encoding="utf-8")
    before, after = (midship.assess(file, tmp_path / "out", only=GIRDER) for file in (given, tmp_path / "new.yaml"))
    assert (before.verdict, after.verdict, run.verdict) == ("fail", "pass", "pass")
    assert [check.utilisation for check in run.checks] == pytest.approx([check.utilisation for check in after.checks])
    steel = [before.steel_per_metre, after.steel_per_metre]
    assert [proposal.steel_before, proposal.steel_after] == pytest.approx(steel)

    document.undo()
    assert api.ship_of(ship_object) == given and api.is_stale(document)
    document.redo()
    assert api.ship_of(ship_object) == stronger and not api.is_stale(document)
    document.saveAs(str(tmp_path / "ship.FCStd"))
    freecad.closeDocument(document.Name)
    assert api.results(freecad.openDocument(str(tmp_path / "ship.FCStd"))).verdict == "pass"
    with pytest.raises(InputError, match="closed"):
        proposal.apply(overwrite=True)


def test_a_blocked_pass_is_told_and_an_edit_during_the_run_is_dropped_only_on_request(api, document, tmp_path):
    low = ("hogging: 100_000, sagging: 90_000", "hogging: 30_000, sagging: 30_000")
    api.open_ship_file(edited(tmp_path, low), document)
    (deck,) = document.getObjectsByLabel("deck")

    def edit(*_):
        deck.Thickness = 30

    proposal = api.strengthen(document, only=GIRDER, progress=edit)
    document.recompute()
    assert not proposal.changes and "no steel cures" in proposal.blocking[0]["why"]
    with pytest.raises(InputError, match="has changed since"):
        proposal.apply()
    assert deck.Thickness == 30 and not document.getObject("MidshipResults")
    proposal.apply(overwrite=True)
    assert deck.Thickness == 18 and api.results(document).verdict == "fail"
    document.undo()
    assert deck.Thickness == 30


def test_the_window_shows_the_proposal_warns_of_an_edit_and_applies_it(tmp_path):
    with RemoteWindow(tmp_path / "home") as window:
        window.run(
            f"""
            from midship.workbench import api
            Gui.activateWorkbench("MidshipWorkbench")
            document = api.open_ship_file({str(edited(tmp_path, HEAVY))!r}).Document
            panel().parts.choose("hull-girder")
            steps = document.UndoNames
            """,
            timeout=120,
        )
        window.wait_for('tool_button("Midship_Strengthen").isEnabled()')
        start = 'Gui.runCommand("Midship_Strengthen"); settle(0.2); shown = panel().runner.isVisible()'
        assert window.run(f"{start}; panel().cancel.click(); settle(); shown")
        assert window.run('panel().starter.isVisible() and not widget("MidshipProposal")')
        window.wait_for('tool_button("Midship_Strengthen").isEnabled()')
        window.click('middle_of(tool_button("Midship_Strengthen"))')
        window.run('api.switch_case(document, "Mp.2", False)')
        window.wait_for('bool(dialog := widget("MidshipProposal"))')
        window.run(f"screen().save({str(tmp_path / 'proposal.png')!r})")
        verdict, text = window.run("dialog.verdict.text(), dialog.details.toPlainText()")
        assert "PASS" in verdict and "Not run: No hold" in verdict and "t/m after" in text
        changes = window.run("dialog.proposal.changes")
        assert changes and all(cell in text for change in changes for cell in change)
        state = "settle(); dialog.warning.isVisible(), dialog.apply.text()"
        assert window.run(state) == [True, "Apply, and drop my edits"]
        assert window.run(f"document.undo(); {state}") == [False, "Apply"]

        window.click("middle_of(dialog.apply)")
        window.wait_for('panel().results_page.headline.text().startswith("PASS")')
        assert window.run('document.UndoNames == ["Strengthen", *steps] and not api.is_stale(document)')
        assert window.run("document.undo(); settle(); panel().results_page.headline.text()") == "STALE: no verdict"
        assert window.run("report_view()") == ""
