"""The loading conditions against the limits that the structure is checked for. No steel cures a failure of these."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.checks.check import Check, Step
from midship.checks.girder_check import girder_check, shear_basis, worst_place
from midship.loads.girder_loads import AT_SEA, BOTH_WAYS, FLOODED, IN_HARBOUR, SENSES, SIGNS, Situation
from midship.loads.hold_mass import HoldCurve, HoldMassCurves
from midship.loads.still_water import Condition, StillWater, Sunk
from midship.loads.still_water.calculation import DRAUGHT_SLACK
from midship.rules.waves import wave_height
from midship.ship.model import Ship

STILL_WATER, HOLD_MASS = KINDS = ("still-water", "hold-mass")
CONDITIONS = "loading conditions"
FLOATING = "weight to be floated"

_PERMISSIBLE = "CSR-BC Ch 4 Sec 3 [2.1.1]"
_LEAST_LIMIT = 1.0  # t; a curve that no load case proves allows nothing, and a limit is divided by
_LEAST_DRAUGHT = 0.01  # m, for a hold that trim lifts out of the water
_GIVEN_MOMENTS = ("alternate_moment", "ballast_moment", "block_moment", "slack_moment")


def limit_checks(ship: Ship, situation: Situation) -> Iterator[Check]:
    """The worst of a situation's conditions against each permissible moment, and the permissible shear force."""
    if situation.conditions and situation.moment_limits:
        yield from (_moment_check(ship, situation, *sensed) for sensed in enumerate(situation.moment_limits))
    if situation.conditions and situation.shear_limits is not None:
        forces = np.maximum(BOTH_WAYS * (situation.shear + situation.corrections)[:, None], 0)
        worst = row, sign, place = worst_place(forces / situation.shear_limits, situation.x)
        yield girder_check(
            STILL_WATER,
            CONDITIONS,
            "still-water shear force",
            _PERMISSIBLE,
            forces[worst],
            situation.shear_limits[sign, place],
            "kN",
            at=_on_centreline(ship, situation.x[place]),
            case=situation.name,
            arrangement=f"{SIGNS[sign]}, {situation.conditions[row]}",
            steps=[Step("uncorrected", abs(situation.shear[row, place]), "kN")],
            unconfirmed=shear_basis(ship, situation),
        )


def _moment_check(ship: Ship, situation: Situation, sense: int, limit: float) -> Check:
    moments = np.maximum(BOTH_WAYS[sense] * situation.moments, 0)
    row, place = worst_place(moments, situation.x)
    return girder_check(
        STILL_WATER,
        CONDITIONS,
        f"still-water {SENSES[sense]} moment",
        _PERMISSIBLE,
        moments[row, place],
        limit,
        "kN·m",
        at=_on_centreline(ship, situation.x[place]),
        case=situation.name,
        arrangement=situation.conditions[row],
        unconfirmed=situation.unconfirmed,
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
