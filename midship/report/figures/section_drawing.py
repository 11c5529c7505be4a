"""The midship section with its longitudinals, webs and tanks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats, unit
from midship.report.figures import svg
from midship.report.markup import Markup
from midship.report.wording import clipped, short
from midship.section.contents import tank_claims, web_claims
from midship.section.curves import Curve, left_of, polygon_centroid
from midship.section.half import HalfSection
from midship.section.plating import curve_of
from midship.section.ring_opening import opening_in_half
from midship.section.transverses import cross_tie_outlines, transverse_outlines
from midship.ship.model import Ship
from midship.ship.scantlings import Strake

_HEIGHT, _MARGIN = 1500, 90
_TANK_COLOURS = {frozenset(["ballast"]): "#d3e7f6", frozenset(["fuel"]): "#f7e6bd", frozenset[str](): "#f0f0f0"}
_EITHER = "#dcebd0"
_CARGO, _DEEP_WEB = "#f6ede2", "#e4d9cb"


def section_drawing(ship: Ship, section: HalfSection) -> Markup:
    breadth, top = (
        section.nodes[:, 0].max(),
        section.nodes[:, 1].max() + ship.coaming.height * (ship.traits.has_hatches),
    )
    scale = min((_HEIGHT - 2 * _MARGIN) / top, (svg.FULL - 650) / breadth)
    frame = svg.Frame(2 * _MARGIN, 40 + scale * top, (scale, scale))
    strakes = [
        (number, strake) for number, strake in enumerate(ship.strakes, 1) if strake.side in ("both", section.ship_side)
    ]
    content = (
        _cells(ship, section, frame),
        _axes(frame, breadth, top),
        (_cargo_webs if ship.traits.has_cargo_tanks else _frame_and_coaming)(ship, section, frame),
        _longitudinals(section, frame),
        (_strake(number, strake, section, frame) for number, strake in strakes),
        _key(frame((breadth, 0))[0] + 130, ship.traits.has_cargo_tanks),
    )
    return svg.drawing(svg.FULL, frame.bottom + 110, f"Midship section, {section.ship_side} side", content)


def _cells(ship: Ship, section: HalfSection, frame: svg.Frame) -> Iterator[Markup]:
    for cell in range(len(section.cells)):
        tanks = {tank.name: tank for hold in ship.holds for tank in tank_claims(ship, section, cell, hold.number)}
        outline = section.polygon(cell)
        colour = _TANK_COLOURS.get(frozenset(tank.kind for tank in tanks.values()), _EITHER)
        yield svg.area(frame(outline), _CARGO if cell in section.cargo_cells else colour)
        ring = next((web.ring for web in web_claims(ship, section, cell)), None)
        edge = opening_in_half(section.plating_round(cell), ring) if ring else outline[:0]
        if len(edge):
            yield svg.area(frame(edge), "none", stroke="#667", stroke_width=2)
        letters = "/".join(f"T{number}" for number, tank in enumerate(ship.tanks, 1) if tank.name in tanks)
        middle = frame(polygon_centroid(outline)) + np.array([0, 7 + 120 * (cell in section.cargo_cells)])
        yield svg.text(middle, clipped(letters, 14), "middle", fill="#25618f", font_style="italic", class_="small")


def _cargo_webs(ship: Ship, section: HalfSection, frame: svg.Frame) -> Iterator[Markup]:
    webs = (polygon for web in ship.transverses for polygon in transverse_outlines(ship, section, web))
    ties = (polygon for tie in ship.cross_ties for polygon in cross_tie_outlines(ship, section, tie))
    for _, outline in (*webs, *ties):
        yield svg.area(frame(outline), _DEEP_WEB, stroke="#667", stroke_width=2)


def _axes(frame: svg.Frame, breadth: float, top: float) -> Iterator[Markup]:
    yield svg.line(frame([(0, -0.3), (0, top + 0.3)]), "#888", stroke_dasharray="30 8 5 8")
    for y in svg.ticks(0, breadth, 10):
        x = frame((y, 0))[0]
        yield svg.line([(x, frame.bottom + 62), (x, frame.bottom + 74)], "#888")
        yield svg.text((x, frame.bottom + 96), short(y), "middle", class_="tick")
    for z in svg.ticks(0, top, 12):
        level = frame((0, z))[1]
        yield svg.line([(frame.left - 74, level), (frame.left - 62, level)], "#888")
        yield svg.text((frame.left - 82, level + 6), short(z), "end", class_="tick")


def _frame_and_coaming(ship: Ship, section: HalfSection, frame: svg.Frame) -> Iterator[Markup]:
    coaming = ship.coaming
    edge = section.hatch_side + np.array([(0, 0), (0, coaming.height), (coaming.top.height / 1000, coaming.height)])
    yield svg.line(frame(edge), width=4)
    yield svg.text(frame(edge[1]) + np.array([-12, 14]), f"coaming {short(coaming.thickness)} {coaming.grade}", "end")
    if ship.side_frames and section.single_side:
        ends = section.nodes[[section.hold[index] for index in section.hold_side]]
        inner = ends - (ship.side_frames.profile.height / 1000, 0)
        yield svg.area(frame([*ends, *inner[::-1]]), "#f0f0f0", stroke="#667", stroke_width=2)
        label = f"frames {ship.side_frames.profile}"
        yield svg.text(frame(inner.mean(axis=0)) - (12, 0), label, "middle", -90)


def _longitudinals(section: HalfSection, frame: svg.Frame) -> Iterator[Markup]:
    for longitudinal in section.longitudinals:
        outward, root, profile = section.direction(longitudinal), section.nodes[longitudinal.node], longitudinal.profile
        tip = root + outward * profile.height / 1000
        flange = left_of(outward) * (profile.flange_width or 0.2 * profile.height * (profile.kind == "HP")) / 1000
        ends = [tip - flange / 2, tip + flange / 2] if profile.kind == "T" else [tip + flange]
        yield svg.line(frame([root, tip, *ends]), width=2.2)


def _strake(number: int, strake: Strake, section: HalfSection, frame: svg.Frame) -> Iterator[Markup]:
    curve = curve_of(strake)
    points = frame(curve.point(np.linspace(0, curve.length, 13)))
    yield svg.line(points, width=4.5)
    for end, beside in ((points[0], points[1]), (points[-1], points[-2])):
        seam = 9 * left_of(unit(beside - end))
        yield svg.line([end - seam, end + seam], "#c2571a", 2.5)

    along = unit(points[-1] - points[0])
    turn = (math.degrees(math.atan2(along[1], along[0])) + 90) % 180 - 90
    label = f"{number}: {short(strake.thickness)} {strake.grade}"
    if curve.length * frame.scale[0] < svg.LETTER * len(label) and strake.role != "hatch girder":
        label = f"{number}: {short(strake.thickness)}"
    middle = points[6] + 22 * _clear_side(section, strake, curve) * (1, -1)
    if strake.role == "hatch girder":
        yield svg.text(middle + np.array([8, 7]), label, "end", font_weight="bold")
    else:
        yield svg.text(middle, label, "middle", turn, dy=7, font_weight="bold")


def _clear_side(section: HalfSection, strake: Strake, curve: Curve) -> Floats:
    """The normal to a strake that points to the sea, else to the hold, else inboard: away from its longitudinals."""
    segments = [piece for piece in section.segments if piece.strake.name == strake.name] or list(section.segments)
    middles = section.nodes[[(piece.start, piece.end) for piece in segments]].mean(axis=1)
    segment = segments[int(np.linalg.norm(middles - curve.point(curve.length / 2), axis=1).argmin())]
    normal = section.left_normal(segment)
    left, right = map(section.enclosure, section.sides(segment))
    return normal if (left, normal[0] - normal[1]) < (right, normal[1] - normal[0]) else -normal


def _key(left: float, tanker: bool) -> Iterator[Markup]:
    names = ("ballast", "fuel", "void", "ballast or fuel, by hold")
    fills = [*zip(names, (*_TANK_COLOURS.values(), _EITHER), strict=True)]
    fills += [("cargo", _CARGO), ("deep web, cross tie", _DEEP_WEB)] * tanker
    for index, (name, colour) in enumerate(fills):
        yield svg.box(left, 60 + 40 * index, 44, 26, colour, stroke="#999")
        yield svg.text((left + 58, 80 + 40 * index), name)
    last = 80 + 40 * len(fills)
    yield svg.line([(left + 22, last - 18), (left + 22, last + 4)], "#c2571a", 2.5)
    yield svg.text((left + 58, last), "end of a strake")
