"""SVG primitives. A unit is 0.1 mm on the printed page, and y runs down."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.report.markup import Content, Markup, tag

FULL, HALF, THIRD = 1860, 910, 600  # widths of the page's columns
LETTER = 11.5  # the widest that a letter of the usual size is on average
HATCHING = "url(#hatching)"
INK, SEA, BALLAST, FUEL = "#1c2733", "#dcecf7", "#6db1e0", "#e6b450"


@dataclass(frozen=True)
class Frame:
    """Takes points in m, with the second coordinate upward, to the drawing."""

    left: float
    bottom: float
    scale: tuple[float, float]
    origin: tuple[float, float] = (0.0, 0.0)

    def __call__(self, points: ArrayLike) -> Floats:
        scaled = (np.asarray(points, dtype=float) - self.origin) * self.scale
        return np.asarray(scaled * (1, -1) + (self.left, self.bottom))


def drawing(width: float, height: float, title: str, *content: Content) -> Markup:
    return tag("svg", content, viewBox=f"0 0 {width:.0f} {height:.0f}", role="img", aria_label=title)


def shared_patterns() -> Markup:
    veil = tag("rect", width=9, height=9, fill="#fff", fill_opacity=0.45)
    stripe = tag("path", d="M0 9L9 0", stroke="#444", stroke_width=1.2)
    pattern = tag("pattern", veil, stripe, id="hatching", width=9, height=9, patternUnits="userSpaceOnUse")
    return tag("svg", tag("defs", pattern), id="patterns", aria_hidden="true")


def text(at: ArrayLike, words: str, anchor: str = "start", turn: float = 0, **style: str | float | None) -> Markup:
    x, y = np.asarray(at, dtype=float).round().astype(int).tolist()
    transform = f"rotate({turn:.0f} {x} {y})" if turn else None
    return tag("text", words, x=x, y=y, text_anchor=anchor, transform=transform, **style)


def label(at: ArrayLike, words: str, kind: str) -> Content:
    """Centred text that stays readable on any ground."""
    (x, y), width = np.asarray(at, dtype=float), (1.25 if kind == "peak" else 1) * LETTER * len(words) + 8
    return box(x - width / 2, y - 17, width, 21, "#fff", fill_opacity=0.85), text(at, words, "middle", class_=kind)


def line(points: ArrayLike, stroke: str = INK, width: float = 1.5, **style: str | float | None) -> Markup:
    return tag("path", d=_through(points), fill="none", stroke=stroke, stroke_width=width, **style)


def area(points: ArrayLike, fill: str, **style: str | float | None) -> Markup:
    return tag("path", d=_through(points) + "z", fill=fill, **style)


def box(left: float, top: float, width: float, height: float, fill: str, **style: str | float | None) -> Markup:
    return area([(left, top), (left + width, top), (left + width, top + height), (left, top + height)], fill, **style)


def circle(at: ArrayLike, radius: float, **style: str | float | None) -> Markup:
    x, y = np.asarray(at, dtype=float).round(1).tolist()
    return tag("circle", cx=x, cy=y, r=radius, **style)


def outlines(corners: Floats) -> np.ndarray:
    """Path data for each of many quadrilaterals (count, 4, 2), all turning one way so that overlaps leave no holes."""
    points = np.rint(corners).astype(int)
    points = np.where((signed_areas(points) < 0)[:, None, None], points[:, ::-1], points)
    steps = np.concatenate([points[:, :1], np.diff(points, axis=1)], axis=1)
    joined = ("M%d %dl%d %d %d %d %d %dz|" * len(steps)) % tuple(steps.ravel().tolist())
    return np.array(joined.replace(" -", "-").split("|")[:-1], dtype=object)


def signed_areas(corners: np.ndarray) -> Floats:
    first, second = corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]
    return np.asarray((first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2)


def shapes(data: np.ndarray, **style: str | float | None) -> Markup:
    """One path of many `outlines`."""
    return tag("path", d="".join(data), **style) if len(data) else Markup()


def round_step(span: float, most: int) -> float:
    """The smallest round step that covers a span in at most so many."""
    least = max(span, 1e-9) / most
    power = 10.0 ** np.floor(np.log10(least))
    return float(next(power * multiple for multiple in (1, 2, 2.5, 4, 5, 10) if power * multiple >= least * (1 - 1e-9)))


def ticks(low: float, high: float, most: int) -> Floats:
    step = round_step(high - low, most)
    return step * np.arange(np.ceil(low / step - 1e-6), np.floor(high / step + 1e-6) + 1)


def _through(points: ArrayLike) -> str:
    values = np.asarray(points, dtype=float).ravel().tolist()
    return "M" + ("%.1f %.1f " * (len(values) // 2) % tuple(values)).strip()
