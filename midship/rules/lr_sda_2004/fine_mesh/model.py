"""One fine mesh model, from a node of a solved hold model to its checks (SDA 2.23 and Table 2.5.1(a))."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, diags

from midship.analysis.stresses import von_mises
from midship.analysis.sub_model import SubModelSolution, solve_sub_model
from midship.arrays import Bools, Floats, Ints
from midship.results.check import Check, CheckTable, StepTable
from midship.results.model_record import ModelRecord, SubModel, sub_model_record
from midship.rules.lr_sda_2004.holds.criteria import STRESS_TABLE, all_but
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.model_checks import ModelChecks
from midship.rules.lr_sda_2004.holds.pressures import Pressures
from midship.rules.lr_sda_2004.holds.yielding import COMPONENTS
from midship.structure.local.junctions import region_reach
from midship.structure.local.refine import longest_edges, refine
from midship.structure.local.region import LocalMesh, cut_out
from midship.structure.local.sizing import Uniform
from midship.structure.mesh import HoldMesh

KIND = "fine-mesh"
CASES = all_but("Bal.4")
SHARES = {"average": 1.0, "peak": 1.2}  # of the yield stress σo
_SAME_PLANE = np.cos(np.radians(15))


def element_size(thickness: float) -> float:
    """The largest element in mm for a primary member's thickness in mm (SDA 2.23)."""
    return min(15 * thickness, 200.0)


def averaging(mesh: HoldMesh, shells: Ints) -> csr_matrix:
    """The matrix that takes the mean by area of each shell and those round it (Table 2.5.1(b), note 4).

    Only shells of the same plate count: one that meets it at an angle may carry much less.
    """
    count = len(mesh.shell_property)
    corners = csr_matrix((np.ones(4 * count), (np.repeat(np.arange(count), 4), mesh.model.shells.ravel())))
    row, other = (corners[shells] @ corners.T).nonzero()
    alike = mesh.part[shells[row]] == mesh.part[other]
    alike &= np.abs((mesh.normals[shells[row]] * mesh.normals[other]).sum(axis=1)) > _SAME_PLANE
    areas = csr_matrix((mesh.areas[other] * alike, (row, other)), shape=(len(shells), count))
    return diags(1 / np.asarray(areas.sum(axis=1)).ravel()) @ areas


def fine_mesh_checks(
    mesh: HoldMesh, assessed: Bools, local: Floats, hull_girder: Floats, cases: Ints, notes: tuple[StepTable, ...]
) -> Iterator[CheckTable]:
    """Peak and average von Mises stress, under local loads alone and with hull girder bending.

    Both stresses are (cases, shells, 3) in MPa. `cases` numbers their rows among the model's.
    """
    shells = np.flatnonzero(assessed)
    mean, shear_gain = averaging(mesh, shells), mesh.of_property(lambda shell_property: shell_property.shear_gain)
    yield_stress = mesh.of_property(lambda shell_property: shell_property.part.yield_stress)[shells]
    for combined in (False, True):
        stress = local + hull_girder * combined
        equivalent = von_mises(stress * np.column_stack([np.ones((len(shear_gain), 2)), shear_gain]))
        sources = [("local", "local", local, "")]
        if combined:
            sources.append(("girder", "hull girder", hull_girder, "SDA 5.5"))
        steps = [
            StepTable(
                "t",
                mesh.of_property(lambda shell_property: shell_property.part.thickness)[shells],
                "mm",
                label="thickness",
            ),
            *notes,
            *(
                StepTable(f"{symbol}_{source}", values[:, shells, index], "MPa", clause, f"{title} {name}")
                for source, title, values, clause in sources
                for index, (symbol, name) in enumerate(COMPONENTS.items())
            ),
            StepTable(
                "k",
                np.where(shear_gain > 1, shear_gain, np.nan)[shells],
                "",
                "SDA 5.6",
                label="intact over net shear area",
            ),
            StepTable("sigma_e", equivalent[:, shells], "MPa", label="σe of the element"),
            StepTable("sigma_o", yield_stress, "MPa", label="yield stress σo"),
        ]
        for name, value in (("average", (mean @ equivalent.T).T), ("peak", equivalent[:, shells])):
            counted = [StepTable("n", (mean > 0).getnnz(axis=1), "", "SDA Table 2.5.1(b)", label="elements averaged")]
            share = StepTable("share", SHARES[name], "", STRESS_TABLE, label="permissible share of σo")
            yield CheckTable(
                KIND,
                f"sigma_e_{name}",
                STRESS_TABLE,
                f"{'combined' if combined else 'local'} {name} von Mises stress",
                combined,
                cases,
                shells,
                value,
                SHARES[name] * yield_stress,
                shells,
                np.arange(len(shells)),
                (*steps, *(counted if name == "average" else ()), share),
                {},
            )


@dataclass(frozen=True, eq=False)
class FineModel:
    hold: int
    detail: str
    record: ModelRecord[SubModel]  # its stress is the greatest von Mises stress of any case
    coarse_stress: float  # MPa: the same in the hold model's elements that the fine zone replaces
    checks: tuple[Check, ...]  # worst first

    def summary(self) -> dict[str, Any]:
        return {
            "hold": self.hold,
            "detail": self.detail,
            "utilisation": self.checks[0].utilisation,
        } | self.record.summary()


def fine_region(result: ModelResult, node: int, folder: Path) -> tuple[LocalMesh, Bools]:
    """The local mesh, and the shells that are assessed: the plating of every element within a frame of the node."""
    parent, layout = result.model.mesh, result.model.layouts[0]
    region = cut_out(parent, parent.nodes[node], region_reach(layout))
    coarse = region.mesh
    fine = np.linalg.norm(coarse.corners - parent.nodes[node], axis=-1).min(axis=1) < 1.01 * layout.frame_spacing
    plating = fine & coarse.is_plating
    size = element_size(coarse.of_property(lambda shell_property: shell_property.part.thickness)[plating].min())
    local = refine(region, Uniform(min(size, layout.ship.fine_mesh.element_size or size), fine), folder)
    return local, np.isin(local.origin, region.origin[plating])


def solve_hold_cases(local: LocalMesh, result: ModelResult, cases: list[int], folder: Path) -> SubModelSolution:
    """Some of a hold model's cases under local loads, and last its hogging moment of 1 kN·m."""
    solved = [result.cases[index] for index in cases]
    pressures = Pressures(local.mesh, result.model.layouts[0].ship.particulars.length, local=True)
    forces = np.array([pressures.of_case(case_result.case).forces for case_result in solved])
    forces += local.point_forces(np.array([case_result.forces - case_result.loads.forces for case_result in solved]))
    displacements = np.array([*(case_result.displacements for case_result in solved), result.unit_bending])
    return solve_sub_model(local, displacements, forces, folder)


def fine_model(result: ModelResult, detail: str, number: int, node: int, work: Path, cross_check: bool) -> FineModel:
    model, offset = result.model, result.model.layouts[0].offset
    name, folder = f"{model.name}, {detail} {number}", f"{model.folder}-{detail.replace(' ', '-')}-{number}"
    cases = [index for index, case in enumerate(model.cases) if case.name in CASES]
    local, assessed = fine_region(result, node, work / folder)
    solution = solve_hold_cases(local, result, cases, work / folder)

    moments, mesh = result.stresses.moments[cases], local.mesh
    stress, bending = _parts(solution.stiffness_correction * solution.membrane, moments)
    size = float(longest_edges(mesh)[assessed].max())
    notes = (
        StepTable("size", size, "mm", "SDA 2.23", label="largest element"),
        StepTable("f_stiffness", solution.stiffness_correction, label="sub-model stiffness correction"),
    )
    tables = tuple(fine_mesh_checks(mesh, assessed, stress, bending, np.array(cases), notes))
    found = ModelChecks(
        name, model.hold, mesh, offset, model.cases, tables, np.zeros(len(mesh.part), dtype=bool)
    ).assessed
    checks = tuple(
        replace(check, member=f"{check.member}, at the {detail}", element=-1, detail=detail) for check in found
    )

    utilisation = np.full(len(mesh.shell_property), np.nan)
    utilisation[assessed] = np.max([table.utilisation for table in tables], axis=(0, 1))
    labels = [model.cases[index].label for index in cases]
    worst = int(np.max([table.utilisation for table in tables], axis=(0, 2)).argmax())
    points = {
        f"displacement, {label}": displacement
        for label, displacement in zip(labels, solution.displacements, strict=False)
    }
    cells = {"stress, hogging 1 GN·m": solution.stiffness_correction * solution.membrane[-1] * 1e6}
    for label, alone, added in zip(labels, stress, bending, strict=True):
        cells |= {f"stress, {label}": alone, f"combined von Mises, {label}": von_mises(alone + added)}
    x, y, z = model.mesh.nodes[node].tolist()
    record = sub_model_record(
        solution,
        name=name,
        offset=offset,
        deck=solution.deck(np.eye(len(cases) + 1)[worst], f"{labels[worst]}, local loads"),
        cross_check=cross_check,
        place=(x + offset, y, z),
        element_size=size,
        of_hot_spot=False,
        utilisation=utilisation,
        stress_name="Membrane von Mises stress",
        stress=_greatest(stress, bending),
        point_data=points | {"displacement, hogging 1 GN·m": solution.displacements[-1] * 1e6},
        shell_data=cells,
    )
    coarse = float(_greatest(*_parts(solution.parent_stress, moments))[assessed].max())
    return FineModel(model.hold, detail, record, coarse, checks)


def _parts(stress: Floats, moments: Floats) -> tuple[Floats, Floats]:
    """The stress from local loads and that from hull girder bending, in each case."""
    return stress[:-1], np.multiply.outer(moments, stress[-1])


def _greatest(local: Floats, hull_girder: Floats) -> Floats:
    return np.maximum(von_mises(local), von_mises(local + hull_girder)).max(axis=0)
