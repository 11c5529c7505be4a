"""Page one. Every list on it is bounded, so that it stays one page whatever the ship."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from textwrap import shorten

from midship._version import __version__
from midship.report.markup import Content, Markup, heading, link, note, paragraph, table, tag
from midship.report.wording import (
    RECALLED_SIGN,
    clipped,
    counted,
    criterion,
    flag,
    place,
    rated,
    short,
    utilisation,
)
from midship.results.assessment import Assessment
from midship.results.governing import governing_checks, worst_by
from midship.results.part import Estimate
from midship.sentences import fitting

MOST_AMENDMENTS = 8
_LETTERS_IN_A_LINE, _LONGEST_NAME = 33, 54
# What is not run, the amendments and the members share the page. Heights are in rows of the list of members.
_ROWS, _COLUMNS = 54, 3
_AMENDMENT_ROWS = 1.2
_NOT_RUN_LETTERS, _LONGEST_REASON, _LETTERS_IN_A_ROW = 3000, 400, 115


def front_page(assessment: Assessment) -> Markup:
    ship = assessment.design.ship
    main = ship.particulars
    steel = "steel in the holds" if assessment.modelled_steel else "longitudinal steel"
    facts = (
        f"Structural assessment: {', '.join(assessment.ran).replace('-', ' ')} · Midship {__version__}",
        f"{ship.notation} · L {short(main.length)} m · B {short(main.breadth)} m · D {short(main.depth)} m · "
        f"T {short(ship.draughts.scantling)} m · {steel} {short(assessment.steel_per_metre, 1)} t/m",
    )
    reasons, found = _reasons(assessment), assessment.estimates
    taken = sum(map(len, reasons)) / _LETTERS_IN_A_ROW + _AMENDMENT_ROWS * min(len(found), MOST_AMENDMENTS)
    return tag(
        "header",
        tag("h1", ship.name),
        (tag("p", fact, class_="facts") for fact in facts),
        _verdict(assessment, reasons),
        _standing(assessment),
        _strengthening(found),
        _members(assessment, _COLUMNS * int(_ROWS - taken)),
        id="front",
    )


def _reasons(assessment: Assessment) -> list[str]:
    """The sentences on what was not run that page one has room for."""
    reasons = [(kind, shorten(reason, _LONGEST_REASON, placeholder=" …")) for kind, reason in assessment.not_run]
    return fitting(reasons, _NOT_RUN_LETTERS)


def _verdict(assessment: Assessment, reasons: Sequence[str]) -> Markup:
    members = worst_by(assessment.checks, lambda check: check.member)
    failing = sum(not check.passes for check in members.values())
    summary: list[Content] = [
        f"{failing} of {counted(len(members), 'member')} over a limit"
        if failing
        else f"{counted(len(members), 'member')} within the limits that were checked",
        ". ",
    ]
    for worst in assessment.checks[:1]:
        summary += ["The worst utilisation is ", tag("b", utilisation(worst.utilisation), id="worst")]
        summary.append(f": {clipped(worst.member, _LONGEST_NAME)}, {criterion(worst)}, {clipped(worst.case, 20)}.")
    more = len(assessment.not_run) - len(reasons)
    left_out = tag(
        "p",
        tag("b", link("not-run", "Not run"), ", and no part of this verdict. "),
        [(tag("span", reason), " ") for reason in reasons],
        tag("b", link("not-run", f"That chapter has {more} more"), ".") if more else None,
        id="beside-verdict",
    )
    return tag(
        "div",
        tag("strong", assessment.verdict.upper(), id="verdict"),
        tag("div", paragraph(summary), left_out),
        class_=f"verdict {assessment.verdict}",
    )


def _standing(assessment: Assessment) -> Markup:
    governing = governing_checks(assessment.checks)
    bases = Counter(check.basis for check in governing)
    assuming = sum(bool(check.assumed) for check in governing)
    return paragraph(
        tag("b", "This report is no class approval. "),
        f"Of the {len(governing)} governing checks, {bases['read']} rest only on rule text that was read, "
        f"{bases['supported']} on values that other sources support, and {bases['recalled']} on ",
        link("unconfirmed", "recalled values"),
        f" ({RECALLED_SIGN}). In {assuming}, an input that the ship file leaves out is assumed.",
        [(" ", remark) for part in assessment.parts for remark in part.remarks()],
    )


def _strengthening(found: Sequence[Estimate]) -> Iterator[Markup]:
    yield heading("What to strengthen")
    if not found:
        yield paragraph("Nothing, by the checks that were run.")
        return
    yield table(
        ("Member", ">Util.", "Fails in", "Case", "At x, y, z (m)", "Estimate"),
        (
            (
                clipped(amendment.worst.member, 40),
                rated(amendment.worst.utilisation),
                clipped(criterion(amendment.worst).removesuffix(" stress"), 26),
                clipped(amendment.worst.case, 9),
                place(amendment.worst),
                amendment.proposal,
            )
            for amendment in found[:MOST_AMENDMENTS]
        ),
        "strengthen",
    )
    more = len(found) - MOST_AMENDMENTS
    yield note(
        tag("b", f"And {counted(more, 'further member')}. ") if more > 0 else None,
        "An estimate holds only once a new run has confirmed it; see ",
        link("amendments", "Proposed amendments"),
        ".",
    )


def _members(assessment: Assessment, room: int) -> Iterator[Markup]:
    worst = list(worst_by(assessment.checks, lambda check: check.member).values())
    lines = accumulate(1.8 if len(check.member) > _LETTERS_IN_A_LINE else 1 for check in worst)
    shown = sum(line <= room for line in lines)
    yield heading("Worst utilisation of each member")
    entries = (
        tag(
            "li",
            tag("span", clipped(check.member, _LONGEST_NAME), class_="name"),
            tag("span", assessment.kinds[check.kind].letter, flag(check), class_="kind"),
            rated(check.utilisation),
        )
        for check in worst[:shown]
    )
    yield tag("ol", entries, id="members")
    rest = worst[shown:]
    governing = [kind for name, kind in assessment.kinds.items() if any(check.kind == name for check in worst)]
    yield note(
        f"{counted(len(rest), 'further member')} at {utilisation(rest[0].utilisation)} or less. " if rest else None,
        "What governs: ",
        "; ".join(dict.fromkeys(f"{kind.letter} {kind.words}" for kind in governing)),
        ".",
    )
