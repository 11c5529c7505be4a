"""Sea pressures for fatigue (CSR-BC Ch 4 Sec 5 [1]) on a parallel body, in kN/m². Lengths are in m."""

from __future__ import annotations

import math

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY, SEA_DENSITY
from midship.rules.csr_bc_2006.loads.motions import PROBABILITY_FACTOR, Motions, WaveCase
from midship.rules.iacs_ur.wave_loads import wave_coefficient
from midship.ship.fatigue.loads import WaveLoadConstants
from midship.ship.model import Particulars


def wave_pressure(
    case: WaveCase,
    points: Floats,
    ship: Particulars,
    draught: float,
    scantling: float,
    motions: Motions,
    constants: WaveLoadConstants,
) -> Floats:
    """p_W of [1.3] to [1.5] at points (..., 3) no higher than the waterline, before the correction of [1.6]."""
    length, ratio = ship.length, draught / scantling
    to_weather, height = case.weather * points[..., 1], points[..., 2] / draught
    out = np.minimum(np.abs(2 * to_weather) / ship.breadth, 1)

    def wave(wave_length: float) -> float:
        return PROBABILITY_FACTOR * wave_coefficient(length) * math.sqrt(max(length + wave_length - 125, 0) / length)

    if case.wave == "H":
        along = amplitude_along(points[..., 0] / length, out, ship.block_coefficient)
        phase = phase_along(points[..., 0] / length, ratio)
        first = -along * phase * constants["pressure_hf"] * wave(0.6 * (1 + ratio) * length) * (height + out + 1)
    elif case.wave == "F":
        first = -constants["pressure_hf"] * wave(0.6 * (1 + 2 / 3 * ratio) * length) * (height + out + 1)
    elif case.wave == "R":
        rolled = 10 * to_weather * math.sin(math.radians(motions.roll))
        first = rolled + constants["pressure_r"] * wave(GRAVITY * motions.roll_period**2 / (2 * math.pi)) * (out + 1)
    else:
        weather_side = constants["pressure_p"] * wave((0.2 + 0.4 * ratio) * length) * (2 * np.abs(height) + 3 * out)
        first = np.where(to_weather >= 0, weather_side, weather_side / 3)
    return case.sign * first


def amplitude_along(xi: Floats, out: Floats, block: float) -> Floats:
    """k_l at x/L and |2y|/B."""
    return 1 + np.where(xi <= 0.5, 12 * (1 - np.sqrt(out)), 6 * (3 - 2 * out)) / block * np.abs(xi - 0.5) ** 3


def phase_along(xi: Floats, draught_ratio: float) -> Floats:
    """k_p at x/L, for T_LC/T_S."""
    return (1.25 - draught_ratio) * np.cos(2 * math.pi * np.abs(xi - 0.5)) - draught_ratio + 0.25


def total_sea_pressure(wave: Floats, z: Floats, draught: float) -> Floats:
    """p_S + p_W with the correction of [1.6]. Above the waterline, `wave` is the pressure at the waterline."""
    return np.maximum(wave + SEA_DENSITY * GRAVITY * (draught - z), 0)
