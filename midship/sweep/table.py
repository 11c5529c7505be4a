"""sweep.csv and its plot."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Axis, Series, line_chart
from midship.sweep.ledger import Finding
from midship.tables import as_text

TABLE, PLOT = "sweep.csv", "sweep.svg"
COLUMNS = (
    *("verdict", "steel_t_per_m", "worst_utilisation", "worst_kind", "worst_member", "worst_case"),
    *("failing_checks", "not_run", "message", "folder"),
)

_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_MOST_LABELS = 40
_ON_ITS_OWN = '<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="20" style="background:#fff"'


class Row(NamedTuple):
    values: tuple[str, ...]
    finding: Finding
    folder: str


def table(keys: Sequence[str], rows: Sequence[Row]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["variant", *map(as_text, keys), *COLUMNS])
    for number, (values, found, folder) in enumerate(rows, 1):
        results = [""] * 6
        if worst := found.worst:
            names = (as_text(worst[name]) for name in ("kind", "member", "case"))
            results = [f"{found.steel:.6g}", f"{worst['utilisation']:.6g}", *names, str(found.failing)]
        given = (value if _NUMBER.fullmatch(value) else as_text(value) for value in values)
        remarks = "; ".join(found.not_run), as_text(" ".join(found.message.split())), folder
        writer.writerow([number, *given, found.verdict, *results, *remarks])
    return text.getvalue().encode("utf-8-sig", "backslashreplace")


def plot(rows: Sequence[Row]) -> bytes:
    """Steel against worst utilisation. Each point has its variant's number."""
    assessed = [(str(number), row.finding) for number, row in enumerate(rows, 1) if row.finding.worst]
    series = []
    for verdict, colour in (("pass", COLOURS[2]), ("fail", COLOURS[1])):
        together: dict[tuple[float, float], list[str]] = {}
        for number, found in assessed:
            if found.verdict == verdict and found.worst and found.steel:
                together.setdefault((round(found.worst["utilisation"], 4), round(found.steel, 4)), []).append(number)
        if together:
            labels = [", ".join(group) for group in together.values()] if len(assessed) <= _MOST_LABELS else []
            utilisation, steel = zip(*together, strict=True)
            series.append(Series(verdict, utilisation, steel, colour, points=True, labels=labels))
    seen = [1.0, *(found.worst["utilisation"] for _, found in assessed if found.worst)]
    margin = 0.1 * (max(seen) - min(seen)) or 0.1
    missing = len(rows) - len(assessed)
    title = "Worst utilisation"
    if missing:
        title += f" (not shown: {missing} of {len(rows)} without a verdict)"
    axes = Axis(title, limits=(min(seen) - margin, max(seen) + margin)), Axis("Steel, t/m")
    chart = line_chart(
        "Steel against worst utilisation", series or [Series("", [], [])], *axes, svg.HALF * 1.3, 720, [1]
    )
    return str(chart.drawing).replace("<svg", _ON_ITS_OWN, 1).encode("utf-8")
