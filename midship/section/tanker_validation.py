"""Faults of a tanker's cargo tanks and of the webs and bulkheads in them."""

from __future__ import annotations

from collections.abc import Iterator

from midship.section.contents import tank_cells, tank_claims
from midship.section.half import HalfSection
from midship.section.transverses import cells_with, clear_breadth, crossings, deck_transverse_depth, walls
from midship.ship.model import Ship
from midship.ship.tanker import CrossTie, Transverse

_CARGO_WALLS = ("deck", "inner bottom", "hopper", "inner side", "topside", "longitudinal bulkhead")


def tanker_faults(ship: Ship, section: HalfSection) -> Iterator[str]:
    located: tuple[Transverse | CrossTie, ...] = (*ship.transverses, *ship.cross_ties)
    for item in located:
        for y, z in (point for point in item.inside if section.cell_at(point) not in section.cargo_cells):
            yield item.problem(f"the point [{y:g}, {z:g}] is in no cargo cell. Move it.", "inside")
    for web in ship.transverses:
        if not any(walls(section, cell, web.along) for cell in cells_with(section, web)):
            yield web.problem(f"its cargo cells have no {web.along}. Change `along` or `inside`.", "along")
    for cell in range(len(section.cells)):
        yield from _contents(ship, section, cell)
    for cell in section.cargo_cells:
        yield from _fit(ship, section, cell)
    yield from _plating(ship, section)


def _contents(ship: Ship, section: HalfSection, cell: int) -> Iterator[str]:
    name = section.cell_name(cell)
    for hold in ship.holds:
        tanks = tank_claims(ship, section, cell, hold.number)
        if cell in section.cargo_cells and not tanks:
            remedy = "Add one, like {name: cargo, kind: cargo, zones: [cargo]}."
            yield ship.problem(f"no tank fills {name} in way of hold {hold.number}. {remedy}", "tanks")
        for tank in tanks:
            if tank.kind == "cargo" and cell not in section.cargo_cells:
                yield tank.problem(f"puts cargo into {name}, which is part of the double hull. Leave that cell out.")
            elif tank.kind != "cargo" and cell in section.cargo_cells:
                only_cargo = set(tank_cells(ship, section, tank, hold.number)) <= set(section.cargo_cells)
                remedy = "Did you mean kind: cargo?" if only_cargo else "Leave that cell out."
                yield tank.problem(f"fills {name} with {tank.kind}. {remedy}", "kind")


def _fit(ship: Ship, section: HalfSection, cell: int) -> Iterator[str]:
    name, outline = section.cell_name(cell), section.polygon(cell)
    floor, roof = outline[:, 1].min(), outline[:, 1].max()
    webs = [web for web in ship.transverses if cell in cells_with(section, web) and walls(section, cell, web.along)]
    for index, web in enumerate(webs):
        if rival := next((other for other in webs[:index] if other.along == web.along), None):
            yield web.problem(f'runs along the {web.along} of {name}, as "{rival.name}" does. Use `inside`.', "inside")
        room = roof - floor if web.along == "deck" else outline[:, 0].max() - outline[:, 0].min()
        if web.depth / 1000 + (web.bracket or 0) > (0.5 if web.along == "deck" else 0.9) * room:
            yield web.problem(f"is too deep for {name}. Lower its depth or bracket.", "depth")
    for tie in (cross_tie for cross_tie in ship.cross_ties if cell in cells_with(section, cross_tie)):
        low, high = tie.height - tie.depth / 2000, tie.height + tie.depth / 2000
        if low <= floor or high >= roof - deck_transverse_depth(ship, section, cell):
            yield tie.problem(f"does not lie between the floor and the deck transverse of {name}.", "height")
        elif (ends := clear_breadth(ship, section, cell, tie.height))[1] <= ends[0]:
            yield tie.problem(f"has no room between the vertical webs of {name}.", "inside")
    for bulkhead in ship.plane_bulkheads:
        for stringer in bulkhead.stringers:
            if stringer.height <= floor or not len(crossings(outline, 1, stringer.height)):
                yield stringer.problem(f"height {stringer.height:g} m is not within {name}.", "height")


def _plating(ship: Ship, section: HalfSection) -> Iterator[str]:
    """A cargo tank is tight, and the longitudinals in it have webs to rest on."""
    for segment in section.segments:
        if segment.strake.role not in _CARGO_WALLS and set(section.sides(segment)) & set(section.cargo_cells):
            roles = ", ".join(_CARGO_WALLS)
            yield segment.strake.problem(f"bounds a cargo tank, so its role must be one of {roles}.", "role")
    for longitudinal in section.longitudinals:
        sides, role = section.sides(section.segments[longitudinal.segment]), longitudinal.strake.role
        held = {cell for web in ship.transverses if web.along == role for cell in cells_with(section, web)}
        if all(cell < 0 or cell in section.cargo_cells for cell in sides) and held.isdisjoint(sides):
            message = f"no web supports its longitudinals. Add to `transverses` one with `along: {role}`."
            yield longitudinal.strake.problem(message, "longitudinals")
