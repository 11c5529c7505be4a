"""The plate panels and longitudinals of one side of the section, with their spacing, span and neighbouring spaces.

Points are (distance from the centreline, height above base) in m. A space is a cell's number, HOLD or OUTSIDE.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from midship.errors import InputError
from midship.section.contents import web_claims
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.mesh_lines import Longitudinal, Segment
from midship.section.plating import nearest_set
from midship.section.spaces import Additions, facing
from midship.section.thicknesses import GROSS, Thicknesses
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.ship.scantlings import Longitudinals, Point, Strake
from midship.ship.schema import Item


@dataclass(frozen=True, eq=False)
class PlatePanel:
    """The plating between two neighbouring longitudinals, junctions or knuckles."""

    strake: Strake  # the thinnest, where a seam crosses it
    segments: tuple[Segment, ...]  # in order from one end to the other
    ends: tuple[Point, Point]
    width: float  # m along the plating, between its supports
    crosses_centreline: bool  # it ends on the centreline with no support, and goes on in the other side
    span: float  # m: the web spacing, on the side where that is less
    spaces: tuple[int, int]  # to its left and right; the same on the centreline
    framed: bool  # it is the shell of a single side, whose frames divide its span

    @property
    def radius(self) -> float | None:
        """The panel's radius in m, or None if it is flat."""
        return self.strake.radius


@dataclass(frozen=True, eq=False)
class SectionLongitudinal:
    """One longitudinal stiffener, as built."""

    strake: Strake
    number: int  # from 1 at the strake's `from` end
    node: int  # of the half section
    segment: Segment  # one that it stands on
    foot: Point  # on the plating's mid-plane
    direction: Point  # of its web, away from the plating
    profile: Profile
    yield_stress: float
    given_spacing: float  # mm, as in the ship file
    sniped: bool
    panels: tuple[PlatePanel, ...]  # on either side; only one where it stands on the centreline or a free edge
    span: float  # m: the web spacing in its own space
    own_space: int
    space_behind: int  # beyond the plating; its own space again if that plating is on the centreline

    @property
    def name(self) -> str:
        """The longitudinal's name, such as "bottom 2, no. 3", which both sides of the ship share."""
        return f"{self.strake.name}, no. {self.number}"

    @property
    def spacing(self) -> float:
        """The mean width of the panels beside the longitudinal, in mm."""
        return 1000 * sum(panel.width for panel in self.panels) / len(self.panels)


@dataclass(frozen=True, eq=False)
class PanelList:
    """The panels and longitudinals of one side, with the given thicknesses in way of one hold or else the worst."""

    ship: Ship
    half: HalfSection
    thicknesses: Thicknesses = GROSS
    hold: int | None = None

    @cached_property
    def panels(self) -> tuple[PlatePanel, ...]:
        """The panels, which together cover all the plating once."""
        return tuple(self._panel(segments) for segments in self._stretches())

    @cached_property
    def longitudinals(self) -> tuple[SectionLongitudinal, ...]:
        """The longitudinals, in the order of the half section's."""
        return tuple(map(self._longitudinal, self.half.longitudinals, self._numbers()))

    @cached_property
    def additions(self) -> Additions:
        return self.thicknesses.additions(self.ship, self.half, self.hold)

    def panel_of(self, segment: Segment) -> PlatePanel:
        return self._panel_of[segment.start, segment.end]

    def addition(self, longitudinal: SectionLongitudinal) -> float:
        """A longitudinal's total corrosion addition, in mm."""
        return self.additions.stiffener(longitudinal.own_space, longitudinal.foot)

    def thickness(self, panel: PlatePanel) -> float:
        """A panel's least thickness after its loss, in mm."""
        return min(
            self.net_thickness(segment.strake, segment.strake.thickness, self.additions.segment(segment))
            for segment in panel.segments
        )

    def profile(self, longitudinal: SectionLongitudinal) -> Profile:
        """A longitudinal's profile after its loss."""
        return self.net_profile(longitudinal.strake, longitudinal.profile, self.addition(longitudinal))

    def net_thickness(self, owner: Item, thickness: float, addition: float) -> float:
        """A thickness in mm after its loss. Raises InputError, which names the owner, if nothing is left."""
        return thickness - self._loss(owner, thickness, addition)

    def net_profile(self, owner: Item, profile: Profile, addition: float) -> Profile:
        """A profile after its loss. Raises InputError, which names the owner, if nothing is left."""
        thinnest = min(profile.web_thickness, profile.flange_thickness or math.inf)
        return _thinned(profile, self._loss(owner, thinnest, addition))

    def _loss(self, owner: Item, thickness: float, addition: float) -> float:
        if thickness <= self.thicknesses.loss(addition):
            message = f"nothing is left of {thickness:g} mm after its corrosion addition of {addition:g} mm."
            raise InputError(owner.problem(message))
        return self.thicknesses.loss(addition)

    def _stretches(self) -> Iterator[list[Segment]]:
        """The segments of each panel."""
        stretch: list[Segment] = []
        for segment in self.half.segments:
            if stretch and (segment.run != stretch[-1].run or segment.start in self._stiffened):
                yield stretch
                stretch = []
            stretch.append(segment)
        yield stretch

    def _panel(self, segments: list[Segment]) -> PlatePanel:
        half, points = self.half, self._points
        ends, spaces = (segments[0].start, segments[-1].end), half.sides(segments[0])
        strake = min((segment.strake for segment in segments), key=lambda strake: strake.thickness)
        unsupported = (node for node in ends if len(half.segments_at[node]) == 1 and node not in self._stiffened)
        crosses = not half.on_centreline(segments[0]) and any(not points[node][0] for node in unsupported)
        this_side = sum(math.dist(points[segment.start], points[segment.end]) for segment in segments)
        return PlatePanel(
            strake=strake,
            segments=tuple(segments),
            ends=(points[ends[0]], points[ends[1]]),
            width=2 * this_side if crosses else this_side,
            crosses_centreline=crosses,
            span=min(self._web_spacings[space] for space in spaces),
            spaces=spaces,
            framed=strake.role == "side" and set(spaces) == {HOLD, OUTSIDE},
        )

    def _longitudinal(self, placed: Longitudinal, number: int) -> SectionLongitudinal:
        half = self.half
        segment, given, own_space = half.segments[placed.segment], set_of(half, placed), facing(half, placed)
        across, up = half.direction(placed).tolist()
        return SectionLongitudinal(
            strake=placed.strake,
            number=number,
            node=placed.node,
            segment=segment,
            foot=self._points[placed.node],
            direction=(across, up),
            profile=placed.profile,
            yield_stress=placed.yield_stress,
            given_spacing=given.spacing,
            sniped=given.sniped,
            panels=tuple(self.panel_of(half.segments[index]) for index in half.segments_at[placed.node]),
            span=self._web_spacings[own_space],
            own_space=own_space,
            space_behind=sum(self.panel_of(segment).spaces) - own_space,
        )

    def _numbers(self) -> list[int]:
        """The number of each longitudinal on its strake."""
        placed, counts = self.half.longitudinals, Counter[str]()
        distances = [math.dist(self._points[bar.node], bar.strake.start) for bar in placed]
        numbers = [0] * len(placed)
        for index in sorted(range(len(placed)), key=distances.__getitem__):
            counts[placed[index].strake.name] += 1
            numbers[index] = counts[placed[index].strake.name]
        return numbers

    @cached_property
    def _panel_of(self) -> dict[tuple[int, int], PlatePanel]:
        return {(segment.start, segment.end): panel for panel in self.panels for segment in panel.segments}

    @cached_property
    def _points(self) -> list[Point]:
        return [(y, z) for y, z in self.half.nodes.tolist()]

    @cached_property
    def _stiffened(self) -> set[int]:
        return {longitudinal.node for longitudinal in self.half.longitudinals}

    @cached_property
    def _web_spacings(self) -> dict[int, float]:
        """The web spacing of each space, in m. The hold and the outside take the widest of any cell."""
        floors = self.ship.particulars.floor_spacing
        claims = {cell: web_claims(self.ship, self.half, cell) for cell in range(len(self.half.cells))}
        found = {cell: max((web.spacing for web in webs), default=floors) for cell, webs in claims.items()}
        return found | dict.fromkeys((HOLD, OUTSIDE), max(found.values(), default=floors))


def set_of(half: HalfSection, longitudinal: Longitudinal) -> Longitudinals:
    """The set of its strake's longitudinals that a longitudinal belongs to."""
    strake = longitudinal.strake
    if len(strake.longitudinals) == 1:
        return strake.longitudinals[0]
    curve = half.plating.graph.plates[half.plating.strakes.index(strake)]
    return nearest_set(strake, curve.length, curve.nearest(half.nodes[[longitudinal.node]]))


_thinned = cache(Profile.thinned)
