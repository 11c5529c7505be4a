"""The fore-and-aft plating and its longitudinals."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from midship.section.half import HOLD, OUTSIDE, HalfSection
from midship.section.mesh_lines import Longitudinal, Segment
from midship.section.openings import net_depth
from midship.section.panels import set_of
from midship.section.volumes import AFT, FORE
from midship.ship.steel import YIELD_STRESS
from midship.structure.builder import Builder, vector
from midship.structure.bulk_carrier.corrugation import landings
from midship.structure.layout import Layout, between
from midship.structure.parts import VOID, Form, Group, MemberPiece, Role, ShellProperty, Space, X, stiffener_part

GROUP_OF_ROLE = {
    "deck": Group.DECK,
    "topside": Group.DECK,
    "bottom": Group.BOTTOM,
    "bilge": Group.BOTTOM,
    "inner bottom": Group.BOTTOM,
    "hopper": Group.BOTTOM,
    "girder": Group.GIRDER,
}


def add_plating(builder: Builder, layout: Layout, opposite: Layout) -> None:
    """Add the strakes and longitudinals. `opposite` is the other side, whose tanks lie against a centre girder."""
    section = layout.section
    lines = [
        {hold_index: layout.along_hold(hold_index, point) for hold_index in layout.hold_indices}
        for point in section.nodes
    ]
    stool_lines = [
        {bulkhead_index: layout.through_stool(bulkhead_index, point) for bulkhead_index in layout.all_bulkheads}
        for point in section.nodes
    ]
    crossings = {bulkhead: _holds_at_corrugation(layout, bulkhead) for bulkhead in layout.all_bulkheads}
    cuts = [builder.new_cut() for _ in section.run_widths]

    for segment in section.segments:
        mid_hold, near_stool = _shell_properties(layout, segment, cuts[segment.run])
        bays = segment.strake.near_stools.bays if segment.strake.near_stools else 1
        between_spaces = partial(_between_spaces, _neighbours(layout, opposite, segment))
        for hold_index in layout.hold_indices:
            floors = layout.span(hold_index).floors
            inner = min(bays - 1, (len(floors) - 1) // 2)
            stops = (-np.inf, *floors[[0, inner, -1 - inner, -1] if len(floors) else []], np.inf)
            for index, stretch in enumerate(pairwise(stops)):
                shell_property = mid_hold if index == 2 else near_stool
                first, second = (between(lines[node][hold_index], *stretch) for node in (segment.start, segment.end))
                builder.strip(first, second, between_spaces(shell_property, hold_index, Space("hold", hold_index)))
        for bulkhead in layout.all_bulkheads:
            facing = partial(between_spaces, near_stool, layout.hold_index_under(bulkhead))
            first, second = stool_lines[segment.start][bulkhead], stool_lines[segment.end][bulkhead]
            faces = crossings[bulkhead].get(frozenset((segment.start, segment.end)))
            if faces is None:
                builder.strip(first, second, facing(VOID))
                continue
            # The hold on one side of the corrugation reaches in as far as the face on the other side.
            here, there = faces[segment.start], faces[segment.end]
            if here == there:
                builder.strip(first, second, facing(Space("hold", bulkhead + 1 - here)))
            else:
                builder.cell([first[AFT], first[FORE], second[there]], facing(Space("hold", bulkhead + there)))
                builder.cell([second[AFT], second[FORE], first[here]], facing(Space("hold", bulkhead + here)))

    for longitudinal in section.longitudinals:
        chain = layout.along_model(section.nodes[longitudinal.node])
        part = longitudinal_part(section, longitudinal)
        if set_of(section, longitudinal).sniped:
            # It carries no hull girder load; a rod with next to no area still marks the panels' edge.
            builder.rods(chain, 1.0, replace(part, restraint="none", sniped=True))
            continue
        shared = section.on_centreline(section.segments[longitudinal.segment])
        builder.stiffener(
            chain,
            (0, *section.direction(longitudinal)),
            longitudinal.profile,
            longitudinal.strake.thickness,
            part,
            0.5 if shared else 1,
        )


def strake_part(segment: Segment) -> MemberPiece:
    """The plating of a segment, away from any insert."""
    strake = segment.strake
    is_web = strake.role in ("girder", "stringer")
    return MemberPiece(
        strake.name,
        GROUP_OF_ROLE.get(strake.role, Group.OTHER_LONGITUDINAL),
        Form.WEB if is_web else Form.PLATE,
        strake.thickness,
        segment.yield_stress,
        "girder" if is_web else "none",
        strake.radius,
        role=Role.STRAKE,
        owner=strake.name,
    )


def longitudinal_part(section: HalfSection, longitudinal: Longitudinal) -> MemberPiece:
    """The longitudinals of a strake that have this one's profile and steel."""
    name = longitudinal.strake.name
    plate = replace(strake_part(section.segments[longitudinal.segment]), member=name, owner=name)
    return stiffener_part(plate, longitudinal.profile, longitudinal.yield_stress, "longitudinals", Role.LONGITUDINAL)


def _neighbours(layout: Layout, opposite: Layout, segment: Segment) -> list[tuple[Layout, int]]:
    """The cells in front of a segment and behind it, each with its side of the ship."""
    section = layout.section
    found = [(layout, cell) for cell in section.sides(segment)]
    if section.on_centreline(segment):
        beyond = opposite.section.cell_at((0.0, float(section.nodes[[segment.start, segment.end], 1].mean())))
        found[int(section.left_normal(segment)[0] > 0)] = opposite, HOLD if beyond is None else beyond
    return found


def _between_spaces(
    neighbours: list[tuple[Layout, int]], shell_property: ShellProperty, hold_index: int, toward_hold: Space
) -> ShellProperty:
    front, back = (toward_hold if cell == HOLD else side.space(cell, hold_index) for side, cell in neighbours)
    return replace(shell_property, front=front, back=back)


def _shell_properties(layout: Layout, segment: Segment, cut: int) -> tuple[ShellProperty, ShellProperty]:
    """A segment's plating in the middle of a hold, and near the stools."""
    section, strake = layout.section, segment.strake
    part = strake_part(segment)
    # Side frames go on at their spacing past the bulkhead, where the mesh follows the corrugation instead.
    framed = set(section.sides(segment)) == {HOLD, OUTSIDE}
    shell_property = ShellProperty(
        part, X, vector((0, *section.left_normal(segment))), cut=cut, panel_width=framed * layout.frame_spacing
    )
    if bars := strake.buckling_stiffeners:
        span = 1000 * (shell_property.panel_width or layout.ship.particulars.floor_spacing)
        shell_property = replace(
            shell_property, divisions=bars.count + 1, unmeshed=bars.count * bars.profile.area / span
        )
    pierced = replace(shell_property, shear_gain=_shear_gain(section, segment))
    if strake.near_stools is None:
        return pierced, pierced
    thickness, grade = strake.near_stools.thickness or strake.thickness, strake.near_stools.grade
    yield_stress = YIELD_STRESS[grade] if grade else segment.yield_stress
    insert = replace(
        part,
        member=f"{strake.name} near stools",
        role=Role.STRAKE_INSERT,
        thickness=thickness,
        yield_stress=yield_stress,
    )
    return pierced, replace(shell_property, part=insert)


def _shear_gain(section: HalfSection, segment: Segment) -> float:
    manholes = [other.strake.manhole for other in section.segments if other.run == segment.run and other.strake.manhole]
    if not manholes:
        return 1.0
    depth = 1000 * section.run_widths[segment.run]
    return depth / min(net_depth(depth, manhole, None, 0) for manhole in manholes)


def _holds_at_corrugation(layout: Layout, bulkhead: int) -> dict[frozenset[int], dict[int, int]]:
    """The face that a corrugation is at, at either node of each segment that it stands on."""
    hold, shape = layout.section.hold, layout.shape(bulkhead)
    ends = landings(shape)
    found = {}
    for landing in ends:
        for (start, end), (first_face, second_face) in zip(
            pairwise(landing.steps), pairwise(landing.faces), strict=True
        ):
            for first, second in pairwise(landing.path[max(start, 0) : max(end, 0) + 1]):
                found[first, second] = first_face, second_face
    at_side = range(ends[0].path[-1], ends[1].path[-1] + 1)
    found |= dict.fromkeys(pairwise(at_side), (ends[0].faces[-1],) * 2)
    return {frozenset((hold[a], hold[b])): {hold[a]: faces[0], hold[b]: faces[1]} for (a, b), faces in found.items()}
