"""The spaces on either side of the plating, from which a rule finds its corrosion additions."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

import numpy as np

from midship.section.contents import tank_claims
from midship.section.half import HalfSection
from midship.section.mesh_lines import Longitudinal, Segment
from midship.ship.model import Ship, Tank
from midship.ship.scantlings import Point

Tanks = tuple[Tank | None, ...]  # of each cell in way of one hold; None where it is void


class Exposure(Enum):
    """What one face of a stool, side frame or hatch member is open to. These are not in the section's plating."""

    VOID = auto()
    HOLD = auto()
    UPPER_HOLD = auto()
    HOLD_AT_LOWER_STOOL = auto()
    HOLD_AT_UPPER_STOOL = auto()
    WEATHER = auto()
    WEATHER_ON_TOP = auto()  # of a horizontal member


@dataclass(frozen=True, eq=False)
class Additions(ABC):
    """Total corrosion additions t_C in mm, in way of one hold or else the largest of all holds."""

    ship: Ship
    half: HalfSection
    hold: int | None = None

    @abstractmethod
    def between(self, sides: tuple[int, int], role: str, points: Sequence[Point], tanks: Tanks) -> float:
        """The largest addition along a plate between two points, with these spaces on its sides."""

    @abstractmethod
    def within(self, cell: int, point: Point, tanks: Tanks) -> float:
        """The addition of a stiffener that stands in a cell (or HOLD), with its foot at a point."""

    def exposed(self, first: Exposure, second: Exposure) -> float:
        """The addition of a member round a dry cargo hold, from the exposures of its two faces."""
        raise ValueError(f"the corrosion additions of a {self.ship.type} do not cover dry cargo holds")

    def plate(self, sides: tuple[int, int], role: str, points: Sequence[Point]) -> float:
        return max(self.between(sides, role, points, tanks) for tanks in self.arrangements)

    def stiffener(self, cell: int, point: Point) -> float:
        return max(self.within(cell, point, tanks) for tanks in self.arrangements)

    def segment(self, segment: Segment) -> float:
        """The addition of one segment alone. The girder section gives a whole piece of strake its largest."""
        points = self.half.nodes[[segment.start, segment.end]].tolist()
        return self.plate(self.half.sides(segment), segment.strake.role, points)

    def longitudinal(self, longitudinal: Longitudinal) -> float:
        return self.stiffener(facing(self.half, longitudinal), self.half.nodes[longitudinal.node].tolist())

    @cached_property
    def arrangements(self) -> tuple[Tanks, ...]:
        """Each different arrangement of tanks among the holds concerned."""
        numbers = [hold.number for hold in self.ship.holds] if self.hold is None else [self.hold]
        different = {
            tuple(number in (tank.holds or (number,)) for tank in self.ship.tanks): number for number in numbers
        }
        cells = range(len(self.half.cells))
        return tuple(
            tuple(next(iter(tank_claims(self.ship, self.half, cell, number)), None) for cell in cells)
            for number in different.values() or [0]
        )

    @cached_property
    def under_deck(self) -> frozenset[int]:
        """The cells that have the weather deck as their top."""
        return frozenset(cell for segment in self._deck for cell in self.half.sides(segment) if cell >= 0)

    def depth_below_deck(self, point: Point) -> float:
        """The depth of a point below the deck in m, following the camber."""
        return float(np.interp(point[0], *self._deck_line)) - point[1]

    @cached_property
    def _deck(self) -> list[Segment]:
        return [segment for segment in self.half.segments if segment.strake.role == "deck"]

    @cached_property
    def _deck_line(self) -> np.ndarray:
        points = self.half.nodes[[node for segment in self._deck for node in (segment.start, segment.end)]]
        return np.ascontiguousarray(points[points[:, 0].argsort()].T)


def facing(half: HalfSection, longitudinal: Longitudinal) -> int:
    """The cell (or HOLD) that a longitudinal stands in."""
    segment = half.segments[longitudinal.segment]
    left, right = half.sides(segment)
    return left if half.direction(longitudinal) @ half.left_normal(segment) > 0 else right
