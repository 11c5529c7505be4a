"""Plane transverse bulkheads in the cargo tanks, with their stiffeners and stringers."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.ship.tanker import BulkheadStringer
from midship.structure.builder import Builder, line
from midship.structure.ladder import Stiffening, add_bays, add_stiffener, stiffened_rungs
from midship.structure.layout import in_plane
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Y, Z, face_plate_part
from midship.structure.tanker.cargo_cell import cargo_cell, nearest
from midship.structure.tanker.layout import TankLayout
from midship.structure.webs import plate_web_rungs


def add_bulkhead(builder: Builder, layout: TankLayout, index: int, number: int) -> None:
    """Bulkhead `index` of the model across one cargo cell, as a tier of plating between each two stringers."""
    given, x, size = layout.bulkhead(index), float(layout.bulkheads[index]), layout.section.size
    cell, way = cargo_cell(layout.ship, layout.section, number), 1 if given.stiffened_side == "fore" else -1
    stringers = sorted(given.stringers, key=lambda given_stringer: given_stringer.height)
    inboard = cell.walls[0]
    if cell.is_open:
        levels = pairwise((inboard[0, 1], *(given_stringer.height for given_stringer in stringers), inboard[-1, 1]))
        heights = [z for low, high in levels for z in np.linspace(low, high, max(round((high - low) / size), 1) + 1)]
        inboard = np.outer(np.unique(heights), (0, 1))
    outboard = np.vstack([cell.floor[:-1], cell.walls[1]])
    stops = [(0, 0)]
    for platform in stringers:
        stops.append(
            (nearest(inboard[:, 1], platform.height, 1, 1), nearest(outboard[:, 1], platform.height, high=1)),
        )
    stops.append((len(inboard) - 1, len(outboard) - 1))
    if (np.diff(stops, axis=0) <= 0).any():
        message = "has stringers within a stiffener space of each other, or of the inner bottom. Move one."
        raise InputError(given.problem(message, "stringers"))
    lines = [
        line(inboard[a], outboard[b], max(round((outboard[b, 0] - inboard[a, 0]) / size), 2)) for a, b in stops[1:-1]
    ]

    rails = [inboard[:1], *lines, cell.deck]
    stiffening = Stiffening(given.stiffeners, 1000 * size)
    for tier, ((low, high), (below, above)) in enumerate(zip(pairwise(stops), pairwise(rails), strict=True)):
        plate = given.lower if given.lower and tier == 0 and stringers else given
        name = f"{given.name} bulkhead"
        part = MemberPiece(
            name,
            Group.DEEP_TANK,
            Form.PLATE,
            plate.thickness,
            plate.yield_stress,
            role=Role.PLANE_BULKHEAD,
            owner=given.name,
        )
        sides = outboard[low[1] + 1 : high[1]], inboard[low[0] + 1 : high[0]][::-1]
        outline = np.vstack([below, sides[0], above[::-1], sides[1]])
        chains = [in_plane(x, rung) for rung in plate_web_rungs(outline, "cargo")]
        add_bays(builder, chains, ShellProperty(part, Z, X))
        for chain, width in stiffened_rungs(chains, with_first=cell.is_open):
            add_stiffener(builder, chain, width, stiffening, part, (way, 0, 0))
    for stringer, chain in zip(stringers, lines, strict=True):
        _add_stringer(builder, layout, stringer, in_plane(x, chain), way, cell.is_open, given.name)


def add_wash_bulkheads(builder: Builder, layout: TankLayout, number: int) -> None:
    """Plating without holes or stiffeners, which is as stiff in its plane as one with a share p of round holes.

    That takes (1 − p)/(1 + 2p) of the thickness, by the estimate of Mori and Tanaka.
    """
    if not (given := layout.ship.fatigue.knuckle.wash_bulkhead):
        return
    cell = cargo_cell(layout.ship, layout.section, number)
    inboard, outboard = cell.walls
    if cell.is_open:
        inboard = line(inboard[0], inboard[-1], round((inboard[-1, 1] - inboard[0, 1]) / layout.section.size))
    rungs = plate_web_rungs(np.vstack([cell.floor, outboard[1:-1], cell.deck[::-1], inboard[-2:0:-1]]), "cargo")
    part = MemberPiece(
        "wash bulkhead",
        Group.OTHER_TRANSVERSE,
        Form.PLATE,
        given.thickness,
        235.0,
        role=Role.WASH_BULKHEAD,
        owner="wash bulkhead",
    )
    shell_property = ShellProperty(
        part, Z, X, thickness=given.thickness * (1 - given.openings) / (1 + 2 * given.openings)
    )
    for x in layout.wash_bulkheads(number):
        add_bays(builder, [in_plane(x, rung) for rung in rungs], shell_property)


def _add_stringer(
    builder: Builder, layout: TankLayout, given: BulkheadStringer, chain: Floats, way: int, is_open: bool, owner: str
) -> None:
    """Add a stringer, whose ends lie on the stations of the plating, short of the next web frame."""
    x, depth = chain[0, 0], given.depth / 1000
    room = np.sort(way * (layout.frames() - x))
    reaches = np.sort(way * (layout.stations - x))
    reaches = reaches[(reaches > -1e-6) & (reaches < room[room > 0][0] - 1e-6)]
    reaches = reaches[: 1 + nearest(reaches, depth, 2)]
    offsets = np.repeat(np.linspace(0, depth, len(reaches))[:, None], len(chain), axis=1)
    offsets[:, [-1] if is_open else [0, -1]] = reaches[:, None]
    rows = chain + offsets[..., None] * (way, 0, 0)
    part = MemberPiece(
        f"{owner} bulkhead: stringers",
        Group.DEEP_TANK,
        Form.WEB,
        given.thickness,
        given.yield_stress,
        "girder",
        role=Role.BULKHEAD_STRINGER,
        owner=owner,
    )
    for first, second in pairwise(rows):
        builder.strip(first, second, ShellProperty(part, Y, Z))
    builder.rods(rows[-1], given.face_plate.area, face_plate_part(part, given.face_plate.web_thickness))
