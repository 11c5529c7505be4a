"""What goes into a solve and what comes out of it. Units are N and mm."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from midship.arrays import Bools, Floats, Indexed, Ints

Solver = Literal["once", "steps"]  # one factorisation for all cases, or a CalculiX static run for each


@dataclass(frozen=True, eq=False)
class ShellModel(Indexed):
    """Plates and axial rods of one linear elastic material."""

    nodes: Floats  # (nodes, 3)
    shells: Ints  # (shells, 4), counted from 0; a triangle repeats its third node
    thickness: Floats  # (shells,)
    rods: Ints  # (rods, 2)
    rod_area: Floats  # (rods,)
    young: float = 206_000.0
    poisson: float = 0.3
    # Nodes in a plane of symmetry y = constant. In every case they are held against rotation about x and z.
    on_mirror: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    # Whether CalculiX's shells are given the reduced stiffness in transverse shear of `locking.shear_share`.
    unlocked: bool = False

    @property
    def is_triangle(self) -> Bools:
        return self.shells[:, 2] == self.shells[:, 3]


@dataclass(frozen=True, eq=False)
class Loads:
    """Load cases that share one set of supports."""

    forces: Floats  # (cases, nodes, 3); a force on a fixed direction goes straight into its reaction
    settlements: Floats  # (cases, nodes, 3), the displacement prescribed in fixed directions


@dataclass(frozen=True, eq=False)
class Solution:
    """The response of the mid-surface nodes."""

    displacements: Floats  # (cases, nodes, 3)
    reactions: Floats  # (cases, nodes, 3), the force of the supports on the model; zero in free directions
