"""Fatigue details coloured by their life: on the section, and the colour scale for any other drawing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.figures.charts import Plot
from midship.report.figures.scales import LEGEND_HEIGHT, UTILISATION, Scale
from midship.report.markup import Content, Markup
from midship.report.wording import clipped, short
from midship.section.half import HalfSection

_LIVES = (16, 8, 4, 2, 1.5, 1.2, 1, 0.6)  # over the design life; the last two bands, which are red, fall short of it
_MARGIN, _TALLEST, _LABEL_ROW = 50, 1000, 26


def life_scale(design_life: float) -> Scale:
    """Its bands are of the design life over the life, which is the damage."""
    labels = tuple((index + 1.0, short(life * design_life, 1)) for index, life in enumerate(_LIVES))
    return Scale(tuple(1 / life for life in _LIVES), UTILISATION.colours, labels)


def life_marks(places: Floats, lives: Floats, design_life: float, radius: float = 11) -> Iterator[Markup]:
    """A disc at each place in the drawing, the shortest lives on top. NaN is grey."""
    scale = life_scale(design_life)
    with np.errstate(divide="ignore"):
        bands = scale.bands(design_life / np.asarray(lives, dtype=float))
    for index in np.argsort(bands, kind="stable"):
        yield svg.circle(places[index], radius, fill=scale.colour(bands[index]), stroke=svg.INK, stroke_width=1)


def life_legend(top: float, design_life: float) -> Content:
    left = svg.FULL / 2 - 400
    return svg.text((left - 20, top + 20), "Life in years", "end"), life_scale(design_life).legend(left, top, 990)


def section_lives(
    title: str,
    sections: Sequence[HalfSection],
    points: Floats,
    lives: Floats,
    labels: Mapping[int, str] | None = None,
    design_life: float = 25.0,
) -> Plot:
    """The port and starboard `sections` seen from aft, with a mark at each point (y to port, z) in m.

    `labels` are written beside some of the points, by their place in `points`.
    """
    breadth, top = np.max([half.nodes.max(axis=0) for half in sections], axis=0)
    scale = min((svg.FULL - 2 * _MARGIN) / (2 * breadth), _TALLEST / top)
    frame = svg.Frame(svg.FULL / 2, _MARGIN + scale * top, (-scale, scale))
    content: list[Content] = [
        svg.line(frame([(0, -0.5), (0, top + 0.5)]), "#aab2ba", stroke_dasharray="30 8 5 8"),
        svg.text((frame.left - 14, _MARGIN - 10), "port", "end", fill="#5b6670"),
        svg.text((frame.left + 14, _MARGIN - 10), "starboard", fill="#5b6670"),
    ]
    for half, side in ((sections[0], 1), (sections[-1], -1)):
        nodes = half.nodes * (side, 1)
        plates = (nodes[[segment.start, segment.end]] for segment in half.segments)
        content += [svg.line(frame(plate), width=3, stroke_linecap="round") for plate in plates]
        for longitudinal in half.longitudinals:
            web = half.direction(longitudinal) * (side, 1) * longitudinal.profile.height / 1000
            content.append(svg.line(frame([nodes[longitudinal.node], nodes[longitudinal.node] + web])))
    places = frame(np.reshape(points, (-1, 2)))
    content += life_marks(places, lives, design_life, min(11, 0.27 * scale))
    content += _labels(places, labels or {}, frame((0, top / 2)))
    legend_top = frame.bottom + 40
    return Plot(
        title, svg.drawing(svg.FULL, legend_top + LEGEND_HEIGHT, title, content, life_legend(legend_top, design_life))
    )


def _labels(places: Floats, labels: Mapping[int, str], middle: Floats) -> Iterator[Content]:
    """In a column in the middle of the section, each with a leader to its point."""
    ordered = sorted(labels, key=lambda index: places[index, 1])
    for row, index in enumerate(ordered):
        words = clipped(labels[index], 60)
        at = middle + np.array([0, (row - (len(ordered) - 1) / 2) * 1.5 * _LABEL_ROW])
        end = at + np.array([np.sign(places[index, 0] - at[0]) * (svg.LETTER * len(words) + 8) / 2, -7])
        yield svg.line([end, places[index]], "#5b6670", 1), svg.label(at, words, "")
