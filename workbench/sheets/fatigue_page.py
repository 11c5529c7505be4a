"""Any fatigue detail: picked on a drawing, and worked out from load to damage."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from midship.report.wording import years
from midship.viewing.saved import SavedRun, utilisation_text
from midship.viewing.saved_fatigue import SavedDetails
from midship.workbench.analysis.choices import add_connection_model
from midship.workbench.common import translate
from midship.workbench.panel.widgets import FAIL_COLOUR, box_layout, combo, flat_tree, guarded, offer, splitter
from midship.workbench.sheets.chain_text import chain_html
from midship.workbench.sheets.life_drawing import LifeDrawing
from midship.workbench.stage import show

_LISTED_WHOLE = 80  # details; of more, only those at the picked mark are listed


class FatiguePage(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.run: SavedRun | None = None
        self.row, self._stale, self._listed = 0, False, list[int]()
        self.kinds = combo(
            "MidshipDetailKinds", lambda index: self.choose(self.run.fatigue[index]) if self.run else None
        )
        self.drawing = LifeDrawing()
        self.drawing.picked.connect(lambda row: self.choose(self.details, row))
        headings = [translate("Where"), "x, m", translate("Damage"), translate("Life, years")]
        self.places = flat_tree("MidshipDetailPlaces", headings)
        self.places.itemSelectionChanged.connect(self._choose_place)
        self.chain = QtGui.QTextBrowser(objectName="MidshipChain")
        self.in_3d = QtGui.QPushButton(translate("Show in 3D"), autoDefault=False)
        self.in_3d.clicked.connect(guarded(self._show_in_3d))
        self.add_model = QtGui.QPushButton(translate("Add a local model"), autoDefault=False)
        self.add_model.setToolTip(translate("Have the next run of this hold assess this connection by FE too"))
        self.add_model.clicked.connect(
            guarded(lambda: add_connection_model(self._holder.Document, self.details.connection(self.row)))
        )
        left = QtGui.QWidget()
        top = box_layout(QtGui.QHBoxLayout, self.kinds, self.add_model, self.in_3d, stretch=self.kinds)
        both = splitter(QtCore.Qt.Vertical, (self.drawing, 720), (self.places, 280))
        left.setLayout(box_layout(QtGui.QVBoxLayout, top, both, stretch=both))
        self.setLayout(box_layout(QtGui.QHBoxLayout, splitter(QtCore.Qt.Horizontal, (left, 465), (self.chain, 535))))

    def refresh(self, holder: Any, run: SavedRun) -> None:
        other_run, restated = run is not self.run, holder.Stale != self._stale
        self._holder, self.run, self._stale = holder, run, holder.Stale
        if run.fatigue and other_run:
            self.choose(run.fatigue[0])
        elif run.fatigue and restated:
            self._write_chain()

    def choose(self, details: SavedDetails, row: int | None = None) -> None:
        """Select a detail, by default the worst."""
        assert self.run and self.run.outline
        self.details, self.row = details, int(details.damage.argmax()) if row is None else row
        titles = (
            translate("{title}: least life {life} years").format(title=listing.title, life=years(listing.life.min()))
            for listing in self.run.fatigue
        )
        offer(self.kinds, ((title, index) for index, title in enumerate(titles)), self.run.fatigue.index(details))
        if self.drawing.details is not details:
            self.drawing.show_details(self.run.outline, details)
        self.drawing.select(self.row)
        self.add_model.setVisible(details.can_be_picked)
        few = len(details.damage) <= _LISTED_WHOLE
        self._listed = (np.argsort(-details.damage, kind="stable") if few else details.beside(self.row)).tolist()
        self.places.blockSignals(True)
        self.places.clear()
        for listed in self._listed:
            where = f"{details.members[listed]}; {details.places[listed]}"
            figures = (
                f"{details.points[listed, 0]:.1f}",
                utilisation_text(details.damage[listed]),
                years(details.life[listed]),
            )
            item = QtGui.QTreeWidgetItem(self.places, [where, *figures])
            if not details.passes[listed]:
                item.setBackground(2, QtGui.QColor(FAIL_COLOUR))
                item.setForeground(2, QtGui.QColor("white"))
        self.places.setCurrentItem(self.places.topLevelItem(self._listed.index(self.row)))
        self.places.blockSignals(False)
        self._write_chain()

    def _choose_place(self) -> None:
        for item in self.places.selectedItems():
            self.row = self._listed[self.places.indexOfTopLevelItem(item)]
            self.drawing.select(self.row)
            self._write_chain()

    def _write_chain(self) -> None:
        assert self.run
        self.chain.setHtml(chain_html(self.run, self.details, self.row, self._stale))

    def _show_in_3d(self) -> None:
        """Show the selected detail in the 3D view, on its local model if it has one."""
        assert self.run
        show(self._holder.Document, self._holder)
        view = self._holder.ViewObject.Proxy
        if check := next((check for check in self.run.checks if self.details.row_of(check) == self.row), None):
            view.go_to(check)
        else:
            view.point_at(self.details.points[self.row], self.details.kind)
        self.window().hide()
