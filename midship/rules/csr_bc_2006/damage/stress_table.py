"""Fatigue damage from a user's table of hot spot stresses, which has a row for each detail and condition."""

from __future__ import annotations

import logging
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from midship.errors import InputError
from midship.premises import Premise
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import DamageChain, Details, damage_chain, damage_premises
from midship.ship.fatigue.damage import DamageConstants
from midship.ship.scantlings import THICKNESS
from midship.ship.steel import YIELD_STRESS
from midship.tables import Column, Row, read_table

_MOST_PROBLEMS = 20
_OF_THE_DETAIL = ("joint", "member", "yield", "thickness", "space", "ground", "profile")
_COLUMNS = (
    Column("detail", parse=str),
    Column("condition", choices=factors.CONDITIONS, aliases=("loading condition",)),
    Column("range", "MPa", limits=(0, 5000), aliases=("stress range",)),
    Column("mean", "MPa", limits=(-5000, 5000), aliases=("mean stress",)),
    Column("joint", choices=tuple(factors.NOTCH)),
    Column("member", choices=("primary", "stiffener")),
    Column("yield", "MPa", limits=(0.8 * min(YIELD_STRESS.values()), 1000), aliases=("yield stress",)),
    Column("thickness", "mm", limits=(THICKNESS[0] / 2, 1.5 * THICKNESS[1]), aliases=("net thickness",)),
    Column("space", choices=tuple(factors.COATING)),
    Column("ground", required=False, choices=("yes", "no")),
    Column("profile", required=False, choices=("flanged", "flat bar", "bulb")),
)


@dataclass(frozen=True, eq=False)
class StressTableResult:
    names: tuple[str, ...]
    chain: DamageChain

    @property
    def unconfirmed(self) -> list[Premise]:
        return list(dict.fromkeys(name for at in range(len(self.names)) for name in damage_premises(self.chain, at)))

    def summary(self) -> dict[str, Any]:
        chain, ranges = self.chain, self.chain.stress_range
        details = [
            {
                "detail": name,
                "damage": float(chain.damage[at]),
                "life_years": life if math.isfinite(life) else None,
                "passes": bool(chain.damage[at] <= 1),
                "condition_1": chain.conditions[chain.first[at]],
                "conditions": [
                    {
                        "condition": condition,
                        "time_fraction": float(chain.fractions[index]),
                        "range_mpa": float(ranges[at, index]),
                        "local_mean_mpa": float(chain.local_mean[at, index]),
                        "mean_factor": float(chain.mean_factor[at, index]),
                        "corrected_range_mpa": float(chain.corrected_range[at, index]),
                        "damage": float(chain.damages[at, index]),
                    }
                    for index, condition in enumerate(chain.conditions)
                ],
            }
            for at, (name, life) in enumerate(zip(self.names, chain.life.tolist(), strict=True))
        ]
        return {"details": details, "unconfirmed": self.unconfirmed}


def assess_stress_table(path: Path, length: float, notation: str, constants: DamageConstants) -> StressTableResult:
    """The damage of a table's details. Each must be in the rule's scope and have every condition once."""
    if reason := factors.out_of_scope(length):
        raise InputError(f"--length: {reason}")
    conditions = list(factors.time_fractions(length, notation))
    rows: dict[str, list[Row]] = {}
    for row in read_table(path, _COLUMNS).rows:
        rows.setdefault(row["detail"], []).append(row)
    if problems := [fault for detail_rows in rows.values() for fault in _faults(detail_rows, conditions, notation)]:
        raise InputError(problems[:_MOST_PROBLEMS])

    ordered = [sorted(detail_rows, key=lambda row: conditions.index(row["condition"])) for detail_rows in rows.values()]
    ranges, means = (
        np.array([[[row[name]] for row in detail_rows] for detail_rows in ordered]) for name in ("range", "mean")
    )
    for of_detail in ordered:
        if not any(row["range"] for row in of_detail):
            logging.getLogger(__name__).warning(
                of_detail[0].problem(f'detail "{of_detail[0]["detail"]}" has no stress range.')
            )
    chain = damage_chain(
        ranges,
        means,
        Details(*zip(*(_details(detail_rows[0]) for detail_rows in ordered), strict=True)),
        conditions=conditions,
        pairs=["as given"],
        length=length,
        notation=notation,
        constants=constants,
    )
    return StressTableResult(tuple(rows), chain)


def _details(row: Row) -> Details:
    return Details(
        notch=(factors.NOTCH_GROUND if row["ground"] == "yes" else factors.NOTCH)[row["joint"]],
        coating=factors.COATING[row["space"]],
        yield_stress=row["yield"],
        thickness=0.0 if row["profile"] in ("flat bar", "bulb") else row["thickness"],
        residual=row["member"] == "stiffener" and row["joint"] != "unwelded",
    )


def _faults(rows: Sequence[Row], conditions: Collection[str], notation: str) -> Iterator[str]:
    first, name = rows[0], f'detail "{rows[0]["detail"]}"'
    seen: dict[str, Row] = {}
    for row in rows:
        condition = row["condition"]
        if condition not in conditions:
            yield row.problem(f"{name}: {notation} has no {condition} condition. Remove the row or change --notation.")
        elif seen.setdefault(condition, row) is not row:
            yield row.problem(f"{name} has {condition} at {seen[condition].place} already. Give each condition once.")
        for column in (heading for heading in _OF_THE_DETAIL if row[heading] != first[heading]):
            here, there = (_shown(entry[column]) for entry in (row, first))
            yield row.problem(f"{name}: {column} is {here}, but {there} at {first.place}. All its rows must agree.")
    if missing := [condition for condition in conditions if condition not in seen]:
        yield first.problem(f"{name} has no row for {' or '.join(missing)}. {notation} needs {', '.join(conditions)}.")
    if reason := factors.out_of_scope(factors.LEAST_LENGTH, first["yield"]):
        yield first.problem(f"{name}: yield: {reason}")
    if first["ground"] == "yes" and (first["member"] == "stiffener" or first["joint"] == "unwelded"):
        yield first.problem(f"{name}: ground: only the welds of primary members get credit for grinding.")
    if first["profile"] and first["member"] != "stiffener":
        yield first.problem(f"{name}: profile: only a stiffener has one. Leave it empty.")


def _shown(value: object) -> str:
    return "empty" if value is None else f"{value:.10g}" if isinstance(value, float) else f'"{value}"'
