"""The three short chapters on what the verdict does not cover."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.report.markup import Content, paragraph, table
from midship.report.wording import NOTHING, number, rated
from midship.results.assessment import Assessment
from midship.results.governing import governing_checks


def unconfirmed(assessment: Assessment) -> Iterator[Content]:
    yield paragraph(
        "Some values could not be read in the rule text, and for some members it gives no limit. A check that rests on "
        "one counts in the verdict, and is marked. Confirm these with class before relying on a small margin."
    )
    governing = governing_checks(assessment.checks)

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
