"""The slots for longitudinals in each web, and what the verdict owes to collars that are only assumed."""

from __future__ import annotations

from collections.abc import Iterator

from midship.assessment.slots import SlotsResult, WebSlots
from midship.report.figures.charts import Plot
from midship.report.markup import Content, heading, note, paragraph, table
from midship.report.wording import rated, short
from midship.ship.scantlings import Opening

_KINDS = {"stress": "Stress (mean shear, von Mises or direct)", "buckling": "Buckling"}


def write(result: SlotsResult) -> Iterator[Content]:
    yield paragraph(
        "An open slot takes its height out of a web’s shear area (SDA 5.6), and a collar gives it back (SDA 2.24). "
        "The results hold only if every slot of a collared web has a collar, as every slot in a tank’s end must."
    )
    rows = ((slots.web.name, _taken_as(slots), _size(slots.largest)) for slots in result.webs)
    yield table(("Web", "Its slots are checked as", ">Largest slot, width × height (mm)"), rows, "web-slots")
    if not result.without_collars:
        return
    yield heading("If the assumed collars are not fitted")
    yield table(
        ("Member", "Criterion", ">With collars", ">With open slots"),
        ((row.member, _KINDS[row.kind], rated(row.collared), rated(row.open)) for row in result.without_collars),
        "without-collars",
    )
    yield note(
        "These are the greatest utilisations in the hold models. The last column is no part of the verdict. Each slot "
        "there is the rectangle round its longitudinal, so a real one, with its clearance, does a little worse. "
        "Give a web collars: true if it has them, and otherwise its slots, or collars: false."
    )


def plots(result: SlotsResult) -> list[Plot]:
    return []


def _taken_as(slots: WebSlots) -> str:
    if slots.state == "collared":
        return "Collared, as the ship file says"
    if slots.state == "assumed collared":
        return "Collared, which is assumed: the ship file does not say"
    if slots.web.slots is None:
        return "Open, each of its longitudinal’s size"
    if slots.enlarged:
        return f"Open, and enlarged from {_size(slots.web.slots)} mm where a longitudinal would not pass through that"
    return "Open, as the ship file gives them"


def _size(slot: Opening) -> str:
    return f"{short(slot.width)} × {short(slot.height)}"
