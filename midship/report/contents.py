"""The chapters in their order, and which of them holds each item that SDA asks of a report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from midship.report.chapters import amendments, limits, scantlings, ship
from midship.report.markup import Content, Markup, heading, link, note, table, tag
from midship.report.parts import PartChapter, part_chapters
from midship.results.assessment import Assessment
from midship.rules.iacs_ur.loading import chapter as loading
from midship.rules.iacs_ur.loading.part import LoadingResult
from midship.rules.lr_sda_2004.holds.chapters import (
    compliance,
    deflections,
    loads,
    materials,
    meshes,
    modelling,
    solution,
    stresses,
    supports,
    worked,
)
from midship.rules.lr_sda_2004.holds.chapters.set_apart import set_apart

# SDA Chapter 1, 3.1, in its order.
REQUIRED_ITEMS = (
    "Plans used",
    "Modelling and its assumptions",
    "Plots of the model and its properties",
    "Material properties",
    "Boundary conditions",
    "Loading conditions, with shear force and bending moment",
    "Applied loads, confirmed singly and in total",
    "Evidence that the model behaves correctly",
    "Global and local deflections",
    "Von Mises, direct and shear stresses",
    "Plate panel buckling",
    "Tables of compliance",
    "Proposed amendments",
)


class Chapter(NamedTuple):
    key: str  # its anchor
    title: str
    items: tuple[int, ...]  # numbers among REQUIRED_ITEMS, from 1
    write: Callable[[Assessment], Content]


_OPENING = (
    Chapter("ship", "Ship, plans and defaults", (1,), ship.write),
    Chapter("scantlings", "Section and scantlings", (3,), scantlings.write),
)
_OF_HOLD_MODELS = (
    Chapter("materials", "Materials", (4,), materials.write),
    Chapter("modelling", "Modelling and assumptions", (2,), modelling.write),
    Chapter("meshes", "Meshes and thicknesses", (3,), meshes.write),
    Chapter("supports", "Boundary conditions", (5,), supports.write),
    Chapter("loads", "Load cases and loads", (6, 7), loads.write),
    Chapter("solution", "Checks on the solution", (8,), solution.write),
    Chapter("deflections", "Deflections", (8, 9), deflections.write),
    Chapter("stresses", "Stress and buckling plots", (10, 11), stresses.write),
    Chapter("compliance", "Compliance", (10, 11, 12), compliance.write),
    Chapter("worked", "Governing checks worked out", (10, 11), worked.write),
    Chapter("set-apart", "Results in the outer half holds", (), set_apart),
)
_CLOSING = (
    Chapter("amendments", "Proposed amendments", (13,), amendments.write),
    Chapter("unconfirmed", "Unconfirmed items", (), limits.unconfirmed),
    Chapter("not-run", "Not run", (), limits.not_run),
)


def chapters_of(assessment: Assessment) -> tuple[Chapter, ...]:
    def written(chapter: PartChapter) -> Chapter:
        return Chapter(chapter.key, chapter.title, (), lambda _: chapter.write())

    of_parts = list(map(written, part_chapters(assessment)))
    if (conditions := assessment.part(LoadingResult)) and conditions.examined:
        of_parts.append(Chapter("loading", "Loading against its limits", (), lambda _: loading.write(conditions)))
    return (*_OPENING, *(_OF_HOLD_MODELS if assessment.models else ()), *of_parts, *_CLOSING)


def contents(chapters: Sequence[Chapter]) -> Markup:
    def sections(item: int) -> list[Content]:
        found = [
            link(chapter.key, str(number)) for number, chapter in enumerate(chapters, start=1) if item in chapter.items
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
