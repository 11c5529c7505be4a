"""Offsets as a list of points: in named or bare columns, or as the curves that FREE!ship exports."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.hydrostatics.hull import Hull
from midship.hydrostatics.offset_matrix import MOST_STATIONS, MOST_WATERLINES, STEP, perpendiculars, unit_of
from midship.ship.loading import ALONG, HALF_BREADTH, HEIGHT
from midship.tables import Column, Sheet, Table, has_header, table_of
from midship.tables.sheets import Line

if TYPE_CHECKING:
    from midship.ship.model import Particulars


_COLUMNS = (
    Column("x", "m", aliases=("station x", "longitudinal")),
    Column("y", "m", aliases=("half-breadth", "half-breadth y", "half-beam", "transverse")),
    Column("z", "m", aliases=("height", "waterline z", "vertical")),
)
_LIMITS = {"x": ALONG, "y": (-HALF_BREADTH[1], HALF_BREADTH[1]), "z": HEIGHT}
_CURVE = re.compile(r"(station|buttock|waterline|diagonal) [-+\d.,]+")
_SEGMENT = re.compile(r"segment \d+|\d+ segments\.?")
_SAME_BREADTH = 0.005  # m
_NEAR = 0.02  # of the half-breadth in the particulars

Sections = Mapping[float, Sequence[Floats]]  # by x: the station's curves, each as points [y, z] in order


def lists_points(sheet: Sheet) -> bool:
    return has_header(sheet, _COLUMNS) or _has_curves(sheet) or _first_bare_point(sheet) is not None


def hull_from_points(sheet: Sheet, particulars: Particulars | None) -> Hull:
    """Points may be to port, to starboard or on both sides."""
    if has_header(sheet, _COLUMNS):
        table = table_of([sheet], (replace(_COLUMNS[0], words=perpendiculars(particulars)), *_COLUMNS[1:]))
        return _hull(table.place, _by_height(table, _points(table)))
    if _has_curves(sheet):
        return _hull(sheet.at(sheet.lines[0]), _station_curves(sheet))
    if (first := _first_bare_point(sheet)) is None:
        raise InputError(
            f"{sheet.at(sheet.lines[0])}: is no table of offsets. Name the columns x, y and z, or start a matrix with "
            'a line of "x/z" and the heights of the waterlines.'
        )
    table = _headed(sheet, sheet.lines[first:])
    return _hull(table.place, _by_height(table, _in_order(table, particulars)))


def _words(line: Line) -> str:
    return " ".join(str(cell) for cell in line.cells if cell != "").casefold()


def _has_curves(sheet: Sheet) -> bool:
    return any(
        (title := _CURVE.fullmatch(_words(line))) and title[1] == "station"
        for line in sheet.lines
        if len(line.cells) <= 2
    )


def _first_bare_point(sheet: Sheet) -> int | None:
    """The first line of a list that has three numbers in each line, and no header."""
    first = next((index for index, line in enumerate(sheet.lines) if sheet.is_number(line.cells[0])), None)
    if first is None or any(len(line.cells) != 3 for line in sheet.lines[first:] if not line.is_commented_out):
        return None
    above = sheet.lines[first - 1].cells if first else ()
    is_headed = len(above) == 3 and (sheet.delimiter != " " or all(map(sheet.is_number, above[1:])))
    return None if is_headed else first


def _headed(sheet: Sheet, lines: Sequence[Line]) -> Table:
    """The lines as a table of x, y and z."""
    return table_of([replace(sheet, lines=(Line(lines[0].number, ("x", "y", "z")), *lines))], _COLUMNS)


def _points(table: Table, names: Sequence[str] = "xyz") -> Floats:
    """The x, y and z of each row in m, from the columns of these names. y is positive."""
    columns = []
    for name, (axis, (low, high)) in zip(names, _LIMITS.items(), strict=True):
        values = np.array([row[name] for row in table.rows])
        if not table.units[name]:
            is_named = np.array([name in row.worded for row in table.rows])
            values = np.where(is_named, values, values * unit_of(values[~is_named], (low, high)))
        if (outside := (values < low - STEP / 2) | (values > high)).any():
            message = f"{axis}: {values[outside.argmax()]:g} is outside {low:g} to {high:g} m."
            raise InputError(table.rows[outside.argmax()].problem(message))
        columns.append(np.abs(values) if axis == "y" else values)
    return np.column_stack(columns).round(3) + 0.0


def _in_order(table: Table, particulars: Particulars | None) -> Floats:
    """The points of bare columns. The longest is x, and the ship's breadth tells y from z."""
    reach = {}
    for name in "xyz":
        values = np.abs([row[name] for row in table.rows])
        reach[name] = values.max() * unit_of(values, ALONG)
    x, *others = sorted(reach, key=lambda name: -reach[name])
    broad = [name for name in others if particulars and abs(2 * reach[name] / particulars.breadth - 1) < _NEAR]
    if len(broad) != 1:
        raise InputError(
            f"{table.place}: the columns have no names, and the ship's breadth does not tell the half-breadths from "
            'the heights. Put a line such as "x,y,z" above them.'
        )
    others.remove(broad[0])
    return _points(table, (x, broad[0], others[0]))


def _by_height(table: Table, points: Floats) -> Sections:
    """Points in any order, so that each station can have only one half-breadth at a height."""
    sections: dict[float, dict[float, float]] = defaultdict(dict)
    repeated = []
    for row, (x, y, z) in zip(table.rows, points.tolist(), strict=True):
        section = sections[x]
        if abs(section.get(z, y) - y) > _SAME_BREADTH:
            repeated.append((row, x, z))
        section[z] = max(section.get(z, 0.0), y)
    for row, x, z in repeated:
        if min(sections[x]) < z < max(sections[x]):  # a flat bottom or deck has several points at one height
            raise InputError(row.problem(f"station {x:g} m has two half-breadths at height {z:g} m. Keep one."))
    return {x: [np.array(sorted(section.items()))[:, ::-1]] for x, section in sections.items()}


def _station_curves(sheet: Sheet) -> Sections:
    """FREE!ship lists x, y and z along each curve, under the curve's kind. Only the stations are needed."""
    kind, starts = "", set()
    lines: list[Line] = []
    for line in sheet.lines:
        words = _words(line)
        if title := _CURVE.fullmatch(words):
            kind = title[1]
        if title or _SEGMENT.fullmatch(words):
            starts.add(len(lines))
        elif kind == "station" and not words.startswith("#"):
            cells = tuple(cell for cell in line.cells if str(cell).casefold() not in ("", "knuckle"))
            if len(cells) != 3:
                raise InputError(f"{sheet.at(line)}: a point of a station needs three numbers: x, y and z.")
            lines.append(Line(line.number, cells))
    if not lines:
        return {}
    table, sections = _headed(sheet, lines), defaultdict(list)
    points = _points(table)
    for rows in np.split(np.arange(len(points)), sorted(starts - {0, len(points)})):
        x = points[rows, 0]
        if (astray := np.abs(x - x[0]) > 2 * STEP).any():
            message = f"x is {x[astray.argmax()]:g} m, in the station at {x[0]:g} m. The columns must be x, y and z."
            raise InputError(table.rows[rows[astray.argmax()]].problem(message))
        sections[float(x[0])].append(points[rows, 1:])
    return sections


def _hull(place: str, sections: Sections) -> Hull:
    levels = [np.unique(np.concatenate(curves)[:, 1]) for curves in sections.values()]
    if not 2 <= len(sections) <= MOST_STATIONS or 2 * sum(len(level) > 1 for level in levels) < len(levels):
        raise InputError(f"{place}: needs 2 to {MOST_STATIONS} stations, each with points at two or more heights.")
    # Below each curve there is no hull, so a waterline just under it keeps the step.
    keels = np.unique([curve[:, 1].min() for curves in sections.values() for curve in curves])
    heights = np.unique(np.concatenate([*levels, keels[1:] - STEP]).round(3))
    if len(heights) > MOST_WATERLINES:
        heights = np.unique(np.linspace(heights[0], heights[-1], MOST_WATERLINES).round(3))
    stations = sorted(sections)
    return Hull(np.array(stations), heights, np.array([_half_breadths(sections[x], heights) for x in stations]))


def _half_breadths(curves: Sequence[Floats], heights: Floats) -> Floats:
    """The outermost point of a station at each height. Above its top the side is upright."""
    y1, z1 = np.concatenate(curves).T
    y2, z2 = np.concatenate([np.vstack([curve[1:], curve[-1:]]) for curve in curves]).T
    z = np.minimum(heights, z1.max())[:, None]
    passes = (np.minimum(z1, z2) <= z) & (z <= np.maximum(z1, z2))
    return np.asarray(np.where(passes, y1 + (y2 - y1) * (z - z1) / np.where(z1 == z2, 1, z2 - z1), 0.0).max(axis=1))
