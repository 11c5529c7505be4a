"""Floors, ring webs, side webs and the ends of tanks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np

from midship.arrays import Floats, unit
from midship.errors import InputError
from midship.premises import Premise
from midship.section.contents import web_claims
from midship.section.half import HalfSection
from midship.section.ring_opening import openings
from midship.section.volumes import AFT, FORE
from midship.ship.model import Ship
from midship.ship.scantlings import Ring, Stiffeners, Web
from midship.structure.builder import Builder, vector
from midship.structure.effective_area import curved_flange_efficiency
from midship.structure.ladder import Stiffening, add_bays, add_stiffener, rungs, stiffened_rungs
from midship.structure.layout import SIGN, Layout, in_plane
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Y, Z, face_plate_part
from midship.structure.rings import RingMesh, ring_mesh
from midship.structure.slots import COLLARS, CellSlots

Placing = Callable[[Floats], Floats]


CURVED_FACE_PLATE = Premise(
    "curved face plate",
    "supported",
    "A curved face plate's effective area is by the IACS formula, in place of SDA Fig. 2.2.7. "
    "Set ring.curved_efficiency to use your own.",
)
SNIPED_STIFFENER = Premise(
    "sniped stiffener",
    "recalled",
    "The effective area of a sniped stiffener other than a flat bar (SDA Table 2.2.1) is taken as "
    "A/(1 + (Yo/r)²) − Ap, with Yo halved for one sniped end.",
)

_GROUPS = {  # in a hold, and in line with a stool
    "double bottom": (Group.FLOOR, Group.FLOOR),
    "hopper": (Group.HOPPER_WEB, Group.HOPPER_END),
    "topside": (Group.TOPSIDE_WEB, Group.TOPSIDE_END),
    "side": (Group.OTHER_TRANSVERSE, Group.OTHER_TRANSVERSE),
}


def add_webs(builder: Builder, layout: Layout, folder: Path) -> None:
    for cell in range(len(layout.section.cells)):
        _add_along_model(CellWebs(builder, layout.ship, layout.section, cell, folder), layout, cell)


def _add_along_model(webs: CellWebs, layout: Layout, cell: int) -> None:
    web = webs.web
    in_hold, at_stool = _GROUPS[webs.zone]
    part = MemberPiece(
        web.name,
        in_hold,
        Form.WEB,
        web.thickness,
        web.yield_stress,
        "girder",
        None,
        _unconfirmed(webs),
        role=Role.WEB,
        owner=web.name,
    )
    for hold_index, span in enumerate(layout.spans):
        space = layout.space(cell, hold_index)
        for x in layout.web_positions(span, web):
            webs.add_open(partial(in_plane, x), ShellProperty(part, Y, X, space, space))
    plate = web.at_bulkhead or web
    part = replace(
        part,
        member=f"{web.name} at bulkheads",
        role=Role.TANK_END,
        group=at_stool,
        thickness=plate.thickness,
        yield_stress=plate.yield_stress,
    )
    for bulkhead in layout.all_bulkheads:
        under = layout.space(cell, layout.hold_index_under(bulkhead))
        for face in (AFT, FORE):
            place = partial(layout.on_face, bulkhead, face)
            shell_property = ShellProperty(part, Y, (SIGN[face], 0.0, 0.0), layout.space(cell, bulkhead + face), under)
            if face in layout.tight_faces(bulkhead):
                tight = replace(shell_property, part=replace(part, unconfirmed=()))
                webs.add_plate(place, tight, plate.stiffeners or web.stiffeners, tight=True)
            else:
                webs.add_open(place, shell_property)


class CellWebs:
    """The web of one cell, laid out once and added at any number of places."""

    def __init__(self, builder: Builder, ship: Ship, section: HalfSection, cell: int, folder: Path) -> None:
        self.builder, folder = builder, folder / f"ring-{section.ship_side}-{cell}"
        self.web: Web = web_claims(ship, section, cell)[0]
        self.zone, self.outline = section.cells[cell].zone, section.plating_round(cell)
        self.rungs = plate_web_rungs(section.polygon(cell), self.zone)
        nodes = section.cells[cell].nodes
        self.usual_spacing = section.widest_spacing(nodes)
        self.open_at_centreline = section.is_open_at_centreline(cell)
        self.slots = CellSlots(self.web, section, cell)
        self._bay_gains = [self.slots.of_bay(*bay) for bay in pairwise(self.rungs)]
        self._require_sound_ring(section, cell)
        self.ring = self.web.ring and ring_mesh(self.outline, self.web.ring, section.size, folder)

    def _require_sound_ring(self, section: HalfSection, cell: int) -> None:
        if self.web.ring is None:
            return
        cell_name, nodes = section.cell_name(cell), section.cells[cell].nodes
        bounds = (section.segment(*step) for step in pairwise(nodes + nodes[:1]))
        if self.open_at_centreline and any(bound and section.on_centreline(bound) for bound in bounds):
            message = (
                f"its ring cannot be modelled in {cell_name}, whose centre girder has only part of its depth. "
                "Run the girder through, or give that cell a plate web with `inside`."
            )
            raise InputError(self.web.problem(message, "ring"))
        deepest = max(self.slots.longitudinals, key=lambda bar: bar.profile.height, default=None)
        if deepest and deepest.profile.height >= self.web.ring.depth:
            message = (
                f'the {deepest.profile} longitudinals of "{deepest.strake.name}" would cut through its ring and face '
                f"plate. Make the ring deeper than {deepest.profile.height:g} mm."
            )
            raise InputError(self.web.problem(message, "ring"))
        if (count := len(openings(self.outline, self.web.ring))) > 1:
            message = (
                f"its ring leaves {count} separate openings in {cell_name}, and only one can be modelled. "
                "Change its depth or radius, or divide the cell with a girder or stringer."
            )
            raise InputError(self.web.problem(message, "ring"))

    def add_open(self, place: Placing, shell_property: ShellProperty) -> None:
        if self.ring and self.web.ring:
            self._add_ring(place, shell_property, self.ring, self.web.ring)
        else:
            self.add_plate(place, shell_property, self.web.stiffeners, tight=False)

    def add_plate(
        self, place: Placing, shell_property: ShellProperty, stiffeners: Stiffeners | None, tight: bool
    ) -> None:
        chains = [place(rung) for rung in self.rungs]
        stiffening = Stiffening(stiffeners, self.usual_spacing)
        shell_property = replace(
            shell_property, axis=Z if self.zone == "side" else Y, panel_width=stiffening.spacing / 1000
        )
        for bay, gains in zip(pairwise(chains), self._bay_gains, strict=True):
            add_bays(self.builder, bay, self._pierced(shell_property, *((1.0, 1.0) if tight else gains)))
        toward = np.negative(shell_property.facing) if tight else None
        for chain, width in stiffened_rungs(chains, with_first=self.open_at_centreline):
            add_stiffener(self.builder, chain, width, stiffening, shell_property.part, toward)

    def _pierced(self, shell_property: ShellProperty, collared: float, slotted: float) -> ShellProperty:
        """The shell property of a section of web, from its intact over net shear area with collars and without."""
        gain = slotted if self.web.has_open_slots else collared
        return replace(shell_property, cut=self.builder.new_cut(), shear_gain=gain, open_gain=slotted)

    def _add_ring(self, place: Placing, shell_property: ShellProperty, mesh: RingMesh, ring: Ring) -> None:
        web, builder = self.web, self.builder
        steps = np.roll(self.outline, -1, axis=0) - self.outline
        lengths = np.linalg.norm(steps, axis=1)
        stiffening = Stiffening(web.stiffeners, self.usual_spacing)
        along = [
            self._pierced(
                replace(shell_property, axis=vector((0, *unit(step)))),
                *self.slots.of_ring(ring, np.array([start, start + step])),
            )
            for start, step in zip(self.outline, steps, strict=True)
        ]
        for corners, segment, reach in zip(place(mesh.elements), mesh.segment, mesh.reach, strict=True):
            builder.cell(corners, replace(along[segment], panel_width=stiffening.spacing / 1000, panel_length=reach))
        for start, rung in mesh.rungs:
            add_stiffener(
                builder, place(rung), (lengths[start - 1] + lengths[start]) / 2, stiffening, shell_property.part
            )
        bar = ring.face_plate
        marks = tuple(name for name in shell_property.part.unconfirmed if name != COLLARS)
        face_plate = face_plate_part(replace(shell_property.part, unconfirmed=marks), bar.web_thickness)
        for piece, radius in zip(pairwise(place(mesh.edge)), mesh.radii.tolist(), strict=True):
            efficiency = 1.0
            if np.isfinite(radius):
                efficiency = ring.curved_efficiency or curved_flange_efficiency(
                    bar.web_height, bar.web_thickness, shell_property.part.thickness, radius
                )
            builder.rods(np.array(piece), bar.area * efficiency, face_plate)


def _unconfirmed(webs: CellWebs) -> tuple[Premise, ...]:
    web = webs.web
    curved = web.ring is not None and web.ring.curved_efficiency is None
    sniped = web.stiffeners is not None and web.stiffeners.sniped_ends > 0 and web.stiffeners.profile.kind != "FB"
    marks = {CURVED_FACE_PLATE: curved, SNIPED_STIFFENER: sniped, COLLARS: webs.slots.collars_assumed}
    return tuple(name for name, applies in marks.items() if applies)


def plate_web_rungs(outline: Floats, zone: str) -> list[Floats]:
    """Rungs across an anticlockwise outline: level in a double side, elsewhere upright."""
    axis = int(zone == "side")
    along = outline[:, axis]
    count = len(outline)
    steps = unit(np.roll(outline, -1, axis=0) - outline)
    across = np.abs(steps[:, axis]) < 0.5

    def end_at(node: int) -> tuple[int, int]:
        first = last = node
        while across[(first - 1) % count]:
            first -= 1
        while across[last % count]:
            last += 1
        return first, last

    def walk(start: int, end: int) -> Floats:
        return outline[np.arange(start, start + (end - start) % count + 1) % count]

    low, high = end_at(int(along.argmin())), end_at(int(along.argmax()))
    fewest = {"double bottom": 3, "side": 2}.get(zone, 1)
    rails = walk(low[1], high[0]), walk(high[1], low[0])[::-1]
    return rungs(*rails, walk(*low)[::-1], walk(*high), fewest=fewest, along=axis)
