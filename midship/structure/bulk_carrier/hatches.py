"""Cross decks, hatch end beams and coamings."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.section.contents import web_claims
from midship.section.half import UPRIGHT, HalfSection
from midship.section.volumes import AFT, FORE
from midship.structure.builder import Builder
from midship.structure.bulk_carrier.corrugation import landings
from midship.structure.layout import SIGN, Layout, between, in_plane
from midship.structure.parts import (
    SEA,
    VOID,
    Form,
    Group,
    MemberPiece,
    Role,
    ShellProperty,
    Space,
    X,
    Y,
    Z,
    face_plate_part,
    stiffener_part,
)


def hatch_girder(section: HalfSection) -> Floats:
    """The nodes of the vertical plate at the hatch side, from the deck down."""
    outline = section.hold_outline[::-1]
    return outline[: int((np.abs(outline[:, 0] - outline[0, 0]) < UPRIGHT).argmin())]


def cross_deck_nodes(layout: Layout, bulkhead: int) -> Floats:
    """Section points across the cross deck, above the corners of the corrugation."""
    hatch_side, deck = layout.section.hatch_side
    ys = landings(layout.shape(bulkhead))[1].shelf[:, 0]
    ys = np.append(ys[ys < hatch_side - 0.35], hatch_side)
    return np.column_stack([ys, np.full(len(ys), deck)])


def add_cross_deck(builder: Builder, layout: Layout, bulkhead: int) -> None:
    given, nodes = layout.ship.cross_deck, cross_deck_nodes(layout, bulkhead)
    part = MemberPiece(
        "cross deck",
        Group.CROSS_DECK,
        Form.PLATE,
        given.thickness,
        given.yield_stress,
        role=Role.CROSS_DECK,
        owner="cross deck",
    )
    beams = stiffener_part(part, given.beams, given.yield_stress, "beams", Role.CROSS_DECK_BEAM)

    def add_plating(lines: Floats, below: Space) -> None:
        for first, second in pairwise(lines):
            builder.strip(first, second, ShellProperty(part, X, Z, SEA, below))
        for station in range(1, lines.shape[1] - 1):
            builder.stiffener(lines[:, station], (0, 0, -1), given.beams, given.thickness, beams)

    add_plating(np.array([layout.through_stool(bulkhead, point) for point in nodes]), VOID)
    for face in (AFT, FORE):
        hold_index = bulkhead + face
        hatch_end = layout.span(hold_index).hatch[1 - face]
        stretch = sorted((hatch_end, layout.position(bulkhead)))
        add_plating(
            np.array([between(layout.along_hold(hold_index, point), *stretch) for point in nodes]),
            Space("hold", hold_index),
        )
        if np.isfinite(hatch_end):
            _add_hatch_end(builder, layout, in_plane(hatch_end, nodes), hold_index, SIGN[face])


def _add_hatch_end(builder: Builder, layout: Layout, edge: Floats, hold_index: int, toward_hatch: float) -> None:
    deck, coaming, hold = layout.ship.cross_deck, layout.ship.coaming, Space("hold", hold_index)
    plate = deck.hatch_end_beam or deck
    web = MemberPiece(
        "hatch end beam",
        Group.CROSS_DECK,
        Form.WEB,
        plate.thickness,
        plate.yield_stress,
        "girder",
        role=Role.HATCH_END_BEAM,
        owner="cross deck",
    )
    girder = hatch_girder(layout.section)
    columns = [point + np.outer(girder[:, 1] - girder[0, 1], Z) for point in edge[:-1]] + [in_plane(edge[0, 0], girder)]
    for first, second in pairwise(columns):
        builder.strip(first, second, ShellProperty(web, Y, X, hold, hold, cut=builder.new_cut()))
    face_plate = face_plate_part(web, deck.face_plate.web_thickness)
    builder.rods(np.array([column[-1] for column in columns]), deck.face_plate.area, face_plate)
    part = MemberPiece(
        "hatch end coaming",
        Group.CROSS_DECK,
        Form.WEB,
        coaming.thickness,
        coaming.yield_stress,
        role=Role.COAMING,
        owner="coaming",
    )
    _add_coaming(builder, layout, edge, ShellProperty(part, Y, (-toward_hatch, 0.0, 0.0), SEA, hold))


def add_side_coamings(builder: Builder, layout: Layout) -> None:
    section, coaming = layout.section, layout.ship.coaming
    part = MemberPiece(
        "hatch side coaming",
        Group.OTHER_LONGITUDINAL,
        Form.PLATE,
        coaming.thickness,
        coaming.yield_stress,
        role=Role.COAMING,
        owner="coaming",
    )
    edge = layout.along_model(section.hatch_side)
    for hold_index, span in enumerate(layout.spans):
        _add_coaming(
            builder, layout, between(edge, *span.hatch), ShellProperty(part, X, Y, SEA, Space("hold", hold_index))
        )
    for bulkhead in layout.all_bulkheads if coaming.continuous else ():
        stretch = layout.span(bulkhead).hatch[1], layout.span(bulkhead + 1).hatch[0]
        _add_coaming(builder, layout, between(edge, *stretch), ShellProperty(part, X, Y, SEA, SEA))
    stays = replace(
        part, member="coaming stays", role=Role.COAMING_STAY, group=Group.OTHER_TRANSVERSE, form=Form.BRACKET
    )
    _add_stays(builder, layout, stays)


def _add_coaming(builder: Builder, layout: Layout, edge: Floats, shell_property: ShellProperty) -> None:
    coaming = layout.ship.coaming
    top = edge + np.multiply(Z, coaming.height)
    builder.strip(edge, top, shell_property)
    part = stiffener_part(shell_property.part, coaming.top, coaming.yield_stress, "top stiffener")
    builder.stiffener(top, shell_property.facing, coaming.top, coaming.thickness, part)


def _add_stays(builder: Builder, layout: Layout, part: MemberPiece) -> None:
    """A stay over each topside web, from the coaming's top stiffener to the first deck longitudinal."""
    section, coaming = layout.section, layout.ship.coaming
    edge = section.hold[-1]
    deck = next(
        segment
        for segment in section.segments
        if segment.strake.role == "deck" and edge in (segment.start, segment.end)
    )
    top = section.hatch_side + (0, coaming.height)  # noqa: RUF005
    reach = coaming.top.as_web_and_rod(coaming.thickness)[0] / 1000
    stay = np.array([section.hatch_side, section.nodes[deck.start + deck.end - edge], top + (reach, 0), top])  # noqa: RUF005
    web = web_claims(layout.ship, section, max(section.sides(deck)))[0]
    for span in layout.spans:
        positions = layout.web_positions(span, web)
        for x in positions[(positions > span.hatch[0] - 1e-6) & (positions < span.hatch[1] + 1e-6)]:
            builder.cell(in_plane(x, stay), ShellProperty(part, Y, X))
