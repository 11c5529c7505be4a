"""A load case as lines and surfaces in 3D, made from the section without a mesh. Positions are in m, in ship axes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from midship.arrays import Floats
from midship.physics import pressure_below
from midship.rules.iacs_ur.pressures import sea_pressure, wave_height
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill, surface_factor
from midship.rules.lr_sda_2004.holds.supports import line_c_and_point_e
from midship.section.half import OUTSIDE
from midship.structure.layout import Layout, in_plane
from midship.structure.parts import SEA, Space

LAYERS = ("structure", "sea", "cargo", "liquid", "held", "balanced")
_LONGEST_ARROW = 0.17  # of the breadth
_STRIPS = 32  # across half of a hold


@dataclass
class Layer:
    lines: list[Floats] = field(default_factory=list)  # each (lines, 2, 3)
    faces: list[Floats] = field(default_factory=list)  # each (faces, 4, 3)
    points: list[Floats] = field(default_factory=list)  # each (points, 3)
    peak: float = 0.0  # the greatest pressure drawn, in kN/m²


def case_picture(layouts: tuple[Layout, ...], case: LoadCase) -> dict[str, Layer]:
    """`held` is what the supports hold, and `balanced` the Lines C that take the unbalanced vertical force."""
    layers = {name: Layer() for name in LAYERS}
    diagrams = [(layout, list(_pressures(layout, case))) for layout in layouts]
    greatest = max(float(pressure.max()) for _, found in diagrams for *_, pressure in found)
    per_pressure = _LONGEST_ARROW * layouts[0].ship.particulars.breadth / greatest
    for (layout, found), side in zip(diagrams, (1, -1), strict=False):
        half = {name: Layer() for name in LAYERS}
        _add_structure(half["structure"], layout)
        _add_supports(half["held"], half["balanced"], layout)
        _add_waterline(half["sea"], layout, case)
        for hold_index, fill in enumerate(case.holds):
            if fill:
                surface = _surface(layout, hold_index, fill)
                half[_layer_of(fill)].faces.append(surface)
                half[_layer_of(fill)].lines += [surface[:, :2], surface[:, 2:]]
        for name, ends, normals, pressure in found:
            _add_arrows(half[name], ends, normals, pressure * per_pressure)
            layers[name].peak = max(layers[name].peak, float(pressure.max()))
        for name, layer in half.items():
            for kind in ("lines", "faces", "points"):
                placed = (shape * (1, side, 1) + (layout.offset, 0, 0) for shape in getattr(layer, kind))
                getattr(layers[name], kind).extend(placed)
    return layers


def _layer_of(fill: Fill) -> str:
    return "cargo" if isinstance(fill, CargoFill) else "liquid"


def _swept(pieces: Floats, start: float, end: float) -> Floats:
    """The faces that pieces of the section sweep from one x to another."""
    return np.concatenate([in_plane(start, pieces), in_plane(end, pieces[:, ::-1])], axis=1)


def _joined(points: Floats) -> Floats:
    return np.stack([points[:-1], points[1:]], axis=1)


def _add_structure(layer: Layer, layout: Layout) -> None:
    plating, section = layout.section.lines, layout.section
    stations = (*layout.bulkheads, sum(layout.bulkheads) / 2)
    corners = section.plating.graph.nodes
    layer.lines += [in_plane(x, plating) for x in stations]
    layer.lines.append(np.stack([in_plane(0, corners), in_plane(layout.length, corners)], axis=1))
    outline = _joined(section.hold_outline)
    to_centreline = np.concatenate([outline, outline[:, ::-1] * (0, 1)], axis=1)
    layer.faces += [*(in_plane(x, to_centreline) for x in layout.bulkheads), _swept(outline, 0, layout.length)]


def _add_supports(held: Layer, balanced: Layer, layout: Layout) -> None:
    """Both ends, Points E and Lines C (SDA 3.2 to 3.4)."""
    plating = layout.section.lines
    held.lines += [in_plane(x, plating) for x in (0, layout.length)]
    for bulkhead in range(2):
        line_c, point_e = line_c_and_point_e(layout, bulkhead)
        balanced.lines += list(line_c)
        held.points.append(point_e[None])


def _add_waterline(layer: Layer, layout: Layout, case: LoadCase) -> None:
    """The still water outside the shell, and a line on the shell at the crest or trough."""
    main = layout.ship.particulars
    side = main.breadth / 2
    water = _swept(np.array([[(side, case.draught), (1.45 * side, case.draught)]]), 0, layout.length)
    layer.faces.append(water)
    wave = {"crest": 1, "trough": -1, None: 0}[case.wave] * wave_height(main.length)
    for level in {case.draught, case.draught + wave}:
        layer.lines.append(np.array([[(0, side, level), (layout.length, side, level)]]))


def _surface(layout: Layout, hold_index: int, fill: Fill) -> Floats:
    """The top of a hold's contents, where they do not reach the plating above them."""
    section, (hatch_side, deck) = layout.section, layout.section.hatch_side
    outline = section.hold_outline
    floor, roof = outline[: section.hold_side[0] + 1], outline[section.hold_side[1] :]
    y = np.union1d(np.linspace(0, outline[:, 0].max(), _STRIPS + 1), [hatch_side])
    z = np.minimum(fill.surface(y), layout.hold_shape(hold_index).top)
    pieces = _joined(np.column_stack([y, z]))
    across, up = pieces.mean(axis=1).T
    roof = roof[np.lexsort((-roof[:, 1], roof[:, 0].round(3)))]
    free = (up > np.interp(across, *floor.T)) & ((across < hatch_side) | (up < np.interp(across, *roof.T)))
    start, end = (0, *layout.bulkheads, layout.length)[hold_index : hold_index + 2]
    hatch = np.clip(layout.spans[hold_index].hatch, 0, layout.length)
    return np.concatenate([_swept(pieces[free & (up <= deck)], start, end), _swept(pieces[free & (up > deck)], *hatch)])


def _pressures(layout: Layout, case: LoadCase) -> Iterator[tuple[str, Floats, Floats, Floats]]:
    """At the middle of each hold, for the sea and each fill: the layer, the plating, its normals and the pressure."""
    section, plating = layout.section, layout.section.lines
    left = np.array([section.left_normal(segment) for segment in section.segments])
    cells = np.array([section.sides(segment) for segment in section.segments])
    cells[[section.on_centreline(segment) for segment in section.segments]] = OUTSIDE
    fills = {fill.space: fill for fill in (*case.holds, *case.tanks) if fill}
    for hold_index, x in enumerate((0, sum(layout.bulkheads) / 2, layout.length)):
        for space in (SEA, *fills):
            wet = _sides_in(layout, cells, hold_index, space)
            pieces = np.flatnonzero(wet[:, 0] != wet[:, 1])
            if not len(pieces):
                continue
            normals = left[pieces] * np.where(wet[pieces, :1], 1, -1)
            (y, z), fill = np.moveaxis(plating[pieces], -1, 0), fills.get(space)
            if fill is None:
                pressure = sea_pressure(z, case.draught, case.wave, layout.ship.particulars.length)
            else:
                pressure = pressure_below(fill.surface(y), z, fill.density)
            if isinstance(fill, CargoFill):
                pressure = pressure * surface_factor(normals[:, 1], fill.lateral)[:, None]
            yield _layer_of(fill) if fill else "sea", in_plane(x, plating[pieces]), in_plane(0, normals), pressure


def _sides_in(layout: Layout, cells: np.ndarray, hold_index: int, space: Space) -> np.ndarray:
    return np.isin(cells, [cell for cell in np.unique(cells).tolist() if layout.space(cell, hold_index) == space])


def _add_arrows(layer: Layer, ends: Floats, normals: Floats, lengths: Floats) -> None:
    """The pressure diagram on the wetted side of some plating, with an arrow onto each piece."""
    loaded = lengths.max(axis=1) > 0
    ends, normals, lengths = ends[loaded], normals[loaded], lengths[loaded]
    tails = ends + normals[:, None] * lengths[..., None]
    tip, tail, along = ends.mean(axis=1), tails.mean(axis=1), ends[:, 1] - ends[:, 0]
    head = np.minimum(0.35 * np.linalg.norm(along, axis=1), 0.5 * lengths.mean(axis=1))[:, None]
    barb = 0.4 * np.cross(normals, (1, 0, 0))
    for first, second in ((tail, tip), *((tip, tip + head * (normals + sign * barb)) for sign in (1, -1))):
        layer.lines.append(np.stack([first, second], axis=1))
    layer.lines.append(tails)
    layer.faces.append(np.concatenate([ends, tails[:, ::-1]], axis=1))
