"""Takes the pictures of the workbench's pages and the README from a real FreeCAD window under Xvfb.

    ./run python docs/make_workbench_pictures.py [tutorial | results | parts | local_model] [DOCUMENT.FCStd]

Each assesses a ship, which takes some minutes. All but `tutorial` can start from a document that holds its results.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from PIL import Image

from midship.examples import example_ships
from tests.workbench.remote_window import ROOT, RemoteWindow

IMAGES = Path(__file__).parent / "images"
ASSESSING = 1800  # s, at most


def set_up(window: RemoteWindow) -> None:
    window.run(
        """
        from midship.workbench import api
        Gui.activateWorkbench("MidshipWorkbench")
        main = Gui.getMainWindow()
        for bar in main.findChildren(QtGui.QToolBar):
            main.removeToolBarBreak(bar)
            bar.setVisible(bar.objectName().startswith("Midship") or bar.objectName() in ("File", "Workbench"))
        main.statusBar().hide()

        def tree_width(pixels):
            main.resizeDocks([widget("Combo View"), panel()], [pixels, 490], QtCore.Qt.Horizontal)
            settle(0.5)
        """
    )


def picture(window: RemoteWindow, name: str, dialog: str = "") -> None:
    """Of the whole screen, or of one dialog."""
    source = f"widget({dialog!r}).grab()" if dialog else "screen()"
    window.xdotool("mousemove", window.size[0] - 5, 5)
    window.run(f"settle(1); {source}.save({str(window.home / 'screen.png')!r})")
    if complaints := window.run("report_view()"):
        sys.exit(complaints)
    with Image.open(window.home / "screen.png") as image:
        colours = image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
        colours.save(IMAGES / f"{name}.png", optimize=True)


def tutorial(window: RemoteWindow) -> None:
    window.run('App.newDocument("Tutorial"); tree_width(420)')
    window.click('middle_of(tool_button("Midship_NewShip"))')
    window.accept_task()
    window.run("document = App.ActiveDocument; tree_width(260); Gui.SendMsgToActiveView('ViewFit')")
    picture(window, "tutorial-ship")
    window.click('middle_of(tool_button("Midship_LoadCases"))')
    window.run('api.show_load_case(document, "Alt.1H", 3); shown_view().fit()')
    picture(window, "tutorial-load-case")
    window.run("panel().holds.setCurrentIndex(panel().holds.findData(3))")
    window.click("middle_of(panel().mesh)")
    window.wait_for("panel().mesh_page.isVisible()", ASSESSING)
    picture(window, "tutorial-mesh")
    window.run('panel().parts.choose("holds")')
    window.click("middle_of(panel().assess)")
    window.wait_for("panel().results_page.isVisible()", ASSESSING)
    window.run("checks = panel().results_page.checks")
    window.click('row_of(checks, [check.member for check in checks.rows.checks].index("bottom"))')
    picture(window, "tutorial-check")
    window.run(
        """
        api.show_results(document)
        view = shown_view()
        view.fit()
        view.pick(None)
        bottom = document.getObjectsByLabel("bottom")[0]
        bottom.Thickness = bottom.Thickness.Value + 3
        document.recompute()
        """
    )
    picture(window, "tutorial-stale")


def assessed(window: RemoteWindow, saved: str, ship: Path, hold: int, only: list[str]) -> None:
    if saved:
        window.run(f"document = App.openDocument({str(Path(saved).absolute())!r})")
    else:
        window.run(f"document = api.open_ship_file({str(ship)!r}).Document")
        window.run(f"api.assess(document, {hold}, only={only}).verdict", ASSESSING)


def results(window: RemoteWindow, saved: str = "") -> None:
    assessed(window, saved, example_ships()["panamax"], 3, ["holds"])
    window.run(
        """
        from midship.workbench.results import camera
        widget("Combo View").hide()
        settle()
        api.show_results(document, hold=3)
        tree_width(0)
        view = shown_view()
        document.Label = "Panamax"
        panel().holds.setCurrentIndex(panel().holds.findData(3))
        panel().parts.choose("holds")
        camera.fit(document, view.model.nodes, (130, 450))
        checks = [check for check in view.run.checks if view.run.view_of(check) is view.model]
        view.pick(next(check.element for check in checks if "centre girder" in check.member))
        """
    )
    picture(window, "results")


def parts(window: RemoteWindow, saved: str = "") -> None:
    assessed(window, saved, example_ships()["panamax"], 3, ["hull-girder", "fatigue"])
    window.run("api.show_fatigue(document)")
    picture(window, "workbench-fatigue", "MidshipSheets")
    window.run('api.show_plot(document, "Moment at sea")')
    picture(window, "workbench-plots", "MidshipSheets")
    window.run(
        """
        widget("MidshipSheets").hide()
        api.show_ship(document)
        Gui.runCommand("Midship_Scantlings")
        table = widget("scantlingTable")
        row = next(row for row in range(table.rowCount()) if table.item(row, 1).text() == "deck")
        table.setCurrentCell(row, 2)
        table.item(row, 2).setText(f"{float(table.item(row, 2).text()) - 4:g}")
        """
    )
    picture(window, "modelling-scantlings", "MidshipScantlings")


def local_model(window: RemoteWindow, saved: str = "") -> None:
    assessed(window, saved, ROOT / "tests" / "ships" / "short_tanks.yaml", 2, ["fatigue"])
    window.run(
        """
        widget("Combo View").hide()
        api.show_results(document)
        tree_width(0)
        api.show_check(document, next(check for check in shown_view().run.checks if "standard" in check.member))
        """
    )
    picture(window, "workbench-local-model")


if __name__ == "__main__":
    IMAGES.mkdir(exist_ok=True)
    for take, size in (
        (tutorial, (1500, 860)),
        (results, (1600, 900)),
        (parts, (1500, 900)),
        (local_model, (1280, 780)),
    ):
        if sys.argv[1:2] in ([], [take.__name__]):
            with tempfile.TemporaryDirectory() as folder, RemoteWindow(Path(folder) / "home", size) as opened:
                set_up(opened)
                take(opened, *sys.argv[2:])
