"""Fatigue of a tanker's longitudinals by CSR-OT Appendix C, and its filling limits for high-density cargo."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.detail_table import DAMAGE, MEAN, RANGE, ChainStep, DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun
from midship.rules.csr_ot_2006.damage import ENVIRONMENT_FACTOR
from midship.rules.csr_ot_2006.loads.motions import (
    CONDITIONS,
    LONGEST_ROLL,
    SHORTEST_SHIP,
    ShipMotions,
    motions_in_conditions,
)
from midship.rules.csr_ot_2006.loads.tanks import filling_limit, tank_spaces
from midship.rules.csr_ot_2006.longitudinals.checks import (
    KIND,
    damage_checks,
    mean_stress_premises,
    range_shares,
    rows_under_note_6,
    slot_checks,
    stress_premises,
)
from midship.rules.csr_ot_2006.longitudinals.details import COMPONENTS, MEAN_PARTS, TankerDetails, hold_details, joined
from midship.rules.csr_ot_2006.longitudinals.end_connections import tanker_longitudinals
from midship.rules.csr_ot_2006.longitudinals.spectral import of_tanker
from midship.rules.iacs_ur.spectral.analysis import SpectralInput
from midship.rules.iacs_ur.spectral.part import SimplifiedResult
from midship.section.contents import tank_claims
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import longitudinal_constraints
from midship.sensitivity.state import SizingState
from midship.ship.holds import existing_hold
from midship.ship.model import Hold, Ship
from midship.tables import as_text, write_csv

DETAILS_FILE = "tanker-longitudinals.csv"
_CUT_OUTS = (
    "Comparative FE studies of cut-outs (CSR-OT App. C Table C.1.7, note 6) and scallops at block joints (1.6.1) "
    "are not covered."
)
_PART_FILLED = "Sloshing and the FE cases of tanks part-filled with high-density cargo (IACS CI-T 2) are not covered."


_SHORT_SPAN = 0.75  # of the web spacing; end brackets seldom take off more


class FillingLimit(NamedTuple):
    tank: str
    density: float  # t/m³
    approved_density: float
    tank_height: float  # m from the tank's lowest point, as is `height`
    height: float


@dataclass(frozen=True, eq=False, kw_only=True)
class TankerFatigueResult(SimplifiedResult):
    key = "tanker_fatigue"

    conditions: tuple[ShipMotions, ShipMotions]
    details: TankerDetails | None  # None if nothing could be assessed
    filling_limits: tuple[FillingLimit, ...]

    def life(self, damage: float) -> float:
        """Fatigue life in years (App. C 1.4.1.7)."""
        return self.design.ship.fatigue.tanker.design_life / damage if damage else math.inf

    def summary(self) -> dict[str, Any]:
        damage = float(self.details.damage.max()) if self.details else 0.0
        return {
            "design_life_years": self.design.ship.fatigue.tanker.design_life,
            "details": len(self.details or ()),
            "shortest_life_years": self.life(damage) if damage else None,
            "conditions": [
                {"name": condition.name, "draught_m": condition.draught, "gm_m": condition.metacentric_height}
                | {"roll_radius_m": condition.roll_radius}
                for condition in self.conditions
            ],
            "filling_limits": [
                {
                    "tank": limit.tank,
                    "density": limit.density,
                    "tank_height_m": limit.tank_height,
                    "height_m": limit.height,
                }
                for limit in self.filling_limits
            ],
        }

    def spectral_input(self, hold: int) -> SpectralInput | None:
        details = self.details
        return of_tanker(self.design.ship, details, hold) if details and hold in details.hold else None

    def spectral_premises(self, hold: int) -> Iterator[Premise]:
        if details := self.details:
            for x in dict.fromkeys(details.x[details.hold == hold].tolist()):
                yield from stress_premises(self.design.ship, x)
            yield from mean_stress_premises(self.design)

    def write_files(self, folder: Path) -> None:
        if not (details := self.details):
            return
        figures = ("S_v", "S_h", "S_e", "S_i", "f1", "f2", "f3", "f4", "S", "mean", "S_R", "shape", "damage")
        headings = ["longitudinal", "hold", "support", "hot spot", "class", "x", "y", "z", "damage", "life_years"]
        headings += (f"{name}, {condition}" for condition in CONDITIONS for name in figures)
        rows = []
        for row, (spot, numbers) in enumerate(zip(details.spots, details.figures().tolist(), strict=True)):
            damage = float(details.damage[row])
            values = (*details.points[row].tolist(), damage, self.life(damage), *numbers)
            words = as_text(spot.longitudinal.name), details.hold[row], spot.support, spot.letter, spot.sn_class
            rows.append((*words, *(f"{value:.6g}" for value in values)))
        write_csv(folder / DETAILS_FILE, headings, rows)

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_ot_2006.longitudinals import chapter

        return [
            Chapter(
                "tanker-fatigue",
                "Fatigue of the longitudinals",
                partial(chapter.write, self),
                partial(chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        return [_detail_table(self, self.details)] if self.details else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return longitudinal_constraints(self.checks, state, range_shares)


def assess_tanker_longitudinals(design: Design, hold: int | None = None) -> TankerFatigueResult:
    """Assess every web frame and bulkhead of all the cargo tanks, or of those in one hold."""
    ship = design.ship
    holds = list(ship.holds) if hold is None else [ship.hold(existing_hold(ship, hold))]
    details, reasons = _details(design, holds)
    checks, limits = [], tuple(dict.fromkeys(_filling_limits(design, holds)))
    if details:
        reasons += doubts(design, holds, details)
        slots = rows_under_note_6(ship, details)
        checks = [*damage_checks(ship, details, mean_stress_premises(design)), *slot_checks(ship, details, slots)]
        connections = (details.spots[row].connection for row in slots)
        claimed = dict.fromkeys(
            f'"{connection.name}"' for connection in connections if connection.cut_out == "equivalent"
        )
        reasons.append(f"{_CUT_OUTS} One is needed for {', '.join(claimed)}." if claimed else _CUT_OUTS)
    not_run = [NotRun(KIND, reason) for reason in reasons + _other_holds(ship, hold)]
    if limits:
        not_run.append(NotRun("stress", _PART_FILLED))
    return TankerFatigueResult(
        design=design,
        checks=tuple(checks),
        not_run=tuple(not_run),
        conditions=motions_in_conditions(ship),
        details=details,
        filling_limits=limits,
    )


def _details(design: Design, holds: list[Hold]) -> tuple[TankerDetails | None, list[str]]:
    """What can be assessed, and why the rest cannot."""
    if design.ship.particulars.length < SHORTEST_SHIP:
        return None, [f"Fatigue is not assessed, as CSR-OT applies to tankers of {SHORTEST_SHIP:g} m and over."]
    for ship_motions in (
        motions for motions in motions_in_conditions(design.ship) if motions.roll_period > LONGEST_ROLL
    ):
        keys = design.ship.fatigue.tanker
        given = keys.full_load if ship_motions.name == CONDITIONS[0] else keys.ballast
        period = ship_motions.roll_period
        message = f"gives a roll period of {period:.0f} s, beyond the rule's formula. Check GM and the radius."
        raise InputError(given.problem(message, "metacentric_height"))
    if not any(tank.kind == "ballast" for tank in design.ship.tanks):
        remedy = "Add one, like {name: ballast, zones: [double bottom, hopper, side]}."
        message = f"there is no ballast tank, so the ballast condition would have no tank pressure. {remedy}"
        raise InputError(design.ship.problem(message, "tanks"))
    parts = []
    sniped: dict[str, None] = {}
    for hold in holds:
        found = list(tanker_longitudinals(design, hold.number))
        sniped |= {f'"{longitudinal.strake}"': None for longitudinal in found if longitudinal.sniped}
        if continuous := [longitudinal for longitudinal in found if not longitudinal.sniped]:
            parts.append(hold_details(design, hold, continuous))
    reasons = [f"Table C.1.7 has no sniped ends, so those of {', '.join(sniped)} are not assessed."] if sniped else []
    return (joined(parts), reasons) if parts else (None, reasons or ["The section has no longitudinals."])


def _other_holds(ship: Ship, hold: int | None) -> list[str]:
    others = ", ".join(other.name for other in ship.holds if hold not in (None, other.number))
    return [f"The longitudinals in way of holds {others} were not asked for."] if others else []


def _filling_limits(design: Design, holds: list[Hold]) -> Iterator[FillingLimit]:
    for space in (tank_space for hold in holds for tank_space in tank_spaces(design, hold.number)):
        tank, height = space.tank, round(space.top - space.floor, 6)
        for density in tank.heavy_densities:
            limit = filling_limit(height, tank.approved_density, density)
            yield FillingLimit(tank.name, density, tank.approved_density, height, limit)


def doubts(design: Design, holds: Sequence[Hold], details: TankerDetails) -> list[str]:
    """Sentences for `not_run`, which the report gives beside the verdict."""
    return [*_voids(design, holds), *_short_spans(details)]


def _voids(design: Design, holds: Sequence[Hold]) -> Iterator[str]:
    empty: dict[str, dict[str, None]] = {}
    for half in design.sections:
        for cell in range(len(half.cells)):
            for hold in (
                cargo_hold for cargo_hold in holds if not tank_claims(design.ship, half, cell, cargo_hold.number)
            ):
                empty.setdefault(half.cell_name(cell), {})[hold.name] = None
    if empty:
        places = "; ".join(f"{cell} in way of hold {', '.join(numbers)}" for cell, numbers in empty.items())
        yield f"No tank fills {places}. The longitudinals there are assessed for a void space, with no pressure in it."


def _short_spans(details: TankerDetails) -> Iterator[str]:
    short = (spot for spot in details.spots if spot.span < _SHORT_SPAN * spot.longitudinal.web_spacing)
    for name, span, spacing in dict.fromkeys(
        (spot.connection.name, spot.span, spot.longitudinal.web_spacing) for spot in short
    ):
        yield (
            f'"{name}" has a span of {span:g} m between webs {spacing:g} m apart. Whether brackets give that support '
            "is not checked (IACS KC 85)."
        )


def _detail_table(part: TankerFatigueResult, found: TankerDetails) -> DetailTable:
    def by_load(heading: str, names: Sequence[str], values: Floats, whole: str = "") -> Iterator[ChainStep]:
        return (ChainStep(heading, name.capitalize(), values[..., at], whole) for at, name in enumerate(names))

    loads, whole = COMPONENTS, "Combined range S"
    steps = (
        *by_load("Load amplitude, kN·m or kN/m²", loads, found.loads),
        *by_load("Stress range of each load alone, MPa", loads, found.ranges),
        *by_load("Combination factor", loads, found.combination),
        *by_load(RANGE, loads, _signed(ENVIRONMENT_FACTOR * found.combination * found.ranges), whole),
        ChainStep(RANGE, whole, found.stress_range),
        *by_load(MEAN, MEAN_PARTS, found.means),
        ChainStep(DAMAGE, "Thickness factor", found.thickness_factor[:, None]),
        ChainStep(DAMAGE, "Corrected range S_R, MPa", found.corrected_range),
        ChainStep(DAMAGE, "Weibull shape ξ", found.shape),
    )
    return DetailTable(
        title="Longitudinals",
        kind=KIND,
        members=[spot.longitudinal.name for spot in found.spots],
        places=[
            f"hold {hold}, {spot.support}, class {spot.sn_class}"
            for hold, spot in zip(found.hold.tolist(), found.spots, strict=True)
        ],
        points=found.points,
        conditions=[condition.name for condition in part.conditions],
        steps=steps,
        damages=found.damages,
        design_life=part.design.ship.fatigue.tanker.design_life,
    )


def _signed(parts: Floats) -> Floats:
    """The parts of a range, with the sign that makes their sum positive, as the rule takes its magnitude."""
    return np.asarray(parts * np.where(parts.sum(axis=-1, keepdims=True) < 0, -1, 1))
