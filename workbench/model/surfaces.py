"""Where each item of a ship is drawn: the mid-surfaces of its plates, in m, placed as the FE model places them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.editing.items import Path
from midship.prepared import Design
from midship.section.contents import web_claims
from midship.section.half import HalfSection
from midship.section.volumes import AFT, FORE, BulkheadShape, corners
from midship.ship.model import Hold, Ship, Tank
from midship.ship.scantlings import Bulkhead, Coaming, CrossDeck, Longitudinals, SideFrames, Stool, Strake, Web
from midship.ship.tanker import BulkheadStringer, CrossTie, PlaneBulkhead, Transverse
from midship.structure.bulk_carrier.hatches import hatch_girder
from midship.structure.layout import SIGN, Layout
from midship.workbench.model.sheets import Sheet, Side, corners_only
from midship.workbench.model.tanker_surfaces import TankerSide

SPACES = (Hold, Tank)
_OF_TANKERS = (Transverse, CrossTie, PlaneBulkhead, BulkheadStringer)
DRAWN = (Strake, Longitudinals, Web, SideFrames, Bulkhead, Stool, CrossDeck, Coaming, *_OF_TANKERS, *SPACES)


def ship_sheets(design: Design, both_sides: bool) -> dict[Path, list[Sheet]]:
    found: dict[Path, list[Sheet]] = {}
    sides = 2 if both_sides or not design.ship.symmetrical else 1
    kind = {"bulk carrier": _BulkCarrierSide, "tanker": TankerSide}[design.ship.type]
    for section, sign in zip(design.sections[:sides], (1, -1), strict=False):
        for path, sheet in kind(design.ship, section, sign).sheets():
            found.setdefault(path, []).append(sheet)
    return found


class _BulkCarrierSide(Side):
    def __init__(self, ship: Ship, section: HalfSection, sign: int) -> None:
        super().__init__(ship, section, sign)
        self.layouts = [Layout(ship, section, hold.number) for hold in ship.holds]
        self.outline = section.nodes[list(section.hold)]
        self.hatches = sorted(tuple(np.add(layout.spans[1].hatch, layout.offset)) for layout in self.layouts)

    def sheets(self) -> Iterator[tuple[Path, Sheet]]:
        for source in (self._strakes, self._webs, self._frames, self._bulkheads, self._hatches, self._spaces):
            yield from source()

    def _webs(self) -> Iterator[tuple[Path, Sheet]]:
        for cell in range(len(self.section.cells)):
            web = web_claims(self.ship, self.section, cell)[0]
            at = np.concatenate([layout.web_positions(layout.spans[1], web) + layout.offset for layout in self.layouts])
            feet = [layout.foot(*foot) + layout.offset for layout in self.layouts for foot in ((0, FORE), (1, AFT))]
            yield from self._web(web, cell, at, feet)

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
            x + layout.offset
            for layout in self.layouts
            for x in layout.spans[1].frames
            if layout.foot(0, FORE) < x < layout.foot(1, AFT)
        ]
        yield ("side_frames",), self._plate(web, at)

    def _bulkheads(self) -> Iterator[tuple[Path, Sheet]]:
        """The bulkheads between holds. The ship description has none for the two ends of the cargo region."""
        for index, bulkhead in enumerate(self.ship.bulkheads):
            numbers = range(1, len(self.ship.holds))
            at = [self.ship.aft_end(number) for number in numbers if self.ship.bulkhead(number, number + 1) is bulkhead]
            if not at:
                continue
            shape = BulkheadShape(bulkhead, self.section)
            yield from ((("bulkheads", index), self._plate(sheet, at)) for sheet in self._corrugation(shape))
            for key, base in (
                ("lower_stool", self.outline[: shape.lower + 1]),
                ("upper_stool", np.vstack([(0, shape.levels[3]), self.outline[shape.upper :][::-1]])),
            ):
                yield from ((("bulkheads", index, key), self._plate(sheet, at)) for sheet in _stool(shape, base))

    def _corrugation(self, shape: BulkheadShape) -> Iterator[Floats]:
        given, (low, high) = shape.bulkhead.corrugation, self.section.hold_side
        floor, roof = self.outline[: low + 1], self.outline[high:][::-1]
        ys = corners(given, floor[-1, 0])
        xs = np.array([SIGN[index // 2 % 2] * given.depth / 2000 for index in range(len(ys))])
        knuckles = [self.outline[place, 0] for place in (shape.lower, shape.upper)]
        for first, second in pairwise(ys):
            y = np.unique([first, second, *(knuckle for knuckle in knuckles if first + 1e-3 < knuckle < second - 1e-3)])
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
        yield from self._tanks()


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
