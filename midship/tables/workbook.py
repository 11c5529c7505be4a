"""The rows of an xlsx file, one at a time, so that a table that is too long is not read to its end."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from midship.errors import InputError

MAX_UNPACKED = 200_000_000
_LAST_ROW = 2**20  # that a spreadsheet has


def worksheets(data: bytes, path: Path, most_rows: int) -> list[tuple[str, Iterator[list[object]]]]:
    """The name and the rows of each visible sheet."""
    try:
        import openpyxl
    except ImportError:
        raise InputError(f'{path}: reading xlsx needs "pip install openpyxl". Or save the sheet as CSV.') from None
    with _refusing_damage(path), zipfile.ZipFile(io.BytesIO(data)) as packed:
        if sum(entry.file_size for entry in packed.infolist()) > MAX_UNPACKED:
            raise InputError(f"{path}: unpacks to more than {MAX_UNPACKED // 10**6} MB, which no table does.")
        if sum(packed.read(name).count(b"</row>") for name in packed.namelist() if "sheet" in name) > most_rows:
            raise InputError(f"{path}: has more than {most_rows:,} rows.")
        values, formulae = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only).worksheets
            for only in (True, False)
        )
        pairs = zip(values, formulae, strict=True)
        return [(both[0].title, _rows(both, path)) for both in pairs if both[0].sheet_state == "visible"]


def _rows(sheets: tuple[Any, Any], path: Path) -> Iterator[list[object]]:
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs state a wrong size, which would cut the table short
    rows = zip(*(sheet.iter_rows(values_only=True) for sheet in sheets), strict=True)
    for _ in range(_LAST_ROW + 1):
        with _refusing_damage(path):
            if (both := next(rows, None)) is None:
                return
            # A formula that was never calculated has no value, and must not pass for an empty cell.
            row = [formula if value is None else value for value, formula in zip(*both, strict=True)]
        yield row
    raise InputError(f"{path}: has more rows than a spreadsheet can hold. Save it again as xlsx.")


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of its zip and XML parsers through
        raise InputError(f"{path}: is not an xlsx workbook, or is damaged ({error}). Save it again as xlsx.") from None
