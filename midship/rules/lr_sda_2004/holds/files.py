"""What results.json, model.vtu and cross-check.inp hold of a hold model."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from midship.analysis.deck import Deck
from midship.analysis.stresses import von_mises
from midship.results.model_record import Fields, ModelRecord, Specifics
from midship.rules.lr_sda_2004.holds.contents import CargoFill
from midship.rules.lr_sda_2004.holds.model import CaseResult, ModelResult
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Group


def hold_record(result: ModelResult) -> ModelRecord[HoldCases]:
    model, solved = result.model, result.cases[result.deck_case]
    deck = Deck(
        f"{solved.case.label}, local loads", model.mesh.model, model.supports.fixed, solved.forces, 0 * solved.forces
    )
    return ModelRecord(
        name=model.name,
        folder=model.folder,
        mesh=model.mesh,
        offset=model.layouts[0].offset,
        deck=deck,
        cross_check=result.cross_check,
        specifics=HoldCases(result),
    )


@dataclass(frozen=True, eq=False)
class HoldCases(Specifics):
    result: ModelResult

    def fields(self, mesh: HoldMesh) -> Fields:
        result, shells = self.result, mesh.model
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
        return Fields(points, cells | labels)

    def summary(self) -> dict[str, Any]:
        result, model = self.result, self.result.model
        arrangements = [
            [_case(case_result) for case_result in same]
            for _, same in groupby(result.cases, lambda case_result: case_result.case.name)
        ]
        return {
            "hold": model.hold,
            "triangles": int(model.mesh.is_triangle.sum()),
            "half_breadth": model.mesh.half_breadth,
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
