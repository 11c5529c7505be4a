"""A vertically corrugated bulkhead, with one element across each flange and web (SDA 2.15)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.section.volumes import BulkheadShape
from midship.ship.scantlings import Plate
from midship.structure.builder import Builder, vector
from midship.structure.layout import Layout
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, Space

ON_SHELF = -1
LEANING_SHARE = 0.35  # of the span, over which a corner leans to meet a node of the sloping plating


@dataclass(frozen=True, eq=False)
class Landing:
    """How one end of the corrugation meets its shelf and then the sloping plating, out to the side."""

    path: list[int]  # places in the hold's outline, from the shelf's edge to the side
    steps: list[int]  # for each corner of the corrugation, its node in `path`, or ON_SHELF
    faces: list[int]  # for each corner; a flange runs from each even corner to the next
    points: Floats  # (y, z) of each corner
    shelf: Floats  # (y, z) of the nodes along either edge of the shelf


def landings(shape: BulkheadShape) -> tuple[Landing, Landing]:
    """The lower and upper ends."""
    side_low, side_high = shape.section.hold_side
    ys = shape.corners

    def landing(path: list[int]) -> Landing:
        nodes = shape.outline[path]
        steps = _snap(ys, nodes[:, 0])
        points = np.array(
            [(y, nodes[0, 1]) if step == ON_SHELF else nodes[step] for y, step in zip(ys, steps, strict=True)]
        )
        shelf = np.vstack([np.unique(points[np.array(steps) == ON_SHELF], axis=0), nodes[0]])
        return Landing(path, steps, shape.faces, points, shelf)

    return (
        landing(list(range(shape.lower, max(side_low, shape.lower) + 1))),
        landing(list(range(shape.upper, min(side_high, shape.upper) - 1, -1))),
    )


def _snap(ys: Floats, nodes: Floats) -> list[int]:
    """Give each corner beyond the shelf a node, with the least squared movement, so that no web passes over a node."""
    states = np.arange(ON_SHELF, len(nodes))
    advance = states[None, :] - states[:, None]
    on_shelf = (states == ON_SHELF)[:, None]
    web_cost = np.where((advance == 0) | (advance == 1), 0.0, np.inf)
    flange_cost = np.where(advance < 0, np.inf, np.where((advance == 0) & ~on_shelf, 100.0, 0.0))
    cost, choices = np.where(states == ON_SHELF, 0.0, np.inf), []
    for index, y in enumerate(ys[1:], start=1):
        moved = np.concatenate([[0.0 if y < nodes[0] - 0.2 else np.inf], (nodes - y) ** 2])
        moved[-1] += 10.0 * (index < len(ys) - 1)
        total = cost[:, None] + (flange_cost if index % 2 else web_cost)
        choices.append(total.argmin(axis=0))
        cost = total.min(axis=0) + moved
    path = [len(states) - 1]
    for choice in reversed(choices):
        path.append(int(choice[path[-1]]))
    return [int(states[state]) for state in reversed(path)]


def bulkhead_part(layout: Layout, bulkhead: int, role: Role, plate: Plate, piece: str = "") -> MemberPiece:
    """A plate of a bulkhead or its stools, named for its role unless `piece` is given."""
    deep_tank = any(layout.hold_in(hold_index).kind == "ballast" for hold_index in (bulkhead, bulkhead + 1))
    owner = layout.shape(bulkhead).bulkhead.name
    group = Group.DEEP_TANK if deep_tank else Group.WATERTIGHT
    form = Form.CORRUGATION if role is Role.CORRUGATION else Form.PLATE
    name = f"{owner}: {piece or role.value}"
    return MemberPiece(name, group, form, plate.thickness, plate.yield_stress, role=role, owner=owner)


def add_corrugation(builder: Builder, layout: Layout, bulkhead: int) -> None:
    shape = layout.shape(bulkhead)
    given = shape.bulkhead.corrugation
    lower, upper = landings(shape)
    ys = shape.corners
    span = float(shape.levels[2] - shape.levels[1])
    rows = max(6, round(span * 1000 / given.flange))

    up = np.linspace(0, 1, rows + 1)[:, None]
    true_lines = [
        np.column_stack([np.full(rows + 1, y), np.linspace(low[1], high[1], rows + 1)])
        for y, low, high in zip(ys, lower.points, upper.points, strict=True)
    ]
    lines = [
        line
        + (low - line[0]) * (1 - up / LEANING_SHARE).clip(0)
        + (high - line[-1]) * (1 - (1 - up) / LEANING_SHARE).clip(0)
        for line, low, high in zip(true_lines[:-1], lower.points, upper.points, strict=False)
    ]
    lines.append(shape.outline[lower.path[-1] : upper.path[-1] + 1])
    lines = [layout.on_face(bulkhead, face, line) for face, line in zip(lower.faces, lines, strict=True)]

    def end_edge(landing: Landing, index: int, first: Floats, second: Floats) -> Floats:
        passed = shape.outline[landing.path[landing.steps[index] + 1 : max(landing.steps[index + 1], 0)]]
        inner = layout.on_face(bulkhead, landing.faces[index], passed)
        return first[None] if np.allclose(first, second, rtol=0) else np.vstack([first, inner, second])

    rest = bulkhead_part(layout, bulkhead, Role.CORRUGATION, given)
    lowest = (
        bulkhead_part(layout, bulkhead, Role.CORRUGATION, given.lower, "corrugation, lower part")
        if given.lower
        else rest
    )
    for index, (first, second) in enumerate(pairwise(lines)):
        across = np.array([second[0, 0] - first[0, 0], ys[index + 1] - ys[index], 0])
        shell_property = ShellProperty(
            rest,
            vector(across),
            vector((across[1], -across[0], 0)),
            front=Space("hold", bulkhead + 1),
            back=Space("hold", bulkhead),
            cut=builder.new_cut(),
            panel_width=float(np.linalg.norm(across)) * (2 if index == 0 else 1),
            panel_length=span,
        )
        low_property = replace(shell_property, part=lowest)
        seam = [
            int(np.clip(int((len(line) - 1) * given.lower_share + 0.1), 1, len(line) - 2)) for line in (first, second)
        ]
        builder.strip(end_edge(lower, index, first[0], second[0]), np.array([first[1], second[1]]), low_property)
        builder.strip(first[1 : seam[0] + 1], second[1 : seam[1] + 1], low_property)
        builder.strip(first[seam[0] : -1], second[seam[1] : -1], shell_property)
        builder.strip(end_edge(upper, index, first[-1], second[-1]), np.array([first[-2], second[-2]]), shell_property)
