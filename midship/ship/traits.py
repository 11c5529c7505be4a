"""What a type of ship says about itself. Each type's module gives one `ShipTraits`, and `ship.traits` finds it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from midship.ship.model import Ship


@dataclass(frozen=True, kw_only=True, eq=False)
class ShipTraits:
    """The keys, defaults and validation of one type of ship, and the facts that other code asks of it."""

    name: str  # the value of the key `type`
    has_hatches: bool  # with their coamings and cross decks
    carries_dry_cargo: bool
    has_cargo_tanks: bool
    holds_end_at_floors: bool  # each hold is a whole number of floor spaces long
    bulkhead_key: str  # the key of the ship that lists its transverse bulkheads
    notations: tuple[str, ...]
    notation_hint: str  # those notations, for a message
    own_keys: Mapping[str, tuple[str, ...]]  # keys that no other type has, by the name of the item's class
    own_roles: tuple[str, ...]  # roles of strakes that no other type has
    with_defaults: Callable[[Ship], Ship]  # fills in its own keys
    faults: Callable[[Ship], Iterable[str]]  # of a ship with its defaults
    idle_keys: Callable[[Ship], Iterable[str]]
    fatigue_conditions: Callable[[Ship], tuple[str, ...]]  # the names of the loading conditions
