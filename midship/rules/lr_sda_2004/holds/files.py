"""What results.json, model.vtu and cross-check.inp hold of a hold model."""

from __future__ import annotations

import math
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from midship.analysis.stresses import von_mises
from midship.output import DECK, VTU
from midship.rules.lr_sda_2004.holds.contents import CargoFill
from midship.rules.lr_sda_2004.holds.model import CaseResult, ModelResult
from midship.solvers.deck import write_deck
from midship.solvers.vtu import write_vtu
from midship.structure.parts import Group


def write_model(result: ModelResult, ship_name: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    model, mesh = result.model, result.model.mesh
    shells = mesh.model
    solved = result.cases[result.deck_case]
    title = f"{solved.case.label}, local loads, {model.name}, {ship_name}"
    write_deck(folder / DECK, shells, model.supports.fixed, solved.forces, 0 * solved.forces, title)

    groups, rods = list(Group), len(shells.rods)
    rod_axes = np.diff(shells.nodes[shells.rods], axis=1)[:, 0]
    points = {"displacement, hogging 1 GN·m": result.unit_bending * 1e6}
    cells = {
        "utilisation": result.checks.envelope,
        **{f"{kind} utilisation": field.max(axis=0) for kind, field in result.checks.utilisation.items()},
        "thickness": np.pad(mesh.of_property(lambda shell_property: shell_property.part.thickness), (0, rods)),
        "yield stress": mesh.of_part(lambda part: part.yield_stress),
        "stress axis": np.vstack([mesh.axes[:, 0], rod_axes / np.linalg.norm(rod_axes, axis=1, keepdims=True)]),
        "stress, hogging 1 GN·m": result.stresses.membrane[-1] * 1e6,
    }
    for index, case_result in enumerate(result.cases):
        points[f"displacement, {case_result.case.label}"] = case_result.displacements
        cells[f"stress, {case_result.case.label}"] = result.stresses.local(index)
        cells[f"combined von Mises, {case_result.case.label}"] = von_mises(result.stresses.combined(index))
        for kind, field in result.checks.utilisation.items():
            cells[f"{kind} utilisation, {case_result.case.label}"] = field[index]
    labels = {
        "group": mesh.of_part(lambda part: groups.index(part.group)).astype(np.int32),
        "set apart": result.checks.beside_supports,
    }
    write_vtu(
        folder / VTU,
        mesh.model_at(model.layouts[0].offset),
        {name: values.astype(np.float32) for name, values in points.items()},
        {name: values.astype(np.float32) for name, values in cells.items()} | labels,
    )


def model_summary(result: ModelResult) -> dict[str, Any]:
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
