"""The response in single sea states, and its combination factors.

Equations are those of "Stress Combination for Fatigue Analysis of Ship Structures", Journal of Offshore Mechanics and
Arctic Engineering 127 (2005), doi:10.1115/1.1924399.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats, Ints
from midship.fatigue.spectral.climate import SEA_SHAPES, SeaShape, encounter_frequency, spreading, wave_spectrum
from midship.fatigue.spectral.transfer import Transfer

TOTAL = -1  # the place of the sum, after the components
_BATCH = 100  # details; so many stay in the processor's cache


@dataclass(frozen=True, eq=False)
class ShortTerm:
    """The last two axes of each array are the main heading and the zero-crossing period."""

    headings: Floats
    deviation: Floats  # (..., components and their sum): σ, by eq. 10
    rate: Floats  # (..., components and their sum): cycles a second
    factors: Floats  # (..., components): ρ_cj, by eq. 11; nil for a component that is nil
    bandwidth: Floats  # (...): ε of the sum

    def of(self, details: Ints) -> ShortTerm:
        return ShortTerm(self.headings, *(array[details] for array in self._arrays()))

    @staticmethod
    def joined(parts: Sequence[ShortTerm]) -> ShortTerm:
        arrays = zip(*(part._arrays() for part in parts), strict=True)
        return ShortTerm(parts[0].headings, *map(np.concatenate, arrays))

    def _arrays(self) -> tuple[Floats, ...]:
        return self.deviation, self.rate, self.factors, self.bandwidth


def short_term(
    transfer: Transfer, periods: Floats, speed: float = 0.0, height: float = 1.0, shape: SeaShape = SEA_SHAPES[1]
) -> ShortTerm:
    """In short-crested seas of one significant height in m, at a speed in knots."""
    if transfer.values.ndim > 3 and len(transfer.values) > _BATCH:
        batches = (transfer.of(slice(start, start + _BATCH)) for start in range(0, len(transfer.values), _BATCH))
        return ShortTerm.joined([short_term(batch, periods, speed, height, shape) for batch in batches])
    transfer = transfer.refined()
    parts = transfer.values
    spectra = wave_spectrum(transfer.frequencies[:, None], height, periods, shape)
    spread = spreading(transfer.headings, shape.cosine_power)
    total = parts.sum(axis=-3, keepdims=True)
    squares = np.concatenate([parts.real**2 + parts.imag**2, total.real**2 + total.imag**2], axis=-3)
    m0, m2 = (_moment(squares, order, transfer, spectra, spread, speed) for order in (0, 2))
    m4 = _moment(squares[..., TOTAL, :, :], 4, transfer, spectra, spread, speed)
    covariance = _moment(total.real * parts.real + total.imag * parts.imag, 0, transfer, spectra, spread, speed)
    deviation = np.sqrt(m0)
    regularity = ratio(m2[..., TOTAL, :, :], deviation[..., TOTAL, :, :] * np.sqrt(m4))
    return ShortTerm(
        transfer.headings,
        deviation,
        np.sqrt(ratio(m2, m0)) / (2 * np.pi),
        np.clip(ratio(covariance, deviation[..., :TOTAL, :, :] * deviation[..., TOTAL:, :, :]), -1, 1),
        np.sqrt(np.maximum(1 - regularity**2, 0)),
    )


def ratio(above: Floats, below: Floats) -> Floats:
    """Nil where there is nothing to divide by."""
    return np.divide(
        above, below, out=np.zeros(np.broadcast_shapes(np.shape(above), np.shape(below))), where=below != 0
    )


def _moment(products: Floats, order: int, grid: Transfer, spectra: Floats, spread: Floats, speed: float) -> Floats:
    """Takes (..., headings, frequencies) to (..., main headings, periods), for `spectra` by frequency and period.

    The integral is over the wave's frequency, which unlike the encounter frequency has no fold in following seas.
    """
    omega, headings = grid.frequencies, grid.headings
    steps = np.diff(omega)
    widths = (np.append(steps, 0) + np.append(0, steps)) / 2
    weights = widths * encounter_frequency(omega, headings, speed) ** order
    kernel = weights[:, :, None] * spectra
    long_crested = np.swapaxes(products.reshape(-1, len(headings), len(omega)), 0, 1) @ kernel
    short_crested = np.tensordot(spread, long_crested, axes=1)
    return np.swapaxes(short_crested, 0, 1).reshape(*products.shape[:-1], spectra.shape[1])
