"""The section or the deck plan, with a mark in the colour of each detail's least life. A mark can be picked."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from midship.arrays import Floats
from midship.viewing.colouring import by_life
from midship.viewing.outline import Outline
from midship.viewing.saved_fatigue import SavedDetails
from midship.workbench.common import translate

_MARGIN, _LEGEND, _PICK_RADIUS = 26, 44, 14  # pixels
_INK, _FAINT = QtGui.QColor("#1c2733"), QtGui.QColor("#5b6670")


class LifeDrawing(QtGui.QWidget):
    picked = QtCore.Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(320, 240)
        self.details: SavedDetails | None = None
        self.selected: int | None = None

    def show_details(self, outline: Outline, details: SavedDetails) -> None:
        self.details, self.selected = details, None
        self._lines = outline.deck[..., :2] if details.on_deck else outline.section * (-1, 1)
        self._rows, self._places = details.marks()
        self._colours = by_life(details.damage[self._rows], details.design_life)
        self.update()

    def select(self, row: int) -> None:
        self.selected = row
        self.update()

    def pixels(self, points: Floats) -> Floats:
        low, high = self._lines.min(axis=(0, 1)), self._lines.max(axis=(0, 1))
        size = np.array([self.width(), self.height() - _LEGEND])
        scale = ((size - 2 * _MARGIN) / (high - low)).min()
        return np.asarray(size / 2 + (points - (low + high) / 2) * (scale, -scale))

    def mousePressEvent(self, event: Any) -> None:
        if self.details is None:
            return
        place = event.position() if hasattr(event, "position") else event.pos()
        gaps = np.linalg.norm(self.pixels(self._places) - (place.x(), place.y()), axis=1)
        if gaps.min() <= _PICK_RADIUS:
            self.picked.emit(int(self._rows[gaps.argmin()]))

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), QtGui.QColor("white"))
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            if self.details:
                self._paint(painter, self.details)
                self._paint_legend(painter)
        finally:
            painter.end()

    def _paint(self, painter: Any, details: SavedDetails) -> None:
        lines = self.pixels(self._lines)
        painter.setPen(QtGui.QPen(_INK, 1.2))
        for line in lines.reshape(-1, 4).tolist():
            painter.drawLine(QtCore.QLineF(*line))
        (left, top), (right, _) = lines.min(axis=(0, 1)), lines.max(axis=(0, 1))
        above = QtCore.QRectF(left, top - _MARGIN, right - left, _MARGIN - 6)
        painter.setPen(_FAINT)
        painter.drawText(above, QtCore.Qt.AlignLeft, translate("aft, port") if details.on_deck else translate("port"))
        painter.drawText(
            above, QtCore.Qt.AlignRight, translate("forward") if details.on_deck else translate("starboard")
        )
        per_metre = float(np.abs(self.pixels(np.ones(2)) - self.pixels(np.zeros(2))).max())
        radius = 6.0 if details.on_deck else float(np.clip(0.3 * per_metre, 3.5, 7))
        painter.setPen(QtGui.QPen(_INK, 0.7))
        marks = zip(self.pixels(self._places).tolist(), self._colours.band.tolist(), strict=True)
        for place, band in reversed(list(marks)):
            painter.setBrush(QtGui.QColor.fromRgbF(*self._colours.bands[band].colour))
            painter.drawEllipse(QtCore.QPointF(*place), radius, radius)
        if self.selected is not None:
            painter.setBrush(QtCore.Qt.NoBrush)
            painter.setPen(QtGui.QPen(QtGui.QColor("black"), 2.5))
            painter.drawEllipse(QtCore.QPointF(*self.pixels(details.drawn_at[self.selected])), radius + 5, radius + 5)

    def _paint_legend(self, painter: Any) -> None:
        font, bands = painter.font(), self._colours.bands
        font.setPointSizeF(0.85 * font.pointSizeF())
        painter.setFont(font)
        painter.setPen(_INK)
        band_width, top = (self.width() - 16) / (len(bands) + 1), self.height() - _LEGEND + 4
        painter.drawText(
            QtCore.QRectF(4, top - 4, band_width, _LEGEND), QtCore.Qt.AlignCenter, translate("Life in\nyears")
        )
        for index, band in enumerate(bands, start=1):
            painter.fillRect(
                QtCore.QRectF(8 + index * band_width, top, band_width - 2, 13), QtGui.QColor.fromRgbF(*band.colour)
            )
            below = QtCore.QRectF(8 + (index - 0.5) * band_width, top + 14, 2 * band_width, 20)
            painter.drawText(below, QtCore.Qt.AlignCenter, band.label.replace(" – ", "–"))
