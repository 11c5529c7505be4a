"""A chapter of the report, as a part gives it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from midship.report.figures.charts import Plot
from midship.report.markup import Content

# The subjects of the chapters that every report has.
PLANS, MODEL_PLOTS, AMENDMENTS = "Plans used", "Plots of the model and its properties", "Proposed amendments"


class Chapter(NamedTuple):
    key: str  # its anchor
    title: str
    write: Callable[[], Content]
    plots: Callable[[], list[Plot]] = list  # those that the workbench shows too
    subjects: tuple[str, ...] = ()  # which of the items that a rule asks of a report it holds
