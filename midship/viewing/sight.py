"""Finds a way to look at an element that lies inside the structure."""

from __future__ import annotations

from itertools import product

import numpy as np

from midship.arrays import Floats, Ints, unit
from midship.viewing.saved import SavedModel

OVERVIEW = unit(np.array([0.62, -1.0, 0.62]))  # towards the eye: into the open side of a half model
ALONG_THE_SHIP = unit(np.array([1.0, -0.62, 0.36]))  # for what is drawn on sections

_OBLIQUE = ((1, 1.3, 0.8), (0.5, 0.6, 1.5), (1.5, 0.6, 0.45), (0.3, 1.5, 0.35))
_DIRECTIONS = unit(
    np.array([np.multiply(direction, signs) for signs in product((1, -1), (-1, 1), (1, -1)) for direction in _OBLIQUE])
)
_FROM_BELOW = 1.5  # hidden groups that a view from above is worth
_EDGE_ON = 0.4  # cosine of the angle from the normal


def clear_view(model: SavedModel, element: int) -> tuple[Floats, frozenset[str]]:
    """The direction towards the eye, and the other member groups that have to be hidden, as few as can be."""
    corners = model.nodes[model.shells].astype(float)
    centre = model.nodes[model.nodes_of(element)].mean(axis=0)
    directions = np.vstack([OVERVIEW, _DIRECTIONS])
    if element < len(corners):
        first, second, third, fourth = corners[element]
        directions = directions[np.abs(directions @ unit(np.cross(third - first, fourth - second))) > _EDGE_ON]
    corners -= centre
    middles = corners.mean(axis=1)
    reach = np.linalg.norm(corners - middles[:, None], axis=-1).max(axis=1)
    own, options = model.part_of(element).group, []
    for direction in directions:
        near = np.flatnonzero(np.linalg.norm(np.cross(middles, direction), axis=1) <= reach)
        groups = [model.part_of(other).group for other in near[_crossed(corners[near], direction)] if other != element]
        options.append(
            (
                groups.count(own),
                len(set(groups)) + _FROM_BELOW * (direction[2] < 0),
                direction,
                frozenset(groups) - {own},
            )
        )
        if not groups and direction[2] > 0:
            break
    return min(options, key=lambda option: option[:2])[2:]


def _crossed(corners: Floats, direction: Floats) -> Ints:
    """Which convex faces (faces, 4, 3) a ray from the origin passes through."""
    turns = np.cross(corners, np.roll(corners, -1, axis=1)) @ direction
    normals = unit(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
    ahead = (normals * corners.mean(axis=1)).sum(axis=1) * (normals @ direction) > 1e-6
    return np.flatnonzero(((turns >= 0).all(axis=1) | (turns <= 0).all(axis=1)) & ahead)
