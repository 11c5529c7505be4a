"""The legend and the stale banner. Qt paints them, so any script shows, and Coin pins them to the view's edge."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from pivy import coin
from PySide import QtCore, QtGui

from midship.viewing.colouring import Band

STALE_COLOUR = "#b45309"
_MARGIN = 9  # pixels
_INK, _NOTE, _PAPER, _FRAME = "#16202c", "#4a5666", "#fbfcfd", "#c5ccd4"


class Overlay:
    def __init__(self) -> None:
        self.root = coin.SoAnnotation()
        camera = coin.SoOrthographicCamera()
        camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
        camera.position, camera.nearDistance, camera.farDistance = (0, 0, 1), 0.5, 1.5
        self.root.addChild(camera)
        self._legend = self._pinned(-0.98, 0.97, coin.SoImage.LEFT, coin.SoImage.TOP)
        self._banner = self._pinned(0, -0.96, coin.SoImage.CENTER, coin.SoImage.BOTTOM)
        # Fit All is to see the model alone.
        self.node = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self.node.addChild(self.root)
        self.legend_text: list[str] = []
        self.legend_size = (0, 0)  # pixels
        self.banner_text = ""

    def _pinned(self, x: float, y: float, across: int, up: int) -> Any:
        holder, shift, image = coin.SoSeparator(), coin.SoTranslation(), coin.SoImage()
        shift.translation, image.horAlignment, image.vertAlignment = (x, y, 0), across, up
        holder.addChild(shift)
        holder.addChild(image)
        self.root.addChild(holder)
        return image

    def set_legend(self, title: str, above: Sequence[str], bands: Sequence[Band], below: Sequence[str]) -> None:
        rows = [(title, None), *((text, None) for text in above), *bands, *((text, None) for text in below)]
        self.legend_text = [text for text, _ in rows]
        plain, bold = _font(), _font(bold=True)
        line = QtGui.QFontMetrics(plain).height() + 2
        swatch, gap = 2 * line, line // 3
        widths = [
            QtGui.QFontMetrics(plain if index else bold).horizontalAdvance(text) + (swatch if colour else 0)
            for index, (text, colour) in enumerate(rows)
        ]
        image, painter = _canvas(max(widths), line * len(rows) + gap * (1 + bool(below)), _PAPER)
        for index, (text, colour) in enumerate(rows):
            top = _MARGIN + index * line + gap * ((index > len(above)) + (index > len(above) + len(bands)))
            if colour:
                painter.setPen(QtGui.QColor(_NOTE))
                painter.setBrush(QtGui.QColor.fromRgbF(*colour))
                painter.drawRect(_MARGIN, top, swatch - line // 2, line)
            painter.setFont(plain if index else bold)
            painter.setPen(QtGui.QColor(_INK if colour or not index else _NOTE))
            box = QtCore.QRect(_MARGIN + (swatch if colour else 0), top, max(widths), line)
            painter.drawText(box, QtCore.Qt.AlignVCenter, text)
        painter.setPen(QtGui.QColor(_FRAME))
        painter.setBrush(QtCore.Qt.NoBrush)
        painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
        painter.end()
        self.legend_size = image.width(), image.height()
        _load(self._legend, image)

    def set_banner(self, text: str) -> None:
        """An empty text takes the banner away."""
        if text == self.banner_text:
            return
        self.banner_text = text
        if not text:
            self._banner.image.set("0 0 0")
            return
        font = _font(bold=True, size=1.25)
        metrics = QtGui.QFontMetrics(font)
        image, painter = _canvas(metrics.horizontalAdvance(text) + 2 * _MARGIN, metrics.height(), STALE_COLOUR)
        painter.setFont(font)
        painter.setPen(QtGui.QColor("white"))
        painter.drawText(image.rect(), QtCore.Qt.AlignCenter, text)
        painter.end()
        _load(self._banner, image)


def _font(bold: bool = False, size: float = 1.0) -> Any:
    font = QtGui.QFont(QtGui.QApplication.font())
    font.setPixelSize(round(13 * size * QtGui.QApplication.primaryScreen().devicePixelRatio()))
    font.setBold(bold)
    return font


def _canvas(width: int, height: int, colour: str) -> tuple[Any, Any]:
    image = QtGui.QImage(width + 2 * _MARGIN, height + 2 * _MARGIN, QtGui.QImage.Format_RGBA8888)
    image.fill(QtGui.QColor(colour))
    return image, QtGui.QPainter(image)


def _load(node: Any, image: Any) -> None:
    upright = image.mirrored()
    node.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(upright.constBits()))
