"""Solves the local model of one end connection, and finds its damage by CSR-BC Ch 8 Sec 4 [2.1] and [2.2]."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.hot_spot_details import FIRST, SECOND, chain_of
from midship.assessment.fatigue.model import FatigueModel
from midship.assessment.fatigue.modelling import CASE_NAMES
from midship.assessment.fatigue.stiffener_details import StiffenerDetails
from midship.assessment.local import LocalSolution, solve_local
from midship.assessment.local_record import LocalDeck, LocalRecord, placed, single
from midship.checks.stresses import von_mises
from midship.rules.fatigue.damage import DamageChain, Details
from midship.rules.fatigue.factors import NOTCH
from midship.rules.fatigue.stiffeners import equivalent_angle
from midship.rules.hot_spot import extrapolated
from midship.section.corrosion import additions
from midship.section.half import HANDS
from midship.ship.fatigue.connections import PickedConnection
from midship.ship.profiles import Profile
from midship.structure.connection.attachment import Attachment, NoAttachment
from midship.structure.connection.detail import Detailed, detailed
from midship.structure.local.region import cut_out
from midship.structure.local.toes import toes
from midship.structure.mesh import MM
from midship.structure.net import DEDUCTION
from midship.structure.parts import X

_SPACINGS = 2.2  # on either side of the longitudinal, so that the hinged cut does not add to its load


@dataclass(frozen=True, eq=False)
class Site:
    """A connection's place, and its row among the hot spots of the simplified method."""

    picked: PickedConnection
    name: str
    x: float  # the ship's, of the web
    way: int  # 1 if the flat bar stands forward of the web, -1 if aft
    tight: bool
    simplified: StiffenerDetails
    row: int


@dataclass(frozen=True, eq=False)
class SolvedConnection:
    site: Site
    spots: tuple[str, ...]  # "heel" or "toe" for each detail of the chains: one on either side of the web's plane
    places: Floats  # (details, 3) in the ship's axes
    hull_girder: Floats  # K_gh of each, as the model gives it under vertical bending
    chains: dict[str, DamageChain]  # by method
    record: LocalRecord

    @property
    def worst(self) -> tuple[str, int]:
        """The method and the detail with the most damage."""
        method = max(self.chains, key=lambda read_out: self.chains[read_out].damage.max())
        return method, int(self.chains[method].damage.argmax())


def solve_connection(model: FatigueModel, site: Site, folder: Path, fineness: float = 1.0) -> SolvedConnection:
    layout, ends, row = model.layouts[0], site.simplified.ends, site.row
    longitudinal, given = site.simplified.longitudinal(row), _attachment(model, site)
    across = _SPACINGS * longitudinal.spacing
    reach = max(ends.span[row], ends.far_span[row], layout.ship.particulars.floor_spacing) + layout.frame_spacing
    region = cut_out(model.mesh, given.foot, (reach + _span_reduction(site), across, across))
    mesh = detailed(region, given, layout.frame_spacing / 4, folder, fineness)

    moments = model.target_moments(site.x)
    parent = model.displacements("local", site.x).reshape(-1, *model.mesh.nodes.shape)
    forces = np.pad(model.forces_on(mesh.local.mesh).reshape(len(parent), -1, 3), ((0, 2), (0, 0), (0, 0)))
    solution = solve_local(mesh.local, np.concatenate([parent, model.unit_bending]), forces, folder)

    spots, places, read = zip(*_hot_spots(mesh, given, solution), strict=True)
    stress = np.array(read)
    local, per_moment = stress[:, :-2].reshape(len(stress), *moments.shape[:2], 3), stress[:, -2:]
    nominal = np.array([site.simplified.unit.vertical[row], site.simplified.unit.horizontal[row]])
    bending = {
        "direct": np.einsum("ckm,dms->dcks", moments, per_moment),
        "superimposition": np.broadcast_to(
            np.multiply.outer(ends.hull_girder[row] * moments @ nominal, X), local.shape
        ),
    }
    details = Details(
        NOTCH["fillet"], ends.coating[row], longitudinal.yield_stress, longitudinal.profile.flange_thickness, True
    )
    chains = {
        name: chain_of(model, {"local loads": local, "hull girder": girder}, details)
        for name, girder in bending.items()
    }
    in_ship = np.add(places, (layout.offset, 0, 0))
    record = _record(
        model, site, solution, chains["direct"], in_ship, given.profile.flange_thickness / fineness, folder
    )
    return SolvedConnection(site, spots, in_ship, per_moment[:, 0, 0] / nominal[0], chains, record)


def _span_reduction(site: Site) -> float:
    """What the simplified method may have taken off the distance between the webs, in m."""
    given = site.simplified.conditions[0].design.ship.fatigue.longitudinals
    return max(geometry.span_reduction for geometry in (given, *given.special)) / MM


def _attachment(model: FatigueModel, site: Site) -> Attachment:
    longitudinal, picked = site.simplified.longitudinal(site.row), site.picked
    layout, (y, z) = model.layouts[HANDS.index(longitudinal.hand)], longitudinal.foot
    addition = additions(layout.ship, layout.section, model.hold).stiffener(longitudinal.own_cell, (abs(y), z))
    return Attachment(
        foot=np.array([site.x - layout.offset, y, z]),
        direction=np.array([0, *longitudinal.direction]),
        profile=_flanged(longitudinal.profile),
        plate_thickness=longitudinal.plate_thickness,
        bar=picked.web_stiffener.thinned(DEDUCTION * addition),
        bracket=picked.bracket or 0.0,
        way=site.way,
        slotted=not site.tight,
    )


def _flanged(profile: Profile) -> Profile:
    """A bulb flat as its equivalent angle, and a flat bar with a square at its edge for a flange."""
    if profile.kind == "FB":
        side = profile.web_thickness
        return Profile("T", profile.web_height - side, side, side, side)
    return equivalent_angle(profile) if profile.kind == "HP" else profile


def _hot_spots(mesh: Detailed, given: Attachment, solution: LocalSolution) -> list[tuple[str, Floats, Floats]]:
    """The name, place and stress (cases, 3) of each, on the flange's face that the attachment is welded to."""
    found = []
    for name, spot, away in (("heel", mesh.heel, -given.way), ("toe", mesh.toe, given.way)):
        for toe in toes(mesh.local, spot, np.cross(given.direction, X), mesh.flange):
            if toe.axes[0, 0] * away > 0:
                face = int(given.direction @ toe.skin.facing < 0)
                found.append((name, spot, extrapolated(solution.at_toe(toe)[:, face])))
    if {name for name, _, _ in found} != {"heel", "toe"}:
        raise NoAttachment("its face plate ends too near the heel or the toe to be read")
    return found


def _record(
    model: FatigueModel,
    site: Site,
    solution: LocalSolution,
    chain: DamageChain,
    places: Floats,
    size: float,
    folder: Path,
) -> LocalRecord:
    """With the most damaging pair of cases."""
    detail = int(chain.damage.argmax())
    condition = int(chain.damages[detail].argmax())
    cases = [extreme[chain.predominant[detail, condition]] for extreme in (FIRST, SECOND)]
    moments, offset = model.target_moments(site.x), model.layouts[0].offset
    amounts = np.hstack([np.eye(len(solution.forces) - 2), moments.reshape(-1, 2)]).reshape(*moments.shape[:2], -1)
    mixes = amounts[condition, cases]
    labels = [f"{model.conditions[condition].name}, {CASE_NAMES[case]}" for case in cases]
    membrane, bending = (
        solution.gain * np.tensordot(mixes, stress, axes=1) for stress in (solution.membrane, solution.bending)
    )
    faces = {"front": membrane + bending, "back": membrane - bending}
    moved = np.tensordot(mixes, solution.displacements, axes=1)
    mesh = placed(solution.local.mesh, offset)
    damage = np.full(len(mesh.skin), np.nan)
    nearest = np.linalg.norm(mesh.centres[: len(damage), None] - places, axis=-1).argmin(axis=0)
    np.fmax.at(damage, nearest, chain.damage)
    x, y, z = places[detail].tolist()
    return LocalRecord(
        name=site.name,
        folder=folder.name,
        mesh=replace(mesh),
        place=(x, y, z),
        element_size=size,
        carried=solution.carried,
        utilisation=damage,
        stress=np.max([von_mises(first - second) for first, second in faces.values()], axis=0),
        deck=LocalDeck.of(solution, mixes[0], labels[0]),
        point_data=single(
            {f"displacement, {label}": displacement for label, displacement in zip(labels, moved, strict=True)}
        ),
        shell_data=single(
            {
                f"{face} stress, {label}": stress
                for face, both in faces.items()
                for label, stress in zip(labels, both, strict=True)
            }
        ),
    )
