"""The results in the outer half holds, which are no part of the verdict."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, paragraph, table
from midship.report.wording import NOTHING, criterion, place, rated, short
from midship.results.check import Check
from midship.results.governing import subject, worst_by
from midship.rules.lr_sda_2004.holds.part import HoldsResult


def set_apart(holds: HoldsResult) -> Iterator[Content]:
    spacing = short(holds.design.ship.particulars.floor_spacing, 3)
    yield paragraph(
        f"The verdict covers each model’s middle hold, with both bulkheads and their stools, and {spacing} m beyond "
        "them. The outer half holds carry too much hull girder moment, and their ends are disturbed by the supports "
        "(SDA 3.1.3), so each is judged by its own model. The table has the worst of each group there, and every "
        "member that is over a limit. What a model has beyond an end hold is a mirror image, and is left out."
    )
    checks = [check for result in holds.models for check in result.checks.set_apart]
    of_groups = worst_by(checks, lambda check: check.group).values()
    assessed = worst_by(holds.checks, subject)

    def row(check: Check) -> tuple[Content, ...]:
        counted = assessed.get(subject(check))
        elsewhere = rated(counted.utilisation) if counted else NOTHING
        return (
            check.member,
            criterion(check),
            check.model,
            check.case,
            place(check),
            rated(check.utilisation),
            elsewhere,
        )

    of_members = worst_by(checks, subject).values()
    listed = (check for check in of_members if not check.passes or check in of_groups)
    headings = ("Member", "Criterion", "Model", "Case", "x, y, z (m)", ">Set apart", ">In the verdict")
    yield table(headings, map(row, listed), "beside-supports")
