"""results.json, which users' scripts read. docs/commands.md describes it."""

from __future__ import annotations

import json
import math
from itertools import groupby
from pathlib import Path
from typing import Any

from midship._version import __version__
from midship.assessment.results import Assessment, CaseResult, ModelResult
from midship.checks.check import Check
from midship.loads.contents import CargoFill

FORMAT = 1


def write_results(assessment: Assessment, path: Path) -> None:
    path.write_text(
        json.dumps(summary(assessment), indent=1, ensure_ascii=False, allow_nan=False) + "\n", encoding="utf-8"
    )


def summary(assessment: Assessment) -> dict[str, Any]:
    ship = assessment.design.ship
    return {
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
        "models": [_model(result) for result in assessment.models],
        "checks": [_check(check) for check in assessment.checks],
        "not_run": [omission._asdict() for omission in assessment.not_run],
    } | {part.key: part.summary() for part in assessment.parts}


def _model(result: ModelResult) -> dict[str, Any]:
    model, mesh = result.model, result.model.mesh
    arrangements = [
        [_case(case_result) for case_result in same]
        for _, same in groupby(result.cases, lambda case_result: case_result.case.name)
    ]
    return {
        "name": model.name,
        "hold": model.hold,
        "folder": model.folder,
        "elements": len(mesh.model.shells),
        "triangles": int(mesh.is_triangle.sum()),
        "rods": len(mesh.model.rods),
        "length_m": mesh.length,
        "aft_end_m": model.layouts[0].offset,
        "half_breadth": mesh.half_breadth,
        "cross_check": result.cross_check and result.cross_check._asdict(),
        "cases": [first | {"other_arrangements": others} for first, *others in arrangements],
    }


def _case(result: CaseResult) -> dict[str, Any]:
    case, loads = result.case, result.loads
    return {
        "name": case.name,
        "arrangement": case.arrangement,
        "draught_m": case.draught,
        "wave": case.wave,
        "moment_knm": case.moment,
        "corrected_moment_knm": result.corrected_moment,
        "cargo_t": math.fsum(resultant.fill.modelled_mass for resultant in loads.cargo),
        "cargo_kn": math.fsum(resultant.applied for resultant in loads.cargo),
        "liquid_t": math.fsum(
            resultant.fill.modelled_mass for resultant in loads.contents if not isinstance(resultant.fill, CargoFill)
        ),
        "liquid_kn": math.fsum(
            resultant.applied for resultant in loads.contents if not isinstance(resultant.fill, CargoFill)
        ),
        "sea_kn": loads.sea,
        "equilibrium_error": result.equilibrium_error,
    }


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
        "confirmed": check.confirmed,
        "unconfirmed": list(check.unconfirmed),
        "inputs": {
            step.name: float(f"{step.value:.6g}") if math.isfinite(step.value) else None for step in check.inputs
        },
    }
