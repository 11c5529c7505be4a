"""The loading conditions against the limits that the other checks rest on."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, heading, note, paragraph
from midship.report.steps import check_table, worked_steps
from midship.results.governing import worst_by
from midship.rules.iacs_ur.loading.part import SINKING, LoadingResult


def write(result: LoadingResult) -> Iterator[Content]:
    yield paragraph(
        "The structure is checked for the permissible still-water loads and for the masses of its load cases. A "
        "loading condition beyond these is covered by no check, so it fails. More steel does not cure that: change the "
        "condition, or raise the limit in the ship file and assess the structure again."
    )
    yield check_table(sorted(result.examined, key=lambda check: -check.utilisation), "loading-checks")
    if any(check.symbol == SINKING for check in result.examined):
        yield note("For a condition that sinks, the limit is the most that floats with the same centre of gravity.")
    yield heading("Governing checks worked out")
    yield map(worked_steps, worst_by(result.examined, lambda check: check.symbol).values())
