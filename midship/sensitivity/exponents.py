"""How fast each member's stress from local loads falls as it grows, as learnt from the solves so far."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.sensitivity.variables import Choice, DesignVariable

# A member that grows draws load, so its stress falls more slowly than 1/t. A step down is judged more hopefully
# than a step up, as a re-solve finds a failure but never shows that a lighter member would have done.
_GROWING, _SHRINKING = 0.8, 0.65
_LEAST = 0.3
# What an insert does for a hot spot differs widely with the detail: the first guess, and the range that may be learnt.
_INSERT, _INSERT_RANGE = 0.6, (0.02, 1.5)
_TELLING = 0.05  # a smaller change of size is lost among those of the other members
_TELLING_AT_A_HOT_SPOT = 0.2


class _HotSpot(NamedTuple):
    thickness: float
    stress: float
    exponent: float


class MemberExponents:
    """The exponents of the members in one kind of model, whose stresses can be compared from one solve to the next."""

    def __init__(self) -> None:
        self._last: dict[DesignVariable, tuple[float, float]] = {}  # size and stress
        self._learnt: dict[DesignVariable, float] = {}

    def learn(self, variable: DesignVariable, size: float, stress: float) -> None:
        """Take note of a member's size and its governing stress from local loads, once for each solve."""
        earlier_size, earlier_stress = self._last.get(variable, (size, stress))
        if abs(growth := math.log(size / earlier_size)) > _TELLING:
            self._learnt[variable] = max(math.log(earlier_stress / stress) / growth, _LEAST)
        self._last[variable] = size, stress

    def factors(self, variable: DesignVariable, sizes: Floats, choice: Choice) -> Floats:
        """The factor on a member's stress from local loads at each of its steps, which have these sizes."""
        present = sizes[choice[variable]]
        exponent = np.minimum(np.where(sizes > present, _GROWING, _SHRINKING), self._learnt.get(variable, 1))
        return np.asarray((present / sizes) ** exponent)


class Exponents:
    """All that a search has learnt. A fine mesh has higher stresses than its hold model, so each learns apart."""

    def __init__(self) -> None:
        self.of_members: dict[str, MemberExponents] = defaultdict(MemberExponents)  # by the kind of model
        self._hot_spots: dict[str, dict[str, _HotSpot]] = defaultdict(dict)  # by detail and plate

    def of_hot_spot(self, detail: str, plate: str, thickness: float, stress: float) -> float:
        """The exponent of the thickness with which its stress falls, as learnt from this solve and the one before."""
        known = self._hot_spots[detail]
        # A hot spot is named after its worst plate, so a new name may be an old hot spot.
        guess = min((spot.exponent for spot in known.values()), default=_INSERT)
        earlier, was, exponent = known.get(plate, (thickness, stress, guess))
        if abs(growth := math.log(thickness / earlier)) > _TELLING_AT_A_HOT_SPOT:
            exponent = float(np.clip(math.log(was / stress) / growth, *_INSERT_RANGE))
        known[plate] = _HotSpot(thickness, stress, exponent)
        return exponent
