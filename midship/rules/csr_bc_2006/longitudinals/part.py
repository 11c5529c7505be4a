"""Fatigue at the end connections of every longitudinal, by the simplified procedure of CSR-BC Ch 8 Sec 4."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from midship.arrays import Floats, Ints
from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import DamageChain, Details, damage_chain, damage_premises
from midship.rules.csr_bc_2006.loads.conditions import Condition, condition_premises, load_premises, loading_conditions
from midship.rules.csr_bc_2006.loads.model import RelativeDisplacements
from midship.rules.csr_bc_2006.loads.motions import PAIRS
from midship.rules.csr_bc_2006.longitudinals.details import (
    KIND,
    StiffenerDetails,
    of_longitudinals,
    write_details,
)
from midship.rules.csr_bc_2006.longitudinals.end_connections import (
    AT_WEB,
    Ends,
    NamedLongitudinal,
    end_connections,
    named_longitudinals,
)
from midship.rules.csr_bc_2006.longitudinals.spectral import of_bulk_carrier
from midship.rules.csr_bc_2006.longitudinals.stresses import (
    DISPLACEMENT,
    Stresses,
    displaced,
    hot_spot_stresses,
    unit_stresses,
)
from midship.rules.iacs_ur.spectral.analysis import SpectralInput
from midship.rules.iacs_ur.spectral.part import SimplifiedResult
from midship.section.bending import bending
from midship.section.hull_girder import girder_section
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import longitudinal_constraints
from midship.sensitivity.state import SizingState
from midship.sentences import holds_named

FILE = "fatigue-longitudinals.csv"


@dataclass(frozen=True, eq=False, kw_only=True)
class LongitudinalsResult(SimplifiedResult):
    key: ClassVar[str] = "fatigue_longitudinals"
    spectral_extent = "at the webs, not the bulkheads, "

    holds: tuple[int, ...]
    details: StiffenerDetails | None  # None if nothing could be assessed

    def summary(self) -> dict[str, Any]:
        details = self.details
        if details is None:
            return {"holds": [], "hot_spots": 0, "longitudinals": []}
        damage, worst = details.chain.damage, details.worst_by(details.ends.longitudinal)
        listed = [
            {
                "name": details.longitudinal(index).name,
                "side": details.longitudinal(index).ship_side,
                "hold": int(details.ends.hold[index]),
                "at": details.place(index),
                "damage": float(damage[index]),
                "life_years": float(factors.DESIGN_LIFE / damage[index]) if damage[index] > 1e-300 else None,
            }
            for index in worst
        ]
        return {"holds": list(self.holds), "hot_spots": len(damage), "file": FILE, "longitudinals": listed}

    def spectral_input(self, hold: int) -> SpectralInput | None:
        details = self.details
        at_webs = details and ((details.ends.hold == hold) & (details.ends.support == AT_WEB)).any()
        return of_bulk_carrier(self.design.ship, details, hold) if details and at_webs else None

    def spectral_premises(self, hold: int) -> Iterator[Premise]:
        if details := self.details:
            for row in np.flatnonzero((details.ends.hold == hold) & (details.ends.support == AT_WEB)).tolist():
                yield from (*details.stress_premises(row), *damage_premises(details.chain, row))
            yield from condition_premises(self.design)

    def write_files(self, folder: Path) -> None:
        if self.details:
            write_details(self.details, folder / FILE)

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_bc_2006.longitudinals import chapter

        return [
            Chapter(
                "fatigue-longitudinals",
                "Fatigue of the longitudinals",
                partial(chapter.write, self),
                partial(chapter.plots, self),
            )
        ]

    def detail_tables(self) -> Iterable[DetailTable]:
        return [of_longitudinals(self.details)] if self.details else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return longitudinal_constraints(self.checks, state, self.details.range_shares) if self.details else ()


def assess_longitudinals(
    design: Design,
    holds: Sequence[int],
    displacements: Mapping[int, Sequence[RelativeDisplacements]],
    conditions: Sequence[Condition] = (),
) -> LongitudinalsResult:
    """Assess the end connections of the longitudinals in way of these holds.

    `displacements` has those of the port and starboard side by hold. Without them a hold's bulkheads are not run.
    `conditions` are the ship's own `loading_conditions`, if they are at hand.
    """
    ship = design.ship
    if reason := factors.out_of_scope(ship.particulars.length):
        return LongitudinalsResult(design=design, checks=(), not_run=(NotRun(KIND, reason),), holds=(), details=None)
    net = girder_section(ship, design.net())
    everyone = named_longitudinals(design, net)
    longitudinals = tuple(longitudinal for longitudinal in everyone if not _left_out(longitudinal))
    unsolved = [hold for hold in holds if hold not in displacements]
    not_run = (*_not_run(everyone, unsolved), *_transverse_stiffeners(design))
    ends = end_connections(design, longitudinals, {hold: hold in displacements for hold in holds})
    if not len(ends.x):
        not_run = not_run or (NotRun(KIND, "There is no longitudinal to assess for fatigue."),)
        return LongitudinalsResult(design=design, checks=(), not_run=not_run, holds=(), details=None)

    conditions, constants = tuple(conditions) or loading_conditions(design), ship.fatigue.longitudinals.constants
    girder = bending(net)
    unit = unit_stresses(longitudinals, ends, girder, constants)
    moved = displaced(displacements, longitudinals, ends, unit, len(conditions), constants)
    stresses = hot_spot_stresses(ends, unit, conditions, constants)
    chain_at = partial(_chain, design, longitudinals, ends, conditions, stresses)
    readings = moved.stresses()
    severer = np.argmax([chain_at(moved.rows, reading).damage for reading in readings], axis=0)
    bent = np.zeros((len(ends.x), *readings.shape[2:]))
    bent[moved.rows] = readings[severer, np.arange(len(severer))]
    chain = chain_at(slice(None), bent)
    details = StiffenerDetails(
        longitudinals,
        ends,
        unit,
        girder,
        tuple(conditions),
        moved,
        severer,
        chain,
        load_premises(design),
        constants.unconfirmed(),
    )
    return LongitudinalsResult(
        design=design,
        checks=details.checks(),
        not_run=not_run,
        holds=tuple(holds),
        details=details,
    )


def _chain(
    design: Design,
    longitudinals: Sequence[NamedLongitudinal],
    ends: Ends,
    conditions: Sequence[Condition],
    stresses: Stresses,
    rows: Ints | slice,
    bent: Floats,
) -> DamageChain:
    """The damage of some hot spots, whose stress from relative displacement is (rows, conditions, cases)."""
    ship = design.ship
    ranges, means = ({load: stress[rows] for load, stress in by_load.items()} for by_load in stresses)
    ranges[DISPLACEMENT], means[DISPLACEMENT] = bent[..., 1::2] - bent[..., 2::2], bent[..., :1]
    # Flat bars and bulbs have no flange, and so no thickness effect.
    steel = np.array(
        [(longitudinal.yield_stress, longitudinal.profile.flange_thickness) for longitudinal in longitudinals]
    )
    yield_stress, flange = steel[ends.longitudinal[rows]].T
    return damage_chain(
        sum(ranges.values()),
        sum(means.values()),
        Details(factors.NOTCH["fillet"], ends.coating[rows], yield_stress, flange, True),
        conditions=[condition.name for condition in conditions],
        pairs=[first.name.replace("1", "") for first, _ in PAIRS],
        length=ship.particulars.length,
        notation=ship.notation,
        constants=ship.fatigue.constants,
        range_parts=ranges,
        mean_parts=means,
    )


def _left_out(longitudinal: NamedLongitudinal) -> str:
    if longitudinal.sniped:
        return "They are sniped, and CSR-BC Ch 8 Sec 4 has no method for a sniped end."
    if longitudinal.own_cell < 0:
        return "They stand in the hold, where there are no webs to give them a span."
    return factors.out_of_scope(factors.LEAST_LENGTH, longitudinal.yield_stress)


def _not_run(longitudinals: Sequence[NamedLongitudinal], unsolved: Sequence[int]) -> Iterator[NotRun]:
    strakes: dict[str, dict[str, None]] = {}
    for longitudinal in filter(_left_out, longitudinals):
        strakes.setdefault(_left_out(longitudinal), {})[longitudinal.strake.name] = None
    for reason, names in strakes.items():
        yield NotRun(KIND, f"The longitudinals of {', '.join(names)} are not assessed for fatigue. {reason}")
    if unsolved:
        yield NotRun(
            KIND,
            f"The connections at the bulkheads of {holds_named(unsolved)} are not assessed for fatigue, as no model "
            "gave their displacements.",
        )


def _transverse_stiffeners(design: Design) -> Iterator[NotRun]:
    """The double side's transverse stiffeners, which Sec 1 Table 1 asks for and a ship file cannot describe."""
    strakes = design.ship.strakes
    if any(strake.role == "inner side" for strake in strakes):
        bare = [strake.name for strake in strakes if strake.role in ("side", "inner side") and not strake.longitudinals]
        which = f" There are no longitudinals on {', '.join(bare)}." if bare else ""
        yield NotRun(KIND, f"Any transverse stiffeners in the double side are not assessed for fatigue.{which}")
