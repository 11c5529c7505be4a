"""How CalculiX expands shells into solids: along which normal at each corner, and what a node may then do.

The faces at a node move with its three translations, three rotations and one thickness stretch. That is exact both for
a knot, where plates of different slope or thickness meet, and for a node of one plate, whose drilling freedom moves
no face.
"""

import numpy as np

from midship.arrays import Bools, Floats, unit
from midship.solvers.knots import corner_normals, knuckle_normals
from midship.solvers.model import ShellModel

FREEDOMS = 7  # of a node

_AVERAGED, _IN_LINE = np.cos(np.radians([20.0, 0.5]))
_ALONG_AXIS = 0.999


def expansion_normals(model: ShellModel) -> Floats:
    """Corner normals (shells, 4, 3). Shells of one thickness share the mean of those within 20° of the first one's."""
    normals, real = corner_normals(model)
    waiting = real.copy()
    given_shell, given_node, _ = knuckle_normals(model)
    waiting[given_shell, (model.shells[given_shell] == given_node[:, None]).argmax(axis=1)] = False
    while waiting.any():
        shell, corner = np.nonzero(waiting)
        _, first, place = np.unique(model.shells[shell, corner], return_index=True, return_inverse=True)
        own, thickness = normals[shell, corner], model.thickness[shell]
        alike = np.sum(own * own[first[place]], axis=1) > _AVERAGED
        alike &= np.isclose(thickness, thickness[first[place]], rtol=1e-9, atol=0)
        alike[first] = True
        mean = unit(np.column_stack([np.bincount(place[alike], component) for component in own[alike].T]))
        normals[shell[alike], corner[alike]] = mean[place[alike]]
        waiting[shell[alike], corner[alike]] = False
    normals[~real[:, 3], 3] = normals[~real[:, 3], 2]
    return normals


def suppressed_freedoms(model: ShellModel, normals: Floats) -> Bools:
    """The rotations and thickness stretches (nodes, 7) that move no face, or that the plane of symmetry forbids."""
    count = len(model.nodes)
    line = np.zeros((count, 3))
    line[model.shells] = normals
    askew = np.abs(np.sum(normals * line[model.shells], axis=-1)) < _IN_LINE
    in_line = np.bincount(model.shells[askew], minlength=count) == 0

    suppressed = np.zeros((count, FREEDOMS), dtype=bool)
    suppressed[in_line, 3 + np.abs(line[in_line]).argmax(axis=1)] = True
    mirror = model.on_mirror
    suppressed[mirror, 3] = suppressed[mirror, 5] = True
    suppressed[mirror, 4] = in_line[mirror] & (np.abs(line[mirror, 1]) > _ALONG_AXIS)
    suppressed[~line.any(axis=1), 3:] = True
    return suppressed


def face_ties(to_face: Floats) -> Floats:
    """The ties (shells, 6 × corners, 7 × corners) of the solids' back and then front corners to their nodes.

    `to_face` (shells, corners, 3) leads from each node to its front face.
    """
    count, corners, _ = to_face.shape
    by_rotation = np.cross(np.eye(3), to_face[:, :, None]).swapaxes(-1, -2)
    relative = np.concatenate([by_rotation, to_face[..., None]], axis=-1)
    ties = np.zeros((count, 2, corners, 3, corners, FREEDOMS))
    for corner in range(corners):
        ties[:, :, corner, :, corner, :3] = np.eye(3)
        ties[:, 0, corner, :, corner, 3:], ties[:, 1, corner, :, corner, 3:] = -relative[:, corner], relative[:, corner]
    return ties.reshape(count, 6 * corners, FREEDOMS * corners)
