"""Design moments and shear forces along the ship: at sea, in harbour and flooded (UR S11, S17; CSR-BC Ch 4, 5)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.hydrostatics import Condition, Hull, StillWater
from midship.hydrostatics.results import are_uneven
from midship.physics import GRAVITY, SEA_DENSITY
from midship.premises import Premise
from midship.prepared import Design
from midship.rules.iacs_ur.wave_loads import still_water_shape, wave_moment_curves, wave_moments, wave_shear_curves
from midship.section.volumes import AFT, FORE, BulkheadShape
from midship.ship.hull_girder import GirderConstants
from midship.ship.schema import AUTO

LONG_SHIP = 150.0  # m; from here on flooding and ultimate strength are checked (Ch 5 Sec 2 [1.1.1])


AT_SEA, IN_HARBOUR, FLOODED = "at sea", "in harbour", "flooded"
SENSES, SIGNS = ("hogging", "sagging"), ("positive", "negative")
BOTH_WAYS = np.array([[1.0], [-1.0]])
SHEAR_CORRECTION = Premise(
    "shear force correction",
    "recalled",
    "The formulae of ΔQc (CSR-BC Ch 5 Sec 1 [2.2.2]) could not be read in the rule text.",
)
ESTIMATED_MOMENT = Premise(
    "still-water moment",
    "assumed",
    "A permissible still-water moment was left out, and is estimated by the recalled formulae of CSR-BC Ch 4 Sec 3 "
    "[2.2.2]. Give it under moments.",
)


def girder_share(flat_length: float, flat_breadth: float, constants: GirderConstants) -> float:
    """The girders' share α in kN per t/m², where the flat double bottom has this size in m (Ch 5 Sec 1 [2.2.2])."""
    aspect = flat_length / flat_breadth
    phi = min(constants["correction_base"] + constants["correction_slope"] * aspect, 3.7)
    return GRAVITY * flat_length * flat_breadth / (2 + phi * aspect)


def net_bottom_load(mass: float, length: float, breadth: float, draught: float) -> float:
    """A hold's contents less its buoyancy in t/m², from t and m (Ch 5 Sec 1 [2.2.2])."""
    return mass / (breadth * length) - SEA_DENSITY * draught


class FlatBottom(NamedTuple):
    """A hold's double bottom, in m."""

    length: float  # l0
    breadth: float  # b0
    ship_breadth: float  # B_H


def flat_bottoms(design: Design, water: StillWater) -> dict[int, FlatBottom]:
    """The flat double bottom of each hold. A tanker has none, as the correction does not apply to it."""
    ship = design.ship
    if not ship.traits.carries_dry_cargo:
        return {}
    port = design.sections[0]
    height = float(port.nodes[port.hold[0], 1])
    between_hoppers = sum(
        max(max(strake.start[0], strake.end[0]) for strake in half.plating.strakes if strake.role == "inner bottom")
        for half in design.sections
    )
    amidships = _breadth(water.hull, ship.particulars.length / 2, height)
    found = {}
    for hold in ship.holds:
        shapes = (
            BulkheadShape(ship.bulkhead(hold.number, other.number), port) for other in ship.neighbours(hold.number)
        )
        stools = sum(float(shape.reach(face, height)) for shape, face in zip(shapes, (FORE, AFT), strict=True))
        breadth = _breadth(water.hull, sum(water.hold_ends[hold.number]) / 2, height)
        found[hold.number] = FlatBottom(hold.length - stools, between_hoppers * min(breadth / amidships, 1), breadth)
    return found


def corrections(
    design: Design, water: StillWater, bottoms: Mapping[int, FlatBottom], condition: Condition
) -> dict[int, tuple[float, float]]:
    """What is added to the shear force, in kN, at the aft and fore end of each hold ([2.2.2], [2.2.3]).

    The IACS Knowledge Centre answers 353, 453 and 1051 allow it only in a non-homogeneous condition, at a bulkhead
    between unevenly loaded holds, on each side by that side's hold, and only against the actual shear force.
    """
    fillings = {
        number: load.filling * load.density + load.flood_water / design.capacities[number]
        for number, load in condition.holds.items()
    }

    def at_end(number: int, end: int) -> float:
        other = number + 1 if end == AFT else number - 1
        if other not in fillings or not are_uneven([fillings[number], fillings[other]]):
            return 0.0
        if condition.homogeneous and condition.flooded_hold not in (number, other):
            return 0.0
        load, bottom = condition.holds[number], bottoms[number]
        mass = load.mass + load.flood_water + load.double_bottom
        net = net_bottom_load(mass, design.ship.hold(number).length, bottom.ship_breadth, load.draught)
        carried = girder_share(bottom.length, bottom.breadth, design.ship.hull_girder.constants) * net
        added = carried if end == AFT else -carried
        # The rule subtracts the magnitude. Where the girders in fact add to the side's shear, no credit is taken.
        return added if added * condition.shear[water.index(water.hold_ends[number][end])] < 0 else 0.0

    return {number: (at_end(number, AFT), at_end(number, FORE)) for number in bottoms}


def _breadth(hull: Hull, x: float, z: float) -> float:
    return 2 * float(np.interp(z, hull.waterlines, hull.at(np.array([x])).half_breadths[0]))


@dataclass(frozen=True, eq=False)
class DesignCondition:
    """The hull girder's loads at sea, in harbour or flooded, in kN·m and kN.

    An array with two rows holds magnitudes: hogging and sagging, or positive and negative.
    """

    name: str
    x: Floats  # along the rule length; each bulkhead twice, for its aft side and then its fore side
    conditions: tuple[str, ...]
    moments: Floats  # (conditions, x), signed
    shear: Floats  # (conditions, x), signed and uncorrected
    corrections: Floats  # (conditions, x), to be added to `shear`
    wave_moments: Floats
    wave_shear: Floats
    least_moments: Floats  # the design moments, where no condition asks for more
    moment_limits: tuple[float, float] | None  # what no condition may pass anywhere, as the hold models rest on it
    shear_limits: Floats | None  # from the ship file
    unconfirmed: tuple[Premise, ...]

    @property
    def moment_envelope(self) -> Floats:
        return envelope(self.moments)

    @property
    def design_moments(self) -> Floats:
        """M_SW, which covers the envelope (Knowledge Centre answer 283)."""
        return np.maximum(self.least_moments, self.moment_envelope)

    def at(self, x: Floats) -> DesignCondition:
        """The same loads at other places, in straight lines between its own. At a bulkhead it takes the fore side."""
        place = np.interp(x, self.x, np.arange(len(self.x)))
        aft = np.minimum(place.astype(np.int64), len(self.x) - 2)
        curves = {
            name: values[:, aft] + (place - aft) * (values[:, aft + 1] - values[:, aft])
            for name, values in vars(self).items()
            if isinstance(values, np.ndarray) and name != "x"
        }
        return replace(self, x=x, **curves)

    def moment_source(self, sense: int, place: int) -> str:
        if self.moment_envelope[sense, place] <= self.least_moments[sense, place]:
            return "permissible"
        return self.conditions[int((BOTH_WAYS[sense] * self.moments[:, place]).argmax())]


def envelope(curves: Floats) -> Floats:
    """The greatest positive and negative magnitudes of signed curves."""
    return np.array([curves.max(axis=0, initial=0), -curves.min(axis=0, initial=0)])


def design_conditions(design: Design, water: StillWater) -> tuple[DesignCondition, ...]:
    """The design conditions at sea, in harbour and, for any bulk carrier from 150 m (answers 365, 366), flooded."""
    ship = design.ship
    main, stated, constants = ship.particulars, ship.moments, ship.hull_girder.constants
    places, hold_of_place = _places(water, main.length)
    x, bottoms = water.x[places], flat_bottoms(design, water)
    waves, wave_shear = wave_moment_curves(main, x), wave_shear_curves(main, x)
    written = design.written.moments
    estimated = water.unconfirmed + ((ESTIMATED_MOMENT,) if AUTO in (written.hogging, written.sagging) else ())

    def corrected(condition: Condition) -> Floats:
        found = np.zeros(len(x))
        for number, at_ends in corrections(design, water, bottoms, condition).items():
            found[hold_of_place == number] = np.interp(x[hold_of_place == number], water.hold_ends[number], at_ends)
        return found

    def design_condition(
        name: str, conditions: Sequence[Condition], constant: str, least: Floats, limits: tuple[float, float] | None
    ) -> DesignCondition:
        share, given = constants[constant] if constant else 1.0, ship.hull_girder.shear_force
        return DesignCondition(
            name,
            x,
            tuple(condition.name for condition in conditions),
            np.reshape([condition.moment[places] for condition in conditions], (-1, len(x))),
            np.reshape([condition.shear[places] for condition in conditions], (-1, len(x))),
            np.reshape([corrected(condition) for condition in conditions], (-1, len(x))),
            share * waves,
            share * wave_shear,
            least,
            limits,
            None if given is None or name == FLOODED else given + (1 - share) * wave_shear,
            estimated + (constants.unconfirmed(constant) if constant else ()),
        )

    limits = (stated.hogging, stated.sagging)
    least = np.outer(limits, still_water_shape(x / main.length))
    sea = design_condition(AT_SEA, [condition for condition in water.intact if condition.at_sea], "", least, limits)

    # What the waves do not take is left for the still water ([5.2.1]), scaled to the ship file's sagging limit.
    spare = 1 - constants["harbour_wave"]
    by_rule = np.add(limits, spare * np.array(wave_moments(main)))
    least = (np.minimum(sea.design_moments, np.array(limits)[:, None]) + spare * waves) * [
        [1],
        [stated.harbour_sagging / by_rule[1]],
    ]
    in_port = [condition for condition in water.intact if not condition.at_sea]
    harbour = design_condition(IN_HARBOUR, in_port, "harbour_wave", least, (float(by_rule[0]), stated.harbour_sagging))
    if not ship.traits.carries_dry_cargo or main.length < LONG_SHIP:
        return sea, harbour
    least = sea.design_moments + (1 - constants["flooded_wave"]) * waves
    return sea, harbour, design_condition(FLOODED, water.flooded, "flooded_wave", least, None)


def _places(water: StillWater, length: float) -> tuple[Ints, Ints]:
    """Places in `water.x` along the rule length, with each bulkhead twice, and the hold of each; 0 is none."""
    ends = sorted((water.index(aft), water.index(fore), number) for number, (aft, fore) in water.hold_ends.items())
    stretches = [(water.index(0), ends[0][0], 0), *ends, (ends[-1][1], water.index(length), 0)]
    places = [np.arange(first, last + 1) for first, last, _ in stretches]
    return np.concatenate(places), np.repeat(
        [number for *_, number in stretches], [len(positions) for positions in places]
    )
