"""Reads and writes one value deep in a ship, whether it is given or left to its default."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from midship.ship.model import Ship


@dataclass(frozen=True)
class Place:
    parent: Place | None = None  # None for the ship itself
    step: str | int = ""
    left_out: Callable[[Ship], Any] | None = None  # what stands here when the file has nothing

    def at(self, step: str | int, left_out: Callable[[Ship], Any] | None = None) -> Place:
        return Place(self, step, left_out)

    def read(self, ship: Ship) -> Any:
        if self.parent is None:
            return ship
        holder = self.parent.read(ship)
        value = holder[self.step] if isinstance(self.step, int) else getattr(holder, self.step)
        return self.left_out(ship) if self.left_out and not value else value

    def write(self, ship: Ship, value: Any) -> Ship:
        """What already has the value, if only by default, stays as it is written."""
        return ship if self.read(ship) == value else self._put(ship, value)

    def _put(self, ship: Ship, value: Any) -> Ship:
        if self.parent is None:
            return value
        holder = self.parent.read(ship)
        if isinstance(self.step, int):
            return self.parent._put(ship, (*holder[: self.step], value, *holder[self.step + 1 :]))
        return self.parent._put(ship, replace(holder, **{self.step: value}))


SHIP = Place()
