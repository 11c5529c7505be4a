"""Fills in what a ship description leaves out, and lists each default that was used."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from midship.physics import SEA_DENSITY
from midship.prepared import Default
from midship.rules.iacs_ur.wave_loads import preliminary_still_water_moments, wave_moments
from midship.ship.model import Hold, Ship, Tank
from midship.ship.recalled import RecalledConstants
from midship.ship.rule_values import RuleValues, with_rule_values
from midship.ship.scantlings import Web
from midship.ship.schema import AUTO, Item, children, filled, label
from midship.ship.types import own_specs

_DENSITIES = {"ballast": SEA_DENSITY, "fuel": 1.0, "cargo": 0.9}


def complete(written: Ship, taken: RuleValues) -> Ship:
    """The ship with the user's rule values that it takes, and every default that needs no hold capacity."""
    return with_rule_values(with_dimensions(written), taken)


def with_dimensions(ship: Ship) -> Ship:
    """The ship with every default that needs no hold capacity."""
    main, scantling = ship.particulars, ship.draughts.scantling
    particulars = filled(
        main,
        floor_spacing=3 * main.frame_spacing / 1000,
        holds_start=0.95 * main.length - sum(hold.length for hold in ship.holds),
    )
    draughts = filled(ship.draughts, deepest_ballast=max(0.65 * scantling, ship.draughts.shallowest_ballast))
    draughts = filled(draughts, shallowest_ballast=min(0.5 * scantling, draughts.deepest_ballast), design=scantling)
    hogging, sagging = preliminary_still_water_moments(main)
    moments = filled(ship.moments, hogging=hogging, sagging=sagging)
    return replace(
        ship.traits.with_defaults(ship),
        particulars=particulars,
        draughts=filled(draughts, normal_ballast=min(0.45 * scantling, draughts.shallowest_ballast)),
        moments=filled(moments, harbour_sagging=moments.sagging + 0.6 * wave_moments(main)[1]),
        webs=tuple(_web(web, particulars.floor_spacing) for web in ship.webs),
        tanks=tuple(filled(tank, density=_DENSITIES[tank.kind], overflow=main.depth + 0.76) for tank in ship.tanks),
    )


def with_masses(ship: Ship, capacities: Mapping[int, float]) -> Ship:
    """The ship with the cargo masses that were left out, from the capacity in m³ of each hold."""

    def with_cargo(hold: Hold) -> Hold:
        hold = filled(hold, homogeneous=0.85 * capacities[hold.number])
        alternate = 1.8 * hold.homogeneous if hold.kind == "ore" else AUTO
        return filled(hold, full=max(hold.homogeneous, capacities[hold.number]), alternate=alternate)

    return replace(ship, holds=tuple(with_cargo(hold) for hold in ship.holds))


def defaults_used(written: Ship, completed: Ship, taken: RuleValues) -> tuple[Default, ...]:
    """Every key left out of `written` that stands for a value, with the value that it has in `completed`."""
    users: dict[tuple[str, str], list[str]] = {}
    for key, value, item in _left_out(written.type, written, completed, "", ""):
        users.setdefault((key, value), []).append(item)
    from_file = {
        given.constant.key: Default(given.constant.key, f"{given} (from {taken.source(given)})", ("",))
        for given in taken.values
    }
    built_in = (Default(key, value, tuple(dict.fromkeys(items))) for (key, value), items in users.items())
    return (*(default for default in built_in if default.key not in from_file), *from_file.values())


def _web(web: Web, floor_spacing: float) -> Web:
    ring = web.ring and filled(web.ring, radius=0.6 * web.ring.depth)
    return replace(filled(web, spacing=floor_spacing), ring=ring)


def _left_out(
    ship_type: str, written: Item, completed: Item, path: str, owner: str, whole: bool = False
) -> Iterator[tuple[str, str, str]]:
    # The report has a chapter of its own for these.
    if isinstance(written, RecalledConstants):
        return
    kind: type = type(written)
    if (name := getattr(written, "name", "")) and path:
        owner = label(kind, name)
    for spec in own_specs(kind, ship_type):
        given, value = getattr(written, spec.name), getattr(completed, spec.name)
        left_out = whole or (not spec.required and given == spec.default and spec.name not in written.origin.lines)
        items = list(zip(children(given), children(value), strict=True))
        for before, after in items:
            yield from _left_out(ship_type, before, after, f"{path}{spec.key}.", owner, left_out)
        if items or not left_out or spec.key in ("format", "side", "type") or not _matters(completed, spec.name):
            continue
        if isinstance(value, float) and value:
            how = f" ({spec.derived})" if spec.derived else ""
            yield path + spec.key, f"{round(value, 0 if value > 1000 else 3):.10g} {spec.unit}".strip() + how, owner
        elif spec.derived:
            yield path + spec.key, spec.derived, owner
        elif value not in (None, (), "", False, AUTO) or spec.name in ("sniped_ends", "continuous"):
            yield path + spec.key, str(value).lower() if isinstance(value, bool) else str(value), owner


def _matters(item: Item, name: str) -> bool:
    """A hold's keys for alternate, block and slack loading stand for nothing if it has no such loading.

    Nor does the approved density of a tank without cargo.
    """
    if isinstance(item, Tank):
        return name != "approved_density" or item.kind == "cargo"
    if not isinstance(item, Hold):
        return True
    condition = name.partition("_")[0]
    return (name != "alternate" or item.alternate > 0) and (
        condition not in ("block", "slack") or getattr(item, condition) is not None
    )
