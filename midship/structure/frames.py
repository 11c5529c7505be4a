"""Hold frames of a single side: a web of plate elements with a rod for the face plate (SDA 2.14), and brackets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from midship.arrays import Floats
from midship.rules.members import Form, Group
from midship.section.contents import web_claims
from midship.ship.steel import YIELD_STRESS
from midship.structure.builder import Builder, line
from midship.structure.frame_ends import frame_depth, frame_ends
from midship.structure.layout import Layout, in_plane
from midship.structure.parts import Part, Skin, X, Z, face_plate_part, stiffener_part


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

    web = Part(
        "side frames", Group.OTHER_TRANSVERSE, Form.PLATE, profile.web_thickness, YIELD_STRESS[frames.grade], "flanged"
    )
    bracket = replace(web, member="side frames: brackets", thickness=frames.bracket_thickness)
    flange = face_plate_part(web, profile.flange_thickness)
    backing = replace(bracket, member="side frames: brackets in the tanks", form=Form.BRACKET)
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
        part = stiffener_part("side frames", profile, web.yield_stress, "at bulkheads")
        builder.stiffener(beside, (0, -1, 0), profile, shell.strake.thickness if shell else 0, part)

    attached = [*side, *feet[0], *feet[1], *(point for _, arms in in_tanks for point in arms[1])]
    # The web and its brackets are one panel, which long brackets would make seem far wider than the web is.
    of_web = Skin(web, Z, X, web_depth=float((side - face)[first : last + 1, 0].mean()))
    of_bracket = Skin(bracket, Z, X)
    stretches = ((of_bracket, slice(1, first + 1)), (of_web, slice(first, last + 1)), (of_bracket, slice(last, -1)))
    for slot, hold in enumerate(layout.spans):
        # Frames stop where a stool's side takes the place of one of their nodes.
        lines = [layout.along_hold(slot, point)[:, 0] for point in attached]
        start = max(nodes[1] for nodes in lines) if slot > layout.all_slots[0] else 0.0
        end = min(nodes[-2] for nodes in lines) if slot < layout.all_slots[-1] else layout.length
        for x in hold.frames[(hold.frames > start - 1e-6) & (hold.frames < end + 1e-6)]:
            outer, inner = in_plane(x, side), in_plane(x, face)
            for skin, rows in stretches:
                builder.strip(outer[rows], inner[rows], skin)
            for foot, flare, row in zip(feet, flares, (1, -2), strict=True):
                builder.strip(in_plane(x, foot), in_plane(x, np.vstack([side[row], flare[:-1]])), of_bracket)
            builder.rods(in_plane(x, face_plate), profile.flange_width * profile.flange_thickness, flange)
            for cell, (on_slope, on_shell) in in_tanks:
                webs = layout.web_positions(hold, web_claims(layout.ship, section, cell)[0])
                if not (np.abs(webs - x) < 1e-6).any():
                    _add_backing_bracket(builder, in_plane(x, on_slope), in_plane(x, on_shell), Skin(backing, Z, X))


def _face_plate(side: Floats, toes: Floats, depth: float, bracket_length: float) -> Floats:
    """The frame's inboard edge, which flares over the brackets' length to their toes."""
    face = side - (depth, 0)
    for end, toe in zip((0, -1), toes, strict=True):
        flare = (1 - np.abs(side[:, 1] - side[end, 1]) / bracket_length).clip(0)
        face[:, 0] += flare * (toe[0] - side[end, 0] + depth)
    face[[0, -1]] = toes
    return face


def _add_backing_bracket(builder: Builder, on_slope: Floats, on_shell: Floats, skin: Skin) -> None:
    """A bracket between two arms that start at one point: a kite in the corner, and a row of elements along each."""
    apex, first, second = on_slope[0], on_slope[1], on_shell[1]
    kite = apex + 0.65 * (first + second - 2 * apex)
    spine = line(kite, (on_slope[-1] + on_shell[-1]) / 2, min(len(on_slope), len(on_shell)) - 2)
    builder.cell([apex, first, kite, second], skin)
    for arm in (on_slope, on_shell):
        builder.strip(arm[1:], spine, skin)
