"""The cross deck as a beam, and the nominal stress and its concentration at each hatch corner (CSR-BC Ch 8 Sec 5)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from midship.prepared import Design
from midship.rules.csr_bc_2006 import corrosion
from midship.rules.csr_bc_2006.hatch_corners import formulae as rule
from midship.rules.csr_bc_2006.loads.motions import torsional_wave_moment
from midship.section.hull_girder import girder_section
from midship.section.torsion import torsion
from midship.section.volumes import AFT, FORE, BulkheadShape
from midship.ship.model import Hold, Ship
from midship.ship.profiles import Profile
from midship.ship.steel import YIELD_STRESS
from midship.structure.bulk_carrier.hatches import hatch_girder

_DECK, _WEATHER, _HOLD, _STOOL = (
    "atmosphere, horizontal",
    "atmosphere",
    "hold, upper part",
    "hold, bulkhead, upper part",
)


class CrossDeckSection(NamedTuple):
    length: float  # l_CD in m
    inertia: float  # I_Q in m⁴
    moduli: tuple[float, float]  # W_Q in m³ at its aft and fore edge
    shear_area: float  # A_Q in m²


class _Strip(NamedTuple):
    """Steel that is spread evenly between two x, which are in m forward of the bulkhead."""

    start: float
    end: float
    area: float  # m²
    shear_area: float = 0.0


def cross_deck_section(design: Design, aft: Hold, fore: Hold) -> CrossDeckSection:
    """The net section between two hatches: deck, beams, hatch end beams, end coamings and the upper stool."""
    edges = -(aft.length - aft.hatch_length) / 2, (fore.length - fore.hatch_length) / 2
    shape = BulkheadShape(design.ship.bulkhead(aft.number, fore.number), design.sections[0])
    start, end, areas, shear = np.array([*_deck(design, edges), *_upper_stool(design.ship, shape)]).T
    neutral = float(areas @ (start + end) / 2 / areas.sum())
    inertia = float(areas @ (((start + end) / 2 - neutral) ** 2 + (end - start) ** 2 / 12))
    moduli = inertia / (neutral - edges[0]), inertia / (edges[1] - neutral)
    return CrossDeckSection(edges[1] - edges[0], inertia, moduli, float(shear.sum()))


def _deck(design: Design, edges: tuple[float, float]) -> Iterator[_Strip]:
    ship = design.ship
    deck, coaming, length = ship.cross_deck, ship.coaming, edges[1] - edges[0]
    plating = length * _net(ship, deck.thickness, _DECK, _HOLD)
    yield _Strip(*edges, plating, plating)
    beams = max(math.floor(length * 1000 / ship.particulars.frame_spacing + 1e-6) - 1, 0)
    for x in np.linspace(*edges, beams + 2)[1:-1].tolist():
        yield _Strip(x, x, _net_area(ship, deck.beams, _HOLD))
    depth = min(float(np.ptp(hatch_girder(half)[:, 1])) for half in design.sections)
    for edge, inward in zip(edges, (1, -1), strict=True):
        web = depth * _net(ship, (deck.hatch_end_beam or deck).thickness, _HOLD, _HOLD)
        above = coaming.height * _net(ship, coaming.thickness, _WEATHER, _HOLD)
        yield _Strip(edge, edge, web + _net_area(ship, deck.face_plate, _HOLD) + above)
        yield _Strip(edge, edge + inward * coaming.top.height / 1000, _net_area(ship, coaming.top, _DECK))


def _upper_stool(ship: Ship, shape: BulkheadShape) -> Iterator[_Strip]:
    stool, (shelf, deck) = shape.bulkhead.upper_stool, shape.levels[2:].tolist()
    half_shelf = float(shape.reach(AFT, shelf))
    plate = 2 * half_shelf * _net(ship, (stool.shelf or stool).thickness, _STOOL, "void")
    yield _Strip(-half_shelf, half_shelf, plate, plate)
    for face, sign in ((AFT, -1), (FORE, 1)):
        top = float(shape.reach(face, deck))
        run = top - half_shelf
        width = math.hypot(run, deck - shelf)
        area = width * _net(ship, stool.thickness, _STOOL, "void")
        yield _Strip(sign * half_shelf, sign * top, area, area * (run / width) ** 2)


def _net(ship: Ship, thickness: float, first: str, second: str) -> float:
    """Net thickness in m of a plate whose gross thickness is in mm."""
    heavy = corrosion.carries_heavy_cargo(ship.notation, ship.particulars.length)
    return (thickness - corrosion.addition_between(first, second, heavy) / 2) / 1000


def _net_area(ship: Ship, profile: Profile, exposure: str) -> float:
    return profile.thinned(-1000 * _net(ship, 0.0, exposure, exposure)).area / 1e6


@dataclass(frozen=True)
class Hull:
    torsion_constant: float  # I_T of the closed net section, m⁴
    closing_thickness: float  # mm, with which the cross deck counts in that section
    shear_centre: float  # m above base
    sectorial: tuple[float, float]  # |ω| at the port and starboard hatch side, m²
    hatch_breadth: float  # B_H in m
    opening: float  # DOC
    peak_moment: float  # of M_WT along the ship, kN·m


@dataclass(frozen=True)
class Corner:
    name: str
    hold: int
    end: int  # of the hatch: AFT or FORE
    at_end: bool  # of the cargo area, where there is no cross deck
    location: tuple[float, float, float]
    radii: tuple[float, float]  # r_a and r_b in m
    steels: tuple[float, ...]  # yield stresses that its plate may have
    strip: float  # b_S in m
    cross_deck: CrossDeckSection
    modulus: float  # W_Q in m³
    moment: float  # M_WT in kN·m
    sectorial: float  # m²
    displacement: float  # u in m
    shear: float  # Q in kN
    position_factor: float  # F_L
    nominal: float  # σ_WT in MPa, without the range factor
    concentration: float  # K_gh that the verdict takes
    rule_concentration: float  # by the rule's formula as it stands
    fitted_concentration: float  # by the fit to FE models, which is higher for an ellipse

    @property
    def elliptic(self) -> bool:
        return self.radii[0] > self.radii[1]


def hull_of(design: Design) -> Hull:
    ship, (port, starboard) = design.ship, (half.hatch_side.tolist() for half in design.sections)
    closing = replace(ship.cross_deck, thickness=min(ship.cross_deck.thickness, thickest_closing(ship)))
    twisted = torsion(girder_section(replace(ship, cross_deck=closing), design.net(), closed=True, openings=False))
    breadth = port[0] + starboard[0]
    areas = [hold.hatch_length * breadth for hold in ship.holds]
    return Hull(
        twisted.constant,
        closing.thickness,
        twisted.shear_centre[1],
        (abs(twisted.sectorial_at((port[0], port[1]))), abs(twisted.sectorial_at((-starboard[0], starboard[1])))),
        breadth,
        rule.deck_opening_coefficient(sum(hold.length for hold in ship.holds), ship.particulars.breadth, areas),
        float(_moment(design, np.linspace(0, ship.particulars.length, 1001)).max()),
    )


def thickest_closing(ship: Ship) -> float:
    """The most, in mm, that the cross deck counts with in the closed section: the mean of the side shell.

    A closed section stops warping as its top grows thick, and so ω and the rule's stress would pass through zero.
    The hull is open at the hatches, and goes on warping.
    """
    sides = [strake for strake in ship.strakes if strake.role == "side"]
    widths = [math.dist(strake.start, strake.end) for strake in sides]
    return float(np.average([strake.thickness for strake in sides], weights=widths))


def corners_of(design: Design, hull: Hull) -> Iterator[Corner]:
    """The corners of all hatches, from forward."""
    holds = sorted(design.ship.holds, key=lambda hold: hold.number)
    for hold, end, side in product(holds, (FORE, AFT), range(1 if design.ship.symmetrical else 2)):
        yield _corner(design, hull, hold, end, side)


def _corner(design: Design, hull: Hull, hold: Hold, end: int, side: int) -> Corner:
    ship, half = design.ship, design.sections[side]
    given, shape = ship.fatigue.hatch_corners, ship.fatigue.hatch_corners.of(hold.number)
    x = ship.aft_end(hold.number) + (hold.length + (-hold.hatch_length, hold.hatch_length)[end]) / 2
    y, z = half.hatch_side.tolist()
    beyond = ship.neighbours(hold.number)[end]
    deck = cross_deck_section(design, *((beyond, hold) if beyond.number > hold.number else (hold, beyond)))
    modulus = deck.moduli[FORE if beyond.number > hold.number else AFT]
    minor, strip = shape.radius or hull.hatch_breadth / 20, ship.particulars.breadth / 2 - y
    radii = shape.major_radius or minor, minor
    plates = (
        segment
        for segment in half.segments
        if segment.strake.role == "deck" and half.hold[-1] in (segment.start, segment.end)
    )
    steels = (ship.cross_deck.yield_stress, *(segment.strake.yield_stress for segment in plates))

    moment = float(_moment(design, x)) if given.moment_at == "corner" else hull.peak_moment
    displacement = rule.warping_displacement(moment, hull.sectorial[side], hull.torsion_constant, hull.opening)
    shear = rule.cross_deck_shear(displacement, hull.hatch_breadth, strip, deck.inertia, deck.shear_area)
    position = rule.position_factor(x / ship.particulars.length)
    geometry = *radii, deck.length, strip, given.shoulder or "2b"
    fitted = rule.modelled_concentration(*geometry)
    return Corner(
        name=f"hatch {hold.number}, {('aft', 'fore')[end]} corner"
        + ("s" if ship.symmetrical else f", {half.ship_side}"),
        hold=hold.number,
        end=end,
        at_end=(beyond.number > hold.number) == (end == FORE),
        location=(x, -y if side else y, z),
        radii=radii,
        steels=(YIELD_STRESS[shape.grade],) if shape.grade else steels,
        strip=strip,
        cross_deck=deck,
        modulus=modulus,
        moment=moment,
        sectorial=hull.sectorial[side],
        displacement=displacement,
        shear=shear,
        position_factor=position,
        nominal=rule.nominal_stress(shear, hull.hatch_breadth, modulus, position),
        concentration=rule.credited_concentration(*geometry) if given.ellipse == "rule" else fitted,
        rule_concentration=rule.corner_concentration(*geometry),
        fitted_concentration=fitted,
    )


def _moment(design: Design, x: float | np.ndarray) -> np.ndarray:
    """M_WT at the design draught, which is no deeper than the scantling draught and so gives no less."""
    ship = design.ship
    return torsional_wave_moment(ship.particulars, ship.draughts.design, x, ship.fatigue.loads.constants)
