"""The hull girder, local models, plots and fatigue details, with a real mouse in a real window."""

import pytest

from tests.viewing.every_part import every_part
from tests.workbench.remote_window import RemoteWindow


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    _, ship, results = every_part()
    with RemoteWindow(tmp_path_factory.mktemp("parts") / "home") as window:
        window.run(
            f"""
            from pathlib import Path
            from midship.workbench import api
            from midship.workbench.results.objects import RESULTS, store
            from midship.workbench.sheets.window import sheets
            Gui.activateWorkbench("MidshipWorkbench")
            ship_object = api.open_ship_file({str(ship)!r})
            store(ship_object.Document, RESULTS, ship_object.Name, Path({str(results)!r}))
            api.show_results(ship_object.Document)
            ship_object.Document.saveAs({str(window.home / "ship.FCStd")!r})
            """
        )
        yield window


@pytest.fixture
def window(running):
    """The saved document, newly opened."""
    running.run(
        f"""
        for name in App.listDocuments():
            App.closeDocument(name)
        settle()
        document = App.openDocument({str(running.home / "ship.FCStd")!r})
        settle(0.3)
        page, run = panel().results_page, api.results(document)

        def row_with(kind):
            row = [check.kind for check in page.checks.rows.checks].index(kind)
            page.checks.scrollTo(page.checks.rows.index(row, 0))
            return row_of(page.checks, row)

        def follow(link):
            assert link in page.details.toHtml()
            page.details.anchorClicked.emit(QtCore.QUrl(link))
            settle()

        def mark_of(row):
            drawing = sheets().fatigue.drawing
            x, y = drawing.pixels(drawing.details.drawn_at[row]).round().astype(int).tolist()
            return middle_of(drawing, QtCore.QRect(x, y, 1, 1))
        """
    )
    yield running
    assert running.run("report_view()") == ""


def test_a_check_without_an_element_is_pointed_at_on_the_ship(window):
    window.click('row_with("ultimate")')
    assert window.run("shown_view().model.name") == "whole ship"
    assert window.run("shown_view().ship_scene.place.tolist() == list(shown_view().check.location_m)")
    assert "kN·m" in window.run("page.details.toPlainText()")
    window.run("shown_view().pick(None); corner = next(each for each in run.checks if each.kind == 'hatch-corner')")
    window.run("api.show_check(document, corner); shown_view().pick(None)")
    window.click("on_screen(corner.location_m)")
    assert window.run("shown_view().check == corner")


def test_a_fine_mesh_check_shows_its_local_model_whose_elements_can_be_picked(window):
    window.click('row_with("fine-mesh")')
    check, model, element = window.run("v = shown_view(); v.check.model, v.model.name, v.element")
    assert check == model
    window.run("shown_view().pick(None)")
    window.click(f"on_screen(shown_view().model.centres[{element}])")
    assert window.run("shown_view().element") == element
    assert "This element" in window.run("page.details.toPlainText()")
    window.run("choose(page.fields, 1)")
    assert window.run("shown_view().overlay.legend_text[0]").endswith("MPa")


def test_a_click_near_a_corner_adds_a_fine_mesh_there(window):
    window.run(
        """
        api.show_results(document, hold=3)
        model = shown_view().model
        element = int((abs(model.centres - (80.5, 5.5, 10.1)).sum(axis=1)).argmin())
        shown_view().zoom_to(element)
        corner = model.nodes[model.shells[element, 2]]
        """
    )
    window.click("on_screen((corner + model.centres[element]) / 2)")
    window.run('follow("midship:fine-mesh")')
    added = window.run("(place,) = api.ship_of(api.find_ship(document)).fine_mesh.places; place.x, place.y, place.z")
    assert added == pytest.approx(window.run("corner.tolist()"), abs=1e-3)
    assert window.run("page.headline.text()").startswith("STALE")


def test_any_longitudinal_is_picked_on_the_section_and_worked_out(window):
    window.click('row_with("fatigue-stiffener")')
    window.run('follow("midship:chain"); fatigue = sheets().fatigue; details = fatigue.details')
    assert window.run("fatigue.chain.toPlainText().startswith(shown_view().check.member)")
    window.run("mildest = int(details.worst_of_each_mark()[-1])")
    red, _, blue = window.run("colour_at(mark_of(mildest))")
    assert blue > red
    window.click("mark_of(mildest)")
    text = window.run("fatigue.chain.toPlainText()")
    assert text.startswith(window.run("str(details.members[mildest])"))
    assert all(
        words in text for words in ("passes", "Hull girder", "Heavy ballast", "%", "Recalled: mean stress formulae")
    )
    window.run('document.getObjectsByLabel("deck")[0].Thickness = 9; document.recompute(); settle()')
    assert window.run("sheets().stale.isVisible(), 'passes' in fatigue.chain.toPlainText()") == [True, False]
    window.click("middle_of(fatigue.add_model)")
    (picked,) = window.run(
        "[(each.name, each.hold, each.x) for each in api.ship_of(api.find_ship(document)).fatigue.connections]"
    )
    assert picked == window.run("str(details.members[mildest]), 3, details.points[mildest, 0].item()")
    window.click("middle_of(fatigue.in_3d)")
    assert window.run("(shown_view().ship_scene.place == details.points[mildest]).all().item()")


def test_each_kind_of_detail_is_drawn_and_its_marks_can_be_clicked(window):
    window.click('middle_of(tool_button("Midship_Fatigue"))')
    kinds = window.run("fatigue = sheets().fatigue; [each.kind for each in run.fatigue]")
    assert {"fatigue-stiffener", "hatch-corner", "fatigue-spectral"} <= set(kinds)
    for index, kind in enumerate(kinds):
        window.run(f"choose(fatigue.kinds, {index}); mildest = int(fatigue.details.worst_of_each_mark()[-1])")
        assert min(window.run("colour_at(mark_of(mildest))")) < 0.9
        window.click("mark_of(mildest)")
        assert window.run("fatigue.details.kind, fatigue.row == mildest") == [kind, True]
        assert window.run("fatigue.chain.toPlainText().startswith(fatigue.details.members[mildest])")


def test_every_plot_is_drawn_and_the_window_goes_with_its_document(window):
    window.click('middle_of(tool_button("Midship_Plots"))')
    inked = window.run(
        """
        plots, inked = sheets().plots, []
        for index in range(len(run.plots)):
            plots.choose(index)
            image = plots.picture.grab().toImage()
            inked.append(1 - bytes(image.constBits()).count(255) / image.sizeInBytes())
        inked
        """
    )
    assert len(inked) > 30
    assert min(inked) > 0.005
    window.run("App.closeDocument(document.Name); settle()")
    assert not window.run("sheets().isVisible()")


def test_the_hull_girder_command_asks_before_it_replaces_more(window):
    window.click('middle_of(tool_button("Midship_HullGirder"))')
    window.run("box = next(each for each in Gui.getMainWindow().findChildren(QtGui.QMessageBox) if each.isVisible())")
    assert window.run("'hold 3' in box.text(), panel().runner.isVisible()") == [True, False]
    window.click("middle_of(box.button(QtGui.QMessageBox.Ok))")
    window.wait_for('document.MidshipResults.Label == "Results, hull girder"')
    assert window.run("settle(); shown_view().model.name, page.fatigue.isEnabled()") == ["whole ship", False]
    assert "Not run: No hold or bulkhead was assessed" in window.run("page.summary.text()")
