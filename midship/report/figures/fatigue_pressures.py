"""The wave-induced pressures round a section."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.sources import Source
from midship.loads.fatigue.spaces import sides
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Plot
from midship.report.markup import Content
from midship.report.wording import number
from midship.rules.fatigue.wave_cases import WaveCase
from midship.section.half import HOLD, OUTSIDE

_FULL_SCALE = 0.2  # of the breadth, for the largest pressure of all the sketches
_STEPS = np.linspace(0, 1, 3)[:, None]


def pressure_sketches(condition: Condition, hold: int, cases: list[WaveCase]) -> list[Plot]:
    """For each case, what it adds to the still-water pressure of the sea and of the hold's contents at mid-hold."""
    pieces = [list(_pieces(condition, hold, case)) for case in cases]
    largest = max(float(np.abs(pressure).max()) for case_pieces in pieces for _, _, pressure, _ in case_pieces)
    return [_sketch(condition, case, case_pieces, largest) for case, case_pieces in zip(cases, pieces, strict=True)]


def _pieces(condition: Condition, hold: int, case: WaveCase) -> Iterator[tuple[Floats, Floats, Floats, int]]:
    """Points (y, z) along each loaded segment, its normal into the space, the pressures, and which space it is."""
    ship = condition.design.ship
    x = ship.mid_hold(hold)
    sources: dict[int, Source | None] = {OUTSIDE: condition.sea, HOLD: condition.in_hold(hold)}
    for half, mirror in zip(sides(condition.design), ((1, 1), (-1, 1)), strict=True):
        for segment in half.segments:
            start, end = half.nodes[[segment.start, segment.end]] * mirror
            points = start + _STEPS * (end - start)
            for cell, way in zip(half.sides(segment), (1, -1), strict=True):
                if source := sources.get(cell):
                    normal = way * half.left_normal(segment) * mirror
                    at = np.column_stack([np.full(len(points), x), points]), np.array([0, *normal])
                    yield points, normal, source.pressure(case, *at) - source.pressure(None, *at), cell


def _sketch(
    condition: Condition, case: WaveCase, pieces: list[tuple[Floats, Floats, Floats, int]], most: float
) -> Plot:
    main = condition.design.ship.particulars
    margin = _FULL_SCALE * main.breadth
    scale = (svg.HALF - 20) / (main.breadth + 2 * margin)
    height = scale * (1.1 * main.depth + margin) + 50
    # Seen from aft, so port is on the left.
    frame = svg.Frame(svg.HALF / 2, height - 40, (-scale, scale), (0, -margin))
    waterline = [(way * (main.breadth / 2 + margin), condition.draught) for way in (1, -1)]
    content: list[Content] = [svg.line(frame(waterline), COLOURS[0], 1, stroke_dasharray="9 6")]
    for points, normal, pressure, _ in pieces:
        outline = np.vstack([points, (points + np.abs(pressure)[:, None] * normal * margin / most)[::-1]])
        content.append(svg.area(frame(outline), COLOURS[1 if pressure.mean() > 0 else 0], fill_opacity=0.45))
    for half, mirror in zip(condition.design.sections, ((1, 1), (-1, 1)), strict=True):
        content += [svg.line(frame(half.nodes[[segment.start, segment.end]] * mirror)) for segment in half.segments]
    peaks = []
    for name, space in (("sea", OUTSIDE), ("hold", HOLD)):
        if found := [pressure for _, _, pressure, cell in pieces if cell == space]:
            peaks.append(f"{name} {number(float(np.min(found)))} to {number(float(np.max(found)))}")
    content.append(svg.text((svg.HALF / 2, height - 10), f"{', '.join(peaks)} kN/m²", "middle", class_="small"))
    title = f"{case.name}, {condition.name}"
    return Plot(title, svg.drawing(svg.HALF, height, title, content))
