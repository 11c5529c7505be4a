"""The actual still-water moment Ma of a hold model's load case (SDA 4.10, and Notes 1 and 2 to Table 2.4.2)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from midship.loads.still_water.results import Condition, StillWater
from midship.ship.model import Hold, Ship

_KINDS = {"ballast": ("normal ballast", "heavy ballast")}
_NEAR_SCANTLING = 0.9


class ActualMoment(NamedTuple):
    moment: float  # kN·m, hogging positive
    source: str
    unconfirmed: tuple[str, ...] = ()


def actual_moment(loads: StillWater, ship: Ship, hold: Hold, loading: str, sign: float) -> ActualMoment | None:
    """The most severe of the conditions' moments at mid-hold (SDA 4.11), for a wave that hogs (sign 1) or sags (-1).

    `loading` is "alternate", "ballast", "block" or "slack". None if such a condition is missing or does not float.
    """
    kinds = _KINDS.get(loading, (loading,))
    if any(condition.kind in kinds and not condition.flooded_hold for condition in loads.sunk):
        return None
    conditions = [condition for condition in loads.intact if condition.at_sea and condition.kind in kinds]
    if loading == "block":
        conditions = [condition for condition in conditions if condition.holds[hold.number].mass]
    # A generated cargo condition that falls far short of the load case's draught does not stand for it.
    least = 0.0 if loading == "ballast" else _NEAR_SCANTLING * ship.draughts.scantling
    if not _complete(
        [condition for condition in conditions if not condition.standard or condition.draught >= least],
        ship,
        hold,
        loading,
    ):
        return None
    middle = loads.index(ship.mid_hold(hold.number))
    severity, name = max((sign * float(condition.moment[middle]), condition.name) for condition in conditions)
    return ActualMoment(sign * severity, f'hold {hold.number} in "{name}"', loads.unconfirmed)


def _complete(conditions: Sequence[Condition], ship: Ship, hold: Hold, loading: str) -> bool:
    """Whether the conditions have each loading that the load case stands for."""
    if loading == "block":
        partners = [other.number for other in ship.neighbours(hold.number) if other.block]
        return bool(conditions) and all(
            any(condition.holds[other].mass for condition in conditions) for other in partners
        )
    if loading == "slack":
        return any(condition.holds[hold.number].mass < hold.homogeneous for condition in conditions)
    if loading == "ballast":
        needed = {"normal ballast"} | {"heavy ballast" for other in ship.holds if other.kind == "ballast"}
        return needed <= {condition.kind for condition in conditions}
    return any(bool(condition.holds[hold.number].mass) == hold.carries_ore for condition in conditions)
