"""Lower and upper stools: sides, shelf and diaphragms."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from midship.arrays import Floats, unit
from midship.section.half import UPRIGHT
from midship.section.volumes import AFT, FORE
from midship.ship.scantlings import Stool
from midship.structure.builder import Builder, chain_length, line, vector
from midship.structure.bulk_carrier.corrugation import Landing, bulkhead_part, landings
from midship.structure.bulk_carrier.hatches import cross_deck_nodes
from midship.structure.ladder import Stiffening, add_bays, add_stiffener, rungs, stiffened_rungs
from midship.structure.layout import SIGN, Layout
from midship.structure.parts import Role, ShellProperty, Space, Y, Z


def add_stools(builder: Builder, layout: Layout, bulkhead: int) -> None:
    shape = layout.shape(bulkhead)
    lower, upper = landings(shape)
    under_deck = np.vstack([cross_deck_nodes(layout, bulkhead)[:-1], shape.outline[shape.upper :][::-1]])
    for role, stool, base, landing in (
        (Role.LOWER_STOOL, shape.bulkhead.lower_stool, shape.outline[: shape.lower + 1], lower),
        (Role.UPPER_STOOL, shape.bulkhead.upper_stool, under_deck, upper),
    ):
        _Stool(builder, layout, bulkhead, role, stool, base, landing).add()


class _Stool:
    """The builder of one stool.

    `base` runs outboard along the plating that the stool stands on or hangs from, to the edge of the shelf."""

    def __init__(
        self, builder: Builder, layout: Layout, bulkhead: int, role: Role, stool: Stool, base: Floats, landing: Landing
    ) -> None:
        self.builder, self.layout, self.bulkhead = builder, layout, bulkhead
        self.role, self.stool, self.base, self.landing = role, stool, base, landing
        self.shelf = landing.shelf
        self.usual_spacing = layout.section.widest_spacing(layout.section.hold[: layout.section.hold_side[0]])
        self.size = layout.shape(bulkhead).bulkhead.corrugation.flange / 1000

    def add(self) -> None:
        diaphragms = self._diaphragm_places()
        for face in (AFT, FORE):
            self._add_side(face, diaphragms)
        for place in diaphragms.items():
            self._add_diaphragm(*place)
        self._add_shelf(set(diaphragms.values()))

    def _steps(self) -> list[tuple[int, int]]:
        """The first and last place in `base` of each vertical stretch."""
        upright = np.concatenate([[0], np.abs(np.diff(self.base[:, 0])) < UPRIGHT, [0]])
        changes = np.flatnonzero(np.diff(upright)).tolist()
        return list(zip(changes[::2], changes[1::2], strict=True))

    def _diaphragm_places(self) -> dict[int, int]:
        """Pairs of places in `base` and on the shelf: in line with the girders, and below the hatch girder."""
        section = self.layout.section
        girders = {section.nodes[segment.start, 0] for segment in section.segments if segment.strake.role == "girder"}
        steps = self._steps()
        on_flat = [
            place
            for y in sorted(girders)
            if abs(self.base[place := int(np.abs(self.base[:, 0] - y).argmin()), 0] - y) < self.size
            and place < min([first for first, _ in steps] + [len(self.base) - 1])
        ]
        places: dict[int, int] = {}
        for place in sorted({*on_flat, *(last for _, last in steps if last < len(self.base) - 1)}, reverse=True):
            on_shelf = int(np.abs(self.shelf[:-1, 0] - self.base[place, 0]).argmin())
            if (place == 0) == (on_shelf == 0) and on_shelf < min(places.values(), default=len(self.shelf)):
                places[place] = on_shelf
        return dict(sorted(places.items()))

    def _rung(self, place: int, on_shelf: int) -> Floats:
        length = np.linalg.norm(self.base[place] - self.shelf[on_shelf])
        return line(self.base[place], self.shelf[on_shelf], max(1, round(length / self.size)))

    def _on(self, face: int, points: Floats) -> Floats:
        return self.layout.on_face(self.bulkhead, face, points)

    def _add_side(self, face: int, diaphragms: dict[int, int]) -> None:
        part = bulkhead_part(self.layout, self.bulkhead, self.role, self.stool)
        rise = np.diff(self._on(face, np.array([self.base[0], self.shelf[0]])), axis=0)[0]
        outward = unit(np.cross(Y, rise))
        outward *= np.sign(outward[0]) * SIGN[face]
        stiffening, hold = Stiffening(self.stool.stiffeners, self.usual_spacing), Space("hold", self.bulkhead + face)
        shell_property = ShellProperty(part, Y, vector(outward), front=hold, panel_width=stiffening.spacing / 1000)
        top_of_step = {last: first for first, last in self._steps()}
        stops = {0: 0, **diaphragms, len(self.base) - 1: len(self.shelf) - 1}
        for (start, shelf_start), (end, shelf_end) in pairwise(stops.items()):
            rail_end = top_of_step.get(end, end)
            end_rung = self.base[rail_end : end + 1]
            if end in diaphragms:
                end_rung = np.vstack([end_rung[:-1], self._rung(end, shelf_end)])
            rails = self.base[start : rail_end + 1], self.shelf[shelf_start : shelf_end + 1]
            chains = [
                self._on(face, rung) for rung in rungs(*rails, self._rung(start, shelf_start), end_rung, self.size)
            ]
            add_bays(self.builder, chains, shell_property)
            for chain, width in stiffened_rungs(chains, with_first=start not in diaphragms):
                add_stiffener(self.builder, chain, width, stiffening, part, -outward)

    def _add_diaphragm(self, place: int, on_shelf: int) -> None:
        plate = self.stool.diaphragm or self.stool
        name = f"{self.role.value} diaphragm"
        part = replace(bulkhead_part(self.layout, self.bulkhead, Role.DIAPHRAGM, plate, name), restraint="girder")
        aft, fore = (self._on(face, self._rung(place, on_shelf)) for face in (AFT, FORE))
        base = self.layout.through_stool(self.bulkhead, self.base[place])
        counts = np.linspace(len(base) - 1, 1, len(aft)).round().astype(int)
        rows = [line(start, end, count) for start, end, count in zip(aft, fore, counts, strict=True)]
        stiffening = Stiffening(self.stool.diaphragm.stiffeners if self.stool.diaphragm else None, self.usual_spacing)
        for first, second in pairwise(rows):
            self.builder.strip(first, second, ShellProperty(part, Z, Y, panel_width=stiffening.spacing / 1000))
        for row in rows[1:-1]:
            add_stiffener(self.builder, row, chain_length(aft) / (len(aft) - 1), stiffening, part)

    def _add_shelf(self, diaphragms: set[int]) -> None:
        """Each flange closes a trapezoid of the shelf, meshed without triangles unless a diaphragm crosses it."""
        role = Role.LOWER_SHELF if self.role is Role.LOWER_STOOL else Role.UPPER_SHELF
        part = bulkhead_part(self.layout, self.bulkhead, role, self.stool.shelf or self.stool)
        ys, faces, last = self.shelf[:, 0], self.landing.faces, len(self.shelf) - 1
        places = np.searchsorted(ys, self.landing.points[:, 0] - 1e-9).clip(max=last).tolist()
        for corner in range(0, len(places), 2):
            before, start, end, after = (
                places[int(np.clip(corner + step, 0, len(places) - 1))] for step in (-1, 0, 1, 2)
            )
            near, far = self._on(faces[corner], self.shelf), self._on(1 - faces[corner], self.shelf)
            shell_property = ShellProperty(
                part,
                Y,
                vector((0, 0, self.shelf[0, 1] - self.base[0, 1])),
                Space("hold", self.bulkhead + 1 - faces[corner]),
            )
            if end < after and (before < start or start == 0) and not {start, end} & diaphragms:
                middle = (near + far) / 2
                left = middle[start] + (middle[end] - middle[start]) * (0.25 if start else 0.0)
                right = middle[end] + (middle[start] - middle[end]) * (0.25 if start else 0.5)
                cells = [
                    [near[start], near[end], right, left],
                    [left, right, far[end], far[start]],
                    [near[end], far[after], far[end], right],
                    [near[start], left, far[start], far[before]] if start else [],
                ]
            else:
                cells = [
                    [near[start], near[end], far[end], far[start]] if start < end else [],
                    [near[end], far[after], far[end]] if end < after else [],
                    [near[start], far[start], far[before]] if before < start else [],
                ]
            for cell in filter(None, cells):
                self.builder.cell(cell, shell_property)
