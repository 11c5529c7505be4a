"""Finding, replacing, adding and removing the items of a ship by their place in it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import chain, count
from typing import Any

import numpy as np

from midship.editing.references import STRAKES, with_references
from midship.editing.texts import is_list
from midship.errors import InputError
from midship.section.plating import SHORTEST_STRAKE, curve_of, longitudinal_positions
from midship.ship.model import Ship
from midship.ship.scantlings import Longitudinals
from midship.ship.schema import Spec, specs
from midship.ship.values import at_most

Path = tuple[str | int, ...]  # field names and places in lists, from the ship down to an item


def spec_of(kind: Any, name: str) -> Spec:
    found = next((spec for spec in specs(kind) if name in (spec.name, spec.key)), None)
    if found is None:
        keys = ", ".join(spec.key for spec in specs(kind))
        raise InputError(f'{kind.__name__} has no key "{name}". Its keys are {keys}.')
    return found


def item_at(top: Any, path: Path) -> Any:
    for step in path:
        top = top[step] if isinstance(step, int) else getattr(top, step)
    return top


def with_value(top: Any, path: Path, value: object) -> Any:
    if not path:
        return value
    step, inner = path[0], with_value(item_at(top, path[:1]), path[1:], value)
    return (*top[:step], inner, *top[step + 1 :]) if isinstance(step, int) else replace(top, **{step: inner})


def with_added(ship: Ship, path: Path, item: object) -> Ship:
    """`path` ends in the key that is to hold the item."""
    listed = is_list(spec_of(type(item_at(ship, path[:-1])), str(path[-1])))
    return with_value(ship, path, (*item_at(ship, path), item) if listed else item)


def can_be_removed(ship: Ship, path: Path) -> bool:
    if isinstance(path[-1], int):
        return True
    spec = spec_of(type(item_at(ship, path[:-1])), path[-1])
    return not spec.required and spec.default is None


def without(ship: Ship, path: Path) -> Ship:
    step = path[-1]
    if not can_be_removed(ship, path):
        raise InputError(f"A ship cannot do without its {str(step).replace('_', ' ')}. Change its properties instead.")
    if isinstance(step, str):
        return with_value(ship, path, None)
    members = item_at(ship, path[:-1])
    return with_value(ship, path[:-1], members[:step] + members[step + 1 :])


def unused_name(stem: str, taken: Collection[str]) -> str:
    return next(name for name in chain([stem], (f"{stem} {number}" for number in count(2))) if name not in taken)


def with_split_strake(ship: Ship, index: int, distance: float) -> Ship:
    """Put a seam in a strake, `distance` m from its `from` end. Every longitudinal stays where it is."""
    strake = ship.strakes[index]
    curve = curve_of(strake)
    if not SHORTEST_STRAKE <= distance <= curve.length - SHORTEST_STRAKE:
        reach = f"{SHORTEST_STRAKE:g} to {at_most(curve.length - SHORTEST_STRAKE, 3)} m"
        raise InputError(f'strake "{strake.name}": a seam must lie {reach} from its end, not {distance:g} m.')
    y, z = curve.point(distance).round(6).tolist()

    def groups(low: float, high: float) -> tuple[Longitudinals, ...]:
        found = []
        for group in strake.longitudinals:
            positions = longitudinal_positions(curve.length, group)
            if len(own := positions[(positions > low + 1e-9) & (positions <= high + 1e-9)]):
                first = round(1000 * max(float(own[0]) - max(low, 0), 0), 3)
                found.append(replace(group, first=first, count=len(own)))
        return tuple(found)

    name = unused_name(strake.name, [plate.name for plate in ship.strakes + ship.webs])
    pieces = (
        replace(strake, end=(y, z), longitudinals=groups(-np.inf, distance)),
        replace(strake, name=name, start=(y, z), longitudinals=groups(distance, np.inf)),
    )
    ship = with_references(ship, STRAKES, {strake.name: (strake.name, name)})
    return replace(ship, strakes=ship.strakes[:index] + pieces + ship.strakes[index + 1 :])
