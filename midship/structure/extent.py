"""Estimates the size of a model before it is meshed, and refuses one that is larger than any ship needs."""

from __future__ import annotations

from collections.abc import Iterable

from midship.arrays import Ints
from midship.errors import InputError
from midship.section.curves import polygon_area
from midship.section.half import HalfSection
from midship.ship.model import Ship

MAX_SHELLS = 500_000

_WITH_STIFFENERS = 2.0  # elements of a web or bulkhead, over those of its bare plate


def estimated_shells(ship: Ship, section: HalfSection, length: float, pitch: float, bulkheads: int) -> int:
    """The number of shells in one side of a model `length` m long, with a row of elements every `pitch` m."""
    main = ship.particulars
    cells = (index for index in range(len(section.cells)) if index not in section.cargo_cells)
    webs = length / main.floor_spacing * sum(polygon_area(section.polygon(index)) for index in cells)
    across = (webs + bulkheads * main.breadth / 2 * main.depth) / section.size**2
    return round((len(section.segments) + len(section.longitudinals)) * length / pitch + _WITH_STIFFENERS * across)


def require_meshable(ship: Ship, sides: Iterable[int]) -> None:
    """Refuse a model that is too large, from the estimated shells of each side."""
    if (shells := sum(sides)) > MAX_SHELLS:
        message = (
            f"its model would have about {round(shells, -4):,} plate elements, and the limit is {MAX_SHELLS:,}. "
            "Check frame_spacing, floor_spacing, the spacing of the longitudinals and the length of the holds."
        )
        raise InputError(ship.particulars.problem(message, "frame_spacing"))


def require_refinable(divisions: Ints, size: float) -> None:
    """Refuse a local mesh that is too large.

    `divisions` (shells, 4) are those of each coarse shell's edges, in a local mesh of `size` mm."""
    shells = int(((divisions[:, 0] + divisions[:, 2]) * (divisions[:, 1] + divisions[:, 3])).sum()) // 4
    if shells > MAX_SHELLS:
        raise InputError(
            f"A local mesh of {size:.3g} mm would have about {round(shells, -4):,} plate elements, and the limit is "
            f"{MAX_SHELLS:,}. Check fine_mesh.element_size, and the thickness of the plates at the hot spots."
        )
