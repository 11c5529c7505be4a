"""Why each change was made, and why a check still fails."""

from __future__ import annotations

import math
from collections.abc import Iterator

from midship.report.wording import criterion, utilisation
from midship.results.amendments import Blocked, Change
from midship.results.check import Check
from midship.sensitivity.constraints import Constraint, Subject, subject
from midship.sensitivity.inventory import NEAR_STOOLS
from midship.sensitivity.variables import DesignVariable, section_of
from midship.sizing.search import Search, Trial


def changes(search: Search, best: Trial, final: dict[Subject, Check]) -> Iterator[Change]:
    for key in search.found.keys:
        before, after, strake = key.steps[key.given], key.value(best.choice), key.no_less_than
        as_its_strake = strake and (before, after) == (strake.steps[strake.given], strake.value(best.choice))
        if before != after and not as_its_strake:
            yield Change(key.member, key.show(before), key.show(after), _because(key, search.trials[0], best, final))


def _because(key: DesignVariable, first: Trial, best: Trial, final: dict[Subject, Check]) -> str:
    """By the member's own need that sets its size, or else by the one that is furthest from met without the change."""
    if best.choice[key] < key.given:
        return "the checks pass with less, and your minimum allows it"
    if key.no_less_than and key.value(best.choice) == key.no_less_than.value(best.choice):
        return "an insert is no thinner than its strake"
    without = {**best.choice, key: key.given}
    section = section_of(without)

    def is_own(constraint: Constraint) -> bool:
        return key in constraint.terms or (key, key.given) in constraint.when

    constraints = [
        constraint for constraint in (*best.constraints, *best.quick) if subject(constraint.check) not in best.failing
    ]
    constraints = [
        constraint
        for constraint in constraints
        if is_own(constraint) or (constraint.girder.any() and key.moments.any())
    ]
    excess = {constraint: constraint.excess(without, section) for constraint in constraints}
    lighter = {**best.choice, key: best.choice[key] - 1}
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
    earlier = first.worst.get(about) or first.worst.get((about[0].removesuffix(NEAR_STOOLS), about[1]))
    check = earlier if earlier and not earlier.passes else constraint.check
    text = f"{criterion(check)} of {check.member}" + f", {check.case}" * bool(check.case)
    text += ", through the hull girder's section" * (not is_own(constraint) and check.group != "Hull girder")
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
    keys = {key for constraint in constraints for key in constraint.terms}
    if check.remedy:
        return check.remedy
    if subject(check) not in search.blocked:
        return "the search ended before it passed. Size the new file again, or raise sizing.search_solves."
    if check.kind == "hatch-corner":
        return "no allowed thickness is enough. Make the corner larger, as an ellipse twice as long as wide."
    if keys and keys <= search.found.locked:
        return "the member is locked."
    if keys and keys <= set(search.found.hot_spots.values()):
        return "no allowed insert is enough. Improve the weld, or thicken the plate over a greater length."
    if not keys and not any(constraint.girder.any() for constraint in constraints):
        return "it depends on a detail that sizing does not change."
    return (
        "no allowed change is enough. Allow more by sizing.most_added, highest_grade, catalogue or locked, "
        "or change the arrangement or the detail."
    )
