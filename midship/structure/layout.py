"""Where frames, floors, hatches and bulkheads lie along a model of three holds."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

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
    """The modelled part of one hold. A half hold is taken as symmetrical about the model's end."""

    hold: Hold
    frames: Floats
    floors: Floats  # without those under the stools
    hatch: tuple[float, float]  # at frames
    whole: bool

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
        """Floors from low to high. A remainder makes one short bay, or in a half hold one in each half."""
        if self.whole:
            return np.append(np.arange(low, high, every), high)
        middle_bay = every - (high - low - every) % 2
        aft_half = np.append(np.arange((low + high - middle_bay) // 2, low, -every), low)
        return np.union1d(aft_half, low + high - aft_half)


@dataclass(frozen=True, eq=False)
class Layout:
    """One side of the model with a given hold in the middle. x is 0 at the model's aft end.

    The holds are in slots 0 to 2 from aft, and bulkhead n lies between slots n and n + 1. The model ends in the middle
    of the outer holds (SDA 2.3 and 2.4), or with `whole_holds` one frame beyond the stools of bulkheads -1 and 2, in
    stubs of slots -1 and 3 (CSR-BC Ch 7 Sec 2 [2.1.1]).
    """

    ship: Ship
    section: HalfSection
    middle: int
    whole_holds: bool = False

    @property
    def hold_indices(self) -> range:
        return range(-1, 4) if self.whole_holds else range(3)

    @property
    def all_bulkheads(self) -> range:
        return self.hold_indices[:-1]

    def hold_in(self, hold_index: int) -> Hold:
        """Past the first or last hold, the holds are those before it in reverse order."""
        last = len(self.ship.holds) - 1
        return self.ship.hold(1 + last - abs((self.middle - hold_index) % (2 * last) - last))

    @cached_property
    def holds(self) -> tuple[Hold, Hold, Hold]:
        return self.hold_in(0), self.hold_in(1), self.hold_in(2)

    def shape(self, bulkhead: int) -> BulkheadShape:
        """Each bulkhead mirrors the one before it."""
        return self._shapes[bulkhead]

    @cached_property
    def _shapes(self) -> dict[int, BulkheadShape]:
        def shape(bulkhead: int) -> BulkheadShape:
            given = self.ship.bulkhead(self.hold_in(bulkhead).number, self.hold_in(bulkhead + 1).number)
            return BulkheadShape(given, self.section, (AFT, FORE)[bulkhead % 2])

        return {bulkhead: shape(bulkhead) for bulkhead in self.all_bulkheads}

    @property
    def shapes(self) -> tuple[BulkheadShape, ...]:
        """The aft and the fore bulkhead of the middle hold."""
        return self.shape(0), self.shape(1)

    def position(self, bulkhead: int) -> float:
        """x of a bulkhead's mid-plane."""
        return self._stations[bulkhead - self.hold_indices[0] + 1]

    @cached_property
    def _stations(self) -> list[float]:
        """x of the aft end, of each bulkhead and of the fore end."""
        aft, middle, fore = (hold.length for hold in self.holds)
        if not self.whole_holds:
            return list(accumulate((0.0, aft / 2, middle, fore / 2)))
        ends = (self.shape(-1), AFT), (self.shape(2), FORE)
        stubs = [float(shape.reach(face, shape.levels).max()) + self.frame_spacing for shape, face in ends]
        return list(accumulate((0.0, stubs[0], aft, middle, fore, stubs[1])))

    @property
    def bulkheads(self) -> tuple[float, float]:
        """x of the middle hold's bulkheads."""
        return self.position(0), self.position(1)

    @property
    def length(self) -> float:
        return self._stations[-1]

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
        return self.position(bulkhead) + SIGN[face] * float(self.shape(bulkhead).reach(face, 0.0))

    @cached_property
    def spans(self) -> tuple[Span, ...]:
        return tuple(self._span(hold_index) for hold_index in range(3))

    def span(self, hold_index: int) -> Span:
        """A stub has no frames or floors, and its hatch lies far beyond the model's end."""
        if hold_index in range(3):
            return self.spans[hold_index]
        return Span(
            self.hold_in(hold_index), np.empty(0), np.empty(0), (math.copysign(math.inf, hold_index),) * 2, False
        )

    def _ends(self, hold_index: int, z: float) -> tuple[float, float]:
        """x of the bulkheads' faces at either end of the whole of a hold, at a height on the centreline."""
        point = np.array([0, z])
        faces = [self.on_face(bulkhead, face, point)[0] for bulkhead in self.all_bulkheads for face in (AFT, FORE)]
        first = 2 * self.hold_indices.index(hold_index)
        aft, fore = [-faces[0], *faces, 2 * self.length - faces[-1]][first : first + 2]
        return float(aft), float(fore)

    def _span(self, hold_index: int) -> Span:
        hold, spacing = self.holds[hold_index], self.ship.particulars.floor_spacing
        aft_foot, fore_foot = self._ends(hold_index, 0)
        centre = (aft_foot + fore_foot) / 2
        # The bays next to the stools take up the remainder, and are between a half and one floor spacing long.
        bays = max(math.ceil((fore_foot - aft_foot) / spacing - 1e-3), 3)
        floors = centre + spacing * (np.arange(bays - 1) - (bays - 2) / 2)
        beyond = math.ceil(hold.length / self.frame_spacing)
        frames = floors[0] + self.frame_spacing * np.arange(-beyond, beyond + 1)
        room = np.abs(np.subtract(self._ends(hold_index, self.section.hatch_side[1]), centre)).min()
        reaches = frames[(frames > centre + 1e-6) & (frames < centre + room - self.frame_spacing / 2)] - centre
        half_hatch = float(reaches[np.abs(reaches - hold.hatch_length / 2 - 1e-6).argmin()])
        return Span(
            hold, frames, floors, (centre - half_hatch, centre + half_hatch), hold_index == 1 or self.whole_holds
        )

    def web_positions(self, span: Span, web: Web) -> Floats:
        return self.within(span.web_positions(round(web.spacing / self.ship.particulars.floor_spacing), web.zone))

    def hold_shape(self, hold_index: int) -> HoldShape:
        """The whole of a hold as it is modelled."""
        ends = [
            (self.shape(bulkhead), face)
            for bulkhead, face in ((hold_index - 1, FORE), (hold_index, AFT))
            if bulkhead in self.all_bulkheads
        ]
        start, end = self.spans[hold_index].hatch
        return HoldShape(self.holds[hold_index].length, end - start, self.ship.coaming.height, (ends[0], ends[-1]))

    def within(self, positions: Floats) -> Floats:
        return positions[(positions > -1e-6) & (positions < self.length + 1e-6)]

    def on_face(self, bulkhead: int, face: int, points: Floats) -> Floats:
        """Section points (y, z) placed on the web that is in line with a stool's side."""
        reach = self.shape(bulkhead).web_reach(face, points[..., 0], points[..., 1])
        return np.concatenate([(self.position(bulkhead) + SIGN[face] * reach)[..., None], points], axis=-1)

    def along_hold(self, hold_index: int, point: Floats) -> Floats:
        """The nodes on the line through a section point, from one end of a hold to the other."""
        start = self.on_face(hold_index - 1, FORE, point)[0] if hold_index > self.hold_indices[0] else 0.0
        end = self.on_face(hold_index, AFT, point)[0] if hold_index < self.hold_indices[-1] else self.length
        frames, margin = self.span(hold_index).frames, SHORTEST_ELEMENT * self.frame_spacing
        return at_stations(
            np.concatenate([[start], frames[(frames > start + margin) & (frames < end - margin)], [end]]), point
        )

    def through_stool(self, bulkhead: int, point: Floats) -> Floats:
        """The nodes on the line through a section point, from the aft face of a bulkhead to its fore face."""
        start, end = (self.on_face(bulkhead, face, point)[0] for face in (AFT, FORE))
        narrow = end - start < self.shape(bulkhead).bulkhead.corrugation.depth / 1000 + self.frame_spacing / 2
        count = 1 if narrow else max(2, round((end - start) / (1.5 * self.frame_spacing)))
        return at_stations(np.linspace(start, end, count + 1), point)

    def along_model(self, point: Floats) -> Floats:
        """The nodes on the line through a section point, from one end of the model to the other."""
        pieces = [self.along_hold(self.hold_indices[0], point)]
        for bulkhead in self.all_bulkheads:
            pieces += [self.through_stool(bulkhead, point)[1:-1], self.along_hold(bulkhead + 1, point)]
        return np.vstack(pieces)

    def tight_faces(self, bulkhead: int) -> tuple[int, ...]:
        return {"both": (AFT, FORE), "aft": (AFT,), "fore": (FORE,)}[self.shape(bulkhead).bulkhead.tank_ends]

    def hold_index_under(self, bulkhead: int) -> int:
        """The hold whose tanks reach in between a bulkhead's faces."""
        tight = self.tight_faces(bulkhead)
        return bulkhead + (bulkhead < 1 if len(tight) == 2 else tight[0] == AFT)

    def space(self, cell: int, hold_index: int) -> Space:
        if cell in (OUTSIDE, HOLD):
            return SEA if cell == OUTSIDE else Space("hold", hold_index)
        return self._tanks[hold_index][cell]

    @cached_property
    def _tanks(self) -> dict[int, list[Space]]:
        def space(cell: int, hold_index: int) -> Space:
            tanks = tank_claims(self.ship, self.section, cell, self.hold_in(hold_index).number)
            return Space("tank", hold_index, tanks[0].name) if tanks else VOID

        return {
            hold_index: [space(cell, hold_index) for cell in range(len(self.section.cells))]
            for hold_index in self.hold_indices
        }


def at_stations(stations: Floats, point: Floats) -> Floats:
    """One section point (y, z) at each of several x."""
    return np.column_stack([stations, np.broadcast_to(point, (len(stations), 2))])


def in_plane(x: float, points: Floats) -> Floats:
    """Section points (y, z) at one x."""
    return np.concatenate([np.full((*points.shape[:-1], 1), x), points], axis=-1)


def between(chain: Floats, start: float, end: float) -> Floats:
    """The points of a fore-and-aft chain from one x to another."""
    return chain[(chain[:, 0] > start - 1e-6) & (chain[:, 0] < end + 1e-6)]
