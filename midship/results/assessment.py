"""What an assessment finds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from midship.premises import Premise
from midship.prepared import Design
from midship.results.check import Check, Kind
from midship.results.part import Estimate, NotRun, PartResult
from midship.section.properties import section_properties
from midship.ship.steel import DENSITY
from midship.solvers.model import Solver

_Part = TypeVar("_Part", bound=PartResult)


class AppliedRules(NamedTuple):
    """What the report says of one rule set."""

    title: str
    reference: str  # a sentence that gives its full title and edition
    particulars: tuple[tuple[str, float, str], ...]  # the name, value and unit of its main design loads
    required_clause: str  # the one that asks for the items below
    required_items: tuple[str, ...]  # what it asks of a report, in its order


@dataclass(frozen=True, eq=False)
class Assessment:
    design: Design
    solver: Solver
    not_run: tuple[NotRun, ...]
    parts: tuple[PartResult, ...]
    ran: tuple[str, ...]  # as named by --only
    rules: tuple[AppliedRules, ...]
    kinds: Mapping[str, Kind]  # of its checks, by name

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Those of every part, worst first."""
        found = (check for part in self.parts for check in part.checks)
        return tuple(sorted(found, key=lambda check: -check.utilisation))

    @property
    def premises(self) -> tuple[Premise, ...]:
        """All that its checks rest on besides the rules' own text and the ship file."""
        return tuple(dict.fromkeys(premise for part in self.parts for premise in part.premises()))

    @property
    def estimates(self) -> list[Estimate]:
        """What each failing member needs, worst first."""
        found = (estimate for part in self.parts for estimate in part.estimates(self.kinds))
        return sorted(found, key=lambda estimate: -estimate.worst.utilisation)

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        return "pass" if self.checks and all(check.passes for check in self.checks) else "fail"

    @property
    def modelled_steel(self) -> float | None:
        """The steel in t/m of the part that has modelled the holds, if one has."""
        return next(filter(None, (part.steel_per_metre() for part in self.parts)), None)

    @property
    def steel_per_metre(self) -> float:
        """The modelled steel in t/m, or without models that of the longitudinal members."""
        return self.modelled_steel or DENSITY * section_properties(self.design.ship).area

    def part(self, kind: type[_Part]) -> _Part | None:
        return next((part for part in self.parts if isinstance(part, kind)), None)
