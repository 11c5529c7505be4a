"""A window of its own for what is too wide for the panel. It follows the results of the active document."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from midship.errors import InputError, MidshipError
from midship.viewing.saved import SavedRun
from midship.viewing.saved_fatigue import SavedDetails
from midship.workbench import watching
from midship.workbench.common import translate
from midship.workbench.panel.widgets import box_layout, plain_label
from midship.workbench.results.objects import saved_run
from midship.workbench.results.overlay import STALE_COLOUR
from midship.workbench.results.report import results_holder
from midship.workbench.sheets.fatigue_page import FatiguePage
from midship.workbench.sheets.plots_page import PlotsPage

_SIZE = 1280, 800  # pixels, if the screen allows


@cache
def sheets() -> Sheets:
    made = Sheets()
    watching.on_settled.append(lambda: made.refresh() if made.isVisible() else None)
    return made


def show_plot(document: Any, title: str = "") -> None:
    """The first plot with these words in its chapter or title."""
    window, plots = sheets(), saved_run(results_holder(document)).plots
    if not plots:
        raise InputError(translate("These results have no plots. Assess the hull girder or fatigue."))
    found = (
        index for index, plot in enumerate(plots) if title.casefold() in f"{plot.chapter}: {plot.title}".casefold()
    )
    if (index := next(found, None)) is None:
        raise InputError(translate('There is no plot with "{title}" in its title.').format(title=title))
    window.open_at(document, window.plots)
    if title:
        window.plots.choose(index)


def show_fatigue(document: Any, details: SavedDetails | None = None, row: int | None = None) -> None:
    window = sheets()
    if not saved_run(results_holder(document)).fatigue:
        raise InputError(translate("These results have no fatigue details. Assess with Fatigue ticked."))
    window.open_at(document, window.fatigue)
    if details:
        window.fatigue.choose(details, row)


class Sheets(QtGui.QDialog):
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow(), QtCore.Qt.Window)
        self.setObjectName("MidshipSheets")
        self._run: SavedRun | None = None
        self.stale = plain_label(translate("STALE: the ship has changed since these results"))
        self.stale.setStyleSheet(f"background: {STALE_COLOUR}; color: white; font-weight: bold; padding: 5px")
        self.plots, self.fatigue, self.tabs = PlotsPage(), FatiguePage(), QtGui.QTabWidget()
        self.tabs.addTab(self.plots, translate("Plots"))
        self.tabs.addTab(self.fatigue, translate("Fatigue"))
        self.setLayout(box_layout(QtGui.QVBoxLayout, self.stale, self.tabs, stretch=self.tabs))
        self.layout().setContentsMargins(5, 5, 5, 5)
        self.resize(QtCore.QSize(*_SIZE).boundedTo(QtGui.QApplication.primaryScreen().availableSize() * 0.9))

    def open_at(self, document: Any, page: Any) -> None:
        if document != FreeCAD.ActiveDocument:
            FreeCADGui.setActiveDocument(document.Name)
            FreeCAD.setActiveDocument(document.Name)
        self.refresh()
        self.tabs.setCurrentWidget(page)
        self.show()
        self.raise_()

    def refresh(self) -> None:
        try:
            holder = results_holder(FreeCAD.ActiveDocument)
            run = saved_run(holder)
        except MidshipError:
            self.hide()
            return
        self.setWindowTitle(f"{run.ship}: {holder.Label}")
        self.stale.setVisible(holder.Stale)
        if run is not self._run:
            self._run = run
            self.plots.fill(run.plots)
            self.tabs.setTabEnabled(0, bool(run.plots))
            self.tabs.setTabEnabled(1, bool(run.fatigue))
        self.fatigue.refresh(holder, run)
        if not (run.plots or run.fatigue):
            self.hide()
