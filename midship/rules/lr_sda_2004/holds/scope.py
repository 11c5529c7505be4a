"""Which holds get a model (SDA 2.2 and 2.6), which like holds each stands for, and what the models leave out."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from midship.results.part import NotRun
from midship.sentences import holds_named, listed
from midship.ship.holds import existing_hold
from midship.ship.model import Hold, Ship

_ACTUAL_MOMENTS = ("alternate_moment", "ballast_moment", "block_moment")
_ALIKE = 0.995  # capacities differ by a little with the bulkheads


def middle_holds(ship: Ship, only: int | None) -> list[int]:
    """The holds that no other hold of their kind covers, and those that a load case of their own needs."""
    if only is not None:
        return [existing_hold(ship, only)]

    needed = {case.hold for case in ship.cases} | {hold.number for hold in ship.holds if hold.slack is not None}

    def preference(hold: Hold) -> tuple[float, ...]:
        return hold.number not in needed, hold.number in (1, len(ship.holds)), ship.from_midship(hold.number)

    chosen: list[Hold] = []
    for hold in sorted(ship.holds, key=preference):
        if hold.number in needed or not any(covers(ship, other, hold) for other in chosen):
            chosen = [
                candidate for candidate in chosen if candidate.number in needed or not covers(ship, hold, candidate)
            ] + [hold]
    return sorted(hold.number for hold in chosen)


def covers(ship: Ship, hold: Hold, other: Hold) -> bool:
    """Whether a hold is of the other's kind, with its bulkheads and tanks, and is no shorter nor lighter per metre."""

    def demands(candidate: Hold) -> list[float]:
        masses = [candidate.homogeneous, candidate.full, candidate.alternate, candidate.block or 0]
        beside = ship.neighbours(candidate.number)
        beside_masses = [max(getattr(n, key) / n.length for n in beside) for key in ("full", "alternate")]
        return [candidate.length, candidate.hatch_length, *(mass / candidate.length for mass in masses), *beside_masses]

    def features(candidate: Hold) -> set[tuple[str, str]]:
        tanks = {("tank", tank.name) for tank in ship.tanks if candidate.number in (tank.holds or (candidate.number,))}
        return tanks | {
            ("bulkhead", ship.bulkhead(candidate.number, n.number).name) for n in ship.neighbours(candidate.number)
        }

    # A hold that gives no moment of its own takes the most severe of those that it stands for.
    moments = all(getattr(hold, key) in (None, getattr(other, key)) for key in _ACTUAL_MOMENTS)
    heavier = all(mine >= _ALIKE * its for mine, its in zip(demands(hold), demands(other), strict=True))
    return kind_of(hold) == kind_of(other) and heavier and moments and features(hold) >= features(other)


def kind_of(hold: Hold) -> str:
    return "ballast and ore" if hold.kind == "ballast" and hold.carries_ore else hold.kind


def stood_for(ship: Ship, number: int) -> tuple[int, ...]:
    """The holds that get no model in an assessment of the whole ship, and that this one covers."""
    modelled = {number, *middle_holds(ship, None)}
    others = (hold for hold in ship.holds if hold.number not in modelled)
    return tuple(sorted(hold.number for hold in others if covers(ship, ship.hold(number), hold)))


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
