"""The share of a hold's load that the double bottom girders take straight to the bulkheads (CSR-BC Ch 5 Sec 1)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from midship.design import Design
from midship.loads.still_water import Condition, Hull, StillWater
from midship.rules.hull_girder import are_uneven, girder_share, net_bottom_load
from midship.section.volumes import AFT, FORE, BulkheadShape


class FlatBottom(NamedTuple):
    """A hold's double bottom, in m."""

    length: float  # l0
    breadth: float  # b0
    ship_breadth: float  # B_H


def flat_bottoms(design: Design, water: StillWater) -> dict[int, FlatBottom]:
    """None for a tanker, to which the correction does not apply."""
    ship = design.ship
    if ship.is_tanker:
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
