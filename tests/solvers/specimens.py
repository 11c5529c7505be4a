"""Small structures for the solver tests."""

import numpy as np

from midship.solvers.model import Loads, ShellModel


def sweep(stations, start, end, divisions=1):
    """Corners (quads, 4, 3) of the plate that the line from `start` to `end`, both (y, z), sweeps along x."""
    across = np.linspace(start, end, divisions + 1)
    points = np.array([[(x, y, z) for y, z in across] for x in stations], dtype=float)
    return grid(points)


def grid(points):
    """Corners (quads, 4, 3) of a grid of points (rows, columns, 3)."""
    return np.stack([points[:-1, :-1], points[1:, :-1], points[1:, 1:], points[:-1, 1:]], axis=2).reshape(-1, 4, 3)


def split(quads):
    """Two triangles for each quad."""
    return np.concatenate([quads[:, [0, 1, 2, 2]], quads[:, [0, 2, 3, 3]]])


def assemble(plates, rods=(), **material):
    """A model from (corners, thickness) and (ends, area) pairs, joined wherever points coincide."""
    points = np.concatenate([part.reshape(-1, 3) for part, _ in [*plates, *rods]])
    _, first, index = np.unique(points.round(6) + 0.0, axis=0, return_index=True, return_inverse=True)
    index = index.ravel()
    thickness = np.array([value for part, value in plates for _ in part], dtype=float)
    area = np.array([value for part, value in rods for _ in part], dtype=float)
    shells, ends = np.split(index, [4 * len(thickness)])
    return ShellModel(points[first], shells.reshape(-1, 4), thickness, ends.reshape(-1, 2), area, **material)


def node_at(model, *point):
    (node,) = np.flatnonzero(np.linalg.norm(model.nodes - point, axis=1) < 1e-6)
    return node


def force_cases(*forces):
    return Loads(np.array(forces), np.zeros_like(forces))


def double_bottom(bays=2, girders=2):
    """A stiffened box with floors, T-junctions, rods, triangles and warped quads, and a hold model's supports."""
    stations = np.arange(3 * bays + 1) * 800.0
    strips = 3 * girders
    breadth, depth, web = 800.0 * strips, 1800.0, 300.0
    levels = [0.0, web, depth / 2, depth - web, depth]
    bottom = sweep(stations, (0, 0), (breadth, 0), strips)
    plates = [
        (bottom[2:], 18.0),
        (split(bottom[:2]), 18.0),
        (sweep(stations, (0, depth), (breadth, depth), strips), 22.0),
    ]
    rods = []
    for strip in range(strips + 1):
        y = 800.0 * strip
        if strip % 3 == 0:
            plates.append((grid(np.array([[(x, y, z) for z in levels] for x in stations])), 14.0))
            continue
        for foot, head in ((0.0, web), (depth, depth - web)):
            webs = sweep(stations, (y, foot), (y, head))
            plates.append((webs, 11.0))
            rods.append((webs[:, [3, 2]], 1500.0 + 10 * strip + foot / 7))
    for x in stations[::3]:
        plates.append((grid(np.array([[(x, 800.0 * strip, z) for z in levels] for strip in range(strips + 1)])), 13.0))
    model = assemble(plates, rods)
    model.nodes[node_at(model, 800, 2400, depth / 2), 1] += 40

    x, y, _ = model.nodes.T
    fixed = np.zeros(model.nodes.shape, dtype=bool)
    fixed[(x == 0) | (x == stations[-1]), 0] = True
    fixed[y == 0, 1] = True
    fixed[[node_at(model, end, breadth, depth) for end in stations[[0, -1]]], 2] = True
    return model, fixed
