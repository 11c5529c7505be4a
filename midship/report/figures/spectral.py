"""Plots of one stress in a spectral analysis."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.climate import Scatter
from midship.fatigue.spectral.long_term import exceedance
from midship.fatigue.spectral.short_term import TOTAL
from midship.fatigue.spectral.study import Study
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart
from midship.report.figures.scales import LEGEND_HEIGHT, Scale, blend, rising
from midship.report.markup import Content
from midship.report.wording import clipped, number, short

_MOST_COMPONENTS = 6
_SHOWN_HEADINGS = (180, 120, 90, 270)
_SIGNED = Scale(
    tuple(np.linspace(-0.8, 0.8, 9)),
    blend(("#d9822b", "#f7f3ea", "#3f8fd0"), 10),
    tuple((float(index), short(index / 5 - 1, 1)) for index in range(11)),
)
_LEFT, _TOP, _HEIGHT = 95, 10, 450
_PERIOD = "Zero-crossing period Tz, s"


def study_plots(study: Study) -> list[Plot]:
    largest = np.argsort(-study.long.amplitudes, kind="stable")[:_MOST_COMPONENTS]
    shown = sorted(index for index in largest.tolist() if study.long.amplitudes[index] > 0)
    nearest = (int(np.abs(study.transfer.headings - heading).argmin()) for heading in _SHOWN_HEADINGS)
    return [
        *(_transfer_plot(study, shown, heading) for heading in dict.fromkeys(nearest)),
        *(_factor_plot(study, index) for index in shown if len(shown) > 1),
        _exceedance_plot(study, shown),
        *([] if study.damages is None else [_damage_plot(study.damages.sum(axis=0), study.method.scatter)]),
    ]


def _curves(study: Study, shown: list[int], points: Callable[[int], tuple[Floats, Floats]]) -> list[Series]:
    """Each component keeps its colour from plot to plot."""
    names = study.transfer.names
    parts = [Series(clipped(names[detail], 30), *points(detail), COLOURS[detail % len(COLOURS)]) for detail in shown]
    return parts if len(shown) == 1 else [*parts, Series("sum", *points(TOTAL), svg.INK, dashed=True)]


def _transfer_plot(study: Study, shown: list[int], heading: int) -> Plot:
    transfer = study.transfer
    every = np.abs(np.concatenate([transfer.values, transfer.values.sum(axis=0, keepdims=True)]))
    degrees = float(transfer.headings[heading])
    sea = {0: "following", 90: "beam, from starboard", 180: "head", 270: "beam, from port"}.get(round(degrees))
    return line_chart(
        f"Transfer functions at {short(degrees)}°" + (f" ({sea})" if sea else ""),
        _curves(study, shown, lambda detail: (transfer.frequencies, every[detail, heading])),
        Axis("Wave frequency, rad/s"),
        Axis("MPa for each m of wave amplitude", limits=(0, 1.04 * every.max() or 1)),
        height=440,
    )


def _exceedance_plot(study: Study, shown: list[int]) -> Plot:
    method, found = study.method, study.long
    least = min(method.probability, 1e-8)
    largest = max(found.total, found.amplitudes.max()) or 1.0
    amplitudes = np.linspace(0, 1.1 * largest * np.log(least) / np.log(method.probability), 200)
    exceeded = exceedance(study.short, method.scatter, amplitudes, method.weights)
    exceeded[exceeded < least] = np.nan
    marks = Series(
        "", [found.total], [method.probability], svg.INK, points=True, labels=[number(float(found.total), 1)]
    )
    return line_chart(
        "Long-term exceedance",
        [
            *_curves(
                study,
                shown,
                lambda detail: (np.where(np.isnan(exceeded[:, detail]), np.nan, amplitudes), exceeded[:, detail]),
            ),
            marks,
        ],
        Axis("Stress amplitude, MPa"),
        Axis("Probability of exceedance", log=True, limits=(least, 1)),
    )


def _factor_plot(study: Study, index: int) -> Plot:
    short_term = study.short
    factors = np.where(short_term.deviation[index] > 0, short_term.factors[index], np.nan)
    title = f"Short-term combination factor of {clipped(study.transfer.names[index], 40)}"
    return _map(title, factors, short_term.headings, "Heading, degrees", study.method.scatter.periods, _SIGNED)


def _damage_plot(damages: Floats, scatter: Scatter) -> Plot:
    shares = np.where(scatter.shares > 0, 100 * damages / (damages.sum() or 1), np.nan)
    scale = rising(float(np.nanmax(shares)))
    return _map(
        "Each sea state’s share of the damage, %", shares, scatter.heights, "Wave height Hs, m", scatter.periods, scale
    )


def _map(title: str, values: Floats, rows: Floats, name: str, periods: Floats, scale: Scale) -> Plot:
    """A coloured cell for each row and period."""
    width = svg.HALF - _LEFT - 25
    frame = svg.Frame(_LEFT, _TOP + _HEIGHT, (width / len(periods), _HEIGHT / len(rows)))
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    bands = scale.bands(values)
    content: list[Content] = [
        svg.shapes(
            svg.outlines(frame(np.argwhere(bands == band)[:, None, ::-1] + square)),
            fill=scale.colour(band),
            stroke="#fff",
        )
        for band in np.unique(bands).tolist()
    ]
    for at in range(0, len(periods), len(periods) // 13 + 1):
        content.append(
            svg.text(frame((at + 0.5, 0)) + np.array([0, 24]), short(periods[at], 1), "middle", class_="tick")
        )
    for at in range(0, len(rows), len(rows) // 18 + 1):
        content.append(svg.text(frame((0, at + 0.5)) + np.array([-8, 6]), short(rows[at], 1), "end", class_="tick"))
    below = frame.bottom + 52
    content += [
        svg.text((_LEFT + width / 2, below), _PERIOD, "middle"),
        svg.text((20, _TOP + _HEIGHT / 2), name, "middle", -90),
        scale.legend(_LEFT, below + 12, width),
    ]
    return Plot(title, svg.drawing(svg.HALF, below + 12 + LEGEND_HEIGHT, title, content))
