"""The net hull girder against what the rules require, while scantlings are typed."""

from __future__ import annotations

from contextlib import suppress

from PySide import QtGui

from midship.errors import MidshipError
from midship.prepared import Design
from midship.rules.iacs_ur.loading.design_conditions import DesignCondition
from midship.viewing.live_girder import Figure, girder_figures, girder_loads
from midship.viewing.saved import utilisation_text
from midship.workbench.common import translatable, translate
from midship.workbench.model.panels.widgets import SECTION_QUANTITIES
from midship.workbench.panel.widgets import FAIL_COLOUR, plain_label

_QUANTITIES = {  # title, unit, scale and decimals
    **{name: (title, unit, 1, decimals) for name, title, unit, decimals in SECTION_QUANTITIES},
    "hogging": (translatable("Ultimate hogging"), "MN·m", 1e-3, 0),
    "sagging": (translatable("Ultimate sagging"), "MN·m", 1e-3, 0),
}


class GirderBox(QtGui.QGroupBox):
    def __init__(self) -> None:
        super().__init__(translate("Hull girder, net"))
        self.setToolTip(translate("Shear and each member's own stress are not among these. Hull girder checks them."))
        self._loads: tuple[DesignCondition, ...] = ()
        grid = QtGui.QGridLayout(self)
        grid.setVerticalSpacing(2)
        for column, heading in enumerate((translate("Required"), translate("Utilisation")), start=2):
            grid.addWidget(plain_label(heading), 0, column)
        self.labels = {
            name: [plain_label(name=f"{prefix}_{name}") for prefix in ("net", "required", "used")]
            for name in _QUANTITIES
        }
        for row, (name, (title, *_)) in enumerate(_QUANTITIES.items(), start=1):
            for column, label in enumerate((plain_label(translate(title)), *self.labels[name])):
                label.setWordWrap(False)
                grid.addWidget(label, row, column)

    def show_design(self, design: Design | None) -> None:
        """Show the section's properties, or dashes for None or a section that cannot be worked out."""
        figures: dict[str, Figure] = {}
        if design:
            with suppress(MidshipError):
                self._loads = self._loads or girder_loads(design)
            with suppress(MidshipError):
                figures = girder_figures(design, self._loads)
        for name, (_, unit, scale, decimals) in _QUANTITIES.items():
            value, required, used = self.labels[name]
            figure = figures.get(name)
            value.setText(f"{scale * figure.value:.{decimals}f} {unit}" if figure else "–")
            if figure and figure.required is not None:
                required.setText(f"{scale * figure.required:.{decimals}f}")
                used.setText(utilisation_text(figure.required / figure.value))
            else:
                required.clear()
                used.clear()
            used.setStyleSheet(f"background: {FAIL_COLOUR}; color: white" if figure and not figure.passes else "")
