"""The tick boxes for the parts of an assessment."""

from __future__ import annotations

import FreeCAD
from PySide import QtGui

from midship.assessment import PARTS, parts_to_run
from midship.ship.model import Ship
from midship.workbench.analysis.choices import switch_spectral
from midship.workbench.common import translatable, translate
from midship.workbench.panel.widgets import box_layout, guarded
from midship.workbench.results.wording import part_title

_TIPS = {
    "hull-girder": translatable("Still-water loads, modulus, shear, ultimate strength and hold mass curves"),
    "holds": translatable("Stress and buckling in the hold models"),
    "fine-mesh": translatable("Local models of the hopper knuckle, the lower stools and the places that you picked"),
    "fatigue": translatable("Longitudinals, primary members and hatch corners"),
}


class PartsRow(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.boxes = {part: QtGui.QCheckBox(part_title(part).capitalize(), checked=True) for part in PARTS}
        for part, box in self.boxes.items():
            box.setToolTip(translate(_TIPS[part]))
            box.toggled.connect(guarded(lambda: None))
        self.spectral = QtGui.QCheckBox(translate("Spectral"))
        self.spectral.setToolTip(translate("Add a spectral analysis to the fatigue part. This is a key of the ship."))
        self.spectral.clicked.connect(
            guarded(lambda: switch_spectral(FreeCAD.ActiveDocument, self.spectral.isChecked()))
        )
        self.setLayout(box_layout(QtGui.QHBoxLayout, *self.boxes.values(), self.spectral))

    @property
    def chosen(self) -> tuple[str, ...]:
        return tuple(part for part, box in self.boxes.items() if box.isChecked())

    def choose(self, *parts: str) -> None:
        for part, box in self.boxes.items():
            box.setChecked(part in parts)

    def refresh(self, ship: Ship | None) -> None:
        applicable = parts_to_run(ship, PARTS) if ship else PARTS
        for part, box in self.boxes.items():
            box.setVisible(part in applicable)
        self.spectral.setChecked(bool(ship and ship.spectral))
        self.spectral.setEnabled("fatigue" in self.chosen)
