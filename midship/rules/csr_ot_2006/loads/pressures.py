"""Sea and tank pressures for a tanker's fatigue, in kN/m² (CSR-OT Sec 7/2.2 and 3.5). Coordinates in m."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.physics import GRAVITY, SEA_DENSITY
from midship.rules.csr_ot_2006.loads.motions import PROBABILITY_FACTOR, ShipMotions
from midship.rules.iacs_ur.wave_loads import wave_coefficient

# Table 7.3.2: f_lng, f_t and f_v.
_CARGO_FACTORS, _BALLAST_FACTORS = (0.4, 0.9, 0.9), (0.4, 0.6, 0.9)


def static_sea_pressure(ship_motions: ShipMotions, z: ArrayLike) -> Floats:
    """P_hys (2.2.2.1)."""
    return SEA_DENSITY * GRAVITY * np.maximum(ship_motions.draught - np.asarray(z), 0.0)


def wave_pressure(ship_motions: ShipMotions, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Floats:
    """P_ex-dyn, the greater of P_1 and P_2, below the waterline and with B_local = B (3.5.2.1 and 3.5.2.3)."""
    main, draught, constants = ship_motions.main, ship_motions.draught, ship_motions.constants
    breadth, block, coefficient = main.breadth, main.block_coefficient, wave_coefficient(main.length)
    heights = np.asarray(z, dtype=float)

    def along(*values: float) -> Floats:
        return np.asarray(np.interp(np.asarray(x) / main.length, (0, 0.2, 0.7, 1), values))

    def across(speed_factor: float | Floats) -> tuple[Floats, Floats]:
        """f_1 and f_2."""
        outboard, lengthwise = 4 * np.abs(y) / breadth - 1, along(1.0, 0.7, 0.7, 1.0)
        second: Floats = speed_factor * np.where(outboard < 0, 0.25, 1) * outboard
        return np.asarray(lengthwise - lengthwise / speed_factor * second + second), second

    p_11 = (3 * along(block + 1.33 / math.sqrt(block), block, block, block + 1.33 / block) + 0.8) * coefficient
    rolling = 135 * breadth / (4 * (breadth + 75))
    f_1, f_2 = across(along(1.0, 1.0, 1.0, constants["bow_pressure"]))
    p_1 = constants["first_pressure"] * ((p_11 + rolling - 1.2 * (draught - heights)) * f_1 + rolling * f_2)

    heel, decay = (
        breadth * ship_motions.roll_angle / 8,
        ship_motions.draught_ratio * block * (0.7 + 2 * heights / draught) / 14,
    )
    f_1, f_2 = across(1.0)
    p_2 = (heel + decay * (0.25 * breadth + 0.8 * coefficient)) * f_1 + (heel + decay * 0.25 * breadth) * f_2
    return np.asarray(PROBABILITY_FACTOR * np.maximum(p_1, constants["second_pressure"] * p_2))


def waterline_head(ship_motions: ShipMotions, x: ArrayLike) -> Floats:
    """h_WL in m (3.5.2.3)."""
    return wave_pressure(ship_motions, x, ship_motions.main.breadth / 2, ship_motions.draught) / 10


def sea_pressure_amplitude(ship_motions: ShipMotions, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Floats:
    """P_ex-amp, half the range, which is less where the shell is dry for part of a cycle (3.5.2.3)."""
    draught, head, heights = ship_motions.draught, waterline_head(ship_motions, x), np.asarray(z, dtype=float)
    always_wet, always_dry = np.maximum(draught - head, 0), np.minimum(draught + head, ship_motions.main.depth)
    at_waterline = 10 * head / 2
    deep = wave_pressure(ship_motions, x, y, np.minimum(heights, always_wet))
    below = deep + (at_waterline - deep) * np.maximum(heights - always_wet, 0) / (draught - always_wet)
    above = at_waterline * np.maximum(always_dry - heights, 0) / (always_dry - draught)
    return np.where(heights <= draught, below, above)


@dataclass(frozen=True)
class FullTank:
    """One tank full of liquid. y is to port."""

    name: str
    is_cargo: bool
    density: float  # t/m³
    centre: tuple[float, float, float]  # of gravity
    reference: tuple[float, float, float]  # x_0, y_0, z_0: the middle of its top, at its highest point (3.5.4.5)
    length: float  # l_fs
    breadth: float  # b_fs, at the top

    def static_pressure(self, z: ArrayLike) -> Floats:
        """P_in-tk (2.2.3.1)."""
        return self.density * GRAVITY * np.maximum(self.reference[2] - np.asarray(z), 0.0)

    def dynamic_pressures(self, ship_motions: ShipMotions, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> Floats:
        """Amplitudes from a_lng, a_t and a_v along the first axis, ullage included (3.5.4.1 to 3.5.4.3, 3.5.4.7).

        They are signed as x_0 − x, y_0 − y and z_0 − z.
        """
        arms = np.broadcast_arrays(*(top - np.asarray(at) for top, at in zip(self.reference, (x, y, z), strict=True)))
        heights = (
            PROBABILITY_FACTOR
            * np.array([ship_motions.pitch_angle * self.length, ship_motions.roll_angle * self.breadth])
            / 2
        )
        ullages = [np.clip((np.abs(arms[2]) + h) / (2 * h), 0, 1) if self.is_cargo else 1.0 for h in heights]
        parts = zip(ship_motions.accelerations(*self.centre), (*ullages, 1.0), arms, strict=True)
        return self.density * np.array([acceleration * ullage * arm for acceleration, ullage, arm in parts])


def tank_pressure_amplitude(
    ship_motions: ShipMotions, tanks: tuple[FullTank, ...], x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> Floats:
    """P_in-amp on a longitudinal boundary of one full tank (3.5.4.5), or between two (3.5.4.6)."""
    first, *others = (np.abs(tank.dynamic_pressures(ship_motions, x, y, z)) for tank in tanks)
    for second in others:
        first = np.abs(np.array([first[0] - second[0], first[1] + second[1], first[2] - second[2]]))
    factors = _CARGO_FACTORS if any(tank.is_cargo for tank in tanks) else _BALLAST_FACTORS
    return np.tensordot(factors, first, axes=1)
