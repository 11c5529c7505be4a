"""The fatigue part: which of its checks a ship gets, in their order."""

from __future__ import annotations

import logging
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from midship.report.chapter import Chapter
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_bc_2006.damage.factors import out_of_scope
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.csr_bc_2006.hot_spots.part import HotSpotResult, assess_hot_spots
from midship.rules.csr_bc_2006.loads.model import ThreeHolds, fatigue_holds, fatigue_models, holds_not_covered
from midship.rules.csr_bc_2006.longitudinals.local_models import ConnectionsResult, assess_picked_connections
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.section.half import SHIP_SIDES
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.sentences import holds_named
from midship.ship.model import Ship


@dataclass(frozen=True, eq=False, kw_only=True)
class ThreeHoldResult(PartResult):
    """The models behind a bulk carrier's fatigue checks. It has no checks of its own."""

    key = "fatigue_models"

    records: tuple[ModelRecord[ThreeHolds], ...]

    def summary(self) -> dict[str, Any]:
        return {"models": [record.summary() for record in self.records]}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.csr_bc_2006.loads import chapter

        return (
            [
                Chapter(
                    "fatigue-loads",
                    "Fatigue loads and models",
                    partial(chapter.write, self.records),
                    partial(chapter.plots, self.records),
                )
            ]
            if self.records
            else []
        )

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return self.records

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()


def assess_bulk_carrier_fatigue(run: Run) -> Iterator[PartResult]:
    design, ship = run.design, run.design.ship
    if reason := out_of_scope(ship.particulars.length):
        yield ThreeHoldResult(design=design, checks=(), not_run=(NotRun("fatigue", reason),), records=())
        return
    modelled = fatigue_holds(ship, run.hold)
    records: list[ModelRecord[ThreeHolds]] = []
    displacements, hot_spots, picked = {}, [], []
    # Solving and hot spots take turns, so that only one model is in memory.
    solving = replace(run, progress=lambda stage, _: run.progress(stage, len(records) / len(modelled)))
    for index, model in enumerate(fatigue_models(solving, modelled)):
        turn = run.share((index + 0.4) / len(modelled), (index + 1) / len(modelled))
        displacements[model.hold] = [model.relative_displacements(ship_side) for ship_side in SHIP_SIDES]
        hot_spots.append(assess_hot_spots(turn.share(0, 0.8), model))
        picked.append(assess_picked_connections(turn.share(0.8, 1), model))
        records.append(model.record)
    # The connections at webs need no model, so every hold of the parallel body has them checked.
    at_webs = sorted({*modelled, *(range(2, len(ship.holds)) if run.hold is None else ())})
    not_run = (*holds_not_covered(ship, modelled), *_without_longitudinals(ship, at_webs))
    yield ThreeHoldResult(design=design, checks=(), not_run=not_run, records=tuple(records))
    yield assess_longitudinals(design, at_webs, displacements, records[0].specifics.conditions)
    if ship.fatigue.connections:
        yield ConnectionsResult.joined(picked)
    yield HotSpotResult.joined(hot_spots)
    corners = assess_hatch_corners(design)
    if corners.in_doubt:
        logging.getLogger(__name__).warning(
            f"Hatch corners that pass have a damage of up to {max(corners.in_doubt):.3g} with the whole stress range. "
            "Remove fatigue.hatch_corners.constants.range_factor, or set it to 2."
        )
    yield corners


def _without_longitudinals(ship: Ship, assessed: Collection[int]) -> Iterator[NotRun]:
    if others := sorted(hold.number for hold in ship.holds if hold.number not in assessed):
        yield NotRun("fatigue-stiffener", f"No longitudinal in {holds_named(others)} is assessed for fatigue.")
