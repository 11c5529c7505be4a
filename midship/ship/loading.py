"""What the still-water loads need: the hull, the lightship and the loading conditions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Literal, TypeVar

from midship.ship.schema import Item, entry
from midship.ship.values import at_least, at_most, suggestion

if TYPE_CHECKING:
    from midship.ship.model import Ship

ConditionKind = Literal["homogeneous", "alternate", "block", "slack", "normal ballast", "heavy ballast", "other"]

ALONG = (-50.0, 550.0)
HEIGHT = (0.0, 80.0)
HALF_BREADTH = (0.0, 45.0)
_Value = TypeVar("_Value")
_FROM_AFT = "from the aft end of the rule length"
_OVERHANG = 0.1  # of the rule length: how far anything may reach beyond either end of it


@dataclass(frozen=True, kw_only=True)
class Offsets(Item):
    stations: tuple[float, ...] = entry(f"Places of the sections, {_FROM_AFT}, rising", "m", ALONG, default=())
    waterlines: tuple[float, ...] = entry("Heights above base, rising", "m", HEIGHT, default=())
    half_breadths: tuple[tuple[float, ...], ...] = entry(
        "A list for each station, with a value for each waterline", "m", HALF_BREADTH, default=()
    )

    def faults(self, ship: Ship) -> Iterator[str]:
        for key in ("stations", "waterlines"):
            places = getattr(self, key)
            if len(places) < 2 or any(after <= before for before, after in pairwise(places)):
                yield self.problem(f"{key} must be two or more, each greater than the one before.", key)
        if [len(row) for row in self.half_breadths] != [len(self.waterlines)] * len(self.stations):
            message = f"half_breadths must be {len(self.stations)} lists, one for each station, of "
            yield self.problem(f"{message}{len(self.waterlines)} values, one for each waterline.", "half_breadths")


@dataclass(frozen=True, kw_only=True)
class _Stretch(Item):
    name: str = entry("Name")
    aft: float = entry(f"Its aft end, {_FROM_AFT}", "m", ALONG)
    fore: float = entry("Its fore end", "m", ALONG)
    mass: float = entry("Mass, spread evenly between its ends", "t", (0, 100_000))
    vcg: float = entry("Height of its centre of gravity above base", "m", HEIGHT, derived="0.57 × depth")

    def faults(self, ship: Ship) -> Iterator[str]:
        length = ship.particulars.length
        if self.fore < self.aft + 0.01:
            yield self.problem(f"fore, {self.fore:g} m, must be greater than aft, {self.aft:g} m.", "fore")
        elif self.aft < -_OVERHANG * length or self.fore > (1 + _OVERHANG) * length:
            yield self.problem(f"lies outside the ship, whose rule length runs from 0 to {length:g} m.", "aft")


@dataclass(frozen=True, kw_only=True)
class Weight(_Stretch):
    """A part of the lightship."""


@dataclass(frozen=True, kw_only=True)
class Compartment(_Stretch):
    """A space outside the cargo area. Its mass is that of its contents when it is full."""

    kind: Literal["ballast", "fuel", "stores"] = entry("Contents", default="ballast")


@dataclass(frozen=True, kw_only=True)
class Parcel(Item):
    hold: int = entry("Number of the hold", "", (1, 30))
    mass: float = entry("Mass in the whole hold", "t", (1, 100_000))
    density: float = entry(
        "Density", "t/m³", (0.3, 8), derived="ore_density, with which flooding lets in the most water"
    )
    permeability: float = entry("Share of its volume that can flood; 0 for steel products", "", (0, 0.95), default=0.3)


@dataclass(frozen=True, kw_only=True)
class Filling(Item):
    tank: str = entry("Name of a tank or compartment")
    share: float = entry("Share of its volume that is filled", "", (0, 1), default=1.0)
    holds: tuple[int, ...] = entry(
        "Holds in way of which the tank is so filled", "", (1, 30), default=(), derived="all"
    )


@dataclass(frozen=True, kw_only=True)
class LoadingCondition(Item):
    name: str = entry("Name used in the results")
    kind: ConditionKind | None = entry(
        "Decides which load cases take their moment Ma from it", default=None, derived="told from the holds' contents"
    )
    at: Literal["sea", "harbour"] = entry("Where it is allowed", default="sea")
    cargo: tuple[Parcel, ...] = entry("Dry cargo; holds not named are empty", default=())
    ballast_holds: tuple[int, ...] = entry("Ballast holds that are full", "", (1, 30), default=())
    tanks: tuple[Filling, ...] = entry("Tanks and compartments; those not named are empty", default=())

    def faults(self, ship: Ship) -> Iterator[str]:
        kinds = {hold.number: hold.kind for hold in ship.holds}
        filled = [*(parcel.hold for parcel in self.cargo), *self.ballast_holds]
        for number in sorted({*filled, *(number for filling in self.tanks for number in filling.holds)} - set(kinds)):
            yield self.problem(f"there is no hold {number}. The holds are 1 to {len(kinds)}.")
        yield from (self.problem(f"hold {number} is filled twice. Keep one.") for number in _repeated(filled))
        for number in self.ballast_holds:
            if kinds.get(number, "ballast") != "ballast":
                yield self.problem(f"hold {number} is not of kind ballast.", "ballast_holds")
        places = {tank.name: tank.holds or tuple(kinds) for tank in ship.tanks}
        places = dict.fromkeys(ship.loading.compartment_names, ()) | places
        for filling in self.tanks:
            if filling.tank not in places:
                yield filling.problem(
                    f'there is no tank or compartment "{filling.tank}". {suggestion(filling.tank, places)}'
                )
            elif beside := sorted(set(filling.holds) & set(kinds) - set(places[filling.tank])):
                yield filling.problem(f'"{filling.tank}" does not lie in way of hold {beside[0]}.', "holds")
        named = ((other.tank, hold) for other in self.tanks for hold in other.holds or places.get(other.tank) or (0,))
        for name in dict.fromkeys(name for name, _ in _repeated(named)):
            yield self.problem(f'"{name}" is filled twice. Keep one, or give each its own holds.', "tanks")


ESTIMATED_COMPARTMENTS = ("aft peak", "engine room fuel", "stores", "fore peak")


@dataclass(frozen=True, kw_only=True)
class Loading(Item):
    offsets: str = entry("File with the hull's table of offsets, as CSV or xlsx", default="")
    hull: Offsets | None = entry(
        "The hull's offsets, in place of a file", default=None, derived="estimated from the particulars"
    )
    lcb: float = entry(
        f"Centre of buoyancy of an estimated hull at Tsc, {_FROM_AFT}", "m", (30, 300), derived="(0.365 + 0.194 Cp) L"
    )
    lightship: float = entry("Mass of the empty ship", "t", (200, 100_000), derived="estimated from the particulars")
    lightship_lcg: float = entry(f"Its centre of gravity, {_FROM_AFT}", "m", (20, 300), derived="estimated")
    lightship_vcg: float = entry("Its centre of gravity above base", "m", (1, 45), derived="0.57 × depth")
    weights: tuple[Weight, ...] = entry("The whole lightship in parts, in place of the three keys above", default=())
    compartments: tuple[Compartment, ...] = entry(
        "Tanks and stores outside the cargo area", default=(), derived=f"estimated: {', '.join(ESTIMATED_COMPARTMENTS)}"
    )
    standard_conditions: bool = entry("Whether the standard loading conditions are generated", default=True)
    conditions: tuple[LoadingCondition, ...] = entry("Loading conditions of your own", default=())

    @property
    def compartment_names(self) -> tuple[str, ...]:
        return tuple(compartment.name for compartment in self.compartments) or ESTIMATED_COMPARTMENTS

    def faults(self, ship: Ship) -> Iterator[str]:
        length = ship.particulars.length
        aftmost, foremost = round(0.44 * length, 6), round(0.56 * length, 6)
        if self.offsets and self.hull:
            yield self.problem("the hull is given twice, by offsets and by hull. Keep one.", "offsets")
        if self.lcb and (self.offsets or self.hull):
            yield self.problem("lcb shapes an estimated hull, and this one has offsets. Remove it.", "lcb")
        elif self.lcb and not aftmost <= self.lcb <= foremost:
            span = f"{at_least(aftmost, 1)} to {at_most(foremost, 1)} m"
            yield self.problem(f"lcb must be from {span}, {_FROM_AFT}.", "lcb")
        if self.weights and (self.lightship or self.lightship_lcg or self.lightship_vcg):
            yield self.problem("weights are the whole lightship. Remove them, or the lightship keys.", "weights")
        if self.weights and sum(weight.mass for weight in self.weights) < 200:
            yield self.problem("weights are the whole lightship, and must come to 200 t or more.", "weights")
        if not (self.standard_conditions or self.conditions):
            yield self.problem("there is no loading condition. Give conditions of your own.", "standard_conditions")
        tanks = {tank.name for tank in ship.tanks}
        for name in _repeated([*tanks, *(compartment.name for compartment in self.compartments)]):
            yield self.problem(f'two tanks or compartments are named "{name}". Give each its own name.', "compartments")
        for name in _repeated(condition.name for condition in self.conditions):
            yield self.problem(f'two conditions are named "{name}". Give each its own name.', "conditions")


def _repeated(values: Iterable[_Value]) -> list[_Value]:
    return [value for value, count in Counter(values).items() if count > 1]
