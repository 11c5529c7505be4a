"""Curves over two axes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.markup import Content, Markup
from midship.report.wording import short

COLOURS = ("#1f5f99", "#c5231a", "#1d7a46", "#d9822b", "#7a4fa3", "#12939a", "#8c6d31", "#5b6670")
_LEFT, _RIGHT, _TOP, _BELOW, _KEY_ROW = 125, 25, 18, 62, 26
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Plot(NamedTuple):
    """A drawing with its caption, for the report and the workbench alike."""

    title: str
    drawing: Markup


@dataclass(frozen=True, eq=False)
class Series:
    name: str  # one without a name stays out of the key
    x: ArrayLike
    y: ArrayLike  # NaN breaks the line
    colour: str = ""  # the next of COLOURS if left out
    width: float = 2.5
    dashed: bool = False
    points: bool = False  # marks in place of a line
    labels: Sequence[str] = ()  # one beside each mark


@dataclass(frozen=True)
class Axis:
    title: str
    log: bool = False
    limits: tuple[float, float] | None = None  # the range of the values if left out

    def scaled(self, values: ArrayLike) -> Floats:
        found = np.asarray(values, dtype=float)
        return np.log10(np.where(found > 0, found, np.nan)) if self.log else found

    def range(self, values: Sequence[ArrayLike]) -> tuple[float, float]:
        found = self.scaled(self.limits or np.concatenate([np.ravel(array) for array in values]))
        found = found[np.isfinite(found)] if np.isfinite(found).any() else np.zeros(1)
        margin = 0.0 if self.limits else 0.04 * np.ptp(found) or 0.5 * max(abs(found[0]), 1.0)
        return float(found.min() - margin * (found.min() != 0)), float(found.max() + margin)

    def ticks(self, low: float, high: float, most: int) -> Iterator[tuple[float, str]]:
        if not self.log:
            yield from ((tick, short(tick, 6)) for tick in svg.ticks(low, high, most))
            return
        for power in range(int(np.floor(low)), int(np.ceil(high)) + 1, int((high - low) // most) + 1):
            for digit in (1, 2, 5) if high - low < 2.5 else (1,):
                if low - 1e-9 <= (at := power + np.log10(digit)) <= high + 1e-9:
                    as_power = f"{digit}·" * (digit > 1) + "10" + str(power).translate(_SUPERSCRIPT)
                    yield at, short(10**at, 3) if -3 < power < 4 else as_power


def line_chart(
    title: str,
    series: Sequence[Series],
    x: Axis,
    y: Axis,
    width: float = svg.HALF,
    height: float = 520,
    uprights: Sequence[float] = (),
) -> Plot:
    """`uprights` are places along x to mark, such as bulkheads. What lies outside an axis's limits is left out."""
    (left, right), (low, high) = x.range([curve.x for curve in series]), y.range([curve.y for curve in series])
    floor = height - _BELOW
    frame = svg.Frame(
        _LEFT, floor, ((width - _LEFT - _RIGHT) / (right - left), (floor - _TOP) / (high - low)), (left, low)
    )
    content: list[Content] = []
    for at, words in x.ticks(left, right, int(width / 130)):
        content += [svg.line(frame([(at, low), (at, high)]), "#e3e7eb", 1)]
        content += [svg.text(frame((at, low)) + np.array([0, 24]), words, "middle", class_="tick")]
    for at, words in y.ticks(low, high, int(height / 65)):
        content += [svg.line(frame([(left, at), (right, at)]), "#e3e7eb" if at or y.log else "#8a949e", 1)]
        content += [svg.text(frame((left, at)) + np.array([-8, 6]), words, "end", class_="tick")]
    content += [svg.line(frame([(at, low), (at, high)]), "#aab2ba", 1.2) for at in x.scaled(uprights)]
    content += [
        svg.line(frame([(left, high), (left, low), (right, low)])),
        svg.text(((_LEFT + width - _RIGHT) / 2, height - 10), x.title, "middle"),
        svg.text((20, (floor + _TOP) / 2), y.title, "middle", -90),
    ]
    cursor = np.array([float(_LEFT), height + 14])
    named = 0
    for trace in series:
        colour = trace.colour or COLOURS[named % len(COLOURS)]
        named += not trace.colour
        points = np.column_stack([x.scaled(trace.x), y.scaled(trace.y)])
        slack = 1e-9 * np.array([right - left, high - low])
        inside = ((points + slack >= (left, low)) & (points - slack <= (right, high))).all(axis=1)
        content += _drawn(trace, frame(points), inside, colour, trace.labels)
        if trace.name:
            needed = 60 + 0.9 * svg.LETTER * len(trace.name)
            if cursor[0] + needed > width and cursor[0] > _LEFT:
                cursor = np.array([_LEFT, cursor[1] + _KEY_ROW])
            sample = cursor + np.array([(18, 0)] if trace.points else [(0, 0), (36, 0)])
            content += _drawn(trace, sample, np.ones(len(sample), dtype=bool), colour)
            content += [svg.text(cursor + np.array([44, 6]), trace.name, class_="small")]
            cursor = cursor + np.array([needed, 0])
    with_key = cursor[1] + 16 if any(curve.name for curve in series) else height
    return Plot(title, svg.drawing(width, with_key, title, content))


def _drawn(series: Series, points: Floats, shown: np.ndarray, colour: str, labels: Sequence[str] = ()) -> list[Content]:
    if series.points:
        marks: list[Content] = [svg.circle(at, 6, fill=colour) for at in points[shown]]
        beside = zip(points + np.array([9, -8]), labels, shown, strict=False)
        return marks + [svg.text(at, words, class_="small") for at, words, seen in beside if seen and words]
    stretches = np.split(np.arange(len(points)), np.flatnonzero(np.diff(shown)) + 1)
    dashes = "9 6" if series.dashed else None
    return [
        svg.line(points[stretch], colour, series.width, stroke_dasharray=dashes)
        for stretch in stretches
        if len(stretch) and shown[stretch[0]]
    ]
