"""Adding and removing a hold, with everything that refers to holds by number."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from midship.completion import with_dimensions
from midship.errors import InputError
from midship.ship.model import Hold, Ship
from midship.ship.scantlings import Bulkhead


def with_another_hold(ship: Ship) -> Ship:
    """A copy of the aftmost hold behind it; where the ship has no room for that, the aftmost hold is halved."""
    last = ship.hold(len(ship.holds))
    main = with_dimensions(ship).particulars
    fore_end = main.holds_start + sum(hold.length for hold in ship.holds)
    if ship.particulars.holds_start and fore_end + last.length <= main.length:
        kept = last
    elif main.holds_start - last.length >= 0.1 * main.length:
        kept = last
        start = ship.particulars.holds_start and main.holds_start - last.length
        ship = replace(ship, particulars=replace(ship.particulars, holds_start=start))
    else:
        kept = _halved(last)
    added = replace(kept, number=last.number + 1, block=None)
    bulkheads = list(ship.bulkheads)
    if all(each.between for each in bulkheads):
        bulkheads[0] = replace(bulkheads[0], between=(*bulkheads[0].between, (last.number, added.number)))
    return replace(
        ship,
        holds=(*(kept if hold is last else hold for hold in ship.holds), added),
        bulkheads=tuple(bulkheads),
        tanks=tuple(
            replace(tank, holds=(*tank.holds, added.number)) if last.number in tank.holds else tank
            for tank in ship.tanks
        ),
    )


def _halved(hold: Hold) -> Hold:
    shared = ("length", "hatch_length", "homogeneous", "full", "alternate", "block", "slack")
    return replace(hold, **{name: value / 2 for name in shared if (value := getattr(hold, name))})


def renumbered_without(ship: Ship, gone: int) -> Ship:
    """Close the gap in the numbers. Raises InputError if that would take a load case, tank or bulkhead with it."""

    def number(old: int) -> int:
        return old - (old > gone)

    def numbers(old: Iterable[int]) -> tuple[int, ...]:
        return tuple(number(each) for each in old if each != gone)

    holds = tuple(replace(hold, number=number(hold.number)) for hold in ship.holds if hold.number != gone)
    bulkheads = _bulkheads(ship.bulkheads, gone, len(holds))
    users = [
        *(
            f'load case "{case.name}"'
            for case in ship.cases
            if gone in (case.hold, *case.ballast_holds, *(cargo.hold for cargo in case.cargo))
        ),
        *(f'tank "{tank.name}"' for tank in ship.tanks if set(tank.holds) == {gone}),
        *(
            f'bulkhead "{old.name}"'
            for old, new in zip(ship.bulkheads, bulkheads, strict=True)
            if old.between and not new.between
        ),
    ]
    if users:
        raise InputError(f"hold {gone}: is needed by {', '.join(users)}. Change or delete those first.")
    cases = tuple(
        replace(
            case,
            hold=number(case.hold),
            ballast_holds=numbers(case.ballast_holds),
            cargo=tuple(replace(cargo, hold=number(cargo.hold)) for cargo in case.cargo),
        )
        for case in ship.cases
    )
    tanks = tuple(replace(tank, holds=numbers(tank.holds)) for tank in ship.tanks)
    return replace(ship, holds=holds, bulkheads=bulkheads, tanks=tanks, cases=cases)


def _bulkheads(bulkheads: tuple[Bulkhead, ...], gone: int, count: int) -> tuple[Bulkhead, ...]:
    """The two bulkheads of the hold become one: the first that is named."""
    taken: set[int] = set()

    def pairs(bulkhead: Bulkhead) -> Iterable[tuple[int, int]]:
        for pair in bulkhead.between:
            fore = min(pair) - (min(pair) >= gone)
            if 1 <= fore < count and fore not in taken:
                taken.add(fore)
                yield fore, fore + 1

    return tuple(replace(each, between=tuple(pairs(each))) for each in bulkheads)
