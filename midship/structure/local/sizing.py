"""How fine a local mesh is to be, and the nodes that this puts on each edge of the coarse one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import cumulative_trapezoid
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats, Ints
from midship.section.graph import group
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh

_SAMPLES = (1 - np.cos(np.linspace(0, np.pi, 129))) / 2  # closer at the ends, where the size changes fastest
_FREE_MARGIN = 1.4  # the edges inside a freely meshed triangle come out longer than those round it
_LONGEST_RUN = 0.7  # of an edge, that the t × t elements may take


@dataclass(frozen=True, eq=False)
class Graded:
    """Squares of `size` mm out to `reach` m from each hot spot (spots, 3), which must be a node of the coarse mesh."""

    spots: ArrayLike
    size: float
    reach: float
    growth: float = 0.4  # of the size, per unit of distance beyond the reach

    @property
    def points(self) -> Floats:
        return np.reshape(np.asarray(self.spots, dtype=float), (-1, 3))


@dataclass(frozen=True, eq=False)
class Uniform:
    """No edge longer than `size` mm in some coarse shells, or in all; around them the size grows."""

    size: float
    shells: Bools | None = None
    growth: float = 0.6


def divide_edges(mesh: HoldMesh, pairs: Ints, sides: Ints, sizing: Graded | Uniform) -> list[Floats]:
    """The shares of its length at which each edge (edges, 2) gets nodes. `sides` are each shell's edges."""
    ends = mesh.nodes[pairs]
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    points = ends[:, :1] + _SAMPLES[:, None] * (ends[:, 1:] - ends[:, :1])
    size = sizing.size / MM
    runs, counts = np.zeros(pairs.shape, dtype=int), np.zeros(len(pairs), dtype=int)
    if isinstance(sizing, Graded):
        beyond = np.linalg.norm(points[:, :, None] - sizing.points, axis=-1).min(axis=-1) - sizing.reach
        hot = np.linalg.norm(ends[:, :, None] - sizing.points, axis=-1).min(axis=-1) < SAME_PLACE
        room = _LONGEST_RUN * lengths / np.maximum(hot.sum(axis=1), 1)
        runs = hot * np.minimum(np.ceil(sizing.reach / size - 1e-9), room // size).astype(int)[:, None]
    else:
        fine = np.ones(len(sides), dtype=bool) if sizing.shells is None else sizing.shells
        counts = _uniform_counts(lengths / size, sides[fine])
        beyond = cKDTree(points[counts > 0, ::8].reshape(-1, 3)).query(points)[0]
    density = lengths[:, None] / (size + sizing.growth * beyond.clip(0))
    passed = cumulative_trapezoid(density, _SAMPLES, initial=0)
    return [
        np.arange(1, count) / count if count else _graded(along, run, size / length)
        for count, along, run, length in zip(counts, passed, runs, lengths, strict=True)
    ]


def _uniform_counts(needed: Floats, sides: Ints) -> Ints:
    """Divisions of the edges of some shells, the same on opposite sides of a quadrilateral; 0 for other edges."""
    is_triangle = sides[:, 2] < 0
    quads = sides[~is_triangle]
    counts = np.zeros(len(needed), dtype=int)
    used = sides[sides >= 0]
    counts[used] = np.ceil(needed[used] - 1e-6)
    at_triangles = sides[is_triangle][:, [0, 1, 3]]
    counts[at_triangles] = np.where(needed[at_triangles] > 1, np.ceil(_FREE_MARGIN * needed[at_triangles]), 1)
    row = group(len(needed), np.vstack([quads[:, [0, 2]], quads[:, [1, 3]]]))
    most = np.zeros(len(needed), dtype=int)
    np.maximum.at(most, row, counts)
    return most[row]


def _graded(passed: Floats, runs: Ints, step: float) -> Floats:
    """Exact steps in from either end, and between them nodes at equal numbers of elements `passed`."""
    start, end = np.interp([runs[0] * step, 1 - runs[1] * step], _SAMPLES, passed)
    count = max(1, round(end - start))
    # Only an outline with an even number of segments can be filled with quadrilaterals alone.
    if count + runs.sum() > 1 and (count + runs.sum()) % 2:
        count += 1 if end - start > count or count < 3 else -1
    between = np.interp(np.linspace(start, end, count + 1)[1:-1], passed, _SAMPLES)
    return np.concatenate([step * np.arange(1, runs[0] + 1), between, 1 - step * np.arange(runs[1], 0, -1)])
