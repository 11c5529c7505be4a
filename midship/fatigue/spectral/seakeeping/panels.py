"""The wetted hull as quadrilateral panels, on an even keel. Heights are above the base."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats, unit
from midship.hydrostatics import Hull
from midship.structure.shapes import area_vectors

_THIN = 1e-3  # m
_WARP = 10.0  # degrees between the halves of a panel, beyond which they are two triangles
_ALONG_FOR_ONE_ROUND = 7  # rings along the ship for each panel of the bottom, and of the side
_ENDS = 0.3  # how much shorter than the mean the panels at the ends are


@dataclass(frozen=True, eq=False)
class Panels:
    draught: float
    port: Floats  # (panels, 4, 3), anticlockwise as seen from the sea
    lid: Floats  # over the port half of the waterplane, which keeps irregular frequencies away

    @cached_property
    def corners(self) -> Floats:
        """The port panels, then their mirror images."""
        return np.concatenate([self.port, self.port[:, ::-1] * (1, -1, 1)])

    @cached_property
    def vectors(self) -> Floats:
        """Each panel's area times its normal, which points into the sea."""
        return area_vectors(self.corners)

    @cached_property
    def centres(self) -> Floats:
        halves = self.port[:, [[0, 1, 2], [0, 2, 3]]]
        areas = np.linalg.norm(np.cross(halves[:, :, 1] - halves[:, :, 0], halves[:, :, 2] - halves[:, :, 0]), axis=2)
        port = np.einsum("nh,nhk->nk", areas, halves.mean(axis=2)) / areas.sum(axis=1, keepdims=True)
        return np.concatenate([port, port * (1, -1, 1)])

    @property
    def longest(self) -> float:
        return float(np.ptp(self.port[..., 0], axis=1).max())


def hull_panels(hull: Hull, draught: float, rings: int, section: float) -> Panels:
    """With so many rings of panels along the ship, one of which has its middle at x = `section`."""
    hull = hull.up_to(draught)
    wet = np.flatnonzero(hull.half_breadths[:, -1] > _THIN)
    aft, fore = hull.stations[[max(wet[0] - 1, 0), min(wet[-1] + 1, len(hull.stations) - 1)]]
    even = np.linspace(0, 1, rings + 1)
    x = aft + (fore - aft) * (even - _ENDS * np.sin(2 * np.pi * even) / (2 * np.pi))
    ring = int(np.clip(np.searchsorted(x, section) - 1, 1, rings - 2))
    middle = (x[ring] + x[ring + 1]) / 2
    x += (section - middle) * np.interp(x, [aft, x[ring], x[ring + 1], fore], [0, 1, 1, 0])
    # A pointed end has the outline of a place just inside it.
    inside = hull.at(np.clip(x, aft + 0.02 * (x[1] - x[0]), fore - 0.02 * (x[-1] - x[-2])))
    count = max(round(rings / _ALONG_FOR_ONE_ROUND), 3)
    outlines = [_outline(half_breadths, hull.waterlines, count) for half_breadths in inside.half_breadths]
    grid = np.array(
        [np.column_stack([np.full(len(outline), at), outline]) for at, outline in zip(x, outlines, strict=True)]
    )
    for end, station in ((0, aft), (-1, fore)):
        grid[end, :, 1] *= hull.at(np.array([station])).half_breadths.max() > _THIN
    closed = np.concatenate([grid[:1] * (1, 0, 1), grid, grid[-1:] * (1, 0, 1)])  # for a transom
    across = np.linspace(0, 1, count // 2 + 2)[:, None]
    waterplane = grid[:, -1:] * ((1, 0, 1) + across * (0, 1, 0))
    return Panels(draught, _quadrilaterals(closed), _quadrilaterals(waterplane))


def _outline(half_breadths: Floats, heights: Floats, count: int) -> Floats:
    """From the keel to the waterline, with a point at the turn of the bilge, and finest at the waterline."""
    keel = max(int(np.argmax(half_breadths > 0)) - 1, 0)
    points = np.column_stack([np.append(0, half_breadths[keel:]), np.append(heights[keel], heights[keel:])])
    girth = np.append(0, np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum())
    outward = points[:, 0] / max(points[:, 0].max(), _THIN) - points[:, 1] / (heights[-1] - heights[keel])
    bilge = np.clip(girth[outward.argmax()], 0.2 * girth[-1], 0.9 * girth[-1])
    even = np.linspace(0, 1, count + 1)
    graded = even + 0.5 * even * (1 - even)
    at = np.concatenate([bilge * graded, bilge + (girth[-1] - bilge) * graded[1:]])
    return np.column_stack([np.interp(at, girth, coordinate) for coordinate in points.T])


def _quadrilaterals(grid: Floats) -> Floats:
    every = np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=2).reshape(-1, 4, 3)
    first, second = every[:, [0, 1, 2, 2]], every[:, [0, 2, 3, 3]]
    warped = (unit(area_vectors(first)) * unit(area_vectors(second))).sum(axis=1) < np.cos(np.radians(_WARP))
    every = np.concatenate([every[~warped], first[warped], second[warped]])
    return every[(np.linalg.norm(area_vectors(every), axis=1) > _THIN) & (every[..., 1].max(axis=1) > _THIN)]
