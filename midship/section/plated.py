"""The section of a stiffener together with its attached plating."""

from __future__ import annotations

from midship.arrays import Floats


def plated_section(moments: Floats, reach: Floats, breadth: Floats, thickness: Floats) -> tuple[Floats, Floats]:
    """I in cm⁴ and w in cm³ at the face plate, which is `reach` from the mid-plane of plating `breadth` × `thickness`.

    `moments` (3, ...) are the profile's area, first and second moment about that plane. All are in mm.
    """
    area, first, second = moments
    neutral = first / (area + breadth * thickness)
    inertia = second + breadth * thickness**3 / 12 - first * neutral
    return inertia / 1e4, inertia / (reach - neutral) / 1e3
