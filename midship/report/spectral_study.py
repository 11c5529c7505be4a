"""One stress in a spectral analysis, as a table and plots."""

from __future__ import annotations

from collections.abc import Iterator

from midship.fatigue.spectral.study import Study
from midship.report.figures.spectral import study_plots
from midship.report.markup import Markup, figure, grid, note, paragraph, table
from midship.report.wording import NOTHING, number, significant


def study_section(study: Study) -> Iterator[Markup]:
    found = study.long
    yield paragraph(study.method.describe())
    rows = [
        (name, significant(amplitude), factor_text(amplitude, factor), significant(amplitude * factor))
        for name, amplitude, factor in zip(study.transfer.names, found.amplitudes, found.factors, strict=True)
    ]
    total = ("Sum", significant(float(found.total)), "", significant(float(found.combined)))
    yield table(("Component", ">Amplitude, MPa", ">Combination factor", ">Factor × amplitude, MPa"), [*rows, total])
    yield note("In one sea state the last column adds up to the sum’s amplitude exactly; over many it can be well off.")
    if study.damages is not None:
        yield paragraph(f"The damage from this stress is {significant(float(study.damages.sum()), 3)}.")
    yield grid(2, (figure(plot.drawing, plot.title) for plot in study_plots(study)))


def factor_text(amplitude: float, factor: float) -> str:
    return number(factor, 2) if amplitude else NOTHING
