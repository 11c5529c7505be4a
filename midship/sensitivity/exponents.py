"""How fast each member's stress from local loads falls as it grows, as learnt from the solves so far."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.sensitivity.variables import Choice, DesignVariable

if TYPE_CHECKING:
    from midship.rules.lr_sda_2004.holds.sensitivities import ActiveCheck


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
    power: float


class Exponents:
    def __init__(self) -> None:
        self._last: dict[DesignVariable, tuple[float, float]] = {}  # size and stress
        self._learnt: dict[DesignVariable, float] = {}
        self._hot_spots: dict[str, dict[str, _HotSpot]] = defaultdict(dict)  # by detail and plate

    def learn(self, active_checks: Sequence[ActiveCheck], choice: Choice) -> None:
        """From each member's governing stress check under local loads."""
        local = (
            local_demand
            for local_demand in active_checks
            if local_demand.check.kind != "buckling" and not local_demand.girder.any()
        )
        worst = {
            local_demand.member.size: local_demand
            for local_demand in sorted(local, key=lambda local_demand: local_demand.check.utilisation)
        }
        for key, active in worst.items():
            now = active.sizes[choice[key]], active.check.utilisation * active.member.yield_stress(choice)
            size, stress = self._last.get(key, now)
            if abs(growth := math.log(now[0] / size)) > _TELLING:
                self._learnt[key] = max(math.log(stress / now[1]) / growth, _LEAST)
            self._last[key] = now

    def of_hot_spot(self, detail: str, plate: str, thickness: float, stress: float) -> float:
        """The power of the thickness with which its stress falls, as learnt from this solve and the one before."""
        known = self._hot_spots[detail]
        # A hot spot is named after its worst plate, so a new name may be an old hot spot.
        guess = min((active.power for active in known.values()), default=_INSERT)
        earlier, was, power = known.get(plate, (thickness, stress, guess))
        if abs(growth := math.log(thickness / earlier)) > _TELLING_AT_A_HOT_SPOT:
            power = float(np.clip(math.log(was / stress) / growth, *_INSERT_RANGE))
        known[plate] = _HotSpot(thickness, stress, power)
        return power

    def factors(self, active: ActiveCheck, choice: Choice) -> Floats:
        """On the stress from local loads, at each step of the member."""
        key, sizes = active.member.size, active.sizes
        power = np.minimum(np.where(sizes > sizes[choice[key]], _GROWING, _SHRINKING), self._learnt.get(key, 1))
        return np.asarray((sizes[choice[key]] / sizes) ** power)
