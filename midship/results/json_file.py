"""results.json, which users' scripts read. docs/reference/results.md describes it."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from midship._version import __version__
from midship.results.assessment import Assessment
from midship.results.check import Check

FORMAT = 1


def write_results(assessment: Assessment, path: Path) -> None:
    path.write_text(
        json.dumps(summary(assessment), indent=1, ensure_ascii=False, allow_nan=False) + "\n", encoding="utf-8"
    )


def summary(assessment: Assessment) -> dict[str, Any]:
    ship = assessment.design.ship
    found = {
        "format": FORMAT,
        "midship": __version__,
        "verdict": assessment.verdict,
        "steel_t_per_m": assessment.steel_per_metre,
        "solver": assessment.solver,
        "ship": {
            "name": ship.name,
            "notation": ship.notation,
            "length_m": ship.particulars.length,
            "breadth_m": ship.particulars.breadth,
            "depth_m": ship.particulars.depth,
            "scantling_draught_m": ship.draughts.scantling,
        },
        "models": [],
        "checks": [_check(check) for check in assessment.checks],
        "not_run": [omission._asdict() for omission in assessment.not_run],
    }
    for part in assessment.parts:
        found = _merged(found, {part.key: part.summary()})
    return found


def _merged(first: Any, second: Any) -> Any:
    if not (isinstance(first, dict) and isinstance(second, dict)):
        return second
    return first | {key: _merged(first.get(key), value) for key, value in second.items()}


def _check(check: Check) -> dict[str, Any]:
    return {
        "kind": check.kind,
        "member": check.member,
        "group": check.group,
        "model": check.model,
        "case": check.case,
        "arrangement": check.arrangement,
        "clause": check.clause,
        "quantity": check.quantity,
        "value": check.value,
        "limit": check.limit,
        "unit": check.unit,
        "utilisation": check.utilisation,
        "location_m": [round(coordinate, 3) for coordinate in check.location_m],
        "element": check.element,
        "basis": check.basis,
        "assumed": list(check.assumed),
        "confirmed": check.confirmed,
        "unconfirmed": list(check.unconfirmed),
        "inputs": {
            step.name: float(f"{step.value:.6g}") if math.isfinite(step.value) else None for step in check.inputs
        },
    }
