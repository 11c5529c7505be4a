"""All the checks of one hold model, and the ways to look at them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.results.check import Check, CheckTable, Step
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.structure.mesh import HoldMesh

KINDS = ("stress", "buckling")


@dataclass(frozen=True, eq=False)
class ModelChecks:
    name: str
    hold: int  # the middle one
    mesh: HoldMesh
    offset: float  # the ship's x at the model's aft end, in m
    cases: tuple[LoadCase, ...]
    tables: tuple[CheckTable, ...]
    beside_supports: Bools  # of each element: in an outer half hold, so that its results are set apart (SDA 3.1.3)
    mirrored: Bools | bool = False  # of those, beyond an end hold, where the ship has no such structure

    @cached_property
    def utilisation(self) -> dict[str, Floats]:
        """The greatest utilisation (cases, elements) of each kind; 0 where no criterion applies."""
        fields = {kind: np.zeros((len(self.cases), len(self.mesh.part))) for kind in KINDS}
        for table in self.tables:
            where = np.ix_(table.cases, table.covered)
            fields[table.kind][where] = np.maximum(
                fields[table.kind][where], table.utilisation[:, table.place_of_covered]
            )
        return fields

    @cached_property
    def envelope(self) -> Floats:
        """The greatest utilisation of each element, of any kind in any case."""
        return np.max([field.max(axis=0) for field in self.utilisation.values()], axis=0)

    @cached_property
    def assessed(self) -> tuple[Check, ...]:
        """The governing check of each member by each criterion, and the worst case at every place that fails."""
        return self._select(set_apart=False)

    @cached_property
    def set_apart(self) -> tuple[Check, ...]:
        """The governing checks in the outer half holds, which are no part of the verdict."""
        return self._select(set_apart=True)

    def _select(self, set_apart: bool) -> tuple[Check, ...]:
        member = np.unique(self.mesh.of_part(lambda part: part.member), return_inverse=True)[1]
        wanted = (self.beside_supports == set_apart) & np.logical_not(self.mirrored)
        checks = []
        for table in self.tables:
            columns = np.flatnonzero(wanted[table.elements])
            worst = table.utilisation.max(axis=0)[columns]
            chosen = _greatest_of_each(worst, member[table.elements[columns]])
            if not set_apart:
                chosen = np.union1d(chosen, np.flatnonzero(worst > 1))
            checks += self.work_out(table, columns[chosen[worst[chosen] > 0]])
        return tuple(sorted(checks, key=lambda check: -check.utilisation))

    def work_out(self, table: CheckTable, columns: Ints) -> list[Check]:
        """The check at each of some places of a table, in its worst case."""
        rows = table.utilisation[:, columns].round(9).argmax(axis=0)
        values, limits = (table.pick(array, rows, columns).tolist() for array in (table.value, table.limit))
        steps = [(step, table.pick(step.values, rows, columns).tolist()) for step in table.steps]
        flags = {name: table.pick(flag, rows, columns) for name, flag in table.unconfirmed.items()}

        def check(index: int, element: int, case: LoadCase) -> Check:
            part = self.mesh.parts[self.mesh.part[element]]
            of_case = case.unconfirmed_in(table.combined)
            inputs = (Step(step.symbol, found[index], step.unit, step.clause, step.label) for step, found in steps)
            x, y, z = self.mesh.centres[element].tolist()
            return Check(
                table.kind,
                part.member,
                part.group.value,
                self.name,
                case.name,
                case.arrangement,
                table.clause,
                table.quantity,
                values[index],
                limits[index],
                "MPa",
                (x + self.offset, y, z),
                element,
                tuple(step for step in inputs if not math.isnan(step.value)),
                (*of_case, *part.unconfirmed, *(name for name, flag in flags.items() if flag[index])),
                symbol=table.symbol,
                owner=part.member,
                combined=table.combined,
                hold=self.hold,
            )

        places = zip(table.elements[columns].tolist(), table.cases[rows].tolist(), strict=True)
        return [check(index, element, self.cases[case]) for index, (element, case) in enumerate(places)]


def _greatest_of_each(values: Floats, labels: Ints) -> Ints:
    """The index of the greatest value for each label; of equals, the first."""
    order = np.lexsort((-values.round(7), labels))
    return order[np.unique(labels[order], return_index=True)[1]]
