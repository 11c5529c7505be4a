"""The surfaces with which any type of ship is drawn, in m."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats, unit
from midship.editing.drawing import stiffener_lines
from midship.editing.items import Path
from midship.section.contents import tank_cells
from midship.section.curves import Curve, cross
from midship.section.half import HalfSection
from midship.section.ring_opening import opening_in_half
from midship.ship.model import Ship
from midship.ship.scantlings import Web
from midship.structure.layout import in_plane

Points = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Sheet:
    """A flat plate, or with a `length` a line or outline drawn out forward. It is repeated at each x of `at`."""

    points: Points  # (x, y, z)
    at: tuple[float, ...] = (0.0,)
    length: float = 0.0
    hole: Points = ()
    form: str = "plate"  # plate, line, arc (through three points) or solid


def corners_only(outline: Floats) -> Floats:
    """A closed outline without the points that lie on a straight stretch."""
    outline = outline[np.linalg.norm(outline - np.roll(outline, 1, axis=0), axis=1) > 1e-6]
    steps = unit(np.roll(outline, -1, axis=0) - outline)
    return outline[np.abs(cross(np.roll(steps, 1, axis=0), steps)) > 1e-6]


class Side(ABC):
    """The port side, or with a sign of −1 the starboard side."""

    def __init__(self, ship: Ship, section: HalfSection, sign: int) -> None:
        self.ship, self.section, self.sign = ship, section, sign
        self.start, self.length = ship.particulars.holds_start, sum(hold.length for hold in ship.holds)

    @abstractmethod
    def sheets(self) -> Iterator[tuple[Path, Sheet]]:
        """Each sheet, with the place of its item in the ship description."""

    def _points(self, points: Floats) -> Points:
        points = in_plane(0.0, points) if points.shape[-1] == 2 else points
        return tuple(map(tuple, (points * (1, self.sign, 1)).round(12).tolist()))

    def _plate(self, points: Floats, at: Floats | list[float], hole: Floats | None = None) -> Sheet:
        return Sheet(self._points(points), _rounded(at), hole=() if hole is None else self._points(hole))

    def _along(self, points: Floats, start: float, length: float, form: str = "line") -> Sheet:
        return Sheet(self._points(points), _rounded([start]), round(float(length), 6), form=form)

    def _strakes(self) -> Iterator[tuple[Path, Sheet]]:
        for index, strake in enumerate(self.ship.strakes):
            on_centreline = strake.start[0] == strake.end[0] == 0
            if strake.side not in ("both", "port" if self.sign > 0 else "starboard") or (
                on_centreline and self.sign < 0 and strake.side == "both"
            ):
                continue
            curve = Curve(np.array(strake.start), np.array(strake.end), strake.radius)
            points = curve.point(np.linspace(0, curve.length, 3 if strake.radius else 2))
            yield ("strakes", index), self._along(points, self.start, self.length, "arc" if strake.radius else "line")
            for group, longitudinals in enumerate(strake.longitudinals):
                for line in stiffener_lines(strake, longitudinals, self.section):
                    yield ("strakes", index, "longitudinals", group), self._along(line, self.start, self.length)

    def _web(self, web: Web, cell: int, at: Floats | list[float], tight: list[float]) -> Iterator[tuple[Path, Sheet]]:
        path, outline = ("webs", self.ship.webs.index(web)), self.section.polygon(cell)
        plating = self.section.plating_round(cell)
        edge = opening_in_half(plating, web.ring) if web.ring else None
        if edge is not None and self.section.is_open_at_centreline(cell):
            notched = np.vstack([plating[plating[:, 0] >= 0], edge[:0:-6], edge[:1]])
            yield path, self._plate(corners_only(notched), at)
        else:
            yield path, self._plate(corners_only(outline), at, None if edge is None else corners_only(edge[::6]))
        yield path, self._plate(corners_only(outline), tight)

    def _tanks(self) -> Iterator[tuple[Path, Sheet]]:
        for hold in self.ship.holds:
            extent = self.ship.aft_end(hold.number), hold.length
            for place, tank in enumerate(self.ship.tanks):
                for cell in tank_cells(self.ship, self.section, tank, hold.number):
                    yield ("tanks", place), self._along(corners_only(self.section.polygon(cell)), *extent, "solid")


def _rounded(positions: Floats | list[float]) -> tuple[float, ...]:
    return tuple(np.round(np.sort(positions), 6).tolist())
