"""Proposes scantlings from the last solved ship and solves again, until the lightest that pass are found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from midship.assessment import steps_of
from midship.design import prepare
from midship.errors import InputError
from midship.prepared import Design
from midship.results.assessment import Assessment
from midship.results.check import Check
from midship.results.governing import Subject, subject, worst_by
from midship.results.part import PartResult, Run
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.section.thicknesses import GROSS
from midship.sensitivity.constraints import FAR, Constraint, GirderSensitivity
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.inventory import Inventory
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import Choice, DesignVariable, section_of, steel_of, step_back
from midship.sensitivity.weights import Amounts
from midship.ship.profiles import Profile
from midship.ship.sizing import SizingChoices
from midship.sizing.hot_spots import add_hot_spots
from midship.sizing.optimiser import lightest
from midship.sizing.profiles import profile_steps
from midship.sizing.strakes import add_strakes
from midship.sizing.transverses import add_transverses

_SOLVES_WITHOUT_A_PASS = 10  # beyond `search_solves`
_QUICK_ROUNDS = 6


@dataclass(frozen=True, eq=False)
class Trial:
    """What is kept of one solved ship."""

    choice: Choice
    worst: dict[Subject, Check]
    steel: float  # t/m
    constraints: list[Constraint]  # of the checks that take a solve
    quick: list[Constraint]  # of the hull girder and the stiffeners

    @property
    def failing(self) -> set[Subject]:
        return {about for about, check in self.worst.items() if not check.passes}

    @property
    def rank(self) -> tuple[int, float]:
        return len(self.failing), steel_of(self.choice)

    def excess(self, choice: Choice) -> float:
        """How far another choice is expected to be from passing what this one passes."""
        section = section_of(choice)
        passed = (constraint for constraint in (*self.constraints, *self.quick) if constraint.check.passes)
        return max((constraint.excess(choice, section) for constraint in passed), default=0.0)


class Search:
    def __init__(
        self,
        solve: Callable[[Design], Assessment],
        design: Design,
        choices: SizingChoices,
        catalogue: Sequence[Profile],
    ) -> None:
        self.solve, self.choices = solve, choices
        first = solve(design)
        amounts = Amounts.of([result.model.mesh for result in hold_models(first)])
        self.inventory = Inventory(first, choices, amounts, partial(profile_steps, first, catalogue))
        add_strakes(self.inventory)
        add_transverses(self.inventory)
        add_hot_spots(self.inventory)
        self.inventory.check_names()
        self._checks_girder = "hull-girder" in first.ran
        self._exponents = Exponents()
        self._quick_kinds = set(map(type, self._quick_parts(design)))
        self.trials = [self._trial(self.inventory.given, first)]
        self.blocked: frozenset[Subject] = frozenset()  # what no choice could cure, as last seen

    @property
    def best(self) -> Trial:
        return min(self.trials, key=lambda trial: trial.rank)

    def run(self) -> Trial:
        failures: list[Constraint] = []
        settled = False
        while (solved := len(self.trials) - 1) < self.choices.search_solves + (
            0 if settled else _SOLVES_WITHOUT_A_PASS
        ):
            # With few solves left and no pass yet, nothing is taken back any more.
            choice = self._proposal(failures, not settled and solved >= max(self.choices.search_solves - 2, 1))
            if not settled and self.trials[-1].failing <= self.blocked:
                # What failed on the way here may hold now that its neighbours have grown.
                settled, failures = True, []
                choice = self._proposal(failures, False) if solved else choice
            tried = any(trial.choice == choice for trial in self.trials)
            if tried or (settled and (solved >= self.choices.search_solves or not self._is_lighter(choice))):
                break
            self.trials.append(self._trial(choice, self.solve(self._design(choice))))
            failures += self._failures(self.trials[-1]) if solved else ()
        return self.best

    def thorough(self) -> Trial:
        """Take steps back for as long as one can be."""
        for _ in self.steps_back():
            pass
        return self.best

    def steps_back(self) -> Iterator[tuple[DesignVariable, bool]]:
        """Tries each variable a step lighter and keeps what passes, until all have failed on the same ship."""
        refusals: Counter[DesignVariable] = Counter()
        refused: set[DesignVariable] = set()  # on the best ship as it now is
        while True:
            best = self.best
            lighter = {
                variable: step
                for variable in self.inventory.variables
                if variable not in refused and (step := step_back(best.choice, variable))
            }
            if not lighter:
                return
            variable = min(lighter, key=lambda variable: (refusals[variable], best.excess(lighter[variable])))
            if trial := self._no_worse(lighter[variable], best):
                self.trials.append(trial)
                refused.clear()
            else:
                refusals[variable] += 1
                refused.add(variable)
            yield variable, trial is not None

    def _no_worse(self, choice: Choice, than: Trial) -> Trial | None:
        design = self._design(choice)
        checks = (check for part in self._quick_parts(design) for check in part.checks)
        if any(not check.passes and subject(check) not in than.failing for check in checks):
            return None
        trial = self._trial(choice, self.solve(design))
        return trial if trial.failing <= than.failing and trial.rank < than.rank else None

    def _is_lighter(self, choice: Choice) -> bool:
        return steel_of(choice) < steel_of(self.best.choice) - 1e-9

    def _proposal(self, failures: Sequence[Constraint], never_lighter: bool) -> Choice:
        """Each proposal is corrected by the checks that are quick, before any model is solved."""
        last = self.trials[-1]
        choice, quick = last.choice, last.quick
        constraints = [*last.constraints, *failures, *self._stiffeners_need_longitudinals(last)]
        for done in range(_QUICK_ROUNDS):
            # After one free correction it only grows, so that it cannot swing between two sections.
            earlier, growing = choice, done > 1
            start = earlier if growing else last.choice
            choice, self.blocked = lightest([*constraints, *quick], start, never_lighter or growing)
            if choice == earlier or not (parts := self._quick_parts(design := self._design(choice))):
                break
            checks = [check for part in parts for check in part.checks]
            if (done or not self._checks_girder) and all(
                check.passes or subject(check) in self.blocked for check in checks
            ):
                break
            quick = self._constraints(parts, design, choice)
        return choice

    def _quick_parts(self, design: Design) -> list[PartResult]:
        """The parts in the scope that solve no model. They take what they need of the others from the first ship."""
        first = self.inventory.first
        run = Run(design, Path(), asked=first.ran, earlier=first.parts)
        return [result for part in steps_of(design.ship, first.ran) if part.is_quick for result in part.assess(run)]

    def _constraints(self, parts: Iterable[PartResult], design: Design, choice: Choice) -> list[Constraint]:
        gross, net = (GirderSensitivity(design.ship, choice, thicknesses) for thicknesses in (GROSS, design.net()))
        state = SizingState(self.inventory, choice, gross, net, self._exponents, self._design)
        return [constraint for part in parts for constraint in part.sensitivities(state)]

    def _trial(self, choice: Choice, assessment: Assessment) -> Trial:
        solved = (part for part in assessment.parts if type(part) not in self._quick_kinds)
        constraints = self._constraints(solved, assessment.design, choice)
        unsolved = (part for part in assessment.parts if type(part) in self._quick_kinds)
        quick = self._constraints(unsolved, assessment.design, choice)
        worst, known = (
            worst_by(assessment.checks, subject),
            {subject(constraint.check) for constraint in (*constraints, *quick)},
        )
        constraints += (
            Constraint(check, offset=FAR) for about, check in worst.items() if not check.passes and about not in known
        )
        return Trial(choice, worst, assessment.steel_per_metre, constraints, quick)

    def _failures(self, trial: Trial) -> Iterator[Constraint]:
        """Keeps a member from going back to a size at which it has failed, or below."""
        section = section_of(trial.choice)
        for constraint in trial.constraints:
            if (
                len(constraint.terms) == 1
                and not constraint.check.passes
                and constraint.excess(trial.choice, section) > 0
            ):
                ((variable, terms),) = constraint.terms.items()
                yield replace(
                    constraint, terms={variable: np.where(np.arange(len(terms)) > trial.choice[variable], -FAR, terms)}
                )

    def _stiffeners_need_longitudinals(self, trial: Trial) -> Iterator[Constraint]:
        """A buckling stiffener is too slender to span a gap."""
        for variable, gap in self.inventory.gaps.items():
            for name in gap.strakes:
                bars = self.inventory.members[name][0].stiffening
                if bars and (check := trial.worst.get((name, "buckling"))):
                    yield Constraint(
                        check, {bars: np.where(np.arange(len(bars.steps)), FAR, -FAR)}, when=((variable, 0),)
                    )

    def _design(self, choice: Choice) -> Design:
        try:
            return prepare(self.inventory.written(choice))
        except InputError as error:
            advice = "Sizing tried scantlings that do not fit this ship. Lock the member that is named here:"
            raise InputError([advice, *error.problems]) from None
