"""The New Ship task panel."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any, get_args

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from midship.errors import InputError
from midship.section.properties import section_properties
from midship.ship.bulk_carrier import BULK_CARRIER, Notation
from midship.ship.model import Ship
from midship.ship.tanker import TANKER
from midship.ship.traits import ShipTraits
from midship.templates import Dimensions, template_ship, template_tanker, usual_dimensions, usual_tanker_dimensions
from midship.workbench.common import icon, translatable, translate
from midship.workbench.model.document import add_ship
from midship.workbench.model.panels.section_drawing import SectionDrawing
from midship.workbench.model.panels.widgets import Messages, PropertiesBox
from midship.workbench.model.views import show_new_ship

FIRST_LENGTH = 180.0
PREVIEW_DELAY = 120  # ms after the last key

_TYPES = (
    translatable("Bulker, single side"),
    translatable("Bulker, double side"),
    translatable("Tanker, one bulkhead"),
    translatable("Tanker, two bulkheads"),
)
_NUMBERS = {  # title, unit, greatest value and step
    "length": (translatable("Rule length"), " m", 500.0, 5.0),
    "breadth": (translatable("Breadth"), " m", 80.0, 0.5),
    "depth": (translatable("Depth"), " m", 45.0, 0.5),
    "draught": (translatable("Draught Tsc"), " m", 30.0, 0.1),
    "block_coefficient": (translatable("Block coeff."), "", 1.0, 0.01),
}


class NewShipPanel:
    def __init__(self) -> None:
        self.form = QtGui.QWidget()
        self.form.setObjectName("MidshipNewShip")
        self.form.setWindowTitle(translate("New ship"))
        self.form.setWindowIcon(QtGui.QIcon(icon("new-ship")))
        self.rows = QtGui.QFormLayout()
        self.timer = QtCore.QTimer(self.form)
        self.timer.setSingleShot(True)
        self.timer.setInterval(PREVIEW_DELAY)
        self.timer.timeout.connect(self.preview)

        self.name = self._row("name", translate("Name"), QtGui.QLineEdit(translate("New ship")))
        self.type = self._choice("type", translate("Type"), [translate(title) for title in _TYPES])
        self.notation = self._choice("notation", translate("Notation"), list(get_args(Notation)))
        self.numbers = {name: self._number(name, *details) for name, details in _NUMBERS.items()}
        self.following = set(_NUMBERS) - {"length"}
        self.numbers["length"].setValue(FIRST_LENGTH)
        self.type.currentIndexChanged.connect(lambda _: self._changed("type"))

        self.messages, self.drawing, self.properties = Messages(), SectionDrawing(), PropertiesBox()
        layout = QtGui.QVBoxLayout(self.form)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addLayout(self.rows)
        for widget in (self.messages, self.drawing, self.properties):
            layout.addWidget(widget)
        self.preview()

    def _row(self, name: str, title: str, widget: Any) -> Any:
        widget.setObjectName(name)
        self.rows.addRow(title, widget)
        return widget

    def _choice(self, name: str, title: str, options: list[str]) -> Any:
        box = QtGui.QComboBox()
        box.addItems(options)
        # The task panel is narrow, and would be cut off at the width of the longest option.
        box.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(8)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0))
        box.currentIndexChanged.connect(lambda _: self.timer.start())
        return self._row(name, title, box)

    def _number(self, name: str, title: str, unit: str, greatest: float, step: float) -> Any:
        box = QtGui.QDoubleSpinBox()
        box.setRange(0, greatest)
        box.setDecimals(2 if unit else 3)
        box.setSingleStep(step)
        box.setSuffix(unit)
        if name != "length":
            box.setToolTip(translate("Follows the length until you change it."))
        box.valueChanged.connect(lambda _: self._changed(name))
        return self._row(name, translate(title), box)

    @property
    def traits(self) -> ShipTraits:
        """The traits of the chosen type of ship."""
        return TANKER if self.type.currentIndex() >= 2 else BULK_CARRIER

    def _changed(self, name: str) -> None:
        self.following.discard(name)
        for widget in (self.notation, self.rows.labelForField(self.notation)):
            widget.setVisible(len(self.traits.notations) > 1)
        proportions = {BULK_CARRIER: usual_dimensions, TANKER: usual_tanker_dimensions}[self.traits]
        usual = asdict(proportions(self.numbers["length"].value()))
        for other in self.following:
            self.numbers[other].blockSignals(True)
            self.numbers[other].setValue(usual[other])
            self.numbers[other].blockSignals(False)
        self.timer.start()

    def preview(self) -> Ship | None:
        """Show the ship of the present values, and return it; or show why there is none."""
        self.timer.stop()
        dimensions = Dimensions(**{name: round(box.value(), 3) for name, box in self.numbers.items()})
        notation = get_args(Notation)[self.notation.currentIndex()]
        second, name = self.type.currentIndex() % 2 == 1, self.name.text().strip()
        try:
            if self.traits is TANKER:
                ship = template_tanker(dimensions, second, name)
            else:
                ship = template_ship(dimensions, notation, second, name)
        except InputError as error:
            self.messages.tell(error.problems)
            self.drawing.show_ship(None)
            self.properties.show_values(None)
            return None
        properties = section_properties(ship)
        summary = translate("{count} holds of {length:g} m. The scantlings are a start: assess them.")
        self.messages.tell(notes=[summary.format(count=len(ship.holds), length=ship.holds[0].length)])
        self.drawing.show_ship(ship, properties.neutral_axis)
        self.properties.show_values(properties)
        return ship

    def accept(self) -> bool:
        ship = self.preview()
        if ship is None:
            return False
        FreeCADGui.Control.closeDialog()
        show_new_ship(add_ship(FreeCAD.ActiveDocument or FreeCAD.newDocument(), ship))
        return True

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True
