"""Torsion constant, shear centre, sectorial coordinates and warping constant (CSR-BC Ch 8 App 1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.section.curves import cross
from midship.section.fibres import at_fibres, conductances, fibres, into_nodes, warping
from midship.section.walls import ThinSection


@dataclass(frozen=True, eq=False)
class Torsion:
    section: ThinSection
    constant: float  # m⁴, I_T
    shear_centre: tuple[float, float]  # (y, z) in m
    sectorial: Floats  # m², ω at each node about the shear centre; it grows as the radius turns from y towards z
    warping_constant: float  # m⁶, I_ω

    def sectorial_at(self, point: tuple[float, float]) -> float:
        """ω at the point of the walls that is nearest to (y, z)."""
        start, step = self.section.points[:, 0], np.diff(self.section.points, axis=1)[:, 0]
        along = np.clip(((point - start) * step).sum(axis=1) / self.section.lengths**2, 0, 1)
        wall = np.linalg.norm(start + along[:, None] * step - point, axis=1).argmin()
        return float(self.sectorial[self.section.ends[wall]] @ (1 - along[wall], along[wall]))


def torsion(section: ThinSection) -> Torsion:
    found = fibres(section)
    nodes, conductance = section.nodes - found.centroid, conductances(section)
    swept = cross(nodes[section.ends[:, 0]], nodes[section.ends[:, 1]])
    about_centroid = warping(section, into_nodes(section, -conductance * swept, conductance * swept))
    of_cells = conductance @ (swept - np.diff(about_centroid[section.ends], axis=1)[:, 0]) ** 2
    of_strips = section.areas @ (section.thickness / 1000) ** 2 / 3
    of_stiffeners = sum(bar.profile.torsion_constant for bar in section.stiffeners if not bar.sniped) / 1e12

    # Moving the pole adds a linear field to ω. The shear centre is the pole that leaves none in it.
    up_stiffeners = cross(nodes[section.stiffener_nodes], section.stiffener_directions)
    omega = at_fibres(section, about_centroid[:, None], up_stiffeners[:, None])[:, 0]
    mean = found.areas @ omega / found.areas.sum()
    slopes = np.linalg.pinv(found.second_moments, 1e-12) @ (found.areas * omega @ found.arms)
    y, z = (found.centroid + np.array([slopes[1], -slopes[0]])).tolist()
    return Torsion(
        section,
        float(of_cells + of_strips + of_stiffeners),
        (y, z),
        about_centroid - mean - nodes @ slopes,
        float(found.areas @ (omega - mean - found.arms @ slopes) ** 2),
    )
