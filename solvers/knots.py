"""Keeping CalculiX's knots, the rigid links with which it joins expanded shells, free of mechanisms.

At a slight knuckle ccx averages the normals of shells of the same thickness and sense. If two such groups end up with
the same normal, all the nodes of their knot lie on one line, nothing resists a rotation about it, and the stiffness is
singular. Shells that are given their own normals are not averaged.
"""

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.solvers.model import ShellModel

# ccx takes 0.5° to 20° as slight, measured from another shell than here; these bounds cover any choice of shell.
_FLAT, _SHARP = np.cos(np.radians([0.2, 41.0]))


def corner_normals(model: ShellModel) -> tuple[Floats, Bools]:
    """Each shell's own normal at its corners (shells, 4, 3), and which of them are no repeat of a triangle's third."""
    corners = model.nodes[model.shells]
    normals = unit(np.cross(np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners))
    triangle = model.is_triangle
    normals[triangle] = normals[triangle, :1]
    return normals, ~triangle[:, None] | (np.arange(4) < 3)


def knuckle_normals(model: ShellModel) -> tuple[Ints, Ints, Floats]:
    """Shell, node and normal for every corner at a slight knuckle where thickness or sense changes."""
    normals, real = corner_normals(model)
    shell, corner = np.nonzero(real)
    node, normal = model.shells[shell, corner], normals[shell, corner]

    _, first, place = np.unique(node, return_index=True, return_inverse=True)
    cosine = np.sum(normal * normal[first[place]], axis=1)
    differs = (cosine < 0) | (model.thickness[shell] != model.thickness[shell[first[place]]])
    bent, sharp = np.abs(cosine) < _FLAT, np.abs(cosine) < _SHARP
    chosen = np.isin(node, node[differs]) & np.isin(node, node[bent]) & ~np.isin(node, node[sharp])
    return shell[chosen], node[chosen], normal[chosen]
