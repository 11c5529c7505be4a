"""Finds the hold that a user asks for."""

from __future__ import annotations

from midship.errors import InputError
from midship.ship.model import Ship


def existing_hold(ship: Ship, number: int) -> int:
    """The hold that was asked for. Raises InputError if the ship has none of that number."""
    if all(hold.number != number for hold in ship.holds):
        raise InputError(f"{ship.origin.at('holds')}: there is no hold {number}. The holds are 1 to {len(ship.holds)}.")
    return number
