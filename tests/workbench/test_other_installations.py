"""FreeCAD as it comes elsewhere: without the add-on, without SciPy, and on Windows."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from zipfile import ZipFile

import pytest

from tests.workbench.remote_window import ROOT, RemoteWindow

WHOLE = Path(__file__).parent / "documents" / "format-1-results.FCStd"
NO_SCIPY = "import sys; sys.modules['scipy'] = None"


@pytest.fixture
def lost(tmp_path):
    """The document as FreeCAD saves it where Midship is not installed."""
    with ZipFile(WHOLE) as whole, ZipFile(tmp_path / "lost.FCStd", "w") as copy:
        for name in whole.namelist():
            empty = b'<Python value="bnVsbA==" encoded="yes" json="yes"/>'
            copy.writestr(name, re.sub(rb'<Python [^>]*module="midship[^>]*>', empty, whole.read(name)))
    return str(tmp_path / "lost.FCStd")


def proxies(document):
    return {obj.Name: type(obj.Proxy) for obj in document.Objects}


def test_a_document_saved_without_the_add_on_gets_everything_back(freecad, document, lost, tmp_path):
    from midship.workbench import api

    whole, opened = freecad.openDocument(shutil.copy(WHOLE, tmp_path)), freecad.openDocument(lost)
    ship_object = api.find_ship(opened)
    assert (proxies(opened), api.ship_of(ship_object)) == (proxies(whole), api.ship_of(api.find_ship(whole)))
    assert api.results(opened).checks[0].utilisation == pytest.approx(0.816969)
    assert api.is_stale(opened) == api.is_stale(whole)
    assert not [obj.Name for obj in opened.Objects if "Touched" in obj.State]

    (hopper,), (side,) = opened.getObjectsByLabel("hopper"), opened.getObjectsByLabel("side")
    hopper.ToZ = "4.5 m"
    opened.recompute()
    assert (side.Shape.BoundBox.ZMin, api.is_stale(opened)) == (pytest.approx(4500), True)
    opened.save()
    assert ZipFile(lost).read("Document.xml").count(b'module="midship.') == len(opened.Objects)


def test_objects_of_other_add_ons_are_left_alone(document):
    from midship.workbench import api

    other = document.addObject("App::FeaturePython", "Other")
    other.addProperty("App::PropertyString", "ShipName")
    assert (api.find_ship(document), other.Proxy) == (None, None)


def test_a_macro_that_never_imports_midship_finds_the_ship_alive(lost, tmp_path):
    (tmp_path / "Mod").mkdir()
    (tmp_path / "Mod" / "Midship").symlink_to(ROOT)
    macro = tmp_path / "macro.py"
    macro.write_text(f"import FreeCAD\nprint(type(FreeCAD.openDocument({lost!r}).Ship.Proxy).__name__, flush=True)\n")
    environment = os.environ | {"FREECAD_USER_HOME": str(tmp_path), "PYTHONPATH": ""}
    ended = subprocess.run(["freecadcmd", macro], env=environment, stdin=subprocess.DEVNULL, capture_output=True)
    assert b"ShipObject" in ended.stdout, ended.stderr


@pytest.fixture(scope="module")
def window(tmp_path_factory):
    with RemoteWindow(tmp_path_factory.mktemp("elsewhere") / "home") as running:
        yield running


def test_the_workbench_without_scipy_says_what_to_install(window):
    window.run(NO_SCIPY)
    try:
        window.run('Gui.activateWorkbench("MidshipWorkbench"); settle()')
        assert re.search(r"needs SciPy.* install .*scipy", window.run('widget("MidshipError").text()'))
        assert window.run('widget("MidshipError").close(); Gui.activeWorkbench().MenuText') == "Midship"
        window.run('Gui.runCommand("Midship_WhatToInstall"); Gui.activateWorkbench("PartWorkbench"); settle()')
        report = window.run("report_view()")
        assert (report.count("needs SciPy"), "Traceback" in report) == (2, False)
    finally:
        window.run('del sys.modules["scipy"]; _report_widget().clear()')


def test_a_document_saved_without_the_add_on_shows_its_tree_and_results(window, lost):
    """It is first saved in the window, where FreeCAD puts stand-ins in the place of the view providers too."""
    window.run(f"""
        from unittest.mock import patch
        with patch("midship.workbench.recovery.restore_proxies"):
            opened = App.openDocument({lost!r})
            for obj in opened.Objects:
                obj.ViewObject.Proxy = 1
            opened.save()
            App.closeDocument(opened.Name)
        opened = App.openDocument({lost!r})
        settle()
    """)
    assert "bottom" in window.run("[child.Label for child in opened.Strakes.ViewObject.claimChildren()]")
    window.run("from midship.workbench import api; api.show_results(opened); settle()")
    assert window.run("pixels_of('#5cc8c8')") > 3000  # the deck, at 0.4 to 0.6
    assert window.run('len(Gui.getMainWindow().findChildren(QtGui.QDockWidget, "MidshipPanel"))') == 1
    assert window.run("report_view()") == ""


def test_the_command_without_scipy_says_what_to_install():
    code = f"{NO_SCIPY}; from midship.cli import main; sys.exit(main(['section', 'ship.yaml']))"
    ended = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert ended.returncode == 3 and re.fullmatch(r"Midship needs SciPy.* install .*scipy\n", ended.stderr)


def test_the_programs_of_a_windows_bundle_are_found_and_the_stores_stub_is_not(freecad, tmp_path, monkeypatch):
    from midship.workbench.analysis import programs

    bundle, store = tmp_path / "FreeCAD" / "bin", tmp_path / "WindowsApps"
    for path in (bundle / "python.exe", bundle / "gmsh.exe", bundle / "ccx.exe", store / "python3.exe"):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o755)
    windows = SimpleNamespace(platform="win32", prefix=bundle, executable=bundle / "FreeCAD.exe", version_info=(3, 11))
    monkeypatch.setattr(programs, "sys", windows)
    monkeypatch.setattr("midship.solvers.programs.sys", windows)
    monkeypatch.setattr(freecad, "getHomePath", lambda: str(bundle.parent))
    monkeypatch.setenv("PATH", str(store))
    for name in programs.PROGRAMS:
        monkeypatch.delenv(f"MIDSHIP_{name.upper()}", raising=False)
        assert programs.find(name) == bundle / f"{name}.exe"
    (bundle / "python.exe").unlink()
    assert programs.default_path("python") == ""


def test_freecad_reads_the_add_ons_description(freecad):
    (workbench,) = freecad.Metadata(str(ROOT / "package.xml")).Content["workbench"]
    assert {needed["package"] for needed in workbench.Depend} == {"numpy", "scipy", "PyYAML", "openpyxl"}
