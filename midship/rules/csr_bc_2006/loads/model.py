"""The three-hold model for fatigue (CSR-BC Ch 7 Sec 4 [2]): which holds get one, its loads and its solution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from midship.analysis.global_model import (
    GlobalModel,
    GlobalSolution,
    Probe,
    global_run,
    stiffness_key,
)
from midship.analysis.rigid_ends import GirderLoads, RigidEnds
from midship.analysis.self_checks import (
    WEIGHT_TOLERANCE,
    CrossCheckResult,
    checked_mesh,
    self_check_failed,
)
from midship.analysis.sub_model import SubModelSolution, solve_sub_model
from midship.arrays import Floats, Ints
from midship.results.model_record import Fields, ModelRecord, Specifics, net_fields
from midship.results.part import NotRun, Run
from midship.rules.csr_bc_2006.corrosion import DEDUCTION
from midship.rules.csr_bc_2006.loads.conditions import Condition, loading_conditions
from midship.rules.csr_bc_2006.loads.forces import FatigueForces, Weighing, weighings
from midship.rules.csr_bc_2006.loads.motions import WAVE_CASES
from midship.rules.csr_bc_2006.loads.spaces import sides
from midship.section.bending import bending
from midship.section.contents import web_claims
from midship.section.half import ShipSide
from midship.section.hull_girder import girder_section
from midship.section.mesh_lines import Longitudinal
from midship.section.spaces import facing
from midship.section.volumes import AFT, FORE
from midship.sentences import holds_named
from midship.ship.holds import existing_hold
from midship.ship.model import Hold, Ship
from midship.solvers.calculix import Progress
from midship.solvers.symmetry import SymmetrySplit
from midship.structure.bulk_carrier.hold_model import mesh_holds
from midship.structure.layout import Layout, at_stations
from midship.structure.local.region import LocalMesh
from midship.structure.mesh import HoldMesh
from midship.structure.net import net_mesh

CASES = (None, *WAVE_CASES)
CASE_NAMES = tuple(case.name if case else "still water" for case in CASES)
# The mirrored cases come last.
_ORIGINALS = [CASES.index(case._replace(weather=1)) for case in WAVE_CASES if case.weather < 0]


__all__ = ["CASES", "FatigueModel", "fatigue_holds", "fatigue_model", "fatigue_models", "holds_not_covered"]

Method = Literal["direct", "local"]
_MESHING = 0.1  # share of the time


@dataclass(frozen=True, eq=False)
class Loaded:
    folder: Path
    layouts: tuple[Layout, ...]  # port, starboard
    mesh: HoldMesh
    ends: RigidEnds
    split: SymmetrySplit | None
    conditions: tuple[Condition, ...]
    forces: Floats  # (conditions, cases, nodes, 3); with a symmetry split, without the mirrored cases
    weighings: tuple[Weighing, ...]

    @property
    def name(self) -> str:
        return f"fatigue, hold {self.layouts[0].middle}"

    def with_mirrored(self, vectors: Floats) -> Floats:
        """Nodal vectors (conditions, cases, nodes, 3) for all of `CASES`, from those that were solved."""
        return np.hstack([vectors, self.split.mirrored(vectors[:, _ORIGINALS])]) if self.split else vectors

    @property
    def probe(self) -> Probe:
        """The still water case of the condition with the most load."""
        condition = int(np.abs(self.forces[:, 0]).sum(axis=(1, 2)).argmax())
        return Probe(f"{self.conditions[condition].name}, still water", self.forces[condition, 0])

    def global_model(self) -> GlobalModel:
        names = CASE_NAMES[: self.forces.shape[1]]
        return GlobalModel(
            name=self.name,
            folder=self.folder,
            shells=self.mesh.model,
            supports=self.ends.simply_supported(),
            cases=[f"{condition.name}, {case}" for condition in self.conditions for case in names],
            forces=self.forces.reshape(-1, *self.mesh.nodes.shape),
            joints="rigid",
            symmetry_split=self.split is not None,
            imbalance=self.ends.unbalanced,
        )


def loaded_model(run: Run, hold: int) -> Loaded:
    design, folder = run.design, run.folder / f"fatigue-hold-{hold}"
    layouts = tuple(Layout(design.ship, section, hold, whole_holds=True) for section in sides(design))
    gross, net = mesh_holds(layouts, folder), design.net(DEDUCTION)
    mesh = net_mesh(gross, net.mesh_losses(gross, layouts), design.ship)
    checked_mesh(mesh, layouts, f"fatigue mesh of hold {hold}", folder)
    conditions, forces = loading_conditions(design), FatigueForces(mesh, layouts[0])
    weighed = tuple(weighing for condition in conditions for weighing in weighings(condition, layouts, forces))
    if faults := [
        f"{weighing.condition}: {weighing.what} should press {weighing.expected:.0f} kN upward "
        f"and presses {weighing.applied:.0f} kN"
        for weighing in weighed
        if not abs(weighing.error) <= WEIGHT_TOLERANCE
    ]:
        raise self_check_failed(f"The fatigue loads on hold {hold} do not match their weights", faults, folder)
    neutral_axis = bending(girder_section(design.ship, net, hold, openings=False)).neutral_axis
    ends = RigidEnds(mesh, neutral_axis, sum(layouts[0].bulkheads) / 2)
    split = SymmetrySplit(mesh.model) if design.ship.symmetrical and not run.full_breadth else None
    cases = CASES[: -len(_ORIGINALS)] if split else CASES
    return Loaded(folder, layouts, mesh, ends, split, conditions, forces.of_cases(conditions, cases), weighed)


@dataclass(frozen=True, eq=False)
class Solved:
    """Under local loads, with no hull girder moment or shear at mid-hold."""

    displacements: Floats  # (conditions, cases, nodes, 3)
    girder_loads: GirderLoads  # (conditions, cases, x, 4)
    unit_bending: Floats  # (2, nodes, 3)
    equilibrium_error: float  # the largest
    cross_check: CrossCheckResult | None


def solve_alike(run: Run, models: Sequence[Loaded], progress: Progress) -> list[Solved]:
    """Solve models that have the same stiffness together. The first is cross-checked for them all."""
    problems, probe = [model.global_model() for model in models], models[0].probe if run.cross_check else None
    with global_run(problems, run.solver, progress, probe) as found:
        agreement = found.cross_check()
    return [_in_all_cases(model, solution, agreement) for model, solution in zip(models, found.solutions, strict=True)]


def _in_all_cases(model: Loaded, solution: GlobalSolution, agreement: CrossCheckResult | None) -> Solved:
    external = (solution.forces + solution.reactions).reshape(model.forces.shape)
    along = [model.ends.girder_loads(nodal) for nodal in model.with_mirrored(external)]
    return Solved(
        model.with_mirrored(solution.displacements.reshape(model.forces.shape)),
        GirderLoads(along[0].x, np.array([curve.values for curve in along])),
        solution.unit_bending,
        max(*solution.equilibrium_errors, solution.bending_error),
        agreement,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class ThreeHolds(Specifics):
    """What the record of a three-hold model has of its own."""

    hold: int
    symmetry_split: bool
    conditions: tuple[Condition, ...]
    moments: Floats  # (conditions, cases, 2) in kN·m at mid-hold: hogging and horizontal
    displacements: np.ndarray  # (conditions, cases, nodes, 3) in mm by the direct method, in single precision
    weighings: tuple[Weighing, ...]
    equilibrium_error: float

    @property
    def weight_error(self) -> float:
        return max(abs(weighing.error) for weighing in self.weighings)

    def summary(self) -> dict[str, Any]:
        return {
            "hold": self.hold,
            "by_halves": self.symmetry_split,
            "equilibrium_error": self.equilibrium_error,
            "weight_error": self.weight_error,
            "conditions": [
                {
                    "name": condition.name,
                    "draught_m": condition.draught,
                    "gm_m": condition.given.gm,
                    "cases": [
                        {"name": name, "moment_knm": vertical, "horizontal_moment_knm": horizontal}
                        for name, (vertical, horizontal) in zip(CASE_NAMES, moments.tolist(), strict=True)
                    ],
                }
                for condition, moments in zip(self.conditions, self.moments, strict=True)
            ],
        }

    def fields(self, mesh: HoldMesh) -> Fields:
        names = ([f"{condition.name}, {case}" for case in CASE_NAMES] for condition in self.conditions)
        return net_fields(mesh, zip(names, self.displacements, strict=True))


class RelativeDisplacements(NamedTuple):
    """Displacements of one side's longitudinals at both bulkheads of the middle hold (Ch 8 Sec 4 [2.3.6])."""

    stations: Floats  # (2, longitudinals, 4): the ship's x of the web aft, the stool's two sides and the web forward
    values: (
        Floats  # (2, longitudinals, conditions, cases, 2): d_A and d_F in mm, positive with the face plate in tension
    )


@dataclass(frozen=True, eq=False)
class FatigueModel:
    """Cases are those of `CASES`, and each has its static loads too. An x is the ship's, and by default mid-hold."""

    layouts: tuple[Layout, ...]  # port, starboard
    mesh: HoldMesh  # of the full breadth, with net scantlings
    conditions: tuple[Condition, ...]
    solved: Solved
    record: ModelRecord[ThreeHolds]

    @property
    def hold(self) -> int:
        return self.layouts[0].middle

    @property
    def unit_bending(self) -> Floats:
        """Displacements (2, nodes, 3) in mm per kN·m of hogging, and of bending with starboard in tension."""
        return self.solved.unit_bending

    def target_moments(self, x: float | None = None) -> Floats:
        """Target hull girder moments (conditions, cases, 2) in kN·m (Ch 7 Sec 2 Table 3)."""
        return target_moments(self.conditions, self._or_mid_hold(x))

    def displacements(self, method: Method = "direct", x: float | None = None, nodes: Ints | None = None) -> Floats:
        """Displacements (conditions, cases, nodes, 3) in mm, with the moments at x at their targets, or else zero."""
        chosen = slice(None) if nodes is None else nodes
        local = self.solved.girder_loads.at(self._or_mid_hold(x) - self.layouts[0].offset)[..., :2]
        added = self.target_moments(x) * (method == "direct") - local
        return self.solved.displacements[:, :, chosen] + np.tensordot(added, self.unit_bending[:, chosen], axes=1)

    def solve_sub_model(self, local: LocalMesh, x: float, folder: Path) -> SubModelSolution:
        """Every case with no hull girder moment at x, and last 1 kN·m of vertical and of horizontal bending."""
        # The stiffness correction needs every node of the parent's shells, even of one that the sub-model replaces.
        used = np.union1d(local.interpolation.indices, self.mesh.model.shells[local.origin[local.origin >= 0]])
        moved = np.concatenate(
            [self.displacements("local", x, used).reshape(-1, len(used), 3), self.unit_bending[:, used]]
        )
        displacements = np.zeros((len(moved), *self.mesh.nodes.shape))
        displacements[:, used] = moved
        forces = FatigueForces(local.mesh, self.layouts[0]).of_cases(self.conditions, CASES)
        return solve_sub_model(local, displacements, forces.reshape(-1, *local.mesh.nodes.shape), folder)

    def direct_amounts(self, x: float) -> Floats:
        """Factors (conditions, cases, sub-model cases) that make each case with its target moments at x."""
        moments = self.target_moments(x)
        return np.hstack([np.eye(moments[..., 0].size), moments.reshape(-1, 2)]).reshape(*moments.shape[:2], -1)

    def relative_displacements(self, ship_side: ShipSide) -> RelativeDisplacements:
        """The webs' displacements from the line through the connections at the stool's sides.

        Hull girder bending is taken out, as its stress is a term of its own in Ch 8 Sec 4 [2.3.1].
        """
        layout, mirror = (self.layouts[0], (1, 1, 1)) if ship_side == "port" else (self.layouts[1], (1, -1, 1))
        section, tree = layout.section, cKDTree(self.mesh.nodes)
        to_plating = (
            -np.array([(0, *section.direction(longitudinal)) for longitudinal in section.longitudinals]).reshape(-1, 3)
            * mirror
        )
        stations, values = [], []
        for bulkhead in range(2):
            points = np.array(
                [_supports(layout, bulkhead, longitudinal) for longitudinal in section.longitudinals]
            ).reshape(-1, 4, 3)
            nodes = tree.query(points * mirror)[1]
            x = self.mesh.nodes[nodes, 0]
            moved = self.displacements("local", layout.offset + layout.position(bulkhead), nodes)
            moved = np.einsum("cklsd,ld->lcks", moved, to_plating)
            along = ((x - x[:, 1:2]) / (x[:, 2:3] - x[:, 1:2]))[:, None, None]
            values.append((moved - (1 - along) * moved[..., 1:2] - along * moved[..., 2:3])[..., [0, 3]])
            stations.append(x + layout.offset)
        return RelativeDisplacements(np.array(stations), np.array(values))

    def _or_mid_hold(self, x: float | None) -> float:
        return self.layouts[0].offset + sum(self.layouts[0].bulkheads) / 2 if x is None else x


def target_moments(conditions: Sequence[Condition], x: float) -> Floats:
    waves = [[condition.wave_moments(case, x) if case else (0.0, 0.0) for case in CASES] for condition in conditions]
    return np.array(waves) + np.array([[(condition.still_water_moment(x), 0.0)] for condition in conditions])


def _supports(layout: Layout, bulkhead: int, longitudinal: Longitudinal) -> Floats:
    """The points at which a longitudinal meets the web aft of a bulkhead, the stool's sides and the web forward."""
    section, spans = layout.section, layout.spans[bulkhead : bulkhead + 2]
    point, cell = section.nodes[longitudinal.node], facing(section, longitudinal)
    web = web_claims(layout.ship, section, cell)[0] if cell >= 0 else None
    aft, fore = (layout.web_positions(span, web) if web else span.floors for span in spans)
    faces = [layout.on_face(bulkhead, face, point)[0] for face in (AFT, FORE)]
    # Where a hold has no web, the next support is its other bulkhead.
    aft_end, fore_end = layout.on_face(bulkhead - 1, FORE, point)[0], layout.on_face(bulkhead + 1, AFT, point)[0]
    before, after = aft[aft < faces[0]].max(initial=aft_end), fore[fore > faces[1]].min(initial=fore_end)
    return at_stations(np.array([before, *faces, after]), point)


def fatigue_model(run: Run, hold: int) -> FatigueModel:
    return next(fatigue_models(run, [hold]))


def fatigue_models(run: Run, holds: Sequence[int]) -> Iterator[FatigueModel]:
    """Each model as soon as it is solved. Those with the same stiffness share one factorisation."""
    alike: dict[bytes, list[Loaded]] = {}
    for index, hold in enumerate(holds):
        run.progress(f"Meshing hold {hold} for fatigue", _MESHING * index / len(holds))
        model = loaded_model(run, hold)
        alike.setdefault(stiffness_key(model.mesh.model), []).append(model)
    count = len(alike)
    for index, key in enumerate(list(alike)):
        models = alike.pop(key)
        stage = f"Solving hold {', '.join(str(hold_model.layouts[0].middle) for hold_model in models)} for fatigue"
        share = run.share(*(_MESHING + (1 - _MESHING) * done / count for done in (index, index + 1)))
        solutions = solve_alike(run, models, partial(share.progress, stage))
        yield from map(_finished, models, solutions)


def _finished(model: Loaded, solved: Solved) -> FatigueModel:
    layout = model.layouts[0]
    moments = target_moments(model.conditions, layout.offset + model.ends.middle)
    direct = solved.displacements + np.tensordot(moments, solved.unit_bending, axes=1)
    record = ModelRecord(
        name=model.name,
        folder=model.folder.name,
        mesh=replace(model.mesh),  # without what it has cached
        offset=layout.offset,
        deck=model.global_model().deck(f"{model.probe.case}, ends clamped", model.probe.forces),
        cross_check=solved.cross_check,
        specifics=ThreeHolds(
            hold=layout.middle,
            symmetry_split=model.split is not None,
            conditions=model.conditions,
            moments=moments,
            displacements=direct.astype(np.float32),
            weighings=model.weighings,
            equilibrium_error=solved.equilibrium_error,
        ),
    )
    return FatigueModel(model.layouts, model.mesh, model.conditions, solved, record)


def fatigue_holds(ship: Ship, only: int | None) -> list[int]:
    """The holds to model: of each kind the nearest to midship but no end hold, and any with a picked connection."""
    if only is not None:
        return [existing_hold(ship, only)]
    inner = [hold for hold in ship.holds if 1 < hold.number < len(ship.holds)] or ship.holds
    farthest_first = sorted(inner, key=lambda hold: -ship.from_midship(hold.number))
    chosen = {_kind(ship, hold): hold.number for hold in farthest_first}.values()
    return sorted({*chosen, *(connection.hold for connection in ship.fatigue.connections)})


def _kind(ship: Ship, hold: Hold) -> tuple[bool, bool]:
    return hold.kind == "ballast", hold.carries_ore and ship.notation.startswith("BC-A")


def holds_not_covered(ship: Ship, modelled: Sequence[int]) -> Iterator[NotRun]:
    if others := sorted(hold.number for hold in ship.holds if hold.number not in modelled):
        yield NotRun(
            "fatigue",
            f"No three-hold model was solved for {holds_named(others)}, so the primary members there, and "
            "the longitudinals at bulkheads of no modelled hold, are not assessed for fatigue. --hold N assesses one.",
        )
    for connection in ship.fatigue.connections:
        if connection.hold not in modelled:
            reason = f"The connection {connection.name} has no local model, as hold {connection.hold} was not modelled."
            yield NotRun("fatigue-stiffener", reason)
