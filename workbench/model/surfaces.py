"""Where each item of a ship is drawn: the mid-surfaces of its plates, in m, placed as the FE model places them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from midship.arrays import Floats, unit
from midship.design import Design
from midship.editing.drawing import stiffener_lines
from midship.editing.items import Path
from midship.section.contents import tank_cells, web_claims
from midship.section.curves import Curve, cross
from midship.section.half import HalfSection
from midship.section.opening import opening
from midship.section.volumes import AFT, FORE, BulkheadShape, corners
from midship.ship.model import Hold, Ship, Tank
from midship.ship.scantlings import Bulkhead, Coaming, CrossDeck, Longitudinals, SideFrames, Stool, Strake, Web
from midship.structure.hatches import hatch_girder
from midship.structure.layout import SIGN, Layout, in_plane

SPACES = (Hold, Tank)
DRAWN = (Strake, Longitudinals, Web, SideFrames, Bulkhead, Stool, CrossDeck, Coaming, *SPACES)

Points = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Sheet:
    """A flat plate, or with a `length` a line or outline drawn out forward. It is repeated at each x of `at`."""

    points: Points  # (x, y, z)
    at: tuple[float, ...] = (0.0,)
    length: float = 0.0
    hole: Points = ()
    form: str = "plate"  # plate, line, arc (through three points) or solid


def ship_sheets(design: Design, both_sides: bool) -> dict[Path, list[Sheet]]:
    found: dict[Path, list[Sheet]] = {}
    sides = 2 if both_sides or not design.ship.symmetrical else 1
    for section, sign in zip(design.sections[:sides], (1, -1), strict=False):
        for path, sheet in _Side(design.ship, section, sign).sheets():
            found.setdefault(path, []).append(sheet)
    return found


def corners_only(outline: Floats) -> Floats:
    """A closed outline without the points that lie on a straight stretch."""
    outline = outline[np.linalg.norm(outline - np.roll(outline, 1, axis=0), axis=1) > 1e-6]
    steps = unit(np.roll(outline, -1, axis=0) - outline)
    return outline[np.abs(cross(np.roll(steps, 1, axis=0), steps)) > 1e-6]


class _Side:
    def __init__(self, ship: Ship, section: HalfSection, sign: int) -> None:
        self.ship, self.section, self.sign = ship, section, sign
        self.layouts = [Layout(ship, section, hold.number) for hold in ship.holds]
        self.outline = section.nodes[list(section.hold)]
        self.start, self.length = ship.particulars.holds_start, sum(hold.length for hold in ship.holds)
        self.hatches = sorted(tuple(np.add(each.spans[1].hatch, each.offset)) for each in self.layouts)

    def sheets(self) -> Iterator[tuple[Path, Sheet]]:
        for source in (self._strakes, self._webs, self._frames, self._bulkheads, self._hatches, self._spaces):
            yield from source()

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
            for group, each in enumerate(strake.longitudinals):
                for line in stiffener_lines(strake, each, self.section):
                    yield ("strakes", index, "longitudinals", group), self._along(line, self.start, self.length)

    def _webs(self) -> Iterator[tuple[Path, Sheet]]:
        for cell in range(len(self.section.cells)):
            web, outline = web_claims(self.ship, self.section, cell)[0], self.section.polygon(cell)
            path = ("webs", self.ship.webs.index(web))
            at = np.concatenate([each.web_positions(each.spans[1], web) + each.offset for each in self.layouts])
            hole = corners_only(opening(outline, web.ring)[::6]) if web.ring else None
            yield path, self._plate(corners_only(outline), at, hole)
            feet = [each.foot(*foot) + each.offset for each in self.layouts for foot in ((0, FORE), (1, AFT))]
            yield path, self._plate(corners_only(outline), feet)

    def _frames(self) -> Iterator[tuple[Path, Sheet]]:
        if self.ship.side_frames is None:
            return
        low, high = self.section.hold_side
        inboard = np.array([self.ship.side_frames.profile.height / 1000, 0])
        bottom, top = self.outline[[low, high]]

        def on_slope(corner: Floats, toe: Floats) -> Floats:
            return corner + (toe - corner) * inboard[0] / max(corner[0] - toe[0], inboard[0] / 2)

        web = np.array([bottom, top, on_slope(top, self.outline[high + 1]), on_slope(bottom, self.outline[low - 1])])
        at = [
            x + each.offset
            for each in self.layouts
            for x in each.spans[1].frames
            if each.foot(0, FORE) < x < each.foot(1, AFT)
        ]
        yield ("side_frames",), self._plate(web, at)

    def _bulkheads(self) -> Iterator[tuple[Path, Sheet]]:
        """Those between holds. The ship description has none for the two ends of the cargo region."""
        for index, bulkhead in enumerate(self.ship.bulkheads):
            numbers = range(1, len(self.ship.holds))
            at = [self.ship.aft_end(number) for number in numbers if self.ship.bulkhead(number, number + 1) is bulkhead]
            if not at:
                continue
            shape = BulkheadShape(bulkhead, self.section)
            yield from ((("bulkheads", index), self._plate(each, at)) for each in self._corrugation(shape))
            for key, base in (
                ("lower_stool", self.outline[: shape.lower + 1]),
                ("upper_stool", np.vstack([(0, shape.levels[3]), self.outline[shape.upper :][::-1]])),
            ):
                yield from ((("bulkheads", index, key), self._plate(each, at)) for each in _stool(shape, base))

    def _corrugation(self, shape: BulkheadShape) -> Iterator[Floats]:
        given, (low, high) = shape.bulkhead.corrugation, self.section.hold_side
        floor, roof = self.outline[: low + 1], self.outline[high:][::-1]
        ys = corners(given, floor[-1, 0])
        xs = np.array([SIGN[index // 2 % 2] * given.depth / 2000 for index in range(len(ys))])
        knuckles = [self.outline[place, 0] for place in (shape.lower, shape.upper)]
        for first, second in pairwise(ys):
            y = np.unique([first, second, *(each for each in knuckles if first + 1e-3 < each < second - 1e-3)])
            x = np.interp(y, ys, xs)
            bottom = np.maximum(np.interp(y, *floor.T), shape.levels[1])
            top = np.minimum(np.interp(y, *roof.T), shape.levels[2])
            yield np.vstack([np.column_stack([x, y, bottom]), np.column_stack([x, y, top])[::-1]])

    def _hatches(self) -> Iterator[tuple[Path, Sheet]]:
        side, up = self.section.hatch_side, np.array([0, self.ship.coaming.height])
        centre, ends = side * (0, 1), [x for hatch in self.hatches for x in hatch]
        down = hatch_girder(self.section)[-1] - side
        stops = [self.start, *ends, self.start + self.length]
        for start, end in zip(stops[::2], stops[1::2], strict=True):
            yield ("cross_deck",), self._along(np.array([centre, side]), start, end - start)
        yield ("cross_deck",), self._plate(np.array([centre, side, side + down, centre + down * (0, 1)]), ends)
        for start, end in [(ends[0], ends[-1])] if self.ship.coaming.continuous else self.hatches:
            yield ("coaming",), self._along(np.array([side, side + up]), start, end - start)
        yield ("coaming",), self._plate(np.array([centre, side, side + up, centre + up]), ends)

    def _spaces(self) -> Iterator[tuple[Path, Sheet]]:
        hold_outline = corners_only(np.vstack([self.outline, self.section.hatch_side * (0, 1)]))
        for index, hold in enumerate(self.ship.holds):
            extent = self.ship.aft_end(hold.number), hold.length
            yield ("holds", index), self._along(hold_outline, *extent, "solid")
            for place, tank in enumerate(self.ship.tanks):
                for cell in tank_cells(self.ship, self.section, tank, hold.number):
                    yield ("tanks", place), self._along(corners_only(self.section.polygon(cell)), *extent, "solid")


def _stool(shape: BulkheadShape, base: Floats) -> Iterator[Floats]:
    """Both sides and the shelf. `base` runs along the plating from the centreline to the edge of the shelf."""
    side = corners_only(np.vstack([base, base[-1] * (0, 1)]))
    level, edge = base[-1, 1], base[-1, 0]
    at_base, at_shelf = base[0, 1], level
    for face in (AFT, FORE):
        share = (side[:, 1] - at_shelf) / (at_base - at_shelf)
        reach = shape.reach(face, at_shelf) * (1 - share) + shape.reach(face, at_base) * share
        yield np.column_stack([SIGN[face] * reach, side])
    half = shape.bulkhead.corrugation.depth / 2000
    yield np.array([(-half, 0, level), (half, 0, level), (half, edge, level), (-half, edge, level)])


def _rounded(positions: Floats | list[float]) -> tuple[float, ...]:
    return tuple(np.round(np.sort(positions), 6).tolist())
