"""A table with a header: finds its columns by name, and reads each cell in the column's unit."""

from __future__ import annotations

import logging
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from midship.errors import InputError
from midship.ship import values
from midship.tables.sheets import MAX_ROWS, Cell, Line, Sheet, read_sheets

# Other units that a header may name, as multiples of the column's own.
UNITS: dict[str, dict[str, float]] = {
    "m": {"mm": 1e-3, "cm": 1e-2, "ft": 0.3048},
    "mm": {"m": 1e3, "cm": 10.0, "in": 25.4},
    "MPa": {"N/mm²": 1.0, "kPa": 1e-3, "kN/m²": 1e-3, "Pa": 1e-6, "N/m²": 1e-6, "ksi": 6.894757},
    "t": {"tonnes": 1.0, "kg": 1e-3},
    "degrees": {"deg": 1.0, "°": 1.0, "degree": 1.0, "rad": 180 / math.pi},
    "s": {"sec": 1.0},
}
_MOST_PROBLEMS = 20
_LINES_ABOVE_HEADER = 100
_NO_VALUE = ("", "-", "–", "—")
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\((.*)\)|\[(.*)\])")


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    unit: str = ""
    required: bool = True  # both the column and each of its cells
    limits: tuple[float, float] | None = None
    parse: Callable[[str], Any] | None = None  # makes it text, such as `str`; raises ValueError with what is wrong
    choices: Sequence[str] = ()  # makes it one of these words
    aliases: Sequence[str] = ()
    units: Mapping[str, float] = field(default_factory=dict)  # besides those in UNITS
    nan: bool = False  # whether NaN is a value
    words: Mapping[str, float] = field(default_factory=dict)  # that stand for a value, by their `plain_word`

    def factor(self, unit: str) -> float | None:
        known = {"": 1.0, "-": 1.0, self.unit: 1.0, **UNITS.get(self.unit, {}), **self.units}
        return {_plain_unit(name): size for name, size in known.items()}.get(_plain_unit(unit))


@dataclass(frozen=True, eq=False)
class Row:
    place: str
    values: Mapping[str, Any]  # by the column's name; None where an optional cell is empty
    worded: frozenset[str] = frozenset()  # the columns whose value was given by one of their words

    def __getitem__(self, name: str) -> Any:
        return self.values.get(name)

    def problem(self, message: str) -> str:
        return f"{self.place}: {message}"


@dataclass(frozen=True, eq=False)
class Table:
    place: str  # of the header
    units: Mapping[str, str]  # the unit that each column present was written with, or ""
    rows: tuple[Row, ...]


def read_table(path: Path, columns: Sequence[Column], most_rows: int = MAX_ROWS) -> Table:
    """Read a user's table. Raises InputError with the faults of many rows at once."""
    return table_of(read_sheets(path, most_rows), columns)


def has_header(sheet: Sheet, columns: Sequence[Column]) -> bool:
    """Whether one line names all the required columns."""
    named = {column.name for column, _ in _best_header(sheet, columns)[1].values()}
    return all(column.name in named for column in columns if column.required)


def table_of(sheets: Sequence[Sheet], columns: Sequence[Column]) -> Table:
    """The table on whichever of a file's sheets has these columns."""
    path, sheets = sheets[0].file, [_undivided(sheet, columns) for sheet in sheets]
    headers = [(sheet, *_best_header(sheet, columns)) for sheet in sheets]
    needed = {column.name for column in columns if column.required}
    whole = [header for header in headers if needed <= {column.name for column, _ in header[2].values()}]
    if len(whole) > 1:
        raise InputError(
            f"{path}: sheets {' and '.join(str(candidate[0].name) for candidate in whole)} are both such a table."
        )
    sheet, index, found = whole[0] if whole else max(headers, key=lambda candidate: len(candidate[2]))
    header, body = sheet.lines[index], sheet.lines[index + 1 :]
    if body and (units := _row_of_units(body[0], found)):
        found, body = {at: (column, units.get(at) or unit) for at, (column, unit) in found.items()}, body[1:]
    if problems := _header_faults(sheet, header, found, columns):
        raise InputError(problems)

    factors = {at: column.factor(unit) or 1.0 for at, (column, unit) in found.items()}
    rows = []
    for line in body:
        is_comment = line.is_commented_out and not any(map(sheet.is_number, line.cells))
        if is_comment or line.cells == header.cells:
            continue
        if len(line.cells) > len(header.cells):
            hint = (
                " Numbers with a decimal comma need semicolons or tabs between them." if sheet.delimiter == "," else ""
            )
            problems.append(f"{sheet.at(line)}: has {len(line.cells)} cells, and the header {len(header.cells)}.{hint}")
            continue
        read, worded = {}, set()
        for at, (column, _) in found.items():
            if column.words and (word := plain_word(line.cell(at))) in column.words:
                read[column.name] = column.words[word]
                worded.add(column.name)
                continue
            try:
                read[column.name] = _value(sheet, line.cell(at), column, factors[at])
            except ValueError as error:
                problems.append(f"{sheet.at(line, at)}: {column.name}: {error}".rstrip(".?") + _stop(str(error)))
        rows.append(Row(sheet.at(line), read, frozenset(worded)))
        if len(problems) >= _MOST_PROBLEMS:
            break
    if problems or not rows:
        raise InputError(problems[:_MOST_PROBLEMS] or f"{sheet.at(header)}: has a header and no rows.")
    return Table(sheet.at(header), {column.name: unit for column, unit in found.values()}, tuple(rows))


def _undivided(sheet: Sheet, columns: Sequence[Column]) -> Sheet:
    """The sheet as one column if it is such a table, as spaces and commas divide nothing in `HP 200x10,5`."""
    if sheet.delimiter not in (" ", ",") or sum(column.required for column in columns) > 1:
        return sheet
    lines = tuple(Line(line.number, (sheet.delimiter.join(map(str, line.cells)),)) for line in sheet.lines)
    whole = replace(sheet, lines=lines)
    (index, found), (divided_index, divided) = (_best_header(candidate, columns) for candidate in (whole, sheet))
    return whole if found and (not divided or (index == divided_index and len(divided) == 1)) else sheet


def _stop(message: str) -> str:
    return "?" if message.endswith("?") else "."


def _best_header(sheet: Sheet, columns: Sequence[Column]) -> tuple[int, dict[int, tuple[Column, str]]]:
    """The line that names most columns, and each of these with its unit, by position."""
    by_name = {_plain(name): column for column in columns for name in (column.name, *column.aliases)}

    def named(cell: Cell) -> tuple[Column, str] | None:
        text = str(cell).lstrip("#").strip()[:200]
        if _plain(text) in by_name:
            return by_name[_plain(text)], ""
        if match := _WITH_UNIT.fullmatch(text):
            column = by_name.get(_plain(match[1]))
            return (column, (match[2] or match[3] or "").strip()) if column else None
        for gap in re.finditer(r"[\s_,/]+(in\s+)?", text):
            column, unit = by_name.get(_plain(text[: gap.start()])), text[gap.end() :]
            if column and column.factor(unit):
                return column, unit
        return None

    candidates = (
        (index, {at: found for at, cell in enumerate(line.cells) if (found := named(cell))})
        for index, line in enumerate(sheet.lines[:_LINES_ABOVE_HEADER])
    )
    return max(candidates, key=lambda candidate: len({column.name for column, _ in candidate[1].values()}))


def _row_of_units(line: Line, found: Mapping[int, tuple[Column, str]]) -> dict[int, str]:
    units = {at: str(cell).strip("()[]") for at, cell in enumerate(line.cells) if at in found and cell != ""}
    return units if all(found[at][0].factor(unit) for at, unit in units.items()) else {}


def _header_faults(
    sheet: Sheet, header: Line, found: Mapping[int, tuple[Column, str]], columns: Sequence[Column]
) -> list[str]:
    names, problems = [column.name for column, _ in found.values()], []
    absent = [column.name for column in columns if column.name not in names]
    if missing := [column.name for column in columns if column.required and column.name in absent]:
        wanted = ", ".join(column.name for column in columns if column.required)
        problems.append(f"{sheet.at(header)}: has no column {', '.join(missing)}. The header must name {wanted}.")
    problems += [f'{sheet.at(header)}: has two columns "{name}".' for name in set(names) if names.count(name) > 1]
    for at, (column, unit) in found.items():
        if column.unit and not column.factor(unit):
            problems.append(f'{sheet.at(header, at)}: {column.name}: "{unit}" is not a unit of it. Use {column.unit}.')
    for at, cell in enumerate(header.cells if found else ()):
        if at in found or cell == "":
            continue
        # A misspelt optional column would otherwise leave its default standing.
        if guess := values.closest(re.sub(r"[(\[].*", "", str(cell)[:200]), absent):
            problems.append(f'{sheet.at(header, at)}: there is no column "{cell}". Did you mean "{guess}"?')
        elif not problems:
            logging.getLogger(__name__).warning('%s: column "%s" is not used.', sheet.at(header, at), cell)
    return problems


def _value(sheet: Sheet, cell: Cell, column: Column, factor: float) -> Any:
    if cell in _NO_VALUE and not column.required:
        return None
    if column.parse or column.choices:
        text = f"{cell:.12g}" if isinstance(cell, float) else cell
        if not text:
            raise ValueError("is empty")
        return column.parse(text) if column.parse else values.choice(text, column.choices)
    value = sheet.number(cell) * factor
    if math.isnan(value) and column.nan:
        return value
    if not math.isfinite(value):
        raise ValueError(f'"{cell}" is not a finite number')
    low, high = column.limits or (-math.inf, math.inf)
    if not low <= value <= high:
        others = {"mm": ("m", 1e3), "m": ("mm", 1e-3), "MPa": ("Pa", 1e-6)}
        unit, size = others.get(column.unit, ("", math.nan))
        hint = f". Is it in {unit}? It must be in {column.unit}" if low <= value * size <= high else ""
        raise ValueError(f"{value:.10g} is outside {low:.10g} to {high:.10g} {column.unit}".rstrip() + hint)
    return value


def plain_word(cell: Cell) -> str:
    """A cell without its capitals, spaces and stops, so that `F.P.` is `fp`."""
    return re.sub(r"[\s._/]", "", str(cell).casefold())


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())


def _plain_unit(unit: str) -> str:
    return re.sub(r"[\s^·.*]", "", unit.casefold()).replace("²", "2").replace("³", "3")
