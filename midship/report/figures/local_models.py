"""Local models: where they lie in the ship, and each from close by."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from midship.arrays import Floats, unit
from midship.prepared import Design
from midship.report.figures import svg
from midship.report.figures.charts import Plot
from midship.report.figures.scales import LEGEND_HEIGHT, UTILISATION, Scale
from midship.report.figures.solid_plots import solid
from midship.report.markup import Content
from midship.results.model_record import ModelRecord, SubModel
from midship.structure.builder import vector

_HEIGHT, _MARGIN, _MARK = 460, 40, 17
_FAINT = "#9aa5b1"


def in_place(
    title: str, design: Design, places: Floats, utilisations: Sequence[float], records: Sequence[ModelRecord[SubModel]]
) -> Plot:
    """A section and a profile with the extent of each model, and its place (places, 3) numbered from 1."""
    ship, main = design.ship, design.ship.particulars
    holds = [hold for hold in ship.holds if _overlaps(ship.aft_end(hold.number), hold.length, places[:, 0])]
    start = min(ship.aft_end(hold.number) for hold in holds) - 4
    length = max(ship.aft_end(hold.number) + hold.length for hold in holds) + 4 - start
    top = max(float(half.nodes[:, 1].max()) for half in design.sections)
    sides = (1, -1) if places[:, 1].min() < -1e-6 else (1,)
    breadth = main.breadth / 2 * len(sides)
    scale = min(_HEIGHT / top, (svg.FULL - 5 * _MARGIN) / (breadth + length))
    bottom = _MARGIN + scale * top
    section = svg.Frame(_MARGIN, bottom, (scale, scale), (main.breadth / 2 - breadth, 0))
    profile = svg.Frame(4 * _MARGIN + scale * breadth, bottom, (scale, scale), (start, 0))

    content: list[Content] = []
    for record in records:
        low, high = record.mesh.model.nodes.min(axis=0) / 1000, record.mesh.model.nodes.max(axis=0) / 1000
        for frame, axis in ((section, 1), (profile, 0)):
            corners = [(low[axis], low[2]), (high[axis], low[2]), (high[axis], high[2]), (low[axis], high[2])]
            content.append(svg.area(frame(corners), svg.BALLAST, fill_opacity=0.13))
    for side, half in zip(sides, design.sections, strict=False):
        content += (
            svg.line(section(half.nodes[[segment.start, segment.end]] * (side, 1))) for segment in half.segments
        )
    for hold in holds:
        aft, fore = ship.aft_end(hold.number), ship.aft_end(hold.number) + hold.length
        content.append(svg.line(profile([(aft, 0), (fore, 0), (fore, top), (aft, top), (aft, 0)])))
        content.append(svg.text(profile(((aft + fore) / 2, 0)) + np.array([0, 30]), f"hold {hold.number}", "middle"))
    content.append(
        svg.text(section((main.breadth / 2 - breadth / 2, 0)) + np.array([0, 30]), "port to the right", "middle")
    )
    for frame, axis in ((section, 1), (profile, 0)):
        content += _marks(frame(places[:, [axis, 2]]), utilisations, bottom)
    content += UTILISATION.legend(_MARGIN, bottom + 45, svg.HALF)
    return Plot(title, svg.drawing(svg.FULL, bottom + 50 + LEGEND_HEIGHT, title, content))


def _overlaps(aft: float, length: float, x: Floats) -> bool:
    return bool(x.min() <= aft + length and x.max() >= aft)


def _marks(points: Floats, utilisations: Sequence[float], bottom: float) -> Iterator[Content]:
    """Numbered discs, each moved to the nearest free place and tied to its point."""
    steps = np.stack(np.meshgrid(np.arange(-9, 10), np.arange(-9, 10)), axis=-1).reshape(-1, 2) * (2 * _MARK + 3)
    steps = steps[np.argsort(np.linalg.norm(steps, axis=1), kind="stable")]
    taken, discs = list(points), []
    for number, (point, value) in enumerate(zip(points, utilisations, strict=True), start=1):
        free = point + steps
        clear = np.linalg.norm(free[:, None] - np.array(taken), axis=-1).min(axis=1) > 2 * _MARK
        clear &= (free > _MARK).all(axis=1) & (free < (svg.FULL - _MARK, bottom - _MARK)).all(axis=1)
        taken.append(at := free[clear.argmax()])
        yield svg.line([point, at], _FAINT), svg.circle(point, 4, fill=svg.INK)
        colour = UTILISATION.colour(int(UTILISATION.bands(np.array(value))))
        label = svg.text(at + np.array([0, 7]), str(number), "middle", fill="#fff" if value > 1 else svg.INK)
        discs.append((svg.circle(at, _MARK, fill=colour, stroke=svg.INK), label))
    yield from discs


def close_up(title: str, record: ModelRecord[SubModel], values: Floats, scale: Scale, radius: float) -> Plot:
    """The shells with values within a radius in m of the worst one, seen from the corner in which that lies."""
    mesh = replace(record.mesh)
    centres, worst = mesh.centres[: len(values)], int(np.nanargmax(record.specifics.utilisation))
    outward = np.sign(np.round(centres[worst] - record.specifics.place, 4))
    eye = unit(np.where(outward, outward, (-1, -1, 1)) * (0.6 * np.abs(mesh.normals[worst]) + (0.7, 0.85, 0.5)))
    shown = np.linalg.norm(centres - centres[worst], axis=1) < radius
    shown &= ~np.isnan(values)
    # `solid` draws the port side alone.
    aside = replace(mesh, model=replace(mesh.model, nodes=mesh.model.nodes + np.array([0, 1e5, 0])))
    colours = (*scale.colours, scale.colour(-1))
    picture, height = solid(aside, aside.nodes, shown, scale.bands(values), colours, (svg.THIRD, 420), vector(eye))
    return Plot(
        title, svg.drawing(svg.THIRD, height + LEGEND_HEIGHT, title, picture, scale.legend(25, height, svg.THIRD - 50))
    )
