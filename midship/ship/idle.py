"""Keys that the rest of the ship leaves without any effect. Their user counts on one, so the verdict names them.

They are not refused, as files of format 1 may have them. A key at its default value is let be, since a FreeCAD
document holds a value for every key.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import get_args

from midship.ship.fatigue.stiffeners import Support
from midship.ship.model import Ship
from midship.ship.schema import Item, label
from midship.ship.spectral import Spectral
from midship.ship.writer import keys_of

_TYPES_WITH_A_BRACKET_SIZE = range(2, 9)  # CSR-BC Ch 8 Sec 4 Tables 1 and 2


def idle_keys(ship: Ship) -> list[str]:
    """A sentence or two for each key that has no effect in a valid ship."""
    faults = list(_of_tanker(ship) if ship.is_tanker else _of_bulk_carrier(ship))
    return faults + list(_of_spectral(ship, ship.spectral) if ship.spectral else ())


def _idle(item: Item, keys: tuple[str, ...], why: str, other_remedy: str = "") -> Iterator[str]:
    remedy = f"Remove it, or {other_remedy}." if other_remedy else "Remove it."
    for spec in keys_of(item):
        if spec.name in keys and getattr(item, spec.name) != spec.default:
            yield f"The key `{spec.key}` of {_named(item)} has no effect {why}. {remedy}"


def _never_used(connection: Item) -> str:
    return (
        f"The {_named(connection)} has no effect, as it is on no longitudinal, or later entries replace it on all of "
        "them. Check its `strakes`, or list it after those entries."
    )


def _named(item: Item) -> str:
    return label(type(item), getattr(item, "name", ""))


def _of_bulk_carrier(ship: Ship) -> Iterator[str]:
    if not ship.notation.startswith("BC-A"):
        for hold in ship.holds:
            yield from _idle(hold, ("alternate_moment",), f"in a {ship.notation} ship, which has no alternate loading")
    for corrugation in (bulkhead.corrugation for bulkhead in ship.bulkheads if not bulkhead.corrugation.lower):
        yield from _idle(corrugation, ("lower_share",), "without `lower`", "give the plating of that part")
    inner_side = any(strake.role == "inner side" for strake in ship.strakes)
    for detail in ship.fatigue.hot_spots.details:
        if detail.name.startswith("frame") and not ship.side_frames:
            yield f"The {_named(detail)} has no effect, as the ship has no side frames. Remove it."
        elif detail.name.startswith("inner side") and not inner_side:
            yield f"The {_named(detail)} has no effect, as the ship has no inner side. Remove it."
    yield from _of_end_connections(ship)


def _of_end_connections(ship: Ship) -> Iterator[str]:
    general = ship.fatigue.longitudinals
    for connection in (general, *general.special):
        if connection.factors:
            yield from _idle(connection, ("mirrored",), "on your own factors, which hold for both sides of the web")
        elif (number := connection.type or 1) not in _TYPES_WITH_A_BRACKET_SIZE:
            yield from _idle(connection, ("large_bracket",), f"on type {number}", "give a type from 2 to 8")
    used = [
        general.at(strake.name, support)
        for strake in ship.strakes
        if strake.longitudinals
        for support in get_args(Support)
    ]
    yield from (_never_used(special) for special in general.special if special not in used)


def _of_tanker(ship: Ship) -> Iterator[str]:
    for tank in (tank for tank in ship.tanks if tank.kind != "cargo"):
        yield from _idle(tank, ("approved_density",), f"on a {tank.kind} tank")
    for bulkhead in (bulkhead for bulkhead in ship.plane_bulkheads if not bulkhead.stringers):
        yield from _idle(bulkhead, ("lower",), "without `stringers`, as it ends at the lowest one")
    if not any(hold.wash_bulkhead for hold in ship.holds):
        remedy = "give a hold `wash_bulkhead: true`"
        yield from _idle(ship.fatigue.knuckle, ("wash_bulkhead",), "while no hold has one", remedy)
    given = ship.fatigue.tanker
    used = [
        given.connection_at(strake.name, supports)
        for strake in ship.strakes
        if strake.longitudinals
        for supports in ("web frames", "bulkheads")
    ]
    for connection in given.connections:
        if connection not in used:
            yield _never_used(connection)
        elif connection.sketch == 32:
            keys = "attachment_length", "edge_clearance", "distance_b"
            yield from _idle(connection, keys, "on sketch 32, which has no attachment and no hot spot B")


def _of_spectral(ship: Ship, spectral: Spectral) -> Iterator[str]:
    for condition in spectral.conditions:
        if condition.files:
            yield from _idle(condition, ("roll_damping",), "on loads from `files`")
        else:
            yield from _idle(condition, ("centre_x", "centre_z"), "without `files`, whose motions it places")
    from_files = {condition.name for condition in spectral.conditions if condition.files}
    if len(from_files) == (2 if ship.is_tanker else 4 if ship.notation.startswith("BC-A") else 3):
        yield from _idle(spectral, ("roll_damping", "panels"), "while every condition has its loads from `files`")
