"""The hull girder's ultimate moments, and how the section collapses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from midship.report.figures import ultimate as figures
from midship.report.figures.charts import Plot
from midship.report.markup import Content, figure, grid, note, paragraph, table
from midship.report.wording import counted, number
from midship.section.ultimate import KINDS, Collapse, Elements, UltimateStrength

_LISTED = 6
_MIXED_STEELS = {
    "separate": "is worked out once in each steel, and each stress acts on its own area (IACS answers 519 and 634)",
    "equivalent": "takes the equivalent yield stresses of [2.2.3] and [2.2.4]",
}


def plots(strength: UltimateStrength) -> list[Plot]:
    elements = strength.elements
    coloured = [
        draw(elements, collapse, sense)
        for sense, collapse in strength.senses.items()
        for draw in (figures.by_order, figures.by_mode)
    ]
    return [figures.moment_against_curvature(strength), figures.by_kind(elements), *coloured]


def write(strength: UltimateStrength) -> Iterator[Content]:
    elements = strength.elements
    corners, stiffeners, plates = np.bincount(elements.kind, minlength=len(KINDS)).tolist()
    yield paragraph(
        "The ultimate moments are the peaks of the moment-curvature curves, by the incremental-iterative method of "
        f"CSR-BC Ch 5 App 1. The section is split into {counted(corners, 'hard corner')}, "
        f"{counted(stiffeners, 'stiffener element')} and {counted(plates, 'plate element')}. A stiffener on plating of "
        f"another steel {_MIXED_STEELS[strength.choices.mixed_steels]}. An element has collapsed once it yields in "
        "tension or passes the peak of its load-end shortening curve."
    )
    yield table(
        ("Sense", ">Ultimate moment (kN·m)", ">Curvature (1/km)", ">Neutral axis (m)", ">Elements collapsed"),
        (
            (
                sense.capitalize(),
                number(collapse.moment),
                number(1000 * collapse.curvatures[collapse.peak], 4),
                number(collapse.neutral_axes[collapse.peak], 2),
                f"{collapse.before_peak.sum()} of {len(elements)}",
            )
            for sense, collapse in strength.senses.items()
        ),
        "ultimate-moments",
    )
    yield grid(2, (figure(plot.drawing, plot.title) for plot in plots(strength)))
    rows = (row for sense, collapse in strength.senses.items() for row in _first_rows(elements, collapse, sense))
    headings = ("Member", "Element", "Mode", ">Order", ">Height (m)", ">At % of the ultimate moment", ">Up to the peak")
    yield table(headings, rows, "first-to-collapse")
    if strength.basis:
        yield note(" ".join(strength.basis.values()))


def _first_rows(elements: Elements, collapse: Collapse, sense: str) -> Iterator[tuple[str, ...]]:
    """The first element of each member and mode, with how many such collapse up to the peak."""
    yield (f"First to collapse in {sense}",)
    order = collapse.order
    alike = {
        element: (elements.names[element], KINDS[elements.kind[element]], collapse.mode_name(element))
        for element in sorted(np.flatnonzero(collapse.before_peak).tolist(), key=lambda element: order[element])
    }
    firsts = {group: element for element, group in reversed(alike.items())}
    for group, count in list(Counter(alike.values()).items())[:_LISTED]:
        first = firsts[group]
        share = 100 * collapse.moments[collapse.step[first]] / collapse.moment
        yield *group, str(order[first]), number(elements.centroid[first, 1], 2), number(share, 1), str(count)
