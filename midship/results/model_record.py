"""What is kept of a solved model: enough to draw it in place, and to write its files."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from midship.analysis.self_checks import CrossCheckResult, agreed
from midship.analysis.stresses import von_mises
from midship.analysis.sub_model import LocalSolution, gain_for
from midship.arrays import Bools, Floats
from midship.solvers.calculix import CrossCheck
from midship.solvers.deck import write_deck
from midship.solvers.model import ShellModel
from midship.solvers.stress import membrane_stress, rod_forces, rod_stress
from midship.solvers.vtu import write_vtu
from midship.structure.mesh import HoldMesh

# CalculiX's own shells join in knots, which hinder the plates from thinning, so the two never agree closely.
DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE = 0.05, 0.15


@dataclass(frozen=True, eq=False)
class LocalDeck:
    """One case as an ordinary CalculiX step takes it. Arrays are (nodes, 3)."""

    case: str
    model: ShellModel
    fixed: Bools
    forces: Floats
    displacements: Floats  # as solved; those in fixed directions are prescribed

    @classmethod
    def of(cls, solution: LocalSolution, amounts: Floats, case: str) -> LocalDeck:
        """For so much of each solved case.

        CalculiX's springs are nonlinear under a settlement, so rods at the cut are written as the forces they exert.
        """
        model = solution.local.mesh.model
        forces, moved = (
            np.tensordot(amounts, response, axes=1) for response in (solution.forces, solution.displacements)
        )
        at_cut = solution.local.driven[model.rods].any(axis=1)
        outer, inner = (
            replace(model, rods=model.rods[chosen], rod_area=model.rod_area[chosen]) for chosen in (at_cut, ~at_cut)
        )
        return cls(case, replace(inner, unlocked=True), solution.fixed, forces - rod_forces(outer, moved), moved)

    def cross_check(self, name: str, folder: Path) -> CrossCheckResult:
        with CrossCheck(self.model, self.fixed, self.forces, self.displacements * self.fixed, folder) as step:
            found = step.compare(self.displacements)
        return agreed(found, (DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE), self.case, name, folder)


@dataclass(frozen=True, eq=False)
class LocalRecord:
    name: str
    folder: str
    mesh: HoldMesh  # in the ship's coordinates
    place: tuple[float, float, float]  # m
    element_size: float  # mm, at the place
    carried: float  # see LocalSolution
    utilisation: Floats  # of each shell; NaN where there is no check
    stress: Floats  # the figure in MPa that each shell is drawn with
    deck: LocalDeck
    point_data: Mapping[str, np.ndarray]
    shell_data: Mapping[str, np.ndarray]
    cross_check: CrossCheckResult | None = None

    @property
    def gain(self) -> float:
        return gain_for(self.carried)

    def summary(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "folder": self.folder,
            "location_m": list(self.place),
            "elements": len(self.mesh.shell_property),
            "element_size_mm": self.element_size,
            "load_carried": self.carried,
            "cross_check": self.cross_check and self.cross_check._asdict(),
        }

    def write_files(self, output: Path, ship_name: str) -> None:
        """model.vtu and cross-check.inp, in the model's own folder within the output folder."""
        folder, deck, model = output / self.folder, self.deck, self.mesh.model
        folder.mkdir(parents=True, exist_ok=True)
        title = f"{deck.case}, {self.name}, {ship_name}"
        in_ship = replace(deck.model, nodes=model.nodes)
        write_deck(folder / "cross-check.inp", in_ship, deck.fixed, deck.forces, deck.displacements, title)
        mesh = replace(self.mesh)
        fields = {
            "utilisation": self.utilisation,
            "thickness": model.thickness,
            "yield stress": mesh.of_property(lambda shell_property: shell_property.part.yield_stress),
            "stress axis": mesh.axes[:, 0],
            **self.shell_data,
        }
        cells = {
            name: np.concatenate([values, np.full((len(model.rods), *values.shape[1:]), np.nan)]).astype(np.float32)
            for name, values in fields.items()
        }
        write_vtu(folder / "model.vtu", model, self.point_data, cells)


def placed(mesh: HoldMesh, offset: float) -> HoldMesh:
    """A local mesh in the ship's coordinates, with only the skins that it uses."""
    used, shell_property = np.unique(mesh.shell_property, return_inverse=True)
    return replace(
        mesh,
        model=mesh.model_at(offset),
        shell_properties=tuple(mesh.shell_properties[skin_index] for skin_index in used),
        shell_property=shell_property,
    )


def single(fields: Mapping[str, Floats]) -> dict[str, np.ndarray]:
    return {name: values.astype(np.float32) for name, values in fields.items()}


def write_net_vtu(
    path: Path, mesh: HoldMesh, offset: float, groups: Iterable[tuple[Sequence[str], np.ndarray]]
) -> None:
    """Each group has the names of some cases, and their displacements (cases, nodes, 3)."""
    model, axes = mesh.model, replace(mesh).axes[:, 0]  # of a copy, so that the record caches nothing
    points, cells = {}, {"net thickness": np.pad(model.thickness, (0, len(model.rods))).astype(np.float32)}
    for names, moved in groups:
        plates, rods = membrane_stress(model, moved, axes), rod_stress(model, moved)
        stresses = np.hstack([von_mises(plates), np.abs(rods)]).astype(np.float32)
        for name, displacement, stress in zip(names, moved, stresses, strict=True):
            points[f"displacement, {name}"], cells[f"von Mises, {name}"] = displacement, stress
    write_vtu(path, mesh.model_at(offset), points, cells)
