"""The changes that led to a ship, which its assessment then confirms."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from midship.results.check import Check
from midship.results.part import PartResult

if TYPE_CHECKING:
    from midship.report.chapter import Chapter
    from midship.results.detail_table import DetailTable
    from midship.results.model_record import ModelRecord
    from midship.sensitivity.constraints import Constraint
    from midship.sensitivity.state import SizingState


class Change(NamedTuple):
    member: str
    before: str
    after: str
    because: str


class Blocked(NamedTuple):
    check: Check
    why: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Amendments(PartResult):
    """It has no checks of its own."""

    key = "sizing"

    source: str  # the file of the ship as it was
    changes: tuple[Change, ...]
    blocking: tuple[Blocked, ...]
    earlier: tuple[Check, ...]  # of the ship as it was: the worst of each member and kind
    steel_before: float  # t/m
    steel_after: float
    solves: int  # every assessment, the first and the confirming one included

    def summary(self) -> dict[str, Any]:
        return {
            "steel_before_t_per_m": self.steel_before,
            "steel_after_t_per_m": self.steel_after,
            "solves": self.solves,
            "changes": [change._asdict() for change in self.changes],
            "blocking": [
                {"member": c.member, "kind": c.kind, "case": c.case, "utilisation": c.utilisation, "why": why}
                for c, why in self.blocking
            ],
        }

    def chapters(self) -> Iterable[Chapter]:
        return ()

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        return ()
