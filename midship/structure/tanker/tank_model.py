"""Puts a tanker's cargo tank model together and meshes it, with gross scantlings."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from midship.section.panels import set_of
from midship.structure.builder import Builder, vector
from midship.structure.extent import estimated_shells, require_meshable
from midship.structure.hull import longitudinal_part, strake_part
from midship.structure.layout import at_stations, in_plane
from midship.structure.mesh import HoldMesh, mesh_structure
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Y
from midship.structure.tanker.bulkheads import add_bulkhead, add_wash_bulkheads
from midship.structure.tanker.cargo_webs import add_cargo_webs
from midship.structure.tanker.layout import TankLayout
from midship.structure.webs import CellWebs

WEB_GROUPS = {"double bottom": Group.FLOOR, "hopper": Group.HOPPER_WEB}


def mesh_tanks(port: TankLayout, starboard: TankLayout, folder: Path) -> HoldMesh:
    """The full breadth. Shell properties name no spaces: `TankLayout.cells_at` tells what lies beside an element."""
    require_meshable(port.ship, map(_shells_of, (port, starboard)))
    built = _build(port, folder)
    return mesh_structure(built, built if port.ship.symmetrical else _build(starboard, folder), folder)


def _shells_of(layout: TankLayout) -> int:
    pitch = layout.length / len(layout.stations)
    return estimated_shells(layout.ship, layout.section, layout.length, pitch, len(layout.bulkheads))


def _build(layout: TankLayout, folder: Path) -> Builder:
    builder, section = Builder(), layout.section
    _add_plating(builder, layout)
    for cell in range(len(section.cells)):
        if cell in section.cargo_cells:
            add_cargo_webs(builder, layout, cell)
            add_wash_bulkheads(builder, layout, cell)
            for index in range(len(layout.bulkheads)):
                add_bulkhead(builder, layout, index, cell)
        else:
            _add_double_hull_webs(CellWebs(builder, layout.ship, section, cell, folder), layout)
    return builder


def _add_plating(builder: Builder, layout: TankLayout) -> None:
    section = layout.section
    lines = [at_stations(layout.stations, point) for point in section.nodes]
    for segment in section.segments:
        part = strake_part(segment)
        builder.strip(
            lines[segment.start], lines[segment.end], ShellProperty(part, X, vector((0, *section.left_normal(segment))))
        )
    for longitudinal in section.longitudinals:
        if set_of(section, longitudinal).sniped:
            continue
        part = longitudinal_part(section, longitudinal)
        share = 0.5 if section.on_centreline(section.segments[longitudinal.segment]) else 1
        builder.stiffener(
            lines[longitudinal.node],
            (0, *section.direction(longitudinal)),
            longitudinal.profile,
            longitudinal.strake.thickness,
            part,
            share,
        )


def _add_double_hull_webs(webs: CellWebs, layout: TankLayout) -> None:
    """Floors, rings and side webs are a bulk carrier's, with one tight web at each plane bulkhead."""
    web, end = webs.web, webs.web.at_bulkhead or webs.web
    group = WEB_GROUPS.get(webs.zone, Group.OTHER_TRANSVERSE)
    part = MemberPiece(
        web.name, group, Form.WEB, web.thickness, web.yield_stress, "girder", role=Role.WEB, owner=web.name
    )
    for x in layout.frames(web.spacing):
        webs.add_open(partial(in_plane, x), ShellProperty(part, Y, X))
    part = replace(
        part,
        member=f"{web.name} at bulkheads",
        role=Role.TANK_END,
        thickness=end.thickness,
        yield_stress=end.yield_stress,
    )
    for x in layout.bulkheads:
        webs.add_plate(partial(in_plane, x), ShellProperty(part, Y, X), end.stiffeners or web.stiffeners, tight=True)
