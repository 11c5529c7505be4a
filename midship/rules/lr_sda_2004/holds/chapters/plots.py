"""Sorts the elements of a hold model into plans, elevations and sections, and colours them by a value."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.report.figures import svg
from midship.report.figures.scales import LEGEND_HEIGHT, Scale
from midship.report.markup import Content, Markup
from midship.report.wording import clipped, short
from midship.rules.lr_sda_2004.holds.model import HoldModel
from midship.structure.parts import ALONG_SHIP, STRAKE_PLATING, Form, Group, Role

PLAN, ELEVATION, SECTION = (0, 1), (0, 2), (1, 2)


_FRAMES = (Role.SIDE_FRAME, Role.FRAME_BRACKET, Role.BACKING_BRACKET)
_Choice = tuple[str, tuple[int, int], Bools]


_LEFT, _RIGHT, _TITLE, _TICKS, _GAP = 50, 22, 36, 26, 26
_LOWEST_VIEW, _HIGHEST_VIEW, _HIGHEST_SECTION = 42, 290, 440
_EDGE_ON = 0.2  # share of its area below which an element is drawn as a line


@dataclass(frozen=True, eq=False)
class View:
    title: str
    axes: tuple[int, int]  # those that run to the right and upward
    elements: Ints


@dataclass(frozen=True, eq=False)
class Sheet:
    """Views that are drawn together: one above the other if they run along the ship, else side by side."""

    title: str
    views: tuple[View, ...]
    is_plating: bool

    @property
    def lengthwise(self) -> bool:
        return self.views[0].axes != SECTION


def sheets(model: HoldModel) -> list[Sheet]:
    """The sheets of the port side, and then of the starboard side if that is modelled."""
    mesh = model.mesh
    to_port = mesh.centres[:, 1] > -1e-6
    sides = {"": to_port} if mesh.half_breadth else {", port": to_port, ", starboard": ~to_port}
    found, chosen = [], list(_choices(model))
    for side, on_side in sides.items():
        for title, is_plating, choices in chosen:
            views = (View(name, axes, np.flatnonzero(wanted & on_side)) for name, axes, wanted in choices)
            if filled := tuple(view for view in views if len(view.elements)):
                found.append(Sheet(title + side, filled, is_plating))
    return found


def has_role(model: HoldModel) -> Callable[..., Bools]:
    """A test of each element for being plating of a strake with one of some roles."""
    strakes = {strake.name: strake.role for strake in model.layouts[0].ship.strakes}
    names = _strake_names(model)
    return lambda *roles: np.isin(names, [name for name, role in strakes.items() if role in roles])


def _strake_names(model: HoldModel) -> np.ndarray:
    return model.mesh.of_part(lambda part: part.owner if part.role in STRAKE_PLATING else "")


def _choices(model: HoldModel) -> Iterator[tuple[str, bool, list[_Choice]]]:
    mesh, layout = model.mesh, model.layouts[0]
    role, strake_name = has_role(model), _strake_names(model)

    def group(*groups: Group) -> Bools:
        return mesh.of_part(lambda part: part.group in groups)

    def each_strake(wanted: str, axes: tuple[int, int]) -> list[_Choice]:
        names = dict.fromkeys(strake.name for strake in layout.ship.strakes if strake.role == wanted)
        return [(name, axes, strake_name == name) for name in names]

    cross_deck = mesh.of_part(lambda part: part.group is Group.CROSS_DECK and part.form is Form.PLATE)
    deck = [("deck and cross deck", PLAN, role("deck") | cross_deck), ("topside slope", PLAN, role("topside"))]
    yield "Deck and topside slope", True, deck
    bottom = [
        ("inner bottom and hopper slope", PLAN, role("inner bottom", "hopper")),
        ("bottom and bilge", PLAN, role("bottom", "bilge")),
    ]
    yield "Bottom, inner bottom and hopper slope", True, bottom
    yield "Double bottom girders", True, each_strake("girder", ELEVATION)
    at_hatch = group(Group.OTHER_LONGITUDINAL) & ~role("side", "inner side", "stringer")
    side = [
        ("hatch girder and coaming", ELEVATION, at_hatch),
        ("side shell", ELEVATION, role("side")),
        ("inner side", ELEVATION, role("inner side")),
    ]
    yield "Side, hatch girder and coaming", True, side + each_strake("stringer", PLAN)

    bulkheads, stiffeners = group(Group.DEEP_TANK, Group.WATERTIGHT), group(Group.STIFFENER)
    webs = ~(group(*ALONG_SHIP) | cross_deck | bulkheads | stiffeners)
    ends = webs & mesh.of_part(lambda part: Role.TANK_END in (part.role, part.attached_to))
    frames = webs & ~ends & mesh.of_part(lambda part: part.role in _FRAMES or part.attached_to in _FRAMES)
    transverse = [
        ("in the holds", SECTION, webs & ~ends & ~frames),
        ("at the bulkheads", SECTION, ends),
        ("frames", SECTION, frames),
    ]
    yield "Floors, webs, frames and hatch ends", True, transverse

    diaphragms = mesh.of_part(lambda part: part.role is Role.DIAPHRAGM)
    aft = mesh.centres[:, 0] < sum(layout.bulkheads) / 2
    both = [
        choice
        for name, here in (("aft", bulkheads & aft), ("fore", bulkheads & ~aft))
        for choice in ((f"{name} bulkhead", SECTION, here & ~diaphragms), ("", ELEVATION, here & diaphragms))
    ]
    yield "Bulkheads and stools, each with its diaphragms", True, both

    along = mesh.of_part(lambda part: part.role is Role.LONGITUDINAL)
    profiles = [("longitudinals", SECTION, stiffeners & along), ("other stiffeners", SECTION, stiffeners & ~along)]
    yield "Longitudinals and stiffeners", False, profiles


class FlatPlot:
    """A sheet laid out once, for any number of fields. Where elements lie behind each other the worst is on top."""

    def __init__(self, model: HoldModel, sheet: Sheet, set_apart: Bools) -> None:
        self.model, self.sheet = model, sheet
        mesh = model.mesh
        corners = _folded(model, np.concatenate([mesh.corners, mesh.nodes[mesh.model.rods[:, [0, 1, 1, 0]]]]))
        # Seen along the ship, what is set apart would hide what counts.
        shown = [
            view.elements if sheet.lengthwise else view.elements[~set_apart[view.elements]] for view in sheet.views
        ]
        flat = [corners[view.elements][..., view.axes] for view in sheet.views]
        self.boxes = [np.array([projected.min(axis=(0, 1)), projected.max(axis=(0, 1))]) for projected in flat]
        self.frames = self._stacked() if sheet.lengthwise else self._side_by_side()
        self.height = max(frame.bottom for frame in self.frames) + _TICKS

        placed = list(zip(sheet.views, self.frames, shown, strict=True))
        self.elements = np.concatenate(shown)
        self.view_of = np.repeat(np.arange(len(shown)), [len(elements) for elements in shown])
        drawn = np.concatenate([frame(corners[elements][..., view.axes]) for view, frame, elements in placed])
        self.centres = drawn.mean(axis=1)
        true_areas = np.pad(mesh.areas, (0, len(mesh.model.rods)), constant_values=np.inf)[self.elements]
        magnified = np.array([np.prod(frame.scale) for frame in self.frames])[self.view_of]
        self.edge_on = np.abs(svg.signed_areas(drawn)) < _EDGE_ON * true_areas * magnified
        self.outlines = svg.outlines(drawn)
        self.outline_number = np.unique(self.outlines.astype(str), return_inverse=True)[1]
        self.hatched = svg.shapes(self.outlines[set_apart[self.elements]], fill=svg.HATCHING)
        self.surround = list(self._surround())

    def draw(self, title: str, values: Floats, scale: Scale, badness: Floats, marks: Mapping[int, str]) -> Markup:
        """Draw `values` and `badness`, which cover all the model's elements. `marks` are by place in `elements`."""
        order = np.argsort(np.nan_to_num(badness[self.elements], nan=-np.inf), kind="stable")
        on_top = order[np.sort(len(order) - 1 - np.unique(self.outline_number[order][::-1], return_index=True)[1])]
        bands = scale.bands(values[self.elements[on_top]])
        rising = bands[np.sort(np.unique(bands, return_index=True)[1])].tolist()
        outlines, edge_on = self.outlines[on_top], self.edge_on[on_top]
        faces = [
            svg.shapes(outlines[(bands == band) & ~edge_on], fill=scale.colour(band), class_="f") for band in rising
        ]
        edges = [
            svg.shapes(outlines[(bands == band) & edge_on], stroke=scale.colour(band), class_="e") for band in rising
        ]
        legend = scale.legend(_LEFT, self.height, svg.HALF - _LEFT - _RIGHT)
        content = (self.surround, faces, edges, self.hatched, self._marks(marks), legend)
        return svg.drawing(svg.HALF, self.height + LEGEND_HEIGHT, title, content)

    def _stacked(self) -> list[svg.Frame]:
        start, along = self.model.layouts[0].offset, (svg.HALF - _LEFT - _RIGHT) / self.model.mesh.length
        frames, bottom = [], 0.0
        for low, high in self.boxes:
            depth = max(high[1] - low[1], 1e-3)
            height = float(np.clip(along * depth, _LOWEST_VIEW, _HIGHEST_VIEW))
            bottom += _TITLE + height
            frames.append(svg.Frame(_LEFT, bottom, (along, height / depth), (start, low[1])))
        return frames

    def _side_by_side(self) -> list[svg.Frame]:
        top = max(high[1] for _, high in self.boxes)
        widths = [high[0] - low[0] for low, high in self.boxes]
        room = svg.HALF - _LEFT - _RIGHT - _GAP * (len(widths) - 1)
        scale = min(room / sum(widths), _HIGHEST_SECTION / top)
        lefts = _LEFT + np.cumsum([0, *(scale * width + _GAP for width in widths[:-1])])
        return [
            svg.Frame(left, _TITLE + scale * top, (scale, scale), (low[0], 0))
            for left, (low, _) in zip(lefts, self.boxes, strict=True)
        ]

    def _surround(self) -> Iterator[Markup]:
        for index, (view, frame, (low, high)) in enumerate(zip(self.sheet.views, self.frames, self.boxes, strict=True)):
            if self.sheet.lengthwise:
                yield from self._lengthwise_surround(view, frame, low[1], high[1])
                continue
            yield svg.text((min(frame.left, svg.HALF - svg.LETTER * len(view.title)), _TITLE - 9), view.title)
            if view.axes == SECTION:
                for y in svg.ticks(low[0], high[0], 4 if high[0] - low[0] > high[1] / 3 else 1):
                    yield svg.text(frame((y, 0)) + np.array([0, 22]), short(y), "middle", class_="tick")
            if view.axes == SECTION and not self.sheet.is_plating:
                section = self.model.layouts[0].section
                ends = section.lines[:, [0, 1, 1, 0]]
                yield svg.shapes(svg.outlines(frame(ends.clip(low[0] * np.array([1, 0])))), stroke="#bbb")
            for z in svg.ticks(0, high[1], 5) if index == 0 else ():
                yield svg.text((_LEFT - 8, frame((0, z))[1] + 6), short(z), "end", class_="tick")
        if self.sheet.lengthwise:
            start, frame = self.model.layouts[0].offset, self.frames[-1]
            for x in svg.ticks(start, start + self.model.mesh.length, 8):
                yield svg.text((frame((x, 0))[0], frame.bottom + 22), short(x), "middle", class_="tick")

    def _lengthwise_surround(self, view: View, frame: svg.Frame, low: float, high: float) -> Iterator[Markup]:
        layout, top = self.model.layouts[0], frame((0, high))[1]
        yield svg.text((_LEFT, top - 8), f"{clipped(view.title, 50)}, {'plan' if view.axes == PLAN else 'elevation'}")
        for level, shift in ((low, 0), (high, 14)):
            yield svg.text((_LEFT - 4, frame((0, level))[1] + shift), short(level, 1), "end", class_="tick")
        for x in frame([(layout.offset + bulkhead_x, 0) for bulkhead_x in layout.bulkheads])[:, 0]:
            yield svg.area([(x, frame.bottom), (x - 5, frame.bottom + 8), (x + 5, frame.bottom + 8)], svg.INK)

    def _marks(self, marks: Mapping[int, str]) -> Iterator[Content]:
        taken: list[Floats] = []
        for index, label in marks.items():
            at, width = self.centres[index], 1.25 * svg.LETTER * len(label) + 8
            yield svg.circle(at, 10, class_="halo"), svg.circle(at, 10, class_="mark")
            # Of the places round the mark, the first that is on the drawing and clear of the other labels.
            places = [at + np.array([side * (width / 2 + 13), rise]) for rise in (7, -15, 29) for side in (1, -1)]
            inside = [place for place in places if width / 2 < place[0] < svg.HALF - width / 2]
            clear = (place for place in inside if all((np.abs(place - other) > (width, 20)).any() for other in taken))
            taken.append(next(clear, inside[0]))
            yield svg.label(taken[-1], label, "peak")


def _folded(model: HoldModel, points: Floats) -> Floats:
    """Points of the model at the ship's x, with the distance from the centreline for y."""
    return np.stack([points[..., 0] + model.layouts[0].offset, np.abs(points[..., 1]), points[..., 2]], axis=-1)
