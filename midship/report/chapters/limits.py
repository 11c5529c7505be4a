"""The three short chapters on what the verdict does not cover."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.assessment.results import Assessment
from midship.checks.check import Check
from midship.report.governing import governing_checks, worst_by
from midship.report.markup import Content, paragraph, table
from midship.report.wording import NOTHING, criterion, number, place, rated, short


def set_apart(assessment: Assessment) -> Iterator[Content]:
    spacing = short(assessment.design.ship.particulars.floor_spacing, 3)
    yield paragraph(
        f"The verdict covers each model’s middle hold, with both bulkheads and their stools, and {spacing} m beyond "
        "them. The outer half holds carry too much hull girder moment, and their ends are disturbed by the supports "
        "(SDA 3.1.3), so each is judged by its own model. The table has the worst of each group there, and every "
        "member that is over a limit. What a model has beyond an end hold is a mirror image, and is left out."
    )
    checks = [check for result in assessment.models for check in result.checks.set_apart]
    of_groups = worst_by(checks, lambda check: check.group).values()
    assessed = worst_by(assessment.hold_checks, lambda check: (check.member, check.kind))

    def row(check: Check) -> tuple[Content, ...]:
        counted = assessed.get((check.member, check.kind))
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

    of_members = worst_by(checks, lambda check: (check.member, check.kind)).values()
    listed = (check for check in of_members if not check.passes or check in of_groups)
    headings = ("Member", "Criterion", "Model", "Case", "x, y, z (m)", ">Set apart", ">In the verdict")
    yield table(headings, map(row, listed), "beside-supports")


def unconfirmed(assessment: Assessment) -> Iterator[Content]:
    yield paragraph(
        "Some values could not be read in the rule text, and for some members it gives no limit. A check that rests on "
        "one counts in the verdict, and is marked. Confirm these with class before relying on a small margin."
    )
    governing = governing_checks(assessment)

    def row(name: str, basis: str) -> tuple[Content, ...]:
        worst = max((check.utilisation for check in assessment.checks if name in check.unconfirmed), default=None)
        count = sum(name in check.unconfirmed for check in governing)
        return name, basis, number(count), NOTHING if worst is None else rated(worst)

    headings = ("Item", "What is assumed", ">Governing checks", ">Worst util.")
    yield table(headings, (row(*entry) for entry in assessment.basis.items()), "unconfirmed-items")


def not_run(assessment: Assessment) -> Iterator[Content]:
    yield paragraph("None of these counts as passed.")
    rows = [(omission.kind.replace("-", " "), omission.reason) for omission in assessment.not_run]
    if unchecked := _unchecked_members(assessment):
        rows.append(
            ("members", f"Modelled, but under no criterion in the cases that were run: {'; '.join(unchecked)}.")
        )
    yield table(("What", "Why"), rows, "left-out")


def _unchecked_members(assessment: Assessment) -> list[str]:
    meshes = [result.model.mesh for result in assessment.models]
    modelled = {mesh.parts[part].member for mesh in meshes for part in np.unique(mesh.part)}
    return sorted(modelled - {check.member for check in assessment.hold_checks})
