"""Motions, accelerations and wave moments for fatigue, at a probability of 1e-4 (CSR-OT Sec 7/3.1 to 3.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.physics import GRAVITY
from midship.rules.iacs_ur.wave_loads import wave_coefficient, wave_moments
from midship.ship.fatigue.tanker import TankerCondition, TankerConstants
from midship.ship.model import Particulars, Ship

FULL_LOAD, BALLAST = CONDITIONS = ("full load", "normal ballast")
SHORTEST_SHIP = 150.0  # m (Sec 1/1.1.1.1)
LONGEST_ROLL = 40.0  # s; the rule's roll angle falls to nothing at 50
PROBABILITY_FACTOR = 0.5  # f_prob


@dataclass(frozen=True)
class ShipMotions:
    """The ship in one of the two loading conditions of App. C 1.3.2. Lengths in m, angles in rad, periods in s."""

    name: str
    main: Particulars
    draught: float
    draught_ratio: float  # f_T
    metacentric_height: float
    roll_radius: float
    block_coefficient: float  # C_b-LC
    constants: TankerConstants

    @property
    def roll_period(self) -> float:
        """U_roll (3.2.2.1)."""
        return 2.30 * math.pi * self.roll_radius / math.sqrt(GRAVITY * self.metacentric_height)

    @property
    def roll_angle(self) -> float:
        """θ at a probability of 1e-8 (3.2.2.2)."""
        keels = 1.0 if self.main.bilge_keels else 1.2
        return self.constants["roll_angle"] / (self.main.breadth + 75) * (1.25 - 0.025 * self.roll_period) * keels

    @property
    def pitch_period(self) -> float:
        """U_pitch at three quarters of the service speed (3.2.3.1)."""
        length = self.main.length
        speed_factor = 1 + 0.75 * (length / 525 - 0.67)
        return speed_factor * math.sqrt(0.6 * 2 * math.pi / GRAVITY * (1 + self.draught_ratio) * length)

    @property
    def pitch_angle(self) -> float:
        """φ at a probability of 1e-8 (3.2.3.2)."""
        speed = (max(self.main.speed, 10) / self.main.block_coefficient) ** 0.25
        return math.radians(self.constants["pitch_angle"] * speed / self.main.length)

    @property
    def acceleration_parameter(self) -> float:
        """a_0 (3.3.2.1)."""
        length = self.main.length
        return (1.58 - 0.47 * self.main.block_coefficient) * (2.4 / math.sqrt(length) + 34 / length - 600 / length**2)

    def accelerations(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> tuple[Floats, Floats, Floats]:
        """a_lng, a_t and a_v at a point, in m/s² (3.3.3 to 3.3.5)."""
        length, depth = self.main.length, self.main.depth
        basic = self.acceleration_parameter * GRAVITY
        roll = self.roll_angle * (2 * math.pi / self.roll_period) ** 2
        pitch = self.pitch_angle * (2 * math.pi / self.pitch_period) ** 2
        arm = np.asarray(z) - min(depth / 4 + self.draught / 2, depth / 2)
        heave = (self.block_coefficient / self.main.block_coefficient) ** 2 * (1.2 - length / 1000) * basic
        pitch_z = (0.3 + length / 325) * pitch * (np.asarray(x) - 0.45 * length)
        vertical = 0.45 * np.sqrt(heave**2 + pitch_z**2 + (1.2 * roll * np.asarray(y)) ** 2)
        transverse = PROBABILITY_FACTOR * np.hypot(0.3 * basic, GRAVITY * math.sin(self.roll_angle) + roll * arm)
        pitch_x = length / 325 * (GRAVITY * math.sin(self.pitch_angle) + 1.7 * pitch * arm)
        return 0.7 * PROBABILITY_FACTOR * np.hypot(0.2 * basic, pitch_x), transverse, vertical

    def vertical_moment(self, x: ArrayLike) -> Floats:
        """M_wv-v-amp in kN·m: half the range from sagging to hogging (3.4.1.3; App. C 1.3.4)."""
        return PROBABILITY_FACTOR * self._along_length(x) * sum(wave_moments(self.main)) / 2

    def horizontal_moment(self, x: ArrayLike) -> Floats:
        """M_wv-h-amp in kN·m (3.4.2.3; App. C 1.3.5)."""
        length = self.main.length
        scale = wave_coefficient(length) * length**2 * self.draught * self.main.block_coefficient
        return (
            PROBABILITY_FACTOR * (self.constants["horizontal_moment"] + length / 2000) * self._along_length(x) * scale
        )

    def _along_length(self, x: ArrayLike) -> Floats:
        places, factors = (0, 0.1, 0.4, 0.65, 0.9, 1), (0, 0.1, 1, 1, 0.1, 0)
        return np.asarray(np.interp(np.asarray(x) / self.main.length, places, factors))


def motions_in_conditions(ship: Ship) -> tuple[ShipMotions, ShipMotions]:
    """Full load and normal ballast, for a ship with its defaults. GM and the roll radius default to Table 7.3.1."""
    main, draughts, keys = ship.particulars, ship.draughts, ship.fatigue.tanker

    def ship_motions(name: str, given: TankerCondition, draught: float, height: float, radius: float) -> ShipMotions:
        return ShipMotions(
            name,
            main,
            draught,
            draught / draughts.scantling,
            given.metacentric_height or height * main.breadth,
            given.roll_radius or radius * main.breadth,
            given.block_coefficient or main.block_coefficient,
            keys.constants,
        )

    ratio = draughts.design / draughts.scantling
    height, radius = (float(np.interp(ratio, (0.6, 0.9), ends)) for ends in ((0.24, 0.12), (0.40, 0.35)))
    return (
        ship_motions(FULL_LOAD, keys.full_load, draughts.design, height, radius),
        ship_motions(BALLAST, keys.ballast, draughts.normal_ballast, 0.33, 0.45),
    )
