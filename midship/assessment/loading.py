"""The loading conditions against their limits, in every run whose other checks rest on those limits."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from midship.assessment.part import NotRun, PartResult
from midship.checks.check import Check
from midship.checks.loading import (
    CONDITIONS,
    HOLD_MASS,
    given_moment_checks,
    hold_mass_checks,
    limit_checks,
    sinking_check,
)
from midship.design import Design
from midship.loads.fatigue.conditions import loading_conditions
from midship.loads.girder_loads import FLOODED, SHEAR_CORRECTION, situations
from midship.loads.hold_mass import HoldMassCurves, hold_mass_curves
from midship.loads.still_water import StillWater, still_water
from midship.rules.criteria import UNCONFIRMED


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
    loads, of_strength = situations(design, water), bool(set(parts) - {"fatigue"})
    flooding = any(situation.name == FLOODED for situation in loads)
    checks = [sinking_check(ship, sunk, water.unconfirmed) for sunk in water.sunk if flooding or not sunk.flooded_hold]
    not_run: list[NotRun] = []
    known = UNCONFIRMED | SHEAR_CORRECTION | ship.hull_girder.constants.basis()
    if of_strength or _fatigue_takes_permissible_moments(design):
        checks += (check for situation in loads for check in limit_checks(ship, situation))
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
