"""The hull girder part: CSR-BC Chapter 5, with the still-water loads and the hold mass curves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from midship.errors import InputError
from midship.hydrostatics import StillWater, still_water
from midship.prepared import Design
from midship.results.part import NotRun, PartResult
from midship.rules.csr_bc_2006.hull_girder.bending import GirderBending
from midship.rules.csr_bc_2006.hull_girder.shear import GirderShear
from midship.rules.iacs_ur.loading.design_conditions import (
    FLOODED,
    LONG_SHIP,
    SHEAR_CORRECTION,
    DesignCondition,
    design_conditions,
    envelope,
)
from midship.rules.iacs_ur.loading.part import excess, outside_the_curves
from midship.rules.lr_sda_2004.hold_mass.curves import HoldMassCurves, hold_mass_curves
from midship.rules.lr_sda_2004.holds.criteria import UNCONFIRMED
from midship.section.hull_girder import girder_section
from midship.section.ultimate import UltimateStrength, ultimate_strength

_BASIS = {
    **SHEAR_CORRECTION,
    "tanker criteria": "A tanker is held to the criteria of CSR-BC Ch 5, in place of CSR-OT Sec 8/1 and 9/1.",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class HullGirderResult(PartResult):
    key = "hull_girder"

    water: StillWater
    design_conditions: tuple[DesignCondition, ...]
    bending: GirderBending
    shear: GirderShear
    ultimate: UltimateStrength
    hold_mass: HoldMassCurves | None
    warnings: tuple[str, ...] = ()  # besides those of `water`

    def summary(self) -> dict[str, Any]:
        net, (above_base, below_deck) = self.bending.properties, self.bending.higher_strength_extents()
        return {
            "net_section": {
                "area_m2": net.area,
                "neutral_axis_m": net.neutral_axis,
                "iy_m4": net.iy,
                "deck_modulus_m3": net.deck_modulus,
                "bottom_modulus_m3": net.bottom_modulus,
            },
            "higher_strength_steel_m": {"above_base": above_base, "below_deck": below_deck},
            "shear_route": self.design.ship.hull_girder.shear_route,
            "x_m": self.design_conditions[0].x.round(3).tolist(),
            "curves": {
                design_condition.name: self._curves(design_condition) for design_condition in self.design_conditions
            },
            "ultimate": self.ultimate.summary(),
            "still_water": self.water.summary(),
            "warnings": list(self.warnings),
            "hold_mass": self.hold_mass and self.hold_mass.summary(),
        }

    def _curves(self, design_condition: DesignCondition) -> dict[str, Any]:
        curves = {
            "permissible_moment_knm": self.bending.permissible(design_condition),
            "moment_envelope_knm": design_condition.moment_envelope,
            "permissible_shear_kn": self.shear.permissible(design_condition),
            "corrected_shear_envelope_kn": envelope(design_condition.shear + design_condition.corrections),
        }
        return {name: curve.round().astype(int).tolist() for name, curve in curves.items()}


def assess_hull_girder(design: Design) -> HullGirderResult:
    ship, water = design.ship, still_water(design)
    _refuse_sinking(design, water)
    section, loads = girder_section(ship), design_conditions(design, water)
    ultimate, long = ultimate_strength(section, ship.hull_girder.ultimate), ship.particulars.length >= LONG_SHIP
    bending = GirderBending(ship, section, loads, ultimate if long else None)
    shear = GirderShear(design, section, loads)
    checks = [*bending.checks(), *shear.checks()]
    if long:
        checks += bending.ultimate_checks(ultimate)
    if ship.is_tanker:
        checks = [replace(check, unconfirmed=(*check.unconfirmed, "tanker criteria")) for check in checks]
    hold_mass = None if ship.is_tanker else hold_mass_curves(design)
    outside = outside_the_curves(design, water, hold_mass, standard=False) if hold_mass else []
    warnings = tuple(f'"{check.arrangement}" lies outside the hold mass curves: {excess(check)}.' for check in outside)
    used = {name for check in checks for name in check.unconfirmed}
    known = {**UNCONFIRMED, **_BASIS, **ship.hull_girder.constants.basis(), **ultimate.basis}
    return HullGirderResult(
        design=design,
        checks=tuple(checks),
        not_run=tuple(_not_run(design, water, loads)),
        basis={name: text for name, text in known.items() if name in used} | dict(hold_mass.basis if hold_mass else {}),
        water=water,
        design_conditions=loads,
        bending=bending,
        shear=shear,
        ultimate=ultimate,
        hold_mass=hold_mass,
        warnings=warnings,
    )


def _refuse_sinking(design: Design, water: StillWater) -> None:
    """With the user's own lightship, no estimate of ours can be what sinks the intact ship."""
    loading = design.ship.loading
    sunk = next((sinking for sinking in water.sunk if sinking.flooded_hold is None), None)
    if sunk and (loading.lightship or loading.weights):
        message = f'in "{sunk.name}" the ship sinks, as {sunk.reason}. Check the lightship and the holds\' masses.'
        raise InputError(loading.problem(message, "weights" if loading.weights else "lightship"))


def _not_run(design: Design, water: StillWater, loads: tuple[DesignCondition, ...]) -> Iterator[NotRun]:
    ship = design.ship
    yield NotRun(
        "hull-girder-ends",
        "The midship section stands for the whole length. Where the real one is smaller, check it by itself.",
    )
    if not loads[0].conditions and ship.hull_girder.shear_force is None:
        yield NotRun(
            "hull-shear",
            "Hull girder shear is not checked at sea: there is no seagoing condition and no hull_girder.shear_force.",
        )
    if ship.particulars.length < LONG_SHIP:
        yield NotRun(
            "ultimate",
            "The hull girder is not checked for ultimate strength or flooded. CSR-BC Ch 5 asks that from 150 m on.",
        )
    flooding = any(design_condition.name == FLOODED for design_condition in loads)
    if flooding and not water.flooded and not any(sunk.flooded_hold for sunk in water.sunk):
        yield NotRun("flooding", "The hull girder is not checked flooded, as there is no seagoing condition to flood.")
    for sinking in water.sunk:
        if sinking.flooded_hold is None or flooding:
            kind = f"{'flooding' if sinking.flooded_hold else 'loading'}-that-sinks-the-ship"
            yield NotRun(
                kind,
                f'The hull girder is not checked in "{sinking.name}", in which the ship sinks, as {sinking.reason}.',
            )
    if ship.is_tanker:
        yield NotRun(
            "tanker-hull-girder",
            "CSR-OT's own shear force corrections, harbour limits, hull girder buckling, and its second ultimate "
            "strength combination (Sec 8/1 and 9/1) are not checked.",
        )
