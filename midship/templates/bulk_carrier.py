"""A complete bulk carrier from its notation and main dimensions. Its scantlings are a start, not a design."""

from __future__ import annotations

import math
from dataclasses import replace

from midship.editing.texts import checked
from midship.errors import InputError
from midship.physics import SEA_DENSITY
from midship.rules.csr_bc_2006.hatch_corners.formulae import USUAL_ELLIPSE
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.ship.bulk_carrier import Notation
from midship.ship.fatigue import Fatigue
from midship.ship.fatigue.hatch_corners import HatchCorners
from midship.ship.model import Draughts, Hold, Ship, Tank
from midship.ship.profiles import Profile
from midship.ship.scantlings import (
    Bulkhead,
    Coaming,
    Corrugation,
    CrossDeck,
    Longitudinals,
    NearStools,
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
from midship.templates.proportions import LENGTHS, Dimensions, Proportions, dimensions_round
from midship.templates.scantlings import (
    DECK,
    HULL,
    NOTE,
    TEES,
    FirstScantlings,
    manhole,
    with_deck_for_bending,
    with_stocky_stiffeners,
)

_LOWER_ZONES: tuple[Zone, ...] = ("double bottom", "hopper", "side")
_LARGEST_CORNER = 2.5  # m, of the minor radius
_CORNER_DAMAGE = 0.9  # leaves room for the first changes to the section


def template_ship(
    dimensions: Dimensions, notation: Notation = "BC-A", double_side: bool = False, name: str = "New ship"
) -> Ship:
    """A bulk carrier of these dimensions. Raises InputError if they are not those of one."""
    if faults := dimensions.faults():
        raise InputError(faults)
    shape = Proportions(dimensions, double_side)
    size = FirstScantlings(dimensions, shape.spacing)
    ship = Ship(
        name=name,
        notation=notation,
        notes=(NOTE,),
        particulars=dimensions.particulars(shape.spacing, shape.floor_spacing),
        draughts=Draughts(scantling=dimensions.draught),
        strakes=_strakes(shape, size),
        webs=_webs(shape, size),
        side_frames=None if double_side else _side_frames(shape, size),
        bulkheads=_bulkheads(shape, size),
        cross_deck=CrossDeck(thickness=size.plate(0.8), grade=HULL, beams=size.profile(60, 4.0)),
        coaming=Coaming(thickness=size.plate(0.95), grade=DECK, top=Profile.parse("FB 280x20")),
        holds=_holds(shape, notation),
        tanks=(
            Tank(name="lower ballast", zones=_LOWER_ZONES if double_side else _LOWER_ZONES[:2]),
            Tank(name="topside ballast", zones=("topside",)),
            Tank(name="fuel", kind="fuel", inside=((1.0, 0.5),), holds=(shape.holds - 1, shape.holds)),
        ),
    )
    ship = _with_masses(with_deck_for_bending(ship, ("deck", "hatch girder", "sheer strake")))
    return with_stocky_stiffeners(_with_hatch_corners(ship, 2 * shape.hatch_side[0]))


def template_for_section(breadth: float, depth: float, double_side: bool, name: str) -> Ship:
    """The template nearest to a section that was drawn, with a length of 6.2 B."""
    return template_ship(dimensions_round(breadth, depth, LENGTHS, "bulk carrier"), "BC-A", double_side, name)


def _strakes(shape: Proportions, size: FirstScantlings) -> tuple[Strake, ...]:
    side, inner, bottom, depth = shape.side, shape.hold_side, shape.double_bottom, shape.main.depth
    low, high, foot, hatch = shape.hopper_top, shape.topside_foot, shape.hopper_foot, shape.hatch_side
    span = shape.floor_spacing

    def strake(name: str, role: Role, start: Point, end: Point, share: float) -> Strake:
        grade = DECK if min(start[1], end[1]) >= high else HULL
        return Strake(name=name, role=role, start=start, end=end, thickness=size.plate(share), grade=grade)

    def stiffened(plate: Strake, pressure: float, span: float = span) -> Strake:
        """The plate with longitudinals that divide it evenly."""
        width = math.dist(plate.start, plate.end)
        if shape.bays(width) < 2:
            return plate
        group = Longitudinals(profile=size.profile(pressure, span), spacing=round(1000 * width / shape.bays(width)))
        return replace(plate, longitudinals=(group,))

    def web_plate(plate: Strake, depth: float, bays: int, open_: bool) -> Strake:
        bars = Longitudinals(profile=Profile.parse("FB 150x12"), spacing=round(1000 * depth / bays))
        return replace(plate, longitudinals=(bars,), manhole=manhole(depth) if open_ else None)

    cargo = 1.3 * size.head(bottom)
    lower_side = stiffened(strake("lower side", "side", (side, bottom), (side, low), 0.95), size.head(bottom))
    middle_side = strake("side", "side", (side, low), (side, high), 0.95)
    deck_span = 1.5 * span  # stands for the share of hull girder bending that the deck's longitudinals take
    found = [
        stiffened(strake("bottom", "bottom", (0.0, 0.0), (foot, 0.0), 1.15), size.head(0)),
        stiffened(strake("outer bottom", "bottom", (foot, 0.0), (shape.bilge_start, 0.0), 1), size.head(0)),
        replace(strake("bilge", "bilge", (shape.bilge_start, 0.0), (side, bottom), 1), radius=bottom),
        replace(lower_side, longitudinals=tuple(replace(group, first=0.0) for group in lower_side.longitudinals)),
        stiffened(middle_side, size.head(low)) if shape.double_side else middle_side,
        stiffened(strake("sheer strake", "side", (side, high), (side, depth), 1.05), size.head(high), deck_span),
        stiffened(strake("deck", "deck", (side, depth), hatch, 1.1), size.head(high), deck_span),
        strake("hatch girder", "hatch girder", hatch, shape.hatch_girder_foot, 1.1),
        stiffened(
            strake("topside slope", "topside", shape.hatch_girder_foot, (inner, high), 0.9),
            size.head(high),
            deck_span,
        ),
        stiffened(strake("hopper slope", "hopper", (foot, bottom), (inner, low), 1.05), cargo),
        stiffened(strake("inner bottom", "inner bottom", (0.0, bottom), (foot, bottom), 1.2), cargo),
    ]
    for number, y in enumerate(shape.girders):
        name = "hopper girder" if y == foot else f"girder {number}" if number else "centre girder"
        girder = web_plate(strake(name, "girder", (y, 0.0), (y, bottom), 0.85), bottom, 3, number > 0 and y < foot)
        found.append(replace(girder, near_stools=NearStools(bays=2, thickness=size.plate())))
    if shape.double_side:
        found.append(stiffened(strake("inner side", "inner side", (inner, low), (inner, high), 0.9), size.head(low)))
        for number, z in enumerate(shape.stringers, start=1):
            stringer = strake(f"stringer {number}", "stringer", (inner, z), (side, z), 0.75)
            found.append(web_plate(stringer, side - inner, 2, z < high))
    return tuple(found)


def _webs(shape: Proportions, size: FirstScantlings) -> tuple[Web, ...]:
    bars = Stiffeners(profile=Profile.parse("FB 150x12"))

    def web(name: str, zone: Zone, share: float, z: float, span: float) -> Web:
        tight = Stiffeners(profile=size.profile(0.6 * size.head(z), span))
        end = TankEnd(thickness=size.plate(share + 0.05), grade=HULL, stiffeners=tight)
        return Web(
            name=name,
            zone=zone,
            thickness=size.plate(share),
            grade=HULL,
            stiffeners=bars,
            collars=True,
            at_bulkhead=end,
        )

    def ring(tank_height: float) -> Ring:
        depth = 50.0 * max(6, round(3.2 * tank_height))
        return Ring(depth=depth, face_plate=Profile("FB", 200.0 if depth > 700 else 150.0, size.plate(0.9)))

    bottom, width = shape.double_bottom, shape.side - shape.hold_side
    hopper, topside = shape.hopper_top, shape.main.depth - shape.topside_foot
    topside_web = web("topside web", "topside", 0.85, shape.topside_foot, 0.7 * topside)
    found = [
        replace(web("floor", "double bottom", 0.9, 0, bottom), manhole=manhole(bottom)),
        replace(web("hopper web", "hopper", 0.95, bottom, 0.6 * hopper), ring=ring(hopper)),
        replace(topside_web, ring=ring(topside), stiffeners=replace(bars, spacing=round(500 * shape.spacing))),
    ]
    if shape.double_side:
        found.append(replace(web("side web", "side", 0.75, hopper, width), manhole=manhole(width)))
    return tuple(found)


def _side_frames(shape: Proportions, size: FirstScantlings) -> SideFrames:
    pressure = size.head((shape.hopper_top + shape.topside_foot) / 2)
    profile = size.profile(0.7 * pressure, shape.topside_foot - shape.hopper_top, TEES)
    return SideFrames(profile=profile, grade=HULL)


def _bulkheads(shape: Proportions, size: FirstScantlings) -> tuple[Bulkhead, ...]:
    depth = shape.corrugation_depth

    def bulkhead(name: str, share: float) -> Bulkhead:
        thick, thin = (Plate(thickness=size.plate(factor * share), grade=HULL) for factor in (1.15, 0.95))
        stiffeners = Stiffeners(profile=size.profile(size.head(shape.double_bottom), shape.lower_stool))
        return Bulkhead(
            name=name,
            corrugation=Corrugation(
                flange=round(1000 * shape.spacing), depth=depth, thickness=thin.thickness, grade=HULL, lower=thick
            ),
            lower_stool=Stool(
                height=shape.lower_stool,
                width=shape.floor_spacing,
                thickness=size.plate(share),
                grade=HULL,
                shelf=thick,
                stiffeners=stiffeners,
            ),
            upper_stool=Stool(
                height=shape.upper_stool,
                thickness=size.plate(0.8),
                grade=HULL,
                stiffeners=Stiffeners(profile=size.profile(60, shape.upper_stool)),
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


def _with_masses(ship: Ship) -> Ship:
    """Cargo is 80 % of the displacement, shared equally by all holds, or for BC-A by the odd ones."""
    main, count = ship.particulars, len(ship.holds)
    cargo = 0.8 * SEA_DENSITY * main.block_coefficient * main.length * main.breadth * ship.draughts.scantling
    per_hold = round(min(cargo / count, 1.2 * min(checked(ship).capacities.values())), -1)
    alternate = round(per_hold * count / math.ceil(count / 2), -1) if ship.notation.startswith("BC-A") else 0.0
    holds = (replace(hold, homogeneous=per_hold, alternate=alternate * (hold.number % 2)) for hold in ship.holds)
    return replace(ship, holds=tuple(holds))


def _with_hatch_corners(ship: Ship, hatch_breadth: float) -> Ship:
    """Usual ellipses in the deck's steel. They and the cross deck grow in steps until they last the design life.

    The minor radius goes from a twentieth of the hatch's breadth to a tenth, and the cross deck gains up to 5 mm.
    """
    largest = min(_LARGEST_CORNER, math.floor(5 * ship.holds[0].hatch_length) / 20)
    for step in range(11):
        radius = min(math.ceil(hatch_breadth * (1 + step / 10) - 1e-6) / 20, largest)  # to 50 mm
        trial = replace(
            ship,
            cross_deck=replace(ship.cross_deck, thickness=ship.cross_deck.thickness + step / 2),
            fatigue=Fatigue(hatch_corners=HatchCorners(radius=radius, major_radius=USUAL_ELLIPSE * radius, grade=DECK)),
        )
        if all(check.utilisation <= _CORNER_DAMAGE for check in assess_hatch_corners(checked(trial)).checks):
            break
    return trial
