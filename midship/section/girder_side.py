"""One side of the hull girder's section: the strakes at their true seams and curvature, with corrosion additions."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from midship.arrays import Ints
from midship.errors import InputError
from midship.section.contents import web_claims
from midship.section.cutting import cut
from midship.section.girder_places import Places
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.mesh_lines import Longitudinal
from midship.section.plating import nearest_set
from midship.section.spaces import Additions, facing
from midship.section.thicknesses import Thicknesses
from midship.section.walls import SectionPlate, Stiffener, ThinSection
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.ship.scantlings import Coaming, CrossDeck, Longitudinals, Point
from midship.ship.schema import Item


def girder_side(
    ship: Ship,
    half: HalfSection,
    other: HalfSection,
    thicknesses: Thicknesses,
    hold: int | None,
    closed: bool,
    openings: bool,
) -> ThinSection:
    """One side, drawn to port, with the plates on the centreline at their whole thickness."""
    side = _Side(ship, half, Places(half), thicknesses.additions(ship, half, hold), thicknesses)
    section = side.strakes(other, openings)
    if not ship.traits.has_hatches:
        return section
    y, z = half.hatch_side.tolist()
    if ship.coaming.continuous:
        section = side.with_coaming(side.with_plate(section, ship.coaming, "coaming", (y, z + ship.coaming.height)))
    return side.with_plate(section, ship.cross_deck, "cross deck", (0.0, z)) if closed else section


@dataclass(frozen=True, eq=False)
class _Side:
    ship: Ship
    half: HalfSection
    places: Places
    additions: Additions
    thicknesses: Thicknesses

    def strakes(self, other: HalfSection, openings: bool) -> ThinSection:
        strakes, graph = self.half.plating.strakes, self.half.plating.graph
        holes = list(self.places.holes())
        cuts = [
            *self.places.feet,
            *self.places.central_cuts(other),
            *(hole_edge for hole in holes for hole_edge in hole),
        ]
        walls = cut(graph, np.array([edge for edge, _ in cuts], dtype=np.int64), np.array([at for _, at in cuts]))

        middles, opening = walls.nodes[walls.ends].mean(axis=1), np.zeros(len(walls.ends), dtype=bool)
        for (edge, low), (_, high) in holes if openings else ():
            along = graph.plates[graph.edges[edge].plate].nearest(middles)
            opening |= (walls.edge == edge) & (along > low) & (along < high)
        pieces = np.array([self._piece(edge, other) for edge in range(len(graph.edges))])[walls.edge].T
        return ThinSection(
            nodes=walls.nodes,
            ends=walls.ends,
            plate=np.array([edge.plate for edge in graph.edges])[walls.edge],
            thickness=pieces[0],
            gross_thickness=pieces[1],
            corrosion=pieces[2],
            span=pieces[3],
            frame_spacing=pieces[4],
            opening=opening,
            plates=tuple(
                SectionPlate(strake.name, strake.role, strake.yield_stress, strake.radius) for strake in strakes
            ),
            stiffeners=tuple(self._stiffeners(walls.cut_nodes, walls.cut_walls)),
            deck_height=self.ship.particulars.depth,
            breadth=self.ship.particulars.breadth,
        )

    def with_plate(self, section: ThinSection, plate: Coaming | CrossDeck, role: str, end: Point) -> ThinSection:
        """Add a plate from the hatch side to a point, with the hold on one side and the weather on the other."""
        start = int(np.linalg.norm(section.nodes - self.half.hatch_side, axis=1).argmin())
        corrosion = self.additions.plate((HOLD, OUTSIDE), role, [section.nodes[start].tolist(), end])
        frames = self.ship.particulars.frame_spacing / 1000 if role == "cross deck" else math.nan
        return replace(
            section,
            nodes=np.vstack([section.nodes, end]),
            ends=np.vstack([section.ends, (start, len(section.nodes))]),
            plate=np.append(section.plate, len(section.plates)),
            thickness=np.append(section.thickness, plate.thickness - self._loss(plate, plate.thickness, corrosion)),
            gross_thickness=np.append(section.gross_thickness, plate.thickness),
            corrosion=np.append(section.corrosion, corrosion),
            span=np.append(section.span, section.span[(section.ends == start).any(axis=1)].max()),
            frame_spacing=np.append(section.frame_spacing, frames),
            opening=np.append(section.opening, False),
            plates=(*section.plates, SectionPlate(role, role, plate.yield_stress)),
        )

    def with_coaming(self, section: ThinSection) -> ThinSection:
        """Add the stiffener that stands outboard from the top of the last wall."""
        coaming, (y, z) = self.ship.coaming, section.nodes[-1].tolist()
        corrosion = self.additions.plate((OUTSIDE, OUTSIDE), "coaming", [(y, z), (y + 1, z)])
        top = Stiffener(
            "coaming top",
            len(section.nodes) - 1,
            len(section.ends) - 1,
            (1.0, 0.0),
            self._net(coaming, coaming.top, corrosion),
            coaming.yield_stress,
            float(section.span[-1]),
            1000 * coaming.height,
            corrosion=corrosion,
        )
        tops = ((y + coaming.top.height / 1000, z),)
        return replace(section, stiffeners=(*section.stiffeners, top), above_deck=tops)

    def _piece(self, edge: int, other: HalfSection) -> tuple[float, float, float, float, float]:
        """Net and gross thickness, corrosion addition, span and frame spacing of a strake between two junctions."""
        plating, segment = self.half.plating, self.places.segments[edge]
        piece = plating.graph.edges[edge]
        strake, sides = plating.strakes[piece.plate], self.half.sides(segment)
        points = plating.graph.nodes[[piece.start, piece.end]].tolist()
        corrosion = self.additions.plate(sides, strake.role, points)
        if other is not self.half and not (points[0][0] or points[1][0]):
            corrosion = self._between_sides(sides[0], other, strake.role, points)
        span = min((self._spans[cell] for cell in sides if cell >= 0), default=self._spans[HOLD])
        framed = self.ship.side_frames and set(sides) == {HOLD, OUTSIDE} and strake.role == "side"
        frames = self.ship.particulars.frame_spacing / 1000 if framed else math.nan
        return (
            strake.thickness - self._loss(strake, strake.thickness, corrosion),
            strake.thickness,
            corrosion,
            span,
            frames,
        )

    def _between_sides(self, cell: int, other: HalfSection, role: str, points: list[Point]) -> float:
        """The addition of a plate on the centreline of a ship whose sides differ."""
        beyond = other.cell_at((0.0, (points[0][1] + points[1][1]) / 2))
        numbers = [self.additions.hold] if self.additions.hold else [hold.number for hold in self.ship.holds]
        found = []
        for number in numbers:
            (here,), (there,) = (
                self.thicknesses.additions(self.ship, half, number).arrangements for half in (self.half, other)
            )
            tanks = (*here, None if beyond is None else there[beyond])
            found.append(self.additions.between((cell, cell if beyond is None else len(here)), role, points, tanks))
        return max(found)

    def _stiffeners(self, nodes: Ints, walls: Ints) -> Iterator[Stiffener]:
        straight: dict[int, tuple[Point, int]] = {}
        feet = self.half.nodes.tolist()
        for longitudinal, (_, distance), node, wall in zip(
            self.half.longitudinals, self.places.feet, nodes, walls, strict=False
        ):
            run = self.half.segments[longitudinal.segment].run
            if longitudinal.strake.radius or run not in straight:
                straight[run] = tuple(self.half.direction(longitudinal).tolist()), facing(self.half, longitudinal)
            (direction, cell), group = straight[run], self._group(longitudinal, distance)
            y, z = feet[longitudinal.node]
            corrosion = self.additions.stiffener(cell, (y, z))
            yield Stiffener(
                f"{longitudinal.strake.name} longitudinal at [{y:.2f}, {z:.2f}]",
                int(node),
                int(wall),
                direction,
                self._net(longitudinal.strake, longitudinal.profile, corrosion),
                longitudinal.yield_stress,
                self._spans[cell],
                group.spacing,
                group.sniped,
                corrosion,
            )

    def _group(self, longitudinal: Longitudinal, distance: float) -> Longitudinals:
        groups = longitudinal.strake.longitudinals
        if len(groups) == 1:
            return groups[0]
        width = self.half.plating.graph.plates[self.half.plating.strakes.index(longitudinal.strake)].length
        return nearest_set(longitudinal.strake, width, distance)

    def _net(self, owner: Item, profile: Profile, corrosion: float) -> Profile:
        thinnest = min(profile.web_thickness, profile.flange_thickness or math.inf)
        return _thinned(profile, self._loss(owner, thinnest, corrosion))

    def _loss(self, owner: Item, thickness: float, corrosion: float) -> float:
        if thickness <= self.thicknesses.loss(corrosion):
            message = f"nothing is left of {thickness:g} mm after its corrosion addition of {corrosion:g} mm."
            raise InputError(owner.problem(message))
        return self.thicknesses.loss(corrosion)

    @cached_property
    def _spans(self) -> dict[int, float]:
        """The web spacing in each cell, and in the hold."""
        floors = self.ship.particulars.floor_spacing
        claims = {cell: web_claims(self.ship, self.half, cell) for cell in range(len(self.half.cells))}
        found = {cell: max((web.spacing for web in webs), default=floors) for cell, webs in claims.items()}
        return found | dict.fromkeys((HOLD, OUTSIDE), max(found.values(), default=floors))


_thinned = cache(Profile.thinned)
