"""Fine mesh models of the hopper knuckle and of the lower stools at the girders (SDA 2.20 to 2.23)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from midship.analysis.stresses import von_mises
from midship.errors import InputError
from midship.report.chapter import Chapter
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.lr_sda_2004.fine_mesh.model import CASES, KIND, FineModel, fine_model
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.part import HoldsResult, solve_holds
from midship.rules.lr_sda_2004.holds.scope import beyond_hold_models, middle_holds
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.sentences import holds_named
from midship.structure.local.junctions import Junctions, in_middle_hold, is_modelled
from midship.structure.parts import Form

DETAILS = {  # SDA 2.21, with the pieces that meet there
    "hopper knuckle": ("inner bottom", "hopper", "web"),
    "lower stool": ("inner bottom", "lower stool", "girder"),
}
PICKED = "picked place"
_HOLDS_TIME = 0.7  # of the whole, if the hold models are solved here
_FARTHEST_PICK = 1.0  # m from a node


@dataclass(frozen=True, eq=False, kw_only=True)
class FineMeshResult(PartResult):
    key = "fine_mesh"

    models: tuple[FineModel, ...]

    def summary(self) -> dict[str, Any]:
        return {"models": [model.summary() for model in self.models]}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.lr_sda_2004.fine_mesh import chapter

        return [Chapter("fine-mesh", "Fine meshes", partial(chapter.write, self), partial(chapter.plots, self))]

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return [model.record for model in self.models]

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        from midship.rules.lr_sda_2004.holds.sensitivities import fine_mesh_constraints

        return fine_mesh_constraints(self.checks, state)


class _Place(NamedTuple):
    result: ModelResult
    detail: str
    number: int
    node: int


def assess_fine_mesh(run: Run) -> FineMeshResult:
    """The fine meshes are driven by the hold models, which are solved for them if they were not asked for."""
    if holds := run.result(HoldsResult):
        return fine_meshes(run, holds.models)
    ship, modelled = run.design.ship, middle_holds(run.design.ship, run.hold)
    result = fine_meshes(run.share(_HOLDS_TIME, 1), solve_holds(run.share(0, _HOLDS_TIME), modelled))
    not_run = [*beyond_hold_models(ship, modelled), *result.not_run]
    if others := sorted({hold.number for hold in ship.holds} - set(modelled)):
        not_run.insert(0, NotRun(KIND, f"No fine mesh was made in {holds_named(others)}."))
    return replace(result, not_run=tuple(not_run))


def fine_meshes(run: Run, models: Sequence[ModelResult]) -> FineMeshResult:
    ship = run.design.ship
    loaded = [result for result in models if any(case.name in CASES for case in result.model.cases)]
    places = [place for result in loaded for place in _places(result)]
    found: list[FineModel] = []
    for index, (result, detail, number, node) in enumerate(places):
        run.progress(f"Fine mesh of the {detail}, {result.model.name}", index / len(places))
        found.append(fine_model(result, detail, number, node, run.folder, run.cross_check and not found))

    not_run = [
        NotRun(
            KIND, f"The model of {result.model.name} has no {detail} with a load case, so it has no fine mesh there."
        )
        for result in models
        for detail in DETAILS
        if not any(local_model.hold == result.model.hold and local_model.detail == detail for local_model in found)
    ]
    not_run += (
        NotRun(KIND, f"The picked place at x = {pick.x:g} m is in no hold that was modelled. --hold N models one.")
        for pick in ship.fine_mesh.places
        if not any(is_modelled(result.model.layouts[0], pick) for result in loaded)
    )
    checks = tuple(
        sorted((check for local_model in found for check in local_model.checks), key=lambda check: -check.utilisation)
    )
    return FineMeshResult(design=run.design, checks=checks, not_run=tuple(not_run), models=tuple(found))


def _places(result: ModelResult) -> Iterator[_Place]:
    mesh, layout = result.model.mesh, result.model.layouts[0]
    keys, junctions = layout.ship.fine_mesh, Junctions(mesh, layout.ship)
    severity, here = _severity(result), in_middle_hold(layout, mesh.nodes)
    for detail, pieces in DETAILS.items():
        nodes = np.flatnonzero(junctions.meeting(*pieces) & here)
        for number, node in enumerate(junctions.worst_of_each_kind(nodes, severity[nodes], keys.most_places), start=1):
            here[node] = False
            yield _Place(result, detail, number, node)
    for number, pick in enumerate(keys.places, start=1):
        if is_modelled(layout, pick):
            y = abs(pick.y) if mesh.half_breadth else pick.y
            plating = np.unique(mesh.model.shells[mesh.is_plating])
            distances = np.linalg.norm(mesh.nodes[plating] - (pick.x - layout.offset, y, pick.z), axis=1)
            if distances.min() > _FARTHEST_PICK:
                message = f"the nearest plating is {distances.min():.1f} m away. Pick a place on the structure."
                raise InputError(pick.problem(message))
            yield _Place(result, PICKED, number, int(plating[distances.argmin()]))


def _severity(result: ModelResult) -> np.ndarray:
    """The greatest von Mises stress over the yield stress in the plating round each node."""
    mesh, stresses = result.model.mesh, result.stresses
    cases = [index for index, case in enumerate(result.model.cases) if case.name in CASES]
    worst = np.max([von_mises(read(case)) for case in cases for read in (stresses.local, stresses.combined)], axis=0)
    weight = mesh.of_property(
        lambda shell_property: (shell_property.part.form is not Form.STIFFENER) / shell_property.part.yield_stress
    )
    severity = np.zeros(len(mesh.nodes))
    np.maximum.at(severity, mesh.model.shells, (worst[: len(weight)] * weight)[:, None])
    return severity
