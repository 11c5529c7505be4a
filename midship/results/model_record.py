"""What is kept of a solved model: enough to draw it in place, and to write its files."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

import numpy as np

from midship.analysis.deck import Deck
from midship.analysis.self_checks import CrossCheckResult
from midship.analysis.stresses import von_mises
from midship.analysis.sub_model import SubModelSolution, cross_check_sub_model
from midship.arrays import Floats
from midship.results import DECK, VTU
from midship.solvers.stress import membrane_stress, rod_stress
from midship.solvers.vtu import write_vtu
from midship.structure.mesh import HoldMesh


class Fields(NamedTuple):
    """The arrays of model.vtu, by name."""

    points: Mapping[str, np.ndarray]
    cells: Mapping[str, np.ndarray]  # the shells, then the rods


class Specifics(ABC):
    """What is particular to one kind of model."""

    has_cross_check: ClassVar[bool] = True  # whether any run cross-checks this kind

    @abstractmethod
    def summary(self) -> dict[str, Any]:
        """Its own keys in results.json."""

    @abstractmethod
    def fields(self, mesh: HoldMesh) -> Fields:
        """The fields on the record's mesh. They are made only when they are written, as they are large."""


_Specifics = TypeVar("_Specifics", bound=Specifics, covariant=True)


@dataclass(frozen=True, eq=False, kw_only=True)
class ModelRecord(Generic[_Specifics]):
    name: str
    folder: str  # within the output folder
    mesh: HoldMesh
    offset: float  # the ship's x of the mesh's origin, in m; 0 for a sub-model
    deck: Deck
    cross_check: CrossCheckResult | None
    specifics: _Specifics

    @property
    def is_sub_model(self) -> bool:
        return isinstance(self.specifics, SubModel)

    def summary(self) -> dict[str, Any]:
        mesh = self.mesh
        common: dict[str, Any] = {"name": self.name, "folder": self.folder, "elements": len(mesh.model.shells)}
        if not self.is_sub_model:
            common |= {"rods": len(mesh.model.rods), "length_m": mesh.length, "aft_end_m": self.offset}
        if self.specifics.has_cross_check:
            common["cross_check"] = self.cross_check and self.cross_check._asdict()
        return common | self.specifics.summary()

    def fields(self) -> Fields:
        # Of a copy of the mesh, so that the record caches nothing.
        return Fields(*map(_single_precision, self.specifics.fields(replace(self.mesh))))

    def write_files(self, output: Path, ship_name: str) -> None:
        """Write model.vtu and cross-check.inp into the model's own folder within the output folder."""
        folder = output / self.folder
        folder.mkdir(parents=True, exist_ok=True)
        self.deck.write(folder / DECK, f"{self.name}, {ship_name}")
        write_vtu(folder / VTU, self.mesh.model_at(self.offset), *self.fields())


@dataclass(frozen=True, eq=False, kw_only=True)
class SubModel(Specifics):
    place: tuple[float, float, float]  # in the ship, in m
    element_size: float  # at the place, in mm
    stiffness_ratio: float  # as in SubModelSolution
    stiffness_correction: float
    of_hot_spot: bool  # whether it is read for fatigue
    utilisation: Floats  # of each shell; NaN where there is no check
    stress_name: str
    stress: Floats  # the figure in MPa that each shell is drawn with
    point_data: Mapping[str, np.ndarray]
    shell_data: Mapping[str, np.ndarray]

    def summary(self) -> dict[str, Any]:
        return {
            "location_m": list(self.place),
            "element_size_mm": self.element_size,
            "load_carried": self.stiffness_ratio,
        }

    def fields(self, mesh: HoldMesh) -> Fields:
        of_shells = {
            "utilisation": self.utilisation,
            "thickness": mesh.model.thickness,
            "yield stress": mesh.of_property(lambda shell_property: shell_property.part.yield_stress),
            "stress axis": mesh.axes[:, 0],
            **self.shell_data,
        }
        cells = {
            name: np.concatenate([values, np.full((len(mesh.model.rods), *values.shape[1:]), np.nan)])
            for name, values in of_shells.items()
        }
        return Fields(self.point_data, cells)


def sub_model_record(
    solution: SubModelSolution,
    *,
    name: str,
    offset: float,
    deck: Deck,
    cross_check: bool,
    place: tuple[float, float, float],
    element_size: float,
    of_hot_spot: bool,
    utilisation: Floats,
    stress_name: str,
    stress: Floats,
    point_data: Mapping[str, Floats],
    shell_data: Mapping[str, Floats],
) -> ModelRecord[SubModel]:
    """The record of a sub-model in the ship's coordinates, with its deck cross-checked if that is asked for.

    `offset` is that of the parent. The record's folder is named as the solution's working folder is.
    """
    mesh = solution.local.mesh
    used, shell_property = np.unique(mesh.shell_property, return_inverse=True)
    properties = tuple(mesh.shell_properties[index] for index in used)
    in_ship = replace(mesh, model=mesh.model_at(offset), shell_properties=properties, shell_property=shell_property)
    return ModelRecord(
        name=name,
        folder=solution.folder.name,
        mesh=in_ship,
        offset=0.0,
        deck=replace(deck, model=replace(deck.model, nodes=in_ship.model.nodes)),
        cross_check=cross_check_sub_model(deck, name, solution.folder) if cross_check else None,
        specifics=SubModel(
            place=place,
            element_size=element_size,
            stiffness_ratio=solution.stiffness_ratio,
            stiffness_correction=solution.stiffness_correction,
            of_hot_spot=of_hot_spot,
            utilisation=utilisation,
            stress_name=stress_name,
            stress=stress,
            point_data=_single_precision(point_data),
            shell_data=_single_precision(shell_data),
        ),
    )


def net_fields(mesh: HoldMesh, groups: Iterable[tuple[Sequence[str], np.ndarray]]) -> Fields:
    """The fields of a model with net scantlings. Each group has some cases' names and displacements."""
    model = mesh.model
    points, cells = {}, {"net thickness": np.pad(model.thickness, (0, len(model.rods)))}
    for names, moved in groups:
        plates, rods = membrane_stress(model, moved, mesh.axes[:, 0]), rod_stress(model, moved)
        stresses = np.hstack([von_mises(plates), np.abs(rods)]).astype(np.float32)
        for name, displacement, stress in zip(names, moved, stresses, strict=True):
            points[f"displacement, {name}"], cells[f"von Mises, {name}"] = displacement, stress
    return Fields(points, cells)


def _single_precision(fields: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    return {
        name: values.astype(np.float32, copy=False) if values.dtype.kind == "f" else values
        for name, values in fields.items()
    }
