"""One half of the midship section, ready to mesh: its segments, the cells they enclose and the outline of the hold."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from midship.arrays import Floats, unit
from midship.errors import InputError
from midship.section.curves import contains, left_of
from midship.section.graph import JOIN_TOLERANCE, cells
from midship.section.mesh_lines import Longitudinal, Segment, divide
from midship.section.plating import Plating, join_strakes
from midship.ship.model import Ship
from midship.ship.scantlings import Point, Space, Zone

ShipSide = Literal["port", "starboard"]
SHIP_SIDES: tuple[ShipSide, ShipSide] = ("port", "starboard")

OUTSIDE, HOLD = -1, -2  # in place of a cell's number
UPRIGHT = 0.03  # m; the greatest change of y along a segment that counts as vertical

_ZONE_OF_ROLE: dict[str, Zone] = {"inner bottom": "double bottom", "hopper": "hopper", "topside": "topside"}


@dataclass(frozen=True)
class Cell:
    nodes: tuple[int, ...]  # anticlockwise
    zone: Space


@dataclass(frozen=True, eq=False)
class HalfSection:
    """Coordinates are (distance from the centreline, height above base) in m, whichever the side."""

    ship_side: ShipSide
    plating: Plating
    nodes: Floats
    segments: tuple[Segment, ...]
    longitudinals: tuple[Longitudinal, ...]
    cells: tuple[Cell, ...]
    hold: tuple[
        int, ...
    ]  # nodes from the inner bottom's centre, round the hold, to the deck's inboard edge; none in a tanker
    size: float  # of a typical element

    @cached_property
    def _left_cell(self) -> dict[tuple[int, int], int]:
        found = {step: index for index, cell in enumerate(self.cells) for step in pairwise(cell.nodes + cell.nodes[:1])}
        return found | dict.fromkeys(pairwise(self.hold), HOLD)

    @cached_property
    def _segment(self) -> dict[frozenset[int], Segment]:
        return {frozenset((segment.start, segment.end)): segment for segment in self.segments}

    @cached_property
    def segments_at(self) -> dict[int, list[int]]:
        """The places in `segments` of those that end at each node."""
        found: dict[int, list[int]] = {}
        for index, segment in enumerate(self.segments):
            for node in (segment.start, segment.end):
                found.setdefault(node, []).append(index)
        return found

    @cached_property
    def run_widths(self) -> Floats:
        """The width of each stretch of plating between junctions."""
        widths = [np.linalg.norm(self.nodes[segment.end] - self.nodes[segment.start]) for segment in self.segments]
        return np.bincount([segment.run for segment in self.segments], widths).astype(float)

    @cached_property
    def cargo_cells(self) -> tuple[int, ...]:
        """A tanker's cargo tanks."""
        return tuple(index for index, cell in enumerate(self.cells) if cell.zone == "cargo")

    @property
    def web_zones(self) -> list[Zone]:
        """The zones whose cells need a `Web`."""
        return list(dict.fromkeys(cell.zone for cell in self.cells if cell.zone != "cargo"))

    def enclosure(self, cell: int) -> int:
        """0 for the sea and the air, 1 for a hold or cargo tank, 2 for any other cell."""
        return 0 if cell == OUTSIDE else 1 if cell == HOLD or cell in self.cargo_cells else 2

    def segment(self, first: int, second: int) -> Segment | None:
        return self._segment.get(frozenset((first, second)))

    def sides(self, segment: Segment) -> tuple[int, int]:
        """The cells to the left and right of a segment. One on the centreline has the same on both."""
        left = self._left_cell.get((segment.start, segment.end), OUTSIDE)
        right = self._left_cell.get((segment.end, segment.start), OUTSIDE)
        return (max(left, right),) * 2 if self.on_centreline(segment) else (left, right)

    def on_centreline(self, segment: Segment) -> bool:
        return not self.nodes[[segment.start, segment.end], 0].any()

    def left_normal(self, segment: Segment) -> Floats:
        return left_of(unit(self.nodes[segment.end] - self.nodes[segment.start]))

    def direction(self, longitudinal: Longitudinal) -> Floats:
        """Where a longitudinal points: into the double hull, else into the cargo; otherwise outboard."""
        segment = self.segments[longitudinal.segment]
        normal = self.left_normal(segment)
        left, right = map(self.enclosure, self.sides(segment))
        return normal if (left, normal[0] - normal[1]) > (right, normal[1] - normal[0]) else -normal

    def polygon(self, cell: int) -> Floats:
        return self.nodes[list(self.cells[cell].nodes)]

    def is_open_at_centreline(self, cell: int) -> bool:
        nodes = self.cells[cell].nodes
        return any(self.segment(*step) is None for step in pairwise(nodes + nodes[:1]))

    def plating_round(self, cell: int) -> Floats:
        """A cell's outline. One that is open at the centreline starts from its foot there, and has its mirror image."""
        outline = self.polygon(cell)
        if not self.is_open_at_centreline(cell):
            return outline
        outboard = outline[:, 0] > 0
        foot = int(np.argmax(~outboard & np.roll(outboard, -1)))
        half = np.roll(outline, -foot, axis=0)[: outboard.sum() + 2]
        return np.vstack([half, half[-2:0:-1] * (-1, 1)])

    def cell_name(self, cell: int) -> str:
        y, z = self.polygon(cell).mean(axis=0)
        return f"the {self.cells[cell].zone} cell round [{y:.1f}, {z:.1f}]"

    def widest_spacing(self, nodes: Collection[int]) -> float:
        """The widest spacing of the longitudinals at these nodes, in mm, or else the size of an element."""
        strakes = {longitudinal.strake for longitudinal in self.longitudinals if longitudinal.node in nodes}
        return max((group.spacing for strake in strakes for group in strake.longitudinals), default=1000 * self.size)

    def cell_at(self, point: Point) -> int | None:
        nudged = (max(point[0], 1e-3), point[1])
        if nudged not in self._cell_at:
            inside = (index for index in range(len(self.cells)) if contains(self.polygon(index), nudged))
            self._cell_at[nudged] = next(inside, None)
        return self._cell_at[nudged]

    @cached_property
    def _cell_at(self) -> dict[Point, int | None]:
        return {}

    @property
    def lines(self) -> Floats:
        """The ends of each segment, shaped (segments, 2, 2)."""
        return self.nodes[[(segment.start, segment.end) for segment in self.segments]]

    @property
    def hold_outline(self) -> Floats:
        return self.nodes[list(self.hold)]

    @property
    def hatch_side(self) -> Floats:
        return self.nodes[self.hold[-1]]

    @cached_property
    def hold_side(self) -> tuple[int, int]:
        """The places in `hold` at which its vertical side begins and ends."""
        breadths = self.hold_outline[:, 0]
        widest = np.flatnonzero(breadths > breadths.max() - JOIN_TOLERANCE)
        return int(widest[0]), int(widest[-1])

    @property
    def single_side(self) -> bool:
        return any(OUTSIDE in self.sides(segment) and HOLD in self.sides(segment) for segment in self.segments)

    def nearest_in_height(self, height: float) -> int:
        """The place in `hold` of the outermost node at about this height."""
        points = self.hold_outline
        return int((np.abs(points[:, 1] - height) - 1e-6 * points[:, 0]).argmin())


def half_section(ship: Ship, ship_side: ShipSide, problems: list[str] | None = None) -> HalfSection:
    """Build one side. Gaps that can be closed go into `problems`; faults that leave no section raise InputError."""
    strakes = [strake for strake in ship.strakes if strake.side in ("both", ship_side)]
    for roles in (("bottom",), ("side",), ("inner bottom",), ("deck",)):
        if not any(strake.role in roles for strake in strakes):
            raise InputError(
                ship.problem(f'the {ship_side} side has no strake of role "{roles[0]}". Add one.', "strakes")
            )
    plating = join_strakes(strakes, [] if problems is None else problems)
    spacings = [group.spacing / 1000 for strake in ship.strakes for group in strake.longitudinals]
    size = float(np.median(spacings)) if spacings else ship.particulars.frame_spacing / 1000
    if not ship.traits.has_hatches:
        return _tanker_section(ship, ship_side, plating, size)
    hatch_side = _hatch_side(ship, plating)
    lines = divide(plating, size, _shelves(ship, plating, hatch_side[1]))

    nodes, links = _close(lines.nodes, lines.segments, hatch_side)
    loops = cells(nodes, links)
    lid_centre = len(nodes) - 1
    around_hold = next((loop for loop in loops if lid_centre in loop), [])
    start = around_hold.index(lid_centre) + 1 if around_hold else 0
    hold = tuple((around_hold[start:] + around_hold[:start])[:-1])
    roles_on = {frozenset((segment.start, segment.end)): segment.strake.role for segment in lines.segments}
    if roles_on.get(frozenset(hold[:2])) != "inner bottom":
        message = "the strakes enclose no hold between an inner bottom and the hatch. Check their roles and ends."
        raise InputError(ship.problem(message, "strakes"))
    facing_hold = {frozenset(step) for step in pairwise(hold)}
    enclosed = tuple(Cell(tuple(loop), _zone(loop, roles_on, facing_hold)) for loop in loops if loop is not around_hold)
    return HalfSection(ship_side, plating, nodes, lines.segments, lines.longitudinals, enclosed, hold, size)


def _tanker_section(ship: Ship, ship_side: ShipSide, plating: Plating, size: float) -> HalfSection:
    """One side of a tanker, whose cargo tanks reach the deck and the inner bottom or hopper, but not the shell."""
    lines = divide(plating, size, ())
    if not any(
        segment.strake.role == "deck" and not lines.nodes[[segment.start, segment.end], 0].all()
        for segment in lines.segments
    ):
        raise InputError(ship.problem("a tanker's deck must reach the centreline. Add a strake.", "strakes"))
    nodes, links = _close_centreline(lines.nodes, lines.segments)
    loops = cells(nodes, links)
    roles_on = {frozenset((segment.start, segment.end)): segment.strake.role for segment in lines.segments}

    def is_cargo(loop: list[int]) -> bool:
        roles = {roles_on.get(step) for step in _steps(loop)}
        return "deck" in roles and bool(roles & {"inner bottom", "hopper"}) and not roles & {"bottom", "bilge", "side"}

    cargo = [loop for loop in loops if is_cargo(loop)]
    facing_cargo = {step for loop in cargo for step in _steps(loop)}
    if not cargo or not any(roles_on.get(step) == "inner side" for step in facing_cargo):
        message = (
            'the strakes enclose no cargo tank between an inner bottom, a strake of role "inner side" and the deck. '
            "A tanker needs a double hull: check their roles and ends."
        )
        raise InputError(ship.problem(message, "strakes"))
    found = tuple(
        Cell(tuple(loop), "cargo" if loop in cargo else _zone(loop, roles_on, facing_cargo)) for loop in loops
    )
    return HalfSection(ship_side, plating, nodes, lines.segments, lines.longitudinals, found, (), size)


def _steps(loop: list[int]) -> list[frozenset[int]]:
    return [frozenset(step) for step in pairwise(loop + loop[:1])]


def _zone(loop: list[int], roles_on: Mapping[frozenset[int], str], facing_cargo: Collection[frozenset[int]]) -> Zone:
    near = {roles_on.get(step) for step in _steps(loop) if step in facing_cargo}
    found = next((zone for role, zone in reversed(_ZONE_OF_ROLE.items()) if role in near), None)
    on_bottom = any(roles_on.get(step) in ("bottom", "bilge") for step in _steps(loop))
    if found is None and "inner side" not in near and on_bottom:
        return "hopper" if "hopper" in roles_on.values() else "double bottom"
    return found or "side"


def _hatch_side(ship: Ship, plating: Plating) -> Floats:
    ends = [
        point
        for strake, curve in zip(plating.strakes, plating.graph.plates, strict=True)
        if strake.role == "deck"
        for point in (curve.start, curve.end)
    ]
    inboard = min(ends, key=lambda point: point[0])
    if inboard[0] < 1:
        message = "the deck must end at the hatch side; `cross_deck` describes the plating between the hatches."
        raise InputError(ship.problem(message, "strakes"))
    return inboard


def _shelves(ship: Ship, plating: Plating, deck: float) -> list[tuple[float, tuple[str, ...]]]:
    """The heights at which stools' shelves meet the plating round the hold, with the roles of that plating."""
    on_centreline = plating.graph.nodes[plating.graph.nodes[:, 0] == 0, 1]
    inner_bottom = float(on_centreline.max(initial=0))
    double_side = any(strake.role == "inner side" for strake in plating.strakes)
    roles = ("hopper", "topside", "hatch girder", "inner side" if double_side else "side")
    heights = {inner_bottom + bulkhead.lower_stool.height for bulkhead in ship.bulkheads}
    heights |= {deck - bulkhead.upper_stool.height for bulkhead in ship.bulkheads}
    return [(height, roles) for height in sorted(heights)]


def _close(nodes: Floats, segments: tuple[Segment, ...], hatch_side: Floats) -> tuple[Floats, list[tuple[int, int]]]:
    """Add lines without steel up the centreline and across the hatch, whose centre becomes the last node."""
    on_centreline = np.flatnonzero(nodes[:, 0] == 0)
    highest = on_centreline[nodes[on_centreline, 1].argsort()[-1:]].tolist()
    nodes, links = _close_centreline(nodes, segments)
    deck_edge = int(np.linalg.norm(nodes - hatch_side, axis=1).argmin())
    links += [(node, len(nodes)) for node in (*highest, deck_edge)]
    return np.vstack([nodes, (0.0, hatch_side[1])]), links


def _close_centreline(nodes: Floats, segments: tuple[Segment, ...]) -> tuple[Floats, list[tuple[int, int]]]:
    links = [(segment.start, segment.end) for segment in segments]
    plated = {frozenset(link) for link in links}
    on_centreline = sorted(np.flatnonzero(nodes[:, 0] == 0).tolist(), key=lambda node: nodes[node, 1])
    for low, high in pairwise(on_centreline):
        if frozenset((low, high)) not in plated:
            links += pairwise([low, len(nodes), len(nodes) + 1, high])
            nodes = np.vstack([nodes, np.linspace(nodes[low], nodes[high], 4)[1:-1]])
    return nodes, links
