"""The spans of stiffeners, in m, as the webs, stools and hatches of a ship support them."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from midship.arrays import Floats, unit
from midship.section.contents import web_claims
from midship.section.curves import left_of
from midship.section.half import HalfSection
from midship.section.panels import PanelList, PlatePanel
from midship.section.ring_opening import depth_through, distances, opening, turns
from midship.section.volumes import AFT, FORE, BulkheadShape
from midship.ship.model import Ship
from midship.ship.scantlings import Point, Ring, Stiffeners, Web
from midship.structure.builder import chain_length
from midship.structure.ladder import Stiffening
from midship.structure.layout import Layout
from midship.structure.webs import plate_web_rungs

_SHARP = math.radians(35)  # a turn of a cell's outline that is a corner, and has no stiffener


class Spans:
    """The spans on one side of a ship. Each is the longest of its kind in any hold."""

    def __init__(self, listed: PanelList) -> None:
        self.ship, self.half, self._listed = listed.ship, listed.half, listed
        self._bays_of: dict[str, Floats] = {}

    def longest_bay(self, panel: PlatePanel, cell: int, nodes: list[int]) -> float:
        """The span between the webs or frames that cross a panel on the side of a cell, at some of its nodes."""
        main = self.ship.particulars
        if panel.framed:
            return main.frame_spacing / 1000
        cells = [cell] if cell >= 0 else range(len(self.half.cells))
        webs = (web for index in cells for web in web_claims(self.ship, self.half, index))
        return max((float(self._bays(web)[nodes].max()) for web in webs), default=main.floor_spacing)

    def across_ring(self, cell: int, ring: Ring, stiffeners: Stiffeners | None, usual_spacing: float) -> float:
        """The longest stiffener of a ring web. In a corner it reaches the opening, or the other plating if nearer."""
        outline, heights = self.half.plating_round(cell), self._end_heights(cell, stiffeners, usual_spacing)
        steps = np.roll(outline, -1, axis=0) - outline
        straight = (np.abs(turns(outline)) < _SHARP) & (outline[:, 0] >= 0)
        feet, ways = outline[straight], left_of(unit(steps))[straight]
        if not len(feet) or not len(edge := opening(outline, ring)):
            return ring.depth / 1000
        # From just inside the plating, and clear of the nodes on the other side.
        across = depth_through(feet + 1e-4 * (ways - left_of(ways)), ways, outline, edge)
        lengths = np.minimum(across, distances(edge, feet).min(axis=1))
        return float(np.maximum(lengths - [heights.get(_key(foot), 0) for foot in feet], lengths / 2).max())

    def across_plate_web(self, cell: int, stiffeners: Stiffeners, usual_spacing: float) -> float:
        """The longest stiffener of a plate web."""
        half, heights = self.half, self._end_heights(cell, stiffeners, usual_spacing)
        rungs = plate_web_rungs(half.polygon(cell), half.cells[cell].zone)
        lengths = [(chain_length(rung), rung[[0, -1]]) for rung in rungs[1:-1] or rungs]
        return max(max(length - sum(heights.get(_key(end), 0) for end in ends), length / 2) for length, ends in lengths)

    def _end_heights(self, cell: int, stiffeners: Stiffeners | None, usual_spacing: float) -> dict[Point, float]:
        """The height in m of the longitudinals that a web's stiffeners are welded to, and measured from."""
        spacing = Stiffening(stiffeners, usual_spacing).spacing
        if stiffeners is None or stiffeners.sniped_ends or not math.isclose(spacing, usual_spacing, rel_tol=0.02):
            return {}
        return {
            _key(bar.foot): bar.profile.height / 1000
            for bar in self._listed.longitudinals
            if bar.own_space == cell and not bar.sniped
        }

    def _bays(self, web: Web) -> Floats:
        """A web's longest bay at each node. Beside a sloping stool or a hatch end it is more than the spacing."""
        if web.name not in self._bays_of:
            nodes, bays = self.half.nodes, [np.full(len(self.half.nodes), web.spacing)]
            for layout in self._layouts:
                aft, fore = ([layout.on_face(end, face, nodes)[:, 0] for face in (AFT, FORE)] for end in (0, 1))
                webs = np.outer(layout.web_positions(layout.span(1), web), np.ones(len(nodes)))
                bays.append(np.diff([*aft, *webs, *fore], axis=0).max(axis=0))
            self._bays_of[web.name] = np.max(bays, axis=0).round(6)
        return self._bays_of[web.name]

    @cached_property
    def _layouts(self) -> list[Layout]:
        return [Layout(self.ship, self.half, hold.number) for hold in self.ship.holds if self.half.hold]


def stool_spans(shape: BulkheadShape, levels: Floats) -> tuple[float, float]:
    """The spans of the stiffeners on a stool's sides and on its diaphragms, for the stool between two heights."""
    reaches = np.array([shape.reach(face, levels) for face in (AFT, FORE)])
    return math.hypot(np.ptp(levels), np.ptp(reaches, axis=1).max()), float(reaches.sum(axis=0).max())


def frame_supports(half: HalfSection) -> Floats:
    """The lower and upper ends (y, z) of the side frames' span."""
    return half.hold_outline[list(half.hold_side)]


def beam_span(half: HalfSection) -> float:
    """The span of the cross deck beams in m, if a bracket or carling holds them over each double bottom girder."""
    hatch_side = float(half.hatch_side[0])
    girders = {float(half.nodes[segment.start, 0]) for segment in half.segments if segment.strake.role == "girder"}
    supports = sorted({hatch_side, *(y for y in girders if y < hatch_side)})
    return float(np.diff([-supports[0], *supports]).max())


def stay_spacing(ship: Ship, half: HalfSection) -> float:
    """The spacing in m of the coaming stays, which stand over the webs under the deck."""
    at_hatch = (half.segments[index] for index in half.segments_at[half.hold[-1]])
    webs = (
        web for segment in at_hatch for cell in half.sides(segment) if cell >= 0 for web in web_claims(ship, half, cell)
    )
    return max((web.spacing for web in webs), default=ship.particulars.floor_spacing)


def _key(point: Floats | Point) -> Point:
    return round(float(point[0]), 6), round(float(point[1]), 6)
