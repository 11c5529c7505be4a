"""Every plot of the parts that ran, one at a time."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from PySide import QtCore, QtGui, QtSvg

from midship.viewing.saved import SavedPlot
from midship.workbench.panel.widgets import box_layout, plain_label, splitter

_MARGIN = 12  # pixels
_LARGEST = 1.15  # pixels to a unit of the drawing


class PlotsPage(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._plots: Sequence[SavedPlot] = ()
        self._rows: list[int] = []
        self.titles = QtGui.QListWidget(objectName="MidshipPlots", wordWrap=True, spacing=2)
        self.titles.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.titles.setTextElideMode(QtCore.Qt.ElideNone)
        self.titles.setResizeMode(QtGui.QListView.Adjust)
        self.titles.currentRowChanged.connect(self._show)
        self.caption, self.picture, right = plain_label(), _Picture(), QtGui.QWidget()
        self.caption.setStyleSheet("font-weight: bold; padding: 4px")
        right.setLayout(box_layout(QtGui.QVBoxLayout, self.caption, self.picture, stretch=self.picture))
        self.setLayout(box_layout(QtGui.QHBoxLayout, splitter(QtCore.Qt.Horizontal, (self.titles, 220), (right, 780))))

    def fill(self, plots: Sequence[SavedPlot]) -> None:
        """The plot of the same title stays on show, so that one run can be held against the last."""
        shown, self._rows = self.caption.text(), []
        self.titles.clear()
        self._plots = plots
        for chapter, own in groupby(plots, key=lambda plot: plot.chapter):
            heading, font = QtGui.QListWidgetItem(chapter, self.titles), self.titles.font()
            font.setBold(True)
            heading.setFont(font)
            heading.setFlags(QtCore.Qt.NoItemFlags)
            heading.setForeground(self.palette().color(QtGui.QPalette.Text))
            heading.setBackground(self.palette().color(QtGui.QPalette.Window))
            for plot in own:
                self._rows.append(self.titles.count())
                self.titles.addItem(plot.title)
        if plots:
            self.choose(next((index for index, plot in enumerate(plots) if plot.title == shown), 0))

    def choose(self, index: int) -> None:
        self.titles.setCurrentRow(self._rows[index])

    def _show(self, row: int) -> None:
        if row in self._rows:
            plot = self._plots[self._rows.index(row)]
            self.caption.setText(plot.title)
            self.picture.renderer.load(QtCore.QByteArray(plot.svg.encode()))
            self.picture.update()


class _Picture(QtGui.QWidget):
    """A plot, drawn on white whatever the theme, as large as fits."""

    def __init__(self) -> None:
        super().__init__()
        self.renderer = QtSvg.QSvgRenderer(self)
        self.setMinimumSize(300, 200)

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), QtGui.QColor("white"))
            if self.renderer.isValid():
                room, size = self.rect().adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN), self.renderer.viewBoxF().size()
                scale = min(room.width() / size.width(), room.height() / size.height(), _LARGEST)
                target = QtCore.QRectF(QtCore.QPointF(), size * scale)
                target.moveCenter(QtCore.QRectF(room).center())
                painter.setRenderHint(QtGui.QPainter.Antialiasing)
                self.renderer.render(painter, target)
        finally:
            painter.end()
