"""The hard corners of a section, and the panels between them and the stiffeners (CSR-BC Ch 5 App 1 [2.1.3])."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.section.graph import group
from midship.section.walls import ThinSection

KNUCKLE = 30.0  # degrees; plating that turns by more is a hard corner
STRAIGHT = 0.05  # degrees
TIGHTEST_FLAT = 250.0  # radius over thickness; plating that is curved more gently counts as flat


@dataclass(frozen=True, eq=False)
class Runs:
    """Chains of walls from one stop to the next."""

    ends: Ints  # the first and last node of each run
    end_walls: Ints  # its first and last wall
    breadth: Floats  # m along the plating
    of_wall: Ints  # the run that each wall is in
    start: Floats  # m along its run to where each wall begins
    reversed: Bools  # whether each wall points against its run

    def mean(self, section: ThinSection, values: Floats) -> Floats:
        return np.asarray(np.bincount(self.of_wall, values * section.lengths) / self.breadth)


def runs_between(section: ThinSection, stops: Bools) -> Runs:
    """The runs of walls between stops. A ring without a stop is one run.

    `stops` must hold every node at which other than two walls meet."""
    ends, lengths, stop = section.ends.tolist(), section.lengths.tolist(), stops.tolist()
    walls_at: list[list[int]] = [[] for _ in stop]
    for wall, pair in enumerate(ends):
        for node in pair:
            walls_at[node].append(wall)
    of_wall, start, backward = [-1] * len(ends), [0.0] * len(ends), [False] * len(ends)
    runs: list[tuple[int, int, int, int, float]] = []
    for first in np.argsort(~stops, kind="stable").tolist():
        for first_wall in walls_at[first]:
            if of_wall[first_wall] >= 0:
                continue
            node, wall, along = first, first_wall, 0.0
            while True:
                of_wall[wall], start[wall], backward[wall] = len(runs), along, ends[wall][0] != node
                node, along = sum(ends[wall]) - node, along + lengths[wall]
                if stop[node] or node == first:
                    break
                wall = sum(walls_at[node]) - wall
            runs.append((first, node, first_wall, wall, along))
    table = np.array(runs)
    whole = table[:, :4].astype(np.int64)
    return Runs(whole[:, :2], whole[:, 2:], table[:, 4], np.array(of_wall), np.array(start), np.array(backward))


def walls_at_nodes(section: ThinSection) -> Ints:
    return np.bincount(section.ends.ravel(), minlength=len(section.nodes))


def turns(section: ThinSection) -> tuple[Floats, Floats]:
    """How far the plating turns at each node of two walls, in degrees, and a vector to the inside of that turn."""
    along = unit(section.points[:, 1] - section.points[:, 0])
    inward = np.zeros_like(section.nodes)
    np.add.at(inward, section.ends, np.stack([along, -along], axis=1))
    angle = np.degrees(2 * np.arcsin(np.minimum(np.linalg.norm(inward, axis=1) / 2, 1)))
    return (walls_at_nodes(section) == 2) * angle, inward


def hard_corners(section: ThinSection, stiffened: Bools) -> Ints:
    """The number of each node's hard corner, or -1. The nodes of an unstiffened bilge share one."""
    degree, (turn, inward) = walls_at_nodes(section), turns(section)
    sharp = (degree > 2) | (turn > KNUCKLE + 1e-6)
    bent = (turn > STRAIGHT) & ~sharp & ~stiffened

    # A curve is a row of slight bends to one side, which together turn as far as a knuckle.
    facets = runs_between(section, (degree != 2) | sharp | stiffened | bent)
    first, last = facets.ends.T
    tight = facets.breadth * 1000 < TIGHTEST_FLAT * facets.mean(section, section.gross_thickness) * np.radians(
        (turn[first] + turn[last]) / 2
    )
    joins = bent[first] & bent[last] & tight & ((inward[first] * inward[last]).sum(axis=1) > 0)
    curve = group(len(degree), facets.ends[joins])
    curved = bent & (np.bincount(curve, turn)[curve] > KNUCKLE + 1e-6)
    return np.where(sharp | curved, curve, -1).astype(np.int64)
