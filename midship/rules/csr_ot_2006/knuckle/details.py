"""Solves the local model of one design of hopper knuckle, and finds the damage at each of its hot spots."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from midship.analysis.sub_model import SubModelSolution, solve_sub_model
from midship.arrays import Floats
from midship.prepared import Design
from midship.results.model_record import ModelRecord, SubModel, sub_model_record
from midship.results.part import Run
from midship.rules.csr_ot_2006.knuckle import formulae as rule
from midship.rules.csr_ot_2006.knuckle.cargo_tanks import CASE_NAMES, CargoTanks, component_forces
from midship.rules.csr_ot_2006.knuckle.mesh import Knuckle, bent, knuckle_mesh
from midship.rules.csr_ot_2006.knuckle.read_out import ReadOut, fine_extent, read_outs
from midship.ship.fatigue.knuckle import KnuckleAlternative
from midship.ship.model import Ship
from midship.solvers.stress import rod_stress
from midship.structure.net import net_mesh
from midship.structure.parts import Role
from midship.structure.shapes import lone_edges

_CASES = len(rule.LOAD_CASES)


@dataclass(frozen=True, eq=False)
class KnuckleSpot:
    """One hot spot. Stresses are in MPa; pairs are full load and normal ballast."""

    name: str
    point: tuple[float, float, float]  # in the ship, m
    distance: float  # of the read-out from the intersection line, mm
    thickness: float  # t_net50
    components: Floats  # L1 to L7, signed, without hull girder bending
    unit_stresses: Floats  # C1 and C2, for a kN·m
    ranges: Floats
    corrected: Floats
    damages: Floats
    grinding: float  # what the damage is divided by

    @property
    def as_welded(self) -> float:
        return float(self.damages.sum())

    @property
    def damage(self) -> float:
        return self.as_welded / self.grinding


@dataclass(frozen=True, eq=False)
class KnuckleDetail:
    given: KnuckleAlternative  # with what it takes over from the standard detail
    spots: tuple[KnuckleSpot, ...]  # the worst of each name, in order of damage
    fine_extent: int  # of the t × t mesh, in elements
    record: ModelRecord[SubModel]
    edge_range: float  # the greatest S along the free edge of a bracket in the cargo tank, MPa; 0 without one

    @property
    def worst(self) -> KnuckleSpot:
        return self.spots[0]


def assess_detail(
    run: Run, tanks: CargoTanks, knuckle: Knuckle, given: KnuckleAlternative, folder: str
) -> KnuckleDetail:
    ship, offset = run.design.ship, knuckle.layout.offset
    size = knuckle.thickness("inner bottom", given.inserts, 0.5)
    solution, reads, extent = solve_detail(run.design, tanks, knuckle, given, size, run.folder / folder)
    membrane, bending = (
        solution.stiffness_correction * solution.membrane,
        solution.stiffness_correction * solution.bending,
    )
    spots = [knuckle_spot(ship, reading, reading.stress(membrane, bending), given.ground, offset) for reading in reads]
    ordered = sorted(zip(spots, reads, strict=True), key=lambda pair: -pair[0].damage)

    mesh, name = solution.local.mesh, f"hopper knuckle, {given.name}"
    utilisation = np.full(len(mesh.shell_property), np.nan)
    for spot, read in ordered[::-1]:
        utilisation[read.shells] = spot.damage
    upper = np.where(mesh.normals[:, 2:] < 0, membrane - bending, membrane + bending)[:_CASES]
    # The larger principal stress on either face, under the sea pressure on this side.
    faces = np.stack([membrane[0] + bending[0], membrane[0] - bending[0]])
    drawn = (np.abs(faces[..., :2].mean(axis=-1)) + np.hypot(np.diff(faces[..., :2])[..., 0] / 2, faces[..., 2])).max(
        axis=0
    )
    # L2 strains the knuckle without pressing on the coarse panels far from it, whose sag depends on the element.
    deck = solution.deck(np.eye(len(membrane))[1], CASE_NAMES[1])
    record = sub_model_record(
        solution,
        name=name,
        offset=offset,
        deck=deck,
        cross_check=run.cross_check,
        place=ordered[0][0].point,
        element_size=size,
        of_hot_spot=True,
        utilisation=utilisation,
        stress_name="Principal stress in case L1",
        stress=drawn,
        point_data={
            f"displacement, {case}": moved for case, moved in zip(CASE_NAMES, solution.displacements, strict=False)
        },
        shell_data={f"upper surface stress, {case}": stress for case, stress in zip(CASE_NAMES, upper, strict=True)},
    )
    worst = {spot.name: spot for spot, _ in ordered[::-1]}
    return KnuckleDetail(
        given, tuple(sorted(worst.values(), key=lambda spot: -spot.damage)), extent, record, _edge_range(ship, solution)
    )


def solve_detail(
    design: Design, tanks: CargoTanks, knuckle: Knuckle, given: KnuckleAlternative, size: float, folder: Path
) -> tuple[SubModelSolution, list[ReadOut], int]:
    """Cases L1 to L7 without hull girder bending, then C1 and C2; the read-outs; and the extent of the fine mesh."""
    local = knuckle_mesh(tanks.gross, knuckle, given, size, folder)
    mesh, reads = local.mesh, list(read_outs(local.mesh, knuckle, given, size))
    corners = mesh.element_corners
    starts = np.unique([reading.point for reading in reads], axis=0)
    near = np.any([(np.abs(corners - start).max(axis=-1) < rule.NET50_REACH).any(axis=1) for start in starts], axis=0)
    deductions = np.where(near, 0.5, rule.DEDUCTION[design.ship.fatigue.knuckle.scantlings])
    net = net_mesh(mesh, deductions * design.net(1).mesh_losses(mesh, tanks.layouts), design.ship)
    # Spaces are told by the section's outline, so loads and corrosion are found before the plating leaves it.
    forces = component_forces(design, mesh, tanks.layouts)
    moved = np.concatenate([tanks.without_bending(knuckle.x), tanks.unit_bending])
    solution = solve_sub_model(replace(local, parent=tanks.mesh, mesh=bent(net, knuckle, given)), moved, forces, folder)
    return solution, reads, fine_extent(mesh, knuckle, size)


def _edge_range(ship: Ship, solution: SubModelSolution) -> float:
    """The stress range at a bracket's edge, from the stress that a rod along it would have (App. B 4.5.1.3)."""
    mesh, keys = solution.local.mesh, ship.fatigue.knuckle
    in_bracket = mesh.of_property(lambda shell_property: shell_property.part.role is Role.KNUCKLE_BRACKET)
    lone = lone_edges(mesh.model.shells[in_bracket])
    free = lone[~np.isin(lone, mesh.model.shells[~in_bracket]).any(axis=1)]
    stresses = solution.stiffness_correction * rod_stress(
        replace(mesh.model, rods=free), solution.displacements[:_CASES]
    )
    factor = rule.MODEL_FACTOR[keys.scantlings]
    return max(
        (float(rule.combined_ranges(components, factor, keys.constants).max()) for components in stresses.T),
        default=0.0,
    )


def knuckle_spot(ship: Ship, read: ReadOut, stresses: Floats, ground: bool, offset: float = 0.0) -> KnuckleSpot:
    keys, life = ship.fatigue.knuckle, ship.fatigue.tanker.design_life
    ranges = rule.combined_ranges(stresses[:_CASES], rule.MODEL_FACTOR[keys.scantlings], keys.constants)
    corrected = rule.corrected_ranges(ranges, read.thickness, keys.constants)
    damages = rule.damages(corrected, ship.particulars.length, life)
    grinding = rule.grinding_factor(float(damages.sum()), life, ground and read.knuckle_weld)
    x, y, z = read.point.tolist()
    place = read.name, (x + offset, y, z), read.distance, read.thickness
    return KnuckleSpot(*place, stresses[:_CASES], stresses[_CASES:], ranges, corrected, damages, grinding)
