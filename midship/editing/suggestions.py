"""A new strake, web, tank or other item that fits the ship as it is, for the user to change."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from midship.completion import with_dimensions
from midship.editing.items import Path, item_at, spec_of, unused_name
from midship.editing.starting import starting_item
from midship.editing.texts import checked, item_type
from midship.errors import InputError
from midship.section.half import HalfSection, half_section
from midship.section.plating import curve_of, longitudinal_positions
from midship.ship.fatigue.tanker import TankerConnection, TankerFatigue
from midship.ship.model import Cargo, Case, Ship, Tank
from midship.ship.scantlings import Bulkhead, Longitudinals, Point, Strake, Web
from midship.ship.schema import Item
from midship.ship.tanker import BulkheadStringer, CrossTie, PlaneBulkhead, Transverse
from midship.ship.types import only_for


def suggestion(ship: Ship, path: Path) -> Item:
    """`path` ends in the key that is to hold the item."""
    owner = item_at(ship, path[:-1])
    spec = spec_of(type(owner), str(path[-1]))
    kind = item_type(spec)
    if (only := only_for(type(owner), spec)) not in (None, ship.type):
        raise InputError(f"Only a {only} has {spec.key.replace('_', ' ')}.")
    if kind is None:
        raise InputError(f'"{path[-1]}" is a plain value, and nothing can be added to it.')
    # A draft may have no section to fit the item to.
    with suppress(InputError):
        if kind in _SUGGESTERS:
            return _SUGGESTERS[kind](ship, owner)
    return starting_item(kind, owner)


def _girder(ship: Ship, _: Ship) -> Strake:
    """A girder in the widest cell of the double bottom, on the longitudinal nearest to its middle."""
    section = half_section(ship, "port")
    outlines = [section.polygon(index) for index, cell in enumerate(section.cells) if cell.zone == "double bottom"]
    girders = [strake for strake in ship.strakes if strake.role == "girder"]
    if not outlines or not girders:
        return starting_item(Strake)
    outline = max(outlines, key=lambda ends: np.ptp(ends[:, 0]))
    (inboard, bottom), (outboard, top) = outline.min(axis=0).tolist(), outline.max(axis=0).tolist()
    y = round(float(min(outline[:, 0], key=lambda y: abs(y - (inboard + outboard) / 2))), 4)
    like = min(girders, key=lambda girder: abs(girder.start[0] - y))
    name = unused_name("new girder", [plate.name for plate in ship.strakes + ship.webs])
    return replace(like, name=name, start=(y, bottom), end=(y, top))


def _longitudinals(_: Ship, strake: Strake) -> Longitudinals:
    """A whole set for a bare strake; otherwise one more, halfway along a space."""
    if not strake.longitudinals:
        return starting_item(Longitudinals)
    length = curve_of(strake).length
    stops = np.sort(np.concatenate([[0, length], *(longitudinal_positions(length, e) for e in strake.longitudinals)]))
    widest = int(np.diff(stops).round(3).argmax())
    return replace(strake.longitudinals[-1], first=float(round(500 * (stops[widest] + stops[widest + 1]))), count=1)


def _free_cell(section: HalfSection, items: tuple[Web, ...] | tuple[Tank, ...]) -> tuple[int, Point]:
    """A cell that none of the items names by a point, and a point in it."""
    named = {section.cell_at(point) for item in items for point in item.inside} | set(section.cargo_cells)
    cell = next((index for index in range(len(section.cells)) if index not in named), 0)
    y, z = section.polygon(cell).mean(axis=0).round(2).tolist()
    return cell, (y, z)


def _web(ship: Ship, _: Ship) -> Web:
    """A web for a zone that has none, or otherwise for a single cell."""
    section = half_section(ship, "port")
    name = unused_name("new web", [plate.name for plate in ship.strakes + ship.webs])
    if bare := [zone for zone in section.web_zones if all(web.zone != zone for web in ship.webs)]:
        return replace(ship.webs[0], name=name, zone=bare[0], inside=(), ring=None, manhole=None)
    cell, point = _free_cell(section, ship.webs)
    return replace(next(web for web in ship.webs if web.zone == section.cells[cell].zone), name=name, inside=(point,))


def _tank(ship: Ship, _: Ship) -> Tank:
    name = unused_name("new tank", [tank.name for tank in ship.tanks])
    return Tank(name=name, inside=(_free_cell(half_section(ship, "port"), ship.tanks)[1],))


def _bulkhead(ship: Ship, _: Ship) -> Bulkhead | PlaneBulkhead:
    bulkheads: tuple[Bulkhead | PlaneBulkhead, ...] = (*ship.bulkheads, *ship.plane_bulkheads)
    if not bulkheads:
        raise InputError("There is no bulkhead to copy.")
    named = {min(pair) for bulkhead in bulkheads for pair in bulkhead.between}
    fore = next((number for number in range(1, len(ship.holds)) if number not in named), 1)
    like = next((bulkhead for bulkhead in bulkheads if not bulkhead.between), bulkheads[0])
    name = unused_name("new bulkhead", [bulkhead.name for bulkhead in bulkheads])
    return replace(like, name=name, between=((fore, fore + 1),))


def _transverse(ship: Ship, _: Ship) -> Transverse:
    """Along the first kind of plating that has none."""
    bare = (role for role in ("deck", "longitudinal bulkhead") if all(web.along != role for web in ship.transverses))
    present = {strake.role for strake in ship.strakes}
    along = next((role for role in bare if role in present), "inner side")
    name = unused_name("new transverse", [web.name for web in ship.transverses])
    return replace(starting_item(Transverse), name=name, along=along)


def _cross_tie(ship: Ship, _: Ship) -> CrossTie:
    name = unused_name("new cross tie", [tie.name for tie in ship.cross_ties])
    return replace(starting_item(CrossTie), name=name, height=round(2 * ship.particulars.depth / 3, 1))


def _stringer(ship: Ship, bulkhead: PlaneBulkhead) -> BulkheadStringer:
    """Halfway between the highest one and the deck."""
    below = max((stringer.height for stringer in bulkhead.stringers), default=0.0)
    return replace(starting_item(BulkheadStringer, bulkhead), height=round((below + ship.particulars.depth) / 2, 1))


def _case(ship: Ship, _: Ship) -> Case:
    return Case(
        name=unused_name("Own", [case.name for case in ship.cases]),
        hold=(len(ship.holds) + 1) // 2,
        draught=ship.draughts.scantling,
        wave="crest",
        still_water_moment=float(round(with_dimensions(ship).moments.hogging)),
    )


def _cargo(ship: Ship, case: Case) -> Cargo:
    loaded = {*case.ballast_holds, *(cargo.hold for cargo in case.cargo)}
    hold = min(
        checked(ship).ship.holds, key=lambda candidate: (candidate.number in loaded, abs(candidate.number - case.hold))
    )
    return Cargo(hold=hold.number, mass=float(round(hold.homogeneous)))


def _tanker_connection(ship: Ship, given: TankerFatigue) -> TankerConnection:
    """A connection for a strake that no other names, so that it leaves no earlier entry without effect."""
    named = {name for connection in given.connections for name in connection.strakes}
    free = [strake.name for strake in ship.strakes if strake.longitudinals and strake.name not in named]
    name = unused_name("new connection", [connection.name for connection in given.connections])
    return TankerConnection(name=name, strakes=tuple(free[:1]) if given.connections else ())


_SUGGESTERS: dict[type, Callable[[Ship, Any], Item]] = {
    Strake: _girder,
    Longitudinals: _longitudinals,
    Web: _web,
    Tank: _tank,
    Bulkhead: _bulkhead,
    PlaneBulkhead: _bulkhead,
    Transverse: _transverse,
    CrossTie: _cross_tie,
    BulkheadStringer: _stringer,
    Case: _case,
    Cargo: _cargo,
    TankerConnection: _tanker_connection,
}
