"""A complete double-hull tanker from its main dimensions. Its scantlings are a start, not a design."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from midship.errors import InputError
from midship.rules.csr_ot_2006.loads.motions import SHORTEST_SHIP
from midship.ship.fatigue import Fatigue
from midship.ship.fatigue.tanker import TankerConnection, TankerFatigue
from midship.ship.model import Draughts, Hold, Ship, Tank
from midship.ship.profiles import Profile
from midship.ship.scantlings import Longitudinals, Plate, Point, Ring, Role, Stiffeners, Strake, TankEnd, Web, Zone
from midship.ship.tanker import BulkheadStringer, CrossTie, PlaneBulkhead, Transverse
from midship.templates.proportions import LENGTHS, Dimensions, dimensions_round
from midship.templates.scantlings import (
    HULL,
    NOTE,
    TEES,
    FirstScantlings,
    manhole,
    with_deck_for_bending,
    with_stocky_stiffeners,
)

TANKER_LENGTHS = (SHORTEST_SHIP, LENGTHS[1])
DECK_STRESS = 155.0  # MPa on the gross section; fatigue, not strength, sizes a tanker's deck
_UPPER = ("deck", "centre deck", "deck stringer")
_MARGINS = {"bottom": 1.5, "side": 1.4, "inner bottom": 1.1}  # on the pressure, for fatigue at the bulkheads
_BARS = Stiffeners(profile=Profile.parse("FB 180x12"))


def usual_tanker_dimensions(length: float) -> Dimensions:
    """B = L/5.6, D = L/10.8 and T = 0.71 D."""
    depth = round(length / 10.8, 1)
    return Dimensions(length, round(length / 5.6, 1), depth, round(0.71 * depth, 1), 0.82)


def template_tanker(dimensions: Dimensions, two_bulkheads: bool = False, name: str = "New ship") -> Ship:
    """A tanker with one longitudinal bulkhead or two. Raises InputError for dimensions of no tanker."""
    if faults := dimensions.faults(TANKER_LENGTHS):
        raise InputError(faults)
    shape = _Tanker(dimensions, two_bulkheads)
    count = 5 if two_bulkheads else 6
    length = round(round(0.78 * dimensions.length / count / shape.span) * shape.span, 3)
    ship = Ship(
        name=name,
        type="tanker",
        notation="CSR-OT",
        notes=(NOTE,),
        particulars=replace(dimensions.particulars(shape.spacing, shape.span), bilge_keels=True),
        draughts=Draughts(scantling=dimensions.draught),
        strakes=tuple(shape.strakes()),
        webs=shape.webs(),
        transverses=shape.transverses(),
        cross_ties=shape.cross_ties(),
        plane_bulkheads=(shape.bulkhead(),),
        holds=tuple(Hold(number=number, length=length) for number in range(1, count + 1)),
        tanks=(
            Tank(name="cargo", kind="cargo", zones=("cargo",)),
            Tank(name="ballast", zones=("double bottom", "hopper", "side")),
        ),
        fatigue=Fatigue(tanker=TankerFatigue(connections=(TankerConnection(name="soft toes", sketch=5),))),
    )
    return with_stocky_stiffeners(with_deck_for_bending(ship, _UPPER, DECK_STRESS))


def tanker_for_section(breadth: float, depth: float, two_bulkheads: bool, name: str) -> Ship:
    """The template nearest to a section that was drawn, and is decked over."""
    return template_tanker(dimensions_round(breadth, depth, TANKER_LENGTHS, "tanker"), two_bulkheads, name)


class _Tanker:
    """Lengths in m. The longitudinals divide each strake evenly."""

    def __init__(self, main: Dimensions, two_bulkheads: bool) -> None:
        self.main, self.two_bulkheads = main, two_bulkheads
        self.spacing = round(min(0.58 + 0.001 * main.length, 0.9), 2)
        self.size = FirstScantlings(main, self.spacing)
        self.span = round(self._in_bays(1.2 + 0.012 * main.length), 3)
        self.side, self.floor = main.breadth / 2, round(max(2.0, main.breadth / 20), 1)
        self.inner = round(self.side - max(2.0, round(0.056 * main.breadth, 1)), 3)
        self.hopper_foot = round(self._in_bays(self.inner - 0.15 * main.depth), 3)
        self.middle = round(self._in_bays(0.19 * main.breadth), 3)  # a bulkhead, or a girder; the camber starts here
        self.crown = round(main.depth + 0.06 * (self.side - self.middle), 2)
        hopper_top = self.floor + self._in_bays(1.2 * (self.inner - self.hopper_foot))
        tier = self._in_bays((main.depth - hopper_top) / 3)
        self.stringers = [round(hopper_top + index * tier, 3) for index in range(3)]

    def _in_bays(self, width: float) -> float:
        return max(1, round(width / self.spacing)) * self.spacing

    def _strake(self, name: str, role: Role, start: Point, end: Point, share: float, first: bool = False) -> Strake:
        """A stiffened strake, with a longitudinal at its start if `first`."""
        width, z = math.dist(start, end), min(start[1], end[1])
        bays = max(round(width / self.spacing), 2)
        # Near the deck the hull girder takes most of a longitudinal's strength, and near the waterline the waves.
        pressure = max(self.size.head(z), 0.6 * self.size.head(0)) * _MARGINS.get(role, 1.0)
        tight = role not in ("girder", "stringer") or not start[0]
        profile = self.size.profile(pressure, self.span, TEES) if tight else _BARS.profile
        group = Longitudinals(profile=profile, spacing=round(1000 * width / bays, 1))
        return Strake(
            name=name,
            role=role,
            start=start,
            end=end,
            thickness=self.size.plate(share),
            grade=HULL,
            longitudinals=(replace(group, first=0.0, count=bays) if first else group,),
            manhole=None if tight else manhole(width),
        )

    def strakes(self) -> Iterator[Strake]:
        side, inner, middle, foot, floor = self.side, self.inner, self.middle, self.hopper_foot, self.floor
        depth, radius, wall = self.main.depth, round(0.85 * floor, 1), middle if self.two_bulkheads else 0.0
        bilge, inner_top = (
            round(side - radius, 3),
            round(depth + (self.crown - depth) * (side - inner) / (side - middle), 3),
        )
        strake = self._strake
        yield strake("bottom", "bottom", (0.0, 0.0), (foot, 0.0), 0.9)
        yield strake("outer bottom", "bottom", (foot, 0.0), (bilge, 0.0), 0.9)
        plate = self.size.plate()
        yield Strake(
            name="bilge",
            role="bilge",
            start=(bilge, 0.0),
            end=(side, radius),
            radius=radius,
            thickness=plate,
            grade=HULL,
        )
        for number, (low, high) in enumerate(pairwise([radius, *self.stringers, depth]), start=1):
            yield strake(f"side {number}", "side", (side, low), (side, high), 0.9, first=number == 1)
        yield strake("deck stringer", "deck", (inner, inner_top), (side, depth), 0.9)
        yield strake("deck", "deck", (middle, self.crown), (inner, inner_top), 0.9, first=not self.two_bulkheads)
        yield strake("centre deck", "deck", (0.0, self.crown), (middle, self.crown), 0.9, first=self.two_bulkheads)
        yield strake("inner bottom", "inner bottom", (0.0, floor), (foot, floor), 0.9)
        yield strake("hopper", "hopper", (foot, floor), (inner, self.stringers[0]), 0.95)
        for number, (low, high) in enumerate(pairwise([*self.stringers, inner_top]), start=1):
            yield strake(f"inner hull {number}", "inner side", (inner, low), (inner, high), 0.8)
        for number, (low, high) in enumerate(pairwise([floor, *self.stringers, self.crown]), start=1):
            yield strake(
                f"bulkhead {number}", "longitudinal bulkhead", (wall, low), (wall, high), 0.8, first=number > 1
            )
        for name, y in (("centre girder", 0.0), ("side girder", middle), ("hopper girder", foot)):
            yield strake(name, "girder", (y, 0.0), (y, floor), 0.8)
        for number, z in enumerate(self.stringers, start=1):
            yield strake(f"stringer {number}", "stringer", (inner, z), (side, z), 0.65)

    def webs(self) -> tuple[Web, ...]:
        def web(name: str, zone: Zone, share: float, z: float, span: float) -> Web:
            tight = Stiffeners(profile=self.size.profile(self.size.head(z), span))
            end = TankEnd(thickness=self.size.plate(share + 0.05), grade=HULL, stiffeners=tight)
            thickness = self.size.plate(share)
            return Web(name=name, zone=zone, thickness=thickness, grade=HULL, stiffeners=_BARS, at_bulkhead=end)

        hopper, width = self.stringers[0], self.side - self.inner
        ring = Ring(depth=50.0 * round(3.6 * hopper), face_plate=Profile("FB", 200.0, self.size.plate(0.85)))
        return (
            replace(web("floor", "double bottom", 0.8, 0, self.floor), manhole=manhole(self.floor)),
            replace(web("hopper web", "hopper", 0.85, self.floor, 0.5 * hopper), ring=ring),
            replace(web("side web", "side", 0.7, hopper, width), manhole=manhole(width)),
        )

    def _face_plate(self, depth: float) -> Profile:
        return Profile("FB", 50.0 * round(depth / 250), self.size.plate(1.15))

    def transverses(self) -> tuple[Transverse, ...]:
        depth = 50.0 * round(1.8 * self.main.depth)
        deck = Transverse(
            name="deck transverse",
            along="deck",
            depth=depth,
            thickness=self.size.plate(0.7),
            grade=HULL,
            face_plate=self._face_plate(depth),
            stiffeners=_BARS,
        )
        wing = ((round(self.middle + 1, 1), round(self.main.depth / 2, 1)),) if self.two_bulkheads else ()
        bracket = round(self._in_bays(0.1 * self.main.depth), 3)
        return deck, replace(deck, name="vertical web", along="longitudinal bulkhead", inside=wing, bracket=bracket)

    def cross_ties(self) -> tuple[CrossTie, ...]:
        depth, height = round(2000 * self.spacing), self.stringers[1]
        tie = CrossTie(
            name="cross tie",
            inside=((1.0, height),),
            height=height,
            depth=depth,
            thickness=self.size.plate(0.85),
            grade=HULL,
            face_plate=self._face_plate(2 * depth),
        )
        return (tie,) if self.two_bulkheads else ()

    def bulkhead(self) -> PlaneBulkhead:
        depth, plate = 50.0 * round(14 * self.span), self.size.plate
        stiffener = self.size.profile(self.size.head(self.stringers[0]), self.stringers[1] - self.stringers[0], TEES)
        return PlaneBulkhead(
            name="oil-tight",
            thickness=plate(0.7),
            grade=HULL,
            lower=Plate(thickness=plate(0.85), grade=HULL),
            stiffeners=Stiffeners(profile=stiffener, spacing=round(1000 * self.spacing)),
            stringers=tuple(
                BulkheadStringer(
                    height=z, depth=depth, thickness=plate(0.8), grade=HULL, face_plate=self._face_plate(depth)
                )
                for z in self.stringers
            ),
        )
