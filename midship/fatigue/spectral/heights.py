"""Sums over the wave heights of a scatter diagram.

A linear response is in proportion to Hs, so for each period such a sum is a function of the response at Hs = 1 m alone.
It is tabulated once, on logarithmic axes, and thousands of details then cost a look-up for each period.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from midship.arrays import Floats
from midship.fatigue.spectral.climate import Scatter

_NIL = 1e-100


@dataclass(frozen=True, eq=False)
class HeightSums:
    start: float
    step: float
    logs: Floats  # (periods, points)

    def at(self, log_response: Floats) -> tuple[Floats, Floats]:
        """The sum and its logarithmic slope, for (..., periods). Beyond the table it follows a power law."""
        periods, points = self.logs.shape
        place = (log_response - self.start) / self.step
        left = np.clip(place, 0, points - 2).astype(np.intp)
        index = left + points * np.arange(periods)
        below = self.logs.take(index)
        rise = self.logs.take(index + 1) - below
        return np.exp(np.maximum(below + rise * (place - left), -700)), rise / self.step


def height_sums(
    scatter: Scatter, log_term: Callable[[Floats], Floats], span: tuple[float, float], step: float
) -> HeightSums:
    """Σ share × term(Hs × response) for each period. `span` is the range in which the term is no power law."""
    start = float(np.log(span[0] / scatter.heights.max()))
    responses = np.exp(np.arange(start, np.log(span[1] / scatter.heights.min()), step))
    terms = log_term(scatter.heights[:, None] * responses)
    logs = [logsumexp(terms[shares > 0], axis=0, b=shares[shares > 0, None]) for shares in scatter.shares.T]
    return HeightSums(start, step, np.array(logs))


def log_of(deviation: Floats) -> Floats:
    return np.log(np.maximum(deviation, _NIL))
