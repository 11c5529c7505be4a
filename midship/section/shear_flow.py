"""Shear flow in an open or multi-cell section under a unit vertical force through its shear centre."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.section.fibres import conductances, fibres, into_nodes, warping
from midship.section.walls import ThinSection


@dataclass(frozen=True, eq=False)
class ShearFlow:
    """The shear flow of a unit upward force, in 1/m.

    It is positive from each wall's first node to its second, and is a parabola in each wall.


    The shear stress in MPa is the force in kN times the flow, over the thickness in mm.
    """

    section: ThinSection
    start: Floats
    end: Floats
    bulge: Floats  # at the middle, over the straight line between the ends

    def at(self, fraction: float | Floats) -> Floats:
        """The flow at a fraction of each wall's width."""
        return self.start + fraction * (self.end - self.start + 4 * self.bulge * (1 - fraction))

    @cached_property
    def peak_fractions(self) -> Floats:
        slope = self.end - self.start
        inside = np.abs(slope) < 4 * np.abs(self.bulge)
        vertex = np.where(inside, 0.5 + slope / np.where(inside, 8 * self.bulge, 1), 0)
        candidates = np.stack([np.zeros_like(vertex), np.ones_like(vertex), vertex])
        return candidates[np.abs(self.at(candidates)).argmax(axis=0), np.arange(len(vertex))]

    @cached_property
    def peak(self) -> Floats:
        """The largest magnitude in each wall."""
        return np.abs(self.at(self.peak_fractions))

    @property
    def peak_points(self) -> Floats:
        """Where each wall's peak is, as (y, z)."""
        start, end = self.section.points[:, 0], self.section.points[:, 1]
        return start + self.peak_fractions[:, None] * (end - start)


def shear_flow(section: ThinSection) -> ShearFlow:
    """Thin-wall theory (CSR-BC Ch 5 Sec 1 [2.2.1]). Each stiffener feeds its whole force into the wall at its foot."""
    found = fibres(section)
    slopes = np.linalg.pinv(found.second_moments, 1e-12)[:, 1]
    if not np.allclose(found.second_moments @ slopes, (0, 1), atol=1e-6):
        raise InputError("The plates lie in one line that is not upright, so no shear flow can carry a vertical force.")
    # The rate at which the bending stress changes along the ship.
    first, second = ((section.points - found.centroid) @ slopes).T
    at_starts, at_ends = section.areas * (2 * first + second) / 6, section.areas * (first + 2 * second) / 6
    from_stiffeners = section.stiffener_areas * ((section.stiffener_centroids - found.centroid) @ slopes)
    sources = into_nodes(section, at_starts, at_ends)
    np.add.at(sources, section.stiffener_nodes, from_stiffeners)
    moved = warping(section, sources)[section.ends]
    mean = conductances(section) * (moved[:, 1] - moved[:, 0])
    return ShearFlow(section, mean + at_starts, mean - at_ends, section.areas * (second - first) / 8)
