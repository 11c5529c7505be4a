"""The solved three-hold model for fatigue (CSR-BC Ch 7 Sec 4 [2]), and which holds get one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints
from midship.assessment.fatigue.model_record import FatigueModelRecord
from midship.assessment.fatigue.modelling import CASES, Loaded, loaded_model
from midship.assessment.fatigue.solving import Solved, solve_alike
from midship.assessment.part import NotRun, Run
from midship.assessment.representatives import existing_hold
from midship.assessment.solving import stiffness_key
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.forces import FatigueForces
from midship.section.contents import web_claims
from midship.section.half import Hand
from midship.section.mesh_lines import Longitudinal
from midship.section.spaces import facing
from midship.section.volumes import AFT, FORE
from midship.sentences import holds_named
from midship.ship.model import Hold, Ship
from midship.structure.layout import Layout, at_stations
from midship.structure.mesh import HoldMesh

__all__ = ["CASES", "FatigueModel", "fatigue_holds", "fatigue_model", "fatigue_models", "holds_not_covered"]

Method = Literal["direct", "local"]
_MESHING = 0.1  # share of the time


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

    def relative_displacements(self, hand: Hand) -> RelativeDisplacements:
        """From the line through the connections at the stool's sides.

        Hull girder bending is taken out, as its stress is a term of its own in Ch 8 Sec 4 [2.3.1].
        """
        layout, mirror = (self.layouts[0], (1, 1, 1)) if hand == "port" else (self.layouts[1], (1, -1, 1))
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
