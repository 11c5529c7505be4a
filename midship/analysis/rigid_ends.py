"""End planes that stay plane, and the hull girder loads along a model."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix

from midship.analysis.global_model import Conditions, SupportScheme
from midship.analysis.pressures import N_PER_KN
from midship.arrays import Bools, Floats
from midship.solvers.model import Loads
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh

SHIFT, TURN, SETTLEMENT = 10.0, 2e-3, 10.0  # mm, rad, mm
MOMENTS = "vertical bending", "horizontal bending"


@dataclass(frozen=True, eq=False)
class GirderLoads:
    """Along the model, in kN·m and kN: hogging, horizontal moment with starboard in tension, and the two shears."""

    x: Floats  # m
    values: Floats  # (..., x, 4); a shear is the force upward, or to port, on the part aft of x

    def at(self, x: float) -> Floats:
        after = int(np.clip(np.searchsorted(self.x, x), 1, len(self.x) - 1))
        share = (x - self.x[after - 1]) / (self.x[after] - self.x[after - 1])
        return (1 - share) * self.values[..., after - 1, :] + share * self.values[..., after, :]


@dataclass(frozen=True, eq=False)
class RigidEnds:
    mesh: HoldMesh  # of the full breadth
    neutral_axis: float  # m above base
    middle: float  # x of mid-hold

    @cached_property
    def _planes(self) -> tuple[Bools, Bools]:
        x = self.mesh.nodes[:, 0]
        return x < SAME_PLACE, x > self.mesh.length - SAME_PLACE

    @property
    def fixed(self) -> Bools:
        aft, fore = self._planes
        return np.repeat((aft | fore)[:, None], 3, axis=1)

    def simply_supported(self) -> SupportScheme:
        """The clamped ends are moved until mid-hold has no hull girder load, and the aft support no axial force."""
        conditions, modes = Conditions(self.unwanted), self.settlements()
        return SupportScheme(self.fixed, Loads(0 * modes, modes), conditions, conditions, MOMENTS)

    def settlements(self) -> Floats:
        """(5, nodes, 3) in mm: the aft end shifted, then each end turned about y and about z."""
        _, y, z = self.mesh.model.nodes.T
        turns = [TURN * arm * plane for arm in (z - MM * self.neutral_axis, y) for plane in self._planes]
        return np.array([SHIFT * self._planes[0], *turns])[..., None] * (1.0, 0.0, 0.0)

    def girder_loads(self, external: Floats) -> GirderLoads:
        """From the balance of the part aft of each x, under forces and reactions (cases, nodes, 3) in N."""
        x, y, z = self.mesh.nodes.T
        stations, station = np.unique(x, return_inverse=True)
        gather = coo_matrix((np.full(len(x), 1 / N_PER_KN), (station, np.arange(len(x))))).tocsr()

        def aft_of(values: Floats) -> Floats:
            at_station = (gather @ values.T).T
            return at_station.cumsum(axis=1) - at_station / 2

        along, across, up = np.moveaxis(external, -1, 0)
        upward, to_port = aft_of(up), aft_of(across)
        hogging = aft_of(up * x - along * (z - self.neutral_axis)) - upward * stations
        horizontal = aft_of(along * y - across * x) + to_port * stations
        return GirderLoads(stations, np.stack([hogging, horizontal, upward, to_port], axis=-1))

    def unbalanced(self, applied: Floats, reactions: Floats) -> float:
        """What is left of the force, or of the moment over the model's length, as a share of the sum of |applied|."""
        external = applied + reactions
        left = external.sum(axis=0), np.cross(self.mesh.nodes, external).sum(axis=0) / self.mesh.length
        return float(np.linalg.norm(left, axis=1).max() / np.linalg.norm(applied, axis=1).sum())

    def unwanted(self, forces: Floats, reactions: Floats) -> Floats:
        """(cases, 5): the girder loads at mid-hold, and the axial force at the aft support."""
        axial = reactions[:, self._planes[0], 0].sum(axis=1) / N_PER_KN
        return np.column_stack([self.girder_loads(forces + reactions).at(self.middle), axial])
