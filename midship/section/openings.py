"""What openings that no mesh has take from a web's shear area, and from the hull girder's section."""

from __future__ import annotations

import math

from midship.ship.scantlings import Opening


def net_depth(
    depth: float,
    manhole: Opening | None,
    slots: Opening | tuple[Opening | None, Opening | None] | None,
    spacing: float,
) -> float:
    """The shortest cut across a web, in mm, for a central manhole midway between slots that are `spacing` apart.

    `slots` are those on both edges, or on each. They are rectangles, and a manhole has semicircular ends.
    """
    edges = slots if isinstance(slots, tuple) else (slots, slots)
    through_slots = depth - sum(slot.height for slot in edges if slot)
    if manhole is None:
        return through_slots
    return min(through_slots, sum(_beside_manhole(depth, manhole, slot, spacing) for slot in edges))


def _beside_manhole(depth: float, manhole: Opening, slot: Opening | None, spacing: float) -> float:
    """The shortest cut from a manhole to one edge of the web or to a slot in that edge."""
    to_edge = (depth - manhole.height) / 2
    if slot is None:
        return to_edge
    radius = min(manhole.width, manhole.height) / 2
    # From the centre of the manhole's nearer end to the slot's corner.
    across, along = to_edge + radius - slot.height, (spacing - manhole.width - slot.width) / 2 + radius
    return min(to_edge, max(math.hypot(max(across, 0), max(along, 0)) - radius, 0))


def deducted_breadth(length: float, breadth: float, web_depth: float) -> float:
    """How much of an opening in a girder or stringer is taken out of the section. All in mm.

    A large opening goes whole ([1.2.7]), and a lightening hole by its excess ([1.2.9]).
    """
    if length > 2500 or breadth > (900 if length == breadth else 1200):
        return breadth
    return max(breadth - min(0.25 * web_depth, 75.0), 0.0)
