"""The hull of a design: the user's, held against the particulars, or one that is estimated from them."""

from __future__ import annotations

import numpy as np
from scipy.optimize import least_squares

from midship.arrays import Floats
from midship.errors import InputError
from midship.hydrostatics.hull import Hull, outermost
from midship.hydrostatics.offsets import read_offsets
from midship.prepared import Design
from midship.ship.model import Ship

_DOUBTFUL, _WRONG = 0.02, 0.08  # differences from the particulars, as shares of them
_HOLE = 0.2  # of the half-breadths at the stations before and after
_STERN_OVERHANG = 0.025  # of L, which is 96 to 97 % of the waterline's length


def hull_of(design: Design) -> tuple[Hull, str]:
    """The hull up to the depth, and a sentence on where it came from."""
    loading = design.ship.loading
    offsets = loading.hull
    if offsets is None and loading.offsets:
        offsets = read_offsets(loading.locate(loading.offsets), design.ship.particulars)
    if offsets is None:
        return estimated_hull(design), "Estimated from the particulars and the midship section."
    hull = Hull(np.array(offsets.stations), np.array(offsets.waterlines), np.array(offsets.half_breadths))
    if fault := _fault(hull, design.ship):
        raise InputError(loading.problem(fault, "hull" if loading.hull else "offsets"))
    source = f"Offsets at {len(hull.stations)} stations and {len(hull.waterlines)} waterlines, from "
    return hull.up_to(design.ship.particulars.depth), source + f"{loading.offsets or 'the ship file'}."


def form(hull: Hull, ship: Ship) -> tuple[float, float]:
    """The block coefficient at the scantling draught, and the centre of buoyancy as a share of L."""
    main, draught = ship.particulars, ship.draughts.scantling
    volume, centre = hull.displaced(draught)
    return volume / (main.length * main.breadth * draught), centre / main.length


def _fault(hull: Hull, ship: Ship) -> str | None:
    main, (aft, fore), y = ship.particulars, hull.stations[[0, -1]], hull.half_breadths
    if abs(aft / main.length) > 0.1 or abs(fore / main.length - 1) > 0.1:
        return (
            f"the hull's stations run from {aft:g} to {fore:g} m, and the rule length from 0 to {main.length:g} m. "
            "Give them in m from its aft end. Numbers of stations or frames need their x beside them."
        )
    if abs(2 * y.max() / main.breadth - 1) > _WRONG:
        return (
            f"the hull is {2 * y.max():g} m broad, and the particulars say {main.breadth:g} m. Give half-breadths in m."
        )
    if hull.waterlines[-1] < ship.draughts.scantling:
        return f"the hull's offsets end at a height of {hull.waterlines[-1]:g} m, below the scantling draught."
    beside = np.minimum(y[:-2], y[2:])
    holes = np.argwhere((y[1:-1] < _HOLE * beside) & (beside > main.breadth / 4))
    if len(holes):
        x, z = hull.stations[holes[0, 0] + 1], hull.waterlines[holes[0, 1]]
        if breadth := y[holes[0, 0] + 1, holes[0, 1]]:
            return (
                f"the hull's half-breadth at station {x:g} m and height {z:g} m is {breadth:g} m, far less than on "
                "both sides. Check its unit and its decimal mark."
            )
        return (
            f"the hull has no breadth at station {x:g} m and height {z:g} m, though it has on both sides. Fill it in."
        )
    block, _ = form(hull, ship)
    if abs(block / main.block_coefficient - 1) > _WRONG:
        return f"the hull has a block coefficient of {block:.3f}, and the particulars say {main.block_coefficient:g}."
    return None


def hull_warnings(hull: Hull, ship: Ship) -> list[str]:
    main, (block, centre), breadth = ship.particulars, form(hull, ship), 2 * hull.half_breadths.max()
    doubts = {
        f"The hull's block coefficient is {block:.3f}, and the wave loads use the particulars' "
        f"{main.block_coefficient:g}.": abs(block / main.block_coefficient - 1) > _DOUBTFUL,
        f"The hull is {breadth:.2f} m broad, and the particulars say {main.breadth:g} m.": (
            abs(breadth / main.breadth - 1) > _DOUBTFUL
        ),
        f"The centre of buoyancy is at {centre:.3f} L, which is far aft for so full a hull. Does x run forward?": (
            block > 0.78 and centre < 0.49
        ),
    }
    return [words for words, doubtful in doubts.items() if doubtful]


def usual_lcb(prismatic: float) -> float:
    """The centre of buoyancy of tankers and bulk carriers, as a share of L from aft (Schneekluth and Bertram)."""
    return 0.5 - 0.135 + 0.194 * prismatic


def estimated_hull(design: Design) -> Hull:
    """The midship section over a parallel body, with ends whose fullness gives the block coefficient and the LCB.

    A waterline at either end is y = y_mid (1 − s²)^q, where s runs from 0 at the parallel body to 1 at its tip.
    """
    ship, section = design.ship, design.sections[0]
    main, draught = ship.particulars, ship.draughts.scantling
    z = main.depth * np.linspace(0, 1, 33) ** 1.5
    middle = outermost(section.nodes[[(segment.start, segment.end) for segment in section.segments]], z)
    area = Hull(np.zeros(1), z, middle[None]).areas(draught)[0]
    prismatic = main.block_coefficient * main.breadth * draught / area
    # The fuller the hull, the less room its centre has to move.
    room = 0.4 * max(1 - prismatic, 0)
    centre = ship.loading.lcb / main.length or min(usual_lcb(prismatic), 0.5 + room)

    ends = np.interp(prismatic, (0.6, 0.7, 0.8, 0.87, 1), (1, 0.85, 0.6, 0.45, 0.1))
    run, entrance = 0.6 * ends, 0.4 * ends
    closer = np.sin(np.linspace(0, np.pi / 2, 25))
    along = np.unique(np.concatenate([run - (run + _STERN_OVERHANG) * closer, 1 - entrance * (1 - closer)]).round(9))
    stern = np.interp(z / draught, (0, 0.55, 0.9), (0.03, 0.02, -_STERN_OVERHANG))
    aft = np.clip((run - along[:, None]) / (run - stern), 0, 1)
    fore = np.clip((along[:, None] - 1 + entrance) / entrance, 0, 1)
    # Sections are finer low down, above all in the run.
    finer_aft, finer_fore = np.interp(z / draught, (0, 1), (2, 0.5)), np.interp(z / draught, (0, 0.4), (1.8, 1))

    def shaped(logs: Floats) -> Hull:
        q_aft, q_fore = np.exp(logs)
        narrowing = (1 - aft**2) ** (q_aft * finer_aft) * (1 - fore**2) ** (q_fore * finer_fore)
        return Hull(along * main.length, z, middle * narrowing)

    def misses(logs: Floats) -> Floats:
        return np.subtract(form(shaped(logs), ship), (main.block_coefficient, centre))

    hull = shaped(least_squares(misses, (0.0, -0.5), bounds=(-4, 3), gtol=1e-12).x)
    if ship.loading.lcb and abs(form(hull, ship)[1] - centre) > 0.002:
        message = f"no usual hull of this block coefficient has its centre of buoyancy at {ship.loading.lcb:g} m."
        raise InputError(ship.loading.problem(f"{message} Move lcb towards the middle, or give offsets.", "lcb"))
    return hull
