"""Deflected shapes and the greatest deflections."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats, Ints
from midship.report.figures import svg
from midship.report.figures.scales import LEGEND_HEIGHT, rising
from midship.report.figures.solid_plots import solid
from midship.report.markup import Content, Markup, figure, grid, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, number
from midship.rules.lr_sda_2004.holds.chapters.plots import has_role
from midship.rules.lr_sda_2004.holds.model import CaseResult, ModelResult
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.structure.mesh import MM
from midship.structure.parts import Form

_DRAWN_SHARE = 0.08  # of the ship's depth, for the greatest displacement


def write(holds: HoldsResult) -> Iterator[Content]:
    yield paragraph(
        "Displacements are in mm. Those of the local loads are measured from Points E, and include the bending of "
        "the model under these loads. The shapes are magnified, and drawn without stiffeners, for the cases that "
        "move the bottom furthest and have the greatest Mt."
    )
    for result in holds.models:
        on_base = result.model.mesh.nodes[:, 2] < 0.1
        local = max(result.cases, key=lambda case_result: np.abs(case_result.displacements[on_base, 2]).max())
        bent = max(result.cases, key=lambda case_result: abs(case_result.corrected_moment))
        yield heading(f"Deflections of {result.model.name}")
        shapes = [_shape(result, local.displacements, f"Local loads of {local.case.label}")]
        if bent.corrected_moment:
            shapes.append(
                _shape(result, bent.corrected_moment * _levelled(result), f"Hull girder Mt of {bent.case.label}")
            )
        yield grid(2, shapes)
        yield _sections(result)
        yield _table(result)


def _levelled(result: ModelResult) -> Floats:
    """The displacements under a unit hull girder moment, turned and shifted so that the model's ends are level."""
    nodes, bending = result.model.mesh.nodes, result.unit_bending
    x, z = nodes[:, 0], nodes[:, 2]
    aft, fore = (bending[np.isclose(x, end), 2].mean() for end in (0, x.max()))
    slope = (fore - aft) / x.max()
    turned = bending - np.column_stack([-slope * z, 0 * x, aft + slope * x])
    return np.asarray(turned - (turned[:, 0].mean(), 0, 0))


def _magnification(result: ModelResult, peak: float) -> float:
    return svg.round_step(_DRAWN_SHARE * MM * result.model.layouts[0].ship.particulars.depth / max(peak, 1e-6), 1)


def _shape(result: ModelResult, displacements: Floats, title: str) -> Markup:
    mesh = result.model.mesh
    sizes = np.linalg.norm(displacements, axis=1)
    factor, scale = _magnification(result, sizes.max()), rising(sizes.max())
    plating = mesh.is_plating
    bands = scale.bands(sizes[mesh.model.shells].mean(axis=1))
    picture, height = solid(
        mesh, mesh.nodes + factor * displacements / MM, plating, bands, scale.colours, (svg.HALF, 500)
    )
    drawing = svg.drawing(svg.HALF, height + LEGEND_HEIGHT, title, picture, scale.legend(40, height, svg.HALF - 80))
    return figure(drawing, tag("b", title), f", × {number(factor)}")


def _sections(result: ModelResult) -> Markup:
    """The section at mid-hold in the cases that move the double bottom and the side furthest, each way."""
    mesh, layout = result.model.mesh, result.model.layouts[0]
    section, frames = layout.section, layout.spans[1].frames
    x = frames[np.abs(frames - sum(layout.bulkheads) / 2).argmin()]
    near = np.flatnonzero(np.abs(mesh.nodes[:, 0] - x) < 1e-3)
    node = near[np.linalg.norm(mesh.nodes[near, None, 1:] - section.nodes, axis=-1).argmin(axis=0)]
    ends = node[[(segment.start, segment.end, segment.end, segment.start) for segment in section.segments]]
    moved = np.array([case_result.displacements[ends][..., 1:] for case_result in result.cases])
    inward, upward = moved.mean(axis=(1, 2)).T
    chosen = dict.fromkeys(
        int(extreme) for extreme in (upward.argmin(), upward.argmax(), inward.argmin(), inward.argmax())
    )
    factor = _magnification(result, np.abs(moved).max())
    breadth, depth = section.nodes.max(axis=0)
    scale = min(340 / breadth, 300 / depth)
    content: list[Content] = []
    for index, case in enumerate(chosen):
        frame = svg.Frame(20 + index * svg.FULL / 4, 65 + scale * depth, (scale, scale))
        content += [
            svg.text((frame.left, 22), result.cases[case].case.label),
            svg.shapes(svg.outlines(frame(mesh.nodes[ends][..., 1:])), stroke="#bbb", stroke_width=2),
            svg.shapes(
                svg.outlines(frame(mesh.nodes[ends][..., 1:] + factor * moved[case] / MM)),
                stroke="#1f6fb2",
                stroke_width=3,
                stroke_linejoin="round",
            ),
        ]
    drawing = svg.drawing(svg.FULL, 65 + 1.14 * scale * depth, "Deflected sections", content)
    return figure(drawing, tag("b", "Port side at mid-hold under local loads"), f", × {number(factor)}")


def _table(result: ModelResult) -> Iterator[Markup]:
    mesh, layout = result.model.mesh, result.model.layouts[0]
    role, x = has_role(result.model), mesh.centres[:, 0]
    in_middle = (x > layout.bulkheads[0]) & (x < layout.bulkheads[1])
    corrugated = mesh.of_part(lambda part: part.form is Form.CORRUGATION)
    chosen = (role("inner bottom") & in_middle, role("side") & in_middle, role("deck") & in_middle, corrugated)
    bottom, side, deck, bulkheads = (np.unique(mesh.model.shells[mask[: len(mesh.shell_property)]]) for mask in chosen)
    sag = _levelled(result)[bottom, 2].max()
    outward = np.sign(mesh.nodes)
    outward[:, [0, 2]] = 1

    def row(case_result: CaseResult) -> tuple[str, ...]:
        def greatest(nodes: Ints, axis: int) -> str:
            values = case_result.displacements[nodes, axis] * outward[nodes, axis]
            return number(values[np.abs(values).argmax()], 1)

        anywhere = number(np.linalg.norm(case_result.displacements, axis=1).max(), 1)
        girder = number(sag * case_result.corrected_moment, 1) if case_result.corrected_moment else NOTHING
        return (
            case_result.case.label,
            greatest(bottom, 2),
            greatest(side, 1),
            greatest(deck, 2),
            greatest(bulkheads, 0),
            anywhere,
            girder,
        )

    headings = ("Case", ">Inner bottom δz", ">Side δy", ">Deck δz", ">Corrugation δx", ">Anywhere", ">Hull girder δz")
    yield table(headings, map(row, result.cases), f"deflections-{result.model.hold}")
    yield note(
        "The greatest in the middle hold, in mm: upward, outboard and forward are positive. The last column is that of "
        "Mt alone, from the line through the model’s ends."
    )
