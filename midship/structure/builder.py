"""Collects the patches and rods of a structure from chains of points."""

from __future__ import annotations

from itertools import count, pairwise

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.ship.profiles import Profile
from midship.structure.parts import MemberPiece, ShellProperty, Vector


class Builder:
    """Pieces conform when they are given the same points along their common edge."""

    def __init__(self) -> None:
        self.corners: list[Floats] = []  # (patches, 4, 3) each
        self.divisions: list[int] = []  # of each patch, from its first corner to its second
        self.shell_properties: list[ShellProperty] = []
        self.rod_ends: list[Floats] = []  # (rods, 2, 3) each
        self.rod_areas: list[float] = []
        self.rod_parts: list[MemberPiece] = []
        self._cuts = count(1)

    def new_cut(self) -> int:
        return next(self._cuts)

    def cell(self, corners: ArrayLike, shell_property: ShellProperty) -> None:
        """Add one element with three or four corners."""
        points = np.asarray(corners, dtype=float)
        self.corners.append(points[None, [0, 1, 2, -1]])
        self.divisions.append(1)
        self.shell_properties.append(shell_property)

    def strip(self, first: Floats, second: Floats, shell_property: ShellProperty) -> None:
        """A row of elements between two chains, with a triangle for each point that one has more than the other."""
        if len(first) == len(second):
            self._even_strip(first, second, shell_property)
            return
        pairs = pair_up(first, second)
        start = pairs[0]
        for (i, j), (next_i, next_j) in pairwise(pairs):
            if i == next_i or j == next_j:
                self._even_strip(first[start[0] : i + 1], second[start[1] : j + 1], shell_property)
                self.cell([first[i], second[j], second[next_j] if i == next_i else first[next_i]], shell_property)
                start = next_i, next_j
        self._even_strip(first[start[0] :], second[start[1] :], shell_property)

    def _even_strip(self, first: Floats, second: Floats, shell_property: ShellProperty) -> None:
        if len(first) < 2:
            return
        bends = np.abs(np.diff(np.hstack([first, second]), n=2, axis=0)).max(axis=1) > 1e-7
        stops = np.flatnonzero(np.concatenate([[True], bends, [True]]))
        low, high = stops[:-1], stops[1:]
        self.corners.append(np.stack([first[low], first[high], second[high], second[low]], axis=1))
        self.divisions += (high - low).tolist()
        self.shell_properties += [shell_property] * len(low)

    def rods(self, chain: Floats, area: float, part: MemberPiece) -> None:
        """A rod of `area` mm² between each two points of a chain."""
        self.rod_ends.append(np.stack([chain[:-1], chain[1:]], axis=1))
        self.rod_areas += [area] * (len(chain) - 1)
        self.rod_parts += [part] * (len(chain) - 1)

    def stiffener(
        self, chain: Floats, direction: ArrayLike, profile: Profile, plate: float, part: MemberPiece, share: float = 1.0
    ) -> None:
        """Add `share` stiffeners along a chain on plating `plate` mm thick, as a web strip and a flange rod."""
        height, thickness, flange = profile.as_web_and_rod(plate)
        outward, along = np.asarray(direction, dtype=float), chain[-1] - chain[0]
        top = chain + outward * height / 1000
        self.strip(
            chain,
            top,
            ShellProperty(part, vector(along), vector(np.cross(along, outward)), thickness=share * thickness),
        )
        self.rods(top, share * flange, part)


def vector(values: ArrayLike) -> Vector:
    x, y, z = np.asarray(values, dtype=float).tolist()
    return x, y, z


def line(start: Floats, end: Floats, segments: int) -> Floats:
    return np.linspace(start, end, segments + 1)


def chain_length(chain: Floats) -> float:
    return float(np.linalg.norm(np.diff(chain, axis=0), axis=1).sum())


def pair_up(first: Floats, second: Floats) -> list[tuple[int, int]]:
    """Pair the points of two chains in order with the shortest links, using some of the shorter chain's twice."""
    if len(first) < len(second):
        return [(i, j) for j, i in pair_up(second, first)]
    spare = len(first) - len(second)
    # cost[i, k]: the least sum of squared links up to point i of the first chain, with k points used twice so far.
    partner = np.arange(len(first))[:, None] - np.arange(spare + 1)
    cost = ((first[:, None] - second[partner.clip(0, len(second) - 1)]) ** 2).sum(axis=-1).round(9)
    cost[(partner < 0) | (partner >= len(second))] = np.inf
    for i in range(1, len(first)):
        cost[i] += np.minimum(cost[i - 1], np.concatenate([[np.inf], cost[i - 1, :-1]]))
    pairs = []
    for i in range(len(first) - 1, -1, -1):
        pairs.append((i, i - spare))
        spare -= bool(i and spare and cost[i - 1, spare - 1] < cost[i - 1, spare] - 1e-7)
    return pairs[::-1]
