"""The shear area that is left of a web with openings that the mesh does not have (SDA 5.6, Table 2.5.1(c))."""

import math

from midship.ship.scantlings import Opening


def net_depth(
    depth: float, manhole: Opening | None, slots: Opening | None, spacing: float, slotted_edges: int = 2
) -> float:
    """The shortest cut across a web, in mm, for a central manhole midway between slots that are `spacing` apart.

    The openings are taken as rectangles, which is on the safe side.
    """
    if manhole is None:
        return depth - slotted_edges * (slots.height if slots else 0)
    beside_manhole = (depth - manhole.height) / 2
    if slots is None:
        return 2 * beside_manhole
    to_slot = math.hypot(max(beside_manhole - slots.height, 0), max((spacing - manhole.width - slots.width) / 2, 0))
    return min(2 * min(beside_manhole, to_slot), depth - 2 * slots.height)
