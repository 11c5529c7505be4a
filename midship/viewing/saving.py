"""Writes a mesh or an assessment as one .npz file, which `midship.viewing.saved` reads."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from midship._version import __version__
from midship.arrays import Floats, Ints
from midship.premises import Premise, weakest_basis
from midship.results.assessment import Assessment
from midship.results.check import Check, CheckTable
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord, SubModel
from midship.results.part import PartResult
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.model_checks import ModelChecks
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.structure.layout import Layout
from midship.structure.mesh import HoldMesh
from midship.structure.quality import Finding
from midship.viewing.outline import outline_of
from midship.viewing.plots import plots_of
from midship.viewing.saved import FORMAT
from midship.viewing.saved_model import NO_CRITERION, PER_UNIT

# What is written as JSON, and the arrays that go with it.
_Packed = tuple[dict[str, Any], dict[str, np.ndarray]]
Meshed = tuple[Layout, HoldMesh, Sequence[Finding]]


def save_meshes(meshes: Iterable[Meshed], fingerprint: str, path: Path) -> None:
    models = [_geometry(f"hold {layout.middle}", layout.offset, mesh, findings) for layout, mesh, findings in meshes]
    _write(path, {"fingerprint": fingerprint}, {"models": models}, {})


def save_assessment(
    assessment: Assessment, fingerprint: str, files: Mapping[str, bytes], path: Path, warnings: Iterable[str] = ()
) -> None:
    """`files`, such as the report, are kept as they are."""
    standings = {premise: premise.standing for premise in assessment.premises}
    about = {
        "fingerprint": fingerprint,
        "ship": assessment.design.ship.name,
        "verdict": assessment.verdict,
        "checks": [_check(check) for check in assessment.checks],
        "not_run": [(omission.kind, omission.reason) for omission in assessment.not_run],
        "unconfirmed": {premise: premise.text for premise in assessment.premises},
        "standings": standings,
        "warnings": list(dict.fromkeys(warnings)),
        "ran": assessment.ran,
        "plots": list(plots_of(assessment)),
    }
    lists = {
        "models": [_results(result, standings) for result in hold_models(assessment)],
        "local": [
            _local(part, record) for part in assessment.parts for record in part.model_records() if record.is_sub_model
        ],
        "fatigue": [_details(part, table) for part in assessment.parts for table in part.detail_tables()],
    }
    arrays = {f"outline/{name}": lines for name, lines in outline_of(assessment.design)._asdict().items()}
    _write(path, about, lists, arrays | {f"file/{name}": _blob(content) for name, content in files.items()})


def _write(path: Path, about: dict[str, Any], lists: Mapping[str, list[_Packed]], arrays: dict[str, Any]) -> None:
    stamp = {"format": FORMAT, "midship": __version__, "made": f"{datetime.now():%Y-%m-%d %H:%M}"}
    text = json.dumps(stamp | about | {key: [described for described, _ in entries] for key, entries in lists.items()})
    for key, packed in lists.items():
        for index, (_, own) in enumerate(packed):
            folder = f"{index}" if key == "models" else f"{key}/{index}"
            arrays |= {f"{folder}/{name}": values for name, values in own.items()}
    with path.open("wb") as file:
        np.savez_compressed(file, about=_blob(text.encode()), **arrays)


def _blob(content: bytes) -> np.ndarray:
    return np.frombuffer(content, np.uint8)


def _check(check: Check) -> dict[str, Any]:
    return asdict(check) | {"basis": check.basis, "utilisation": float(check.utilisation), "passes": bool(check.passes)}


def _geometry(name: str, aft_end: float, mesh: HoldMesh, findings: Sequence[Finding]) -> _Packed:
    described = {
        "name": name,
        "half_breadth": mesh.half_breadth,
        "parts": [
            (part.member, part.group.value, part.thickness, part.yield_stress, part.unconfirmed) for part in mesh.parts
        ],
        "findings": [(finding.what, finding.fatal, finding.elements.tolist()) for finding in findings],
    }
    offset = np.array([aft_end, 0, 0])
    arrays = {
        "nodes": (mesh.nodes + offset).astype(np.float32),
        "centres": (mesh.centres + offset).astype(np.float32),
        "shells": mesh.model.shells.astype(np.int32),
        "rods": mesh.model.rods.astype(np.int32),
        "part": mesh.part.astype(np.int32),
    }
    return described, arrays


def _local(part: PartResult, record: ModelRecord[SubModel]) -> _Packed:
    described, arrays = _geometry(record.name, 0, record.mesh, ())
    own = [check for check in part.checks if check.model == record.name or check.location_m == record.specifics.place]
    described["of_hot_spot"] = record.specifics.of_hot_spot
    described["check_places"] = [(check.kind, check.location_m) for check in own]
    # A record holds the damage, which an alternative knuckle must keep below the standard one's.
    limit = min((check.limit for check in own if not check.unit), default=1.0)
    described |= {
        "place": record.specifics.place,
        "element_size": record.specifics.element_size,
        "stress_name": record.specifics.stress_name,
    }
    rods = 0, len(record.mesh.model.rods)
    utilisation = np.pad(np.nan_to_num(record.specifics.utilisation / limit, nan=-1), rods, constant_values=-1)
    arrays["local/utilisation"] = _thousandths(utilisation[None])
    arrays["worst_stress"] = np.pad(record.specifics.stress, rods, constant_values=np.nan).astype(np.float32)
    return described, arrays


def _details(part: PartResult, table: DetailTable) -> _Packed:
    plain = ("title", "kind", "on_deck", "design_life", "in_verdict", "conditions")
    described, names = {name: getattr(table, name) for name in plain}, [step.name for step in table.steps]
    described["steps"] = [
        (step.heading, step.name, names.index(step.part_of) if step.part_of else None) for step in table.steps
    ]
    described["unconfirmed"] = list(dict.fromkeys(name for check in part.checks for name in check.unconfirmed))
    described["basis"] = weakest_basis(part.premises())
    described["mirrored"] = part.design.ship.symmetrical and bool(table.points[:, 1].min() > -1)
    arrays = {"points": table.points, "damages": table.damages, "damage": table.damages.sum(axis=1)}
    arrays["limits"] = np.broadcast_to(table.limits, len(table.points))
    described["can_be_picked"] = table.connections is not None
    if table.connections is not None:
        arrays["connections"] = table.connections.astype(np.int8)
    arrays["values"] = np.array([np.broadcast_to(step.values, table.damages.shape).T for step in table.steps], "f4")
    for name in ("members", "places"):
        words, arrays[name] = np.unique(getattr(table, name), return_inverse=True)
        described[name] = words.tolist()
    return described, arrays


def _results(result: ModelResult, standings: Mapping[Premise, str]) -> _Packed:
    model, checks = result.model, result.checks
    described, arrays = _geometry(model.name, model.layouts[0].offset, model.mesh, model.findings)
    described["standings"] = standings
    described["cases"] = [
        (case_result.case.name, case_result.case.arrangement, float(case_result.corrected_moment))
        for case_result in result.cases
    ]
    displacements = np.array([*(case_result.displacements for case_result in result.cases), result.unit_bending])
    arrays |= _scaled("stress", result.stresses.membrane) | _scaled("displacement", displacements)
    arrays["beside_supports"] = checks.beside_supports
    described["kinds"], described["tables"] = list(dict.fromkeys(table.kind for table in checks.tables)), []
    for kind in described["kinds"]:
        tables = [table for table in checks.tables if table.kind == kind]
        utilisation, table_of, column_of = _governing(tables, len(checks.cases), len(model.mesh.part))
        place, apart = np.zeros(len(table_of), np.int32), np.zeros(len(table_of), bool)
        first = len(described["tables"])
        for number, table in enumerate(tables):
            governed = np.flatnonzero(table_of == number)
            columns, place[governed] = np.unique(column_of[governed], return_inverse=True)
            apart[governed] = checks.beside_supports[table.elements[column_of[governed]]]
            of_table, places = _places(checks, table, columns)
            described["tables"].append(of_table)
            arrays |= {f"table/{first + number}/{name}": values for name, values in places.items()}
        arrays[f"{kind}/utilisation"] = _thousandths(utilisation)
        arrays[f"{kind}/table"] = np.where(table_of < 0, -1, first + table_of).astype(np.int16)
        arrays[f"{kind}/place"], arrays[f"{kind}/set_apart"] = place, apart
    return described, arrays


def _scaled(name: str, values: Floats) -> dict[str, np.ndarray]:
    """Each row in 16 bits, as shares of its own peak. For pictures only: no check is read from these."""
    step = np.maximum(np.abs(values).max(axis=(1, 2)), 1e-300) / np.iinfo(np.int16).max
    return {name: np.rint(values / step[:, None, None]).astype(np.int16), f"{name}_step": step}


def _thousandths(utilisation: Floats) -> np.ndarray:
    """No failure is rounded down to 1. A value that is not a number counts as the highest."""
    highest = NO_CRITERION - 1
    steps = np.rint(np.nan_to_num(utilisation, nan=highest).clip(-1, highest) * PER_UNIT)
    steps = steps.clip(np.where(utilisation > 1, PER_UNIT + 1, 0), highest)
    return np.where(utilisation < 0, NO_CRITERION, steps).astype(np.uint16)


def _governing(tables: Sequence[CheckTable], cases: int, elements: int) -> tuple[Floats, Ints, Ints]:
    """The utilisation (cases, elements), and the table and column that govern each element; -1 where there is none."""
    utilisation = np.full((cases, elements), -1.0)
    worst, table_of, column_of = np.full(elements, -1.0), np.full(elements, -1), np.full(elements, -1)
    for number, table in enumerate(tables):
        found, where = table.utilisation[:, table.place_of_covered], np.ix_(table.cases, table.covered)
        utilisation[where] = np.maximum(utilisation[where], found)
        greatest = np.nan_to_num(found.max(axis=0), nan=np.inf)
        higher = greatest > worst[table.covered]
        governed = table.covered[higher]
        worst[governed], table_of[governed] = greatest[higher], number
        column_of[governed] = table.place_of_covered[higher]
    return utilisation, table_of, column_of


def _places(checks: ModelChecks, table: CheckTable, columns: Ints) -> _Packed:
    """All that is needed to work out some places of a table, each in its worst case."""
    rows = table.utilisation[:, columns].argmax(axis=0)
    described = {
        "kind": table.kind,
        "clause": table.clause,
        "quantity": table.quantity,
        "steps": [(step.name, step.unit, step.clause) for step in table.steps],
        "flags": list(table.unconfirmed),
        "unconfirmed_by_case": [case.unconfirmed_in(table.combined) for case in checks.cases],
    }
    arrays = {
        "element": table.elements[columns].astype(np.int32),
        "case": table.cases[rows].astype(np.int16),
        "value": table.pick(table.value, rows, columns),
        "limit": table.pick(table.limit, rows, columns),
        "steps": np.array([table.pick(step.values, rows, columns) for step in table.steps], np.float32),
        "flags": np.array([table.pick(flag, rows, columns) for flag in table.unconfirmed.values()], bool),
    }
    return described, arrays
