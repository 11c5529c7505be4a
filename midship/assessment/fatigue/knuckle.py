"""Fatigue of a tanker's lower hopper knuckle by hot spot stress (CSR-OT App. B 4 and App. C 2)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from midship.assessment.fatigue.cargo_tank_record import CASE_NAMES, CargoTankRecord
from midship.assessment.fatigue.cargo_tanks import CargoTanks, solve_cargo_tanks
from midship.assessment.fatigue.knuckle_checks import KIND, is_amidships, knuckle_basis, knuckle_checks
from midship.assessment.fatigue.knuckle_details import KnuckleDetail, KnuckleSpot, assess_detail
from midship.assessment.part import NotRun, PartResult, Run
from midship.assessment.representatives import existing_hold
from midship.errors import InputError
from midship.rules.tanker import knuckle as rule
from midship.rules.tanker.motions import CONDITIONS, LONGEST_ROLL, SHORTEST_SHIP, sailings
from midship.ship.fatigue.knuckle import STANDARD, KnuckleAlternative
from midship.ship.model import Ship
from midship.solvers.stress import membrane_stress
from midship.structure.tanker.knuckle import Knuckle, find_knuckle
from midship.structure.tanker.layout import TankLayout

_TANKS_TIME = 0.8  # of the whole


@dataclass(frozen=True, eq=False, kw_only=True)
class KnuckleResult(PartResult):
    key = "hopper_knuckle"

    tanks: CargoTankRecord | None = None  # None if nothing could be assessed
    details: tuple[KnuckleDetail, ...] = ()  # the standard one, then the alternatives
    point: tuple[float, ...] = ()  # the knuckle in the ship, m

    def life(self, damage: float) -> float:
        """In years (App. C 1.4.1.7)."""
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

    def write_files(self, folder: Path) -> None:
        if self.tanks:
            self.tanks.write_files(folder)
        for detail in self.details:
            detail.record.write_files(folder, self.design.ship.name)


def assess_tanker_knuckle(run: Run) -> KnuckleResult:
    """The port knuckle at the most stressed web frame of `run.hold`, or of the longest tank amidships."""
    design, ship = run.design, run.design.ship
    if not ship.is_tanker:
        raise InputError(ship.problem("CSR-OT Appendix C is for tankers, and this is a bulk carrier."))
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
        basis=knuckle_basis(ship),
        tanks=CargoTankRecord.of(tanks, knuckle.x),
        details=tuple(details),
        point=tuple(np.add(knuckle.point, (knuckle.layout.offset, 0, 0)).tolist()),
    )


def knuckle_hold(ship: Ship, only: int | None) -> int:
    """The longest tank of the midship region (App. B 2.2.1.1); of like ones, that nearest midship."""
    if only is not None:
        return existing_hold(ship, only)

    def preference(number: int) -> tuple[bool, float, float]:
        length, amidships = ship.hold(number).length, is_amidships(ship, number)
        return not amidships, -length * amidships, ship.from_midship(number)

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
    """At the frame beside which the inner bottom has the greatest transverse stress range (App. B 4.2.2.3)."""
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
    if max(sailing.roll_period for sailing in sailings(ship)) > LONGEST_ROLL:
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
