"""Miner's sum over all sea states and headings, for Rayleigh distributed ranges on a two-slope S-N curve."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.fatigue.sn_curves import SnCurve, weibull_damage
from midship.fatigue.spectral.climate import Scatter, heading_shares
from midship.fatigue.spectral.heights import HeightSums, height_sums, log_of
from midship.fatigue.spectral.short_term import TOTAL, ShortTerm

YEAR = 365 * 86_400.0  # s
AT_SEA = 0.85  # the share of a ship's life (CSR-OT App C 1.4.1.3, CSR-BC Ch 8 Sec 2 [3.3.1])


def cycle_damage(deviation: ArrayLike, curve: SnCurve) -> Floats:
    """The mean damage of one cycle of a narrow-band stress with this standard deviation in MPa."""
    return weibull_damage(np.sqrt(8) * np.asarray(deviation), 1.0, curve, shape=2.0, exceeded_once_in=np.e)


def wirsching_factor(bandwidth: Floats, slope: ArrayLike) -> Floats:
    """Rainflow damage over narrow-band damage (Wirsching and Light, as in Korean Register Part 3 Annex 3-3)."""
    least, power = 0.926 - 0.033 * np.asarray(slope), 1.587 * np.asarray(slope) - 2.323
    return np.asarray(least + (1 - least) * (1 - bandwidth) ** power)


def spectral_damage(
    short: ShortTerm, scatter: Scatter, curve: SnCurve, seconds: float, scale: ArrayLike = 1.0, wirsching: bool = False
) -> Floats:
    """Of the sum of the components, times `scale`, in so long at sea. `scale` and the curve may vary by detail."""
    logs = log_of(short.deviation[..., TOTAL, :, :] * np.asarray(scale)[..., None, None])
    cycles = _cycles(short, curve, seconds, wirsching)
    curves = np.stack([np.broadcast_to(field, logs.shape[:-2]) for field in curve], axis=-1)
    damage = np.zeros(logs.shape[:-2])
    for fields in np.unique(curves.reshape(-1, len(curve)), axis=0):
        chosen = (curves == fields).all(axis=-1)
        per_cycle = _damage_sums(scatter, SnCurve(*fields.tolist())).at(logs[chosen])[0]
        damage[chosen] = (cycles[chosen] * per_cycle).sum(axis=(-2, -1))
    return damage


def damage_by_sea_state(
    short: ShortTerm, scatter: Scatter, curve: SnCurve, seconds: float, scale: float = 1.0, wirsching: bool = False
) -> Floats:
    """The terms of `spectral_damage` for one detail, as (main headings, heights, periods)."""
    per_cycle = cycle_damage(scale * short.deviation[TOTAL][:, None] * scatter.heights[:, None], curve)
    return np.asarray(_cycles(short, curve, seconds, wirsching)[:, None] * scatter.shares * per_cycle)


def _cycles(short: ShortTerm, curve: SnCurve, seconds: float, wirsching: bool) -> Floats:
    cycles = seconds * heading_shares(short.headings)[:, None] * short.rate[..., TOTAL, :, :]
    return cycles * wirsching_factor(short.bandwidth, np.asarray(curve.slope)[..., None, None]) if wirsching else cycles


@lru_cache(maxsize=16)
def _damage_sums(scatter: Scatter, curve: SnCurve) -> HeightSums:
    knee = float(curve.knee)
    return height_sums(scatter, lambda deviation: np.log(cycle_damage(deviation, curve)), (knee / 50, knee * 50), 0.004)
