"""Where frames, floors, hatches and bulkheads lie along half + one + half hold (SDA 2.3 and 2.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats, Ints
from midship.section.contents import tank_claims
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.volumes import AFT, FORE, BulkheadShape, HoldShape
from midship.ship.model import Hold, Ship
from midship.ship.scantlings import Web, Zone
from midship.structure.parts import SEA, VOID, Space

SIGN = {AFT: -1.0, FORE: 1.0}
SHORTEST_ELEMENT = 0.4  # frame spacings; a frame nearer than this to a stool's side is left out there


@dataclass(frozen=True, eq=False)
class Span:
    """The modelled part of one hold. An end hold is taken as symmetrical about the model's end."""

    hold: Hold
    frames: Floats
    floors: Floats  # without those under the stools
    hatch: tuple[float, float]  # at frames
    whole: bool  # the middle hold

    def web_positions(self, every: int, zone: Zone) -> Floats:
        """Webs at every so many floors. Those above the hopper are spaced from the hatch ends, which they support."""
        count = len(self.floors)
        if zone not in ("topside", "side"):
            return self.floors[self._spaced(-1, count, every)[1:-1]]
        first = min(int(np.abs(self.floors - self.hatch[0] + 1e-6).argmin()), count // 2 - 1)
        outside = np.arange(first - every, -1, -every)
        along_hatch = self.floors[self._spaced(first, count - 1 - first, every)]
        if zone == "topside":
            along_hatch[[0, -1]] = self.hatch
        return np.unique([*self.floors[outside], *along_hatch, *self.floors[count - 1 - outside]])

    def _spaced(self, low: int, high: int, every: int) -> Ints:
        """Floors from low to high. A remainder makes one short bay, or in an end hold one in each half."""
        if self.whole:
            return np.append(np.arange(low, high, every), high)
        middle_bay = every - (high - low - every) % 2
        aft_half = np.append(np.arange((low + high - middle_bay) // 2, low, -every), low)
        return np.union1d(aft_half, low + high - aft_half)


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
        return tuple(self._span(slot) for slot in range(3))

    def _ends(self, slot: int, z: float) -> tuple[float, float]:
        """x of the bulkheads' faces at either end of the whole of a hold, at a height on the centreline."""
        faces = [self.on_face(bulkhead, face, np.array([0, z]))[0] for bulkhead in range(2) for face in (AFT, FORE)]
        aft, fore = [-faces[0], *faces, 2 * self.length - faces[-1]][2 * slot : 2 * slot + 2]
        return float(aft), float(fore)

    def _span(self, slot: int) -> Span:
        hold, spacing = self.holds[slot], self.ship.particulars.floor_spacing
        aft_foot, fore_foot = self._ends(slot, 0)
        centre = (aft_foot + fore_foot) / 2
        # The bays next to the stools take up the remainder, and are between a half and one floor spacing long.
        bays = max(math.ceil((fore_foot - aft_foot) / spacing - 1e-3), 3)
        floors = centre + spacing * (np.arange(bays - 1) - (bays - 2) / 2)
        beyond = math.ceil(hold.length / self.frame_spacing)
        frames = floors[0] + self.frame_spacing * np.arange(-beyond, beyond + 1)
        room = np.abs(np.subtract(self._ends(slot, self.section.hatch_side[1]), centre)).min()
        reaches = frames[(frames > centre + 1e-6) & (frames < centre + room - self.frame_spacing / 2)] - centre
        half_hatch = float(reaches[np.abs(reaches - hold.hatch_length / 2 - 1e-6).argmin()])
        return Span(hold, frames, floors, (centre - half_hatch, centre + half_hatch), slot == 1)

    def web_positions(self, span: Span, web: Web) -> Floats:
        return self.within(span.web_positions(round(web.spacing / self.ship.particulars.floor_spacing), web.zone))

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
