"""The one kind of result: a value against its limit. Many are held as arrays, and any one can be worked out in full."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Bools, Floats, Ints
from midship.errors import SolverError
from midship.premises import Basis, Premise, weakest_basis


class Step(NamedTuple):
    """One input to a check, or one figure on the way to its result. Code finds it by its symbol."""

    symbol: str  # unique within its check
    value: float
    unit: str = ""
    clause: str = ""
    label: str = ""  # for people, where the symbol does not say enough

    @property
    def name(self) -> str:
        return self.label or self.symbol


class Kind(NamedTuple):
    """A kind of check, as the report shows it."""

    name: str  # as in the results
    letter: str  # stands for it on page one
    words: str
    cure: str = ""  # a first estimate of what a failure needs; {} stands for its excess in per cent
    cured_by_steel: bool = True


@dataclass(frozen=True)
class Check:
    kind: str
    member: str
    group: str  # the structural item of the rule's tables
    model: str
    case: str
    arrangement: str
    clause: str
    quantity: str
    value: float
    limit: float
    unit: str
    location_m: tuple[float, float, float]
    element: int  # its cell in model.vtu; −1 if the check is not of a hold model
    inputs: tuple[Step, ...]
    unconfirmed: tuple[Premise, ...]  # all that was neither read in the rule nor given
    symbol: str = ""  # tells the criteria of one kind apart; `quantity` is only for people
    owner: str = ""  # the member of the ship description that it is of, where `member` says more than that
    detail: str = ""  # the kind of structural detail that it lies in, such as the hopper knuckle
    combined: bool = False  # whether a model's check has hull girder bending as well as the local loads
    hold: int | None = None  # the middle hold of the model that it comes from
    remedy: str = ""  # where no steel cures a failure: what is wrong then, and what to change

    def __getitem__(self, symbol: str) -> float:
        """The value of an input. One that is absent raises KeyError."""
        return {step.symbol: step.value for step in self.inputs}[symbol]

    def __contains__(self, symbol: str) -> bool:
        return any(step.symbol == symbol for step in self.inputs)

    @property
    def basis(self) -> Basis:
        """The weakest standing of the rule values that it rests on."""
        return weakest_basis(self.unconfirmed)

    @property
    def assumed(self) -> tuple[str, ...]:
        """The inputs that it rests on and that the ship file does not give."""
        return tuple(premise for premise in self.unconfirmed if premise.standing == "assumed")

    @property
    def utilisation(self) -> float:
        return self.value / self.limit

    @property
    def passes(self) -> bool:
        return self.utilisation <= 1

    @property
    def confirmed(self) -> bool:
        return not self.unconfirmed


class StepTable(NamedTuple):
    """A step at every place in every case. `values` broadcast against (cases, places), and are NaN where it is moot."""

    symbol: str
    values: Floats | float
    unit: str = ""
    clause: str = ""
    label: str = ""

    @property
    def name(self) -> str:
        return self.label or self.symbol


@dataclass(frozen=True, eq=False)
class CheckTable:
    """One criterion at all its places (elements or panels) in all its cases."""

    kind: str
    symbol: str
    clause: str
    quantity: str
    combined: bool
    cases: Ints  # numbers of the model's cases, one for each row
    elements: Ints  # the element that stands for each place, one for each column
    value: Floats  # (cases, places) in MPa
    limit: Floats  # broadcasts against `value`, as do the steps and the flags in `unconfirmed`
    covered: Ints  # every element of every place
    place_of_covered: Ints
    steps: tuple[StepTable, ...]
    unconfirmed: Mapping[Premise, Bools | bool]

    @cached_property
    def utilisation(self) -> Floats:
        found = np.asarray(self.value / self.limit)
        # Every comparison with NaN is false, so it would drop out of the verdict and hide the other cases with it.
        if not (found >= 0).all():
            raise SolverError(f"A {self.kind} check by {self.clause} gave no number, so there is no verdict.")
        return found

    def pick(self, values: ArrayLike, rows: ArrayLike, columns: ArrayLike) -> np.ndarray:
        return np.asarray(np.broadcast_to(values, self.value.shape)[np.asarray(rows), np.asarray(columns)])
