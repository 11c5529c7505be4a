"""The modelling commands."""

from __future__ import annotations

from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtWidgets

from midship.examples import RESOURCES
from midship.workbench.common import Command, translatable, translate
from midship.workbench.model.document import open_ship_file


def _open_ship() -> None:
    path, _ = QtWidgets.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(), translate("Open ship file"), str(RESOURCES / "ships"), "YAML (*.yaml *.yml)"
    )
    if path:
        open_ship_file(Path(path), FreeCAD.ActiveDocument)
        FreeCADGui.SendMsgToActiveView("ViewFit")


def register() -> list[str]:
    """Add the commands to FreeCAD, and return their names in the order of the toolbar."""
    commands = [
        Command(
            "Midship_OpenShip",
            translatable("Open ship file…"),
            translatable("Read a ship file into the document"),
            "open-ship",
            _open_ship,
        ),
    ]
    return [command.register() for command in commands]
