"""The loading conditions against the hold mass curves (SDA 8.1). No steel cures a failure of these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from midship.hydrostatics import Condition, StillWater, still_water
from midship.hydrostatics.calculation import DRAUGHT_SLACK
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import LocalRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.iacs_ur.loading.design_conditions import (
    AT_SEA,
    IN_HARBOUR,
)
from midship.rules.iacs_ur.loading.girder_check import girder_check
from midship.rules.iacs_ur.loading.part import CONDITIONS, HOLD_MASS, listed_checks, on_centreline
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.lr_sda_2004.hold_mass.curves import HoldCurve, HoldMassCurves, hold_mass_curves
from midship.rules.lr_sda_2004.holds.criteria import UNCONFIRMED
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.ship.model import Ship

_LEAST_LIMIT = 1.0  # t; a curve that no load case proves allows nothing, and a limit is divided by


_LEAST_DRAUGHT = 0.01  # m, for a hold that trim lifts out of the water


@dataclass(frozen=True, eq=False, kw_only=True)
class HoldMassResult(PartResult):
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

    def model_records(self) -> Iterable[LocalRecord]:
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

    def model_records(self) -> Iterable[LocalRecord]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


def assess_hold_mass(run: Run) -> Iterator[PartResult]:
    design, water, curves = run.design, still_water(run.design), hold_mass_curves(run.design)
    if "hull-girder" in run.asked:
        outside = tuple(outside_the_curves(design, water, curves, standard=False))
        yield CurvesResult(design=design, checks=(), basis=curves.basis, curves=curves, outside=outside)
    own = (condition for condition in water.intact if not condition.standard)
    checks = _governing([check for given in own for check in hold_mass_checks(design.ship, water, curves, given)])
    known = UNCONFIRMED | dict(curves.basis)
    yield HoldMassResult(
        design=design,
        checks=listed_checks(run, checks),
        not_run=tuple(_standard_conditions_outside(design, water, curves)),
        basis={name: known[name] for check in checks for name in check.unconfirmed},
        curves=curves,
        examined=tuple(checks),
    )


def hold_mass_checks(ship: Ship, water: StillWater, curves: HoldMassCurves, condition: Condition) -> Iterator[Check]:
    """One intact condition against every curve, and against the scantling draught at which the curves end."""

    def check(
        member: str, x: float, quantity: str, value: float, limit: float, unit: str, steps: tuple[Step, ...]
    ) -> Check:
        return girder_check(
            *(HOLD_MASS, member, quantity, "SDA 8.1", value, limit, unit),
            at=on_centreline(ship, x),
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


def _governing(checks: list[Check]) -> list[Check]:
    """The worst of each member and quantity, and every one that fails."""
    worst = {(check.member, check.quantity): check for check in sorted(checks, key=_utilisation)}
    return [check for check in checks if not check.passes or worst[check.member, check.quantity] is check]


def _utilisation(check: Check) -> float:
    return check.utilisation
