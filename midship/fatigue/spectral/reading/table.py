"""Transfer functions as a table, with a row for each component, heading and frequency."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import get_args

import numpy as np

from midship.errors import InputError
from midship.fatigue.spectral.reading.curves import FREQUENCIES, LARGEST_AMPLITUDE, Curves, Symmetry, gather, warn
from midship.tables import Column, Row, Table, read_table

_RATES = {"Hz": 2 * math.pi, "r/s": 1.0, "rad/sec": 1.0, "rad s-1": 1.0}
_PHASES = (-3600.0, 3600.0)
_LONGEST_WAVES = 0.3  # rad/s
_NAME_THE_UNIT = 'Head the column "frequency (Hz)" or "frequency (rad/s)".'


def read_responses(path: Path, units: Mapping[str, float]) -> list[Curves]:
    """`units` are those that the header of the amplitudes may name. Their values are left as written."""
    as_written = dict.fromkeys(units, 1.0)
    table = read_table(
        path,
        (
            Column("component", parse=str),
            Column("heading", "degrees", limits=(-360, 720), aliases=("wave heading",)),
            Column(
                "frequency",
                "rad/s",
                False,
                (-1, FREQUENCIES[1]),
                aliases=("omega", "wave frequency", "freq"),
                units=_RATES,
                nan=True,
            ),
            Column("period", "s", False, (0.1, 1e4), aliases=("wave period",)),
            Column("amplitude", next(iter(units)), limits=(0, LARGEST_AMPLITUDE), units=as_written, nan=True),
            Column("phase", "degrees", False, _PHASES, aliases=("phase lead", "phase angle"), nan=True),
            Column("phase lag", "degrees", False, _PHASES, aliases=("lag",), nan=True),
            Column("symmetry", required=False, choices=get_args(Symmetry)),
        ),
    )
    for one, other in (("frequency", "period"), ("phase", "phase lag")):
        if one not in table.units and other not in table.units:
            raise InputError(f'{table.place}: has no column "{one}" or "{other}".')
    by_name = defaultdict(list)
    for row in table.rows:
        by_name[row["component"]].append(row)
    found = [_curves(name, rows, table) for name, rows in by_name.items()]
    below = [_is_below_the_waves(curves) for curves in found if curves.values.any()]
    if table.units.get("frequency") == "" and "period" not in table.units and below and all(below):
        message = f"responds only below {_LONGEST_WAVES:g} rad/s, so its frequencies look like Hz. {_NAME_THE_UNIT}"
        raise InputError(found[0].problem(message))
    for column in (heading for heading in ("phase", "phase lag") if table.units.get(heading) == ""):
        _check_phases(table, column)
    return found


def _curves(name: str, rows: list[Row], table: Table) -> Curves:
    points = np.array([(row["heading"], _frequency(row), row["amplitude"], _phase(row)) for row in rows])
    headings, frequencies, amplitudes, phases = points.T
    unknown, limit = np.isnan(amplitudes + phases + frequencies), frequencies <= 0
    if (stray := unknown & ~limit & np.isin(frequencies, frequencies[~unknown])).any():
        message = "is NaN, though other headings have values at this frequency. Mend the row or take it out."
        raise InputError(rows[stray.argmax()].problem(message))
    if (unknown | (frequencies < 0)).any():
        left_out = unknown | (frequencies < 0)
        warn(
            rows[left_out.argmax()].problem(f'"{name}" is NaN or has no frequency in {left_out.sum()} rows, left out.')
        )
    kept = ~unknown & (frequencies >= 0)
    values = amplitudes[kept] * np.exp(1j * np.radians(phases[kept]))
    curves = gather(name, rows[0].place, headings[kept], frequencies[kept], values, frequencies[unknown])
    if table.units.get("frequency") == "" and "period" not in table.units:
        _check_unit(curves)
    if kept.sum() < curves.values.size:
        warn(curves.problem("does not have the same frequencies at every heading. The gaps are interpolated."))
    if len(symmetries := {row["symmetry"] for row in rows} - {None}) > 1:
        raise InputError(curves.problem(f"is said to be both {' and '.join(sorted(symmetries))}."))
    return replace(curves, unit=table.units["amplitude"].strip("-"), symmetry=next(iter(symmetries), None))


def _frequency(row: Row) -> float:
    if row["frequency"] is None and row["period"] is None:
        raise InputError(row.problem("needs a frequency or a period."))
    if row["period"] is None:
        return float(row["frequency"])
    frequency = 2 * math.pi / row["period"]
    if row["frequency"] is not None and not math.isclose(row["frequency"], frequency, rel_tol=0.03):
        message = f"a period of {row['period']:g} s is {frequency:.4g} rad/s, and not {row['frequency']:.4g}."
        raise InputError(row.problem(f'{message} If the frequencies are in Hz, write "frequency (Hz)".'))
    return float(row["frequency"] or frequency)


def _phase(row: Row) -> float:
    """As a lead. An amplitude of nil needs none."""
    if row["amplitude"] == 0:
        return 0.0
    if row["phase"] is not None and row["phase lag"] is not None:
        raise InputError(row.problem("has both a phase and a phase lag."))
    if row["phase"] is None and row["phase lag"] is None and not math.isnan(row["amplitude"]):
        raise InputError(row.problem("needs a phase."))
    return float(row["phase"] or -(row["phase lag"] or 0.0))


def _check_phases(table: Table, column: str) -> None:
    """Where no unit is written. Radians that go round the circle end just short of π or 2π."""
    greatest = np.nan_to_num(np.abs([row[column] or 0.0 for row in table.rows])).max()
    remedy = f'write "{column} (rad)", or else "{column} (deg)".'
    if 3.05 < greatest <= 3.142 or 6.1 < greatest <= 6.284:
        raise InputError(f"{table.place}: the greatest phase is {greatest:.3f}. If they are in radians, {remedy}")
    if 1 < greatest <= 6.3:
        warn(f"{table.place}: no phase is over 6.3°. If they are in radians, {remedy}")


def _is_below_the_waves(curves: Curves) -> bool:
    squares = (np.abs(curves.values) ** 2).sum(axis=0) * np.gradient(curves.frequencies)
    return bool(squares[curves.frequencies > _LONGEST_WAVES].sum() < 0.05 * squares.sum())


def _check_unit(curves: Curves) -> None:
    """Where no unit is written, and rad/s would put the whole table beside the waves of the sea."""
    low, high = curves.frequencies[[0, -1]]
    span = f"has frequencies from {low:g} to {high:g}, which look like"
    if low < 0.1 and high <= 0.65:
        raise InputError(curves.problem(f"{span} Hz. {_NAME_THE_UNIT}"))
    if low >= 1 and high > 8:
        raise InputError(curves.problem(f'{span} periods. Head the column "period (s)" or "frequency (rad/s)".'))
