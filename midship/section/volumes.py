"""Shapes of the stools and volumes of the holds, worked out from the section and not from the mesh."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats
from midship.section.curves import polygon_area
from midship.section.half import HalfSection
from midship.ship.model import Hold, Ship
from midship.ship.scantlings import Bulkhead, Corrugation, Stool

AFT, FORE = 0, 1
STRIP_WIDTH = 0.04  # m


def corners(corrugation: Corrugation, half_breadth: float) -> Floats:
    """y of the centreline, each corner and the side. The last panel takes up the remainder."""
    flange = corrugation.flange / 1000
    web = round(corrugation.depth / 1000 / math.tan(math.radians(corrugation.angle)), 6)
    inner = flange / 2 + np.cumsum([0.0] + [web, flange] * math.ceil(half_breadth / flange))
    return np.concatenate([[0.0], inner[inner < half_breadth - 0.4 * flange], [half_breadth]])


@dataclass(frozen=True, eq=False)
class BulkheadShape:
    """A bulkhead fitted to a half section: its shelves lie at the nearest nodes of the hold's outline."""

    bulkhead: Bulkhead
    section: HalfSection
    centre_face: int = AFT  # the face that the flange on the centreline lies in

    @cached_property
    def outline(self) -> Floats:
        return self.section.hold_outline

    @cached_property
    def lower(self) -> int:
        """Place of the lower shelf in the hold's outline."""
        return self.section.nearest_in_height(self.outline[0, 1] + self.bulkhead.lower_stool.height)

    @cached_property
    def upper(self) -> int:
        return self.section.nearest_in_height(self.outline[-1, 1] - self.bulkhead.upper_stool.height)

    @cached_property
    def levels(self) -> Floats:
        """Heights of the inner bottom, the lower and upper shelves, and the cross deck."""
        return self.outline[[0, self.lower, self.upper, -1], 1]

    @cached_property
    def corners(self) -> Floats:
        return corners(self.bulkhead.corrugation, self.outline[self.section.hold_side[0], 0])

    @cached_property
    def faces(self) -> list[int]:
        """The face that each of `corners` lies in. A flange runs from each even one to the next."""
        return [(index // 2 + self.centre_face) % 2 for index in range(len(self.corners))]

    def reach(self, face: int, z: float | Floats) -> Floats:
        """Distance in m from the bulkhead's mid-plane to its aft or fore face at a height."""
        half_depth = self.bulkhead.corrugation.depth / 2000

        def at_base(stool: Stool) -> float:
            share = 0.5 if stool.sloping == "both" else float(stool.sloping == ("aft", "fore")[face])
            return half_depth + share * (max(stool.width, 2 * half_depth) - 2 * half_depth)

        reaches = [at_base(self.bulkhead.lower_stool), half_depth, half_depth, at_base(self.bulkhead.upper_stool)]
        return np.asarray(np.interp(z, self.levels, reaches))

    def web_reach(self, face: int, y: Floats, z: Floats) -> Floats:
        """The `reach` of the webs in line with a face. Under the hold they stand upright below the stool's edge."""
        floor = self.outline[: self.section.hold_side[0] + 1]
        return self.reach(face, np.maximum(z, np.interp(y, floor[:, 0], floor[:, 1])))

    def taken_from_hold(self, face: int, y: Floats, z: Floats) -> Floats:
        """The length that the bulkhead takes from the hold beyond a face; negative in a trough of the corrugation."""
        toward_hold = np.interp(y, self.corners, np.where(np.equal(self.faces, face), 1, -1))
        return self.reach(face, z) * np.where((z > self.levels[1]) & (z < self.levels[2]), toward_hold, 1)


def integrate(
    polygon: Floats,
    length: Callable[[Floats, Floats], Floats],
    surface: Callable[[Floats], Floats] | None = None,
    breaks: Floats | None = None,
) -> float:
    """∬ length(y, z) over an anticlockwise polygon below surface(y). `length` may jump at the heights `breaks`."""
    steps = np.roll(polygon, -1, axis=0) - polygon
    counts = np.ceil(np.abs(steps[:, 0]) / STRIP_WIDTH).astype(int)
    edge = np.repeat(np.arange(len(polygon)), counts)
    along = (np.arange(len(edge)) - (counts.cumsum() - counts)[edge] + 0.5) / counts[edge]
    y, z = (polygon[edge] + steps[edge] * along[:, None]).T
    top = z if surface is None else np.minimum(z, surface(y))
    # Green's theorem: each edge adds or takes away the column below it.
    levels = np.unique(
        np.concatenate([np.linspace(polygon[:, 1].min(), polygon[:, 1].max(), 9), [] if breaks is None else breaks])
    )
    bounds = np.minimum(levels, top[..., None])
    middles = (bounds[..., 1:] + bounds[..., :-1]) / 2
    columns = (np.diff(bounds) * length(np.broadcast_to(y[..., None], middles.shape), middles)).sum(axis=-1)
    return float(-(columns @ (steps[edge, 0] / counts[edge])))


@dataclass(frozen=True, eq=False)
class HoldShape:
    """One side of a hold, to the top of the coaming."""

    length: float
    hatch_length: float
    coaming_height: float
    ends: tuple[tuple[BulkheadShape, int], ...]  # each bulkhead with the face that it turns to the hold

    @property
    def top(self) -> float:
        return float(self.ends[0][0].levels[-1]) + self.coaming_height

    def volume(self, surface: Callable[[Floats], Floats] | None = None) -> float:
        """The volume in m³ below a surface z(y)."""
        outline = self.ends[0][0].outline
        hatch_side, deck = outline[-1]
        below_deck = np.vstack([outline, (0, deck)])
        hatchway = np.array([(0, deck), (hatch_side, deck), (hatch_side, self.top), (0, self.top)])
        breaks = np.concatenate([shape.levels for shape, _ in self.ends])

        def clear_length(y: Floats, z: Floats) -> Floats:
            return self.length - np.sum([shape.taken_from_hold(face, y, z) for shape, face in self.ends], axis=0)

        return integrate(below_deck, clear_length, surface, breaks) + self.hatch_length * integrate(
            hatchway, lambda y, _: np.ones_like(y), surface
        )


def capacity(ship: Ship, sections: tuple[HalfSection, HalfSection], hold: Hold) -> float:
    """The volume of a hold to the top of the coaming, or of all the cargo tanks abreast in a tanker, in m³."""
    if not ship.traits.has_hatches:
        return hold.length * sum(polygon_area(half.polygon(cell)) for half in sections for cell in half.cargo_cells)
    aft, fore = (ship.bulkhead(hold.number, other.number) for other in ship.neighbours(hold.number))
    return sum(
        HoldShape(
            hold.length,
            hold.hatch_length,
            ship.coaming.height,
            ((BulkheadShape(aft, section, AFT), FORE), (BulkheadShape(fore, section, FORE), AFT)),
        ).volume()
        for section in sections
    )
