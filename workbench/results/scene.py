"""A hold model as Coin nodes, with one colour for each element."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from pivy import coin

from midship.arrays import Bools, Floats, unit
from midship.viewing.colouring import Colouring
from midship.viewing.saved import SavedModel
from midship.workbench.common import MM

# Shading is part of the colours. Lamps would turn them further from the legend, and some plates black.
_SHADES = np.array([1.0, 0.93, 0.86, 0.79])
_EDGE_SHADE = 0.72
_PICK_RADIUS = 3  # pixels


def set_values(field: Any, values: np.ndarray) -> None:
    field.setNum(len(values))
    if len(values):
        field.setValues(0, len(values), values.tolist())


def node(kind: Any, *children: Any, **fields: object) -> Any:
    made = kind()
    for name, value in fields.items():
        setattr(made, name, value)
    for child in children:
        made.addChild(child)
    return made


def flat_colours() -> list[Any]:
    """Nodes after which colours are drawn as they are given, and FreeCAD's own selection passes through."""
    return [
        node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
        node(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR),
    ]


class Picked(NamedTuple):
    kind: str  # "Face", "Line" or "Point"
    number: int
    point: Floats  # m


def picked(size: tuple[int, int], pixel: tuple[int, int], radius: int, *nodes: Any) -> Picked | None:
    """The nearest thing at a pixel, which is counted from the view's lower left corner. The first node is a camera."""
    action, pickable = coin.SoRayPickAction(coin.SbViewportRegion(*size)), node(coin.SoSeparator, *nodes)
    action.setPoint(coin.SbVec2s(*pixel))
    action.setRadius(radius)
    action.apply(pickable)
    if (point := action.getPickedPoint()) is None:
        return None
    detail, place = point.getDetail(), np.array(point.getPoint().getValue()) / MM
    if detail.isOfType(coin.SoFaceDetail.getClassTypeId()):
        return Picked("Face", coin.cast(detail, "SoFaceDetail").getFaceIndex(), place)
    if detail.isOfType(coin.SoLineDetail.getClassTypeId()):
        return Picked("Line", coin.cast(detail, "SoLineDetail").getLineIndex(), place)
    return Picked("Point", coin.cast(detail, "SoPointDetail").getCoordinateIndex(), place)


class ModelScene:
    def __init__(self, model: SavedModel) -> None:
        self.model = model
        self.nodes: Floats = model.nodes
        corners = model.nodes[model.shells]
        normals = unit(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
        dimness = np.rint(normals**2 @ (3, 1.4, 0)).astype(int)
        self._shade = np.pad(dimness, (0, len(model.rods)))
        self._shown_shells = self._shown_rods = np.arange(0)
        self._points, self._faces, self._lines = coin.SoCoordinate3(), coin.SoIndexedFaceSet(), coin.SoIndexedLineSet()
        self._fill, self._edges = coin.SoBaseColor(), coin.SoBaseColor()
        self._mark_points, self._mark_outline = coin.SoCoordinate3(), coin.SoLineSet()
        self._marked: int | None = None

        def marker(colour: tuple[float, ...], width: float) -> list[Any]:
            return [node(coin.SoBaseColor, rgb=colour), node(coin.SoDrawStyle, lineWidth=width), self._mark_outline]

        self.root = node(
            coin.SoSeparator,
            *flat_colours(),
            self._points,
            node(coin.SoMaterialBinding, value=coin.SoMaterialBinding.PER_FACE_INDEXED),
            node(coin.SoSeparator, coin.SoPolygonOffset(), self._fill, self._faces),
            self._edges,
            node(coin.SoDrawStyle, style=coin.SoDrawStyle.LINES, lineWidth=1),
            self._faces,
            self._fill,
            node(coin.SoDrawStyle, lineWidth=2.5),
            self._lines,
            node(
                coin.SoAnnotation,
                node(coin.SoMaterialBinding, value=coin.SoMaterialBinding.OVERALL),
                self._mark_points,
                *marker((0, 0, 0), 7),
                *marker((1, 1, 1), 3),
            ),
        )
        self.move(model.nodes)

    def move(self, nodes: Floats) -> None:
        self.nodes = nodes
        set_values(self._points.point, nodes * MM)
        self.mark(self._marked)

    def show(self, shown: Bools) -> None:
        """Call `colour` afterwards."""
        count = len(self.model.shells)
        self._shown_shells, self._shown_rods = np.flatnonzero(shown[:count]), count + np.flatnonzero(shown[count:])
        for shape, connected in (
            (self._faces, self.model.shells[shown[:count]]),
            (self._lines, self.model.rods[shown[count:]]),
        ):
            set_values(shape.coordIndex, np.pad(connected, ((0, 0), (0, 1)), constant_values=-1).ravel())

    def colour(self, colouring: Colouring) -> None:
        palette = (np.array([band.colour for band in colouring.bands])[:, None] * _SHADES[:, None]).reshape(-1, 3)
        index = colouring.band * len(_SHADES) + self._shade
        set_values(self._fill.rgb, palette)
        set_values(self._edges.rgb, palette * _EDGE_SHADE)
        set_values(self._faces.materialIndex, index[self._shown_shells])
        set_values(self._lines.materialIndex, index[self._shown_rods])

    def mark(self, element: int | None) -> None:
        """Outline an element, on top of whatever is before it."""
        self._marked = element
        corners = np.empty((0, 3)) if element is None else self.nodes[self.model.nodes_of(element)] * MM
        outline = np.vstack([corners, corners[:1]])
        set_values(self._mark_points.point, outline)
        set_values(self._mark_outline.numVertices, np.array([] if element is None else [len(outline)]))

    def centre(self, element: int) -> Floats:
        return np.asarray(self.nodes[self.model.nodes_of(element)].mean(axis=0), float)

    def element_at(self, camera: Any, size: tuple[int, int], pixel: tuple[int, int]) -> tuple[int, int] | None:
        """The nearest element at a pixel, and its node that is nearest to there."""
        if not (found := picked(size, pixel, _PICK_RADIUS, camera, self._points, self._faces, self._lines)):
            return None
        element = int((self._shown_shells if found.kind == "Face" else self._shown_rods)[found.number])
        corners = self.model.nodes_of(element)
        return element, int(corners[np.linalg.norm(self.nodes[corners] - found.point, axis=1).argmin()])
