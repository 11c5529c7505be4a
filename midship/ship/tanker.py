"""The tanker: its own keys, such as cargo tank webs and plane bulkheads, and what can be wrong with them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from midship.ship.idle import unused_connection, without_effect
from midship.ship.profiles import Profile
from midship.ship.scantlings import POSITION, Plate, Point, Stiffeners
from midship.ship.schema import entry
from midship.ship.traits import ShipTraits
from midship.ship.values import nearest_multiple

if TYPE_CHECKING:
    from midship.ship.model import Ship

_OWN_KEYS = {
    "Ship": ("transverses", "cross_ties", "plane_bulkheads"),
    "Hold": ("wash_bulkhead",),
    "Tank": ("heated", "approved_density", "heavy_densities"),
    "Fatigue": ("tanker", "knuckle"),
}
_DEPTH = (300.0, 8000.0)


def _cargo_cells() -> Any:
    return entry("Points in the cargo cells that have it", "m", POSITION, default=(), derived="every cargo cell")


@dataclass(frozen=True, kw_only=True)
class Transverse(Plate):
    name: str = entry("Name used in the results")
    along: Literal["deck", "longitudinal bulkhead", "inner side"] = entry("The plating that it supports")
    inside: tuple[Point, ...] = _cargo_cells()
    depth: float = entry("Depth of the web from the plating to the face plate", "mm", _DEPTH)
    face_plate: Profile = entry("Face plate, as a flat bar")
    bracket: float | None = entry(
        "Arm length of the bracket at a vertical web's foot", "m", (0.3, 10), default=None, derived="none"
    )
    stiffeners: Stiffeners | None = entry("Stiffeners across the web's depth", default=None)


@dataclass(frozen=True, kw_only=True)
class CrossTie(Plate):
    name: str = entry("Name used in the results")
    inside: tuple[Point, ...] = _cargo_cells()
    height: float = entry("Height of its axis above base", "m", POSITION)
    depth: float = entry("Depth of its web, which lies in the plane of the web frame", "mm", _DEPTH)
    face_plate: Profile = entry("Face plate on each edge, as a flat bar")


@dataclass(frozen=True, kw_only=True)
class BulkheadStringer(Plate):
    height: float = entry("Height above base", "m", POSITION)
    depth: float = entry("Depth of the web from the bulkhead to the face plate", "mm", _DEPTH)
    face_plate: Profile = entry("Face plate, as a flat bar")


@dataclass(frozen=True, kw_only=True)
class PlaneBulkhead(Plate):
    name: str = entry("Name used in the results")
    between: tuple[tuple[int, int], ...] = entry(
        "Pairs of holds that it divides", "", (1, 30), default=(), derived="wherever no other is named"
    )
    lower: Plate | None = entry("Plating below the lowest stringer", default=None, derived="as the rest")
    stiffeners: Stiffeners = entry("Vertical stiffeners")
    stringers: tuple[BulkheadStringer, ...] = entry("Horizontal stringers across each cargo tank", default=())
    stiffened_side: Literal["aft", "fore"] = entry("The side that has the stiffeners and stringers", default="fore")


def _faults(ship: Ship) -> Iterator[str]:
    floors = ship.particulars.floor_spacing
    for hold in ship.holds:
        if meant := nearest_multiple(hold, "length", floors, 2):
            message = f"length {hold.length:g} m must be two or more whole floor spaces. Did you mean {meant:g}?"
            yield hold.problem(message, "length")
    stringers = [stringer for bulkhead in ship.plane_bulkheads for stringer in bulkhead.stringers]
    flanged: tuple[Transverse | CrossTie | BulkheadStringer, ...] = (*ship.transverses, *ship.cross_ties, *stringers)
    for item in (member for member in flanged if member.face_plate.kind != "FB"):
        yield item.problem("write its face_plate as a flat bar, like FB 400x25.", "face_plate")
    for web in (web for web in ship.transverses if web.bracket and web.along == "deck"):
        yield web.problem("only a vertical web has a bracket at its foot. Remove it.", "bracket")
    for stringer in (stringer for stringer in stringers if stringer.depth > 1000 * floors + 1):
        yield stringer.problem(f"reaches past the next web frame. Use {1000 * floors:g} mm or less.", "depth")
    for tank in ship.tanks:
        if tank.kind != "cargo" and (tank.heated or tank.heavy_densities):
            yield tank.problem("only a cargo tank can be `heated` or have `heavy_densities`.", "kind")
        elif tank.kind == "cargo" and tank.density > tank.approved_density:
            message = f"density {tank.density:g} is more than the approved_density, {tank.approved_density:g}."
            yield tank.problem(f"{message} Raise that, or list this one under heavy_densities.", "density")


def _idle_keys(ship: Ship) -> Iterator[str]:
    for tank in (tank for tank in ship.tanks if tank.kind != "cargo"):
        yield from without_effect(tank, ("approved_density",), f"on a {tank.kind} tank")
    for bulkhead in (bulkhead for bulkhead in ship.plane_bulkheads if not bulkhead.stringers):
        yield from without_effect(bulkhead, ("lower",), "without `stringers`, as it ends at the lowest one")
    if not any(hold.wash_bulkhead for hold in ship.holds):
        remedy = "give a hold `wash_bulkhead: true`"
        yield from without_effect(ship.fatigue.knuckle, ("wash_bulkhead",), "while no hold has one", remedy)
    given = ship.fatigue.tanker
    used = [
        given.connection_at(strake.name, supports)
        for strake in ship.strakes
        if strake.longitudinals
        for supports in ("web frames", "bulkheads")
    ]
    for connection in given.connections:
        if connection not in used:
            yield unused_connection(connection)
        elif connection.sketch == 32:
            keys = "attachment_length", "edge_clearance", "distance_b"
            yield from without_effect(connection, keys, "on sketch 32, which has no attachment and no hot spot B")


TANKER = ShipTraits(
    name="tanker",
    has_hatches=False,
    carries_dry_cargo=False,
    has_cargo_tanks=True,
    holds_end_at_floors=True,
    bulkhead_key="plane_bulkheads",
    notations=("CSR-OT",),
    notation_hint="CSR-OT",
    own_keys=_OWN_KEYS,
    own_roles=("longitudinal bulkhead",),
    with_defaults=lambda ship: ship,
    faults=_faults,
    idle_keys=_idle_keys,
    fatigue_conditions=lambda _: ("full load", "normal ballast"),
)
