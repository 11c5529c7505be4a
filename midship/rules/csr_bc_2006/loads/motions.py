"""Wave cases, motions and hull girder moments at the probability of fatigue loads (CSR-BC Ch 4 Sec 2 to 4).

All are single amplitudes. Moments are in kN·m, at x in m from the aft end.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.physics import GRAVITY
from midship.rules.iacs_ur.wave_loads import wave_coefficient, wave_moments
from midship.ship.fatigue.loads import ConditionName, WaveLoadConstants
from midship.ship.model import Moments, Particulars

PROBABILITY_FACTOR = 0.5  # f_p at the probability of 1e-4 that fatigue loads have

Wave = Literal["H", "F", "R", "P"]


_WAVES: tuple[tuple[Wave, int], ...] = (("H", 1), ("F", 1), ("R", 1), ("P", 1), ("R", -1), ("P", -1))


# Table 1: the roll radius of gyration and GM, as shares of the breadth.
ROLL_DEFAULTS: dict[ConditionName, tuple[float, float]] = {
    "homogeneous": (0.35, 0.12),
    "alternate": (0.35, 0.12),
    "normal ballast": (0.45, 0.33),
    "heavy ballast": (0.40, 0.25),
}


class WaveCase(NamedTuple):
    wave: Wave  # head sea, following sea, beam sea with the most roll, beam sea with the most pressure
    number: int  # 1 or 2
    weather: int = 1  # the sign of y on the weather side; the rule's own cases have it to port

    @property
    def sign(self) -> int:
        return 1 if self.number == 1 else -1

    @property
    def name(self) -> str:
        name = f"{self.wave}{self.number}"
        return f"{name} mirrored" if self.weather < 0 else name


PAIRS = tuple((WaveCase(wave, 1, weather), WaveCase(wave, 2, weather)) for wave, weather in _WAVES)
WAVE_CASES = tuple(case for pair in PAIRS for case in pair)


class Factors(NamedTuple):
    vertical_moment: float  # C_WV
    horizontal_moment: float  # C_WH
    surge: float  # C_XS
    pitch: float  # C_XP, C_XG and C_ZP
    sway: float  # C_YS
    roll: float  # C_YR, C_YG and C_ZR
    heave: float  # C_ZH


def combination_factors(case: WaveCase, length: float, draught_ratio: float, constants: WaveLoadConstants) -> Factors:
    """Ch 4 Sec 4 Table 3, for L in m and T_LC/T_S. A mirrored case has its transverse factors reversed."""
    side = case.weather
    vertical_in_p = constants["vertical_in_p"] - draught_ratio
    horizontal_in_r = constants["horizontal_in_r"] - draught_ratio
    heave_in_h, heave_in_r = constants["heave_in_h"] * draught_ratio, math.sqrt(length) / constants["heave_in_r"]
    first = {
        "H": Factors(-1, 0, -0.8, 1, 0, 0, heave_in_h),
        "F": Factors(-1, 0, 0, 0, 0, 0, 0),
        "R": Factors(0, side * horizontal_in_r, 0, 0, 0, side, heave_in_r),
        "P": Factors(vertical_in_p, 0, 0, 0, side, 0.3 * side, 1),
    }
    return Factors(*(float(case.sign * factor) for factor in first[case.wave]))


@dataclass(frozen=True)
class Motions:
    a0: float  # in g
    roll_period: float  # s
    roll: float  # degrees
    pitch_period: float  # s
    pitch: float  # degrees
    centre: float  # of rotation, in m above base


def ship_motions(
    ship: Particulars, draught: float, scantling: float, gm: float, roll_radius: float, constants: WaveLoadConstants
) -> Motions:
    """[2.1] to [2.5]. Draughts, GM and the radius of gyration are in m."""
    length, block, f_p = ship.length, ship.block_coefficient, PROBABILITY_FACTOR
    roll_period, k_b = 2.3 * roll_radius / math.sqrt(gm), 1.0 if ship.bilge_keels else 1.2
    return Motions(
        a0=f_p * (1.58 - 0.47 * block) * (2.4 / math.sqrt(length) + 34 / length - 600 / length**2),
        roll_period=roll_period,
        roll=9000 * (1.25 - 0.025 * roll_period) * f_p * k_b / ((ship.breadth + 75) * math.pi),
        pitch_period=math.sqrt(2 * math.pi * 0.6 * (1 + draught / scantling) * length / GRAVITY),
        pitch=f_p * constants["pitch"] / length * (ship.speed / block) ** 0.25,
        centre=min(ship.depth / 4 + draught / 2, ship.depth / 2),
    )


def accelerations(motions: Motions, factors: Factors, length: float, point: Floats) -> Floats:
    """a_X, a_Y and a_Z in m/s² at a point in m ([3.2]), as body forces: forward, to port, and adding to gravity."""
    x, y, z = point
    roll, pitch = math.radians(motions.roll), math.radians(motions.pitch)
    rolling, pitching = (
        roll * (2 * math.pi / motions.roll_period) ** 2,
        pitch * (2 * math.pi / motions.pitch_period) ** 2,
    )
    heave, above = motions.a0 * GRAVITY, z - motions.centre
    along = max(abs(x - 0.45 * length), 0.2 * length)
    return np.array(
        [
            factors.pitch * (GRAVITY * math.sin(pitch) + pitching * above) + factors.surge * 0.2 * heave,
            factors.roll * (GRAVITY * math.sin(roll) + rolling * above) + factors.sway * 0.3 * heave,
            factors.heave * heave + factors.roll * rolling * y + factors.pitch * pitching * along,
        ]
    )


def _along(ship: Particulars, x: ArrayLike, places: tuple[float, ...], values: tuple[float, ...]) -> Floats:
    return np.asarray(np.interp(np.asarray(x, dtype=float) / ship.length, places, values))


def _wave_share(ship: Particulars, x: ArrayLike) -> Floats:
    """f_p F_M."""
    return PROBABILITY_FACTOR * _along(ship, x, (0, 0.4, 0.65, 1), (0, 1, 1, 0))


def vertical_wave_moments(ship: Particulars, x: ArrayLike) -> tuple[Floats, Floats]:
    """The magnitudes M_WV,H and M_WV,S (Ch 4 Sec 3 [3.1.1])."""
    hogging, sagging = wave_moments(ship)
    return hogging * _wave_share(ship, x), sagging * _wave_share(ship, x)


def horizontal_wave_moment(ship: Particulars, draught: float, x: ArrayLike, constants: WaveLoadConstants) -> Floats:
    """The magnitude M_WH at a draught T_LC in m (Ch 4 Sec 3 [3.3.1])."""
    factor = constants["horizontal_moment"] + ship.length / constants["horizontal_length"]
    scale = wave_coefficient(ship.length) * ship.length**2 * draught * ship.block_coefficient
    return factor * scale * _wave_share(ship, x)


def torsional_wave_moment(ship: Particulars, draught: float, x: ArrayLike, constants: WaveLoadConstants) -> Floats:
    """The magnitude M_WT for a moulded draught T in m (Ch 4 Sec 3 [3.4.1])."""
    angle = math.pi * np.asarray(x, dtype=float) / ship.length
    scale = wave_coefficient(ship.length) * ship.breadth**2 * ship.block_coefficient
    first = constants["torsion_1"] * math.sqrt(ship.length / draught) * ship.depth * np.sin(2 * angle)
    second = constants["torsion_2"] * ship.length * np.sin(angle) ** 2
    return PROBABILITY_FACTOR * scale * (np.abs(first) + second)


def default_still_water_moment(ship: Particulars, permissible: Moments, name: ConditionName, x: ArrayLike) -> Floats:
    """M_S of a loading condition, hogging positive, for preliminary design (Ch 8 Sec 3 [3.2.2])."""
    if name == "heavy ballast":
        hogging, sagging = 2.66 * 0.15 * permissible.hogging, -3.5 * 0.2 * permissible.sagging
        return _along(ship, x, (0, 0.15, 0.3, 0.5, 0.7, 0.85, 1), (0, hogging, 0, sagging, 0, hogging, 0))
    amidships = -0.5 * permissible.sagging if name == "homogeneous" else permissible.hogging
    return amidships * _along(ship, x, (0, 0.3, 0.7, 1), (0.2, 1, 1, 0.2))
