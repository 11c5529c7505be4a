"""The moment-curvature curves, and the section coloured by how it collapses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.arrays import Ints
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart
from midship.report.markup import Content
from midship.report.wording import number
from midship.section.ultimate import KINDS, MODES, Collapse, Elements, UltimateStrength

_INTACT = "#c9ced3"
_ORDER_COLOURS = ("#7d0a2a", "#dc2a1e", "#f08a24", "#e3c81e", "#74b3d8", _INTACT)
_MODE_COLOURS = ("#1d7a46", "#c5231a", "#7a4fa3", "#12939a", "#8c6d31", "#f08a24", "#74b3d8", _INTACT)
_MARGIN, _TALLEST, _KEY_ROW = 20, 620, 28


def moment_against_curvature(strength: UltimateStrength) -> Plot:
    series = []
    for (sense, collapse), sign, colour in zip(strength.senses.items(), (1, -1), COLOURS, strict=False):
        # A curve that creeps up to the plastic moment is cut where it no longer shows.
        shown = max(int((collapse.moments >= 0.999 * collapse.moment).argmax()), 300) + 1
        x, y = sign * 1000 * collapse.curvatures[:shown], sign * collapse.moments[:shown] / 1000
        peak = int(np.abs(y).argmax())
        series.append(Series(f"{sense}: {number(collapse.moment / 1000)} MN·m", x, y, colour))
        series.append(Series("", [x[peak]], [y[peak]], colour, points=True))
    x_axis, y_axis = Axis("Curvature (1/km), hogging positive"), Axis("Moment (MN·m)")
    return line_chart("Moment against curvature", series, x_axis, y_axis)


def by_kind(elements: Elements) -> Plot:
    return _coloured("Elements", elements, elements.kind, KINDS, (svg.INK, "#74b3d8", "#f08a24"))


def by_order(elements: Elements, collapse: Collapse, sense: str) -> Plot:
    """The first to collapse, then thirds of the others that do so up to the ultimate moment."""
    order, before = collapse.order, collapse.before_peak
    last = int(order[before].max(initial=1))
    bounds = np.unique(np.ceil(np.linspace(1, last, 4)).astype(int))
    spans = zip([1, *bounds[:-1] + 1], bounds, strict=True)
    names = ["first" if high == 1 else f"{low}" if low == high else f"{low} to {high}" for low, high in spans]
    bands = np.where(before, np.searchsorted(bounds, order), len(names) + (order == 0))
    colours = (*_ORDER_COLOURS[: len(names)], *_ORDER_COLOURS[-2:])
    axis = float(collapse.neutral_axes[collapse.peak])
    return _coloured(
        f"Order of collapse in {sense}", elements, bands, (*names, "after the peak", "never"), colours, axis
    )


def by_mode(elements: Elements, collapse: Collapse, sense: str) -> Plot:
    names = ("yield in compression", *MODES[1:], "yield in tension", "intact")
    bands = np.where(collapse.before_peak, np.where(collapse.stretched, len(MODES), collapse.mode), len(MODES) + 1)
    axis = float(collapse.neutral_axes[collapse.peak])
    return _coloured(f"Mode of collapse at the {sense} peak", elements, bands, names, _MODE_COLOURS, axis)


def _coloured(
    title: str, elements: Elements, bands: Ints, names: Sequence[str], colours: Sequence[str], axis: float | None = None
) -> Plot:
    section = elements.section
    webs = section.stiffener_webs
    everything = np.vstack([section.nodes, webs[:, 1]])
    low, size = everything.min(axis=0), np.maximum(np.ptp(everything, axis=0), 1e-6)
    scale = float(min((svg.HALF - 2 * _MARGIN) / size[0], _TALLEST / size[1]))
    floor = _MARGIN + scale * float(size[1])
    # Seen from aft, so port is to the left.
    frame = svg.Frame((svg.HALF + scale * size[0]) / 2, floor, (-scale, scale), (low[0], low[1]))
    content: list[Content] = []
    if axis is not None:
        ends = frame([(low[0], axis), (low[0] + size[0], axis)])
        content += [svg.line(ends, "#8a949e", 1.2, stroke_dasharray="14 5 3 5")]
        content += [svg.text(ends.mean(axis=0) - (0, 7), "neutral axis at the peak", "middle", class_="tick")]
    carrying = (elements.strip_areas > 0, section.stiffener_areas > 0)
    drawn = (
        (frame(webs)[carrying[1]], bands[elements.of_stiffener][carrying[1]], 2.5),
        (frame(elements.strip_points)[carrying[0]], bands[elements.of_strip][carrying[0]], 5.0),
    )
    for lines, of_line, width in drawn:
        for band in np.unique(of_line).tolist():
            data = np.array(["M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*line.ravel()) for line in lines[of_line == band]])
            content += [svg.shapes(data, fill="none", stroke=colours[band], stroke_width=width)]
    key = list(_key([(names[band], colours[band]) for band in np.unique(bands).tolist()], floor + 34))
    return Plot(title, svg.drawing(svg.HALF, key[-1][0] + 16, title, content, [label for _, label in key]))


def _key(entries: Sequence[tuple[str, str]], y: float) -> Iterator[tuple[float, Content]]:
    x = float(_MARGIN)
    for name, colour in entries:
        needed = 50 + 0.95 * svg.LETTER * len(name)
        if x + needed > svg.HALF:
            x, y = _MARGIN, y + _KEY_ROW
        yield y, (svg.box(x, y - 7, 24, 14, colour), svg.text((x + 30, y + 6), name, class_="small"))
        x += needed
