"""Scatter diagrams: heights down the side and periods along the top, or a list of sea states."""

from __future__ import annotations

import logging
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.examples import RESOURCES
from midship.fatigue.spectral.climate import SEA_SHAPES, Period, Scatter, SeaShape
from midship.physics import GRAVITY
from midship.tables import Column, Sheet, has_header, read_sheets, table_of
from midship.tables.sheets import Cell, Line

_LIMITS = {"height": (0.01, 30.0), "period": (1.0, 30.0), "occurrences": (0, 1e12)}
_MOST_CLASSES = 200
_MOST_ROWS = 50_000
_BREAKING = 1 / 7  # height over length
_NORTH_ATLANTIC = {1: "north-atlantic.csv", 2: "north-atlantic-rev2.csv"}
_PERIODS: dict[Period, tuple[str, ...]] = {
    "Tz": ("T02", "Tm02", "T2", "zero-crossing period", "zero-upcrossing period"),
    "Tp": ("peak period", "modal period"),
    "T01": ("Tm01", "T1"),
    "T0m1": ("Te", "Tm-10", "Tm-1,0", "T-10", "T-1", "Tm10", "energy period"),
}
_HEIGHTS = ("Hs", "Hm0", "Hsig", "H1/3", "height", "significant wave height")
_SUM = re.compile(r"(grand )?(sum|total|all|σ|∑)(?![a-z]).*")
_BOUND = r"(\d+(?:[.,]\d+)?)"
_CLASS = re.compile(rf"[\[(]?{_BOUND}\s*(?:[-–—−~;]|\.\.\.?|to|, )\s*{_BOUND}[\])\[]?\s*[ms]?")
_BELOW = re.compile(rf"(?:<=?|≤)\s*{_BOUND}\s*[ms]?")
_ABOVE = re.compile(rf"(?:>=?|≥)\s*{_BOUND}\s*[ms]?|{_BOUND}\s*\+")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[-. ]+[a-zä]{3}.*|[a-zä]{3}[-. ]+\d\d?|\d+([/.])\d+\1\d+")
_COLUMNS = (
    Column("Hs", "m", limits=_LIMITS["height"], aliases=_HEIGHTS),
    *(Column(name, "s", False, _LIMITS["period"], aliases=aliases) for name, aliases in _PERIODS.items()),
    Column(
        "occurrences",
        limits=_LIMITS["occurrences"],
        aliases=("occurrence", "probability", "count", "share", "percent", "p"),
    ),
)

SeaStates = list[tuple[float, float, float]]  # Hs, Tz, occurrences

_log = logging.getLogger(__name__)


class _Class(NamedTuple):
    """A class of heights or periods. An open one has an infinite bound, and a middle has its value for both."""

    low: float
    high: float
    place: str


@cache
def north_atlantic(revision: int = 1) -> Scatter:
    """The sea states of a revision of IACS Rec. 34."""
    scatter = read_scatter(RESOURCES / "waves" / _NORTH_ATLANTIC[revision], revision)
    return replace(scatter, name=f"IACS Rec. 34 Rev. {revision} (North Atlantic)")


def read_scatter(path: Path, revision: int = 1) -> Scatter:
    """Occurrences may be counts or shares. Periods become Tz, by the spectrum of a revision of IACS Rec. 34."""
    sheets, shape = read_sheets(path, _MOST_ROWS), SEA_SHAPES[revision]
    matrices = [(sheet, top) for sheet in sheets if (top := _top_line(sheet)) is not None]
    if len(matrices) > 1:
        raise InputError(f"{path}: sheets {' and '.join(str(sheet.name) for sheet, _ in matrices)} are both diagrams.")
    states = np.array(_matrix(*matrices[0], shape) if matrices else _list(sheets, shape)).reshape(-1, 3)
    states = states[states[:, 2] > 0]
    if not len(states):
        raise InputError(f"{path}: has no sea state that occurs.")
    (heights, row), (periods, column) = (np.unique(values, return_inverse=True) for values in states.T[:2])
    if max(len(heights), len(periods)) > _MOST_CLASSES:
        raise InputError(f"{path}: has more than {_MOST_CLASSES} heights or periods. Gather them into classes.")
    shares = np.zeros((len(heights), len(periods)))
    np.add.at(shares, (row, column), states[:, 2] / states[:, 2].sum())
    if shares[heights[:, None] > _BREAKING * GRAVITY * periods**2 / (2 * np.pi)].sum() > 0.5:
        raise InputError(
            f"{path}: most of its sea states are too steep to exist. Are heights and periods swapped? The corner "
            'names the rows first, as in "Hs/Tz".'
        )
    return Scatter(path.name, heights, periods, shares, shape)


def _list(sheets: Sequence[Sheet], shape: SeaShape) -> SeaStates:
    try:
        rows = table_of([_with_middles(sheet) for sheet in sheets], _COLUMNS).rows
    except InputError as error:
        hint = 'was read as a list of sea states. A diagram starts with "Hs/Tz" and the periods in one line.'
        raise InputError([*error.problems, f"{sheets[0].file}: {hint}"]) from None
    states = []
    for row in rows:
        if not (period := next((name for name in _PERIODS if row[name]), None)):
            raise InputError(row.problem(f"needs a period: {', '.join(_PERIODS)}."))
        states.append((row["Hs"], row[period] * shape.zero_crossing_over(period), row["occurrences"]))
    return states


def _with_middles(sheet: Sheet) -> Sheet:
    """With each class such as 6-7 as its middle."""

    def middle(cell: Cell) -> Cell:
        match = _CLASS.fullmatch(str(cell).casefold())
        low, high = (float(bound.replace(",", ".")) for bound in match.groups()) if match else (0, 0)
        return (low + high) / 2 if low < high else cell

    return replace(sheet, lines=tuple(Line(line.number, tuple(map(middle, line.cells))) for line in sheet.lines))


def _is_heading(sheet: Sheet, cell: Cell) -> bool:
    """Whether a cell is meant as a class, or the middle of one."""
    text = str(cell).casefold()
    return sheet.is_number(cell) or any(form.fullmatch(text) for form in (_CLASS, _BELOW, _ABOVE, _DATE))


def _top_line(sheet: Sheet) -> int | None:
    """The line with the classes of the columns, unless this is a list, whose first numbers start a line."""
    if has_header(sheet, _COLUMNS):
        return None
    top, most = None, 0
    for index, line in enumerate(sheet.lines):
        if _is_heading(sheet, line.cells[0]) and len(line.cells) > 1:
            return top
        if (count := sum(_is_heading(sheet, cell) for cell in line.cells[1:])) > most:
            top, most = index, count
    return None


def _matrix(sheet: Sheet, index: int, shape: SeaShape) -> SeaStates:
    top = sheet.lines[index]
    sheet.require_units(top, 0, "m")
    turned, period = _axes(sheet, index)
    width = len(top.cells)
    while _is_spare(sheet, sheet.lines[index:], width - 1):
        width -= 1
    down, along = ("period", "height") if turned else ("height", "period")
    columns = [_class(sheet, top, at, along) for at in range(1, width)]
    if len({column[:2] for column in columns}) < len(columns):
        raise InputError(f"{sheet.at(top)}: has the same {along} twice.")
    rows: dict[tuple[float, float], _Class] = {}
    counts = []
    for line in sheet.lines[index + 1 :]:
        first = str(line.cells[0]).casefold()
        is_note = not any(_is_heading(sheet, cell) for cell in line.cells) and not first[:1].isdigit()
        if is_note or _SUM.fullmatch(first) or line.is_commented_out or line.cells == top.cells:
            continue
        if len(line.cells) > len(top.cells):
            raise InputError(f"{sheet.at(line)}: has {len(line.cells)} cells, and the header {len(top.cells)}.")
        if (side := _class(sheet, line, 0, down))[:2] in rows:
            raise InputError(f"{sheet.at(line)}: {down} {line.cells[0]} has a row already.")
        if sheet.delimiter == " " and len(line.cells) < len(top.cells):
            raise InputError(f"{sheet.at(line)}: has too few cells to tell their columns. Write 0 in the empty ones.")
        rows[side[:2]] = side
        counts.append([_occurrences(sheet, line, at) for at in range(1, width)])
    table = np.array(counts).reshape(len(rows), len(columns))
    sides, tops = _middles(list(rows.values()), down, table.sum(axis=1)), _middles(columns, along, table.sum(axis=0))
    heights, periods, table = (tops, sides, table.T) if turned else (sides, tops, table)
    factor = shape.zero_crossing_over(period)
    return [(heights[row], periods[column] * factor, count) for (row, column), count in np.ndenumerate(table)]


def _is_spare(sheet: Sheet, lines: Sequence[Line], at: int) -> bool:
    """Whether a column holds sums or remarks."""
    is_sum = _SUM.fullmatch(str(lines[0].cell(at)).casefold())
    return bool(is_sum) or not any(_is_heading(sheet, line.cell(at)) for line in lines)


def _named(cells: Iterable[Cell]) -> list[str]:
    """The quantities that cells name, in their order: "Hs", a kind of period, or "" for a period of another kind."""

    def spelt(names: Iterable[str]) -> str:
        plain = (re.sub(r"(?<=[a-z])[- ](?=[a-z])", "", name.casefold()) for name in names)
        return "|".join(r"[-_ ,]?".join(map(re.escape, name)) if len(name) > 6 else "_?".join(name) for name in plain)

    forms: dict[str, str] = {
        "Hs": spelt(_HEIGHTS),
        **{name: spelt((name, *aliases)) for name, aliases in _PERIODS.items()},
    }
    forms[""] = r"t_?[a-z]?\d+[a-z]?\d*|t_?[mscv0]?|mean (?:wave )?period"
    pattern = re.compile(rf"(?<![a-z0-9])(?:{'|'.join(f'({form})' for form in forms.values())})(?![a-z0-9])")
    text = " ; ".join(re.sub(r"[{}]", "", str(cell)[:500].casefold()).replace("−", "-") for cell in cells)
    return [list(forms)[(match.lastindex or 1) - 1] for match in pattern.finditer(text)]


def _axes(sheet: Sheet, index: int) -> tuple[bool, Period]:
    """Whether periods run down the side, and their kind: by the corner, or else by the lines round the header."""
    top, below = sheet.lines[index : index + 2]
    corner = _named(top.cells[:1])
    around = [*sheet.lines[:index], *([] if _is_heading(sheet, below.cells[0]) else [below])]
    periods = [name for name in corner if name != "Hs"][:1]
    if periods:
        over_columns = _named(sheet.lines[index - 1].cells[1:]) if index and sheet.delimiter != " " else []
        turned = corner[0] != "Hs" and "Hs" in corner + over_columns
    else:
        periods = sorted({name for line in around for name in _named(line.cells)} - {"Hs"})
        periods, turned = [name for name in periods if name] or periods, False
    if not periods:
        message = '%s: the corner does not say "Hs/Tz". Rows are taken as Hs in m, and columns as Tz in s.'
        _log.warning(message, sheet.at(top, 0))
        return False, "Tz"
    known = [name for name in _PERIODS if name in periods]
    if len(known) != 1:
        raise InputError(
            f'{sheet.at(top, 0)}: "{top.cells[0]}" names no period that is known. Write "Hs/Tz", or with '
            f"{', '.join(list(_PERIODS)[1:])} in place of Tz."
        )
    return turned, known[0]


def _class(sheet: Sheet, line: Line, at: int, name: str) -> _Class:
    cell, place = line.cells[at], sheet.at(line, at)
    text = str(cell).casefold()
    try:
        if match := _CLASS.fullmatch(text):
            low, high = map(sheet.number, match.groups())
            if low >= high:
                raise ValueError(f'"{cell}" must rise from its first number to its second.')
        elif match := _BELOW.fullmatch(text):
            low, high = -math.inf, sheet.number(match[1])
        elif match := _ABOVE.fullmatch(text):
            low, high = sheet.number(match[1] or match[2]), math.inf
        elif _DATE.fullmatch(text):
            raise ValueError(f'"{cell}" is a date. A spreadsheet makes one of a class such as 6-7, so write "6 to 7".')
        else:
            low = high = sheet.number(cell)
    except ValueError as error:
        raise InputError(f"{place}: {name}: {error}") from None
    return _Class(low, high, place)


def _middles(classes: Sequence[_Class], name: str, counts: Floats) -> list[float]:
    """An open class is taken to be as wide as the one next to it."""
    ordered = sorted(classes)
    for before, after in pairwise(ordered):
        if after.low < before.high - 1e-9:
            raise InputError(f'{after.place}: {name}: two classes overlap. Give each by both its ends, as in "6-7".')
    widths = [high - low for low, high, _ in ordered if math.isfinite(high - low)]
    middles = []
    for (low, high, place), count in zip(classes, counts, strict=True):
        if high - low == math.inf:
            if not (width := widths[0 if math.isinf(low) else -1] if widths else 0):
                raise InputError(
                    f"{place}: {name}: an open class needs one with both ends next to it. Give its middle."
                )
            if math.isinf(high) and count:
                _log.warning("%s: %s: the open class is taken to end at %g.", place, name, low + width)
            low, high = (max(high - width, 0), high) if math.isinf(low) else (low, low + width)
        middle = (low + high) / 2
        # A class of periods from nil may head a column that is empty.
        middles.append(middle if low < high and not count else _within(middle, name, place))
    return middles


def _occurrences(sheet: Sheet, line: Line, at: int) -> float:
    cell = line.cell(at)
    if cell in ("", "-", "–", "—"):
        return 0.0
    try:
        value = sheet.number(str(cell)[:-1].strip()) / 100 if str(cell).endswith("%") else sheet.number(cell)
    except ValueError as error:
        raise InputError(f"{sheet.at(line, at)}: occurrences: {error}") from None
    return _within(value, "occurrences", sheet.at(line, at))


def _within(value: float, name: str, place: str) -> float:
    low, high = _LIMITS[name]
    if not low <= value <= high:
        raise InputError(f"{place}: {name}: {value:g} is outside {low:g} to {high:g}.")
    return value
