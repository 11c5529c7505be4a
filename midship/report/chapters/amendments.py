"""What to change in the members that fail."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.chapters import before_and_after
from midship.report.estimates import Amendment, amendments, subject
from midship.report.markup import Content, link, note, paragraph, table, tag
from midship.report.wording import criterion, number, rated, short
from midship.results.amendments import Amendments
from midship.results.assessment import Assessment
from midship.results.check import Check
from midship.rules.iacs_ur.loading.part import KINDS as LOADING_KINDS
from midship.rules.lr_sda_2004.holds.estimates import GREATEST_GAIN


def write(assessment: Assessment) -> Iterator[Content]:
    if made := assessment.part(Amendments):
        yield from before_and_after.write(assessment, made)
        return
    found = amendments(assessment)
    if not found:
        yield paragraph("No check that was run fails, so no amendment is proposed and there is nothing to re-assess.")
        return
    yield paragraph(
        tag("b", "These are estimates, and have not been re-assessed. "),
        "Each comes from the inputs of the member’s own failing checks, with the forces in it kept as they are. More "
        "steel draws more load and moves it between members, so put the changes into the ship file and run the "
        "assessment again. That run is the re-assessment that SDA asks for. "
        "The command “midship size” finds the changes and makes that run.",
    )
    if any(amendment.worst.kind in LOADING_KINDS for amendment in found):
        yield paragraph("No steel cures a loading that is beyond its limits: see ", link("loading", "its chapter"), ".")
    failing: dict[tuple[str, str], list[Check]] = {}
    for check in assessment.checks:
        if not check.passes:
            failing.setdefault(subject(check), []).append(check)
    headings = ("Member", ">Worst", ">Places", "x (m)", "y (m)", "z (m)", "Sized by", "Estimate")
    yield table(headings, (_row(amendment, failing[subject(amendment.worst)]) for amendment in found), "estimates")
    yield note(
        "Places are the elements and panels that fail, and x, y and z their extent: an insert there may do. Local "
        "stress is taken to fall in proportion to the thickness or section, and hull girder stress to stay. In a "
        "combined buckling check the whole stress is taken to stay. Closer stiffeners often cure buckling with less "
        f"steel. No thickness is given beyond {short(GREATEST_GAIN)} times the present one."
    )


def _row(amendment: Amendment, failing: list[Check]) -> tuple[Content, ...]:
    def extent(values: tuple[float, ...]) -> str:
        return "\u00a0to\u00a0".join(dict.fromkeys(number(extreme, 1) for extreme in (min(values), max(values))))

    return (
        amendment.worst.member,
        rated(amendment.worst.utilisation),
        number(len({(check.model, check.element, check.location_m) for check in failing})),
        *map(extent, zip(*(check.location_m for check in failing), strict=True)),
        f"{criterion(amendment.deciding)}, {amendment.deciding.case}",
        tag("b", amendment.proposal),
    )
