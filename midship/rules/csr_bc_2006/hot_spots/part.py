"""Fatigue of the primary members' hot spots (CSR-BC Ch 8 Sec 3), from one three-hold model."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord, SubModel
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_bc_2006.corrosion import DEDUCTION
from midship.rules.csr_bc_2006.damage.chain import DamageChain, damage_check, of_local_models
from midship.rules.csr_bc_2006.damage.factors import out_of_scope
from midship.rules.csr_bc_2006.hot_spots import formulae as rule
from midship.rules.csr_bc_2006.hot_spots.details import (
    DETAILS,
    FIRST,
    KIND,
    KNUCKLE,
    SECOND,
    Place,
    SimplifiedKnuckle,
    places,
    simplified_knuckle,
    ways_built,
)
from midship.rules.csr_bc_2006.hot_spots.model import SolvedSpot, soft_toe, solve_spot
from midship.rules.csr_bc_2006.loads.conditions import load_premises
from midship.rules.csr_bc_2006.loads.model import FatigueModel
from midship.section.bending import bending
from midship.section.hull_girder import girder_section
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import hot_spot_constraints
from midship.sensitivity.state import SizingState
from midship.ship.fatigue.hot_spots import DetailName, HotSpots
from midship.ship.fine_mesh import PickedPlace
from midship.structure.bulk_carrier.frames import SOFT_TOES
from midship.structure.local.junctions import Junctions, is_modelled
from midship.structure.parts import MemberPiece

_FORMULAE = Premise(
    "hot spot formulae",
    "recalled",
    "The equations of range and mean (CSR-BC Ch 8 Sec 3 [2], [3]) and the way in which λ falls from 75° to 90° are "
    "recalled. Range and mean are taken along the principal direction of the range.",
)


@dataclass(frozen=True, eq=False)
class HotSpot:
    hold: int
    detail: DetailName
    check: Check
    method: str  # that of the check: "direct", "superimposition" or "simplified"
    chains: dict[str, DamageChain]  # by method
    rows: dict[str, int]  # the worst detail in each chain
    record: ModelRecord[SubModel] | None  # None if only the simplified method was used
    knuckle: SimplifiedKnuckle | None
    soft_toe: bool = False  # whether its model has one

    def damage(self, method: str) -> float:
        return float(self.chains[method].damage[self.rows[method]])

    def stress_range(self, method: str) -> float:
        """A method's stress range in MPa, in the condition that does most damage by the check's own method."""
        condition = self.chains[self.method].damages[self.rows[self.method]].argmax()
        return float(self.chains[method].stress_range[self.rows[method], condition])

    @property
    def life(self) -> float:
        return float(self.chains[self.method].life[self.rows[self.method]])

    def summary(self) -> dict[str, Any]:
        return {
            "hold": self.hold,
            "detail": self.detail,
            "member": self.check.member,
            "location_m": list(self.check.location_m),
            "method": self.method,
            "soft_toe": self.soft_toe,
            "damage": self.check.value,
            "life_years": self.life if np.isfinite(self.life) else None,
            "methods": {
                method: {"damage": self.damage(method), "range_mpa": self.stress_range(method)}
                for method in self.chains
            },
            "model": self.record and self.record.summary(),
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class HotSpotResult(PartResult):
    key = "hot_spots"

    spots: tuple[HotSpot, ...] = ()
    picks: tuple[PickedPlace, ...] = ()  # the user's places that lie in a modelled hold

    @classmethod
    def of(
        cls, design: Design, spots: Sequence[HotSpot], missed: Sequence[NotRun], picks: Sequence[PickedPlace]
    ) -> HotSpotResult:
        fatigue = design.ship.fatigue
        checks = tuple(sorted((spot.check for spot in spots), key=lambda check: -check.utilisation))
        left = (_left_out(pick) for detail in fatigue.hot_spots.details for pick in detail.places if pick not in picks)
        not_run = (*(omission for omission in missed if omission not in map(_left_out, picks)), *left)
        return cls(
            design=design,
            checks=checks,
            not_run=tuple(dict.fromkeys(not_run)),
            spots=tuple(spots),
            picks=tuple(picks),
        )

    @classmethod
    def joined(cls, results: Sequence[HotSpotResult]) -> HotSpotResult:
        """The results of several holds as one."""
        spots = sorted((spot for result in results for spot in result.spots), key=lambda spot: spot.hold)
        missed = [item for result in results for item in result.not_run]
        return cls.of(results[0].design, spots, missed, [pick for result in results for pick in result.picks])

    def summary(self) -> dict[str, Any]:
        return {"details": [spot.summary() for spot in self.spots]}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_bc_2006.hot_spots import chapter

        return [
            Chapter(
                "hot-spots",
                "Fatigue of the primary members",
                partial(chapter.write, self),
                partial(chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        spots = [
            (spot.check, f"hold {spot.hold}, {spot.method} method", spot.chains[spot.method], spot.rows[spot.method])
            for spot in self.spots
        ]
        return [of_local_models("Primary members", spots)] if spots else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return [spot.record for spot in self.spots if spot.record]

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return hot_spot_constraints(self.checks, state)


def _left_out(pick: PickedPlace) -> NotRun:
    where = f"{pick.x:g}, {pick.y:g}, {pick.z:g}"
    return NotRun(KIND, f"The picked hot spot at {where} is at no such detail of a modelled hold. --hold N models one.")


def assess_hot_spots(run: Run, model: FatigueModel) -> HotSpotResult:
    design, ship = run.design, run.design.ship
    if reason := out_of_scope(ship.particulars.length):
        return HotSpotResult(design=design, checks=(), not_run=(NotRun(KIND, reason),))
    keys, junctions = ship.fatigue.hot_spots, Junctions(model.mesh, ship)
    girder = bending(girder_section(ship, run.design.net(DEDUCTION), model.hold, openings=False))
    chosen = [place for detail in DETAILS for place in places(model, junctions, detail)]
    found = {place.detail for place in chosen}
    # A ship has either frames or an inner side.
    frames, inner_side = (junctions.elements(role).any() for role in ("frame", "inner side"))
    missed = [
        NotRun(KIND, f'The model of hold {model.hold} has no "{detail.name}" where the rule expects it.')
        for detail in DETAILS
        if detail not in found
        and (frames or not detail.is_frame_end)
        and (inner_side or "inner side" not in detail.meeting)
    ]
    missed += _beyond_the_models(model, junctions, keys)
    spots: list[HotSpot] = []
    for index, place in enumerate(chosen):
        run.progress(f"Hot spot of hold {model.hold}: {place.detail.name}", index / len(chosen))
        knuckle = simplified_knuckle(model, junctions, place.node) if place.detail is KNUCKLE else None
        quick = knuckle and (keys.knuckle.simplified or keys.knuckle.radius)
        solved = None if quick else solve_spot(model, place, girder, run.folder)
        for outcome in _hot_spot(design, model, place, solved, knuckle):
            if isinstance(outcome, HotSpot):
                spots.append(outcome)
            else:
                missed.append(outcome)
    picks = [
        pick
        for detail in found
        for pick in keys.of_detail(detail.name, model.hold).places
        if is_modelled(model.layouts[0], pick)
    ]
    return HotSpotResult.of(design, spots, missed, picks)


def _beyond_the_models(model: FatigueModel, junctions: Junctions, keys: HotSpots) -> Iterator[NotRun]:
    ways = {detail.name: ways_built(model, junctions, detail) for detail in DETAILS}
    if more := [f"{name} ({count})" for name, count in ways.items() if count > keys.most_places]:
        yield NotRun(
            KIND,
            f"In hold {model.hold} these are built in more ways than fatigue.hot_spots.most_places, so those with the "
            f"least nominal stress have no model: {', '.join(more)}.",
        )
    if ways[KNUCKLE.name] and (keys.knuckle.simplified or keys.knuckle.radius):
        yield NotRun(
            KIND,
            "The hopper plating at the knuckle is not assessed for fatigue. The simplified factor covers the inner "
            "bottom alone, and a local model can find far more damage on the hopper's side of the weld.",
        )


def _hot_spot(
    design: Design, model: FatigueModel, place: Place, solved: SolvedSpot | None, knuckle: SimplifiedKnuckle | None
) -> Iterator[HotSpot | NotRun]:
    """The check of the worst toe that the rule covers, and a note of any steel that it does not."""
    keys = design.ship.fatigue.hot_spots
    chains = (solved.chains if solved else {}) | ({"simplified": knuckle.chain} if knuckle else {})
    method = keys.method if solved else "simplified"
    chain = chains[method]
    if not chain.in_scope.all():
        reason = out_of_scope(design.ship.particulars.length, chain.yield_stress.max())
        yield NotRun(KIND, f'Some steel at "{place.detail.name}" in hold {model.hold} is not assessed. {reason}')
    if not chain.in_scope.any():
        return
    rows = {
        name: int(np.where(method_chain.in_scope, method_chain.damage, -1).argmax())
        for name, method_chain in chains.items()
    }
    part: MemberPiece
    if solved:
        reading = solved.readings[rows[method]]
        part, steps = reading.toe.shell_property.part, tuple(_steps(solved, chain, rows[method]))
        unconfirmed = () if place.detail.is_frame_end else keys.constants.unconfirmed("lambda_oblique", "lambda_square")
    else:
        assert knuckle
        part, steps, unconfirmed = knuckle.part, knuckle.steps, knuckle.unconfirmed
    check = damage_check(
        chain,
        rows[method],
        kind=KIND,
        member=f"{place.detail.name}: {part.member}",
        owner=part.member,
        detail_name=place.detail.name,
        group=part.group.value,
        location_m=solved.record.specifics.place
        if solved
        else model.mesh.nodes[place.node] + (model.layouts[0].offset, 0, 0),
        model=solved.record.name if solved else f"fatigue, hold {model.hold}",
        inputs=steps,
        unconfirmed=(*load_premises(design), _FORMULAE, *unconfirmed),
    )
    soft = len(soft_toe(model, place.detail, model.mesh.nodes[place.node, 1])) > 0
    if place.detail.is_frame_end and not soft:
        why = "the slope has no further longitudinal for it to end on"
        if not keys.has_soft_toe(place.detail.name, model.hold):
            why = "the ship file has `soft_toe: false`"
        yield NotRun(
            KIND,
            f'In hold {model.hold}, "{place.detail.name}" was assessed without the soft toe that {SOFT_TOES} '
            f"require, as {why}.",
        )
    record = solved.record if solved else None
    yield HotSpot(model.hold, place.detail.name, check, method, chains, rows, record, knuckle, soft)


def _steps(solved: SolvedSpot, chain: DamageChain, row: int) -> Iterator[Step]:
    reading, condition = solved.readings[row], int(chain.damages[row].argmax())
    pair = chain.predominant[row, condition]
    swing = reading.read[condition, FIRST[pair]] - reading.read[condition, SECOND[pair]]
    yield Step("t_built", reading.toe.shell_property.part.thickness, "mm", label="thickness as built")
    yield Step(
        "t_net", reading.toe.thickness, "mm", label=f"net thickness, read on the face toward the {reading.space.kind}"
    )
    yield Step(
        "element_size", solved.record.specifics.element_size, "mm", "CSR-BC Ch 7 Sec 4 [2.1.2]", label="element size"
    )
    yield Step(
        "f_stiffness",
        solved.record.specifics.stiffness_correction,
        label="sub-model stiffness correction",
    )
    components = {"sigma_across": "σ across the weld", "sigma_along": "σ along it", "tau": "τ"}
    for (suffix, distance), stresses in zip((("near", "0.5 t"), ("far", "1.5 t")), swing.tolist(), strict=True):
        for (symbol, name), value in zip(components.items(), stresses, strict=True):
            label = f"direct range of {name} at {distance}, {chain.conditions[condition]}"
            yield Step(f"delta_{symbol}_{suffix}", value, "MPa", rule.EXTRAPOLATION, label)
    yield Step("lambda", reading.factor, "", rule.CORRECTION, label="λ")
