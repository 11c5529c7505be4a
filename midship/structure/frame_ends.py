"""Where the brackets at a hold frame's ends stop. A toe on bare plating would crack it, so each is on a support."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from midship.errors import InputError
from midship.section.half import HalfSection
from midship.section.plating import point_text
from midship.ship.model import Ship
from midship.ship.scantlings import SideFrames

SOFT_TOES = "CSR-BC Ch 3 Sec 6 [8.3.1] and [8.4.1]"
LONGEST_ARM = 3  # frame or longitudinal spacings, whichever is wider
_LEAST_FOOT = 0.8  # of the frame's depth
_LONGEST_SOFT_TOE = 2  # elements
_KNUCKLE = np.cos(np.radians(20))


@dataclass(frozen=True)
class FrameEnd:
    """Each chain is of the section's nodes, from the corner where the slope meets the side."""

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
