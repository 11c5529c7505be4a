"""A ship's hull from the triangles of a CAD solid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from midship.design import prepare
from midship.errors import InputError
from midship.hydrostatics import offsets_from_mesh
from midship.hydrostatics.hull_form import hull_of, hull_warnings
from midship.ship.model import Ship
from midship.ship.schema import AUTO
from midship.viewing.linked_files import unspelt

_BASE = 0.02  # of the depth
_ADVICE = "x runs forward from the aft end of the rule length, y to port of the centreline, and z up from the base."


def with_hull(ship: Ship, vertices: ArrayLike, facets: ArrayLike) -> tuple[Ship, list[str]]:
    """The ship with these offsets in place of any others, and what is doubtful about them. `vertices` are in m."""
    points = np.asarray(vertices, dtype=float)
    if points.size and (fault := _misplaced(ship, points.min(axis=0), points.max(axis=0))):
        raise InputError(f"The solid cannot be this ship's hull: {fault}")
    hull = offsets_from_mesh(points, facets)
    changed = replace(ship, loading=replace(unspelt(ship.loading, "offsets"), hull=hull, offsets="", lcb=AUTO))
    design = prepare(changed)
    return changed, hull_warnings(hull_of(design)[0], design.ship)


def _misplaced(ship: Ship, low: np.ndarray, high: np.ndarray) -> str:
    main, size = ship.particulars, high - low
    if not 0.8 < size.max() / main.length < 1.25:
        in_metres = " Its metres seem to have been read as millimetres." * bool(800 < main.length / size.max() < 1250)
        return f"it is {size.max():.4g} m long, and the rule length is {main.length:g} m.{in_metres} Scale it."
    if size.argmax():
        return f"its length lies along {'xyz'[size.argmax()]}. Turn it so that {_ADVICE}"
    if max(abs(low[0]), abs(high[0] - main.length)) > 0.1 * main.length:
        return f"it runs from x = {low[0]:.4g} to {high[0]:.4g} m. Move it so that {_ADVICE}"
    if abs(low[2]) > _BASE * main.depth:
        return f"its bottom is at z = {low[2]:.4g} m. Move it so that {_ADVICE}"
    off_centre = min(abs(low[1] + high[1]) / 2, abs(low[1]), abs(high[1]))
    if off_centre > 0.01 * main.breadth or abs(2 * max(-low[1], high[1]) / main.breadth - 1) > 0.08:
        return (
            f"it reaches from y = {low[1]:.4g} to {high[1]:.4g} m, and the breadth is {main.breadth:g} m. "
            "The whole hull, or one side of it, must have its centreline at y = 0."
        )
    return ""
