"""Which holds get a model (SDA 2.2 and 2.6), and which like holds each model stands for."""

from __future__ import annotations

from midship.errors import InputError
from midship.ship.model import Hold, Ship

_ACTUAL_MOMENTS = ("alternate_moment", "ballast_moment", "block_moment")
_ALIKE = 0.995  # capacities differ by a little with the bulkheads


def existing_hold(ship: Ship, number: int) -> int:
    """The hold that was asked for. Raises InputError if the ship has none of that number."""
    if all(hold.number != number for hold in ship.holds):
        raise InputError(f"{ship.origin.at('holds')}: there is no hold {number}. The holds are 1 to {len(ship.holds)}.")
    return number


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
