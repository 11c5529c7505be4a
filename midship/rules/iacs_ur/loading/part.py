"""The loading conditions against the limits that the structure is checked for. No steel cures a failure of these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from midship.hydrostatics import StillWater, Sunk, still_water
from midship.premises import Premise
from midship.report.chapter import Chapter
from midship.results.check import Check, Kind, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import Estimate, PartResult, Run
from midship.rules.iacs_ur.loading.design_conditions import (
    AT_SEA,
    BOTH_WAYS,
    FLOODED,
    IN_HARBOUR,
    SENSES,
    SIGNS,
    DesignCondition,
    design_conditions,
)
from midship.rules.iacs_ur.loading.girder_check import girder_check, shear_basis, worst_place
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.ship.model import Ship

STILL_WATER, HOLD_MASS = KINDS = ("still-water", "hold-mass")
CONDITIONS = "loading conditions"
SINKING = "weight"  # the symbol of the check that a condition fails by not floating
_OVER_THE_LIMIT = "a loading condition is over the permissible value, which no steel cures. Change either."

_PERMISSIBLE = "CSR-BC Ch 4 Sec 3 [2.1.1]"
_GIVEN_MOMENTS = ("alternate_moment", "ballast_moment", "block_moment", "slack_moment")


def limit_checks(ship: Ship, design_condition: DesignCondition) -> Iterator[Check]:
    """The worst loading condition against each permissible moment, and against the permissible shear force."""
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
            at=on_centreline(ship, design_condition.x[place]),
            case=design_condition.name,
            arrangement=f"{SIGNS[sign]}, {design_condition.conditions[row]}",
            steps=[Step("Q_uncorrected", abs(design_condition.shear[row, place]), "kN", label="uncorrected")],
            unconfirmed=shear_basis(ship, design_condition),
            symbol="Q_sw",
            remedy=_OVER_THE_LIMIT,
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
        at=on_centreline(ship, design_condition.x[place]),
        case=design_condition.name,
        arrangement=design_condition.conditions[row],
        unconfirmed=design_condition.unconfirmed,
        symbol=f"M_sw_{SENSES[sense]}",
        remedy=_OVER_THE_LIMIT,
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
                at=on_centreline(ship, ship.mid_hold(hold.number)),
                case=AT_SEA,
                arrangement=f"{key} of hold {hold.number}",
                symbol=f"M_sw_{sense}",
                remedy=_OVER_THE_LIMIT,
            )


def sinking_check(ship: Ship, sunk: Sunk, unconfirmed: tuple[Premise, ...]) -> Check:
    """The check that a condition fails by not floating, as it has no moment to check."""
    return girder_check(
        STILL_WATER,
        CONDITIONS,
        "weight to be floated",
        "CSR-BC Ch 4 Sec 3 [2.4]" if sunk.flooded_hold else _PERMISSIBLE,
        sunk.weight,
        sunk.floatable,
        "t",
        at=on_centreline(ship, sunk.lcg),
        case=FLOODED if sunk.flooded_hold else AT_SEA if sunk.at_sea else IN_HARBOUR,
        arrangement=sunk.name,
        steps=[Step("lcg", sunk.lcg, "m", label="centre of gravity")],
        unconfirmed=unconfirmed,
        symbol=SINKING,
        remedy=f'the ship sinks in "{sunk.name}", which no steel cures. Check the masses and the lightship.',
    )


def on_centreline(ship: Ship, x: float) -> tuple[float, float, float]:
    return x, 0.0, ship.particulars.depth / 2


@dataclass(frozen=True, eq=False, kw_only=True)
class LoadingResult(PartResult):
    key = "loading"

    water: StillWater
    examined: tuple[Check, ...]  # passing and failing

    def summary(self) -> dict[str, Any]:
        worst = {check.kind: check.utilisation for check in sorted(self.examined, key=lambda check: check.utilisation)}
        return {"utilisation": worst, "warnings": list(self.water.warnings)}

    def estimates(self, kinds: Mapping[str, Kind]) -> Iterable[Estimate]:
        for estimate in super().estimates(kinds):
            yield (
                estimate._replace(proposal="it sinks: other loading")
                if estimate.deciding.symbol == SINKING
                else estimate
            )

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.iacs_ur.loading import chapter

        return [Chapter("loading", "Loading against its limits", partial(chapter.write, self))] if self.examined else []

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


def assess_loading(run: Run) -> LoadingResult:
    """Check the loading conditions against their limits. One that sinks the ship fails whichever parts run."""
    design, ship, water = run.design, run.design.ship, still_water(run.design)
    loads = design_conditions(design, water)
    flooding = any(design_condition.name == FLOODED for design_condition in loads)
    checks = [sinking_check(ship, sunk, water.unconfirmed) for sunk in water.sunk if flooding or not sunk.flooded_hold]
    if run.takes_permissible_loads:
        checks += (check for design_condition in loads for check in limit_checks(ship, design_condition))
        checks += given_moment_checks(ship)
    return LoadingResult(
        design=design,
        checks=listed_checks(run, checks),
        warnings=() if "hull-girder" in run.asked else water.warnings,
        water=water,
        examined=tuple(checks),
    )


def listed_checks(run: Run, examined: Iterable[Check]) -> tuple[Check, ...]:
    """The checks that are listed: all with the hull girder part, and otherwise only the failures.

    Permissible loads are set just above the conditions', so a pass at 0.99 would hide how far the steel is used.
    """
    return tuple(check for check in examined if "hull-girder" in run.asked or not check.passes)
