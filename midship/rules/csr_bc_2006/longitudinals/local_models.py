"""The end connections that the ship file picks for local models (CSR-BC Ch 8 Sec 4 [2.1], [2.2])."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from midship.analysis.stresses import von_mises
from midship.analysis.sub_model import SubModelSolution
from midship.arrays import Floats
from midship.errors import InputError
from midship.fatigue.weld_toes import toes
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord, SubModel, sub_model_record
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_bc_2006.corrosion import DEDUCTION, BulkCarrierAdditions
from midship.rules.csr_bc_2006.damage.chain import DamageChain, Details, damage_check, of_local_models
from midship.rules.csr_bc_2006.damage.factors import NOTCH, out_of_scope
from midship.rules.csr_bc_2006.hot_spots.details import FIRST, SECOND, chain_of
from midship.rules.csr_bc_2006.hot_spots.formulae import extrapolated
from midship.rules.csr_bc_2006.hot_spots.model import STRESS_RANGE
from midship.rules.csr_bc_2006.loads.conditions import load_premises
from midship.rules.csr_bc_2006.loads.model import CASE_NAMES, FatigueModel
from midship.rules.csr_bc_2006.longitudinals.details import KIND, StiffenerDetails
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB, named_longitudinals
from midship.rules.csr_bc_2006.longitudinals.formulae import equivalent_angle
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.section.contents import web_claims
from midship.section.half import SHIP_SIDES
from midship.section.hull_girder import girder_section
from midship.section.volumes import AFT, FORE
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import longitudinal_constraints
from midship.sensitivity.state import SizingState
from midship.ship.fatigue.connections import PickedConnection
from midship.ship.profiles import Profile
from midship.structure.local.end_connection import Attachment, Detailed, NoAttachment, detailed
from midship.structure.local.region import cut_out
from midship.structure.mesh import MM
from midship.structure.parts import X

_SPACINGS = 2.2  # on either side of the longitudinal, so that the hinged cut does not add to its load


_SUPPORTS = {"aft bulkhead": 0, "fore bulkhead": 1, "web": AT_WEB}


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
    record: ModelRecord[SubModel]

    @property
    def worst(self) -> tuple[str, int]:
        """The method and the detail with the most damage."""
        method = max(self.chains, key=lambda read_out: self.chains[read_out].damage.max())
        return method, int(self.chains[method].damage.argmax())


def solve_connection(
    model: FatigueModel, site: Site, folder: Path, fineness: float = 1.0, cross_check: bool = False
) -> SolvedConnection:
    layout, ends, row = model.layouts[0], site.simplified.ends, site.row
    longitudinal, given = site.simplified.longitudinal(row), _attachment(model, site)
    across = _SPACINGS * longitudinal.spacing
    reach = max(ends.span[row], ends.far_span[row], layout.ship.particulars.floor_spacing) + layout.frame_spacing
    region = cut_out(model.mesh, given.foot, (reach + _span_reduction(site), across, across))
    mesh = detailed(region, given, layout.frame_spacing / 4, folder, fineness)

    moments = model.target_moments(site.x)
    solution = model.solve_sub_model(mesh.local, site.x, folder)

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
        model, site, solution, chains["direct"], in_ship, given.profile.flange_thickness / fineness, cross_check
    )
    return SolvedConnection(site, spots, in_ship, per_moment[:, 0, 0] / nominal[0], chains, record)


def _span_reduction(site: Site) -> float:
    """What the simplified method may have taken off the distance between the webs, in m."""
    given = site.simplified.conditions[0].design.ship.fatigue.longitudinals
    return max(geometry.span_reduction for geometry in (given, *given.special)) / MM


def _attachment(model: FatigueModel, site: Site) -> Attachment:
    longitudinal, picked = site.simplified.longitudinal(site.row), site.picked
    layout, (y, z) = model.layouts[SHIP_SIDES.index(longitudinal.ship_side)], longitudinal.foot
    addition = BulkCarrierAdditions(layout.ship, layout.section, model.hold).stiffener(
        longitudinal.own_cell, (abs(y), z)
    )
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


def _hot_spots(mesh: Detailed, given: Attachment, solution: SubModelSolution) -> list[tuple[str, Floats, Floats]]:
    """The name, place and stress (cases, 3) of each, on the flange's face that the attachment is welded to."""
    found = []
    for name, spot, away in (("heel", mesh.heel, -given.way), ("toe", mesh.toe, given.way)):
        for toe in toes(mesh.local, spot, np.cross(given.direction, X), mesh.flange):
            if toe.axes[0, 0] * away > 0:
                face = int(given.direction @ toe.shell_property.facing < 0)
                found.append((name, spot, extrapolated(solution.at_toe(toe)[:, face])))
    if {name for name, _, _ in found} != {"heel", "toe"}:
        raise NoAttachment("its face plate ends too near the heel or the toe to be read")
    return found


def _record(
    model: FatigueModel,
    site: Site,
    solution: SubModelSolution,
    chain: DamageChain,
    places: Floats,
    size: float,
    cross_check: bool,
) -> ModelRecord[SubModel]:
    """The model's record, with the most damaging pair of cases."""
    detail = int(chain.damage.argmax())
    condition = int(chain.damages[detail].argmax())
    cases = [extreme[chain.predominant[detail, condition]] for extreme in (FIRST, SECOND)]
    mixes, offset = model.direct_amounts(site.x)[condition, cases], model.layouts[0].offset
    labels = [f"{model.conditions[condition].name}, {CASE_NAMES[case]}" for case in cases]
    faces = dict(zip(("front", "back"), solution.surface_stress(mixes).swapaxes(0, 1), strict=True))
    moved = np.tensordot(mixes, solution.displacements, axes=1)
    mesh = solution.local.mesh
    damage = np.full(len(mesh.shell_property), np.nan)
    nearest = np.linalg.norm(mesh.centres[: len(damage), None] + (offset, 0, 0) - places, axis=-1).argmin(axis=0)
    np.fmax.at(damage, nearest, chain.damage)
    x, y, z = places[detail].tolist()
    return sub_model_record(
        solution,
        name=site.name,
        offset=offset,
        deck=solution.deck(mixes[0], labels[0]),
        cross_check=cross_check,
        place=(x, y, z),
        element_size=size,
        of_hot_spot=True,
        utilisation=damage,
        stress_name=STRESS_RANGE,
        stress=np.max([von_mises(first - second) for first, second in faces.values()], axis=0),
        point_data={f"displacement, {label}": displacement for label, displacement in zip(labels, moved, strict=True)},
        shell_data={
            f"{face} stress, {label}": stress
            for face, both in faces.items()
            for label, stress in zip(labels, both, strict=True)
        },
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class ConnectionsResult(PartResult):
    key: ClassVar[str] = "fatigue_connections"

    connections: tuple[SolvedConnection, ...]  # in the order of `checks`

    @classmethod
    def joined(cls, results: Sequence[ConnectionsResult]) -> ConnectionsResult:
        """The results of several holds as one."""
        return replace(
            results[0],
            checks=sum((result.checks for result in results), ()),
            not_run=sum((result.not_run for result in results), ()),
            connections=sum((result.connections for result in results), ()),
        )

    def summary(self) -> dict[str, Any]:
        return {
            "connections": [
                {
                    "name": connection.site.name,
                    "damage": {method: float(chain.damage.max()) for method, chain in connection.chains.items()}
                    | {"simplified": float(connection.site.simplified.chain.damage[connection.site.row])},
                    "hot_spot": connection.spots[connection.worst[1]],
                    "model": connection.record.summary(),
                }
                for connection in self.connections
            ]
        }

    def range_shares(self, check: Check) -> tuple[float, float]:
        site = self.connections[self.checks.index(check)].site
        return site.simplified.shares_at(site.picked.name)

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_bc_2006.longitudinals import local_models_chapter

        return [
            Chapter(
                "fatigue-connections",
                "End connections on local models",
                partial(local_models_chapter.write, self),
                partial(local_models_chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        solved = [
            (check, check.arrangement, connection.chains[connection.worst[0]], connection.worst[1])
            for check, connection in zip(self.checks, self.connections, strict=True)
        ]
        return [of_local_models("Longitudinals on local models", solved)] if solved else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return [connection.record for connection in self.connections]

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return longitudinal_constraints(self.checks, state, self.range_shares)


def check_picked_connections(design: Design) -> None:
    """Refuse a longitudinal that does not exist. Quick, so that it can be done before anything is solved."""
    if design.ship.fatigue.connections:
        known = named_longitudinals(design, girder_section(design.ship, design.net()))
        for picked in design.ship.fatigue.connections:
            count = sum(
                longitudinal.strake.name == picked.strake and longitudinal.ship_side == picked.hand
                for longitudinal in known
            )
            if picked.longitudinal > count:
                message = f'strake "{picked.strake}" has {count} longitudinals to {picked.hand}.'
                raise InputError(picked.problem(message, "longitudinal"))


def assess_picked_connections(run: Run, model: FatigueModel) -> ConnectionsResult:
    """Assess the picked connections in the model's middle hold. A check has the greater damage of two methods."""
    design, solved, not_run = run.design, [], []
    check_picked_connections(design)
    picks = [
        (number, connection)
        for number, connection in enumerate(design.ship.fatigue.connections, 1)
        if connection.hold == model.hold
    ]
    moved = {model.hold: [model.relative_displacements(ship_side) for ship_side in SHIP_SIDES]} if picks else {}
    simplified = assess_longitudinals(design, [model.hold], moved, model.conditions).details if picks else None
    for index, (number, picked) in enumerate(picks):
        run.progress(f"Solving the connection of {picked.name}", index / len(picks))
        folder = run.folder / f"connection-{number}"
        try:
            solved.append(
                solve_connection(model, _site(model, picked, simplified), folder, cross_check=run.cross_check)
            )
        except NoAttachment as error:
            reason = f"The connection {picked.name} in hold {model.hold} has no local model: {error}."
            not_run.append(NotRun(KIND, reason))
    return ConnectionsResult(
        design=design,
        checks=tuple(_check(design, connection) for connection in solved),
        not_run=tuple(not_run),
        connections=tuple(solved),
    )


def _site(model: FatigueModel, picked: PickedConnection, simplified: StiffenerDetails | None) -> Site:
    layout, support = model.layouts[SHIP_SIDES.index(picked.hand)], _SUPPORTS[picked.at]
    rows = [] if simplified is None else simplified.of(picked.name).tolist()
    rows = [row for row in rows if simplified and simplified.longitudinal(row).ship_side == picked.hand]
    if not (simplified and (rows := [row for row in rows if simplified.ends.support[row] == support])):
        reason = out_of_scope(layout.ship.particulars.length) or "CSR-BC Ch 8 Sec 4 does not cover that longitudinal"
        raise NoAttachment(reason.rstrip("."))
    longitudinal, middle = simplified.longitudinal(rows[0]), layout.offset + sum(layout.bulkheads) / 2
    if not longitudinal.foot[0]:
        raise NoAttachment("it lies on the centreline, where the hold model shares it between the two sides")
    if support == AT_WEB:
        web = web_claims(layout.ship, layout.section, longitudinal.own_cell)[0]
        webs = layout.web_positions(layout.spans[1], web) + layout.offset
        x, tight = float(webs[np.abs(webs - (middle if picked.x is None else picked.x)).argmin()]), False
    else:
        face = (FORE, AFT)[support]
        x = float(layout.on_face(support, face, np.abs(longitudinal.foot))[0] + layout.offset)
        tight = face in layout.tight_faces(support)
    way = {"aft": -1, "fore": 1, None: 1 if x <= middle + 1e-6 else -1}[picked.stands]
    # The worst of the simplified method's hot spots at the nearest web that it has.
    distances = np.abs(simplified.ends.x[rows] - x).round(3)
    name = f"{picked.name}, {picked.hand}, {picked.at} at x = {x:.2f} m"
    return Site(picked, name, x, way, tight, simplified, rows[int(distances.argmin())])


def _check(design: Design, solved: SolvedConnection) -> Check:
    (method, detail), site = solved.worst, solved.site
    inputs = [
        Step(
            "element_size",
            solved.record.specifics.element_size,
            "mm",
            "CSR-BC Ch 7 Sec 4 [2.1.2]",
            label="element size",
        ),
        Step("f_stiffness", solved.record.specifics.stiffness_correction, label="sub-model stiffness correction"),
        *(
            Step(f"D_{name}", float(chain.damage.max()), label=f"D, {name} method")
            for name, chain in solved.chains.items()
        ),
        Step("D_simplified", float(site.simplified.chain.damage[site.row]), label="D, simplified method"),
        Step("K_gh", float(site.simplified.ends.hull_girder[site.row]), label="K_gh of the superimposition method"),
    ]
    return damage_check(
        solved.chains[method],
        detail,
        kind=KIND,
        member=f"{site.picked.name}, local model",
        owner=site.picked.strake,
        group="End connections of longitudinals",
        model=f"hold {site.picked.hold}",
        arrangement=f"{site.picked.hand}, {site.picked.at}, {solved.spots[detail]}, {method} method",
        location_m=solved.places[detail],
        inputs=inputs,
        unconfirmed=load_premises(design),
    )
