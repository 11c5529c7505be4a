"""The mesh of a hold model: elements for the solver, and what each of them stands for."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from midship.arrays import Bools, Floats, Indexed, Ints, unit
from midship.section.graph import clusters
from midship.ship.steel import POISSON, YOUNG
from midship.solvers.gmsh import mesh_patches
from midship.solvers.model import ShellModel
from midship.structure.builder import Builder
from midship.structure.parts import Form, MemberPiece, ShellProperty
from midship.structure.shapes import area_vectors, gauss_points, turned_to

MM = 1000.0  # per m
SAME_PLACE = 1e-4  # m
_MIRROR = np.array([1.0, -1.0, 1.0])
_Key = TypeVar("_Key", bound=Hashable)


@dataclass(frozen=True, eq=False)
class HoldMesh(Indexed):
    """Positions are in m from the model's aft end. `elements` are the shells followed by the rods."""

    model: ShellModel  # in mm
    half_breadth: bool
    shell_properties: tuple[ShellProperty, ...]
    shell_property: Ints  # of each shell, whose normal points to its shell property's front
    parts: tuple[MemberPiece, ...]
    part: Ints  # of each element

    @cached_property
    def nodes(self) -> Floats:
        return self.model.nodes / MM

    @property
    def length(self) -> float:
        return float(self.nodes[:, 0].max())

    @cached_property
    def corners(self) -> Floats:
        return self.nodes[self.model.shells]

    @property
    def element_corners(self) -> Floats:
        """The corners of each shell, and then each rod's two ends twice."""
        return np.vstack([self.corners, self.nodes[self.model.rods[:, [0, 0, 1, 1]]]])

    @property
    def is_plating(self) -> Bools:
        """The shells that are no stiffener's."""
        return self.of_property(lambda shell: shell.part.form is not Form.STIFFENER)

    @cached_property
    def is_triangle(self) -> Bools:
        return self.model.shells[:, 2] == self.model.shells[:, 3]

    @cached_property
    def areas(self) -> Floats:
        return np.linalg.norm(area_vectors(self.corners), axis=1)

    @cached_property
    def normals(self) -> Floats:
        return unit(area_vectors(self.corners))

    @cached_property
    def axes(self) -> Floats:
        """The directions of σ1 and σ2, shaped (shells, 2, 3)."""
        given = self.of_property(lambda shell: shell.axis)
        first = unit(given - self.normals * (given * self.normals).sum(axis=1, keepdims=True))
        return np.stack([first, np.cross(self.normals, first)], axis=1)

    @cached_property
    def centres(self) -> Floats:
        """The centre of each element."""
        _, points, weights = gauss_points(self.corners, 2)
        share = np.linalg.norm(weights, axis=-1, keepdims=True)
        return np.vstack([(points * share).sum(axis=1) / share.sum(axis=1), self.nodes[self.model.rods].mean(axis=1)])

    @cached_property
    def extents(self) -> Floats:
        """The sides (shells, 2) along `axes` of the rectangle that has the element's second moments."""
        _, points, weights = gauss_points(self.corners, 2)
        share = np.linalg.norm(weights, axis=-1, keepdims=True)
        offsets = (points - self.centres[: len(points), None]) @ self.axes.transpose(0, 2, 1)
        return np.sqrt(12 * (offsets**2 * share).sum(axis=1) / share.sum(axis=1))

    def model_at(self, offset: float) -> ShellModel:
        """The model with its aft end at the ship's x = `offset` m."""
        return replace(self.model, nodes=self.model.nodes + np.array([MM * offset, 0, 0]))

    def of_property(self, read: Callable[[ShellProperty], Any]) -> np.ndarray:
        """A value for each shell."""
        return np.array([read(shell_property) for shell_property in self.shell_properties])[self.shell_property]

    def of_part(self, read: Callable[[MemberPiece], Any]) -> np.ndarray:
        """A value for each element."""
        return np.array([read(part) for part in self.parts])[self.part]

    def on_boundary(self, nodes: Ints) -> Bools:
        """Whether all the nodes along the last axis lie in one plane of symmetry."""
        return _planes(self.nodes[nodes], self.length, self.half_breadth).any(axis=-1)


def mesh_structure(port: Builder, starboard: Builder | None, folder: Path) -> HoldMesh:
    """Mesh the port half, and the starboard half if given, which is built as if to port."""
    halves = [(port, np.ones(3))] + ([(starboard, _MIRROR)] if starboard else [])
    corners = np.concatenate([np.concatenate(half.corners) * mirror for half, mirror in halves])
    divisions = np.array([[count, 1] for half, _ in halves for count in half.divisions])
    shell_properties, property_of_patch = _numbered(
        [*port.shell_properties, *map(_mirrored, starboard.shell_properties if starboard else ())]
    )
    rod_ends = np.concatenate([np.concatenate(half.rod_ends) * mirror for half, mirror in halves])
    rod_areas = np.array([area for half, _ in halves for area in half.rod_areas])
    parts, part = _numbered(
        [shell_property.part for shell_property in shell_properties]
        + [bar_part for half, _ in halves for bar_part in half.rod_parts]
    )
    rod_part = part[len(shell_properties) :]

    # What lies in the centre plane belongs to both halves, and is kept once.
    patches = np.flatnonzero((np.arange(len(corners)) < len(port.shell_properties)) | corners[..., 1].any(axis=1))
    rods = np.flatnonzero((np.arange(len(rod_ends)) < len(port.rod_parts)) | rod_ends[..., 1].any(axis=1))
    surfaces = mesh_patches(corners[patches], divisions[patches], folder)
    nodes, merged = _merge(np.vstack([surfaces.nodes, rod_ends[rods].reshape(-1, 3)]))
    shells, rod_nodes = merged[surfaces.shells], merged[len(surfaces.nodes) :].reshape(-1, 2)
    shell_property = property_of_patch[patches[surfaces.surface]]

    shells = turned_to(
        np.array([shell_property.facing for shell_property in shell_properties])[shell_property], shells, nodes
    )

    def share(connected: Ints) -> Floats:
        return 0.5 ** _planes(nodes[connected], nodes[:, 0].max(), starboard is None).sum(axis=-1)

    thickness = np.array(
        [shell_property.thickness or shell_property.part.thickness for shell_property in shell_properties]
    )[shell_property] * share(shells)
    areas, on_mirror = rod_areas[rods] * share(rod_nodes), np.flatnonzero((nodes[:, 1] == 0) & (starboard is None))
    model = ShellModel(nodes * MM, shells, thickness, rod_nodes, areas, YOUNG, POISSON, on_mirror, unlocked=True)
    return HoldMesh(
        model,
        starboard is None,
        shell_properties,
        shell_property,
        parts,
        np.concatenate([part[shell_property], rod_part[rods]]),
    )


def _planes(points: Floats, length: float, half_breadth: bool) -> Bools:
    """Whether each set of points lies in the aft end, the fore end, and the centre plane of a half model."""
    distances = np.stack([points[..., 0], points[..., 0] - length, points[..., 1] + (not half_breadth) * 1e9], axis=-1)
    return (np.abs(distances) < SAME_PLACE).all(axis=-2)


def _mirrored(shell_property: ShellProperty) -> ShellProperty:
    (ax, ay, az), (fx, fy, fz) = shell_property.axis, shell_property.facing
    return replace(shell_property, axis=(ax, -ay, az), facing=(fx, -fy, fz), cut=-shell_property.cut)


def _numbered(items: Sequence[_Key]) -> tuple[tuple[_Key, ...], Ints]:
    """The distinct items, and the number of each item among them."""
    numbers: dict[_Key, int] = {}
    found = np.array([numbers.setdefault(item, len(numbers)) for item in items], dtype=np.int64)
    return tuple(numbers), found


def _merge(points: Floats) -> tuple[Floats, Ints]:
    """One node for each place, in order of x, and the node of each point."""
    labels = clusters(points, SAME_PLACE)
    places = points[np.unique(labels, return_index=True)[1]].round(6) + 0.0
    order = np.lexsort(places.T[::-1])
    return places[order], np.argsort(order)[labels]
