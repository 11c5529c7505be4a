"""The files of one finite element model: model.vtu and cross-check.inp."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from midship.assessment.results import ModelResult
from midship.checks.stresses import von_mises
from midship.output import DECK, VTU
from midship.rules.members import Group
from midship.solvers.deck import write_deck
from midship.solvers.vtu import write_vtu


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
        "thickness": np.pad(mesh.of_skin(lambda skin: skin.part.thickness), (0, rods)),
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
