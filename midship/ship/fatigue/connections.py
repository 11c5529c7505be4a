"""End connections of longitudinals that are assessed on local finite element models."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.profiles import Profile
from midship.ship.schema import Item, entry
from midship.ship.values import suggestion

if TYPE_CHECKING:
    from midship.ship.model import Ship


@dataclass(frozen=True, kw_only=True)
class PickedConnection(Item):
    strake: str = entry("Name of the longitudinal's strake")
    longitudinal: int = entry("Its number, counted from the strake's `from` end as in the results", "", (1, 200))
    hold: int = entry("The hold that the connection is in way of", "", (1, 30))
    at: Literal["web", "aft bulkhead", "fore bulkhead"] = entry("Its support", default="web")
    x: float | None = entry(
        "Picks the web nearest to this distance from the aft end", "m", (0, 500), default=None, derived="mid-hold"
    )
    hand: Literal["port", "starboard"] = entry("Side of the ship", default="port")
    web_stiffener: Profile = entry("The flat bar that stands on the face plate", default=Profile.parse("FB 150x12"))
    stands: Literal["aft", "fore"] | None = entry(
        "The side of the web that the flat bar is on", default=None, derived="toward the middle of the hold"
    )
    bracket: float | None = entry(
        "Arm length of a bracket at the flat bar's toe, as thick as the bar", "mm", (50, 800), default=None
    )

    @property
    def name(self) -> str:
        return f"{self.strake}, no. {self.longitudinal}"

    def faults(self, ship: Ship) -> Iterator[str]:
        names = [strake.name for strake in ship.strakes if strake.longitudinals]
        if self.strake not in names:
            message = f'there is no strake "{self.strake}" with longitudinals. {suggestion(self.strake, names)}'
            yield self.problem(message, "strake")
        if self.web_stiffener.kind != "FB":
            yield self.problem(f"{self.web_stiffener} is no flat bar. Write it like FB 150x12.", "web_stiffener")
        if (reach := self.web_stiffener.height + (self.bracket or 0)) > 500 * ship.particulars.floor_spacing:
            yield self.problem(f"the flat bar and its bracket reach {reach:g} mm, over half the floor spacing.")
        if all(hold.number != self.hold for hold in ship.holds):
            yield self.problem(f"there is no hold {self.hold}. The holds are 1 to {len(ship.holds)}.", "hold")
        elif self.x is not None:
            aft, length = ship.aft_end(self.hold), ship.hold(self.hold).length
            if self.at != "web":
                yield self.problem("`x` picks a web, and this connection is at a bulkhead. Remove one.", "x")
            elif not aft < self.x < aft + length:
                message = f"x {self.x:g} m is outside hold {self.hold}, which runs from {aft:g} to {aft + length:g} m."
                yield self.problem(message, "x")
