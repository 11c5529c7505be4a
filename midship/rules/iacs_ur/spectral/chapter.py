"""Spectral fatigue of the longitudinals, beside the rule's simplified damage."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.fatigue.spectral.stresses import COMPONENTS
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart
from midship.report.figures.lives import section_lives
from midship.report.figures.spectral import study_plots
from midship.report.markup import Content, Markup, figure, grid, heading, note, paragraph, table
from midship.report.spectral_study import factor_text, study_section
from midship.report.wording import NOTHING, counted, number, rated, short, years
from midship.rules.iacs_ur.spectral.analysis import Analysis, Seagoing
from midship.rules.iacs_ur.spectral.part import FILE, LIKELY_LOW, SpectralResult

_LISTED, _LABELLED = 12, 3
_LEAST_DAMAGE = 0.01  # on the plot
_COMPUTED = (
    "Computed loads are from linear potential flow (Capytaine) round a rigid hull on an even keel in deep water. They "
    "leave out forward speed, which enters only the count of cycles, and springing, whipping, slamming, green water "
    "and sloshing. Viscous roll damping is the linear one in the table. A lid keeps irregular frequencies away."
)


def plots(result: SpectralResult) -> list[Plot]:
    if not (found := result.analysis):
        return []
    return [_lives(result, found), *_overview(found), *study_plots(found.study(*_worst(found)))]


def write(result: SpectralResult) -> Iterator[Content]:
    yield from (note(omission.reason) for omission in result.not_run)
    if not (found := result.analysis):
        return
    verdict = "Any such fails the ship" if result.in_verdict else "That is no part of the verdict"
    yield paragraph(
        f"{counted(len(found.damage), 'detail')} of hold {found.hold}, loaded as at x = {number(found.section, 1)} m; "
        f"{number((found.damage > 1).sum())} have a spectral damage over 1 in {short(found.design_life)} years. "
        f"{verdict}; the rule’s own check holds regardless. Both use the same stress factors, S-N curves and "
        f"corrections. {FILE} lists every detail."
    )
    headings = (
        "Condition",
        "Loads",
        ">Draught (m)",
        ">GM (m)",
        ">Roll period (s)",
        ">Roll damping (%)",
        ">Roll amplitude (°)",
        ">Speed (knots)",
        ">Splash zone (m)",
    )
    yield table(headings, map(_condition, found.conditions), "spectral-conditions")
    if any(seagoing.panels for seagoing in found.conditions):
        yield note(f"{_COMPUTED} {LIKELY_LOW}")
    lives = _lives(result, found)
    yield figure(lives.drawing, lives.title)
    yield grid(2, (figure(plot.drawing, plot.title) for plot in _overview(found)))
    yield heading("The longitudinals with most spectral damage")
    yield _worst_table(found)
    yield note("Amplitudes in MPa, each with its combination factor, in the condition that does most damage.")
    row, condition = _worst(found)
    yield heading(
        f"{found.details.names[row]}, {found.details.places[row]}, in {found.conditions[condition].loading.name}"
    )
    yield from study_section(found.study(row, condition))


def _worst(found: Analysis) -> tuple[int, int]:
    row = found.worst(1)[0]
    return row, int(found.damages[row].argmax())


def _condition(condition: Seagoing) -> Sequence[str]:
    computed = (number(condition.loading.gm, 1), number(condition.roll_period, 1), short(100 * condition.roll_damping))
    return (
        *(
            condition.loading.name,
            counted(condition.panels, "panel") if condition.panels else "files",
            number(condition.loading.draught, 1),
        ),
        *(computed if condition.panels else (NOTHING,) * 3),
        *(
            number(condition.roll, 1),
            short(condition.method.speed),
            f"−{number(condition.splash.below, 1)} to {number(condition.splash.above, 1)}",
        ),
    )


def _worst_table(found: Analysis) -> Markup:
    def line(row: int) -> Sequence[Content]:
        condition = int(found.damages[row].argmax())
        long = found.long_terms[condition].of(row)
        pairs = zip(long.amplitudes, long.factors, strict=True)
        return (
            *(found.details.names[row], found.details.places[row], found.conditions[condition].loading.name),
            *(text for amplitude, factor in pairs for text in (number(amplitude, 1), factor_text(amplitude, factor))),
            *(number(float(long.total), 1), rated(found.damage[row]), rated(found.details.simplified[row])),
        )

    components = (text for index, name in enumerate(COMPONENTS, 1) for text in (f">{name.capitalize()}", f">C{index}"))
    headings = ("Longitudinal", "At", "Condition", *components, ">Sum", ">Spectral damage", ">Rule’s damage")
    return table(headings, map(line, found.worst_longitudinals(_LISTED)), "spectral-details")


def _lives(result: SpectralResult, found: Analysis) -> Plot:
    lives = found.design_life / np.maximum(found.damage, 1e-9)
    worst = found.worst_longitudinals(_LABELLED)
    labels = {row: f"{found.details.names[row]}: {years(lives[row])} years" for row in worst}
    points = found.details.points[:, 1:]
    return section_lives(
        "Least spectral life of each longitudinal", result.design.sections, points, lives, labels, found.design_life
    )


def _overview(found: Analysis) -> list[Plot]:
    both = np.maximum([found.details.simplified, found.damage], _LEAST_DAMAGE)
    limits = (_LEAST_DAMAGE, 1.3 * max(both.max(), 1))
    beside = line_chart(
        "Spectral beside simplified damage",
        [Series("", limits, limits, svg.INK, width=1.5, dashed=True), Series("", both[0], both[1], points=True)],
        Axis("Simplified damage", log=True, limits=limits),
        Axis("Spectral damage", log=True, limits=limits),
        uprights=[1.0],
    )
    moments = []
    for colour, condition in zip(COLOURS, found.conditions, strict=False):
        loads, shown = condition.loads, condition.loads.frequencies < 1.5
        vertical, horizontal = (
            np.abs(moment[:, shown]).max(axis=0) / 1000 for moment in (loads.vertical, loads.horizontal)
        )
        moments += [Series(condition.loading.name, loads.frequencies[shown], vertical, colour)]
        moments += [Series("", loads.frequencies[shown], horizontal, colour, dashed=True)]
    title = "Vertical and (dashed) horizontal bending moment, at the worst heading"
    return [
        beside,
        line_chart(title, moments, Axis("Wave frequency, rad/s"), Axis("MN·m for each m of wave amplitude")),
    ]
