"""Why each change was made, and why a check still fails."""

from __future__ import annotations

import math
from collections.abc import Iterator

from midship.report.wording import criterion, utilisation
from midship.results.amendments import Blocked, Change
from midship.results.check import Check
from midship.results.governing import Subject, subject
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.variables import DesignVariable, section_of
from midship.sizing.search import Search, Trial


def changes(search: Search, best: Trial, final: dict[Subject, Check]) -> Iterator[Change]:
    for variable in search.inventory.variables:
        before, after, strake = variable.steps[variable.given], variable.value(best.choice), variable.no_less_than
        as_its_strake = strake and (before, after) == (strake.steps[strake.given], strake.value(best.choice))
        if before != after and not as_its_strake:
            yield Change(
                variable.member, variable.show(before), variable.show(after), _because(variable, search, best, final)
            )


def _because(variable: DesignVariable, search: Search, best: Trial, final: dict[Subject, Check]) -> str:
    """The reason for a change: the constraint that sets the member's size, or else the most violated without it."""
    if best.choice[variable] < variable.given:
        return "the checks pass with less, and your minimum allows it"
    if variable.no_less_than and variable.value(best.choice) == variable.no_less_than.value(best.choice):
        return "an insert is no thinner than its strake"
    without = {**best.choice, variable: variable.given}
    section = section_of(without)

    def is_own(constraint: Constraint) -> bool:
        return variable in constraint.terms or (variable, variable.given) in constraint.when

    constraints = [
        constraint for constraint in (*best.constraints, *best.quick) if subject(constraint.check) not in best.failing
    ]
    constraints = [
        constraint
        for constraint in constraints
        if is_own(constraint) or (constraint.girder.any() and variable.moments.any())
    ]
    excess = {constraint: constraint.excess(without, section) for constraint in constraints}
    lighter = {**best.choice, variable: best.choice[variable] - 1}
    lighter_section = section_of(lighter)
    own = {
        constraint: constraint.excess(lighter, lighter_section)
        for constraint in constraints
        if is_own(constraint) and excess[constraint] > 0
    }
    constraint = max(
        constraints, key=lambda constraint: (own.get(constraint, -math.inf), excess[constraint]), default=None
    )
    if constraint is None:
        return "it was part of the lightest ship that was found"
    about = subject(constraint.check)
    first, (member, kind) = search.trials[0], about
    earlier = first.worst.get(about) or first.worst.get((search.inventory.inserts.get(member, member), kind))
    check = earlier if earlier and not earlier.passes else constraint.check
    text = f"{criterion(check)} of {check.member}"
    if check.case:
        text += f", {check.case}"
    if not is_own(constraint) and check.group != "Hull girder":
        text += ", through the hull girder's section"
    now = utilisation(final.get(about, constraint.check).utilisation)
    if check is earlier:
        return f"{text}: utilisation {utilisation(check.utilisation)}, now {now}"
    return f"{text}, which the other changes would make fail; now {now}"


def blocking(search: Search, best: Trial, final: dict[Subject, Check]) -> Iterator[Blocked]:
    for about, check in final.items():
        if not check.passes:
            constraints = [
                constraint for constraint in (*best.constraints, *best.quick) if subject(constraint.check) == about
            ]
            yield Blocked(check, _why(check, constraints, search))


def _why(check: Check, constraints: list[Constraint], search: Search) -> str:
    variables = {variable for constraint in constraints for variable in constraint.terms}
    if check.remedy:
        return check.remedy
    if subject(check) not in search.blocked:
        return "the search ended before it passed. Size the new file again, or raise sizing.search_solves."
    if check.kind == "hatch-corner":
        return "no allowed thickness is enough. Make the corner larger, as an ellipse twice as long as wide."
    if variables and variables <= search.inventory.locked:
        return "the member is locked."
    if variables and variables <= set(search.inventory.hot_spots.values()):
        return "no allowed insert is enough. Improve the weld, or thicken the plate over a greater length."
    if not variables and not any(constraint.girder.any() for constraint in constraints):
        return "it depends on a detail that sizing does not change."
    return (
        "no allowed change is enough. Allow more by sizing.most_added, highest_grade, catalogue or locked, "
        "or change the arrangement or the detail."
    )
