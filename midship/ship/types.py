"""Which keys of the description belong to which type of ship."""

from __future__ import annotations

from collections.abc import Iterator

from midship.ship.model import SHIP_TYPES, Ship
from midship.ship.schema import Item, Spec, children, keys_of, specs
from midship.ship.writer import is_written

_INSTEAD = {
    "bulkheads": "plane_bulkheads",
    "plane_bulkheads": "bulkheads",
    "connections": "fatigue.tanker.connections",
}
# Tankers' files of format 1 may give these at their default value.
_SPELT_OUT_IN_TANKERS = ("wood_ceiling", "connections", "buckling_stiffener")


def only_for(kind: type, spec: Spec) -> str | None:
    """The type of ship that alone has a key."""
    owners = (traits.name for traits in SHIP_TYPES.values() if spec.name in traits.own_keys.get(kind.__name__, ()))
    return next(owners, None)


def own_specs(kind: type, ship_type: str) -> tuple[Spec, ...]:
    """The keys of a kind of item that a type of ship has."""
    return tuple(spec for spec in specs(kind) if only_for(kind, spec) in (None, ship_type))


def own_items(item: Item, ship_type: str) -> Iterator[Item]:
    """An item and every item in it, less those under keys that the type of ship does not have."""
    yield item
    for spec in own_specs(type(item), ship_type):
        for child in children(getattr(item, spec.name)):
            yield from own_items(child, ship_type)


def type_faults(ship: Ship) -> list[str]:
    """Keys and values of the other type of ship, in a ship whose defaults are not yet filled in."""
    this = "This ship has no `type: {owner}`" if ship.type == Ship.type else f"This ship is a {ship.type}"
    faults = []

    def refuse(item: Item, name: str, what: str, owner: str, remedy: str) -> None:
        faults.append(item.problem(f"{what} belongs to a {owner}. {this.format(owner=owner)}, so {remedy}.", name))

    for item in own_items(ship, ship.type):
        for spec in keys_of(item):
            if spec.name in _SPELT_OUT_IN_TANKERS and getattr(item, spec.name) == spec.default:
                continue
            owner = only_for(type(item), spec)
            if owner and owner != ship.type and is_written(item, spec):
                remedy = f"use `{_INSTEAD[spec.name]}`" if spec.name in _INSTEAD else "remove it"
                refuse(item, spec.name, f"`{spec.key}`", owner, remedy)
    for other in (traits for traits in SHIP_TYPES.values() if traits is not ship.traits):
        if ship.notation in other.notations:
            refuse(ship, "notation", f"notation {ship.notation}", other.name, f"use {ship.traits.notation_hint}")
        for strake in ship.strakes:
            if strake.role in other.own_roles:
                refuse(strake, "role", f'role "{strake.role}"', other.name, "change it")
        if other.has_cargo_tanks and not ship.traits.has_cargo_tanks:
            for tank in ship.tanks:
                if tank.kind == "cargo" or "cargo" in tank.zones:
                    refuse(tank, "kind", "liquid cargo", other.name, "use ballast or fuel, outside the hold")
    return faults
