"""Why each change was made, and why a check still fails."""

from __future__ import annotations

import math
from collections.abc import Iterator

from midship.assessment.amendments import Blocked, Change
from midship.checks.check import Check
from midship.checks.loading import FLOATING, HOLD_MASS, STILL_WATER
from midship.report.wording import criterion, utilisation
from midship.sizing.keys import Key, section_of
from midship.sizing.needs import Need, Subject, subject
from midship.sizing.search import Search, Trial
from midship.sizing.strakes import NEAR_STOOLS


def changes(search: Search, best: Trial, final: dict[Subject, Check]) -> Iterator[Change]:
    for key in search.found.keys:
        before, after, strake = key.steps[key.given], key.value(best.choice), key.no_less_than
        as_its_strake = strake and (before, after) == (strake.steps[strake.given], strake.value(best.choice))
        if before != after and not as_its_strake:
            yield Change(key.member, key.show(before), key.show(after), _because(key, search.trials[0], best, final))


def _because(key: Key, first: Trial, best: Trial, final: dict[Subject, Check]) -> str:
    """By the member's own need that sets its size, or else by the one that is furthest from met without the change."""
    if best.choice[key] < key.given:
        return "the checks pass with less, and your minimum allows it"
    if key.no_less_than and key.value(best.choice) == key.no_less_than.value(best.choice):
        return "an insert is no thinner than its strake"
    without = {**best.choice, key: key.given}
    section = section_of(without)

    def is_own(need: Need) -> bool:
        return key in need.terms or (key, key.given) in need.when

    needs = [constraint for constraint in (*best.needs, *best.quick) if subject(constraint.check) not in best.failing]
    needs = [
        constraint for constraint in needs if is_own(constraint) or (constraint.girder.any() and key.moments.any())
    ]
    excess = {constraint: constraint.excess(without, section) for constraint in needs}
    lighter = {**best.choice, key: best.choice[key] - 1}
    lighter_section = section_of(lighter)
    own = {
        constraint: constraint.excess(lighter, lighter_section)
        for constraint in needs
        if is_own(constraint) and excess[constraint] > 0
    }
    need = max(needs, key=lambda constraint: (own.get(constraint, -math.inf), excess[constraint]), default=None)
    if need is None:
        return "it was part of the lightest ship that was found"
    about = subject(need.check)
    earlier = first.worst.get(about) or first.worst.get((about[0].removesuffix(NEAR_STOOLS), about[1]))
    check = earlier if earlier and not earlier.passes else need.check
    text = f"{criterion(check)} of {check.member}" + f", {check.case}" * bool(check.case)
    text += ", through the hull girder's section" * (not is_own(need) and check.group != "Hull girder")
    now = utilisation(final.get(about, need.check).utilisation)
    if check is earlier:
        return f"{text}: utilisation {utilisation(check.utilisation)}, now {now}"
    return f"{text}, which the other changes would make fail; now {now}"


def blocking(search: Search, best: Trial, final: dict[Subject, Check]) -> Iterator[Blocked]:
    for about, check in final.items():
        if not check.passes:
            needs = [need for need in (*best.needs, *best.quick) if subject(need.check) == about]
            yield Blocked(check, _why(check, needs, search))


def _why(check: Check, needs: list[Need], search: Search) -> str:
    keys = {key for need in needs for key in need.terms}
    if check.quantity == FLOATING:
        return f'the ship sinks in "{check.arrangement}", which no steel cures. Check the masses and the lightship.'
    if check.kind == HOLD_MASS:
        return f'"{check.arrangement}" is outside the hold mass curves, which no steel cures. Change either.'
    if check.kind == STILL_WATER:
        return "a loading condition is over the permissible value, which no steel cures. Change either."
    if subject(check) not in search.blocked:
        return "the search ended before it passed. Size the new file again, or raise sizing.search_solves."
    if check.kind == "hatch-corner":
        return "no allowed thickness is enough. Make the corner larger, as an ellipse twice as long as wide."
    if keys and keys <= search.found.locked:
        return "the member is locked."
    if keys and keys <= set(search.found.hot_spots.values()):
        return "no allowed insert is enough. Improve the weld, or thicken the plate over a greater length."
    if not keys and not any(need.girder.any() for need in needs):
        return "it depends on a detail that sizing does not change."
    return (
        "no allowed change is enough. Allow more by sizing.most_added, highest_grade, catalogue or locked, "
        "or change the arrangement or the detail."
    )
