"""From the loads of each condition to the amplitudes, factors and damage of many longitudinals."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.spectral_details import Basis, Details
from midship.assessment.fatigue.spectral_loads import Seagoing
from midship.errors import SolverError
from midship.rules.sn_curves import SnCurve
from midship.spectral.damage import spectral_damage
from midship.spectral.long_term import LongTerm
from midship.spectral.short_term import ShortTerm, ratio
from midship.spectral.stresses import COMPONENTS, stress_transfer
from midship.spectral.study import Exposure, Study

_BATCH = 200  # details whose transfer functions are in memory at once


@dataclass(frozen=True, eq=False)
class Analysis:
    """Of the worst connection of each longitudinal, on each side and at each kind of support."""

    hold: int
    section: float  # x of the loads
    design_life: float
    conditions: tuple[Seagoing, ...]
    details: Details
    long_terms: tuple[LongTerm, ...]  # in each condition, before the rule's corrections
    scales: Floats  # (details, conditions): those corrections, as one factor on the stress
    damages: Floats  # (details, conditions)

    @cached_property
    def damage(self) -> Floats:
        return np.asarray(self.damages.sum(axis=1))

    def worst(self, count: int | None = None) -> list[int]:
        return list(np.argsort(-self.damage, kind="stable")[:count].tolist())

    def worst_longitudinals(self, count: int | None = None) -> list[int]:
        """As `worst`, with one detail of each name."""
        order = np.array(self.worst())
        return list(order[np.sort(np.unique(self.details.names[order], return_index=True)[1])][:count].tolist())

    def study(self, row: int, condition: int) -> Study:
        """All about one detail in one condition, for plots."""
        seagoing = self.conditions[condition]
        transfer = stress_transfer(
            seagoing.loads, self.details.factors[condition].take(np.array([row])), seagoing.splash
        )
        exposure = Exposure(SnCurve(*self.details.curves[row]), seagoing.loading.seconds, self.scales[row, condition])
        return Study(transfer.of(0), seagoing.method, exposure)

    def summary(self) -> dict[str, Any]:
        def condition(seagoing: Seagoing) -> dict[str, Any]:
            return seagoing.method.summary() | {
                "name": seagoing.loading.name,
                "draught_m": seagoing.loading.draught,
                "loads": "computed" if seagoing.panels else "files",
                "roll_period_s": seagoing.roll_period or None,
                "roll_amplitude_degrees": seagoing.roll,
                "splash_zone_m": seagoing.splash._asdict(),
            }

        def detail(row: int) -> dict[str, Any]:
            by_condition = zip(self.conditions, self.long_terms, self.damages[row].tolist(), strict=True)
            return {
                "name": str(self.details.names[row]),
                "at": str(self.details.places[row]),
                "location_m": self.details.points[row].tolist(),
                "damage": float(self.damage[row]),
                "simplified_damage": float(self.details.simplified[row]),
                "conditions": [
                    {"name": seagoing.loading.name, "damage": damage} | long.of(row).summary(COMPONENTS)
                    for seagoing, long, damage in by_condition
                ],
            }

        conditions, details = list(map(condition, self.conditions)), list(map(detail, self.worst()))
        return {"hold": self.hold, "design_life_years": self.design_life, "conditions": conditions, "details": details}


def analyse(basis: Basis, conditions: tuple[Seagoing, ...], hold: int, section: float) -> Analysis:
    details = basis.details
    shorts = [_short_term(details, index, condition) for index, condition in enumerate(conditions)]
    # The rule's mean stress effect is that of its own range, which one cycle in 10 000 exceeds.
    at_rule_level = (replace(condition.method, probability=1e-4, weights="response") for condition in conditions)
    ranges = np.transpose(
        [2 * condition.long_term(short).total for condition, short in zip(at_rule_level, shorts, strict=True)]
    )
    scales, curve = ratio(basis.corrected(ranges), ranges), SnCurve(*details.curves.T)
    damages = np.transpose(
        [
            spectral_damage(
                short, condition.method.scatter, curve, condition.loading.seconds, scale, condition.method.wirsching
            )
            for short, condition, scale in zip(shorts, conditions, scales.T, strict=True)
        ]
    )
    if not (np.isfinite(damages).all() and np.isfinite([short.deviation.sum() for short in shorts]).all()):
        raise SolverError("The spectral damage of a longitudinal gave no number, so there is no verdict.")
    order = np.argsort(-damages.sum(axis=1), kind="stable")
    rows = np.sort(order[np.unique(np.transpose([details.names, details.places])[order], axis=0, return_index=True)[1]])
    long_terms = tuple(
        condition.method.long_term(short.of(rows)) for condition, short in zip(conditions, shorts, strict=True)
    )
    return Analysis(
        hold, section, basis.design_life, conditions, details.take(rows), long_terms, scales[rows], damages[rows]
    )


def _short_term(details: Details, index: int, condition: Seagoing) -> ShortTerm:
    rows = np.arange(len(details.names))
    batches = (details.factors[index].take(batch) for batch in np.split(rows, rows[_BATCH::_BATCH]))
    transfers = (stress_transfer(condition.loads, batch, condition.splash) for batch in batches)
    return ShortTerm.joined([condition.method.short_term(transfer) for transfer in transfers])
