"""The steel of a ship: strakes, webs, frames, bulkheads and hatch structure."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NewType

from midship.ship.profiles import Profile
from midship.ship.schema import Item, entry
from midship.ship.steel import YIELD_STRESS

if TYPE_CHECKING:
    from midship.ship.model import Ship

Grade = NewType("Grade", str)
Point = tuple[float, float]
Side = Literal["both", "port", "starboard"]
Zone = Literal["double bottom", "hopper", "topside", "side"]
Space = Literal[Zone, "cargo"]
Role = Literal[
    "bottom",
    "bilge",
    "side",
    "deck",
    "inner bottom",
    "hopper",
    "inner side",
    "topside",
    "hatch girder",
    "girder",
    "stringer",
    "longitudinal bulkhead",
]

THICKNESS = (4.0, 100.0)
SPACING = (200.0, 3000.0)
POSITION = (0.0, 60.0)


def side_entry() -> Any:
    return entry("Side of the ship; anything but `both` makes the model full breadth", default="both")


@dataclass(frozen=True, kw_only=True)
class Plate(Item):
    thickness: float = entry("Thickness as built, without owner's extra", "mm", THICKNESS)
    grade: Grade = entry("Steel grade", default="A")

    @property
    def yield_stress(self) -> float:
        return YIELD_STRESS[self.grade]


@dataclass(frozen=True, kw_only=True)
class Longitudinals(Item):
    profile: Profile = entry("Profile")
    spacing: float = entry("Spacing along the strake", "mm", SPACING)
    first: float | None = entry(
        "Distance of the first one from the strake's `from` end",
        "mm",
        (0, 30_000),
        default=None,
        derived="the set is centred on the strake",
    )
    count: int | None = entry("How many there are", "", (1, 200), default=None, derived="as many as fit")
    grade: Grade | None = entry("Steel grade", default=None, derived="that of the strake")
    sniped: bool = entry(
        "They stop at each web, so they divide the plating but carry no hull girder load", default=False
    )


@dataclass(frozen=True, kw_only=True)
class Stiffeners(Item):
    profile: Profile = entry("Profile, of the plate's grade")
    spacing: float | None = entry(
        "Spacing", "mm", SPACING, default=None, derived="the widest of the longitudinals next to it"
    )
    sniped_ends: int = entry("Sniped ends (SDA Table 2.2.1); none where there is pressure", "", (0, 2), default=0)


@dataclass(frozen=True, kw_only=True)
class BucklingStiffeners(Item):
    profile: Profile = entry("Profile; it divides the panels for buckling, and is given no load")
    count: int = entry("How many there are in each panel, evenly spaced from web to web", "", (1, 3), default=1)


@dataclass(frozen=True, kw_only=True)
class Opening(Item):
    width: float = entry("Size along the web", "mm", (20, 3000))
    height: float = entry("Size across the web's depth", "mm", (20, 3000))


@dataclass(frozen=True, kw_only=True)
class NearStools(Item):
    bays: int = entry("Floor spaces that it covers on each side of a stool", "", (1, 6), default=1)
    thickness: float | None = entry("Thickness", "mm", THICKNESS, default=None, derived="that of the strake")
    grade: Grade | None = entry("Steel grade", default=None, derived="that of the strake")


@dataclass(frozen=True, kw_only=True)
class Strake(Plate):
    name: str = entry("Name used in the results")
    role: Role = entry("Structural role, which selects the criteria")
    start: Point = entry("One end: distance from the centreline, height above base", "m", POSITION, key="from")
    end: Point = entry("The other end", "m", POSITION, key="to")
    radius: float | None = entry("Radius of a curved strake, which bulges outboard", "m", (0.3, 500), default=None)
    longitudinals: tuple[Longitudinals, ...] = entry("One set of longitudinals, or a list of sets", default=())
    buckling_stiffeners: BucklingStiffeners | None = entry(
        "Short stiffeners across the strake, from one longitudinal to the next", default=None
    )
    manhole: Opening | None = entry("Access opening in each bay of a girder or stringer", default=None)
    near_stools: NearStools | None = entry("Other plating, without manholes, under and beside the stools", default=None)
    side: Side = side_entry()


@dataclass(frozen=True, kw_only=True)
class Ring(Item):
    depth: float = entry("Depth of the web from the plating to the opening", "mm", (300, 4000))
    radius: float = entry("Corner radius of the opening", "mm", (150, 4000), derived="0.6 × depth")
    face_plate: Profile = entry("Face plate round the opening, as a flat bar")
    curved_efficiency: float | None = entry(
        "Effective share of the face plate where it is curved (SDA Fig. 2.2.7)",
        "",
        (0.05, 1),
        default=None,
        derived="by the IACS formula for curved face plates",
    )


@dataclass(frozen=True, kw_only=True)
class TankEnd(Plate):
    stiffeners: Stiffeners | None = entry("Stiffeners where it is tight", default=None, derived="as the web's")


@dataclass(frozen=True, kw_only=True)
class Web(Plate):
    name: str = entry("Name used in the results")
    zone: Zone = entry("The cells that it fills; in the double bottom it is a floor")
    inside: tuple[Point, ...] = entry(
        "Points in single cells of that zone, where this web replaces the general one", "m", POSITION, default=()
    )
    spacing: float = entry("Spacing, a multiple of the floor spacing", "m", (0.5, 15), derived="at every floor")
    ring: Ring | None = entry("Makes it a ring web round one large opening", default=None)
    stiffeners: Stiffeners | None = entry("Stiffeners across the web's depth", default=None)
    manhole: Opening | None = entry("Access opening in a plate web, with semicircular ends", default=None)
    collars: bool | None = entry(
        "Whether the slots for longitudinals have collars; if not, they are `slots` or of the longitudinals' size",
        default=None,
        derived="assumed, unless `slots` are given",
    )
    slots: Opening | None = entry(
        "Slots for longitudinals that have no collars; each is taken as no smaller than its longitudinal", default=None
    )
    at_bulkhead: TankEnd | None = entry("The web in line with the stool sides", default=None, derived="as the web")
    side: Side = side_entry()

    @property
    def has_open_slots(self) -> bool:
        return self.slots is not None or self.collars is False

    @property
    def collars_assumed(self) -> bool:
        return self.slots is None and self.collars is None

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.collars and self.slots:
            yield self.problem("`slots` are those that have no collars. Remove them or `collars`.", "collars")


@dataclass(frozen=True, kw_only=True)
class SideFrames(Item):
    profile: Profile = entry("Profile, a tee or an angle")
    grade: Grade = entry("Steel grade", default="A")
    bracket_thickness: float = entry("Thickness of the end brackets", "mm", THICKNESS, derived="the web's + 2 mm")
    bracket_length: float = entry("Length of each end bracket along the frame", "m", (0.3, 5), derived="span / 8")


@dataclass(frozen=True, kw_only=True)
class Corrugation(Plate):
    flange: float = entry("Width of a flange", "mm", (400, 2500))
    depth: float = entry("Depth between the flanges' mid-planes", "mm", (400, 2500))
    angle: float = entry("Angle between web and flange", "degrees", (40, 90), default=65.0)
    lower: Plate | None = entry("Plating of the lowest part", default=None, derived="as the rest")
    lower_share: float = entry("Height of that part as a share of the span", "", (0.05, 0.9), default=0.25)


@dataclass(frozen=True, kw_only=True)
class Diaphragm(Plate):
    stiffeners: Stiffeners | None = entry("Horizontal stiffeners", default=None, derived="none")


@dataclass(frozen=True, kw_only=True)
class Stool(Plate):
    height: float = entry("Height from the inner bottom, or down from the deck at the hatch", "m", (0.8, 12))
    width: float = entry("Width at the inner bottom or deck", "m", (0.4, 12), derived="the corrugation's depth")
    sloping: Literal["both", "aft", "fore"] = entry("Which sides slope", default="both")
    shelf: Plate | None = entry("Plate that carries the corrugation", default=None, derived="as the stool's sides")
    diaphragm: Diaphragm | None = entry(
        "Diaphragms, one in line with each girder", default=None, derived="as the stool's sides, unstiffened"
    )
    stiffeners: Stiffeners | None = entry("Vertical stiffeners on the sides", default=None)


@dataclass(frozen=True, kw_only=True)
class Bulkhead(Item):
    name: str = entry("Name used in the results")
    between: tuple[tuple[int, int], ...] = entry(
        "Pairs of holds that it divides", "", (1, 30), default=(), derived="wherever no other is named"
    )
    corrugation: Corrugation = entry("The vertical corrugations, with a flange centred on the centreline")
    lower_stool: Stool = entry("Lower stool")
    upper_stool: Stool = entry("Upper stool")
    tank_ends: Literal["both", "aft", "fore"] = entry(
        "The stool sides in line with which the tanks are plated over", default="both"
    )


@dataclass(frozen=True, kw_only=True)
class CrossDeck(Plate):
    beams: Profile = entry("Transverse beams, one at every frame", default=Profile.parse("HP 260x11"))
    hatch_end_beam: Plate | None = entry(
        "Web of the hatch end beam, as deep as the hatch girder", default=None, derived="as the cross deck"
    )
    face_plate: Profile = entry("Face plate of the hatch end beam", default=Profile.parse("FB 300x20"))


@dataclass(frozen=True, kw_only=True)
class Coaming(Plate):
    height: float = entry("Height above the deck at the hatch side", "m", (0.3, 3), default=0.9)
    top: Profile = entry("Horizontal stiffener along the top", default=Profile.parse("FB 300x20"))
    continuous: bool = entry("Whether the side coamings run on past the hatch ends", default=False)
