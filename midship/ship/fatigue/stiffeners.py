"""The end connections of longitudinals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.schema import Item, entry
from midship.ship.values import suggestion

if TYPE_CHECKING:
    from midship.ship.model import Ship

Support = Literal["webs", "aft bulkhead", "fore bulkhead"]
_FACTOR = (1.0, 5.0)
_SECTION = "CSR-BC Ch 8 Sec 4"


@dataclass(frozen=True, kw_only=True)
class ConnectionFactors(Item):
    lateral: float = entry("K_gl, on the stress from pressure", "", _FACTOR)
    hull_girder: float = entry("K_gh, on the hull girder stress", "", _FACTOR)
    displacement: float | None = entry(
        "K_dF and K_dA, on the stress from relative displacement; needed at bulkheads", "", _FACTOR, default=None
    )


@dataclass(frozen=True, kw_only=True)
class _Connection(Item):
    type: int | None = entry(
        f"Number in {_SECTION} Tables 1 and 2", "", (1, 14), default=None, derived="1, marked as unconfirmed"
    )
    large_bracket: bool = entry("Types 2 to 8: the bracket's size d is 1.5 dw or more", default=False)
    mirrored: bool = entry("It is built the other way round, with the rule's point `a` forward", default=False)
    factors: ConnectionFactors | None = entry(
        "Your own factors in place of a type, for both sides of the web", default=None, derived="those of the type"
    )
    span_reduction: float = entry(
        f"By how much the brackets at its two ends together shorten a span ({_SECTION} Fig 2)",
        "mm",
        (0, 2000),
        default=0.0,
    )
    hot_spot_offset: float = entry(
        "x_f, from the end of the span to the hot spot; the less of the two sides'", "mm", (0, 600), default=0.0
    )

    @property
    def at_bulkheads(self) -> bool:
        return True

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.factors and (self.type or self.large_bracket):
            yield self.problem("has both a type and its own factors. Remove one.", "factors")
        if self.factors and self.at_bulkheads and self.factors.displacement is None:
            yield self.factors.problem("needs `displacement`, as the connection is used at bulkheads.")
        spacing = 1000 * ship.particulars.floor_spacing
        if self.span_reduction > spacing / 2:
            message = f"span_reduction {self.span_reduction:g} mm is over half the floor spacing of {spacing:g} mm."
            yield self.problem(message, "span_reduction")
        elif self.hot_spot_offset > (most := (spacing - self.span_reduction) / 5):
            message = f"hot_spot_offset {self.hot_spot_offset:g} mm is over a fifth of the span, {most:g} mm."
            yield self.problem(f"{message} The rule's end moment is gone there.", "hot_spot_offset")


@dataclass(frozen=True, kw_only=True)
class SpecialConnection(_Connection):
    type: int | None = entry(
        f"Number in {_SECTION} Tables 1 and 2", "", (1, 14), default=None, derived="give `factors`"
    )
    strakes: tuple[str, ...] = entry("Names of the strakes whose longitudinals have it", default=(), derived="all")
    at: Literal["all", "webs", "bulkheads", "aft bulkhead", "fore bulkhead"] = entry(
        "Where in each hold they have it", default="all"
    )

    @property
    def at_bulkheads(self) -> bool:
        return self.at != "webs"

    def covers(self, strake: str, support: Support) -> bool:
        here = self.at in ("all", support) or (self.at == "bulkheads" and support != "webs")
        return here and strake in (self.strakes or (strake,))

    def faults(self, ship: Ship) -> Iterator[str]:
        yield from super().faults(ship)
        if not (self.type or self.factors):
            yield self.problem("needs a `type` or `factors`. It takes nothing over from the ship's connection.")
        names = [strake.name for strake in ship.strakes if strake.longitudinals]
        for name in (name for name in self.strakes if name not in names):
            yield self.problem(f'there is no strake "{name}" with longitudinals. {suggestion(name, names)}', "strakes")


@dataclass(frozen=True, kw_only=True)
class ConnectionConstants(RecalledConstants):
    place = "fatigue.longitudinals.constants"

    surface_exponent: float | None = recalled(
        "Exponent in C_NE and C_NI, near a moving surface", f"{_SECTION} [2.3.3], [2.3.4]", 2.5, (1, 5)
    )
    effective_breadth: float | None = recalled(
        "Greatest effective breadth of plating over spacing", f"{_SECTION} [2.3.3]", 0.67, (0.2, 1)
    )


@dataclass(frozen=True, kw_only=True)
class EndConnections(_Connection):
    special: tuple[SpecialConnection, ...] = entry(
        "Connections that replace this one in places; where several apply, the last one does", default=()
    )
    constants: ConnectionConstants = entry("Overrides of unconfirmed rule constants", default=ConnectionConstants())

    def at(self, strake: str, support: Support) -> EndConnections | SpecialConnection:
        return next((connection for connection in reversed(self.special) if connection.covers(strake, support)), self)
