"""The details of primary members (CSR-BC Ch 8 Sec 1 Table 1), and the way from their stresses to damage."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.model import CASES, FatigueModel
from midship.rules.fatigue.damage import DamageChain, Details, damage_chain
from midship.rules.fatigue.factors import NOTCH, NOTCH_GROUND
from midship.rules.fatigue.wave_cases import PAIRS
from midship.rules.hot_spot import principal_angle, range_and_mean
from midship.ship.fatigue.hot_spots import DetailName

KIND = "fatigue-hot-spot"
PAIR_NAMES = tuple(first.wave + " from starboard" * (first.weather < 0) for first, _ in PAIRS)
FIRST, SECOND = np.array([[CASES.index(case) for case in pair] for pair in PAIRS]).T
BACKING = (
    "web",
    "girder",
    "stringer",
    "lower stool diaphragm",
    "upper stool diaphragm",
    "frame bracket",
    "backing bracket",
)


@dataclass(frozen=True)
class Detail:
    """Pieces are those of `structure.local.junctions`."""

    name: DetailName
    meeting: tuple[str, ...]  # the pieces that have a node at the hot spot
    joints: tuple[tuple[str, str], ...]  # each plate that is read, with the one that it is welded to

    @property
    def plates(self) -> tuple[str, ...]:
        return tuple(plate for plate, _ in self.joints)

    @property
    def is_frame_end(self) -> bool:
        return "frame" in self.meeting


def _both(first: str, second: str) -> tuple[tuple[str, str], ...]:
    return (first, second), (second, first)


def _on_stool(name: DetailName, stool: str) -> Detail:
    shelf = f"{stool} shelf"
    return Detail(name, ("corrugation", shelf, stool), (*_both("corrugation", shelf), (stool, shelf)))


KNUCKLE = Detail("inner bottom to hopper", ("inner bottom", "hopper", "web"), _both("inner bottom", "hopper"))
DETAILS = (
    KNUCKLE,
    Detail(
        "inner bottom to lower stool", ("inner bottom", "lower stool", "girder"), _both("inner bottom", "lower stool")
    ),
    _on_stool("corrugation to lower stool", "lower stool"),
    _on_stool("corrugation to upper stool", "upper stool"),
    Detail("frame to hopper", ("frame", "hopper"), (("hopper", "frame bracket"),)),
    Detail("frame to topside", ("frame", "topside"), (("topside", "frame bracket"),)),
    Detail("inner side to hopper", ("inner side", "hopper", "web"), _both("inner side", "hopper")),
)


def notch_factor(model: FatigueModel, detail: Detail) -> float:
    """K_f of a fillet weld (Ch 8 Sec 2 Table 1)."""
    ground = model.layouts[0].ship.fatigue.hot_spots.is_ground(detail.name, model.hold)
    return (NOTCH_GROUND if ground else NOTCH)["fillet"]


def chain_of(model: FatigueModel, loads: Mapping[str, Floats], details: Details) -> DamageChain:
    """The damage from each load's hot spot stress (details, conditions, cases, 3): across the weld, along it and τ.

    Range and mean are taken along the principal direction of the range (Ch 7 Sec 4 [3.2.1], Ch 8 Sec 3 [2], [3]).
    """
    ship = model.layouts[0].ship
    angle = principal_angle(np.sum([load[:, :, FIRST] - load[:, :, SECOND] for load in loads.values()], axis=0))
    ranges, means = {}, {}
    for name, stress in loads.items():
        ranges[name], means[name] = range_and_mean(stress[:, :, FIRST], stress[:, :, SECOND], angle)
    return damage_chain(
        sum(ranges.values()),
        sum(means.values()),
        details,
        conditions=[condition.name for condition in model.conditions],
        pairs=PAIR_NAMES,
        length=ship.particulars.length,
        notation=ship.notation,
        constants=ship.fatigue.constants,
        range_parts=ranges,
        mean_parts=means,
    )
