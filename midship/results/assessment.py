"""What an assessment finds."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeVar

from midship.prepared import Design
from midship.results.check import Check
from midship.results.part import NotRun, PartResult, Solver
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.section.properties import section_properties
from midship.ship.steel import DENSITY

_Part = TypeVar("_Part", bound=PartResult)


@dataclass(frozen=True, eq=False)
class Assessment:
    design: Design
    solver: Solver
    not_run: tuple[NotRun, ...]
    parts: tuple[PartResult, ...]
    ran: tuple[str, ...]  # as named by --only

    @property
    def models(self) -> tuple[ModelResult, ...]:
        holds = self.part(HoldsResult)
        return holds.models if holds else ()

    @property
    def hold_checks(self) -> tuple[Check, ...]:
        holds = self.part(HoldsResult)
        return holds.checks if holds else ()

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Those of every part, worst first."""
        found = (check for part in self.parts for check in part.checks)
        return tuple(sorted(found, key=lambda check: -check.utilisation))

    @property
    def basis(self) -> dict[str, str]:
        """What each name in a check's `unconfirmed` stands for."""
        return {premise: premise.text for check in self.checks for premise in check.premises} | {
            name: text for part in self.parts for name, text in part.basis.items()
        }

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        return "pass" if self.checks and all(check.passes for check in self.checks) else "fail"

    @property
    def steel_per_metre(self) -> float:
        """In t/m: the mean of the hold models' steel, or without them that of the longitudinal members."""
        if not self.models:
            return DENSITY * section_properties(self.design.ship).area
        return sum(result.model.steel_per_metre for result in self.models) / len(self.models)

    def part(self, kind: type[_Part]) -> _Part | None:
        return next((part for part in self.parts if isinstance(part, kind)), None)
