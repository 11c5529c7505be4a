"""The t × t model of one hot spot (CSR-BC Ch 7 Sec 4), and its damage by both methods of Ch 8 Sec 3."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from midship.analysis.stresses import von_mises
from midship.analysis.sub_model import SubModelSolution
from midship.arrays import Floats
from midship.errors import InputError, SolverError
from midship.fatigue.weld_toes import Toe, toes
from midship.results.model_record import ModelRecord, SubModel, sub_model_record
from midship.rules.csr_bc_2006.damage.chain import DamageChain, Details
from midship.rules.csr_bc_2006.damage.factors import COATING
from midship.rules.csr_bc_2006.hot_spots.details import (
    BACKING,
    FIRST,
    PAIR_NAMES,
    SECOND,
    Detail,
    Place,
    chain_of,
    notch_factor,
)
from midship.rules.csr_bc_2006.hot_spots.formulae import extrapolated, intersection_factor
from midship.rules.csr_bc_2006.loads.model import FatigueModel
from midship.section.bending import Bending
from midship.ship.model import Ship
from midship.structure.bulk_carrier.frames import frame_ends
from midship.structure.local.flanges import plate_flanges
from midship.structure.local.junctions import Junctions, region_reach
from midship.structure.local.lugs import with_lugs
from midship.structure.local.refine import refine
from midship.structure.local.region import LocalMesh, cut_out, with_insert
from midship.structure.local.sizing import Graded
from midship.structure.local.soft_toes import with_soft_toes
from midship.structure.mesh import MM
from midship.structure.parts import ALONG_SHIP, Space, X

STRESS_RANGE = "Von Mises stress range"
_SNIPE = np.tan(np.radians(15))  # of each edge of a face plate toward its end


def hot_spot_mesh(
    model: FatigueModel, detail: Detail, spot: Floats, folder: Path, fineness: float = 1.0
) -> tuple[LocalMesh, Floats, float]:
    """The local mesh, its hot spot, and its squares' size in mm: the thinnest welded plate's over `fineness`."""
    layout, ship = model.layouts[0], model.layouts[0].ship
    given = ship.fatigue.hot_spots.of_detail(detail.name, model.hold)
    toe = soft_toe(model, detail, spot[1])
    centre = np.array([spot[0], *toe[-2]]) if len(toe) else spot
    region = cut_out(model.mesh, centre, region_reach(layout))
    if len(toe):
        region, moved = with_soft_toes(region, Junctions(region.mesh, ship), detail.plates[0], len(toe) - 1)
        spot = region.mesh.nodes[moved[region.node_at(spot)]]
    junctions = Junctions(region.mesh, ship)
    around = junctions.around(region.node_at(spot))
    plates = around & junctions.shells(*detail.plates)
    for shells, thickness in ((plates, given.insert), (around & junctions.shells(*BACKING), given.web_insert)):
        if thickness:
            region = with_insert(region, shells, thickness)
    size = float(region.mesh.model.thickness[plates].min()) / fineness
    local = refine(region, Graded(spot, size, layout.frame_spacing / 4), folder)
    local = with_lugs(local, spot, 1.5 * layout.frame_spacing)
    return (_with_sniped_face_plates(local, ship, spot) if detail.is_frame_end else local), spot, size


def soft_toe(model: FatigueModel, detail: Detail, y: float) -> Floats:
    """The (y, z) of the slope's nodes under a soft toe, on the side of y; none if the detail has no such toe."""
    layout = model.layouts[0 if y > 0 else -1]
    keys = layout.ship.fatigue.hot_spots
    if not keys.has_soft_toe(detail.name, model.hold):
        return np.empty((0, 2))
    end, given = (
        frame_ends(layout.ship, layout.section)["topside" in detail.meeting],
        keys.of_detail(detail.name, model.hold),
    )
    if given.soft_toe and not end.soft_foot:
        message = (
            "the slope has no further longitudinal for a longer bracket to end on. Add one, or leave `soft_toe` out."
        )
        raise InputError(given.problem(message, "soft_toe"))
    return np.asarray(layout.section.nodes[list(end.soft_foot[len(end.foot) - 1 :])] * (np.sign(y), 1))


def _with_sniped_face_plates(local: LocalMesh, ship: Ship, toe: Floats) -> LocalMesh:
    """The mesh with the frames' face plates tapered, as a rod would put all its load on one node of the slope."""
    assert ship.side_frames
    profile, rods = ship.side_frames.profile, Junctions(local.mesh, ship).rods("frame")
    from_toe = MM * np.linalg.norm((local.mesh.nodes - toe)[:, 1:], axis=1)
    width = np.minimum(profile.web_thickness + 2 * _SNIPE * from_toe, profile.flange_width)
    lines = np.linspace(0, 1, 5) - (0.5 if profile.kind == "T" else 0)
    thickness = float(local.mesh.model.rod_area[rods].min()) / profile.flange_width
    return plate_flanges(local, rods, thickness, np.outer(width, lines))


def weld_toes(local: LocalMesh, ship: Ship, detail: Detail, spot: Floats) -> Iterator[tuple[Toe, float]]:
    """Each toe with its λ. A bracket's end is read in the plating (Fig. 4), and has none."""
    junctions, node = Junctions(local.mesh, ship), local.node_at(spot)
    constants = ship.fatigue.hot_spots.constants
    for plate, other in detail.joints:
        if detail.is_frame_end:
            yield from ((toe, 1.0) for toe in toes(local, spot, X, junctions.shells(plate)))
            continue
        welds = junctions.welds(plate, other)
        for row in np.flatnonzero(welds.node == node):
            factor = intersection_factor(welds.angle[row], constants["lambda_oblique"], constants["lambda_square"])
            for toe in toes(local, spot, welds.direction[row], np.arange(len(local.origin)) == welds.shell[row]):
                yield toe, factor


class Reading(NamedTuple):
    """One face of the plate at one weld toe."""

    toe: Toe
    face: int  # 0 for the skin's front
    factor: float  # λ
    read: Floats  # (conditions, cases, distances, 3): its surface stresses, by the direct method

    @property
    def space(self) -> Space:
        return (self.toe.shell_property.front, self.toe.shell_property.back)[self.face]


@dataclass(frozen=True, eq=False)
class SolvedSpot:
    readings: tuple[Reading, ...]
    chains: dict[str, DamageChain]  # by method, with a detail for each reading
    record: ModelRecord[SubModel]  # its stress is the von Mises surface stress range of the most damaging pair of cases


def solve_spot(model: FatigueModel, place: Place, girder: Bending, work: Path, fineness: float = 1.0) -> SolvedSpot:
    """The hull girder moments are brought to their targets at the hot spot's own section."""
    layout, detail, spot = model.layouts[0], place.detail, model.mesh.nodes[place.node]
    name = f"hold {model.hold}, {detail.name} {place.number}"
    folder = name.replace(",", "").replace(" ", "-")
    local, spot, size = hot_spot_mesh(model, detail, spot, work / folder, fineness)
    moments = model.target_moments(spot[0] + layout.offset)
    solution = model.solve_sub_model(local, spot[0] + layout.offset, work / folder)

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
        [reading.toe.shell_property.part.yield_stress for reading in readings],
        [reading.toe.thickness for reading in readings],
    )
    chains = {
        method: chain_of(model, {"local loads": np.array(from_local), "hull girder": np.array(bending)}, details)
        for method, bending in (("direct", from_model), ("superimposition", from_beam))
    }
    x, y, z = spot.tolist()
    chain = chains[layout.ship.fatigue.hot_spots.method]
    record = _record(model, solution, name, (x + layout.offset, y, z), size, chain, readings)
    return SolvedSpot(tuple(readings), chains, record)


def beam_stress(toe: Toe, spot: Floats, moments: Floats, girder: Bending) -> Floats:
    """σ_GS + σ_GW ([2.2.2], [3.2.2]) as a fore-and-aft stress in the toe's axes, in members that run along the ship."""
    per_moment = np.array([(spot[2] - girder.neutral_axis) / girder.iy, -spot[1] / girder.iz]) / 1000
    across, along = toe.axes[:, 0] * (toe.shell_property.part.group in ALONG_SHIP)
    return np.multiply.outer(moments @ per_moment, [across**2, along**2, across * along])


def _coating(model: FatigueModel, space: Space) -> float:
    """A hold that takes ballast counts as a ballast tank."""
    floods = space.kind == "hold" and model.layouts[0].hold_in(space.hold_index).kind == "ballast"
    return COATING["hold" if space.kind in ("hold", "void") and not floods else "ballast"]


def _record(
    model: FatigueModel,
    solution: SubModelSolution,
    name: str,
    place: tuple[float, float, float],
    size: float,
    chain: DamageChain,
    readings: list[Reading],
) -> ModelRecord[SubModel]:
    """The record, with the predominant pair of cases in each condition."""
    worst, amounts = int(chain.damage.argmax()), model.direct_amounts(place[0])
    cells: dict[str, np.ndarray] = {}
    points, ranges, decks = {}, [], []
    for condition, mix, pair in zip(model.conditions, amounts, chain.predominant[worst], strict=True):
        cases = [FIRST[pair], SECOND[pair]]
        faces = solution.surface_stress(mix[cases])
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
    return sub_model_record(
        solution,
        name=name,
        offset=model.layouts[0].offset,
        deck=solution.deck(*decks[2 * governing]),
        cross_check=False,
        place=place,
        element_size=size,
        of_hot_spot=True,
        utilisation=damage,
        stress_name=STRESS_RANGE,
        stress=ranges[governing],
        point_data=points,
        shell_data=cells,
    )
