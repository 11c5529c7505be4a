"""The Midship panel: what to run, how far it has come, and a page for whatever the 3D view shows."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from midship.errors import MidshipError
from midship.viewing.background import Task
from midship.workbench import watching
from midship.workbench.analysis.jobs import Job, cancel, running_job
from midship.workbench.analysis.load_cases import cases_holder, generate_load_cases
from midship.workbench.analysis.strengthening import Strengthening
from midship.workbench.common import icon, translate
from midship.workbench.panel.cases_page import CasesPage
from midship.workbench.panel.clicks import Clicks
from midship.workbench.panel.parts_row import PartsRow
from midship.workbench.panel.proposal_dialog import ProposalDialog
from midship.workbench.panel.run_page import RunPage
from midship.workbench.panel.widgets import box_layout, combo, guarded, offer, plain_label
from midship.workbench.results.objects import MESH, RESULTS, find_holder
from midship.workbench.ships import ship_in
from midship.workbench.stage import show, shown

SHIP_TAB, CASES_TAB, MESH_TAB, RESULTS_TAB = range(4)
_WIDTH = 62  # letters


def dock() -> Dock:
    is_new = not _made_dock.cache_info().currsize
    made = _made_dock()
    if is_new:  # only once it is cached, since showing a tab asks for the dock
        made.refresh()
    return made


@cache
def _made_dock() -> Dock:
    window, made = FreeCADGui.getMainWindow(), Dock()
    window.addDockWidget(QtCore.Qt.RightDockWidgetArea, made)
    window.resizeDocks([made], [_WIDTH * made.fontMetrics().horizontalAdvance("0")], QtCore.Qt.Horizontal)
    window.findChild(QtGui.QMdiArea).subWindowActivated.connect(lambda _: watching.changed())
    watching.on_settled.append(made.refresh)
    return made


class Dock(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__("Midship")
        self.setObjectName("MidshipPanel")
        self._clicks = Clicks()
        self.holds = combo("MidshipHolds", lambda _: None)
        self.holds.setToolTip(translate("The hold in the middle of the model, for Mesh, Assess and Strengthen"))
        self.full_breadth = QtGui.QCheckBox(translate("Full breadth"))
        self.full_breadth.setToolTip(
            translate("Model both sides in Mesh and Assess. An unsymmetrical ship always has both.")
        )
        self.mesh = QtGui.QPushButton(QtGui.QIcon(icon("mesh")), translate("Mesh"))
        self.mesh.clicked.connect(guarded(lambda: self.start("mesh")))
        self.assess = QtGui.QPushButton(QtGui.QIcon(icon("assess")), translate("Assess"))
        self.assess.clicked.connect(guarded(lambda: self.start("assess")))
        self.parts, self.starter = PartsRow(), QtGui.QWidget()
        buttons = _row(self.holds, self.full_breadth, self.mesh, self.assess)
        self.starter.setLayout(box_layout(QtGui.QVBoxLayout, buttons, self.parts))
        self.starter.layout().setSpacing(2)

        self.progress = QtGui.QProgressBar(maximum=1000, alignment=QtCore.Qt.AlignCenter)
        self.cancel = QtGui.QPushButton(QtGui.QIcon(icon("cancel-run")), translate("Cancel"))
        self.cancel.clicked.connect(guarded(lambda: cancel(FreeCAD.ActiveDocument)))
        self.runner = _row(self.progress, self.cancel)

        self.tabs = QtGui.QTabBar(objectName="MidshipViews", expanding=True, usesScrollButtons=False)
        for title in (translate("Ship"), translate("Load cases"), translate("Mesh"), translate("Results")):
            self.tabs.addTab(title)
        self.tabs.currentChanged.connect(guarded(self._show_tab))
        self.note = plain_label()
        self.note.setAlignment(QtCore.Qt.AlignTop)
        self.cases_page, self.mesh_page, self.results_page = CasesPage(), RunPage(False), RunPage(True)
        self.pages = QtGui.QStackedWidget()
        for page in (self.note, self.cases_page, self.mesh_page, self.results_page):
            self.pages.addWidget(page)
        body = QtGui.QWidget()
        body.setLayout(
            box_layout(QtGui.QVBoxLayout, self.starter, self.runner, self.tabs, self.pages, stretch=self.pages)
        )
        body.layout().setContentsMargins(5, 3, 5, 3)
        self.setWidget(body)

    def start(self, task: Task, only: Collection[str] = ()) -> None:
        """`only` takes the place of the parts that are ticked."""
        self.refresh()
        parts = ["holds"] if task == "mesh" else only or self.parts.chosen
        Job(FreeCAD.ActiveDocument, task, self.holds.currentData() or None, self.full_breadth.isChecked(), only=parts)
        self.show()

    def strengthen(self) -> None:
        self.refresh()
        hold, parts = self.holds.currentData() or None, self.parts.chosen
        Strengthening(FreeCAD.ActiveDocument, hold, parts, offer=lambda proposal: ProposalDialog(proposal).show())
        self.show()

    def hide_if_idle(self) -> None:
        if not (running_job(FreeCAD.ActiveDocument) or shown(FreeCAD.ActiveDocument)):
            self.hide()

    def refresh(self) -> None:
        document = FreeCAD.ActiveDocument
        job, holder = running_job(document), shown(document)
        self.starter.setVisible(not job)
        self.runner.setVisible(bool(job))
        FreeCADGui.Command.update()  # FreeCAD does not notice that a run has begun or ended
        if job:
            self.show_progress(job)
        note = self._offer_holds(document)
        holders = [None, cases_holder(document), find_holder(document, MESH), find_holder(document, RESULTS)]
        index = holders.index(holder) if holder in holders else SHIP_TAB
        self.tabs.blockSignals(True)
        self.tabs.setTabEnabled(CASES_TAB, self.mesh.isEnabled() or bool(holders[CASES_TAB]))
        for tab in (MESH_TAB, RESULTS_TAB):
            self.tabs.setTabEnabled(tab, bool(holders[tab]))
        self.tabs.setCurrentIndex(index)
        self.tabs.blockSignals(False)
        stale = holders[RESULTS_TAB] and holders[RESULTS_TAB].Stale
        self.tabs.setTabText(RESULTS_TAB, translate("Results (stale)") if stale else translate("Results"))
        self._clicks.follow(document if index in (MESH_TAB, RESULTS_TAB) else None)
        view = holder.ViewObject.Proxy if index else None
        if view and index == CASES_TAB:
            view.alone = bool(self.holds.currentData())
        if view:
            view.refresh()
        if view and not view.fault:
            self.pages.widget(index).refresh(view)
        else:
            self.note.setText(view.fault if view else note)
            index = SHIP_TAB
        self.pages.setCurrentIndex(index)

    def show_progress(self, job: Job) -> None:
        text, left = job.run.stage or translate("Starting"), job.run.seconds_left
        if left is not None and left > 150:
            text += ", " + translate("about {minutes} min left").format(minutes=round(left / 60))
        elif left is not None:
            text += ", " + translate("about {seconds} s left").format(seconds=max(5, 5 * round(left / 5)))
        self.progress.setValue(round(1000 * job.run.fraction))
        self.progress.setFormat(text)

    def _offer_holds(self, document: Any) -> str:
        """List the ship's holds, and return a note on what to do next."""
        try:
            ship = ship_in(document)
            note = translate(
                "Edit the ship in the tree or in the scantling table. Look over its load cases and mesh, then "
                "choose the holds and press Assess."
            )
        except MidshipError as error:
            ship, note = None, str(error)
        holds, has_hold_models = ship.holds if ship else (), not ship or ship.traits.carries_dry_cargo
        every, one = translate("Every kind of hold"), translate("Hold {number} ({kind})")
        if not has_hold_models:
            every, one = translate("Every hold"), translate("Hold {number}")
            note = translate("Edit the ship in the tree or in the scantling table, then press Assess.")
        choices = [(every, 0), *((one.format(number=hold.number, kind=hold.kind), hold.number) for hold in holds)]
        offer(self.holds, choices, self.holds.currentData())
        self.starter.setEnabled(bool(holds))
        self.mesh.setEnabled(has_hold_models)
        self.parts.refresh(ship)
        return note

    def _show_tab(self) -> None:
        document, tab = FreeCAD.ActiveDocument, self.tabs.currentIndex()
        if tab == CASES_TAB:
            holder = cases_holder(document) or generate_load_cases(document)
        else:
            holder = None if tab == SHIP_TAB else find_holder(document, MESH if tab == MESH_TAB else RESULTS)
        show(document, holder, fit=True)


def _row(wide: Any, *others: Any) -> Any:
    row = QtGui.QWidget()
    row.setLayout(box_layout(QtGui.QHBoxLayout, wide, *others, stretch=wide))
    return row
