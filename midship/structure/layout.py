"""Where frames, floors, hatches and bulkheads lie along half + one + half hold (SDA 2.3 and 2.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from midship.arrays import Floats, Ints
from midship.section.contents import tank_claims
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.volumes import AFT, FORE, BulkheadShape, HoldShape
from midship.ship.model import Hold, Ship
from midship.ship.scantlings import Web
from midship.structure.parts import SEA, VOID, Space

SIGN = {AFT: -1.0, FORE: 1.0}
SHORTEST_ELEMENT = 0.4  # frame spacings; a frame nearer than this to a stool's side is left out there


@dataclass(frozen=True, eq=False)
class Span:
    """The modelled part of one hold. An end hold is taken as symmetrical about the model's end."""

    hold: Hold
    frames: Floats
    floors: Floats  # without those under the stools
    hatch: tuple[float, float]  # at floors

    def web_positions(self, every: int, anchored_at_hatch: bool) -> Floats:
        """Positions of webs that are at most `every` floors apart, symmetrically about mid-hold."""
        count = len(self.floors)
        outside_hatch = int(np.searchsorted(self.floors, self.hatch[0] - 1e-6))
        anchors = [-1, outside_hatch, count - 1 - outside_hatch] if anchored_at_hatch else [-1, count]
        chosen = {index for low, high in pairwise(anchors) for index in _spread(low, high, every)}
        aft_half = [index for index in chosen if 0 <= index <= (count - 1) / 2]
        return self.floors[sorted({*aft_half, *(count - 1 - index for index in aft_half)})]


def _spread(low: int, high: int, every: int) -> Ints:
    """Whole numbers from low to high, at most `every` apart, also when the lower half is mirrored onto the upper."""
    steps = np.arange(low, (low + high) // 2 + 1, every)
    if high + low - 2 * steps[-1] > every:
        steps = np.append(steps, (low + high) // 2)
    return np.union1d(steps, high + low - steps)


@dataclass(frozen=True, eq=False)
class Layout:
    """One side of the model with a given hold in the middle. x is 0 at the model's aft end."""

    ship: Ship
    section: HalfSection
    middle: int

    @cached_property
    def holds(self) -> tuple[Hold, Hold, Hold]:
        aft, fore = self.ship.neighbours(self.middle)
        return aft, self.ship.hold(self.middle), fore

    @cached_property
    def shapes(self) -> tuple[BulkheadShape, ...]:
        """The aft and the fore bulkhead, which mirror each other."""
        bulkheads = (self.ship.bulkhead(self.middle, end.number) for end in self.holds[::2])
        return tuple(BulkheadShape(each, self.section, face) for each, face in zip(bulkheads, (AFT, FORE), strict=True))

    @cached_property
    def bulkheads(self) -> tuple[float, float]:
        aft, middle, _ = self.holds
        return aft.length / 2, aft.length / 2 + middle.length

    @property
    def length(self) -> float:
        return self.bulkheads[1] + self.holds[2].length / 2

    @property
    def offset(self) -> float:
        """The ship's x at the model's aft end."""
        return self.ship.aft_end(self.middle) - self.bulkheads[0]

    @property
    def frame_spacing(self) -> float:
        main = self.ship.particulars
        return main.floor_spacing / round(main.floor_spacing * 1000 / main.frame_spacing)

    def foot(self, bulkhead: int, face: int) -> float:
        """x of a stool's side on the inner bottom."""
        return self.bulkheads[bulkhead] + SIGN[face] * float(self.shapes[bulkhead].reach(face, 0.0))

    @cached_property
    def spans(self) -> tuple[Span, ...]:
        feet = [
            (-self.foot(0, AFT), self.foot(0, AFT)),
            (self.foot(0, FORE), self.foot(1, AFT)),
            (self.foot(1, FORE), 2 * self.length - self.foot(1, FORE)),
        ]
        return tuple(self._span(hold, *each) for hold, each in zip(self.holds, feet, strict=True))

    def _span(self, hold: Hold, aft_foot: float, fore_foot: float) -> Span:
        spacing, centre, half = (
            self.ship.particulars.floor_spacing,
            (aft_foot + fore_foot) / 2,
            (fore_foot - aft_foot) / 2,
        )
        # The bays next to the stools take up the remainder, and are between a half and one floor spacing long.
        bays = max(math.ceil(2 * half / spacing - 1e-3), 3)
        floors = centre + spacing * (np.arange(bays - 1) - (bays - 2) / 2)
        beyond = math.ceil(hold.length / self.frame_spacing)
        frames = floors[0] + self.frame_spacing * np.arange(-beyond, beyond + 1)
        reaches = (floors - centre)[floors > centre + 1e-6]
        half_hatch = float(reaches[np.abs(reaches - hold.hatch_length / 2 - 1e-6).argmin()])
        return Span(hold, frames, floors, (centre - half_hatch, centre + half_hatch))

    def web_positions(self, span: Span, web: Web) -> Floats:
        """Webs above the hopper are spaced from the hatch ends, which they support."""
        every = round(web.spacing / self.ship.particulars.floor_spacing)
        return self.within(span.web_positions(every, anchored_at_hatch=web.zone in ("topside", "side")))

    def hold_shape(self, slot: int) -> HoldShape:
        """The whole of a hold as it is modelled."""
        aft, fore = (self.shapes[0], FORE), (self.shapes[1], AFT)
        ends = [((self.shapes[0], AFT),) * 2, (aft, fore), ((self.shapes[1], FORE),) * 2][slot]
        start, end = self.spans[slot].hatch
        return HoldShape(self.holds[slot].length, end - start, self.ship.coaming.height, ends)

    def within(self, positions: Floats) -> Floats:
        return positions[(positions > -1e-6) & (positions < self.length + 1e-6)]

    def on_face(self, bulkhead: int, face: int, points: Floats) -> Floats:
        """Section points (y, z) placed on the web that is in line with a stool's side."""
        reach = self.shapes[bulkhead].web_reach(face, points[..., 0], points[..., 1])
        return np.concatenate([(self.bulkheads[bulkhead] + SIGN[face] * reach)[..., None], points], axis=-1)

    def along_hold(self, slot: int, point: Floats) -> Floats:
        """The nodes on the line through a section point, from one end of a hold to the other."""
        start = self.on_face(slot - 1, FORE, point)[0] if slot > 0 else 0.0
        end = self.on_face(slot, AFT, point)[0] if slot < 2 else self.length
        frames, margin = self.spans[slot].frames, SHORTEST_ELEMENT * self.frame_spacing
        return at_stations(
            np.concatenate([[start], frames[(frames > start + margin) & (frames < end - margin)], [end]]), point
        )

    def through_stool(self, bulkhead: int, point: Floats) -> Floats:
        """The nodes on the line through a section point, from the aft face of a bulkhead to its fore face."""
        start, end = (self.on_face(bulkhead, face, point)[0] for face in (AFT, FORE))
        narrow = end - start < self.shapes[bulkhead].bulkhead.corrugation.depth / 1000 + self.frame_spacing / 2
        count = 1 if narrow else max(2, round((end - start) / (1.5 * self.frame_spacing)))
        return at_stations(np.linspace(start, end, count + 1), point)

    def tight_faces(self, bulkhead: int) -> tuple[int, ...]:
        return {"both": (AFT, FORE), "aft": (AFT,), "fore": (FORE,)}[self.shapes[bulkhead].bulkhead.tank_ends]

    def slot_under(self, bulkhead: int) -> int:
        """The hold whose tanks reach in between a bulkhead's faces."""
        tight = self.tight_faces(bulkhead)
        return 1 if len(tight) == 2 else bulkhead + (tight[0] == AFT)

    def space(self, cell: int, slot: int) -> Space:
        if cell in (OUTSIDE, HOLD):
            return SEA if cell == OUTSIDE else Space("hold", slot)
        return self._tanks[slot][cell]

    @cached_property
    def _tanks(self) -> list[list[Space]]:
        def space(cell: int, slot: int) -> Space:
            tanks = tank_claims(self.ship, self.section, cell, self.holds[slot].number)
            return Space("tank", slot, tanks[0].name) if tanks else VOID

        return [[space(cell, slot) for cell in range(len(self.section.cells))] for slot in range(3)]


def at_stations(stations: Floats, point: Floats) -> Floats:
    """One section point (y, z) at each of several x."""
    return np.column_stack([stations, np.broadcast_to(point, (len(stations), 2))])


def in_plane(x: float, points: Floats) -> Floats:
    """Section points (y, z) at one x."""
    return np.concatenate([np.full((*points.shape[:-1], 1), x), points], axis=-1)


def between(chain: Floats, start: float, end: float) -> Floats:
    """The points of a fore-and-aft chain from one x to another."""
    return chain[(chain[:, 0] > start - 1e-6) & (chain[:, 0] < end + 1e-6)]
