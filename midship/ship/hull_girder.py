"""Choices for the hull girder checks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.schema import Item, entry
from midship.ship.ultimate import Ultimate

if TYPE_CHECKING:
    from midship.ship.model import Ship

_LOADS, _YIELDING = "CSR-BC Ch 4 Sec 3", "CSR-BC Ch 5 Sec 1"


@dataclass(frozen=True, kw_only=True)
class GirderConstants(RecalledConstants):
    place = "hull_girder.constants"

    midship_stress: float | None = recalled("k·σ1,ALL within 0.4 L", f"{_YIELDING} [3.1.1]", 190, (100, 235), "MPa")
    end_stress: float | None = recalled("k·σ1,ALL at the ends", f"{_YIELDING} [3.1.1]", 130, (80, 235), "MPa")
    minimum_modulus: float | None = recalled(
        "Factor of the minimum modulus",
        f"{_YIELDING} [4.2.1]",
        0.9,
        (0.5, 1.5),
        standing="supported",
        evidence="UR S7 has 0.9 for ships in service, and the harmonised CSR on net scantlings.",
    )
    minimum_inertia: float | None = recalled(
        "Factor of the minimum inertia",
        f"{_YIELDING} [4.4.1]",
        3,
        (2, 5),
        standing="supported",
        evidence="UR S11 has the same factor on gross scantlings.",
    )
    harbour_wave: float | None = recalled(
        "Share of the wave loads in harbour",
        f"{_LOADS} [3.1.3]",
        0.4,
        (0, 1),
        standing="supported",
        evidence="The harmonised CSR has the same share, and so has a published comparison of the rules.",
    )
    flooded_wave: float | None = recalled(
        "Share of the wave loads when flooded",
        f"{_LOADS} [3.1.2]",
        0.8,
        (0.5, 1),
        standing="supported",
        evidence="UR S17 has the same share.",
    )
    correction_base: float | None = recalled("First term of φ in ΔQc", f"{_YIELDING} [2.2.2]", 1.38, (0.5, 3.7))
    correction_slope: float | None = recalled("Factor of l0/b0 in that φ", f"{_YIELDING} [2.2.2]", 1.55, (0.5, 3.7))


@dataclass(frozen=True, kw_only=True)
class HullGirder(Item):
    shear_route: Literal["direct", "simplified"] = entry(
        "Shear stress from the shear flow, or from the rule's shares of the sides", default="direct"
    )
    shear_force: float | None = entry(
        "Permissible still-water shear force at sea, of either sign",
        "kN",
        (500, 1e6),
        default=None,
        derived="all that the section allows",
    )
    ultimate: Ultimate = entry("Ultimate strength", default=Ultimate())
    constants: GirderConstants = entry("Unconfirmed constants of the hull girder checks", default=GirderConstants())

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.shear_route == "simplified" and any(strake.role == "longitudinal bulkhead" for strake in ship.strakes):
            message = "the simplified route knows no longitudinal bulkheads. Use `direct`."
            yield self.problem(message, "shear_route")
