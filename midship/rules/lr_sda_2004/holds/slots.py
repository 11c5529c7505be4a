"""What the hold models take for the slots in each web, and what open slots would do where collars are assumed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.report.markup import Content, heading, note, paragraph, table
from midship.report.wording import rated, short
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.lr_sda_2004.holds.buckling import buckling_checks
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.model_checks import KINDS
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.rules.lr_sda_2004.holds.yielding import stress_checks
from midship.section.contents import web_claims
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.ship.scantlings import Opening, Web
from midship.structure.slots import COLLARS, open_slot, passing_through

_KINDS = {"stress": "Stress (mean shear, von Mises or direct)", "buckling": "Buckling"}


class WebSlots(NamedTuple):
    web: Web
    largest: Opening  # of its slots, if they are open

    @property
    def state(self) -> Literal["collared", "assumed collared", "open"]:
        return "open" if self.web.has_open_slots else "collared" if self.web.collars else "assumed collared"

    @property
    def enlarged(self) -> bool:
        """Whether a longitudinal is too large for the slots that the ship file gives."""
        return self.web.slots is not None and self.web.slots != self.largest


class WithoutCollars(NamedTuple):
    """The greatest utilisations of one kind in a member whose collars are assumed."""

    member: str
    kind: str
    collared: float
    open: float


@dataclass(frozen=True, eq=False, kw_only=True)
class SlotsResult(PartResult):
    """The slots of each web. It has no checks, as those of the hold models already allow for the given slots."""

    key = "slots"

    webs: tuple[WebSlots, ...]
    without_collars: tuple[WithoutCollars, ...]

    def summary(self) -> dict[str, Any]:
        return {
            "webs": [
                {
                    "web": slots.web.name,
                    "state": slots.state,
                    "slot_width_mm": slots.largest.width,
                    "slot_height_mm": slots.largest.height,
                }
                for slots in self.webs
            ],
            "without_collars": [row._asdict() for row in self.without_collars],
        }

    def chapters(self) -> Iterable[Chapter]:
        return [Chapter("slots", "Slots and collars", partial(write, self))]

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


def assess_slots(run: Run) -> SlotsResult:
    design, holds = run.design, run.result(HoldsResult)
    models = holds.models if holds else ()
    worst: dict[tuple[str, str], WithoutCollars] = {}
    for row in (row for result in models for row in _without_collars(result)):
        other = worst.get((row.member, row.kind), row)
        worst[row.member, row.kind] = row._replace(
            collared=max(row.collared, other.collared), open=max(row.open, other.open)
        )
    rows = tuple(worst.values())
    return SlotsResult(
        design=design, checks=(), not_run=tuple(_doubts(rows)), webs=tuple(_web_slots(design)), without_collars=rows
    )


def _web_slots(design: Design) -> Iterator[WebSlots]:
    for web in design.ship.webs:
        longitudinals = [
            bar
            for section in dict.fromkeys(design.sections)
            for cell in range(len(section.cells))
            if web in web_claims(design.ship, section, cell)
            for bar in passing_through(section, cell)
        ]
        if slot := open_slot(web, longitudinals):
            yield WebSlots(web, slot)


def _without_collars(result: ModelResult) -> Iterator[WithoutCollars]:
    """Slots are not meshed, so the same stresses serve with another net shear area."""
    mesh, checks = result.model.mesh, result.checks
    assumed = mesh.of_part(lambda part: COLLARS in part.unconfirmed) & ~checks.beside_supports
    if not assumed.any():
        return
    slotted = replace(
        mesh,
        shell_properties=tuple(
            replace(shell_property, shear_gain=shell_property.open_gain or shell_property.shear_gain)
            for shell_property in mesh.shell_properties
        ),
    )
    names = [case.name for case in checks.cases]
    tables = (
        *stress_checks(slotted, result.stresses, names, assumed),
        *buckling_checks(slotted, result.model.layouts[0], result.stresses, names, assumed),
    )
    fields = checks.utilisation, replace(checks, mesh=slotted, tables=tables).utilisation
    members = mesh.of_part(lambda part: part.member)
    for member in dict.fromkeys(members[assumed].tolist()):
        elements = np.flatnonzero(assumed & (members == member))
        for kind in KINDS:
            collared, opened = (float(field[kind][:, elements].max()) for field in fields)
            if opened > 0:
                yield WithoutCollars(member, kind, collared, opened)


def _doubts(rows: Sequence[WithoutCollars]) -> Iterator[NotRun]:
    worst = {row.member: row.open for row in sorted(rows, key=lambda row: row.open) if row.open > 1}
    if worst:
        failing = ", ".join(f'"{member}" ({utilisation:.2f})' for member, utilisation in reversed(worst.items()))
        yield NotRun(
            COLLARS,
            "The slots for longitudinals are assumed to have collars, as the ship file does not say. With open slots "
            f"of the longitudinals' size these would fail: {failing}. Give each web `collars` or `slots`.",
        )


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
