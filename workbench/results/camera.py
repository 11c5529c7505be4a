"""Points the camera of a document's 3D view. Positions are in m."""

from __future__ import annotations

import math
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from midship.arrays import Floats, unit
from midship.viewing.sight import OVERVIEW
from midship.workbench.results.scene import MM

_ROOM = 1.1


def view_3d(document: Any) -> Any:
    """The document's active 3D view, else any of them, else None."""
    window = FreeCADGui.getDocument(document.Name)
    views = window.mdiViewsOfType("Gui::View3DInventor")
    return window.ActiveView if hasattr(window.ActiveView, "getCameraNode") else next(iter(views), None)


def look_at(document: Any, centre: Floats, height: float, towards_eye: Floats, depth: float) -> None:
    """Show `height` around a point, from far enough to be outside of a model that is `depth` across."""
    if not (view := view_3d(document)):
        return
    camera = view.getCameraNode()
    if camera.isOfType(coin.SoOrthographicCamera.getClassTypeId()):
        camera.height, distance = height * MM, max(depth, height)
    else:
        distance = _ROOM * height / 2 / math.tan(camera.heightAngle.getValue() / 2)
    camera.position = ((centre + distance * towards_eye) * MM).tolist()
    camera.pointAt(coin.SbVec3f(*(centre * MM).tolist()), coin.SbVec3f(0, 0, 1))
    camera.focalDistance = distance * MM


def fit(document: Any, points: Floats, legend_width: int) -> None:
    """Show all of some points from the open side, clear of a legend whose width is in pixels."""
    if not (view := view_3d(document)):
        return
    right = unit(np.cross((0, 0, 1), OVERVIEW))
    axes = np.array([right, np.cross(OVERVIEW, right), OVERVIEW])
    seen = points @ axes.T
    (across, up, depth), middle = np.ptp(seen, axis=0), (seen.min(axis=0) + seen.max(axis=0)) / 2
    width, height = (max(each, 1) for each in view.getSize())
    legend = min(0.8 * legend_width, width / 3)
    per_pixel = _ROOM * max(across / (width - legend), up / height)
    middle[0] -= per_pixel * legend / 2
    look_at(document, middle @ axes, per_pixel * min(width, height), OVERVIEW, depth)
