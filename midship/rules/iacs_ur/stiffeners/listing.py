"""Every stiffener that a ship's panels rely on, with its span, its spacing and the plating that it stands on."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.prepared import Design
from midship.results.part import HoldLoad
from midship.rules.iacs_ur.stiffeners.pressures import LateralPressures, Pressure
from midship.section.contents import web_claims
from midship.section.half import HalfSection
from midship.section.mesh_lines import Segment
from midship.section.panels import PanelList, SectionLongitudinal
from midship.section.spaces import Exposure
from midship.section.transverses import transverse_outlines
from midship.section.volumes import BulkheadShape
from midship.ship.profiles import Profile
from midship.ship.scantlings import BucklingStiffeners, Plate, Stiffeners, Strake
from midship.ship.steel import YIELD_STRESS
from midship.structure.ladder import Stiffening
from midship.structure.parts import Role
from midship.structure.spans import Spans, beam_span, frame_supports, stay_spacing, stool_spans


@dataclass(frozen=True)
class AttachedPlate:
    member: str  # its name, for people
    role: Role
    owner: str  # the name of its item in the ship file
    thickness: float  # mm, as built
    yield_stress: float
    addition: float  # mm, for corrosion


@dataclass(frozen=True)
class PlatedStiffener:
    member: str  # its name, for people
    role: Role
    owner: str  # the name of its item in the ship file
    profile: Profile  # as built
    yield_stress: float
    addition: float  # mm, for corrosion
    plate: AttachedPlate
    spacing: float  # mm
    span: float  # m
    place: tuple[float, float]  # y and z in m
    pressure: Pressure = Pressure()  # noqa: RUF009 (that which it carries as a simply supported beam)
    on_web: bool = False  # it stiffens the web of a primary member, and no bulkhead or deck


def stiffeners_of(design: Design, cases: Sequence[HoldLoad] = ()) -> Iterator[PlatedStiffener]:
    """The stiffeners of a ship. `cases` are those of the hold models, which give the pressure in a hold."""
    for half in design.sections[: 1 if design.ship.symmetrical else 2]:
        yield from Stiffened(design, half, cases).stiffeners()


class Stiffened:
    """The stiffeners of one side of a ship. Corrosion additions are the largest of all holds."""

    def __init__(self, design: Design, half: HalfSection, cases: Sequence[HoldLoad] = ()) -> None:
        self.listed = PanelList(design.ship, half, design.net())
        self.ship, self.half, self.additions = design.ship, half, self.listed.additions
        self.pressures = LateralPressures(self.additions, cases)
        self.spans = Spans(self.listed)

    def stiffeners(self) -> Iterator[PlatedStiffener]:
        ship = self.ship
        for longitudinal in self.listed.longitudinals:
            yield from self._longitudinal(longitudinal)
        for strake in ship.strakes:
            if strake.buckling_stiffeners:
                yield from self.buckling_stiffeners(strake, strake.buckling_stiffeners)
        for cell, given in enumerate(self.half.cells):
            yield from self._of_cargo_tank(cell) if given.zone == "cargo" else self._of_web(cell)
        if self.half.hold:
            yield from (*self._of_stools(), *self._side_frames(), *self._of_hatches())

    def buckling_stiffeners(self, strake: Strake, bars: BucklingStiffeners) -> Iterator[PlatedStiffener]:
        """A strake's buckling stiffeners, which reach from one longitudinal, or joining plate, to the next."""
        half = self.half
        for segment in half.segments:
            if segment.strake.name != strake.name:
                continue
            panel, point = self.listed.panel_of(segment), half.nodes[[segment.start, segment.end]].mean(axis=0)
            cell = max(panel.spaces, key=half.enclosure)
            for plate in self._plates(segment):
                yield PlatedStiffener(
                    f"{strake.name}: buckling stiffeners",
                    Role.BUCKLING_STIFFENER,
                    strake.name,
                    bars.profile,
                    plate.yield_stress,
                    self.additions.stiffener(cell, (point[0], point[1])),
                    plate,
                    1000 * self.spans.longest_bay(panel, cell, [segment.start, segment.end]) / (bars.count + 1),
                    panel.width,
                    self._place(point),
                    self.pressures.on(segment, point),
                )

    def _longitudinal(self, bar: SectionLongitudinal) -> Iterator[PlatedStiffener]:
        half, point = self.half, np.array(bar.foot)
        beside = (half.segments[index] for index in half.segments_at[bar.node])
        pressure = self.pressures.on(bar.segment, point) if bar.sniped else Pressure()
        for plate in dict.fromkeys(plate for segment in beside for plate in self._plates(segment)):
            yield PlatedStiffener(
                f"{bar.strake.name}: longitudinals",
                Role.LONGITUDINAL,
                bar.strake.name,
                bar.profile,
                bar.yield_stress,
                self.listed.addition(bar),
                plate,
                bar.spacing,
                self.spans.longest_bay(self.listed.panel_of(bar.segment), bar.own_space, [bar.node]),
                self._place(point),
                pressure,
            )

    def _of_web(self, cell: int) -> Iterator[PlatedStiffener]:
        half, web = self.half, web_claims(self.ship, self.half, cell)[0]
        outline, zone = half.polygon(cell), half.cells[cell].zone
        usual = half.widest_spacing(half.cells[cell].nodes)
        plate = self._plate_in(cell, web.name, Role.WEB, web.name, web, outline)
        middle = outline.mean(axis=0)
        if web.ring:
            span = self.spans.across_ring(cell, web.ring, web.stiffeners, usual)
            yield from self._on(plate, web.stiffeners, span, usual, middle, on_web=True)
            # A face plate corrodes faster than the web, by up to 1 mm.
            held = Stiffening(web.stiffeners, usual).spacing / 1000
            yield self._face_plate(web.ring.face_plate, plate, plate.addition + 1.0, held, middle)
        elif web.stiffeners:
            span = self.spans.across_plate_web(cell, web.stiffeners, usual)
            yield from self._on(plate, web.stiffeners, span, usual, middle, on_web=True)
        end = web.at_bulkhead or web
        if stiffeners := end.stiffeners or web.stiffeners:
            plate = self._plate_in(cell, f"{web.name} at bulkheads", Role.TANK_END, web.name, end, outline)
            span = self.spans.across_plate_web(cell, stiffeners, usual)
            # A tight floor is still a web. The end of a wing tank is a bulkhead.
            yield from self._on(plate, stiffeners, span, usual, middle, on_web=zone in ("double bottom", "side"))

    def _of_cargo_tank(self, cell: int) -> Iterator[PlatedStiffener]:
        ship, half = self.ship, self.half
        usual, heights = half.widest_spacing(half.cells[cell].nodes), half.polygon(cell)[:, 1]
        for web in ship.transverses:
            for outline in (outline for where, outline in transverse_outlines(ship, half, web) if where == cell):
                attached = self._plate_in(cell, web.name, Role.TRANSVERSE, web.name, web, outline)
                yield from self._on(
                    attached, web.stiffeners, web.depth / 1000, usual, outline.mean(axis=0), on_web=True
                )
        for bulkhead in ship.plane_bulkheads:
            levels = sorted({heights.min(), heights.max(), *(stringer.height for stringer in bulkhead.stringers)})
            for tier, (low, high) in enumerate(pairwise(levels)):
                plate = bulkhead.lower if bulkhead.lower and bulkhead.stringers and tier == 0 else bulkhead
                ends = np.array([(half.polygon(cell)[:, 0].mean(), z) for z in (low, high)])
                name, given = f"{bulkhead.name} bulkhead", bulkhead.stiffeners
                pressure = self.pressures.in_tank(cell, (low + high) / 2) if given.sniped_ends else Pressure()
                attached = self._plate_in(cell, name, Role.PLANE_BULKHEAD, bulkhead.name, plate, ends)
                found = self._on(attached, given, high - low, 1000 * half.size, ends.mean(axis=0))
                yield from (replace(stiffener, pressure=pressure) for stiffener in found)

    def _of_stools(self) -> Iterator[PlatedStiffener]:
        half = self.half
        usual = half.widest_spacing(half.hold[: half.hold_side[0]])
        void = self.additions.exposed(Exposure.VOID, Exposure.VOID)
        for bulkhead in self.ship.bulkheads:
            shape = BulkheadShape(bulkhead, half)
            for stool_role, stool, levels, exposure in (
                (Role.LOWER_STOOL, bulkhead.lower_stool, shape.levels[:2], Exposure.HOLD_AT_LOWER_STOOL),
                (Role.UPPER_STOOL, bulkhead.upper_stool, shape.levels[2:], Exposure.HOLD_AT_UPPER_STOOL),
            ):
                name, (slope, width) = f"{bulkhead.name}: {stool_role.value}", stool_spans(shape, levels)
                inner = stool.diaphragm.stiffeners if stool.diaphragm else None
                for member, role, plate, given, span, addition in (
                    (name, stool_role, stool, stool.stiffeners, slope, self.additions.exposed(exposure, Exposure.VOID)),
                    (f"{name} diaphragm", Role.DIAPHRAGM, stool.diaphragm or stool, inner, width, void),
                ):
                    attached = AttachedPlate(member, role, bulkhead.name, plate.thickness, plate.yield_stress, addition)
                    found = self._on(attached, given, span, usual, np.array([0, levels.mean()]))
                    yield from (replace(stiffener, addition=void) for stiffener in found)

    def _side_frames(self) -> Iterator[PlatedStiffener]:
        half, frames = self.half, self.ship.side_frames
        framed = [segment for panel in self.listed.panels if panel.framed for segment in panel.segments]
        if frames is None or not framed:
            return
        ends = frame_supports(half)
        for plate in dict.fromkeys(plate for segment in framed for plate in self._plates(segment)):
            yield PlatedStiffener(
                "side frames",
                Role.SIDE_FRAME,
                "side frames",
                frames.profile,
                YIELD_STRESS[frames.grade],
                self.additions.exposed(Exposure.HOLD, Exposure.HOLD),
                plate,
                self.ship.particulars.frame_spacing,
                float(np.ptp(ends[:, 1])),
                self._place(ends.mean(axis=0)),
            )

    def _of_hatches(self) -> Iterator[PlatedStiffener]:
        half, deck, coaming = self.half, self.ship.cross_deck, self.ship.coaming
        inside, on_top, exposed = Exposure.UPPER_HOLD, Exposure.WEATHER_ON_TOP, self.additions.exposed
        under_deck, middle = exposed(inside, inside), half.hatch_side * (0, 1)

        def attached(member: str, role: Role, owner: str, given: Plate, addition: float) -> AttachedPlate:
            return AttachedPlate(member, role, owner, given.thickness, given.yield_stress, addition)

        plate = attached("cross deck", Role.CROSS_DECK, "cross deck", deck, exposed(on_top, inside))
        yield PlatedStiffener(
            *("cross deck: beams", Role.CROSS_DECK_BEAM, plate.owner, deck.beams, deck.yield_stress, under_deck, plate),
            *(self.ship.particulars.frame_spacing, beam_span(half), self._place(middle)),
        )
        plate = attached("hatch end beam", Role.HATCH_END_BEAM, "cross deck", deck.hatch_end_beam or deck, under_deck)
        yield self._face_plate(deck.face_plate, plate, under_deck, beam_span(half), middle)

        plate = attached("hatch side coaming", Role.COAMING, "coaming", coaming, exposed(Exposure.WEATHER, inside))
        # It has plating on one side only.
        yield PlatedStiffener(
            *("hatch side coaming: top stiffener", Role.STIFFENER, plate.owner, coaming.top, coaming.yield_stress),
            *(exposed(on_top, on_top), plate, 500 * coaming.height, stay_spacing(self.ship, half)),
            self._place(half.hatch_side + np.array([0, coaming.height])),
        )

    def _on(
        self,
        plate: AttachedPlate,
        given: Stiffeners | None,
        span: float,
        usual_spacing: float,
        point: Floats,
        on_web: bool = False,
    ) -> Iterator[PlatedStiffener]:
        """The stiffeners of a plate, if it has any, with the plate's steel and corrosion addition."""
        if given:
            yield PlatedStiffener(
                f"{plate.member}: stiffeners",
                Role.STIFFENER,
                plate.owner,
                given.profile,
                plate.yield_stress,
                plate.addition,
                plate,
                Stiffening(given, usual_spacing).spacing,
                span,
                self._place(point),
                on_web=on_web,
            )

    def _face_plate(
        self, bar: Profile, web: AttachedPlate, addition: float, span: float, point: Floats
    ) -> PlatedStiffener:
        name, place = f"{web.member}: face plate", self._place(point)
        return PlatedStiffener(
            name, Role.FACE_PLATE, web.owner, bar, web.yield_stress, addition, web, math.nan, span, place
        )

    def _plate_in(self, cell: int, name: str, role: Role, owner: str, plate: Plate, outline: Floats) -> AttachedPlate:
        y, z = outline[outline[:, 1].argmax()].tolist()
        return AttachedPlate(
            name, role, owner, plate.thickness, plate.yield_stress, self.additions.plate((cell, cell), "", [(y, z)])
        )

    def _plates(self, segment: Segment) -> Iterator[AttachedPlate]:
        strake = segment.strake
        plate = AttachedPlate(
            strake.name,
            Role.STRAKE,
            strake.name,
            strake.thickness,
            segment.yield_stress,
            self.additions.segment(segment),
        )
        yield plate
        if insert := strake.near_stools:
            yield_stress = YIELD_STRESS[insert.grade] if insert.grade else plate.yield_stress
            thickness = insert.thickness or plate.thickness
            yield AttachedPlate(
                f"{strake.name} near stools", Role.STRAKE_INSERT, strake.name, thickness, yield_stress, plate.addition
            )

    def _place(self, point: Floats) -> tuple[float, float]:
        return float(point[0]) * (1 if self.half.ship_side == "port" else -1), float(point[1])
