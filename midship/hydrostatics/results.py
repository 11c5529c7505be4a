"""Still-water loads as results. Masses are in t, lengths in m, forces in kN and moments in kN·m."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.hydrostatics.hull import Hull
from midship.premises import Premise
from midship.ship.loading import ConditionKind

Stage = Literal["departure", "arrival"]
HOMOGENEOUS_RATIO = 1.2  # of the fullest hold to the emptiest (IACS Knowledge Centre answer 1051)


def are_uneven(fillings: ArrayLike) -> bool:
    """Whether holds are unevenly loaded, given each one's mass over its capacity (Knowledge Centre answer 1051)."""
    return bool(np.max(fillings) > HOMOGENEOUS_RATIO * np.min(fillings))


@dataclass(frozen=True, eq=False)
class Masses:
    """Mass along the ship."""

    strips: Floats  # t in each strip
    heights: Floats  # t·m in each strip: its mass times the height of its centre above base

    def __add__(self, other: Masses) -> Masses:
        return Masses(self.strips + other.strips, self.heights + other.heights)

    def __mul__(self, factor: float) -> Masses:
        return Masses(self.strips * factor, self.heights * factor)

    @property
    def total(self) -> float:
        return float(self.strips.sum())

    @property
    def vcg(self) -> float:
        return float(self.heights.sum()) / self.total

    def lcg(self, x: Floats) -> float:
        return float(self.strips @ (x[:-1] + x[1:]) / 2) / self.total


@dataclass(frozen=True)
class HoldLoad:
    contents: Literal["empty", "cargo", "ballast"]
    mass: float  # of the cargo or ballast, without flood water
    density: float  # t/m³; 0 if empty
    filling: float  # share of the hold's volume, which tapers with the hull
    double_bottom: float  # contents of the tanks between the hopper girders
    flood_water: float
    draught: float  # at mid-hold
    bottom_ballast: float = 0.0  # the part of `double_bottom` that is ballast


def evenly_loaded(holds: Iterable[HoldLoad]) -> bool:
    """Whether the holds' fillings, corrected for density, are within a ratio of 1.2."""
    return not are_uneven([hold.filling * hold.density for hold in holds])


@dataclass(frozen=True, eq=False, kw_only=True)
class _Named:
    name: str
    kind: ConditionKind
    at_sea: bool  # else in harbour
    pattern: str  # what is aboard, such as "alternate"; for a condition of the user's, its name
    stage: Stage | None  # of the voyage; only a standard condition has one
    flooded_hold: int | None = None
    intact_name: str = ""  # of the condition that was flooded

    @property
    def standard(self) -> bool:
        """Whether the condition is generated, and not the user's."""
        return self.stage is not None


@dataclass(frozen=True, eq=False, kw_only=True)
class Sunk(_Named):
    """A condition in which the ship does not float. It has no curves, and never counts as passed."""

    reason: str
    weight: float  # without flood water
    lcg: float
    floatable: float  # the most that floats with its centre of gravity there; less than `weight`


@dataclass(frozen=True, eq=False, kw_only=True)
class Condition(_Named):
    x: Floats
    masses: Masses  # with any flood water
    buoyancy: Floats  # t in each strip
    shear: Floats
    moment: Floats
    draught: float  # at the middle of the rule length
    trim: float  # over the rule length, positive by the stern
    holds: Mapping[int, HoldLoad]

    @property
    def displacement(self) -> float:
        return self.masses.total

    @property
    def lcg(self) -> float:
        return self.masses.lcg(self.x)

    @property
    def vcg(self) -> float:
        return self.masses.vcg

    @property
    def draught_aft(self) -> float:
        return self.draught + self.trim / 2

    @property
    def draught_fore(self) -> float:
        return self.draught - self.trim / 2

    @property
    def homogeneous(self) -> bool:
        """Whether it is called so, or its holds are evenly loaded. Flood water is not counted."""
        return self.kind == "homogeneous" or evenly_loaded(self.holds.values())

    @property
    def closure(self) -> float:
        """What is left of the shear force or the moment at the fore end, as a share of its peak."""
        floor = 1e-4 * self.displacement  # a ship whose weight matches its buoyancy everywhere has no peak
        return max(float(abs(curve[-1]) / max(np.abs(curve).max(), floor)) for curve in (self.shear, self.moment))

    def summary(self) -> dict[str, Any]:
        return {
            "displacement_t": self.displacement,
            "draught_m": self.draught,
            "trim_m": self.trim,
            "lcg_m": self.lcg,
            "vcg_m": self.vcg,
            "hogging_knm": float(self.moment.max()),
            "sagging_knm": float(self.moment.min()),
            "greatest_shear_kn": float(self.shear.max()),
            "least_shear_kn": float(self.shear.min()),
            "closure": self.closure,
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class StillWater:
    x: Floats  # from the aft end of the rule length; holds 0, L, every 0.005 L, each bulkhead and each mid-hold
    hull: Hull
    lightship: Masses
    hold_ends: Mapping[int, tuple[float, float]]  # x of the aft and fore bulkheads
    intact: tuple[Condition, ...]
    flooded: tuple[Condition, ...]
    sunk: tuple[Sunk, ...]  # intact and flooded
    sources: Mapping[str, str]  # a sentence each on where "hull", "lightship" and "compartments" came from
    unconfirmed: tuple[Premise, ...]  # what was estimated
    warnings: tuple[str, ...]

    def index(self, x: float) -> int:
        """The place in `x` that is nearest to a position."""
        return int(np.abs(self.x - x).argmin())

    def summary(self) -> dict[str, Any]:
        def named(condition: _Named) -> dict[str, Any]:
            return {key: getattr(condition, key) for key in ("name", "kind", "at_sea", "standard", "flooded_hold")}

        light = self.lightship
        return {
            "sources": dict(self.sources),
            "unconfirmed": list(self.unconfirmed),
            "warnings": list(self.warnings),
            "lightship": {"mass_t": light.total, "lcg_m": light.lcg(self.x), "vcg_m": light.vcg},
            "conditions": [named(condition) | condition.summary() for condition in (*self.intact, *self.flooded)],
            "cannot_float": [named(condition) | {"reason": condition.reason} for condition in self.sunk],
        }
