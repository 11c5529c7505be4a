"""Keys that the rest of the ship leaves without any effect. Their user counts on one, so the verdict names them.

They are not refused, as files of format 1 may have them. A key at its default value is let be, since a FreeCAD
document holds a value for every key.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from midship.ship.schema import Item, keys_of, label
from midship.ship.spectral import Spectral

if TYPE_CHECKING:
    from midship.ship.model import Ship


def idle_keys(ship: Ship) -> list[str]:
    """A sentence or two for each key that has no effect in a valid ship."""
    faults = list(ship.traits.idle_keys(ship))
    return faults + list(_of_spectral(ship, ship.spectral) if ship.spectral else ())


def without_effect(item: Item, keys: tuple[str, ...], why: str, other_remedy: str = "") -> Iterator[str]:
    """A message for each of these keys that the item gives a value other than its default."""
    remedy = f"Remove it, or {other_remedy}." if other_remedy else "Remove it."
    for spec in keys_of(item):
        if spec.name in keys and getattr(item, spec.name) != spec.default:
            yield f"The key `{spec.key}` of {item_label(item)} has no effect {why}. {remedy}"


def unused_connection(connection: Item) -> str:
    return (
        f"The {item_label(connection)} has no effect, as it is on no longitudinal, or later entries replace it on all "
        "of them. Check its `strakes`, or list it after those entries."
    )


def item_label(item: Item) -> str:
    return label(type(item), getattr(item, "name", ""))


def _of_spectral(ship: Ship, spectral: Spectral) -> Iterator[str]:
    for condition in spectral.conditions:
        if condition.files:
            yield from without_effect(condition, ("roll_damping",), "on loads from `files`")
        else:
            yield from without_effect(condition, ("centre_x", "centre_z"), "without `files`, whose motions it places")
    from_files = {condition.name for condition in spectral.conditions if condition.files}
    if len(from_files) == len(ship.traits.fatigue_conditions(ship)):
        yield from without_effect(
            spectral, ("roll_damping", "panels"), "while every condition has its loads from `files`"
        )
