"""What each part of an assessment is given, and what it gives back."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

from midship.arrays import Floats
from midship.errors import SolverError
from midship.premises import Premise
from midship.prepared import Design
from midship.results.check import Check, Kind
from midship.results.governing import failures_by, subject
from midship.solvers.model import Solver

if TYPE_CHECKING:
    from midship.report.chapter import Chapter
    from midship.report.markup import Content
    from midship.results.detail_table import DetailTable
    from midship.results.model_record import ModelRecord
    from midship.sensitivity.constraints import Constraint
    from midship.sensitivity.state import SizingState

Progress = Callable[[str, float], None]  # what is being done, and the fraction of the work that is behind

Result = TypeVar("Result", bound="PartResult")


class NotRun(NamedTuple):
    kind: str
    reason: str  # whole sentences that name what is left out, as they stand beside the verdict without the kind


class Estimate(NamedTuple):
    """A first estimate of what a failing member needs."""

    failing: tuple[Check, ...]  # worst first
    deciding: Check  # the one that asks for most steel
    proposal: str

    @property
    def worst(self) -> Check:
        return self.failing[0]


class HoldLoad(NamedTuple):
    """The contents of a hold in one load case."""

    case: str
    pressure: Callable[[Floats, float], float]  # kN/m² at (y, z), on plating whose normal has this upward part


@dataclass(frozen=True, eq=False)
class Run:
    design: Design
    folder: Path  # for working files, which are kept only after a fault
    hold: int | None = None  # the only hold that is asked for
    solver: Solver = "once"
    cross_check: bool = True
    full_breadth: bool = False
    progress: Progress = lambda stage, fraction: None
    asked: tuple[str, ...] = ()  # the names of the parts that were asked for
    earlier: tuple[PartResult, ...] = ()  # what the parts before this one found
    takes_permissible_loads: bool = True  # whether any check of the run rests on the permissible still-water loads

    def result(self, kind: type[Result]) -> Result | None:
        """What an earlier part of this kind found, if one ran."""
        return next((result for result in self.earlier if isinstance(result, kind)), None)

    def share(self, start: float, end: float) -> Run:
        """The run as seen by one stage, which takes it from one fraction of the work to another."""
        return replace(self, progress=lambda stage, done: self.progress(stage, start + (end - start) * done))


@dataclass(frozen=True, eq=False, kw_only=True)
class PartResult(ABC):
    """What a part found. It gives all that the report, the workbench and sizing need of it, so none is forgotten.

    A part imports its chapter and its sensitivities within these methods, as they import the part's own module.
    """

    key: ClassVar[str]  # in results.json; the summaries of parts with one key are merged

    design: Design
    checks: tuple[Check, ...]  # the governing one of each member and kind, and every failing one
    not_run: tuple[NotRun, ...] = ()
    warnings: tuple[str, ...] = ()  # on the loading, where no chapter of its own shows them

    def __post_init__(self) -> None:
        for check in self.checks:
            # Every comparison with NaN is false, so sorting and `max` would pass it by.
            if not (check.limit > 0 and 0 <= check.utilisation < float("inf")):
                raise SolverError(f"A {check.kind} check of {check.member} gave no number, so there is no verdict.")
            assert all(isinstance(name, Premise) for name in check.unconfirmed), f"{check.kind} has a bare name"

    @abstractmethod
    def summary(self) -> Any:
        """What results.json has under `key`."""

    @abstractmethod
    def chapters(self) -> Iterable[Chapter]:
        """Its chapters of the report."""

    @abstractmethod
    def detail_tables(self) -> Iterable[DetailTable]:
        """Its fatigue details, each with its way from load to damage, for the workbench."""

    @abstractmethod
    def model_records(self) -> Iterable[ModelRecord[Any]]:
        """The models that it solved."""

    @abstractmethod
    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        """What its checks ask of the design variables. Sizing reports a failing check without one as incurable."""

    def estimates(self, kinds: Mapping[str, Kind]) -> Iterable[Estimate]:
        """What each member needs for each kind of check that it fails."""
        for failing in failures_by(self.checks, subject):
            excess = math.ceil(100 * (failing[0].utilisation - 1))
            yield Estimate(failing, failing[0], kinds[failing[0].kind].cure.format(excess))

    def premises(self) -> Iterable[Premise]:
        """All that its checks rest on, those that it does not list included."""
        return (premise for check in self.checks for premise in check.unconfirmed)

    def remarks(self) -> Iterable[Content]:
        """Sentences for page one on how far its checks reach, and how sure they are."""
        return ()

    def steel_per_metre(self) -> float | None:
        """The ship's steel in t/m, if it has modelled all of that."""
        return None

    def hold_loads(self) -> Iterable[HoldLoad]:
        """What its load cases put into the holds, which stiffeners that no model loads must carry too."""
        return ()

    def write_files(self, folder: Path) -> None:  # noqa: B027 (most parts have none)
        """Add tables of its own to the output folder. Its models' files are written from their records."""
