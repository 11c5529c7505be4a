"""Transfer functions over heading and wave frequency."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from midship.arrays import Floats

Complexes: TypeAlias = NDArray[np.complex128]

_LONGEST_STEP = 0.125  # of the frequency; the trapezoidal rule then follows a wave spectrum to about 0.2 %
_LOWEST_PEAK = 0.25  # rad/s


@dataclass(frozen=True, eq=False)
class Transfer:
    """Responses to a wave of unit amplitude, all in one phase convention."""

    names: tuple[str, ...]
    headings: Floats  # degrees, rising, round the whole circle; 180 is a head sea, and at 90 the waves run to port
    frequencies: Floats  # of the wave, rad/s, rising; the response is nil outside them
    values: Complexes  # (..., components, headings, frequencies); leading axes are for many details

    def of(self, details: int | slice | np.ndarray) -> Transfer:
        return replace(self, values=self.values[details])

    def refined(self) -> Transfer:
        """With further frequencies wherever a step is too long to follow a wave spectrum."""
        low, high = self.frequencies[:-1], self.frequencies[1:]
        parts = np.ceil((high - low) / (_LONGEST_STEP * np.maximum(low, _LOWEST_PEAK))).astype(int)
        if (parts == 1).all():
            return self
        steps = (np.linspace(*interval, endpoint=False) for interval in zip(low, high, parts, strict=True))
        finer = np.concatenate([*steps, high[-1:]])
        return replace(self, frequencies=finer, values=interpolated(finer, self.frequencies, self.values))


def interpolated(at: Floats, known: Floats, values: Complexes) -> Complexes:
    """Along the last axis, and nil outside `known`.

    The amplitude is interpolated by itself, since a chord between two phases would cut it short.
    """
    right = np.clip(np.searchsorted(known, at), 1, len(known) - 1)
    share = (at - known[right - 1]) / (known[right] - known[right - 1])
    before, after = values[..., right - 1], values[..., right]
    amplitude = np.abs(before) * (1 - share) + np.abs(after) * share
    phase = np.angle(before * (1 - share) + after * share)
    return np.asarray(np.where((share >= 0) & (share <= 1), amplitude, 0) * np.exp(1j * phase))


def round_the_circle(headings: Floats, values: Complexes, known: Floats) -> Complexes:
    """Values (..., known headings, frequencies) at other headings."""
    wrapped = np.concatenate([known[-1:] - 360, known, known[:1] + 360])
    padded = np.swapaxes(values, -1, -2)[..., np.arange(-1, len(known) + 1) % len(known)]
    return np.swapaxes(interpolated(headings, wrapped, padded), -1, -2)


def whole_circle(headings: Floats, values: Complexes, mirrored: Complexes) -> tuple[Floats, Complexes]:
    """Headings of half a circle with their mirror images, at which the response is `mirrored`."""
    every, first = np.unique(np.concatenate([headings, (360 - headings) % 360]).round(6), return_index=True)
    return every, np.concatenate([values, mirrored], axis=-2)[..., first, :]
