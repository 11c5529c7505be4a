"""The loading conditions against the hold mass curves (SDA 8.1). No steel cures a failure of these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from midship.hydrostatics import Condition, StillWater, still_water
from midship.hydrostatics.calculation import DRAUGHT_SLACK
from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.iacs_ur.loading.design_conditions import (
    AT_SEA,
    IN_HARBOUR,
)
from midship.rules.iacs_ur.loading.girder_check import girder_check
from midship.rules.iacs_ur.loading.part import CONDITIONS, HOLD_MASS, listed_checks, on_centreline
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.lr_sda_2004.hold_mass.curves import PREMISES, HoldCurve, HoldMassCurves, hold_mass_curves
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.ship.model import Ship

_LEAST_LIMIT = 1.0  # t; a curve that no load case proves allows nothing, and a limit is divided by


_LEAST_DRAUGHT = 0.01  # m, for a hold that trim lifts out of the water


def assess_hold_mass(run: Run) -> Iterator[PartResult]:
    """Draw the curves, and check the user's own conditions against them."""
    design, water, curves = run.design, still_water(run.design), hold_mass_curves(run.design)
    if "hull-girder" in run.asked:
        outside = tuple(outside_the_curves(design, water, curves, standard=False))
        yield CurvesResult(design=design, checks=(), curves=curves, outside=outside)
    own = (condition for condition in water.intact if not condition.standard)
    checks = _governing([check for given in own for check in hold_mass_checks(design.ship, water, curves, given)])
    yield HoldMassResult(
        design=design,
        checks=listed_checks(run, checks),
        not_run=tuple(_standard_conditions_outside(design, water, curves)),
        curves=curves,
        examined=tuple(checks),
    )


def hold_mass_checks(ship: Ship, water: StillWater, curves: HoldMassCurves, condition: Condition) -> Iterator[Check]:
    """The checks of one intact condition against every curve, and against the draught at which the curves end."""

    def check(bound: _Bound, x: float, holds: str = "", premises: tuple[Premise, ...] = ()) -> Check:
        return girder_check(
            HOLD_MASS,
            f"load in {holds}" if holds else CONDITIONS,
            *(bound.quantity, "SDA 8.1", bound.value, bound.limit, bound.unit),
            at=on_centreline(ship, x),
            case=AT_SEA if condition.at_sea else IN_HARBOUR,
            arrangement=condition.name,
            steps=bound.steps,
            unconfirmed=(*water.unconfirmed, *premises),
            symbol=bound.symbol,
            owner=holds,
            remedy=f'"{condition.name}" is outside the hold mass curves, which no steel cures. Change either.',
        )

    yield check(_greatest_draught(ship, condition), ship.particulars.length / 2)
    for number, hold in condition.holds.items():
        if hold.contents == "ballast":
            yield check(_least_draught(ship, hold.draught, condition.at_sea), ship.mid_hold(number), f"hold {number}")
    for curve in curves.curves:
        x = float(np.mean([ship.mid_hold(number) for number in curve.holds]))
        yield from (check(bound, x, curve.name, PREMISES) for bound in _masses(curve, condition))


class _Bound(NamedTuple):
    symbol: str
    quantity: str
    value: float
    limit: float
    unit: str
    steps: tuple[Step, ...]


def _greatest_draught(ship: Ship, condition: Condition) -> _Bound:
    scantling = Step("T_sc", ship.draughts.scantling, "m", label="scantling draught")
    return _Bound("T_max", "draught", condition.draught, DRAUGHT_SLACK * scantling.value, "m", (scantling,))


def _least_draught(ship: Ship, draught: float, at_sea: bool) -> _Bound:
    """The least draught of a full ballast hold, which has no curve (SDA 8.2): that of its load cases in a trough."""
    spared = 0.0 if at_sea else wave_height(ship.particulars.length)
    trough = Step("h_w", spared, "m", label="wave trough that a harbour is spared")
    shallowest = Step("T_bs", ship.draughts.shallowest_ballast, "m", label="shallowest ballast draught")
    least, afloat = max(shallowest.value - spared, 0) / DRAUGHT_SLACK, max(draught, _LEAST_DRAUGHT)
    return _Bound("T_min", "least draught with ballast in the hold", least, afloat, "m", (shallowest, trough))


def _masses(curve: HoldCurve, condition: Condition) -> Iterator[_Bound]:
    """The greatest and the least mass, each to the tonne. A hold with ballast in it has no curve (SDA 8.2).

    The load cases of the greatest mass have fuel in the double bottom but no ballast, and those of the least neither.
    """
    holds = [condition.holds[number] for number in curve.holds]
    if any(hold.contents == "ballast" for hold in holds):
        return
    cargo, draught = sum(hold.mass for hold in holds), sum(hold.draught for hold in holds) / len(holds)
    ballast, liquids = sum(hold.bottom_ballast for hold in holds), sum(hold.double_bottom for hold in holds)
    least, greatest = (round(float(limit)) for limit in curve.limits(draught, harbour=not condition.at_sea))
    steps = Step("T", draught, "m", label="draught at mid-hold"), Step("M_cargo", cargo, "t", label="cargo")
    if cargo:
        below = Step("M_ballast", ballast, "t", label="ballast in the double bottom")
        yield _Bound(
            "M_max", "greatest mass", round(cargo + ballast), max(greatest, _LEAST_LIMIT), "t", (*steps, below)
        )
    if least:
        # As a net load, since the ratio of the least mass to that of an empty hold is no number.
        buoyancy = round(float(curve.buoyancy(np.asarray(draught))))
        net, proved = max(buoyancy - round(cargo + liquids), 0), max(buoyancy - least, _LEAST_LIMIT)
        of_least = (
            Step("M_db", liquids, "t", label="contents of the double bottom"),
            Step("M_min", least, "t", "SDA 8.3", "least mass"),
            Step("buoyancy", buoyancy, "t"),
        )
        yield _Bound("M_net", "buoyancy less mass", net, proved, "t", (*steps, *of_least))


def outside_the_curves(design: Design, water: StillWater, curves: HoldMassCurves, standard: bool) -> list[Check]:
    """The worst check of each standard condition, or each of the user's, that fails one; worst first."""
    conditions = (condition for condition in water.intact if condition.standard == standard)
    worst = (max(hold_mass_checks(design.ship, water, curves, given), key=_utilisation) for given in conditions)
    return sorted((check for check in worst if not check.passes), key=_utilisation, reverse=True)


def excess(check: Check) -> str:
    """A failing hold mass check, as the end of a sentence."""
    digits = 0 if check.unit == "t" else 2
    figures = f"{check.value:.{digits}f} {check.unit} against {check.limit:.{digits}f} {check.unit}"
    return ", ".join(filter(None, (check.owner, check.quantity, figures)))


def _standard_conditions_outside(design: Design, water: StillWater, curves: HoldMassCurves) -> Iterator[NotRun]:
    """The generated condition that is farthest outside. Nobody has trimmed it, so it does not fail the ship."""
    if outside := outside_the_curves(design, water, curves, standard=True):
        yield NotRun(
            HOLD_MASS,
            "Only your own conditions are held to the hold mass curves, as the generated ones are not trimmed. "
            f'The farthest outside is "{outside[0].arrangement}": {excess(outside[0])}.',
        )


def _governing(checks: list[Check]) -> list[Check]:
    """The worst of each member and criterion, and every one that fails."""
    worst = {(check.member, check.symbol): check for check in sorted(checks, key=_utilisation)}
    return [check for check in checks if not check.passes or worst[check.member, check.symbol] is check]


@dataclass(frozen=True, eq=False, kw_only=True)
class HoldMassResult(PartResult):
    """The user's loading conditions, checked against the curves."""

    key = "loading"

    curves: HoldMassCurves
    examined: tuple[Check, ...]  # passing and failing

    def summary(self) -> dict[str, Any]:
        worst = max(map(_utilisation, self.examined), default=None)
        return {"utilisation": {} if worst is None else {HOLD_MASS: worst}}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.lr_sda_2004.hold_mass import chapter

        write = partial(chapter.write_checks, self.examined)
        return [Chapter("hold-mass-checks", "Loading against the hold mass curves", write)] if self.examined else []

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class CurvesResult(PartResult):
    """The curves themselves, which are given with the hull girder's permissible loads."""

    key = "hull_girder"

    curves: HoldMassCurves
    outside: tuple[Check, ...]  # the worst of each of the user's conditions that fails

    def summary(self) -> dict[str, Any]:
        warnings = [
            f'"{check.arrangement}" lies outside the hold mass curves: {excess(check)}.' for check in self.outside
        ]
        return {"warnings": warnings, "hold_mass": self.curves.summary()}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.lr_sda_2004.hold_mass import chapter

        return [
            Chapter(
                "hold-mass",
                "Hold mass curves",
                partial(chapter.write, self.curves),
                partial(chapter.plots, self.curves),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


def _utilisation(check: Check) -> float:
    return check.utilisation
