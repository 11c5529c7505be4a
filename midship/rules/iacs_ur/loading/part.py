"""The loading conditions against the limits that the structure is checked for. No steel cures a failure of these."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from midship.hydrostatics import Condition, StillWater, Sunk, still_water
from midship.hydrostatics.calculation import DRAUGHT_SLACK
from midship.prepared import Design
from midship.results.check import Check, Step
from midship.results.part import NotRun, PartResult
from midship.rules.csr_bc_2006.loads.conditions import loading_conditions
from midship.rules.iacs_ur.loading.design_conditions import (
    AT_SEA,
    BOTH_WAYS,
    FLOODED,
    IN_HARBOUR,
    SENSES,
    SHEAR_CORRECTION,
    SIGNS,
    DesignCondition,
    design_conditions,
)
from midship.rules.iacs_ur.loading.girder_check import girder_check, shear_basis, worst_place
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.lr_sda_2004.hold_mass.curves import HoldCurve, HoldMassCurves, hold_mass_curves
from midship.rules.lr_sda_2004.holds.criteria import UNCONFIRMED
from midship.ship.model import Ship

STILL_WATER, HOLD_MASS = KINDS = ("still-water", "hold-mass")
CONDITIONS = "loading conditions"
FLOATING = "weight to be floated"

_PERMISSIBLE = "CSR-BC Ch 4 Sec 3 [2.1.1]"
_LEAST_LIMIT = 1.0  # t; a curve that no load case proves allows nothing, and a limit is divided by
_LEAST_DRAUGHT = 0.01  # m, for a hold that trim lifts out of the water
_GIVEN_MOMENTS = ("alternate_moment", "ballast_moment", "block_moment", "slack_moment")


def limit_checks(ship: Ship, design_condition: DesignCondition) -> Iterator[Check]:
    """The worst of a situation's conditions against each permissible moment, and the permissible shear force."""
    if design_condition.conditions and design_condition.moment_limits:
        yield from (
            _moment_check(ship, design_condition, *sensed) for sensed in enumerate(design_condition.moment_limits)
        )
    if design_condition.conditions and design_condition.shear_limits is not None:
        forces = np.maximum(BOTH_WAYS * (design_condition.shear + design_condition.corrections)[:, None], 0)
        worst = row, sign, place = worst_place(forces / design_condition.shear_limits, design_condition.x)
        yield girder_check(
            STILL_WATER,
            CONDITIONS,
            "still-water shear force",
            _PERMISSIBLE,
            forces[worst],
            design_condition.shear_limits[sign, place],
            "kN",
            at=_on_centreline(ship, design_condition.x[place]),
            case=design_condition.name,
            arrangement=f"{SIGNS[sign]}, {design_condition.conditions[row]}",
            steps=[Step("uncorrected", abs(design_condition.shear[row, place]), "kN")],
            unconfirmed=shear_basis(ship, design_condition),
        )


def _moment_check(ship: Ship, design_condition: DesignCondition, sense: int, limit: float) -> Check:
    moments = np.maximum(BOTH_WAYS[sense] * design_condition.moments, 0)
    row, place = worst_place(moments, design_condition.x)
    return girder_check(
        STILL_WATER,
        CONDITIONS,
        f"still-water {SENSES[sense]} moment",
        _PERMISSIBLE,
        moments[row, place],
        limit,
        "kN·m",
        at=_on_centreline(ship, design_condition.x[place]),
        case=design_condition.name,
        arrangement=design_condition.conditions[row],
        unconfirmed=design_condition.unconfirmed,
    )


def given_moment_checks(ship: Ship) -> Iterator[Check]:
    """The holds' own moments Ma, which a load case would otherwise cut back to the permissible one in silence."""
    for hold in ship.holds:
        for key in (key for key in _GIVEN_MOMENTS if getattr(hold, key)):
            moment = getattr(hold, key)
            sense = SENSES[moment < 0]
            yield girder_check(
                STILL_WATER,
                CONDITIONS,
                f"still-water {sense} moment",
                _PERMISSIBLE,
                abs(moment),
                getattr(ship.moments, sense),
                "kN·m",
                at=_on_centreline(ship, ship.mid_hold(hold.number)),
                case=AT_SEA,
                arrangement=f"{key} of hold {hold.number}",
            )


def sinking_check(ship: Ship, sunk: Sunk, unconfirmed: tuple[str, ...]) -> Check:
    """The check that a condition fails by not floating, as it has no moment to check."""
    return girder_check(
        STILL_WATER,
        CONDITIONS,
        FLOATING,
        "CSR-BC Ch 4 Sec 3 [2.4]" if sunk.flooded_hold else _PERMISSIBLE,
        sunk.weight,
        sunk.floatable,
        "t",
        at=_on_centreline(ship, sunk.lcg),
        case=FLOODED if sunk.flooded_hold else AT_SEA if sunk.at_sea else IN_HARBOUR,
        arrangement=sunk.name,
        steps=[Step("centre of gravity", sunk.lcg, "m")],
        unconfirmed=unconfirmed,
    )


def hold_mass_checks(ship: Ship, water: StillWater, curves: HoldMassCurves, condition: Condition) -> Iterator[Check]:
    """One intact condition against every curve, and against the scantling draught at which the curves end."""

    def check(
        member: str, x: float, quantity: str, value: float, limit: float, unit: str, steps: tuple[Step, ...]
    ) -> Check:
        return girder_check(
            *(HOLD_MASS, member, quantity, "SDA 8.1", value, limit, unit),
            at=_on_centreline(ship, x),
            case=AT_SEA if condition.at_sea else IN_HARBOUR,
            arrangement=condition.name,
            steps=steps,
            unconfirmed=(*water.unconfirmed, *(curves.basis if unit == "t" else ())),
        )

    scantling = Step("scantling draught", ship.draughts.scantling, "m")
    middle = ship.particulars.length / 2
    yield check(CONDITIONS, middle, "draught", condition.draught, DRAUGHT_SLACK * scantling.value, "m", (scantling,))
    for number, hold in condition.holds.items():
        # A full ballast hold has no curve (SDA 8.2). Its load cases go no shallower than this, in a wave trough.
        if hold.contents == "ballast":
            trough = Step(
                "wave trough that a harbour is spared",
                0.0 if condition.at_sea else wave_height(ship.particulars.length),
                "m",
            )
            shallowest = Step("shallowest ballast draught", ship.draughts.shallowest_ballast, "m")
            least, afloat = max(shallowest.value - trough.value, 0) / DRAUGHT_SLACK, max(hold.draught, _LEAST_DRAUGHT)
            quantity, x = "least draught with ballast in the hold", ship.mid_hold(number)
            yield check(f"load in hold {number}", x, quantity, least, afloat, "m", (shallowest, trough))
    for curve in curves.curves:
        x = float(np.mean([ship.mid_hold(number) for number in curve.holds]))
        yield from (check(f"load in {curve.name}", x, *bound) for bound in _bounds(curve, condition))


def _bounds(curve: HoldCurve, condition: Condition) -> Iterator[tuple[str, float, float, str, tuple[Step, ...]]]:
    """The greatest and the least mass, each to the tonne. A hold with ballast in it has no curve (SDA 8.2).

    The load cases of the greatest mass have fuel in the double bottom but no ballast, and those of the least neither.
    """
    holds = [condition.holds[number] for number in curve.holds]
    if any(hold.contents == "ballast" for hold in holds):
        return
    cargo, draught = sum(hold.mass for hold in holds), sum(hold.draught for hold in holds) / len(holds)
    ballast, liquids = sum(hold.bottom_ballast for hold in holds), sum(hold.double_bottom for hold in holds)
    least, greatest = (round(float(limit)) for limit in curve.limits(draught, harbour=not condition.at_sea))
    steps = Step("draught at mid-hold", draught, "m"), Step("cargo", cargo, "t")
    if cargo:
        below = Step("ballast in the double bottom", ballast, "t")
        yield "greatest mass", round(cargo + ballast), max(greatest, _LEAST_LIMIT), "t", (*steps, below)
    if least:
        # As a net load, since the ratio of the least mass to that of an empty hold is no number.
        buoyancy = round(float(curve.buoyancy(np.asarray(draught))))
        net, proved = max(buoyancy - round(cargo + liquids), 0), max(buoyancy - least, _LEAST_LIMIT)
        below, required = Step("contents of the double bottom", liquids, "t"), Step("least mass", least, "t", "SDA 8.3")
        yield "buoyancy less mass", net, proved, "t", (*steps, below, required, Step("buoyancy", buoyancy, "t"))


def _on_centreline(ship: Ship, x: float) -> tuple[float, float, float]:
    return x, 0.0, ship.particulars.depth / 2


@dataclass(frozen=True, eq=False, kw_only=True)
class LoadingResult(PartResult):
    """Without the hull girder part, only failures are among its `checks`.

    Permissible moments are set just above the conditions', so a pass at 0.99 would hide how far the steel is used.
    """

    key = "loading"

    water: StillWater
    examined: tuple[Check, ...]  # passing and failing

    def summary(self) -> dict[str, Any]:
        worst = {check.kind: check.utilisation for check in sorted(self.examined, key=_utilisation)}
        return {"utilisation": worst, "warnings": list(self.water.warnings)}


def assess_loading(design: Design, parts: Collection[str], curves: HoldMassCurves | None = None) -> LoadingResult:
    """A condition that sinks the ship fails whatever the `parts`. `curves` saves drawing them again."""
    ship, water = design.ship, still_water(design)
    loads, of_strength = design_conditions(design, water), bool(set(parts) - {"fatigue"})
    flooding = any(design_condition.name == FLOODED for design_condition in loads)
    checks = [sinking_check(ship, sunk, water.unconfirmed) for sunk in water.sunk if flooding or not sunk.flooded_hold]
    not_run: list[NotRun] = []
    known = UNCONFIRMED | SHEAR_CORRECTION | ship.hull_girder.constants.basis()
    if of_strength or _fatigue_takes_permissible_moments(design):
        checks += (check for design_condition in loads for check in limit_checks(ship, design_condition))
        checks += given_moment_checks(ship)
    if of_strength and not ship.is_tanker:
        curves = curves or hold_mass_curves(design)
        known |= curves.basis
        own = (condition for condition in water.intact if not condition.standard)
        checks += _governing([check for given in own for check in hold_mass_checks(ship, water, curves, given)])
        not_run += _standard_conditions_outside(design, water, curves)
    basis = {name: known[name] for check in checks for name in check.unconfirmed}
    listed = tuple(check for check in checks if "hull-girder" in parts or not check.passes)
    return LoadingResult(
        design=design, checks=listed, not_run=tuple(not_run), basis=basis, water=water, examined=tuple(checks)
    )


def outside_the_curves(design: Design, water: StillWater, curves: HoldMassCurves, standard: bool) -> list[Check]:
    """The worst check of each standard condition, or each of the user's, that fails one; worst first."""
    conditions = (condition for condition in water.intact if condition.standard == standard)
    worst = (max(hold_mass_checks(design.ship, water, curves, given), key=_utilisation) for given in conditions)
    return sorted((check for check in worst if not check.passes), key=_utilisation, reverse=True)


def excess(check: Check) -> str:
    """A failing hold mass check, as the end of a sentence."""
    digits = 0 if check.unit == "t" else 2
    figures = f"{check.value:.{digits}f} {check.unit} against {check.limit:.{digits}f} {check.unit}"
    return f"{check.member.removeprefix('load in ')}, {check.quantity}, {figures}".removeprefix(f"{CONDITIONS}, ")


def _standard_conditions_outside(design: Design, water: StillWater, curves: HoldMassCurves) -> Iterator[NotRun]:
    """A generated condition is a guess that nobody has trimmed, so it is named here and does not fail the ship."""
    if outside := outside_the_curves(design, water, curves, standard=True):
        yield NotRun(
            HOLD_MASS,
            "Only your own conditions are held to the hold mass curves, as the generated ones are not trimmed. "
            f'The farthest outside is "{outside[0].arrangement}": {excess(outside[0])}.',
        )


def _fatigue_takes_permissible_moments(design: Design) -> bool:
    """The mean stress does, in each fatigue condition that has no moment of its own."""
    if design.ship.is_tanker:
        keys = design.ship.fatigue.tanker
        return not all(given.loading_condition or given.still_water_moments for given in (keys.full_load, keys.ballast))
    return any(condition.given.still_water_moment is None for condition in loading_conditions(design))


def _governing(checks: list[Check]) -> list[Check]:
    """The worst of each member and quantity, and every one that fails."""
    worst = {(check.member, check.quantity): check for check in sorted(checks, key=_utilisation)}
    return [check for check in checks if not check.passes or worst[check.member, check.quantity] is check]


def _utilisation(check: Check) -> float:
    return check.utilisation
