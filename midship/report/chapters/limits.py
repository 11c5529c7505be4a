"""The two short chapters on what the verdict rests on, and on what it does not cover."""

from __future__ import annotations

from collections.abc import Iterator

from midship.premises import Premise, Standing
from midship.report.markup import Content, heading, paragraph, table
from midship.report.wording import NOTHING, RECALLED_SIGN, number, rated
from midship.results.assessment import Assessment
from midship.results.governing import governing_checks

_STANDINGS: dict[Standing, tuple[str, str]] = {
    "recalled": (
        f"Recalled values ({RECALLED_SIGN})",
        "These could be neither read in the rule nor supported from another source. Confirm them before you rely on a "
        "small margin. Those that have a key can be set for this ship, or for all ships with “midship rule-values”.",
    ),
    "assumed": (
        "Assumed inputs",
        "The ship file does not give these. The results hold only if the ship is as assumed.",
    ),
    "supported": (
        "Supported values",
        "These were not read in the rule itself, but follow a sister rule, a derivation or two independent sources.",
    ),
}


def premises(assessment: Assessment) -> Iterator[Content]:
    yield paragraph("Everything else was read in the rule’s own text or given in the ship file. Every check counts.")
    governing = governing_checks(assessment.checks)

    def row(premise: Premise) -> tuple[Content, ...]:
        worst = max((check.utilisation for check in assessment.checks if premise in check.unconfirmed), default=None)
        count = sum(premise in check.unconfirmed for check in governing)
        return str(premise), premise.text, number(count), NOTHING if worst is None else rated(worst)

    headings = ("Item", "What is taken", ">Governing checks", ">Worst util.")
    for standing, (title, explanation) in _STANDINGS.items():
        if rows := [row(premise) for premise in assessment.premises if premise.standing == standing]:
            yield heading(title), paragraph(explanation), table(headings, rows, f"{standing}-items")


def not_run(assessment: Assessment) -> Iterator[Content]:
    yield paragraph("None of these counts as passed.")
    rows = [(omission.kind.replace("-", " "), omission.reason) for omission in assessment.not_run]
    yield table(("What", "Why"), rows, "left-out")
