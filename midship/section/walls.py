"""A whole cross-section as straight thin walls with stiffeners: what every hull girder calculation works on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.ship.profiles import Profile


@dataclass(frozen=True)
class SectionPlate:
    """A strake or a row of a plate table. The two sides of the ship share it."""

    name: str
    role: str  # a strake's role, "coaming" or "cross deck"; empty for a table's plate
    yield_stress: float  # MPa
    radius: float | None = None  # m; the walls of a curved plate are short chords


@dataclass(frozen=True)
class Stiffener:
    """A longitudinal. Its foot is a node, on the plating's mid-plane."""

    name: str
    node: int
    wall: int  # one that it stands on, which ends at `node`
    direction: tuple[float, float]  # unit vector from the foot along the web
    profile: Profile  # as used, so net in a net section
    yield_stress: float  # MPa
    span: float | None  # m
    spacing: float  # mm
    sniped: bool = False  # it divides the plating, but has no area in the section
    corrosion: float = 0.0  # mm, the whole addition t_C


@dataclass(frozen=True, eq=False)
class ThinSection:
    """Walls meet only at their ends. There is a node at each junction, seam, stiffener and edge of an opening."""

    nodes: Floats  # (y, z) in m, y to port and z above the baseline
    ends: Ints  # the two nodes of each wall; the arrays down to `opening` also have a row for each wall
    plate: Ints  # place in `plates`
    thickness: Floats  # mm, as used
    gross_thickness: Floats  # mm
    corrosion: Floats  # mm, the whole addition t_C; 0 for a table
    span: Floats  # m between transverse webs; NaN if unknown
    frame_spacing: Floats  # m where the wall is transversely framed, else NaN
    opening: Bools  # in way of a deducted opening: it passes shear on, but carries no longitudinal stress
    plates: tuple[SectionPlate, ...]
    stiffeners: tuple[Stiffener, ...]
    deck_height: float  # m, z_D of the deck at side; a table's highest point
    breadth: float  # m
    above_deck: tuple[tuple[float, float], ...] = ()  # (y_T, z_T) of the tops of continuous coamings
    mirrored: bool = False  # it comes from a table of one half

    @cached_property
    def points(self) -> Floats:
        """The ends of each wall, shaped (wall, end, y or z)."""
        return self.nodes[self.ends]

    @cached_property
    def lengths(self) -> Floats:
        """Width of each wall in m."""
        return np.linalg.norm(self.points[:, 1] - self.points[:, 0], axis=1)

    @cached_property
    def areas(self) -> Floats:
        """The area of each wall that carries longitudinal stress, in m²."""
        return np.where(self.opening, 0.0, self.lengths * self.thickness / 1000)

    @cached_property
    def yield_stress(self) -> Floats:
        """The yield stress of each wall, in MPa."""
        return np.array([plate.yield_stress for plate in self.plates], dtype=float)[self.plate]

    @cached_property
    def roles(self) -> np.ndarray:
        """The role of each wall's plate."""
        return np.array([plate.role for plate in self.plates])[self.plate]

    @cached_property
    def stiffener_nodes(self) -> Ints:
        return np.array([stiffener.node for stiffener in self.stiffeners], dtype=np.int64)

    @cached_property
    def stiffener_directions(self) -> Floats:
        return np.array([stiffener.direction for stiffener in self.stiffeners], dtype=float).reshape(-1, 2)

    @cached_property
    def _stiffener_moments(self) -> Floats:
        thickness = self.thickness.tolist()
        moments = [stiffener.profile.moments(thickness[stiffener.wall] / 2) for stiffener in self.stiffeners]
        return np.array(moments, dtype=float).reshape(-1, 3).T / [[1e6], [1e9], [1e12]]

    @cached_property
    def stiffener_areas(self) -> Floats:
        """The area of each stiffener in m², which is zero if it is sniped."""
        return np.where([stiffener.sniped for stiffener in self.stiffeners], 0.0, self._stiffener_moments[0])

    @cached_property
    def stiffener_offsets(self) -> Floats:
        """The offset from each stiffener's foot to its centroid, in m."""
        return self._stiffener_moments[1] / self._stiffener_moments[0]

    @cached_property
    def stiffener_gyration(self) -> Floats:
        """Each stiffener's radius of gyration along its web, in m."""
        return np.sqrt(self._stiffener_moments[2] / self._stiffener_moments[0] - self.stiffener_offsets**2)

    @cached_property
    def stiffener_centroids(self) -> Floats:
        return self.nodes[self.stiffener_nodes] + self.stiffener_offsets[:, None] * self.stiffener_directions

    @property
    def stiffener_webs(self) -> Floats:
        """Each stiffener's foot and tip, shaped as `points`."""
        feet, heights = (
            self.nodes[self.stiffener_nodes],
            [stiffener.profile.height / 1000 for stiffener in self.stiffeners],
        )
        return np.stack([feet, feet + self.stiffener_directions * np.reshape(heights, (-1, 1))], axis=1)
