"""The real FreeCAD, without its window."""

import os
import sys
from pathlib import Path

import pytest

FREECAD = Path(os.environ.get("MIDSHIP_FREECAD", "/usr/lib/freecad"))


@pytest.fixture(scope="session")
def freecad(tmp_path_factory):
    """The FreeCAD module, with preferences of its own. Import the workbench only after asking for this."""
    sys.path.extend(str(FREECAD / folder) for folder in ("lib", "Ext", "Mod/Part"))
    environment = dict(os.environ)
    os.environ["FREECAD_USER_HOME"] = str(tmp_path_factory.mktemp("freecad-home"))
    import FreeCAD

    # FreeCAD rewrites PATH and the Python variables, which later tests hand to their child processes.
    os.environ.clear()
    os.environ.update(environment)
    return FreeCAD


@pytest.fixture
def document(freecad):
    """An empty document with Undo. Every document is closed after the test."""
    made = freecad.newDocument("Test")
    made.UndoMode = 1
    yield made
    for name in freecad.listDocuments():
        freecad.closeDocument(name)
