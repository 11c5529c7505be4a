"""The hull's sections, and weight, buoyancy, shear force and bending moment along the ship."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from midship.arrays import Floats
from midship.hydrostatics import Condition, StillWater
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart

_ALONG = Axis("x (m)")
_GREY = "#8a949e"
_CURVES = {"shear": ("shear force", "Q (MN)"), "moment": ("bending moment", "M (MN·m), hogging +")}


def body_plan(loads: StillWater) -> Plot:
    hull = loads.hull.at(np.linspace(loads.hull.stations[0], loads.hull.stations[-1], 41)[1:-1])
    series = []
    for name, side, breadths in (("aft body", -1, hull.half_breadths[:20]), ("fore body", 1, hull.half_breadths[20:])):
        y = np.column_stack([side * breadths, np.full(len(breadths), np.nan)])
        series.append(Series(name, y.ravel(), np.tile(np.append(hull.waterlines, np.nan), len(y)), width=1.2))
    return line_chart("Sections of the hull", series, Axis("y (m)"), Axis("z (m)"), height=400)


def weight_and_buoyancy(loads: StillWater, condition: Condition) -> Plot:
    x, lengths = loads.x, np.diff(loads.x)

    def steps(name: str, strips: Floats, colour: str = "") -> Series:
        return Series(name, np.repeat(x, 2)[1:-1], np.repeat(strips / lengths, 2), colour)

    series = [
        steps("lightship", loads.lightship.strips, _GREY),
        Series("buoyancy", (x[:-1] + x[1:]) / 2, condition.buoyancy / lengths),
        steps("weight", condition.masses.strips),
    ]
    title = f"Weight and buoyancy: {condition.name}"
    return line_chart(title, series, _ALONG, Axis("t/m"), height=400, uprights=_bulkheads(loads))


def girder_curves(loads: StillWater, curve: str) -> Plot:
    """The "shear" or "moment" of each intact condition, and the envelope of the flooded ones."""
    series = []
    for index, alike in enumerate(grouped(loads.intact)):
        colour = COLOURS[index % len(COLOURS)]
        for place, condition in enumerate(alike):
            legend = condition.pattern if condition.stage == "departure" else condition.name
            name = "" if place else legend
            series.append(
                Series(name, loads.x, getattr(condition, curve) / 1e3, colour, 1.5 if place else 2.5, bool(place))
            )
    if loads.flooded:
        flooded = np.array([getattr(condition, curve) for condition in loads.flooded]) / 1e3
        series += [Series("flooded, envelope", loads.x, flooded.max(axis=0), _GREY, 1.5)]
        series += [Series("", loads.x, flooded.min(axis=0), _GREY, 1.5)]
    what, unit = _CURVES[curve]
    title = f"Still-water {what}"
    if any(condition.standard for condition in loads.intact):
        title += ", dashed at arrival"
    return line_chart(title, series, _ALONG, Axis(unit), svg.FULL, uprights=_bulkheads(loads))


def grouped(conditions: Sequence[Condition]) -> list[list[Condition]]:
    """A standard condition's departure and arrival together, less one whose weights repeat those before it."""
    groups: dict[tuple[str, bool], list[Condition]] = {}
    for condition in conditions:
        groups.setdefault((condition.pattern, condition.standard), []).append(condition)
    found: list[list[Condition]] = []
    for group in groups.values():
        if not (found and group[0].standard and np.allclose(group[0].masses.strips, found[-1][0].masses.strips)):
            found.append(group)
    return found


def _bulkheads(loads: StillWater) -> list[float]:
    return sorted({x for ends in loads.hold_ends.values() for x in ends})
