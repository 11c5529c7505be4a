"""Fatigue at the free edge of every hatch corner (CSR-BC Ch 8 Sec 5)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar, NamedTuple

import numpy as np

from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import ChainStep, DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import (
    DamageChain,
    chain_steps,
    damage_check,
    hatch_corner_chain,
)
from midship.rules.csr_bc_2006.hatch_corners.formulae import (
    RANGE_OVER_AMPLITUDE,
    STRESS_CORRECTION,
    USUAL_ELLIPSE,
    least_radius,
)
from midship.rules.csr_bc_2006.hatch_corners.stresses import Corner, Hull, corners_of, hull_of
from midship.rules.csr_bc_2006.loads.conditions import TORSION_CONSTANTS
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState

KIND = "hatch-corner"
_GROUP = "Hatch corners"
_SECTION = "CSR-BC Ch 8 Sec 5"
_FORMULAE = Premise(
    "hatch corner formulae",
    "recalled",
    f"The equations of K_gh ({_SECTION} [3.1.1]) and of M_WT (CSR-BC Ch 4 Sec 3 [3.4.1]) are recalled. The factors "
    "of M_WT can be set under fatigue.loads.constants.",
)
_NOMINAL = Premise(
    "hatch corner nominal stress",
    "supported",
    f"The equations of the nominal stress ({_SECTION} [2.1.1]) are taken from the rule's technical background "
    "document, and an FE model agrees with them.",
)
_MIDSHIP_SECTION = Premise(
    "hatch corner sections",
    "assumed",
    "Every hatch is given the midship section. The rule's figure of the cross deck's section could not be read, so "
    "that section is made up from the deck, beams, end coamings and upper stool.",
)
_END = Premise(
    "end hatch",
    "assumed",
    "Beyond the first and the last hatch there is no cross deck. Their outer corners are given the cross deck of "
    "their other end.",
)
_RADIUS = Premise(
    "hatch corner radius",
    "assumed",
    "The ship file gives no corner radius, so a round corner of a twentieth of the hatch's breadth is taken. Give "
    "the radius under fatigue.hatch_corners.",
)
ELLIPSE = Premise(
    "elliptic hatch corner",
    "recalled",
    "An elliptic corner is worse than the rule's K_gh says. For radii of 1.5 and 0.75 m, a plane-stress FE model of "
    "a bent cross deck has 1.6 to 2.0 times the rule's peak stress. Each such check gives its damage by a fit to "
    "those models too. The verdict takes the fit only if fatigue.hatch_corners.ellipse is `model`.",
)
SLENDER = Premise(
    "slender hatch corner",
    "assumed",
    "The rule's K_gh falls to 1 for any ellipse that is long enough, while FE models show its sharp end getting "
    "worse. So an ellipse over twice as long as wide has the rule's K_gh of one that is twice as long, raised as "
    "the fit to those models rises.",
)
THICK = Premise(
    "thick cross deck",
    "assumed",
    "The cross deck is thicker than the side shell, and counts in I_T and ω with the side's mean thickness. "
    "Otherwise the closed section would stop warping, which a hull with hatches does not.",
)
_MOMENT_AT = Premise(
    "fatigue.hatch_corners.moment_at",
    "recalled",
    f"The “maximum” wave torsional moment ({_SECTION} [2.1.1]) is taken as its peak along the ship, which is the "
    "severer reading. Set fatigue.hatch_corners.moment_at to choose one.",
)
_SHOULDER = Premise(
    "fatigue.hatch_corners.shoulder",
    "recalled",
    f"Of the two recalled forms of K_gh ({_SECTION} [3.1.1]), the severer one, with 2b, is taken. Set "
    "fatigue.hatch_corners.shoulder to choose one.",
)


class Readings(NamedTuple):
    """A corner's damage with one thing taken otherwise than in the verdict."""

    factor_1: float
    factor_2: float
    by_rule: float  # with the rule's K_gh as it stands
    by_fit: float  # with the K_gh of the fit to FE models


@dataclass(frozen=True, eq=False, kw_only=True)
class HatchCornerResult(PartResult):
    """The hatch corners' checks: the damage of each corner, then the radius of each hatch that has too small a one."""

    key: ClassVar[str] = "hatch_corners"

    hull: Hull | None = None  # None, and the rest empty, if nothing is in the rule's scope
    corners: tuple[Corner, ...] = ()  # in the order of `checks` and of the chain's details
    chain: DamageChain | None = None
    readings: tuple[Readings, ...] = ()

    @property
    def rows(self) -> list[tuple[Corner, Check, Readings]]:
        return list(zip(self.corners, self.checks[: len(self.corners)], self.readings, strict=True))

    @property
    def too_small(self) -> tuple[Check, ...]:
        return self.checks[len(self.corners) :]

    @property
    def in_doubt(self) -> list[float]:
        """The damage with the whole range, of each corner that passes only by a lower range factor."""
        return [damage.factor_2 for _, check, damage in self.rows if check.passes and damage.factor_2 > 1]

    def summary(self) -> dict[str, Any]:
        corners = [
            {
                "name": corner.name,
                "hold": corner.hold,
                "location_m": list(check.location_m),
                "radii_m": list(corner.radii),
                "nominal_stress_mpa": corner.nominal,
                "concentration": corner.concentration,
                "damage": check.value,
                "life_years": factors.DESIGN_LIFE / check.value if check.value > 1e-300 else None,
                "damage_with_factor_1": damage.factor_1,
                "damage_with_factor_2": damage.factor_2,
                "rule_concentration": corner.rule_concentration,
                "damage_with_rule_concentration": damage.by_rule,
                "fitted_concentration": corner.fitted_concentration,
                "damage_with_fitted_concentration": damage.by_fit,
            }
            for corner, check, damage in self.rows
        ]
        return {"range_factor": self.design.ship.fatigue.hatch_corners.constants["range_factor"], "corners": corners}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_bc_2006.hatch_corners import chapter

        return [
            Chapter(
                "hatch-corners",
                "Fatigue of the hatch corners",
                partial(chapter.write, self),
                partial(chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        return [_detail_table(self, self.chain)] if self.chain else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        from midship.rules.csr_bc_2006.hatch_corners.sensitivities import hatch_corner_constraints

        return hatch_corner_constraints(self, state)


def assess_hatch_corners(design: Design) -> HatchCornerResult:
    """Assess both ends of every hatch. Port stands for both sides of a symmetrical ship."""
    ship, given = design.ship, design.ship.fatigue.hatch_corners
    length = ship.particulars.length
    if reason := factors.out_of_scope(length):
        return HatchCornerResult(design=design, checks=(), not_run=(NotRun(KIND, reason),))
    hull = hull_of(design)
    reasons = {corner: factors.out_of_scope(length, max(corner.steels)) for corner in corners_of(design, hull)}
    not_run = tuple(
        NotRun(KIND, f"Fatigue is not assessed at {corner.name}. {why}") for corner, why in reasons.items() if why
    )
    corners = tuple(corner for corner, why in reasons.items() if not why)
    if not corners:
        return HatchCornerResult(design=design, checks=(), not_run=not_run)

    taken, by_rule, by_fit = np.array(
        [
            corner.nominal * np.array([corner.concentration, corner.rule_concentration, corner.fitted_concentration])
            for corner in corners
        ]
    ).T
    spaces = ["ballast" if ship.hold(corner.hold).kind == "ballast" else "hold" for corner in corners]
    steels, coating = [min(corner.steels) for corner in corners], [factors.COATING[space] for space in spaces]
    factor = given.constants["range_factor"]
    chain, *others = (
        hatch_corner_chain(ranges, steels, coating, length, ship.fatigue.constants)
        for ranges in (factor * taken, taken, RANGE_OVER_AMPLITUDE * taken, factor * by_rule, factor * by_fit)
    )
    readings = tuple(Readings(*row) for row in np.column_stack([other.damage for other in others]).tolist())
    damages = (_check(design, hull, corner, chain, index, readings[index]) for index, corner in enumerate(corners))
    return HatchCornerResult(
        design=design,
        checks=(*damages, *_too_small(hull, corners)),
        not_run=not_run,
        hull=hull,
        corners=corners,
        chain=chain,
        readings=readings,
    )


def _check(design: Design, hull: Hull, corner: Corner, chain: DamageChain, index: int, damage: Readings) -> Check:
    fatigue = design.ship.fatigue
    given, (major, minor) = fatigue.hatch_corners, corner.radii
    rests_on = {
        ELLIPSE: corner.elliptic,
        SLENDER: major > USUAL_ELLIPSE * minor and given.ellipse == "rule",
        THICK: hull.closing_thickness < design.ship.cross_deck.thickness - 1e-6,
        _FORMULAE: True,
        _NOMINAL: True,
        _MIDSHIP_SECTION: True,
        _END: corner.at_end,
        _RADIUS: not given.of(corner.hold).radius,
        _MOMENT_AT: given.moment_at is None,
        _SHOULDER: given.shoulder is None,
    }
    open_points = (*given.constants.unconfirmed(), *fatigue.loads.constants.unconfirmed(*TORSION_CONSTANTS))
    factor = given.constants["range_factor"]
    return damage_check(
        chain,
        index,
        kind=KIND,
        member=corner.name,
        group=_GROUP,
        location_m=corner.location,
        inputs=(
            *_other_readings(corner, factor, damage),
            *_steps(hull, corner),
            Step("f_range", factor, label="range factor"),
        ),
        unconfirmed=(*(premise for premise, applies in rests_on.items() if applies), *open_points),
    )


def _too_small(hull: Hull, corners: Sequence[Corner]) -> Iterator[Check]:
    """Failing checks of corners under the least radius, which the rule allows only on a fine mesh of them."""
    for hold, corner in {corner.hold: corner for corner in corners}.items():
        major, minor = corner.radii
        least = least_radius(major, minor, hull.hatch_breadth)
        if round(least, 3) > round(minor, 3):
            yield Check(
                kind=KIND,
                member=f"hatch {hold}, shape of the corners",
                group=_GROUP,
                model="",
                case="",
                arrangement="",
                clause="CSR-BC Ch 3 Sec 6 [9.6.3]",
                quantity="least corner radius",
                value=least,
                limit=minor,
                unit="m",
                location_m=corner.location,
                element=-1,
                inputs=(Step("B_H", hull.hatch_breadth, "m"), Step("r_a", major, "m"), Step("r_b", minor, "m")),
                unconfirmed=(),
                symbol="r_min",
            )


def _other_readings(corner: Corner, factor: float, damage: Readings) -> Iterator[Step]:
    """The damage by other readings of the rule, which leads the inputs so that it is shown beside the check's own."""
    if corner.fitted_concentration > corner.concentration:
        yield Step("D_fit", damage.by_fit, label="damage by the FE fit, not in the verdict")
        yield Step("K_gh_fit", corner.fitted_concentration, label="K_gh by the FE fit, not used")
    if corner.rule_concentration < corner.concentration:
        yield Step("D_rule", damage.by_rule, label="damage by the rule's K_gh, not in the verdict")
        yield Step("K_gh_rule", corner.rule_concentration, label="K_gh by the rule, not used")
    if factor < RANGE_OVER_AMPLITUDE:
        yield Step("D_whole_range", damage.factor_2, label="damage with a range factor of 2")


def _steps(hull: Hull, corner: Corner) -> Iterator[Step]:
    yield Step("M_WT", corner.moment, "kN·m", "CSR-BC Ch 4 Sec 3 [3.4.1]")
    yield Step("I_T", hull.torsion_constant, "m⁴", "CSR-BC Ch 8 App 1")
    yield Step("omega", corner.sectorial, "m²", label="ω")
    yield Step("DOC", hull.opening, "", f"{_SECTION} [2.1.1]")
    yield Step("u", 1000 * corner.displacement, "mm")
    yield Step("B_H", hull.hatch_breadth, "m")
    yield Step("b_S", corner.strip, "m")
    yield Step("I_Q", corner.cross_deck.inertia, "m⁴")
    yield Step("A_Q", corner.cross_deck.shear_area, "m²")
    yield Step("W_Q", corner.modulus, "m³")
    yield Step("Q", corner.shear, "kN")
    yield Step("F_S", STRESS_CORRECTION)
    yield Step("F_L", corner.position_factor)
    yield Step("sigma_WT", corner.nominal, "MPa", label="σ_WT")
    yield Step("l_CD", corner.cross_deck.length, "m", f"{_SECTION} [3.1.1]")
    yield Step("r_a", corner.radii[0], "m")
    yield Step("r_b", corner.radii[1], "m")
    yield Step("K_gh", corner.concentration)


def _detail_table(result: HatchCornerResult, chain: DamageChain) -> DetailTable:
    corners, heading = result.corners, "Elliptic corners by the fit to FE models"
    fit = (
        ChainStep(heading, "Concentration K_gh", [[corner.fitted_concentration] for corner in corners]),
        ChainStep(heading, "Damage", [[damage.by_fit] for damage in result.readings]),
    )
    factor = result.design.ship.fatigue.hatch_corners.constants["range_factor"]
    loads = (
        ChainStep("Load", "Torsional moment M_WT, kN·m", [[corner.moment] for corner in corners]),
        ChainStep("Load", "Nominal stress σ_WT, MPa", [[corner.nominal] for corner in corners]),
        ChainStep("Load", "Range factor", factor),
        ChainStep("Load", "Concentration K_gh", [[corner.concentration] for corner in corners]),
    )
    return DetailTable(
        title="Hatch corners",
        kind=KIND,
        members=[corner.name for corner in corners],
        places=[f"hold {corner.hold}" for corner in corners],
        points=np.array([corner.location for corner in corners]),
        conditions=chain.conditions,
        design_life=factors.DESIGN_LIFE,
        steps=(*loads, *(fit if any(corner.elliptic for corner in corners) else ()), *chain_steps(chain)),
        damages=chain.damages,
        on_deck=True,
    )
