"""Longitudinals that a plate table draws as plates. Left so, they would be hard corners and never buckle."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from midship.arrays import Bools, Floats, unit
from midship.section.ultimate.panels import KNUCKLE, runs_between, turns, walls_at_nodes
from midship.section.walls import Stiffener, ThinSection
from midship.ship.profiles import Profile

DEEPEST_WEB = 1.0  # m; a deeper one is a girder
LARGEST_SHARE = 0.2  # of the section's depth, so that the web of an I-section is no stiffener
_BENT = 5.0  # degrees


class _Leg(NamedTuple):
    """A straight run of plating, as seen from one of its ends."""

    run: int
    tip: int  # the node at its other end
    wall: int  # its first
    heading: Floats


def with_drawn_stiffeners(section: ThinSection) -> ThinSection:
    """The section with a stiffener for each flat bar, angle or tee of plates that stands on flat plating."""
    if any(plate.role for plate in section.plates) or not (walls_at_nodes(section) == 1).any():
        return section
    drawing = _Drawing(section)
    found = list(drawing.stiffeners())
    if not found:
        return section
    kept = ~np.any([walls for _, walls in found], axis=0)
    place = np.cumsum(kept) - 1
    stiffeners = (*section.stiffeners, *(stiffener for stiffener, _ in found))
    of_walls = ("ends", "plate", "thickness", "gross_thickness", "corrosion", "span", "frame_spacing", "opening")
    return replace(
        section,
        stiffeners=tuple(replace(stiffener, wall=int(place[stiffener.wall])) for stiffener in stiffeners),
        **{name: getattr(section, name)[kept] for name in of_walls},
    )


@dataclass(eq=False)
class _Drawing:
    section: ThinSection

    def __post_init__(self) -> None:
        section = self.section
        self.stiffened = np.isin(np.arange(len(section.nodes)), section.stiffener_nodes)
        self.runs = runs_between(section, (walls_at_nodes(section) != 2) | (turns(section)[0] > _BENT) | self.stiffened)
        self.thickness = self.runs.mean(section, section.thickness)
        self.largest = min(DEEPEST_WEB, LARGEST_SHARE * float(np.ptp(section.nodes[:, 1]))) + 1e-9
        self.legs: dict[int, list[_Leg]] = {}
        for run, (ends, walls) in enumerate(zip(self.runs.ends.tolist(), self.runs.end_walls.tolist(), strict=True)):
            for node, tip, wall in zip(ends, ends[::-1], walls, strict=True):
                heading = unit(section.nodes[section.ends[wall].sum() - node] - section.nodes[node])
                self.legs.setdefault(node, []).append(_Leg(run, tip, wall, heading))

    def stiffeners(self) -> Iterator[tuple[Stiffener, Bools]]:
        """The stiffeners, each with the walls that it replaces."""
        for foot, legs in self.legs.items():
            webs = [leg for leg in legs if self._is_web(leg)]
            plating = [leg for leg in legs if all(leg is not web for web in webs)]
            # A tee's flange is two small free plates in line, and they do not stand on anything.
            if len(plating) == 2 and plating[0].heading @ plating[1].heading < -math.cos(math.radians(KNUCKLE)):
                yield from filter(None, (self._stiffener(foot, web, plating) for web in webs))

    def _flange(self, web: _Leg) -> list[_Leg]:
        return [other for other in self.legs[web.tip] if other.run != web.run]

    def _is_web(self, leg: _Leg) -> bool:
        flange = self._flange(leg)
        return (
            len(flange) <= 2
            and all(self.runs.breadth[other.run] <= self.largest for other in (leg, *flange))
            and not any(self.stiffened[other.tip] for other in (leg, *flange))
            and all(len(self.legs[other.tip]) == 1 and abs(other.heading @ leg.heading) < 0.75 for other in flange)
        )

    def _stiffener(self, foot: int, web: _Leg, plating: list[_Leg]) -> tuple[Stiffener, Bools] | None:
        """Mid-lines overlap at the joints, and the profile has only the steel that is really there."""
        section, halves = self.section, [leg.run for leg in self._flange(web)]
        wall = max((leg.wall for leg in plating), key=lambda plate_wall: section.thickness[plate_wall])
        widths = 1000 * self.runs.breadth[halves]
        flange = float(np.average(self.thickness[halves], weights=widths)) if halves else 0.0
        height = float(1000 * self.runs.breadth[web.run] - (section.thickness[wall] + flange) / 2)
        if height < self.thickness[web.run]:
            return None
        kind = "FB" if not halves else "T" if len(halves) == 2 and math.isclose(*widths, rel_tol=0.1) else "L"
        walls = np.isin(self.runs.of_wall, [web.run, *halves])
        name = section.plates[section.plate[web.wall]].name
        return Stiffener(
            name,
            foot,
            wall,
            (float(web.heading[0]), float(web.heading[1])),
            Profile(kind, height, float(self.thickness[web.run]), float(widths.sum()), flange),
            float(section.yield_stress[walls].min()),
            float(section.span[walls].max()),
            500 * float(sum(self.runs.breadth[leg.run] for leg in plating)),
        ), walls
