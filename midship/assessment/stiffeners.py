"""The stiffeners that the hull girder and the hold models give credit for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from midship.assessment.part import NotRun, PartResult
from midship.assessment.results import ModelResult
from midship.checks.stiffener_list import PlatedStiffener, stiffeners_of
from midship.checks.stiffeners import BASIS, Requirement, check_of, requirements
from midship.design import Design


@dataclass(frozen=True, eq=False, kw_only=True)
class StiffenerResult(PartResult):
    key = "stiffeners"

    stiffeners: tuple[PlatedStiffener, ...]  # one for each check

    def summary(self) -> dict[str, Any]:
        return {"members": list(dict.fromkeys(stiffener.member for stiffener in self.stiffeners))}


def assess_stiffeners(design: Design, models: Sequence[ModelResult]) -> StiffenerResult:
    """The governing check of each criterion, for each profile of each member on each plate."""
    worst: dict[object, tuple[PlatedStiffener, Requirement]] = {}
    listed = list(stiffeners_of(design, [case for result in models for case in result.model.cases]))
    for stiffener in listed:
        for requirement in requirements(stiffener):
            on_plate = requirement.unconfirmed and stiffener.plate.member
            label = stiffener.member, stiffener.profile, stiffener.yield_stress, on_plate, requirement.quantity
            if label not in worst or requirement.utilisation > worst[label][1].utilisation + 1e-9:
                worst[label] = stiffener, requirement
    middle = design.ship.particulars.length / 2
    checks = tuple(check_of(stiffener, requirement, middle) for stiffener, requirement in worst.values())
    return StiffenerResult(
        design=design,
        checks=checks,
        not_run=tuple(_beam_supports(design, listed)),
        basis={name: BASIS[name] for check in checks for name in check.unconfirmed},
        stiffeners=tuple(stiffener for stiffener, _ in worst.values()),
    )


def _beam_supports(design: Design, listed: Sequence[PlatedStiffener]) -> Iterator[NotRun]:
    """The ship file has no carlings, so the verdict says where it relies on them."""
    for beams in [stiffener for stiffener in listed if stiffener.member == "cross deck: beams"][:1]:
        unsupported = replace(beams, span=2 * float(design.sections[0].hatch_side[0]))
        if any(found.utilisation > 1 for found in requirements(unsupported) if found.quantity == "stiffener inertia"):
            yield NotRun(
                "cross-deck-supports",
                f"The cross deck beams need carlings or brackets at most {beams.span:.2f} m apart, which are assumed "
                "and not checked.",
            )
