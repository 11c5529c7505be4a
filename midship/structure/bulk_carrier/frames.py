"""Hold frames of a single side (SDA 2.14), and their brackets, each of which ends on a support."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.section.contents import web_claims
from midship.section.half import HalfSection
from midship.section.plating import point_text
from midship.ship.model import Ship
from midship.ship.scantlings import SideFrames
from midship.ship.steel import YIELD_STRESS
from midship.structure.builder import Builder, line
from midship.structure.layout import Layout, in_plane
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Z, face_plate_part, stiffener_part

SOFT_TOES = "CSR-BC Ch 3 Sec 6 [8.3.1] and [8.4.1]"
LONGEST_ARM = 3  # frame or longitudinal spacings, whichever is wider
_LEAST_FOOT = 0.8  # of the frame's depth
_LONGEST_SOFT_TOE = 2  # elements
_KNUCKLE = np.cos(np.radians(20))


@dataclass(frozen=True)
class FrameEnd:
    """One end of the side frames, as chains of the section's nodes from the corner where the slope meets the side."""

    foot: tuple[int, ...]  # to the toe of the frame's bracket
    soft_foot: tuple[int, ...]  # on to the next longitudinal; empty if the slope has none within reach
    tank: int | None  # the cell behind the slope
    backing: tuple[tuple[int, ...], ...]  # the arms of the bracket in that cell, on the slope and on the shell


def frame_depth(frames: SideFrames) -> float:
    """The depth in m from the shell to the middle of the flange."""
    return (frames.profile.web_height + frames.profile.flange_thickness / 2) / 1000


def frame_ends(ship: Ship, section: HalfSection) -> tuple[FrameEnd, FrameEnd]:
    """The lower and the upper end. Raises InputError if a bracket has nothing to end on."""
    low, high = section.hold_side
    return _frame_end(ship, section, section.hold[low::-1]), _frame_end(ship, section, section.hold[high:])


def _frame_end(ship: Ship, section: HalfSection, slope: Sequence[int]) -> FrameEnd:
    assert ship.side_frames
    inboard = section.nodes[slope[0], 0] - section.nodes[list(slope), 0]
    under_frame = int(np.argmax(inboard >= min(_LEAST_FOOT * frame_depth(ship.side_frames), inboard.max())))
    foot = _to_support(ship, section, slope, under_frame, "the side frames' brackets")
    soft_foot = _soft_foot(section, slope, len(foot) - 1)
    plating = section.segment(*slope[:2])
    tank = max(section.sides(plating)) if plating else -1
    if tank < 0:
        return FrameEnd(foot, soft_foot, None, ())
    loop = section.cells[tank].nodes
    loop = loop[loop.index(slope[0]) :] + loop[: loop.index(slope[0])]
    ways = loop, (loop[0], *loop[:0:-1])
    arms = sorted(ways, key=lambda way: way[1] != slope[1])
    backing = tuple(_to_support(ship, section, arm, 1, "the brackets behind the side frames") for arm in arms)
    return FrameEnd(foot, soft_foot, tank, backing)


def _to_support(ship: Ship, section: HalfSection, path: Sequence[int], first: int, what: str) -> tuple[int, ...]:
    """The nodes of a path as far as its first support, of those from place `first` on."""
    reach = LONGEST_ARM * max(ship.particulars.frame_spacing / 1000, section.size)
    start = section.nodes[path[first - 1]]
    for place in range(first, len(path)):
        if np.linalg.norm(section.nodes[path[place]] - start) > reach + 1e-6:
            break
        if _is_support(section, path[place]):
            return tuple(path[: place + 1])
    bare = section.segment(*path[first - 1 : first + 1])
    assert bare
    message = (
        f"{what} would end on its bare plating, as there is no longitudinal within {reach:.2f} m beyond "
        f"{point_text(start)}. Add one near {point_text(section.nodes[path[first]])}, or change `first` or `count`."
    )
    raise InputError(bare.strake.problem(message, "longitudinals"))


def _soft_foot(section: HalfSection, slope: Sequence[int], toe: int) -> tuple[int, ...]:
    roles = [segment and segment.strake.role for segment in (section.segment(*step) for step in pairwise(slope))]
    for place in range(toe + 1, min(toe + _LONGEST_SOFT_TOE, len(roles)) + 1):
        if roles[place - 1] != roles[0]:
            break
        if _is_support(section, slope[place]):
            return tuple(slope[: place + 1])
    return ()


def _is_support(section: HalfSection, node: int) -> bool:
    """Whether a longitudinal, another plate or a knuckle holds the plating at a node."""
    segments = [section.segments[index] for index in section.segments_at.get(node, ())]
    if len(segments) > 2 or any(longitudinal.node == node for longitudinal in section.longitudinals):
        return True
    if len(segments) < 2 or any(segment.strake.radius for segment in segments):
        return False
    first, second = map(section.left_normal, segments)
    return bool(abs(first @ second) < _KNUCKLE)


def add_side_frames(builder: Builder, layout: Layout) -> None:
    frames, section = layout.ship.side_frames, layout.section
    if frames is None or not section.single_side:
        return
    low, high = section.hold_side
    outline = section.hold_outline
    side, profile = outline[low : high + 1], frames.profile
    bracket_length = frames.bracket_length or np.ptp(side[:, 1]) / 8
    ends = frame_ends(layout.ship, section)
    feet = [section.nodes[list(end.foot)] for end in ends]
    face = _face_plate(side, np.array([foot[-1] for foot in feet]), frame_depth(frames), bracket_length)
    # A long foot has rungs to the face plate, so that only its last element is a triangle.
    flares = [line(face[row], foot[-1], max(len(foot) - 2, 1)) for foot, row in zip(feet, (1, -2), strict=True)]
    face_plate = np.vstack([flares[0][:0:-1], face[1:-1], flares[1][1:]])

    web = MemberPiece(
        "side frames",
        Group.OTHER_TRANSVERSE,
        Form.PLATE,
        profile.web_thickness,
        YIELD_STRESS[frames.grade],
        "flanged",
        role=Role.SIDE_FRAME,
        owner="side frames",
    )
    bracket = replace(web, member="side frames: brackets", role=Role.FRAME_BRACKET, thickness=frames.bracket_thickness)
    flange = face_plate_part(web, profile.flange_thickness)
    backing = replace(
        bracket, member="side frames: brackets in the tanks", role=Role.BACKING_BRACKET, form=Form.BRACKET
    )
    middles = (side[1:, 1] + side[:-1, 1]) / 2
    first = int(np.clip((middles < side[0, 1] + bracket_length).sum(), 1, len(middles) - 1))
    last = max(first, len(middles) - max(1, int((middles > side[-1, 1] - bracket_length).sum())))
    in_tanks = [(end.tank, [section.nodes[list(arm)] for arm in end.backing]) for end in ends if end.tank is not None]

    for bulkhead in layout.all_bulkheads:
        shape = layout.shape(bulkhead)
        # One more frame stands across the corrugation's last trough, between the shelves.
        chain = outline[max(low, shape.lower) : min(high, shape.upper) + 1]
        beside = layout.on_face(bulkhead, 1 - shape.faces[-1], chain)
        shell = section.segment(*section.hold[low : low + 2])
        part = stiffener_part(web, profile, web.yield_stress, "at bulkheads")
        builder.stiffener(beside, (0, -1, 0), profile, shell.strake.thickness if shell else 0, part)

    attached = [*side, *feet[0], *feet[1], *(point for _, arms in in_tanks for point in arms[1])]
    # The web and its brackets are one panel, which long brackets would make seem far wider than the web is.
    of_web = ShellProperty(web, Z, X, web_depth=float((side - face)[first : last + 1, 0].mean()))
    of_bracket = ShellProperty(bracket, Z, X)
    stretches = ((of_bracket, slice(1, first + 1)), (of_web, slice(first, last + 1)), (of_bracket, slice(last, -1)))
    for hold_index, hold in enumerate(layout.spans):
        # Frames stop where a stool's side takes the place of one of their nodes.
        lines = [layout.along_hold(hold_index, point)[:, 0] for point in attached]
        start = max(nodes[1] for nodes in lines) if hold_index > layout.hold_indices[0] else 0.0
        end = min(nodes[-2] for nodes in lines) if hold_index < layout.hold_indices[-1] else layout.length
        for x in hold.frames[(hold.frames > start - 1e-6) & (hold.frames < end + 1e-6)]:
            outer, inner = in_plane(x, side), in_plane(x, face)
            for shell_property, rows in stretches:
                builder.strip(outer[rows], inner[rows], shell_property)
            for foot, flare, row in zip(feet, flares, (1, -2), strict=True):
                builder.strip(in_plane(x, foot), in_plane(x, np.vstack([side[row], flare[:-1]])), of_bracket)
            builder.rods(in_plane(x, face_plate), profile.flange_width * profile.flange_thickness, flange)
            for cell, (on_slope, on_shell) in in_tanks:
                webs = layout.web_positions(hold, web_claims(layout.ship, section, cell)[0])
                if not (np.abs(webs - x) < 1e-6).any():
                    _add_backing_bracket(
                        builder, in_plane(x, on_slope), in_plane(x, on_shell), ShellProperty(backing, Z, X)
                    )


def _face_plate(side: Floats, toes: Floats, depth: float, bracket_length: float) -> Floats:
    """The frame's inboard edge, which flares over the brackets' length to their toes."""
    face = side - (depth, 0)
    for end, toe in zip((0, -1), toes, strict=True):
        flare = (1 - np.abs(side[:, 1] - side[end, 1]) / bracket_length).clip(0)
        face[:, 0] += flare * (toe[0] - side[end, 0] + depth)
    face[[0, -1]] = toes
    return face


def _add_backing_bracket(builder: Builder, on_slope: Floats, on_shell: Floats, shell_property: ShellProperty) -> None:
    """A bracket between two arms that start at one point: a kite in the corner, and a row of elements along each."""
    apex, first, second = on_slope[0], on_slope[1], on_shell[1]
    kite = apex + 0.65 * (first + second - 2 * apex)
    spine = line(kite, (on_slope[-1] + on_shell[-1]) / 2, min(len(on_slope), len(on_shell)) - 2)
    builder.cell([apex, first, kite, second], shell_property)
    for arm in (on_slope, on_shell):
        builder.strip(arm[1:], spine, shell_property)
