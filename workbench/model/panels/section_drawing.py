"""A drawing of the section, in which a strake can be picked."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from midship.arrays import Floats, unit
from midship.editing.drawing import stiffener_lines, strake_line
from midship.errors import InputError
from midship.section.curves import left_of
from midship.section.half import ShipSide, half_section
from midship.section.plating import curve_of
from midship.ship.model import Ship
from midship.workbench.common import translate

MARGIN = 30  # pixels
PICK_RADIUS = 12
PICKED, AXIS, WATER = QtGui.QColor("#e8710a"), QtGui.QColor("#c5484d"), QtGui.QColor("#3b82d6")


class SectionDrawing(QtGui.QWidget):
    picked = QtCore.Signal(int)

    def __init__(self, with_thicknesses: bool = False) -> None:
        super().__init__()
        self.setObjectName("sectionDrawing")
        self.setMinimumSize(170, 210)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Expanding)
        self.with_thicknesses = with_thicknesses
        self.ship: Ship | None = None
        self.neutral_axis: float | None = None
        self.selected: int | None = None
        self._plates: list[tuple[int, Floats]] = []
        self._stiffeners: list[tuple[int, Floats]] = []

    def show_ship(self, ship: Ship | None, neutral_axis: float | None = None) -> None:
        self.ship, self.neutral_axis = ship, neutral_axis
        self._plates, self._stiffeners = [], []
        if ship:
            self._add_side(ship, "port", 1)
            if any(strake.side != "both" for strake in ship.strakes):
                self._add_side(ship, "starboard", -1)
        self.update()

    def _add_side(self, ship: Ship, ship_side: ShipSide, sign: int) -> None:
        strakes = [
            (index, strake)
            for index, strake in enumerate(ship.strakes)
            if strake.side in ("both", ship_side) and strake.start != strake.end
        ]
        self._plates += [(index, strake_line(strake) * (sign, 1)) for index, strake in strakes]
        # An unfinished section is drawn without longitudinals, as it is not known which way they point.
        with suppress(InputError):
            section = half_section(ship, ship_side)
            self._stiffeners += [
                (index, line * (sign, 1))
                for index, strake in strakes
                for group in strake.longitudinals
                for line in stiffener_lines(strake, group, section)
            ]

    def select(self, index: int | None) -> None:
        self.selected = index
        self.update()

    def pixels(self, points: Floats) -> Floats:
        """Where points (y, z) of the section are in the widget."""
        every = np.vstack([(0, 0), *(line for _, line in self._plates)])
        low, high = every.min(axis=0), every.max(axis=0)
        size = np.array([self.width(), self.height()])
        scale = ((size - 2 * MARGIN) / np.maximum(high - low, 1)).min()
        return size / 2 + (points - (low + high) / 2) * (scale, -scale)

    def mousePressEvent(self, event: Any) -> None:
        place = event.position() if hasattr(event, "position") else event.pos()
        click = np.array([place.x(), place.y()])

        def distance(line: Floats) -> float:
            points = self.pixels(line)
            starts, steps = points[:-1], np.diff(points, axis=0)
            shares = (((click - starts) * steps).sum(axis=1) / (steps**2).sum(axis=1)).clip(0, 1)
            return float(np.linalg.norm(starts + shares[:, None] * steps - click, axis=1).min())

        gap, index = min(((distance(line), index) for index, line in self._plates), default=(np.inf, 0))
        if gap <= PICK_RADIUS:
            self.select(index)
            self.picked.emit(index)

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.fillRect(self.rect(), self.palette().color(QtGui.QPalette.Base))
            if self.ship and self._plates:
                self._paint(painter, self.ship)
        finally:
            painter.end()

    def _paint(self, painter: Any, ship: Ship) -> None:
        ink = self.palette().color(QtGui.QPalette.Text)
        font = painter.font()
        font.setPointSizeF(max(7.0, 0.85 * font.pointSizeF()))
        painter.setFont(font)
        side, top = np.vstack([line for _, line in self._plates]).max(axis=0)
        self._line(painter, np.array([(0, -0.4), (0, top)]), QtGui.QColor("gray"), 1, QtCore.Qt.DashDotLine)
        for z, colour, title, below in (
            (ship.draughts.scantling, WATER, translate("scantling draught"), False),
            (self.neutral_axis, AXIS, translate("neutral axis"), True),
        ):
            if z is not None:
                self._line(painter, np.array([(0, z), (side, z)]), colour, 1, QtCore.Qt.DashLine)
                painter.drawText(
                    QtCore.QPointF(*np.add(self.pixels(np.array([0, z])), (5, 13 if below else -4))), title
                )
        for index, line in self._stiffeners:
            self._line(painter, line, PICKED if index == self.selected else ink, 1)
        for index, line in sorted(self._plates, key=lambda plate: plate[0] == self.selected):
            self._line(painter, line, *((PICKED, 4) if index == self.selected else (ink, 2)))
            if self.with_thicknesses:
                self._thickness(painter, ship, index, -1 if line[:, 0].min() < 0 else 1)

    def _thickness(self, painter: Any, ship: Ship, index: int, sign: int) -> None:
        """Write a strake's thickness on the side away from the longitudinals, or else outside."""
        strake = ship.strakes[index]
        curve = curve_of(strake)
        middle = curve.point(curve.length / 2) * (sign, 1)
        normal = left_of(unit((curve.end - curve.start) * (sign, 1)))
        stiffened = [line.mean(axis=0) - middle for owner, line in self._stiffeners if owner == index]
        away = (
            -np.mean(stiffened, axis=0)
            if stiffened
            else np.array([-sign if strake.role == "hatch girder" else sign, -0.5])
        )
        x, y = self.pixels(middle) + np.sign(normal @ away) * normal * (15, -10)
        painter.drawText(QtCore.QRectF(x - 20, y - 8, 40, 16), QtCore.Qt.AlignCenter, f"{strake.thickness:g}")

    def _line(self, painter: Any, line: Floats, colour: Any, width: int, style: Any = QtCore.Qt.SolidLine) -> None:
        painter.setPen(QtGui.QPen(QtGui.QBrush(colour), width, style))
        painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in self.pixels(line).tolist()]))
