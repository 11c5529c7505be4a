"""A load case in profile and in section, over its shear force and bending moment."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.markup import Content, Markup
from midship.report.wording import number
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill
from midship.rules.lr_sda_2004.holds.model import CaseResult, HoldModel
from midship.section.contents import tank_cells
from midship.section.volumes import AFT, FORE
from midship.structure.layout import SIGN

ORE, LIGHT_CARGO, SHEAR, MOMENT = "#a5694a", "#e3d3a3", "#1f6fb2", "#b4530a"
_LEFT, _PROFILE, _SECTION_LEFT, _SECTION, _KEEL, _DEPTH = 8, 420, 456, 128, 168, 150
_AXIS, _SWING = 240, 52


class CaseSketcher:
    """Draws the cases of one model, with all their curves to one scale."""

    def __init__(self, model: HoldModel, results: tuple[CaseResult, ...]) -> None:
        self.layout = layout = model.layouts[0]
        self.layouts, self.section = model.layouts, layout.section
        self.top = layout.hold_shape(1).top
        self.outline = self.section.hold_outline
        self.profile = svg.Frame(_LEFT, _KEEL, (_PROFILE / layout.length, _DEPTH / self.top))
        self.across = svg.Frame(_SECTION_LEFT, _KEEL, (_SECTION / self.section.nodes[:, 0].max(), _DEPTH / self.top))
        self.peak_shear = max(np.abs(case_result.curves.shear).max() for case_result in results) or 1.0
        self.peak_moment = max(np.abs(case_result.curves.moment).max() for case_result in results) or 1.0
        self.cells = {
            (tank.name, hold_index): list(tank_cells(layout.ship, self.section, tank, hold.number))
            for tank in layout.ship.tanks
            for hold_index, hold in enumerate(layout.holds)
        }
        self.steel = list(self._steel())

    def draw(self, result: CaseResult) -> Markup:
        case = result.case
        holds = (self._hold(hold_index, fill) for hold_index, fill in enumerate(case.holds) if fill)
        picture = (self._sea(case), holds, self._tanks(case), self.steel, self._waterlines(case), self._labels(case))
        return svg.drawing(svg.THIRD, _AXIS + _SWING + 8, f"Load case {case.label}", picture, self._curves(result))

    def _water_levels(self, case: LoadCase) -> list[float]:
        """Where still water and the wave's surface are on the drawing."""
        rise = {"crest": 1, "trough": -1, None: 0}[case.wave] * wave_height(self.layout.ship.particulars.length)
        return [max(self.profile((0, z))[1], 2) for z in (case.draught, max(case.draught + rise, 0))]

    def _waterlines(self, case: LoadCase) -> Iterator[Markup]:
        still, wave = self._water_levels(case)
        yield svg.line([(0, still), (svg.THIRD, still)], SHEAR, 1.2, stroke_dasharray="8 5")
        if case.wave:
            x = np.linspace(0, svg.THIRD, 61)
            yield svg.line(np.column_stack([x, wave + 2 * np.sin(x / 8)]), SHEAR, 1.5)

    def _sea(self, case: LoadCase) -> Iterator[Content]:
        wave = self._water_levels(case)[1]
        yield svg.box(0, wave, svg.THIRD, _KEEL + 10 - wave, svg.SEA)
        deck = self.outline[-1, 1]
        yield self._band(0, self.layout.length, 0, deck, "#fff")
        hull = [self.section.polygon(cell) for cell in range(len(self.section.cells))]
        yield (svg.area(self.across(polygon), "#fff") for polygon in (*hull, np.vstack([self.outline, (0, deck)])))

    def _band(self, start: float, end: float, low: float, high: float, colour: str) -> Markup:
        return svg.area(self.profile([(start, low), (end, low), (end, high), (start, high)]), colour)

    def _face(self, bulkhead: int, face: int, heights: Floats) -> Floats:
        """Points (x, z) up one face of a bulkhead; the model's ends stand in for those beyond the two."""
        layout = self.layout
        if bulkhead in (0, 1):
            x = layout.bulkheads[bulkhead] + SIGN[face] * layout.shapes[bulkhead].reach(face, heights)
        else:
            x = np.full(len(heights), 0.0 if bulkhead < 0 else layout.length)
        return np.column_stack([x, heights])

    def _hold(self, hold_index: int, fill: Fill) -> Iterator[Markup]:
        colour = (ORE if fill.heaped else LIGHT_CARGO) if isinstance(fill, CargoFill) else svg.BALLAST
        deck = self.outline[-1, 1]
        peak = float(fill.surface(np.zeros(1))[0])
        heights = np.unique(np.concatenate([shape.levels for shape in self.layout.shapes])).clip(max=peak)
        yield svg.area(
            self.profile([*self._face(hold_index - 1, FORE, heights), *self._face(hold_index, AFT, heights)[::-1]]),
            colour,
        )
        if peak > deck:
            start, end = np.clip(self.layout.spans[hold_index].hatch, 0, self.layout.length)
            yield self._band(start, end, deck, min(peak, self.top), colour)
        if hold_index == 1:
            edge = np.vstack([self.outline, (self.outline[-1, 0], self.top), (0, self.top)])
            fine = np.concatenate(np.linspace(edge[:-1], edge[1:], 5, axis=1))
            low = self.outline[: self.section.hold_side[0] + 1]
            surface = np.maximum(fill.surface(fine[:, 0]), np.interp(fine[:, 0], low[:, 0], low[:, 1]))
            yield svg.area(self.across(np.column_stack([fine[:, 0], np.minimum(fine[:, 1], surface)])), colour)

    def _tanks(self, case: LoadCase) -> Iterator[Markup]:
        ends = (0, *self.layout.bulkheads, self.layout.length)
        floor, deck = self.outline[[0, -1], 1]
        for fill in sorted(case.tanks, key=lambda tank_fill: tank_fill.tank.kind):
            colour = svg.FUEL if fill.tank.kind == "fuel" else svg.BALLAST
            cells = self.cells[fill.name, fill.hold_index]
            zones = {self.section.cells[cell].zone for cell in cells}
            start, end = ends[fill.hold_index : fill.hold_index + 2]
            # In profile a tank is a band at the bottom or under the deck; fuel takes the lower half of its band.
            bands = [(0.0, floor / 2 if fill.tank.kind == "fuel" else floor)] if zones - {"topside"} else []
            if "topside" in zones:
                bands.append((0.93 * deck, deck))
            for low, high in bands:
                yield self._band(start, end, low, high, colour)
            if fill.hold_index == 1:
                yield from (svg.area(self.across(self.section.polygon(cell)), colour) for cell in cells)

    def _steel(self) -> Iterator[Markup]:
        layout, section = self.layout, self.section
        floor, deck = self.outline[[0, -1], 1]
        yield from (svg.line(self.profile([(0, z), (layout.length, z)])) for z in (0, floor, deck))
        for span in layout.spans:
            start, end = np.clip(span.hatch, 0, layout.length)
            coaming = np.array([(start, deck), (start, self.top), (end, self.top), (end, deck)])
            yield svg.line(self.profile(coaming), width=1)
        for bulkhead, shape in enumerate(layout.shapes):
            heights = np.concatenate([[0], shape.levels])
            faces = np.vstack([self._face(bulkhead, AFT, heights), self._face(bulkhead, FORE, heights)[::-1]])
            yield svg.area(self.profile(faces), "#c9ced4", stroke=svg.INK, stroke_width=1.2)
        ends = section.lines[:, [0, 1, 1, 0]]
        yield svg.shapes(svg.outlines(self.across(ends)), stroke=svg.INK, stroke_width=1.5)
        yield svg.line(self.across([(section.hatch_side[0], z) for z in (deck, self.top)]))
        yield svg.line([(_LEFT, _AXIS), (_LEFT + _PROFILE, _AXIS)], "#888", 1)
        for x in self.profile([(bulkhead_x, 0) for bulkhead_x in layout.bulkheads])[:, 0]:
            yield svg.line([(x, _AXIS - _SWING), (x, _AXIS + _SWING)], "#bbb", 1)

    def _labels(self, case: LoadCase) -> Iterator[Content]:
        ends = (0, *self.layout.bulkheads, self.layout.length)
        for hold_index, (hold, fill) in enumerate(zip(self.layout.holds, case.holds, strict=True)):
            at = self.profile(((ends[hold_index] + ends[hold_index + 1]) / 2, 0.74 * self.top))
            yield svg.label(at, f"no. {hold.number}", "small")
            if fill:
                yield svg.label(at + np.array([0, 20]), f"{number(fill.mass)} t", "small")

    def _curves(self, result: CaseResult) -> Iterator[Content]:
        curves = result.curves
        x = self.profile(np.column_stack([curves.x, curves.x]))[:, 0]
        for row, (name, unit, values, peak, colour) in enumerate(
            (
                ("shear", "MN", curves.shear, self.peak_shear, SHEAR),
                ("moment", "MN·m", curves.moment, self.peak_moment, MOMENT),
            )
        ):
            yield svg.line(np.column_stack([x, _AXIS - _SWING * values / peak]), colour, 2.2)
            greatest = values[np.abs(values).argmax()] / 1000
            top = _AXIS - 30 + 50 * row
            yield svg.text((_SECTION_LEFT - 12, top), f"peak {name}", fill=colour, class_="small")
            yield svg.text((_SECTION_LEFT - 12, top + 21), f"{number(greatest, 1)} {unit}", fill=colour, class_="small")
