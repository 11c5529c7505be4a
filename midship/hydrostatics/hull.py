"""The hull as half-breadths at stations and waterlines, with straight lines between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.interpolate import interp1d

from midship.arrays import Floats


@dataclass(frozen=True, eq=False)
class Hull:
    """A hull form in m, with x from the aft end of the rule length. A flat deck closes it at its top waterline."""

    stations: Floats
    waterlines: Floats
    half_breadths: Floats  # by station and waterline

    def at(self, x: Floats) -> Hull:
        """The same hull at other stations. Beyond its ends it has no breadth."""
        along = interp1d(self.stations, self.half_breadths, axis=0, bounds_error=False, fill_value=0.0)
        return Hull(x, self.waterlines, along(x))

    def up_to(self, depth: float) -> Hull:
        """Cut off at a height, or carried up to it with upright sides."""
        heights = np.append(self.waterlines[self.waterlines < depth - 1e-6], depth)
        return Hull(
            self.stations, heights, np.array([np.interp(heights, self.waterlines, y) for y in self.half_breadths])
        )

    @cached_property
    def _areas(self) -> Floats:
        return 2 * cumulative_trapezoid(self.half_breadths, self.waterlines, initial=0)

    def areas(self, draughts: Floats | float) -> Floats:
        """The immersed area of each station in m², for one draught or one at each station."""
        z, rows = self.waterlines, np.arange(len(self.stations))
        level = np.minimum(np.maximum(draughts, z[0]), z[-1])
        below = np.minimum(np.searchsorted(z, level, side="right"), len(z) - 1) - 1
        rise, lower, upper = level - z[below], self.half_breadths[rows, below], self.half_breadths[rows, below + 1]
        return self._areas[rows, below] + rise * (2 * lower + (upper - lower) * rise / (z[below + 1] - z[below]))

    def displaced(self, draught: float) -> tuple[float, float]:
        """The volume in m³ on an even keel, and the x of its centre."""
        areas, x = self.areas(draught), self.stations
        volume = float(np.diff(x) @ (areas[:-1] + areas[1:]) / 2)
        moment = np.diff(x) @ (areas[:-1] * (2 * x[:-1] + x[1:]) + areas[1:] * (x[:-1] + 2 * x[1:])) / 6
        return volume, float(moment / volume) if volume else 0.0


def crossings(segments: Floats, heights: Floats) -> Floats:
    """y at which each segment [[y, z], [y, z]] passes each height, by height and segment; 0 where it does not."""
    (y1, z1), (y2, z2) = segments.transpose(1, 2, 0)
    z = heights[:, None]
    passes = (np.minimum(z1, z2) <= z) & (z < np.maximum(z1, z2))
    return np.where(passes, y1 + (y2 - y1) * (z - z1) / np.where(z1 == z2, 1, z2 - z1), 0.0)


def outermost(segments: Floats, heights: Floats) -> Floats:
    """The half-breadth of a section that is given as segments, at heights from its base to its deck."""
    just_inside = np.clip(heights, heights[0] + 1e-4, heights[-1] - 1e-4)
    return np.abs(crossings(segments, just_inside)).max(axis=1, initial=0.0)
