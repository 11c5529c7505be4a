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


class Step(NamedTuple):
    """One input to a check, or one figure on the way to its result."""

    name: str
    value: float
    unit: str = ""
    clause: str = ""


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
    unconfirmed: tuple[str, ...]  # keys of the assessment's `basis`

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

    name: str
    values: Floats | float
    unit: str = ""
    clause: str = ""


@dataclass(frozen=True, eq=False)
class CheckTable:
    """One criterion at all its places (elements or panels) in all its cases."""

    kind: str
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
    unconfirmed: Mapping[str, Bools | bool]

    @cached_property
    def utilisation(self) -> Floats:
        found = np.asarray(self.value / self.limit)
        # Every comparison with NaN is false, so it would drop out of the verdict and hide the other cases with it.
        if not (found >= 0).all():
            raise SolverError(f"A {self.kind} check by {self.clause} gave no number, so there is no verdict.")
        return found

    def pick(self, values: ArrayLike, rows: ArrayLike, columns: ArrayLike) -> np.ndarray:
        return np.asarray(np.broadcast_to(values, self.value.shape)[np.asarray(rows), np.asarray(columns)])
