"""The slots by which longitudinals pass through a web, and the shear area that they leave it. Sizes are in mm."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.premises import Premise
from midship.section.half import HalfSection
from midship.section.mesh_lines import Longitudinal
from midship.section.openings import net_depth
from midship.section.panels import set_of
from midship.ship.profiles import Profile
from midship.ship.scantlings import Opening, Ring, Web
from midship.structure.builder import chain_length

COLLARS = Premise(
    "collars",
    "assumed",
    "Where the ship file does not say, a web's slots for longitudinals are assumed to have collars, so that "
    "they take nothing from its shear area (SDA 2.24). Give each web `collars` or `slots`.",
)


_BULB = 0.15  # of a bulb flat's height: how far its bulb stands out
_LEAST_LEFT = 0.1  # of a plate web's depth, where it narrows to a tip


def least_slot(profile: Profile) -> Opening:
    """The rectangle round a profile, with no clearance."""
    bulb = _BULB * profile.height if profile.kind == "HP" else 0.0
    return Opening(width=max(profile.flange_width, profile.web_thickness + bulb), height=profile.height)


def passing_through(section: HalfSection, cell: int) -> list[Longitudinal]:
    """The longitudinals that stand in a cell and do not stop at its webs."""

    def stands_in_cell(longitudinal: Longitudinal) -> bool:
        plating = section.segments[longitudinal.segment]
        to_the_left = section.direction(longitudinal) @ section.left_normal(plating) > 0
        return section.sides(plating)[0 if to_the_left else 1] == cell

    return [bar for bar in section.longitudinals if stands_in_cell(bar) and not set_of(section, bar).sniped]


def open_slot(web: Web, longitudinals: list[Longitudinal]) -> Opening | None:
    """The slot that the ship file gives, enlarged if need be to let any of these longitudinals pass."""
    slots = [slot for slot in (web.slots, *(least_slot(bar.profile) for bar in longitudinals)) if slot]
    if not slots:
        return None
    return Opening(width=max(slot.width for slot in slots), height=max(slot.height for slot in slots))


class CellSlots:
    """The intact over the net shear area of a cell's web (SDA 5.6), with collars and with open slots."""

    def __init__(self, web: Web, section: HalfSection, cell: int) -> None:
        self.web, self.longitudinals = web, passing_through(section, cell)
        self._roots = section.nodes[[bar.node for bar in self.longitudinals]].reshape(-1, 2)
        self._usual_spacing = section.widest_spacing(section.cells[cell].nodes)

    @property
    def collars_assumed(self) -> bool:
        return self.web.collars_assumed and bool(self.longitudinals)

    def of_ring(self, ring: Ring, ends: Floats) -> tuple[float, float]:
        """The two ratios for the stretch of a ring between two nodes of the plating."""
        return 1.0, ring.depth / net_depth(ring.depth, None, (open_slot(self.web, self._at(ends)), None), 0)

    def of_bay(self, first: Floats, second: Floats) -> tuple[float, float]:
        """The two ratios for a plate web between two rungs. A bay that is too shallow for the manhole has none."""
        depth, manhole = 500 * (chain_length(first) + chain_length(second)), self.web.manhole
        manhole = manhole if manhole and depth >= 2 * manhole.height - 1 else None
        low, high = (self._at(np.array([first[end], second[end]])) for end in (0, -1))
        spacings = (group.spacing for bar in low + high for group in bar.strake.longitudinals)
        slots = open_slot(self.web, low), open_slot(self.web, high)
        across = net_depth(depth, manhole, slots, min(spacings, default=self._usual_spacing))
        # The longitudinals of a girder or stringer notch the web's end.
        notches = (open_slot(self.web, [bar]) for rung in (first, second) for bar in self._at(rung[1:-1]))
        at_end = depth - sum(slot.width for slot in notches if slot)
        return depth / net_depth(depth, manhole, None, 0), depth / max(min(across, at_end), _LEAST_LEFT * depth)

    def _at(self, points: Floats) -> list[Longitudinal]:
        here = (np.linalg.norm(self._roots[:, None] - points, axis=-1) < 1e-6).any(axis=1)
        return [self.longitudinals[index] for index in np.flatnonzero(here)]
