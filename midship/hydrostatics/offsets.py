"""The hull's offsets from a table or from a triangle mesh, as the item that a ship file holds."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.errors import InputError
from midship.hydrostatics.hull import Hull, outermost
from midship.hydrostatics.offset_matrix import find_matrix
from midship.hydrostatics.offset_points import hull_from_points, lists_points
from midship.ship.loading import ALONG, HALF_BREADTH, HEIGHT, Offsets
from midship.tables import read_sheets

if TYPE_CHECKING:
    from midship.ship.model import Particulars


_MOST_ROWS = 100_000


def read_offsets(path: Path, particulars: Particulars | None = None) -> Offsets:
    """A list of points, or a matrix of half-breadths with stations and waterlines along its edges.

    The particulars place what a table only names: the fore perpendicular and the deck.
    """
    sheets = read_sheets(path, _MOST_ROWS)
    listed = [sheet for sheet in sheets if lists_points(sheet)]
    matrices = [matrix for sheet in sheets if sheet not in listed and (matrix := find_matrix(sheet))]
    if len(listed) + len(matrices) > 1:
        raise InputError(f"{path}: has more than one sheet of offsets. Keep one.")
    return _offsets(matrices[0].hull(particulars) if matrices else hull_from_points((listed or sheets)[0], particulars))


def offsets_from_mesh(vertices: ArrayLike, facets: ArrayLike, stations: int = 61, waterlines: int = 25) -> Offsets:
    """Offsets of a hull's surface, whole or one side, in m and in the ship's axes. `facets` index the vertices.

    Stations are closest at the ends and waterlines at the base, where the shape changes fastest.
    """
    points, triangles = np.asarray(vertices, dtype=float), np.asarray(facets, dtype=int)
    if points.ndim != 2 or triangles.ndim != 2 or (points.shape[1], triangles.shape[1]) != (3, 3) or not triangles.size:
        raise InputError("the hull has no triangles. Choose a solid or a shell.")
    if triangles.min() < 0 or triangles.max() >= len(points) or not np.isfinite(points).all():
        raise InputError("the hull's mesh is damaged: a triangle has a corner that is no point.")
    corners = points[triangles]
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    size, widest = high - low, max(-low[1], high[1])
    within = ALONG[0] <= low[0] and high[0] <= ALONG[1] and widest <= HALF_BREADTH[1] and 0.1 < high[2] <= HEIGHT[1]
    if not within or size[0] < max(*size[1:], 1.0):
        spans = ", ".join(f"{axis} from {a:.6g} to {b:.6g}" for axis, a, b in zip("xyz", low, high, strict=True))
        raise InputError(f"the hull has {spans}. It must be in m, with x forward from its aft end and z up from base.")
    x = low[0] + size[0] * (1 - np.cos(np.linspace(0, np.pi, stations))) / 2
    z = high[2] * np.linspace(0, 1, waterlines) ** 1.5
    cuts = np.clip(x, low[0] + 1e-4, high[0] - 1e-4)
    return _offsets(Hull(x, z, np.array([outermost(_section(corners, cut), z) for cut in cuts])))


def _section(corners: Floats, x: float) -> Floats:
    """The segments [[y, z], [y, z]] in which a plane across the ship cuts the triangles."""
    ahead = corners[..., 0] > x
    cut = ahead != np.roll(ahead, -1, axis=1)  # none or two of a triangle's edges
    start, end = corners[cut], np.roll(corners, -1, axis=1)[cut]
    share = (x - start[:, :1]) / (end[:, :1] - start[:, :1])
    return np.asarray(start + share * (end - start))[:, 1:].reshape(-1, 2, 2)


def _offsets(hull: Hull) -> Offsets:
    def listed(values: Floats) -> tuple[float, ...]:
        return tuple((values.round(3) + 0.0).tolist())

    return Offsets(
        stations=listed(hull.stations),
        waterlines=listed(hull.waterlines),
        half_breadths=tuple(map(listed, hull.half_breadths)),
    )
