"""Fatigue details of any kind as one table of numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from numpy.typing import ArrayLike

from midship.arrays import Floats, Ints

RANGE, MEAN, DAMAGE = "Stress range and each load's share, MPa", "Mean stress, MPa", "Damage"


class ChainStep(NamedTuple):
    heading: str
    name: str
    values: ArrayLike  # broadcast to (details, conditions); NaN where a detail has no such step
    part_of: str = ""  # the name of the step that it is a share of


@dataclass(frozen=True, eq=False, kw_only=True)
class DetailTable:
    title: str
    kind: str
    members: Sequence[str]  # as in the checks
    places: Sequence[str]
    points: Floats
    conditions: Sequence[str]
    steps: Sequence[ChainStep]
    damages: Floats
    design_life: float  # years
    on_deck: bool = False
    in_verdict: bool = True
    limits: ArrayLike = 1.0  # of the damage
    connections: Ints | None = None  # (details, 3): hold, support and side, if a detail can be picked for a local model
