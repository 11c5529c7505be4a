"""The parts of an assessment, and what it leaves out."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from midship.assessment.part import NotRun
from midship.assessment.representatives import covers, kind_of
from midship.errors import InputError
from midship.sentences import holds_named, listed
from midship.ship.model import Ship
from midship.ship.values import suggestion

PARTS = ("hull-girder", "holds", "fine-mesh", "fatigue")
_NOT_ASKED_FOR = {
    "hull-girder": "The hull girder's modulus, shear and ultimate strength were not asked for.",
    "holds": "No hold or bulkhead was assessed for stress or buckling, as that part was not asked for.",
    "fine-mesh": "The fine meshes that SDA 2.21 requires at the hopper knuckle and the lower stool were not asked for.",
    "fatigue": "The fatigue checks were not asked for.",
}
_NOT_FOR_TANKERS = {
    "holds": "The strength of the tanks was not assessed: SDA's load cases are for bulk carriers, so a tanker's "
    "plating, webs and bulkheads are not checked for stress or buckling under tank and sea pressure.",
    "fine-mesh": "No fine mesh was checked for stress, as SDA's are for bulk carriers.",
}
_NEVER_CHECKED = (
    NotRun("local-rules", "Prescriptive local scantlings, and stiffeners' buckling under load, are not checked."),
    NotRun("shear-buckling", "Plate buckling under hull girder shear is not checked."),
    NotRun("residual", "Residual strength after a collision or grounding is not checked."),
)
_NEVER_CHECKED_IN_BULK_CARRIERS = (
    NotRun("flooded-bulkhead", "The bulkheads are not checked with a hold flooded (IACS UR S18)."),
    NotRun("flooded-hold", "The double bottom is not checked with its hold flooded (UR S20)."),
    NotRun("grab", "Grab loads are not checked."),
    NotRun("steel-coils", "Steel coil loads are not checked."),
    NotRun("hatch-covers", "Hatch covers are not checked."),
)


def require_parts(names: Collection[str]) -> None:
    for part in names:
        if part not in PARTS:
            raise InputError(f'there is no part "{part}". {suggestion(part, PARTS)}')


def parts_to_run(ship: Ship, asked: Collection[str]) -> tuple[str, ...]:
    require_parts(asked)
    parts = tuple(part for part in PARTS if part in asked and not (ship.is_tanker and part in _NOT_FOR_TANKERS))
    if not parts:
        why = (_NOT_FOR_TANKERS[part] for part in asked)
        raise InputError(" ".join(["nothing would be checked.", *why, "Name a part that applies."]))
    return parts


def parts_left_out(ship: Ship, ran: Collection[str]) -> Iterator[NotRun]:
    for part in (part for part in PARTS if part not in ran):
        inapplicable = _NOT_FOR_TANKERS.get(part) if ship.is_tanker else None
        yield NotRun(part, inapplicable or _NOT_ASKED_FOR[part])


def never_checked(ship: Ship) -> tuple[NotRun, ...]:
    """What the rules require of this type of ship, and no part covers."""
    return _NEVER_CHECKED if ship.is_tanker else (*_NEVER_CHECKED, *_NEVER_CHECKED_IN_BULK_CARRIERS)


def holds_left_out(ship: Ship, modelled: Sequence[int], alone: bool) -> Iterator[NotRun]:
    """The holds and bulkheads with no model. One asked for `alone` takes its own moments, so it stands for no other."""
    others = sorted((hold for hold in ship.holds if hold.number not in modelled), key=lambda hold: hold.number)
    standing = [] if alone else [ship.hold(number) for number in modelled]
    covered = [hold.number for hold in others if any(covers(ship, like, hold) for like in standing)]
    if missed := [f"{hold.name} ({kind_of(hold)})" for hold in others if hold.number not in covered]:
        yield NotRun("holds", f"Stress and buckling were not assessed in {holds_named(missed)}.")
    if covered:
        message = f"A like hold with the same bulkheads and no less load stands for {holds_named(covered)}"
        yield NotRun("holds", f"{message}, where no model was solved.")
    yield from _bulkheads_left_out(ship, {*modelled, *covered})


def _bulkheads_left_out(ship: Ship, assessed: Collection[int]) -> Iterator[NotRun]:
    """A bulkhead needs the load cases of both its holds: only a ballast hold's model has the deep tank cases."""
    by_sides: dict[int, dict[str, list[str]]] = {0: {}, 1: {}, 2: {}}
    for fore, aft in pairwise(range(1, len(ship.holds) + 1)):
        sides = (fore in assessed) + (aft in assessed)
        by_sides[sides].setdefault(ship.bulkhead(fore, aft).name, []).append(f"holds {fore} and {aft}")

    def subject(places: dict[str, list[str]]) -> str:
        named = listed(f'"{name}" between {" and between ".join(pairs)}' for name, pairs in places.items())
        return f"The bulkheads {named} were" if sum(map(len, places.values())) > 1 else f"The bulkhead {named} was"

    if by_sides[0]:
        yield NotRun("bulkheads", f"{subject(by_sides[0])} not assessed.")
    if by_sides[1]:
        cases = f"the load cases of {holds_named(sorted(assessed))}"
        yield NotRun("bulkheads-in-part", f"{subject(by_sides[1])} assessed only in {cases}.")


def beyond_hold_models(ship: Ship, modelled: Sequence[int]) -> Iterator[NotRun]:
    for case in ship.cases:
        if case.hold not in modelled:
            yield NotRun("load-case", f'The case "{case.name}" is for hold {case.hold}, which was not modelled.')
        elif beside := sorted({*(cargo.hold for cargo in case.cargo), *case.ballast_holds} - {case.hold}):
            message = f'The case "{case.name}" is judged in hold {case.hold} alone, though it also loads'
            yield NotRun("load-case", f"{message} {holds_named(beside)}.")
    yield from (NotRun("load-case", f"{name} was switched off.") for name in ship.skipped_cases)
    yield NotRun("end-bulkheads", "The bulkheads at the two ends of the cargo area are not described or checked.")
    yield NotRun(
        "deck-strips",
        "The cross deck strips have no separate assessment, which SDA 5.8 requires if they are narrow in a large ship, "
        "if two adjacent holds are loaded with their neighbours empty, or if any hold may be empty.",
    )
    if any(hold.kind == "ballast" for hold in ship.holds):
        yield NotRun(
            "sloshing", "Sloshing in a ballast hold that is partly filled at sea (SDA Ch 1, 1.5) is not checked."
        )
