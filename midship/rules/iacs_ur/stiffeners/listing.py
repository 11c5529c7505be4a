"""Every stiffener that a ship's panels rely on, with its span, its spacing and the plating that it stands on."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from midship.arrays import Floats, unit
from midship.prepared import Design
from midship.results.part import HoldLoad
from midship.rules.csr_bc_2006 import corrosion
from midship.rules.iacs_ur.stiffeners.pressures import LateralPressures, Pressure
from midship.section.contents import web_claims
from midship.section.curves import left_of
from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.mesh_lines import Longitudinal, Segment
from midship.section.ring_opening import depth_through, distances, opening, turns
from midship.section.spaces import facing
from midship.section.transverses import transverse_outlines
from midship.section.volumes import AFT, FORE, BulkheadShape
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.ship.scantlings import BucklingStiffeners, Plate, Point, Ring, Stiffeners, Strake, Web
from midship.ship.steel import YIELD_STRESS
from midship.structure.builder import chain_length
from midship.structure.hull import is_sniped
from midship.structure.ladder import Stiffening
from midship.structure.layout import Layout
from midship.structure.webs import plate_web_rungs

Role = Literal["longitudinal", "buckling stiffener", "web stiffener", "stiffener", "frame", "face plate"]
_SHARP = math.radians(35)  # a turn of a cell's outline that is a corner, and has no stiffener


@dataclass(frozen=True)
class AttachedPlate:
    member: str
    thickness: float  # mm, as built
    yield_stress: float
    addition: float  # mm, for corrosion


@dataclass(frozen=True)
class PlatedStiffener:
    member: str
    role: Role
    profile: Profile  # as built
    yield_stress: float
    addition: float  # mm, for corrosion
    plate: AttachedPlate
    spacing: float  # mm
    span: float  # m
    place: tuple[float, float]  # y and z in m
    pressure: Pressure = Pressure()  # noqa: RUF009 (that which it carries as a simply supported beam)


def stiffeners_of(design: Design, cases: Sequence[HoldLoad] = ()) -> Iterator[PlatedStiffener]:
    """`cases` are those of the hold models, which give the pressure in a hold."""
    for half in design.sections[: 1 if design.ship.symmetrical else 2]:
        yield from Stiffened(design, half, cases).stiffeners()


class Stiffened:
    """One side of a ship. Corrosion additions are the largest of all holds."""

    def __init__(self, design: Design, half: HalfSection, cases: Sequence[HoldLoad] = ()) -> None:
        self.ship, self.half, self.additions = design.ship, half, design.net().additions(design.ship, half)
        self.pressures = LateralPressures(self.additions, cases)
        self._bays_of: dict[str, Floats] = {}

    def stiffeners(self) -> Iterator[PlatedStiffener]:
        ship = self.ship
        for longitudinal in self.half.longitudinals:
            yield from self._longitudinal(longitudinal)
        for strake in ship.strakes:
            if strake.buckling_stiffeners:
                yield from self.buckling_stiffeners(strake, strake.buckling_stiffeners)
        for cell, given in enumerate(self.half.cells):
            yield from self._of_cargo_tank(cell) if given.zone == "cargo" else self._of_web(cell)
        if self.half.hold:
            yield from (*self._of_stools(), *self._side_frames(), *self._of_hatches())

    def buckling_stiffeners(self, strake: Strake, bars: BucklingStiffeners) -> Iterator[PlatedStiffener]:
        """They reach from one longitudinal, or joining plate, to the next."""
        half = self.half
        for index, segment in enumerate(half.segments):
            if segment.strake.name != strake.name:
                continue
            sides, point = half.sides(segment), half.nodes[[segment.start, segment.end]].mean(axis=0)
            cell = max(sides, key=half.enclosure)
            for plate in self._plates(segment):
                yield PlatedStiffener(
                    f"{strake.name}: buckling stiffeners",
                    "buckling stiffener",
                    bars.profile,
                    plate.yield_stress,
                    self.additions.stiffener(cell, (point[0], point[1])),
                    plate,
                    1000 * self._longest_bay(segment, cell, [segment.start, segment.end]) / (bars.count + 1),
                    float(self._panel_widths[index]),
                    self._place(point),
                    self.pressures.on(segment, point),
                )

    def _longitudinal(self, longitudinal: Longitudinal) -> Iterator[PlatedStiffener]:
        half, point = self.half, self.half.nodes[longitudinal.node]
        beside, own = half.segments_at[longitudinal.node], half.segments[longitudinal.segment]
        pressure = self.pressures.on(own, point) if is_sniped(half, longitudinal) else Pressure()
        for plate in dict.fromkeys(plate for index in beside for plate in self._plates(half.segments[index])):
            yield PlatedStiffener(
                f"{longitudinal.strake.name}: longitudinals",
                "longitudinal",
                longitudinal.profile,
                longitudinal.yield_stress,
                self.additions.longitudinal(longitudinal),
                plate,
                1000 * float(self._panel_widths[beside].mean()),
                self._longest_bay(own, facing(half, longitudinal), [longitudinal.node]),
                self._place(point),
                pressure,
            )

    def _of_web(self, cell: int) -> Iterator[PlatedStiffener]:
        half, web = self.half, web_claims(self.ship, self.half, cell)[0]
        outline, zone = half.polygon(cell), half.cells[cell].zone
        usual = half.widest_spacing(half.cells[cell].nodes)
        if web.ring:
            span = self._across_ring(cell, web.ring, self._end_heights(cell, web.stiffeners, usual))
            yield from self._in_cell(web.name, web, cell, web.stiffeners, "web stiffener", span, usual)
            plate = self._plate_in(cell, web.name, web, outline)
            # A face plate corrodes faster than the web, by up to 1 mm.
            held = Stiffening(web.stiffeners, usual).spacing / 1000
            yield self._face_plate(web.ring.face_plate, plate, plate.addition + 1.0, held, outline.mean(axis=0))
        elif web.stiffeners:
            span = self._clear_depth(cell, web.stiffeners, usual)
            yield from self._in_cell(web.name, web, cell, web.stiffeners, "web stiffener", span, usual)
        end = web.at_bulkhead or web
        if stiffeners := end.stiffeners or web.stiffeners:
            # A tight floor is still a web. The end of a wing tank is a bulkhead.
            role: Role = "web stiffener" if zone in ("double bottom", "side") else "stiffener"
            span = self._clear_depth(cell, stiffeners, usual)
            yield from self._in_cell(f"{web.name} at bulkheads", end, cell, stiffeners, role, span, usual)

    def _end_heights(self, cell: int, stiffeners: Stiffeners | None, usual_spacing: float) -> dict[Point, float]:
        """The height in m of the longitudinals that a web's stiffeners are welded to, and measured from (Table 2)."""
        half, spacing = self.half, Stiffening(stiffeners, usual_spacing).spacing
        if stiffeners is None or stiffeners.sniped_ends or not math.isclose(spacing, usual_spacing, rel_tol=0.02):
            return {}
        return {
            _key(half.nodes[bar.node]): bar.profile.height / 1000
            for bar in half.longitudinals
            if facing(half, bar) == cell and not is_sniped(half, bar)
        }

    def _across_ring(self, cell: int, ring: Ring, heights: dict[Point, float]) -> float:
        """The longest stiffener of a ring web. In a corner it reaches the opening, or the other plating if nearer."""
        outline = self.half.plating_round(cell)
        steps = np.roll(outline, -1, axis=0) - outline
        straight = (np.abs(turns(outline)) < _SHARP) & (outline[:, 0] >= 0)
        feet, ways = outline[straight], left_of(unit(steps))[straight]
        if not len(feet) or not len(edge := opening(outline, ring)):
            return ring.depth / 1000
        # From just inside the plating, and clear of the nodes on the other side.
        across = depth_through(feet + 1e-4 * (ways - left_of(ways)), ways, outline, edge)
        lengths = np.minimum(across, distances(edge, feet).min(axis=1))
        return float(np.maximum(lengths - [heights.get(_key(foot), 0) for foot in feet], lengths / 2).max())

    def _clear_depth(self, cell: int, stiffeners: Stiffeners, usual_spacing: float) -> float:
        """The longest stiffener of a plate web."""
        half, heights = self.half, self._end_heights(cell, stiffeners, usual_spacing)
        rungs = plate_web_rungs(half.polygon(cell), half.cells[cell].zone)
        lengths = [(chain_length(rung), rung[[0, -1]]) for rung in rungs[1:-1] or rungs]
        return max(max(length - sum(heights.get(_key(end), 0) for end in ends), length / 2) for length, ends in lengths)

    def _of_cargo_tank(self, cell: int) -> Iterator[PlatedStiffener]:
        ship, half = self.ship, self.half
        usual, heights = half.widest_spacing(half.cells[cell].nodes), half.polygon(cell)[:, 1]
        for web in ship.transverses:
            for outline in (outline for where, outline in transverse_outlines(ship, half, web) if where == cell):
                yield from self._in_cell(
                    web.name, web, cell, web.stiffeners, "web stiffener", web.depth / 1000, usual, outline
                )
        for bulkhead in ship.plane_bulkheads:
            levels = sorted({heights.min(), heights.max(), *(stringer.height for stringer in bulkhead.stringers)})
            for tier, (low, high) in enumerate(pairwise(levels)):
                plate = bulkhead.lower if bulkhead.lower and bulkhead.stringers and tier == 0 else bulkhead
                ends = np.array([(half.polygon(cell)[:, 0].mean(), z) for z in (low, high)])
                name, given = f"{bulkhead.name} bulkhead", bulkhead.stiffeners
                pressure = self.pressures.in_tank(cell, (low + high) / 2) if given.sniped_ends else Pressure()
                found = self._in_cell(name, plate, cell, given, "stiffener", high - low, 1000 * half.size, ends)
                yield from (replace(stiffener, pressure=pressure) for stiffener in found)

    def _of_stools(self) -> Iterator[PlatedStiffener]:
        half = self.half
        usual, void = half.widest_spacing(half.hold[: half.hold_side[0]]), self._between("void", "void")
        for bulkhead in self.ship.bulkheads:
            shape = BulkheadShape(bulkhead, half)
            for name, stool, levels, exposure in (
                ("lower stool", bulkhead.lower_stool, shape.levels[:2], "hold, lower stool"),
                ("upper stool", bulkhead.upper_stool, shape.levels[2:], "hold, bulkhead, upper part"),
            ):
                reaches = np.array([shape.reach(face, levels) for face in (AFT, FORE)])
                slope = math.hypot(np.ptp(levels), np.ptp(reaches, axis=1).max())
                inner = stool.diaphragm.stiffeners if stool.diaphragm else None
                width = float(reaches.sum(axis=0).max())
                for piece, plate, given, span, addition in (
                    (name, stool, stool.stiffeners, slope, self._between(exposure, "void")),
                    (f"{name} diaphragm", stool.diaphragm or stool, inner, width, void),
                ):
                    attached = AttachedPlate(f"{bulkhead.name}: {piece}", plate.thickness, plate.yield_stress, addition)
                    yield from self._on(attached, given, void, "stiffener", span, usual, np.array([0, levels.mean()]))

    def _side_frames(self) -> Iterator[PlatedStiffener]:
        half, frames = self.half, self.ship.side_frames
        framed = [segment for segment in half.segments if self._is_framed(segment)]
        if frames is None or not framed:
            return
        ends = half.hold_outline[list(half.hold_side)]
        for plate in dict.fromkeys(plate for segment in framed for plate in self._plates(segment)):
            yield PlatedStiffener(
                "side frames",
                "frame",
                frames.profile,
                YIELD_STRESS[frames.grade],
                self._between("hold", "hold"),
                plate,
                self.ship.particulars.frame_spacing,
                float(np.ptp(ends[:, 1])),
                self._place(ends.mean(axis=0)),
            )

    def _of_hatches(self) -> Iterator[PlatedStiffener]:
        half, deck, coaming = self.half, self.ship.cross_deck, self.ship.coaming
        inside, exposed = "hold, upper part", "atmosphere, horizontal"
        plate = AttachedPlate("cross deck", deck.thickness, deck.yield_stress, self._between(exposed, inside))
        under_deck, middle = self._between(inside, inside), half.hatch_side * (0, 1)
        yield PlatedStiffener(
            *("cross deck: beams", "stiffener", deck.beams, deck.yield_stress, under_deck, plate),
            *(self.ship.particulars.frame_spacing, beam_span(half), self._place(middle)),
        )
        web = deck.hatch_end_beam or deck
        plate = AttachedPlate("hatch end beam", web.thickness, web.yield_stress, under_deck)
        yield self._face_plate(deck.face_plate, plate, under_deck, beam_span(half), middle)

        addition = self._between("atmosphere", inside)
        plate = AttachedPlate("hatch side coaming", coaming.thickness, coaming.yield_stress, addition)
        # It has plating on one side only.
        yield PlatedStiffener(
            *("hatch side coaming: top stiffener", "stiffener", coaming.top, coaming.yield_stress),
            *(self._between(exposed, exposed), plate, 500 * coaming.height, stay_spacing(self.ship, half)),
            self._place(half.hatch_side + np.array([0, coaming.height])),
        )

    def _in_cell(
        self,
        name: str,
        plate: Plate,
        cell: int,
        given: Stiffeners | None,
        role: Role,
        span: float,
        usual_spacing: float,
        outline: Floats | None = None,
    ) -> Iterator[PlatedStiffener]:
        outline = self.half.polygon(cell) if outline is None else outline
        attached = self._plate_in(cell, name, plate, outline)
        yield from self._on(attached, given, attached.addition, role, span, usual_spacing, outline.mean(axis=0))

    def _on(
        self,
        plate: AttachedPlate,
        given: Stiffeners | None,
        addition: float,
        role: Role,
        span: float,
        usual_spacing: float,
        point: Floats,
    ) -> Iterator[PlatedStiffener]:
        if given:
            spacing, name = Stiffening(given, usual_spacing).spacing, f"{plate.member}: stiffeners"
            yield PlatedStiffener(
                name, role, given.profile, plate.yield_stress, addition, plate, spacing, span, self._place(point)
            )

    def _face_plate(
        self, bar: Profile, web: AttachedPlate, addition: float, span: float, point: Floats
    ) -> PlatedStiffener:
        name, place = f"{web.member}: face plate", self._place(point)
        return PlatedStiffener(name, "face plate", bar, web.yield_stress, addition, web, math.nan, span, place)

    def _plate_in(self, cell: int, name: str, plate: Plate, outline: Floats) -> AttachedPlate:
        y, z = outline[outline[:, 1].argmax()].tolist()
        return AttachedPlate(
            name, plate.thickness, plate.yield_stress, self.additions.plate((cell, cell), "", [(y, z)])
        )

    def _plates(self, segment: Segment) -> Iterator[AttachedPlate]:
        strake = segment.strake
        plate = AttachedPlate(strake.name, strake.thickness, segment.yield_stress, self.additions.segment(segment))
        yield plate
        if insert := strake.near_stools:
            yield_stress = YIELD_STRESS[insert.grade] if insert.grade else plate.yield_stress
            thickness = insert.thickness or plate.thickness
            yield AttachedPlate(f"{strake.name} near stools", thickness, yield_stress, plate.addition)

    def _between(self, first: str, second: str) -> float:
        heavy = corrosion.carries_heavy_cargo(self.ship.notation, self.ship.particulars.length)
        return corrosion.addition_between(first, second, heavy)

    def _is_framed(self, segment: Segment) -> bool:
        return set(self.half.sides(segment)) == {HOLD, OUTSIDE} and segment.strake.role == "side"

    def _longest_bay(self, segment: Segment, cell: int, nodes: list[int]) -> float:
        """Between the webs or frames that cross a segment on the side of a cell, in m, at some of its nodes."""
        main = self.ship.particulars
        if self._is_framed(segment):
            return main.frame_spacing / 1000
        cells = [cell] if cell >= 0 else range(len(self.half.cells))
        webs = (web for index in cells for web in web_claims(self.ship, self.half, index))
        return max((float(self._bays(web)[nodes].max()) for web in webs), default=main.floor_spacing)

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

    def _place(self, point: Floats) -> tuple[float, float]:
        return float(point[0]) * (1 if self.half.ship_side == "port" else -1), float(point[1])

    @cached_property
    def _panel_widths(self) -> Floats:
        """For each segment, the width in m of the plating between the longitudinals or junctions on either side."""
        half = self.half
        stiffened = {bar.node for bar in half.longitudinals}
        runs = [segment.run for segment in half.segments]
        starts = [segment.start in stiffened for segment in half.segments] | (np.diff(runs, prepend=-1) != 0)
        panel = np.cumsum(starts) - 1
        widths = np.bincount(panel, np.linalg.norm(np.diff(half.lines, axis=1)[:, 0], axis=1))
        # Plating that crosses the centreline with nothing on it goes on in the other half.
        for node, segments in half.segments_at.items():
            if not half.nodes[node, 0] and len(segments) == 1 and node not in stiffened:
                widths[panel[segments[0]]] *= 2
        return widths[panel]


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


def _key(point: Floats) -> Point:
    return round(float(point[0]), 6), round(float(point[1]), 6)
