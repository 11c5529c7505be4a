"""Which keys of the description belong to which type of ship."""

from __future__ import annotations

from collections.abc import Iterator

from midship.ship.corrosion import Corrosion
from midship.ship.fatigue import Fatigue
from midship.ship.hull_girder import GirderConstants
from midship.ship.loading import LoadingCondition
from midship.ship.model import Draughts, Hold, Ship, ShipType, Tank
from midship.ship.scantlings import Strake, Web
from midship.ship.schema import Item, Spec, children, specs
from midship.ship.sizing import SizingChoices
from midship.ship.writer import is_written, keys_of

_ONLY: dict[ShipType, dict[type, tuple[str, ...]]] = {
    "bulk carrier": {
        Ship: (
            *("ore_density", "side_frames", "bulkheads", "cross_deck", "coaming"),
            *("cases", "skipped_cases", "constants", "fine_mesh"),
        ),
        Draughts: ("deepest_ballast", "shallowest_ballast"),
        Strake: ("near_stools", "buckling_stiffeners"),
        Web: ("collars",),
        Hold: tuple(spec.name for spec in specs(Hold) if spec.name not in ("number", "length", "wash_bulkhead")),
        Tank: ("flow_through",),
        Corrosion: ("wood_ceiling",),
        GirderConstants: ("flooded_wave", "correction_base", "correction_slope"),
        LoadingCondition: ("cargo", "ballast_holds"),
        SizingChoices: ("buckling_stiffener",),
        Fatigue: ("loads", "longitudinals", "connections", "hot_spots", "hatch_corners", "constants"),
    },
    "tanker": {
        Ship: ("transverses", "cross_ties", "plane_bulkheads"),
        Hold: ("wash_bulkhead",),
        Tank: ("heated", "approved_density", "heavy_densities"),
        Fatigue: ("tanker", "knuckle"),
    },
}
_INSTEAD = {
    "bulkheads": "plane_bulkheads",
    "plane_bulkheads": "bulkheads",
    "connections": "fatigue.tanker.connections",
}
# Tankers' files of format 1 may give these at their default value.
_SPELT_OUT_IN_TANKERS = ("wood_ceiling", "connections", "buckling_stiffener")


def only_for(kind: type, spec: Spec) -> ShipType | None:
    """The type of ship that alone has a key."""
    return next((name for name, keys in _ONLY.items() if spec.name in keys.get(kind, ())), None)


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
    this = "This ship is a tanker" if ship.is_tanker else "This ship has no `type: tanker`"
    faults = []

    def refuse(item: Item, name: str, what: str, remedy: str) -> None:
        other = "bulk carrier" if ship.is_tanker else "tanker"
        faults.append(item.problem(f"{what} belongs to a {other}. {this}, so {remedy}.", name))

    for item in own_items(ship, ship.type):
        for spec in keys_of(item):
            if spec.name in _SPELT_OUT_IN_TANKERS and getattr(item, spec.name) == spec.default:
                continue
            if only_for(type(item), spec) not in (None, ship.type) and is_written(item, spec):
                remedy = f"use `{_INSTEAD[spec.name]}`" if spec.name in _INSTEAD else "remove it"
                refuse(item, spec.name, f"`{spec.key}`", remedy)
    if (ship.notation == "CSR-OT") != ship.is_tanker:
        refuse(ship, "notation", f"notation {ship.notation}", "use " + ("CSR-OT" if ship.is_tanker else "BC-A, B or C"))
    for strake in ship.strakes:
        if strake.role == ("hatch girder" if ship.is_tanker else "longitudinal bulkhead"):
            refuse(strake, "role", f'role "{strake.role}"', "change it")
    for tank in ship.tanks:
        if not ship.is_tanker and (tank.kind == "cargo" or "cargo" in tank.zones):
            refuse(tank, "kind", "liquid cargo", "use ballast or fuel, outside the hold")
    return faults
