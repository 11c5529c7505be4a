"""The shape of the hatch corners, and the points that the sources of CSR-BC Ch 8 Sec 5 leave open."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.scantlings import Grade
from midship.ship.schema import Item, entry

if TYPE_CHECKING:
    from midship.ship.model import Ship

_RADIUS = (0.1, 5.0)
Shoulder = Literal["b", "2b"]


@dataclass(frozen=True, kw_only=True)
class _Corner(Item):
    radius: float = entry(
        "Radius of a round corner, or the minor radius of an ellipse",
        "m",
        _RADIUS,
        derived="a twentieth of the hatch's breadth, marked as unconfirmed",
    )
    major_radius: float = entry("Major radius of an ellipse", "m", _RADIUS, derived="the corner is round")
    grade: Grade | None = entry(
        "Steel grade of the corner's plate", default=None, derived="the weaker of the deck and the cross deck"
    )

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.major_radius and not 0 < self.radius <= self.major_radius:
            yield self.problem("major_radius needs a `radius` that is no greater.", "major_radius")
        lengths = [hold.hatch_length for hold in ship.holds if ship.fatigue.hatch_corners.of(hold.number) is self]
        if lengths and (reach := self.major_radius or self.radius) > min(lengths) / 2:
            yield self.problem(f"a radius of {reach:g} m does not fit a hatch {min(lengths):g} m long.", "radius")
        decks = [min(strake.start[0], strake.end[0]) for strake in ship.strakes if strake.role == "deck"]
        if decks and self.radius > min(decks):
            yield self.problem(
                f"a radius of {self.radius:g} m does not fit a hatch {2 * min(decks):g} m wide.", "radius"
            )


@dataclass(frozen=True, kw_only=True)
class SpecialCorner(_Corner):
    radius: float = entry("Radius of a round corner, or the minor radius of an ellipse", "m", _RADIUS)
    holds: tuple[int, ...] = entry("The holds whose hatches have it", "", (1, 30))

    def faults(self, ship: Ship) -> Iterator[str]:
        yield from super().faults(ship)
        for number in self.holds:
            if all(hold.number != number for hold in ship.holds):
                yield self.problem(f"there is no hold {number}.", "holds")
            elif ship.fatigue.hatch_corners.of(number) is not self:
                yield self.problem(f"hold {number} has another special corner already.", "holds")


@dataclass(frozen=True, kw_only=True)
class CornerConstants(RecalledConstants):
    place = "fatigue.hatch_corners.constants"

    range_factor: float | None = recalled(
        "The factor from the stress amplitude of the rule's background document to the range",
        "CSR-BC Ch 8 Sec 5 [2.1.1]",
        2.0,
        (1, 2),
        standing="supported",
        evidence="It is derived from the equations of that document, and an FE model agrees.",
    )


@dataclass(frozen=True, kw_only=True)
class HatchCorners(_Corner):
    special: tuple[SpecialCorner, ...] = entry("Corners that replace this one at some hatches", default=())
    moment_at: Literal["peak", "corner"] | None = entry(
        "Where along the ship M_WT is taken", default=None, derived="`peak`, marked as unconfirmed"
    )
    shoulder: Shoulder | None = entry(
        "Whether K_gh has the deck strip's breadth b once or twice", default=None, derived="`2b`, marked as unconfirmed"
    )
    ellipse: Literal["rule", "model"] = entry(
        "Whether an ellipse's verdict takes the rule's K_gh, or the much higher one of a fit to FE models",
        default="rule",
    )
    constants: CornerConstants = entry("Overrides of unconfirmed rule constants", default=CornerConstants())

    def of(self, hold: int) -> HatchCorners | SpecialCorner:
        return next((corner for corner in self.special if hold in corner.holds), self)
