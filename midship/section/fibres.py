"""What bending, shear and torsion share: exact integration over the section, and its walls as a network."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import spsolve

from midship.arrays import Floats
from midship.section.walls import ThinSection

_GAUSS = 0.5 + np.array([[1, -1], [-1, 1]]) / (2 * math.sqrt(3))


@dataclass(frozen=True, eq=False)
class Fibres:
    """Two points to each wall and stiffener, which integrate the product of any two linear fields exactly."""

    areas: Floats  # m²
    centroid: Floats
    arms: Floats  # (y, z) from the centroid

    @property
    def second_moments(self) -> Floats:
        """[[∫y², ∫yz], [∫yz, ∫z²]] of the mid-lines about the centroid, in m⁴."""
        return self.arms.T @ (self.areas[:, None] * self.arms)


def fibres(section: ThinSection) -> Fibres:
    areas = np.concatenate([section.areas] * 2 + [section.stiffener_areas] * 2) / 2
    points = at_fibres(section, section.nodes, section.stiffener_directions)
    centroid = areas @ points / areas.sum()
    return Fibres(areas, centroid, points - centroid)


def at_fibres(section: ThinSection, at_nodes: Floats, up_stiffeners: Floats) -> Floats:
    """Fields at the fibres, from their values at the nodes and their slopes up each stiffener; a column each."""
    start, end, foot = at_nodes[section.ends[:, 0]], at_nodes[section.ends[:, 1]], at_nodes[section.stiffener_nodes]
    heights = (section.stiffener_offsets + sign * section.stiffener_gyration for sign in (-1, 1))
    return np.concatenate(
        [first * start + second * end for first, second in _GAUSS]
        + [foot + height[:, None] * up_stiffeners for height in heights]
    )


def conductances(section: ThinSection) -> Floats:
    """Thickness over width of each wall: its shear flow for a unit difference of warping between its ends."""
    return section.thickness / 1000 / section.lengths


def into_nodes(section: ThinSection, at_starts: Floats, at_ends: Floats) -> Floats:
    """The sum at each node of values at the walls' ends."""
    return np.bincount(section.ends.T.ravel(), np.concatenate([at_starts, at_ends]), len(section.nodes)).astype(float)


def warping(section: ThinSection, sources: Floats) -> Floats:
    """The nodal warping whose shear flows balance `sources`, which sum to zero. It is zero at the first node.

    Warping is single-valued, so every cell closes without the cells having to be found.
    """
    (start, end), conductance = section.ends.T, conductances(section)
    rows, columns = np.concatenate([start, end, start, end, [0]]), np.concatenate([start, end, end, start, [0]])
    values = np.concatenate([conductance, conductance, -conductance, -conductance, [conductance.max()]])
    return np.asarray(spsolve(csc_matrix((values, (rows, columns))), sources))
