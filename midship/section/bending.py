"""Bending properties of a thin-walled section (CSR-BC Ch 5 Sec 1 [1.4] to [1.6])."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.section.curves import left_of
from midship.section.fibres import fibres
from midship.section.walls import ThinSection


@dataclass(frozen=True)
class Bending:
    area: float  # m²
    centroid_y: float  # m
    neutral_axis: float  # m above base, N
    iy: float  # m⁴ about the horizontal axis through the centroid
    iz: float  # m⁴ about the vertical one
    iyz: float  # m⁴
    deck_distance: float  # m, V_D
    bottom_distance: float  # m

    @property
    def deck_modulus(self) -> float:
        """Z_AD in m³ ([1.4.2])."""
        return self.iy / self.deck_distance

    @property
    def bottom_modulus(self) -> float:
        """Z_AB in m³ ([1.4.2])."""
        return self.iy / self.bottom_distance

    def modulus(self, z: float | Floats) -> Floats:
        """Z_A in m³ at a height in m ([1.4.1]); infinite on the neutral axis."""
        with np.errstate(divide="ignore"):
            return self.iy / np.abs(np.asarray(z) - self.neutral_axis)


def bending(section: ThinSection) -> Bending:
    found = fibres(section)
    across = (
        left_of(section.points[:, 1] - section.points[:, 0]) * (section.thickness / 1000 / section.lengths)[:, None]
    )
    (iz, iyz), (_, iy) = (found.second_moments + across.T @ (section.areas[:, None] * across) / 12).tolist()
    centroid_y, neutral_axis = found.centroid.tolist()
    to_deck = deck_distance(section.deck_height, neutral_axis, section.above_deck, section.breadth)
    to_bottom = neutral_axis - float(section.nodes[:, 1].min())
    # The extreme fibre of a section without depth is the plate's own surface.
    surface = float(section.thickness.max()) / 2000
    return Bending(
        float(found.areas.sum()), centroid_y, neutral_axis, iy, iz, iyz, max(to_deck, surface), max(to_bottom, surface)
    )


def deck_distance(deck: float, neutral_axis: float, tops: tuple[tuple[float, float], ...], breadth: float) -> float:
    """V_D in m, with the tops (y_T, z_T) of the continuous members above the deck ([1.4.2]; IACS UR S5)."""
    return max([deck - neutral_axis, *((z - neutral_axis) * (0.9 + 0.2 * abs(y) / breadth) for y, z in tops)])


def first_moment(section: ThinSection, z: float | Floats) -> Floats:
    """S in m³: the first moment about the neutral axis of all that lies above each height ([1.6.1])."""
    low, high, areas, _ = _strips(section)
    share, middle = _above(low, high, np.asarray(z, dtype=float)[..., None])
    return np.asarray(share * (middle - fibres(section).centroid[1]) @ areas)


def plastic_moment(section: ThinSection) -> float:
    """The fully plastic moment about a horizontal axis, in kN·m."""
    low, high, areas, stresses = _strips(section)
    forces = 1000 * areas * stresses
    levels = np.unique(np.concatenate([low, high]))

    def surplus(level: float) -> float:
        return float(_above(low, high, level)[0] @ forces - forces.sum() / 2)

    below, over = 0, len(levels) - 1
    while over - below > 1:
        middle = (below + over) // 2
        below, over = (middle, over) if surplus(levels[middle]) > 0 else (below, middle)
    # The surplus is linear up to the next level, at which a level plate may make it jump.
    bottom, top = levels[below], levels[over]
    at_bottom, drop = surplus(bottom), 2 * (surplus(bottom) - surplus((bottom + top) / 2))
    axis = bottom + (top - bottom) * float(np.clip(at_bottom / max(drop, 1e-300 * forces.sum()), 0, 1))
    share, centre = _above(low, high, axis)
    return float(forces @ (2 * share * (centre - axis) - ((low + high) / 2 - axis)))


def _strips(section: ThinSection) -> tuple[Floats, Floats, Floats, Floats]:
    """Lowest and highest z, area and yield stress of the walls, then of the stiffeners, each at its centroid."""
    heights, centroids = section.points[:, :, 1], section.stiffener_centroids[:, 1]
    return (
        np.concatenate([heights.min(axis=1), centroids]),
        np.concatenate([heights.max(axis=1), centroids]),
        np.concatenate([section.areas, section.stiffener_areas]),
        np.concatenate([section.yield_stress, [stiffener.yield_stress for stiffener in section.stiffeners]]),
    )


def _above(low: Floats, high: Floats, level: float | Floats) -> tuple[Floats, Floats]:
    """The share of each strip that is above a level, and the height of that part's middle."""
    cut = np.clip(level, low, high)
    return np.where(low > level, 1.0, (high - cut) / np.maximum(high - low, 1e-300)), (cut + high) / 2
