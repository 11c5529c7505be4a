"""Adding and removing a hold, with everything that refers to holds by number."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from midship.completion import with_dimensions
from midship.editing.references import HOLDS, with_each, with_references
from midship.errors import InputError
from midship.ship.model import Case, Hold, Ship
from midship.ship.scantlings import Bulkhead
from midship.ship.schema import Item, children, keys_of, label
from midship.ship.tanker import PlaneBulkhead

_Bulkhead = TypeVar("_Bulkhead", Bulkhead, PlaneBulkhead)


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
        kept = _halved(last, main.floor_spacing if ship.traits.holds_end_at_floors else 0.0)
    added = replace(kept, number=last.number + 1, block=None)
    key = ship.traits.bulkhead_key
    bulkheads = list(getattr(ship, key))
    if all(bulkhead.between for bulkhead in bulkheads):
        bulkheads[0] = replace(bulkheads[0], between=(*bulkheads[0].between, (last.number, added.number)))
    return replace(
        _without_bulkhead_moments(ship),
        holds=(*(kept if hold is last else hold for hold in ship.holds), added),
        tanks=tuple(
            replace(tank, holds=(*tank.holds, added.number)) if last.number in tank.holds else tank
            for tank in ship.tanks
        ),
        **{key: tuple(bulkheads)},  # type: ignore[arg-type]
    )


def _without_bulkhead_moments(ship: Ship) -> Ship:
    """Moments given for each bulkhead do not hold for another number of them."""
    return with_each(ship, ("still_water_moments",), lambda _: ())


def _halved(hold: Hold, step: float) -> Hold:
    """A tanker's length stays a whole number of steps."""
    if step:
        return replace(hold, length=round(round(hold.length / step) // 2 * step, 6))
    shared = ("length", "hatch_length", "homogeneous", "full", "alternate", "block", "slack")
    return replace(hold, **{name: value / 2 for name in shared if (value := getattr(hold, name))})


def renumbered_without(ship: Ship, gone: int) -> Ship:
    """Close the gap in the numbers. Raises InputError if that would take a load case, tank or bulkhead with it."""
    holds = tuple(
        replace(hold, number=hold.number - (hold.number > gone)) for hold in ship.holds if hold.number != gone
    )
    key = ship.traits.bulkhead_key
    bulkheads = _bulkheads(getattr(ship, key), gone, len(holds))
    users = [
        *_users(ship, gone),
        *(
            f'bulkhead "{old.name}"'
            for old, new in zip(getattr(ship, key), bulkheads, strict=True)
            if old.between and not new.between
        ),
    ]
    if users:
        raise InputError(f"hold {gone}: is needed by {', '.join(dict.fromkeys(users))}. Change or delete those first.")
    numbers = {gone: ()} | {
        old: (old - 1,) for old in range(gone + 1, max((hold.number for hold in ship.holds), default=0) + 1)
    }
    renumbered = with_references(_without_bulkhead_moments(ship), HOLDS, numbers)
    return replace(renumbered, holds=holds, **{key: bulkheads})  # type: ignore[arg-type]


def _users(item: Item, hold: int, owner: str = "") -> Iterator[str]:
    """The items that load a hold, or that are for it alone."""
    if (name := getattr(item, "name", "")) and not isinstance(item, Ship):
        owner = f'load case "{name}"' if isinstance(item, Case) else label(type(item), name)
    alone = getattr(item, "hold", None) == hold or getattr(item, "holds", None) == (hold,)
    if alone or hold in getattr(item, "ballast_holds", ()):
        yield owner or label(type(item))
    for spec in keys_of(item):
        for child in children(getattr(item, spec.name)):
            yield from _users(child, hold, owner)


def _bulkheads(bulkheads: tuple[_Bulkhead, ...], gone: int, count: int) -> tuple[_Bulkhead, ...]:
    """The two bulkheads of the hold become one: the first that is named."""
    taken: set[int] = set()

    def pairs(bulkhead: _Bulkhead) -> Iterable[tuple[int, int]]:
        for pair in bulkhead.between:
            fore = min(pair) - (min(pair) >= gone)
            if 1 <= fore < count and fore not in taken:
                taken.add(fore)
                yield fore, fore + 1

    return tuple(replace(bulkhead, between=tuple(pairs(bulkhead))) for bulkhead in bulkheads)
