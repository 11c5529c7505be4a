"""The ship's outline round a local model, and the places of the checks that belong to no element."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from midship.arrays import Floats
from midship.viewing.colouring import Colour, by_utilisation
from midship.viewing.outline import Outline
from midship.viewing.saved import SavedCheck
from midship.workbench.common import MM
from midship.workbench.results.scene import flat_colours, node, picked, set_values

_FAINT, _STRONG = (0.62, 0.66, 0.70), (0.13, 0.17, 0.22)


class ShipScene:
    def __init__(self, outline: Outline, checks: Sequence[SavedCheck]) -> None:
        self.outline = outline
        # The worst are drawn last, on top of any others in the same place.
        self._all = sorted((check for check in checks if check.location_m), key=lambda check: check.utilisation)
        self._dots, self._pointer, self._fills = coin.SoCoordinate3(), coin.SoCoordinate3(), coin.SoBaseColor()
        self._section = coin.SoSeparator()
        self.point_at(None, None)
        per_point = node(coin.SoMaterialBinding, value=coin.SoMaterialBinding.PER_VERTEX)
        self.root = node(
            coin.SoSeparator,
            *flat_colours(),
            _lines(outline.lines, _FAINT, 1),
            self._section,
            node(coin.SoAnnotation, self._pointer, *_points(25, _STRONG), *_points(19, (1, 1, 1))),
            node(coin.SoAnnotation, self._dots, *_points(9, _STRONG), per_point, *_points(7, self._fills)),
        )

    def cut_at(self, x: float | None) -> None:
        """Draw the section there."""
        self._section.removeAllChildren()
        if x is not None:
            self._section.addChild(_lines(self.outline.section_at(x), _STRONG, 1.6))

    def point_at(self, place: Sequence[float] | None, kind: str | None) -> None:
        """Mark a place, among the checks of one kind or of all."""
        self.place = None if place is None else np.array(place, dtype=float)
        self.checks = [check for check in self._all if kind in (None, check.kind)]
        colours = by_utilisation(np.array([check.utilisation for check in self.checks]))
        set_values(self._dots.point, np.reshape([check.location_m for check in self.checks], (-1, 3)) * MM)
        set_values(self._fills.rgb, np.array([band.colour for band in colours.bands])[colours.band])
        set_values(self._pointer.point, np.zeros((0, 3)) if self.place is None else self.place[None] * MM)
        self.cut_at(None if place is None else place[0])

    def check_at(self, camera: Any, size: tuple[int, int], pixel: tuple[int, int]) -> SavedCheck | None:
        """The worst of those at the dot under a pixel."""
        if not (found := picked(size, pixel, 6, camera, self._dots, coin.SoPointSet())):
            return None
        place = self.checks[found.number].location_m
        return next(check for check in reversed(self.checks) if check.location_m == place)


def _lines(lines: Floats, colour: Colour, width: float) -> Any:
    points, shape = coin.SoCoordinate3(), coin.SoLineSet()
    set_values(points.point, lines.reshape(-1, 3) * MM)
    set_values(shape.numVertices, np.full(len(lines), 2))
    return node(
        coin.SoSeparator, node(coin.SoBaseColor, rgb=colour), node(coin.SoDrawStyle, lineWidth=width), points, shape
    )


def _points(size: float, colour: Any) -> list[Any]:
    colour = node(coin.SoBaseColor, rgb=colour) if isinstance(colour, tuple) else colour
    return [colour, node(coin.SoDrawStyle, pointSize=size), coin.SoPointSet()]
