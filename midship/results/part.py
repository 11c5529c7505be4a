"""What each part of an assessment is given, and what it gives back."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar, Literal, NamedTuple

from midship.errors import SolverError
from midship.prepared import Design
from midship.results.check import Check

Solver = Literal["once", "steps"]
Progress = Callable[[str, float], None]  # what is being done, and the fraction of the work that is behind


class NotRun(NamedTuple):
    kind: str
    reason: str  # whole sentences that name what is left out, as they stand beside the verdict without the kind


@dataclass(frozen=True, eq=False)
class Run:
    design: Design
    folder: Path  # for working files, which are kept only after a fault
    hold: int | None = None  # the only hold that is asked for
    solver: Solver = "once"
    cross_check: bool = True
    full_breadth: bool = False
    progress: Progress = lambda stage, fraction: None

    def share(self, start: float, end: float) -> Run:
        """The run as seen by one stage, which takes it from one fraction of the work to another."""
        return replace(self, progress=lambda stage, done: self.progress(stage, start + (end - start) * done))


@dataclass(frozen=True, eq=False, kw_only=True)
class PartResult(ABC):
    key: ClassVar[str]  # in results.json

    design: Design
    checks: tuple[Check, ...]  # the governing one of each member and kind, and every failing one
    not_run: tuple[NotRun, ...] = ()
    basis: Mapping[str, str] = field(default_factory=dict)  # explains each name in a check's `unconfirmed`

    def __post_init__(self) -> None:
        for check in self.checks:
            # Every comparison with NaN is false, so sorting and `max` would pass it by.
            if not (check.limit > 0 and 0 <= check.utilisation < float("inf")):
                raise SolverError(f"A {check.kind} check of {check.member} gave no number, so there is no verdict.")
            assert set(check.unconfirmed) <= set(self.basis), f"unexplained: {set(check.unconfirmed) - set(self.basis)}"

    @abstractmethod
    def summary(self) -> dict[str, Any]:
        """What results.json has under `key`."""

    def write_files(self, folder: Path) -> None:  # noqa: B027 (most parts have none)
        """Add result files of its own to the output folder."""
