"""The page under Edit > Preferences > Midship."""

from __future__ import annotations

from functools import partial
from typing import Any

from PySide import QtGui

from midship.workbench.analysis.programs import PROGRAMS, choose_path, chosen_path, default_path
from midship.workbench.common import translate


class PreferencesPage:
    def __init__(self, parent: Any = None) -> None:
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(translate("Programs"))
        self.paths = {name: QtGui.QLineEdit(objectName=f"Midship_{name}") for name in PROGRAMS}
        note = translate("Leave a path empty to use the program in FreeCAD's FEM settings, in its bundle or on PATH.")
        grid = QtGui.QGridLayout(self.form)
        grid.addWidget(QtGui.QLabel(note, wordWrap=True), 0, 0, 1, 3)
        for row, (title, edit) in enumerate(
            zip(("gmsh", "CalculiX (ccx)", "Python"), self.paths.values(), strict=True)
        ):
            browse = QtGui.QPushButton(translate("Browse…"))
            browse.clicked.connect(partial(self._browse, edit))
            for column, widget in enumerate((QtGui.QLabel(title), edit, browse)):
                grid.addWidget(widget, row + 1, column)
        grid.setRowStretch(len(PROGRAMS) + 1, 1)

    def loadSettings(self) -> None:
        for name, edit in self.paths.items():
            edit.setText(chosen_path(name))
            edit.setPlaceholderText(default_path(name) or translate("not found"))

    def saveSettings(self) -> None:
        for name, edit in self.paths.items():
            choose_path(name, edit.text())

    def _browse(self, edit: Any, *_: object) -> None:
        start = edit.text() or edit.placeholderText()
        if path := QtGui.QFileDialog.getOpenFileName(self.form, translate("Choose the program"), start)[0]:
            edit.setText(path)
