"""A complete bulk carrier from its notation and main dimensions. Its scantlings are a start, not a design."""

from __future__ import annotations

import math
from dataclasses import replace

from midship.completion import with_dimensions
from midship.editing.proportions import LENGTHS, Dimensions, Proportions, usual_dimensions
from midship.editing.texts import checked
from midship.errors import InputError
from midship.rules.waves import GRAVITY, SEA_DENSITY, wave_height, wave_moments
from midship.section.properties import section_properties
from midship.ship.model import Draughts, Hold, Notation, Particulars, Ship, Tank
from midship.ship.profiles import Profile
from midship.ship.scantlings import (
    Bulkhead,
    Coaming,
    Corrugation,
    CrossDeck,
    Grade,
    Longitudinals,
    NearStools,
    Opening,
    Plate,
    Point,
    Ring,
    Role,
    SideFrames,
    Stiffeners,
    Stool,
    Strake,
    TankEnd,
    Web,
    Zone,
)

__all__ = ["Dimensions", "template_for_section", "template_ship", "usual_dimensions"]

NOTE = "Begun from Midship's template, whose scantlings and masses are estimates from the main dimensions."
HULL, DECK = Grade("AH32"), Grade("DH36")
BENDING_STRESS = 175 / 0.72  # MPa, permissible in a deck of DH36 (IACS UR S11.3.1)
STIFFENER_STRESS = 110.0  # MPa; what the hull girder leaves for local bending

_LOWER_ZONES: tuple[Zone, ...] = ("double bottom", "hopper", "side")
_BULBS = [f"HP {height}x{height // 40 + 4}" for height in range(140, 301, 20)]
_TEES = [f"T {height}x{height // 70 + 7}+{height // 80 * 25 + 50}x{height // 50 + 9}" for height in range(300, 901, 25)]


def template_ship(
    dimensions: Dimensions, notation: Notation = "BC-A", double_side: bool = False, name: str = "New ship"
) -> Ship:
    """Raises InputError if the dimensions are not those of a bulk carrier."""
    if faults := dimensions.faults():
        raise InputError(faults)
    shape = Proportions(dimensions, double_side)
    ship = Ship(
        name=name,
        notation=notation,
        notes=(NOTE,),
        particulars=Particulars(
            length=dimensions.length,
            breadth=dimensions.breadth,
            depth=dimensions.depth,
            block_coefficient=dimensions.block_coefficient,
            frame_spacing=round(1000 * shape.spacing),
            floor_spacing=shape.floor_spacing,
        ),
        draughts=Draughts(scantling=dimensions.draught),
        strakes=_strakes(shape),
        webs=_webs(shape),
        side_frames=None if double_side else _side_frames(shape),
        bulkheads=_bulkheads(shape),
        cross_deck=CrossDeck(thickness=_plate(shape, 0.8), grade=HULL, beams=_profile(shape, 60, 4.0)),
        coaming=Coaming(thickness=_plate(shape, 0.95), grade=DECK),
        holds=_holds(shape, notation),
        tanks=(
            Tank(name="lower ballast", zones=_LOWER_ZONES if double_side else _LOWER_ZONES[:2]),
            Tank(name="topside ballast", zones=("topside",)),
            Tank(name="fuel", kind="fuel", inside=((1.0, 0.5),), holds=(shape.holds - 1, shape.holds)),
        ),
    )
    return _with_masses(_with_deck_for_bending(ship))


def template_for_section(breadth: float, depth: float, double_side: bool, name: str) -> Ship:
    """The template nearest to a section that was drawn, with a length of 6.2 B."""
    if not 12 <= breadth <= 72 or depth < 7:
        size = f"{breadth:g} m broad and {depth:g} m deep"
        raise InputError(f"The section is {size}, which no bulk carrier is. Draw one half of it at full size.")
    length = min(max(round(6.2 * breadth), LENGTHS[0]), LENGTHS[1])
    usual_depth = min(max(depth, breadth / 2.3), breadth / 1.4)
    draught = round(max(0.72 * min(depth, usual_depth), 0.51 * usual_depth), 1)
    return template_ship(Dimensions(length, breadth, usual_depth, draught), "BC-A", double_side, name)


def _plate(shape: Proportions, share: float = 1.0) -> float:
    """A share of the bilge's thickness, which is 8 + 0.05 L mm; to the nearest 0.5 mm."""
    return round(2 * share * (8 + 0.05 * shape.main.length)) / 2


def _head(shape: Proportions, z: float) -> float:
    """Pressure in kN/m² at a height, from a full tank or the sea up to the deck, and a wave."""
    return SEA_DENSITY * GRAVITY * (shape.main.depth - z + wave_height(shape.main.length))


def _profile(shape: Proportions, pressure: float, span: float, series: list[str] = _BULBS + _TEES) -> Profile:
    """The smallest that carries p s l² / 12, with the pressure in kN/m² and the span in m."""
    needed = 1e6 * pressure * shape.spacing * span**2 / 12 / STIFFENER_STRESS
    plate = 1000 * shape.spacing * _plate(shape)

    def modulus(profile: Profile) -> float:
        area, first, second = profile.moments()
        axis = first / (area + plate)
        return (second - first * axis) / (profile.height - axis)

    profiles = [Profile.parse(name) for name in series]
    return next((each for each in profiles if modulus(each) >= needed), profiles[-1])


def _strakes(shape: Proportions) -> tuple[Strake, ...]:
    side, inner, bottom, depth = shape.side, shape.hold_side, shape.double_bottom, shape.main.depth
    low, high, foot, hatch = shape.hopper_top, shape.topside_foot, shape.hopper_foot, shape.hatch_side
    span = shape.floor_spacing

    def strake(name: str, role: Role, start: Point, end: Point, share: float) -> Strake:
        grade = DECK if min(start[1], end[1]) >= high else HULL
        return Strake(name=name, role=role, start=start, end=end, thickness=_plate(shape, share), grade=grade)

    def stiffened(plate: Strake, pressure: float, span: float = span) -> Strake:
        """With longitudinals that divide it evenly."""
        width = math.dist(plate.start, plate.end)
        if shape.bays(width) < 2:
            return plate
        group = Longitudinals(profile=_profile(shape, pressure, span), spacing=round(1000 * width / shape.bays(width)))
        return replace(plate, longitudinals=(group,))

    def web_plate(plate: Strake, depth: float, bays: int, open_: bool) -> Strake:
        bars = Longitudinals(profile=Profile.parse("FB 150x12"), spacing=round(1000 * depth / bays))
        return replace(plate, longitudinals=(bars,), manhole=_manhole(depth) if open_ else None)

    cargo = 1.3 * _head(shape, bottom)
    lower_side = stiffened(strake("lower side", "side", (side, bottom), (side, low), 0.95), _head(shape, bottom))
    middle_side = strake("side", "side", (side, low), (side, high), 0.95)
    deck_span = 1.5 * span  # stands for the share of hull girder bending that the deck's longitudinals take
    found = [
        stiffened(strake("bottom", "bottom", (0.0, 0.0), (foot, 0.0), 1.15), _head(shape, 0)),
        stiffened(strake("outer bottom", "bottom", (foot, 0.0), (shape.bilge_start, 0.0), 1), _head(shape, 0)),
        replace(strake("bilge", "bilge", (shape.bilge_start, 0.0), (side, bottom), 1), radius=bottom),
        replace(lower_side, longitudinals=tuple(replace(each, first=0.0) for each in lower_side.longitudinals)),
        stiffened(middle_side, _head(shape, low)) if shape.double_side else middle_side,
        stiffened(strake("sheer strake", "side", (side, high), (side, depth), 1.05), _head(shape, high), deck_span),
        stiffened(strake("deck", "deck", (side, depth), hatch, 1.1), _head(shape, high), deck_span),
        strake("hatch girder", "hatch girder", hatch, shape.hatch_girder_foot, 1.1),
        stiffened(
            strake("topside slope", "topside", shape.hatch_girder_foot, (inner, high), 0.9),
            _head(shape, high),
            deck_span,
        ),
        stiffened(strake("hopper slope", "hopper", (foot, bottom), (inner, low), 1.05), cargo),
        stiffened(strake("inner bottom", "inner bottom", (0.0, bottom), (foot, bottom), 1.2), cargo),
    ]
    for number, y in enumerate(shape.girders):
        name = "hopper girder" if y == foot else f"girder {number}" if number else "centre girder"
        girder = web_plate(strake(name, "girder", (y, 0.0), (y, bottom), 0.85), bottom, 3, number > 0 and y < foot)
        found.append(replace(girder, near_stools=NearStools(bays=2, thickness=_plate(shape))))
    if shape.double_side:
        found.append(stiffened(strake("inner side", "inner side", (inner, low), (inner, high), 0.9), _head(shape, low)))
        for number, z in enumerate(shape.stringers, start=1):
            stringer = strake(f"stringer {number}", "stringer", (inner, z), (side, z), 0.75)
            found.append(web_plate(stringer, side - inner, 2, z < high))
    return tuple(found)


def _manhole(depth: float) -> Opening:
    return Opening(width=500.0, height=min(600.0, 50.0 * round(7 * depth)))


def _webs(shape: Proportions) -> tuple[Web, ...]:
    bars = Stiffeners(profile=Profile.parse("FB 150x12"))

    def web(name: str, zone: Zone, share: float, z: float, span: float) -> Web:
        tight = Stiffeners(profile=_profile(shape, 0.6 * _head(shape, z), span))
        end = TankEnd(thickness=_plate(shape, share + 0.05), grade=HULL, stiffeners=tight)
        return Web(name=name, zone=zone, thickness=_plate(shape, share), grade=HULL, stiffeners=bars, at_bulkhead=end)

    def ring(tank_height: float) -> Ring:
        depth = 50.0 * max(6, round(3.2 * tank_height))
        return Ring(depth=depth, face_plate=Profile("FB", 200.0 if depth > 700 else 150.0, _plate(shape, 0.9)))

    bottom, width = shape.double_bottom, shape.side - shape.hold_side
    hopper, topside = shape.hopper_top, shape.main.depth - shape.topside_foot
    topside_web = web("topside web", "topside", 0.85, shape.topside_foot, 0.7 * topside)
    found = [
        replace(web("floor", "double bottom", 0.9, 0, bottom), manhole=_manhole(bottom)),
        replace(web("hopper web", "hopper", 0.95, bottom, 0.6 * hopper), ring=ring(hopper)),
        replace(topside_web, ring=ring(topside), stiffeners=replace(bars, spacing=round(500 * shape.spacing))),
    ]
    if shape.double_side:
        found.append(replace(web("side web", "side", 0.75, hopper, width), manhole=_manhole(width)))
    return tuple(found)


def _side_frames(shape: Proportions) -> SideFrames:
    pressure = _head(shape, (shape.hopper_top + shape.topside_foot) / 2)
    profile = _profile(shape, 0.7 * pressure, shape.topside_foot - shape.hopper_top, _TEES)
    return SideFrames(profile=profile, grade=HULL)


def _bulkheads(shape: Proportions) -> tuple[Bulkhead, ...]:
    depth = shape.corrugation_depth

    def bulkhead(name: str, share: float) -> Bulkhead:
        thick, thin = (Plate(thickness=_plate(shape, each * share), grade=HULL) for each in (1.15, 0.95))
        stiffeners = Stiffeners(profile=_profile(shape, _head(shape, shape.double_bottom), shape.lower_stool))
        return Bulkhead(
            name=name,
            corrugation=Corrugation(
                flange=round(1000 * shape.spacing), depth=depth, thickness=thin.thickness, grade=HULL, lower=thick
            ),
            lower_stool=Stool(
                height=shape.lower_stool,
                width=shape.floor_spacing,
                thickness=_plate(shape, share),
                grade=HULL,
                shelf=thick,
                stiffeners=stiffeners,
            ),
            upper_stool=Stool(
                height=shape.upper_stool,
                thickness=_plate(shape, 0.8),
                grade=HULL,
                stiffeners=Stiffeners(profile=_profile(shape, 60, shape.upper_stool)),
            ),
        )

    flooded = shape.ballast_hold
    between = ((flooded - 1, flooded), (flooded, flooded + 1))
    deep_tank = replace(bulkhead("deep tank", 1.2), between=between)
    return (bulkhead("watertight", 1.0), deep_tank) if shape.holds > 3 else (replace(deep_tank, between=()),)


def _holds(shape: Proportions, notation: str) -> tuple[Hold, ...]:
    def hold(number: int) -> Hold:
        ore = notation.startswith("BC-A") and number % 2
        kind = "ballast" if number == shape.ballast_hold else "ore" if ore else "empty"
        return Hold(number=number, length=shape.hold_length, hatch_length=shape.hatch_length, kind=kind)  # type: ignore[arg-type]

    return tuple(hold(number) for number in range(1, shape.holds + 1))


def _with_deck_for_bending(ship: Ship) -> Ship:
    """Thicken the deck and the plates beside it until it carries the still-water and wave moments, or is 45 mm."""
    full = with_dimensions(ship)
    still_water = full.moments.hogging, full.moments.sagging
    needed = max(map(sum, zip(still_water, wave_moments(full.particulars), strict=True))) / BENDING_STRESS / 1000
    upper = ("deck", "hatch girder", "sheer strake")
    while (modulus := section_properties(ship).deck_modulus) < needed:
        deck = next(each.thickness for each in ship.strakes if each.name == "deck")
        if deck >= 45:
            break
        extra = min(math.ceil(deck * (needed / modulus - 1)), 45 - deck)
        strakes = (
            replace(each, thickness=each.thickness + extra) if each.name in upper else each for each in ship.strakes
        )
        ship = replace(ship, strakes=tuple(strakes))
    return ship


def _with_masses(ship: Ship) -> Ship:
    """Cargo is 80 % of the displacement, shared equally by all holds, or for BC-A by the odd ones."""
    main, count = ship.particulars, len(ship.holds)
    cargo = 0.8 * SEA_DENSITY * main.block_coefficient * main.length * main.breadth * ship.draughts.scantling
    each = round(min(cargo / count, 1.2 * min(checked(ship).capacities.values())), -1)
    alternate = round(each * count / math.ceil(count / 2), -1) if ship.notation.startswith("BC-A") else 0.0
    holds = (replace(hold, homogeneous=each, alternate=alternate * (hold.number % 2)) for hold in ship.holds)
    return replace(ship, holds=tuple(holds))
