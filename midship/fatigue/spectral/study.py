"""The choices that an analysis is made with, and everything that it finds about one stress."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from midship.arrays import Floats
from midship.fatigue.sn_curves import SnCurve
from midship.fatigue.spectral.climate import Scatter
from midship.fatigue.spectral.damage import damage_by_sea_state
from midship.fatigue.spectral.long_term import LongTerm, long_term
from midship.fatigue.spectral.short_term import ShortTerm, short_term
from midship.fatigue.spectral.transfer import Transfer
from midship.ship.spectral import Weights


@dataclass(frozen=True, eq=False)
class Method:
    scatter: Scatter
    speed: float = 0.0  # knots
    probability: float = 1e-4
    weights: Weights = "response"
    wirsching: bool = False

    def short_term(self, transfer: Transfer) -> ShortTerm:
        return short_term(transfer, self.scatter.periods, self.speed, shape=self.scatter.shape)

    def long_term(self, short: ShortTerm) -> LongTerm:
        return long_term(short, self.scatter, self.probability, self.weights)

    def describe(self) -> str:
        counted = "cycles of the response" if self.weights == "response" else "time"
        return (
            f"Amplitudes are exceeded with a probability of {self.probability:g}, at {self.speed:.4g} knots, in the "
            f"sea states of {self.scatter.name}, with {self.scatter.shape.name}, weighted by {counted}."
        )

    def summary(self) -> dict[str, Any]:
        return {
            "probability": self.probability,
            "weights": self.weights,
            "speed_knots": self.speed,
            "scatter": self.scatter.name,
            "peakedness": self.scatter.shape.peakedness,
            "cosine_power": self.scatter.shape.cosine_power,
            "wirsching": self.wirsching,
        }


class Exposure(NamedTuple):
    curve: SnCurve
    seconds: float  # at sea
    scale: float = 1.0  # from the stress to that which the curve is read with


@dataclass(frozen=True, eq=False)
class Study:
    transfer: Transfer  # of one detail, in MPa/m
    method: Method
    exposure: Exposure | None = None

    @cached_property
    def short(self) -> ShortTerm:
        return self.method.short_term(self.transfer)

    @cached_property
    def long(self) -> LongTerm:
        return self.method.long_term(self.short)

    @cached_property
    def damages(self) -> Floats | None:
        """(main headings, heights, periods)."""
        if self.exposure is None:
            return None
        return damage_by_sea_state(self.short, self.method.scatter, *self.exposure, self.method.wirsching)
