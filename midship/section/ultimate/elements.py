"""Splits a section into hard corners, stiffener elements and plate elements (CSR-BC Ch 5 App 1 [2.1.3])."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.errors import InputError
from midship.section.ultimate.drawn import with_drawn_stiffeners
from midship.section.ultimate.panels import Runs, hard_corners, runs_between, walls_at_nodes
from midship.section.walls import ThinSection

KINDS = ("hard corner", "stiffener", "plate")
CORNER, STIFFENER, PLATE = range(3)
CORNER_REACH = 20.0  # gross thicknesses, into a transversely stiffened panel
WIDEST_CORNER = 50.0  # likewise: half of the most slender panel that Ch 6 Sec 3 allows, t = b/100
_SLIVER = 1e-7  # m


@dataclass(frozen=True, eq=False)
class Elements:
    """Every part of the section's area is in one element. Arrays have a row for each element unless they say not."""

    section: ThinSection
    kind: Ints  # place in KINDS
    stiffener: Ints  # the one that a stiffener element buckles with, else -1
    panel_breadth: Floats  # m between the supports of a plate element's panel, else NaN
    panel_length: Floats  # m between its frames or webs
    outstand: Bools  # a plate element with a free edge
    of_stiffener: Ints  # the element of each of the section's stiffeners
    of_strip: Ints  # the element of each strip of plating
    strip_wall: Ints
    strip_points: Floats  # (strip, end, y or z)

    def __len__(self) -> int:
        return len(self.kind)

    @cached_property
    def strip_widths(self) -> Floats:
        return np.linalg.norm(self.strip_points[:, 1] - self.strip_points[:, 0], axis=1)

    @cached_property
    def strip_areas(self) -> Floats:
        return self.strip_widths * (self.section.areas / self.section.lengths)[self.strip_wall]

    @cached_property
    def width(self) -> Floats:
        """The width of each element's plating, in m."""
        return self._sum(self.strip_widths)

    @cached_property
    def thickness(self) -> Floats:
        """The thickness of each element's plating, in mm: the mean that keeps its area (IACS answer 519, A2)."""
        return self._sum(self.strip_widths * self.section.thickness[self.strip_wall]) / self.width

    @cached_property
    def plate_yield(self) -> Floats:
        """The yield stress of each element's plating, in MPa: the mean by area (IACS answer 519, A3)."""
        strengths = (self.section.thickness * self.section.yield_stress)[self.strip_wall]
        return self._sum(self.strip_widths * strengths) / (self.width * self.thickness)

    @cached_property
    def area(self) -> Floats:
        """The area of each element in m², without openings and sniped stiffeners."""
        return self._sum(self.strip_areas, self.section.stiffener_areas)

    @cached_property
    def centroid(self) -> Floats:
        """The centroid (y, z) of each element, in m. One without area has it at the middle of its plating."""
        weights = np.where(self.area[self.of_strip] > 0, self.strip_areas, self.strip_widths)
        areas, places = self.section.stiffener_areas, self.section.stiffener_centroids
        middles = self.strip_points.mean(axis=1)
        moments = [self._sum(weights * middles[:, axis], areas * places[:, axis]) for axis in range(2)]
        return np.asarray(np.column_stack(moments) / self._sum(weights, areas)[:, None])

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names of the plates that each element lies in."""
        found: list[set[str]] = [set() for _ in self.kind]
        for element, plate in zip(self.of_strip.tolist(), self.section.plate[self.strip_wall].tolist(), strict=True):
            found[element].add(self.section.plates[plate].name)
        return tuple(", ".join(sorted(plates)) for plates in found)

    def _sum(self, of_strips: Floats, of_stiffeners: Floats | None = None) -> Floats:
        total = np.bincount(self.of_strip, of_strips, len(self)).astype(float)
        if of_stiffeners is not None:
            total += np.bincount(self.of_stiffener, of_stiffeners, len(self))
        return total


def split(section: ThinSection) -> Elements:
    """The elements of a section. Raises InputError if a span is missing."""
    if missing := without_span(section):
        raise InputError(f'"{name}" has no span, which the ultimate strength needs. Give it in m.' for name in missing)
    section = with_drawn_stiffeners(section)
    count = len(section.nodes)
    stiffened = np.isin(np.arange(count), section.stiffener_nodes)
    corner = hard_corners(section, stiffened)
    supports = (corner >= 0) | stiffened
    panels = runs_between(section, supports | (walls_at_nodes(section) != 2))
    length = np.zeros(len(panels.breadth))
    np.fmax.at(length, panels.of_wall, _panel_lengths(section))
    reach = _reaches(section, panels, length, corner, stiffened)

    # Until they are counted off, owners are numbered by corner, then by stiffened node, then by panel.
    at_node = np.where(corner >= 0, corner, count + np.arange(count))
    owners = np.column_stack(
        [at_node[panels.ends[:, 0]], 2 * count + np.arange(len(reach)), at_node[panels.ends[:, 1]]]
    )
    bounds = np.column_stack([0 * length, reach[:, 0], panels.breadth - reach[:, 1], panels.breadth])
    cuts = np.clip(bounds[panels.of_wall] - panels.start[:, None], 0, section.lengths[:, None])
    wall, part = np.nonzero(np.diff(cuts) > _SLIVER * np.minimum(section.lengths, 1)[:, None])
    shares = cuts[wall[:, None], part[:, None] + np.arange(2)] / section.lengths[wall, None]
    shares = np.where(panels.reversed[wall, None], 1 - shares, shares)[..., None]
    points = section.points[wall, :1] * (1 - shares) + section.points[wall, 1:] * shares

    used, of_strip = np.unique(owners[panels.of_wall[wall], part], return_inverse=True)
    kind = np.minimum(used // count, PLATE)
    of_stiffener = np.searchsorted(used, at_node[section.stiffener_nodes])
    stiffener = np.full(len(used), -1)
    # Of two stiffeners back to back, the smaller stands for both.
    for index in np.argsort(
        [-longitudinal.profile.area for longitudinal in section.stiffeners], kind="stable"
    ).tolist():
        stiffener[of_stiffener[index]] = index
    panel, is_plate = np.maximum(used - 2 * count, 0), kind == PLATE
    free_edge = (walls_at_nodes(section) == 1) & ~supports
    return Elements(
        section,
        kind,
        np.where(kind == STIFFENER, stiffener, -1),
        np.where(is_plate, panels.breadth[panel], np.nan),
        np.where(is_plate, length[panel], np.nan),
        is_plate & free_edge[panels.ends[panel]].any(axis=1),
        of_stiffener,
        of_strip,
        wall,
        points,
    )


def stiffener_span(section: ThinSection, index: int) -> float:
    """The spacing of the primary members, in m. Brackets and frames do not shorten it (IACS answer 521)."""
    stiffener = section.stiffeners[index]
    return stiffener.span or float(section.span[stiffener.wall])


def _panel_lengths(section: ThinSection) -> Floats:
    return np.asarray(np.fmin(section.frame_spacing, section.span))


def without_span(section: ThinSection) -> list[str]:
    """The names of the plates and stiffeners that have none."""
    plates = section.plate[~(_panel_lengths(section) > 0) & ~section.opening]
    stiffeners = (
        stiffener for index, stiffener in enumerate(section.stiffeners) if not stiffener_span(section, index) > 0
    )
    return sorted({*(section.plates[plate].name for plate in plates), *(stiffener.name for stiffener in stiffeners)})


def _reaches(section: ThinSection, panels: Runs, length: Floats, corner: Ints, stiffened: Bools) -> Floats:
    """How far the element at either end of each panel reaches into it, in m (IACS answer 499)."""
    ends, breadth = panels.ends, panels.breadth[:, None]
    supported = ((corner >= 0) | stiffened)[ends]
    at_stiffener = (stiffened & (corner < 0))[ends]
    both = supported.all(axis=1, keepdims=True)
    # A panel between two corners has no longitudinal to take a spacing from, and must be free to buckle.
    longitudinal = both & at_stiffener.any(axis=1, keepdims=True) & (breadth <= length[:, None] + 1e-6)
    in_curve = (corner[ends[:, :1]] == corner[ends[:, 1:]]) & (corner[ends[:, :1]] >= 0) & (ends[:, :1] != ends[:, 1:])
    half_space = np.zeros(len(corner))
    np.maximum.at(half_space, ends, np.where(longitudinal & at_stiffener, breadth / 2, 0))
    thickness = section.gross_thickness[panels.end_walls] / 1000
    near = CORNER_REACH * thickness
    wanted = np.where(longitudinal | in_curve, np.inf, np.where(half_space[ends] > 0, half_space[ends], near))
    wanted = np.where(at_stiffener, wanted, np.minimum(wanted, WIDEST_CORNER * thickness))
    reach = np.where(both, np.minimum(wanted, breadth / 2), np.minimum(near, breadth))
    return np.asarray(supported * reach)
