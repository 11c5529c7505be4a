"""The load cases of CSR-BC Ch 4 Sec 4, and their load combination factors."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from midship.ship.fatigue.loads import WaveLoadConstants

PROBABILITY_FACTOR = 0.5  # f_p at the probability of 1e-4 that fatigue loads have

Wave = Literal["H", "F", "R", "P"]


class WaveCase(NamedTuple):
    wave: Wave  # head sea, following sea, beam sea with the most roll, beam sea with the most pressure
    number: int  # 1 or 2
    weather: int = 1  # the sign of y on the weather side; the rule's own cases have it to port

    @property
    def sign(self) -> int:
        return 1 if self.number == 1 else -1

    @property
    def name(self) -> str:
        return f"{self.wave}{self.number}" + " mirrored" * (self.weather < 0)


_WAVES: tuple[tuple[Wave, int], ...] = (("H", 1), ("F", 1), ("R", 1), ("P", 1), ("R", -1), ("P", -1))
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
