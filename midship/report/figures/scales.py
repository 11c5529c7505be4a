"""Colour scales in bands. Red is kept for what fails."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats, Ints
from midship.report.figures.svg import box, round_step, text
from midship.report.markup import Markup
from midship.report.wording import short

NO_VALUE = "#e4e4e4"
LEGEND_HEIGHT = 48
_RISING = ("#eef3bd", "#b5e0aa", "#6cc5bd", "#2f97c1", "#3a68b8", "#54389a")
_DISTINCT = (
    "#9fd3f0",
    "#f7e463",
    "#5cb87a",
    "#f0a050",
    "#b79ad8",
    "#3f7fc4",
    "#c9e8a0",
    "#a5744a",
    "#f3c1d8",
    "#777f88",
)


@dataclass(frozen=True)
class Scale:
    bounds: tuple[float, ...]  # between the bands; a value on a bound is in the lower one
    colours: tuple[str, ...]
    labels: tuple[tuple[float, str], ...]  # each at so many bands from the left

    def bands(self, values: Floats) -> Ints:
        """The band of each value, and -1 for NaN."""
        return np.where(np.isnan(values), -1, np.searchsorted(self.bounds, values))

    def colour(self, band: int) -> str:
        return NO_VALUE if band < 0 else self.colours[band]

    def legend(self, left: float, top: float, width: float) -> Iterator[Markup]:
        band_width = min(width / len(self.colours), 110)
        for index, colour in enumerate(self.colours):
            yield box(left + index * band_width, top + 4, band_width, 16, colour, stroke="#fff")
        yield from (text((left + at * band_width, top + 41), label, "middle") for at, label in self.labels)


def rising(peak: float) -> Scale:
    """Even bands from zero to a round number."""
    step = round_step(max(peak, 0.1), 10)
    edges = step * np.arange(max(np.ceil(peak / step), 2) + 1)
    labels = tuple((float(index), short(edge)) for index, edge in enumerate(edges))
    return Scale(tuple(edges[1:-1]), blend(_RISING, len(edges) - 1), labels)


def distinct(values: Floats) -> Scale:
    """A colour for each value that occurs."""
    found = np.unique(values[~np.isnan(values)])
    labels = tuple((index + 0.5, short(value)) for index, value in enumerate(found))
    return Scale(tuple(found[:-1]), blend(_DISTINCT[: len(found)], len(found)), labels)


def blend(anchors: tuple[str, ...], count: int) -> tuple[str, ...]:
    channels = np.array([list(bytes.fromhex(anchor[1:])) for anchor in anchors]).T
    places = np.linspace(0, len(anchors) - 1, count)
    mixed = np.array([np.interp(places, np.arange(len(anchors)), channel) for channel in channels]).T
    return tuple("#" + bytes(rgb.round().astype(int).tolist()).hex() for rgb in mixed)


_LIMITS = (0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2)
UTILISATION = Scale(
    _LIMITS,
    ("#dbe9f6", "#a9cdea", "#74b3d8", "#7cc9a5", "#b9df7f", "#f4e76a", "#f6b24a", "#dc2a1e", "#7d0a2a"),
    tuple((float(index), f"{limit:.1f}") for index, limit in enumerate((0, *_LIMITS))),
)
