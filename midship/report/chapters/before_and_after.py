"""The amendments that sizing made, and their re-assessment."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath

from midship.report.markup import Content, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, counted, criterion, number, rated
from midship.results.amendments import Amendments
from midship.results.assessment import Assessment
from midship.results.check import Check
from midship.results.governing import Subject, governing_checks, subject


def write(assessment: Assessment, made: Amendments) -> Iterator[Content]:
    source, now = PurePath(made.source).name, {subject(check): check for check in governing_checks(assessment.checks)}
    failed = [check for check in made.earlier if not check.passes]
    outcome = "No check that was run fails" if assessment.verdict == "pass" else "It still fails"
    yield paragraph(
        tag("b", f"This report is the re-assessment of {source} with {counted(len(made.changes), 'amendment')}. "),
        f"Every other chapter is of the amended ship, solved afresh from its own file. {outcome}. "
        f"The search and this confirmation took {counted(made.solves, 'assessment')}.",
    )
    yield table(
        ("", ">Before", ">After"),
        (
            ("Steel (t/m)", number(made.steel_before, 2), number(made.steel_after, 2)),
            ("Greatest utilisation", rated(made.earlier[0].utilisation), rated(assessment.checks[0].utilisation)),
            (
                "Members that fail",
                *(number(len({c.member for c in checks if not c.passes})) for checks in (failed, now.values())),
            ),
        ),
        "before-and-after",
    )
    if made.blocking:
        yield heading("What still fails")
        rows = (
            (c.member, criterion(c), c.case, rated(c.utilisation), why[0].upper() + why[1:]) for c, why in made.blocking
        )
        yield table(("Member", "Check", "Case", ">Util.", "Why"), rows, "blocking")
    if made.changes:
        yield heading("Amendments")
        changes = ((member, before, tag("b", after), why) for member, before, after, why in made.changes)
        yield table(("Member", "Before", "After", "Because of"), changes, "changes")
    if failed:
        yield heading("The checks that failed")
        headings = "Member", "Check", "Case", ">Before", ">After"
        yield table(headings, (_row(check, now) for check in failed), "re-assessed")
    yield note(
        "The amendments answer the checks that were run and no others. Those of a hold model apply to the member "
        "along the whole ship. Added stiffeners are not checked themselves for buckling or against the local rules. "
        "“After” is the member’s worst check of that kind in any case. Steel is "
        + ("the mean of the hold models" if assessment.modelled_steel else "that of the longitudinal members alone")
        + ", without inserts at hot spots."
    )


def _row(check: Check, now: dict[Subject, Check]) -> tuple[Content, ...]:
    """A strake's place near the stools may have become an insert."""
    names = check.member, f"{check.member} near stools"
    after = [now[name, check.kind].utilisation for name in names if (name, check.kind) in now]
    return check.member, criterion(check), check.case, rated(check.utilisation), rated(max(after)) if after else NOTHING
