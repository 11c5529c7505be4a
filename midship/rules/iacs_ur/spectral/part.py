"""Spectral fatigue of the longitudinals in way of one hold, beside the rule's simplified check of the same details."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from midship.fatigue.spectral.seakeeping.flow import missing_solver
from midship.fatigue.spectral.stresses import COMPONENTS
from midship.hydrostatics import still_water
from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results import detail_table
from midship.results.check import Check, Kind, Step
from midship.results.detail_table import ChainStep, DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult, Run
from midship.rules.iacs_ur.spectral.analysis import Analysis, SpectralInput, analyse, is_computed, seagoing
from midship.rules.rule_set import Part
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.fatigue import DAMAGE, longitudinal_constraints
from midship.sensitivity.state import SizingState
from midship.ship.spectral import Spectral
from midship.tables import as_text, write_csv

KIND = "fatigue-spectral"
FILE = "fatigue-spectral.csv"

LIKELY_LOW = (
    "Forward speed would raise the motions and the vertical moment in head seas, so the damage from computed loads is "
    "likely to be low, and one under 1 does not show that a detail is sufficient."
)
_METHOD = Premise(
    "spectral fatigue",
    "supported",
    "Spectral fatigue is no check of the rules. It follows Korean Register Part 3 Annex 3-3, and takes the rule's "
    "stress factors, S-N curves and corrections, with linear wave loads at mid-hold and a linearised splash zone.",
)
_COMPUTED = Premise(
    "computed wave loads",
    "assumed",
    "The wave loads are computed at no forward speed, for a rigid hull in deep water, with an assumed roll damping. "
    f"{LIKELY_LOW} Give those of a seakeeping program under spectral.conditions.",
)


@dataclass(frozen=True, eq=False, kw_only=True)
class SpectralResult(PartResult):
    key: ClassVar[str] = "spectral"

    analysis: Analysis | None = None  # None if it could not run
    in_verdict: bool = True
    lacks_solver: bool = False

    def summary(self) -> dict[str, Any]:
        return {"in_verdict": self.in_verdict} | (self.analysis.summary() if self.analysis else {"details": []})

    def write_files(self, folder: Path) -> None:
        if not (found := self.analysis):
            return
        figures = (
            *(f"{component}{what}" for component in COMPONENTS for what in (" MPa", " factor")),
            "sum MPa",
            "damage",
        )
        headings = [f"{figure}, {condition.loading.name}" for condition in found.conditions for figure in figures]
        rows = []
        for row, name in enumerate(found.details.names):
            numbers = [*found.details.points[row], found.damage[row], found.details.simplified[row]]
            for long, damage in zip(found.long_terms, found.damages[row], strict=True):
                pairs = zip(long.amplitudes[row], long.factors[row], strict=True)
                numbers += [*(figure for pair in pairs for figure in pair), long.total[row], damage]
            rows.append((as_text(name), found.details.places[row], *(f"{value:.6g}" for value in numbers)))
        first = "longitudinal", "at", "x", "y", "z", "spectral damage", "simplified damage"
        write_csv(folder / FILE, (*first, *headings), rows)

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.iacs_ur.spectral import chapter

        return [Chapter("spectral", "Spectral fatigue", partial(chapter.write, self), partial(chapter.plots, self))]

    def detail_tables(self) -> Iterable[DetailTable]:
        return [_detail_table(self.analysis, self.in_verdict)] if self.analysis else []

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return longitudinal_constraints(self.checks, state)


@dataclass(frozen=True, eq=False, kw_only=True)
class SimplifiedResult(PartResult, ABC):
    """A rule's simplified check of the longitudinals, whose details a spectral analysis takes over."""

    spectral_extent: ClassVar[str] = ""  # the words that say which of its supports that is limited to

    @abstractmethod
    def spectral_input(self, hold: int) -> SpectralInput | None:
        """The details in way of a hold, with their stress factors and curves, or None if it has none there."""

    @abstractmethod
    def spectral_premises(self, hold: int) -> Iterable[Premise]:
        """The premises of those details, but for those of the rule's wave loads, which the analysis replaces."""


def spectral_part(simplified_check: Callable[[Design, int], SimplifiedResult]) -> Part:
    """The part for a rule set that checks the longitudinals in way of a hold with this function."""
    return Part(
        "spectral",
        lambda run: [assess_spectral(run, simplified_check)],
        rank=60,
        kinds=(Kind(KIND, "F", "fatigue", "better detail or profile"),),
        runs_with=("fatigue",),
        applies=lambda ship: ship.spectral is not None,
        time=40,
    )


def assess_spectral(run: Run, simplified_check: Callable[[Design, int], SimplifiedResult]) -> SpectralResult:
    """Run the spectral analysis with the keys under `spectral`, or their defaults."""
    design, ship = run.design, run.design.ship
    keys = ship.spectral or Spectral()
    hold = (
        keys.hold
        or run.hold
        or min(
            ship.holds, key=lambda candidate: abs(ship.mid_hold(candidate.number) / ship.particulars.length - 0.5)
        ).number
    )

    def not_run(reason: str, lacks_solver: bool = False) -> SpectralResult:
        left_out = (NotRun(KIND, reason),)
        return SpectralResult(
            design=design, checks=(), not_run=left_out, in_verdict=keys.in_verdict, lacks_solver=lacks_solver
        )

    if run.hold not in (None, hold):
        return not_run(f"The spectral analysis is set up for hold {hold}, which was not asked for.")
    simplified = run.result(SimplifiedResult)  # type: ignore[type-abstract]
    if not (simplified and (taken := simplified.spectral_input(hold))):
        simplified = simplified_check(design, hold)
        taken = simplified.spectral_input(hold)
    if taken is None:
        reasons = (omission.reason for omission in simplified.not_run[:1])
        return not_run(" ".join(("The spectral analysis needs the rule's check of the longitudinals.", *reasons)))
    computed = any(is_computed(keys, loading) for loading in taken.loadings)
    if computed and (reason := missing_solver()):
        return not_run(reason, lacks_solver=True)

    section = ship.mid_hold(hold)
    found = analyse(taken, tuple(seagoing(run.share(0, 0.9), keys, taken.loadings, section)), hold, section)
    premises = [*simplified.spectral_premises(hold), _METHOD]
    if computed:
        premises += (_COMPUTED, *still_water(design).unconfirmed)
    return SpectralResult(
        design=design,
        checks=tuple(_checks(found, tuple(dict.fromkeys(premises)))) if keys.in_verdict else (),
        not_run=tuple(_left_out(simplified.spectral_extent, keys, found)),
        analysis=found,
        in_verdict=keys.in_verdict,
    )


def _left_out(where: str, keys: Spectral, found: Analysis) -> Iterator[NotRun]:
    yield NotRun(KIND, f"Only the longitudinals {where}of hold {found.hold} have a spectral analysis.")
    for condition in found.conditions:
        yield from (NotRun(KIND, f"In {condition.loading.name}, {message}") for message in condition.loads.cut_off)
    if not keys.in_verdict:
        over = int((found.damage > 1).sum())
        yield NotRun(KIND, f"The ship file keeps spectral damage out of the verdict. It is over 1 in {over} details.")


def _checks(found: Analysis, unconfirmed: tuple[Premise, ...]) -> Iterator[Check]:
    details, governing = found.details, set(found.worst_longitudinals())
    for row in (detail for detail in found.worst() if detail in governing or found.damage[detail] > 1):
        x, y, z = details.points[row].tolist()
        yield Check(
            kind=KIND,
            member=str(details.names[row]),
            group="End connections of longitudinals",
            model="",
            case=found.conditions[found.damages[row].argmax()].loading.name,
            arrangement=f"{details.places[row]} of hold {found.hold}",
            clause="spectral analysis",
            quantity="spectral fatigue damage",
            symbol=DAMAGE,
            owner=str(details.strakes[row]),
            value=float(found.damage[row]),
            limit=1.0,
            unit="",
            location_m=(x, y, z),
            element=-1,
            inputs=tuple(_steps(found, row)),
            unconfirmed=unconfirmed,
        )


def _steps(found: Analysis, row: int) -> Iterator[Step]:
    constant, slope, knee, _ = found.details.curves[row].tolist()
    yield from (Step("K", constant), Step("m", slope), Step("S_q", knee, "MPa"))
    for index, (condition, long) in enumerate(zip(found.conditions, found.long_terms, strict=True)):
        name = condition.loading.name
        suffix = name.replace(" ", "_")
        yield Step(
            f"sigma_a_{suffix}",
            float(long.total[row]),
            "MPa",
            label=f"amplitude at {condition.method.probability:g}, {name}",
        )
        yield Step(f"f_rule_{suffix}", float(found.scales[row, index]), label=f"the rule's corrections, {name}")
        yield Step(f"D_{suffix}", float(found.damages[row, index]), label=f"damage, {name}")
    yield Step("D_simplified", float(found.details.simplified[row]), label="simplified damage")


def _detail_table(found: Analysis, in_verdict: bool) -> DetailTable:
    amplitudes, factors, total = (
        np.stack([getattr(long_term, name) for long_term in found.long_terms], axis=1)
        for name in ("amplitudes", "factors", "total")
    )
    shared, whole = "Factor × amplitude and each load's share, MPa", "Their sum"
    tables = (
        ("Long-term amplitude of each load alone, MPa", amplitudes, ""),
        ("Combination factor", factors, ""),
        (shared, factors * amplitudes, whole),
    )
    steps = (
        *(
            ChainStep(heading, load.capitalize(), values[..., index], part_of)
            for heading, values, part_of in tables
            for index, load in enumerate(COMPONENTS)
        ),
        ChainStep(shared, whole, (factors * amplitudes).sum(axis=-1)),
        ChainStep(detail_table.DAMAGE, "Long-term amplitude of all loads, MPa", total),
        ChainStep(detail_table.DAMAGE, "The rule's corrections, as a factor", found.scales),
    )
    return DetailTable(
        title="Longitudinals, spectral",
        kind=KIND,
        members=found.details.names.tolist(),
        places=[f"hold {found.hold}, {place}" for place in found.details.places],
        points=found.details.points,
        conditions=[condition.loading.name for condition in found.conditions],
        steps=steps,
        damages=found.damages,
        design_life=found.design_life,
        in_verdict=in_verdict,
    )
