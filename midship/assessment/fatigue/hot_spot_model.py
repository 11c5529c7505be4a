"""Solves the local model of one hot spot, and finds its damage by both methods of CSR-BC Ch 8 Sec 3."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.hot_spot_details import FIRST, PAIR_NAMES, SECOND, chain_of, notch_factor
from midship.assessment.fatigue.hot_spot_mesh import hot_spot_mesh, weld_toes
from midship.assessment.fatigue.hot_spot_places import Place
from midship.assessment.fatigue.model import FatigueModel
from midship.assessment.local import LocalSolution, solve_local
from midship.assessment.local_record import LocalDeck, LocalRecord, placed, single
from midship.checks.stresses import von_mises
from midship.errors import SolverError
from midship.rules.fatigue.damage import DamageChain, Details
from midship.rules.fatigue.factors import COATING
from midship.rules.hot_spot import extrapolated
from midship.section.bending import Bending
from midship.structure.local.region import LocalMesh
from midship.structure.local.toes import Toe
from midship.structure.parts import ALONG_SHIP, Space


class Reading(NamedTuple):
    """One face of the plate at one weld toe."""

    toe: Toe
    face: int  # 0 for the skin's front
    factor: float  # λ
    read: Floats  # (conditions, cases, distances, 3): its surface stresses, by the direct method

    @property
    def space(self) -> Space:
        return (self.toe.skin.front, self.toe.skin.back)[self.face]


@dataclass(frozen=True, eq=False)
class SolvedSpot:
    readings: tuple[Reading, ...]
    chains: dict[str, DamageChain]  # by method, with a detail for each reading
    record: LocalRecord  # its stress is the von Mises surface stress range of the most damaging pair of cases


def solve_spot(model: FatigueModel, place: Place, girder: Bending, work: Path, fineness: float = 1.0) -> SolvedSpot:
    """The hull girder moments are brought to their targets at the hot spot's own section."""
    layout, detail, spot = model.layouts[0], place.detail, model.mesh.nodes[place.node]
    name = f"hold {model.hold}, {detail.name} {place.number}"
    folder = name.replace(",", "").replace(" ", "-")
    local, spot, size = hot_spot_mesh(model, detail, spot, work / folder, fineness)
    moments = model.target_moments(spot[0] + layout.offset)
    solution = _solve(model, local, spot[0] + layout.offset, work / folder)

    readings, from_local, from_model, from_beam = [], [], [], []
    for toe, factor in weld_toes(local, layout.ship, detail, spot):
        both_faces = solution.at_toe(toe)
        alone, bent = (
            both_faces[:-2].reshape(*moments.shape[:2], 2, 2, 3),
            np.tensordot(moments, both_faces[-2:], axes=1),
        )
        for face in range(2):
            readings.append(Reading(toe, face, factor, (alone + bent)[:, :, face]))
            from_local.append(factor * extrapolated(alone[:, :, face]))
            from_model.append(factor * extrapolated(bent[:, :, face]))
            from_beam.append(beam_stress(toe, spot, moments, girder))
    if not readings:
        raise SolverError(f"The local mesh of {name} has no weld toe to read. Its files are in {work / folder}")
    details = Details(
        notch_factor(model, detail),
        [_coating(model, reading.space) for reading in readings],
        [reading.toe.skin.part.yield_stress for reading in readings],
        [reading.toe.thickness for reading in readings],
    )
    chains = {
        method: chain_of(model, {"local loads": np.array(from_local), "hull girder": np.array(bending)}, details)
        for method, bending in (("direct", from_model), ("superimposition", from_beam))
    }
    x, y, z = spot.tolist()
    chain = chains[layout.ship.fatigue.hot_spots.method]
    fields = _fields(model, solution, moments, chain, readings)
    record = LocalRecord(
        name, folder, placed(local.mesh, layout.offset), (x + layout.offset, y, z), size, solution.carried, *fields
    )
    return SolvedSpot(tuple(readings), chains, record)


def _solve(model: FatigueModel, local: LocalMesh, x: float, folder: Path) -> LocalSolution:
    """Every case under local loads alone, and last 1 kN·m of vertical and of horizontal bending."""
    used = np.unique(local.interpolation.indices)
    moved = np.concatenate(
        [model.displacements("local", x, used).reshape(-1, len(used), 3), model.unit_bending[:, used]]
    )
    displacements = np.zeros((len(moved), *model.mesh.nodes.shape))
    displacements[:, used] = moved
    forces = model.forces_on(local.mesh).reshape(len(moved) - 2, -1, 3)
    return solve_local(local, displacements, np.pad(forces, ((0, 2), (0, 0), (0, 0))), folder)


def beam_stress(toe: Toe, spot: Floats, moments: Floats, girder: Bending) -> Floats:
    """σ_GS + σ_GW ([2.2.2], [3.2.2]) as a fore-and-aft stress in the toe's axes, in members that run along the ship."""
    per_moment = np.array([(spot[2] - girder.neutral_axis) / girder.iy, -spot[1] / girder.iz]) / 1000
    across, along = toe.axes[:, 0] * (toe.skin.part.group in ALONG_SHIP)
    return np.multiply.outer(moments @ per_moment, [across**2, along**2, across * along])


def _coating(model: FatigueModel, space: Space) -> float:
    """A hold that takes ballast counts as a ballast tank."""
    floods = space.kind == "hold" and model.layouts[0].hold_in(space.slot).kind == "ballast"
    return COATING["hold" if space.kind in ("hold", "void") and not floods else "ballast"]


def _fields(
    model: FatigueModel, solution: LocalSolution, moments: Floats, chain: DamageChain, readings: list[Reading]
) -> tuple[Floats, Floats, LocalDeck, dict[str, np.ndarray], dict[str, np.ndarray]]:
    """The rest of a LocalRecord, with the predominant pair of cases in each condition."""
    worst, count = int(chain.damage.argmax()), len(solution.forces)
    amounts = np.hstack([np.eye(count - 2), moments.reshape(-1, 2)]).reshape(*moments.shape[:2], count)
    cells: dict[str, np.ndarray] = {}
    points, ranges, decks = {}, [], []
    for condition, mix, pair in zip(model.conditions, amounts, chain.predominant[worst], strict=True):
        cases = [FIRST[pair], SECOND[pair]]
        membrane, bending = (
            solution.gain * np.tensordot(mix[cases], stress, axes=1) for stress in (solution.membrane, solution.bending)
        )
        faces = np.stack([membrane + bending, membrane - bending], axis=1)
        for number, (case, (front, back)) in enumerate(zip(cases, faces, strict=True), start=1):
            label = f"{condition.name}, {PAIR_NAMES[pair][0]}{number}{PAIR_NAMES[pair][1:]}"
            points[f"displacement, {label}"] = np.tensordot(mix[case], solution.displacements, axes=1)
            cells |= {f"front stress, {label}": front, f"back stress, {label}": back}
            decks.append((mix[case], label))
        ranges.append(von_mises(faces[0] - faces[1]).max(axis=0))
    damage = np.full(len(solution.local.origin), np.nan)
    for reading, value in zip(readings, chain.damage, strict=True):
        nearest = reading.toe.shells[reading.toe.weights.argmax(axis=1)]
        damage[nearest] = np.fmax(damage[nearest], value)
    governing = int(chain.damages[worst].argmax())
    return damage, ranges[governing], LocalDeck.of(solution, *decks[2 * governing]), single(points), single(cells)
