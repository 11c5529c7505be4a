"""The sea, a liquid and dry cargo as sources of pressure in one loading condition.

Points (..., 3) are in the ship's axes, in m. `normals` are unit vectors from the plating into the space. Pressures are
in kN/m². A case of None is still water.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY, SEA_DENSITY, pressure_below
from midship.rules.csr_bc_2006.loads import internal
from midship.rules.csr_bc_2006.loads.motions import Factors, Motions, WaveCase, accelerations, combination_factors
from midship.rules.csr_bc_2006.loads.sea import total_sea_pressure, wave_pressure
from midship.ship.model import Ship

_LEVEL = 1e-3  # m; points nearer than this in height are at one level


class StiffenerPressure(NamedTuple):
    """What the simplified method for longitudinals starts from (Ch 8 Sec 4 [2.3]), before C_NE or C_NI."""

    static: Floats
    dynamic: Floats  # above the waterline or a liquid's surface, that at the surface
    at_surface: Floats  # the dynamic pressure at the waterline on that side, or at the liquid's surface; 0 for cargo


@dataclass(frozen=True, eq=False)
class FloatingPosition:
    """The ship at one draught, with its motions."""

    ship: Ship
    draught: float
    motions: Motions

    def factors(self, case: WaveCase) -> Factors:
        ratio = self.draught / self.ship.draughts.scantling
        return combination_factors(case, self.ship.particulars.length, ratio, self.ship.fatigue.loads.constants)

    def acceleration(self, case: WaveCase | None, point: Floats) -> Floats:
        if case is None:
            return np.zeros(3)
        return accelerations(self.motions, self.factors(case), self.ship.particulars.length, point)


@dataclass(frozen=True, eq=False)
class Sea:
    floating_position: FloatingPosition
    deck_edge: float  # m above base; the exposed deck takes no pressure in fatigue

    @property
    def level(self) -> float:
        return self.floating_position.draught

    def pressure(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        """Static plus dynamic, as an FE model takes it."""
        wave = self._wave(case, points) if case else np.zeros(points.shape[:-1])
        return total_sea_pressure(wave, points[..., 2], self.level) * self._wetted(points)

    def traction(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        """The force on each m² of plating."""
        return -self.pressure(case, points, normals)[..., None] * normals

    def on_stiffeners(self, case: WaveCase, points: Floats, normals: Floats) -> StiffenerPressure:
        static, wetted = pressure_below(self.level, points[..., 2], SEA_DENSITY), self._wetted(points)
        return StiffenerPressure(static, self._wave(case, points) * wetted, self._wave(case, points, True) * wetted)

    def _wetted(self, points: Floats) -> Floats:
        return (points[..., 2] < self.deck_edge - _LEVEL).astype(float)

    def _wave(self, case: WaveCase, points: Floats, at_waterline: bool = False) -> Floats:
        ship, (x, y, z) = self.floating_position.ship, np.moveaxis(points, -1, 0)
        moved = at_waterline | (z > self.level)
        side = np.copysign(ship.particulars.breadth / 2, np.where(y == 0, case.weather, y))
        points = np.stack([x, np.where(moved, side, y), np.where(moved, self.level, z)], axis=-1)
        draughts, constants = (self.level, ship.draughts.scantling), ship.fatigue.loads.constants
        return wave_pressure(case, points, ship.particulars, *draughts, self.floating_position.motions, constants)


@dataclass(frozen=True, eq=False)
class Contents:
    floating_position: FloatingPosition
    name: str
    density: float  # t/m³
    level: float  # m above base: z_TOP of a liquid, or the surface of cargo at the hold's side
    ends: tuple[float, float]  # x of the hold's bulkheads
    centre: Floats  # of gravity of the hold or tank, where accelerations are taken

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]


@dataclass(frozen=True, eq=False)
class Liquid(Contents):
    outline: Floats  # (y, z) of the corners of its cross-section
    half_full: bool  # oil, whose tank top takes no inertial pressure in the simplified method

    def pressure(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        static = self.density * GRAVITY * (self.level - points[..., 2])
        return np.maximum(
            static + (self._inertia(case, points[..., 0], points[..., 1], points[..., 2]) if case else 0), 0
        )

    def traction(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        return -self.pressure(case, points, normals)[..., None] * normals

    def on_stiffeners(self, case: WaveCase, points: Floats, normals: Floats) -> StiffenerPressure:
        _, y, z = np.moveaxis(points, -1, 0)
        x = np.full_like(y, self.ends[case.number - 1] + case.sign * 0.75 * self.length)
        dynamic, at_surface = (
            self._inertia(case, x, y, height) for height in (np.minimum(z, self.level), self.level + 0 * z)
        )
        on_top = self.half_full & (normals[..., 2] < -0.99) & (z > self.level)
        return StiffenerPressure(pressure_below(self.level, z, self.density), dynamic * ~on_top, at_surface * ~on_top)

    def _inertia(self, case: WaveCase, x: Floats, y: Floats, z: Floats) -> Floats:
        acceleration = self.floating_position.acceleration(case, self.centre)
        x_b, y_b = internal.point_b(case, self.ends, self.outline, acceleration)
        return internal.liquid_inertia(self.density, acceleration, self.level - z, x - x_b, y - y_b)


@dataclass(frozen=True, eq=False)
class Bulk(Contents):
    mass: float  # t
    breadth: float  # B_H in m
    inner_bottom: float  # m above base
    heaped: bool

    @property
    def repose(self) -> float:
        return self.floating_position.ship.fatigue.loads.angle_of_repose

    def surface(self, y: Floats) -> Floats:
        return self.level + self.heaped * internal.heap_height(y, self.breadth, self.repose)

    def pressure(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        static, dynamic = self._pressures(case, points, normals, points[..., 0] - self.centre[0])
        return static + dynamic

    def traction(self, case: WaveCase | None, points: Floats, normals: Floats) -> Floats:
        """The cargo's traction, with the shear loads of Ch 4 Sec 6 [1.4]."""
        acceleration, z = self.floating_position.acceleration(case, self.centre), points[..., 2]
        depth = self.surface(points[..., 1]) - z
        on_inner_bottom = (z < self.inner_bottom + 30 * _LEVEL) & (normals[..., 2] > 0.999)
        return (
            -self.pressure(case, points, normals)[..., None] * normals
            + internal.slope_shear(self.density, GRAVITY + acceleration[2], depth, normals, self.repose)
            + internal.inner_bottom_shear(self.density, acceleration, np.where(on_inner_bottom, depth, 0))
        )

    def on_stiffeners(self, case: WaveCase, points: Floats, normals: Floats) -> StiffenerPressure:
        static, dynamic = self._pressures(case, points, normals, np.array(case.sign * 0.25 * self.length))
        return StiffenerPressure(static, dynamic, np.zeros_like(static))

    def _pressures(self, case: WaveCase | None, points: Floats, normals: Floats, dx: Floats) -> tuple[Floats, Floats]:
        k_c, y = internal.cargo_coefficient(normals, self.repose), points[..., 1]
        acceleration, depth = self.floating_position.acceleration(case, self.centre), self.surface(y) - points[..., 2]
        static = k_c * pressure_below(self.surface(y), points[..., 2], self.density)
        return static, internal.cargo_inertia(self.density, acceleration, k_c, depth, dx, y - self.centre[1])


Source = Sea | Liquid | Bulk
