"""The things that sizing can change, each with its steps from the lightest that is allowed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from midship.arrays import Floats
from midship.ship.model import Ship
from midship.ship.steel import YIELD_STRESS

What = Literal["thickness", "profile", "grade", "spacing", "buckling stiffeners", "longitudinals"]


@dataclass(frozen=True, eq=False)
class DesignVariable:
    member: str
    what: What
    steps: tuple[Any, ...]
    given: int  # the step that the ship file has
    steel: Floats  # t/m at each step, of which only the differences count
    write: Callable[[Ship, Any], Ship]
    show: Callable[[Any], str] = str
    # Σ A, Σ A·z and Σ A·z² of the hull girder for each t/m of `steel`, in m.
    moments: Floats = field(default_factory=lambda: np.zeros(3))
    no_less_than: DesignVariable | None = None  # an insert's strake

    def value(self, choice: Choice) -> Any:
        return self.steps[choice[self]]


Choice = Mapping[DesignVariable, int]


@dataclass(frozen=True, eq=False)
class Member:
    """What the checks of one name can be cured by."""

    size: DesignVariable  # thickness or profile
    grade: DesignVariable
    stiffening: DesignVariable | None = None  # shortens its panels along their first axis
    insert: Member | None = None  # takes its place near the stools
    bays: int = 0  # of that insert
    stressed: Literal["section", "web", "face plate"] = "section"  # the piece of a profile that the checks are of

    def yield_stress(self, choice: Choice) -> float:
        return YIELD_STRESS[self.grade.value(choice)]


def steel_of(choice: Choice) -> float:
    """An estimate of the steel that has been added, in t/m."""
    return float(sum(variable.steel[step] - variable.steel[variable.given] for variable, step in choice.items()))


def section_of(choice: Choice) -> Floats:
    return np.sum([variable.steel[step] * variable.moments for variable, step in choice.items()], axis=0)


def written(ship: Ship, variables: Iterable[DesignVariable], choice: Choice) -> Ship:
    """The ship with a choice written into it. A value that another defaults to must come first among the variables."""
    for variable in variables:
        ship = variable.write(ship, variable.value(choice))
    return ship


def step_back(choice: Choice, variable: DesignVariable) -> Choice | None:
    """The choice with one variable a step lighter, if there is such a step."""
    if not choice[variable] or (
        variable.no_less_than and variable.steps[choice[variable] - 1] < variable.no_less_than.value(choice)
    ):
        return None
    return {**choice, variable: choice[variable] - 1}
