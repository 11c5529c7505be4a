"""Keys anywhere in a ship that refer to holds by number, or to strakes and tanks by name."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from midship.ship.model import Ship
from midship.ship.schema import Item, children, keys_of

HOLDS = ("hold", "holds", "ballast_holds")
STRAKES = ("strakes",)
TANKS = ("tank", "tanks", "empty_tanks")

_Item = TypeVar("_Item", bound=Item)


def with_each(item: _Item, keys: Sequence[str], change: Callable[[Any], Any]) -> _Item:
    """Change the plain value of every key of these names, at any depth."""
    changed: dict[str, Any] = {}
    for spec in keys_of(item):
        value = getattr(item, spec.name)
        if inner := tuple(with_each(child, keys, change) for child in children(value)):
            new = inner if isinstance(value, tuple) else inner[0]
        else:
            new = change(value) if spec.name in keys and value else value
        if new != value:
            changed[spec.name] = new
    return replace(item, **changed) if changed else item


def with_references(ship: Ship, keys: Sequence[str], targets: Mapping[Any, tuple[Any, ...]]) -> Ship:
    """Replace each number or name that `targets` has: in a list by all its targets, alone by the first."""

    def change(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(new for old in value for new in targets.get(old, (old,)))
        return next(iter(targets.get(value, ())), value)

    return with_each(ship, keys, change)
