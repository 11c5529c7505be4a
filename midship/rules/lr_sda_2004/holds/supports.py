"""The boundary conditions of SDA 3.2 to 3.4, arranged so that local and global cases share one set of supports.

Both ends are held fore and aft and Points E vertically. Forces on Lines C then take the reactions off Points E. For
hull girder bending the fore end (plane A) is shifted and turned and Points E are let settle, in the one combination
that gives a unit moment with no axial force and no reaction at E: the same state as with the supports of SDA 3.4.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from midship.analysis.global_model import Conditions, SupportScheme
from midship.analysis.rigid_ends import SETTLEMENT, SHIFT, TURN
from midship.arrays import Bools, Floats, Ints
from midship.section.half import UPRIGHT, HalfSection
from midship.section.volumes import AFT, FORE
from midship.solvers.model import Loads
from midship.structure.layout import Layout
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh

NMM_PER_KNM = 1e6
# Of the size of real loads, so that CalculiX prints the response with all its digits.
LINE_FORCE = 1e7  # N


@dataclass(frozen=True, eq=False)
class Supports:
    mesh: HoldMesh
    fixed: Bools  # (nodes, 3)
    points_e: Ints
    lines_c: Floats  # (points E, nodes): shares of the vertical force on the line below each point
    plane_a: Ints

    def unit_loads(self) -> Loads:
        """A force on each Line C, then each movement of the supports that hull girder bending is made from."""
        count, nodes = self.lines_c.shape
        forces, settlements = np.zeros((2, 2 * count + 1, nodes, 3))
        forces[:count, :, 2] = LINE_FORCE * self.lines_c
        heights = self.mesh.model.nodes[self.plane_a, 2]
        settlements[count, self.plane_a, 0] = SHIFT
        settlements[count + 1, self.plane_a, 0] = TURN * (heights - heights.mean())
        settlements[np.arange(count + 2, 2 * count + 1), self.points_e[1:], 2] = SETTLEMENT
        return Loads(forces, settlements)

    def scheme(self) -> SupportScheme:
        count = len(self.points_e)
        release = Conditions(lambda _, reactions: reactions[:, self.points_e, 2], slice(count))
        bending = Conditions(self._bending_values, slice(count, None))
        return SupportScheme(self.fixed, self.unit_loads(), release, bending, ("hull girder bending",))

    def _bending_values(self, forces: Floats, reactions: Floats) -> Floats:
        """The hogging moment on the whole section in kN·m, the axial force, and the reactions at Points E."""
        pull = reactions[:, self.plane_a, 0]
        moment = pull @ self.mesh.model.nodes[self.plane_a, 2] * (2 if self.mesh.half_breadth else 1) / NMM_PER_KNM
        return np.column_stack([moment, pull.sum(axis=1), reactions[:, self.points_e[1:], 2]])

    def roughly_balanced(self, forces: Floats) -> Floats:
        """The forces with their resultant shared equally among Lines C, for use before anything is solved."""
        balanced = forces.copy()
        balanced[:, 2] -= forces[:, 2].sum() * self.lines_c.mean(axis=0)
        return balanced


def upright_shell(section: HalfSection) -> tuple[Floats, Floats]:
    """The ends (segments, 2, 2) of the vertical side shell's segments, and their areas."""
    side = [segment for segment in section.segments if segment.strake.role == "side"]
    ends = section.nodes[[(segment.start, segment.end) for segment in side]]
    across, up = np.ptp(ends, axis=1).T
    return ends[across < UPRIGHT], (up * [segment.strake.thickness for segment in side])[across < UPRIGHT]


def line_c_and_point_e(layout: Layout, bulkhead: int) -> tuple[Floats, Floats]:
    """The segments (faces, segments, 2, 3) of a bulkhead's Line C, and its Point E."""
    ends, _ = upright_shell(layout.section)
    top = max(ends.reshape(-1, 2), key=lambda point: (round(point[0], 1), point[1]))
    line = np.stack([layout.on_face(bulkhead, face, ends) for face in (AFT, FORE)])
    return line, layout.on_face(bulkhead, 1 - bulkhead, top)


def hold_supports(mesh: HoldMesh, layouts: tuple[Layout, ...]) -> Supports:
    x, y, _ = mesh.nodes.T
    tree = cKDTree(mesh.nodes)
    points_e, lines_c = [], []
    for layout, mirror in zip(layouts, ((1, 1, 1), (1, -1, 1)), strict=False):
        for bulkhead in range(2):
            nodes, point_e = (tree.query(points * mirror)[1] for points in line_c_and_point_e(layout, bulkhead))
            shares = np.broadcast_to(upright_shell(layout.section)[1][:, None], nodes.shape)
            lines_c.append(np.bincount(nodes.ravel(), shares.ravel(), len(x)) / shares.sum())
            points_e.append(point_e)

    fixed = np.zeros(mesh.nodes.shape, dtype=bool)
    plane_a = np.flatnonzero(x > mesh.length - SAME_PLACE)
    fixed[x < SAME_PLACE, 0] = fixed[plane_a, 0] = fixed[points_e, 2] = True
    # A full-breadth model needs one node held against drifting sideways, and that carries no load.
    fixed[np.abs(y) < SAME_PLACE if mesh.half_breadth else tree.query((layouts[0].foot(0, FORE), 0, 0))[1], 1] = True
    return Supports(mesh, fixed, np.array(points_e), np.array(lines_c), plane_a)


@dataclass(frozen=True, eq=False)
class BeamCurves:
    """Shear force and bending moment from local loads along the model, for the whole breadth."""

    x: Floats  # m
    shear: Floats  # kN, just forward of each x; the integral of weight less buoyancy
    moment: Floats  # kN·m, hogging positive

    def moment_at(self, x: float) -> float:
        return float(np.interp(x, self.x, self.moment))


def beam_curves(mesh: HoldMesh, forces: Floats) -> BeamCurves:
    """Simple beam theory for balanced vertical forces in N, with ends that slide and do not turn (SDA 4.11, step 3)."""
    x, station = np.unique(mesh.nodes[:, 0], return_inverse=True)
    shear = -np.bincount(station, forces[:, 2]).cumsum() * (2 if mesh.half_breadth else 1) / MM
    moment = np.concatenate([[0], (shear[:-1] * np.diff(x)).cumsum()])
    mean = (moment[1:] + moment[:-1]) / 2 @ np.diff(x) / (x[-1] - x[0])
    return BeamCurves(x, shear, moment - mean)
