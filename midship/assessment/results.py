"""What an assessment finds."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from midship.arrays import Floats
from midship.assessment.part import NotRun, PartResult, Solver
from midship.checks.check import Check
from midship.checks.model_checks import ModelChecks
from midship.checks.stresses import Stresses
from midship.design import Design
from midship.loads.cases import LoadCase
from midship.loads.pressures import AppliedLoads
from midship.loads.supports import BeamCurves, Supports
from midship.rules.criteria import UNCONFIRMED
from midship.section.properties import section_properties
from midship.ship.steel import DENSITY
from midship.solvers.stress import rod_lengths
from midship.structure.layout import Layout
from midship.structure.mesh import MM, HoldMesh
from midship.structure.quality import Finding

_Part = TypeVar("_Part", bound=PartResult)


class CrossCheckResult(NamedTuple):
    """Differences from an ordinary CalculiX step, as fractions of the peak."""

    case: str
    displacement_error: float
    stress_error: float


@dataclass(frozen=True, eq=False)
class HoldModel:
    """A meshed and loaded model of half + one + half hold."""

    layouts: tuple[Layout, ...]  # port, and starboard at full breadth
    mesh: HoldMesh
    findings: tuple[Finding, ...]
    supports: Supports
    cases: tuple[LoadCase, ...]
    loads: tuple[AppliedLoads, ...]

    @property
    def hold(self) -> int:
        return self.layouts[0].middle

    @property
    def name(self) -> str:
        return f"hold {self.hold}"

    @property
    def folder(self) -> str:
        return f"hold-{self.hold}"

    @property
    def steel_per_metre(self) -> float:
        """t/m for the whole breadth."""
        model = self.mesh.model
        thickness = model.thickness + self.mesh.of_skin(lambda skin: skin.unmeshed)
        volume = self.mesh.areas @ thickness / MM + rod_lengths(model) @ model.rod_area / MM**3
        return float(DENSITY * volume * (2 if self.mesh.half_breadth else 1) / self.mesh.length)


@dataclass(frozen=True, eq=False)
class CaseResult:
    case: LoadCase
    loads: AppliedLoads
    forces: Floats  # (nodes, 3) in N: the loads together with the forces on Lines C
    line_forces: Floats  # kN upward on each Line C
    displacements: Floats  # (nodes, 3) in mm, from local loads
    curves: BeamCurves
    local_moment: float  # ΔMa of SDA 4.11, in kN·m
    equilibrium_error: float

    @property
    def corrected_moment(self) -> float:
        """Mt of SDA 4.11, in kN·m."""
        return 0.0 if self.case.still_water_moment is None else self.case.moment - self.local_moment


@dataclass(frozen=True, eq=False)
class ModelResult:
    model: HoldModel
    cases: tuple[CaseResult, ...]
    unit_bending: Floats  # (nodes, 3): displacements in mm under a hogging moment of 1 kN·m
    stresses: Stresses
    checks: ModelChecks
    deck_case: int  # the case that is written as an ordinary CalculiX deck
    cross_check: CrossCheckResult | None


@dataclass(frozen=True, eq=False)
class Assessment:
    design: Design
    solver: Solver
    models: tuple[ModelResult, ...]
    not_run: tuple[NotRun, ...]
    parts: tuple[PartResult, ...] = ()  # all that ran besides the hold models
    ran: tuple[str, ...] = ("holds",)  # as named by --only
    warnings: tuple[str, ...] = ()  # on the still-water loads, where no hull girder part has them

    @cached_property
    def hold_checks(self) -> tuple[Check, ...]:
        """The governing check of each member and criterion in each model, and every place that fails; worst first."""
        found = (check for result in self.models for check in result.checks.assessed)
        return tuple(sorted(found, key=lambda check: -check.utilisation))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Those of the hold models and of every other part, worst first."""
        found = (*self.hold_checks, *(check for part in self.parts for check in part.checks))
        return tuple(sorted(found, key=lambda check: -check.utilisation))

    @property
    def basis(self) -> dict[str, str]:
        """What each name in a check's `unconfirmed` stands for."""
        of_parts = {name: text for part in self.parts for name, text in part.basis.items()}
        return (UNCONFIRMED if self.models else {}) | of_parts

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
