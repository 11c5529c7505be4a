"""The workbench as FreeCAD knows it. Little is imported until it is first chosen, so FreeCAD starts no slower."""

from __future__ import annotations

import os

import FreeCAD
import FreeCADGui

from midship.examples import RESOURCES
from midship.packages import missing_packages
from midship.workbench.common import Command, icon, show_error, translatable, translate


class MidshipWorkbench(FreeCADGui.Workbench):
    MenuText = "Midship"
    Icon = icon("midship")
    _advice = ""  # on what to install, if a package is missing

    def __init__(self) -> None:
        self.ToolTip = translate("Model the cargo region of a bulk carrier or tanker, and assess its strength")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"

    def Initialize(self) -> None:
        if missing := missing_packages():
            self._advice = f"{missing}\n{translate('Then start FreeCAD again.')}"
            text, tip = translatable("What to install…"), translatable("Midship lacks a Python package.")
            command = Command("Midship_WhatToInstall", text, tip, "midship", self.Activated).register()
            self.appendMenu("&Midship", [command])
            return
        from midship.workbench.analysis import commands as analysis_commands
        from midship.workbench.analysis.preferences import PreferencesPage
        from midship.workbench.model import commands as model_commands

        modelling, analysis = model_commands.register(), analysis_commands.register()
        self.appendToolbar(translate("Midship modelling"), modelling)
        self.appendToolbar(translate("Midship analysis"), analysis)
        self.appendMenu("&Midship", [*modelling, "Separator", *analysis])
        FreeCADGui.addPreferencePage(PreferencesPage, "Midship")

    def Activated(self) -> None:
        if self._advice:
            show_error(self._advice)
            return
        from midship.workbench.panel.dock import dock

        dock().show()

    def Deactivated(self) -> None:
        if self._advice:
            return
        from midship.workbench.panel.dock import dock

        dock().hide_if_idle()


def register() -> None:
    # An add-on folder and a wheel can both be installed.
    if MidshipWorkbench.__name__ in FreeCADGui.listWorkbenches():
        return
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    FreeCADGui.addWorkbench(MidshipWorkbench())
    # Set by `./run gui`. It lasts for this start.
    if os.environ.get("MIDSHIP_START"):
        FreeCAD.ConfigSet("StartWorkbench", MidshipWorkbench.__name__)
        _activate_once_started()


def _activate_once_started() -> None:
    """A start workbench in the preferences comes first, and FreeCAD 1.0 always writes one there."""
    from PySide import QtCore

    if FreeCADGui.getMainWindow().property("eventLoop"):
        FreeCADGui.activateWorkbench(MidshipWorkbench.__name__)
    else:
        QtCore.QTimer.singleShot(0, _activate_once_started)
