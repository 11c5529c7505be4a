"""A tanker's longitudinals and hopper knuckle (CSR-OT App. C)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue import knuckle, tanker
from midship.checks.tanker import chain as tanker_chain
from midship.rules.tanker.damage import ENVIRONMENT_FACTOR
from midship.rules.tanker.knuckle import LOAD_CASES
from midship.rules.tanker.motions import CONDITIONS
from midship.viewing.chains.table import DAMAGE, MEAN, RANGE, ChainStep, DetailTable


def of_longitudinals(part: tanker.TankerFatigueResult, found: tanker_chain.TankerDetails) -> DetailTable:
    def each_of(heading: str, names: Sequence[str], values: Floats, whole: str = "") -> Iterator[ChainStep]:
        return (ChainStep(heading, name.capitalize(), values[..., at], whole) for at, name in enumerate(names))

    loads, whole = tanker_chain.COMPONENTS, "Combined range S"
    steps = (
        *each_of("Load amplitude, kN·m or kN/m²", loads, found.loads),
        *each_of("Stress range of each load alone, MPa", loads, found.ranges),
        *each_of("Combination factor", loads, found.combination),
        *each_of(RANGE, loads, _signed(ENVIRONMENT_FACTOR * found.combination * found.ranges), whole),
        ChainStep(RANGE, whole, found.stress_range),
        *each_of(MEAN, tanker_chain.MEAN_PARTS, found.means),
        ChainStep(DAMAGE, "Thickness factor", found.thickness_factor[:, None]),
        ChainStep(DAMAGE, "Corrected range S_R, MPa", found.corrected_range),
        ChainStep(DAMAGE, "Weibull shape ξ", found.shape),
    )
    return DetailTable(
        title="Longitudinals",
        kind=tanker.KIND,
        members=[spot.longitudinal.name for spot in found.spots],
        places=[
            f"hold {hold}, {spot.support}, class {spot.sn_class}"
            for hold, spot in zip(found.hold.tolist(), found.spots, strict=True)
        ],
        points=found.points,
        conditions=[condition.name for condition in part.conditions],
        steps=steps,
        damages=found.damages,
        design_life=part.design.ship.fatigue.tanker.design_life,
    )


def _signed(parts: Floats) -> Floats:
    """The rule takes the magnitude of their sum."""
    return np.asarray(parts * np.where(parts.sum(axis=-1, keepdims=True) < 0, -1, 1))


def of_knuckle(part: knuckle.KnuckleResult) -> DetailTable:
    """The rule's range is no sum of the loads' stresses, so they have no shares."""
    owners = zip(part.details, part.checks, strict=True)
    spots, checks = zip(*((spot, check) for detail, check in owners for spot in detail.spots), strict=True)
    steps = []
    for index, (case, _, load) in enumerate(LOAD_CASES):
        condition, _, name = load.partition(", ")
        own = [1.0 if condition_name.endswith(condition) else np.nan for condition_name in CONDITIONS]
        stresses = np.outer([spot.components[index] for spot in spots], own)
        steps.append(ChainStep("Hot spot stress of each load, MPa", f"{case}: {name}", stresses))
    steps += [
        ChainStep(DAMAGE, "Combined range S, MPa", [spot.ranges for spot in spots]),
        ChainStep(DAMAGE, "Corrected range S_R, MPa", [spot.corrected for spot in spots]),
        ChainStep(DAMAGE, "Grinding factor", [[spot.grinding] for spot in spots]),
    ]
    return DetailTable(
        title="Hopper knuckle",
        kind=knuckle.KIND,
        members=[check.member for check in checks],
        places=[spot.name for spot in spots],
        points=np.array([spot.point for spot in spots]),
        conditions=CONDITIONS,
        steps=steps,
        damages=np.array([spot.damages / spot.grinding for spot in spots]),
        design_life=part.design.ship.fatigue.tanker.design_life,
        limits=[check.limit for check in checks],
    )
