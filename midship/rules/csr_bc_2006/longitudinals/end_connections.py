"""The longitudinals by name, and every hot spot at their ends: its place, spans, factors and neighbouring spaces."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats, Ints
from midship.prepared import Design
from midship.rules.csr_bc_2006.damage.factors import COATING
from midship.rules.csr_bc_2006.longitudinals.connection_factors import (
    Concentration,
    assessed_at_open_web,
    concentration,
)
from midship.section.contents import tank_claims, web_claims
from midship.section.graph import JOIN_TOLERANCE
from midship.section.half import HOLD, OUTSIDE, SHIP_SIDES, ShipSide
from midship.section.panels import PanelList, SectionLongitudinal
from midship.section.volumes import AFT, FORE
from midship.section.walls import ThinSection
from midship.ship.fatigue.stiffeners import EndConnections, SpecialConnection, Support
from midship.ship.profiles import Profile
from midship.ship.scantlings import Strake
from midship.structure.layout import Layout

SUPPORTS: tuple[Support, ...] = ("aft bulkhead", "fore bulkhead", "webs")  # a bulkhead's place is its number in Layout
AT_WEB = 2
Connection = EndConnections | SpecialConnection


@dataclass(frozen=True)
class NamedLongitudinal:
    name: str  # such as "bottom 2, no. 3", counted from the strake's `from` end; the two sides share it
    ship_side: ShipSide
    index: int  # among the longitudinals of that side's half section
    strake: Strake
    foot: tuple[float, float]  # (y to port, z) in m, on the plating's mid-plane
    direction: tuple[float, float]  # of its web
    gross_profile: Profile
    profile: Profile  # net
    plate_thickness: float  # net, mm
    spacing: float  # m: as given, or the breadth of plating that it carries if that is more
    yield_stress: float
    sniped: bool
    own_cell: int  # the cell that it stands in
    other_cell: tuple[ShipSide, int]  # the one beyond the plate, or HOLD or OUTSIDE

    @property
    def reach(self) -> float:
        """The height from the plating's mid-plane to the face, in mm."""
        return self.plate_thickness / 2 + self.profile.height

    @property
    def face(self) -> tuple[float, float]:
        """The place (y, z) of the hot spot, in m."""
        (y, z), (across, up) = self.foot, self.direction
        return y + across * self.reach / 1000, z + up * self.reach / 1000


def named_longitudinals(design: Design, net: ThinSection) -> tuple[NamedLongitudinal, ...]:
    """The longitudinals to port and then to starboard, in the strakes' order. One on the centreline counts to port."""
    port, starboard = (list(_of_side(design, net, side)) for side in range(2))
    central = {round(longitudinal.foot[1], 3) for longitudinal in port if not longitudinal.foot[0]}
    return (
        *port,
        *(
            longitudinal
            for longitudinal in starboard
            if longitudinal.foot[0] or round(longitudinal.foot[1], 3) not in central
        ),
    )


def _of_side(design: Design, net: ThinSection, side: int) -> Iterator[NamedLongitudinal]:
    half, opposite, mirror = design.sections[side], design.sections[1 - side], np.array([1 - 2 * side, 1])
    if not half.longitudinals:
        return
    listed = PanelList(design.ship, half).longitudinals
    feet = np.array([bar.foot for bar in listed]) * mirror + 0.0
    in_girder = cKDTree(net.nodes[net.stiffener_nodes]).query(feet, distance_upper_bound=JOIN_TOLERANCE)[1]
    order = {strake.name: place for place, strake in enumerate(design.ship.strakes)}
    for index, bar in sorted(enumerate(listed), key=lambda entry: (order[entry[1].strake.name], entry[1].number)):
        net_bar, behind = net.stiffeners[in_girder[index]], (SHIP_SIDES[side], bar.space_behind)
        (y, z), (across, up) = feet[index].tolist(), (mirror * bar.direction).tolist()
        if half.on_centreline(bar.segment) and (beyond := opposite.cell_at((0.0, z))) is not None:
            behind = SHIP_SIDES[1 - side], beyond
        yield NamedLongitudinal(
            name=bar.name,
            ship_side=SHIP_SIDES[side],
            index=index,
            strake=bar.strake,
            foot=(y, z),
            direction=(across, up),
            gross_profile=bar.profile,
            profile=net_bar.profile,
            plate_thickness=float(net.thickness[(net.ends == net_bar.node).any(axis=1)].min()),
            spacing=_spacing(bar),
            yield_stress=bar.yield_stress,
            sniped=bar.sniped,
            own_cell=bar.own_space,
            other_cell=behind,
        )


def _spacing(bar: SectionLongitudinal) -> float:
    """The breadth of plating that a longitudinal carries, in m: at least the given spacing. A bilge is a shell."""
    carried = sum(panel.width for panel in bar.panels if panel.strake.role != "bilge") / len(bar.panels)
    return max(bar.given_spacing / 1000, carried)


class Compartment(NamedTuple):
    kind: Literal["sea", "hold", "ballast", "fuel", "void"]
    hold: int = 0
    tank: str = ""
    ship_side: ShipSide = "port"


@dataclass(frozen=True, eq=False)
class Ends:
    """The hot spots at the longitudinals' ends, with a row for each in every array."""

    longitudinal: Ints  # place in the list of longitudinals
    hold: Ints
    support: Ints  # place in SUPPORTS
    side: Ints  # of the web that the hot spot is on: AFT or FORE
    own_space: Ints  # places in `compartments`, on the stiffener's side of the plate and on the other
    other_space: Ints
    type: Ints  # in the rule's tables; 0 for the user's own factors
    assumed: Bools  # the ship file names no connection
    x: Floats  # m, of the web
    span: Floats  # l in m on the hot spot's side
    far_span: Floats
    beyond_span: Floats  # at a bulkhead, the first one on the other side of the stool
    offset: Floats  # x_f in m
    lateral: Floats  # K_gl
    hull_girder: Floats  # K_gh
    displacement: Floats  # K_dF at the aft bulkhead and K_dA at the fore one
    beyond_displacement: Floats  # the other of the two
    compartments: tuple[Compartment, ...]

    @property
    def coating(self) -> Floats:
        return np.array([COATING.get(compartment.kind, COATING["ballast"]) for compartment in self.compartments])[
            self.own_space
        ]


def end_connections(design: Design, longitudinals: Sequence[NamedLongitudinal], holds: Mapping[int, bool]) -> Ends:
    """The hot spots in some holds. `holds` says of each whether its bulkheads are wanted besides its webs."""
    compartments: dict[Compartment, int] = {}
    rows: list[tuple[float, ...]] = []
    for hold, with_bulkheads in holds.items():
        port = _HoldSide(design, Layout(design.ship, design.sections[0], hold, whole_holds=True), compartments)
        starboard = (
            port
            if design.sections[1] is design.sections[0]
            else _HoldSide(design, Layout(design.ship, design.sections[1], hold, whole_holds=True), compartments)
        )
        for number, longitudinal in enumerate(longitudinals):
            found = (port if longitudinal.ship_side == "port" else starboard).hot_spots(longitudinal, with_bulkheads)
            rows += [(number, hold, *row) for row in found]
    columns = np.array(rows, dtype=float).reshape(-1, 17).T.copy()
    number, hold_number, support, side, own, other, kind = columns[:7].astype(np.int64)
    x, span, far_span, beyond, offset, lateral, hull_girder = columns[8:15]
    displacement = columns[15], columns[16]
    return Ends(
        *(number, hold_number, support, side, own, other, kind, columns[7] > 0),
        *(x, span, far_span, beyond, offset, lateral, hull_girder, *displacement),
        compartments=tuple(compartments),
    )


class _HoldSide:
    def __init__(self, design: Design, layout: Layout, compartments: dict[Compartment, int]) -> None:
        self.design, self.layout, self.compartments = design, layout, compartments
        self.webs, self.space, self.factors = cache(self._webs), cache(self._space), cache(self._factors)
        feet = layout.section.nodes[[longitudinal.node for longitudinal in layout.section.longitudinals]]
        # From the far end of the hold aft to that of the hold forward.
        faces = [layout.on_face(bulkhead, face, feet)[:, 0] for bulkhead in range(-1, 3) for face in (AFT, FORE)][1:-1]
        self.faces: list[list[float]] = (np.transpose(faces) + layout.offset).tolist()

    def hot_spots(self, longitudinal: NamedLongitudinal, with_bulkheads: bool) -> Iterator[tuple[float, ...]]:
        """The rows of `Ends` from `support` on, from aft to fore."""
        (aft_end, *faces, fore_end), layout = self.faces[longitudinal.index], self.layout
        webs = self.webs(longitudinal.own_cell)
        stations = [*faces[:2], *(x for x in webs if faces[1] < x < faces[2]), *faces[2:]]
        beyond = (
            faces[0] - max((x for x in webs if x < faces[0]), default=aft_end),
            min((x for x in webs if x > faces[3]), default=fore_end) - faces[3],
            0.0,
        )
        in_hold, last = self._spaces(longitudinal, 1, in_stool=False), len(stations) - 2
        for place in range(1, last + 1) if with_bulkheads else range(2, last):
            support = AFT if place == 1 else FORE if place == last else AT_WEB
            tight = support != AT_WEB and 1 - support in layout.tight_faces(support)
            connection, by_side = self.factors(longitudinal.strake.name, support, tight)
            bays = stations[place] - stations[place - 1], stations[place + 1] - stations[place], beyond[support]
            spans = [max(bay - connection.span_reduction / 1000, bay / 2) for bay in bays]
            kind, assumed = connection.type or int(not connection.factors), not (connection.type or connection.factors)
            for side, factors in by_side.items():
                spaces = in_hold
                if side == support:
                    _, lower, upper, _ = layout.shapes[support].levels
                    spaces = self._spaces(
                        longitudinal, layout.hold_index_under(support), not lower < longitudinal.foot[1] < upper
                    )
                offset = min(connection.hot_spot_offset / 1000, spans[side] / 5)
                moved = ((factors.fore, factors.aft), (factors.aft, factors.fore), (0.0, 0.0))[support]
                where = stations[place], spans[side], spans[1 - side], spans[2], offset
                yield support, side, *spaces, kind, assumed, *where, factors.lateral, factors.hull_girder, *moved

    def _webs(self, cell: int) -> list[float]:
        layout = self.layout
        web = web_claims(layout.ship, layout.section, cell)[0]
        return [x for span in layout.spans for x in (layout.web_positions(span, web) + layout.offset).tolist()]

    def _spaces(self, longitudinal: NamedLongitudinal, hold_index: int, in_stool: bool) -> tuple[int, int]:
        return self.space(longitudinal.ship_side, longitudinal.own_cell, hold_index, in_stool), self.space(
            *longitudinal.other_cell, hold_index, in_stool
        )

    def _space(self, ship_side: ShipSide, cell: int, hold_index: int, in_stool: bool) -> int:
        found = Compartment("sea" if cell == OUTSIDE else "void")
        if cell == HOLD and not in_stool:
            found = Compartment("hold", self.layout.middle)
        elif cell >= 0:
            hold = self.layout.holds[hold_index].number
            for tank in tank_claims(self.design.ship, self.design.sections[SHIP_SIDES.index(ship_side)], cell, hold):
                found = Compartment("fuel" if tank.kind == "fuel" else "ballast", hold, tank.name, ship_side)
        return self.compartments.setdefault(found, len(self.compartments))

    def _factors(self, strake: str, support: int, tight: bool) -> tuple[Connection, dict[int, Concentration]]:
        """The connection, and the factors on each side of the web that is assessed."""
        connection = self.design.ship.fatigue.longitudinals.at(strake, SUPPORTS[support])
        if own := connection.factors:
            given = Concentration(own.lateral, own.hull_girder, own.displacement or 0.0, own.displacement or 0.0)
            return connection, {AFT: given, FORE: given}
        kind, found = connection.type or 1, {}
        for side in (AFT, FORE):
            point: Literal["a", "f"] = "a" if (side == AFT) != connection.mirrored else "f"
            if support != AT_WEB or assessed_at_open_web(kind, point):
                factors = concentration(kind, point, tight, connection.large_bracket)
                found[side] = factors._replace(fore=factors.aft, aft=factors.fore) if connection.mirrored else factors
        return connection, found
