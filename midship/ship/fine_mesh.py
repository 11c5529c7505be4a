"""Choices for the fine mesh models."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from midship.ship.schema import Item, entry
from midship.ship.values import at_least, at_most

if TYPE_CHECKING:
    from midship.ship.model import Ship


@dataclass(frozen=True, kw_only=True)
class PickedPlace(Item):
    x: float = entry("Forward of the aft end of the rule length", "m", (0, 500))
    y: float = entry("To port of the centreline", "m", (-60, 60))
    z: float = entry("Above the baseline", "m", (0, 60))

    def faults(self, ship: Ship) -> Iterator[str]:
        if ship.holds and all(hold.number for hold in ship.holds):
            start = ship.particulars.holds_start
            end = start + sum(hold.length for hold in ship.holds)
            if not start <= self.x <= end:
                span = f"{at_least(start, 3)} to {at_most(end, 3)} m"
                yield self.problem(f"x {self.x:g} is outside the holds, which run from {span}.", "x")


@dataclass(frozen=True, kw_only=True)
class FineMesh(Item):
    element_size: float = entry("Largest element", "mm", (50, 200), derived="the lesser of 15 t and 200 mm")
    most_places: int = entry(
        "How many places of each detail get a model in each hold; each is the worst that is built in its way",
        limits=(1, 20),
        default=3,
    )
    places: tuple[PickedPlace, ...] = entry("Further places; each takes the hold model's nearest node", default=())
