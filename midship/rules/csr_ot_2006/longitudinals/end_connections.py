"""A tanker's longitudinals as Appendix C sees them, and the hot spots at their supports."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from midship.prepared import Design
from midship.rules.csr_ot_2006.loads.tanks import Place, across_centreline
from midship.rules.csr_ot_2006.longitudinals import formulae as rule
from midship.rules.csr_ot_2006.sn_classes import classes
from midship.section.bending import bending
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import OUTSIDE, HalfSection
from midship.section.hull_girder import girder_section
from midship.section.panels import PanelList, SectionLongitudinal
from midship.section.transverses import walls
from midship.ship.fatigue.tanker import TankerConnection
from midship.ship.model import Ship
from midship.ship.profiles import Profile

WEB_FRAME, BULKHEAD = "web frame", "bulkhead"
PLAIN_CONNECTION = TankerConnection(name="no connection given")

# Girders and stringers have no row in Tables C.1.3 to C.1.5, and need no assessment (IACS KC 139).
_LOCATIONS = {
    "bottom": "bottom",
    "bilge": "side",
    "side": "side",
    "inner bottom": "inner bottom",
    "hopper": "inner hull",
    "inner side": "inner hull",
    "topside": "inner hull",
    "deck": "deck",
    "longitudinal bulkhead": "longitudinal bulkhead",
}


@dataclass(frozen=True)
class TankerLongitudinal:
    """A longitudinal in way of one hold. Points are (y, z) in m with y to port; scantlings are net50, in mm."""

    name: str
    strake: str
    location: str  # its row in Tables C.1.3 to C.1.5
    foot: tuple[float, float]
    flange: tuple[float, float]  # its top
    profile: Profile
    loss: float  # half its corrosion addition
    plate_thickness: float
    spacing: float
    web_spacing: float  # m
    sniped: bool
    wet: bool  # the sea is on the other side of its plate
    near: Place  # the cell that it stands in
    far: Place | None  # the one behind its plate
    per_vertical_moment: float  # MPa per kN·m of hogging, on the net75 section
    per_horizontal_moment: float  # MPa per kN·m that stretches the port side

    @property
    def crack_thickness(self) -> float:
        """The thickness of the part that the attachment is welded to, for the thickness effect."""
        if self.profile.kind == "HP":
            return rule.bulb_flange(self.profile.height)[1] - self.loss
        return self.profile.flange_thickness or self.profile.web_thickness


@dataclass(frozen=True)
class EndSpot:
    """Hot spot A or B of a longitudinal at one kind of support."""

    longitudinal: TankerLongitudinal
    support: str
    connection: TankerConnection
    letter: str
    sn_class: str
    span: float  # m, l_bdg
    modulus: float  # cm³, Z_net50
    unsymmetry: float  # K_n
    moment_factor: float  # r_p
    deflection: tuple[float, float]  # K_d in full load and in ballast

    @property
    def per_pressure(self) -> tuple[float, ...]:
        """Stress in MPa per kN/m² on the stiffener's side, in full load and in ballast (1.4.4.11)."""
        plain = rule.stress_per_pressure(self.longitudinal.spacing, self.span, self.modulus)
        return tuple(self.unsymmetry * factor * self.moment_factor * plain for factor in self.deflection)


def tanker_longitudinals(design: Design, hold: int) -> Iterator[TankerLongitudinal]:
    """The longitudinals of the port side, and of the starboard side too if it differs."""
    ship = design.ship
    girder, local = bending(girder_section(ship, design.net(0.25), hold)), girder_section(ship, design.net(0.5), hold)
    feet = cKDTree(local.nodes[local.stiffener_nodes])
    halves = dict(zip((1, -1), design.sections, strict=True))
    for side in (1,) if ship.symmetrical else (1, -1):
        half = halves[side]
        for stiffener in PanelList(ship, half).longitudinals:
            foot, behind = np.multiply(stiffener.foot, (side, 1)), stiffener.space_behind
            if stiffener.strake.role not in _LOCATIONS or (side < 0 and not foot[0]):
                continue
            net = local.stiffeners[feet.query(foot)[1]]
            reach = (stiffener.strake.thickness / 2 + stiffener.profile.height) / 1000
            y, z = (foot + np.multiply(stiffener.direction, (side, 1)) * reach).tolist()
            far = across_centreline(halves, side, foot[1]) if half.on_centreline(stiffener.segment) else (side, behind)
            yield TankerLongitudinal(
                name=net.name if ship.symmetrical else f"{net.name}, {half.ship_side}",
                strake=stiffener.strake.name,
                location=_location(ship, half, stiffener),
                foot=(float(foot[0]), float(foot[1])),
                flange=(y, z),
                profile=_wasted_all_round(net.profile, net.corrosion / 2),
                loss=net.corrosion / 2,
                plate_thickness=float(local.thickness[net.wall]),
                spacing=_spacing(stiffener),
                web_spacing=stiffener.span,
                sniped=stiffener.sniped,
                wet=behind == OUTSIDE and stiffener.strake.role != "deck",
                near=(side, stiffener.own_space),
                far=None if behind == OUTSIDE else far,
                per_vertical_moment=(z - girder.neutral_axis) / girder.iy / 1000,
                per_horizontal_moment=(y - girder.centroid_y) / girder.iz / 1000,
            )


def end_spots(design: Design, longitudinal: TankerLongitudinal, support: str) -> Iterator[EndSpot]:
    ship, profile, plate = design.ship, longitudinal.profile, longitudinal.plate_thickness
    connection = connection_of(ship, longitudinal.strake, support)
    span = connection.span or longitudinal.web_spacing
    breadth = rule.effective_breadth(longitudinal.spacing, span, ship.fatigue.tanker.constants["effective_breadth"])
    modulus = rule.section_modulus(profile, plate, breadth)
    unsymmetry = rule.unsymmetry_factor(profile, plate, longitudinal.spacing, span, longitudinal.loss)
    given = connection.deflection_factor
    deflection = (given or 1.0,) * 2 if given or support == WEB_FRAME else _bulkhead_factors(design, longitudinal)
    height = longitudinal.foot[1] / ship.particulars.depth
    for letter, sn_class in classes(connection, profile, longitudinal.location, height).items():
        distance = connection.distance_a if letter == "A" else connection.distance_b
        factor = rule.moment_factor(distance / 1000, span)
        yield EndSpot(
            longitudinal, support, connection, letter, sn_class, span, modulus, unsymmetry, factor, deflection
        )


def connection_of(ship: Ship, strake: str, support: str) -> TankerConnection:
    return ship.fatigue.tanker.connection_at(strake, f"{support}s") or PLAIN_CONNECTION


def _wasted_all_round(thinned: Profile, loss: float) -> Profile:
    """A flange loses breadth as well as thickness, and the web between it and the plate gains what they lose."""
    if not thinned.flange_width:
        return thinned
    return replace(thinned, web_height=thinned.web_height + loss, flange_width=thinned.flange_width - loss)


def _location(ship: Ship, half: HalfSection, longitudinal: SectionLongitudinal) -> str:
    location, segment = _LOCATIONS[longitudinal.strake.role], longitudinal.segment
    if location != "longitudinal bulkhead":
        return location
    for cell in set(half.sides(segment)) - {OUTSIDE, *half.cargo_cells}:
        upper = half.polygon(cell)[:, 1] > ship.particulars.depth / 2
        if walls(half, cell, "side") or upper.any() != upper.all():
            return "inner hull"  # whatever its role, it parts cargo from ballast, and is no stool
        # A bulkhead's stools count as inner bottom and deck (Table C.1.3; IACS KC 996).
        return "deck" if upper.all() else "inner bottom"
    return "centreline bulkhead" if half.on_centreline(segment) else location


def _spacing(bar: SectionLongitudinal) -> float:
    """The breadth of plating that a longitudinal carries, in mm: at least that given. A bare bilge is an arch."""
    carried = 1000 * sum(panel.width for panel in bar.panels if bar.strake.radius or not panel.radius) / len(bar.panels)
    return max(bar.given_spacing, carried)


def _bulkhead_factors(design: Design, longitudinal: TankerLongitudinal) -> tuple[float, float]:
    main, strakes = design.ship.particulars, design.sections[longitudinal.near[0] < 0].plating.strakes
    y, z = longitudinal.foot
    if longitudinal.location == "bottom":
        upright = (strake for strake in strakes if abs(strake.start[0] - strake.end[0]) < JOIN_TOLERANCE)
        low = (strake for strake in upright if min(strake.start[1], strake.end[1]) < main.depth / 4)
        girders = [strake.start[0] for strake in low if strake.role in ("girder", "longitudinal bulkhead")]
        position, supports = abs(y), np.outer((1, -1), [*girders, main.breadth / 2]).ravel().tolist()
    else:
        stringers = [max(strake.start, strake.end)[1] for strake in strakes if strake.role == "stringer"]
        position, supports = z, [min(stringers, default=0.0), main.depth]
    loaded, ballast = (
        rule.bulkhead_factor(longitudinal.location, is_loaded, position, supports) for is_loaded in (True, False)
    )
    return loaded, ballast
