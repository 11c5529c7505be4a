"""The boundary conditions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.report.figures import svg
from midship.report.markup import Content, Markup, figure, paragraph, table
from midship.report.wording import number
from midship.rules.lr_sda_2004.holds.model import HoldModel
from midship.rules.lr_sda_2004.holds.part import HoldsResult

_SUPPORT, _FORCE = "#b4530a", "#1f6fb2"


def write(holds: HoldsResult) -> Iterator[Content]:
    models = [result.model for result in holds.models]
    yield figure(_sketch(models[0]), f"Supports of the model of {models[0].name}, seen from starboard.")
    sideways = (
        ("Centreline plane", "δy = 0 (symmetry)", "δy = 0 (symmetry)")
        if models[0].mesh.half_breadth
        else ("One node of the keel", "δy = 0, which carries no load", "δy = 0, which carries no load")
    )
    conditions = (
        sideways,
        ("Aft end, plane B", "δx = 0 (symmetry)", "δx = 0 (symmetry)"),
        ("Fore end, plane A", "δx = 0 (symmetry)", "stays plane; carries the moment Mt and no axial force"),
        ("Points E", "δz = 0", "δz = 0 at one; the others carry no load"),
        ("Lines C", "vertical forces that bring the reactions at E to zero", "no load"),
    )
    yield table(("Place", "Local loads (SDA 3.2, 3.3)", "Hull girder bending (SDA 3.4)"), conditions)
    yield paragraph(
        "Each condition is set on the displacements of the nodes. The force on a Line C is shared among its nodes by "
        "the area of the side plating. Hull girder bending is solved on the same supports, by shifting and turning "
        "plane A and letting Points E settle, which gives the state that SDA 3.4 asks for."
    )
    yield table(("Model", "Points E at x, y, z (m)", ">Nodes on Lines C", ">Nodes in plane A"), map(_row, models))


def _row(model: HoldModel) -> tuple[str, ...]:
    supports = model.supports
    points = model.mesh.nodes[supports.points_e] + (model.layouts[0].offset, 0, 0)
    places = "; ".join(",\u00a0".join(number(coordinate, 2) for coordinate in point) for point in points)
    return model.name, places, number(np.count_nonzero(supports.lines_c)), number(len(supports.plane_a))


def _sketch(model: HoldModel) -> Markup:
    layout, nodes, supports = model.layouts[0], model.mesh.nodes[:, ::2], model.supports
    floor, deck = layout.shapes[0].levels[[0, -1]]
    frame = svg.Frame(330, 340, (1200 / layout.length, 290 / deck))
    left, top = frame((0, deck))
    right, bottom = frame((layout.length, 0))
    content: list[Content] = [
        svg.box(left, top, right - left, bottom - top, "#f3f5f7", stroke=svg.INK, stroke_width=2),
        svg.line(frame([(0, floor), (layout.length, floor)])),
    ]
    for x, name, side in ((left, "plane B", -1), (right, "plane A", 1)):
        content += [
            svg.circle((x + 11 * side, y), 10, fill="none", stroke=_SUPPORT, stroke_width=2)
            for y in np.linspace(top + 15, bottom - 15, 6)
        ]
        content.append(svg.line([(x + 22 * side, top), (x + 22 * side, bottom)], _SUPPORT, 4))
        content.append(svg.text((x + 40 * side, (top + bottom) / 2), name, "start" if side > 0 else "end"))
    for point, shares in zip(supports.points_e[:2], supports.lines_c[:2], strict=True):
        at, on_line = frame(nodes[point]), frame(nodes[shares > 0])
        content += [svg.circle(marker, 4.5, fill=_FORCE) for marker in on_line]
        content.append(svg.text((on_line[:, 0].max() + 16, on_line[:, 1].mean()), "Line C", fill=_FORCE))
        content.append(svg.area(at + np.array([(0, 0), (-15, -28), (15, -28)]), _SUPPORT))
        content.append(svg.text(at + np.array([24, -24]), "Point E", fill=_SUPPORT))
    ends = (0, *layout.bulkheads, layout.length)
    for hold_index, hold in enumerate(layout.holds):
        content.append(
            svg.text(
                frame(((ends[hold_index] + ends[hold_index + 1]) / 2, 0.25 * deck)), f"hold {hold.number}", "middle"
            )
        )
    return svg.drawing(svg.FULL, bottom + 15, "Boundary conditions", content)
