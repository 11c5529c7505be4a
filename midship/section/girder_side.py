"""One side of the hull girder's section: the strakes at their true seams and curvature, with corrosion additions."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from midship.arrays import Ints
from midship.section.cutting import cut
from midship.section.girder_places import Places
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.panels import PanelList
from midship.section.thicknesses import Thicknesses
from midship.section.walls import SectionPlate, Stiffener, ThinSection
from midship.ship.model import Ship
from midship.ship.scantlings import Coaming, CrossDeck, Point


def girder_side(
    ship: Ship,
    half: HalfSection,
    other: HalfSection,
    thicknesses: Thicknesses,
    hold: int | None,
    closed: bool,
    openings: bool,
) -> ThinSection:
    """One side of the section, drawn to port, with the plates on the centreline at their whole thickness."""
    side = _Side(ship, half, Places(half), PanelList(ship, half, thicknesses, hold))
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
    listed: PanelList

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
        corrosion = self.listed.additions.plate((HOLD, OUTSIDE), role, [section.nodes[start].tolist(), end])
        frames = self.ship.particulars.frame_spacing / 1000 if role == "cross deck" else math.nan
        return replace(
            section,
            nodes=np.vstack([section.nodes, end]),
            ends=np.vstack([section.ends, (start, len(section.nodes))]),
            plate=np.append(section.plate, len(section.plates)),
            thickness=np.append(section.thickness, self.listed.net_thickness(plate, plate.thickness, corrosion)),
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
        corrosion = self.listed.additions.plate((OUTSIDE, OUTSIDE), "coaming", [(y, z), (y + 1, z)])
        top = Stiffener(
            "coaming top",
            len(section.nodes) - 1,
            len(section.ends) - 1,
            (1.0, 0.0),
            self.listed.net_profile(coaming, coaming.top, corrosion),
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
        strake, panel = plating.strakes[piece.plate], self.listed.panel_of(segment)
        points = plating.graph.nodes[[piece.start, piece.end]].tolist()
        corrosion = self.listed.additions.plate(panel.spaces, strake.role, points)
        if other is not self.half and not (points[0][0] or points[1][0]):
            corrosion = self._between_sides(panel.spaces[0], other, strake.role, points)
        frames = self.ship.particulars.frame_spacing / 1000 if panel.framed and self.ship.side_frames else math.nan
        net = self.listed.net_thickness(strake, strake.thickness, corrosion)
        return net, strake.thickness, corrosion, panel.span, frames

    def _between_sides(self, cell: int, other: HalfSection, role: str, points: list[Point]) -> float:
        """The addition of a plate on the centreline of a ship whose sides differ."""
        beyond = other.cell_at((0.0, (points[0][1] + points[1][1]) / 2))
        numbers = [self.listed.hold] if self.listed.hold else [hold.number for hold in self.ship.holds]
        found = []
        for number in numbers:
            (here,), (there,) = (
                self.listed.thicknesses.additions(self.ship, half, number).arrangements for half in (self.half, other)
            )
            tanks = (*here, None if beyond is None else there[beyond])
            found.append(
                self.listed.additions.between((cell, cell if beyond is None else len(here)), role, points, tanks)
            )
        return max(found)

    def _stiffeners(self, nodes: Ints, walls: Ints) -> Iterator[Stiffener]:
        directions: dict[int, Point] = {}  # those on one flat run of plating are parallel
        for bar, node, wall in zip(self.listed.longitudinals, nodes, walls, strict=False):
            (y, z), corrosion = bar.foot, self.listed.addition(bar)
            yield Stiffener(
                f"{bar.strake.name} longitudinal at [{y:.2f}, {z:.2f}]",
                int(node),
                int(wall),
                bar.direction if bar.strake.radius else directions.setdefault(bar.segment.run, bar.direction),
                self.listed.net_profile(bar.strake, bar.profile, corrosion),
                bar.yield_stress,
                bar.span,
                bar.given_spacing,
                bar.sniped,
                corrosion,
            )
