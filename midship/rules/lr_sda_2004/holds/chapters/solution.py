"""What shows that the solution can be trusted."""

from __future__ import annotations

from collections.abc import Iterator

from midship.analysis.self_checks import EQUILIBRIUM_TOLERANCE, KNOT_TOLERANCES, WEB_AREA_TOLERANCE
from midship.report.markup import Markup, note, paragraph, table
from midship.report.wording import NOTHING, percent
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.part import HoldsResult

_SOLVERS = {
    "once": "CalculiX formed the stiffness matrix, which was factorised once for all cases. The cross-check, unless it "
    "is switched off, solves one case again by a CalculiX static run.",
    "steps": "Every case was solved by a CalculiX static run, so there is nothing to cross-check.",
}


def write(holds: HoldsResult) -> Iterator[Markup]:
    yield paragraph(_SOLVERS[holds.solver], " If a figure below passes its limit, there is no verdict.")
    limits = (
        f"{EQUILIBRIUM_TOLERANCE:.0e}",
        "",
        percent(KNOT_TOLERANCES.displacement, 4),
        percent(KNOT_TOLERANCES.stress, 4),
    )
    yield table(
        ("Model", ">Worst equilibrium error", "Case cross-checked", ">Displacements differ by", ">Stresses differ by"),
        [*map(_row, holds.models), ("Limit", *limits)],
        "cross-check",
    )
    yield note(
        "Differences are shares of the peak value. Every floor and web in the mesh has the area that the ship file "
        f"gives it, to within {percent(WEB_AREA_TOLERANCE, 4)}. The deflected shapes that follow show the model’s "
        "behaviour."
    )


def _row(result: ModelResult) -> tuple[str, ...]:
    equilibrium = f"{max(case_result.equilibrium_error for case_result in result.cases):.0e}"
    if found := result.cross_check:
        return (
            result.model.name,
            equilibrium,
            found.case,
            percent(found.displacement_error, 4),
            percent(found.stress_error, 4),
        )
    return result.model.name, equilibrium, "not run", NOTHING, NOTHING
