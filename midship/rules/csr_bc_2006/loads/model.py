"""The three-hold model for fatigue (CSR-BC Ch 7 Sec 4 [2]): which holds get one, its loads and its solution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from midship.analysis.global_model import stiffness_key
from midship.analysis.rigid_ends import GirderLoads, RigidEnds
from midship.analysis.self_checks import (
    EQUILIBRIUM_TOLERANCE,
    WEIGHT_TOLERANCE,
    CrossCheckResult,
    agreed,
    checked_mesh,
    self_check_failed,
)
from midship.arrays import Bools, Floats, Ints
from midship.results.model_record import DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE, write_net_vtu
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
from midship.solvers.calculix import CrossCheck, Progress, solve_steps
from midship.solvers.deck import write_deck
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.rotations import solve_with_rotations
from midship.solvers.symmetry import SymmetrySplit
from midship.structure.bulk_carrier.hold_model import mesh_holds
from midship.structure.layout import Layout, at_stations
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
class Deck:
    """One case with both ends clamped, as an ordinary CalculiX step takes it."""

    case: str
    model: ShellModel  # the symmetric half, if the model is solved by halves
    fixed: Bools
    forces: Floats


@dataclass(frozen=True, eq=False)
class Loaded:
    folder: Path
    layouts: tuple[Layout, ...]  # port, starboard
    mesh: HoldMesh
    ends: RigidEnds
    halves: SymmetrySplit | None
    conditions: tuple[Condition, ...]
    forces: Floats  # (conditions, cases, nodes, 3); by halves, without the mirrored cases
    weighings: tuple[Weighing, ...]

    @property
    def name(self) -> str:
        return f"fatigue, hold {self.layouts[0].middle}"

    @property
    def probed(self) -> int:
        """The condition with the most load, whose still water case is cross-checked."""
        return int(np.abs(self.forces[:, 0]).sum(axis=(1, 2)).argmax())

    def with_mirrored(self, vectors: Floats) -> Floats:
        """(conditions, cases, nodes, 3) for all of `CASES`, from those that were solved."""
        return np.hstack([vectors, self.halves.mirrored(vectors[:, _ORIGINALS])]) if self.halves else vectors

    def deck(self) -> Deck:
        case, forces = f"{self.conditions[self.probed].name}, still water", self.forces[self.probed, 0]
        if self.halves:
            return Deck(
                case, self.halves.model(1), self.halves.supports(self.ends.fixed, 1), self.halves.forces(forces, 1)
            )
        return Deck(case, self.mesh.model, self.ends.fixed, forces.copy())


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
    halves = SymmetrySplit(mesh.model) if design.ship.symmetrical and not run.full_breadth else None
    cases = CASES[: -len(_ORIGINALS)] if halves else CASES
    return Loaded(folder, layouts, mesh, ends, halves, conditions, forces.of_cases(conditions, cases), weighed)


@dataclass(frozen=True, eq=False)
class Solved:
    """Under local loads, with no hull girder moment or shear at mid-hold."""

    displacements: Floats  # (conditions, cases, nodes, 3)
    girder_loads: GirderLoads  # (conditions, cases, x, 4)
    unit_bending: Floats  # (2, nodes, 3)
    equilibrium_error: float  # the largest
    cross_check: CrossCheckResult | None


def solve_alike(run: Run, models: Sequence[Loaded], progress: Progress) -> list[Solved]:
    """Solve models that have the same stiffness together, while an ordinary step solves one case beside them."""
    first = models[0]
    halves, fixed, settlements = first.halves, first.ends.fixed, first.ends.settlements()
    forces = np.concatenate([0 * settlements, *(model.forces.reshape(-1, *fixed.shape) for model in models)])
    loads, count = Loads(forces, np.zeros(forces.shape)), len(settlements)
    loads.settlements[:count] = settlements
    solve = _solve_once if run.solver == "once" else solve_steps
    deck, agreement = first.deck(), None
    with (
        CrossCheck(deck.model, deck.fixed, deck.forces, 0 * deck.forces, first.folder)
        if run.cross_check and run.solver == "once"
        else nullcontext()
    ) as ordinary:
        arguments = fixed, loads, first.folder, progress
        found = halves.solve(solve, *arguments) if halves else solve(first.mesh.model, *arguments)
        if ordinary:
            probed = found.displacements[count + first.probed * first.forces.shape[1]]
            differences = ordinary.compare(halves.displacements(probed, 1) if halves else probed)
            name = f"{first.name}; try --solver steps"
            agreement = agreed(differences, (DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE), deck.case, name, first.folder)
    modes = Solution(found.displacements[:count], found.reactions[:count])
    clamped = map(
        Solution, *(np.split(response[count:], len(models)) for response in (found.displacements, found.reactions))
    )
    return [_released(model, modes, held, agreement) for model, held in zip(models, clamped, strict=True)]


def _solve_once(model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None) -> Solution:
    solution = solve_with_rotations(model, fixed, loads, folder)
    if progress:
        progress(1.0)
    return Solution(solution.displacements, solution.reactions)


def _released(model: Loaded, modes: Solution, clamped: Solution, agreement: CrossCheckResult | None) -> Solved:
    """Move the clamped ends as the rule's supports let them move."""
    ends, shape, forces = model.ends, model.forces.shape, model.forces.reshape(clamped.reactions.shape)
    for_unit = np.linalg.inv(ends.unwanted(0 * modes.reactions, modes.reactions))
    amounts = -ends.unwanted(forces, clamped.reactions) @ for_unit
    reactions = clamped.reactions + np.tensordot(amounts, modes.reactions, axes=1)
    displacements = clamped.displacements + np.tensordot(amounts, modes.displacements, axes=1)

    names = [f"{condition.name}, {case}" for condition in model.conditions for case in CASE_NAMES[: shape[1]]]
    names += ["vertical bending", "horizontal bending"]
    bending = np.tensordot(for_unit[:2], modes.reactions, axes=1)
    errors = [*map(ends.unbalanced, forces, reactions), *map(ends.unbalanced, bending, 0 * bending)]
    if faults := [
        f"{name}: {error:.2g} of the load"
        for name, error in zip(names, errors, strict=True)
        if not error <= EQUILIBRIUM_TOLERANCE
    ]:
        raise self_check_failed(f"The model of {model.name} is out of equilibrium", faults, model.folder)

    along = [ends.girder_loads(nodal) for nodal in model.with_mirrored((forces + reactions).reshape(shape))]
    return Solved(
        model.with_mirrored(displacements.reshape(shape)),
        GirderLoads(along[0].x, np.array([curve.values for curve in along])),
        np.tensordot(for_unit[:2], modes.displacements, axes=1),
        max(errors),
        agreement,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class FatigueModelRecord:
    layout: Layout
    mesh: HoldMesh
    by_halves: bool
    conditions: tuple[Condition, ...]
    moments: Floats  # (conditions, cases, 2) in kN·m at mid-hold: hogging and horizontal
    displacements: np.ndarray  # (conditions, cases, nodes, 3) in mm by the direct method, in single precision
    weighings: tuple[Weighing, ...]
    equilibrium_error: float
    cross_check: CrossCheckResult | None
    deck: Deck

    @property
    def hold(self) -> int:
        return self.layout.middle

    @property
    def name(self) -> str:
        return f"fatigue, hold {self.hold}"

    @property
    def folder(self) -> str:
        return f"fatigue-hold-{self.hold}"

    @property
    def weight_error(self) -> float:
        return max(abs(weighing.error) for weighing in self.weighings)

    def summary(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "hold": self.hold,
            "folder": self.folder,
            "elements": len(self.mesh.shell_property),
            "rods": len(self.mesh.model.rods),
            "length_m": self.mesh.length,
            "aft_end_m": self.layout.offset,
            "by_halves": self.by_halves,
            "equilibrium_error": self.equilibrium_error,
            "weight_error": self.weight_error,
            "cross_check": self.cross_check and self.cross_check._asdict(),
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

    def write_files(self, output: Path) -> None:
        """model.vtu and cross-check.inp, in the model's own folder within the output folder."""
        folder, deck = output / self.folder, self.deck
        folder.mkdir(parents=True, exist_ok=True)
        title = f"{deck.case}, ends clamped, {self.name}, {self.layout.ship.name}"
        write_deck(folder / "cross-check.inp", deck.model, deck.fixed, deck.forces, 0 * deck.forces, title)
        names = ([f"{condition.name}, {case}" for case in CASE_NAMES] for condition in self.conditions)
        write_net_vtu(folder / "model.vtu", self.mesh, self.layout.offset, zip(names, self.displacements, strict=True))


class RelativeDisplacements(NamedTuple):
    """Of one side's longitudinals, at the aft and the fore bulkhead of the middle hold (Ch 8 Sec 4 [2.3.6])."""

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
    record: FatigueModelRecord

    @property
    def hold(self) -> int:
        return self.layouts[0].middle

    @property
    def unit_bending(self) -> Floats:
        """(2, nodes, 3) in mm per kN·m: hogging, and horizontal bending with starboard in tension."""
        return self.solved.unit_bending

    def target_moments(self, x: float | None = None) -> Floats:
        """(conditions, cases, 2) in kN·m (Ch 7 Sec 2 Table 3)."""
        return target_moments(self.conditions, self._or_mid_hold(x))

    def displacements(self, method: Method = "direct", x: float | None = None, nodes: Ints | None = None) -> Floats:
        """(conditions, cases, nodes, 3) in mm, with the hull girder moments at x at their targets, or else zero."""
        chosen = slice(None) if nodes is None else nodes
        local = self.solved.girder_loads.at(self._or_mid_hold(x) - self.layouts[0].offset)[..., :2]
        added = self.target_moments(x) * (method == "direct") - local
        return self.solved.displacements[:, :, chosen] + np.tensordot(added, self.unit_bending[:, chosen], axes=1)

    def forces_on(self, mesh: HoldMesh) -> Floats:
        """(conditions, cases, nodes, 3) in N on a local mesh that lies where it does in this model."""
        return FatigueForces(mesh, self.layouts[0]).of_cases(self.conditions, CASES)

    def relative_displacements(self, ship_side: ShipSide) -> RelativeDisplacements:
        """From the line through the connections at the stool's sides.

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
    record = FatigueModelRecord(
        layout=layout,
        mesh=replace(model.mesh),  # without what it has cached
        by_halves=model.halves is not None,
        conditions=model.conditions,
        moments=moments,
        displacements=direct.astype(np.float32),
        weighings=model.weighings,
        equilibrium_error=solved.equilibrium_error,
        cross_check=solved.cross_check,
        deck=model.deck(),
    )
    return FatigueModel(model.layouts, model.mesh, model.conditions, solved, record)


def fatigue_holds(ship: Ship, only: int | None) -> list[int]:
    """Of each kind of hold, the one nearest midship but no end hold; and those with a picked connection."""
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
