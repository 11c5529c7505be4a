"""checks.csv: the checks of results.json, one to a row, for a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from midship.results.check import Check
from midship.tables import as_text, write_csv

COLUMNS = (
    *("kind", "member", "case", "clause", "value", "limit", "utilisation", "x_m", "y_m", "z_m", "confirmed"),
    *("result", "quantity", "unit", "group", "model", "arrangement", "element", "unconfirmed", "basis", "assumed"),
)


def write_checks(checks: Iterable[Check], path: Path) -> None:
    write_csv(path, COLUMNS, map(_row, checks))


def _row(check: Check) -> list[object]:
    return [
        check.kind,
        as_text(check.member),
        as_text(check.case),
        check.clause,
        *(f"{number:.6g}" for number in (check.value, check.limit, check.utilisation)),
        *(f"{number:.3f}" for number in check.location_m),
        str(check.confirmed).lower(),
        "pass" if check.passes else "fail",
        check.quantity,
        check.unit,
        check.group,
        check.model,
        as_text(check.arrangement),
        check.element,
        "; ".join(check.unconfirmed),
        check.basis,
        "; ".join(check.assumed),
    ]
