"""The hull from a FreeCAD solid."""

from __future__ import annotations

from typing import Any

import numpy as np

from midship.errors import InputError
from midship.viewing.hull_solid import with_hull
from midship.workbench.common import MM, translate
from midship.workbench.model.document import set_ship, ship_of
from midship.workbench.model.tree import ship_above

_CHORD_ERROR = 2e-5  # of the solid's size: 5 mm on 250 m


def can_be_hull(obj: Any) -> bool:
    """Quick, as the toolbar keeps asking."""
    import Part

    return not (ship_above(obj) or Part.getShape(obj).isNull())


def hull_from_solid(ship_object: Any, solid: Any) -> list[str]:
    """Put the offsets of an object's solid or shell, where it stands, in the ship. Returns what is doubtful."""
    if not (can_be_hull(solid) and (shape := _placed_shape(solid)).Faces):
        raise InputError(translate("The hull must be a solid or a shell that is no part of the ship."))
    vertices, facets = shape.tessellate(_CHORD_ERROR * shape.BoundBox.DiagonalLength)
    ship, doubts = with_hull(ship_of(ship_object), np.array([tuple(vertex) for vertex in vertices]) / MM, facets)
    set_ship(ship_object, ship, translate("Hull from solid"))
    return doubts


def _placed_shape(obj: Any) -> Any:
    """Where it is seen: moved by the parts that hold it, too."""
    import Part

    shape = Part.getShape(obj)
    if holder := obj.getParentGeoFeatureGroup():
        shape = shape.transformed(holder.getGlobalPlacement().toMatrix())
    return shape
