"""The hull girder's transverse section in way of a hatch (CSR-BC Ch 5 Sec 1 [1.2])."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from midship.errors import InputError
from midship.section.girder_side import girder_side
from midship.section.half import half_section
from midship.section.thicknesses import Thicknesses
from midship.section.walls import ThinSection
from midship.ship.model import Ship
from midship.ship.scantlings import Strake
from midship.ship.steel import YIELD_STRESS

_THINNEST = 0.1  # mm; an insert that corrosion takes whole fails its check, and is no divisor of zero


def girder_section(
    ship: Ship, thicknesses: Thicknesses, hold: int | None = None, closed: bool = False, openings: bool = True
) -> ThinSection:
    """The whole section of a completed ship at these thicknesses.

    t_C is that in way of `hold`, or the largest of all holds. `closed` adds the cross deck over the hatch, for
    torsion. Without `openings`, the manholes in girders and stringers are not deducted.
    """
    if hold is not None and all(other.number != hold for other in ship.holds):
        raise InputError(f"The ship has no hold {hold}. Its holds are numbered 1 to {len(ship.holds)}.")
    port = half_section(ship, "port")
    starboard = port if ship.symmetrical else half_section(ship, "starboard")
    first = girder_side(ship, port, starboard, thicknesses, hold, closed, openings)
    second = first if ship.symmetrical else girder_side(ship, starboard, port, thicknesses, hold, closed, openings)
    return _both_sides(first, second)


def with_inserts(section: ThinSection, strakes: Iterable[Strake]) -> ThinSection:
    """The section where these strakes have their `near_stools` plating, which has no manholes."""
    inserts = {strake.name: strake.near_stools for strake in strakes}
    plates, gross, opening = list(section.plates), section.gross_thickness.copy(), section.opening.copy()
    for index, plate in enumerate(section.plates):
        if insert := inserts.get(plate.name):
            yield_stress = YIELD_STRESS[insert.grade] if insert.grade else plate.yield_stress
            plates[index] = replace(plate, name=f"{plate.name} near stools", yield_stress=yield_stress)
            walls = section.plate == index
            gross[walls], opening[walls] = insert.thickness or gross[walls], False
    thickness = np.maximum(section.thickness + gross - section.gross_thickness, _THINNEST)
    return replace(section, plates=tuple(plates), thickness=thickness, gross_thickness=gross, opening=opening)


def _both_sides(port: ThinSection, starboard: ThinSection) -> ThinSection:
    """Mirror the second side onto the first. What both have on the centreline counts once."""
    gap, on_port = cKDTree(port.nodes).query(starboard.nodes * (-1, 1), distance_upper_bound=1e-5)
    shared = np.isfinite(gap)
    node = np.where(shared, on_port, len(port.nodes) + np.cumsum(~shared) - 1)
    ends = node[starboard.ends]

    on_centreline = np.flatnonzero(~port.points[:, :, 0].any(axis=1))
    central = {frozenset(port.ends[index].tolist()): index for index in on_centreline}
    wall = np.full(len(ends), -1)
    for shared_wall in np.flatnonzero(shared[starboard.ends].all(axis=1)):
        wall[shared_wall] = central.get(frozenset(ends[shared_wall].tolist()), -1)
    new = wall < 0
    wall[new] = len(port.ends) + np.arange(new.sum())

    plates = tuple(dict.fromkeys(port.plates + starboard.plates))
    number = {plate: index for index, plate in enumerate(plates)}
    port_plate, starboard_plate = (np.array([number[plate] for plate in side.plates]) for side in (port, starboard))
    mirrored = (
        replace(
            stiffener,
            node=int(node[stiffener.node]),
            wall=int(wall[stiffener.wall]),
            direction=(-stiffener.direction[0], stiffener.direction[1]),
        )
        for stiffener in starboard.stiffeners
    )
    taken = {stiffener.node for stiffener in port.stiffeners}
    of_walls = ("thickness", "gross_thickness", "corrosion", "span", "frame_spacing", "opening")
    return replace(
        port,
        nodes=np.vstack([port.nodes, starboard.nodes[~shared] * (-1, 1)]),
        ends=np.vstack([port.ends, ends[new]]),
        plate=np.concatenate([port_plate[port.plate], starboard_plate[starboard.plate[new]]]),
        plates=plates,
        stiffeners=(*port.stiffeners, *(stiffener for stiffener in mirrored if stiffener.node not in taken)),
        above_deck=(*port.above_deck, *((-y, z) for y, z in starboard.above_deck)),
        **{name: np.concatenate([getattr(port, name), getattr(starboard, name)[new]]) for name in of_walls},
    )
