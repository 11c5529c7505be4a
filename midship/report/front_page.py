"""Page one. Every list on it is bounded, so that it stays one page whatever the ship."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from textwrap import shorten

from midship._version import __version__
from midship.report.estimates import Amendment, amendments
from midship.report.markup import Content, Markup, heading, link, note, paragraph, table, tag
from midship.report.wording import (
    UNCONFIRMED_SIGN,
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
from midship.sentences import fitting

MOST_AMENDMENTS = 8
_LETTERS_IN_A_LINE, _LONGEST_NAME = 33, 54
# What is not run, the amendments and the members share the page. Heights are in rows of the list of members.
_ROWS, _COLUMNS = 54, 3
_AMENDMENT_ROWS = 1.2
_NOT_RUN_LETTERS, _LONGEST_REASON, _LETTERS_IN_A_ROW = 3000, 400, 115
# The letter that says which kind of check governs a member.
_KINDS = {
    "stress": ("S", "stress"),
    "buckling": ("B", "buckling"),
    "section-modulus": ("Z", "hull girder bending"),
    "inertia": ("I", "inertia"),
    "hull-shear": ("Q", "hull girder shear"),
    "ultimate": ("U", "ultimate strength"),
    "still-water": ("W", "still-water loads"),
    "hold-mass": ("H", "hold mass"),
    "slenderness": ("P", "slenderness"),
    "fine-mesh": ("M", "fine mesh"),
    "fatigue-stiffener": ("F", "fatigue"),
    "fatigue-hot-spot": ("F", "fatigue"),
    "fatigue-spectral": ("F", "fatigue"),
    "hatch-corner": ("F", "fatigue"),
    "stiffener-modulus": ("L", "local pressure"),
    "plate-thickness": ("L", "local pressure"),
}


def front_page(assessment: Assessment) -> Markup:
    ship = assessment.design.ship
    main = ship.particulars
    steel = "steel in the holds" if assessment.models else "longitudinal steel"
    facts = (
        f"Structural assessment: {', '.join(assessment.ran).replace('-', ' ')} · Midship {__version__}",
        f"{ship.notation} · L {short(main.length)} m · B {short(main.breadth)} m · D {short(main.depth)} m · "
        f"T {short(ship.draughts.scantling)} m · {steel} {short(assessment.steel_per_metre, 1)} t/m",
    )
    reasons, found = _reasons(assessment), amendments(assessment)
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
    holds = ", ".join(str(result.model.hold) for result in assessment.models)
    summary: list[Content] = [
        f"{failing} of {counted(len(members), 'member')} over a limit"
        if failing
        else f"{counted(len(members), 'member')} within the limits that were checked",
        {0: ". ", 1: f", with a model of hold {holds}. "}.get(
            len(assessment.models), f", with models of holds {holds}. "
        ),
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
    unconfirmed = sum(not check.confirmed for check in governing)
    apart = {check.member for result in assessment.models for check in result.checks.set_apart if not check.passes}
    over = counted(len(apart), "member")
    unchecked = assessment.solver == "once" and any(result.cross_check is None for result in assessment.models)
    return paragraph(
        tag("b", "This report is no class approval. "),
        f"{unconfirmed} of the {len(governing)} governing checks are ",
        link("unconfirmed", "unconfirmed"),
        f" ({UNCONFIRMED_SIGN}): they rest on a value or limit that could not be read in the rule text.",
        tag("b", " ", link("set-apart", "In the outer half holds"), f", outside the verdict: {over} over a limit.")
        if apart
        else None,
        " The solution was not cross-checked." if unchecked else None,
    )


def _strengthening(found: Sequence[Amendment]) -> Iterator[Markup]:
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
            tag("span", _KINDS[check.kind][0], flag(check), class_="kind"),
            rated(check.utilisation),
        )
        for check in worst[:shown]
    )
    yield tag("ol", entries, id="members")
    rest = worst[shown:]
    yield note(
        f"{counted(len(rest), 'further member')} at {utilisation(rest[0].utilisation)} or less. " if rest else None,
        "What governs: ",
        "; ".join(
            dict.fromkeys(" ".join(_KINDS[kind]) for kind in _KINDS if any(check.kind == kind for check in worst))
        ),
        ".",
    )
