"""Choices for the hot spots of primary members."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.fine_mesh import PickedPlace
from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.scantlings import THICKNESS
from midship.ship.schema import Item, entry

if TYPE_CHECKING:
    from midship.ship.model import Ship

DetailName = Literal[
    "inner bottom to hopper",
    "inner bottom to lower stool",
    "corrugation to lower stool",
    "corrugation to upper stool",
    "frame to hopper",
    "frame to topside",
    "inner side to hopper",
]
_CORRECTION, _TABLE = "CSR-BC Ch 7 Sec 4 [3.2.2]", "CSR-BC Ch 7 Sec 4 Table 2"


@dataclass(frozen=True, kw_only=True)
class HotSpotConstants(RecalledConstants):
    place = "fatigue.hot_spots.constants"

    lambda_oblique: float | None = recalled("λ for plates at up to 75°", _CORRECTION, 0.8, (0.4, 1.2))
    lambda_square: float | None = recalled("λ for plates at 90°", _CORRECTION, 0.6, (0.4, 1.2))
    k1_tight_bend: float | None = recalled("K1 of a knuckle bent to 4 t or less", _TABLE, 1.75, (1, 5))
    k1_wide_bend: float | None = recalled("K1 of a knuckle bent to 8 t or more", _TABLE, 2.8, (1, 5))
    k3_tight_bend: float | None = recalled("K3 of a knuckle bent to 4 t or less", _TABLE, 0.85, (0.3, 1))
    k3_wide_bend: float | None = recalled("K3 of a knuckle bent to 8 t or more", _TABLE, 0.55, (0.3, 1))


@dataclass(frozen=True, kw_only=True)
class HopperKnuckle(Item):
    simplified: bool = entry("Check it by the simplified factor, without a local model", default=False)
    radius: float | None = entry(
        "Radius of a bent knuckle, which only the simplified factor covers",
        "mm",
        (20, 1000),
        default=None,
        derived="welded",
    )
    longitudinal_rib: bool = entry(
        "It has a horizontal gusset or a longitudinal rib (simplified factor)", default=False
    )
    transverse_rib: bool = entry("It has transverse ribs (simplified factor)", default=False)


@dataclass(frozen=True, kw_only=True)
class HotSpotDetail(Item):
    name: DetailName = entry("The detail; what follows holds wherever the hold has it")
    holds: tuple[int, ...] = entry("Numbers of the holds whose models it is for", default=(), derived="all")
    insert: float | None = entry(
        "Least thickness of the welded plates, over the panels that meet at the hot spot",
        "mm",
        THICKNESS,
        default=None,
        derived="no insert",
    )
    web_insert: float | None = entry(
        "The same for the floors, webs, girders, diaphragms and brackets that meet there",
        "mm",
        THICKNESS,
        default=None,
        derived="no insert",
    )
    soft_toe: bool | None = entry(
        "A frame's bracket, and one behind its toe, run on to the slope's next longitudinal",
        default=None,
        derived="at a frame's end, as CSR-BC requires",
    )
    ground: bool | None = entry("Its weld toes are ground", default=None, derived="as for all hot spots")
    places: tuple[PickedPlace, ...] = entry("Further places; each takes the nearest such detail", default=())

    def faults(self, ship: Ship) -> Iterator[str]:
        for number in sorted(set(self.holds) - {hold.number for hold in ship.holds}):
            yield self.problem(f"there is no hold {number}.", "holds")
        if self.soft_toe and not self.name.startswith("frame"):
            yield self.problem("only a frame's end has a toe. Leave `soft_toe` out.", "soft_toe")
        if self.ground and self.name.startswith("frame"):
            yield self.problem("a weld round a bracket's toe gains nothing by grinding. Leave `ground` out.", "ground")


@dataclass(frozen=True, kw_only=True)
class HotSpots(Item):
    method: Literal["direct", "superimposition"] = entry(
        "How hull girder bending enters the check (CSR-BC Ch 8 Sec 3); the other way is shown beside it",
        default="direct",
    )
    ground: bool = entry("The welds have deep or full penetration and ground toes, but for frame ends", default=False)
    most_places: int = entry(
        "How many places of each detail get a model in each hold; each is the worst that is built in its way",
        limits=(1, 20),
        default=3,
    )
    knuckle: HopperKnuckle = entry("The knuckle of inner bottom and hopper", default=HopperKnuckle())
    details: tuple[HotSpotDetail, ...] = entry("Inserts, grinding and further places", default=())
    constants: HotSpotConstants = entry("Unconfirmed constants", default=HotSpotConstants())

    def of_detail(self, name: DetailName, hold: int) -> HotSpotDetail:
        listed = (detail for detail in self.details if detail.name == name and hold in (detail.holds or (hold,)))
        return next(listed, HotSpotDetail(name=name))

    def is_ground(self, name: DetailName, hold: int) -> bool:
        """A weld that goes round a bracket's toe gains nothing by grinding (CSR-BC Ch 8 Sec 2 Table 1)."""
        own = self.of_detail(name, hold).ground
        return (self.ground if own is None else own) and not name.startswith("frame")

    def has_soft_toe(self, name: DetailName, hold: int) -> bool:
        """Whether a detail is a frame's end whose soft toe has not been switched off."""
        return self.of_detail(name, hold).soft_toe is not False and name.startswith("frame")

    def faults(self, ship: Ship) -> Iterator[str]:
        for index, detail in enumerate(self.details):
            for earlier in self.details[:index]:
                overlap = not (earlier.holds and detail.holds) or set(earlier.holds) & set(detail.holds)
                if earlier.name == detail.name and overlap:
                    yield detail.problem("it is given twice for one hold. Give each its own `holds`.", "name")
