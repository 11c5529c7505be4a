"""What to change in the members that fail."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.chapters import before_and_after
from midship.report.markup import Content, link, note, paragraph, table, tag
from midship.report.wording import criterion, number, rated
from midship.results.amendments import Amendments
from midship.results.assessment import Assessment
from midship.results.part import Estimate


def write(assessment: Assessment) -> Iterator[Content]:
    if made := assessment.part(Amendments):
        yield from before_and_after.write(assessment, made)
        return
    found = assessment.estimates
    if not found:
        yield paragraph("No check that was run fails, so no amendment is proposed and there is nothing to re-assess.")
        return
    yield paragraph(
        tag("b", "These are estimates, and have not been re-assessed. "),
        "Each comes from the inputs of the member’s own failing checks, with the forces in it kept as they are. More "
        "steel draws more load and moves it between members, so put the changes into the ship file and run the "
        "assessment again. That run is the re-assessment. "
        "The command “midship size” finds the changes and makes that run.",
    )
    if not all(assessment.kinds[estimate.worst.kind].cured_by_steel for estimate in found):
        yield paragraph("No steel cures a loading that is beyond its limits: see ", link("loading", "its chapter"), ".")
    headings = ("Member", ">Worst", ">Places", "x (m)", "y (m)", "z (m)", "Sized by", "Estimate")
    yield table(headings, map(_row, found), "estimates")
    yield note(
        "Places are the elements and panels that fail, and x, y and z their extent: an insert there may do. Local "
        "stress is taken to fall in proportion to the thickness or section, and hull girder stress to stay. In a "
        "combined buckling check the whole stress is taken to stay. Closer stiffeners often cure buckling with less "
        "steel. No thickness is given where the present one would have to be more than doubled."
    )


def _row(estimate: Estimate) -> tuple[Content, ...]:
    failing = estimate.failing

    def extent(values: tuple[float, ...]) -> str:
        return "\u00a0to\u00a0".join(dict.fromkeys(number(extreme, 1) for extreme in (min(values), max(values))))

    return (
        estimate.worst.member,
        rated(estimate.worst.utilisation),
        number(len({(check.model, check.element, check.location_m) for check in failing})),
        *map(extent, zip(*(check.location_m for check in failing), strict=True)),
        f"{criterion(estimate.deciding)}, {estimate.deciding.case}",
        tag("b", estimate.proposal),
    )
