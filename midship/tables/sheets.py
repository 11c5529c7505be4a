"""A text or xlsx file as rows of cells, and the numbers in them."""

from __future__ import annotations

import csv
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from midship.errors import InputError
from midship.ship.reader import decode, read_bytes
from midship.tables.workbook import worksheets

MAX_BYTES = 50_000_000
MAX_ROWS, MAX_COLUMNS = 1_000_000, 2_000
_MAX_LINE = 200_000  # letters
_SNIFFED_LINES = 200
_SPREADSHEET_ERROR = re.compile(r"#(?:[^\W\d][\w/¡¿]*[!?]|N/[ADV]|NV)")  # in any language
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eEdD][+-]?\d+)?", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"[+-]?\d{1,3}([ ']\d{3})+([.,]\d*)?", re.ASCII)
_FULL_WIDTH = {0xFEE0 + code: code for code in range(0x21, 0x7F)}  # as East Asian keyboards type digits

Cell = str | float  # a float only where a spreadsheet holds a number


class Line(NamedTuple):
    number: int
    cells: tuple[Cell, ...]  # trimmed, without the empty ones at the end

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def is_commented_out(self) -> bool:
        """Whether it starts with a # that is no spreadsheet's error, such as #REF!, in place of a value."""
        first = str(self.cell(0))
        return first.startswith("#") and not _SPREADSHEET_ERROR.fullmatch(first)


@dataclass(frozen=True, eq=False)
class Sheet:
    file: str
    name: str | None  # of the worksheet; None for a text file
    lines: tuple[Line, ...]  # those that are not empty
    delimiter: str = ""
    margin: int = 0  # how many empty columns at the left are taken off

    def at(self, line: Line, column: int | None = None) -> str:
        """A place as messages name it: `plates.csv:4` or `plates.xlsx:Deck!C4`."""
        if self.name is None:
            return f"{self.file}:{line.number}"
        return f"{self.file}:{self.name}!{'' if column is None else _letters(self.margin + column)}{line.number}"

    def number(self, cell: Cell) -> float:
        """The number in a cell. Raises ValueError with what is wrong. NaN and infinity are left to the caller."""
        if isinstance(cell, float):
            return cell
        text = cell.replace("−", "-")
        if _SPACED_THOUSANDS.fullmatch(text):
            text = re.sub("[ ']", "", text)
        if text.lower().lstrip("+-") in ("nan", "inf", "infinity"):
            return float(text)
        if not _NUMBER.fullmatch(text):
            hint = " Write it without thousands separators." if re.fullmatch(r"[+-]?\d+([.,]\d+){2,}", text) else ""
            raise ValueError(f'"{cell}" is not a number.{hint}' if cell else "is empty, and needs a number.")
        if _COULD_BE_THOUSANDS.fullmatch(text) and not self._is_decimal_mark(text[-4]):
            raise ValueError(
                f'"{cell}" may have a decimal mark or a thousands separator. Write {text[:-4]}{text[-3:]} or {text}0.'
            )
        return float(re.sub("[dD]", "e", text.replace(",", ".")))

    def is_number(self, cell: Cell) -> bool:
        """Whether a cell is meant as a number, even if it is an ambiguous one."""
        return isinstance(cell, float) or bool(_NUMBER.fullmatch(cell.replace("−", "-")))

    def require_units(self, line: Line, column: int, *allowed: str) -> None:
        """Refuses a heading of a matrix that names another unit of length."""
        heading = str(line.cell(column))
        for unit in re.findall(r"(?<![a-z])(?:ft|feet|inch|inches|cm|mm)(?![a-z])", heading.casefold()):
            if unit not in allowed:
                message = f'"{heading}" names {unit}. A matrix must be in {" or ".join(allowed)}.'
                raise InputError(f"{self.at(line, column)}: {message}")

    def _is_decimal_mark(self, mark: str) -> bool:
        if mark == ".":
            return "." in self._sure_marks or not ("," in self._sure_marks or self.delimiter == ";")
        return "." not in self._sure_marks and ("," in self._sure_marks or self.delimiter == ";")

    @cached_property
    def _sure_marks(self) -> set[str]:
        """The marks in those numbers that can be read in one way only."""
        texts = {cell for line in self.lines for cell in line.cells if isinstance(cell, str)}
        sure = "".join(text for text in texts if _NUMBER.fullmatch(text) and not _COULD_BE_THOUSANDS.fullmatch(text))
        return {mark for mark in ".," if mark in sure}


def read_sheets(path: Path, most_rows: int = MAX_ROWS) -> list[Sheet]:
    """The sheets that are not empty: one for a text file. The kind of file is told by its content."""
    data = read_bytes(path, MAX_BYTES, "table")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: is an old or password-protected Excel file. Save it as xlsx or CSV.")
    if data.startswith(b"PK\x03\x04"):
        found = worksheets(data, path, MAX_ROWS)
        sheets = [Sheet(str(path), name, _lines(enumerate(rows, 1), path, most_rows)) for name, rows in found]
    else:
        sheets = [_text_sheet(text_lines(decode(data, path), path), path, most_rows)]
    if not any(sheet.lines for sheet in sheets):
        raise InputError(f"{path}:1: is empty.")
    return [_without_margin(sheet) for sheet in sheets if sheet.lines]


def _without_margin(sheet: Sheet) -> Sheet:
    if any(line.cells[0] != "" for line in sheet.lines):
        return sheet
    margin = min(next(at for at, cell in enumerate(line.cells) if cell != "") for line in sheet.lines)
    return replace(sheet, lines=tuple(Line(line.number, line.cells[margin:]) for line in sheet.lines), margin=margin)


def text_lines(text: str, path: Path) -> list[str]:
    """Whatever the line ends. A file that went through two conversions has CR CR LF."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    if text.count("\n") > MAX_ROWS:
        raise InputError(f"{path}: has more than {MAX_ROWS:,} rows.")
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > _MAX_LINE:
        raise InputError(f"{path}:{lines.index(longest) + 1}: is longer than {_MAX_LINE:,} letters.")
    return lines


def _text_sheet(texts: Sequence[str], path: Path, most_rows: int) -> Sheet:
    delimiter = _delimiter(texts[:_SNIFFED_LINES])
    ended = ((text.rstrip(" ") if delimiter == " " else text) + "\n" for text in texts)
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True)

    def rows() -> Iterable[tuple[int, list[str]]]:
        start = 1
        try:
            for cells in reader:
                if reader.line_num > start and any(delimiter in cell.partition("\n")[2] for cell in cells):
                    raise csv.Error("a quotation mark is not closed")
                yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            raise InputError(f"{path}:{start}: cannot be read as a table: {error}.") from None

    return Sheet(str(path), None, _lines(rows(), path, most_rows), delimiter)


def _delimiter(texts: Sequence[str]) -> str:
    """The first of tab, semicolon, bar and comma that most lines have. A comma may also be a decimal mark."""
    lines = [re.sub(r'"[^"]*"', "q", line) for line in texts]
    lines = [line for line in lines if line.strip() and not line.lstrip().startswith("#")]
    counts = Counter(mark for line in lines for mark in "\t;|," if mark in (line.strip() if mark == "\t" else line))
    likeliest = max("\t;|", key=lambda mark: counts[mark])
    if counts[likeliest] >= max(counts[","] / 2, 1) and (counts[likeliest] > 1 or counts[","] <= 1):
        return likeliest
    is_spaced = sum(map(_has_spaced_numbers, lines)) > len(lines) / 2
    return "," if (counts[","] and not is_spaced) or len(lines) < 2 else " "


def _has_spaced_numbers(line: str) -> bool:
    """Whether spaces divide a line's numbers, so that its commas are decimal marks."""
    numbers = [word for word in line.split() if _NUMBER.fullmatch(word) and word.strip(",") == word]
    return len(numbers) > 2 and not any(_SPACED_THOUSANDS.fullmatch(cell.strip()) for cell in line.split(","))


def _lines(rows: Iterable[tuple[int, Sequence[object]]], path: Path, most: int) -> tuple[Line, ...]:
    lines = []
    for number, raw in rows:
        cells = [_cell(line) for line in raw]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise InputError(f"{path}:{number}: has more than {MAX_COLUMNS:,} columns.")
        if cells:
            lines.append(Line(number, tuple(cells)))
        if len(lines) > most:
            raise InputError(f"{path}: has more than {most:,} rows, which no such table has.")
    return tuple(lines)


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) if abs(value) < 1e300 else math.inf
    text = "" if value is None else str(value)
    if text.isascii():
        return text.strip()
    text = " ".join(unicodedata.normalize("NFC", text).replace("\u200b", "").split())
    return narrow if _NUMBER.fullmatch(narrow := text.translate(_FULL_WIDTH)) else text


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
