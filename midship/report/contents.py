"""The chapters in their order, and which of them holds each item that SDA asks of a report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from midship.report.chapter import Chapter
from midship.report.chapters import amendments, limits, scantlings, ship
from midship.report.markup import Content, Markup, heading, link, note, table, tag
from midship.results.assessment import Assessment
from midship.rules.lr_sda_2004.holds.chapters.contents import REQUIRED_ITEMS


def chapters_of(assessment: Assessment) -> tuple[Chapter, ...]:
    def common(key: str, title: str, write: Callable[[Assessment], Content], *subjects: str) -> Chapter:
        return Chapter(key, title, partial(write, assessment), subjects=subjects)

    return (
        common("ship", "Ship, plans and defaults", ship.write, REQUIRED_ITEMS[0]),
        common("scantlings", "Section and scantlings", scantlings.write, REQUIRED_ITEMS[2]),
        *(chapter for part in assessment.parts for chapter in part.chapters()),
        common("amendments", "Proposed amendments", amendments.write, REQUIRED_ITEMS[12]),
        common("unconfirmed", "Unconfirmed items", limits.unconfirmed),
        common("not-run", "Not run", limits.not_run),
    )


def contents(chapters: Sequence[Chapter]) -> Markup:
    def sections(item: int) -> list[Content]:
        found = [
            link(chapter.key, str(number))
            for number, chapter in enumerate(chapters, start=1)
            if REQUIRED_ITEMS[item - 1] in chapter.subjects
        ]
        return [found[0], *((", ", reference) for reference in found[1:])] if found else ["not run"]

    listed = tag("ol", (tag("li", link(chapter.key, chapter.title)) for chapter in chapters))
    rows = ((str(item), title, sections(item)) for item, title in enumerate(REQUIRED_ITEMS, start=1))
    items = table((">Item", "Subject", "Sections"), rows, "required-items")
    return tag(
        "nav",
        tag(
            "div",
            tag("div", heading("Contents"), listed),
            tag("div", heading("Items required by SDA Ch 1, 3.1"), items),
            class_="row of-2",
        ),
        note(
            "SDA is Lloyd’s Register’s ShipRight Structural Design Assessment, Primary Structure of Bulk Carriers "
            "(May 2004); its clauses are those of Chapter 2 unless another is named. CSR-BC and CSR-OT are the IACS "
            "Common Structural Rules for Bulk Carriers and for Double Hull Oil Tankers (2006 to 2012). "
            "x runs forward from the aft end of the rule length, y to port and z up from the baseline, in m. "
            "Tension and hogging are positive. A utilisation is a value over its limit, and fails above 1."
        ),
    )
