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

    def yield_stress(self, choice: Choice) -> float:
        return YIELD_STRESS[self.grade.value(choice)]


def steel_of(choice: Choice) -> float:
    """An estimate in t/m of what has been added."""
    return float(sum(key.steel[step] - key.steel[key.given] for key, step in choice.items()))


def section_of(choice: Choice) -> Floats:
    return np.sum([key.steel[step] * key.moments for key, step in choice.items()], axis=0)


def written(ship: Ship, keys: Iterable[DesignVariable], choice: Choice) -> Ship:
    """A value that another defaults to comes before it among the keys, so that the second can hold its own."""
    for key in keys:
        ship = key.write(ship, key.value(choice))
    return ship


def step_back(choice: Choice, key: DesignVariable) -> Choice | None:
    """The choice with one key a step lighter, if there is such a step."""
    if not choice[key] or (key.no_less_than and key.steps[choice[key] - 1] < key.no_less_than.value(choice)):
        return None
    return {**choice, key: choice[key] - 1}
