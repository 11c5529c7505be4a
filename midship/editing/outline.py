"""From the lines and arcs of a drawing to the strakes of a ship, and the ship fitted to those strakes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from midship.editing.items import unused_name
from midship.editing.starting import starting_item
from midship.errors import InputError
from midship.section.curves import Curve
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import HalfSection, half_section
from midship.section.plating import curve_of
from midship.section.transverses import cells_with, walls
from midship.ship.model import Ship
from midship.ship.scantlings import Point, Role, SideFrames, Strake
from midship.ship.tanker import CrossTie, Transverse


@dataclass(frozen=True)
class Edge:
    """A line, or with a radius and the point halfway along it, an arc. In m."""

    name: str
    start: Point
    end: Point
    radius: float | None = None
    middle: Point = (0.0, 0.0)

    def faults(self) -> Iterator[str]:
        if min(*self.start, *self.end) < 0:
            yield f"{self.name}: lies left of the centreline or below the baseline. Draw one half, from the origin."
        curve = Curve(np.array(self.start), np.array(self.end), self.radius)
        if self.radius and (not curve.chord or math.dist(curve.point(curve.length / 2), self.middle) > 0.002):
            yield f"{self.name}: an arc must bulge outboard and be at most a half circle. Draw this one as lines."


def extent(edges: Sequence[Edge] | Sequence[Strake]) -> tuple[float, float]:
    """Half breadth, and depth at the side."""
    points = [point for edge in edges for point in (edge.start, edge.end)]
    side = max(y for y, _ in points)
    return side, max(z for y, z in points if y > side - JOIN_TOLERANCE)


def is_closed(edges: Sequence[Edge]) -> bool:
    """Whether a deck reaches the centreline, as a tanker's does."""
    return any(z > extent(edges)[1] / 2 for z in _meeting_centreline(edges))


def _meeting_centreline(edges: Sequence[Edge]) -> list[float]:
    ends = ((edge.start, edge.end) for edge in edges if abs(edge.start[0] - edge.end[0]) > JOIN_TOLERANCE)
    return [z for pair in ends for y, z in pair if y < JOIN_TOLERANCE]


def guessed_roles(edges: Sequence[Edge]) -> list[Role]:
    side, depth = extent(edges)
    inner_bottom = max((z for z in _meeting_centreline(edges) if z < depth / 2), default=0.0)
    closed = is_closed(edges)

    def role(edge: Edge) -> Role:
        (inboard, outboard), (low, high) = (sorted(pair) for pair in zip(edge.start, edge.end, strict=True))
        at_deck = high > depth - JOIN_TOLERANCE
        if edge.radius:
            return "bilge" if high < depth / 2 else "deck"
        if outboard - inboard < JOIN_TOLERANCE:
            if inboard > side - JOIN_TOLERANCE:
                return "side"
            if low < inner_bottom / 2:
                return "girder"
            if closed:
                return "longitudinal bulkhead" if outboard < 0.7 * side else "inner side"
            return "hatch girder" if at_deck and outboard < 0.8 * side else "inner side"
        if high < inner_bottom / 2 or low < JOIN_TOLERANCE:
            return "bottom"
        on_top = max(z for other in edges for y, z in (other.start, other.end) if abs(y - inboard) < JOIN_TOLERANCE)
        if low > depth - JOIN_TOLERANCE and high > on_top - JOIN_TOLERANCE:
            return "deck"
        if high - low < JOIN_TOLERANCE:
            return "inner bottom" if abs(high - inner_bottom) < JOIN_TOLERANCE else "stringer"
        return "hopper" if low + high < depth else "topside"

    return [role(edge) for edge in edges]


def strakes_along(edges: Sequence[Edge], ship: Ship) -> tuple[Strake, ...]:
    """An edge that lies on a strake of the ship is that strake. Others borrow from the nearest of their role."""
    if faults := [fault for edge in edges for fault in edge.faults()]:
        raise InputError(faults)
    scale = np.divide(extent(ship.strakes), np.maximum(extent(edges), 1.0))
    kept = [next((strake for strake in ship.strakes if _lies_on(edge, strake)), None) for edge in edges]
    names = [web.name for web in ship.webs] + [strake.name for strake in kept if strake]
    found = []
    for edge, role, strake in zip(edges, guessed_roles(edges), kept, strict=True):
        if strake is None:
            middle = np.add(edge.start, edge.end) * scale
            like = min(
                ship.strakes,
                key=lambda candidate: (
                    candidate.role != role,
                    math.dist(np.add(candidate.start, candidate.end), middle),
                ),
            )
            names.append(unused_name(like.name if like.role == role and like.name not in names else role, names))
            strake = _borrowed(edge, role, names[-1], like)
        found.append(strake)
    return tuple(found)


def _lies_on(edge: Edge, strake: Strake) -> bool:
    gaps = (
        max(math.dist(edge.start, first), math.dist(edge.end, second))
        for first, second in ((strake.start, strake.end), (strake.end, strake.start))
    )
    return min(gaps) < 1e-4 and abs((edge.radius or 0) - (strake.radius or 0)) < 1e-4


def _borrowed(edge: Edge, role: Role, name: str, like: Strake) -> Strake:
    bare = Strake(
        name=name,
        role=role,
        start=edge.start,
        end=edge.end,
        radius=edge.radius,
        thickness=like.thickness,
        grade=like.grade,
    )
    width = 1000 * curve_of(bare).length
    groups = [replace(group, first=None, count=None) for group in like.longitudinals[:1] if width > 1.5 * group.spacing]
    openings = {"manhole": like.manhole, "near_stools": like.near_stools} if like.role == role else {}
    return replace(bare, longitudinals=tuple(groups), **openings)  # type: ignore[arg-type]


def with_section(ship: Ship, strakes: tuple[Strake, ...]) -> tuple[Ship, list[str]]:
    """The ship with other strakes, and webs, tanks and frames to suit them, with a note on each such change."""
    notes = []
    main = ship.particulars
    if extent(strakes) != extent(ship.strakes):
        side, depth = extent(strakes)
        main = replace(main, breadth=2 * side, depth=depth)
        notes.append(f"The breadth becomes {main.breadth:g} m and the depth {main.depth:g} m.")
    ship = replace(ship, strakes=strakes, particulars=main)
    try:
        section = half_section(ship, "port")
    except InputError:
        return ship, notes
    if section.single_side != bool(ship.side_frames):
        ship = replace(ship, side_frames=starting_item(SideFrames) if section.single_side else None)
        notes.append("Side frames are added; size them." if section.single_side else "The side frames are removed.")
    ship = _with_cargo_webs(ship, section, notes)
    return _with_tanks(_with_webs(ship, section, notes), section, notes), notes


def _with_webs(ship: Ship, section: HalfSection, notes: list[str]) -> Ship:
    webs = []
    for web in ship.webs:
        cells = [section.cell_at(point) for point in web.inside] or range(len(section.cells))
        fits = [cell is not None and section.cells[cell].zone == web.zone for cell in cells]
        if all(fits) if web.inside else any(fits):
            webs.append(web)
        else:
            notes.append(f'Web "{web.name}" has lost its cell, and is removed.')
    for zone in section.web_zones:
        if all(web.zone != zone or web.inside for web in webs):
            name = unused_name(f"{zone} web", [plate.name for plate in ship.strakes + tuple(webs)])
            webs.append(replace(ship.webs[0], name=name, zone=zone, inside=(), ring=None, manhole=None))
            notes.append(f'Web "{name}" is added; size it.')
    return replace(ship, webs=tuple(webs))


def _with_cargo_webs(ship: Ship, section: HalfSection, notes: list[str]) -> Ship:
    def has_cells(item: Transverse | CrossTie) -> bool:
        along = getattr(item, "along", "deck")
        if not (found := any(walls(section, cell, along) for cell in cells_with(section, item))):
            notes.append(f'"{item.name}" has lost its place in the cargo tanks, and is removed.')
        return found

    return replace(
        ship,
        transverses=tuple(filter(has_cells, ship.transverses)),
        cross_ties=tuple(filter(has_cells, ship.cross_ties)),
    )


def _with_tanks(ship: Ship, section: HalfSection, notes: list[str]) -> Ship:
    zones = {cell.zone for cell in section.cells}
    tanks = []
    for tank in ship.tanks:
        kept = replace(
            tank,
            zones=tuple(zone for zone in tank.zones if zone in zones),
            inside=tuple(point for point in tank.inside if section.cell_at(point) is not None),
        )
        tanks += [kept] if kept.zones or kept.inside else []
        if kept != tank:
            notes.append(f'Tank "{tank.name}" loses the cells that are gone.')
    if void := sorted(zones - {zone for tank in tanks for zone in tank.zones}):
        notes.append(f"No tank fills the zones {', '.join(void)}, so they are void.")
    return replace(ship, tanks=tuple(tanks))
