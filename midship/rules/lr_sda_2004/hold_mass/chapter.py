"""The hold mass curves, as plots and a table."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart
from midship.report.figures.svg import INK
from midship.report.markup import Content, figure, grid, heading, note, paragraph, table
from midship.report.steps import check_table, worked_steps
from midship.report.wording import clipped, number, short
from midship.results.check import Check
from midship.results.governing import worst_by
from midship.rules.lr_sda_2004.hold_mass.curves import PREMISES, HoldCurve, HoldMassCurves

_MOST_COLUMNS = 12


def plots(curves: HoldMassCurves) -> list[Plot]:
    return [_plot(curve) for curve in curves.curves]


def write(curves: HoldMassCurves) -> Iterator[Content]:
    yield paragraph(
        f"The greatest and least cargo for notation {curves.notation}, against the draught at mid-hold, or for two "
        "holds the mean of their draughts (SDA Section 8). Each line runs through a load case and follows the change "
        "in buoyancy from it. The curves hold only if the holds pass those cases. The 0.1 Mh of alternate and block "
        "cases is a margin and may not be carried, so those cases lie above the curves. Ballast in a hold is left out, "
        "and your own cases are marked but widen nothing."
    )
    if curves.skipped:
        yield paragraph(f"The curves are drawn without these skipped load cases: {', '.join(curves.skipped)}.")
    yield note(" ".join(premise.text for premise in PREMISES))
    yield grid(2, (figure(plot.drawing, plot.title) for plot in plots(curves)))
    draughts = _table_draughts(curves)
    yield paragraph("Cargo in t at each draught. The greatest is rounded down and the least up.")
    rows = (row for curve in curves.curves for row in _rows(curve, draughts))
    yield table(("Draught (m)", *(f">{short(draught)}" for draught in draughts)), rows, "hold-masses")


def _table_draughts(curves: HoldMassCurves) -> list[float]:
    """The draughts of the load cases, and as many whole metres from a quarter of the deepest as fit."""
    deepest = float(curves.draughts[-1])
    shaping = {
        round(anchor.draught, 6) for curve in curves.curves for anchor in curve.anchors if anchor.draught < deepest
    }
    step = math.ceil(0.75 * deepest / max(_MOST_COLUMNS - len(shaping) - 1, 1))
    whole = (draught for draught in range(step, math.ceil(deepest), step) if draught >= deepest / 4)
    return sorted({*shaping, deepest, *whole})


def _rows(curve: HoldCurve, draughts: list[float]) -> Iterator[tuple[str, ...]]:
    yield (curve.name.capitalize(),)
    for place, harbour in (("at sea", False), ("in harbour", True)):
        least, greatest = curve.limits(draughts, harbour)
        yield f"Greatest {place}", *map(number, np.floor(greatest + 1e-6))
        yield f"Least {place}", *map(number, np.ceil(least - 1e-6))


def _plot(curve: HoldCurve) -> Plot:
    draughts = np.union1d(curve.levels, [min(anchor.draught, curve.levels[-1]) for anchor in curve.anchors])
    series = []
    for name, harbour in (("in harbour", True), ("at sea", False)):
        least, greatest = curve.limits(draughts, harbour)
        outline = np.append(draughts, draughts[::-1]), np.append(greatest, least[::-1]) / 1000
        series.append(Series(name, *outline, COLOURS[3 * harbour], dashed=harbour))
    top = 1.1 * max(float(greatest.max()), float(least.max()), *(mark.mass for mark in curve.marks), 1.0) / 1000
    right = 1.42 * float(curve.levels[-1])  # room for the names of the cases at the scantling draught
    right = max([right, *(1.2 * mark.draught for mark in curve.marks)])
    series += _marks(curve, right, top)
    x, y = Axis("Draught (m)", limits=(0, right)), Axis("Cargo (1000 t)", limits=(0, top))
    return line_chart(curve.name.capitalize(), series, x, y)


def _marks(curve: HoldCurve, right: float, top: float) -> Iterator[Series]:
    """Cases at one point share a label, and one that would run into another is set a line higher."""
    names: dict[tuple[float, float], list[str]] = {}
    for mark in curve.marks:
        names.setdefault((mark.draught, mark.mass / 1000), []).append(clipped(mark.case, 14))
    for name, own, colour in (("standard case", False, INK), ("own case", True, COLOURS[1])):
        if points := [(mark.draught, mark.mass / 1000) for mark in curve.marks if mark.own == own]:
            draughts, masses = np.transpose(points)
            yield Series(name, draughts, masses, colour, points=True)
    taken: list[tuple[float, float, str]] = []
    for (draught, mass), cases in sorted(names.items(), key=lambda entry: (entry[0][1], -entry[0][0])):
        label = ", ".join(dict.fromkeys(cases)).replace(".1H, Alt.1S", ".1H/S").replace(".1H, Blk.1S", ".1H/S")
        for x, y, other in taken:
            if (
                abs(x - draught) < 0.013 * right * (1 + len(label if draught < x else other))
                and abs(y - mass) < 0.045 * top
            ):
                mass = y + 0.046 * top
        taken.append((draught, min(mass, top), label))
    if taken:
        across, up, labels = zip(*taken, strict=True)
        yield Series("", across, up, "none", points=True, labels=labels)


def write_checks(examined: Sequence[Check]) -> Iterator[Content]:
    yield paragraph(
        "The holds are checked for the masses of their load cases, so a condition of your own that is outside the "
        "curves fails. More steel does not cure that: change the condition, or raise the hold's mass in the ship file."
    )
    yield check_table(sorted(examined, key=lambda check: -check.utilisation), "hold-mass-table")
    yield note(
        "The table has the worst at each curve, and all that fail. Ballast in the double bottom counts toward "
        "the greatest mass, and all its contents toward the least. The least mass is checked as the buoyancy that it "
        "leaves unbalanced. The draught may be 0.5 % over the scantling draught."
    )
    yield heading("Governing checks worked out")
    yield map(worked_steps, worst_by(examined, lambda check: check.symbol).values())
