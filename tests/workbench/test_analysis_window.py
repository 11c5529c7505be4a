"""From New Ship through Assess to picking an element, with a real mouse in a real window.

The tests share one window and one assessment. Each fails on anything that appears in the Report view.
"""

import zipfile
from itertools import takewhile

import pytest

from tests.viewing.processes import eventually, solving_in, working_in
from tests.workbench.remote_window import RemoteWindow

STALE_BANNER, FAILING = "#b45309", ("#e8261c", "#96004b")


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    """A 90 m ship with too thin an inner bottom. Short holds and two load cases keep it quick."""
    with RemoteWindow(tmp_path_factory.mktemp("window") / "home") as window:
        assert "midship" not in window.run("start_up_report").lower()
        window.run('Gui.activateWorkbench("MidshipWorkbench")')
        window.click('middle_of(tool_button("Midship_NewShip"))')
        window.run('widget("MidshipNewShip").findChild(QtGui.QWidget, "length").setValue(90)')
        window.accept_task()
        window.wait_for('tool_button("Midship_Assess").isEnabled()')
        window.run(
            """
            from dataclasses import replace
            from midship.workbench import api
            document = App.ActiveDocument
            document.getObjectsByLabel("inner bottom")[0].Thickness = 7
            document.recompute()
            ship = api.ship_of(api.find_ship(document))
            short = dict(length=9.0, hatch_length=4.0, homogeneous=600.0)
            holds = tuple(replace(hold, **short, alternate=1000.0 * hold.carries_ore) for hold in ship.holds)
            off = tuple({case.name for case in api.load_cases(document, 3)} - {"Homo.1", "Alt.1H"})
            api.set_ship(api.find_ship(document), replace(ship, holds=holds, skipped_cases=off))
            settle()
            panel().holds.setCurrentIndex(panel().holds.findData(3))
            panel().parts.choose("holds")
            """
        )
        window.click('middle_of(tool_button("Midship_Assess"))')
        window.wait_for('"left" in panel().progress.format() and panel().runner.isVisible()')
        window.wait_for("not panel().runner.isVisible()")
        assert window.run("report_view()") == ""
        window.run(f"document.saveAs({str(window.home / 'ship.FCStd')!r})")
        yield window


@pytest.fixture
def window(assessed):
    """The saved document, newly opened."""
    assessed.run(
        f"""
        for name in App.listDocuments():
            App.closeDocument(name)
        document = App.openDocument({str(assessed.home / "ship.FCStd")!r})
        settle(0.4)
        page, run = panel().results_page, api.results(document)
        page.lists.setCurrentIndex(0)
        model = run.models[0]

        def nearest(member, x, y, z):
            import numpy as np
            place = (model.nodes[:, 0].min() + x * np.ptp(model.nodes[:, 0]), y, z)
            named = model.of_part(lambda part: part.member.removesuffix(" near stools") == member)
            assert named.any(), member
            return int((np.linalg.norm(model.centres - place, axis=1) + 1e3 * ~named).argmin())
        """
    )
    yield assessed
    assert assessed.run("report_view()") == ""


def details(window):
    return window.run("page.details.toPlainText()")


def test_reopened_results_show_their_failures_and_what_was_not_run(window):
    assert window.run("page.headline.isVisible() and page.headline.text()").startswith("FAIL")
    summary = window.run("page.summary.text()")
    assert "Not run: Stress and buckling were not assessed in holds 1 (" in summary
    assert "between holds 1 and 2" in summary and "more, under Not run." in summary
    assert window.run(f"pixels_of({FAILING[0]!r}) + pixels_of({FAILING[1]!r})") > 3000
    assert not window.run('document.getObjectsByLabel("deck")[0].Visibility')
    window.click('middle_of(tool_button("Midship_ShowResults"))')
    assert window.run('document.getObjectsByLabel("deck")[0].Visibility')
    assert window.run(f"pixels_of({FAILING[0]!r})") == 0


def test_a_click_on_an_element_works_out_its_governing_check(window):
    element = window.run('element = nearest("inner bottom", 0.45, 1.6, 1); element')
    window.click("on_screen(model.centres[element])")
    assert window.run("shown_view().element") == element
    expected = window.run("check = model.checks_at(element)[0]; check.clause, check.case, f'{check.limit:.4g}'")
    for text in (*expected, "inner bottom", "FAILS", "corroded thickness", "Assumed: still-water moment"):
        assert text in details(window)


def test_an_element_beside_the_supports_looks_and_says_so(window):
    window.run('element = nearest("deck", 0.98, 5.5, 9)')
    red, green, blue = window.run("colour_at(on_screen(model.centres[element]))")
    assert max(red, green, blue) - min(red, green, blue) < 0.03
    window.click("on_screen(model.centres[element])")
    assert "SET APART" in details(window)
    assert "passes" not in details(window)


def test_hiding_a_group_lets_a_click_reach_what_is_inside(window):
    window.run('page.lists.setCurrentWidget(page.members); element = nearest("hopper girder", 0.5, 0, 9)')
    window.click("on_screen(model.centres[element])")
    assert window.run("shown_view().element not in (None, element)")
    window.run(
        """
        plating, girders = "Bottom shell, inner bottom and hopper slope", "Double bottom girders"
        api.show_results(document, hidden=set(model.groups) - {plating, girders})
        row = model.groups.index(plating)
        page.groups.scrollToItem(page.groups.topLevelItem(row))
        """
    )
    window.click("on_screen(model.centres[element])")
    assert details(window).startswith("inner bottom")
    window.click("tick_box_of(page.groups, row)")
    window.click("on_screen(model.centres[element])")
    assert window.run("shown_view().element == element")


def test_the_list_keeps_failures_first_and_zooms_to_a_row(window):
    assert window.run("page.checks.rows.checks[0].utilisation == run.checks[0].utilisation")
    window.click("middle_of(page.checks.worst_only, QtCore.QRect(0, 0, 18, 20))")
    assert window.run("page.checks.rows.rowCount() == len(run.checks)")
    window.run("page.checks.sortByColumn(1, QtCore.Qt.AscendingOrder); checks = page.checks.rows.checks")
    rows = window.run("[(check.passes, check.member.casefold()) for check in checks]")
    assert rows == sorted(rows)
    assert not rows[1][0]
    height = window.run("Gui.ActiveDocument.ActiveView.getCameraNode().height.getValue()")
    window.click("row_of(page.checks, 1)")
    assert window.run("Gui.ActiveDocument.ActiveView.getCameraNode().height.getValue()") < height / 2
    assert window.run("on_screen(checks[1].location_m)") == pytest.approx(window.run("middle_of(viewport())"), abs=4)
    assert window.run("checks[1].quantity") in details(window)


def test_every_field_recolours_and_the_slider_deflects(window):
    pictures = window.run(
        """
        pictures = []
        for index in range(page.fields.count()):
            choose(page.fields, index)
            pictures.append((shown_view().overlay.legend_text[0], hash(tuple(shown_view().colouring.band))))
        choose(page.fields, 3)
        choose(page.cases, page.cases.findText("Alt.1H"))
        pictures
        """
    )
    assert len({title for title, _ in pictures}) == len(pictures) == 10
    before = window.run("pixels_of('#ffffff')")
    window.run("page.deflection.setValue(100)")
    assert window.run("pixels_of('#ffffff')") != before
    assert window.run("shown_view().overlay.legend_text")[-1] == "Alt.1H, with hull girder bending"


def test_stale_results_say_so_in_tree_panel_and_view_until_undo(window):
    marks = f"document.MidshipResults.Label, page.headline.text(), pixels_of({STALE_BANNER!r}) > 2000"
    current = window.run(marks)
    window.run(
        """
        api.pick_element(document, nearest("deck", 0.5, 5.5, 9))
        document.openTransaction("edit")
        document.getObjectsByLabel("deck")[0].Thickness = 8
        document.recompute()
        document.commitTransaction()
        settle()
        """
    )
    assert window.run(marks) == ["STALE: Results, hold 3", "STALE: no verdict", True]
    assert "passes" not in details(window)
    window.run('Gui.runCommand("Std_Undo"); settle()')
    assert window.run(marks) == current == ["Results, hold 3", current[1], False]


def test_a_load_case_is_shown_and_switched_off(window):
    window.click('middle_of(tool_button("Midship_LoadCases"))')
    window.run('Gui.Selection.addSelection(document.getObjectsByLabel("Bal.3")[0]); settle()')
    legend = window.run("shown_view().overlay.legend_text")
    assert legend[0] == "Bal.3"
    assert [text.split(",")[0] for text in legend[2:4]] == ["Sea", "Ballast or fuel"]
    for hold, words in ((0, "every kind of hold"), (3, "this hold alone")):
        window.run(f'api.show_load_case(document, "Alt.1H", 3); choose(panel().holds, panel().holds.findData({hold}))')
        assert words in window.run("settle(); panel().cases_page.details.toPlainText()")
    window.click("tick_box_of(panel().cases_page.cases, 0)")
    assert window.run("api.ship_of(api.find_ship(document)).skipped_cases[-1], api.is_stale(document)") == [
        "Homo.1",
        True,
    ]


def test_mesh_works_without_ccx_and_assess_says_what_to_install(window):
    window.run(
        """
        from midship.workbench.analysis.preferences import PreferencesPage
        preferences = PreferencesPage()
        preferences.loadSettings()
        preferences.paths["ccx"].setText("/nowhere/ccx")
        preferences.saveSettings()
        panel().holds.setCurrentIndex(panel().holds.findData(2))
        """
    )
    try:
        window.click("middle_of(panel().assess)")
        (message,) = window.run("take_messages()")
        assert "apt install calculix-ccx" in message
        window.click("middle_of(panel().mesh)")
        window.wait_for("panel().mesh_page.isVisible()")
    finally:
        window.run('api.choose_path("ccx", "")')
    assert window.run("shown_view().overlay.legend_text")[:2] == ["Thickness, mm", "hold 2, half breadth"]
    assert window.run("panel().mesh_page.findings.topLevelItem(0).text(1)") == "0"


def test_cancel_leaves_no_process_and_the_earlier_results(window):
    window.run("panel().holds.setCurrentIndex(panel().holds.findData(2))")
    window.click("middle_of(panel().assess)")
    eventually(lambda: solving_in(window.home / "tmp"))
    window.click("middle_of(panel().cancel)")
    assert not working_in(window.home / "tmp")
    assert window.run("panel().starter.isVisible(), api.results(document) is run") == [True, True]


def test_open_report_hands_the_stored_report_to_the_browser(window):
    browser, opened = window.home / "bin" / "xdg-open", window.home / "opened.html"
    browser.write_text(f'#!/bin/sh\ncp "${{1#file://}}" {opened}.part && mv {opened}.part {opened}\n')
    browser.chmod(0o755)
    window.click('middle_of(tool_button("Midship_OpenReport"))')
    eventually(opened.exists, seconds=10)
    assert opened.read_text(encoding="utf-8") == window.run('run.file("report.html").decode()')
    assert "inner bottom" in opened.read_text(encoding="utf-8")


def test_results_that_were_saved_without_a_window_can_be_shown(window):
    bare = window.home / "bare.FCStd"
    with zipfile.ZipFile(window.home / "ship.FCStd") as whole, zipfile.ZipFile(bare, "w") as without_views:
        for name in takewhile(lambda name: name != "GuiDocument.xml", whole.namelist()):
            without_views.writestr(name, whole.read(name))
    window.run(f"api.show_results(App.openDocument({str(bare)!r}))")
    assert window.run(f"pixels_of({FAILING[0]!r}) + pixels_of({FAILING[1]!r})") > 3000


def test_quitting_leaves_no_process(assessed):
    """The last test, as it ends the window."""
    assessed.run(
        f"""
        for name in App.listDocuments():
            App.closeDocument(name)
        document = App.openDocument({str(assessed.home / "ship.FCStd")!r})
        api.start_assessment(document, 2, only=["holds"])
        """
    )
    eventually(lambda: solving_in(assessed.home / "tmp"))
    assessed.run('Gui.runCommand("Std_Save"); QtCore.QTimer.singleShot(100, Gui.getMainWindow().close)')
    assert assessed.process.wait(30) == 0
    assert not working_in(assessed.home / "tmp")
    assert not list((assessed.home / "tmp").glob("midship-*"))
