"""A tanker's lower hopper knuckle: the standard welded detail, and the alternatives to be compared with it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.scantlings import POSITION, THICKNESS, Point
from midship.ship.schema import Item, entry

if TYPE_CHECKING:
    from midship.ship.model import Ship

STANDARD = "standard detail"
KnucklePlate = Literal["inner bottom", "hopper", "girder", "floor", "hopper web"]


@dataclass(frozen=True, kw_only=True)
class KnuckleInsert(Item):
    plate: KnucklePlate = entry("The plate that it is let into")
    thickness: float = entry("Thickness as built", "mm", THICKNESS)
    reach: float = entry(
        "How far it reaches from the knuckle, and fore and aft of the web", "mm", (500, 2000), default=800.0
    )


@dataclass(frozen=True, kw_only=True)
class ScarfingBracket(Item):
    length: float = entry(
        "How far it carries the inner bottom on along the hopper web", "mm", (200, 1500), default=600.0
    )
    width: float = entry("How far it reaches along the girder, each side of the web", "mm", (200, 1500), default=600.0)
    thickness: float = entry("Thickness as built", "mm", THICKNESS, derived="the inner bottom's at the knuckle")


@dataclass(frozen=True, kw_only=True)
class WashBulkhead(Item):
    thickness: float = entry("Thickness of its plating as built", "mm", THICKNESS)
    openings: float = entry("Share of its area that is open, in holes spread over it", "", (0, 0.5), default=0.3)
    inside: tuple[Point, ...] = entry(
        "Points in the cargo cells that have it", "m", POSITION, default=(), derived="every cargo cell"
    )


def _bracket() -> Any:
    doc = "Thickness of a soft-toed bracket in the cargo tank, out to the first longitudinals (Fig. C.2.3)"
    return entry(doc, "mm", THICKNESS, default=None, derived="no bracket")


@dataclass(frozen=True, kw_only=True)
class KnuckleAlternative(Item):
    name: str = entry("Name used in the results")
    bend_radius: float | None = entry(
        "Radius of a bent knuckle, with the girder under the bend",
        "mm",
        (80, 600),
        default=None,
        derived="it is welded",
    )
    inserts: tuple[KnuckleInsert, ...] = entry("Local plates", default=(), derived="those of the standard detail")
    scarfing_bracket: ScarfingBracket | None = entry(
        "Of a welded knuckle", default=None, derived="that of the standard detail"
    )
    bracket: float | None = _bracket()
    ground: bool = entry("The toes of the weld between hopper and inner bottom are ground", default=False)

    def faults(self, ship: Ship) -> Iterator[str]:
        yield from _repeated(self.inserts)
        for key in ("scarfing_bracket", "bracket", "ground"):
            if self.bend_radius and getattr(self, key):
                yield self.problem(f"is bent, and {key} belongs to a welded knuckle. Remove one of the two.", key)


@dataclass(frozen=True, kw_only=True)
class KnuckleConstants(RecalledConstants):
    place = "fatigue.knuckle.constants"

    longitudinal_share: float | None = recalled("Factor on S_ix in S_i", "CSR-OT App. B 4.5.2.4", 0.4, (0, 1))
    transverse_share: float | None = recalled("Factor on S_iy in S_i", "CSR-OT App. B 4.5.2.4", 0.9, (0, 1))
    vertical_share: float | None = recalled("Factor on S_iz in S_i", "CSR-OT App. B 4.5.2.4", 0.9, (0, 1))
    ballast_sea: float | None = recalled(
        "Factor on the sea's stress in ballast", "CSR-OT App. C 2.4.2.7", 0.85, (0.5, 1.5)
    )
    ballast_far_side: float | None = recalled("Factor on S_e2 in ballast", "CSR-OT App. C 2.4.2.7", -0.2, (-0.5, 0.5))
    loaded_mean: float | None = recalled("Mean stress factor in full load", "CSR-OT App. C 2.4.2.8", 1.0, (0.6, 1))
    ballast_mean: float | None = recalled("Mean stress factor in ballast", "CSR-OT App. C 2.4.2.8", 0.6, (0.6, 1))
    spring: float | None = recalled("Stiffness of the end springs over E A/l", "CSR-OT App. B 2.6.2.1", 0.77, (0.1, 10))


@dataclass(frozen=True, kw_only=True)
class TankerKnuckle(Item):
    ground: bool = entry("The toes of the weld between hopper and inner bottom are ground", default=False)
    weld_toe: float | None = entry(
        "x_wt: from the intersection of the plates' mid-planes to the weld toe",
        "mm",
        (0, 50),
        default=None,
        derived="to where the plates' faces meet, with nothing for the weld",
    )
    inserts: tuple[KnuckleInsert, ...] = entry("Local plates at every web frame", default=())
    scarfing_bracket: ScarfingBracket = entry(
        "The bracket that continues the inner bottom into the hopper tank (Fig. C.2.2)", default=ScarfingBracket()
    )
    bracket: float | None = _bracket()
    wash_bulkhead: WashBulkhead | None = entry(
        "At mid-length of the holds that have one", default=None, derived="the cargo tank model has none"
    )
    scantlings: Literal["net75", "net50"] = entry(
        "Of the models: `net75` with net50 near the knuckle, or `net50` throughout with f_model = 0.95", default="net75"
    )
    alternatives: tuple[KnuckleAlternative, ...] = entry("Designs that must be as good as this one", default=())
    constants: KnuckleConstants = entry("Unconfirmed constants", default=KnuckleConstants())

    def faults(self, ship: Ship) -> Iterator[str]:
        yield from _repeated(self.inserts)
        names = [STANDARD]
        for alternative in self.alternatives:
            if alternative.name in names:
                yield alternative.problem("has the name of another detail. Rename it.", "name")
            names.append(alternative.name)


def _repeated(inserts: tuple[KnuckleInsert, ...]) -> Iterator[str]:
    for index, insert in enumerate(inserts):
        if any(earlier.plate == insert.plate for earlier in inserts[:index]):
            yield insert.problem(f"is the second insert in the {insert.plate}. Keep one.", "plate")
