"""Amplitudes and combination factors over all sea states and headings: eq. 12 to 16 of the paper in `short_term`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.errors import SolverError
from midship.fatigue.spectral.climate import Scatter, heading_shares
from midship.fatigue.spectral.heights import HeightSums, height_sums, log_of
from midship.fatigue.spectral.short_term import TOTAL, ShortTerm, ratio
from midship.ship.spectral import Weights

_TOLERANCE = 1e-7
_MOST_STEPS = 100
_SMALLEST = 1e-9  # of the greatest amplitude possible


@dataclass(frozen=True, eq=False)
class LongTerm:
    total: Floats  # (...): σc*, the amplitude of the sum
    amplitudes: Floats  # (..., components): σj*
    factors: Floats  # (..., components): Cj

    @property
    def combined(self) -> Floats:
        """The right side of eq. 12, which is near `total` and not equal to it."""
        return np.asarray((self.factors * self.amplitudes).sum(axis=-1))

    def of(self, detail: int) -> LongTerm:
        return LongTerm(self.total[detail], self.amplitudes[detail], self.factors[detail])

    def summary(self, names: Sequence[str]) -> dict[str, Any]:
        """Of one detail."""
        return {
            "total_mpa": float(self.total),
            "combined_mpa": float(self.combined),
            "components": [
                {"name": name, "amplitude_mpa": float(amplitude), "factor": float(factor)}
                for name, amplitude, factor in zip(names, self.amplitudes, self.factors, strict=True)
            ],
        }


def long_term(short: ShortTerm, scatter: Scatter, probability: float = 1e-4, weights: Weights = "response") -> LongTerm:
    """At a probability of exceedance. `short` is for Hs = 1 m at the scatter diagram's periods.

    Sea states count by their cycles of the response (eq. 15), or with "wave" weights by their time (eq. 16).
    """
    counts, logs = _counts(short, scatter, weights), log_of(short.deviation)
    amplitudes = _amplitudes(counts, logs, scatter, probability)
    total = amplitudes[..., TOTAL]
    exceeding = _rayleigh_sums(scatter).at(logs[..., TOTAL, :, :] - log_of(total)[..., None, None])[0]
    shares = counts[..., TOTAL, :, :] * exceeding
    shares = ratio(shares, shares.sum(axis=(-2, -1), keepdims=True))  # w_k, summed over the heights
    return LongTerm(total, amplitudes[..., :TOTAL], np.einsum("...ht,...cht->...c", shares, short.factors))


def exceedance(short: ShortTerm, scatter: Scatter, amplitudes: Floats, weights: Weights = "response") -> Floats:
    """The left side of eq. 13 for one detail, as (amplitudes, components and their sum)."""
    exceeding = _rayleigh_sums(scatter).at(log_of(short.deviation) - log_of(amplitudes)[:, None, None, None])[0]
    return np.asarray((_counts(short, scatter, weights) * exceeding).sum(axis=(-2, -1)))


def _counts(short: ShortTerm, scatter: Scatter, weights: Weights) -> Floats:
    """n_k/n_total with the heading's probability. A sea state that gives no response exceeds nothing."""
    counts = heading_shares(short.headings)[:, None] * (
        short.rate if weights == "response" else np.ones_like(short.rate)
    )
    every = (counts * scatter.shares.sum(axis=0)).sum(axis=(-2, -1), keepdims=True)
    return np.asarray(ratio(counts, every) * (short.deviation > 0))


@lru_cache(maxsize=4)
def _rayleigh_sums(scatter: Scatter) -> HeightSums:
    """Σ p exp(−x²/2m0) as a function of σ/x."""
    return height_sums(scatter, lambda relative: -0.5 / relative**2, (0.05, 1e4), 0.001)


def _amplitudes(counts: Floats, logs: Floats, scatter: Scatter, probability: float) -> Floats:
    """Solve eq. 13 by Newton's method on Weibull paper, where the curve is nearly straight, within a bracket."""
    shape = counts.shape[:-2]
    counts, logs = (array.reshape(-1, *array.shape[-2:]) for array in (counts, logs))
    high = logs.max(axis=(1, 2)) + np.log(scatter.heights.max() * np.sqrt(-2 * np.log(probability))) + 0.01
    low, found = high + np.log(_SMALLEST), high.copy()
    responds = (counts * scatter.shares.sum(axis=0)).sum(axis=(1, 2)) > probability
    open_ = np.flatnonzero(responds)
    for _ in range(_MOST_STEPS):
        if not len(open_):
            return np.asarray((np.exp(found) * responds).reshape(shape))
        at = found[open_]
        terms, slopes = _rayleigh_sums(scatter).at(logs[open_] - at[:, None, None])
        terms *= counts[open_]
        exceeded = terms.sum(axis=(1, 2))
        low[open_] = np.where(exceeded > probability, at, low[open_])
        high[open_] = np.where(exceeded > probability, high[open_], at)
        with np.errstate(all="ignore"):
            slope = np.einsum("nht,nht->n", terms, slopes) / exceeded / -np.log(exceeded)
            newton = at - np.log(np.log(exceeded) / np.log(probability)) / slope
        inside = (newton >= low[open_]) & (newton <= high[open_])
        found[open_] = np.where(inside, newton, (low[open_] + high[open_]) / 2)
        open_ = open_[np.abs(found[open_] - at) > _TOLERANCE]
    raise SolverError("A long-term amplitude could not be found, so there is no result.")
