"""The ship: particulars, holds, tanks and loading, together with its scantlings."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from midship.ship.bulk_carrier import BULK_CARRIER, Notation
from midship.ship.corrosion import Corrosion
from midship.ship.fatigue import Fatigue
from midship.ship.fine_mesh import FineMesh
from midship.ship.hull_girder import HullGirder
from midship.ship.loading import Loading
from midship.ship.scantlings import (
    POSITION,
    Bulkhead,
    Coaming,
    CrossDeck,
    Point,
    Side,
    SideFrames,
    Space,
    Strake,
    Web,
    side_entry,
)
from midship.ship.schema import Item, entry
from midship.ship.sizing import SizingChoices
from midship.ship.spectral import Spectral
from midship.ship.tanker import TANKER, CrossTie, PlaneBulkhead, Transverse
from midship.ship.traits import ShipTraits

FORMAT = 1

ShipType = Literal["bulk carrier", "tanker"]
RuleSetName = Literal["lr_sda_2004", "csr_bc_2006", "csr_ot_2006"]
Wave = Literal["crest", "trough"]

SHIP_TYPES = {traits.name: traits for traits in (BULK_CARRIER, TANKER)}

DRAUGHT = (1.0, 30.0)
MASS = (100.0, 100_000.0)
MOMENT = (30_000.0, 3e7)
SIGNED_MOMENT = (-3e7, 3e7)
CARGO_DENSITY = (0.3, 8.0)
LIQUID_DENSITY = (0.6, 3.0)

_Bulkhead = TypeVar("_Bulkhead", Bulkhead, PlaneBulkhead)


@dataclass(frozen=True, kw_only=True)
class Plan(Item):
    title: str = entry("Title or number of the drawing")
    version: str = entry("Its revision", default="")
    date: str = entry("Its date", default="")


@dataclass(frozen=True, kw_only=True)
class Particulars(Item):
    length: float = entry("Rule length", "m", (90, 500))
    breadth: float = entry("Moulded breadth", "m", (8, 80))
    depth: float = entry("Moulded depth", "m", (5, 45))
    block_coefficient: float = entry("Block coefficient at the scantling draught", "", (0.5, 1), default=0.85)
    frame_spacing: float = entry("Frame spacing in the holds", "mm", (400, 1500))
    floor_spacing: float = entry(
        "Spacing of floors and web frames, two frames or more", "m", (0.8, 6), derived="three frames"
    )
    holds_start: float = entry(
        "From the aft end of the rule length to the aft end of the last hold",
        "m",
        (1, 150),
        derived="the holds end 0.05 L from the fore end",
    )
    speed: float = entry("Greatest service speed", "knots", (5, 30), default=15.0)
    bilge_keels: bool = entry("Whether the ship has bilge keels, which lessen its roll", default=False)


@dataclass(frozen=True, kw_only=True)
class Draughts(Item):
    scantling: float = entry("Scantling draught Tsc", "m", DRAUGHT)
    deepest_ballast: float = entry("Deepest ballast draught Tbd", "m", DRAUGHT, derived="0.65 Tsc")
    shallowest_ballast: float = entry(
        "Shallowest draught with the ballast hold full, Tbs", "m", DRAUGHT, derived="0.5 Tsc, and no more than Tbd"
    )
    normal_ballast: float = entry("Draught in normal ballast", "m", DRAUGHT, derived="0.45 Tsc, and no more than Tbs")
    design: float = entry("Design draught at full load", "m", DRAUGHT, derived="Tsc")


@dataclass(frozen=True, kw_only=True)
class Moments(Item):
    hogging: float = entry("Permissible at sea, Msh", "kN·m", MOMENT, derived="CSR-BC Ch 4 Sec 3 [2.2.2]")
    sagging: float = entry("Permissible at sea, Mss (magnitude)", "kN·m", MOMENT, derived="CSR-BC Ch 4 Sec 3 [2.2.2]")
    harbour_sagging: float = entry(
        "Permissible in harbour (magnitude)", "kN·m", MOMENT, derived="Mss + 0.6 × the sagging wave moment"
    )


def _actual_moment(condition: str) -> Any:
    return entry(
        f"Actual still-water moment Ma at mid-hold in {condition}, hogging positive",
        "kN·m",
        SIGNED_MOMENT,
        default=None,
        derived="from the loading conditions, or the permissible moment if there is none",
    )


@dataclass(frozen=True, kw_only=True)
class Hold(Item):
    number: int = entry("Number, counted from forward", "", (1, 30))
    length: float = entry("Length between the bulkheads' mid-planes", "m", (8, 60))
    kind: Literal["ore", "empty", "ballast"] = entry(
        "`ore`: loaded in alternate loading (BC-A); `ballast`: can be filled with ballast; `empty`: any other",
        default="empty",
    )
    hatch_length: float = entry("Length of the hatch opening", "m", (2, 55), derived="0.65 × the hold's length")
    homogeneous: float = entry("Mh, the cargo in homogeneous loading", "t", MASS, derived="0.85 t/m³ × capacity")
    full: float = entry("Mfull", "t", MASS, derived="the greater of Mh and 1 t/m³ × capacity")
    alternate: float = entry("Mhd; a ballast hold that has it is an ore hold too", "t", MASS, derived="1.8 Mh if ore")
    block: float | None = entry("Mblk, given for both holds of a block", "t", MASS, default=None)
    slack: float | None = entry("Cargo of a slack hold, for case Slk.1; 0 if empty", "t", (0, MASS[1]), default=None)
    slack_draught: float | None = entry("Draught Ta of case Slk.1", "m", DRAUGHT, default=None, derived="Tsc")
    alternate_moment: float | None = _actual_moment("alternate loading")
    ballast_moment: float | None = _actual_moment("the deepest ballast condition")
    block_moment: float | None = _actual_moment("block loading")
    slack_moment: float | None = _actual_moment("slack loading")
    wash_bulkhead: bool = entry("Any of its tanks has a wash bulkhead, at the middle web frame", default=False)

    @property
    def name(self) -> str:
        return str(self.number)

    @property
    def carries_ore(self) -> bool:
        return self.kind == "ore" or self.alternate > 0


@dataclass(frozen=True, kw_only=True)
class Tank(Item):
    name: str = entry("Name; there is one such tank in way of each of its holds")
    kind: Literal["ballast", "fuel", "cargo"] = entry("Contents", default="ballast")
    zones: tuple[Space, ...] = entry("Zones that it fills, less the cells that other tanks name by points", default=())
    inside: tuple[Point, ...] = entry("Points in further cells that it fills", "m", POSITION, default=())
    holds: tuple[int, ...] = entry("Holds in way of which it lies", "", (1, 30), default=(), derived="all")
    density: float = entry(
        "Density of the contents; of cargo, that in homogeneous full load",
        "t/m³",
        (0.6, 1.3),
        derived="1.025 for ballast, 1.0 for fuel, 0.9 for cargo",
    )
    overflow: float = entry("Height of the overflow above base", "m", (1, 60), derived="depth + 0.76 m")
    flow_through: bool = entry("Ballast is exchanged by flow-through (SDA 4.7)", default=False)
    heated: bool = entry("The cargo can be heated, which raises the corrosion additions", default=False)
    approved_density: float = entry("Greatest density approved for a full tank", "t/m³", LIQUID_DENSITY, default=1.025)
    heavy_densities: tuple[float, ...] = entry(
        "Densities of heavier cargoes, for each of which the filling limit is given", "t/m³", LIQUID_DENSITY, default=()
    )
    side: Side = side_entry()


@dataclass(frozen=True, kw_only=True)
class Cargo(Item):
    hold: int = entry("Number of the hold", "", (1, 30))
    mass: float = entry("Mass in the whole hold", "t", MASS)
    density: float = entry("Density", "t/m³", CARGO_DENSITY, default=3.0)
    surface: Literal["heaped", "level"] = entry("Shape of the surface", default="heaped")


@dataclass(frozen=True, kw_only=True)
class Case(Item):
    name: str = entry("Name used in the results")
    hold: int = entry("The hold in the middle of the model on which it runs", "", (1, 30))
    draught: float = entry("Draught", "m", DRAUGHT)
    wave: Wave | None = entry("Wave pressure on the hull", default=None, derived="still water")
    still_water_moment: float = entry("Still-water moment, hogging positive", "kN·m", SIGNED_MOMENT)
    wave_moment: Literal["hogging", "sagging"] | None = entry(
        "Rule wave moment to add", default=None, derived="hogging on a crest, sagging in a trough"
    )
    cargo: tuple[Cargo, ...] = entry("Dry cargo; holds not named are empty", default=())
    ballast_holds: tuple[int, ...] = entry("Ballast holds that are full", "", (1, 30), default=())
    tanks: tuple[str, ...] = entry("Names of the tanks that are full", default=())


def _constant(doc: str, unit: str, limits: tuple[float, float], derived: str) -> Any:
    return entry(doc, unit, limits, default=None, derived=derived)


@dataclass(frozen=True, kw_only=True)
class Constants(Item):
    """Values that could not be read in the rule text. Checks that rest on one left out here are `unconfirmed`."""

    lateral_pressure: float | None = _constant(
        "Factor f on vertical surfaces (SDA 7.3)", "", (0.1, 1), "tan²(45° − ψ/2)"
    )
    roll_angle: float | None = _constant(
        "Roll angle θ of case Bal.4", "degrees", (1, 45), "0.9 asin[(0.45 + 0.1 L/B)(0.54 − L/1270)]"
    )
    restraint_girder: float | None = _constant("Edge restraint c of floors and girders (SDA 6.8)", "", (1, 1.5), "1.3")
    restraint_flanged: float | None = _constant("Edge restraint c of tees and angles", "", (1, 1.5), "1.21")
    restraint_bulb: float | None = _constant("Edge restraint c of bulb flats", "", (1, 1.5), "1.1")
    restraint_flat: float | None = _constant("Edge restraint c of flat bars", "", (1, 1.5), "1.05")


@dataclass(frozen=True, kw_only=True)
class Ship(Item):
    format: int = entry("Version of the ship file format", default=FORMAT)
    name: str = entry("Name of the ship or design")
    type: ShipType = entry("Type of ship; a tanker has a double hull", default="bulk carrier")
    notation: Literal[Notation, "CSR-OT"] = entry("Class notation")
    rules: tuple[RuleSetName, ...] = entry(
        "Rule sets to assess the ship by", default=(), derived="every rule set that covers the ship's type"
    )
    notes: tuple[str, ...] = entry("Remarks for the report, such as sources and assumptions", default=())
    plans: tuple[Plan, ...] = entry("Drawings that the description was taken from", default=())
    particulars: Particulars = entry("Main dimensions and framing")
    draughts: Draughts = entry("Design draughts")
    moments: Moments = entry("Permissible still-water bending moments", default=Moments())
    ore_density: float = entry("Density of heavy cargo", "t/m³", (1, 8), default=3.0)
    strakes: tuple[Strake, ...] = entry("Longitudinal plating of one half of the section")
    webs: tuple[Web, ...] = entry("Floors and transverse webs, one or more for each zone")
    side_frames: SideFrames | None = entry("Hold frames of a single side, one at every frame", default=None)
    bulkheads: tuple[Bulkhead, ...] = entry("Kinds of transverse bulkhead", default=())
    transverses: tuple[Transverse, ...] = entry("Deep webs in the cargo tanks, at every floor", default=())
    cross_ties: tuple[CrossTie, ...] = entry("Struts across the cargo tanks, at every floor", default=())
    plane_bulkheads: tuple[PlaneBulkhead, ...] = entry("Kinds of plane transverse bulkhead", default=())
    cross_deck: CrossDeck = entry("Deck between the hatches", default=CrossDeck(thickness=12.0))
    coaming: Coaming = entry("Hatch coaming, on the deck's inboard edge", default=Coaming(thickness=16.0))
    holds: tuple[Hold, ...] = entry("The cargo holds; in a tanker, the lengths between transverse bulkheads")
    tanks: tuple[Tank, ...] = entry("Ballast, fuel and cargo tanks; other cells are void")
    cases: tuple[Case, ...] = entry("Load cases of your own (SDA 4.3)", default=())
    skipped_cases: tuple[str, ...] = entry("Names of load cases to leave out; the report says so", default=())
    constants: Constants = entry("Overrides of unconfirmed rule constants", default=Constants())
    corrosion: Corrosion = entry("Corrosion additions", default=Corrosion())
    loading: Loading = entry("Hull, lightship and loading conditions, for the still-water loads", default=Loading())
    hull_girder: HullGirder = entry("Hull girder strength", default=HullGirder())
    fine_mesh: FineMesh = entry("Fine mesh models", default=FineMesh())
    fatigue: Fatigue = entry("Fatigue by the rules", default=Fatigue())
    spectral: Spectral | None = entry("Spectral fatigue analysis, which runs only if this is given", default=None)
    sizing: SizingChoices = entry("What `midship size` may change", default=SizingChoices())

    @property
    def traits(self) -> ShipTraits:
        """What the ship's type says about itself."""
        return SHIP_TYPES[self.type]

    @property
    def symmetrical(self) -> bool:
        sided: tuple[Strake | Web | Tank, ...] = (*self.strakes, *self.webs, *self.tanks)
        return all(item.side == "both" for item in sided)

    def hold(self, number: int) -> Hold:
        return next(hold for hold in self.holds if hold.number == number)

    def neighbours(self, number: int) -> tuple[Hold, Hold]:
        """The holds aft and forward of one. An end hold has its only neighbour on both sides."""
        aft = number + 1 if number < len(self.holds) else number - 1
        fore = number - 1 if number > 1 else number + 1
        return self.hold(aft), self.hold(fore)

    def bulkhead(self, first: int, second: int) -> Bulkhead:
        """The bulkhead between two adjacent holds."""
        return _between(self.bulkheads, first, second)

    def plane_bulkhead(self, first: int, second: int) -> PlaneBulkhead:
        """The bulkhead between two adjacent holds of a tanker."""
        return _between(self.plane_bulkheads, first, second)

    def aft_end(self, number: int) -> float:
        """Position of a hold's aft bulkhead, in m from the aft end of the rule length."""
        return self.particulars.holds_start + sum(hold.length for hold in self.holds if hold.number > number)

    def mid_hold(self, number: int) -> float:
        return self.aft_end(number) + self.hold(number).length / 2

    def from_midship(self, number: int) -> float:
        """The distance in m from the middle of a hold to that of the rule length."""
        return abs(self.mid_hold(number) - self.particulars.length / 2)

    def web_stations(self, number: int, spacing: float) -> list[float]:
        """The x of the bulkheads of a tanker's hold, and of the webs between them at no more than a spacing."""
        start, length = self.aft_end(number), self.hold(number).length
        spans = max(math.ceil(length / spacing - 0.05), 1)
        return [start + length * step / spans for step in range(spans + 1)]


def _between(bulkheads: tuple[_Bulkhead, ...], first: int, second: int) -> _Bulkhead:
    named = (bulkhead for bulkhead in bulkheads if {first, second} in map(set, bulkhead.between))
    return next(named, None) or next(bulkhead for bulkhead in bulkheads if not bulkhead.between)
