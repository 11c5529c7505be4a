"""Fatigue of a tanker's lower hopper knuckle by hot spot stress (CSR-OT App. B 4 and App. C 2)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.premises import Premise
from midship.report.chapter import Chapter
from midship.results import detail_table
from midship.results.check import Check, Step
from midship.results.detail_table import ChainStep, DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_ot_2006 import damage
from midship.rules.csr_ot_2006.knuckle import formulae as rule
from midship.rules.csr_ot_2006.knuckle.cargo_tanks import (
    CASE_NAMES,
    CargoTankCases,
    CargoTanks,
    cargo_tank_record,
    solve_cargo_tanks,
)
from midship.rules.csr_ot_2006.knuckle.details import KnuckleDetail, KnuckleSpot, assess_detail
from midship.rules.csr_ot_2006.knuckle.formulae import LOAD_CASES
from midship.rules.csr_ot_2006.knuckle.mesh import Knuckle, find_knuckle
from midship.rules.csr_ot_2006.loads.motions import CONDITIONS, LONGEST_ROLL, SHORTEST_SHIP, motions_in_conditions
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import COMPARED_DAMAGE, DAMAGE, hot_spot_constraints
from midship.sensitivity.state import SizingState
from midship.ship.fatigue.knuckle import STANDARD, KnuckleAlternative, ScarfingBracket
from midship.ship.holds import existing_hold
from midship.ship.model import Ship
from midship.solvers.stress import membrane_stress
from midship.structure.tanker.layout import TankLayout

KIND = "fatigue-hot-spot"
_LOADS = Premise(
    "knuckle load formulae",
    "recalled",
    "The equations of the accelerations and dynamic pressures on the knuckle's models (CSR-OT Sec 7/3) are "
    "recalled. Their numbers can be set under fatigue.tanker.constants.",
)
_FORMULAE = Premise(
    "knuckle stress formulae",
    "recalled",
    "The equations of S_i, of the range in ballast, of the mean stress effect and of the Weibull shape (CSR-OT App. "
    "B 4.5.2, App. C 2.4) are recalled. S_e2 is taken with or without its sign, whichever gives the greater range. "
    "Their numbers can be set under fatigue.knuckle.constants.",
)
_COMPARISON = Premise(
    "knuckle comparison",
    "assumed",
    "An alternative knuckle is compared with the ship's own standard detail by hot spot stress, on the same loads "
    "and the class D curve (IACS KC 158). That says nothing of cold forming, tolerances or the free edges of "
    "brackets, and a bend is modelled without the longitudinal brackets of Fig. C.2.4. Class decides whether the "
    "two are equivalent.",
)
_COARSE = Premise(
    "knuckle mesh extent",
    "assumed",
    f"The t × t mesh reaches fewer than the {rule.FINE_ELEMENTS} elements from the knuckle that CSR-OT App. B "
    "4.2.2.5 asks for, as the plate is thick for the stiffener spacing.",
)
_WASH = Premise(
    "wash bulkhead left out",
    "assumed",
    "The cargo tank model has an ordinary web frame in place of the wash bulkhead, so the double hull gets no "
    "support from it. Describe the bulkhead under fatigue.knuckle.wash_bulkhead.",
)
_SCARFING = Premise(
    "scarfing bracket assumed",
    "assumed",
    "The default scarfing bracket is taken. A smaller or thinner one gives a shorter life. Give the ship's own "
    "under fatigue.knuckle.scarfing_bracket.",
)
_ENDS = Premise(
    "knuckle outside the midship region",
    "assumed",
    "The knuckle's procedure is for the midship region. Elsewhere the midship section is taken, with the pressures "
    "and accelerations of that tank.",
)
_LOAD_CONSTANTS = "roll_angle", "pitch_angle", "first_pressure", "second_pressure", "bow_pressure"


_TANKS_TIME = 0.8  # of the whole


@dataclass(frozen=True, eq=False, kw_only=True)
class KnuckleResult(PartResult):
    key = "hopper_knuckle"

    tanks: ModelRecord[CargoTankCases] | None = None  # None if nothing could be assessed
    details: tuple[KnuckleDetail, ...] = ()  # the standard one, then the alternatives
    point: tuple[float, ...] = ()  # the knuckle in the ship, m

    def life(self, damage: float) -> float:
        """Fatigue life in years (App. C 1.4.1.7)."""
        return self.design.ship.fatigue.tanker.design_life / damage

    def summary(self) -> dict[str, Any]:
        return {
            "design_life_years": self.design.ship.fatigue.tanker.design_life,
            "cargo_tank_model": self.tanks and self.tanks.summary(),
            "details": [
                {
                    "name": detail.given.name,
                    "damage": detail.worst.damage,
                    "life_years": self.life(detail.worst.damage),
                    "damage_over_standard": detail.worst.damage / self.details[0].worst.damage,
                    "bracket_edge_range_mpa": detail.edge_range or None,
                    "model": detail.record.summary() | {"fine_extent_elements": detail.fine_extent},
                    "hot_spots": list(map(_spot_summary, detail.spots)),
                }
                for detail in self.details
            ],
        }

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_ot_2006.knuckle import chapter

        return [
            Chapter(
                "hopper-knuckle",
                "Fatigue of the hopper knuckle",
                partial(chapter.write, self),
                partial(chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        return [_detail_table(self)] if self.details else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return [*([self.tanks] if self.tanks else []), *(detail.record for detail in self.details)]

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return hot_spot_constraints(self.checks, state)


def assess_tanker_knuckle(run: Run) -> KnuckleResult:
    """The port knuckle at the most stressed web frame of `run.hold`, or of the longest tank amidships."""
    design, ship = run.design, run.design.ship
    hold = knuckle_hold(ship, run.hold)
    knuckle = find_knuckle(TankLayout(ship, design.sections[0], hold))
    if (reason := _obstacle(ship, knuckle)) or not knuckle:
        left_out = NotRun(KIND, f"The hopper knuckle is not assessed for fatigue, as {reason}.")
        return KnuckleResult(design=design, checks=(), not_run=(left_out,))
    designs = knuckle_designs(ship)
    if faults := list(dict.fromkeys(_faults(knuckle, designs))):
        raise InputError(faults)

    tanks = solve_cargo_tanks(run.share(0, _TANKS_TIME), hold)
    knuckle, details = most_stressed(tanks, knuckle), []
    for index, given in enumerate(designs):
        run.progress(
            f"Solving the hopper knuckle, {given.name}", _TANKS_TIME + (1 - _TANKS_TIME) * index / len(designs)
        )
        details.append(assess_detail(run, tanks, knuckle, given, f"knuckle-{index + 1}"))
    return KnuckleResult(
        design=design,
        checks=tuple(knuckle_checks(ship, hold, details, tanks.moments(knuckle.x))),
        not_run=tuple(NotRun(KIND, reason) for reason in _left_out(ship, knuckle, details)),
        tanks=cargo_tank_record(tanks, knuckle.x),
        details=tuple(details),
        point=tuple(np.add(knuckle.point, (knuckle.layout.offset, 0, 0)).tolist()),
    )


def knuckle_hold(ship: Ship, only: int | None) -> int:
    """The longest tank of the midship region (App. B 2.2.1.1); of like ones, that nearest midship."""
    if only is not None:
        return existing_hold(ship, only)

    def preference(number: int) -> tuple[bool, float, float]:
        length, amidships = ship.hold(number).length, is_amidships(ship, number)
        return not amidships, -length if amidships else 0.0, ship.from_midship(number)

    return min((hold.number for hold in ship.holds), key=preference)


def knuckle_designs(ship: Ship) -> list[KnuckleAlternative]:
    """The standard detail, then each alternative with what it takes over from it."""
    keys = ship.fatigue.knuckle
    standard = KnuckleAlternative(
        name=STANDARD,
        inserts=keys.inserts,
        scarfing_bracket=keys.scarfing_bracket,
        bracket=keys.bracket,
        ground=keys.ground,
        origin=keys.origin,
    )
    return [standard] + [
        replace(
            alternative,
            inserts=alternative.inserts or keys.inserts,
            scarfing_bracket=None if alternative.bend_radius else alternative.scarfing_bracket or keys.scarfing_bracket,
        )
        for alternative in keys.alternatives
    ]


def most_stressed(tanks: CargoTanks, knuckle: Knuckle) -> Knuckle:
    """The knuckle at the frame where the inner bottom has the greatest transverse stress range (App. B 4.2.2.3)."""
    mesh, ship = tanks.mesh, knuckle.layout.ship
    on_knuckle = (np.linalg.norm(mesh.corners[..., 1:] - knuckle.point[1:], axis=-1) < 1e-4).any(axis=1)
    row = np.flatnonzero(on_knuckle & knuckle.plate(mesh, "inner bottom"))

    def severity(x: float) -> tuple[float, float]:
        shells = row[np.abs(mesh.corners[row, :, 0] - x).min(axis=1) < 1e-4]
        beside = replace(mesh.model, shells=mesh.model.shells[shells])
        stress = membrane_stress(beside, tanks.without_bending(x), mesh.axes[shells, 0])[..., 1].mean(axis=1)
        constants = ship.fatigue.knuckle.constants
        ranges = rule.corrected_ranges(rule.combined_ranges(stress, 1.0, constants), 0.0, constants)
        return round(float(np.linalg.norm(ranges, float(rule.CURVE[1]))), 2), -abs(x - knuckle.layout.length / 2)

    return replace(knuckle, x=max(knuckle.frames.tolist(), key=severity))


def _obstacle(ship: Ship, knuckle: Knuckle | None) -> str:
    if ship.particulars.length < SHORTEST_SHIP:
        return f"CSR-OT applies to tankers of {SHORTEST_SHIP:g} m and over"
    if max(ship_motions.roll_period for ship_motions in motions_in_conditions(ship)) > LONGEST_ROLL:
        return "the roll period is beyond the rule's formula"
    if knuckle is None:
        return "the section has no hopper that rises from a level inner bottom in line with an upright girder"
    return "" if len(knuckle.frames) else "no frame has both a floor and a hopper web"


def _faults(knuckle: Knuckle, designs: list[KnuckleAlternative]) -> Iterator[str]:
    section, wash = knuckle.layout.section, knuckle.layout.ship.fatigue.knuckle.wash_bulkhead
    if wash and not set(map(section.cell_at, wash.inside)) <= set(section.cargo_cells):
        yield wash.problem("has a point that is in no cargo cell. Move it.", "inside")
    for insert in (insert_plate for given in designs for insert_plate in given.inserts):
        if insert.thickness < (plate := knuckle.plates[insert.plate]).thickness:
            yield insert.problem(f'is thinner than the {plate.thickness:g} mm of "{plate.name}".', "thickness")


def _left_out(ship: Ship, knuckle: Knuckle, details: list[KnuckleDetail]) -> Iterator[str]:
    standard = details[0]
    for detail in (detail for detail in details if detail.edge_range):
        yield (
            f"The free edge of the knuckle's bracket ({detail.given.name}) is not assessed, as the rule names no curve "
            f"for it. Its stress range S is {detail.edge_range:.0f} MPa, against {detail.worst.ranges.max():.0f} MPa "
            "at the worst weld."
        )
    if not ship.symmetrical:
        yield "The starboard hopper knuckle, which differs from the port one, is not assessed."
    if (angle := math.degrees(knuckle.angle)) > rule.STEEPEST_HOPPER:
        yield (
            f"The hopper slopes at {angle:.0f}°. Beyond {rule.STEEPEST_HOPPER:g}° class gives the knuckle further "
            "consideration (CSR-OT App. C Fig. C.2.2)."
        )
    grinding = "" if standard.given.ground or standard.given.bracket else " Standard A has its weld ground."
    yield f"The knuckle's welding, scallops and tolerances are not checked against CSR-OT App. C 2.5.1.{grinding}"


def is_amidships(ship: Ship, hold: int) -> bool:
    """Whether a tank's centre lies from 0.3 L to 0.7 L (App. B Fig. B.1.1)."""
    return 0.3 <= ship.mid_hold(hold) / ship.particulars.length <= 0.7


def knuckle_checks(ship: Ship, hold: int, details: Sequence[KnuckleDetail], moments: Floats) -> Iterator[Check]:
    """The standard detail's damage against 1, and each alternative's against the standard's, or 1 if that is less."""
    standard = details[0]
    for detail in details:
        compared, spot = detail is not standard, detail.worst
        flags = {
            _COMPARISON: compared,
            _COARSE: detail.fine_extent < rule.FINE_ELEMENTS,
            _WASH: ship.hold(hold).wash_bulkhead and not ship.fatigue.knuckle.wash_bulkhead,
            _SCARFING: ship.fatigue.knuckle.scarfing_bracket == ScarfingBracket(),
            _ENDS: not is_amidships(ship, hold),
        }
        steps = list(_steps(ship, detail, spot, moments))
        if compared:
            steps.append(
                Step("DM_standard", standard.worst.damage, "", "IACS KC 158", label="DM of the standard detail")
            )
        yield Check(
            kind=KIND,
            member=f"hopper knuckle, {detail.given.name}",
            group="hopper knuckle",
            symbol=COMPARED_DAMAGE if compared else DAMAGE,
            detail=f"hopper knuckle, {detail.given.name}",
            model=detail.record.name,
            case=CONDITIONS[int(spot.damages.argmax())],
            arrangement=spot.name,
            clause="CSR-OT App. C " + ("2.1.1.2" if compared else "2.4"),
            quantity="fatigue damage against the standard detail's" if compared else "fatigue damage",
            value=spot.damage,
            limit=min(standard.worst.damage, 1.0) if compared else 1.0,
            unit="",
            location_m=spot.point,
            element=-1,
            inputs=tuple(steps),
            unconfirmed=(
                _LOADS,
                _FORMULAE,
                damage.DAMAGE_FORMULAE,
                *ship.fatigue.tanker.constants.unconfirmed(*_LOAD_CONSTANTS),
                *ship.fatigue.knuckle.constants.unconfirmed(),
                *(premise for premise, applies in flags.items() if applies),
            ),
        )


def _steps(ship: Ship, detail: KnuckleDetail, spot: KnuckleSpot, moments: Floats) -> Iterator[Step]:
    keys, length, life = ship.fatigue.knuckle, ship.particulars.length, ship.fatigue.tanker.design_life
    yield Step("t_net50", spot.thickness, "mm", "App. B 4.2.1.2")
    yield Step("x_read", spot.distance, "mm", "App. B 4.5.2.1", label="0.5 t + x_wt")
    yield Step("f_stiffness", detail.record.specifics.stiffness_correction, label="sub-model stiffness correction")
    for name, stress in zip(("s_VBM", "s_HBM"), spot.unit_stresses.tolist(), strict=True):
        yield Step(name, 1e6 * stress, "MPa per GN·m", "App. B 4.5.2.2")
    solved = spot.components + moments @ spot.unit_stresses
    for (case, symbol, _), before, after in zip(
        rule.LOAD_CASES, solved.tolist(), spot.components.tolist(), strict=True
    ):
        which = f", {case}" if symbol in ("e1", "e2") else ""  # the sea's load cases come in both conditions
        yield Step(f"s_{case}", before, "MPa", label=f"s_{symbol}, {case}")
        yield Step(f"S_{case}", after, "MPa", label=f"S_{symbol}{which}, without bending")
    yield Step("S_i", rule.tank_range(spot.components, keys.constants), "MPa", "App. B 4.5.2.4")
    yield Step("f_model", rule.MODEL_FACTOR[keys.scantlings], "", "App. C 2.4.2.7")
    yield Step("f_thick", float(damage.thickness_factor(spot.thickness)), "", "1.4.5.12", label="Thickness factor")
    yield from (
        Step("K_2", float(rule.CURVE[0]), "", "2.4.3.1", label="K_2, class D"),
        Step("xi", damage.basic_shape(length), "", "2.4.1.2", label="ξ"),
    )
    yield Step("N_L", damage.cycles(length, life), "", "1.4.1.4")
    for index, condition in enumerate(CONDITIONS):
        suffix = condition.replace(" ", "_")
        yield Step(f"S_{suffix}", float(spot.ranges[index]), "MPa", "2.4.2.7", label=f"S, {condition}")
        yield Step(f"S_R_{suffix}", float(spot.corrected[index]), "MPa", "2.4.2.8", label=f"S_R, {condition}")
        yield Step(f"DM_{suffix}", float(spot.damages[index]), "", "1.4.1.4", label=f"DM, {condition}")
    yield Step("life_as_welded", life / spot.as_welded, "years", "1.4.1.7", label="Life as welded")
    yield Step("f_grinding", spot.grinding, "", "1.4.5.14", label="Grinding factor")


def _spot_summary(spot: KnuckleSpot) -> dict[str, Any]:
    return {
        "name": spot.name,
        "location_m": list(spot.point),
        "read_out_mm": spot.distance,
        "net_thickness_mm": spot.thickness,
        "components_mpa": dict(zip(CASE_NAMES, spot.components.tolist(), strict=True)),
        "ranges_mpa": dict(zip(CONDITIONS, spot.ranges.tolist(), strict=True)),
        "damage_as_welded": spot.as_welded,
        "grinding_factor": spot.grinding,
        "damage": spot.damage,
    }


def _detail_table(part: KnuckleResult) -> DetailTable:
    """The knuckle's hot spots as a table. The rule's range is no sum of the loads' stresses, so they have no shares."""
    owners = zip(part.details, part.checks, strict=True)
    spots, checks = zip(*((spot, check) for detail, check in owners for spot in detail.spots), strict=True)
    steps = []
    for index, (case, _, load) in enumerate(LOAD_CASES):
        condition, _, name = load.partition(", ")
        own = [1.0 if condition_name.endswith(condition) else np.nan for condition_name in CONDITIONS]
        stresses = np.outer([spot.components[index] for spot in spots], own)
        steps.append(ChainStep("Hot spot stress of each load, MPa", f"{case}: {name}", stresses))
    steps += [
        ChainStep(detail_table.DAMAGE, "Combined range S, MPa", [spot.ranges for spot in spots]),
        ChainStep(detail_table.DAMAGE, "Corrected range S_R, MPa", [spot.corrected for spot in spots]),
        ChainStep(detail_table.DAMAGE, "Grinding factor", [[spot.grinding] for spot in spots]),
    ]
    return DetailTable(
        title="Hopper knuckle",
        kind=KIND,
        members=[check.member for check in checks],
        places=[spot.name for spot in spots],
        points=np.array([spot.point for spot in spots]),
        conditions=CONDITIONS,
        steps=steps,
        damages=np.array([spot.damages / spot.grinding for spot in spots]),
        design_life=part.design.ship.fatigue.tanker.design_life,
        limits=[check.limit for check in checks],
    )
