"""Offsets as a matrix of half-breadths, with the stations along one edge and the waterlines along the other."""

from __future__ import annotations

import logging
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.hydrostatics.hull import Hull
from midship.ship.loading import ALONG, HALF_BREADTH, HEIGHT
from midship.tables import Sheet
from midship.tables.columns import plain_word
from midship.tables.sheets import Cell, Line

if TYPE_CHECKING:
    from midship.ship.model import Particulars


MOST_WATERLINES, MOST_STATIONS = 200, 2000
STEP = 1e-3  # m: offsets are kept to this
_NO_HULL = ("", "-", "–", "—")
_LINES_ABOVE = 100
_OVERHANG = 0.1  # of the length: how far the end stations may be from the perpendiculars

# What a heading along an edge may be. These match it in small letters.
_WL = r"(?:w\.?\s?l\.?|water\s?line|z)"
_LENGTH = re.compile(rf"({_WL}|x)?[\s=:_]*([-−+]?\d[\d.,' ]*?)\s*[(\[]?(mm|m)?[)\]]?\s*({_WL}|a\.?b\.?l?\.?)?")
_STATION = re.compile(r"(?:(?:st|sta|stn|station|ord|fr|frame)\.?|#)\s*[-\d][\d.,/ ¼½¾]*|[af]\.?p\.?(?:p\.?)?")
_BASE = re.compile(r"b\.?l\.?|base(?:\s?line)?")
_DECK = re.compile(r"(?!.*(?:poop|castle|centre|center|camber|\bc\.?l\b)).*(?<![a-z])(?:deck|dk|sheer)(?![a-z]).*")
# What the corner may call a row or a column of headings.
_NAMES_X = re.compile(r"(?<![a-z])(?:x|dist\w*|position|from a\.?p)(?![a-z])")
_NAMES_Z = re.compile(r"(?<![a-z])(?:z|heights?|ht|above base\w*)(?![a-z])")
_NAMES_FRAMES = re.compile(r"(?<![a-z])(?:fr|frames?)(?![a-z])")
_NAMES_NUMBERS = re.compile(r"(?<![a-z])(?:st|sta|stn|stations?|ord|fr|frames?|no|nr|wl|waterlines?)(?![a-z])")
_NAMES_BREADTH = re.compile(r"half|breadth|(?<![a-z])(?:y|hb)(?![a-z])")
_NAMES_OTHER_LINE = re.compile(
    r"butt|btk|keel|knuckle|chine|diag|bulwark|rail|poop|castle|camber|cent(re|er)|rabbet|siding|height|remark|note"
)

_log = logging.getLogger(__name__)


def perpendiculars(particulars: Particulars | None) -> dict[str, float]:
    """The x of AP and FP, by their `plain_word`. They are taken as the ends of the rule length."""
    return {"ap": 0.0, "app": 0.0} | ({"fp": particulars.length, "fpp": particulars.length} if particulars else {})


def unit_of(values: Floats, limits: tuple[float, float]) -> float:
    """The size of the unit in m. Most of a ship's lengths in mm are far beyond the limits that they have in m."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    return 1e-3 if len(sizes) and np.median(sizes) > 2 * limits[1] else 1.0


class _Entry(NamedTuple):
    """One cell of the sheet."""

    sheet: Sheet
    line: Line
    column: int

    @property
    def cell(self) -> Cell:
        return self.line.cell(self.column)

    @property
    def text(self) -> str:
        return _text(self.cell)

    @property
    def is_number(self) -> bool:
        return self.sheet.is_number(self.cell)

    def problem(self, message: str) -> str:
        return f"{self.sheet.at(self.line, self.column)}: {message}"

    def number(self, what: str, part: str | None = None) -> float:
        """The number in the cell, or in a part of its text."""
        try:
            return self.sheet.number(self.cell if part is None or isinstance(self.cell, float) else part)
        except ValueError as error:
            raise InputError(self.problem(f"{what}: {error}")) from None


class _Headings(NamedTuple):
    """A row above the half-breadths, or a column beside them."""

    name: str  # what the corner calls it
    entries: Sequence[_Entry]


@dataclass(frozen=True, eq=False)
class Matrix:
    sheet: Sheet
    header: Sequence[Line]
    body: Sequence[Line]
    left: int  # the first column of half-breadths

    def hull(self, particulars: Particulars | None) -> Hull:
        top, side, grid = self._parts()
        along, upward = (top, side) if _has_stations(top, side) else (side, top)
        grid = list(zip(*grid, strict=True)) if along is top else grid
        if len(grid) > MOST_STATIONS or len(grid[0]) > MOST_WATERLINES:
            raise InputError(self._problem(f"has more than {MOST_STATIONS} stations or {MOST_WATERLINES} waterlines."))
        x, columns = self._stations(along, particulars), list(zip(*grid, strict=True))
        levels = self._chosen(upward, _NAMES_Z, "z")
        is_deck = np.array(
            [any(_DECK.fullmatch(row.entries[at].text) for row in upward) for at in range(len(columns))]
        ) & [not entry.is_number for entry in levels.entries]
        kept = [at for at in np.flatnonzero(~is_deck) if _is_waterline(levels.entries[at], columns[at])]
        z = self._waterlines(_Headings(levels.name, [levels.entries[at] for at in kept]))
        for what, places in (("stations", x), ("waterlines", z)):
            if len(places) < 2 or np.diff(np.sort(places)).min() < STEP / 2:
                raise InputError(self._problem(f"the {what} must be two or more, and none may be given twice."))
        y = _measures([entry for at in kept for entry in columns[at]], "half-breadth", HALF_BREADTH)
        y = y.reshape(len(z), len(x)).T[np.ix_(x.argsort(), z.argsort())]
        hull = self._filled(Hull(np.sort(x), np.sort(z), y), particulars)
        decks = [
            _Headings(" ".join(row.entries[at].text for row in upward), [columns[at][row] for row in x.argsort()])
            for at in np.flatnonzero(is_deck)
        ]
        return self._with_deck(hull, decks, particulars)

    def _problem(self, message: str) -> str:
        return f"{self.sheet.at(self.header[-1])}: {message}"

    def _parts(self) -> tuple[list[_Headings], list[_Headings], Sequence[Sequence[_Entry]]]:
        """The rows of headings, the columns of headings, and the half-breadths by row and column."""
        sheet, width = self.sheet, max(len(line.cells) for line in self.header)
        if min(len(self.body), width - self.left) > 2 * MOST_WATERLINES or len(self.body) > 2 * MOST_STATIONS:
            raise InputError(self._problem(f"has more than {MOST_STATIONS} stations or {MOST_WATERLINES} waterlines."))
        for line in self.header:
            for column in range(width):
                sheet.require_units(line, column, "m", "mm")
        for line in self.body:
            sheet.require_units(line, self.left - 1, "m", "mm")
            if len(line.cells) > width:
                raise InputError(f"{sheet.at(line)}: has {len(line.cells)} cells, and the header {width}.")
            if len(line.cells) < width and sheet.delimiter == " ":
                raise InputError(
                    f"{sheet.at(line)}: has {len(line.cells)} cells, and the header {width}, so their columns cannot "
                    "be told. Write - in the empty cells, and no spaces within a heading."
                )
        lines = [*self.header, *self.body]
        used = [column for column in range(width) if any(line.cell(column) != "" for line in lines)]
        inner = [column for column in used if column >= self.left]
        top = [
            _Headings(" ".join(map(_text, line.cells[: self.left])), [_Entry(sheet, line, column) for column in inner])
            for line in self.header
        ]
        side = [
            _Headings(
                " ".join(_text(line.cell(column)) for line in self.header),
                [_Entry(sheet, line, column) for line in self.body],
            )
            for column in range(self.left)
            if any(line.cell(column) != "" for line in self.body)
        ]
        if not side:
            raise InputError(self._problem("the lines under it must start with their station or waterline."))
        return top, side, [[_Entry(sheet, line, column) for column in inner] for line in self.body]

    def _chosen(self, edge: Sequence[_Headings], named: re.Pattern[str], axis: str) -> _Headings:
        """The headings that are lengths, where others on the same edge only number the stations or waterlines."""
        found = [row for row in edge if named.search(row.name)] or [row for row in edge if not _is_numbering(row)]
        if len(edge) > 1 and len(found) != 1:
            raise InputError(self._problem(f'several rows or columns could hold {axis}. Head one of them "{axis}".'))
        chosen = (found or edge)[0]
        for row in edge:
            is_bare = not any(other.name.strip() for other in edge)
            if row is not chosen and not is_bare and not _is_numbering(row):
                _leave_out(row.name.strip(), row.entries, self._problem)
        return chosen

    def _stations(self, edge: Sequence[_Headings], particulars: Particulars | None) -> Floats:
        unnamed = len(edge) > 1 and not any(row.name.strip() for row in edge)
        fitting = [row for row in edge if unnamed and particulars and _spans(row, particulars.length)]
        chosen = self._chosen(fitting or edge, _NAMES_X, "x")
        if _NAMES_FRAMES.search(chosen.name) and not _NAMES_X.search(chosen.name):
            raise InputError(self._problem('frame numbers need their distances beside them, headed "x".'))
        named, words = perpendiculars(particulars), [plain_word(entry.cell) for entry in chosen.entries]
        is_named = np.isin(words, list(named))
        x = np.array([named.get(word, np.nan) for word in words])
        x[~is_named] = _lengths([chosen.entries[at] for at in np.flatnonzero(~is_named)], "station", ALONG)
        if _is_ordered(x[~is_named]) and is_named.any() and not _is_ordered(x):
            at = int(np.where(is_named, x, -1).argmax())
            message = f'"{chosen.entries[at].cell}" is taken at x = {x[at]:g} m, which is out of order. Write its x.'
            raise InputError(chosen.entries[at].problem(message))
        for row in edge:
            for entry, place in zip(row.entries, x, strict=True):
                word, is_forward = plain_word(entry.cell), place > (x.min() + x.max()) / 2
                if word in (("ap", "app") if is_forward else ("fp", "fpp")):
                    raise InputError(entry.problem(f'"{entry.cell}" is at x = {place:g} m. x must run forward.'))
        return x

    def _waterlines(self, levels: _Headings) -> Floats:
        z = _lengths(levels.entries, "waterline", HEIGHT)
        above = (
            _text(cell) for line in self.sheet.lines[: self.sheet.lines.index(self.body[0])] for cell in line.cells
        )
        if not _is_ordered(z) and any("butt" in text for text in above):
            raise InputError(self._problem("has buttocks beside its waterlines. Take their columns out."))
        # "WL 3" is 3 m above the base in some yards, and the third waterline in others.
        parts = [match for entry in levels.entries if (match := _LENGTH.fullmatch(entry.text))]
        written = np.array([_leading_number(match[2]) for match in parts])
        is_named = any("w" in (match[1] or match[4] or "") for match in parts)
        has_unit = any(match[3] for match in parts) or _NAMES_Z.search(levels.name)
        if is_named and not has_unit and unit_of(written, HEIGHT) == 1:
            remedy = 'Write them like "WL 2 m", or put "x/z" in the corner.'
            if set(np.floor(z)) >= set(range(1, int(z.max()) + 1)):
                raise InputError(self._problem(f"the waterlines may be numbered, or be heights in m. {remedy}"))
            _log.warning("%s", self._problem(f"the waterlines are taken as heights in m. {remedy}"))
        return z

    def _filled(self, hull: Hull, particulars: Particulars | None) -> Hull:
        """An empty cell means no hull, unless it is above the depth: there the side ends at the deck, unnarrowed."""
        y = hull.half_breadths.copy()
        for at, height in enumerate(hull.waterlines[1:], 1):
            if particulars and height > particulars.depth:
                y[:, at] = np.where(np.isnan(y[:, at]), y[:, at - 1], y[:, at])
            if np.isnan(y[:, at]).all():
                raise InputError(self._problem(f"the waterline at {height:g} m is empty. Fill it in or take it out."))
        return Hull(hull.stations, hull.waterlines, np.nan_to_num(y))

    def _with_deck(self, hull: Hull, decks: Sequence[_Headings], particulars: Particulars | None) -> Hull:
        """The offsets with the deck edge as a further waterline at the depth, where the others end below it."""
        heights = [deck for deck in decks if _NAMES_Z.search(deck.name)]
        edges = [deck for deck in decks if not _NAMES_Z.search(deck.name)]
        top, below = hull.waterlines[-1], hull.half_breadths[:, -1]
        if not edges or (particulars and top > particulars.depth - STEP):
            return hull
        remedy = 'Head one column "deck half-breadth", and any other "deck height".'
        if len(edges) > 1 or len(heights) > 1 or not particulars:
            raise InputError(self._problem(f"the deck cannot be placed. {remedy}"))
        y = _measures(edges[0].entries, "deck", HALF_BREADTH)
        y, widest = np.where(np.isnan(y), below, y), hull.half_breadths.max()
        # A column of heights has its least value amidships, and one of half-breadths its greatest.
        is_breadth = abs(y.max() - widest) <= 0.03 * widest and (y.min() < 0.9 * widest or below.min() > 0.9 * widest)
        if not is_breadth and not _NAMES_BREADTH.search(edges[0].name):
            raise InputError(self._problem(f'"{edges[0].name.strip()}" does not look like half-breadths. {remedy}'))
        if heights:
            sheer = np.fmax(_measures(heights[0].entries, "deck height", HEIGHT), particulars.depth)
            y = below + (y - below) * (particulars.depth - top) / (sheer - top)
        return Hull(
            hull.stations, np.append(hull.waterlines, particulars.depth), np.column_stack([hull.half_breadths, y])
        )


def find_matrix(sheet: Sheet) -> Matrix | None:
    """The matrix on a sheet. Its header is the first line that is mostly headings, after a corner that is none."""
    lines = list(sheet.lines)
    widest = max(sum(map(sheet.is_number, line.cells)) for line in lines[: 2 * _LINES_ABOVE])
    for index, line in enumerate(lines[:_LINES_ABOVE]):
        found = _heading_columns(sheet, line)
        if len(found) < max(2, widest / 2) or _is_title(sheet, lines[index : index + _LINES_ABOVE]):
            continue
        if not found[0]:
            # Spaces cannot show an empty corner.
            if sheet.delimiter != " " or {len(below.cells) for below in lines[index + 1 :]} != {len(line.cells) + 1}:
                return None
            line, found = Line(line.number, ("", *line.cells)), [1]
        header, left = [line], found[0]
        rest = [below for below in lines[index + 1 :] if below.cells != line.cells]
        while rest and _continues_header(sheet, header[-1], rest[0], left):
            header.append(rest.pop(0))
        body = [below for below in rest if not _is_note(sheet, below, left)]
        return Matrix(sheet, header, body, left) if body else None
    return None


def _text(cell: Cell) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else cell[:200].casefold()


def _leading_number(text: str) -> float:
    """The whole part of a number, which is enough to tell its size."""
    match = re.search(r"\d+", text.replace(" ", "").replace("'", ""))
    return float(match[0]) if match else 0.0


def _heading_columns(sheet: Sheet, line: Line) -> list[int]:
    """The columns in which a line has a number, or the name of a station or waterline."""
    return [
        column
        for column, cell in enumerate(line.cells)
        if sheet.is_number(cell) or any(form.fullmatch(_text(cell)) for form in (_LENGTH, _STATION, _BASE, _DECK))
    ]


def _is_title(sheet: Sheet, lines: Sequence[Line]) -> bool:
    """Whether the first line, such as one of particulars, stands above a header whose corner names its axes."""

    def names_axes(line: Line) -> bool:
        return any(pattern.search(_text(line.cell(0))) for pattern in (_NAMES_X, _NAMES_Z, _NAMES_NUMBERS))

    first, *below = lines
    if first.cell(0) == "" or sheet.is_number(first.cell(0)) or names_axes(first):
        return False
    above_body = takewhile(lambda line: _heading_columns(sheet, line)[:1] != [0], below)
    return any(names_axes(line) and len(_heading_columns(sheet, line)) > 1 for line in above_body)


def _continues_header(sheet: Sheet, above: Line, line: Line, left: int) -> bool:
    """Whether a line is a further row of headings, such as x under the numbers of the stations."""
    found, name = _heading_columns(sheet, line), " ".join(map(_text, line.cells[:left])).strip()
    if not found or found[0] < left:
        return False
    if name:
        return any(pattern.search(name) for pattern in (_NAMES_X, _NAMES_Z, _NAMES_NUMBERS))
    # Under headings that are lengths already, it is a line of half-breadths that has lost its own heading.
    lengths = (_LENGTH.fullmatch(_text(cell)) for cell in above.cells[left:])
    return not any(map(sheet.is_number, above.cells)) and not any(length and length[3] for length in lengths)


def _is_note(sheet: Sheet, line: Line, left: int) -> bool:
    """Whether a line under the header is a comment, a row of units or a footnote."""
    found = _heading_columns(sheet, line)
    if line.is_commented_out and found[:1] != [0]:
        return True
    is_headed = bool(found) and found[0] < left
    return not is_headed and not any(map(sheet.is_number, line.cells))


def _is_numbering(row: _Headings) -> bool:
    named = sum(bool(re.search("[a-y]", entry.text.replace("m", ""))) for entry in row.entries if not entry.is_number)
    return bool(_NAMES_NUMBERS.search(row.name)) or named > len(row.entries) / 2


def _sizes(row: _Headings) -> Floats:
    """Roughly, in m, the headings that are lengths."""
    sizes = np.array([_leading_number(match[2]) for entry in row.entries if (match := _LENGTH.fullmatch(entry.text))])
    return sizes * unit_of(sizes, (0, ALONG[1] / 2))


def _spans(row: _Headings, length: float) -> bool:
    return bool(abs(_sizes(row).max(initial=0) / length - 1) < _OVERHANG)


def _has_stations(top: Sequence[_Headings], side: Sequence[_Headings]) -> bool:
    """Whether the stations run along the top: by the headings' words, or because a ship is longer than it is deep."""

    def evidence(edge: Sequence[_Headings]) -> tuple[int, float]:
        texts = [entry.text for row in edge for entry in row.entries]
        stations = any(_STATION.fullmatch(text) for text in texts)
        waterlines = any(_LENGTH.fullmatch(text) and "w" in text for text in texts)
        return stations - waterlines, max(_sizes(row).max(initial=0) for row in edge)

    return evidence(top) > evidence(side)


def _is_waterline(heading: _Entry, entries: Sequence[_Entry]) -> bool:
    """Whether a row or column is meant as a waterline. One under other words, such as a buttock's, is left out."""
    text = heading.text
    if not text or _BASE.fullmatch(text) or re.match(rf"{_WL}?\W*\d", text):
        return True
    _leave_out(str(heading.cell), entries, heading.problem)
    return False


def _leave_out(name: str, entries: Sequence[_Entry], problem: Callable[[str], str]) -> None:
    """Passes over a row or column of some other line of the hull. An unknown one may be a waterline, and is refused."""
    if not any(entry.is_number for entry in entries):
        return
    if not _NAMES_OTHER_LINE.search(name.casefold()):
        heading = f'"{name}"' if name else "an empty heading"
        raise InputError(
            problem(f"{heading} gives no height of a waterline. Write the height, or take its values out.")
        )
    _log.warning("%s", problem(f'"{name}" is no waterline, and is not used.'))


def _is_ordered(values: Floats) -> bool:
    return bool((np.diff(values) > 0).all() or (np.diff(values) < 0).all())


def _lengths(entries: Sequence[_Entry], what: str, limits: tuple[float, float]) -> Floats:
    """Headings in m. Those that name no unit are all in m or all in mm."""
    values, units = np.zeros(len(entries)), np.full(len(entries), np.nan)
    for at, entry in enumerate(entries):
        if _STATION.fullmatch(entry.text):
            raise InputError(entry.problem(f'{what}: "{entry.cell}" is not a number. Give its distance, headed "x".'))
        if match := _LENGTH.fullmatch(entry.text):
            values[at], units[at] = entry.number(what, match[2]), {"m": 1.0, "mm": 1e-3}.get(match[3], np.nan)
        elif not _BASE.fullmatch(entry.text):
            values[at] = entry.number(what)
    units[np.isnan(units)] = unit_of(values[np.isnan(units)], limits)
    return _within(values * units, entries, what, limits)


def _measures(entries: Sequence[_Entry], what: str, limits: tuple[float, float]) -> Floats:
    """The cells' values in m, and NaN for the empty ones. Those of a starboard side may all be negative."""
    is_empty = np.array([entry.cell in _NO_HULL for entry in entries])
    values = np.array([0.0 if entry.cell in _NO_HULL else entry.number(what) for entry in entries])
    values = values * unit_of(values, limits) * (-1 if (values <= 0).all() else 1)
    return np.where(is_empty, np.nan, _within(values, entries, what, limits))


def _within(values: Floats, entries: Sequence[_Entry], what: str, limits: tuple[float, float]) -> Floats:
    if not (inside := (limits[0] <= values) & (values <= limits[1])).all():
        message = f"{what}: {values[inside.argmin()]:g} is outside {limits[0]:g} to {limits[1]:g} m."
        raise InputError(entries[int(inside.argmin())].problem(message))
    return values
