"""The chapters in their order, and which of them holds each item that a rule asks of a report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from midship.report.chapter import AMENDMENTS, MODEL_PLOTS, PLANS, Chapter
from midship.report.chapters import amendments, limits, scantlings, ship
from midship.report.markup import Content, Markup, heading, link, note, table, tag
from midship.results.assessment import AppliedRules, Assessment


def chapters_of(assessment: Assessment) -> tuple[Chapter, ...]:
    def common(key: str, title: str, write: Callable[[Assessment], Content], *subjects: str) -> Chapter:
        return Chapter(key, title, partial(write, assessment), subjects=subjects)

    return (
        common("ship", "Ship, plans and defaults", ship.write, PLANS),
        common("scantlings", "Section and scantlings", scantlings.write, MODEL_PLOTS),
        *(chapter for part in assessment.parts for chapter in part.chapters()),
        common("amendments", "Proposed amendments", amendments.write, AMENDMENTS),
        common("unconfirmed", "What the checks rest on", limits.premises),
        common("not-run", "Not run", limits.not_run),
    )


def contents(chapters: Sequence[Chapter], applied: Sequence[AppliedRules]) -> Markup:
    listed = tag("ol", (tag("li", link(chapter.key, chapter.title)) for chapter in chapters))
    required = (_required_items(chapters, rules) for rules in applied if rules.required_items)
    return tag(
        "nav",
        tag("div", tag("div", heading("Contents"), listed), required, class_="row of-2"),
        note(
            [f"{rules.reference} " for rules in applied],
            "x runs forward from the aft end of the rule length, y to port and z up from the baseline, in m. "
            "Tension and hogging are positive. A utilisation is a value over its limit, and fails above 1.",
        ),
    )


def _required_items(chapters: Sequence[Chapter], rules: AppliedRules) -> Markup:
    def sections(item: str) -> list[Content]:
        found = [
            link(chapter.key, str(number)) for number, chapter in enumerate(chapters, 1) if item in chapter.subjects
        ]
        return [found[0], *((", ", section) for section in found[1:])] if found else ["not run"]

    rows = ((str(number), item, sections(item)) for number, item in enumerate(rules.required_items, start=1))
    items = table((">Item", "Subject", "Sections"), rows, "required-items")
    return tag("div", heading(f"Items required by {rules.required_clause}"), items)
