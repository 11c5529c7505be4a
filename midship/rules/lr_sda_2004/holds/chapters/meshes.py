"""Each model's mesh, its check, and its thicknesses."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.report.figures import svg
from midship.report.figures.scales import distinct
from midship.report.figures.solid_plots import solid
from midship.report.markup import Content, Markup, figure, grid, heading, note, table, tag
from midship.report.wording import number
from midship.rules.lr_sda_2004.holds.chapters.plots import FlatPlot, sheets
from midship.rules.lr_sda_2004.holds.model import HoldModel
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.structure.parts import Group

_FAMILIES = (
    ("longitudinal plating", "#c9d9e8", (Group.DECK, Group.BOTTOM, Group.OTHER_LONGITUDINAL)),
    ("girders", "#a9d3b0", (Group.GIRDER,)),
    ("bulkheads and stools", "#f0d9a0", (Group.DEEP_TANK, Group.WATERTIGHT)),
    ("cross deck", "#d5c5e3", (Group.CROSS_DECK,)),
    ("stiffeners", "#98a3ad", (Group.STIFFENER,)),
    ("floors, webs and frames", "#eab99b", tuple(Group)),
)


def write(holds: HoldsResult) -> Iterator[Content]:
    models = [result.model for result in holds.models]
    yield table(("Mesh", *(f">{model.name.capitalize()}" for model in models)), _figures(models), "mesh-figures")
    yield note(
        "The last rows count the elements that each test of the mesh finds. A fault stops the assessment; "
        "a warning marks elements whose stress is less accurate."
    )
    for model in models:
        yield heading(f"Model of {model.name}")
        yield figure(_mesh(model), "The mesh of the port half, seen from starboard with the bow to the right.")
        yield grid(2, _thicknesses(model))


def _figures(models: list[HoldModel]) -> list[tuple[str, ...]]:
    def column(model: HoldModel) -> dict[str, str]:
        mesh, layout = model.mesh, model.layouts[0]
        figures = {
            "Holds, from aft": ", ".join(hold.name for hold in layout.holds),
            "Extent in x (m)": f"{number(layout.offset, 2)} to {number(layout.offset + mesh.length, 2)}",
            "Breadth": "half" if mesh.half_breadth else "full",
            "Nodes": number(len(mesh.nodes)),
            "Shell elements": number(len(mesh.shell_property)),
            "Triangles among them": f"{number(int(mesh.is_triangle.sum()))} ({100 * mesh.is_triangle.mean():.1f} %)",
            "Rods": number(len(mesh.model.rods)),
            "Typical plate element (m)": f"{number(layout.frame_spacing, 2)} × {number(layout.section.size, 2)}",
            "Steel, whole breadth (t/m)": number(model.steel_per_metre, 1),
        }
        return figures | {
            f"{'Fault' if finding.fatal else 'Warning'}: {finding.what}": number(len(finding.elements))
            for finding in model.findings
        }

    columns = [column(model) for model in models]
    return [(name, *(measures[name] for measures in columns)) for name in columns[0]]


def _mesh(model: HoldModel) -> Markup:
    mesh = model.mesh
    family = mesh.of_property(
        lambda shell_property: [shell_property.part.group in groups for _, _, groups in _FAMILIES].index(True)
    )
    colours = [colour for _, colour, _ in _FAMILIES]
    picture, height = solid(mesh, mesh.nodes, np.ones(len(family), dtype=bool), family, colours, (1500, 760))
    key = (
        (svg.box(1510, 60 + 40 * row, 40, 24, colour), svg.text((1562, 79 + 40 * row), name))
        for row, (name, colour, _) in enumerate(_FAMILIES)
    )
    return svg.drawing(svg.FULL, height, f"Mesh of {model.name}", picture, key)


def _thicknesses(model: HoldModel) -> Iterator[Markup]:
    mesh = model.mesh
    thickness = mesh.of_part(lambda part: part.thickness)
    thickness[len(mesh.shell_property) :] = np.nan
    for sheet in sheets(model):
        if sheet.is_plating:
            plot = FlatPlot(model, sheet, np.zeros(len(thickness), dtype=bool))
            title = f"{sheet.title}: thickness (mm)"
            yield figure(
                plot.draw(title, thickness, distinct(thickness[plot.elements]), -thickness, {}), tag("b", title)
            )
