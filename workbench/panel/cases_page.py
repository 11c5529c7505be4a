"""The panel's page of load cases."""

from __future__ import annotations

from html import escape

from PySide import QtCore, QtGui

from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.contents import Fill
from midship.workbench.analysis.case_view import CasesView
from midship.workbench.analysis.load_cases import switch_case
from midship.workbench.common import translate
from midship.workbench.panel.check_text import number
from midship.workbench.panel.widgets import (
    box_layout,
    combo,
    flat_tree,
    guarded,
    offer,
    plain_label,
    splitter,
    tick,
    ticked,
)


class CasesPage(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._listed: tuple[LoadCase, ...] = ()
        self.holds = combo("MidshipCaseHold", lambda hold: self.view.choose(hold, self.view.label))
        headings = [translate("Run"), translate("Draught, m"), translate("Wave")]
        self.cases = flat_tree("MidshipCases", headings)
        self.cases.itemSelectionChanged.connect(guarded(self._show_selected))
        self.cases.itemChanged.connect(lambda item, _: guarded(lambda: self._switch(item))())
        self.details = QtGui.QTextBrowser()
        both = splitter(QtCore.Qt.Vertical, (self.cases, 650), (self.details, 350))
        label = plain_label(translate("Hold in the middle"), wrap=False)
        note = plain_label(translate("A case that is switched off is off for every hold, and is reported as not run."))
        row = box_layout(QtGui.QHBoxLayout, label, self.holds, stretch=self.holds)
        self.setLayout(box_layout(QtGui.QVBoxLayout, row, note, both, stretch=both))

    def refresh(self, view: CasesView) -> None:
        assert view.design and view.hold and view.case
        self.view, ship = view, view.design.ship
        offer(self.holds, ((f"{hold.number} ({hold.kind})", hold.number) for hold in ship.holds), view.hold)
        self.cases.blockSignals(True)
        if view.cases is not self._listed:
            self._listed = view.cases
            self.cases.clear()
            for case in view.cases:
                QtGui.QTreeWidgetItem(self.cases, [case.label, f"{case.draught:.2f}", case.wave or "–"])
        for index, case in enumerate(self._listed):
            item = self.cases.topLevelItem(index)
            tick(item, case.name not in view.skipped)
            if case is view.case and item is not self.cases.currentItem():
                self.cases.setCurrentItem(item)
        self.cases.blockSignals(False)
        aft, fore = ship.neighbours(view.hold)
        self.details.setHtml(_case_html(view.case, (aft.number, view.hold, fore.number), view.alone))

    def _show_selected(self) -> None:
        for item in self.cases.selectedItems():
            self.view.choose(self.view.hold, self._listed[self.cases.indexOfTopLevelItem(item)].label)

    def _switch(self, item: QtGui.QTreeWidgetItem) -> None:
        case = self._listed[self.cases.indexOfTopLevelItem(item)]
        switch_case(self.view.holder.Document, case.name, ticked(item))


def _case_html(case: LoadCase, holds: tuple[int, ...], alone: bool) -> str:
    def contents(fill: Fill | None) -> str:
        return f"{fill.name}, {number(fill.mass)} t, {fill.density:.4g} t/m³" if fill else translate("empty")

    tanks = {
        hold: ", ".join(tank.name for tank in case.tanks if tank.hold_index == hold_index)
        for hold_index, hold in enumerate(holds)
    }
    rows = [
        (translate("Hold {hold}").format(hold=hold), contents(fill))
        for hold, fill in zip(holds, case.holds, strict=True)
    ]
    rows += [(translate("Tanks at {hold}").format(hold=hold), names) for hold, names in tanks.items() if names]
    if case.still_water_moment is None:
        rows.append((translate("Moment"), translate("none: local loads alone")))
    else:
        rows.append((translate("Still water"), f"{number(case.still_water_moment)} kN·m ({case.moment_basis})"))
        rows.append((translate("Wave"), f"{number(case.wave_moment)} kN·m"))
        run = translate("this hold alone") if alone else translate("every kind of hold")
        rows.append((translate("In a run of"), run))
    if case.unconfirmed:
        rows.append((translate("Rests on"), ", ".join(case.unconfirmed)))
    cells = "".join(
        f"<tr><td style='white-space:pre'>{escape(name)}  </td><td>{escape(text)}</td></tr>" for name, text in rows
    )
    return f"<b>{escape(case.label)}</b>, {escape(case.clause)}<table style='margin-top:4px'>{cells}</table>"
