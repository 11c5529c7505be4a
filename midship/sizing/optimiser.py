"""The lightest choice of steps that meets a set of constraints, as a mixed-integer linear programme."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix

from midship.arrays import Bools, Floats
from midship.errors import SolverError
from midship.results.governing import Subject, subject
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.variables import Choice, DesignVariable, section_of, step_back

_MARGIN = 2e-5  # more than the solver's own tolerance
_GIRDER_RANGE = 0.5  # more than the hull girder's stress can rise, as a logarithm
_WINDOW = 2.5  # steps
# A share of the steel that is moved. It keeps equally light ways to stiffen the hull girder from taking turns.
_MOVING = 0.02
_OPTIONS = {"mip_rel_gap": 2e-3, "node_limit": 300}


def lightest(
    constraints: Sequence[Constraint], present: Choice, never_lighter: bool = False
) -> tuple[Choice, frozenset[Subject]]:
    """The choice, and the subjects whose constraints no choice meets. Those are left out, and get no steel."""
    least = {variable: step if never_lighter else 0 for variable, step in present.items()}
    blocked: set[Subject] = set()
    while True:
        kept = [constraint for constraint in constraints if subject(constraint.check) not in blocked]
        programme = _Programme(kept, present, least)
        if (choice := programme.lightest()) is not None:
            return _trimmed(choice, kept, least), frozenset(blocked)
        blocked |= programme.unmet()


def _trimmed(choice: Choice, constraints: Sequence[Constraint], least: Choice) -> Choice:
    """The solver stops near the optimum, where a small member may have a step to spare."""
    for variable in sorted(choice, key=lambda variable: -variable.steel[choice[variable]]):
        while choice[variable] > least[variable] and (lighter := step_back(choice, variable)):
            section = section_of(lighter)
            if any(constraint.excess(lighter, section) > -_MARGIN for constraint in constraints):
                break
            choice = lighter
    return choice


class _Programme:
    """A binary unknown for each step of each variable, then the section's three sums, then a slack for each subject."""

    def __init__(self, constraints: Sequence[Constraint], present: Choice, least: Choice) -> None:
        self.variables, self.present = list(present), present
        ends = list(accumulate((len(variable.steps) for variable in self.variables), initial=0))
        self.columns = {
            variable: start + np.arange(len(variable.steps))
            for variable, start in zip(self.variables, ends, strict=False)
        }
        self.binaries, self.sums = ends[-1], ends[-1] + np.arange(3)
        self.slacks = {
            about: ends[-1] + 3 + n
            for n, about in enumerate(dict.fromkeys(subject(constraint.check) for constraint in constraints))
        }
        self.allowed = np.concatenate(
            [np.arange(len(variable.steps)) >= least[variable] for variable in self.variables]
        )
        self.entries: list[tuple[np.ndarray, Floats]] = []
        self.limits: list[tuple[float, float]] = []
        for variable in self.variables:
            self._row({variable: np.ones(len(variable.steps))}, 1, 1)
            if strake := variable.no_less_than:
                self._row({variable: np.array(variable.steps), strake: -np.array(strake.steps)}, 0, np.inf)
        for index, column in enumerate(self.sums):
            added = {
                variable: (variable.steel - variable.steel[present[variable]]) * variable.moments[index]
                for variable in self.variables
            }
            self._row(added, 0, 0, [(column, -1.0)])
        section = section_of(present)
        for constraint in constraints:
            terms, most = constraint.terms, -constraint.offset - float(constraint.girder @ section) - _MARGIN
            switch = max(sum(term.max() for term in terms.values()) - most, 0) + _GIRDER_RANGE
            if len(terms) == 1 and not constraint.girder.any():  # it simply forbids some steps
                terms, most, switch = {variable: 1.0 * (term > most) for variable, term in terms.items()}, 0, 1
            switches = [(self.columns[variable][step], switch) for variable, step in constraint.when]
            others = [
                *switches,
                *zip(self.sums, constraint.girder, strict=True),
                (self.slacks[subject(constraint.check)], -1.0),
            ]
            self._row(terms, -np.inf, most + switch * len(switches), others)
        self.switches = {variable for constraint in constraints for variable, _ in constraint.when}

    def lightest(self) -> Choice | None:
        moved = {variable: variable.steel - variable.steel[self.present[variable]] for variable in self.variables}
        prices = [variable.steel - variable.steel[0] + _MOVING * np.abs(moved[variable]) for variable in self.variables]
        price = np.concatenate([*prices, np.zeros(3 + len(self.slacks))])
        # Stiffeners and grades are settled first, with sizes as fractions. Whole steps are then sought near those.
        if (rough := self._solved(price, self.switches, self.allowed)) is None:
            return None
        near = np.concatenate([self._near(variable, rough) for variable in self.variables])
        solution = self._solved(price, self.variables, self.allowed & near)
        solution = self._solved(price, self.variables, self.allowed) if solution is None else solution
        return (
            None
            if solution is None
            else {variable: int(solution[at].argmax()) for variable, at in self.columns.items()}
        )

    def unmet(self) -> set[Subject]:
        price = np.concatenate([np.zeros(self.binaries + 3), np.ones(len(self.slacks))])
        for whole in (self.switches, self.variables):
            solution = self._solved(price, whole, self.allowed, slack=np.inf)
            if solution is not None and (unmet := {about for about, at in self.slacks.items() if solution[at] > 1e-7}):
                return unmet
        raise SolverError("The optimiser found no scantlings to try, so there is no verdict.")

    def _near(self, variable: DesignVariable, rough: Floats) -> Bools:
        steps = np.arange(len(variable.steps))
        return np.asarray(
            np.abs(steps - steps @ rough[self.columns[variable]]) < (0.5 if variable in self.switches else _WINDOW)
        )

    def _row(
        self,
        terms: Mapping[DesignVariable, Floats],
        least: float,
        most: float,
        others: Sequence[tuple[int, float]] = (),
    ) -> None:
        columns = np.concatenate([*(self.columns[variable] for variable in terms), [column for column, _ in others]])
        values = np.concatenate([*terms.values(), [value for _, value in others]])
        self.entries.append((columns[values != 0].astype(np.int32), values[values != 0]))
        self.limits.append((least, most))

    def _solved(
        self, prices: Floats, whole: Collection[DesignVariable], allowed: Bools, slack: float = 0
    ) -> Floats | None:
        columns, values = map(np.concatenate, zip(*self.entries, strict=True))
        rows = np.repeat(
            np.arange(len(self.entries), dtype=np.int32), [len(entry_columns) for entry_columns, _ in self.entries]
        )
        matrix = coo_matrix((values, (rows, columns)), shape=(len(self.entries), len(prices)))
        lower = np.concatenate([np.zeros(self.binaries), np.full(3, -np.inf), np.zeros(len(self.slacks))])
        upper = np.concatenate([allowed, np.full(3, np.inf), np.full(len(self.slacks), slack)])
        is_whole = np.repeat(
            [variable in whole for variable in self.variables], [len(variable.steps) for variable in self.variables]
        )
        return milp(
            prices,
            integrality=np.pad(is_whole, (0, len(prices) - self.binaries)),
            bounds=Bounds(lower, upper),
            constraints=LinearConstraint(matrix, *np.array(self.limits).T),
            options=dict(_OPTIONS),
        ).x
