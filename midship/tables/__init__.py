"""The one reader for users' tables, as text or xlsx, and the writer of Midship's own."""

from midship.tables.columns import Column, Row, Table, has_header, read_table, table_of
from midship.tables.sheets import Sheet, read_sheets
from midship.tables.writing import as_text, write_csv

__all__ = [
    "Column",
    "Row",
    "Sheet",
    "Table",
    "as_text",
    "has_header",
    "read_sheets",
    "read_table",
    "table_of",
    "write_csv",
]
