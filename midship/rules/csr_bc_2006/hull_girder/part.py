"""The hull girder part: CSR-BC Chapter 5, with the still-water loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from midship.errors import InputError
from midship.hydrostatics import StillWater, still_water
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult
from midship.rules.csr_bc_2006.hull_girder.bending import GirderBending
from midship.rules.csr_bc_2006.hull_girder.shear import GirderShear
from midship.rules.iacs_ur.loading.design_conditions import (
    FLOODED,
    LONG_SHIP,
    DesignCondition,
    design_conditions,
    envelope,
)
from midship.section.hull_girder import girder_section
from midship.section.ultimate import UltimateStrength, ultimate_strength
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState


@dataclass(frozen=True, eq=False, kw_only=True)
class HullGirderResult(PartResult):
    key = "hull_girder"

    water: StillWater
    design_conditions: tuple[DesignCondition, ...]
    bending: GirderBending
    shear: GirderShear
    ultimate: UltimateStrength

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
            "warnings": [],  # these two are those of the hold mass curves, where the ship has them
            "hold_mass": None,
        }

    def _curves(self, design_condition: DesignCondition) -> dict[str, Any]:
        curves = {
            "permissible_moment_knm": self.bending.permissible(design_condition),
            "moment_envelope_knm": design_condition.moment_envelope,
            "permissible_shear_kn": self.shear.permissible(design_condition),
            "corrected_shear_envelope_kn": envelope(design_condition.shear + design_condition.corrections),
        }
        return {name: curve.round().astype(int).tolist() for name, curve in curves.items()}

    def chapters(self) -> Iterable[Chapter]:
        from midship.report.chapters import section, still_water, ultimate
        from midship.rules.csr_bc_2006.hull_girder import chapter

        for key, title, module, subject in (
            ("section-properties", "Section properties", section, self.design),
            ("still-water", "Still-water loads", still_water, self.water),
            ("ultimate", "Ultimate moments", ultimate, self.ultimate),
            ("hull-girder", "Hull girder strength", chapter, self),
        ):
            yield Chapter(key, title, partial(module.write, subject), partial(module.plots, subject))

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        from midship.rules.csr_bc_2006.hull_girder.sensitivities import girder_constraints

        return girder_constraints(self.checks, state)


def assess_hull_girder(design: Design) -> HullGirderResult:
    ship, water = design.ship, still_water(design)
    _refuse_sinking(design, water)
    section, loads = girder_section(ship, design.net()), design_conditions(design, water)
    ultimate, long = ultimate_strength(section, ship.hull_girder.ultimate), ship.particulars.length >= LONG_SHIP
    bending = GirderBending(ship, section, loads, ultimate if long else None)
    shear = GirderShear(design, section, loads)
    checks = [*bending.checks(), *shear.checks()]
    if long:
        checks += bending.ultimate_checks(ultimate)
    return HullGirderResult(
        design=design,
        checks=tuple(checks),
        not_run=tuple(_not_run(design, water, loads)),
        water=water,
        design_conditions=loads,
        bending=bending,
        shear=shear,
        ultimate=ultimate,
    )


def _refuse_sinking(design: Design, water: StillWater) -> None:
    """Refuse an intact condition that sinks with the user's own lightship, as no estimate can be the cause."""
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
