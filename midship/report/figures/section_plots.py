"""A thin-walled section with its axes, corrosion additions, shear flow or sectorial coordinates."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats, unit
from midship.report.figures import svg
from midship.report.figures.scales import LEGEND_HEIGHT, distinct
from midship.report.markup import Content, Markup, tag
from midship.report.wording import significant
from midship.section.bending import Bending
from midship.section.curves import left_of
from midship.section.shear_flow import ShearFlow
from midship.section.torsion import Torsion
from midship.section.walls import ThinSection

_MARGIN, _TALLEST, _GREY, _BLUE, _ORANGE = 110, 900, "#8a949e", "#1f5f99", "#d9822b"
_ORDINATE = 0.09  # of the section's size, for the largest value of a diagram
_LABELS, _LABEL_GAP = 14, 260


def axes_plot(section: ThinSection, bent: Bending, twisted: Torsion) -> Markup:
    frame, height = _fit(np.vstack([section.nodes, twisted.shear_centre]))
    centre, centroid = frame(twisted.shear_centre), frame((bent.centroid_y, bent.neutral_axis))
    left, right = sorted(frame(section.nodes[[section.nodes[:, 0].argmin(), section.nodes[:, 0].argmax()]])[:, 0])
    y, z = (
        significant(round(coordinate / _size(section), 4) and coordinate, zeros=True)
        for coordinate in twisted.shear_centre
    )
    content = (
        _steel(section, frame, svg.INK),
        svg.line([(left - 50, centroid[1]), (right + 50, centroid[1])], _BLUE, 2, stroke_dasharray="30 8 5 8"),
        svg.circle(centroid, 7, fill=_BLUE),
        svg.label(centroid - (0, 20), f"neutral axis, z = {significant(bent.neutral_axis, zeros=True)} m", "small"),
        svg.circle(centre, 11, fill="none", stroke=_ORANGE, stroke_width=4),
        svg.label(centre + np.array([0, 42]), f"shear centre, y = {y} m, z = {z} m", "small"),
    )
    return svg.drawing(svg.FULL, height, "Section with neutral axis and shear centre", content)


def corrosion_plot(section: ThinSection) -> Markup:
    frame, height = _fit(section.nodes)
    values = np.concatenate([section.corrosion, [stiffener.corrosion for stiffener in section.stiffeners]])
    scale = distinct(values)
    bands, lines = scale.bands(values), frame(np.concatenate([section.points, section.stiffener_webs]))
    is_wall = np.arange(len(values)) < len(section.ends)
    strokes = (
        _strokes(lines[(bands == band) & (is_wall == wall)], scale.colour(band), 11 if wall else 5)
        for wall in (False, True)
        for band in np.unique(bands)
    )
    legend = scale.legend(_MARGIN, height - 40, svg.FULL - 2 * _MARGIN)
    return svg.drawing(svg.FULL, height + LEGEND_HEIGHT - 30, "Corrosion additions in mm", strokes, legend)


def shear_flow_plot(flow: ShearFlow) -> Markup:
    """The magnitude stands off each wall, on the side away from the section's middle."""
    section, along = flow.section, np.linspace(0, 1, 9)
    content, frame, height = _diagram(section, along, np.abs(flow.at(along[:, None])).T)
    step = frame(section.points[:, 1]) - frame(section.points[:, 0])
    middles, heading = frame(section.points.mean(axis=1)), unit(step) * np.sign(flow.at(0.5))[:, None]
    tips, across = middles + 11 * heading, 7 * left_of(heading)
    arrows = (
        svg.area([tips[wall], *(tips[wall] - 22 * heading[wall] + side * across[wall] for side in (1, -1))], svg.INK)
        for wall in _spread(middles, np.abs(flow.at(0.5)), 60, 80)
    )
    labels = _labels(frame(flow.peak_points), 1000 * flow.peak)
    return svg.drawing(svg.FULL, height, "Shear flow under a unit vertical force", content, arrows, labels)


def sectorial_plot(twisted: Torsion) -> Markup:
    section = twisted.section
    # Rounding error is not drawn as a diagram where the section does not warp.
    omega = np.where(np.abs(twisted.sectorial) > 1e-9 * _size(section) ** 2, twisted.sectorial, 0)
    content, frame, height = _diagram(section, np.array([0.0, 1.0]), omega[section.ends])
    return svg.drawing(svg.FULL, height, "Sectorial coordinate", content, _labels(frame(section.nodes), omega))


def _size(section: ThinSection) -> float:
    return float(np.ptp(section.nodes, axis=0).max())


def _fit(points: Floats) -> tuple[svg.Frame, float]:
    """A frame that looks forward, so with port to the left, and the drawing's height."""
    (low_y, low_z), (high_y, high_z) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    scale = 1 / max((high_y - low_y) / (svg.FULL - 2 * _MARGIN), (high_z - low_z) / _TALLEST)
    bottom = _MARGIN / 2 + scale * (high_z - low_z)
    return svg.Frame(svg.FULL / 2, bottom, (-scale, scale), ((low_y + high_y) / 2, low_z)), bottom + 0.7 * _MARGIN


def _strokes(lines: Floats, colour: str, width: float) -> Markup:
    data = "M%.1f %.1f %.1f %.1f" * len(lines) % tuple(lines.ravel().tolist())
    return tag("path", d=data, fill="none", stroke=colour, stroke_width=width, stroke_linecap="round")


def _steel(section: ThinSection, frame: svg.Frame, colour: str) -> Iterator[Markup]:
    yield _strokes(frame(section.stiffener_webs), colour, 1.8)
    yield _strokes(frame(section.points[~section.opening]), colour, 3.5)
    yield _strokes(frame(section.points[section.opening]), _GREY, 1)


def _diagram(section: ThinSection, along: Floats, values: Floats) -> tuple[Content, svg.Frame, float]:
    """Values (wall, place along it) as ordinates: blue and outward where positive, orange and inward where not."""
    start, step = section.points[:, :1], np.diff(section.points, axis=1)
    normals, middle = left_of(unit(step)), (section.nodes.min(axis=0) + section.nodes.max(axis=0)) / 2
    normals *= np.where(((start - middle) * normals).sum(axis=2, keepdims=True) < 0, -1, 1)
    feet = start + along[:, None] * step
    offsets = _ORDINATE * _size(section) / (np.abs(values).max() or 1) * values[..., None] * normals
    frame, height = _fit(np.concatenate([feet, feet + offsets]).reshape(-1, 2))
    fills = []
    for sign, colour in ((1, _BLUE), (-1, _ORANGE)):
        low, high = sign * values[:, :-1], sign * values[:, 1:]
        zero = low / np.where(low == high, 1, low - high)
        shares = np.stack([np.where(low < 0, zero, 0), np.where(high < 0, zero, 1)], axis=-1)[..., None]
        base, rise = (points[:, :-1, None] + shares * np.diff(points, axis=1)[:, :, None] for points in (feet, offsets))
        corners = np.concatenate([base, (base + rise)[:, :, ::-1]], axis=2)[np.maximum(low, high) > 0]
        fills += [svg.shapes(svg.outlines(frame(corners)), fill=colour, fill_opacity=0.35)] if len(corners) else []
    return (fills, list(_steel(section, frame, svg.INK))), frame, height


def _spread(places: Floats, values: Floats, most: int, gap: float) -> list[int]:
    """The largest values that are not close together in the drawing."""
    left = np.abs(values) / (np.abs(values).max() or 1)
    chosen: list[int] = []
    while len(chosen) < most and left.max() > 0.02:
        chosen.append(int(left.round(6).argmax()))
        left[np.linalg.norm(places - places[chosen[-1]], axis=1) < gap] = 0
    return chosen


def _labels(places: Floats, values: Floats) -> Iterator[Content]:
    for rank, index in enumerate(_spread(places, values, _LABELS, _LABEL_GAP)):
        yield svg.circle(places[index], 6, fill=svg.INK)
        yield svg.label(places[index] - (0, 14), significant(values[index], 3, zeros=True), "small" if rank else "peak")
