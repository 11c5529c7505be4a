"""The waves that a ship meets: sea states, their spectrum and spreading, and her speed through them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.physics import GRAVITY

KNOT = 1852 / 3600  # m/s
Period = Literal["Tz", "Tp", "T01", "T0m1"]

_NEAR_PEAK = np.linspace(0.4, 1.8, 1401)  # ω/ωp: beyond it JONSWAP's factor on the peak is 1


@dataclass(frozen=True)
class SeaShape:
    """How a sea state's energy is spread: a JONSWAP spectrum over frequency, and a power of the cosine over heading."""

    name: str
    peakedness: float  # γ; 1 is the Pierson-Moskowitz spectrum
    cosine_power: int

    def density(self, relative: Floats) -> Floats:
        """The share of the variance for each unit of ω/ωp."""
        return np.asarray(_pierson_moskowitz(relative) * self._enhancement(relative) / self._moments[0])

    def share_below(self, relative: Floats) -> Floats:
        """The share of the variance below a value of ω/ωp."""
        added = np.interp(relative, _NEAR_PEAK, np.cumsum(self._added) - self._added / 2)
        return np.asarray((np.exp(-1.25 / relative**4) + added) / self._moments[0])

    def zero_crossing_over(self, period: Period) -> float:
        """Tz over another kind of period. T01 is 2π m0/m1, and T0m1 is 2π m−1/m0."""
        m = self._moments
        over_peak = {"Tz": math.sqrt(m[0] / m[2]), "Tp": 1.0, "T01": m[0] / m[1], "T0m1": m[-1] / m[0]}
        return over_peak["Tz"] / over_peak[period]

    def _enhancement(self, relative: Floats) -> Floats:
        width = np.where(relative <= 1, 0.07, 0.09)
        return np.asarray(self.peakedness ** np.exp(-((relative - 1) ** 2) / (2 * width**2)))

    @cached_property
    def _added(self) -> Floats:
        """The variance that the factor on the peak adds in each step of frequency."""
        step = _NEAR_PEAK[1] - _NEAR_PEAK[0]
        return np.asarray(_pierson_moskowitz(_NEAR_PEAK) * (self._enhancement(_NEAR_PEAK) - 1) * step)

    @cached_property
    def _moments(self) -> dict[int, float]:
        """Moments over ω/ωp by their order, before scaling. Those of the Pierson-Moskowitz part have a closed form."""
        return {
            order: 1.25 ** (order / 4) * math.gamma(1 - order / 4) + float(self._added @ _NEAR_PEAK**order)
            for order in (-1, 0, 1, 2)
        }


# By the revision of IACS Rec. 34.
SEA_SHAPES = {
    1: SeaShape("a Pierson-Moskowitz spectrum and cos² spreading", 1.0, 2),
    2: SeaShape("a JONSWAP spectrum of γ = 1.5 and cos³ spreading", 1.5, 3),
}


@dataclass(frozen=True, eq=False)
class Scatter:
    name: str
    heights: Floats  # significant, m
    periods: Floats  # zero-crossing, s; each of them occurs
    shares: Floats  # (heights, periods), adding up to one
    shape: SeaShape = SEA_SHAPES[1]


def wave_spectrum(
    frequency: ArrayLike, height: ArrayLike, period: ArrayLike, shape: SeaShape = SEA_SHAPES[1]
) -> Floats:
    """The wave spectrum in m²·s, for ω in rad/s, Hs in m and Tz in s."""
    peak = _peak_frequency(period, shape)
    return np.asarray(np.square(height) / 16 / peak * shape.density(np.maximum(frequency, 1e-3) / peak))


def energy_below(frequency: ArrayLike, period: ArrayLike, shape: SeaShape = SEA_SHAPES[1]) -> Floats:
    """The share of that spectrum's variance below a frequency."""
    return shape.share_below(np.maximum(frequency, 1e-3) / _peak_frequency(period, shape))


def _peak_frequency(period: ArrayLike, shape: SeaShape) -> Floats:
    return np.asarray(2 * np.pi * shape.zero_crossing_over("Tp") / np.asarray(period))


def _pierson_moskowitz(relative: Floats) -> Floats:
    return np.asarray(5 / relative**5 * np.exp(-1.25 / relative**4))


def heading_shares(headings: Floats) -> Floats:
    """The part of the circle that each heading stands for, all directions being equally likely."""
    gaps = np.diff(headings, append=headings[0] + 360)
    return np.asarray((gaps + np.roll(gaps, 1)) / 720)


def spreading(headings: Floats, power: int = 2) -> Floats:
    """(main headings, headings): a power of the cosine within ±90°, adding up to one for each main heading."""
    weights = np.maximum(np.cos(np.radians(headings[:, None] - headings)), 0) ** power * heading_shares(headings)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


def encounter_frequency(frequencies: Floats, headings: Floats, speed: float) -> Floats:
    """(headings, frequencies) in rad/s, in deep water, for a speed in knots."""
    return np.asarray(
        np.abs(frequencies - frequencies**2 * speed * KNOT / GRAVITY * np.cos(np.radians(headings))[:, None])
    )
