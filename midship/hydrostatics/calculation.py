"""Every loading condition of a design, intact and flooded."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Sequence
from functools import lru_cache

from midship.errors import InputError
from midship.hydrostatics.hull_form import hull_of, hull_warnings
from midship.hydrostatics.results import Condition, StillWater, Sunk
from midship.hydrostatics.standard import standard_conditions
from midship.hydrostatics.vessel import Vessel
from midship.premises import Premise
from midship.prepared import Design
from midship.ship.loading import Loading
from midship.ship.model import Ship

DRAUGHT_SLACK = 1.005
_USUAL_TRIM = 0.025  # of L; CSR-BC Ch 4 Sec 7 [2.2] allows 0.015 in ballast

ESTIMATED_HULL = Premise(
    "estimated hull",
    "assumed",
    "The still-water loads rest on a hull that is estimated from the particulars. Give its offsets under loading.",
)
ESTIMATED_LIGHTSHIP = Premise(
    "estimated lightship",
    "assumed",
    "The still-water loads rest on a lightship whose mass or centre is estimated. "
    "Give loading.weights, or loading.lightship and lightship_lcg.",
)
LIGHTSHIP_DISTRIBUTION = Premise(
    "lightship distribution",
    "assumed",
    "The lightship has the given mass and centre, but its spread along the ship is estimated. Give loading.weights.",
)
ESTIMATED_COMPARTMENTS = Premise(
    "estimated compartments",
    "assumed",
    "The peak tanks, engine room fuel and stores are estimated. Give loading.compartments.",
)


@lru_cache(maxsize=8)
def still_water(design: Design) -> StillWater:
    """Raises InputError for a hull that is not the particulars', or an intact condition of the user's that sinks.

    The warnings also go to the log, as the hold models and fatigue use these loads without their chapter.
    """
    loading = design.ship.loading
    hull, hull_source = hull_of(design)
    vessel = Vessel(design, hull)
    standard = list(standard_conditions(vessel)) if loading.standard_conditions else []
    for given in loading.conditions:
        if any(given.name == generated.name for generated, _, _ in standard):
            raise InputError(given.problem("a standard condition has that name. Give it its own.", "name"))

    found: list[Condition | Sunk] = []
    own = [(given, given.name, None) for given in loading.conditions]
    for given, pattern, stage in (*standard, *own):
        loaded = vessel.load(given, pattern, stage)
        found.append(intact := vessel.intact(loaded))
        if isinstance(intact, Sunk) and not intact.standard:
            raise InputError(given.problem(f"the ship sinks, as {intact.reason}. Check the masses and the lightship."))
        if isinstance(intact, Condition) and intact.at_sea:
            found += [vessel.flooded(loaded, number) for number in vessel.holds]

    floating = [outcome for outcome in found if isinstance(outcome, Condition)]
    compartments = (
        ", ".join(f"{compartment.name} {compartment.mass:.0f} t" for compartment in vessel.compartments) + "."
    )
    if not loading.compartments:
        compartments = f"Estimated as usual shares of the displacement: {compartments}"
    warnings = (*hull_warnings(hull, design.ship), *_warnings(design.ship, floating), *_sinkings(found))
    for warning in warnings:
        logging.getLogger(__name__).warning("%s", warning)
    return StillWater(
        x=vessel.x,
        hull=hull,
        lightship=vessel.lightship,
        hold_ends=vessel.hold_ends,
        intact=tuple(condition for condition in floating if not condition.flooded_hold),
        flooded=tuple(condition for condition in floating if condition.flooded_hold),
        sunk=tuple(outcome for outcome in found if isinstance(outcome, Sunk)),
        sources={"hull": hull_source, "lightship": vessel.lightship_source, "compartments": compartments},
        unconfirmed=_estimates(loading),
        warnings=warnings,
    )


def _estimates(loading: Loading) -> tuple[Premise, ...]:
    known = bool(loading.lightship and loading.lightship_lcg)
    estimated = {
        ESTIMATED_HULL: not (loading.hull or loading.offsets),
        ESTIMATED_LIGHTSHIP: not (loading.weights or known),
        LIGHTSHIP_DISTRIBUTION: known,
        ESTIMATED_COMPARTMENTS: not loading.compartments,
    }
    return tuple(premise for premise, applies in estimated.items() if applies)


def _warnings(ship: Ship, floating: Sequence[Condition]) -> Iterator[str]:
    main, scantling = ship.particulars, ship.draughts.scantling
    deepest, shallowest = ship.draughts.deepest_ballast, ship.draughts.shallowest_ballast
    intact = [condition for condition in floating if not condition.flooded_hold]
    deep = {condition.name: condition.draught for condition in intact if condition.draught > DRAUGHT_SLACK * scantling}
    trimmed = {
        condition.name: abs(condition.trim) for condition in intact if abs(condition.trim) > _USUAL_TRIM * main.length
    }
    awash = {
        condition.name: over
        for condition in floating
        if (over := condition.draught + abs(condition.trim) / 2 - main.depth) > 0
    }
    # The hold models' ballast cases are at the two stated draughts, and do not cover a ship that floats beyond them.
    ballast = [
        condition
        for condition in intact
        if condition.at_sea and "ballast" in condition.kind and ship.traits.carries_dry_cargo
    ]
    past_deepest = {
        condition.name: condition.draught for condition in ballast if condition.draught > DRAUGHT_SLACK * deepest
    }
    heavy = (condition for condition in ballast if condition.kind == "heavy ballast")
    short = {
        condition.name: shallowest - condition.draught
        for condition in heavy
        if DRAUGHT_SLACK * condition.draught < shallowest
    }
    for what, amounts in (
        (f"The ship floats deeper than its scantling draught of {scantling:g} m", deep),
        (f"The ship floats deeper than draughts.deepest_ballast, {deepest:g} m", past_deepest),
        (f"With a full ballast hold the draught falls short of draughts.shallowest_ballast, {shallowest:g} m", short),
        ("The ship trims more than is usual", trimmed),
        ("The deck is under water at one end", awash),
    ):
        if amounts:
            worst, others = max(amounts, key=amounts.__getitem__), len(amounts) - 1
            among = f", the worst of {others + 1}" if others else ""
            yield f'{what}: {amounts[worst]:.2f} m in "{worst}"{among}.'


def _sinkings(found: Sequence[Condition | Sunk]) -> Iterator[str]:
    """A sentence for the intact conditions, and one for the flooded."""
    for flooded in (False, True):
        if sunk := [
            outcome for outcome in found if isinstance(outcome, Sunk) and bool(outcome.flooded_hold) == flooded
        ]:
            others = f" So it does in {len(sunk) - 1} more." if len(sunk) > 1 else ""
            yield f'In "{sunk[0].name}" the ship sinks, as {sunk[0].reason}.{others}'
