"""The buckling eigenvalue of many simply supported panels at once, by the Ritz method.

The buckle is w = Σ A_mn sin(mπx/a) sin(nπy/b) (Timoshenko and Gere, Theory of Elastic Stability, Ch 9). Lengths are
in units of the panel's shorter side, so a term has the wave numbers p = m/a and q = n/b. A `load` is the five
stresses of `plate_buckling` over the Euler stress of that side, with the sign turned: compression is positive.
The `usage` is the reciprocal of the buckling factor. A finite series and a finite iteration both underestimate it.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from midship.arrays import Bools, Floats, Ints

# Single precision doubles the speed, and its rounding is far below the error of the series.
Singles = NDArray[np.float32]

# Coefficients in each working array: few enough for all of them to stay in the processor's cache.
_BATCH_COEFFICIENTS = 32_000
_DECIMALS = 6  # of a size or a load of about one: all that single precision holds


@dataclass(frozen=True)
class Panels:
    """Loaded panels without dimensions, one to a row."""

    length: Floats
    width: Floats
    curvature: Floats  # 12 Z²/π⁴, with Z Batdorf's parameter; zero when flat
    load: Floats

    def __getitem__(self, rows: Ints | Bools) -> "Panels":
        return Panels(self.length[rows], self.width[rows], self.curvature[rows], self.load[rows])


class Effort(NamedTuple):
    """A side s gets `terms + terms_per_side * s` terms; the eigenvalue gets `steps + steps_per_side * s` steps."""

    terms: float
    terms_per_side: float
    steps: float
    steps_per_side: float


def series_usage(panels: Panels, effort: Effort) -> tuple[Floats, Bools]:
    """The largest eigenvalue of (work of the load) A = usage × (strain energy) A, for each panel.

    With it comes whether it has settled: it rose by less than 1 % in the last third of the Lanczos iteration.
    """
    # BLAS rounds a panel by its place in a batch, so like panels are worked out once, and get the same result.
    described = np.column_stack([panels.length, panels.width, panels.curvature, panels.load])
    described = np.ascontiguousarray(described.round(_DECIMALS) + 0.0)  # adding zero drops the sign of −0
    as_bytes = described.view(f"V{described.itemsize * described.shape[1]}").ravel()
    _, distinct, like = np.unique(as_bytes, return_index=True, return_inverse=True)
    usage, settled = _of_distinct(panels[distinct], effort)
    return usage[like], settled[like]


def _of_distinct(panels: Panels, effort: Effort) -> tuple[Floats, Bools]:
    # Curvature shortens the buckles, down to those of a whole cylinder in axial compression.
    density = effort.terms_per_side + 1.5 * panels.curvature**0.25
    along = _round_up(effort.terms + density * panels.length)
    across = _round_up(effort.terms + density * panels.width)
    usage, settled = np.empty(len(along)), np.empty(len(along), dtype=bool)
    sizes = along * (across.max(initial=0) + 1) + across
    for size in np.unique(sizes):
        rows = np.flatnonzero(sizes == size)
        series = _Series(along[rows[0]], across[rows[0]])
        side = (max(series.shape) - effort.terms) / effort.terms_per_side
        steps = int(effort.steps + effort.steps_per_side * side)
        batch = max(16, _BATCH_COEFFICIENTS // math.prod(series.shape) // 16 * 16)
        parts = [series.lanczos(panels[rows[first : first + batch]], steps) for first in range(0, len(rows), batch)]
        tridiagonal = np.concatenate(parts, axis=-1)
        usage[rows] = largest = _largest_eigenvalue(*tridiagonal)
        diagonal, off_diagonal = tridiagonal[:, : 2 * steps // 3]
        settled[rows] = ~_above_all_eigenvalues(largest * np.float32(0.99), diagonal, off_diagonal**2)
    return usage, settled


def _round_up(terms: Floats) -> Ints:
    """Whole numbers about 10 % apart, so that panels of similar shape share a batch."""
    return np.floor(1.1 ** np.ceil(np.log(np.ceil(terms)) / np.log(1.1))).astype(np.int64)


def _couplings(terms: int) -> tuple[Singles, Singles]:
    """The couplings over 0 < ξ < 1: 2∫ (2ξ − 1) sin iπξ sin jπξ dξ of bending, 2∫ j sin iπξ cos jπξ dξ of shear."""
    i, j = np.ogrid[1 : terms + 1, 1 : terms + 1]
    gap = np.where((i + j) % 2 == 1, i**2 - j**2, np.inf)
    return (-16 * i * j / (np.pi * gap) ** 2).astype(np.float32), (4 * i * j / (np.pi * gap)).astype(np.float32)


class _Series:
    """A series of one size. Its arrays have the axes (m, n, panel)."""

    def __init__(self, along: int, across: int) -> None:
        self.shape = (along, across)
        self.m = np.arange(1, along + 1, dtype=np.float32)[:, None, None]
        self.n = np.arange(1, across + 1, dtype=np.float32)[None, :, None]
        self.bending_x, self.shear_x = _couplings(along)
        self.bending_y, self.shear_y = _couplings(across)

    def lanczos(self, panels: Panels, steps: int) -> Singles:
        """Diagonal and off-diagonal, shaped (2, steps, panels), of a small matrix with the same largest eigenvalue."""
        sx, sy, tau, bx, by = np.ascontiguousarray(_mirrored(panels).T, dtype=np.float32)
        length, width = panels.length.astype(np.float32), panels.width.astype(np.float32)
        p2, q2 = (self.m / length) ** 2, (self.n / width) ** 2
        energy = (p2 + q2) ** 2
        if panels.curvature.any():
            energy += panels.curvature.astype(np.float32) * p2**2 / energy
        # Scaling each term to unit strain energy leaves an ordinary symmetric eigenproblem.
        scale = 1 / np.sqrt(energy)
        direct = (sx * p2 + sy * q2) / energy
        by_bx, by_by, by_tau = bx * p2 * scale, by * q2 * scale, -2 * tau / (length * width) * scale

        vector = scale / np.sqrt(_dot(scale, scale))
        previous = np.zeros_like(vector)
        tridiagonal = np.zeros((2, steps, len(sx)), dtype=np.float32)
        diagonal, off_diagonal = tridiagonal
        bends_along = by.any()  # never in a long panel, where it would cost most
        # The same few arrays serve every step, so that they stay in the processor's cache.
        work, buckle, term = np.empty((3, *vector.shape), dtype=np.float32)
        for step in range(steps):
            np.multiply(direct, vector, out=work)
            np.multiply(scale, vector, out=buckle)
            work += np.multiply(by_bx, np.matmul(self.bending_y, buckle, out=term), out=term)
            if bends_along:
                work += np.multiply(by_by, _along(self.bending_x, buckle, out=term), out=term)
            np.matmul(self.shear_y, buckle, out=term)
            work += np.multiply(by_tau, _along(self.shear_x, term, out=buckle), out=buckle)
            work -= np.multiply(off_diagonal[step - 1], previous, out=previous)
            diagonal[step] = _dot(work, vector)
            work -= np.multiply(diagonal[step], vector, out=term)
            off_diagonal[step] = np.sqrt(_dot(work, work))
            work *= 1 / np.maximum(off_diagonal[step], 1e-20)
            previous, vector, work = vector, work, previous
        return tridiagonal


def _mirrored(panels: Panels) -> Floats:
    """The mirror image of each load that is worst at the corner x = y = 0, where the first guess of the buckle lies.

    A guess that has almost nothing of the true buckle in it would let the iteration settle on the second mode.
    Shear only decides between nearly equal corners: its weight gave the fewest misses in random trials.
    """
    signs = np.array([[1, 1, x * y, y, x] for x in (1, -1) for y in (1, -1)])
    _, _, tau, bx, by = (panels.load[:, None] * signs).transpose(2, 0, 1)
    aspect = (panels.length * panels.width)[:, None]
    relief_at_corner = bx + by + 0.15 * tau / aspect
    return panels.load * signs[relief_at_corner.argmin(axis=1)]


def _along(matrix: Singles, coefficients: Singles, out: Singles) -> Singles:
    # As many small products, since BLAS spreads one large one over threads, which costs more than it saves.
    np.matmul(matrix, coefficients.swapaxes(0, 1), out=out.swapaxes(0, 1))
    return out


def _dot(first: Singles, second: Singles) -> Singles:
    return np.einsum("mnk,mnk->k", first, second)


def _largest_eigenvalue(diagonal: Singles, off_diagonal: Singles) -> Singles:
    """The largest eigenvalue of each column's symmetric tridiagonal matrix, bisected from above; at least zero."""
    low = np.maximum(diagonal.max(axis=0), 0)
    high = low + 2 * off_diagonal.max(axis=0)
    squares = off_diagonal**2
    for _ in range(14):
        trial = (low + high) / 2
        above = _above_all_eigenvalues(trial, diagonal, squares)
        low, high = np.where(above, low, trial), np.where(above, trial, high)
    return high


def _above_all_eigenvalues(trial: Singles, diagonal: Singles, off_diagonal_squares: Singles) -> Bools:
    """True where all pivots of (trial × identity − matrix) are positive."""
    pivots = trial - diagonal
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        for row in range(1, len(pivots)):
            pivots[row] -= off_diagonal_squares[row - 1] / pivots[row - 1]
    return (pivots > 0).all(axis=0)
