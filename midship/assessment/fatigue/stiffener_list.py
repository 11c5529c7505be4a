"""The longitudinals of both sides, with the names that users pick them by and their net scantlings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from midship.design import Design
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import HANDS, HalfSection, Hand
from midship.section.spaces import facing
from midship.section.walls import ThinSection
from midship.ship.profiles import Profile
from midship.ship.scantlings import Strake


@dataclass(frozen=True)
class NamedLongitudinal:
    name: str  # such as "bottom 2, no. 3", counted from the strake's `from` end; the two sides share it
    hand: Hand
    index: int  # among the longitudinals of that side's half section
    strake: Strake
    foot: tuple[float, float]  # (y to port, z) in m, on the plating's mid-plane
    direction: tuple[float, float]  # of its web
    gross_profile: Profile
    profile: Profile  # net
    plate_thickness: float  # net, mm
    spacing: float  # m: as given, or the breadth of plating that it carries if that is more
    yield_stress: float
    sniped: bool
    own_cell: int  # the cell that it stands in
    other_cell: tuple[Hand, int]  # the one beyond the plate, or HOLD or OUTSIDE

    @property
    def reach(self) -> float:
        """From the plating's mid-plane to the face, in mm."""
        return self.plate_thickness / 2 + self.profile.height

    @property
    def face(self) -> tuple[float, float]:
        """(y, z) of the hot spot."""
        (y, z), (across, up) = self.foot, self.direction
        return y + across * self.reach / 1000, z + up * self.reach / 1000


def named_longitudinals(design: Design, net: ThinSection) -> tuple[NamedLongitudinal, ...]:
    """Port, then starboard, in the order of the strakes. One on the centreline counts to port."""
    port, starboard = (list(_of_side(design, net, side)) for side in range(2))
    central = {round(longitudinal.foot[1], 3) for longitudinal in port if not longitudinal.foot[0]}
    return (
        *port,
        *(
            longitudinal
            for longitudinal in starboard
            if longitudinal.foot[0] or round(longitudinal.foot[1], 3) not in central
        ),
    )


def _of_side(design: Design, net: ThinSection, side: int) -> Iterator[NamedLongitudinal]:
    half, opposite, mirror = design.sections[side], design.sections[1 - side], np.array([1 - 2 * side, 1])
    if not half.longitudinals:
        return
    feet = half.nodes[[longitudinal.node for longitudinal in half.longitudinals]]
    in_girder = cKDTree(net.nodes[net.stiffener_nodes]).query(feet * mirror, distance_upper_bound=JOIN_TOLERANCE)[1]
    strakes = [strake.name for strake in design.ship.strakes]
    places = [
        (strakes.index(longitudinal.strake.name), float(np.linalg.norm(foot - longitudinal.strake.start)))
        for longitudinal, foot in zip(half.longitudinals, feet, strict=True)
    ]
    carried, counts = _carried_breadths(half), Counter[str]()
    for index in sorted(range(len(places)), key=places.__getitem__):
        placed, bar = half.longitudinals[index], net.stiffeners[in_girder[index]]
        segment, own = half.segments[placed.segment], facing(half, placed)
        other = HANDS[side], sum(half.sides(segment)) - own
        if half.on_centreline(segment) and (beyond := opposite.cell_at((0.0, feet[index, 1]))) is not None:
            other = HANDS[1 - side], beyond
        counts[placed.strake.name] += 1
        (y, z), (across, up) = (feet[index] * mirror + 0.0).tolist(), (half.direction(placed) * mirror).tolist()
        yield NamedLongitudinal(
            name=f"{placed.strake.name}, no. {counts[placed.strake.name]}",
            hand=HANDS[side],
            index=index,
            strake=placed.strake,
            foot=(y, z),
            direction=(across, up),
            gross_profile=placed.profile,
            profile=bar.profile,
            plate_thickness=float(net.thickness[(net.ends == bar.node).any(axis=1)].min()),
            spacing=max(bar.spacing / 1000, carried[index]),
            yield_stress=placed.yield_stress,
            sniped=bar.sniped,
            own_cell=own,
            other_cell=other,
        )


def _carried_breadths(half: HalfSection) -> list[float]:
    """For each longitudinal, half the plating to the next longitudinal, junction or knuckle on either side, in m."""
    stiffened = {longitudinal.node for longitudinal in half.longitudinals}
    carried, start, width = dict.fromkeys(stiffened, 0.0), half.segments[0].start, 0.0
    for segment, following in zip(half.segments, (*half.segments[1:], None), strict=True):
        # A bilge carries its pressure as a shell.
        width += float(np.linalg.norm(half.nodes[segment.end] - half.nodes[segment.start])) * (
            segment.strake.role != "bilge"
        )
        if segment.end in stiffened or following is None or following.run != segment.run:
            for node in stiffened & {start, segment.end}:
                carried[node] += width / 2
            start, width = following.start if following else start, 0.0
    return [carried[longitudinal.node] for longitudinal in half.longitudinals]
