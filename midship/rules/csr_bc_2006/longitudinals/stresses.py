"""Hot spot stress ranges and means at the ends of longitudinals, load by load (CSR-BC Ch 8 Sec 4 [2.3], [3.3])."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.physics import SEA_DENSITY
from midship.rules.csr_bc_2006.loads.conditions import Condition
from midship.rules.csr_bc_2006.loads.model import RelativeDisplacements
from midship.rules.csr_bc_2006.loads.motions import PAIRS, WAVE_CASES
from midship.rules.csr_bc_2006.loads.sources import Liquid, Sea, Source
from midship.rules.csr_bc_2006.longitudinals import formulae as rule
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB, Compartment, Ends, NamedLongitudinal
from midship.rules.csr_bc_2006.longitudinals.formulae import stress_per_displacement
from midship.section.bending import Bending
from midship.section.half import SHIP_SIDES
from midship.section.plated import plated_section
from midship.ship.fatigue.stiffeners import ConnectionConstants

LOADS = ("hull girder", "sea", "liquid", "dry cargo")
DISPLACEMENT = "relative displacement"


READINGS = ("each face of the stool is a support", "the stool is one support")
WEBS = ("in the hold", "beyond the stool")


@dataclass(frozen=True, eq=False)
class UnitStresses:
    """Each hot spot's net section, and its nominal stress in MPa under unit loads."""

    foot: Floats  # (hot spots, 3) in m, where the pressure is taken
    face: Floats  # where the hot spot is
    direction: Floats  # of the stiffener's web
    effective_breadth: Floats  # s_e in m
    inertia: Floats  # cm⁴
    modulus: Floats  # w in cm³
    unsymmetry: Floats  # K_s
    vertical: Floats  # for each kN·m of hogging moment
    horizontal: Floats  # for each kN·m with starboard in tension
    pressure: Floats  # for each kN/m² on the stiffener's side of the plate, without K_s


class Stresses(NamedTuple):
    """Ranges and means by load, (hot spots, conditions, pairs) in MPa. A range is case 1 less case 2."""

    ranges: dict[str, Floats]
    means: dict[str, Floats]


def sections_for(
    longitudinals: Sequence[NamedLongitudinal], numbers: Ints, spans: Floats, constants: ConnectionConstants
) -> tuple[Floats, Floats, Floats]:
    """s_e in m, I in cm⁴ and w in cm³ of the longitudinals with these numbers, over these spans in m."""
    sizes = [(a.spacing, a.reach, a.plate_thickness, *a.profile.moments(a.plate_thickness / 2)) for a in longitudinals]
    spacing, reach, plate, *moments = np.array(sizes)[numbers].T
    breadth = rule.effective_breadth(spacing, spans, constants["effective_breadth"])
    return breadth, *plated_section(np.array(moments), reach, 1000 * breadth, plate)


def unit_stresses(
    longitudinals: Sequence[NamedLongitudinal], ends: Ends, girder: Bending, constants: ConnectionConstants
) -> UnitStresses:
    def spread(values: Sequence[object]) -> Floats:
        return np.array(values, dtype=float)[ends.longitudinal]

    spacing = spread([longitudinal.spacing for longitudinal in longitudinals])
    breadth, inertia, modulus = sections_for(longitudinals, ends.longitudinal, ends.span, constants)
    face = spread([longitudinal.face for longitudinal in longitudinals])
    return UnitStresses(
        foot=np.column_stack([ends.x, spread([longitudinal.foot for longitudinal in longitudinals])]),
        face=np.column_stack([ends.x, face]),
        direction=spread([(0, *longitudinal.direction) for longitudinal in longitudinals]),
        effective_breadth=breadth,
        inertia=inertia,
        modulus=modulus,
        unsymmetry=spread([rule.unsymmetrical_flange_factor(longitudinal.profile) for longitudinal in longitudinals]),
        vertical=(face[:, 1] - girder.neutral_axis) / girder.iy / 1000,
        horizontal=-(face[:, 0] - girder.centroid_y) / girder.iz / 1000,
        pressure=rule.stress_per_pressure(spacing, ends.span, ends.offset, modulus),
    )


def source_in(condition: Condition, compartment: Compartment) -> Source | None:
    if compartment.tank:
        return condition.in_tank(compartment.tank, compartment.hold, compartment.ship_side)
    if compartment.kind == "hold":
        return condition.in_hold(compartment.hold)
    return condition.sea if compartment.kind == "sea" else None


def hot_spot_stresses(
    ends: Ends,
    unit: UnitStresses,
    conditions: Sequence[Condition],
    constants: ConnectionConstants,
) -> Stresses:
    """Hot spot stresses from all loads but relative displacement."""
    shape = len(ends.x), len(conditions), len(PAIRS)
    ranges: dict[str, Floats] = defaultdict(lambda: np.zeros(shape))
    means: dict[str, Floats] = defaultdict(lambda: np.zeros(shape))
    stations, station = np.unique(ends.x, return_inverse=True)
    per_pressure = ends.lateral * unit.unsymmetry * unit.pressure
    for index, condition in enumerate(conditions):
        moments = np.array([condition.wave_moments(case, stations) for case in WAVE_CASES])
        vertical, horizontal = (moments[::2] - moments[1::2]).transpose(1, 2, 0)[:, station]
        nominal = unit.vertical[:, None] * vertical + unit.horizontal[:, None] * horizontal
        ranges["hull girder"][:, index] = ends.hull_girder[:, None] * nominal
        still = ends.hull_girder * unit.vertical * condition.still_water_moment(ends.x)
        means["hull girder"][:, index] = still[:, None]
        for source, rows, signs in _loaded(ends, condition):
            load, stress_range, mean = _lateral(source, unit, rows, signs, per_pressure, constants)
            np.add.at(ranges[load][:, index], rows, stress_range)
            np.add.at(means[load][:, index], rows, mean)
    return Stresses({load: ranges[load] for load in LOADS}, {load: means[load] for load in LOADS})


def _loaded(ends: Ends, condition: Condition) -> Iterator[tuple[Source, np.ndarray, Floats]]:
    """What is in each space, the hot spots beside it, and +1 where the stiffener stands in it, else −1."""
    for number, compartment in enumerate(ends.compartments):
        if source := source_in(condition, compartment):
            own, other = np.flatnonzero(ends.own_space == number), np.flatnonzero(ends.other_space == number)
            yield source, np.concatenate([own, other]), np.repeat([1.0, -1.0], [len(own), len(other)])


def _lateral(
    source: Source,
    unit: UnitStresses,
    rows: np.ndarray,
    signs: Floats,
    per_pressure: Floats,
    constants: ConnectionConstants,
) -> tuple[str, Floats, Floats]:
    points, normals = unit.foot[rows], unit.direction[rows] * signs[:, None]
    found = [source.on_stiffeners(case, points, normals) for case in WAVE_CASES]
    dynamic, at_surface = np.array([(pressure.dynamic, pressure.at_surface) for pressure in found]).transpose(1, 2, 0)
    stress = (signs * per_pressure[rows])[:, None]
    mean = stress * found[0].static[:, None]
    if isinstance(source, Sea):
        factor = rule.surface_factor(
            points[:, 2:], source.level, at_surface, SEA_DENSITY, constants["surface_exponent"]
        )
        first, second = (rule.corrected_wave_pressure(dynamic[:, n::2], factor[:, n::2], n + 1) for n in range(2))
        # The rule's form takes case 1 for the crest. Where it is the trough, the shift of the mean may be meant with
        # either sign, and the tensile one is taken.
        shift = stress * (first + second) / 2
        return "sea", stress * (first - second), mean + np.where(dynamic[:, ::2] < 0, np.abs(shift), shift)
    load = "dry cargo"
    if isinstance(source, Liquid):
        factor = rule.surface_factor(
            points[:, 2:], source.level, at_surface, source.density, constants["surface_exponent"]
        )
        load, dynamic = "liquid", factor * dynamic
    return load, stress * (dynamic[:, ::2] - dynamic[:, 1::2]), mean


class Displaced(NamedTuple):
    """The relative displacements at the bulkheads' hot spots, and the stress that each mm gives."""

    rows: Ints
    moved: Floats  # δ in mm: (rows, WEBS, conditions, still water and then WAVE_CASES)
    per_mm: Floats  # hot spot stress in MPa: (READINGS, rows, WEBS)

    def stresses(self) -> Floats:
        """Hot spot stresses (READINGS, rows, conditions, cases) in MPa."""
        return np.asarray(np.einsum("inw,nwck->inck", self.per_mm, self.moved))


def displaced(
    displacements: Mapping[int, Sequence[RelativeDisplacements]],
    longitudinals: Sequence[NamedLongitudinal],
    ends: Ends,
    unit: UnitStresses,
    conditions: int,
    constants: ConnectionConstants,
) -> Displaced:
    rows = np.flatnonzero(ends.support != AT_WEB)
    number, support, offset, modulus = (
        ends.longitudinal[rows],
        ends.support[rows],
        ends.offset[rows],
        unit.modulus[rows],
    )
    side, index = np.array(
        [(SHIP_SIDES.index(longitudinal.ship_side), longitudinal.index) for longitudinal in longitudinals]
    )[number].T
    moved = np.zeros((len(rows), len(WEBS), conditions, 1 + len(WAVE_CASES)))
    for hold, sides in displacements.items():
        for ship_side in range(2):
            at = np.flatnonzero((ends.hold[rows] == hold) & (side == ship_side))
            # In the hold it is δ_F at the aft bulkhead, and δ_A at the fore one.
            for web, which in enumerate((1 - support[at], support[at])):
                moved[at, web] = sides[ship_side].values[support[at], index[at], :, :, which]

    def per_mm(near: Floats, far: Floats) -> Floats:
        """Stress per mm of displacement of the next web on the hot spot's side, and on the other."""
        own, other = (sections_for(longitudinals, number, distance, constants)[1] for distance in (near, far))
        return np.array(stress_per_displacement((near, far), (own, other), modulus, offset))

    span, far_span, beyond = ends.span[rows], ends.far_span[rows], ends.beyond_span[rows]
    in_stool = ends.side[rows] == support
    by_face = per_mm(span, far_span)
    as_one = per_mm(np.where(in_stool, beyond, span), np.where(in_stool, far_span, beyond))
    nominal = np.array([np.where(in_stool, spaces[::-1], spaces).T for spaces in (by_face, as_one)])
    nominal[0, :, 1] = 0  # the other face lies on the line from which δ is measured
    return Displaced(rows, moved, nominal * np.column_stack([ends.displacement, ends.beyond_displacement])[rows])
